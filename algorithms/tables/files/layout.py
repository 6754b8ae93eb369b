"""Where the table lies in a text file: its encoding, its separator and its header."""

import codecs
import csv
import re
from collections import Counter
from dataclasses import dataclass
from itertools import islice

from ...messages import InputError, tr
from .cells import RAISED
from .header import find_header
from .refusals import refuse_fixed_width

NO_SEPARATOR = "\x1f"
SEPARATORS = "\t;,|"  # on a tie the first wins, since commas also stand in numbers
_ROWS_JUDGED = 100
_MARKS = (
    *((mark, "utf-32") for mark in (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)),
    *((mark, "utf-16") for mark in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


@dataclass(frozen=True)
class Layout:
    separator: str
    header: list[str]
    header_rows: int
    above: list[str]  # titles and the like
    rows_before_data: int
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
    if separator == NO_SEPARATOR:
        refuse_fixed_width(name, lines[:_ROWS_JUDGED])
    rows, ends = split_rows(lines, separator, len(lines))
    if not any(map(any, rows)):
        raise InputError(tr("“{file}” holds no table. Download or save it again.").format(file=name))
    start = max(next(place for place, row in enumerate(rows) if any(row)) + 1 - _ROWS_JUDGED // 2, 0)
    rows, ends = rows[start:], ends[start:]
    header = find_header(rows[:_ROWS_JUDGED], name)
    skipped = [row for place, row in enumerate(rows[: header.end]) if any(row) and place not in header.rows]
    above = [" ".join(filter(None, row)).replace(RAISED, "") for row in skipped]
    sample = [row for row in rows[header.end :] if any(row)]
    return Layout(separator, header.names, len(header.rows), above, start + header.end, ends[header.end - 1], sample)


def split_rows(lines: list[str], separator: str, most: int) -> tuple[list[list[str]], list[int]]:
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
        widths = [len(row) for row in split_rows(lines, separator, _ROWS_JUDGED)[0] if any(row)]
        split = Counter(width for width in widths if width > 1)
        return max(split.values()) if split and (widths[0] > 1 or 2 * split.total() >= len(widths)) else 0

    scores = {separator: agreeing_rows(separator) for separator in SEPARATORS}
    return max(scores, key=scores.__getitem__) if any(scores.values()) else NO_SEPARATOR
