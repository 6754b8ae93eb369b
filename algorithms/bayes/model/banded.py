"""Cholesky factors of the sparse matrices that maps give, as a chain of small dense blocks."""

from copy import copy
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from scipy import sparse
from scipy.linalg.blas import dsyrk, dtrmm
from scipy.linalg.lapack import dpotrf, dtrtri
from scipy.sparse.csgraph import reverse_cuthill_mckee

from ...work import SILENT, Progress

SMALLEST_BLOCK = 48


class Strips:
    """A symmetric matrix, reordered to be block tridiagonal: each block of rows, as far as its diagonal block."""

    def __init__(self, matrix: sparse.spmatrix) -> None:
        matrix = sparse.csr_matrix(matrix)
        self.order = reverse_cuthill_mckee(matrix, symmetric_mode=True)
        self.restore = np.argsort(self.order)
        matrix = matrix[self.order][:, self.order]
        self.blocks = _blocks(matrix)
        starts = [0, *(block.start for block in self.blocks)]
        self._pairs = [
            (matrix[block, start : block.start].toarray(), matrix[block, block].toarray())
            for block, start in zip(self.blocks, starts, strict=False)
        ]
        self._scale, self._diagonal = 1.0, np.zeros(len(self.order))

    def changed(self, scale: float, diagonal: np.ndarray) -> "Strips":
        """Times the scale, plus a diagonal."""
        changed = copy(self)
        changed._scale = scale * self._scale
        changed._diagonal = scale * self._diagonal + diagonal[self.order]
        return changed

    def strip(self, place: int) -> tuple[np.ndarray, np.ndarray]:
        """Fresh copies of the block left of the diagonal, and of the one on it. They are made as they are needed."""
        left, own = (self._scale * each for each in self._pairs[place])
        own.reshape(-1)[:: len(own) + 1] += self._diagonal[self.blocks[place]]
        return left, own


class Banded:
    """A positive definite matrix as L L'. It is block tridiagonal, so solving takes matrix products only."""

    def __init__(self, matrix: "sparse.spmatrix | Strips", progress: Progress = SILENT) -> None:
        strips = matrix if isinstance(matrix, Strips) else Strips(matrix)
        self._order, self._restore, self._blocks = strips.order, strips.restore, strips.blocks
        self._inverses: list[np.ndarray] = []  # of L's diagonal blocks
        self._couplings: list[np.ndarray] = []  # L's blocks to the left of those
        inverse = np.empty((0, 0))
        for place in progress.over(range(len(strips.blocks))):
            coupling, own = strips.strip(place)
            if place:
                coupling = dtrmm(1.0, inverse, coupling.T, lower=1, overwrite_b=1).T
                own = dsyrk(-1.0, coupling.T, 1.0, own.T, trans=1, lower=1, overwrite_c=1).T
            inverse = dtrtri(cholesky(own), lower=1, overwrite_c=1)[0]
            self._inverses.append(inverse)
            self._couplings.append(coupling)

    def fused(self) -> "FusedFactor":
        strips = [
            np.hstack([-inverse @ coupling, inverse])
            for inverse, coupling in zip(self._inverses, self._couplings, strict=True)
        ]
        return FusedFactor(self._order, self._restore, self._blocks, strips)

    def coarsen(self) -> None:
        """Keep the factor in single precision from now on: half the memory, and close enough to make draws with."""
        self._inverses = [_single(each) for each in self._inverses]
        self._couplings = [_single(each) for each in self._couplings]

    def log_determinant(self) -> float:
        return -2 * sum(np.log(inverse.diagonal()).sum() for inverse in self._inverses)

    def forward_solve(self, columns: np.ndarray) -> np.ndarray:
        """L^-1 times the columns."""
        result, before = columns[self._order], slice(0, 0)
        for block, inverse, coupling in zip(self._blocks, self._inverses, self._couplings, strict=True):
            result[block] = inverse @ (result[block] - coupling @ result[before])
            before = block
        return result

    def back_solve(self, columns: np.ndarray) -> np.ndarray:
        """L'^-1 times the columns: from independent normals to those with this precision."""
        result = np.empty_like(columns)
        carried: np.ndarray | float = 0.0
        for block, inverse, coupling in zip(
            self._blocks[::-1], self._inverses[::-1], self._couplings[::-1], strict=True
        ):
            solved = result[self._order[block]] = inverse.T @ (columns[block] - carried)
            carried = coupling.T @ solved
        return result

    def solve(self, columns: np.ndarray) -> np.ndarray:
        return self.back_solve(self.forward_solve(columns))

    def inverse_diagonal(self, progress: Progress = SILENT) -> np.ndarray:
        """By the recursion of Takahashi, Fagan and Chin (1973)."""
        diagonal, carried = np.empty(len(self._order)), np.zeros_like(self._inverses[-1])
        for place in progress.over(range(len(self._blocks))[::-1]):
            inverse, coupling = self._inverses[place], self._couplings[place]
            carried.flat[:: len(carried) + 1] += 1
            half = dtrmm(1.0, inverse, carried.T, side=1, lower=1, overwrite_b=1)
            covariance = dtrmm(1.0, inverse, half, lower=1, trans_a=1, overwrite_b=1)
            diagonal[self._blocks[place]] = covariance.diagonal()
            carried = coupling.T @ covariance @ coupling
        return diagonal[self._restore]


