"""Covariates that change over time, as an estimator's inputs give them and as a fit keeps them."""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd

from ..messages import InputError, Notes, tr
from ..naming import needs
from ..results.fit import Fit
from ..results.published import DirectEstimates
from ..tables.areas import Areas
from ..tables.covariates import Covariates
from ..tables.table import Table
from ..tables.timecovariates import covariates_over_time
from ..tables.times import TIME
from .inputs import Inputs, Role

KEPT = "time_covariates"
"""The key of ``Fit.settings`` that holds each one's values, by time and then by area."""


def read_time_covariates(
    data: Inputs,
    fields: Sequence[str],
    time_field: str,
    areas: Areas,
    times: np.ndarray,
    notes: Notes,
    direct: DirectEstimates | None = None,
) -> Covariates | None:
    """From the table of covariates by area and time or, without one, from the rows of the direct estimates."""
    if data.has(Role.TIME_TABLE):
        if not fields:
            raise needs("TIME_TABLE", "TIME_COVARIATES")
        table = data.table(Role.TIME_TABLE)
        id_field, time = _first_of(table, areas.id_field, "area_id"), _first_of(table, time_field, TIME)
        return covariates_over_time(table, fields, time, areas.locate(table, id_field, notes), areas, times, notes)
    if not fields:
        return None
    if direct is None:
        raise needs("TIME_COVARIATES", "TIME_TABLE")
    area = np.where(direct.area < len(areas), direct.area, -1)
    return covariates_over_time(direct.table, fields, time_field, area, areas, times, notes)


def with_time_covariates_of(fit: Fit, data: Inputs) -> Inputs:
    kept = fit.settings.get(KEPT)
    if not (kept and isinstance(kept, Mapping)):  # a frequentist fit has only their names there
        return data
    keys = {"area_id": np.tile(fit.area_ids, len(fit.times)), TIME: np.repeat(fit.times, len(fit.area_ids))}
    return data.with_table(Role.TIME_TABLE, Table(pd.DataFrame({**kept, **keys}), KEPT))


def _first_of(table: Table, own: str, usual: str) -> str:
    if not (table.has(own) or table.has(usual)):
        message = tr("“{table}” needs a field “{field}”, as in the other inputs. Add it, or rename its own.")
        raise InputError(message.format(table=table.name, field=own))
    return own if table.has(own) else usual
