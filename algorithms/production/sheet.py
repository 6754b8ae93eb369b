"""The sheet that lists the indicators, a row each, as staff leave it."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, fields
from difflib import get_close_matches
from pathlib import Path

import pandas as pd

from ..messages import InputError, Notes, some_of, tr
from ..tables.files.delimited import DelimitedFile
from ..tables.files.opening import open_table
from ..tables.keys import as_keys
from ..tables.table import Table

SUFFIXES = ("", "_lo", "_hi", "_q")
"""After an indicator's name, the fields of the table of all indicators."""
_SOURCES = ("field", "rule", "id")
_LONGEST_NAME = 60
_UNFIT_FOR_FILES = re.compile(r'[\x00-\x1f<>:"/\\|?*]|^\.|\.$|^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)', re.I)
_REMARKS = re.compile(r"(?:note|nota|comment|coment|remar|observa|source|fuente|fonte|descri)\w*|no?|")
_SYNONYMS = {
    "periodyears": "period_years",
    "variable": "field",
    "outcome": "field",
    "dhsid": "id",
    "micsid": "id",
    "denominator": "among",
}


@dataclass(frozen=True)
class SheetRow:
    """The cells of one indicator, as text. What they mean is read when it is made, so a slip stops no other."""

    name: str
    field: str | None = None
    rule: str | None = None
    id: str | None = None
    file: str | None = None
    label: str | None = None
    unit: str | None = None
    among: str | None = None
    trials: str | None = None
    yes: str | None = None
    missing: str | None = None
    covariates: str | None = None
    better: str | None = None
    target: str | None = None
    breaks: str | None = None
    kind: str | None = None
    blanks: str | None = None
    population: str | None = None
    period_years: str | None = None

    def require_sound(self) -> None:
        if not is_file_name(self.name):
            message = tr(
                "“{name}” can't be used as a file name. Use up to {most} letters, digits and underscores, and put the "
                "title under “label”."
            )
            raise InputError(message.format(name=some_of([self.name]), most=_LONGEST_NAME))
        given = [name for name in _SOURCES if getattr(self, name)]
        # As in the DHS tool, a rule may edit a definition.
        if not given or (self.field and len(given) > 1):
            raise InputError(tr("Fill in one of “field”, “rule” and “id”."))


COLUMNS = tuple(each.name for each in fields(SheetRow))


@dataclass(frozen=True)
class IndicatorSheet:
    rows: tuple[SheetRow, ...]
    path: Path | None = None

    @classmethod
    def of_fields(cls, outcomes: Iterable[str]) -> "IndicatorSheet":
        return cls(_distinct([SheetRow(_as_name(outcome), outcome) for outcome in outcomes]))

    @classmethod
    def of_file(
        cls, path: Path, notes: Notes, part: str | None = None, encoding: str | None = None
    ) -> "IndicatorSheet":
        """Cell by cell. The reader of surveys would take a row with few cells for a title or a footnote."""
        opening = Notes()
        file = open_table(path, opening, part=part, encoding=encoding)
        if not isinstance(file, DelimitedFile):
            return cls(read_sheet(file.read_untyped(), notes), path)
        readings = list(file.cells_by_separator())
        notes.extend(note for note in opening if note.warning)
        cells = next((each for each in readings if _header_in(each) is not None), readings[0])
        return cls(_rows_of(cells, path.name, notes), path)


def read_sheet(table: Table, notes: Notes) -> tuple[SheetRow, ...]:
    columns = ([name, *as_keys(column)] for name, column in table.frame.items())
    return _rows_of([[str(cell or "") for cell in row] for row in zip(*columns, strict=True)], table.name, notes)


def sheet_table(rows: Sequence[SheetRow]) -> pd.DataFrame:
    return pd.DataFrame([vars(row) for row in rows], columns=COLUMNS, dtype=object).dropna(axis=1, how="all")


def is_file_name(name: str) -> bool:
    return 0 < len(name) <= _LONGEST_NAME and not _UNFIT_FOR_FILES.search(name)


