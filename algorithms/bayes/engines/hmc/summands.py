"""Log likelihoods as weighted sums of a few elementary functions, each distinct one evaluated once."""

from collections.abc import Callable, Sequence
from copy import copy
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...model.likelihoods import Mixture
from ...model.observation import summing
from .fractions import Fractions
from .linear import ByPrecision, Linear, column_sums

# Values and derivatives. Either is meaningless unless it is asked for, and the argument may be overwritten.
Function = Callable[[np.ndarray, bool, bool], tuple[np.ndarray, np.ndarray]]

STIRLING_FROM = 3  # two terms of the series are within 4e-6 from here on
AT_ONCE = 24_000  # numbers, so that they stay in the processor's cache


@dataclass(frozen=True, eq=False)
class Summands:
    """Observation i gains the sum over t of ``weights[i, t] * function(arguments[argument[t]] + offset[t])``."""

    function: Function
    argument: np.ndarray
    offset: np.ndarray
    weights: sparse.csr_matrix

    @classmethod
    def distinct(
        cls, function: Function, count: int, observation: np.ndarray, shifted: np.ndarray, weight: np.ndarray
    ) -> "Summands":
        """From an entry per use. ``shifted`` is complex, argument + offset i, so that pairs sort as one."""
        pairs, term = np.unique(shifted, return_inverse=True)
        weights = sparse.csr_matrix((weight, (observation, term)), (count, len(pairs)))
        return cls(function, pairs.real.astype(np.intp), pairs.imag[:, None].copy(), weights)

    def at(
        self, arguments: np.ndarray, with_values: bool, with_slopes: bool, terms: slice = slice(None)
    ) -> tuple[np.ndarray, np.ndarray]:
        shifted = arguments.take(self.argument[terms], axis=0)
        shifted += self.offset[terms]
        return self.function(shifted, with_values, with_slopes)


def multiples(argument: np.ndarray, weight: np.ndarray | float) -> list[Summands]:
    """Each observation gains its weight times its argument."""
    count = len(argument)
    return [Summands.distinct(_same, count, np.arange(count), argument + 0j, weight * np.ones(count))]


