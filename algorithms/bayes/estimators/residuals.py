"""The residuals of a Bayesian model, for clusters, for the groups and times of areas, and for areas.

An area's residual sets all its data against what the covariates and the common trend predict. The others are about
the posterior mean, and allow for their own pull on it.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse

from ...arithmetic import weighted_means
from ...links import Link
from ...population.cells import Cells
from ...population.nesting import Nesting
from ...results import teststatistics
from ...results.modelchecks import ModelChecks, ResidualLevel, Residuals, ResidualShape, Statistic
from ...results.published import DirectEstimates
from ...results.residuals import residuals_of
from ...results.storeddraws import blocks_of
from ..engines.posterior import Posterior
from ..model.likelihoods import RHO, SIZE, TAU
from ..model.observation import ObservationMatrix
from ..model.quantileresiduals import quantile_residuals
from ..model.quasi import VarianceFunction
from ..model.terms import AREA, TREND, Term
from .clusterdata import ClusterData
from .clustermeans import ClusterMeans
from .directclusters import DirectClusters
from .directdata import DirectData, Standardisation
from .family import Family
from .places import Places
from .respondents import Respondents

DRAWS = 200
MOST_LEVERAGE = 0.9  # nearer to 1, the noise of the draws would decide
_COMMON_TERMS = (TREND, "round", "group_time", "survey", "spline")
_TINY = 1e-12

# Which of the data each matrix reads.
Matrices = Sequence[tuple[np.ndarray, ObservationMatrix]]


@dataclass(frozen=True, eq=False)
class CheckedPlaces:
    """The areas, or parents, that the data are about."""

    of_data: np.ndarray
    ids: Sequence[str]
    is_area: np.ndarray
    cases: np.ndarray

    @classmethod
    def of_direct(cls, direct: DirectEstimates, used: np.ndarray, places: Places) -> "CheckedPlaces":
        counts = direct.shown["n_obs"].to_numpy(float)[used] if "n_obs" in direct.shown else np.zeros(len(used))
        place = direct.area[used]
        return cls(place, places.areas.ids, places.nesting < 0, np.bincount(place, counts))

    @classmethod
    def of_clusters(
        cls, respondents: Respondents, data: ClusterData, cells: Cells, nesting: Nesting | None
    ) -> "CheckedPlaces":
        """The parents follow the areas."""
        count, ids = len(cells.areas), (*cells.areas.ids, *(nesting.parents.ids if nesting else ()))
        of_data, of_rows = (np.where(each.area >= 0, each.area, count + each.parent) for each in (data, respondents))
        return cls(of_data, ids, np.arange(len(ids)) < count, np.bincount(of_rows[respondents.used]))


@dataclass(frozen=True, eq=False)
class _Means:
    """Each ``value`` has the variance V(mean) / ``size``, where that size has so many degrees of ``freedom``."""

    variance: VarianceFunction
    value: np.ndarray
    size: np.ndarray
    freedom: np.ndarray | None = None
    design_effect: float = 1.0  # on the variance of several together
    link: Link = Link.IDENTITY  # that the values were put through
    usual_size: np.ndarray | None = None  # what the size would be without the spread of the place's own clusters

    def pooled(self, unit: np.ndarray) -> "_Means":
        size = np.bincount(unit, self.size) / self.design_effect
        freedom = None if self.freedom is None else self.average(unit, self.freedom)
        usual = None if self.usual_size is None else np.bincount(unit, self.usual_size) / self.design_effect
        return _Means(self.variance, self.average(unit, self.value), size, freedom, link=self.link, usual_size=usual)

    def average(self, unit: np.ndarray, values: np.ndarray) -> np.ndarray:
        return weighted_means(values, unit, self.size)

    def inside(self, mean: np.ndarray) -> np.ndarray:
        least, most = self.variance.link.bounds
        return mean.clip(least + _TINY**2, most - _TINY)

    def noise(self, mean: np.ndarray) -> np.ndarray:
        """The sampling variance on the link's scale."""
        return np.asarray(self.variance.at(mean) / self.variance.link.slope(mean) ** 2 / self.size)


def check_direct(
    posterior: Posterior, data: DirectData | DirectClusters, matrix: ObservationMatrix, places: CheckedPlaces, seed: int
) -> ModelChecks:
    """``matrix`` reads the rows that were used."""
    if isinstance(data, DirectClusters):
        means = _of_quasi(data.clusters, _typical_values(posterior))
    else:
        means = _of_direct(data)
    checker = _Checker(posterior, [(np.arange(len(matrix)), matrix)], data.standardisation, seed)
    levels = []
    if len(np.unique(places.of_data)) < len(matrix):
        levels.append(checker.within(ResidualLevel.CELL, means, np.arange(len(matrix))))
    return checker.with_areas(levels, means, places, r2=True)


