"""A census of any size: read once, kept as numbers in a temporary file, and handed out in blocks of whole areas."""

import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import pairwise
from tempfile import SpooledTemporaryFile
from typing import IO

import numpy as np

from ..messages import Notes, some_of, tr
from ..population.crowding import warn_of_crowded_areas
from ..tables.areas import Areas
from ..tables.chunked import ChunkedTable
from ..tables.remarks import coded
from ..work import Progress
from .census_rows import AREA, FIRST_PREDICTOR, LINE, WEIGHT, CensusFields, RowCoder
from .predictors import Predictors, UnitSample

# A block closes at this many rows, or numbers; an area is never split, so one large area makes a larger block.
BLOCK_ROWS = 65_536
BLOCK_NUMBERS = 4_000_000
BYTES_IN_MEMORY = 32 * 2**20


@dataclass(frozen=True, eq=False)
class Block:
    """The census rows of some areas, by area, cluster and line. ``starts`` has where each area begins, and the end."""

    areas: np.ndarray
    starts: np.ndarray
    predictors: np.ndarray  # the model's columns, without an intercept
    weight: np.ndarray | None
    line: np.ndarray | None
    cluster: np.ndarray | None = None  # positions in the census's ``cluster_codes``, or -1
    variance_columns: np.ndarray | None = None

    def each_area(self) -> Iterator[tuple[int, slice]]:
        for area, (start, end) in zip(self.areas.tolist(), pairwise(self.starts.tolist()), strict=True):
            yield area, slice(start, end)


