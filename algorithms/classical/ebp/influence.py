"""The survey's rows and areas that sway the coefficients, by the World Bank's rules (Corral et al. 2022).

They are listed for the user to check, and never left out.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...arithmetic import divide
from ...messages import Notes, tr
from ...tables.areas import Areas
from ..nested_error import NestedFit, orthonormal
from ..predictors import UnitSample
from .models import Groups

FAR_RESIDUAL, COOK_FACTOR = 2.0, 4.0


@dataclass(frozen=True, eq=False)
class Influence:
    """``rows`` points to respondents, so it must stay out of the fit and its notes."""

    rows: pd.DataFrame
    areas: pd.DataFrame

    @classmethod
    def of(
        cls, sample: UnitSample, values: np.ndarray, groups: Groups, fit: NestedFit, areas: Areas, notes: Notes
    ) -> "Influence":
        """``values`` is the outcome on the model's scale."""
        predictors, ids = sample.covariates.values, np.array(areas.ids, dtype=object)
        rows = row_influence(predictors, values).assign(row=sample.table.row_numbers, area_id=ids[groups.area])
        count, slopes = predictors.shape
        far = (rows["residual"].abs() > FAR_RESIDUAL) & (rows["cooks_d"] > COOK_FACTOR / count)
        far &= rows["leverage"] > (2 * slopes + 2) / count
        sampled, distance = np.unique(groups.area), area_influence(predictors, values, groups, fit)
        large = distance > COOK_FACTOR / len(sampled)
        if far.any():
            text = tr("{count} survey rows have much influence on the coefficients. Check their values for mistakes.")
            notes.info(text.format(count=far.sum()))
        if large.any():
            text = tr("These areas have much influence on the coefficients (Cook's distance): {areas}.")
            notes.info(text.format(areas=areas.names(sampled[large])), private=True)
        by_area = pd.DataFrame({"area_id": ids[sampled], "cooks_d": distance})[large]
        return cls(*(part.sort_values("cooks_d", ascending=False) for part in (rows[far], by_area)))

    def table(self) -> pd.DataFrame:
        """The areas, which have no ``row``, and then the rows."""
        both = pd.concat([self.areas, self.rows], ignore_index=True).astype({"row": "Int64"})
        return both[["area_id", "row", "cooks_d", "residual", "leverage"]]


def row_influence(predictors: np.ndarray, values: np.ndarray) -> pd.DataFrame:
    """Studentised residuals, leverages and Cook's distances of the least-squares fit."""
    basis = orthonormal(predictors)[0]
    residual, leverage = values - basis @ (values @ basis), (basis**2).sum(axis=1)
    freedom = len(values) - basis.shape[1]
    # A row that is alone in its category is fitted exactly, and has no residual to judge.
    left = np.where(leverage < 1 - 1e-9, 1 - leverage, np.nan)
    squared = residual**2 / (left * (residual @ residual) / freedom)
    studentised = np.sign(residual) * np.sqrt(divide(squared * (freedom - 1), np.maximum(freedom - squared, 0)))
    cooks = squared * leverage / (left * basis.shape[1])
    return pd.DataFrame({"residual": studentised, "leverage": leverage, "cooks_d": cooks})


def area_influence(predictors: np.ndarray, values: np.ndarray, groups: Groups, fit: NestedFit) -> np.ndarray:
    """Cook's distance of each sampled area: how far the coefficients move without it, at the fitted variances."""
    whitened = np.column_stack([orthonormal(predictors)[0], values - values.mean()])
    area, ones = np.unique(groups.area, return_inverse=True)[1], np.ones(len(values))
    for group, variance in ((groups.cluster, fit.cluster_variance), (area, fit.area_variance)):
        if group is not None:
            # Takes off the part of each group's mean that makes its rows independent.
            size = np.bincount(group, ones**2)
            pull = (1 - (1 + size * variance / fit.unit_variance) ** -0.5) / size
            whitened = np.column_stack([whitened, ones])
            sums = np.column_stack([np.bincount(group, ones * column) for column in whitened.T])
            whitened -= ones[:, None] * (pull[:, None] * sums)[group]
            whitened, ones = whitened[:, :-1], whitened[:, -1]
    basis = np.linalg.qr(whitened[:, :-1])[0]
    residual = whitened[:, -1] - basis @ (whitened[:, -1] @ basis)
    found = []
    for rows in np.split(np.argsort(area, kind="stable"), np.cumsum(np.bincount(area))[:-1]):
        rest = np.eye(basis.shape[1]) * (1 + 1e-9) - basis[rows].T @ basis[rows]
        move = np.linalg.solve(rest, residual[rows] @ basis[rows])
        found.append(move @ move)
    return np.array(found) / (basis.shape[1] * fit.unit_variance)
