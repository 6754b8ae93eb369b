"""The cells of an area model: every area crossed with every demographic group, and the people in each."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import product
from math import prod

import numpy as np
import pandas as pd
from scipy import sparse

from ..messages import InputError, Notes, some_of, tr
from ..naming import titled
from ..tables.areas import Areas
from ..tables.keys import find_keys
from ..tables.result_fields import RESULT_FIELDS
from ..tables.table import Table
from ..tables.times import looks_like_time
from .group_sizes import are_shares, check_counts, people_to_compare
from .group_totals import refuse_totals

MOST_CELLS = 100_000
BAND = "band"
"""The group field of age bands."""
BANDS_ALIKE = "bands_alike"  # the code of a warning that combining the bands outdates
URBAN = "urban"
"""The group field of the urban term, with the levels "0" and "1"."""


@dataclass(frozen=True, eq=False)
class Cells:
    """Cell ``area * group_count + group``. Groups run through ``levels``, the last field changing fastest.

    ``population`` is areas x groups. Unless ``counts_people``, it only gives each area's mix of groups.
    """

    areas: Areas
    population: np.ndarray
    counts_people: bool
    levels: dict[str, list[str]] = field(default_factory=dict)
    origin: dict[str, str | None] = field(default_factory=dict)  # the fields or table that it was read from
    uncounted: np.ndarray | bool = False  # areas that no raster reaches, whose 0 people stand for unknown

    @classmethod
    def of_areas(cls, areas: Areas, population: str | None, notes: Notes) -> "Cells":
        """A cell per area."""
        people = areas.population(population, notes) if population else np.ones(len(areas))
        return cls(areas, people[:, None], bool(population), origin={"population": population})

    @classmethod
    def of_bands(cls, areas: Areas, table: Table, name: str, notes: Notes) -> "Cells":
        """A cell per age band of the data. Bands are combined by their ages, so they need no population."""
        levels = table.groups(name, notes)[1]
        if not levels:
            raise table.error(name, tr("every row is empty. Choose a field that names groups."))
        text = tr("With no population by band, “all groups together” gives each band the same weight. Use {tool}.")
        notes.warn(text.format(tool=titled(tr("Combine age bands"), "smallarea.combine_bands")), code=BANDS_ALIKE)
        return cls(areas, np.full((len(areas), len(levels)), 1 / len(levels)), False, {name: levels})

    @classmethod
    def of_groups(
        cls, areas: Areas, table: Table, fields: Sequence[str], notes: Notes, population: str | None = None
    ) -> "Cells":
        """As ``read``, for a model that takes its people from the cells alone."""
        cells = cls.read(areas, table, fields, notes, population)
        if population and "population" not in cells.origin:
            text = tr("People are counted from “{table}”, not from the areas' field “{field}”.")
            notes.info(text.format(table=table.name, field=population))
        return cells

    @classmethod
    def read(cls, areas: Areas, table: Table, fields: Sequence[str], notes: Notes, population: str | None) -> "Cells":
        """From a table with the areas' id field, the group fields and ``population``. Finer rows are summed.

        The areas' own field ``population`` turns a table of shares into people, and is a check on any other.
        """
        table.require_rows()
        id_field = "area_id" if table.has("area_id") and not table.has(areas.id_field) else areas.id_field
        area, people = areas.locate(table, id_field, notes), table.non_negative("population", notes)
        _require_filled(table, id_field, area >= 0)
        _require_filled(table, "population", ~np.isnan(people))
        cell, levels = area, {}
        for name in fields:
            if name.lower() in ("area_id", "indicator", "population", "sum_w", *RESULT_FIELDS):
                raise table.error(name, tr("a field of the results has this name too. Rename it to group by it."))
            codes, levels[name] = table.groups(name, notes)
            _require_filled(table, name, codes >= 0)
            cell = cell * len(levels[name]) + codes
        count = len(areas) * prod(map(len, levels.values()))
        if count > MOST_CELLS:
            message = tr("{fields} give {count} cells, and the limit is {limit}. Use fewer groups.")
            raise InputError(message.format(fields=some_of(fields), count=count, limit=MOST_CELLS))

        cells = cls(
            areas, np.bincount(cell, people, count).reshape(len(areas), -1), True, levels, {"cells": table.name}
        )
        absent = np.setdiff1d(np.arange(count), cell)
        if len(absent):
            problem = tr("{count} cells have no row: {cells}. Add them, with 0 where nobody lives.")
            raise table.error("population", problem.format(count=len(absent), cells=cells.names(absent)))
        # A field that is summed over can hold totals too.
        summed = [name for name in table.frame.columns if len(cell) > count and str(name).casefold() != "population"]
        everyone = people_to_compare(areas, population)
        for name in dict.fromkeys([*fields, *summed]):
            refuse_totals(table, name, area, people, everyone, notes)
        for name in summed:
            if name not in (*fields, id_field) and looks_like_time(table, str(name)):
                text = tr(
                    "it looks like a time ({values}), and its rows were summed. If they count the same people again, "
                    "filter the table to one time."
                )
                notes.warn(table.about(name, text.format(values=some_of(table.distinct(name), 4))))
        if len(cell) > count:
            text = tr("{rows} rows were summed into {count} cells.")
            notes.info(table.about("population", text.format(rows=len(cell), count=count)))
        totals = cells.population.sum(axis=1)
        if are_shares(totals):
            return cells._read_as_shares(table, population, notes)
        check_counts(totals, table, areas, population, notes)
        return cells

    @classmethod
    def of_residences(
        cls, areas: Areas, table: Table, fields: Sequence[str], urban: str, notes: Notes, population: str | None = None
    ) -> "Cells":
        """As ``of_groups``, from a table that tells town from country too: in "urban", or in the survey's field."""
        _require_apart(urban, fields)
        own = next(filter(table.has, (urban, URBAN)), None)
        if own is None:
            message = tr("“{table}” has no field “{field}”. Add it, or choose each area's urban share.")
            raise InputError(message.format(table=table.name, field=urban))
        return cls.of_groups(areas, with_urban_field(table, own), [*fields, URBAN], notes, population)

    def _read_as_shares(self, table: Table, population: str | None, notes: Notes) -> "Cells":
        filled = self.population.any(axis=1)
        shares = self.mix * filled[:, None]
        if not population:
            text = tr(
                "it adds up to about 1, or 100, in every area, so it was read as shares. They give each area's mix of "
                "groups, but not the size of each area. For that, choose the population field."
            )
            notes.info(table.about("population", text))
            return replace(self, population=shares, counts_people=False)
        people = self.areas.population(population, notes)
        text = tr(
            "it adds up to about 1, or 100, in every area, so it was read as shares of the areas' field “{field}”."
        )
        notes.info(table.about("population", text.format(field=population)))
        if (unknown := ~filled & (people > 0)).any():
            text = tr(
                "it is 0 for every group of these areas, which get the mix of groups of the other areas: {areas}."
            )
            notes.warn(table.about("population", text.format(areas=self.areas.names(unknown))))
            shares = replace(self, population=shares * people[:, None]).mix
        return replace(self, population=shares * people[:, None], origin={**self.origin, "population": population})

    def refuse_shares(self) -> None:
        """For work that weighs areas against each other."""
        if not self.counts_people and "cells" in self.origin:
            message = tr(
                "“{table}” adds up to about 1, or 100, in every area, so it holds shares, which do not give the size "
                "of each area. Choose the population field, or give numbers of people in that table."
            )
            raise InputError(message.format(table=self.origin["cells"]))

    def split_by_urban(self, share_field: str, notes: Notes, urban: str = URBAN) -> "Cells":
        """Each cell as a rural and an urban one, by a field of the areas. ``urban`` is the survey's field."""
        _require_apart(urban, self.levels)
        share = self.areas.table.shares(share_field, notes)
        self.areas.require(~np.isnan(share), share_field)
        if self.levels:
            text = tr(
                "Each area's urban share is assumed to apply to all of its groups. If it does not, give the population "
                "by group a field “urban” instead."
            )
            notes.info(text)
        population = self.population[:, :, None] * np.column_stack([1 - share, share])[:, None, :]
        levels, origin = {**self.levels, URBAN: ["0", "1"]}, {**self.origin, "urban_share": share_field}
        return replace(self, population=population.reshape(len(share), -1), levels=levels, origin=origin)

    def __len__(self) -> int:
        return self.population.size

    @property
    def source(self) -> str:
        """The field or table that counts the people."""
        return self.origin.get("population") or self.origin.get("cells") or "population"

    @property
    def group_count(self) -> int:
        return self.population.shape[1]

    @property
    def area(self) -> np.ndarray:
        """The area of each cell."""
        return np.repeat(np.arange(len(self.areas)), self.group_count)

    @property
    def mix(self) -> np.ndarray:
        """Each group's share of its area; the nation's where nobody lives."""
        people = np.where(self.population.any(axis=1, keepdims=True), self.population, self.population.sum(axis=0))
        return people / np.maximum(people.sum(axis=1, keepdims=True), 1e-300)

    def codes(self, name: str) -> np.ndarray:
        """Each cell's position among one field's levels."""
        shape = (len(self.areas), *map(len, self.levels.values()))
        return np.unravel_index(np.arange(len(self)), shape)[1 + list(self.levels).index(name)]

    def names(self, cells: np.ndarray) -> str:
        """A few cells for a message."""
        groups = list(product(*self.levels.values()))
        places = (divmod(cell, self.group_count) for cell in cells)
        return some_of(" / ".join([self.areas.ids[area], *groups[group]]) for area, group in places)

    def read_codes(self, table: Table, name: str, notes: Notes) -> np.ndarray:
        """Each row's position among one field's levels; -1 where it is empty."""
        keys = table.keys(name)
        codes, respelt = find_keys(keys, self.levels[name])
        unknown = keys[(codes < 0) & pd.notna(keys)]
        if len(unknown):
            problem = tr(
                "the population has no group {unknown}. Its groups are {known}. Remove any rows that are totals of "
                "other groups, and use the same codes in both tables."
            )
            raise table.error(name, problem.format(unknown=some_of(unknown), known=some_of(self.levels[name], 12)))
        table.note_respelt_groups(name, respelt, notes)
        return codes

    def group_of(self, codes: Sequence[np.ndarray], row_count: int) -> np.ndarray:
        """The group of rows that have these codes, an array per field; -1 where any is missing."""
        group = np.zeros(row_count, dtype=np.intp)
        for code, levels in zip(codes, self.levels.values(), strict=True):
            group = np.where((group < 0) | (code < 0), -1, group * len(levels) + code)
        return group

    @property
    def bands(self) -> list[str]:
        """Age bands are the only groups, besides town and country, that need no table of their people."""
        return [] if "cells" in self.origin else [name for name in self.levels if name != URBAN]

    def margins(self) -> tuple[pd.DataFrame, sparse.csr_matrix]:
        """The rows of a result, and which cells each holds: whole areas, each field's groups, then the cells."""
        fields = list(self.levels)
        keys, members = [], []
        rows = self.margin_rows(self.area, [self.codes(name) for name in fields])
        for split, (row, count) in zip(self._splits(), rows, strict=True):
            choices: list[Sequence[str | None]] = [self.levels[name] if name in split else [None] for name in fields]
            keys += [(area, *labels) for labels in product(*choices) for area in self.areas.ids]
            members.append(sparse.csr_matrix((np.ones(len(self)), (row, range(len(self)))), (count, len(self))))
        return pd.DataFrame(keys, columns=["area_id", *fields], dtype=object), sparse.vstack(members, format="csr")

    def margin_rows(self, area: np.ndarray, codes: Sequence[np.ndarray]) -> Iterator[tuple[np.ndarray, int]]:
        """For each run of rows in ``margins``: the row that holds each of these cases (-1 if none), and its length."""
        by_field = dict(zip(self.levels, codes, strict=True))
        for split in self._splits():
            known, group = area >= 0, np.zeros(len(area), dtype=np.intp)
            for name in split:
                known, group = known & (by_field[name] >= 0), group * len(self.levels[name]) + by_field[name]
            count = len(self.areas) * prod(len(self.levels[name]) for name in split)
            yield np.where(known, group * len(self.areas) + area, -1), count

    def _splits(self) -> list[list[str]]:
        fields = list(self.levels)
        return [[], *([name] for name in fields), *([fields] if len(fields) > 1 else [])]


def with_urban_field(table: Table, name: str) -> Table:
    """The table with the field ``URBAN``: one of its own, however coded, as 1 and 0."""
    return replace(table, frame=table.frame.assign(**{URBAN: table.urban(name)}))


def _require_apart(urban: str, groups: Iterable[str]) -> None:
    for name in groups:
        if name.casefold() in (urban.casefold(), URBAN):
            raise InputError(tr("“{field}” is the urban field, so leave it out of the groups.").format(field=name))


def _require_filled(table: Table, name: str, filled: np.ndarray) -> None:
    if not filled.all():
        problem = tr("rows {rows} are empty. Fill them in, or delete them.")
        raise table.error(name, problem.format(rows=some_of(np.flatnonzero(~filled) + 1)))
