"""Hyperparameters and their priors.

A prior is a density on the parameter's natural scale, and a smooth map to that scale from the real line, on which
the built-in engine moves.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np
from scipy.special import expit, logit

from ..messages import InputError, tr


class Prior(ABC):
    @property
    @abstractmethod
    def start(self) -> float:
        """A plausible point on the real line."""

    @abstractmethod
    def natural(self, free: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The parameter at these points of the real line, and its derivative."""

    @abstractmethod
    def free_density(self, free: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The log density on the real line, less a constant, and its derivative."""


@dataclass(frozen=True)
class Hyperparameter:
    """Effects and likelihoods that use the same name share the parameter."""

    name: str
    prior: Prior


@dataclass(frozen=True)
class SdPrior(Prior):
    """Exponential, with P(sd > ``upper``) = ``chance``: the penalised-complexity prior of Simpson et al. (2017)."""

    upper: float = 1.0
    chance: float = 0.01

    # The map is linear where data can speak and logarithmic near zero, so both kinds of posterior look normal.
    _BEND = 10.0

    def __post_init__(self) -> None:
        if not (0 < self.upper < np.inf and 0 < self.chance < 1):
            message = tr(
                "The prior “a standard deviation above {upper} has chance {chance}” is impossible. "
                "Give a limit above 0 and a chance between 0 and 1."
            )
            raise InputError(message.format(upper=self.upper, chance=self.chance))

    @property
    def rate(self) -> float:
        return -np.log(self.chance) / self.upper

    @property
    def start(self) -> float:
        return min(0.4, 2 / self.rate) / self._unit

    @property
    def _unit(self) -> float:
        return min(1.0, 5 / self.rate)

    def natural(self, free: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return self._unit / self._BEND * np.logaddexp(0, self._BEND * free), self._unit * expit(self._BEND * free)

    def free_density(self, free: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        bent, rate = self._BEND * free, self.rate * self._unit
        soft, slope = np.logaddexp(0, bent), expit(bent)
        return bent - soft * (1 + rate / self._BEND), self._BEND - slope * (self._BEND + rate)


@dataclass(frozen=True)
class SizePrior(SdPrior):
    """For a negative binomial's size: ``SdPrior`` on 1 / sqrt(size)."""

    def natural(self, free: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        sd, slope = super().natural(free)
        return sd**-2, -2 * sd**-3 * slope


@dataclass(frozen=True)
class CorrelationPrior(Prior):
    """The logit of a correlation is normal about zero, with this variance."""

    variance: float = 2.5

    @property
    def start(self) -> float:
        return float(logit(0.05))

    def natural(self, free: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        value = expit(free)
        return value, value * (1 - value)

    def free_density(self, free: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return -0.5 * free**2 / self.variance, -free / self.variance


@dataclass(frozen=True)
class MixingBelief:
    """P(phi < ``below``) = ``chance``, for the spatial share of a BYM2 effect. With a graph it makes a prior."""

    below: float = 0.5
    chance: float = 2 / 3

    def __post_init__(self) -> None:
        if not (0 < self.below < 1 and 0 < self.chance < 1):
            message = tr(
                "The prior “a spatial share below {below} has chance {chance}” is impossible. "
                "Give two numbers between 0 and 1."
            )
            raise InputError(message.format(below=self.below, chance=self.chance))
