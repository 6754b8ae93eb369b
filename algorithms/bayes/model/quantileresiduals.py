"""Residuals of shares, rates and amounts that are standard normal if the model is right.

A mean y of effective size n has the signed root deviance d about mu. With g = link(y) - link(mu), and a normal effect
of variance A on the link's scale, its normal score z has

    1 / z^2 = 1 / d^2 + A / g^2

which is exact for a normal y. For the others, y is first moved by V'(y) / 6n to allow for skewness (Pierce and Schafer
1986). A share or a rate takes only some values, so its score is drawn between those of half an event less and half an
event more (Dunn and Smyth 1996). Without an effect, those two come from the binomial or Poisson distribution itself.
"""

import numpy as np
from scipy.special import betainc, gammainc, gammaincc, ndtr, ndtri

from .quasi import VarianceFunction

_TINY = 1e-12


def quantile_residuals(
    variance: VarianceFunction,
    value: np.ndarray,
    mean: np.ndarray,
    size: np.ndarray,
    uniform: np.ndarray,
    effect_variance: np.ndarray | float = 0.0,
    freedom: np.ndarray | None = None,
) -> np.ndarray:
    """``uniform`` has a random number for each value. With degrees of ``freedom``, the sizes are estimates."""
    link, (least, most) = variance.link, variance.link.bounds

    def score(moved: np.ndarray) -> np.ndarray:
        inside = moved.clip(least + _TINY * mean, most - _TINY)
        squares = np.maximum(2 * size * variance.half_deviance(inside, mean), _TINY)
        if freedom is not None:  # Student's t as a normal score (Wallace 1959)
            squares = (freedom - 0.5) * np.log1p(squares / freedom)
        gap = link.apply(inside) - link.apply(mean)
        found = gap / np.sqrt(np.maximum(gap**2 / squares + effect_variance, _TINY**2))
        return np.where(moved <= least, -np.inf, np.where(moved >= most, np.inf, found))

    if variance is VarianceFunction.CONSTANT:
        return score(value)
    if variance is VarianceFunction.GAMMA:
        return score(value * (1 + 1 / (3 * size)))

    def stepped(events: float) -> np.ndarray:
        moved = value + events / size
        skew = (1 - 2 * moved.clip(0, 1) if variance is VarianceFunction.BINOMIAL else 1) / (6 * size)
        return score(np.where((moved > least) & (moved < most), moved + skew, moved))

    if freedom is None and not np.any(effect_variance):
        low, high = (_score_of_fewer(variance, value * size + more, mean, size) for more in (0, 1))
    else:
        low, high = stepped(-0.5), stepped(0.5)
    # The lower tail keeps its digits, so scores above 0 are mirrored.
    side = np.where(low > -high, -1, 1)
    chance = ndtr(side * low) * (1 - uniform) + ndtr(side * high) * uniform
    return np.asarray(side * ndtri(chance.clip(1e-300, 1 - _TINY)))


def _score_of_fewer(variance: VarianceFunction, events: np.ndarray, mean: np.ndarray, size: np.ndarray) -> np.ndarray:
    """The normal score of the chance of fewer events than these, which need not be whole."""
    events = np.maximum(events, _TINY**2)
    if variance is VarianceFunction.BINOMIAL:
        others = np.maximum(size + 1 - events, _TINY**2)
        fewer, rest = betainc(others, events, 1 - mean), betainc(events, others, mean)
    else:
        fewer, rest = gammaincc(events, mean * size), gammainc(events, mean * size)
    return np.where(fewer < rest, ndtri(fewer), -ndtri(rest))