@dataclass(frozen=True, eq=False)
class FusedFactor:
    """The solves of ``Banded`` with one product for each block. It pays where one factor solves many times."""

    order: np.ndarray
    restore: np.ndarray
    blocks: list[slice]
    strips: list[np.ndarray]  # from the solution in the block before, and this block's right side, to its solution

    def astype(self, dtype: type) -> "FusedFactor":
        # Entries that are subnormal in single precision would slow some processors a hundredfold.
        strips: list[np.ndarray] = [
            np.where(abs(each) < 1e-15 * abs(each).max(), 0, each).astype(dtype) for each in self.strips
        ]
        return replace(self, strips=strips)

    def forward_solve(self, columns: np.ndarray) -> np.ndarray:
        result = columns.take(self.order, axis=0)
        for block, strip in zip(self.blocks, self.strips, strict=True):
            result[block] = np.dot(strip, result[block.stop - strip.shape[1] : block.stop])
        return result

    def back_solve(self, columns: np.ndarray) -> np.ndarray:
        result = columns.copy()
        for block, strip in zip(self.blocks[::-1], self.strips[::-1], strict=True):
            both = np.dot(strip.T, result[block])
            before = len(both) - len(strip)
            result[block] = both[before:]
            result[block.start - before : block.start] += both[:before]
        return result.take(self.restore, axis=0)


def cholesky(matrix: np.ndarray) -> np.ndarray:
    """The lower factor, without numpy's checks and copies. It overwrites the matrix."""
    lower, failed = dpotrf(matrix.T, lower=1, overwrite_a=1)
    if failed:
        raise np.linalg.LinAlgError
    return lower


def _single(block: np.ndarray) -> np.ndarray:
    """Without subnormal entries, which would slow some processors a hundredfold."""
    single = block.astype(np.float32)
    single += 1e-20
    single -= 1e-20
    return single


def _blocks(matrix: sparse.csr_matrix) -> list[slice]:
    size = matrix.shape[0]
    reach = np.maximum.accumulate(np.maximum.reduceat(matrix.indices, matrix.indptr[:-1])) + 1
    ends = [0, min(SMALLEST_BLOCK, size)]
    while ends[-1] < size:
        ends.append(min(size, max(int(reach[ends[-1] - 1]), ends[-1] + SMALLEST_BLOCK)))
    return [slice(start, stop) for start, stop in pairwise(ends)]
