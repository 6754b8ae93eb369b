"""The loops over census rows, in numpy. ``compiled`` has the same in numba.

Rows lie in runs, such as areas: ``starts`` has where each begins, and the end. An empty ``weight`` means all 1.
Simulated incomes are in single precision; sums are in double.
"""

from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...arithmetic import divide
from ...compiling import compiled_or
from ...survey.poverty import QUANTILES, TIE, contributions

WORTH_COMPILING = 30_000_000  # simulated incomes; fewer are done before numba has loaded
SCORE_WIDTH = 0.1  # rows whose variances differ by less than about this share are pooled
CUTS = np.array([0.2, 0.8, *QUANTILES.values()])


def collapse(
    linear: np.ndarray, weight: np.ndarray, starts: np.ndarray, width: float, scores: np.ndarray
) -> tuple[np.ndarray, ...]:
    """Pool each run's rows in cells of this width, and give each cell's run, weight, mean, variance and score.

    Any ``scores`` of the rows' variances split the cells further. A run that would have more cells than rows keeps
    its rows.
    """
    sizes = np.diff(starts)
    lowest = np.minimum.reduceat(linear, starts[:-1])
    spans = (np.maximum.reduceat(linear, starts[:-1]) - lowest) * (1 / width)
    grades = ((scores - scores.min()) * (1 / SCORE_WIDTH)).astype(np.intp) if len(scores) else np.zeros(1, np.intp)
    counts = (np.floor(spans) + 1) * (grades.max() + 1)
    pooled = counts <= sizes
    counts = np.where(pooled, counts, sizes).astype(np.intp)
    above = linear - np.repeat(lowest, sizes)
    cell = above * (1 / width)
    if len(scores):
        cell = np.floor(cell) * (grades.max() + 1) + grades
    if not pooled.all():
        cell = np.where(np.repeat(pooled, sizes), cell, np.arange(len(linear)) - np.repeat(starts[:-1], sizes))
    cell = cell.astype(np.intp) + np.repeat(np.cumsum(counts) - counts, sizes)
    weighted = weight * above if len(weight) else above
    sums = [np.bincount(cell, part, counts.sum()) for part in (weight if len(weight) else None, weighted)]
    sums.append(np.bincount(cell, weighted * above, counts.sum()))
    filled = sums[0] > 0
    total, first, second = (part[filled] for part in sums)
    run, mean = np.repeat(np.arange(len(sizes)), counts)[filled], first / total
    score = np.zeros(len(run))
    if len(scores):
        score = np.bincount(cell, weight * scores if len(weight) else scores, counts.sum())[filled] / total
    return run, total.astype(float), lowest[run] + mean, np.maximum(second / total - mean**2, 0), score


def measure_sums(income: np.ndarray, weight: np.ndarray, starts: np.ndarray, lines: np.ndarray) -> np.ndarray:
    """Each run's weighted sums for hcr, mean, pgap and severity, against its own line."""
    parts = contributions(income.astype(float), np.repeat(lines, np.diff(starts)))
    return np.column_stack([np.add.reduceat(weight * part if len(weight) else part, starts[:-1]) for part in parts])


def rank(ordered: np.ndarray, starts: np.ndarray) -> np.ndarray:
    """gini, qsr and the quantiles by simulation and run, from incomes of equal weight that are sorted within runs."""
    found = np.empty((len(ordered), len(starts) - 1, len(CUTS)))
    for run, (start, end) in enumerate(pairwise(starts)):
        count, incomes = end - start, ordered[:, start:end].astype(float)
        place = CUTS * (count - 1)
        below = place.astype(np.intp)
        places = np.arange(count)
        lenses = np.array([np.ones(count), (places + 0.5) / count, places <= below[0], places > below[1]])
        found[:, run, :4] = incomes @ lenses.T
        found[:, run, :2] = _ratios(found[:, run, :4], below[0] + 1, count - 1 - below[1])
        lower, upper = incomes[:, below[2:]], incomes[:, np.minimum(below[2:] + 1, count - 1)]
        found[:, run, 2:] = lower + (place - below)[2:] * (upper - lower)
    return found


