"""CSV and other delimited text, as people and spreadsheets save it."""

import io
import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import AbstractContextManager
from itertools import zip_longest
from typing import IO, Any

import numpy as np
import pandas as pd

from ...messages import InputError, Notes, some_of, tr
from ...work import SILENT, Progress
from ..formulas import unguarded
from ..numbered import Member
from ..table import Table
from . import limits
from .base import Frames, TableFile
from .cells import RAISED, rewritten
from .encodings import Decoder, known_encoding
from .footnotes import marks_of, without_marks
from .header import looks_like_data
from .layout import SEPARATORS, find_layout, split_rows, stated_encoding
from .refusals import refuse_binary
from .rows import RowChecker
from .spelling import Spelling
from .storage import Stored, damaged
from .stubs import repeated_stubs

_SAMPLE_LINES, _SAMPLE_CHARACTERS = 1000, limits.MB
_BLOCK_CHARACTERS = 4 * limits.MB
_GUARD = re.compile(rb"'[=+\-@\t\n]")
_EXACT_LENGTH = 16  # characters: 15 digits and a decimal mark
_USUAL_GAPS = ["", "NA", ".", "NaN", "NULL"]
# Python holds a byte that is no UTF-8 as one of these surrogates.
_STRAY_BYTES = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}


class DelimitedFile(TableFile):
    is_text = True
    guards_formulas = True  # whether an apostrophe before = + - or @ is only there for spreadsheets

    def __init__(
        self, stored: Stored, notes: Notes, encoding: str | None = None, *, separator: str | None = None
    ) -> None:
        super().__init__(stored, notes)
        self._size = stored.size
        with self._bytes() as file:
            self._encoding = stated_encoding(file.read(4096)) or known_encoding(encoding or "utf-8")
        self._decoder = Decoder(self.name, notes, None if self._encoding.startswith(("utf-16", "utf-32")) else encoding)
        self._layout = layout = find_layout(self._first_lines(), stored.name, separator)
        limits.require_field_count(self.name, len(layout.header))
        names = self._distinct(map(unguarded, layout.header) if self.guards_formulas else layout.header)
        columns = [list(column[1:]) for column in zip_longest(layout.header, *layout.sample, fillvalue="")]
        self._places = {name: place for place, name in enumerate(names) if layout.header[place] or any(columns[place])}
        self._sample = {name: columns[place] for name, place in self._places.items()}
        self._stubs = repeated_stubs(self._sample)
        self.fields, self.filled_down = list(self._places), list(self._stubs)
        self._note_layout()

    def _note_layout(self) -> None:
        layout, notes = self._layout, self.notes
        if layout.above:
            text = tr("Titles and units above the rows of “{table}” were skipped ({count}): {rows}.")
            notes.info(text.format(count=len(layout.above), table=self.name, rows=some_of(layout.above, 3)))
        if layout.header_rows > 1:
            text = tr("The header of “{table}” has {count} rows, which were joined into the names: {fields}.")
            notes.info(text.format(table=self.name, count=layout.header_rows, fields=some_of(self.fields, 25)))
        if looks_like_data(layout.header):
            text = tr(
                "The first row of “{table}” was read as the names of its fields, but looks like data: {fields}. If it "
                "is data, add a row of names above it."
            )
            notes.warn(text.format(table=self.name, fields=some_of(self.fields)))
        if unnamed := [name for name, place in self._places.items() if not layout.header[place]]:
            text = tr("Columns of “{table}” that have no name are called: {fields}.")
            notes.info(text.format(table=self.name, fields=some_of(unnamed)))

    def field_in_column(self, place: int) -> str | None:
        return next((field for field, own in self._places.items() if own == place), None)

    def read(
        self, fields: Sequence[str] | None = None, *, text: Collection[str] = (), progress: Progress = SILENT
    ) -> Table:
        frame, spelling, kept = self._texts(fields, progress.part(0, 0.7)), self._spelling(), self._own(text)
        columns = {
            field: frame[field] if field in kept else spelling.typed(field, frame[field], is_whole=True)
            for field in progress.part(0.7, 1).over(list(frame.columns))
        }
        return Table(pd.DataFrame(columns, index=frame.index), self.name)

    def read_untyped(self, fields: Sequence[str] | None = None, *, progress: Progress = SILENT) -> Table:
        """Only the members of a run, such as replicate weights, become numbers."""
        own, spelling = self._own(fields), self._spelling()
        texts = [name for name in own if not isinstance(name, Member)]
        frame = self._joined(self._frames(list(map(str, own)), texts, progress), own, progress.part(0, 0.7))
        columns = dict(frame.items())
        for name in progress.part(0.7, 1).over(texts):
            columns[name] = spelling.respelt(name, frame[name], spare_lists=True)
        return Table(pd.DataFrame(columns, index=frame.index, copy=False), self.name)

    def cells_by_separator(self) -> Iterator[list[list[str]]]:
        """Every row of a small file as it stands, titles too: split by the likeliest separator, then by the others."""
        with self._bytes() as file:
            lines = [self._cleaned(line).decode() for line in self._decoded(file)]
        for separator in dict.fromkeys([self._layout.separator, *SEPARATORS]):
            rows = split_rows(lines, separator, len(lines))[0]
            rows = [[cell.replace(RAISED, "") for cell in row] for row in rows]
            yield [list(map(unguarded, row)) for row in rows] if self.guards_formulas else rows

    def _texts(self, fields: Sequence[str] | None, progress: Progress) -> pd.DataFrame:
        own = self._own(fields)
        return self._joined(self._parsed(own, [], "."), own, progress)

    def _frames(self, fields: list[str], text: list[str], progress: Progress) -> Frames:
        spelling, kept = self._spelling(), set(text)
        marks = {field: spelling.plain_mark(field) for field in fields if field not in kept}
        marks = {field: mark for field, mark in marks.items() if not spelling.holds_codes(field)}
        decimal = "," if "," in marks.values() and self._layout.separator != "," else "."
        for frame, done in self._parsed(fields, [field for field in marks if marks[field] == decimal], decimal):
            for field in marks:
                if frame[field].dtype.kind in "iuf":
                    spelling.saw_numbers(field, frame[field], decimal)
                else:
                    texts = frame[field].map(str, na_action="ignore").astype(object)
                    frame[field] = spelling.typed(field, texts, is_whole=False)
            yield frame, done

    def _spelling(self) -> Spelling:
        return Spelling(self._sample, self._layout.separator, self.name, self.notes)

    def _parsed(self, fields: list[str], numbers: list[str], decimal: str) -> Frames:
        """Text, but for those of ``numbers`` that are plain in a piece."""
        places = {self._places[field]: field for field in fields}
        options = {
            "sep": self._layout.separator,
            "header": None,
            "names": range(len(self._layout.header)),
            "usecols": list(places) or [0],
            "dtype": {place: object for place, field in places.items() if field not in numbers},
            "na_values": {place: _USUAL_GAPS if field in numbers else [""] for place, field in places.items()},
            "keep_default_na": False,
            "skipinitialspace": True,
            "skip_blank_lines": False,
            "low_memory": False,
            "decimal": decimal,
        }
        checker = RowChecker(self._layout, self.name, self.notes)
        above: dict[str, Any] = {}
        with self._bytes() as file:
            lines = self._decoded(file)
            for _ in range(self._layout.lines_before_rows):
                lines.readline()
            pieces = (self._cleaned(piece) for piece in iter(lambda: lines.read(_BLOCK_CHARACTERS), ""))
            for block, count in checker.blocks(pieces):
                if not count:
                    continue
                precision = "round_trip" if numbers and _has_long_numbers(block, decimal) else "high"
                try:
                    frame = pd.read_csv(io.BytesIO(block), float_precision=precision, **options)
                except ValueError as error:
                    raise damaged(self.stored.name, error) from None
                if len(frame) != count:
                    raise damaged(self.stored.name)
                frame = self._filled_down(frame[list(places)].set_axis(fields, axis=1), above)
                if self.guards_formulas and _GUARD.search(block):
                    frame = pd.DataFrame(
                        {field: rewritten(frame[field], unguarded)[0] for field in fields}, index=frame.index
                    )
                if (explained := marks_of(checker.left_out)) or RAISED.encode() in block:
                    frame = without_marks(frame, explained, self.name, self.notes)
                yield frame, file.tell() / self._size

    def _filled_down(self, frame: pd.DataFrame, above: dict[str, Any]) -> pd.DataFrame:
        """``above`` carries each stub's last value from one piece to the next."""
        for field in filter(frame.__contains__, self._stubs):
            text = tr(
                "Field “{field}” of “{table}” is filled in only at the start of each group of rows, as merged cells "
                "are. Its blank cells were given the value above them. If they mean missing, write NA in them."
            )
            self.notes.warn(text.format(field=field, table=self.name))
            places = np.maximum.accumulate(np.where(frame[field].notna(), np.arange(len(frame)), -1))
            values = np.append(frame[field].to_numpy(), above.get(field, np.nan))[places]
            frame[field], above[field] = pd.Series(values, dtype=values.dtype), values[-1]
        return frame

    def _bytes(self) -> AbstractContextManager[IO[bytes]]:
        return self.stored.open()

    def _decoded(self, file: IO[bytes]) -> IO[str]:
        errors = "surrogateescape" if self._encoding.startswith("utf-8") else "replace"
        return io.TextIOWrapper(file, self._encoding, errors)

    def _cleaned(self, text: str) -> bytes:
        """UTF-8, without the zeros that pad fixed-width exports."""
        text = text.replace("\0", "").replace("\x1a", "")
        if not self._encoding.startswith("utf-8"):
            self._decoder.note_losses(text)
        try:
            return text.encode()
        except UnicodeEncodeError:
            text = text.translate(_STRAY_BYTES)
            self._decoder.note_assumption(text)
            return text.encode()

    def _first_lines(self) -> list[str]:
        lines: list[str] = []
        size = 0
        with self._bytes() as file:
            text = self._decoded(file)
            while len(lines) < _SAMPLE_LINES and size < _SAMPLE_CHARACTERS:
                if not (line := text.readline(limits.MOST_ROW_BYTES)):
                    break
                lines.append(line)
                size += len(line)
        refuse_binary(self.stored.name, "".join(lines)[:4096], is_wide=self._encoding.startswith(("utf-16", "utf-32")))
        if lines and len(lines[-1]) >= limits.MOST_ROW_BYTES:
            message = tr("Line {line} of “{file}” is longer than the limit of {limit} MB. Check that it is a table.")
            limit = limits.MOST_ROW_BYTES // limits.MB
            raise InputError(message.format(line=len(lines), file=self.stored.name, limit=limit))
        return [self._cleaned(line).decode() for line in lines]


def _has_long_numbers(block: bytes, decimal: str) -> bool:
    """Whether some text may be a number that needs pandas' slow parser: one with many digits, or with an exponent.

    Its quick parser divides the digits by a power of ten. That is rounded correctly if both are exact (Clinger 1990).
    """
    shapes = block.translate(bytes.maketrans(f"123456789{decimal}E".encode(), b"0000000000e"))
    return b"0" * (_EXACT_LENGTH + 1) in shapes or (b"e" in shapes and b"0e" in shapes)
