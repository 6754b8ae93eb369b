"""Calibration and trimming of weights (Deville and Särndal 1992).

Given weights d, columns x and their totals T, it finds w = d F(x'l) whose totals are T, by Newton's method:

    l += (sum of d F'(x'l) x x')^-1 (T - sum of w x)
"""

from dataclasses import dataclass
from enum import Enum

import numpy as np
from scipy import sparse
from scipy.special import expit

from ..arithmetic import ROUNDING
from ..messages import InputError, tr
from ..naming import parameter
from ..work import Progress
from .calibrated import pseudo_inverse

MOST_STEPS, MOST_HALVINGS = 100, 40
LEAST_SLOPE = 1e-6  # so that a category whose factors are all at a bound can leave it again
GOOD_STEP = 0.25  # while a step cuts the misfit to this share, the last inverse will do for the next


class CalibrationMethod(Enum):
    RAKING = "raking"
    LINEAR = "linear"
    LOGIT = "logit"
    TRUNCATED = "truncated"


@dataclass(frozen=True)
class FactorFunction:
    """The function F. The bounds are on the factors w/d."""

    method: CalibrationMethod = CalibrationMethod.RAKING
    lower: float | None = None
    upper: float | None = None

    def __post_init__(self) -> None:
        names = {"lower": parameter("LOWER_BOUND"), "upper": parameter("UPPER_BOUND"), "method": parameter("METHOD")}
        if self.method in (CalibrationMethod.RAKING, CalibrationMethod.LINEAR):
            if self.lower is not None or self.upper is not None:
                text = tr("For bounds on the factors, choose logit or truncated as {method}. Or leave them empty.")
                raise InputError(text.format(**names))
        elif self.lower is None or self.upper is None or not 0 <= self.lower < 1 < self.upper:
            text = tr("This method needs {lower} below 1 and {upper} above 1, such as 0.5 and 2.")
            raise InputError(text.format(**names))

    @property
    def bounds(self) -> tuple[float, float]:
        if self.lower is None or self.upper is None:
            return 0 if self.method is CalibrationMethod.RAKING else -np.inf, np.inf
        return self.lower, self.upper

    def factor(self, linear: np.ndarray) -> np.ndarray:
        low, high = self.bounds
        if self.method is CalibrationMethod.RAKING:
            return np.exp(np.minimum(linear, 100))
        if self.method is CalibrationMethod.LOGIT:
            steepness = (high - low) / ((high - 1) * (1 - low))
            return low + (high - low) * expit(steepness * linear + np.log((1 - low) / (high - 1)))
        return np.clip(1 + linear, low, high)

    def slope(self, factor: np.ndarray) -> np.ndarray:
        """F', where F has this value."""
        low, high = self.bounds
        if self.method is CalibrationMethod.RAKING:
            return factor
        if self.method is CalibrationMethod.LOGIT:
            return np.maximum((factor - low) * (high - factor) / ((high - 1) * (1 - low)), LEAST_SLOPE)
        return np.where((factor > low) & (factor < high), 1.0, LEAST_SLOPE)


@dataclass(frozen=True, eq=False)
class CalibrationSolution:
    multipliers: np.ndarray
    inverse: np.ndarray | None
    factor: np.ndarray
    misfit: np.ndarray  # of each total, as a share of its size
    size: np.ndarray

    @property
    def is_met(self) -> bool:
        return bool(np.abs(self.misfit).max() < ROUNDING)


def inverse_of(columns: sparse.csr_matrix, weight: np.ndarray) -> np.ndarray:
    """Of the columns' weighted cross-products."""
    return pseudo_inverse((columns.T @ (sparse.diags(weight) @ columns)).toarray())


def solve(
    columns: sparse.csr_matrix,
    weight: np.ndarray,
    totals: np.ndarray,
    function: FactorFunction,
    progress: Progress,
    start: CalibrationSolution | None = None,
) -> CalibrationSolution:
    """The factors that meet the totals, or the last that were tried. A replicate starts from the full sample's."""
    across = columns.T
    size = start.size if start else np.abs(totals) + abs(across) @ np.abs(weight)
    multipliers, inverse = (start.multipliers, start.inverse) if start else (np.zeros(len(totals)), None)
    factor = function.factor(columns @ multipliers)
    gap = totals - across @ (weight * factor)
    for _ in range(MOST_STEPS):
        progress(0)
        misfit, is_fresh = np.abs(gap / size).max(), inverse is None
        if misfit < ROUNDING:
            break
        if inverse is None:
            inverse = inverse_of(columns, weight * function.slope(factor))
        step, before = inverse @ gap, gap
        for _ in range(MOST_HALVINGS):
            factor = function.factor(columns @ (multipliers + step))
            gap = totals - across @ (weight * factor)
            if step @ gap >= -abs(step @ before) / 2:  # it has not gone far past the best point on its line
                break
            step = step / 2
        multipliers = multipliers + step
        if is_fresh and np.abs((gap - before) / size).max() < ROUNDING * misfit:
            break
        if np.abs(gap / size).max() > GOOD_STEP * misfit:
            inverse = None
    return CalibrationSolution(multipliers, inverse, factor, gap / size, size)


def trimmed(weight: np.ndarray, lower: float | None, upper: float | None) -> np.ndarray:
    """Clipped, with the net loss shared equally among the rows never clipped, until none is outside. Zeros stay."""
    low, high = lower or 0.0, np.inf if upper is None else upper
    own = weight[weight > 0]
    if not low <= own.mean() <= high:
        text = tr("The weights average {mean:.6g}, and trimming keeps that. Set {lower} below it and {upper} above it.")
        raise InputError(text.format(mean=own.mean(), lower=parameter("TRIM_LOWER"), upper=parameter("TRIM_UPPER")))
    free = np.ones(len(own), dtype=bool)
    while (outside := (own < low) | (own > high)).any():
        clipped = np.clip(own, low, high)
        loss, own, free = (own - clipped).sum(), clipped, free & ~outside
        takers = free if free.any() else own < high if loss > 0 else own > low
        own[takers] += loss / max(takers.sum(), 1)
    result = weight.copy()
    result[weight > 0] = own
    return result
