"""The cells of one sheet, whatever the workbook's format."""

import datetime
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ....work import Progress
from .. import limits
from ..cells import RAISED

Cell = str | float | int | None

_BUILT_IN_DATES = frozenset([*range(14, 23), *range(27, 37), 45, 47, *range(50, 59)])
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')


class CellGrid:
    def __init__(self, name: str, progress: Progress) -> None:
        self.rows: list[list[Cell]] = []
        self.width = 0
        self.merged: list[tuple[int, int, int]] = []  # the column, first row and last row of each range
        self._name, self._progress = name, progress

    def put(self, row: int, column: int, value: Cell) -> None:
        """Rows and columns count from 0."""
        if value is None or value == "":
            return
        if row >= len(self.rows) or column >= self.width:
            self._progress(0)
            self.width = max(self.width, column + 1)
            limits.require_value_count(self._name, max(row + 1, len(self.rows)), self.width, limits.MOST_SHEET_VALUES)
            self.rows += [[] for _ in range(row + 1 - len(self.rows))]
        cells = self.rows[row]
        cells += [None] * (column + 1 - len(cells))
        cells[column] = value

    def fill_merged(self) -> list[tuple[int, int]]:
        """Repeat the value of each merged cell down its rows. Returns the column and last row of each."""
        filled = []
        for column, first, last in self.merged:
            if first < min(last, len(self.rows) - 1) and column < len(self.rows[first]):
                # A row that lies wholly inside merged cells is only there for its height.
                below = [row for row in range(first + 1, min(last + 1, len(self.rows))) if self.rows[row]]
                for row in below:
                    self.put(row, column, self.rows[first][column])
                filled += [(column, row) for row in below[-1:] if self.rows[first][column] is not None]
        return filled


@dataclass(frozen=True)
class SheetEntry:
    title: str
    is_visible: bool
    fill: Callable[[CellGrid], None]


def marked_text(runs: Sequence[tuple[str, bool]]) -> str:
    """A cell's text from its pieces, each raised or not, with a footnote mark at either end set apart."""
    pieces = [(text, is_raised) for text, is_raised in runs if text]
    plain = [place for place, (text, is_raised) in enumerate(pieces) if not is_raised and text.strip()]
    texts = [text for text, _ in pieces]
    if not plain:
        return "".join(texts)
    before, after = "".join(texts[: plain[0]]), "".join(texts[plain[-1] + 1 :])
    body = "".join(texts[plain[0] : plain[-1] + 1])
    return before + RAISED * bool(before.strip()) + body + RAISED * bool(after.strip()) + after


def is_date_format(number: int, code: str | None) -> bool:
    if code is None:
        return number in _BUILT_IN_DATES
    return re.search("[dmyhs]", _LITERALS.sub("", code.partition(";")[0]), re.IGNORECASE) is not None


def date_text(days: float, *, from_1904: bool) -> Cell:
    """Excel's count of days, in ISO form. Excel counts a 29 February 1900."""
    start = datetime.datetime(1904, 1, 1) if from_1904 else datetime.datetime(1899, 12, 30 + (days < 60))
    try:
        moment = start + datetime.timedelta(milliseconds=round(days * 86_400_000))
    except (OverflowError, ValueError):
        return days
    return moment.time().isoformat() if 0 <= days < 1 else moment.isoformat().removesuffix("T00:00:00")
