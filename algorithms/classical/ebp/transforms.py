"""Scales on which incomes are closer to normal, and the search for the best (Rojas-Perilla et al. 2020)."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum

import numpy as np
from scipy.optimize import minimize_scalar

from ...messages import tr
from .expectations import LARGEST_LOG, NODES, integrated_measures, lognormal_measures, normal_measures
from .scores import NormalScores

POWERS = (-1.0, 2.0)
# Under a negative power the mean may not exist, so incomes stop at this multiple of the survey's highest.
CAP = 10
CURVATURE_STEP = 0.05
# log(1 + x) is several times quicker than log1p. Above this power it moves a simulated income by under 2 in 100,000.
SMALL_POWER = 0.005


class Transform(Enum):
    NONE = "none"
    LOG = "log"
    LOG_SHIFT = "log_shift"
    BOX_COX = "box_cox"
    NORMAL_SCORES = "normal_scores"
    AUTOMATIC = "automatic"  # normal scores, turned back into incomes so that the model matches the survey

    @property
    def is_by_rank(self) -> bool:
        return self in (Transform.NORMAL_SCORES, Transform.AUTOMATIC)

    @property
    def label(self) -> str:
        labels = {"none": tr("None"), "log": tr("Log"), "log_shift": tr("Log-shift"), "box_cox": tr("Box-Cox")}
        labels |= {"normal_scores": tr("Normal scores"), "automatic": tr("Automatic")}
        return labels[self.value]


@dataclass(frozen=True)
class BoxCox:
    """The Box-Cox transformation of (income + shift) / unit, or with no power the income itself.

    The unit is the geometric mean. It changes no prediction, but keeps values near 1, where no digits are lost.
    """

    power: float | None = None
    shift: float = 0.0
    unit: float = 1.0
    cap: float = np.inf  # of the shifted income

    @classmethod
    def of(cls, income: np.ndarray, power: float, shift: float) -> "BoxCox":
        shifted = income + shift
        cap = CAP * float(shifted.max()) if power < 0 else np.inf
        return cls(float(power), float(shift), float(np.exp(np.log(shifted).mean())), cap)

    def apply(self, income: np.ndarray) -> np.ndarray:
        if self.power is None:
            return income
        return _box_cox(np.log((income + self.shift) / self.unit), self.power)

    def invert(self, values: np.ndarray) -> np.ndarray:
        """Turn values into incomes, in place and in their own precision."""
        if self.power is None:
            return values
        if self.power:
            values *= self.power
            np.maximum(values, -1.0 if self.power > 0 else self.power * self.bounds[1], out=values)
            with np.errstate(divide="ignore"):
                if values.dtype == np.float32 and abs(self.power) > SMALL_POWER:
                    np.log(np.add(values, 1, out=values), out=values)
                else:
                    np.log1p(values, out=values)
            values *= 1 / self.power
        if not self.power or 0 < self.power < 0.25:
            np.minimum(values, LARGEST_LOG, out=values)
        np.exp(values, out=values)
        values *= self.unit
        if self.shift:
            values -= self.shift
        return values

    def expected_measures(self, mean: np.ndarray, sd: np.ndarray, line: np.ndarray) -> np.ndarray:
        if self.power is None:
            return normal_measures(mean, sd, line)
        if self.power == 0:
            return lognormal_measures(mean, sd, line, self.shift, self.unit)
        return integrated_measures(self, mean, sd, line, self.apply(line), NODES)

    @property
    def bounds(self) -> tuple[float, float]:
        """Values beyond these all give the lowest, or the highest, income."""
        if not self.power:
            return -np.inf, np.inf
        if self.power > 0:
            return -1 / self.power, np.inf
        return -np.inf, ((self.cap / self.unit) ** self.power - 1) / self.power

    @property
    def textbook(self) -> tuple[float, float]:
        """The offset and factor that lead to the usual form of the transformation, which has no unit."""
        if self.power is None:
            return 0.0, 1.0
        return float(_box_cox(np.log(np.array(self.unit)), self.power)), self.unit**self.power


Scale = BoxCox | NormalScores


def needed_shift(income: np.ndarray) -> float:
    """What makes every income positive."""
    return 0.0 if income.min() > 0 else 1 - float(income.min())


def best_scale(
    transform: Transform,
    income: np.ndarray,
    log_likelihood: Callable[[np.ndarray], float],
    *,
    least_shift: float = 0.0,
    tolerance: float = 1e-5,
) -> BoxCox:
    """The power or shift with the greatest likelihood. Times its unit, every scale's likelihood is comparable."""
    family = _Family(transform, income, log_likelihood, least_shift)
    return family.scale_at(family.best(tolerance))


