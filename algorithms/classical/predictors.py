"""A survey's rows for a unit-level model, and predictors that are coded alike in the survey and the census."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..estimation.estimator import named
from ..messages import InputError, Notes, some_of, tr
from ..survey.coding import Coding, Kind, read_values
from ..tables.covariates import Covariates, holds_words, read_covariates, require_identified
from ..tables.keys import find_keys, levels_of
from ..tables.numbers import MISSING_WORDS
from ..tables.outliers import usual_range, warn_of_outlying_rows
from ..tables.straycodes import doubt_codes_in_weights
from ..tables.table import Table


@dataclass(frozen=True, eq=False)
class AreaPredictors:
    """Predictors that all households of an area share. ``covariates`` has a row for each of ``ids``."""

    ids: tuple[str, ...]
    covariates: Covariates
    field_of_column: tuple[str, ...]

    def keeping(self, fields: Collection[str]) -> "AreaPredictors":
        columns = np.flatnonzero([field in fields for field in self.field_of_column])
        return AreaPredictors(
            self.ids, self.covariates.only(columns), tuple(self.field_of_column[at] for at in columns)
        )

    def of(self, ids: Sequence[str] | np.ndarray) -> Covariates:
        return self.covariates.take(find_keys(np.array(ids, dtype=object), self.ids)[0])


@dataclass(frozen=True)
class Predictors:
    """Fields of both survey and census. The survey gives the ``levels`` of categories and the ``ranges`` of numbers.

    The model's columns are those of ``fields``, and then any ``of_areas``.
    """

    fields: tuple[str, ...]
    levels: Mapping[str, tuple[str, ...]]
    ranges: Mapping[str, tuple[float, float]]
    of_variance: tuple[str, ...] = ()  # the fields that predict how widely households vary
    of_areas: AreaPredictors | None = None

    @property
    def read(self) -> tuple[str, ...]:
        """All the fields that a census must have."""
        return named(*self.fields, *self.of_variance)

    @property
    def field_of_household_column(self) -> list[str]:
        return [field for field in self.fields for _ in self.levels.get(field, ("base", "slope"))[1:]]

    @property
    def field_of_column(self) -> list[str]:
        return [*self.field_of_household_column, *(self.of_areas.field_of_column if self.of_areas else ())]

    def columns(self, coded: np.ndarray, fields: Sequence[str] | None = None) -> np.ndarray:
        """The columns of some fields, by default the model's.

        ``coded`` has a column for each field that is ``read``, with its numbers or the positions of its categories.
        """
        fields = self.fields if fields is None else fields
        coded = coded.take([self.read.index(field) for field in fields], axis=1)
        if not self.levels:
            return coded
        parts = [
            Covariates.of_categories(field, column, self.levels[field])
            if field in self.levels
            else Covariates((field,), column[:, None])
            for field, column in zip(fields, coded.T, strict=True)
        ]
        return Covariates.joined(len(coded), parts).values


@dataclass(frozen=True)
class SampleFields:
    outcome: str
    area: str
    predictors: tuple[str, ...] = ()
    categories: tuple[str, ...] = ()  # predictors whose numbers are categories
    weight: str | None = None
    coding: Coding = Coding()  # noqa: RUF009 (frozen)
    kind: Kind = Kind.AUTOMATIC
    variance_predictors: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class UnitSample:
    """The survey's complete rows: ``table`` holds them, with the outcome as read. ``used`` marks them among all."""

    table: Table
    used: np.ndarray
    fields: SampleFields
    outcome: np.ndarray
    weight: np.ndarray | None
    predictors: Predictors
    covariates: Covariates  # the model's columns, without an intercept
    variance_columns: Covariates | None = None

    def keeping(self, fields: Collection[str]) -> "UnitSample":
        """The same rows with fewer predictors. Select before storing the census, which then needs only these."""
        columns = np.flatnonzero([field in fields for field in self.predictors.field_of_column])
        kept = tuple(field for field in self.predictors.fields if field in fields)
        of_variance, of_areas = self.predictors.of_variance, self.predictors.of_areas
        levels = {field: levels for field, levels in self.predictors.levels.items() if field in (*kept, *of_variance)}
        ranges = {field: ends for field, ends in self.predictors.ranges.items() if field in (*kept, *of_variance)}
        predictors = Predictors(kept, levels, ranges, of_variance, of_areas and of_areas.keeping(fields))
        return replace(self, predictors=predictors, covariates=self.covariates.only(columns))

    def with_predictors(self, of_areas: AreaPredictors | None) -> "UnitSample":
        if of_areas is None:
            return self
        parts = [self.covariates, of_areas.of(self.table.keys(self.fields.area))]
        predictors = replace(self.predictors, of_areas=of_areas)
        return replace(self, predictors=predictors, covariates=Covariates.joined(len(self.outcome), parts))

    def require_identified(self) -> None:
        for columns in filter(None, (self.covariates, self.variance_columns)):
            require_identified(columns, tr("usable survey rows"))

    @property
    def own_areas(self) -> np.ndarray:
        """Each row's area as a position among the survey's own, for fits that come before the census is read."""
        return levels_of(self.table.keys(self.fields.area))[0]


