"""One of a survey's files, or its layer, with each column read once for all indicators."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from pathlib import Path

import pandas as pd

from ..estimation.inputs import Dataset
from ..messages import Notes
from ..tables.files.base import Frames, TableFile
from ..tables.files.opening import open_table
from ..tables.files.storage import Stored
from ..tables.table import Table
from ..work import SILENT, Progress


class SurveyFile(TableFile):
    def __init__(self, name: str, fields: Sequence[str], reader: Callable[[list[str]], Table], notes: Notes) -> None:
        super().__init__(Stored(Path(name), 0), notes)
        self.name, self.fields = name, list(fields)
        self._reader = reader
        self._columns: dict[str, pd.Series] = {}

    @classmethod
    def of_source(cls, source: Dataset, notes: Notes) -> "SurveyFile":
        return cls(source.table(source.field_names[:1]).name, source.field_names, source.table, notes)

    @classmethod
    def of_path(cls, path: Path, notes: Notes, progress: Progress) -> "SurveyFile":
        file = open_table(path, notes, progress=progress)
        opened = cls(file.name, file.fields, lambda fields: file.read_untyped(fields, progress=progress), notes)
        opened.path, opened.labels = path, dict(file.labels)
        return opened

    def columns(self, fields: Collection[str]) -> dict[str, pd.Series]:
        """By the file's own spelling. They are shared, and so must not be changed."""
        own = self._own(fields)
        if unread := [field for field in own if field not in self._columns]:
            table = self._reader(unread)
            self._columns |= {field: table.frame[field] for field in unread}
            self.labels |= table.labels or {}
            self._value_labels |= {field: dict(codes) for field, codes in (table.value_labels or {}).items()}
        return {field: self._columns[field] for field in own}

    def read(
        self, fields: Sequence[str] | None = None, *, text: Collection[str] = (), progress: Progress = SILENT
    ) -> Table:
        frame = pd.DataFrame(self.columns(self._own(fields) or self.fields[:1]), copy=False)
        return replace(self._table(frame), unread=tuple(field for field in self.fields if field not in frame))

    def _frames(self, fields: list[str], text: list[str], progress: Progress) -> Frames:
        yield self.read(fields).frame, 1.0