class Census:
    """Get one from ``stored_census``. Its arrays have a row for each of ``areas``.

    ``rows`` counts the usable rows, ``covered`` is their weight, and ``people`` includes the rows that were left out.
    ``means`` has the weighted means of the model's columns, NaN in an area without rows. ``sizes`` counts the
    households to simulate. ``clusters`` has a row of areas and a row of codes, with a column for each cluster.
    """

    def __init__(
        self,
        coder: RowCoder,
        predictors: Predictors,
        file: IO[bytes],
        order: np.ndarray | None,
        survey_ids: np.ndarray | None,
    ) -> None:
        self.name, self.fields, self.predictors = coder.name, coder.fields, predictors
        self.areas, self._area_of_code = coder.areas(survey_ids)
        self._may_be_partial = survey_ids is not None
        count = len(self.areas)
        self.rows = np.bincount(self._area_of_code, coder.rows, count).astype(np.int64)
        self.covered = np.bincount(self._area_of_code, coder.covered, count)
        self.people = np.bincount(self._area_of_code, coder.people, count)
        self.sizes = np.maximum(self.rows, self.covered) if self.fields.repeated else self.rows
        self.means = np.zeros((count, len(predictors.field_of_household_column)))
        self.variance = np.zeros(self.means.shape[1])  # of each column of the households, in the whole census
        self.cluster_codes, self.clusters = list(coder.code_of_cluster), np.zeros((2, 0), dtype=np.int64)
        self._coded = slice(FIRST_PREDICTOR, FIRST_PREDICTOR + len(predictors.read))
        self._of_areas = predictors.of_areas.of(self.areas.ids).values if predictors.of_areas else None
        self._width = self._coded.stop + bool(self.fields.cluster)
        self._file, self._lock = file, threading.Lock()

        sequence = np.arange(count) if order is None else np.argsort(order, kind="stable")
        self._rank = np.argsort(sequence)
        sequence = sequence[self.rows[sequence] > 0]
        before = np.cumsum(self.rows[sequence]) - self.rows[sequence]
        block_rows = min(BLOCK_ROWS, BLOCK_NUMBERS // (len(predictors.field_of_column) + 1))
        firsts = np.unique((np.cumsum(self.sizes[sequence]) - self.sizes[sequence]) // block_rows, return_index=True)[1]
        self._block_areas = np.split(sequence, firsts[1:])
        self._block_starts = np.append(before[firsts], self.rows.sum())

    def __len__(self) -> int:
        """The number of blocks. With ``__getitem__``, this lets ``Workers.map`` read each only when its turn comes."""
        return len(self._block_areas)

    def __getitem__(self, index: int) -> Block:
        areas = self._block_areas[index]
        start, end = self._block_starts[index : index + 2]
        with self._lock:
            self._file.seek(8 * self._width * int(start))
            records = _read(self._file, int(end - start), self._width)
        cluster = [records[:, -1]] if self.fields.cluster else []
        records = records[np.lexsort((records[:, LINE], *cluster, self._rank[records[:, AREA].astype(np.intp)]))]
        coded, of_variance = records[:, self._coded], self.predictors.of_variance
        columns = self.predictors.columns(coded)
        if self._of_areas is not None:
            columns = np.hstack([columns, np.repeat(self._of_areas[areas], self.rows[areas], axis=0)])
        return Block(
            areas,
            np.append(0, np.cumsum(self.rows[areas])),
            columns,
            records[:, WEIGHT].copy() if self.fields.weight else None,
            records[:, LINE].copy() if self.fields.line else None,
            records[:, -1].astype(np.int64) if self.fields.cluster else None,
            self.predictors.columns(coded, of_variance) if of_variance else None,
        )

    def __iter__(self) -> Iterator[Block]:
        return (self[index] for index in range(len(self)))

    def locate(self, sample: UnitSample, notes: Notes) -> np.ndarray:
        """The area of each row of the sample. An area that the census lacks is refused, unless it may be partial."""
        area = self.areas.locate(sample.table, sample.fields.area, notes)
        lacking = (area < 0) | (self.rows[area] == 0)
        if self._may_be_partial and (area >= 0).all() and not lacking.all():
            if lacking.any():
                text = tr("{rows} survey rows are in {count} areas without census rows. They help to fit the model.")
                notes.warn(text.format(rows=lacking.sum(), count=len(np.unique(area[lacking]))))
        elif lacking.any():
            ids, counts = np.unique(sample.table.keys(sample.fields.area)[lacking], return_counts=True)
            listed = (tr("{id} (rows: {count})").format(id=i, count=n) for i, n in zip(ids, counts, strict=True))
            problem = tr(
                "“{census}” has no usable row for {count} of the survey's areas: {ids}. Use the same ids in both, or "
                "filter these areas out of the survey."
            )
            problem = problem.format(census=self.name, count=len(ids), ids=some_of(listed))
            raise sample.table.error(sample.fields.area, problem)
        sampled = len(np.unique(area[~lacking]))
        text = tr("“{census}” has {rows} usable rows. Areas in the sample: {sampled}; out of it: {unsampled}.")
        unsampled = (self.rows > 0).sum() - sampled
        notes.info(text.format(census=self.name, rows=self.rows.sum(), sampled=sampled, unsampled=unsampled))
        in_sample = np.bincount(area[~lacking], minlength=len(self.areas))
        warn_of_crowded_areas(self.areas, in_sample, self.covered, self.name, notes)
        return area

    def area_notes(self) -> np.ndarray:
        """For the ``note`` field: the areas that have no rows, or lost some."""
        texts = np.where(self.rows == 0, coded("no_census_rows"), "").astype(object)
        for area in np.flatnonzero((self.rows > 0) & (self.covered < self.people * (1 - 1e-9))):
            percent = 100 * (1 - self.covered[area] / self.people[area])
            texts[area] = coded("census_left_out", percent=percent)
        return texts

    def _arrange(self, unsorted: IO[bytes], progress: Progress) -> None:
        """Copy each row to its block, summing the predictors on the way."""
        block_of_area = np.zeros(len(self.areas), dtype=np.intp)
        for block, areas in enumerate(self._block_areas):
            block_of_area[areas] = block
        filled = self._block_starts[:-1].copy()
        total = int(self.rows.sum())
        step = max(BLOCK_NUMBERS // (self.means.shape[1] + FIRST_PREDICTOR), 1)
        origin = np.zeros(self.means.shape[1])  # the first row, so that large values cost no digits
        clusters = [np.zeros(0, dtype=np.int64)]
        unsorted.seek(0)
        for start in progress.over(range(0, total, step)):
            records = _read(unsorted, min(step, total - start), self._width)
            area = self._area_of_code[records[:, AREA].astype(np.intp)]
            records[:, AREA] = area
            if self.fields.cluster:
                clusters.append(np.unique(records[:, -1].astype(np.int64) * len(self.areas) + area))
            columns = self.predictors.columns(records[:, self._coded])
            origin = columns[0].copy() if start == 0 else origin
            for place, column in enumerate((columns - origin).T):
                weighted = records[:, WEIGHT] * column
                self.means[:, place] += np.bincount(area, weighted, len(self.areas))
                self.variance[place] += weighted @ column
            records = records[np.argsort(block_of_area[area], kind="stable")]
            counts = np.bincount(block_of_area[area], minlength=len(self))
            for block, part in enumerate(np.split(records, np.cumsum(counts)[:-1])):
                if len(part):
                    self._file.seek(8 * self._width * int(filled[block]))
                    self._file.write(part.tobytes())
            filled += counts
        self.clusters = np.array(np.divmod(np.unique(np.concatenate(clusters)), len(self.areas))[::-1])
        everyone = self.covered.sum()
        self.variance = np.maximum(self.variance / everyone - (self.means.sum(axis=0) / everyone) ** 2, 0)
        self.means = origin + self.means / np.where(self.rows > 0, self.covered, np.nan)[:, None]
        if self._of_areas is not None:
            self.means = np.hstack([self.means, np.where(self.rows[:, None] > 0, self._of_areas, np.nan)])


@contextmanager
def stored_census(
    source: ChunkedTable,
    fields: CensusFields,
    predictors: Predictors,
    areas: Areas | None,
    notes: Notes,
    progress: Progress,
    order: Sequence[int] | np.ndarray | None = None,
    survey_ids: np.ndarray | None = None,
) -> Iterator[Census]:
    """Read and check a census. Without ``areas``, they are those that it names.

    Areas of equal ``order``, such as their parent, lie together in the blocks. With the area of each survey row as
    ``survey_ids``, the census may cover only a part of the survey's areas.
    """
    coder = RowCoder(source, fields, predictors, areas, notes)
    with SpooledTemporaryFile(BYTES_IN_MEMORY) as arranged:
        with SpooledTemporaryFile(BYTES_IN_MEMORY) as unsorted:
            for chunk in source.chunks(coder.wanted, coder.texts, progress.part(0, 0.8)):
                unsorted.write(coder.records(chunk).tobytes())
            coder.report()
            census = Census(coder, predictors, arranged, None if order is None else np.asarray(order), survey_ids)
            if unsorted.tell() > BYTES_IN_MEMORY:
                arranged.rollover()
            census._arrange(unsorted, progress.part(0.8, 1))
        if (census.rows == 0).any():
            text = tr("“{census}” has no usable row for {count} areas, so their results are empty: {areas}.")
            absent = census.rows == 0
            notes.warn(text.format(census=census.name, count=absent.sum(), areas=census.areas.names(absent)))
        yield census


def _read(file: IO[bytes], rows: int, width: int) -> np.ndarray:
    return np.frombuffer(bytearray(file.read(8 * width * rows))).reshape(rows, width)
