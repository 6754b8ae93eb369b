"""A table of population by area and group, made from a raster for each group."""

import re
from collections.abc import Sequence

import numpy as np
import pandas as pd

from ..geography.rasters.people import PopulationRasters, nobody_there
from ..geography.rasters.raster import Raster
from ..geography.rasters.remarks import remark_on_edges
from ..geography.rasters.totals import count_people
from ..geography.shapes import Shapes
from ..messages import InputError, Notes, some_of, tr
from ..tables.areas import Areas
from ..tables.keys import groups_of, natural_order
from ..work import SILENT, Progress
from .census_cells import cells_table


def label_rasters(
    rasters: Sequence[Raster], fields: Sequence[str], labels: str | Sequence[object] | None, notes: Notes
) -> pd.DataFrame:
    """Each raster's group, a row each. For sex and age, ``labels`` is "f, 0-4; m, 0-4" or a list of pairs."""
    names = list(fields) or ["group"]
    if labels and not isinstance(labels, str):
        rows = [[str(value) for value in (each if isinstance(each, list | tuple) else [each])] for each in labels]
    elif labels:
        entries = [entry for entry in re.split(r"[;\n]", str(labels)) if entry.strip()]
        if len(names) == len(entries) == 1:
            entries = entries[0].split(",")
        rows = [[value.strip() for value in entry.split(",")] for entry in entries]
    else:
        rows = _telling_parts([raster.name for raster in rasters])
        rows = [["_".join(row)] for row in rows] if len(names) == 1 else rows
    if len(rows) != len(rasters) or any(len(row) != len(names) or not all(row) for row in rows):
        message = tr(
            "Each of the {count} rasters or bands needs a value for {fields}, but the groups read as: {groups}. "
            "Give the groups in the rasters’ order, like “female, 0-4; male, 0-4”."
        )
        groups = some_of(f"“{', '.join(row)}”" for row in rows)
        raise InputError(message.format(count=len(rasters), fields=some_of(names), groups=groups))
    for column, values in enumerate(zip(*rows, strict=True)):
        respelt = groups_of(np.array(values, dtype=object))[2]
        for row in rows:
            row[column] = respelt.get(row[column], row[column])
    pairs = "; ".join(f"{raster.name} → {', '.join(row)}" for raster, row in zip(rasters, rows, strict=True))
    notes.info(tr("Groups of the rasters: {pairs}.").format(pairs=pairs))
    return pd.DataFrame(rows, columns=names, dtype=object)


def _telling_parts(names: list[str]) -> list[list[str]]:
    """Of names such as ken_f_15_2020, the parts in which they differ."""
    parts = [re.split(r"[_\s]+", name) for name in names]
    if len({len(row) for row in parts}) > 1 or len(set(names)) == 1:
        return [[name] for name in names]
    differs = [len(set(column)) > 1 for column in zip(*parts, strict=True)]
    return [[part for part, telling in zip(row, differs, strict=True) if telling] for row in parts]


def cells_from_rasters(
    rasters: Sequence[Raster],
    labels: pd.DataFrame,
    areas: Areas,
    shapes: Shapes,
    notes: Notes,
    *,
    per_km2: bool = False,
    progress: Progress = SILENT,
) -> pd.DataFrame:
    """Rasters with the same labels are summed. An area is NaN where no raster has data, or its group's misses it."""
    everyone = PopulationRasters.of(rasters, per_km2=per_km2)
    of_raster = list(labels.itertuples(index=False, name=None))
    groups = sorted(set(of_raster), key=lambda group: [natural_order(value) for value in group])
    people, has_data = np.zeros((len(areas), len(groups))), np.zeros(len(areas), dtype=bool)
    for column, group in enumerate(groups):
        members = [raster for raster, label in zip(rasters, of_raster, strict=True) if label == group]
        population = PopulationRasters.of(members, per_km2=per_km2)
        part = progress.step(column, len(groups))
        totals, reached = count_people(population, shapes, part), population.coverage(shapes, part.part(1, 1))
        remark_on_edges(population, reached, areas, notes)
        people[:, column] = np.where(reached > 0, totals.people, np.nan)
        has_data |= totals.with_data > 0
    if not np.nansum(people):
        raise nobody_there(everyone)
    if not has_data.all():
        text = tr("No raster has data for these areas, so their population is left empty: {areas}.")
        notes.warn(text.format(areas=areas.names(~has_data)))
        people[~has_data] = np.nan
    return cells_table(areas, pd.DataFrame(groups, columns=labels.columns, dtype=object), people)
