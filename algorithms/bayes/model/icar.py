"""The structured part of BYM2: an intrinsic autoregression, scaled and summing to zero in each component."""

from dataclasses import replace
from functools import cached_property
from weakref import WeakKeyDictionary

import numpy as np
from scipy import sparse
from scipy.optimize import nnls
from scipy.special import expit

from ...geography.graph import Graph
from ...work import SILENT, Progress
from .banded import Banded, Strips
from .structure import Structure

LARGEST_DENSE = 600  # above this many units, nothing of size units x units is formed
_BUILT: "WeakKeyDictionary[Graph, Icar]" = WeakKeyDictionary()


class Icar(Structure):
    """Its covariance G has a diagonal of geometric mean 1 in each component. An island has variance 1."""

    def __init__(self, graph: Graph, progress: Progress = SILENT) -> None:
        self.graph = graph
        self._labels = labels = graph.components()
        sizes = np.bincount(labels)
        linked = np.flatnonzero(sizes[labels] > 1)
        joined, column = np.unique(labels[linked], return_inverse=True)
        # Orthonormal columns, one per component of several areas, to which every draw is orthogonal.
        entries = sizes[labels[linked]] ** -0.5
        constraints = sparse.csr_matrix((entries, (linked, column)), (graph.size, len(joined)))

        # Tying one area of each component to zero makes the Laplacian invertible, and changes no contrast.
        tied = np.zeros(graph.size)
        tied[np.unique(labels, return_index=True)[1]] = 1
        laplacian = sparse.diags(graph.degrees().astype(float)) - graph.adjacency()
        self._tied = Banded(laplacian + sparse.diags(tied), progress.part(0, 0.05))
        row_means = self._tied.solve(((sizes > 1) / sizes)[labels])
        variances = self._tied.inverse_diagonal(progress.part(0.05, 0.1))
        variances += (np.bincount(labels, row_means) / sizes)[labels] - 2 * row_means
        scales = np.exp(np.bincount(labels, np.log(variances)) / sizes)
        self._scale = scales[labels]
        precision = sparse.diags(self._scale) @ laplacian + sparse.diags(tied * (sizes == 1)[labels])
        super().__init__(precision, constraints)

        # G's non-zero eigenvalues less one, and how many times each counts.
        if graph.size <= LARGEST_DENSE:
            values = self.spectrum[0]
            self.excess = values[values > 0] - 1, np.ones(self.rank)
        else:
            log_determinant = self._tied.log_determinant() + np.log(sizes).sum() + (sizes - 1) @ np.log(scales)
            self.excess = self._quadrature((variances / self._scale).sum(), log_determinant, progress.part(0.1, 1))

    @classmethod
    def of(cls, graph: Graph, progress: Progress = SILENT) -> "Icar":
        """Built once for as long as the graph lives, since all the fits of a validation share it."""
        if graph not in _BUILT:
            _BUILT[graph] = cls(replace(graph), progress)  # with the graph itself, it would keep that alive
        return _BUILT[graph]

    @cached_property
    def spectrum(self) -> tuple[np.ndarray, np.ndarray]:
        """Worked out for each component alone."""
        precision = self.precision.toarray()
        values, vectors = np.ones(self.size), np.eye(self.size)
        for label in np.flatnonzero(np.bincount(self._labels) > 1):
            members = np.flatnonzero(self._labels == label)
            block = np.ix_(members, members)
            precisions, vectors[block] = np.linalg.eigh(precision[block])
            values[members] = np.r_[0, 1 / precisions[1:]]
        return values, vectors

    def centre(self, columns: np.ndarray) -> np.ndarray:
        return columns - self.constraints @ (self.constraints.T @ columns)

    def covary(self, columns: np.ndarray, range_: float = np.nan) -> np.ndarray:
        return self.centre(self._tied.solve(self.centre(columns))) / self._scale[:, None]

    def _quadrature(self, trace: float, log_determinant: float, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
        """A few eigenvalues, with weights, that give the true sums of phi h - ln(1 + phi h) over the range of phi."""
        shares = expit(np.arange(-np.log(trace) - 1, 6))
        strips, zeros = Strips(self.precision), self.size - self.rank
        logs = [
            Banded(strips.changed(1 - phi, np.full(self.size, phi))).log_determinant() - zeros * np.log(phi)
            for phi in progress.over(shares)
        ]
        shares = np.r_[shares, 1]
        sums = shares * (trace - self.rank) - np.r_[logs, 0] + log_determinant
        excess = np.geomspace(0.25 / self.precision.diagonal().max(), 2 * trace, 150) - 1
        terms = (shares[:, None] * excess - np.log1p(shares[:, None] * excess)) / sums[:, None]
        norms = np.linalg.norm(terms, axis=0) + 1e-300
        counts = nnls(terms / norms, np.ones(len(shares)), maxiter=10_000)[0] / norms
        return excess[counts > 0], counts[counts > 0]
