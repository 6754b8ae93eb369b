"""Whole rows of a text file, a block at a time, checked against the header.

pandas drops surplus values in silence when it reads only some columns, so they are counted here first.
"""

import csv
import re
from collections.abc import Iterable, Iterator

import numpy as np

from ...messages import InputError, Notes, some_of, tr
from . import limits
from .cells import RAISED, is_value
from .footnotes import first_footnote, is_footnote
from .layout import Layout

_NEWLINE, _QUOTE, _SPACE = b'\n" '
_TOTAL = re.compile(r"(?:grand )?(?:totals?|totale|totaal|totaux|gesamt|summe)(?: g[eé]n[eé]ral| geral)?:?", re.I)
_MOST_ROWS_BELOW, _ROWS_JUDGED = 20, 50


class RowChecker:
    """Passes on the rows that hold data. Empty rows go, and so do a total and footnotes at the very end."""

    def __init__(self, layout: Layout, name: str, notes: Notes) -> None:
        self._layout, self._name, self._notes = layout, name, notes
        self._separator = layout.separator.encode()
        self._filler = b' \t\n"' + self._separator
        self._line = layout.lines_before_rows + 1
        self._short: list[int] = []
        self._short_count = 0
        self.left_out: list[str] = []  # the rows below the data

    def blocks(self, pieces: Iterable[bytes]) -> Iterator[tuple[bytes, int]]:
        """Blocks in which every row has at least the header's width, each with its number of rows."""
        data = b""
        for piece in pieces:
            if len(data) > limits.MB:
                ends, widths = self._measure(data)
                count = max(len(ends) - _MOST_ROWS_BELOW, 0)  # the last rows may be the file's last
                if count:
                    yield self._checked(data, ends[:count], widths[:count], np.ones(count, dtype=bool))
                    data = data[ends[count - 1] :]
                if len(data) - (ends[-1] if len(ends) and not count else 0) > limits.MOST_ROW_BYTES + len(piece):
                    raise self._unclosed(self._line)
            data += piece
        if data:
            yield self._last(data)
        if self._short:
            text = tr("{count} rows of “{table}” end early, and their last fields were read as empty: lines {lines}.")
            self._notes.warn(text.format(count=self._short_count, table=self._name, lines=some_of(self._short)))

    def _last(self, data: bytes) -> tuple[bytes, int]:
        is_ended = data.endswith(b"\n")
        data += b"" if is_ended else b"\n"
        ends, widths = self._measure(data)
        if not len(ends) or ends[-1] < len(data):
            raise self._unclosed(self._line + data.count(b"\n", 0, ends[-1] if len(ends) else 0))
        keep, bounds = np.ones(len(ends), dtype=bool), [0, *ends.tolist()]
        last = range(max(len(ends) - _ROWS_JUDGED, 0), len(ends))
        while last.start and not data[bounds[last.stop - 1] : bounds[last.stop]].strip(self._filler):
            last = range(last.start - 1, last.stop - 1)  # empty rows go anyway
        below = [self._cells(data[bounds[row] : bounds[row + 1]]) for row in last]
        first_note = first_footnote(below, self._usual_cells)
        for row, cells in reversed(list(zip(last, below, strict=True))):
            is_note = row - last.start >= first_note or (cells and is_footnote(cells))
            if cells and not is_note and not self._is_total(cells, data, row):
                if row == len(ends) - 1 and not is_ended and widths[row] < len(self._layout.header):
                    message = tr("“{table}” ends in the middle of a row, so it seems incomplete. Save it again.")
                    raise InputError(message.format(table=self._name))
                break
            keep[row] = False
            self.left_out[:0] = [" ".join(cells)] if cells else []
        for words in self.left_out:
            text = tr("A row below the data of “{table}” was left out as a total or a footnote: {row}.")
            self._notes.warn(text.format(table=self._name, row=some_of([words.replace(RAISED, " ")])))
        return self._checked(data, ends, widths, keep)

    @property
    def _is_first_block(self) -> bool:
        return self._line == self._layout.lines_before_rows + 1

    @property
    def _usual_cells(self) -> int:
        counts = sorted(sum(map(bool, row)) for row in self._layout.sample[:_ROWS_JUDGED])
        return counts[3 * len(counts) // 4] if counts else 1

    def _cells(self, row: bytes) -> list[str]:
        """Those that are filled."""
        try:
            cells = next(csv.reader([row.decode()], delimiter=self._layout.separator, skipinitialspace=True))
        except csv.Error:
            cells = row.decode().split(self._layout.separator)
        return list(filter(None, map(str.strip, cells)))

    def _is_total(self, cells: list[str], data: bytes, row: int) -> bool:
        label = next((cell for cell in cells if not is_value(cell)), "")
        if row < 2 or not _TOTAL.fullmatch(label):
            return False
        # A word that other rows have too is a category.
        in_sample = sum(label in other for other in self._layout.sample)
        return data.count(label.encode()) == 1 and in_sample <= self._is_first_block

    def _measure(self, data: bytes) -> tuple[np.ndarray, np.ndarray]:
        """Where each complete row ends, and how many values it has."""
        codes = np.frombuffer(data, np.uint8)
        breaks = np.flatnonzero((codes == _NEWLINE) | (codes == self._separator[0]))
        if b'"' in data:
            breaks = breaks[np.searchsorted(self._quotes(data, codes), breaks) % 2 == 0]
        last = np.flatnonzero(codes[breaks] == _NEWLINE)
        return breaks[last] + 1, np.diff(last, prepend=-1)

    def _quotes(self, data: bytes, codes: np.ndarray) -> np.ndarray:
        """The quotes that open or close a value; one in the middle of a value is a mere character."""
        quotes = np.flatnonzero(codes == _QUOTE)
        starts = (_NEWLINE, self._separator[0])
        opening = quotes[::2]
        if np.isin(codes[opening[opening > 0] - 1], (*starts, _QUOTE)).all():
            return quotes
        real: list[int] = []
        for place in quotes.tolist():
            before = place - 1
            while before >= 0 and data[before] == _SPACE:
                before -= 1
            if len(real) % 2 or before < 0 or data[before] in starts or (real and real[-1] == place - 1):
                real.append(place)
        return np.array(real, dtype=np.intp)

    def _checked(self, data: bytes, ends: np.ndarray, widths: np.ndarray, keep: np.ndarray) -> tuple[bytes, int]:
        data, starts, width = data[: ends[-1]], np.append(0, ends[:-1]), len(self._layout.header)
        codes, is_content = np.frombuffer(data, np.uint8), np.ones(256, dtype=bool)
        is_content[list(self._filler)] = False
        if not is_content[codes[starts]].all():
            keep = keep & np.logical_or.reduceat(is_content[codes], starts)
        first_line, self._line = self._line, self._line + data.count(b"\n")
        if keep.all() and (widths == width).all():
            return data, len(ends)

        lines = first_line + np.searchsorted(np.flatnonzero(codes == _NEWLINE), starts)
        rows = []
        for start, end, count, line in np.column_stack([starts, ends, widths, lines])[keep].tolist():
            row = data[start : end - 1]
            if count > width:
                row, *surplus = row.rsplit(self._separator, count - width)
                if any(cell.strip() not in (b"", b'""') for cell in surplus):
                    raise self._too_wide(line, count, data[start : end - 1])
            elif count < width:
                row += self._separator * (width - count)
                self._short_count += 1
                self._short += [line] if len(self._short) < 5 else []
            rows.append(row + b"\n")
        return b"".join(rows), len(rows)

    def _too_wide(self, line: int, count: int, row: bytes) -> InputError:
        message = tr(
            "Line {line} of “{table}” has {count} values, but the header has {width} names: {row}. Put quotes around "
            "values that hold the separator “{separator}”, or name every field."
        )
        details = {"width": len(self._layout.header), "separator": self._layout.separator}
        return InputError(
            message.format(line=line, table=self._name, count=count, row=some_of([row.decode()]), **details)
        )

    def _unclosed(self, line: int) -> InputError:
        message = tr(
            "A row of “{table}” at or after line {line} has no end: a quote is never closed, the file is incomplete, "
            "or the row is longer than the limit of {limit} MB. Correct that row, or save the file again."
        )
        return InputError(message.format(table=self._name, line=line, limit=limits.MOST_ROW_BYTES // limits.MB))
