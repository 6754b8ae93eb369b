"""Excel workbooks, through openpyxl. A sheet is turned into delimited text, so that both obey the same rules."""

import csv
import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, Any

from ...messages import InputError, Notes, some_of, tr
from ...work import Progress
from . import limits
from .delimited import DelimitedFile
from .storage import ZIP_ERRORS, Stored, damaged, optional_package

_LIKE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")
_WITH_COMMA = re.compile(r"[-+\s\d.]*,\d+\s*%?")
# openpyxl has no error of its own for a damaged workbook; those of XML are SyntaxErrors.
_WORKBOOK_ERRORS = (*ZIP_ERRORS, SyntaxError, LookupError, ValueError, TypeError, OSError, AttributeError)


class ExcelFile(DelimitedFile):
    def __init__(self, stored: Stored, notes: Notes, sheet: str | None, progress: Progress) -> None:
        with stored.on_disk(progress) as path, path.open("rb") as file, warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")  # about styles, which are not read
            try:
                _require_modest_size(file, stored.name)
                library = optional_package("openpyxl", stored.name)
                book = library.load_workbook(file, read_only=True, data_only=True, keep_links=False)
                self._text = _as_text(_chosen_rows(book, sheet, stored.name, notes, progress))
            except InputError:
                raise
            except _WORKBOOK_ERRORS as error:
                raise damaged(stored.name, error) from None
        super().__init__(stored, notes, "utf-8", separator="\t")
        self._size = len(self._text)

    @contextmanager
    def _bytes(self) -> Iterator[IO[bytes]]:
        yield io.BytesIO(self._text)


def _require_modest_size(file: IO[bytes], name: str) -> None:
    with zipfile.ZipFile(file) as archive:
        members = archive.infolist()
    limits.require_size(name, sum(member.file_size for member in members), limits.MOST_WORKBOOK_BYTES)
    held_whole = sum(member.file_size for member in members if "worksheets/" not in member.filename)
    limits.require_size(name, held_whole, limits.MOST_LABEL_BYTES)


def _chosen_rows(book: Any, wanted: str | None, name: str, notes: Notes, progress: Progress) -> list[tuple]:
    """The rows of the sheet that was named, or else of the first that holds a table."""
    sheets = [sheet for sheet in book.worksheets if wanted or sheet.sheet_state == "visible"]
    titles = [sheet.title for sheet in sheets]
    if wanted:
        sheets = [sheet for sheet in sheets if sheet.title.strip().casefold() == wanted.strip().casefold()]
    if not sheets:
        message = tr("“{file}” has no sheet “{sheet}”. Choose one of: {sheets}.")
        raise InputError(message.format(file=name, sheet=wanted or "", sheets=some_of(titles)))
    chosen = sheets[0]
    rows: list[tuple] = []
    for sheet in sheets:
        found = _rows_of(sheet, name, progress)
        is_table = sum(len(row) - row.count(None) > 1 for row in found[:100]) > 1
        if is_table or len(found) > len(rows):
            chosen, rows = sheet, found
        if is_table:
            break
    if len(titles) > 1 and not wanted:
        text = tr("Sheet “{sheet}” of “{file}” was read. Its sheets are: {sheets}.")
        notes.warn(text.format(sheet=chosen.title, file=name, sheets=some_of(titles)))
    return rows


def _rows_of(sheet: Any, name: str, progress: Progress) -> list[tuple]:
    sheet.reset_dimensions()  # many programs state them wrongly
    rows: list[tuple] = []
    width = 1
    for row in sheet.iter_rows(values_only=True):
        progress(0)
        end = len(row)
        while end and row[end - 1] is None:
            end -= 1
        rows.append(tuple(row[:end]))
        width = max(width, end)
        limits.require_value_count(name, len(rows), width, limits.MOST_SHEET_VALUES)
    return rows


def _as_text(rows: list[tuple]) -> bytes:
    has_commas = any(isinstance(cell, str) and _WITH_COMMA.fullmatch(cell) for row in rows for cell in row)
    width, text = max(map(len, rows), default=0), io.StringIO()
    lines = ([*(_cell(cell, has_commas) for cell in row), *[""] * (width - len(row))] for row in rows)
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(lines)
    return text.getvalue().encode(errors="replace")


def _cell(value: object, among_commas: bool) -> str:
    if isinstance(value, float):
        text = repr(value).removesuffix(".0")
        # A true number must not be taken for thousands where other cells hold text like 1,5.
        return text + "0" if among_commas and _LIKE_THOUSANDS.fullmatch(text) else text
    if isinstance(value, datetime.datetime):
        return value.isoformat().removesuffix("T00:00:00")
    return "" if value is None else str(value).replace("\r\n", "\n").replace("\r", "\n")
