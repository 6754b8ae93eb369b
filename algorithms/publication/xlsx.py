"""Excel workbooks, written here because QGIS may have no openpyxl, and GDAL can't format a cell.

The parts are those of SpreadsheetML (ECMA-376, part 1, chapter 18). No formula is ever written.
"""

import io
import math
import re
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from html import escape
from numbers import Real
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from ..work import SILENT, Progress
from .templating import render

MOST_ROWS = 1_048_576
_LONGEST_TEXT, _LONGEST_NAME, _LONGEST_FOOTER = 32_767, 31, 110
_ROW, _TALLEST_ROW = 15, 409  # points
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LIKE_AN_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_NOT_IN_A_NAME = re.compile(r"[\[\]:*?/\\\s]+")


@dataclass(frozen=True)
class Style:
    """Colours are six hexadecimal digits."""

    number: str | None = None  # such as "0.0%"
    bold: bool = False
    italic: bool = False
    underline: bool = False
    size: int = 10
    colour: str = "000000"
    fill: str | None = None
    wrap: bool = False
    align: str = "general"
    indent: int = 0
    ruled: bool = False  # a thin line below
    quoted: bool = False  # so that text such as "=1+1" stays text when a reader edits its cell


PLAIN = Style()


@dataclass(frozen=True)
class Cell:
    value: object
    style: Style = PLAIN
    link: int | None = None  # the place of the sheet that a click opens


@dataclass(frozen=True)
class Worksheet:
    """The row ``header`` (from 1) stays in view and is printed on every page."""

    name: str
    widths: Sequence[float]
    rows: Iterable[Sequence[Cell]]
    header: int = 0
    frozen_columns: int = 0
    filtered: bool = False


def sheet_names(wishes: Iterable[str]) -> list[str]:
    """Names that Excel accepts: short, different whatever their case, and without its special signs."""
    names: list[str] = []
    for wish in wishes:
        name = plain = _cut(_NOT_IN_A_NAME.sub(" ", _clean(wish)), _LONGEST_NAME).strip("' ") or "-"
        taken, count = {"history", *(each.casefold() for each in names)}, 1
        while name.casefold() in taken:
            count += 1
            name = f"{_cut(plain, _LONGEST_NAME - 6)} ({count})"
        names.append(name)
    return names


def write_xlsx(path: Path, sheets: Sequence[Worksheet], title: str, progress: Progress = SILENT) -> None:
    """The same sheets give the same bytes."""
    names, styles, filters = sheet_names(sheet.name for sheet in sheets), {PLAIN: 0}, []
    quoted = ["'" + name.replace("'", "''") + "'" for name in names]
    footer = _cut(" ".join(_clean(title).split()), _LONGEST_FOOTER).replace("&", "&&")
    with ZipFile(path, "w") as archive:

        def write(name: str, pieces: Iterable[str]) -> None:
            entry = ZipInfo(name)
            entry.compress_type = ZIP_DEFLATED
            with io.TextIOWrapper(archive.open(entry, "w"), encoding="utf-8", newline="") as file:
                file.writelines(pieces)

        write("[Content_Types].xml", [render("xlsx/types.xml", names=names)])
        write("_rels/.rels", [render("xlsx/package.xml")])
        write("docProps/core.xml", [render("xlsx/properties.xml", title=_cut(_clean(title), 255))])
        write("xl/_rels/workbook.xml.rels", [render("xlsx/relations.xml", names=names)])
        for place, sheet in enumerate(progress.over(sheets)):
            body = _Body(sheet, styles)
            write(f"xl/worksheets/sheet{place + 1}.xml", body.pieces(place == 0, quoted, footer))
            filters.append(body.filtered)
        listed = zip(names, quoted, (sheet.header for sheet in sheets), filters, strict=True)
        write("xl/workbook.xml", [render("xlsx/workbook.xml", sheets=list(listed))])
        write("xl/styles.xml", [render("xlsx/styles.xml", styles=list(styles))])


class _Body:
    """One sheet's XML, row by row, so that a million rows need no memory. It adds the styles that it meets."""

    def __init__(self, sheet: Worksheet, styles: dict[Style, int]) -> None:
        self._sheet, self._styles = sheet, styles
        self._links: list[tuple[str, int]] = []
        self.filtered: str | None = None

    def pieces(self, is_first: bool, names: list[str], footer: str) -> Iterator[str]:
        sheet, number = self._sheet, 0
        letters = [_column(place) for place in range(len(sheet.widths) + 1)]
        yield render("xlsx/sheet.xml", sheet=sheet, is_first=is_first, letters=letters)
        for number, cells in enumerate(sheet.rows, 1):
            height = max(map(_height, cells, sheet.widths), default=0)
            yield f'<row r="{number}" ht="{height}" customHeight="1">' if height > _ROW else f'<row r="{number}">'
            yield "".join(self._cell(f"{letters[place]}{number}", cell) for place, cell in enumerate(cells)) + "</row>"
        if sheet.filtered and number > sheet.header:
            self.filtered = f"$A${sheet.header}:${letters[-2]}${number}"
        links = [(cell, names[place]) for cell, place in self._links]
        yield render("xlsx/sheet_end.xml", sheet=sheet, filtered=self.filtered, links=links, footer=footer)

    def _cell(self, place: str, cell: Cell) -> str:
        value, style = cell.value, cell.style
        if cell.link is not None:
            self._links.append((place, cell.link))
        if isinstance(value, str) and value.startswith(("=", "+", "-", "@")):
            style = replace(style, quoted=True)
        opening = f'<c r="{place}" s="{self._styles.setdefault(style, len(self._styles))}"'
        if isinstance(value, Real) and math.isfinite(value):
            return f"{opening}><v>{repr(float(value)).removesuffix('.0')}</v></c>"
        if value is None or value == "" or isinstance(value, Real):
            return "" if style is PLAIN else opening + "/>"
        text = escape(_LIKE_AN_ESCAPE.sub("_x005F_", _cut(_clean(str(value)), _LONGEST_TEXT)), quote=False)
        return f'{opening} t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'


def _height(cell: Cell, width: float) -> int:
    """In points. LibreOffice does not fit a row to its text when it opens the file."""
    style = cell.style
    lines = (
        _lines(cell.value, int(width / (1.1 if style.bold else 1)) - 2)
        if style.wrap and isinstance(cell.value, str)
        else 1
    )
    return min(round(1.3 * style.size * lines) + 2, _TALLEST_ROW)


@lru_cache(maxsize=1000)
def _lines(text: str, width: int) -> int:
    return 1 if len(text) <= width else len(textwrap.wrap(text[:5000], max(width, 1)))


def _column(place: int) -> str:
    return (_column(place // 26 - 1) if place >= 26 else "") + chr(ord("A") + place % 26)


def _clean(text: str) -> str:
    return _NOT_IN_XML.sub("\ufffd", text)


def _cut(text: str, length: int) -> str:
    """Excel counts a rare letter or an emoji as two."""
    return text if 2 * len(text) <= length else text.encode("utf-16-le")[: 2 * length].decode("utf-16-le", "ignore")
