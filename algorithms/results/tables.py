"""A fit as the tables that users get: one row per area, or the long form."""

import numpy as np
import pandas as pd

from ..messages import InputError, Notes, some_of, tr
from ..tables.areas import Areas
from ..tables.keys import find_keys
from ..tables.remarks import coded, in_words
from ..tables.result_fields import RESULT_FIELDS, join_notes
from ..tables.table import Table
from .carried import carried_columns
from .counts import count_columns
from .doubts import reason_for
from .fit import NOTE_CODES, Fit
from .projection import with_times
from .quality import (
    CAUTION,
    PUBLISH,
    SKEWNESS,
    SUPPRESS,
    FlagBasis,
    coefficient_of_variation,
    flag_quality,
    has_few_clusters,
)


def long_table(fit: Fit) -> pd.DataFrame:
    """Every row of the fit: its keys, the result fields, then the estimator's own."""
    table = _with_result_fields(fit, fit.rows)
    if fit.area_names and "area_name" not in table:
        table.insert(1, "area_name", pd.Series(map(fit.area_names.get, table["area_id"]), dtype=object))
    return table


def _with_result_fields(fit: Fit, rows: pd.DataFrame) -> pd.DataFrame:
    estimate, se = rows["estimate"].to_numpy(float), rows["se"].to_numpy(float)
    is_share = rows["indicator"].isin([indicator.name for indicator in fit.indicators if indicator.is_share])
    of_cases = rows["indicator"].isin([each.name for each in fit.indicators if each.is_share_of_cases]).to_numpy()
    flags = flag_quality(rows, fit.rules, is_direct=fit.is_direct, of_cases=of_cases)
    skewness = rows["indicator"].map(fit.diagnostics.get(SKEWNESS, {})).to_numpy(float)
    few = (flags == PUBLISH) & fit.is_direct & has_few_clusters(rows, fit.rules, skewness)
    few &= ~(of_cases & (fit.rules.basis is FlagBasis.NCHS))  # which has its own rule on degrees of freedom
    flags = np.where(few, CAUTION, flags)
    reasons = {name: "; ".join(map(reason_for, found.doubt_codes)) for name, found in fit.findings.items()}
    doubted = np.where(np.isnan(estimate), "", rows["indicator"].map(reasons).to_numpy(object))
    cap = rows["indicator"].map({name: found.model_cap for name, found in fit.findings.items()}).to_numpy(object)
    flags = np.where((flags == PUBLISH) & (doubted != ""), CAUTION, flags)
    flags = np.where((flags == PUBLISH) | (cap == SUPPRESS), cap, flags)
    remarks = join_notes(rows[NOTE_CODES].to_numpy(object), np.where(few, coded("few_degrees"), ""))
    note = pd.Series(join_notes(doubted, in_words(remarks)), rows.index, dtype=object)
    table = rows.drop(columns=NOTE_CODES).assign(
        ci_width=rows["upper"] - rows["lower"],
        cv=coefficient_of_variation(estimate, se),
        cv_share=np.where(is_share, coefficient_of_variation(np.minimum(estimate, 1 - estimate), se), np.nan),
        n_obs=rows["n_obs"].astype(float).round().astype("Int64"),
        n_clusters=rows["n_clusters"].astype(float).round().astype("Int64"),
        quality=pd.Series(flags, rows.index, dtype=object),
        note=note.where(note != "", None),
        **carried_columns(fit, rows["indicator"]),
    )
    if fit.time_field:
        table = with_times(fit, table)
    table = table.assign(**(counts := count_columns(fit, rows)))
    first = [*key_fields(fit), *RESULT_FIELDS, *counts]
    return table[first + [name for name in table if name not in first]]


def key_fields(fit: Fit) -> list[str]:
    return ["area_id", "indicator", *fit.group_fields]


def group_fields_in(table: Table) -> list[str]:
    """If this is one of our long tables, the fields that name its groups."""
    columns = [str(name) for name in table.frame.columns]
    if not {"area_id", "indicator", "estimate", "quality"} <= set(columns):
        return []
    return columns[columns.index("indicator") + 1 : columns.index("estimate")]


def area_table(fit: Fit, areas: Areas, rows: np.ndarray, notes: Notes) -> pd.DataFrame:
    """The result fields of the chosen rows (see ``Fit.select``), with a row for each area in its order."""
    table = _with_result_fields(fit, fit.rows.iloc[rows]).drop(columns=key_fields(fit))
    table = table.set_axis(locate_rows(fit, areas, notes)[rows])
    absent = ~np.isin(np.arange(len(areas)), table.index)
    table = table[table.index >= 0].reindex(range(len(areas)))
    table.loc[absent, ["quality", "note"]] = [SUPPRESS, tr("no sample")]
    return table


def locate_rows(fit: Fit, areas: Areas, notes: Notes) -> np.ndarray:
    """The area of each of the fit's rows, or -1. The areas may be a selection of the fit's, but no others."""
    places, _ = find_keys(fit.rows["area_id"].to_numpy(dtype=object), areas.ids)
    left_out = fit.rows["area_id"][places < 0].unique()
    foreign = ~np.isin(np.arange(len(areas)), places)
    # Codes 1 to 47 of one level are also codes of the next, so a partial match must come from the same field.
    other_level = len(left_out) and areas.id_field.casefold() != fit.area_field.casefold()
    # A direct fit may know only the sampled areas.
    if other_level or foreign.all() or (foreign.any() and (len(left_out) or not fit.is_direct)):
        problem = tr(
            "these are not the areas of the fit, which was made on field “{field}”. Only in the fit: {fit_only}. "
            "Only in the layer: {layer_only}. Choose the layer and id field that the fit was made with."
        ).format(field=fit.area_field, fit_only=some_of(left_out) or "–", layer_only=areas.names(foreign) or "–")
        raise areas.table.error(areas.id_field, problem)
    if len(np.unique(places[places >= 0])) + len(left_out) < len(fit.area_ids):
        message = tr("Several areas of the fit match one id of “{table}”. Estimate again with that layer as the areas.")
        raise InputError(message.format(table=areas.table.name))
    if len(left_out):
        text = tr("{count} areas of the fit are not in “{table}”, and are left out: {areas}.")
        notes.warn(text.format(count=len(left_out), table=areas.table.name, areas=some_of(left_out)))
    if foreign.any():
        text = tr("{count} areas of “{table}” have no estimate in the fit: {areas}.")
        notes.warn(text.format(count=foreign.sum(), table=areas.table.name, areas=areas.names(foreign)))
    return places
