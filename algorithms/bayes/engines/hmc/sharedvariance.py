"""Coordinates for two effects of the same areas, of whose variances the data tell little but the sum.

The area effect has the variance sigma^2, with the spatial share phi, and the size term adds about c tau^2. On a large
map their posterior is a thin, curved ridge, which forces short steps. So the chains move in the total variance T^2, its
spatial share f, and the size term's share u of the rest:

    ln sigma  = ln T + ln(1 - (1 - f) u) / 2
    logit phi = logit f - ln(1 - u)
    ln tau    = ln T + [ln(1 - f) + ln u - ln c] / 2

From (ln T, logit f, logit u) this map has the Jacobian 1. Without a spatial share, f is 0.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import cast

import numpy as np
from scipy.special import expit

from ...model.description import Model
from ...model.likelihoods import Distribution
from ...model.priors import GammaPrior, Prior
from ...model.terms import AREA, SIZE


@dataclass(frozen=True)
class OnLogScale(Prior):
    """A gamma prior, whose map from the real line is the exponential."""

    prior: GammaPrior

    @property
    def start(self) -> float:
        return float(np.log(self.prior.mean / 2))

    def natural(self, free: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        value = np.exp(free)
        return value, value

    def free_density(self, free: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        pull = self.prior.rate * np.exp(free)
        return self.prior.shape * free - pull, self.prior.shape - pull


@dataclass(frozen=True)
class SharedVariance:
    """The places of sigma, tau and phi among the hyperparameters; ln T, logit u and logit f take the same ones."""

    area: int
    size: int
    share: int | None
    log_c: float
    priors: tuple[Prior, Prior]  # of sigma and tau

    @classmethod
    def of(cls, model: Model) -> "SharedVariance | None":
        terms, named = {term.name: term for term in model.terms}, model.hyperparameters
        area, size = terms.get(AREA), terms.get(SIZE)
        if not (area and area.sd and isinstance(area.prior, GammaPrior)):
            return None
        if not (size and size.sd and isinstance(size.prior, GammaPrior)):
            return None
        read = [cast(Distribution, each.guide).matrix.compact().shares.indices for each in model.likelihoods]
        squares = np.asarray(size.design[np.hstack(read)].power(2).sum(axis=1))
        share = named.index(area.share) if area.share else None
        priors = OnLogScale(area.prior), OnLogScale(size.prior)
        return cls(named.index(area.sd), named.index(size.sd), share, np.log(squares).mean(), priors)

    def bend(self, position: np.ndarray) -> tuple[np.ndarray, Callable[[np.ndarray], None]]:
        """The priors' own coordinates, and the function that carries a gradient in them back, in place."""
        u = expit(position[self.size])
        rest = 1.0 if self.share is None else expit(-position[self.share])
        taken = rest * u  # the size term's share of T^2
        free = position.copy()
        free[self.area] += np.log1p(-taken) / 2
        free[self.size] = position[self.area] + (np.log(taken) - self.log_c) / 2
        if self.share is not None:
            free[self.share] -= np.log1p(-u)

        def pull(gradient: np.ndarray) -> None:
            of_log_taken = (gradient[self.size] - gradient[self.area] * taken / (1 - taken)) / 2
            gradient[self.area] += gradient[self.size]
            gradient[self.size] = of_log_taken * (1 - u)
            if self.share is not None:
                gradient[self.size] += u * gradient[self.share]
                gradient[self.share] -= of_log_taken * (1 - rest)

        return free, pull
