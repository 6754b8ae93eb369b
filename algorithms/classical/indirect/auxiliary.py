"""What is known of every area's population: the means of predictors, or the sizes of groups."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from ...messages import InputError, Notes, some_of, tr
from ...population.cells import Cells
from ...tables.areas import Areas
from ...tables.chunked import ChunkedTable
from ...tables.covariates import Covariates
from ...tables.outliers import warn_of_outliers
from ...tables.remarks import coded
from ...tables.table import Table
from ...work import Progress
from ..census import stored_census
from ..census_rows import CensusFields
from ..predictors import UnitSample

# In standard deviations of the survey's rows.
FAR_FROM_SURVEY = 1.0


@dataclass(frozen=True, eq=False)
class Auxiliary:
    """``columns`` and ``area`` are of the sample's rows; ``means``, ``population`` and ``note`` of the areas.

    The first column is the intercept, unless the columns mark groups, whose sizes in all areas are ``group_sizes``.
    """

    areas: Areas
    area: np.ndarray
    names: tuple[str, ...]
    columns: np.ndarray
    means: np.ndarray
    population: np.ndarray | None
    note: np.ndarray
    group_sizes: np.ndarray | None = None

    @classmethod
    def of_census(
        cls,
        sample: UnitSample,
        source: ChunkedTable,
        fields: CensusFields,
        areas: Areas | None,
        notes: Notes,
        progress: Progress,
    ) -> "Auxiliary":
        with stored_census(source, fields, sample.predictors, areas, notes, progress) as census:
            area = census.locate(sample, notes)
            return cls._of_means(sample, census.areas, area, census.means, census.people, census.area_notes(), notes)

    @classmethod
    def of_fields(cls, sample: UnitSample, areas: Areas, fields: Sequence[str], notes: Notes) -> "Auxiliary":
        """From fields of the areas, in the order of the model's columns or else of the same names."""
        names = sample.covariates.names
        if not fields or set(fields) == set(names):
            fields = names
        absent = [field for field in fields if not areas.table.has(field)]
        if absent or len(fields) != len(names):
            message = tr(
                "“{table}” must hold each area's mean of: {names}. Give its fields the same names, choose one "
                "covariate for each in this order, or give a census."
            )
            raise InputError(message.format(table=areas.table.name, names=some_of(names, 25)))
        means = np.empty((len(areas), len(fields)))
        for place, field in enumerate(fields):
            means[:, place] = areas.table.numbers(field, notes)
            areas.require(~np.isnan(means[:, place]), field)
        warn_of_outliers(Covariates(tuple(fields), means), areas, notes)
        if tuple(fields) != names:
            pairs = some_of((f"{name} = {field}" for name, field in zip(names, fields, strict=True)), 25)
            notes.info(tr("The areas' means of the predictors are read as: {pairs}.").format(pairs=pairs))
        return cls._of_means(sample, areas, _located(sample, areas, notes), means, None, np.full(len(areas), ""), notes)

    @classmethod
    def of_groups(
        cls, sample: UnitSample, areas: Areas, table: Table, fields: Sequence[str], population: str | None, notes: Notes
    ) -> "Auxiliary":
        """From a table of people, or shares, by area and group. The groups are all combinations of the fields."""
        cells = Cells.read(areas, table, fields, notes, population)
        if population and "population" not in cells.origin:
            text = tr("Each area's people are counted from its field “{field}”, and its groups from “{table}”.")
            notes.info(text.format(table=table.name, field=population))
        group = cells.group_of([cells.read_codes(sample.table, field, notes) for field in fields], len(sample.table))
        names = np.array([" / ".join(levels) for levels in product(*cells.levels.values())], dtype=object)
        sizes, seen = cells.population.sum(axis=0), np.bincount(group, minlength=len(names)) > 0
        if (odd := seen != (sizes > 0)).any():
            message = tr(
                "{count} groups have people in only one of “{survey}” and “{table}”: {groups}. "
                "Merge each with a similar group in both."
            )
            raise InputError(
                message.format(count=odd.sum(), survey=sample.table.name, table=table.name, groups=some_of(names[odd]))
            )
        people = cells.population.sum(axis=1)
        means = cells.population[:, seen] / np.where(people > 0, people, np.nan)[:, None]
        columns, note = (
            (group[:, None] == np.flatnonzero(seen)) * 1.0,
            np.where(people > 0, "", coded("nobody")),
        )
        area, counted = _located(sample, areas, notes), people if cells.counts_people else None
        return cls(areas, area, tuple(names[seen]), columns, means, counted, note, sizes[seen])

    @classmethod
    def _of_means(
        cls,
        sample: UnitSample,
        areas: Areas,
        area: np.ndarray,
        means: np.ndarray,
        population: np.ndarray | None,
        note: np.ndarray,
        notes: Notes,
    ) -> "Auxiliary":
        values, names = sample.covariates.values, sample.covariates.names
        gap = np.abs(means[area].mean(axis=0) - values.mean(axis=0)) / values.std(axis=0)
        if (gap > FAR_FROM_SURVEY).any():
            text = tr(
                "The areas' means are far from the survey's for: {names}. "
                "Check that they are means, not totals, and have the same unit."
            )
            notes.warn(text.format(names=some_of(np.array(names)[gap > FAR_FROM_SURVEY])))
        level = np.ones(len(areas)) if population is None else np.where(population > 0, 1, np.nan)
        columns = np.column_stack([np.ones(len(values)), values])
        return cls(areas, area, ("intercept", *names), columns, np.column_stack([level, means]), population, note)


def _located(sample: UnitSample, areas: Areas, notes: Notes) -> np.ndarray:
    area = areas.locate(sample.table, sample.fields.area, notes)
    if (area < 0).any():
        problem = tr("{count} rows name no area. Give them one, or empty the field.")
        raise sample.table.error(sample.fields.area, problem.format(count=(area < 0).sum()))
    return area
