"""Which figures have moved since the last run that finished."""

from collections.abc import Iterator, Mapping
from pathlib import Path

import numpy as np
import pandas as pd

from ..messages import tr
from ..population.level import Level
from ..results.tables import long_table
from ..tables.formulas import unguarded
from .levels import Levels

FIGURES, CHANGES = "figures.csv", "changes.csv"
_KEYS, _NUMBERS = ["indicator", "level", "area_id", "time"], ["estimate", "lower", "upper"]
_COLUMNS = [*_KEYS, "area_name", *_NUMBERS, "quality"]
_BEFORE = "_before"
_ROUNDING = 1e-9


def figures_of(made: Mapping[str, Levels]) -> pd.DataFrame:
    parts = []
    for levels in made.values():
        for level, fit in levels.items():
            rows, others = long_table(fit), [name for name in fit.group_fields if name != fit.time_field]
            time = fit.rows[fit.time_field] if fit.time_field else ""
            rows = rows.assign(level=level.value, time=time, area_name=rows.get("area_name", ""))
            parts.append(rows.loc[rows[others].isna().all(axis=1), _COLUMNS])
    return pd.concat(parts, ignore_index=True)


def read_figures(path: Path) -> pd.DataFrame | None:
    """None if there are none that can be read."""
    try:
        cells = pd.read_csv(path, dtype=object, keep_default_na=False, encoding="utf-8-sig")[_COLUMNS]
        cells = cells.apply(lambda column: column.map(unguarded))
        return cells.assign(**{name: [float(cell or "nan") for cell in cells[name]] for name in _NUMBERS})
    except (OSError, ValueError, LookupError):
        return None


def changes_between(before: pd.DataFrame | None, now: pd.DataFrame) -> pd.DataFrame:
    """The figures whose estimate, limits or flag differ, of the indicators that both runs have."""
    before = now if before is None else before
    both = set(before["indicator"]) & set(now["indicator"])
    now, before = (each[each["indicator"].isin(both)].astype(dict.fromkeys(_KEYS, object)) for each in (now, before))
    rows = now.merge(before.drop(columns="area_name"), "outer", on=_KEYS, suffixes=("", _BEFORE))
    new, old = (rows[[name + end for name in _NUMBERS]].to_numpy(float) for end in ("", _BEFORE))
    moved = ~np.isclose(new, old, rtol=_ROUNDING, atol=0, equal_nan=True).all(axis=1)
    rows = rows.assign(change=new[:, 0] - old[:, 0])[moved | (rows["quality"] != rows["quality" + _BEFORE])]
    pairs = [name + end for name in (*_NUMBERS, "quality") for end in (_BEFORE, "")]
    return rows[[*_KEYS, "area_name", *pairs[:2], "change", *pairs[2:]]].reset_index(drop=True)


def describe_changes(changes: pd.DataFrame, now: pd.DataFrame) -> Iterator[str]:
    for name, rows in changes.groupby("indicator", sort=False):
        flags = (rows["quality"] != rows["quality" + _BEFORE]).sum()
        text = tr("{name}: {count} of {total} figures changed, and {flags} got a different quality flag.")
        text = text.format(name=name, count=len(rows), total=(now["indicator"] == name).sum(), flags=flags)
        areas = rows[(rows["level"] == Level.AREA.value) & (rows["change"].abs() > 0)]
        if len(areas):
            most = areas.loc[areas["change"].abs().idxmax()]
            place = most["area_name"] if isinstance(most["area_name"], str) and most["area_name"] else most["area_id"]
            text += " " + tr("The largest change is in {area}: from {before:.4g} to {after:.4g}.").format(
                area=", ".join(filter(None, [place, most["time"]])),
                before=most["estimate" + _BEFORE],
                after=most["estimate"],
            )
        yield text
