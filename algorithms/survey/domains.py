"""Totals and ratios with their variances, for many domains of one design at once.

A domain is estimated inside the whole design: a cluster that holds none of its rows counts as a zero.
See Särndal, Swensson and Wretman (1992), sections 4.3, 5.6 and 10.3.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ..arithmetic import ROUNDING, divide
from .calibrated import one_of_each
from .design import Design, Lonely, Stage, distinct_pairs
from .replicates import Replicates


def sum_by(codes: np.ndarray, values: np.ndarray, count: int = 0) -> np.ndarray:
    """Sums per code, as floats even when there is nothing to sum."""
    return np.bincount(codes, values, count).astype(float, copy=False)


@dataclass(frozen=True, eq=False)
class DomainUnits:
    """Domains crossed with one stage. A cell is a domain's part of a unit; a block, its part of a stratum."""

    of_row: np.ndarray
    domain: np.ndarray
    block: np.ndarray
    block_domain: np.ndarray
    block_stratum: np.ndarray

    @classmethod
    def of(cls, stage: Stage, rows: np.ndarray, domain: np.ndarray) -> "DomainUnits":
        of_row, cell_domain, unit = distinct_pairs(domain, stage.unit[rows])
        return cls(of_row, cell_domain, *distinct_pairs(cell_domain, stage.stratum[unit]))


@dataclass(frozen=True, eq=False)
class AddedClusters:
    """Made-up clusters, each seen only by the domain whose block it joins."""

    block: np.ndarray
    total: np.ndarray


