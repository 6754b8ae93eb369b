"""The areas to estimate, and the matching of other tables' rows to them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..messages import Notes, some_of, tr
from ..naming import worded
from .keys import find_keys, groups_of, levels_of, na_is_code
from .names import NameIndex
from .table import Table

MOST_SUGGESTIONS = 8
WHOLE_AREA = "ALL"


def named_areas(ids: Iterable[str], name_of: Mapping[str, str]) -> str:
    """Such as "Lamu (5), Kwale (2)"."""
    return some_of(f"{name_of[area]} ({area})" if area in name_of else area for area in ids)


@dataclass(frozen=True, eq=False)
class Areas:
    """A table with one row per area. Everywhere else, an area is its position in ``ids``."""

    table: Table
    id_field: str
    ids: tuple[str, ...]
    name_of: Mapping[str, str]  # by id, where they have names too

    @classmethod
    def of(cls, table: Table, id_field: str, name_field: str | None = None) -> "Areas":
        """Check that every row has an id of its own."""
        ids = pd.Series(table.keys(id_field, keep_na=True), dtype=object)
        table.require_rows()
        if ids.isna().any():
            problem = tr("there is no id in rows {rows}. Give each area an id, or delete those rows.")
            raise table.error(id_field, problem.format(rows=some_of(np.flatnonzero(ids.isna()) + 1)))
        if ids.duplicated().any():
            problem = tr(
                "these ids occur more than once: {ids}. "
                "Choose a field that is unique, or dissolve the parts of each area into one row."
            )
            raise table.error(id_field, problem.format(ids=some_of(ids[ids.duplicated()])))
        names = zip(ids, table.keys(name_field), strict=True) if name_field and name_field != id_field else ()
        return cls(table, id_field, tuple(ids), {area: name for area, name in names if name})

    @classmethod
    def named_in(cls, table: Table, field: str, *, keep_na: bool = False) -> "Areas":
        """The areas that a field mentions, in natural order."""
        _, ids = levels_of(table.keys(field, keep_na=keep_na))
        if not ids:
            raise table.error(field, tr("every row is empty. Choose the field that names the areas."))
        return cls.of(Table(pd.DataFrame({field: ids}), table.name), field)

    @classmethod
    def whole(cls, name: str) -> "Areas":
        """The one area that stands for everywhere, in a table of this name."""
        return cls.of(Table(pd.DataFrame({"area_id": [WHOLE_AREA]}), name), "area_id")

    def __len__(self) -> int:
        return len(self.ids)

    def names(self, which: np.ndarray) -> str:
        """A few areas for a message, picked by a mask or by positions."""
        return named_areas(np.array(self.ids, dtype=object)[which], self.name_of)

    def or_named(self, name_of: Mapping[str, str]) -> "Areas":
        """With these names, unless they have their own."""
        return replace(self, name_of=self.name_of or name_of)

    def locate(self, table: Table, field: str, notes: Notes, *, rows: np.ndarray | None = None) -> np.ndarray:
        """The area of each row of another table; -1 where the field is empty. An unknown id is an error.

        If the table only lists the ids of a larger one, ``rows`` says how many rows each has there.
        """
        keys = table.keys(field, keep_na=True)
        self._refuse_larger_areas(table, field, keys)
        places, respelt = find_keys(keys, self.ids)
        unmatched = (places < 0) & pd.notna(keys)
        # R and Stata write a missing id as NA, unless an area is really called that.
        unmatched[unmatched] = keys[unmatched] != "NA"
        if unmatched.any():
            counts = pd.Series(1 if rows is None else rows[unmatched], index=keys[unmatched])
            raise table.error(field, self._unmatched(counts.groupby(level=0, sort=False).sum(), places))
        table.note_respelt_ids(field, respelt, self.table.name, notes)
        return places

    def parents(self, field: str, notes: Notes | None = None) -> tuple["Areas", np.ndarray]:
        """The larger areas that a field names, and each area's position among them. "North" and "NORTH" are one."""
        keys = self.table.keys(field, keep_na=True)
        places, ids, respelt = groups_of(keys)
        self.require(places >= 0, field)
        if "NA" in ids and not na_is_code(ids):
            self._doubt_na_parent(field, ids, keys == "NA", notes)
        if notes is not None:
            self.note_respelt_parents(field, respelt, notes)
        return Areas.of(Table(pd.DataFrame({field: ids}), self.table.name), field), places

    def _doubt_na_parent(self, field: str, ids: list[str], has_na: np.ndarray, notes: Notes | None) -> None:
        """R writes NA for a missing value. Among names it may be a code, but not among numbers."""
        if all(key.isdecimal() for key in ids if key != "NA"):
            problem = tr("NA was read as missing, as the other parents are numbers. Fill in the parents of: {areas}.")
            raise self.table.error(field, problem.format(areas=self.names(has_na)))
        if notes is not None:
            text = tr("NA was read as the code of a parent, of {areas}. If it means missing, fill in their parents.")
            notes.warn(self.table.about(field, text.format(areas=self.names(has_na))))

    def note_respelt_parents(self, field: str, respelt: dict[str, str], notes: Notes) -> None:
        if respelt:
            text = tr("parents that differ only in case, spacing or leading zeros were taken as one: {pairs}.")
            pairs = some_of(f"{key} = {known}" for key, known in respelt.items())
            notes.info(self.table.about(field, text.format(pairs=pairs)))

    def population(self, field: str, notes: Notes) -> np.ndarray:
        """People per area: known everywhere, and never negative."""
        people = self.table.non_negative(field, notes)
        self.require(~np.isnan(people), field)
        return people

    def require(self, filled: np.ndarray, field: str) -> None:
        """Refuse a field that has no value for some areas."""
        if not filled.all():
            problem = tr("there is no value for these areas: {areas}. Fill it in for every area.")
            raise self.table.error(field, problem.format(areas=self.names(~filled)))

    def _refuse_larger_areas(self, table: Table, field: str, keys: np.ndarray) -> None:
        """Counties 1 to 47 would match the first 47 constituencies, but their field's name gives them away."""
        if field.casefold() == self.id_field.casefold() or not self.table.has(field):
            return
        larger, named = groups_of(self.table.keys(field))[1], keys[pd.notna(keys)]
        if len(named) and 2 * len(larger) <= len(self) and (find_keys(named, larger)[0] >= 0).all():
            problem = tr(
                "in “{areas}” this field names {count} larger areas, not the {total} areas of “{id_field}”. Choose a "
                "layer of those larger areas, or disaggregate the data. If it does hold ids of “{id_field}”, rename it."
            )
            details = {"areas": self.table.name, "count": len(larger), "total": len(self), "id_field": self.id_field}
            raise table.error(field, problem.format(**details))

    def _unmatched(self, counts: pd.Series, places: np.ndarray) -> str:
        listed = some_of(tr("{id} (rows: {count})").format(id=key, count=count) for key, count in counts.items())
        text = tr("{count} ids are not in field “{field}” of “{areas}”: {ids}.").format(
            count=len(counts), field=self.id_field, areas=self.table.name, ids=listed
        )
        unused = np.setdiff1d(np.arange(len(self)), places)
        if len(unused):
            text += " " + tr("Areas that no row matched: {areas}.").format(areas=self.names(unused))
        index = NameIndex(self.ids)
        closest = [(key, index.closest(key, 1)) for key in counts.index[:MOST_SUGGESTIONS]]
        if pairs := [f"{key} → {self.ids[found[0][0]]}" for key, found in closest if found]:
            text += " " + tr("The closest names: {pairs}.").format(pairs=some_of(pairs))
        mend = worded(
            tool=tr(
                "Use the same ids in both, pair them with the tool “Match area names” (sae:matchnames), or filter out "
                "rows that are outside these areas."
            ),
            library=tr("Use the same ids in both, pair them with match_names, or drop rows outside these areas."),
        )
        return f"{text} {mend}"
