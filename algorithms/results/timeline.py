"""A fit with times as one table for a moving map: every area at every time."""

import numpy as np
import pandas as pd

from ..messages import Notes
from ..tables.areas import Areas
from ..tables.times import TIME
from .fit import Fit
from .tables import area_table

SHOWN_FROM, SHOWN_TO = "shown_from", "shown_to"


def timeline(fit: Fit, areas: Areas, indicator: str | None, subgroup: str | None, on_top: float | None) -> pd.DataFrame:
    """Its index is each row's area. A time is shown until the next one, and the rows of ``on_top`` come last."""
    keys = {"area_id": areas.ids} | ({"area_name": [*map(areas.name_of.get, areas.ids)]} if areas.name_of else {})
    if not fit.time_field:
        return pd.DataFrame(keys).join(area_table(fit, areas, fit.select(indicator, subgroup), Notes()))
    times = np.array(fit.times, dtype=float)
    years = times if times[0] >= 1 and times[-1] < 9000 else np.arange(1.0, len(times) + 1)  # a calendar needs years
    ends = np.append(years[1:], years[-1] + np.diff(years).min(initial=1))
    frames = [
        pd.DataFrame({**keys, TIME: time, SHOWN_FROM: start, SHOWN_TO: end}).join(
            area_table(fit, areas, fit.select(indicator, subgroup, time), Notes()).drop(columns=TIME, errors="ignore")
        )
        for time, start, end in sorted(zip(times, years, ends, strict=True), key=lambda each: each[0] == on_top)
    ]
    return pd.concat(frames)
