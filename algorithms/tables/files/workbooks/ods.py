"""OpenDocument spreadsheets (OASIS OpenDocument 1.3, part 3, chapter 9)."""

import zipfile
from collections.abc import Iterator
from functools import partial
from itertools import product
from xml.etree.ElementTree import Element  # nosec B405

from .grid import Cell, CellGrid, SheetEntry, marked_text
from .xlsx import elements

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "style", "table", "text")
)
_SPACES = {"s": " ", "tab": " ", "line-break": "\n"}


class OdsBook:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._raised: set[str | None] = set()
        self.sheets: list[SheetEntry] = []
        hidden = set()
        for element in elements(archive, "content.xml", "style", "table-row", "table"):
            if element.tag == "style":
                settings = {key: value for child in element for key, value in child.items()}
                if settings.get(_TABLE + "display") == "false":
                    hidden.add(element.get(_STYLE + "name"))
                if not settings.get(_STYLE + "text-position", "0").startswith(("0", "-", "sub")):
                    self._raised.add(element.get(_STYLE + "name"))
            elif element.tag == "table":
                is_visible = element.get(_TABLE + "style-name") not in hidden
                fill = partial(self._fill, len(self.sheets))
                self.sheets.append(SheetEntry(element.get(_TABLE + "name", ""), is_visible, fill))

    def _fill(self, wanted: int, grid: CellGrid) -> None:
        sheet, row = 0, 0
        for element in elements(self._archive, "content.xml", "table-row", "table"):
            sheet += element.tag == "table"
            if sheet > wanted:
                return
            if sheet < wanted or element.tag == "table":
                continue
            rows, column = range(row, row + _count(element, "rows-repeated")), 0
            for cell in element:
                columns = range(column, column + _count(cell, "columns-repeated"))
                # The empty cells that end a sheet repeat a million times.
                if cell.tag == "table-cell" and (value := self._value(cell)) not in (None, ""):
                    for each in rows:
                        for place in columns:
                            grid.put(each, place, value)
                    if (height := _count(cell, "rows-spanned")) > 1:
                        grid.merged += [(place, top, top + height - 1) for top, place in product(rows, columns)]
                column = columns.stop
            row = rows.stop

    def _value(self, cell: Element) -> Cell:
        kind = cell.get(_OFFICE + "value-type")
        if kind in ("float", "percentage", "currency"):
            return float(cell.attrib[_OFFICE + "value"])
        if kind == "date":
            return cell.attrib[_OFFICE + "date-value"].removesuffix("T00:00:00")
        if kind == "boolean":
            return cell.attrib[_OFFICE + "boolean-value"].title()
        lines = [marked_text(list(self._runs(line, is_raised=False))) for line in cell.iterfind("p")]
        return "\n".join(lines) or cell.get(_OFFICE + "string-value")

    def _runs(self, element: Element, *, is_raised: bool) -> Iterator[tuple[str, bool]]:
        yield _SPACES.get(element.tag, element.text or ""), is_raised
        for child in element:
            yield from self._runs(child, is_raised=is_raised or child.get(_TEXT + "style-name") in self._raised)
            yield child.tail or "", is_raised


def _count(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))
