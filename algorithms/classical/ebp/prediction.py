"""Sends the census through the workers, block by block, and gathers every place's estimates and errors."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...messages import InputError, tr
from ...work import Progress
from ...workers import Workers
from ..census import Census
from .bins import BIN_COUNT, bin_edges, ranked_from_bins
from .blocks import PREDICTED, TRUE, BlockTotals, CensusPlan, Piece, work_on
from .bootstrap import BootstrapReplicate
from .clusters import ClusterLinks
from .kernels import CUTS
from .models import WelfareModel

# Tasks are few, since each reads its block again and may send it far, but enough to share out.
LEAST_TASKS, INCOMES_PER_TASK = 16, (8_000_000, 200_000_000)
BINS_PER_TASK = 2_000_000
MOST_HOUSEHOLDS = 30_000_000  # in one area, when rows are repeated


@dataclass(frozen=True, eq=False)
class Prediction:
    """By place (areas, then parents, then the nation) and indicator. NaN where a place has no rows."""

    estimate: np.ndarray
    errors: np.ndarray  # with the replicate first: its prediction less its truth
    households: np.ndarray  # by place


def place_levels(area_count: int, parent_of_area: np.ndarray | None, nation: bool) -> list[np.ndarray]:
    """Each area's own place, its parent's and the nation's, as far as they are wanted."""
    levels = [np.arange(area_count)]
    if parent_of_area is not None:
        levels.append(area_count + parent_of_area)
    if nation:
        levels.append(np.full(area_count, levels[-1].max() + 1))
    return levels


def sum_by_place(levels: list[np.ndarray], by_area: np.ndarray) -> np.ndarray:
    """Sums along the first axis, for every place."""
    sums = np.zeros((levels[-1].max() + 1, *by_area.shape[1:]))
    for places in levels:
        np.add.at(sums, places, by_area)
    return sums


def predict(
    census: Census,
    model: WelfareModel,
    replicates: list[BootstrapReplicate],
    links: ClusterLinks | None,
    levels: list[np.ndarray],
    simulations: int,
    outcome: np.ndarray,
    seed: int,
    workers: Workers,
    progress: Progress,
) -> Prediction:
    """The first replicate is the real survey's."""
    if census.fields.repeated and census.sizes.max() > MOST_HOUSEHOLDS:
        message = tr("These areas have over {limit} households, too many to simulate: {areas}. Check the weights.")
        raise InputError(
            message.format(limit=MOST_HOUSEHOLDS, areas=census.areas.names(census.sizes > MOST_HOUSEHOLDS))
        )
    predicts = np.array([replicate.model is not None for replicate in replicates])
    per_replicate = float(census.sizes.sum()) * (simulations * float(predicts.mean()) + 1)
    place_rows, edges = sum_by_place(levels, census.rows), bin_edges(outcome)
    plan = CensusPlan(
        model,
        replicates,
        links,
        simulations,
        levels,
        place_rows,
        edges,
        census.fields.repeated,
        per_replicate * len(replicates),
        seed,
    )
    step = float(np.clip(plan.incomes / LEAST_TASKS, *INCOMES_PER_TASK)) * len(census) / per_replicate
    if simulations and len(levels) > 1:
        step = min(step, BINS_PER_TASK / (BIN_COUNT * simulations))
    pieces = _Pieces(census, range(len(replicates)), max(int(step), 1))

    measures = model.measures.stop - model.measures.start
    sums = np.zeros((len(census.areas), len(replicates), 2, measures))
    ranked = np.full((len(place_rows), len(replicates), 2, len(CUTS) if simulations else 0), np.nan)
    open_bins: dict[tuple[int, int], np.ndarray] = {}
    outcomes = workers.map(work_on, plan, pieces, progress)
    for (first, index), (areas, whole, findings) in zip(pieces.order, outcomes, strict=True):
        for replicate, found in enumerate(findings, first):
            sums[areas, replicate] = found.sums.swapaxes(0, 1)
            if simulations:
                ranked[whole, replicate] = found.ranked.swapaxes(0, 1)
                _add_bins(open_bins, replicate, found)
        # A parent's areas lie together, so a place that this block did not add to is complete.
        for replicate, place in [
            key for key in open_bins if key[1] not in findings[0].bins or index == len(census) - 1
        ]:
            values = ranked_from_bins(open_bins.pop((replicate, place)), edges)
            ranked[place, replicate] = values[:simulations].mean(axis=0), values[-1]

    # Rows left out for empty values still count as people of their area.
    people = np.where(census.rows > 0, census.people, 0)
    sums *= (people / np.where(census.rows > 0, census.covered, 1))[:, None, None, None]
    everyone = sum_by_place(levels, people)
    means = sum_by_place(levels, sums) / np.where(everyone > 0, everyone, np.nan)[:, None, None, None]
    values = np.concatenate([means, ranked], axis=-1)
    predicted = np.where(predicts[1:, None], values[:, 1:, PREDICTED], values[:, :1, PREDICTED])
    errors = (predicted - values[:, 1:, TRUE]).swapaxes(0, 1)
    return Prediction(values[:, 0, PREDICTED], errors, sum_by_place(levels, census.sizes))


def _add_bins(open_bins: dict[tuple[int, int], np.ndarray], replicate: int, found: BlockTotals) -> None:
    for place, parts in found.bins.items():
        open_bins[replicate, place] = open_bins.get((replicate, place), 0) + np.concatenate(parts)


class _Pieces(Sequence[Piece]):
    """Every block for a few replicates, then for the next few. A block is read only when its turn comes."""

    def __init__(self, census: Census, replicates: range, step: int) -> None:
        self._census, self._replicates, self._step = census, replicates, step
        self._read: tuple[int, Any] = (-1, None)

    @property
    def order(self) -> Iterator[tuple[int, int]]:
        return (self._place(number) for number in range(len(self)))

    def __len__(self) -> int:
        return len(range(0, len(self._replicates), self._step)) * len(self._census)

    def __getitem__(self, number: Any) -> Any:
        if number >= len(self):
            raise IndexError(number)
        first, index = self._place(number)
        if self._read[0] != index:
            self._read = index, self._census[index]
        return Piece(index, self._read[1], self._replicates[first : first + self._step])

    def _place(self, number: int) -> tuple[int, int]:
        turn, index = divmod(number, len(self._census))
        return turn * self._step, index
