"""Random walks of first and second order, at times that need not be evenly spaced (Lindgren and Rue 2008).

Under the first order a step's variance is proportional to its length. Under the second the same holds for a change of
slope. At even times the precision is D'D, where D takes differences of that order.
"""

from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.linalg import null_space

from .structure import Structure


class RandomWalk(Structure):
    """Over the ``observed`` times it sums to zero, has no slope if of second order, and has a typical variance of 1.

    The other times have no part in that, so projecting a walk leaves its observed part as it is.
    """

    def __init__(self, times: np.ndarray, order: int, observed: np.ndarray | None = None) -> None:
        observed = np.ones(len(times), dtype=bool) if observed is None else observed
        if order not in (1, 2) or observed.sum() <= order or (np.diff(times) <= 0).any():
            raise ValueError("a random walk of order 1 or 2 needs rising times, more of them observed than its order")
        place = (times - times[observed].mean()) / np.ptp(times[observed])
        gaps, steps = np.diff(place)[:, None], np.diff(np.eye(len(times)), axis=0)
        if order == 2:
            steps, gaps = np.diff(steps / gaps, axis=0), (gaps[1:] + gaps[:-1]) / 2
        steps /= np.sqrt(gaps)
        constraints = np.linalg.qr(np.vander(place, order) * observed[:, None])[0]
        allowed = null_space(constraints.T)
        root = allowed @ np.linalg.inv(steps @ allowed)
        scale = np.exp(np.log((root[observed] ** 2).sum(axis=1)).mean())
        self._root = root / np.sqrt(scale)
        super().__init__(sparse.csr_matrix(scale * steps.T @ steps), constraints)

    @cached_property
    def spectrum(self) -> tuple[np.ndarray, np.ndarray]:
        vectors, sizes, _ = np.linalg.svd(self._root)
        return np.pad(sizes**2, (0, self.size - self.rank)), vectors