def check_clusters(
    posterior: Posterior, data: ClusterData, matrices: Matrices, places: CheckedPlaces, seed: int
) -> ModelChecks:
    checker = _Checker(posterior, matrices, data.standardisation, seed)
    means = _of_clusters(data, checker.fitted[0], _typical_values(posterior))
    levels = [checker.within(ResidualLevel.CLUSTER, means)]
    if len(np.unique(places.of_data)) <= data.entry.max():
        levels.append(checker.within(ResidualLevel.CELL, means, data.entry))
    return checker.with_areas(levels, means, places, r2=False)


def check_points(posterior: Posterior, data: ClusterData, site: np.ndarray, seed: int) -> ModelChecks:
    """For a spatial field, which has no areas. Each row of ``data`` is a cell of the model, at a cluster's ``site``."""
    cells = np.arange(len(data))
    checker = _Checker(posterior, [(cells, ObservationMatrix.of_cells(cells, len(cells)))], data.standardisation, seed)
    means = _of_clusters(data, checker.fitted[0], _typical_values(posterior))
    return ModelChecks.of([checker.within(ResidualLevel.CLUSTER, means, site)], spatial=True)


class _Checker:
    def __init__(self, posterior: Posterior, matrices: Matrices, standard: Standardisation, seed: int) -> None:
        self._draws, self._matrices, self._standard = posterior.thinned(DRAWS), matrices, standard
        self._random = np.random.default_rng([seed, len(ResidualLevel)])
        self._count = sum(len(rows) for rows, _ in matrices)
        model, effects = posterior.model, self._draws.effects
        self._common = np.zeros(model.cell_count)
        for term in filter(_is_common, model.terms):
            self._common += term.design @ effects[term.name].mean(axis=0)
        coefficients = posterior.coefficients.mean(axis=0)
        linear = coefficients[0] + model.fixed.values @ coefficients[1:] + self._common
        self._synthetic = self._read(model.link.invert(linear))

    @cached_property
    def fitted(self) -> tuple[np.ndarray, np.ndarray]:
        """The posterior mean of what each datum measures, and its variance on the link's scale."""
        model, count = self._draws.model, len(self._draws)
        first = self._read(self._draws.take(np.arange(1)).means[0])  # which is taken off, so that no digits are lost
        gap, square = np.zeros((2, self._count))
        for block in blocks_of(count, max(model.cell_count, self._count)):
            cells = self._draws.take(np.arange(count)[block]).means
            for rows, matrix in self._matrices:
                gaps = matrix.means(cells) - first[rows]
                gap[rows] += gaps.sum(axis=0) / count
                square[rows] += (gaps**2).sum(axis=0) / count
        mean, variance, link = first + gap, square - gap**2, model.link
        return mean, variance / np.maximum(link.slope(mean), _TINY) ** 2

    def within(self, level: ResidualLevel, data: _Means, unit: np.ndarray | None = None) -> Residuals | None:
        """Of the data themselves, or of those of each ``unit`` together."""
        fitted, unknown = self.fitted
        columns = [data.link.apply(fitted), data.link.apply(self._synthetic), unknown]
        if unit is not None:
            data, columns = data.pooled(unit), [data.average(unit, column) for column in columns]
        fitted, synthetic, unknown = data.inside(columns[0]), data.inside(columns[1]), columns[2]
        scores = quantile_residuals(data.variance, data.value, fitted, data.size, self._random.random(len(fitted)))
        scores /= np.sqrt(1 - np.minimum(unknown / data.noise(fitted), MOST_LEVERAGE))
        # A quasi-likelihood says nothing of the shape.
        shape = ResidualShape.NORMAL if data.freedom is None else ResidualShape.FREE
        return residuals_of(level, scores, *self._axes(data, synthetic), shape)

    def with_areas(
        self, levels: Sequence[Residuals | None], data: _Means, places: CheckedPlaces, *, r2: bool
    ) -> ModelChecks:
        model = self._draws.model
        sampled, unit = np.unique(places.of_data, return_inverse=True)
        synthetic = data.inside(data.link.apply(self._synthetic))
        pooling = self._pooling(unit, 1 / data.noise(synthetic))
        areas, synthetic = data.pooled(unit), data.average(unit, synthetic)
        given = areas.variance, areas.value, synthetic, areas.size, self._random.random(len(sampled))
        scores = quantile_residuals(*given, self._effect_variance(pooling), areas.freedom)

        ids, cases, is_area = (
            np.array(places.ids, dtype=object)[sampled],
            places.cases[sampled],
            places.is_area[sampled],
        )
        columns = np.array([scores, *self._axes(areas, synthetic)])
        of_places = [
            residuals_of(level, *columns[:, own], ids=ids[own], cases=cases[own])
            for level, own in ((ResidualLevel.AREA, is_area), (ResidualLevel.PARENT, ~is_area))
        ]
        covariates = np.column_stack([np.ones(len(sampled)), pooling @ model.fixed.values])
        without_effects = quantile_residuals(*given, 0.0, areas.freedom)
        statistics = teststatistics.area_variance_q(without_effects, covariates, areas.noise(synthetic))
        if r2 and len(sampled) == len(unit):
            statistics += _r2(areas, covariates)
        spatial = any(term.name == AREA and term.share for term in model.terms)
        return ModelChecks.of([*levels, *of_places], statistics, spatial=spatial)

    def _axes(self, data: _Means, synthetic: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The prediction and the sampling error, with an amount in its own unit."""
        prediction = self._standard.restore(data.variance.link.apply(synthetic))
        # An error that depends on the residuals themselves would show a trend where there is none.
        usual = data if data.usual_size is None else replace(data, size=data.usual_size)
        return prediction, self._standard.scale * np.sqrt(usual.noise(synthetic))

    def _read(self, cells: np.ndarray) -> np.ndarray:
        found = np.empty(self._count)
        for rows, matrix in self._matrices:
            found[rows] = (matrix.shares @ cells)[matrix.rows]
        return found

    def _pooling(self, unit: np.ndarray, precision: np.ndarray) -> sparse.csr_matrix:
        """Units x cells: the share of each cell in each unit's data."""
        share, count = precision / np.bincount(unit, precision)[unit], unit.max() + 1
        parts = [
            sparse.csr_matrix((share[rows], (unit[rows], matrix.rows)), (count, matrix.shares.shape[0])) @ matrix.shares
            for rows, matrix in self._matrices
        ]
        return sum(parts[1:], parts[0])

    def _effect_variance(self, pooling: sparse.csr_matrix) -> np.ndarray:
        """Of each unit's effects. A term's design says how that differs between units, and its draws give the size."""
        variance = np.zeros(pooling.shape[0])
        for term in self._draws.model.terms:
            if not _is_common(term) and (design := pooling @ term.design).nnz:
                shape = design.power(2) @ np.ones(design.shape[1])
                draws = self._draws.effects[term.name]
                sums = (np.sum((design @ draws[block].T) ** 2) for block in blocks_of(*draws.shape))
                squares = sum(sums) / len(draws) / len(shape)
                variance += shape * squares / max(shape.mean(), _TINY)
        return variance


def _is_common(term: Term) -> bool:
    """To all areas, as a trend or a covariate's curve is."""
    return term.name.partition("(")[0] in _COMMON_TERMS


def _typical_values(posterior: Posterior) -> dict[str, float]:
    """The medians of the likelihoods' own parameters."""
    names = {each.name for likelihood in posterior.model.likelihoods for each in likelihood.hyperparameters}
    return {name: float(np.median(posterior.hyperparameters[name])) for name in names}


def _of_direct(data: DirectData) -> _Means:
    link, used = data.link, data.used
    if data.direct.as_counts or data.at_bound.any():
        variance = VarianceFunction.BINOMIAL if link is Link.LOGIT else VarianceFunction.POISSON
        return _Means(variance, data.means, data.size[used])
    size = (link.slope(data.means) * data.standardisation.scale / data.direct.se[used]) ** 2
    return _Means(VarianceFunction.CONSTANT, link.apply(data.means), size, link=link)


def _dispersions(clusters: ClusterMeans, values: Mapping[str, float]) -> tuple[float, np.ndarray, np.ndarray]:
    """The typical one; each place's own, drawn towards that; and its degrees of freedom."""
    own = clusters.likelihood(ObservationMatrix.of_cells(np.zeros(len(clusters.value)), 1))
    typical, shape = values[own.dispersion.name], 1 + values[own.spread.name] ** -2
    squares, freedom = own.pooled_squares(typical, shape)
    return typical, squares / freedom, freedom


def _of_quasi(clusters: ClusterMeans, values: Mapping[str, float]) -> _Means:
    typical, dispersion, freedom = _dispersions(clusters, values)
    weight = clusters.weight
    return _Means(clusters.variance, clusters.value, weight / dispersion, freedom, usual_size=weight / typical)


def _of_clusters(data: ClusterData, fitted: np.ndarray, values: Mapping[str, float]) -> _Means:
    standard, trials = data.standardisation, data.trials
    means = _Means(data.family.variance, (data.total / trials - standard.centre) / standard.scale, trials)
    if data.family.is_quasi:
        weight, (typical, dispersion, freedom) = trials / trials.mean(), _dispersions(data.means, values)
        size, usual = weight / dispersion[data.entry], weight / typical
        effect = float(weight.sum() / data.means.weight.sum())
        return replace(means, size=size, freedom=freedom[data.entry], design_effect=effect, usual_size=usual)
    if data.family is Family.BETA_BINOMIAL:
        return replace(means, size=trials / (1 + np.maximum(trials - 1, 0) * values[RHO.name]))
    if data.family is Family.NEGATIVE_BINOMIAL:
        return replace(means, size=trials / (1 + trials * fitted / values[SIZE.name]))
    return replace(means, size=trials / values[TAU.name] ** 2) if data.family is Family.GAUSSIAN else means


def _r2(areas: _Means, covariates: np.ndarray) -> list[Statistic]:
    """On the link's scale, where estimates of 0 or 1 have no value."""
    link = areas.variance.link
    if not (link.slope(areas.value) > 0).all():
        return []
    return teststatistics.adjusted_r2(link.apply(areas.value), covariates, areas.noise(areas.value))
