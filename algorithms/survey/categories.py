"""An outcome with several categories as the user lists them, and each survey row's category."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..links import Link
from ..messages import InputError, Notes, some_of, tr
from ..naming import needs, parameter
from ..results.fit import Indicator
from ..tables.keys import find_keys
from ..tables.table import Table
from ..tables.valuelist import ValueList
from .coding import filled_rows, values_held, without_missing

EVERY_VALUE = "*"
MOST_CATEGORIES = 12


@dataclass(frozen=True)
class Categories:
    """Such as "employed=1;unemployed=2;inactive=3,4", with the ratio "rate=unemployed/(employed+unemployed)"."""

    listed: str
    ratios: str | None = None

    @classmethod
    def given(cls, listed: str | None, ratios: str | None) -> "Categories | None":
        if ratios and not listed:
            raise needs("RATIOS", "OUTCOME_CATEGORIES")
        return cls(listed, ratios) if listed else None

    def in_survey(self, table: Table, field: str, missing: str | None, notes: Notes) -> tuple[list[str], np.ndarray]:
        """The categories' names, and each row's position among them; -1 where it is empty."""
        items = self._items()
        listed = ValueList(tuple(value for _, values in items for value in values))
        keep = listed.matches(table.column(field), table.labels_of(field))
        table = without_missing(table, field, ValueList.parse(missing), notes, keep=keep)
        filled = filled_rows(table, field) | keep
        if not items:
            items = [(None, (value,)) for value in table.where(filled).groups(field, notes)[1]]
        names = _checked([name or _name_of(table, field, values) for name, values in items])
        inside = np.array([ValueList(each).matches(table.column(field), table.labels_of(field)) for _, each in items])
        for faulty, problem in (
            (
                inside.sum(axis=0) > 1,
                tr("these values are in more than one category: {values}. Put each value in only one category."),
            ),
            (
                filled & ~inside.any(axis=0),
                tr("these values are in no category: {values}. Add them to {categories}, or list them in {missing}."),
            ),
        ):
            if faulty.any():
                options = {"categories": parameter("OUTCOME_CATEGORIES"), "missing": parameter("MISSING")}
                raise table.error(field, problem.format(values=values_held(table, field, faulty), **options))
        if absent := [name for name, rows in zip(names, inside, strict=True) if not rows.any()]:
            problem = tr("no row is in these categories: {names}. Its values are {values}. Correct or remove them.")
            raise table.error(field, problem.format(names=some_of(absent), values=values_held(table, field, filled)))
        counts = (f"{name}: {rows.sum()}" for name, rows in zip(names, inside, strict=True))
        notes.info(
            table.about(field, tr("rows by category: {counts}.").format(counts=some_of(counts, MOST_CATEGORIES)))
        )
        return names, np.where(inside.any(axis=0), inside.argmax(axis=0), -1)

    def in_estimates(self, table: Table) -> tuple[list[str], np.ndarray]:
        """As ``in_survey``, for a long table whose categories are indicators; -1 for its other indicators."""
        known, items = (
            table.distinct("indicator"),
            self._items() or [(None, (name,)) for name in table.distinct("indicator")],
        )
        wanted = np.array([",".join(values) for _, values in items], dtype=object)
        places = find_keys(wanted, known)[0]
        if (places < 0).any():
            problem = tr("no row is “{name}”. List the categories by these names: {names}.")
            raise table.error("indicator", problem.format(name=wanted[places < 0][0], names=some_of(known, 25)))
        _checked([known[place] for place in places])
        names = _checked([name or known[place] for (name, _), place in zip(items, places, strict=True)])
        return names, pd.Index([known[place] for place in places]).get_indexer(table.keys("indicator"))

    def indicators(self, names: Sequence[str]) -> tuple[Indicator, ...]:
        """The categories, then the sums and ratios. A ratio's numerator is one of them, which gives it its count."""
        found = [Indicator(name, Link.LOGIT, parts=(name,)) for name in names]
        for text in filter(None, map(str.strip, (self.ratios or "").split(";"))):
            name, _, formula = (part.strip() for part in text.partition("="))
            sides = [_added_up(side, found, text) for side in formula.split("/")]
            parts, among = sides[0], sides[-1] if len(sides) > 1 else tuple(names)
            if not name or len(sides) > 2 or not set(parts) < set(among):
                message = tr(
                    "“{text}” is not a share. Write name=a/(a+b), where the denominator holds the numerator and more; "
                    "or name=a+b for some of the categories."
                )
                raise InputError(message.format(text=text))
            is_ratio = len(among) < len(names)
            if is_ratio and not any(each.parts == parts and not each.among for each in found):
                found.append(Indicator("+".join(parts), Link.LOGIT, parts=parts))
            found.append(Indicator(name, Link.LOGIT, parts=parts, among=among if is_ratio else ()))
        _require_distinct([each.name for each in found])
        return tuple(found)

    def _items(self) -> list[tuple[str | None, tuple[str, ...]]]:
        """Each category's name, if it was given one, and its values. None for ``EVERY_VALUE``."""
        if self.listed.strip() == EVERY_VALUE:
            return []
        items = [item.rpartition("=") for item in ValueList.parse(self.listed).items] or [("", "", "")]
        return [(name.strip() or None, tuple(map(str.strip, values.split(",")))) for name, _, values in items]


def _name_of(table: Table, field: str, values: Sequence[str]) -> str:
    """Its label or its words; or else the field's name and the code."""
    labels = {f"{code:.15g}": label for code, label in table.labels_of(field).items()}
    words = "_".join(labels.get(value, value) for value in values)
    return words if any(map(str.isalpha, words)) else f"{field}_{words}"


def _checked(names: list[str]) -> list[str]:
    if not 2 <= len(names) <= MOST_CATEGORIES:
        message = tr(
            "{option} needs from 2 to {most} categories, but has {count}: {names}. "
            "List them with semicolons between, as in employed=1;unemployed=2;inactive=3,4."
        )
        details = {"most": MOST_CATEGORIES, "count": len(names), "names": some_of(names)}
        raise InputError(message.format(option=parameter("OUTCOME_CATEGORIES"), **details))
    _require_distinct(names)
    return names


def _require_distinct(names: Sequence[str]) -> None:
    folded = [name.casefold() for name in names]
    if repeated := [name for name in names if folded.count(name.casefold()) > 1]:
        message = tr("Several categories or ratios are called {names}. Give each a name of its own.")
        raise InputError(message.format(names=some_of(repeated)))


def _added_up(side: str, known: Sequence[Indicator], text: str) -> tuple[str, ...]:
    """The categories in a sum of categories and of earlier sums, in their own order."""
    sums = {each.name: each.parts for each in known if not each.among}
    terms = np.array([term.strip() for term in re.sub(r"^\((.*)\)$", r"\1", side.strip()).split("+")], dtype=object)
    places = find_keys(terms, list(sums))[0]
    if (places < 0).any():
        message = tr("“{text}” can't be read. Write name=a/(a+b) or name=a+b, with these categories: {names}.")
        raise InputError(message.format(text=text, names=some_of(sums, 25)))
    inside = {name for place in places for name in list(sums.values())[place]}
    return tuple(name for name in sums if name in inside)
