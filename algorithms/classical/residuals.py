"""The residuals of a regression of survey rows, for households, clusters and areas.

With r = y - x'b and variances su, sv and se, a cluster's mean r_c has the precision h = 1 / (sv + 1 / sum(1 / se))
about its area's effect, and the area's mean r_a has H = sum h. The effects are u = su H r_a / (1 + su H), with the
variance U = su / (1 + su H) left, and v = g (r_c - u), with g = sv h. Each residual is divided by its own error:

    r_a / sqrt(su + 1/H);   (r_c - u) / sqrt(1/h - U);   (r - u - v) / sqrt(se - (1 - g) sv - (1 - g)^2 U)
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import expit, logit

from ..arithmetic import weighted_means
from ..bayes.model.quantileresiduals import quantile_residuals
from ..bayes.model.quasi import VarianceFunction
from ..results import teststatistics
from ..results.modelchecks import ModelChecks, ResidualLevel, Residuals, ResidualShape
from ..results.residuals import residuals_of

_TINY = 1e-9


@dataclass(frozen=True, eq=False)
class Variances:
    area: float
    household: np.ndarray | float
    cluster: float = 0.0


@dataclass(frozen=True, eq=False)
class RowRegression:
    """``linear`` is x'b, on the model's scale. ``area`` gives each row's place among the ``ids``."""

    outcome: np.ndarray
    linear: np.ndarray
    predictors: np.ndarray
    area: np.ndarray
    ids: Sequence[str]

    def check_amounts(
        self,
        variances: Variances | None = None,
        cluster: np.ndarray | None = None,
        shape: ResidualShape = ResidualShape.NORMAL,
    ) -> ModelChecks:
        """``shape`` is that of the households. A model without ``variances`` assumes no shape at any level."""
        residual, area = self.outcome - self.linear, self._sampled_area
        of_effects = ResidualShape.NORMAL if variances else ResidualShape.FREE
        variances = variances or _by_moments(residual, area)
        if not np.min(variances.household) > 0:
            return ModelChecks(())
        precision = np.ones(len(area)) / variances.household
        group = area if cluster is None else cluster
        parent = np.zeros(group.max() + 1, dtype=np.intp)
        parent[group] = area

        group_noise = 1 / np.bincount(group, precision)
        group_precision = 1 / (variances.cluster + group_noise)
        area_noise = 1 / np.bincount(parent, group_precision)
        group_residual, group_linear = (weighted_means(each, group, precision) for each in (residual, self.linear))
        area_residual, area_linear = (
            weighted_means(each, parent, group_precision) for each in (group_residual, group_linear)
        )
        shrinkage = variances.area / (variances.area + area_noise)
        effect, unknown = (shrinkage * area_residual)[parent], (shrinkage * area_noise)[parent]
        left = 1 - variances.cluster * group_precision
        own = residual - (effect + (1 - left) * (group_residual - effect))[group]
        own /= _root(1 / precision - (left * variances.cluster + left**2 * unknown)[group])

        shape = of_effects if shape is ResidualShape.NORMAL else shape
        levels = [residuals_of(ResidualLevel.HOUSEHOLD, own, self.linear, precision**-0.5, shape)]
        if cluster is None:
            test = teststatistics.area_variance_f(residual, self._columns, area, precision)
        else:
            scores = (group_residual - effect) / _root(1 / group_precision - unknown)
            levels.append(residuals_of(ResidualLevel.CLUSTER, scores, group_linear, group_noise**0.5, of_effects))
            columns = np.column_stack([weighted_means(column, group, precision) for column in self._columns.T])
            test = teststatistics.area_variance_f(group_residual, columns, parent, group_precision)
        scores = area_residual / np.sqrt(variances.area + area_noise)
        return ModelChecks.of([*levels, self._of_areas(scores, area_linear, area_noise, of_effects)], test)

    def check_shares(self, fitted: np.ndarray, seed: int, area_variance: float | None = None) -> ModelChecks:
        """For a logistic model. ``fitted`` is each row's chance, given its area's sample."""
        area, fitted = self._sampled_area, fitted.clip(_TINY, 1 - _TINY)
        own = (self.outcome - fitted) / np.sqrt(fitted * (1 - fitted))
        households = residuals_of(ResidualLevel.HOUSEHOLD, own, self.linear, np.ones(len(own)), ResidualShape.BINARY)

        chance, alike = expit(self.linear).clip(_TINY, 1 - _TINY), np.ones(len(area))
        information = chance * (1 - chance)
        share, mean = weighted_means(self.outcome, area, alike), weighted_means(chance, area, alike)
        noise = 1 / np.bincount(area, information)
        size = (np.bincount(area) ** 2 * noise) * mean * (1 - mean)
        given = VarianceFunction.BINOMIAL, share, mean, size, np.random.default_rng(seed).random(len(size))
        without_effects = quantile_residuals(*given)
        shape = ResidualShape.FREE if area_variance is None else ResidualShape.NORMAL
        if area_variance is None:
            area_variance = max(float(np.sum(without_effects**2 - 1) / np.sum(1 / noise)), 0)
        areas = self._of_areas(quantile_residuals(*given, area_variance), logit(mean), noise, shape)
        columns = np.column_stack([weighted_means(column, area, information) for column in self._columns.T])
        return ModelChecks.of([households, areas], teststatistics.area_variance_q(without_effects, columns, noise))

    @property
    def _sampled_area(self) -> np.ndarray:
        return np.unique(self.area, return_inverse=True)[1]

    @property
    def _columns(self) -> np.ndarray:
        return np.column_stack([np.ones(len(self.area)), self.predictors - self.predictors.mean(axis=0)])

    def _of_areas(
        self, scores: np.ndarray, linear: np.ndarray, noise: np.ndarray, shape: ResidualShape
    ) -> Residuals | None:
        sampled, cases = np.unique(self.area, return_counts=True)
        ids = [self.ids[place] for place in sampled]
        return residuals_of(ResidualLevel.AREA, scores, linear, np.sqrt(noise), shape, ids=ids, cases=cases)


def _root(variance: np.ndarray) -> np.ndarray:
    """NaN where a row or a cluster decides its own effect, and so has no residual."""
    return np.sqrt(np.where(variance > _TINY * variance.max(), variance, np.nan))


def _by_moments(residual: np.ndarray, area: np.ndarray) -> Variances:
    """From a one-way analysis of variance."""
    rows, means = np.bincount(area), weighted_means(residual, area, np.ones(len(area)))
    if not 1 < len(rows) < len(area):
        return Variances(0.0, float(residual.var()))
    within = float(np.sum((residual - means[area]) ** 2) / (len(area) - len(rows)))
    between = rows @ (means - residual.mean()) ** 2 - (len(rows) - 1) * within
    return Variances(max(float(between / (len(area) - rows @ rows / len(area))), 0), within)
