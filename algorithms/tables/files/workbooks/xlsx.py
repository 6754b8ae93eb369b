"""Excel workbooks since 2007 (ECMA-376, part 1, chapter 18)."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import cache, partial
from xml.etree.ElementTree import Element, iterparse  # nosec B405

from .. import limits
from .grid import Cell, CellGrid, SheetEntry, date_text, is_date_format, marked_text

_ESCAPED = re.compile(r"_x(00[01][0-9A-F]|005F)_")


def elements(archive: zipfile.ZipFile, member: str, *names: str, is_optional: bool = False) -> Iterator[Element]:
    """The elements of these names, each emptied once it has been used. Tags lose their namespace."""
    # Excel ignores case, and some programs rely on that.
    stored = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
    if member.lower() not in stored and is_optional:
        return
    with archive.open(stored[member.lower()]) as file:
        # ElementTree fetches no external entity, and expat limits the growth of internal ones.
        for _, element in iterparse(file):  # nosec B314
            element.tag = element.tag.rpartition("}")[2]
            if element.tag in names:
                yield element
                element.clear()


class XlsxBook:
    def __init__(self, archive: zipfile.ZipFile, name: str) -> None:
        held_whole = sum(one.file_size for one in archive.infolist() if "worksheets/" not in one.filename)
        limits.require_size(name, held_whole, limits.MOST_LABEL_BYTES)
        self._archive, self._from_1904 = archive, False
        parts = {
            link.attrib["Id"]: (posixpath.basename(link.attrib["Type"]), _member(link.attrib["Target"]))
            for link in elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
        }
        by_kind = dict(parts.values())
        self._texts = list(map(_text, elements(archive, by_kind.get("sharedStrings", ""), "si", is_optional=True)))
        self._date_styles = self._dates_in(by_kind.get("styles", ""))
        self.sheets: list[SheetEntry] = []
        for element in elements(archive, "xl/workbook.xml", "workbookPr", "sheet"):
            if element.tag == "workbookPr":
                self._from_1904 |= element.get("date1904") in ("1", "true")
                continue
            link = next((value for key, value in element.items() if key.endswith("}id")), "")
            kind, member = parts.get(link, ("", ""))
            if kind == "worksheet":
                is_visible = element.get("state", "visible") == "visible"
                self.sheets.append(SheetEntry(element.attrib["name"], is_visible, partial(self._fill, member)))

    def _dates_in(self, member: str) -> set[str]:
        codes: dict[int, str] = {}
        styles: list[int] = []
        for element in elements(self._archive, member, "numFmts", "cellXfs", is_optional=True):
            if element.tag == "numFmts":
                codes = {int(one.attrib["numFmtId"]): one.attrib["formatCode"] for one in element}
            else:
                styles = [int(one.get("numFmtId", 0)) for one in element]
        return {str(place) for place, number in enumerate(styles) if is_date_format(number, codes.get(number))}

    def _fill(self, member: str, grid: CellGrid) -> None:
        row = -1
        for element in elements(self._archive, member, "row", "mergeCell"):
            if element.tag == "mergeCell":
                first, _, last = element.attrib["ref"].partition(":")
                grid.merged.append((_place(first)[1], _place(first)[0], _place(last or first)[0]))
                continue
            row, column = int(element.get("r", row + 2)) - 1, -1
            for cell in element.iterfind("c"):
                column = _column(cell.attrib["r"].rstrip("0123456789")) if "r" in cell.attrib else column + 1
                grid.put(row, column, self._value(cell))

    def _value(self, cell: Element) -> Cell:
        kind, text = cell.get("t", "n"), cell.findtext("v")
        if kind == "inlineStr":
            return "".join(map(_text, cell.iterfind("is")))
        if not text:
            return None
        if kind == "s":
            return self._texts[int(text)]
        if kind == "b":
            return str(text == "1")
        if kind != "n":
            return text.removesuffix("T00:00:00") if kind == "d" else text
        if cell.get("s") in self._date_styles:
            return date_text(float(text), from_1904=self._from_1904)
        return int(text) if text.isdecimal() else float(text)


def _member(target: str) -> str:
    return posixpath.normpath(posixpath.join("/xl", target)).lstrip("/")


def _text(element: Element) -> str:
    runs = [
        (run.findtext("t", ""), run.find("rPr/vertAlign[@val='superscript']") is not None)
        for run in element.iterfind("r")
    ]
    text = marked_text(runs) if runs else element.findtext("t", "")
    return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text)


def _place(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]) - 1, _column(letters)


@cache
def _column(letters: str) -> int:
    return sum((int(letter, 36) - 9) * 26**power for power, letter in enumerate(reversed(letters))) - 1
