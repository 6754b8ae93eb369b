"""A stationary autoregression of first order, at times that need not be evenly spaced."""

import numpy as np
from scipy import sparse

from .priors import RangePrior
from .structure import Structure

STRONG, CHANCE_OF_WEAKER = 0.7, 0.1  # the prior: P(correlation over a typical step > 0.7) = 0.9
_AROUND = np.exp([-1.0, 0.0, 1.0])


class Autoregression(Structure):
    """Two times that lie d apart have the correlation exp(-d / range). ``step`` is the usual time between rounds."""

    def __init__(self, times: np.ndarray, step: float) -> None:
        self._times, self._gaps = times, np.diff(times)[:, None]
        upper = -np.log(STRONG) / step
        self.range_prior = RangePrior(upper, CHANCE_OF_WEAKER, knee=upper)
        self.range_limits = step / 20, step * 2000
        super().__init__(sparse.csr_matrix(self._times_precision(np.eye(len(times)), 1 / upper)))

    def root(self, range_: float = np.nan) -> np.ndarray:
        """Each time is what is left of the innovations so far."""
        lags = self._times[:, None] - self._times
        innovations = np.r_[1, np.sqrt(-np.expm1(-2 * self._gaps[:, 0] / range_))]
        return np.tril(np.exp(-abs(lags) / range_)) * innovations

    def quadratic_form(self, values: np.ndarray, ranges: np.ndarray) -> tuple[np.ndarray, ...]:
        held = self.held(ranges)
        lag = self._gaps / held
        kept, variance = np.exp(-lag), -np.expm1(-2 * lag)
        pulled = (values[1:] - kept * values[:-1]) / variance
        rise = kept * lag * (held == ranges)  # of what is kept, in the log of the range
        growth = (2 * rise * pulled * (kept * pulled - values[:-1])).sum(axis=0)
        slope = (2 * kept * rise / variance).sum(axis=0)
        return self._times_precision(values, held), -np.log(variance).sum(axis=0), growth, slope

    def precision_along(self, directions: np.ndarray, range_: float) -> tuple[np.ndarray, np.ndarray]:
        ranges = range_ * _AROUND
        return ranges, np.array([(directions * self._times_precision(directions, each)).sum(axis=0) for each in ranges])

    def precision_of_sums(self, loadings: np.ndarray, range_: float) -> tuple[np.ndarray, np.ndarray]:
        ranges = range_ * _AROUND
        return ranges, 1 / np.maximum([((self.root(each).T @ loadings) ** 2).sum(axis=0) for each in ranges], 1e-100)

    def _times_precision(self, columns: np.ndarray, ranges: np.ndarray | float) -> np.ndarray:
        lag = self._gaps / ranges
        kept = np.exp(-lag)
        pulled = (columns[1:] - kept * columns[:-1]) / -np.expm1(-2 * lag)
        product = np.concatenate([columns[:1], pulled])
        product[:-1] -= kept * pulled
        return product