class Domains:
    """Disjoint sets of a design's rows, numbered from 0. Rows with domain -1 or no weight belong to none.

    Methods take a value for every row of the design, unweighted, and ignore those outside the domains.
    """

    def __init__(self, design: Design, domain: np.ndarray, count: int) -> None:
        self.design, self.count = design, count
        self.rows = np.flatnonzero((domain >= 0) & (design.weight > 0))
        self.domain, self.weight = domain[self.rows], design.weight[self.rows]
        self.clusters = DomainUnits.of(design.first, self.rows, self.domain)
        self._subunits = None if design.second is None else DomainUnits.of(design.second, self.rows, self.domain)

    @property
    def n_rows(self) -> np.ndarray:
        return np.bincount(self.domain, minlength=self.count)

    @property
    def n_clusters(self) -> np.ndarray:
        return np.bincount(self.clusters.domain, minlength=self.count)

    @cached_property
    def degrees_of_freedom(self) -> np.ndarray:
        """Clusters less strata, of those that hold a row of the domain. Replicate weights stand in for both."""
        if replicates := self.design.replicates:
            by_domain = np.split(self._cluster_factors(replicates), np.cumsum(self.n_clusters)[:-1], axis=1)
            is_whole = self.n_clusters == len(np.unique(self.design.first.unit[self.design.weight > 0]))
            return np.where(is_whole, replicates.degrees_of_freedom, list(map(replicates.freedom_of, by_domain)))
        return self.n_clusters - np.bincount(self.clusters.block_domain, minlength=self.count)

    @property
    def variance_ratio(self) -> np.ndarray:
        """The expected variance of a mean over the true one, were the domain's m clusters alike.

        It is 1 for a domain of whole strata, and falls to (m - 1)/m for a small part of them.
        """
        cells = self.clusters
        if replicates := self.design.replicates:
            return replicates.variance_ratio(self._cluster_factors(replicates), cells.domain, self.count)
        held, size = np.bincount(cells.block), self.design.first.size[cells.block_stratum]
        clusters = self.n_clusters[cells.block_domain]
        centred = (size * (1 - 1 / clusters) - (1 - held / clusters)) / np.maximum(size - 1, 1)
        return divide(self._over_blocks(held * np.where(size > 1, centred, 1 - 1 / clusters)), self.n_clusters)

    def _cluster_factors(self, replicates: Replicates) -> np.ndarray:
        """Replicates x cells of ``clusters``. Any one row stands for its cell."""
        return replicates.factors(self.rows[one_of_each(self.clusters.of_row)])

    def lost_replicates(self, denominator: np.ndarray) -> np.ndarray:
        """How many replicates leave each domain of several clusters without weight, and so drop out of its variance."""
        if not (replicates := self.design.replicates):
            return np.zeros(self.count, dtype=np.intp)
        lost = np.isnan(replicates.bases(self.matrix(denominator)))[replicates.scales > 0]
        return lost.sum(axis=0) * (self.n_clusters > 1)

    def matrix(self, values: np.ndarray) -> sparse.csc_matrix:
        """Domains x the design's rows: the unweighted values, each in its own domain."""
        starts = np.append(0, np.cumsum(np.bincount(self.rows, minlength=len(self.design))))
        return sparse.csc_matrix((values[self.rows].astype(float), self.domain, starts), (self.count, len(self.design)))

    def all(self, holds: np.ndarray) -> np.ndarray:
        """The domains that have rows, and for whose every row this holds."""
        return (self.n_rows > 0) & (np.bincount(self.domain[~holds[self.rows]], minlength=self.count) == 0)

    def on_rows(self, per_domain: np.ndarray) -> np.ndarray:
        """Each row's domain's value; NaN outside the domains."""
        values = np.full(len(self.design), np.nan)
        values[self.rows] = per_domain[self.domain]
        return values

    def sample_total(self, values: np.ndarray) -> np.ndarray:
        """Unweighted sums."""
        return sum_by(self.domain, values[self.rows], self.count)

    def total(self, values: np.ndarray) -> np.ndarray:
        return sum_by(self.domain, self.weight * values[self.rows], self.count)

    def cluster_totals(self, values: np.ndarray) -> np.ndarray:
        """Weighted sums for each cell of ``clusters``."""
        return sum_by(self.clusters.of_row, self.weight * values[self.rows])

    def ratio(self, numerator: np.ndarray, denominator: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The ratio of two totals, and its variance. A mean is a ratio to ones."""
        base = self.total(denominator)
        ratio = divide(self.total(numerator), base)
        residual = numerator - self.on_rows(ratio) * denominator
        if replicates := self.design.replicates:
            deviations = replicates.totals(self.matrix(residual)) / replicates.bases(self.matrix(denominator))
            variance = self._beyond_rounding(replicates.variance_of(deviations) * base**2, numerator)
        else:
            variance = self.variance(residual, source=numerator)
        if self.design.method is not None:  # the adjustment of weights leaves a trace, which measures nothing
            variance[(self.n_clusters == 1) & ~self.all(self.design.is_certain) & (self.design.second is None)] = 0
        return ratio, divide(variance, base**2)

    def variance(
        self, values: np.ndarray, *, source: np.ndarray | None = None, added: AddedClusters | None = None
    ) -> np.ndarray:
        """The variance of each domain's weighted total of ``values``, which may be any linearised variable.

        It is NaN where nothing measures it, and exactly 0 where it is mere rounding error.
        If the values are differences, pass what they were taken from as ``source``, for that to be judged by.
        """
        if self.design.method is None:
            variance = self._between_clusters(self.cluster_totals(values), added) + self._within_clusters(values)
        else:
            variance = self.design.method.variance(self.matrix(np.nan_to_num(values)))
            variance[np.isnan(self.total(values))] = np.nan
            if added is not None:
                variance += sum_by(self.clusters.block_domain[added.block], added.total**2, self.count)
        return self._beyond_rounding(variance, values if source is None else source)

    def _beyond_rounding(self, variance: np.ndarray, source: np.ndarray) -> np.ndarray:
        noise = ROUNDING * self.total(np.abs(source))
        return np.where(self.n_rows > 0, np.where(variance <= noise**2, 0.0, variance), np.nan)

    def _between_clusters(self, totals: np.ndarray, added: AddedClusters | None) -> np.ndarray:
        cells, stage = self.clusters, self.design.first
        block, size = cells.block, stage.size[cells.block_stratum]
        unsampled = 1 - stage.fraction[cells.block_stratum]
        apart = np.zeros(self.count)
        if added is not None:
            # A stratum that was taken whole has no room for another cluster, which then stands alone.
            joins = unsampled[added.block] > 0
            apart = sum_by(cells.block_domain[added.block[~joins]], added.total[~joins] ** 2, self.count)
            block, totals = np.append(block, added.block[joins]), np.append(totals, added.total[joins])
            size = size + np.bincount(added.block[joins], minlength=len(size))

        variance = self._over_blocks(unsampled * _spread(totals, block, size))
        lonely = (size == 1) & (unsampled > 0)
        if self.design.lonely is Lonely.ADJUST:
            variance += self._about_mean_cluster(sum_by(block, totals), lonely)
        elif self.design.lonely is Lonely.AVERAGE:
            variance *= divide(self._over_blocks(np.ones(len(size))), self._over_blocks(~lonely))
        return variance + apart

    def _about_mean_cluster(self, totals: np.ndarray, lonely: np.ndarray) -> np.ndarray:
        """What lonely strata add, given each block's total. One that a domain lacks holds a cluster of zero."""
        cells, stage = self.clusters, self.design.first
        centre = self._over_blocks(totals) / len(stage.stratum)
        scale = stage.is_lonely * (1 - stage.fraction)
        held = scale[cells.block_stratum]
        lacked = np.maximum(scale.sum() - self._over_blocks(held), 0)
        return self._over_blocks(lonely * held * (totals - centre[cells.block_domain]) ** 2) + lacked * centre**2

    def _over_blocks(self, values: np.ndarray) -> np.ndarray:
        return sum_by(self.clusters.block_domain, values, self.count)

    def _within_clusters(self, values: np.ndarray) -> np.ndarray:
        """The part of the second stage's variance that the first stage's correction took away."""
        first, second, cells = self.design.first, self.design.second, self._subunits
        if second is None or cells is None:
            return np.zeros(self.count)
        cluster = cells.block_stratum
        totals = sum_by(cells.of_row, self.weight * values[self.rows])
        spread = _spread(totals, cells.block, second.size[cluster])
        share = first.fraction[first.stratum[cluster]] * (1 - second.fraction[cluster])
        return sum_by(cells.block_domain, share * spread, self.count)


def _spread(totals: np.ndarray, block: np.ndarray, size: np.ndarray) -> np.ndarray:
    """n/(n - 1) times each block's sum of squares about its mean, with zeros for the units that it lacks."""
    mean = sum_by(block, totals) / size
    squares = sum_by(block, (totals - mean[block]) ** 2) + (size - np.bincount(block)) * mean**2
    return squares * size / np.maximum(size - 1, 1)