def likely_scales(
    transform: Transform,
    income: np.ndarray,
    log_likelihood: Callable[[np.ndarray], float],
    rng: np.random.Generator,
    count: int,
) -> list[BoxCox]:
    """Scales around the best, as far from it as the curvature of the likelihood allows."""
    family = _Family(transform, income, log_likelihood)
    best = family.best(CURVATURE_STEP / 50)
    if family.ends is None:
        return [family.scale_at(best)] * count
    middle = np.clip(best, family.ends[0] + CURVATURE_STEP, family.ends[1] - CURVATURE_STEP)
    low, top, high = (family.likelihood_at(middle + step * CURVATURE_STEP) for step in (-1, 0, 1))
    slope, curvature = (high - low) / (2 * CURVATURE_STEP), (2 * top - low - high) / CURVATURE_STEP**2
    # At an end of the range the likelihood need not be curved, and its slope sets the reach.
    sd = max(curvature, slope**2, 1.0) ** -0.5
    return [family.scale_at(place) for place in np.clip(rng.normal(best, sd, count), *family.ends)]


class _Family:
    """A transformation's scales, by a number between ``ends``. Without those, it has only one."""

    def __init__(
        self,
        transform: Transform,
        income: np.ndarray,
        log_likelihood: Callable[[np.ndarray], float],
        least_shift: float = 0.0,
    ) -> None:
        self._transform, self._income, self._log_likelihood = transform, income, log_likelihood
        self._lowest, self._shift = float(income.min()), needed_shift(income)
        self.ends: tuple[float, float] | None = None
        if transform is Transform.LOG_SHIFT:
            # The likelihood changes with the logarithm of the lowest shifted income, not with the shift itself.
            least = self._lowest + self._shift
            self.ends = np.log(least), np.log(least + np.ptp(income) / 2)
        elif self._lowest + least_shift > 0:
            self._shift = least_shift
        if transform is Transform.BOX_COX:
            log_scale = BoxCox.of(income, 0, self._shift)
            self.ends, self._unit, self._logs = POWERS, log_scale.unit, log_scale.apply(income)

    def scale_at(self, place: float) -> BoxCox:
        if self._transform is Transform.LOG_SHIFT:
            return BoxCox.of(self._income, 0, max(np.exp(place) - self._lowest, self._shift))
        return BoxCox() if self._transform is Transform.NONE else BoxCox.of(self._income, place, self._shift)

    def likelihood_at(self, place: float) -> float:
        if self._transform is Transform.BOX_COX:
            return self._log_likelihood(self._unit * _box_cox(self._logs, place))
        scale = self.scale_at(place)
        return self._log_likelihood(scale.unit * scale.apply(self._income))

    def best(self, tolerance: float) -> float:
        if self.ends is None:
            return 0.0
        options = {"xatol": tolerance}
        found = minimize_scalar(lambda x: -self.likelihood_at(x), bounds=self.ends, method="bounded", options=options)
        return float(found.x)


def _box_cox(logs: np.ndarray, power: float) -> np.ndarray:
    return np.expm1(power * logs) / power if power else logs
