"""Covariates that change over time."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ..messages import Notes, some_of, tr
from .areas import Areas
from .covariates import Covariates
from .table import Table
from .times import read_times, time_key


def covariates_over_time(
    table: Table, fields: Sequence[str], time: str, area: np.ndarray, areas: Areas, times: np.ndarray, notes: Notes
) -> Covariates:
    """A row for each of ``times`` and, within it, each area. ``area`` is that of each row of the table, or -1.

    Between the times at which an area has a value it changes evenly, and beyond them it stays.
    """
    when, columns = read_times(table, time, notes), []
    for field in fields:
        rows = pd.DataFrame({"area": area, "time": when, "value": table.numbers(field, notes)})
        rows = rows[area >= 0].dropna().drop_duplicates().sort_values("time")
        if (twice := rows.duplicated(["area", "time"])).any():
            problem = tr("it has several values at one time in these areas: {areas}. Give one for each area and time.")
            raise table.error(field, problem.format(areas=areas.names(rows["area"][twice].to_numpy())))
        areas_with_value = np.isin(np.arange(len(areas)), rows["area"])
        if not areas_with_value.all():
            problem = tr("it has no value for these areas: {areas}. Give them rows too, even without an estimate.")
            raise table.error(field, problem.format(areas=areas.names(~areas_with_value)))
        by_area = [own for _, own in rows.groupby("area")]
        columns.append(np.column_stack([np.interp(times, own["time"], own["value"]) for own in by_area]).ravel())
        lacking = np.array([~np.isin(times, own["time"]) for own in by_area])
        if lacking.any():
            text = tr(
                "{count} values are missing, at {times}. The covariate is assumed to change evenly between an area's "
                "known values, and to stay the same before and after them. The limits do not allow for errors in that."
            )
            text = text.format(count=lacking.sum(), times=some_of(map(time_key, times[lacking.any(axis=0)])))
            notes.warn(table.about(field, text))
    return Covariates(tuple(fields), np.column_stack(columns))
