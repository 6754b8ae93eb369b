"""The choice among covariates of areas, from estimates of those areas."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..arithmetic import ROUNDING, weighted_means
from ..links import Link
from ..messages import InputError, Notes, tr
from ..naming import parameter
from ..tables.covariates import Covariates, require_identified
from ..work import SILENT, Progress
from .selection import Candidates, Select, Selection, SelectionLimits, by_lasso, stepwise

FEWEST_AREAS = 10
MOST_INFLATION = 5.0
KEPT_BY_CHANCE = 0.25  # how many useless candidates may be expected to pass the test of significance


@dataclass(frozen=True, eq=False)
class AreaValues:
    """Estimates with their area, and something in proportion to their precision.

    Those of one ``kind``, such as a group at a time, share a level that is no affair of the covariates.
    """

    area: np.ndarray
    value: np.ndarray
    precision: np.ndarray
    kind: np.ndarray

    @classmethod
    def of(
        cls, area: np.ndarray, value: np.ndarray, precision: np.ndarray, link: Link, *kinds: np.ndarray
    ) -> "AreaValues":
        """Rows without an area are passed over. Values go on the link's scale only if all of them have one there."""
        known = (area >= 0) & ~np.isnan(value)
        precision = np.where(np.isfinite(precision) & (precision > 0), precision, np.nan)[known]
        precision = pd.Series(precision).fillna(pd.Series(precision).dropna().median()).fillna(1).to_numpy()
        value = link.apply(value[known]) if (link.slope(value[known]) > 0).all() else value[known]
        kind = np.unique(np.column_stack([np.zeros(len(area)), *kinds])[known], axis=0, return_inverse=True)[1]
        return cls(area[known], value, precision, kind.ravel())

    def candidates(self, covariates: Covariates, field_of_column: Sequence[str]) -> Candidates:
        """``covariates`` has a row for each value of ``area``."""
        sampled, area = np.unique(self.area, return_inverse=True)
        require_areas(len(sampled))
        level = weighted_means(self.value, self.kind, self.precision)
        precision = np.bincount(area, self.precision)
        value = np.bincount(area, self.precision * (self.value - level[self.kind])) / precision
        return Candidates(covariates.values[sampled], field_of_column, value, weights_of(precision), sampled)


def weights_of(precision: np.ndarray) -> np.ndarray:
    """As if areas differed by as much as the typical estimate's error, so that no area can count for everything."""
    return precision / (precision + np.median(precision))


def require_areas(count: int) -> None:
    if count < FEWEST_AREAS:
        message = tr(
            "Only {count} areas have data, too few for an automatic choice of covariates. Name a few covariates, and "
            "turn {select} off."
        )
        raise InputError(message.format(count=count, select=parameter("SELECT")))


def lasso_of_areas(found: Candidates, seed: int, notes: Notes, progress: Progress = SILENT) -> Selection:
    """Areas are few, so covariates kept by chance would explain their differences away, and narrow every limit.

    The test of significance is therefore stricter the more candidates there are.
    """
    root = np.sqrt(found.weight)

    def refit(places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        both = np.column_stack([found.columns[:, places], found.outcome])
        both = root[:, None] * (both - np.average(both, axis=0, weights=found.weight))
        columns, outcome = both[:, :-1] / np.linalg.norm(both[:, :-1], axis=0), both[:, -1]
        inverse = np.linalg.inv(columns.T @ columns)
        slopes = inverse @ (outcome @ columns)
        squares = max(((outcome - columns @ slopes) ** 2).sum(), ROUNDING * (outcome @ outcome))
        return slopes, inverse * squares / max(len(outcome) - len(places) - 1, 1)

    limits = SelectionLimits(
        MOST_INFLATION, min(SelectionLimits.p_value, KEPT_BY_CHANCE / len(set(found.field_of_column)))
    )
    return by_lasso(found, refit, limits, seed, notes, progress)


def choose_covariates(
    values: AreaValues, covariates: Covariates, fields: Sequence[str], select: Select, seed: int, notes: Notes
) -> Selection:
    """By a weighted regression of the areas' means, which is quick enough to repeat in every fold of a validation."""
    found = values.candidates(covariates, fields)
    if select is Select.LASSO:
        return lasso_of_areas(found, seed, notes)
    require_identified(Covariates(covariates.names, found.columns), tr("usable direct estimates"))
    root, count = np.sqrt(found.weight), len(found.outcome)
    standard = (found.columns - found.columns.mean(axis=0)) / found.columns.std(axis=0)

    def criterion(columns: np.ndarray) -> float:
        basis = np.linalg.qr(root[:, None] * np.column_stack([np.ones(count), standard[:, columns]]))[0]
        residual = root * found.outcome - basis @ (root * found.outcome @ basis)
        return select.score(-count * np.log(residual @ residual) / 2, len(columns) + 2, count)

    return stepwise(fields, criterion, notes)
