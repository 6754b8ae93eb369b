"""The covariates of an area-level model, for each area or for each area at each time."""

from collections.abc import Sequence

import numpy as np

from ...messages import InputError, Notes, some_of, tr
from ...naming import needs
from ...tables.areas import Areas
from ...tables.covariates import Covariates, read_covariates
from ...tables.outliers import warn_of_outliers
from ...tables.timecovariates import covariates_over_time
from ...tables.times import TIME, time_key
from .observed import Observed


def covariates_of_cells(
    areas: Areas,
    observed: Observed,
    fields: Sequence[str],
    categories: Sequence[str],
    changing: Sequence[str],
    notes: Notes,
) -> Covariates:
    """``changing`` are fields of the direct estimates."""
    lasting = read_covariates(areas.table, fields, categories, areas.require, notes)
    warn_of_outliers(lasting, areas, notes)
    parts = [lasting.take(observed.area)]
    if changing:
        if observed.times is None or observed.time_field is None:
            raise needs("TIME_COVARIATES", "TIME")
        given = observed.table, changing, observed.time_field, observed.area_of_row
        by_time = covariates_over_time(*given, areas, observed.times, notes)
        parts.append(by_time.take(observed.time * len(areas) + observed.area))
    return Covariates.joined(len(observed.used), parts)


def levels_of_times(observed: Observed) -> Covariates:
    """Each time has its own level, or the change that all areas share would be shrunk away."""
    if observed.times is None:
        return Covariates.joined(len(observed.used), [])
    return Covariates.of_categories(TIME, observed.time, [time_key(time) for time in observed.times])


def covariate_errors(
    areas: Areas, names: Sequence[str], fields: Sequence[str], errors: Sequence[str], notes: Notes
) -> np.ndarray:
    """Areas x columns of these names. ``errors`` go with ``fields`` in their order; any further fields are exact."""
    if len(errors) > len(fields) or any(
        name.startswith(f"{field}=") for field in fields[: len(errors)] for name in names
    ):
        message = tr(
            "The standard errors ({errors}) must match the first covariates ({fields}), one for each, and those "
            "covariates must be numbers. List the covariates that have errors first, and their errors in the same "
            "order."
        )
        raise InputError(message.format(errors=some_of(errors), fields=some_of(fields) or "–"))
    found = np.zeros((len(areas), len(names)))
    for field, error in zip(fields, errors, strict=False):
        values = areas.table.non_negative(error, notes)
        found[:, [name == field for name in names]] = values[:, None]
        areas.require(~np.isnan(values), error)
        notes.info(areas.table.about(error, tr("it is read as the standard error of “{field}”.").format(field=field)))
    return found
