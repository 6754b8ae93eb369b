"""Parquet files, through pyarrow."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import pandas as pd

from ...messages import Notes
from ...work import Progress
from .base import CHUNK_ROWS, Frames, TableFile
from .storage import Stored, damaged, optional_package

_VALUES_PER_PIECE = 5_000_000


class ParquetFile(TableFile):
    def __init__(self, stored: Stored, notes: Notes, progress: Progress) -> None:
        super().__init__(stored, notes)
        with self._opened(progress) as file:
            self.fields = self._distinct(file.schema_arrow.names)
            self.row_count = file.metadata.num_rows
            self._stored_names = dict(zip(self.fields, file.schema_arrow.names, strict=True))

    def _frames(self, fields: list[str], text: list[str], progress: Progress) -> Frames:
        names, done = [self._stored_names[field] for field in fields], 0
        rows = min(CHUNK_ROWS, _VALUES_PER_PIECE // max(len(fields), 1))
        with self._opened(progress) as file:
            for batch in file.iter_batches(rows, columns=names):
                done += len(batch)
                columns = {field: _column(batch.column(name)) for field, name in zip(fields, names, strict=True)}
                yield pd.DataFrame(columns, index=pd.RangeIndex(len(batch))), done / (self.row_count or done)

    @contextmanager
    def _opened(self, progress: Progress) -> Iterator[Any]:
        arrow = optional_package("pyarrow", self.stored.name)
        library = optional_package("pyarrow.parquet", self.stored.name)
        with self.stored.on_disk(progress) as path:
            try:
                with library.ParquetFile(path, buffer_size=2**20, pre_buffer=False) as file:
                    yield file
            except MemoryError:
                raise
            except (arrow.ArrowException, OSError, UnicodeError, KeyError) as error:
                raise damaged(self.stored.name, error) from None


def _column(values: Any) -> pd.Series:
    from pyarrow import types

    if types.is_dictionary(values.type):
        values = values.dictionary_decode()
    if types.is_integer(values.type) or types.is_boolean(values.type):
        # As floats, long codes with gaps would lose digits.
        return values.cast("int64").to_pandas(types_mapper=lambda _: pd.Int64Dtype() if values.null_count else None)
    if types.is_floating(values.type) or (types.is_decimal(values.type) and values.type.scale):
        return values.cast("float64").to_pandas()
    if types.is_nested(values.type) or "binary" in str(values.type):
        return pd.Series([None if value is None else str(value) for value in values.to_pylist()], dtype=object)
    return values.cast("string").to_pandas()
