"""What every kind of table file offers."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Iterator, Sequence
from pathlib import Path

import pandas as pd

from ...messages import Notes, some_of, tr
from ...work import SILENT, Progress
from ..numbered import Member
from ..table import Table, require_field
from . import limits
from .labels import by_number
from .storage import Stored

CHUNK_ROWS = 100_000

Frames = Iterator[tuple[pd.DataFrame, float]]
"""Pieces of a file, each with the share of it that has been read."""


class TableFile(ABC):
    """A file whose header has been read. It holds no open handle, so it can be sent to a worker.

    ``notes`` grows as it is read, with all that was assumed or left out.
    """

    is_text = False  # whether its values come without types

    def __init__(self, stored: Stored, notes: Notes) -> None:
        self.stored = stored
        self.path = stored.path
        self.name = Path(stored.name).stem
        self.notes = notes
        self.fields: list[str] = []
        self.labels: dict[str, str] = {}
        self.filled_down: list[str] = []  # fields whose merged or blank cells take the value above them
        self.row_count: int | None = None  # where the header tells
        self._value_labels: dict[str, dict[float, str]] = {}

    @property
    def value_labels(self) -> dict[str, dict[float, str]]:
        """What the codes of each labelled field mean."""
        return self._value_labels

    def field_in_column(self, place: int) -> str | None:
        """The field in a column of the file, counted from 0."""
        return self.fields[place] if place < len(self.fields) else None

    def chunks(
        self,
        fields: Sequence[str] | None = None,
        *,
        text: Collection[str] = (),
        rows: int = CHUNK_ROWS,
        progress: Progress = SILENT,
    ) -> Iterator[Table]:
        """These fields, or all, at most ``rows`` at a time. Labelled values keep their codes.

        List ids and categories in ``text``, so that a text file's are not read as numbers.
        """
        for frame, done in self._frames(self._own(fields), self._own(text), progress):
            for start in range(0, len(frame), rows):
                progress(done)
                yield self._table(frame.iloc[start : start + rows].reset_index(drop=True))

    def read(
        self, fields: Sequence[str] | None = None, *, text: Collection[str] = (), progress: Progress = SILENT
    ) -> Table:
        """All rows. A text file's field becomes numbers if all of it is numbers, and none has a leading zero."""
        own = self._own(fields)
        return self._table(self._joined(self._frames(own, self._own(text), progress), own, progress))

    def read_untyped(self, fields: Sequence[str] | None = None, *, progress: Progress = SILENT) -> Table:
        """All rows, for a caller who can't say which fields are ids: text stays text, with decimal points."""
        return self.read(fields, progress=progress)

    def _table(self, frame: pd.DataFrame) -> Table:
        known = self.value_labels
        meanings = {field: found for field in frame.columns if field in known and (found := by_number(known[field]))}
        return Table(frame, self.name, labels=self.labels, value_labels=meanings)

    def _joined(self, frames: Frames, fields: list[str], progress: Progress) -> pd.DataFrame:
        width = sum(not isinstance(field, Member) for field in fields)  # those are needed whole, and are no text
        limits.require_value_count(self.name, self.row_count or 0, width)
        pieces, count = [], 0
        for frame, done in frames:
            progress(done)
            count += len(frame)
            limits.require_value_count(self.name, count, width)
            pieces.append(frame)
        return pd.concat(pieces, ignore_index=True) if pieces else pd.DataFrame(columns=fields)

    def _own(self, fields: Collection[str] | None) -> list[str]:
        if fields is None:
            return self.fields
        known = set(self.fields)
        own = (field if field in known else require_field(field, self.fields, self.name) for field in fields)
        return list(dict.fromkeys(own))

    def _distinct(self, names: Iterable[str]) -> list[str]:
        """Names for the fields, none of them empty or repeated."""
        given = [name or f"field_{place}" for place, name in enumerate(names, 1)]
        limits.require_field_count(self.name, len(given))
        taken, repeats, fields = set(given), dict.fromkeys(given, 0), []
        for name in given:
            repeats[name] += 1
            while repeats[name] > 1 and f"{name}_{repeats[name]}" in taken:
                repeats[name] += 1
            fields.append(name if repeats[name] == 1 else f"{name}_{repeats[name]}")
            taken.add(fields[-1])
        if renamed := [new for old, new in zip(given, fields, strict=True) if old != new]:
            text = tr("“{table}” has fields of the same name. The first keeps it, and the others became: {fields}.")
            self.notes.warn(text.format(table=self.name, fields=some_of(renamed)))
        return fields

    def _note_declared_missing(self, fields: list[str]) -> None:
        note = tr("Codes that “{table}” declares as missing were read as empty, in: {fields}.")
        self.notes.info(note.format(table=self.name, fields=some_of(fields)))

    @abstractmethod
    def _frames(self, fields: list[str], text: list[str], progress: Progress) -> Frames:
        """Pieces of a bounded size."""
