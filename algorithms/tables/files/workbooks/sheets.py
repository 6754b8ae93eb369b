"""One sheet of a workbook. It is turned into delimited text, so that both obey the same rules."""

import csv
import io
import re
import struct
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import IO

from ....messages import InputError, Notes, some_of, tr
from ....work import Progress
from .. import limits
from ..delimited import DelimitedFile
from ..refusals import refusal
from ..storage import ZIP_ERRORS, Stored, damaged
from .grid import Cell, CellGrid, SheetEntry
from .ods import OdsBook
from .xls import XlsBook
from .xlsx import XlsxBook

_LIKE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")
_WITH_COMMA = re.compile(r"[-+\s\d.]*,\d+\s*%?")
# Those of XML are SyntaxErrors.
_WORKBOOK_ERRORS = (*ZIP_ERRORS, SyntaxError, LookupError, ValueError, OSError, struct.error)


def is_workbook(members: Sequence[str]) -> bool:
    """Whether a zip of these files is a workbook."""
    is_excel = any(name.replace("\\", "/").startswith("xl/workbook.") for name in members)
    return is_excel or {"mimetype", "content.xml"} <= set(members)


class WorkbookFile(DelimitedFile):
    guards_formulas = False

    def __init__(self, stored: Stored, notes: Notes, sheet: str | None, progress: Progress) -> None:
        with stored.on_disk(progress) as path, path.open("rb") as file:
            try:
                grid = _chosen_grid(_sheets_of(file, stored), sheet, stored.name, notes, progress)
            except InputError:
                raise
            except _WORKBOOK_ERRORS as error:
                raise damaged(stored.name, error) from None
        merged = grid.fill_merged()
        self._text = _as_text(grid)
        super().__init__(stored, notes, "utf-8", separator="\t")
        self._size = len(self._text)
        self._note_repeated({column for column, last in merged if last >= self._layout.rows_before_data})

    @contextmanager
    def _bytes(self) -> Iterator[IO[bytes]]:
        yield io.BytesIO(self._text)

    def _note_repeated(self, columns: set[int]) -> None:
        if fields := [field for field, place in self._places.items() if place in columns]:
            self.filled_down += fields
            text = tr("Cells of “{table}” that are merged down several rows give their value to each, in: {fields}.")
            self.notes.info(text.format(table=self.name, fields=some_of(fields)))


def _sheets_of(file: IO[bytes], stored: Stored) -> list[SheetEntry]:
    if file.read(2) != b"PK":
        limits.require_size(stored.name, stored.size, limits.MOST_WORKBOOK_BYTES)
        file.seek(0)
        return XlsBook(file.read(), stored.name).sheets
    archive = zipfile.ZipFile(file)
    members = archive.namelist()
    limits.require_size(stored.name, sum(one.file_size for one in archive.infolist()), limits.MOST_WORKBOOK_BYTES)
    if "xl/workbook.bin" in members:
        raise refusal(stored.name, tr("a binary Excel workbook"))
    return OdsBook(archive).sheets if "content.xml" in members else XlsxBook(archive, stored.name).sheets


def _chosen_grid(sheets: list[SheetEntry], wanted: str | None, name: str, notes: Notes, progress: Progress) -> CellGrid:
    """The sheet that was named, or else the first that holds a table."""
    sheets = [sheet for sheet in sheets if wanted or sheet.is_visible]
    titles = [sheet.title for sheet in sheets]
    if wanted:
        sheets = [sheet for sheet in sheets if sheet.title.strip().casefold() == wanted.strip().casefold()]
    if not sheets:
        message = tr("“{file}” has no sheet “{sheet}”. Choose one of: {sheets}.")
        raise InputError(message.format(file=name, sheet=wanted or "", sheets=some_of(titles)))
    chosen, grid = sheets[0], CellGrid(name, progress)
    for sheet in sheets:
        sheet.fill(found := CellGrid(name, progress))
        is_table = sum(len(row) - row.count(None) > 1 for row in found.rows[:100]) > 1
        if is_table or len(found.rows) > len(grid.rows):
            chosen, grid = sheet, found
        if is_table:
            break
    if len(titles) > 1 and not wanted:
        text = tr("Sheet “{sheet}” of “{file}” was read. Its sheets are: {sheets}.")
        notes.warn(text.format(sheet=chosen.title, file=name, sheets=some_of(titles)))
    return grid


def _as_text(grid: CellGrid) -> bytes:
    has_commas = any(isinstance(cell, str) and _WITH_COMMA.fullmatch(cell) for row in grid.rows for cell in row)
    text = io.StringIO()
    lines = ([*(_cell(cell, has_commas) for cell in row), *[""] * (grid.width - len(row))] for row in grid.rows)
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(lines)
    return text.getvalue().encode(errors="replace")


def _cell(value: Cell, among_commas: bool) -> str:
    if isinstance(value, float):
        text = repr(value).removesuffix(".0")
        # A true number must not be taken for thousands where other cells hold text like 1,5.
        return text + "0" if among_commas and _LIKE_THOUSANDS.fullmatch(text) else text
    return "" if value is None else str(value).replace("\r\n", "\n").replace("\r", "\n")
