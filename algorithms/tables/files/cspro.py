"""CSPro text data with its dictionary. A table is one kind of record, with the ids and single records of its case."""

import codecs
import re
from collections.abc import Iterator
from functools import partial
from itertools import groupby, islice

import numpy as np
import pandas as pd

from ...messages import InputError, Notes, some_of, tr
from ...naming import worded
from ...work import Progress
from . import limits
from .base import CHUNK_ROWS, Frames, TableFile
from .cspro_dictionary import Item, RecordType, parse_dictionary
from .encodings import Decoder
from .fixed import converted, numeric
from .storage import Stored, damaged

_NUMBER = re.compile(r"[-+]?(?:\d+[.,]?\d*|[.,]\d+)")


class CsproFile(TableFile):
    def __init__(self, stored: Stored, described: Stored, notes: Notes, part: str | None, encoding: str | None) -> None:
        super().__init__(stored, notes)
        self._encoding, self._described = encoding, described.name
        limits.require_size(described.name, described.size, limits.MOST_LABEL_BYTES)
        with described.open() as file:
            content = file.read()
        text = self._decoder(content)(content.removeprefix(codecs.BOM_UTF8))
        try:
            self._dictionary = parse_dictionary(text)
        except (ValueError, LookupError, TypeError, AttributeError) as error:
            raise damaged(described.name, error) from None
        chosen = self._chosen(part)
        singles = [
            record
            for record in self._dictionary.records
            if record is not chosen and not record.repeats and len(record.ids) <= len(chosen.ids)
        ]
        self._records = [chosen, *singles]
        items = [(0, item) for item in chosen.ids]
        items += [(place, item) for place, record in enumerate(self._records) for item in record.items]
        self._items = dict(zip(self._distinct(item.name for _, item in items), items, strict=True))
        self.fields = list(self._items)
        self.labels = {name: item.label for name, (_, item) in self._items.items()}
        self._value_labels = {name: item.meanings for name, (_, item) in self._items.items() if item.meanings}
        notes.info(
            tr("“{file}” was read with the dictionary “{other}”.").format(file=stored.name, other=described.name)
        )
        if singles:
            text = tr("Each row of record {record} also has the fields of these records of its case: {records}.")
            notes.info(text.format(record=chosen.name, records=some_of(record.name for record in singles)))

    def _decoder(self, start: bytes) -> Decoder:
        return Decoder(self.name, self.notes, self._encoding, states_utf8=start.startswith(codecs.BOM_UTF8))

    def _chosen(self, wanted: str | None) -> RecordType:
        records = self._dictionary.records
        details = {"file": self.stored.name, "records": some_of((record.name for record in records), 40)}
        found = [record for record in records if not wanted or record.name.casefold() == wanted.strip().casefold()]
        if not found:
            message = tr("“{file}” has no record “{record}”. Choose one of: {records}.")
            raise InputError(message.format(record=wanted, **details))
        if not wanted and any(record.repeats or record.ids != found[0].ids for record in records) and records[1:]:
            text = worded(
                tool=tr("Record {record} of “{file}” was read. Name another when importing it: {records}."),
                library=tr("Record {record} of “{file}” was read. Name another as “part” in read_table: {records}."),
            )
            self.notes.warn(text.format(record=found[0].name, **details))
        return found[0]

    def _frames(self, fields: list[str], text: list[str], progress: Progress) -> Frames:
        if declared := [field for field in fields if self._items[field][1].missing]:
            self._note_declared_missing(declared)
        rows = self._rows()
        while batch := list(islice(rows, CHUNK_ROWS)):
            columns = {}
            for field in fields:
                place, item = self._items[field]
                cells = np.array([lines[place][item.start : item.end] for lines, _ in batch], dtype=object)
                column = converted(cells, partial(self._value, item))
                columns[field] = column if item.is_text else numeric(column)
            yield pd.DataFrame(columns, index=pd.RangeIndex(len(batch))), batch[-1][1]

    def _rows(self) -> Iterator[tuple[list[str], float]]:
        """Each line of the chosen record, followed by those of the single records that it belongs with."""
        chosen, *singles = self._records
        if not singles:
            yield from (([line], done) for record, line, done in self._lines() if record is chosen)
            return
        case_ids = self._dictionary.records[0].ids
        for _, case in groupby(self._lines(), lambda found: _id_of(found[1], case_ids)):
            lines = list(case)
            single_lines: dict[tuple[str, str], str] = {}
            for record, line, _ in lines:
                key = record.name, _id_of(line, record.ids)
                if not record.repeats and single_lines.setdefault(key, line) != line:
                    message = tr("“{file}” has two cases with the id {id}. Give each case an id of its own.")
                    raise InputError(message.format(file=self.stored.name, id=key[1]))
            for record, line, done in lines:
                if record is chosen:
                    yield [line, *(single_lines.get((one.name, _id_of(line, one.ids)), "") for one in singles)], done

    def _lines(self) -> Iterator[tuple[RecordType, str, float]]:
        records = {record.code: record for record in self._dictionary.records}
        ends = {code: max(item.end for item in (*record.ids, *record.items)) for code, record in records.items()}
        with self.stored.open() as file:
            decode, done = self._decoder(file.read(3)), 0
            file.seek(0)
            for number, data in enumerate(iter(partial(file.readline, limits.MOST_ROW_BYTES), b""), 1):
                done += len(data)
                line = decode(data.removeprefix(codecs.BOM_UTF8)).rstrip("\r\n\x1a")
                if not line.strip() or line.startswith("~"):  # CSPro marks a deleted line so
                    continue
                code = line[self._dictionary.code_at].strip()
                if code not in records or len(line.rstrip()) > max(ends[code], self._dictionary.code_at.stop):
                    raise self._misfit(tr("line {line}").format(line=number), line)
                yield records[code], line, done / self.stored.size

    def _value(self, item: Item, cell: str) -> str | float | None:
        text = cell.strip()
        if not text or item.is_text:
            return text if text and text not in item.missing else None
        if not text.strip("*"):  # a value that did not fit
            return None
        # Numbers are aligned to the right, so one that ends early was cut off.
        if not _NUMBER.fullmatch(text) or len(cell) < item.end - item.start:
            raise self._misfit(item.name, text)
        if "." in text or "," in text:
            number = float(text.replace(",", "."))
        else:
            number = int(text) / 10**item.decimals if item.decimals else int(text)
        return None if number in item.missing else number

    def _misfit(self, where: str, text: str) -> InputError:
        message = tr(
            "“{file}” does not match the dictionary “{other}”, at {place}: {text}. Check that it is complete, and use "
            "the dictionary that it was written with."
        )
        return InputError(
            message.format(file=self.stored.name, other=self._described, place=where, text=some_of([text]))
        )


def _id_of(line: str, ids: tuple[Item, ...]) -> str:
    return " ".join(line[item.start : item.end].strip().lstrip("0") or "0" for item in ids)
