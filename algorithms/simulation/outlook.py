"""The errors and flags that a future survey would give, as this survey's fit foretells them.

With m clusters, an area's direct estimate has the variance D V(mu) / m, where D holds the design effect and the
clusters' size. A model adds the precision 1 / A of its prediction without the area's own data, on the link's scale.
A is the area's spread about the regression, plus the regression's own error, which falls as the whole sample grows.
"""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from scipy.optimize import least_squares
from scipy.special import ndtri

from ..arithmetic import divide
from ..bayes.estimators.clustermeans import variance_function
from ..bayes.model.quasi import VarianceFunction
from ..bayes.model.smallareas import SMALLEST
from ..links import Link
from ..messages import InputError, tr
from ..results.fit import Fit, Indicator, Uncertainty
from ..results.parameters import ParameterRole
from ..results.pooling import VARIANCE_RATIO
from ..results.quality import PUBLISH, SKEWNESS, full_errors
from ..results.summaries import normal_limits
from ..results.tables import long_table

FEWEST_DEGREES = 5
SCENARIOS = 55
# The standard deviation of the log of a future error, about the one that is foretold. A model pools its errors.
DIRECT_SPREAD, MODEL_SPREAD = 0.25, 0.15
# Skewness sets the fewest clusters of every direct estimate at once, so a plan must not fall just short of it.
SKEWNESS_MARGIN = 0.15
_LATTICE = (1, 34)  # Fibonacci numbers spread the scenarios evenly over a square
_POOL_WEIGHT = 8  # the degrees of freedom that an area's variance needs to count as much as all areas' together


