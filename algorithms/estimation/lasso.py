"""The weighted lasso (Tibshirani 1996), with its penalty chosen by cross-validation.

With weights that add up to 1, and columns of weighted variance 1, it minimises

    sum of w (y - a - x'b)^2 / 2 + penalty * sum of |b|

Given the signs of b, that is a linear system. So the search moves from one pattern of signs to the next (Lee, Battle,
Raina and Ng 2007), starting at the solution for the last penalty. It is exact, and needs no compiled loop.
"""

from dataclasses import dataclass

import numpy as np

from ..work import SILENT, Progress

FOLDS = 10
PENALTIES = 40
# The lowest penalty over the highest; and the same where the columns could fit the rows exactly.
LOWEST, LOWEST_IF_WIDE = 1e-3, 2e-2
RIDGE = 1e-10  # lets a column enter that follows exactly from others, one of which then leaves
ROUNDING = 1e-9


class _Standardised:
    """The cross-products of some rows. A column that is constant among them never enters."""

    def __init__(self, columns: np.ndarray, outcome: np.ndarray, weight: np.ndarray) -> None:
        share = weight / weight.sum()
        self._centre, self._mean = share @ columns, share @ outcome
        centred = columns - self._centre
        self._sd = np.where(np.ptp(columns, axis=0) > 0, np.sqrt(share @ centred**2), np.inf)
        scaled = centred * (np.sqrt(share)[:, None] / self._sd)
        self._gram = scaled.T @ scaled + RIDGE * np.eye(columns.shape[1])
        self.cross = (np.sqrt(share) * (outcome - self._mean)) @ scaled

    def path(self, penalties: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The intercept and the slopes for each penalty, in the columns' own units."""
        slopes = np.zeros((len(penalties), len(self.cross)))
        for place, penalty in enumerate(penalties):
            slopes[place] = self._solve(penalty, slopes[max(place - 1, 0)].copy())
        slopes /= self._sd
        return self._mean - slopes @ self._centre, slopes

    def _solve(self, penalty: float, slopes: np.ndarray) -> np.ndarray:
        signs = np.sign(slopes)
        for _ in range(20 * len(slopes)):  # rounding could make it cycle
            active = np.flatnonzero(signs)
            target = np.linalg.solve(self._gram[np.ix_(active, active)], self.cross[active] - penalty * signs[active])
            crossing = target * signs[active] < 0
            if crossing.any():
                start = slopes[active]
                reach = start[crossing] / (start - target)[crossing]
                slopes[active] = start + reach.min() * (target - start)
                leaving = active[crossing][reach.argmin()]
                slopes[leaving] = signs[leaving] = 0
                continue
            slopes[active] = target
            pull = np.where(signs == 0, self.cross - self._gram @ slopes, 0)
            entering = np.abs(pull).argmax()
            if abs(pull[entering]) <= penalty * (1 + ROUNDING):
                break
            signs[entering] = np.sign(pull[entering])
        return slopes


@dataclass(frozen=True, eq=False)
class LassoPath:
    """A row for each of the falling penalties. ``error`` is the mean squared error in the rows left out."""

    penalties: np.ndarray
    intercepts: np.ndarray
    slopes: np.ndarray
    error: np.ndarray
    error_se: np.ndarray

    @property
    def best(self) -> int:
        return int(self.error.argmin())

    @property
    def simplest(self) -> int:
        """The highest penalty whose error is within one standard error of the best."""
        return int((self.error <= self.error[self.best] + self.error_se[self.best]).argmax())


def lasso_path(
    columns: np.ndarray, outcome: np.ndarray, weight: np.ndarray, fold: np.ndarray, progress: Progress = SILENT
) -> LassoPath:
    """``fold`` numbers each row's fold from 0. Columns are standardised again within each."""
    whole = _Standardised(columns, outcome, weight)
    lowest = LOWEST if len(outcome) > 2 * columns.shape[1] else LOWEST_IF_WIDE
    penalties = np.abs(whole.cross).max() * np.geomspace(1, lowest, PENALTIES)
    totals = np.bincount(fold, weight)
    errors = np.empty((len(totals), PENALTIES))
    for number in progress.over(range(len(totals))):
        held = fold == number
        intercepts, slopes = _Standardised(columns[~held], outcome[~held], weight[~held]).path(penalties)
        errors[number] = weight[held] @ (outcome[held, None] - intercepts - columns[held] @ slopes.T) ** 2
    errors /= totals[:, None]
    error = np.average(errors, axis=0, weights=totals)
    variance = np.average((errors - error) ** 2, axis=0, weights=totals)
    return LassoPath(penalties, *whole.path(penalties), error, np.sqrt(variance / (len(totals) - 1)))


def folds_of(groups: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    """Each row's fold. A group, such as a cluster, stays whole: its rows would otherwise predict each other."""
    distinct, group = np.unique(groups, return_inverse=True)
    return (rng.permutation(len(distinct)) % FOLDS)[group]