@dataclass(frozen=True, eq=False)
class Rising:
    """Each observation gains sign x [ln Gamma(argument + steps) - ln Gamma(argument)], for each such triple."""

    arguments: Sequence[np.ndarray]
    steps: Sequence[np.ndarray]
    signs: Sequence[float]

    def _stacked(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        return np.concatenate(self.arguments), np.concatenate(self.steps), np.repeat(self.signs, len(self.steps[0]))

    def summands(self) -> list[Summands]:
        count = len(self.steps[0])
        argument, step, sign = self._stacked()
        used = np.flatnonzero(step > 0)
        observation, weight = np.tile(used % count, 2), np.r_[sign[used], -sign[used]]
        shifted = np.r_[argument[used] + 1j * step[used], argument[used]]
        is_low = shifted.imag < STIRLING_FROM
        return [
            Summands.distinct(function, count, observation[own], shifted[own], weight[own])
            for function, own in ((_stirling, ~is_low), (_lifted_stirling, is_low))
        ]

    def fractions(self, typical: np.ndarray) -> Fractions | None:
        return Fractions.fitted(*self._stacked(), typical)


def _same(x: np.ndarray, with_values: bool, with_slopes: bool) -> tuple[np.ndarray, np.ndarray]:
    return x, np.ones_like(x)


def _stirling(x: np.ndarray, with_values: bool, with_slopes: bool) -> tuple[np.ndarray, np.ndarray]:
    """ln Gamma(x) + x, less a constant. In the differences of ``Rising``, the x leaves only another constant.

    The slope is that of ln Gamma. All is in place, because this is where unit-level models spend their time.
    """
    log, inverse = np.log(x), 1 / x
    slope = inverse
    if with_slopes:
        slope = inverse * (-1 / 12)
        slope -= 0.5
        slope *= inverse
        slope += log
    if with_values:
        series = inverse * inverse
        series *= -1 / 360
        series += 1 / 12
        series *= inverse
        x -= 0.5
        x *= log
        x += series
    return x, slope


def _lifted_stirling(x: np.ndarray, with_values: bool, with_slopes: bool) -> tuple[np.ndarray, np.ndarray]:
    """The same for any positive x, by Gamma(x + 3) = x (x + 1) (x + 2) Gamma(x)."""
    middle = x + 1
    outer = x * (x + 2)
    values, slope = _stirling(x + STIRLING_FROM, with_values, with_slopes)
    if with_slopes:
        slope -= 1 / middle + 2 * middle / outer
    if with_values:
        outer *= middle
        values -= np.log(outer, out=outer)
    return values, slope


class Total:
    """The sum over independent observations."""

    def __init__(self, linear: Sequence[Summands], rising: Rising | None, argument_count: int) -> None:
        def weights(summands: Summands) -> np.ndarray:
            return np.asarray(summands.weights.sum(axis=0)).ravel()

        multiples = np.zeros(argument_count)
        for each in linear:
            multiples += np.bincount(each.argument, weights(each), argument_count)
        self._multiples = ByPrecision(multiples[:, None])
        self._has_multiples = bool(linear)
        self._rising = rising
        self._fractions: Fractions | None = None
        self._curved = [
            (each, weights(each), Linear.of(summing(each.argument, argument_count, weights(each))))
            for each in (rising.summands() if rising else ())
        ]

    def near(self, typical: np.ndarray) -> "Total":
        """The same, but its gradient in single precision is quick, and right only near these arguments."""
        near = copy(self)
        near._fractions = self._rising.fractions(typical) if self._rising else None
        return near

    def __call__(self, arguments: np.ndarray, with_value: bool, with_gradient: bool) -> tuple[np.ndarray, np.ndarray]:
        """The value for each chain, and its gradient in the arguments. Either is meaningless unless asked for."""
        value = self._value(arguments) if with_value else np.zeros(1)
        return value, self._gradient(arguments) if with_gradient else arguments

    def _value(self, arguments: np.ndarray) -> np.ndarray:
        value = np.dot(self._multiples[arguments.dtype][:, 0], arguments)
        length = AT_ONCE // arguments.shape[1] + 1
        for summands, weights, _ in self._curved:
            for start in range(0, len(weights), length):
                terms = slice(start, start + length)
                value += np.dot(weights[terms], summands.at(arguments, True, False, terms)[0])
        return value

    def _gradient(self, arguments: np.ndarray) -> np.ndarray:
        gradient = self._multiples[arguments.dtype]
        if self._fractions and arguments.dtype == np.float32:
            return gradient + self._fractions(arguments) if self._has_multiples else self._fractions(arguments)
        # Differences of digamma functions need double precision.
        for summands, _, gather in self._curved:
            gradient = gradient + gather.forward(summands.at(arguments.astype(float, copy=False), False, True)[1])
        return gradient.astype(arguments.dtype, copy=False)


class MixedTotal:
    """The sum over clusters of the log of a weighted sum over their candidate places."""

    def __init__(
        self, linear: Sequence[Summands], rising: Rising | None, argument_count: int, mixture: Mixture
    ) -> None:
        summands = [*linear, *(rising.summands() if rising else ())]
        order = np.argsort(mixture.cluster, kind="stable")
        by_candidate = summing(mixture.candidate)[order]
        self._summands = summands
        self._weights = Linear.of(by_candidate @ sparse.hstack([each.weights for each in summands]))
        self._gather = Linear.of(summing(np.concatenate([each.argument for each in summands]), argument_count))
        self._log_weight = np.log(mixture.weight[order])[:, None]
        self._cluster = mixture.cluster[order]
        self._by_cluster = Linear.of(summing(self._cluster))
        # Each cluster's n-th candidate (or its last), so that a maximum takes whole rows at a time.
        counts = np.bincount(self._cluster)
        self._nth = np.cumsum(counts) - counts + np.minimum(np.arange(counts.max())[:, None], counts - 1)

    def near(self, typical: np.ndarray) -> "MixedTotal":
        return self

    def __call__(self, arguments: np.ndarray, with_value: bool, with_gradient: bool) -> tuple[np.ndarray, np.ndarray]:
        exact = arguments.astype(float, copy=False)
        values, slopes = zip(*(each.at(exact, True, with_gradient) for each in self._summands), strict=True)
        logs = self._weights.forward(np.vstack(values)) + self._log_weight
        highest = logs[self._nth[0]]
        for candidates in self._nth[1:]:
            np.maximum(highest, logs[candidates], out=highest)
        logs -= highest[self._cluster]
        shares = np.exp(logs, out=logs)
        totals = self._by_cluster.forward(shares)
        value = column_sums(highest + np.log(totals))
        if not with_gradient:
            return value, arguments
        shares = shares / totals[self._cluster]
        gradient = self._gather.forward(self._weights.backward(shares) * np.vstack(slopes))
        return value, gradient.astype(arguments.dtype, copy=False)
