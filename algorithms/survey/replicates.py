"""Variances from replicate weights (Wolter 2007), and what those weights show of the clusters behind them.

With a statistic t under the full weight and t_r under replicate r,

    variance = sum of scale_r (t_r - t)^2

Centring on t, and not on the mean of the t_r, never gives less.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from scipy import sparse

from ..arithmetic import ROUNDING, divide
from .calibrated import one_of_each

ROWS_EXAMINED = 4000
RANK_TOLERANCE = 1e-13  # of the largest squared singular value
FAINT = 0.25  # of one cluster's scaled squares: a direction with less is the blur of later adjustments
SMALLEST_CHANGE = 1e-3  # of a factor; less is rounding
ALIKE = 0.7  # correlation of two rows' factors in one cluster. Successive differences give neighbours 0.5
MOST_COMPARED, ROWS_AT_ONCE = 5000, 1000
_HASH = np.uint64(0x9E3779B97F4A7C15)


@dataclass(frozen=True, eq=False)
class Replicates:
    weight: np.ndarray
    weights: np.ndarray  # replicates x rows
    scales: np.ndarray
    stated_freedom: int | None = None

    def __len__(self) -> int:
        return len(self.scales)

    def totals(self, values: sparse.csc_matrix) -> np.ndarray:
        """Replicates x domains, of unweighted ``values`` that are domains x rows."""
        return np.array([values @ weight for weight in self.weights])

    def variance_of(self, deviations: np.ndarray) -> np.ndarray:
        """Along the first axis. A replicate that gives no figure adds nothing, and the others keep their scales."""
        lost = np.isnan(deviations)
        return np.where(lost.all(axis=0), np.nan, np.tensordot(self.scales, np.where(lost, 0, deviations) ** 2, 1))

    def variance(self, values: sparse.csc_matrix) -> np.ndarray:
        """Of each domain's total."""
        return self.variance_of(self.totals(values) - values @ self.weight)

    def bases(self, denominator: sparse.csc_matrix) -> np.ndarray:
        """The totals that a ratio divides by; NaN where a replicate leaves a domain no weight."""
        totals = self.totals(denominator)
        return np.where(np.abs(totals) > ROUNDING * np.abs(denominator @ self.weight), totals, np.nan)

    def errors(self, deviations: np.ndarray, random: np.random.Generator, count: int) -> np.ndarray:
        """Normal errors with the covariance that the replicates show."""
        deviates = random.standard_normal((count, len(self))) * np.sqrt(self.scales)
        return np.tensordot(deviates, np.nan_to_num(deviations), 1)

    def factors(self, rows: np.ndarray) -> np.ndarray:
        """Replicates x these rows, which must have a weight."""
        return self.weights[:, rows] / self.weight[rows]

    @cached_property
    def degrees_of_freedom(self) -> int:
        """Of the whole design: as stated, or else the rank of the weights less 1."""
        if self.stated_freedom:
            return self.stated_freedom
        squares = _squared_singular_values(self.weights)
        return int((squares > RANK_TOLERANCE * squares[-1]).sum()) - 1

    def freedom_of(self, factors: np.ndarray) -> int:
        """Of a domain whose clusters have these factors: in how many independent ways the replicates move them."""
        if factors.shape[1] < 2:
            return 0
        squares = _squared_singular_values(np.sqrt(self.scales)[:, None] * (factors - 1))
        return min(int((squares > FAINT * self.spread).sum()), factors.shape[1] - 1, self.degrees_of_freedom)

    @cached_property
    def _changes(self) -> np.ndarray:
        """Factors less 1, of rows from all over the survey. Those taken for certain never change, and are left out."""
        rows = np.flatnonzero(self.weight > 0)
        changes = self.factors(rows[:: 1 + len(rows) // ROWS_EXAMINED]) - 1
        largest = np.abs(changes).max(axis=0)
        return changes[:, largest > max(SMALLEST_CHANGE, largest.max() / 10)]

    @cached_property
    def spread(self) -> float:
        """The variance that the replicates give a typical row's total, over the square of that total."""
        return float(np.median(self.scales @ self._changes**2)) if self._changes.size else 0.0

    def clusters(self) -> np.ndarray:
        """A label for each row, shared by the rows that the replicates lower together.

        Later adjustments blur the factors, so only a clear fall counts. Half of a paired jackknife's clusters never
        fall, and are known by their rise. A row that does neither stands alone. Where the blur has split a
        cluster, its parts are joined again by their correlation.
        """
        step = min(1.0, float(np.median(np.abs(self._changes).max(axis=0)))) / 2
        low = (1 - step) * self.weight
        lowered = _patterns(weight < low for weight in self.weights)
        label, rest = 2 * pd.factorize(lowered)[0], np.flatnonzero(lowered == 0)
        high = (1 + step) * self.weight[rest]
        raised = _patterns(weight[rest] > high for weight in self.weights)
        label[rest] = np.where(raised > 0, 2 * pd.factorize(raised)[0] + 1, -1 - rest)
        if (self._changes == -1).any(axis=0).mean() > 0.4:  # no adjustment blurs a weight of 0
            return label
        changed = np.flatnonzero((label >= 0) & (self.weight > 0))
        pattern = pd.factorize(label[changed])[0]
        label[changed] = self._merged(changed[one_of_each(pattern)])[pattern]
        return label

    def _merged(self, rows: np.ndarray) -> np.ndarray:
        """For each of these rows, the position of an earlier one whose factors are much alike, or else its own."""
        label, leaders = np.arange(len(rows)), np.empty(0, dtype=np.intp)
        known = np.empty((0, len(self)), dtype=np.float32)
        for start in range(0, len(rows), ROWS_AT_ONCE):
            if len(leaders) > MOST_COMPARED:
                break
            changes = (self.factors(rows[start : start + ROWS_AT_ONCE]) - 1).T.astype(np.float32)
            changes /= np.linalg.norm(changes, axis=1, keepdims=True)
            left = np.arange(len(changes))
            if len(leaders):
                alike = changes @ known.T
                found = alike.max(axis=1) > ALIKE
                label[start + left[found]], left = leaders[alike.argmax(axis=1)[found]], left[~found]
            new = []
            while len(left):
                new.append(left[0])
                found = changes[left] @ changes[left[0]] > ALIKE
                label[start + left[found]], left = start + left[0], left[1:][~found[1:]]
            leaders, known = np.append(leaders, start + np.array(new, dtype=np.intp)), np.vstack([known, changes[new]])
        return label

    def variance_ratio(self, factors: np.ndarray, domain: np.ndarray, count: int) -> np.ndarray:
        """As ``Domains.variance_ratio``, from the ``factors`` of each domain's clusters."""
        members = sparse.csr_matrix((np.ones(len(domain)), (domain, np.arange(len(domain)))), (count, len(domain)))
        clusters = np.bincount(domain, minlength=count)
        sums, squares = (np.array([members @ each**power for each in factors]) for power in (1, 2))
        excess = np.maximum(clusters * divide(squares, sums**2) - 1, 0)
        return divide(self.scales @ np.nan_to_num(excess), self.scales @ (squares - 2 * sums + clusters)) * clusters


def _squared_singular_values(matrix: np.ndarray) -> np.ndarray:
    return np.linalg.eigvalsh(matrix @ matrix.T if len(matrix) < matrix.shape[1] else matrix.T @ matrix)


def _patterns(marks: Iterator[np.ndarray]) -> np.ndarray:
    """A hash of each row's marks; 0 if it has none."""
    pattern = next(marks).astype(np.uint64)
    for marked in marks:
        pattern *= _HASH
        pattern += marked
    return pattern
