"""For few data and any terms: the covariance of the data is factored whole."""

import numpy as np
from scipy import sparse
from scipy.linalg.blas import dtrmm
from scipy.linalg.lapack import dpotrs, dtrtri, dtrtrs

from ...model.banded import cholesky
from ..hmc.field import LatentField
from ..hmc.linear import Linear, dense
from ..normals import normals
from .conditional import Conditional, Regression
from .data import Readings

MOST_ROWS, MOST_CELLS, MOST_COEFFICIENTS = 400, 2000, 700  # beyond these the sampler is quicker


class DenseField:
    """What does not depend on the hyperparameters. Each list has an entry per block, after the fixed one."""

    @staticmethod
    def suits(field: LatentField, readings: Readings) -> bool:
        sizes = [block.structure.size for block in field.blocks if not block.structure.is_independent]
        rows, cells = readings.matrix.shape
        return rows <= MOST_ROWS and cells <= MOST_CELLS and max(sizes, default=0) <= MOST_COEFFICIENTS

    def __init__(self, field: LatentField, readings: Readings) -> None:
        fixed, *blocks = field.blocks
        self.matrix, self.design, self.precision = readings.matrix, fixed.to_cells, fixed.structure.precision.diagonal()
        self.observed = self.matrix @ self.design
        self.roots = [None if block.structure.is_independent else block.structure.root() for block in blocks]
        pairs = zip(blocks, self.roots, strict=True)
        loadings = [block.to_cells if root is None else block.to_cells @ root for block, root in pairs]
        self.loadings = [self.matrix @ each for each in loadings]  # from standard normals to the rows
        self.carriers = [Linear.of(dense(each) if each.shape[1] <= MOST_ROWS // 2 else each) for each in self.loadings]
        shape = len(blocks), *self.matrix.shape
        self.with_cells = np.reshape(
            [dense(own @ each.T) for own, each in zip(self.loadings, loadings, strict=True)],
            (shape[0], shape[1] * shape[2]),
        )
        self.with_rows = np.reshape([dense(own @ own.T) for own in self.loadings], (len(blocks), shape[1] ** 2))
        squares = [sparse.csr_matrix(each).power(2).sum(axis=1) for each in loadings]
        self.variances = np.reshape(squares, (len(blocks), shape[2]))

    def given(self, scales: np.ndarray, value: np.ndarray, precision: np.ndarray) -> Conditional:
        return _Dense(self, scales[1:], value, precision)


class _Dense(Conditional):
    def __init__(self, field: DenseField, scales: np.ndarray, value: np.ndarray, precision: np.ndarray) -> None:
        self._field, self._scales, self._value, self._precision = field, scales, value, precision
        covariance = scales @ field.with_rows
        covariance[:: len(value) + 1] += 1 / precision
        self._lower = cholesky(covariance.reshape(len(value), -1))
        self._white = dtrtrs(self._lower, np.column_stack([field.observed, value]), lower=1)[0]
        self._fixed = Regression(self._white.T @ self._white, field.precision)
        self.log_evidence = self._fixed.log_evidence - np.log(self._lower.diagonal()).sum()

    def _moments(self) -> tuple[np.ndarray, np.ndarray]:
        field = self._field
        inverse = dtrtri(self._lower, lower=1)[0]
        gains = dtrmm(
            1.0,
            inverse,
            (self._scales @ field.with_cells).reshape(len(inverse), -1).T,
            side=1,
            lower=1,
            trans_a=1,
            overwrite_b=1,
        )
        explained = gains @ self._white
        left = field.design - explained[:, :-1]
        variance = self._scales @ field.variances - np.einsum("cr,cr->c", gains, gains) + self._fixed.variance_of(left)
        return left @ self._fixed.mean + explained[:, -1], variance

    def draw(self, count: int, rng: np.random.Generator) -> list[np.ndarray]:
        """Draws from the prior, each moved by what its own made-up data would miss the real ones by."""
        field, fixed, sds = self._field, self._fixed.draw(count, rng), np.sqrt(self._scales)
        priors = [normals(each.shape[1], count, rng).astype(float) for each in field.loadings]
        missed = self._value[:, None] - field.observed @ fixed
        missed -= normals(len(missed), count, rng) / np.sqrt(self._precision)[:, None]
        for sd, loading, own in zip(sds, field.carriers, priors, strict=True):
            missed -= sd * loading.forward(own)
        pull, blocks = dpotrs(self._lower, missed, lower=1)[0], [fixed]
        for sd, loading, own, root in zip(sds, field.carriers, priors, field.roots, strict=True):
            moved = sd * (own + sd * loading.backward(pull))
            blocks.append(moved if root is None else root @ moved)
        return blocks
