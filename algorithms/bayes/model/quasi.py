"""A likelihood for means of clusters whose variance is itself uncertain, and differs from place to place.

An observation is a weighted mean y of m clusters, whose weights sum to W. A cluster of weight 1 has the variance
D V(mu), for a variance function V. The extended quasi-likelihood (Nelder and Pregibon 1987) of mu and D is

    -(m / 2) ln D - [W d(y, mu) + S] / D

where d is half the unit deviance, and S half the sum of the clusters' squared Pearson residuals about y. Each
observation has a D of its own, with 1 / D ~ Gamma(a, a D0) and a = 1 + 1 / omega^2: so D0 is a typical D, and omega is
about the standard deviation of ln D. Integrating D out leaves

    ln Gamma(a + m/2) - ln Gamma(a) - (m/2) ln(a D0) - (a + m/2) ln(1 + [W d + S] / (a D0))

For a constant V this is Student's t, as in You and Chapman (2006).
"""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum

import numpy as np
from scipy.special import gammaln, xlog1py, xlogy

from ...links import Link
from .likelihoods import Binomial, Distribution, KnownVariance, Likelihood, Poisson
from .priors import Hyperparameter

GUIDE_SHAPE = 3.0  # a guess of a
SMALLEST_SPREAD = 1e-3  # below it, differences of ln Gamma are rounding noise


class VarianceFunction(Enum):
    """How a cluster's variance follows its mean."""

    BINOMIAL = "binomial"  # mu (1 - mu), for shares
    POISSON = "poisson"  # mu, for rates
    GAMMA = "gamma"  # mu^2, for positive amounts
    CONSTANT = "constant"

    @property
    def link(self) -> Link:
        return {"binomial": Link.LOGIT, "constant": Link.IDENTITY}.get(self.value, Link.LOG)

    def at(self, mean: np.ndarray) -> np.ndarray:
        return mean**2 if self is VarianceFunction.GAMMA else self.link.slope(mean)

    def half_deviance(self, value: np.ndarray, mean: np.ndarray) -> np.ndarray:
        if self is VarianceFunction.BINOMIAL:
            best = xlogy(value, value) + xlog1py(1 - value, -value)
            return best - value * _log(mean) - (1 - value) * _log(1 - mean)
        if self is VarianceFunction.POISSON:
            return xlogy(value, value) - value - value * _log(mean) + mean
        if self is VarianceFunction.GAMMA:
            return value / mean - 1 - np.log(value / mean)
        return (value - mean) ** 2 / 2


@dataclass(frozen=True, eq=False)
class QuasiLikelihood(Distribution):
    """``value`` is y, ``weight`` W, ``count`` m and ``within`` S. Where V(y) is 0, m and S are 0 too."""

    value: np.ndarray
    weight: np.ndarray
    count: np.ndarray
    within: np.ndarray
    variance: VarianceFunction
    dispersion: Hyperparameter  # D0
    spread: Hyperparameter  # omega

    @property
    def guide(self) -> Likelihood:
        typical = self.dispersion.prior.natural(np.array(self.dispersion.prior.start))[0]
        return self._guide_at(float(typical), GUIDE_SHAPE)

    def guide_given(self, values: Mapping[str, float]) -> Likelihood:
        return self._guide_at(values[self.dispersion.name], 1 + max(values[self.spread.name], SMALLEST_SPREAD) ** -2)

    def pooled_squares(self, typical: float, shape: float) -> tuple[np.ndarray, np.ndarray]:
        """The prior's and each place's own, with their degrees of freedom. The ratio is the place's dispersion."""
        return 2 * (shape * typical + self.within), 2 * shape + np.maximum(self.count - 1, 0)

    def _guide_at(self, typical: float, shape: float) -> Likelihood:
        """Without the heavy tails, but with the information of a Student's t (Lange, Little and Taylor 1989)."""
        squares, freedom = self.pooled_squares(typical, shape)
        size = self.weight * freedom / squares * (freedom + 1) / (freedom + 3)
        if self.variance is VarianceFunction.BINOMIAL:
            return Binomial(self.matrix, self.value * size, size)
        if self.variance is VarianceFunction.POISSON:
            return Poisson(self.matrix, self.value * size, size)
        return KnownVariance(self.matrix, self.variance.link.apply(self.value), 1 / size, self.variance.link)

    def limits_level(self) -> tuple[bool, bool]:
        least, most = self.variance.link.bounds
        return bool((self.value > least).any()), bool((self.value < most).any())

    def log_density(self, mean: np.ndarray, *dispersion: np.ndarray) -> np.ndarray:
        typical, spread = dispersion
        shape, half = 1 + spread**-2.0, self.count / 2
        misfit = self.weight * self.variance.half_deviance(self.value, mean) + self.within
        constant = gammaln(shape + half) - gammaln(shape) - half * np.log(shape * typical)
        return constant - (shape + half) * np.log1p(misfit / (shape * typical))


def _log(mean: np.ndarray) -> np.ndarray:
    """Finite at 0, so that 0 times it is 0. It is several times quicker than ``xlogy``."""
    return np.log(np.maximum(mean, np.finfo(float).tiny, dtype=float))
