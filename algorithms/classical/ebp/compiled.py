"""The loops of ``kernels`` in numba. They let go of the interpreter's lock, so that threads run them side by side."""

import numba
import numpy as np

from ...survey.poverty import TIE
from .kernels import CUTS, SCORE_WIDTH, CensusKernels

# Sums may be reordered, for vector instructions. Full fastmath would assume away the NaNs.
_compile = numba.njit(nogil=True, cache=True, error_model="numpy", fastmath={"reassoc"})
_compile_strictly = numba.njit(nogil=True, cache=True, error_model="numpy")


@_compile_strictly
def collapse(
    linear: np.ndarray, weight: np.ndarray, starts: np.ndarray, width: float, scores: np.ndarray
) -> tuple[np.ndarray, ...]:
    runs, cells, count = np.empty(len(linear), np.int64), np.empty((len(linear), 4)), 0
    least = scores.min() if len(scores) else 0.0
    grades = int((scores.max() - least) * (1 / SCORE_WIDTH)) + 1 if len(scores) else 1
    for run in range(len(starts) - 1):
        values = linear[starts[run] : starts[run + 1]]
        lowest = highest = values[0]
        for value in values:
            lowest, highest = min(lowest, value), max(highest, value)
        needed = (np.floor((highest - lowest) * (1 / width)) + 1) * grades
        pooled = needed <= len(values)
        sums = cells[count : count + (int(needed) if pooled else len(values))]
        sums[:] = 0
        for row in range(len(values)):
            above, own = values[row] - lowest, weight[starts[run] + row] if len(weight) else 1.0
            cell = np.uint64(above * (1 / width)) if pooled else np.uint64(row)
            if len(scores):
                score = scores[starts[run] + row]
                if pooled:
                    cell = cell * np.uint64(grades) + np.uint64((score - least) * (1 / SCORE_WIDTH))
                sums[cell, 3] += own * score
            sums[cell, 0] += own
            sums[cell, 1] += own * above
            sums[cell, 2] += own * above * above
        for place in range(len(sums)):
            total = sums[place, 0]
            if total > 0:
                mean = sums[place, 1] / total
                variance = max(sums[place, 2] / total - mean**2, 0.0)
                cells[count, 3] = sums[place, 3] / total
                runs[count], cells[count, 0], cells[count, 1], cells[count, 2] = run, total, lowest + mean, variance
                count += 1
    found = cells[:count].T.copy()
    return runs[:count].copy(), found[0], found[1], found[2], found[3]


@_compile
def measure_sums(income: np.ndarray, weight: np.ndarray, starts: np.ndarray, lines: np.ndarray) -> np.ndarray:
    sums = np.empty((len(lines), 4))
    for run in range(len(lines)):
        line, poor, total, gaps, squares = lines[run], 0.0, 0.0, 0.0, 0.0
        for row in range(np.uint64(starts[run]), np.uint64(starts[run + 1])):
            own, value = weight[row] if len(weight) else 1.0, np.float64(income[row])
            gap = line - value if value < line else 0.0
            poor += own if value < line else 0.0
            total += own * value
            gaps += own * gap
            squares += own * gap * gap
        sums[run, 0], sums[run, 1], sums[run, 2], sums[run, 3] = poor, total, gaps / line, squares / line**2
    return sums


@_compile
def _sums(incomes: np.ndarray, start: int, end: int) -> tuple[float, float]:
    total, by_rank = 0.0, 0.0
    for row in range(np.uint64(start), np.uint64(end)):
        value = np.float64(incomes[row])
        total += value
        by_rank += value * (row + 0.5)
    return total, by_rank


@_compile_strictly
def _interpolate(incomes: np.ndarray, cuts: np.ndarray) -> None:
    for cut in range(len(CUTS)):
        place = CUTS[cut] * (len(incomes) - 1)
        below = int(place)
        lower, upper = np.float64(incomes[below]), np.float64(incomes[min(below + 1, len(incomes) - 1)])
        cuts[cut] = lower + (place - below) * (upper - lower)


@_compile_strictly
def rank(ordered: np.ndarray, starts: np.ndarray) -> np.ndarray:
    found = np.empty((len(ordered), len(starts) - 1, len(CUTS)))
    for simulation in range(len(ordered)):
        for run in range(len(starts) - 1):
            incomes, own = ordered[simulation, starts[run] : starts[run + 1]], found[simulation, run]
            count = len(incomes)
            low, high = int(CUTS[0] * (count - 1)) + 1, int(CUTS[1] * (count - 1)) + 1
            bottom, middle, top = _sums(incomes, 0, low), _sums(incomes, low, high), _sums(incomes, high, count)
            total = bottom[0] + middle[0] + top[0]
            _interpolate(incomes, own)
            own[0] = 2 * (bottom[1] + middle[1] + top[1]) / (count * total) - 1 if total > 0 else np.nan
            own[1] = top[0] / (count - high) / (bottom[0] / low) if bottom[0] > 0 else np.nan
    return found


@_compile_strictly
def _weighted_cuts(incomes: np.ndarray, running: np.ndarray, cuts: np.ndarray) -> None:
    for cut in range(len(CUTS)):
        first = np.searchsorted(running, (CUTS[cut] - TIE) * running[-1])
        second = np.searchsorted(running, (CUTS[cut] + TIE) * running[-1])
        cuts[cut] = (np.float64(incomes[first]) + incomes[min(second, len(incomes) - 1)]) / 2


@_compile_strictly
def rank_weighted(ordered: np.ndarray, weights: np.ndarray, starts: np.ndarray) -> np.ndarray:
    found = np.empty((len(ordered), len(starts) - 1, len(CUTS)))
    for run in range(len(starts) - 1):
        start, end = starts[run], starts[run + 1]
        running, amounts = np.empty(end - start), np.empty(end - start)
        all_one = (weights[0, start:end] == 1).all()
        for simulation in range(len(ordered)):
            incomes, sizes, own = ordered[simulation, start:end], weights[simulation, start:end], found[simulation, run]
            people, amount, by_rank = 0.0, 0.0, 0.0
            for row in range(len(incomes)):
                size = sizes[row]
                people += size
                amount += size * incomes[row]
                by_rank += size * incomes[row] * (people - size / 2)
                running[row], amounts[row] = people, amount
            if all_one:
                _interpolate(incomes, own)
            else:
                _weighted_cuts(incomes, running, own)
            low = np.searchsorted(incomes, own[0], side="right") - 1
            high = np.searchsorted(incomes, own[1], side="right") - 1
            top = (amount - amounts[high]) / (people - running[high])
            own[0] = 2 * by_rank / (people * amount) - 1 if amount > 0 else np.nan
            own[1] = top / (amounts[low] / running[low]) if amounts[low] > 0 else np.nan
    return found


COMPILED = CensusKernels(collapse, measure_sums, rank, rank_weighted)
