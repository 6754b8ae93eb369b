"""Where the table lies in a text file: its encoding, its separator and its header."""

import codecs
import csv
import re
from collections import Counter
from dataclasses import dataclass
from itertools import islice

from ...messages import InputError, tr
from ..numbers import MISSING_WORDS

NO_SEPARATOR = "\x1f"
_SEPARATORS = "\t;,|"  # on a tie the first wins, since commas also stand in numbers
_ROWS_JUDGED, _MOST_ROWS_ABOVE = 100, 30
_NUMBER = re.compile(r"[-+\u2212]?[.,]?\d[\d.,\s']*(?:[eE][-+]?\d+)?\s*%?")
_UNIT = re.compile(r"[-%]?|\(\D*\)|\[\D*\]")
_MARKS = (
    *((mark, "utf-32") for mark in (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)),
    *((mark, "utf-16") for mark in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


@dataclass(frozen=True)
class Layout:
    separator: str
    header: list[str]
    above: list[str]  # titles and the like
    lines_before_rows: int
    sample: list[list[str]]  # the first rows


def stated_encoding(start: bytes) -> str | None:
    """The encoding that a byte-order mark, or the zeros of UTF-16, give away."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 6 and min(even, odd) <= max(even, odd) / 20:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def find_layout(lines: list[str], name: str, separator: str | None = None) -> Layout:
    """From the first lines of a file."""
    if stated := re.fullmatch(r'"?sep=(.)"?\s*', lines[0] if lines else "", re.IGNORECASE | re.ASCII):
        lines, separator = ["\n", *lines[1:]], stated[1] if stated[1].isascii() else None
    separator = separator or _separator(lines)
    rows, ends = _split(lines, separator, len(lines))
    if not any(map(any, rows)):
        raise InputError(tr("“{file}” holds no table. Download or save it again.").format(file=name))
    place = _header_row(rows[:_ROWS_JUDGED])
    header = rows[place]
    if all(_NUMBER.fullmatch(cell) for cell in header if cell):
        message = tr("“{file}” starts with numbers, not with the names of its fields. Add a row of names above them.")
        raise InputError(message.format(file=name))
    above = [" ".join(filter(None, row)) for row in rows[:place] if any(row)]
    if place + 1 < len(rows) and _holds_units(rows[place + 1]):
        place += 1
        above.append(" ".join(rows[place]))
    return Layout(separator, header, above, ends[place], [row for row in rows[place + 1 :] if any(row)])


def _split(lines: list[str], separator: str, most: int) -> tuple[list[list[str]], list[int]]:
    """Rows of trimmed cells, and the line on which each ends."""
    reader, rows, ends = csv.reader(lines, delimiter=separator, skipinitialspace=True), [], []
    try:
        for row in islice(reader, most):
            rows.append([cell.strip() for cell in row])
            ends.append(reader.line_num)
    except csv.Error:
        pass  # a huge cell ends the sample; the rows themselves are checked when they are read
    return rows, ends


def _separator(lines: list[str]) -> str:
    def agreeing_rows(separator: str) -> int:
        if not any(separator in line for line in lines[:_ROWS_JUDGED]):
            return 0
        widths = [len(row) for row in _split(lines, separator, _ROWS_JUDGED)[0] if any(row)]
        split = Counter(width for width in widths if width > 1)
        return max(split.values()) if split and (widths[0] > 1 or 2 * split.total() >= len(widths)) else 0

    scores = {separator: agreeing_rows(separator) for separator in _SEPARATORS}
    return max(scores, key=scores.__getitem__) if any(scores.values()) else NO_SEPARATOR


def _header_row(rows: list[list[str]]) -> int:
    """The first row of words that is as full as the rows of data usually are."""
    filled = [sum(map(bool, row)) for row in rows]
    if not any(filled):
        return len(rows) - 1
    counts = Counter(filter(None, filled))
    usual = max(counts, key=lambda count: (counts[count] * count, count))
    wide = [place for place, count in enumerate(filled) if 2 * count > usual][:_MOST_ROWS_ABOVE]
    wide = [place for place in wide if not _is_remark(rows[place])] or wide
    has_numbers = (place for place in wide if any(is_value(cell) for cell in rows[place]))
    first_values = next(has_numbers, None)
    words = [place for place in wide if first_values is not None and place < first_values]
    if not words:
        # Only a narrow row above the data can be a title: a header may lack a name or two, but not a cell.
        width = Counter(len(rows[place]) for place in wide).most_common(1)[0][0]
        words = [place for place in wide if len(rows[place]) >= width and filled[place] >= usual - 1]
        return words[0] if words else wide[0]
    enough = min(usual, max(filled[place] for place in words))
    full = [place for place in words if filled[place] >= enough]
    # Details of an export can be as wide as a narrow table, but an empty row sets them apart.
    last = full[-1]
    is_set_apart = last + 1 == first_values and last > 0 and not filled[last - 1] and max(filled[:last]) <= 2
    return last if is_set_apart else full[0]


def _holds_units(row: list[str]) -> bool:
    return any(row) and all(_UNIT.fullmatch(cell) for cell in row)


def _is_remark(row: list[str]) -> bool:
    first = next(filter(None, row))
    return sum(map(bool, row)) <= 2 and (first.endswith(":") or first.startswith("# "))


def is_value(cell: str) -> bool:
    return bool(cell) and (cell.lower() in MISSING_WORDS or _NUMBER.fullmatch(cell) is not None)
