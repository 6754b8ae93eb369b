"""A production's fits as two tables: a row per area with all indicators, and the long form."""

from collections.abc import Mapping

import pandas as pd

from ..messages import InputError, Notes, some_of, tr, written
from ..results.fit import Fit
from ..results.tables import area_table, long_table
from ..tables.areas import Areas
from ..tables.keys import find_keys, natural_order
from ..tables.table import Table
from .sheet import SUFFIXES

_FIELDS = dict(zip(SUFFIXES, ("estimate", "lower", "upper", "quality"), strict=True))


def areas_of_all(fits: Mapping[str, Fit]) -> Areas:
    """The areas that any of the fits has, with their names. Direct fits of different files may know different ones."""
    ids: list[str] = []
    for fit in fits.values():
        own = pd.Series(fit.area_ids, dtype=object).to_numpy()
        ids += list(own[find_keys(own, ids)[0] < 0] if ids else own)
    field = next(iter(fits.values())).area_field
    names = {area: name for fit in fits.values() for area, name in fit.area_names.items()}
    return Areas.of(Table(pd.DataFrame({field: sorted(ids, key=natural_order)}), field), field).or_named(names)


def wide_table(fits: Mapping[str, Fit], areas: Areas, notes: Notes, at_time: float | str | None = None) -> pd.DataFrame:
    """In the areas' order. By default, each indicator is shown at its own last time with data."""
    columns: dict[str, pd.Series] = {}
    shown: dict[str, list[str]] = {}
    for name, fit in fits.items():
        try:
            rows = fit.select(at_time=at_time if fit.time_field else None)
        except InputError as error:
            notes.warn(f"{name}: {error}")
            table = pd.DataFrame(index=range(len(areas)), columns=list(_FIELDS.values()), dtype=float)
        else:
            table = area_table(fit, areas, rows, Notes())
            if fit.time_field:
                time = fit.rows[fit.time_field].iloc[rows[0]]
                shown.setdefault(time, []).append(name)
        columns |= {name + suffix: table[field] for suffix, field in _FIELDS.items()}
    for time, names in shown.items():
        text = tr("The table of all indicators shows {time} for: {names}.").format(time=time, names=some_of(names, 25))
        (notes.warn if len(shown) > 1 else notes.info)(text)
    return pd.DataFrame(columns)


def with_keys(table: pd.DataFrame, areas: Areas) -> pd.DataFrame:
    """After fields for the areas' ids and any names."""
    taken = {name.casefold() for name in table}
    keys = {"area_id" if areas.id_field.casefold() in taken else areas.id_field: list(areas.ids)}
    names = {"area_name": [areas.name_of.get(area) for area in areas.ids]} if areas.name_of else {}
    return pd.concat([pd.DataFrame({**keys, **names}, dtype=object), table], axis=1)


def wide_aliases(fits: Mapping[str, Fit]) -> dict[str, str]:
    aliases = {}
    for name, fit in fits.items():
        title, level = fit.indicator().label or name, written(100 * fit.level, "g")
        ends = tr("Lower {level}% limit"), tr("Upper {level}% limit"), tr("Quality")
        aliases[name] = title
        aliases |= {
            name + suffix: f"{title}: {end.format(level=level)}" for suffix, end in zip(SUFFIXES[1:], ends, strict=True)
        }
    return aliases


def long_table_of(fits: Mapping[str, Fit]) -> pd.DataFrame:
    """Methods differ in their further fields, which are empty for the others."""
    tables = [long_table(fit).assign(method=fit.method) for fit in fits.values()]
    fields = list(dict.fromkeys(name for table in tables for name in table))
    keys = [
        name for name in fields if any(name in table.columns[: table.columns.get_loc("estimate")] for table in tables)
    ]
    # Without this, pandas warns that empty columns will count towards a field's type.
    joined = pd.concat([table.dropna(axis=1, how="all") for table in tables], ignore_index=True)
    empty = {
        name: next(table[name] for table in tables if name in table).reindex(joined.index)
        for name in fields
        if name not in joined
    }
    return joined.assign(**empty)[[*keys, *(name for name in fields if name not in keys)]]
