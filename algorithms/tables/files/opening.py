"""Picks the reader for a file."""

from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from .base import TableFile


def open_table(path: str | Path) -> TableFile:
    path = Path(path)
    return {".dta": StataFile, ".parquet": ParquetFile}.get(path.suffix.lower(), DelimitedFile)(path)


class DelimitedFile(TableFile):
    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self.fields = list(pd.read_csv(path, nrows=0).columns)

    def _frames(self, fields: list[str], text: list[str], rows: int) -> Iterator[tuple[pd.DataFrame, float]]:
        options = {"usecols": fields, "dtype": dict.fromkeys(text, object), "keep_default_na": False, "na_values": ""}
        with self.path.open("rb") as file:
            for frame in pd.read_csv(file, chunksize=rows, **options):
                yield frame[fields], file.tell() / self.path.stat().st_size


class StataFile(TableFile):
    def __init__(self, path: Path) -> None:
        super().__init__(path)
        with pd.read_stata(path, iterator=True) as reader:
            self.labels = reader.variable_labels()
        self.fields = list(self.labels)

    def _frames(self, fields: list[str], text: list[str], rows: int) -> Iterator[tuple[pd.DataFrame, float]]:
        options = {"columns": fields, "convert_categoricals": False, "convert_dates": False}
        with self.path.open("rb") as file, pd.read_stata(file, chunksize=rows, **options) as reader:
            for frame in reader:
                yield frame, file.tell() / self.path.stat().st_size


class ParquetFile(TableFile):
    def __init__(self, path: Path) -> None:
        from pyarrow import parquet

        super().__init__(path)
        self.fields = parquet.read_schema(path).names

    def _frames(self, fields: list[str], text: list[str], rows: int) -> Iterator[tuple[pd.DataFrame, float]]:
        from pyarrow import parquet

        with parquet.ParquetFile(self.path) as file:
            for count, batch in enumerate(file.iter_batches(rows, columns=fields), 1):
                yield batch.to_pandas(), count * rows / file.metadata.num_rows
