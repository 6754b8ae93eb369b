"""The layout of a Stata file, formats 102 to 121, as Stata's “help dta” describes it."""

from dataclasses import dataclass
from typing import IO, Literal

from ...messages import InputError, tr
from . import limits
from .storage import Stored, damaged

LONG_TEXT, ALIAS = "V8", "V0"

_UNTAGGED = (102, 103, 104, 105, 108, 110, 111, 112, 113, 114, 115)
_NUMBERS = ("i1", "i2", "i4", "f4", "f8")
_LETTER_TYPES = dict(zip(b"bilfd", _NUMBERS, strict=True))
_BYTE_TYPES = dict(zip(range(251, 256), _NUMBERS, strict=True))
_TAGGED_TYPES = {**dict(zip(range(65530, 65525, -1), _NUMBERS, strict=True)), 32768: LONG_TEXT, 65525: ALIAS}


@dataclass(frozen=True)
class StataHeader:
    version: int
    order: Literal["little", "big"]
    rows: int
    names: list[bytes]
    types: list[str]  # as numpy spells them
    labels: list[bytes]
    label_sets: list[bytes]
    name_width: int
    data_start: int

    @property
    def row_bytes(self) -> int:
        return sum(int(kind[1:]) for kind in self.types)

    @property
    def data_end(self) -> int:
        return self.data_start + self.rows * self.row_bytes


class Cursor:
    """Reads forwards, and refuses a file that ends too soon."""

    def __init__(self, file: IO[bytes], stored: Stored, order: Literal["little", "big"] = "little") -> None:
        self.file, self.stored, self.order = file, stored, order

    def take(self, count: int) -> bytes:
        if count > self.stored.size or len(data := self.file.read(count)) < count:
            raise damaged(self.stored.name)
        return data

    def number(self, width: int) -> int:
        return int.from_bytes(self.take(width), self.order)

    def texts(self, count: int, width: int) -> list[bytes]:
        data = self.take(count * width)
        return [data[start : start + width].partition(b"\0")[0] for start in range(0, len(data), width)]

    def expect(self, tags: bytes) -> None:
        if self.take(len(tags)) != tags:
            raise damaged(self.stored.name)

    def skip(self, count: int) -> None:
        if self.file.tell() + count > self.stored.size:
            raise damaged(self.stored.name)
        self.file.seek(count, 1)


def looks_like_stata(start: bytes) -> bool:
    untagged = len(start) > 2 and start[0] in _UNTAGGED and start[1] <= 2 and start[2] == 1
    return untagged or start.startswith(b"<stata_dta>")


def read_header(stored: Stored) -> StataHeader:
    with stored.open() as file:
        cursor = Cursor(file, stored)
        first = cursor.number(1)
        header = _untagged(cursor, first) if first in _UNTAGGED else _tagged(cursor)
    if header.data_end > stored.size or not header.row_bytes:
        raise damaged(stored.name)
    return header


def _untagged(cursor: Cursor, version: int) -> StataHeader:
    cursor.order = "big" if cursor.take(3)[0] == 1 else "little"
    count, rows = cursor.number(2), cursor.number(2 if version == 102 else 4)
    limits.require_field_count(cursor.stored.name, count)
    label_width, name_width = 81 if version >= 108 else 32, 33 if version >= 110 else 9
    cursor.skip(label_width + (18 if version >= 105 else 0))
    known, offset = (_BYTE_TYPES, 0) if version >= 111 else (_LETTER_TYPES, 127)
    types = [known.get(code) or _text_type(cursor, code - offset) for code in cursor.take(count)]
    names = cursor.texts(count, name_width)
    cursor.skip(2 * (count + 1) + count * (49 if version >= 114 else 12 if version >= 105 else 7))
    label_sets, labels = cursor.texts(count, name_width), cursor.texts(count, label_width)
    while version >= 105:
        kind, length = cursor.number(1), cursor.number(4 if version >= 110 else 2)
        if not kind:
            break
        cursor.skip(length)
    return StataHeader(version, cursor.order, rows, names, types, labels, label_sets, name_width, cursor.file.tell())


def _tagged(cursor: Cursor) -> StataHeader:
    cursor.expect(b"stata_dta><header><release>")
    release = cursor.take(3).decode("latin-1")
    if release not in ("117", "118", "119", "120", "121"):
        message = tr("“{file}” has Stata's format {version}, which is not known here. Save it with “saveold”.")
        raise InputError(message.format(file=cursor.stored.name, version=release))
    version = int(release)
    old, count_width = version == 117, 4 if version in (119, 121) else 2
    cursor.expect(b"</release><byteorder>")
    cursor.order = "big" if cursor.take(3) == b"MSF" else "little"
    cursor.expect(b"</byteorder><K>")
    count = cursor.number(count_width)
    limits.require_field_count(cursor.stored.name, count)
    cursor.expect(b"</K><N>")
    rows = cursor.number(4 if old else 8)
    cursor.expect(b"</N><label>")
    cursor.skip(cursor.number(1 if old else 2))
    cursor.expect(b"</label><timestamp>")
    cursor.skip(cursor.number(1))
    cursor.expect(b"</timestamp></header><map>")
    starts = [cursor.number(8) for _ in range(14)]

    def go_to(section: int, tag: bytes) -> None:
        cursor.skip(max(starts[section] - cursor.file.tell(), 0))
        cursor.expect(tag)

    name_width = 33 if old else 129
    go_to(2, b"<variable_types>")
    codes = [cursor.number(2) for _ in range(count)]
    types = [_TAGGED_TYPES.get(code) or _text_type(cursor, code) for code in codes]
    go_to(3, b"<varnames>")
    names = cursor.texts(count, name_width)
    go_to(6, b"<value_label_names>")
    label_sets = cursor.texts(count, name_width)
    cursor.expect(b"</value_label_names><variable_labels>")  # Stata 13 left this section out of the map
    labels = cursor.texts(count, 81 if old else 321)
    go_to(9, b"<data>")
    header = StataHeader(version, cursor.order, rows, names, types, labels, label_sets, name_width, cursor.file.tell())
    if header.data_end + len(b"</data>") != starts[10] or starts[12] >= cursor.stored.size:
        raise damaged(cursor.stored.name)
    return header


def _text_type(cursor: Cursor, width: int) -> str:
    if not 0 < width <= 2045:
        raise damaged(cursor.stored.name)
    return f"S{width}"
