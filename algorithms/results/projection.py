"""How result tables show a fit's times, and mark those that have no data."""

import numpy as np
import pandas as pd

from ..messages import Notes, some_of, tr
from ..naming import parameter
from ..tables.remarks import coded, in_words
from ..tables.result_fields import join_notes
from ..tables.times import time_key
from .fit import NOTE_CODES, Fit
from .quality import CAUTION, PUBLISH

PROJECTED = "projected"


def with_times(fit: Fit, table: pd.DataFrame) -> pd.DataFrame:
    """Result rows with their time as a number, and ``projected`` if the fit has times without data.

    Beyond the data an estimate rests on the trend going on, which its limits can't vouch for, so it calls for caution.
    """
    time, known = table[fit.time_field].to_numpy(float), fit.times_with_data
    table = table.assign(**{str(fit.time_field): time})
    if len(known) == len(fit.times):
        return table
    remarks = _without_data(fit, time)
    lacking, beyond = remarks != "", remarks == coded("projected")
    note = pd.Series(join_notes(in_words(remarks), table["note"].fillna("").to_numpy()), table.index, dtype=object)
    return table.assign(
        quality=table["quality"].mask(beyond & (table["quality"] == PUBLISH), CAUTION),
        note=note.where(note != "", None),
        **{PROJECTED: lacking.astype(int)},
    )


def remarks_of(fit: Fit) -> np.ndarray:
    """Each row's coded note with that on its time, for a new fit that has no time."""
    own = fit.rows[NOTE_CODES].to_numpy(object)
    return join_notes(_without_data(fit, fit.row_times), own) if fit.time_field else own


def _without_data(fit: Fit, time: np.ndarray) -> np.ndarray:
    known = fit.times_with_data
    beyond = (time < min(known, default=np.inf)) | (time > max(known, default=-np.inf))
    return np.select([beyond, ~np.isin(time, known)], [coded("projected"), coded("between_rounds")], "")


def shown_time(fit: Fit, rows: np.ndarray, notes: Notes) -> float | None:
    """The time of these rows, which the log is told if the fit has others."""
    if not fit.time_field:
        return None
    time = float(fit.row_times[rows[0]])
    if len(fit.times) > 1:
        text = tr("The result is for {time}. The fit's times are {times}; choose another with {parameter}.")
        times = some_of(map(time_key, fit.times), 25)
        notes.info(text.format(time=time_key(time), times=times, parameter=parameter("AT_TIME")))
    return time
