"""Excel workbooks of 1997 to 2003 (Microsoft's [MS-XLS]). A formula gives the result that was saved with it."""

import struct
from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from ....messages import tr
from ..refusals import refusal
from .compound import stream_of
from .grid import Cell, CellGrid, SheetEntry, date_text, is_date_format, marked_text

_BOF, _EOF, _CONTINUE, _FILE_PASS, _DATE_1904 = 0x809, 0x0A, 0x3C, 0x2F, 0x22
_FONT, _FORMAT, _XF, _BOUND_SHEET, _SST, _MERGE_CELLS = 0x31, 0x41E, 0xE0, 0x85, 0xFC, 0xE5
_NUMBER, _RK, _MUL_RK, _BOOL_ERR, _FORMULA, _STRING = 0x203, 0x27E, 0xBD, 0x205, 0x06, 0x207
_LABEL, _RICH_LABEL, _LABEL_SST = 0x204, 0xD6, 0xFD
_BIFF8 = 0x600
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}


class _Record:
    """A record's bytes, with those of the records that continue it."""

    def __init__(self, kind: int, data: bytes) -> None:
        self.kind, self.pieces = kind, [data]
        self._piece = self._at = 0

    @property
    def is_read(self) -> bool:
        return self._piece == len(self.pieces) - 1 and self._at == len(self.pieces[-1])

    def take(self, count: int) -> bytes:
        data = self.pieces[self._piece][self._at : self._at + count]
        self._at += len(data)
        while len(data) < count:
            self._piece += 1
            self._at = min(count - len(data), len(self.pieces[self._piece]))
            data += self.pieces[self._piece][: self._at]
        return data

    def numbers(self, layout: str) -> tuple:
        return struct.unpack("<" + layout, self.take(struct.calcsize("<" + layout)))

    def text(self, raised_fonts: set[int], length: str = "H") -> str:
        count, flags = self.numbers(length + "B")
        run_count = self.numbers("H")[0] if flags & 8 else 0
        phonetic = self.numbers("I")[0] if flags & 4 else 0
        wide = b""
        while True:
            width = 1 + (flags & 1)
            letters = self.take(min(count * width, len(self.pieces[self._piece]) - self._at))
            wide += letters if width == 2 else letters.decode("latin-1").encode("utf-16-le")
            count -= len(letters) // width
            if not count:
                break
            flags = self.take(1)[0]  # each piece says anew how wide its letters are
        runs = [(0, None), *(self.numbers("2H") for _ in range(run_count)), (len(wide), None)]
        self.take(phonetic)
        return marked_text(
            [
                (wide[2 * start : 2 * end].decode("utf-16-le", "replace"), font in raised_fonts)
                for (start, font), (end, _) in pairwise(runs)
            ]
        )


class XlsBook:
    def __init__(self, data: bytes, name: str) -> None:
        stream = stream_of(data, "workbook", "book")
        if stream is None:
            raise refusal(name, tr("a password-protected workbook, or another Office document"))
        self._stream, self._from_1904 = stream, False
        self._texts: list[str] = []
        self.sheets: list[SheetEntry] = []
        records = list(self._records(0))
        for record in records:
            if record.kind == _FILE_PASS or (record.kind == _BOF and record.numbers("H")[0] != _BIFF8):
                raise refusal(name, tr("a password-protected workbook, or one of Excel 95"))
        self._date_styles = _date_styles(records)
        raised = [record.numbers("8xH")[0] == 1 for record in records if record.kind == _FONT]
        self._raised = {place + (place >= 4) for place, is_raised in enumerate(raised) if is_raised}  # none is number 4
        for record in records:
            if record.kind == _DATE_1904:
                self._from_1904 = bool(record.numbers("H")[0])
            elif record.kind == _BOUND_SHEET:
                start, hidden, kind = record.numbers("I2B")
                if not kind:
                    self.sheets.append(SheetEntry(record.text(set(), "B"), not hidden & 3, partial(self._fill, start)))
            elif record.kind == _SST:
                record.take(8)
                while not record.is_read:
                    self._texts.append(record.text(self._raised))

    def _records(self, at: int) -> Iterator[_Record]:
        """Those of one part of the workbook, without the charts inside it."""
        depth, record = 0, None
        while True:
            kind, length = struct.unpack_from("<2H", self._stream, at)
            data, at = self._stream[at + 4 : at + 4 + length], at + 4 + length
            if kind == _CONTINUE and record:
                record.pieces.append(data)
                continue
            if record and depth == 1:
                yield record
            depth += (kind == _BOF) - (kind == _EOF)
            if depth < 1:
                return
            record = _Record(kind, data)

    def _fill(self, start: int, grid: CellGrid) -> None:
        row = column = 0
        for record in self._records(start):
            if record.kind == _MERGE_CELLS:
                ranges = [record.numbers("4H") for _ in range(record.numbers("H")[0])]
                grid.merged += [(left, top, bottom) for top, bottom, left, _ in ranges]
            elif record.kind == _STRING:  # the result of the formula before it
                grid.put(row, column, record.text(set()))
            elif record.kind in (_RK, _MUL_RK):
                row, first = record.numbers("2H")
                for place in range((len(record.pieces[0]) - 4) // 6):
                    style, packed = record.numbers("Hi")
                    grid.put(row, first + place, self._shown(_unpacked(packed), style))
            elif record.kind in (_NUMBER, _BOOL_ERR, _FORMULA, _LABEL, _RICH_LABEL, _LABEL_SST):
                row, column, style = record.numbers("3H")
                grid.put(row, column, self._value(record, style))

    def _value(self, record: _Record, style: int) -> Cell:
        if record.kind == _LABEL_SST:
            return self._texts[record.numbers("I")[0]]
        if record.kind in (_LABEL, _RICH_LABEL):
            return record.text(set())
        if record.kind == _BOOL_ERR:
            value, is_error = record.numbers("2B")
            return _ERRORS.get(value) if is_error else str(bool(value))
        data = record.take(8)
        if record.kind == _FORMULA and data.endswith(b"\xff\xff"):
            return {1: str(bool(data[2])), 2: _ERRORS.get(data[2])}.get(data[0])
        return self._shown(struct.unpack("<d", data)[0], style)

    def _shown(self, number: float, style: int) -> Cell:
        return date_text(number, from_1904=self._from_1904) if style in self._date_styles else number


def _date_styles(records: list[_Record]) -> set[int]:
    codes = {record.numbers("H")[0]: record.text(set()) for record in records if record.kind == _FORMAT}
    formats = [record.numbers("2xH")[0] for record in records if record.kind == _XF]
    return {place for place, number in enumerate(formats) if is_date_format(number, codes.get(number))}


def _unpacked(packed: int) -> float:
    """30 bits of an integer, or of a double's upper end, and perhaps in hundredths."""
    number = packed >> 2 if packed & 2 else struct.unpack("<d", struct.pack("<4xi", packed & ~3))[0]
    return number / 100 if packed & 1 else number
