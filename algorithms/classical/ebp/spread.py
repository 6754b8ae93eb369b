"""How households spread around their prediction: more in some areas than in others, and often with one long tail.

Residuals are a mixture of a narrow normal part and a wide one, times a factor for the area. The factors come from a
nested-error model of the squared residuals. That sees how much squares vary within areas, so a long tail is not taken
for unequal spread.
"""

from dataclasses import dataclass

import numpy as np

from ...messages import InputError
from ..nested_error import NestedFit
from ..twofold import Profile, TwoFold
from .noise import Mixture

MOST_STEPS, SETTLED = 200, 1e-6
# A part's variance is at least this share of the whole's, or it could close in on tied residuals.
LEAST_VARIANCE = 0.05


@dataclass(frozen=True, eq=False)
class Spread:
    """In units of the model's standard deviation. By default there is one part, alike in all areas."""

    factor: np.ndarray | None = None  # on each area's variance
    mixture: Mixture = ((1.0, 0.0, 1.0),)

    def factor_of(self, area: np.ndarray) -> np.ndarray:
        return np.ones(len(area)) if self.factor is None else self.factor[area]

    def parts(self, area: np.ndarray) -> list[tuple[float, np.ndarray, np.ndarray]]:
        """Each part's share, and its mean and variance in these areas."""
        factor = self.factor_of(area)
        return [(share, mean * np.sqrt(factor), variance * factor) for share, mean, variance in self.mixture]


class SpreadFit:
    """From the survey's residuals, and the variance of the effects that were taken off them.

    ``design`` has the survey's areas and clusters, and no predictors.
    """

    def __init__(self, residuals: np.ndarray, unknown: np.ndarray, area: np.ndarray, design: TwoFold) -> None:
        squares = residuals**2 + unknown
        self._profile: Profile | None = None
        try:
            profile = Profile(design, squares / squares.mean())
            factor, self._profile = _factors(profile.fit(profile.best()[0])), profile
        except InputError:
            factor = np.ones(design.area_count)  # the residuals have one size
        self.best = Spread(factor, _mixture(residuals / np.sqrt(factor[area])))

    def likely(self, rng: np.random.Generator, count: int, clusters: np.ndarray) -> list[Spread]:
        """Draws given the survey, for areas of so many clusters."""
        if self._profile is None:
            return [self.best] * count
        found = []
        for ratios in self._profile.likely_ratios(rng, count):
            fit = self._profile.fit(ratios)
            # A factor's error is in proportion to its size, so it is drawn on the log scale.
            log_variance = np.log1p((fit.effect_variance + fit.unseen_variance(clusters)) / fit.intercept**2)
            factor = _factors(fit) * rng.lognormal(-log_variance / 2, np.sqrt(log_variance))
            found.append(Spread(factor, self.best.mixture))
        return found


def _factors(fit: NestedFit) -> np.ndarray:
    return 1 + fit.effect / fit.intercept


def _mixture(residuals: np.ndarray) -> Mixture:
    """Of the standardised residuals, by the EM algorithm. A second part must earn its place by BIC."""
    values = (residuals - residuals.mean()) / (residuals.std() or 1.0)
    shares, means, variances, likelihood = np.array([0.8, 0.2]), np.zeros(2), np.array([0.5, 3.0]), -np.inf
    for _ in range(MOST_STEPS):
        logs = np.log(shares / np.sqrt(variances))[:, None] - (values - means[:, None]) ** 2 / (2 * variances[:, None])
        total = np.logaddexp(*logs)
        belongs = np.exp(logs - total) + 1e-12
        shares, means = belongs.mean(axis=1), belongs @ values / belongs.sum(axis=1)
        variances = np.maximum(belongs @ values**2 / belongs.sum(axis=1) - means**2, LEAST_VARIANCE)
        previous, likelihood = likelihood, total.mean()
        if likelihood - previous < SETTLED:
            break
    if 2 * len(values) * (likelihood + 0.5) < 3 * np.log(len(values)):
        return Spread.mixture
    return tuple((float(shares[k]), float(means[k]), float(variances[k])) for k in np.argsort(variances))
