"""The penalised-complexity prior of BYM2's spatial share phi (Riebler et al. 2016)."""

import numpy as np
from scipy.interpolate import CubicSpline
from scipy.optimize import brentq
from scipy.special import expit, exprel, logit

from .priors import MixingBelief, Prior


class MixingPrior(Prior):
    """Density proportional to exp(-``rate`` d) d' on (0, 1), where d(phi)^2 = sum ``counts`` (phi h - ln(1 + phi h)).

    ``excess`` holds h: the non-zero eigenvalues of the structured covariance, less one. For a large graph
    ``excess`` and ``counts`` are a quadrature rule for that sum.
    """

    _KNOTS = np.linspace(-20, 20, 401)

    def __init__(self, belief: MixingBelief, excess: np.ndarray, counts: np.ndarray) -> None:
        self.excess, self.counts = excess, counts
        below, whole = self.distance(np.array([belief.below, 1.0]))[0]
        self.rate = _tilt(below / whole, belief.chance) / whole
        phi = expit(self._KNOTS)
        distance, slope = self.distance(phi)
        spline = CubicSpline(self._KNOTS, np.log(slope * phi * expit(-self._KNOTS)) - self.rate * distance)
        # A cubic from each knot, between two straight lines that continue the ends.
        ends = self._KNOTS[[0, -1]]
        lines = np.vstack([np.zeros((2, 2)), spline(ends, 1), spline(ends)])
        self._pieces = np.vstack([np.c_[lines[:, 0], spline.c, lines[:, 1]], np.r_[ends[0], self._KNOTS]])

    def distance(self, phi: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """d and its derivative."""
        x = phi[:, None] * self.excess
        gap = np.where(abs(x) < 1e-4, x**2 * (0.5 - x / 3), x - np.log1p(x))
        distance = np.sqrt(gap @ self.counts)
        return distance, (x / (1 + x)) @ (self.excess * self.counts) / (2 * distance)

    @property
    def start(self) -> float:
        return float(logit(0.5))

    def natural(self, free: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        value = expit(free)
        return value, value * (1 - value)

    def free_density(self, free: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        cubic, square, linear, constant, knot = self._pieces.take(self._KNOTS.searchsorted(free), axis=1)
        gap = free - knot
        top = cubic * gap
        bend = (top + square) * gap
        rise = bend + linear
        return rise * gap + constant, rise + bend + top * gap


def _tilt(cut: float, chance: float) -> float:
    """The rate of an exponential, cut to (0, 1), that lies below ``cut`` with this chance. It may be negative."""
    if chance < cut:
        return -_tilt(1 - cut, 1 - chance)
    highest = 1 - np.log1p(-chance) / cut
    return brentq(lambda rate: cut * exprel(-rate * cut) / exprel(-rate) - chance, 0, highest)
