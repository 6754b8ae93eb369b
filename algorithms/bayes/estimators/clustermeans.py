"""Means of clusters and the spread about them, from a survey or from direct estimates: a quasi-likelihood's data."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from ...arithmetic import ROUNDING, divide
from ...links import Link
from ...messages import Notes, tr
from ...results.parameters import ParameterRole
from ...results.pooling import VARIANCE_RATIO
from ...survey.domains import sum_by
from ..model.observation import ObservationMatrix
from ..model.priors import GammaPrior, Hyperparameter, LogNormalPrior
from ..model.quasi import QuasiLikelihood, VarianceFunction

FEWEST_FREEDOM = 5  # degrees of it, in all places together, from which a variance model can be learnt
MANY_ZEROS = 0.05  # of the means; a positive amount has fewer
ZERO_AMOUNT = 0.01  # of the overall mean: what a mean of 0 counts as, since a gamma variable is never 0
BEYOND_CHANCE = 2.33  # standard errors of a rank correlation, which chance exceeds once in 100 times
# The prior leans towards equal variances: a large omega lets an unusual area be explained away as a noisy one.
SPREAD = Hyperparameter("omega", GammaPrior(mean=0.25), ParameterRole.VARIANCE_SPREAD)


def variance_function(link: Link, means: np.ndarray) -> VarianceFunction:
    """Under the log link, what is often 0 is a rate, and anything else a positive amount."""
    if link is Link.LOG:
        return VarianceFunction.POISSON if np.mean(means == 0) > MANY_ZEROS else VarianceFunction.GAMMA
    return VarianceFunction.BINOMIAL if link is Link.LOGIT else VarianceFunction.CONSTANT


@dataclass(frozen=True, eq=False)
class ClusterMeans:
    """An entry per place and group. A cluster of the usual size weighs 1."""

    variance: VarianceFunction
    value: np.ndarray
    weight: np.ndarray
    count: np.ndarray  # of the clusters that show its spread
    squares: np.ndarray  # the weighted sum of their squared distances from the value

    @classmethod
    def of_clusters(
        cls,
        variance: VarianceFunction,
        place: np.ndarray,
        cluster: np.ndarray,
        mean: np.ndarray,
        size: np.ndarray,
        design_effect: float = 1.0,
    ) -> "ClusterMeans":
        """From a row per cluster and group. ``place`` numbers the entries from 0.

        ``design_effect`` is what the design adds to the variance beyond these clusters.
        """
        weight = size / size.mean()
        total = sum_by(place, weight)
        value = sum_by(place, weight * mean) / total
        residual = mean - value[place]
        # The groups of one cluster stray together, so that they tell less of their area than if they were apart.
        apart = np.sum((weight * residual) ** 2)
        inflation = max(np.sum(sum_by(cluster, weight * residual) ** 2) / apart, 1) if apart else 1
        return cls(
            variance,
            value,
            total / (inflation * design_effect),
            np.bincount(place) * 1.0,
            sum_by(place, weight * residual**2),
        )

    @classmethod
    def of_direct(cls, variance: VarianceFunction, rows: pd.DataFrame) -> "ClusterMeans":
        """From ``direct``, ``direct_se`` and ``n_clusters``. An error of 0 measures nothing."""
        value, se, clusters = (rows[name].to_numpy(float) for name in ("direct", "direct_se", "n_clusters"))
        cases = np.asarray(rows.get("n_obs", clusters), dtype=float)
        weight = cases * clusters.sum() / cases.sum() if (cases > 0).all() else clusters
        measured = (se > ROUNDING * np.abs(value)) & (clusters > 1)
        # Unless told otherwise, an area cuts across strata: its sum of squares was divided by the clusters.
        ratio = np.asarray(rows.get(VARIANCE_RATIO, np.nan), dtype=float)
        divisor = np.where(ratio > 0, divide(clusters - 1, ratio), clusters)
        return cls(
            variance, value, weight, np.where(measured, clusters, 1), np.where(measured, weight * divisor * se**2, 0)
        )

    @property
    def overall(self) -> float:
        return float(np.average(self.value, weights=self.weight))

    @cached_property
    def _modelled(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The y, m and S of the quasi-likelihood."""
        value = self.value
        if self.variance is VarianceFunction.GAMMA:
            value = np.where(value > 0, value, ZERO_AMOUNT * self.overall)
        unit = self.variance.at(value)
        return value, np.where(unit > 0, self.count, 0), np.nan_to_num(divide(self.squares / 2, unit))

    @property
    def has_spread(self) -> bool:
        """Whether enough places have several clusters to show how much clusters vary."""
        _, count, within = self._modelled
        return bool(np.maximum(count - 1, 0).sum() >= FEWEST_FREEDOM and within.any())

    @cached_property
    def dispersion(self) -> float:
        """A first guess of D0. Without a spread inside places, that between them stands in."""
        _, count, within = self._modelled
        if self.has_spread:
            return float(2 * within.sum() / np.maximum(count - 1, 0).sum())
        return float(divide(np.var(self.value), self.variance.at(np.array(self.overall))))

    @property
    def cluster_sd(self) -> float:
        """On the link's scale; NaN if the outcome never varies."""
        overall = np.array(self.overall)
        return float(divide(np.sqrt(self.dispersion * self.variance.at(overall)), self.variance.link.slope(overall)))

    def check_variance(self, notes: Notes) -> None:
        """An amount that can be negative is given one variance at every level, which a skewed one does not have."""
        several = self.count > 1
        if self.variance is not VarianceFunction.CONSTANT or several.sum() < FEWEST_FREEDOM:
            return
        places = pd.DataFrame({"mean": self.value, "spread": divide(self.squares, self.count - 1)})[several]
        if places.rank().corr().loc["mean", "spread"] * np.sqrt(len(places) - 1) > BEYOND_CHANCE:
            text = tr(
                "Clusters vary more where the mean is high. On the outcome's own scale the model does not allow for "
                "this, so the limits of high areas are too narrow. If only a few values are negative, check them: "
                "an amount without negative values can be modelled on the log scale."
            )
            notes.warn(text)

    def likelihood(self, matrix: ObservationMatrix, entries: np.ndarray | slice = slice(None)) -> QuasiLikelihood:
        value, count, within = (each[entries] for each in self._modelled)
        typical = Hyperparameter("dispersion", LogNormalPrior(self.dispersion), ParameterRole.DISPERSION)
        return QuasiLikelihood(matrix, value, self.weight[entries], count, within, self.variance, typical, SPREAD)
