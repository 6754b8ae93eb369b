"""M-quantile regressions with Huber's influence function, for amounts and for 0/1 outcomes."""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np
from scipy.special import expit, logit

from ...messages import InputError, some_of, tr
from ...work import SILENT, Progress

HUBER = 1.345
NORMAL_MAD = 0.6745
NUMBERS_PER_BATCH = 200_000
EXTREME_ORDER = 0.006
# Changes of the fitted values, in residual scales or logits.
CONVERGED, SETTLED, CONVERGED_ROUGHLY = 1e-8, 1e-4, 2e-3
MOST_STEPS, MOST_ROUGH_STEPS = 1000, 30


@dataclass(frozen=True, eq=False)
class AreaFits:
    """Coefficients are those of the regression's ``basis``."""

    curve: np.ndarray  # a row for each order of the grid
    order: np.ndarray  # of each area; one half where it has no sample
    coefficients: np.ndarray  # a row for each area
    residual: np.ndarray  # of each row, from its own area's fit


class AmountRegression:
    """The sample's predictors, areas and weights, ready to fit any outcome."""

    GRID: ClassVar = np.sort(np.append(0.006 + 0.045 * np.arange(22), [0.01, 0.02, 0.5, 0.96, 0.98, 0.994]))

    def __init__(
        self, predictors: np.ndarray, names: tuple[str, ...], area: np.ndarray, count: int, weight: np.ndarray | None
    ) -> None:
        self.names, self.area, self.count = ("intercept", *names), area, count
        self.weight = np.ones(len(area)) if weight is None else weight / weight.mean()
        self.is_weighted = weight is not None
        self.rows = np.bincount(area, minlength=count)
        columns = np.column_stack([np.ones(len(area)), predictors])
        # Columns of mean square 1 at right angles, so that no predictor's unit matters.
        self.restore = np.linalg.inv(np.linalg.qr(columns, mode="r")) * np.sqrt(len(area))
        self.basis = columns @ self.restore

    def on_basis(self, predictors: np.ndarray) -> np.ndarray:
        return self.restore[0] + predictors @ self.restore[1:]

    def response(self, linear: np.ndarray) -> np.ndarray:
        return linear

    def area_mean(self, values: np.ndarray, default: float = 0.0) -> np.ndarray:
        total = np.bincount(self.area, self.weight, self.count)
        sums = np.bincount(self.area, self.weight * values, self.count)
        return np.where(self.rows > 0, sums / np.where(self.rows > 0, total, 1), default)

    def fit_areas(self, outcome: np.ndarray, progress: Progress = SILENT, near: np.ndarray | None = None) -> AreaFits:
        """Fit each area at the mean order of its rows.

        ``near`` is the curve of like data. The fit then starts there, stops early and interpolates the areas:
        enough for a bootstrap's replicate.
        """
        start = np.tile(self._start(outcome), (len(self.GRID), 1)) if near is None else near
        curve = self.fit(outcome, self.GRID, start, progress.part(0, 0.3), rough=near is not None)
        order = self.area_mean(self._unit_orders(outcome, curve), 0.5).clip(EXTREME_ORDER, 1 - EXTREME_ORDER)
        distinct, place = np.unique(order, return_inverse=True)
        found = _along(curve, logit(self.GRID), logit(distinct))
        if near is None:
            found = self.fit(outcome, distinct, found, progress.part(0.3, 1))
        fitted = self.response(np.sum(self.basis * found[place[self.area]], axis=1))
        return AreaFits(curve, order, found[place], outcome - fitted)

    def fit(
        self,
        outcome: np.ndarray,
        orders: np.ndarray,
        start: np.ndarray | None = None,
        progress: Progress = SILENT,
        *,
        rough: bool = False,
    ) -> np.ndarray:
        """A row of coefficients for each order, by iteratively reweighted least squares."""
        found = np.tile(self._start(outcome), (len(orders), 1)) if start is None else start.copy()
        per_batch, ridge = max(1, NUMBERS_PER_BATCH // len(outcome)), 1e-10 * np.eye(len(self.names))
        for first in range(0, len(orders), per_batch):
            moving = np.arange(first, min(first + per_batch, len(orders)))
            for _ in range(MOST_ROUGH_STEPS if rough else MOST_STEPS):
                progress(first / len(orders))
                pull, stiffness, scale = self.terms(outcome, found[moving] @ self.basis.T, orders[moving, None])
                normal = (self.basis.T * stiffness[:, None, :]) @ self.basis + ridge
                step = np.linalg.solve(normal, (pull @ self.basis)[:, :, None])[:, :, 0]
                found[moving] += step
                change = np.linalg.norm(step, axis=1) / scale
                moving = moving[change > (CONVERGED_ROUGHLY if rough else CONVERGED)]
                if not len(moving):
                    break
            if not rough and not change.max() < SETTLED:
                raise self._unsettled(step[change.argmax()])
        return found

    def terms(
        self, outcome: np.ndarray, linear: np.ndarray, order: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Each row's part in the estimating equation and in its slope, for each order; and the residuals' scale."""
        residual = outcome - linear
        size = np.abs(residual)
        below, above = (len(outcome) - 1) // 2, len(outcome) // 2
        parted = np.partition(size, above, axis=1)
        scale = (parted[:, : below + 1].max(axis=1) + parted[:, above]) / (2 * NORMAL_MAD)
        if not scale.min() > 1e-9 * size.max():
            message = tr(
                "The predictors give the outcome exactly in over half of the rows, so the M-quantiles have no scale. "
                "Check that the outcome is an amount that varies, and that no predictor repeats it."
            )
            raise InputError(message)
        bound = HUBER * scale[:, None]
        weight = bound / np.maximum(size, bound) * np.where(residual > 0, order, 1 - order) * self.weight
        return weight * residual, weight, scale

    def _start(self, outcome: np.ndarray) -> np.ndarray:
        return outcome @ self.basis / len(outcome)

    def _unsettled(self, step: np.ndarray) -> InputError:
        effect = np.abs(self.restore @ step)[1:] * np.linalg.norm(np.linalg.inv(self.restore)[1:, 1:], axis=0)
        message = tr(
            "The M-quantile fit did not converge, especially for: {names}. With a 0/1 outcome this happens when a "
            "predictor or a category predicts the outcome exactly. Leave it out, or merge the category with another."
        )
        names = np.array(self.names[1:])[effect >= effect.max(initial=0) / 2]
        return InputError(message.format(names=some_of(names) or self.names[0]))

    def _unit_orders(self, outcome: np.ndarray, curve: np.ndarray) -> np.ndarray:
        """The order whose fit passes through each row; the nearest one for a row beyond them all."""
        residual, rows = outcome[:, None] - self.basis @ curve.T, np.arange(len(outcome))
        under = np.where(residual > 0, residual, np.inf).argmin(axis=1)
        over = np.where(residual <= 0, residual, -np.inf).argmax(axis=1)
        rise, fall = residual[rows, under], residual[rows, over]
        crosses = (rise > 0) & (fall <= 0)
        between = self.GRID[under] + (self.GRID[over] - self.GRID[under]) * rise / np.where(crosses, rise - fall, 1)
        return np.where(crosses, between, self.GRID[np.abs(residual).argmin(axis=1)])


class BinaryRegression(AmountRegression):
    GRID: ClassVar = np.arange(2, 19) / 20

    def response(self, linear: np.ndarray) -> np.ndarray:
        return expit(linear)

    def terms(
        self, outcome: np.ndarray, linear: np.ndarray, order: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        chance = expit(linear)
        variance = chance * (1 - chance)
        bound = HUBER * np.sqrt(variance)
        weight = np.minimum(chance, bound) + np.minimum(1 - chance, bound)
        weight *= np.where(outcome > 0, order, 1 - order) * self.weight
        return weight * (outcome - chance), 2 * weight * variance, np.ones(len(linear))

    def _start(self, outcome: np.ndarray) -> np.ndarray:
        return np.zeros(len(self.names))

    def _unit_orders(self, outcome: np.ndarray, curve: np.ndarray) -> np.ndarray:
        linear, rows = self.basis @ curve.T, np.arange(len(outcome))
        target = (outcome + expit(linear[:, len(self.GRID) // 2])) / 2
        gap = logit(target.clip(1e-15, 1 - 1e-15))[:, None] - linear
        nearest = np.abs(gap).argmin(axis=1)
        own = gap[rows, nearest]
        wanted = nearest + np.where(own > 0, 1, -1)
        other = wanted.clip(0, len(self.GRID) - 1)
        drop = own - gap[rows, other]
        through = self.GRID[nearest] + (self.GRID[other] - self.GRID[nearest]) * own / np.where(drop == 0, 1, drop)
        end = 0.05 + 0.05 / len(outcome)
        return np.where(wanted == other, through.clip(0, 1), np.where(own > 0, 1 - end, end))


def _along(curve: np.ndarray, known: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """The curve's rows, interpolated; beyond its ends, extended."""
    right = np.searchsorted(known, wanted).clip(1, len(known) - 1)
    share = (wanted - known[right - 1]) / (known[right] - known[right - 1])
    return curve[right - 1] + share[:, None] * (curve[right] - curve[right - 1])