def plain(text: str) -> str:
    """For comparing a word with those that we know: without case, accents or spaces."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", text.casefold()))


def _as_name(text: str) -> str:
    return text if is_file_name(text) else _UNFIT_FOR_FILES.sub("_", text[:_LONGEST_NAME])


def _column_of(heading: str) -> str | None:
    """Such as “Label” or “Units (optional)”."""
    word = plain(re.sub(r"\(.*\)", "", heading))
    return next((each for each in (word, word.removesuffix("s"), word + "s") if each in COLUMNS), _SYNONYMS.get(word))


def _header_in(cells: Sequence[Sequence[str]]) -> int | None:
    for place, row in enumerate(cells):
        columns = [_column_of(heading) for heading in row if heading]
        if set(columns) & set(_SOURCES) and (all(columns) or sum(map(bool, columns)) > 1):
            return place
    return None


def _rows_of(cells: Sequence[Sequence[str]], name: str, notes: Notes) -> tuple[SheetRow, ...]:
    cells = [[" ".join(cell.replace("\u200b", "").split()) for cell in row] for row in cells]
    if (top := _header_in(cells)) is None:
        message = tr(
            "“{sheet}” is not a list of indicators. It needs a row of headings with “name” and one of “field”, “rule” "
            "and “id”. Its first row is: {cells}."
        )
        first = next(filter(any, cells), [])
        raise InputError(message.format(sheet=name, cells=some_of(filter(None, first)) or "–"))
    places, rows, skipped = _places_of(cells[top], name, notes), [], []
    for row in filter(any, cells[top + 1 :]):
        given = {column: row[place] for column, place in places.items() if place < len(row) and row[place]}
        if any(row[len(cells[top]) :]) and len(given) > 1:
            message = tr("A row of “{sheet}” has more cells than headings: {cells}. Put quotes around lists and rules.")
            raise InputError(message.format(sheet=name, cells=some_of(filter(None, row))))
        if row == cells[top]:
            continue
        if next(filter(None, row)).startswith("#") or _is_heading(given):
            skipped.append(next(filter(None, row)))
        else:
            default = _as_name(given.get("field") or given.get("id") or "")
            rows.append(SheetRow(**{"name": default, **given}))
    if skipped:
        text = tr("These rows of “{sheet}” name no field, rule or id, or start with #, and were skipped: {rows}.")
        notes.warn(text.format(sheet=name, rows=some_of(skipped)))
    if nameless := [row.rule or row.label for row in rows if not row.name]:
        message = tr("Some rows of “{sheet}” have no name: {rows}. Give each a short one.")
        raise InputError(message.format(sheet=name, rows=some_of(nameless)))
    if not rows:
        raise InputError(tr("“{sheet}” lists no indicator. Add a row for each.").format(sheet=name))
    return _distinct(rows)


def _is_heading(given: Mapping[str, str]) -> bool:
    """A row of one cell parts the list, or is a remark. Merged over the sheet's width, it fills them all."""
    if len(given) > 3 and len(set(given.values())) == 1:
        return True
    return len(given) <= 1 and not set(given) & set(_SOURCES)


def _places_of(headings: Sequence[str], sheet: str, notes: Notes) -> dict[str, int]:
    columns = [_column_of(heading) for heading in headings]
    if twice := [column for column, count in Counter(filter(None, columns)).items() if count > 1]:
        message = tr("“{sheet}” has several columns for {columns}. Keep one of each.")
        raise InputError(message.format(sheet=sheet, columns=some_of(twice)))
    unknown = [heading for heading, column in zip(headings, columns, strict=True) if not column]
    unknown = [heading for heading in unknown if not _REMARKS.fullmatch(plain(heading))]
    for heading in unknown:
        # An ignored “amoung” would give figures that look right.
        if meant := get_close_matches(plain(heading), [each for each in COLUMNS if each not in columns], 1, 0.8):
            message = tr(
                "“{sheet}” has a column “{heading}”. If you meant “{meant}”, correct it. Otherwise give it a clearly "
                "different name."
            )
            raise InputError(message.format(sheet=sheet, heading=heading, meant=meant[0]))
    if unknown:
        text = tr("These columns of “{sheet}” are not used: {unknown}. The known ones are: {known}.")
        notes.warn(text.format(sheet=sheet, unknown=some_of(unknown), known=some_of(COLUMNS, len(COLUMNS))))
    return {column: place for place, column in enumerate(columns) if column}


def _distinct(rows: Sequence[SheetRow]) -> tuple[SheetRow, ...]:
    """Files and fields ignore case."""
    taken = Counter((row.name + suffix).casefold() for row in rows for suffix in SUFFIXES)
    if alike := [row.name for row in rows if taken[row.name.casefold()] > 1]:
        message = tr(
            "These names are used twice, or equal another name followed by _lo, _hi or _q: {names}. Give each "
            "indicator a different name."
        )
        raise InputError(message.format(names=some_of(alike)))
    return tuple(rows)
