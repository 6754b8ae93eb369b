"""The loops of ``kernels`` in numba. They let go of the interpreter's lock, so that threads run them side by side."""

import numba
import numpy as np

from .kernels import LARGEST_VALUE, SMALLEST_FRACTION, Kernels

# Sums may be reordered, for vector instructions. Full fastmath would assume away the NaNs.
_compile = numba.njit(nogil=True, cache=True, error_model="numpy", fastmath={"reassoc"})
_compile_strictly = numba.njit(nogil=True, cache=True, error_model="numpy")


@_compile
def blank(values: np.ndarray, codes: np.ndarray) -> None:
    for turn in range(max(len(codes), 1)):
        code = codes[turn] if len(codes) else np.nan
        for cell in range(len(values)):
            value = values[cell]
            values[cell] = np.nan if (value == code) | (abs(value) > LARGEST_VALUE) else value


@_compile_strictly
def _mark(steps: np.ndarray, spans: np.ndarray, x0: float, y0: float, x1: float, y1: float) -> int:
    """Add an edge's pieces to ``steps``, widen each row's span of marked columns, and count the marks."""
    height, width = steps.shape[0], steps.shape[1] - 1
    low, high = max(min(y0, y1), 0.0), min(max(y0, y1), height)
    if low >= high:
        return 0
    slope, marks = (x1 - x0) / (y1 - y0), 0
    for row in range(int(low), int(np.ceil(high))):
        ya, yb = max(low, row), min(high, row + 1)
        xa, xb = x0 + (ya - y0) * slope, x0 + (yb - y0) * slope
        west, east, rise = min(xa, xb), max(xa, xb), yb - ya if y1 > y0 else ya - yb
        first, last = int(min(max(np.floor(west), -1), width)), int(min(max(np.floor(east), -1), width))
        for column in range(first, last + 1):
            xa, xb = west if column == first else column, east if column == last else column + 1
            part = rise if first == last else rise * ((xb - xa) / (east - west))
            passed_on = part * min(max((xa + xb) / 2 - column, 0.0), 1.0)
            steps[row, max(column, 0)] += part - passed_on
            steps[row, min(column + 1, width)] += passed_on
        spans[row, 0], spans[row, 1] = min(spans[row, 0], max(first, 0)), max(spans[row, 1], min(last + 1, width))
        marks += last - first + 2
    return marks


@_compile_strictly
def _collect(steps: np.ndarray, left: int, right: int, origin: int, runs: np.ndarray, count: int) -> int:
    """Turn one row's steps into runs (start, end, fraction), and wipe them."""
    fraction, start = 0.0, left
    for column in range(left, right + 1):
        step = steps[np.uint64(column)]
        if step != 0:
            if fraction > SMALLEST_FRACTION:
                runs[count, 0], runs[count, 1], runs[count, 2] = origin + start, origin + column, min(fraction, 1.0)
                count += 1
            fraction, start, steps[column] = fraction + step, column, 0.0
    return count


@_compile_strictly
def trace(
    edges: np.ndarray, offsets: np.ndarray, zones: np.ndarray, top: int, left: int, height: int, width: int
) -> tuple[np.ndarray, ...]:
    steps, spans = np.zeros((height, width + 1)), np.zeros((height, 2), np.int64)
    spans[:, 0] = width + 1
    runs, count = np.empty((4096, 4)), 0
    for zone in zones:
        marks, low, high = 0, float(height), 0.0
        for edge in range(offsets[zone], offsets[zone + 1]):
            y0, y1 = edges[edge, 1] - top, edges[edge, 3] - top
            if min(y0, y1) < height and max(y0, y1) > 0:
                marks += _mark(steps, spans, edges[edge, 0] - left, y0, edges[edge, 2] - left, y1)
                low, high = min(low, y0, y1), max(high, y0, y1)
        if count + marks > len(runs):
            runs = np.concatenate((runs, np.empty((len(runs) + marks, 4))))
        before = count
        for row in range(int(max(low, 0.0)), int(np.ceil(min(high, height)))):
            count = _collect(steps[row], spans[row, 0], spans[row, 1], row * width, runs, count)
            spans[row, 0], spans[row, 1] = width + 1, 0
        runs[before:count, 3] = zone
    found = runs[:count]
    return found[:, 3].astype(np.int64), found[:, 0].astype(np.int64), found[:, 1].astype(np.int64), found[:, 2].copy()


@_compile
def _sum_known(values: np.ndarray, start: int, end: int) -> tuple[float, int]:
    total, known = 0.0, 0
    for cell in range(np.uint64(start), np.uint64(end)):
        value = values[cell]
        total += value if value == value else 0.0
        known += value == value
    return total, known


@_compile
def sum_runs(values: np.ndarray, start: np.ndarray, end: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    sums, counts = np.empty(len(start)), np.empty(len(start))
    for run in range(len(start)):
        sums[run], counts[run] = _sum_known(values, start[run], end[run])
    return sums, counts


@_compile_strictly
def sum_claimed(values: np.ndarray, start: np.ndarray, end: np.ndarray, fraction: np.ndarray) -> tuple[float, float]:
    steps = np.zeros(len(values) + 1)
    for run in range(len(start)):
        steps[start[run]] += fraction[run]
        steps[end[run]] -= fraction[run]
    total, claimed, covered, first = 0.0, 0.0, 0.0, 0
    for cell in range(len(steps)):
        if steps[cell] != 0 or cell == len(values):
            stretch = _sum_known(values, first, cell)[0]
            total, claimed = total + stretch, claimed + stretch * min(max(covered, 0.0), 1.0)
            covered, first = covered + steps[cell], cell
    return total, claimed


COMPILED = Kernels(blank, trace, sum_runs, sum_claimed)
