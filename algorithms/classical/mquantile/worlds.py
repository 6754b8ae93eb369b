"""The made-up populations of the M-quantile bootstrap of an amount, and the fit to a sample of each.

Every area's level is drawn afresh, with the spread that the survey shows between areas, as in the block bootstrap of
Chambers and Chandra (2013). An area's own fit holds only part of its level, and an unsampled area's none of it, so a
population that kept those fits would hide that part of the error.
"""

from dataclasses import dataclass

import numpy as np

from ...parallel import stream
from ...survey.poverty import PovertyLine
from ...work import Progress
from ..nested_error import NestedError
from .means import Means
from .regression import AreaFits

SAMPLE_STREAM, CENSUS_STREAM = range(2)


@dataclass(frozen=True, eq=False)
class PredictionBasis:
    """What the census is predicted from. The first axis is the replicate."""

    coefficients: np.ndarray  # x areas x basis
    added: np.ndarray  # x areas: the correction of the mean
    residual: np.ndarray  # x rows, sorted
    running: np.ndarray  # x 3 x (rows + 1): running weighted means of the residuals' powers 0, 1 and 2
    line: np.ndarray  # NaN if each row has its own

    @classmethod
    def of(cls, fits: AreaFits, means: Means, line: float) -> "PredictionBasis":
        order = np.argsort(fits.residual)
        residual, weight = fits.residual[order], means.regression.weight[order] / len(fits.residual)
        running = np.pad(np.cumsum(weight * residual ** np.arange(3)[:, None], axis=1), ((0, 0), (1, 0)))
        return cls(fits.coefficients[None], means.added(fits)[None], residual[None], running[None], np.array([line]))

    @classmethod
    def joined(cls, parts: list["PredictionBasis"]) -> "PredictionBasis":
        return cls(*(np.concatenate(arrays) for arrays in zip(*(vars(part).values() for part in parts), strict=True)))

    def take(self, which: slice) -> "PredictionBasis":
        return PredictionBasis(*(array[which] for array in vars(self).values()))


@dataclass(frozen=True, eq=False)
class BootstrapPopulation:
    """Each area of a replicate takes the coefficients of one of ``donors``, and each row one of ``noise``."""

    means: Means
    curve: np.ndarray
    donors: np.ndarray
    noise: np.ndarray
    area_variance: float
    rule: PovertyLine
    survey_weight: np.ndarray | None
    seed: int

    @classmethod
    def of(
        cls, means: Means, outcome: np.ndarray, fits: AreaFits, rule: PovertyLine, weight: np.ndarray | None, seed: int
    ) -> "BootstrapPopulation":
        regression = means.regression
        basis, sampled = regression.basis, regression.rows > 0
        fit = NestedError(basis[:, 1:], regression.area, regression.count).fit(outcome)
        donors = fits.coefficients[sampled]
        shift = regression.area_mean(fit.linear(basis[:, 1:]) - (outcome - fits.residual))[sampled]
        rows = regression.rows[regression.area]
        within = (fits.residual - regression.area_mean(fits.residual)[regression.area])[rows > 1]
        noise = within * np.sqrt(rows[rows > 1] / (rows[rows > 1] - 1))
        noise -= noise.mean()
        effect = fit.effect[sampled] - fit.effect[sampled].mean()
        if effect.any():
            effect *= np.sqrt(fit.area_variance) / effect.std()  # predicted effects are shrunken
        donors[:, 0] += (shift + effect) / basis[0, 0]
        return cls(means, fits.curve, donors, noise, fit.area_variance, rule, weight, seed)

    def outcomes(self, linear: np.ndarray, rng: np.random.Generator) -> np.ndarray:
        return linear + self.noise[rng.integers(len(self.noise), size=linear.shape)]


def refit(world: BootstrapPopulation, replicate: int, progress: Progress) -> tuple[np.ndarray, PredictionBasis]:
    """Each area's donor in this replicate, and the fit to new outcomes at the survey's own predictors."""
    regression, rng = world.means.regression, stream(world.seed, SAMPLE_STREAM, replicate)
    donor = rng.integers(len(world.donors), size=regression.count)
    outcome = world.outcomes(np.sum(regression.basis * world.donors[donor[regression.area]], axis=1), rng)
    line = np.nan if world.rule.field else world.rule.common(outcome, world.survey_weight)
    return donor, PredictionBasis.of(regression.fit_areas(outcome, progress, world.curve), world.means, line)
