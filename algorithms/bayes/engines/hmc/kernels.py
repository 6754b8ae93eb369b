"""Each family's log density, less constants, in the form that the engine differentiates.

A kernel turns the rows' means on the link scale, and the dispersion, into the arguments of its ``Summands``. It also
returns the function that carries a gradient in those arguments back to the rows and the dispersion. Both keep the
precision, single or double, that they are given.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import singledispatch

import numpy as np

from ....links import Link
from ...model.likelihoods import (
    BetaBinomial,
    Binomial,
    Distribution,
    Gaussian,
    KnownVariance,
    NegativeBinomial,
    Poisson,
)
from ...model.observation import summing
from ...model.quasi import QuasiLikelihood
from .linear import ByPrecision, Linear, column_dots, column_sums
from .quasikernel import log_likelihood
from .summands import Rising, Summands, multiples

Pull = Callable[[np.ndarray], tuple[np.ndarray, np.ndarray | float]]

SMALLEST_VARIANCE = 1e-12  # on the link's scale; below it, rounding would outweigh the data
# Beyond it a family has no extra variance left, and differences of ln Gamma are rounding noise that looks like a peak.
LARGEST_SHAPE = 1e9


@dataclass(frozen=True)
class Kernel:
    link: Link
    argument_count: int
    multiples: list[Summands]
    arguments: Callable[[np.ndarray, np.ndarray], tuple[np.ndarray, Pull]]
    rising: Rising | None = None


@singledispatch
def kernel_of(family: Distribution, rows: np.ndarray, count: int) -> Kernel:
    """For a family whose observations read ``rows``, out of ``count``. A new family registers its own."""
    raise TypeError(f"the built-in engine has no kernel for {type(family).__name__}")


@kernel_of.register
def _known_variance(family: KnownVariance, rows: np.ndarray, count: int) -> Kernel:
    centre, summands = _squares(family.value, 1 / np.maximum(family.variance, SMALLEST_VARIANCE), rows, count)

    def arguments(linear: np.ndarray, _: np.ndarray) -> tuple[np.ndarray, Pull]:
        gap = linear - centre[linear.dtype]
        stacked = np.concatenate([gap * gap, gap, np.ones_like(gap[:1])])
        return stacked, lambda g: (2 * g[:count] * gap + g[count:-1], 0.0)

    return Kernel(family.link, 2 * count + 1, summands, arguments)


@kernel_of.register
def _gaussian(family: Gaussian, rows: np.ndarray, count: int) -> Kernel:
    centre, summands = _squares(family.value, family.count, rows, count)

    def arguments(linear: np.ndarray, tau: np.ndarray) -> tuple[np.ndarray, Pull]:
        gap = linear - centre[linear.dtype]
        scaled = np.concatenate([gap * gap, gap, np.ones_like(gap[:1])]) / tau**2

        def pull(g: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            return (2 * g[:count] * gap + g[count:-2]) / tau**2, (g[-1] - 2 * column_sums(g[:-1] * scaled)) / tau

        return np.concatenate([scaled, np.log(tau)]), pull

    return Kernel(Link.IDENTITY, 2 * count + 2, summands + multiples(np.full_like(rows, 2 * count + 1), -1), arguments)


def _squares(value: np.ndarray, weight: np.ndarray, rows: np.ndarray, count: int) -> tuple[ByPrecision, list[Summands]]:
    """-weight (value - mean)^2 / 2, as multiples of gap^2, gap and 1. The gap is from the row's own average."""
    centre = np.bincount(rows, weight * value, count) / np.maximum(np.bincount(rows, weight, count), 1e-300)
    own = value - centre[rows]
    constant = multiples(np.full_like(rows, 2 * count), -weight * own**2 / 2)
    summands = multiples(rows, -weight / 2) + multiples(count + rows, weight * own) + constant
    return ByPrecision(centre[:, None]), summands


@kernel_of.register
def _binomial(family: Binomial, rows: np.ndarray, count: int) -> Kernel:
    def arguments(linear: np.ndarray, _: np.ndarray) -> tuple[np.ndarray, Pull]:
        odds = np.exp(linear)
        return np.concatenate([linear, np.log1p(odds)]), lambda g: (g[:count] + g[count:] * (odds / (1 + odds)), 0.0)

    summands = multiples(rows, family.events) + multiples(count + rows, -family.trials)
    return Kernel(Link.LOGIT, 2 * count, summands, arguments)


@kernel_of.register
def _poisson(family: Poisson, rows: np.ndarray, count: int) -> Kernel:
    def arguments(linear: np.ndarray, _: np.ndarray) -> tuple[np.ndarray, Pull]:
        mean = np.exp(linear)
        return np.concatenate([linear, mean]), lambda g: (g[:count] + g[count:] * mean, 0.0)

    summands = multiples(rows, family.events) + multiples(count + rows, -family.exposure)
    return Kernel(Link.LOG, 2 * count, summands, arguments)


@kernel_of.register
def _beta_binomial(family: BetaBinomial, rows: np.ndarray, count: int) -> Kernel:
    def arguments(linear: np.ndarray, rho: np.ndarray) -> tuple[np.ndarray, Pull]:
        rho, matters = np.maximum(rho, 1 / LARGEST_SHAPE), rho > 1 / LARGEST_SHAPE
        shapes = np.empty((2 * count + 1, linear.shape[1]), linear.dtype)
        yes, no, total = shapes[:count], shapes[count:-1], shapes[-1:]
        total[:] = 1 / rho - 1
        odds = np.exp(linear)
        rest = 1 / (1 + odds)
        np.multiply(rest, total, out=no)
        np.multiply(odds, no, out=yes)

        def pull(g: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            of_rows = g[:count] - g[count:-1]
            of_rows *= yes
            of_rows *= rest
            return of_rows, column_sums(g * shapes) * matters / (rho * (rho - 1))

        return shapes, pull

    places = rows, count + rows, np.full_like(rows, 2 * count)
    rising = Rising(places, (family.events, family.trials - family.events, family.trials), (1, 1, -1))
    return Kernel(Link.LOGIT, 2 * count + 1, [], arguments, rising)


@kernel_of.register
def _negative_binomial(family: NegativeBinomial, rows: np.ndarray, count: int) -> Kernel:
    pairs, pair = np.unique(rows + 1j * family.exposure, return_inverse=True)
    spread = Linear.of(summing(pairs.real.astype(np.intp), count, pairs.imag).T)
    first, second = count + len(pairs), count + 2 * len(pairs)

    def arguments(linear: np.ndarray, size: np.ndarray) -> tuple[np.ndarray, Pull]:
        size, matters = np.minimum(size, LARGEST_SHAPE), size < LARGEST_SHAPE
        ratio = np.exp(linear) / size
        excess = spread.forward(ratio)
        log = np.log1p(excess)

        def pull(g: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            of_rows = g[:count] + ratio * spread.backward((g[count:first] + g[first:second] * size) / (1 + excess))
            return of_rows, (g[-1] + column_dots(g[first:second], log) - column_sums(of_rows) / size) * matters

        return np.concatenate([linear - np.log(size), log, log * size, size]), pull

    summands = multiples(rows, family.events) + multiples(count + pair, -family.events) + multiples(first + pair, -1)
    return Kernel(Link.LOG, second + 1, summands, arguments, Rising([np.full_like(rows, second)], [family.events], [1]))


@kernel_of.register
def _quasi(family: QuasiLikelihood, rows: np.ndarray, count: int) -> Kernel:
    """Its one argument is the log likelihood itself."""
    return Kernel(family.variance.link, 1, multiples(np.zeros(1), 1.0), log_likelihood(family, rows, count))