def require_variation(sample: UnitSample) -> None:
    if np.ptp(sample.outcome) == 0:
        problem = tr("it is {value:g} in every usable row. Check the field.")
        raise sample.table.error(sample.fields.outcome, problem.format(value=sample.outcome[0]))


def read_sample(survey: Table, fields: SampleFields, notes: Notes, *, as_candidates: bool = False) -> UnitSample:
    """Leave out incomplete rows, saying so. Predictors must have effects that can be told apart, unless candidates."""
    of_variance = named(*fields.variance_predictors)
    of_mean = named(*fields.predictors, *(field for field in fields.categories if field not in of_variance))
    names = named(*of_mean, *of_variance)
    for field in names:
        if field in (fields.outcome, fields.area):
            raise survey.error(
                field, tr("the outcome and the area can't also be predictors. Remove this field from the predictors.")
            )
    categorical = [field for field in names if field in fields.categories or holds_words(survey, field)]
    weight = survey.non_negative(fields.weight, notes) if fields.weight else None
    outcome = read_values(survey, fields.outcome, fields.coding, fields.kind, notes, weight)

    used = _usable(survey, fields, names, categorical, outcome, weight, notes)
    table = survey.with_column(fields.outcome, outcome).where(used)
    covariates = read_covariates(table, names, categorical, lambda _filled, _field: None, notes)
    warn_of_outlying_rows(covariates, table, notes)
    columns = dict(zip(covariates.names, covariates.values.T, strict=True))
    predictors = Predictors(
        of_mean,
        {field: tuple(levels_of(table.keys(field))[1]) for field in categorical},
        {field: usual_range(columns[field]) for field in names if field not in categorical},
        of_variance,
    )
    for field, levels in predictors.levels.items():
        if doubtful := [level for level in levels if level.casefold() in MISSING_WORDS - {"none"}]:
            text = tr("{values} was taken as a category. If it means missing, empty it in the survey and the census.")
            notes.warn(table.about(field, text.format(values=some_of(doubtful))))
    field_of_column = replace(predictors, fields=names).field_of_column

    def columns_of(chosen: tuple[str, ...]) -> Covariates:
        return covariates.only([at for field in chosen for at, own in enumerate(field_of_column) if own == field])

    parts = predictors, columns_of(of_mean), columns_of(of_variance) if of_variance else None
    sample = UnitSample(table, used, fields, outcome[used], None if weight is None else weight[used], *parts)
    if not as_candidates:
        sample.require_identified()
    return sample


def _usable(
    survey: Table,
    fields: SampleFields,
    names: Sequence[str],
    categorical: Collection[str],
    outcome: np.ndarray,
    weight: np.ndarray | None,
    notes: Notes,
) -> np.ndarray:
    empty = {fields.outcome: np.isnan(outcome), fields.area: pd.isna(survey.keys(fields.area))}
    for field in names:
        empty[field] = pd.isna(survey.keys(field)) if field in categorical else np.isnan(survey.numbers(field, notes))
    if fields.weight and weight is not None:
        doubt_codes_in_weights(survey, fields.weight, weight, notes)
        empty[fields.weight] = np.isnan(weight)
    used = ~np.any(list(empty.values()), axis=0)
    counts = some_of((f"{field}: {rows.sum()}" for field, rows in empty.items() if rows.any()), 20)
    if not used.all():
        text = tr("{count} of the {total} rows of “{table}” were left out for empty values. By field: {counts}.")
        notes.warn(text.format(count=(~used).sum(), total=len(used), table=survey.name, counts=counts))
    if fields.weight and weight is not None and (weightless := used & (weight == 0)).any():
        text = tr("{count} rows have a weight of 0, and were left out.")
        notes.warn(survey.about(fields.weight, text.format(count=weightless.sum())))
        used &= ~weightless
    if not used.any():
        message = tr("“{table}” has no usable row. Check its filter and these fields with empty values: {counts}.")
        raise InputError(message.format(table=survey.name, counts=counts or "–"))
    return used
