"""A table of population by area and group, made from a census's rows."""

from collections.abc import Sequence
from math import prod

import numpy as np
import pandas as pd

from ..messages import InputError, Notes, some_of, tr
from .areas import Areas
from .keys import levels_of
from .table import Table

MOST_CELLS = 2_000_000


def cells_table(areas: Areas, groups: pd.DataFrame, people: np.ndarray) -> pd.DataFrame:
    """A row for every area and every row of ``groups``, from people as (areas, groups)."""
    names = [name.lower() for name in (areas.id_field, *groups, "population")]
    if len(set(names)) < len(names):
        message = tr("The area field and the group fields need different names, none of them “population”: {names}.")
        raise InputError(message.format(names=some_of([", ".join([areas.id_field, *groups])])))
    table = groups.iloc[np.tile(np.arange(len(groups)), len(areas))].reset_index(drop=True)
    table.insert(0, areas.id_field, np.repeat(np.array(areas.ids, dtype=object), len(groups)))
    return table.assign(population=people.reshape(-1))


def cells_from_census(
    census: Table,
    area_field: str,
    group_fields: Sequence[str],
    weight_field: str | None,
    areas: Areas | None,
    notes: Notes,
) -> pd.DataFrame:
    """Every combination of the groups in every area: 0 where nobody is in it, NaN in an area without any row."""
    areas = areas or Areas.named_in(census, area_field)
    weights = census.non_negative(weight_field, notes) if weight_field else np.ones(len(census))
    if weight_field and np.isnan(weights).any():
        problem = tr("{count} rows are empty. Give each its weight, or filter those rows out.")
        raise census.error(weight_field, problem.format(count=np.isnan(weights).sum()))

    codes, levels = [areas.locate(census, area_field, notes)], []
    for field in group_fields:
        of_row, names = levels_of(census.keys(field))
        codes.append(of_row)
        levels.append(names)
    shape = (len(areas), *map(len, levels))
    if prod(shape) > MOST_CELLS:
        message = tr(
            "Grouping by {fields} would give {rows} rows of results, and the limit is {limit}. "
            "Choose fewer fields, or merge their values into bands."
        )
        raise InputError(message.format(fields=some_of(group_fields), rows=prod(shape), limit=MOST_CELLS))

    complete = (np.array(codes) >= 0).all(axis=0)
    if not weights[complete].any():
        message = tr("No row of “{table}” has an area, all its groups and a weight above 0. Check the fields.")
        raise InputError(message.format(table=census.name))
    for field, of_row in zip([area_field, *group_fields], codes, strict=True):
        if (empty := of_row < 0).any():
            text = tr("{count} rows are empty and were left out: {percent}% of the population.")
            percent = f"{100 * weights[empty].sum() / weights.sum():.2g}"
            notes.warn(census.about(field, text.format(count=empty.sum(), percent=percent)))

    cell = np.ravel_multi_index([of_row[complete] for of_row in codes], shape)
    people = np.bincount(cell, weights[complete], prod(shape)).reshape(len(areas), -1)
    absent = np.bincount(codes[0][complete], minlength=len(areas)) == 0
    if absent.any():
        text = tr("“{table}” has no row for these areas, so their population is left empty: {areas}.")
        notes.warn(text.format(table=census.name, areas=areas.names(absent)))
        people[absent] = np.nan
    groups = pd.MultiIndex.from_product(levels, names=group_fields).to_frame(index=False)
    return cells_table(areas, groups, people)
