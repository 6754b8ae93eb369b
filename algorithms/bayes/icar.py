"""The structured part of BYM2: an intrinsic autoregression, scaled and summing to zero in each component."""

from functools import cached_property

import numpy as np

from ..geography.graph import Graph


class Icar:
    """Its covariance G has a diagonal of geometric mean 1 in each component. An island has variance 1."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph

    @cached_property
    def spectrum(self) -> tuple[np.ndarray, np.ndarray]:
        """Eigenvalues and eigenvectors (columns) of G. Each component of several areas has one exact zero."""
        size, labels = self.graph.size, self.graph.components()
        laplacian = np.diag(self.graph.degrees()) - self.graph.adjacency().toarray()
        values, vectors = np.ones(size), np.eye(size)
        for label in np.flatnonzero(np.bincount(labels) > 1):
            members = np.flatnonzero(labels == label)
            block = np.ix_(members, members)
            precisions, vectors[block] = np.linalg.eigh(laplacian[block])
            variances = np.r_[0, 1 / precisions[1:]]
            values[members] = variances / np.exp(np.log(vectors[block] ** 2 @ variances).mean())
        return values, vectors

    def excess(self) -> tuple[np.ndarray, np.ndarray]:
        """G's non-zero eigenvalues less one, and how many times each counts."""
        values = self.spectrum[0]
        return values[values > 0] - 1, np.ones(np.count_nonzero(values))
