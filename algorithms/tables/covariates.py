"""Covariates as columns of numbers, and the check that the data can tell their effects apart."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..messages import InputError, Notes, some_of, tr
from .keys import levels_of
from .numbers import MISSING_WORDS, parse_numbers
from .table import Table

MOST_CATEGORIES = 200
# What is left of a column, relative to its spread, once the earlier ones have explained what they can.
DEPENDENT = 1e-6


@dataclass(frozen=True, eq=False)
class Covariates:
    """``values`` has a column per name. A category is named "field=level"; the first level is the base."""

    names: tuple[str, ...]
    values: np.ndarray

    @classmethod
    def joined(cls, row_count: int, parts: Sequence["Covariates"]) -> "Covariates":
        names = tuple(name for part in parts for name in part.names)
        return cls(names, np.hstack([np.empty((row_count, 0)), *(part.values for part in parts)]))

    @classmethod
    def of_categories(cls, field: str, codes: np.ndarray, levels: Sequence[str]) -> "Covariates":
        columns = codes[:, None] == np.arange(1, len(levels))
        return cls(tuple(f"{field}={level}" for level in levels[1:]), columns.astype(float))

    def take(self, rows: np.ndarray) -> "Covariates":
        return Covariates(self.names, self.values[rows])

    def only(self, columns: Sequence[int] | np.ndarray) -> "Covariates":
        return Covariates(tuple(self.names[column] for column in columns), self.values[:, columns])

    def times(self, other: "Covariates") -> "Covariates":
        """The interactions of each column with each of the other's."""
        names = tuple(f"{first} × {second}" for first in self.names for second in other.names)
        products = self.values[:, :, None] * other.values[:, None, :]
        return Covariates(names, products.reshape(len(products), len(names)))


def read_covariates(
    table: Table,
    fields: Sequence[str],
    categorical: Collection[str],
    require: Callable[[np.ndarray, str], None],
    notes: Notes,
) -> Covariates:
    """Numbers give a slope; words, and fields listed as ``categorical``, give categories.

    ``require`` is told which rows of each field are filled, and raises if that will not do.
    """
    parts = []
    for field in dict.fromkeys([*fields, *categorical]):
        if field in categorical or holds_words(table, field):
            codes, levels = levels_of(table.keys(field))
            require(codes >= 0, field)
            _check_categories(table, field, levels)
            text = tr("{count} categories, compared with “{base}”.")
            notes.info(table.about(field, text.format(count=len(levels), base=levels[0])))
            parts.append(Covariates.of_categories(field, codes, levels))
        else:
            values = table.numbers(field, notes)
            require(~np.isnan(values), field)
            parts.append(Covariates((field,), values[:, None]))
    return Covariates.joined(len(table), parts)


def holds_words(table: Table, field: str) -> bool:
    """Whether at least half of a field's distinct values are no numbers. Fewer are taken as slips, to be refused."""
    column = table.column(field)
    if pd.api.types.is_numeric_dtype(column) or not parse_numbers(column).unreadable:
        return False
    words = [word for word in levels_of(table.keys(field))[1] if word.lower() not in MISSING_WORDS]
    sample = words[:: max(1, len(words) // MOST_CATEGORIES)]
    return 2 * sum(bool(parse_numbers(pd.Series([word], dtype=object)).unreadable) for word in sample) >= len(sample)


def _check_categories(table: Table, field: str, levels: list[str]) -> None:
    if len(levels) == 1:
        raise table.error(field, tr("it is “{value}” everywhere. Leave it out.").format(value=levels[0]))
    if len(levels) > MOST_CATEGORIES or len(levels) == len(table) > 2:
        problem = tr("it has {count} different values ({values}), too many for categories. Merge them or leave it out.")
        raise table.error(field, problem.format(count=len(levels), values=some_of(levels, 3)))


def require_identified(observed: Covariates, unit: str) -> None:
    """Refuse covariates whose effects these rows can't separate. ``unit`` says what a row is: "areas with data"."""
    count, width = observed.values.shape
    if count <= width + 1:
        message = tr(
            "The model has {terms} terms (the overall level{names}), but there are only {count} {unit}. "
            "Use fewer covariates, or data on more areas."
        )
        names = f", {some_of(observed.names)}" if width else ""
        raise InputError(message.format(terms=width + 1, names=names, count=count, unit=unit))

    centred = observed.values - observed.values.mean(axis=0)
    spread = np.linalg.norm(centred, axis=0)
    constant = spread <= 1e-12 * np.linalg.norm(observed.values, axis=0)
    if constant.any():
        message = tr(
            "These covariates or categories do not vary among the {unit}, so their effect is unknown: {names}. "
            "Leave them out, or merge the category with another."
        )
        raise InputError(message.format(unit=unit, names=some_of(np.array(observed.names)[constant])))

    triangle = np.linalg.qr(centred / spread, mode="r") if width else np.empty((0, 0))
    for column in np.flatnonzero(np.abs(np.diag(triangle)) < DEPENDENT)[:1]:
        weights = np.linalg.solve(triangle[:column, :column], triangle[:column, column])
        others = np.array(observed.names[:column])[np.abs(weights) > 1e-4]
        message = tr(
            "Among the {unit}, “{name}” follows exactly from {others}, so their effects can't be separated. Leave one "
            "out, or merge a category that has no data with another."
        )
        raise InputError(message.format(unit=unit, name=observed.names[column], others=some_of(others)))
