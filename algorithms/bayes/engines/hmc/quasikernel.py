"""The quasi-likelihood of all observations together, with its gradient."""

from collections.abc import Callable

import numpy as np
from scipy.special import digamma, gammaln

from ...model.observation import summing
from ...model.quasi import SMALLEST_SPREAD, QuasiLikelihood, VarianceFunction
from .linear import ByPrecision, Linear, column_dots, column_sums


def log_likelihood(family: QuasiLikelihood, rows: np.ndarray, count: int) -> Callable[..., tuple[np.ndarray, Callable]]:
    """As a kernel's ``arguments``. With the symbols of ``model/quasi.py``, the misfit is W d + S and the scale a D0."""
    read, deviance = Linear.of(summing(rows, count).T), _HALF_DEVIANCES[family.variance]
    at_zero = family.variance.half_deviance(family.value, family.variance.link.invert(np.zeros(1)))
    offset = at_zero - deviance(np.zeros(1), family.value)[0]
    constants = ByPrecision(np.stack([family.value, offset, family.weight, family.within, family.count / 2])[..., None])
    halves, repeats = np.unique(family.count / 2, return_counts=True)
    halves, all_halves = halves[:, None], family.count.sum() / 2

    def arguments(linear: np.ndarray, dispersion: np.ndarray) -> tuple[np.ndarray, Callable]:
        value, offset, weight, within, half = constants[linear.dtype]
        typical, spread = dispersion[0], np.maximum(dispersion[1], SMALLEST_SPREAD)
        shape = 1 + spread**-2
        scale, power = shape * typical, shape + half
        misfit, slope = deviance(read.forward(linear), value)
        misfit += offset
        misfit *= weight
        misfit += within
        excess = misfit / scale
        log = np.log1p(excess)
        exact = shape.astype(float)  # differences of ln Gamma need double precision

        def pull(_: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            precision = power / (misfit + scale)
            of_log_scale = column_dots(precision, misfit) - all_halves
            of_shape = repeats @ (digamma(exact + halves) - digamma(exact)) - column_sums(log) + of_log_scale / shape
            of_spread = -2 * of_shape / spread**3 * (dispersion[1] > SMALLEST_SPREAD)
            precision *= slope
            precision *= -weight
            return read.backward(precision), np.array([of_log_scale / typical, of_spread])

        constant = repeats @ (gammaln(exact + halves) - gammaln(exact)) - all_halves * np.log(scale)
        return (constant - column_dots(power, log))[None], pull

    return arguments


# Half the unit deviance less a constant, and its derivative, from the means on the link's scale and the values.


def _binomial(linear: np.ndarray, value: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    odds = np.exp(linear)
    return np.log1p(odds) - value * linear, odds / (1 + odds) - value


def _poisson(linear: np.ndarray, value: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    mean = np.exp(linear)
    return mean - value * linear, mean - value


def _gamma(linear: np.ndarray, value: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    ratio = value * np.exp(-linear)
    return ratio + linear, 1 - ratio


def _constant(linear: np.ndarray, value: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    gap = linear - value
    return gap * gap / 2, gap


_HALF_DEVIANCES = dict(zip(VarianceFunction, (_binomial, _poisson, _gamma, _constant), strict=True))