def _ratios(sums: np.ndarray, bottom_count: int, top_count: int) -> np.ndarray:
    below = np.where(sums[:, [0, 2]] > 0, sums[:, [0, 2]], np.nan)
    return sums[:, [1, 3]] / below * [2, bottom_count / top_count if top_count else np.nan] - [1, 0]


def rank_weighted(incomes: np.ndarray, weights: np.ndarray, starts: np.ndarray) -> np.ndarray:
    """The same with a weight for each income."""
    running, earned = np.empty_like(weights), weights * incomes
    by_rank = np.empty((len(incomes), len(starts) - 1))
    for run, (start, end) in enumerate(pairwise(starts.tolist())):
        own = np.s_[:, start:end]
        np.cumsum(weights[own], axis=1, out=running[own])
        by_rank[:, run] = _row_dots(earned[own], running[own]) - _row_dots(earned[own], weights[own]) / 2

    # From here on, places count through the flattened arrays, by simulation, run and cut.
    ends = (np.arange(len(incomes))[:, None] * incomes.shape[1] + starts)[..., None]
    first, last = ends[:, :-1], ends[:, 1:] - 1
    people = running.take(last)
    lower = np.minimum(_bisect(running, first, last, (CUTS - TIE) * people), last)
    upper = np.minimum(_search_on(running, lower, last, (CUTS + TIE) * people), last)
    found = (incomes.take(lower).astype(float) + incomes.take(upper)) / 2
    within = _search_on(incomes, lower[..., :2], last, np.nextafter(found[..., :2], np.inf)) - 1
    low, high = within[..., :1], within[..., 1:]
    bottom, middle, top = np.split(_sums_between(earned, np.concatenate([first, within + 1], axis=-1)), 3, axis=-1)
    found[..., :1] = 2 * divide(by_rank[..., None], people * (bottom + middle + top)) - 1
    found[..., 1:2] = divide(divide(top, people - running.take(high)), bottom / running.take(low))
    for run in np.flatnonzero(np.logical_and.reduceat(weights[0] == 1, starts[:-1])).tolist():
        found[:, run] = rank(incomes, starts[run : run + 2])[:, 0]
    return found


def _row_dots(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return np.einsum("ij,ij->i", first, second)


def _sums_between(values: np.ndarray, places: np.ndarray) -> np.ndarray:
    """The sum of the flattened values from each of the rising places up to the next, or to the end."""
    filled = np.diff(places.ravel(), append=values.size).reshape(places.shape) > 0
    sums = np.zeros(places.shape)
    sums[filled] = np.add.reduceat(values.ravel(), places[filled])
    return sums


def _search_on(values: np.ndarray, first: np.ndarray, last: np.ndarray, targets: np.ndarray) -> np.ndarray:
    """As ``_bisect``, where the answer is mostly the first place or the next."""
    place, last = first + (values.take(first) < targets), np.broadcast_to(last, targets.shape)
    further = (place <= last) & (values.take(np.minimum(place, last)) < targets)
    if further.any():
        place[further] = _bisect(values, place[further], last[further], targets[further])
    return place


def _bisect(values: np.ndarray, first: np.ndarray, last: np.ndarray, targets: np.ndarray) -> np.ndarray:
    """In many sorted stretches at once, the first place whose value reaches the target; or the one after the last."""
    below = np.broadcast_to(first - 1, targets.shape).copy()
    for power in reversed(range(int((last - first).max() + 1).bit_length())):
        trial = np.minimum(below + 2**power, last)
        np.copyto(below, trial, where=values.take(trial) < targets)
    return below + 1


class CensusKernels(NamedTuple):
    collapse: Callable[..., tuple[np.ndarray, ...]]
    measure_sums: Callable[..., np.ndarray]
    rank: Callable[..., np.ndarray]
    rank_weighted: Callable[..., np.ndarray]


NUMPY = CensusKernels(collapse, measure_sums, rank, rank_weighted)


def kernels_for(incomes: float) -> CensusKernels:
    """The quicker kernels for simulating so many incomes. Both kinds agree up to rounding."""
    return NUMPY if incomes < WORTH_COMPILING else compiled_or(NUMPY, str(__package__))