@dataclass(frozen=True, eq=False)
class Outlook:
    """An entry per area. Arrays of clusters and of results have a row per area, and any number of columns."""

    fit: Fit
    indicator: Indicator
    function: VarianceFunction
    mean: np.ndarray
    doubt: np.ndarray  # the standard error of ``mean``
    dispersion: np.ndarray  # D
    cluster_size: np.ndarray
    spread: np.ndarray | float = np.inf  # the two parts of A
    regression: float = 0.0

    @classmethod
    def of(cls, fit: Fit, indicator: Indicator, rows: pd.DataFrame, people: np.ndarray | None) -> "Outlook":
        direct, se, cases, clusters = (
            rows[name].to_numpy(float) for name in ("direct", "direct_se", "n_obs", "n_clusters")
        )
        clusters = np.nan_to_num(clusters) * ~np.isnan(direct)
        freedom = np.where(np.isnan(se), 0, np.maximum(clusters - 1, 0))
        if freedom.sum() < FEWEST_DEGREES or not np.nansum(freedom * se) > 0 or not np.nansum(cases) > 0:
            message = tr(
                "This fit does not show how much clusters vary inside areas. Plan from a direct, Fay-Herriot or "
                "unit-level fit whose areas have the fields n_obs, n_clusters and direct_se, and several clusters."
            )
            raise InputError(message)
        is_positive = indicator.link is Link.IDENTITY and np.nanmin(direct) > 0
        function = variance_function(Link.LOG if is_positive else indicator.link, direct[~np.isnan(direct)])
        # An error is taken round the clusters' own mean, and so is too small, unless the area is made of whole strata.
        ratio = np.asarray(rows.get(VARIANCE_RATIO, np.nan), dtype=float)
        spread = np.nan_to_num(divide(se**2 * clusters, np.where(ratio > 0, ratio, divide(freedom, clusters))))
        if fit.is_direct:
            mean, doubt = _shrunk(direct, clusters, np.average(spread, weights=freedom))
        else:
            mean, doubt = rows["estimate"].to_numpy(float), _errors_of_model(rows)
        dispersion = _dispersions(function, direct, spread, freedom)
        size = (np.nan_to_num(cases) + np.nansum(cases) / clusters.sum()) / (clusters + 1)
        found = cls(fit, indicator, function, mean, doubt, dispersion, size)
        return found if fit.is_direct else found._with_spread(clusters, people)

    @property
    def design_effect(self) -> float:
        """Of the typical area; unknown except for a share."""
        is_share = self.function is VarianceFunction.BINOMIAL
        return float(np.median(self.dispersion * self.cluster_size)) if is_share else np.nan

    @property
    def skewness(self) -> float:
        """That of beta or gamma distributed clusters, averaged with the survey's own if the fit holds that."""
        variance, mean = self.dispersion * self.function.at(self.mean), self.mean
        if self.function is VarianceFunction.BINOMIAL:
            implied = 2 * (1 - 2 * mean) * np.sqrt(variance) / (mean * (1 - mean) + variance)
        else:
            implied = 0 * mean if self.function is VarianceFunction.CONSTANT else 2 * np.sqrt(variance) / mean
        measured = self.fit.diagnostics.get(SKEWNESS, {}).get(self.indicator.name)
        return float(np.nanmean([np.nanmedian(implied), np.nan if measured is None else measured]))

    def with_sample(self, clusters: np.ndarray) -> "Outlook":
        """With the regression's error in a survey that has these clusters in each area."""
        roles = list(self.fit.parameters.get("role", ()))
        terms = 1 + roles.count(ParameterRole.COEFFICIENT.value) / max(roles.count(ParameterRole.INTERCEPT.value), 1)
        information = self._information(clusters)
        weights = np.nansum(information / (1 + information * self.spread))
        return replace(self, regression=float(terms / weights)) if weights > 0 else self

    def _information(self, clusters: np.ndarray) -> np.ndarray:
        """The precision of each area's own sample, on the link's scale."""
        slope = self.function.link.slope(self.mean)
        return np.asarray(clusters * slope**2 / (self.dispersion * self.function.at(self.mean)))

    def _with_spread(self, clusters: np.ndarray, people: np.ndarray | None) -> "Outlook":
        """The spread is a + b / people, such that this survey's clusters would give the errors that the fit has."""
        given, information = (self.doubt / self.function.link.slope(self.mean)) ** 2, self._information(clusters)
        known = given > 0
        if not known.any():
            raise InputError(tr("This fit has no measure of uncertainty. Estimate again with bootstrap replicates."))
        smallness = np.zeros(len(given))
        if people is not None and (people > 0).any():
            smallness = 1 / (np.nan_to_num(people) / np.median(people[people > 0]) + SMALLEST)
        terms = np.column_stack([np.ones(len(given)), smallness]) * np.median(given[known])

        def at(logs: np.ndarray) -> "Outlook":
            return replace(self, spread=terms @ np.exp(logs)).with_sample(clusters)

        def misfit(logs: np.ndarray) -> np.ndarray:
            tried = at(logs)
            return np.asarray(np.log((1 / (tried.spread + tried.regression) + information) * given)[known])

        return at(least_squares(misfit, np.zeros(2), bounds=(-12, 8), loss="soft_l1").x)

    def errors(self, clusters: np.ndarray, *, with_model: bool, mean: np.ndarray | None = None) -> np.ndarray:
        mean = self.mean[:, None] if mean is None else mean
        information = clusters / (self.dispersion[:, None] * self.function.at(mean))
        if with_model:
            prediction = np.reshape(self.spread + self.regression, (-1, 1))
            information = information + 1 / (prediction * self.function.link.slope(mean) ** 2)
        return divide(np.ones(1), np.sqrt(information))

    def needs(self, most: int, *, with_model: bool) -> np.ndarray:
        """The fewest clusters that earn "publish": as foretold, then in each scenario. Over ``most`` if none do."""
        places = np.outer(_LATTICE, np.arange(SCENARIOS)) % SCENARIOS
        first, second = np.pad(ndtri((places + 0.5) / SCENARIOS), [(0, 0), (1, 0)])
        link, mean = self.function.link, self.mean[:, None]
        mean = link.invert(link.apply(mean) + first * self.doubt[:, None] / link.slope(mean))
        low, high = np.full(mean.shape, -1), np.full(mean.shape, most + 1)
        while (high - low > 1).any():
            middle = np.maximum((low + high) // 2, 0)
            se = self.errors(middle, with_model=with_model, mean=mean) * np.exp(
                (MODEL_SPREAD if with_model else DIRECT_SPREAD) * second
            )
            passes = self._is_published(mean, se, middle, with_model=with_model)
            low, high = np.where(passes, low, middle), np.where(passes, middle, high)
        return high

    def _is_published(self, mean: np.ndarray, se: np.ndarray, clusters: np.ndarray, *, with_model: bool) -> np.ndarray:
        """By the very rules that flag this fit. Each area is to be a stratum."""
        name, cases = self.indicator.name, (clusters * self.cluster_size[:, None]).ravel()
        estimate, se, count = np.where(np.isnan(se), np.nan, mean).ravel(), se.ravel(), clusters.ravel()
        lower, upper = normal_limits(estimate, se, self.indicator.link, self.fit.level)
        keys = {"area_id": "", "indicator": name}
        sample = {"n_obs": cases, "n_clusters": count, "df": count - 1.0}
        future = Fit(
            self.fit.method,
            self.fit.area_field,
            (replace(self.indicator, parts=(), among=()),),
            pd.DataFrame({**keys, "estimate": estimate, "se": se, "lower": lower, "upper": upper, **sample}),
            Uncertainty.INDEPENDENT,
            is_direct=not with_model,
            level=self.fit.level,
            rules=self.fit.rules,
            diagnostics={SKEWNESS: {name: abs(self.skewness) + SKEWNESS_MARGIN}},
        )
        return np.asarray(long_table(future)["quality"] == PUBLISH).reshape(clusters.shape)


def _errors_of_model(rows: pd.DataFrame) -> np.ndarray:
    """Before any benchmarking, which the next survey's targets would change."""
    before = np.asarray(rows.get("unbench_se", np.nan), dtype=float)
    return np.where(np.isnan(before), full_errors(rows), before)


def _shrunk(direct: np.ndarray, clusters: np.ndarray, spread: float) -> tuple[np.ndarray, np.ndarray]:
    """Direct estimates drawn towards their mean, and their errors. A share of 0 from two clusters is no guide."""
    sampled = clusters > 0
    centre, noise = np.average(direct[sampled], weights=clusters[sampled]), spread / clusters[sampled]
    between = max(np.average((direct[sampled] - centre) ** 2 - noise, weights=clusters[sampled]), noise.mean() / 10)
    own = between * clusters / (between * clusters + spread)
    return centre + own * np.nan_to_num(direct - centre), np.sqrt(between * (1 - own))


def _dispersions(function: VarianceFunction, direct: np.ndarray, spread: np.ndarray, freedom: np.ndarray) -> np.ndarray:
    """Each area's own D, averaged with that of all areas. A few large areas must not speak for the small ones."""
    own = divide(spread, function.at(direct))
    trust = np.where(np.isnan(own), 0, freedom / (freedom + _POOL_WEIGHT))
    own = np.nan_to_num(own)
    return np.asarray(trust * own + (1 - trust) * np.average(own, weights=trust))
