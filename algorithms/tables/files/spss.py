"""SPSS files, through pyreadstat."""

from pathlib import Path
from typing import Any

import pandas as pd

from ...messages import Notes, some_of, tr
from ...work import Progress
from .base import Frames, TableFile
from .storage import Stored, damaged, optional_package

# A compressed file is unpacked from its start for each piece, so pieces are large.
_VALUES_PER_PIECE = 10_000_000


class SpssFile(TableFile):
    def __init__(self, stored: Stored, notes: Notes, progress: Progress) -> None:
        super().__init__(stored, notes)
        self._encoding: str | None = None
        with stored.on_disk(progress) as path:
            _, about = self._parse(path, metadataonly=True, user_missing=True)
        self.fields = self._distinct(about.column_names)
        self.labels = {name: label or "" for name, label in zip(self.fields, about.column_labels, strict=True)}
        self.row_count = about.number_rows
        self._value_labels = about.variable_value_labels
        self._declared_missing = about.missing_ranges

    def _frames(self, fields: list[str], text: list[str], progress: Progress) -> Frames:
        if declared := [field for field in fields if field in self._declared_missing]:
            note = tr("Codes that “{table}” declares as missing were read as empty, in: {fields}.")
            self.notes.info(note.format(table=self.name, fields=some_of(declared)))
        wanted = fields or self.fields[:1]
        step, done = _VALUES_PER_PIECE // len(wanted), 0
        with self.stored.on_disk(progress) as path:
            while self.row_count is None or done < self.row_count:
                frame, _ = self._parse(path, usecols=wanted, row_offset=done, row_limit=step)
                done += len(frame)
                for field in frame.columns:
                    if not pd.api.types.is_numeric_dtype(frame[field]):
                        frame[field] = frame[field].astype(object).where(frame[field] != "", None)
                yield frame[fields], done / (self.row_count or done + step)
                if len(frame) < step:
                    break
        if done < (self.row_count or 0):
            raise damaged(self.stored.name)

    def _parse(self, path: Path, **options: Any) -> tuple[pd.DataFrame, Any]:
        library = optional_package("pyreadstat", self.stored.name)
        try:
            return library.read_sav(str(path), disable_datetime_conversion=True, encoding=self._encoding, **options)
        except (library.ReadstatError, library.PyreadstatError, ValueError) as error:
            if self._encoding or not (isinstance(error, UnicodeError) or "encoding" in str(error)):
                raise damaged(self.stored.name, error) from None
        self._encoding = "LATIN1"
        note = tr("“{table}” is not in the encoding that it states, and was read as Latin-1. Check its accents.")
        self.notes.warn(note.format(table=self.name))
        return self._parse(path, **options)
