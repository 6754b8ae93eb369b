"""The loops of ``kernels`` in numba. They let go of the interpreter's lock, so that threads run them side by side."""

import numba
import numpy as np

from .kernels import LARGEST_VALUE, SMALLEST_FRACTION, Kernels

# Sums may be reordered, for vector instructions. Full fastmath would assume away the NaNs.
_compile = numba.njit(nogil=True, cache=True, error_model="numpy", fastmath={"reassoc"})
_compile_strictly = numba.njit(nogil=True, cache=True, error_model="numpy")
_inline = numba.njit(nogil=True, error_model="numpy", inline="always")

_CHUNK = 8  # steps that share a flag, so that the untouched stretches between outlines are passed over quickly
_USUAL_RUNS = 2**16


@_compile
def blank(values: np.ndarray, codes: np.ndarray) -> None:
    for turn in range(max(len(codes), 1)):
        code = codes[turn] if len(codes) else np.nan
        for cell in range(len(values)):
            value = values[cell]
            values[cell] = np.nan if (value == code) | (abs(value) > LARGEST_VALUE) else value


@_inline
def _add(steps: np.ndarray, touched: np.ndarray, place: int, amount: float) -> None:
    steps[np.uint64(place)] += amount
    touched[np.uint64(place // _CHUNK)] = True


@_inline
def _mark(steps: np.ndarray, touched: np.ndarray, line: int, width: int, west: float, east: float, rise: float) -> int:
    """Add the pieces of an edge's stretch within the row that starts at ``line``, and count the steps made."""
    first, last = int(min(max(np.floor(west), -1), width)), int(min(max(np.floor(east), -1), width))
    for column in range(first, last + 1):
        xa, xb = west if column == first else column, east if column == last else column + 1
        part = rise if first == last else rise * ((xb - xa) / (east - west))
        passed_on = part * min(max((xa + xb) / 2 - column, 0.0), 1.0)
        _add(steps, touched, line + max(column, 0), part - passed_on)
        _add(steps, touched, line + min(column + 1, width), passed_on)
    return last - first + 2


@_inline
def _collect(
    steps: np.ndarray, touched: np.ndarray, first: int, last: int, shift: int, runs: np.ndarray, count: int
) -> int:
    """Turn one row's steps, from place ``first`` to ``last``, into runs (start, end, fraction), and wipe them."""
    fraction, start = 0.0, 0
    for chunk in range(first // _CHUNK, last // _CHUNK + 1):
        if touched[np.uint64(chunk)]:
            touched[np.uint64(chunk)] = False
            for place in range(chunk * _CHUNK, (chunk + 1) * _CHUNK):
                step = steps[np.uint64(place)]
                if step != 0:
                    if fraction > SMALLEST_FRACTION:
                        runs[count, 0], runs[count, 1], runs[count, 2] = start, place + shift, min(fraction, 1.0)
                        count += 1
                    fraction, start, steps[np.uint64(place)] = fraction + step, place + shift, 0.0
    return count


@_compile_strictly
def _trace(
    edges: np.ndarray,
    offsets: np.ndarray,
    zones: np.ndarray,
    window: tuple[int, int, int, int],
    steps: np.ndarray,
    touched: np.ndarray,
    runs: np.ndarray,
) -> int:
    """Fill ``runs`` with start, end, fraction and zone. Give their number, or -1 if there is no room for them."""
    top, left, height, width = window
    stride, count = len(steps) // height, 0
    for zone in zones:
        marks, y_min, y_max, x_min, x_max = 0, float(height), 0.0, float(width), 0.0
        for edge in range(offsets[zone], offsets[zone + 1]):
            x0, y0, y1 = edges[edge, 0] - left, edges[edge, 1] - top, edges[edge, 3] - top
            low, high = max(min(y0, y1), 0.0), min(max(y0, y1), height)
            if low < high:
                slope, y_min, y_max = (edges[edge, 2] - edges[edge, 0]) / (y1 - y0), min(y_min, low), max(y_max, high)
                for row in range(int(low), int(np.ceil(high))):
                    ya, yb = max(low, row), min(high, row + 1)
                    xa, xb, rise = x0 + (ya - y0) * slope, x0 + (yb - y0) * slope, yb - ya if y1 > y0 else ya - yb
                    marks += _mark(steps, touched, row * stride, width, min(xa, xb), max(xa, xb), rise)
                    x_min, x_max = min(x_min, xa, xb), max(x_max, xa, xb)
        if count + marks > len(runs):
            return -1
        before, first, last = count, int(max(x_min, 0.0)), int(min(x_max + 1, width))
        for row in range(int(y_min), int(np.ceil(y_max))):
            line = row * stride
            count = _collect(steps, touched, line + first, line + last, row * width - line, runs, count)
        for run in range(before, count):
            runs[run, 3] = zone
    return count


def trace(
    edges: np.ndarray, offsets: np.ndarray, zones: np.ndarray, top: int, left: int, height: int, width: int
) -> tuple[np.ndarray, ...]:
    window, room, count = (top, left, height, width), _USUAL_RUNS, -1
    while count < 0:
        runs, room = np.empty((room, 4)), 8 * room
        count = _trace(edges, offsets, zones, window, *_blank_steps(height * (width // _CHUNK + 1)), runs)
    start, end, fraction, zone = runs[:count].T
    return zone.astype(np.int64), start.astype(np.int64), end.astype(np.int64), fraction.copy()


def _blank_steps(chunks: int) -> tuple[np.ndarray, np.ndarray]:
    return np.zeros(chunks * _CHUNK), np.zeros(chunks, dtype=bool)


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
def _sum_claimed(
    values: np.ndarray, start: np.ndarray, end: np.ndarray, fraction: np.ndarray, steps: np.ndarray, touched: np.ndarray
) -> tuple[float, float]:
    for run in range(len(start)):
        _add(steps, touched, start[run], fraction[run])
        _add(steps, touched, end[run], -fraction[run])
    total, claimed, covered, first = 0.0, 0.0, 0.0, 0
    for chunk in range(len(touched)):
        if touched[chunk]:
            for cell in range(chunk * _CHUNK, (chunk + 1) * _CHUNK):
                if abs(steps[cell]) > SMALLEST_FRACTION:  # most cancel, where one polygon meets the next
                    stretch = _sum_known(values, first, cell)[0]
                    total, claimed, first = total + stretch, claimed + stretch * min(max(covered, 0.0), 1.0), cell
                    covered += steps[cell]
    return total + _sum_known(values, first, len(values))[0], claimed


def sum_claimed(values: np.ndarray, start: np.ndarray, end: np.ndarray, fraction: np.ndarray) -> tuple[float, float]:
    return _sum_claimed(values, start, end, fraction, *_blank_steps(len(values) // _CHUNK + 1))


COMPILED = Kernels(blank, trace, sum_runs, sum_claimed)
