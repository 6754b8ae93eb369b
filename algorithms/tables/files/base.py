"""What every kind of table file offers."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path

import pandas as pd

from ...work import SILENT, Progress
from ..table import Table, require_field

CHUNK_ROWS = 100_000


class TableFile(ABC):
    """A file whose header has been read. It holds no open handle, so it can be sent to a worker."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.name = path.stem
        self.fields: list[str] = []
        self.labels: dict[str, str] = {}
        self.value_labels: dict[str, dict[float, str]] = {}

    def chunks(
        self,
        fields: Sequence[str] | None = None,
        *,
        text: Collection[str] = (),
        rows: int = CHUNK_ROWS,
        progress: Progress = SILENT,
    ) -> Iterator[Table]:
        """These fields, or all, some rows at a time. Labelled values keep their codes.

        List ids and categories in ``text``, so that a text file's are not read as numbers.
        """
        for frame, done in self._frames(self._own(self.fields if fields is None else fields), self._own(text), rows):
            progress(done)
            yield Table(frame.reset_index(drop=True), self.name)

    def read(
        self, fields: Sequence[str] | None = None, *, text: Collection[str] = (), progress: Progress = SILENT
    ) -> Table:
        frames = [chunk.frame for chunk in self.chunks(fields, text=text, progress=progress)]
        empty = pd.DataFrame(columns=self._own(self.fields if fields is None else fields))
        return Table(pd.concat(frames, ignore_index=True) if frames else empty, self.name)

    def _own(self, fields: Collection[str]) -> list[str]:
        return list(dict.fromkeys(require_field(field, self.fields, self.name) for field in fields))

    @abstractmethod
    def _frames(self, fields: list[str], text: list[str], rows: int) -> Iterator[tuple[pd.DataFrame, float]]:
        """Chunks, each with the share of the file read so far."""
