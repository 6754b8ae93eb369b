"""Predictions as the rows of a fit, beside the survey's own estimates."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...messages import Notes, some_of, tr
from ...results.fit import Indicator
from ...results.tables import join_notes
from ...survey.design import DesignFields
from ...survey.direct import DirectRequest, Repair, direct_estimates
from ...tables.areas import Areas
from ...tables.table import Table
from ..directpoverty import PovertyRequest, direct_poverty
from ..fitparts import filled, root_mean_square, symmetric_limits
from ..poverty import PovertyLine
from ..predictors import UnitSample
from .prediction import Prediction

_PLACE = " place "  # a field name that no layer has


@dataclass(frozen=True, eq=False)
class Places:
    """Areas, then parents, then the nation. ``columns`` holds what does not depend on the indicator."""

    levels: list[np.ndarray]
    columns: pd.DataFrame


def direct_values(
    sample: UnitSample, area: np.ndarray, places: Places, design: DesignFields, line: PovertyLine | None
) -> np.ndarray:
    """Direct estimate, its error and the clusters, by indicator and place. Without a line the outcome is 0/1."""
    parts = []
    for place_of_area in places.levels:
        table = Table(sample.table.frame.assign(**{_PLACE: place_of_area[area]}), sample.table.name)
        areas = Areas.of(Table(pd.DataFrame({_PLACE: np.unique(place_of_area)}), table.name), _PLACE)
        if line is None:
            request = DirectRequest((sample.fields.outcome,), _PLACE, design, repair=Repair.NONE)
            fit = direct_estimates(table, request, areas)
        else:
            fit = direct_poverty(table, PovertyRequest(sample.fields.outcome, _PLACE, design, line, 0), areas)
        parts.append(fit.rows[["estimate", "se", "n_clusters"]].to_numpy(float).T.reshape(3, -1, len(areas)))
    values = np.concatenate(parts, axis=-1)
    if not design.cluster:
        values[2] = np.nan
    return values


def result_rows(
    prediction: Prediction,
    indicators: Sequence[Indicator],
    places: Places,
    direct: np.ndarray,
    outcome: np.ndarray,
    level: float,
    notes: Notes,
) -> tuple[pd.DataFrame, np.ndarray | None]:
    """A row for each indicator and place, and their draws.

    A draw may leave its indicator's range: cutting it off would bias every average over areas.
    """
    ids, known = places.columns["area_id"], ~np.isnan(prediction.estimate[:, 0])
    remarks = places.columns["note"].to_numpy(object)
    names = [indicator.name for indicator in indicators]
    if len(indicators) > 1:
        mean = prediction.estimate[:, names.index("mean")]
        if (beyond := (mean > outcome.max()) | (mean < outcome.min())).any():
            text = tr(
                "In {count} areas the estimated mean lies outside the range of the survey's outcome: {areas}. "
                "Look for extreme predictors in the census, or choose another transformation."
            )
            notes.warn(text.format(count=beyond.sum(), areas=some_of(ids[beyond])))
            remarks = join_notes(remarks, np.where(beyond, tr("mean outside the survey's range"), ""))

    parts, draws = [], []
    for at, indicator in enumerate(indicators):
        estimate, errors = prediction.estimate[:, at], filled(prediction.errors[..., at])
        se = root_mean_square(errors) if len(errors) else np.full(len(estimate), np.nan)
        se[np.isnan(estimate)] = np.nan
        undefined = known & (np.isnan(estimate) | (np.isnan(se) if len(errors) else False))
        if undefined.any():
            text = tr(
                "“{name}” or its error is not defined in {count} areas, for too few rows or incomes of 0 or less."
            )
            notes.warn(text.format(name=indicator.name, count=undefined.sum()) + f" ({some_of(ids[undefined])})")
        remark = np.where(undefined, tr("not defined: too few rows, or incomes that are not positive"), "")
        columns = {"indicator": indicator.name, "estimate": estimate, "se": se, "note": join_notes(remarks, remark)}
        columns |= symmetric_limits(estimate, se, indicator.link, level)
        columns |= dict(zip(("direct", "direct_se", "n_clusters"), direct[:, at], strict=True))
        parts.append(places.columns.assign(**columns))
        draws.append(estimate - errors)
    return pd.concat(parts, ignore_index=True), np.hstack(draws) if len(prediction.errors) else None
