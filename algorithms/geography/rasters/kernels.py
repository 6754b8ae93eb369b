"""The loops over cells, in numpy. ``compiled`` has the same in numba, for large rasters.

A polygon becomes runs: stretches of one row whose cells it covers to the same fraction. Each piece of its outline
within a cell raises or lowers the covered fraction from that cell rightwards, by the height that the piece spans;
in the cell itself only the part to the right of the piece counts. The work grows with the outline, not the area.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...compiling import compiled_or

LARGEST_VALUE = 1e37  # beyond it lie the no-data codes that files forget to declare
SMALLEST_FRACTION = 1e-11  # below it lies rounding
WORTH_COMPILING = 20_000_000  # cells; fewer are done before numba has loaded


class Runs(NamedTuple):
    """``start`` and ``end`` are flat positions in a window, the end left out. Runs come in order of zone."""

    zone: np.ndarray
    start: np.ndarray
    end: np.ndarray
    fraction: np.ndarray

    def cells(self, wanted: np.ndarray | None = None) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The zone, flat position and fraction of every cell, or of those at the sorted positions ``wanted``."""
        start, end = (self.start, self.end) if wanted is None else np.searchsorted(wanted, (self.start, self.end))
        run, place = ranges(start, end)
        return self.zone[run], place if wanted is None else wanted[place], self.fraction[run]


def ranges(start: np.ndarray, end: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """All whole numbers from each start up to its end: which range each belongs to, and the number."""
    lengths = end - start
    owner = np.repeat(np.arange(len(start)), lengths)
    return owner, np.arange(len(owner)) + (end - np.cumsum(lengths))[owner]


def blank(values: np.ndarray, codes: np.ndarray) -> None:
    """Set no-data to NaN."""
    missing = np.abs(values) > LARGEST_VALUE
    for code in codes:
        missing |= values == code
    np.putmask(values, missing, np.nan)


def trace(
    edges: np.ndarray, offsets: np.ndarray, zones: np.ndarray, top: int, left: int, height: int, width: int
) -> tuple[np.ndarray, ...]:
    """The runs of some zones in a window. Zone z has the edges (x, y, x, y) from offsets[z] to offsets[z + 1]."""
    owner, edge = ranges(offsets[zones], offsets[zones + 1])
    y0, y1 = edges[edge, 1] - top, edges[edge, 3] - top
    low, high = np.maximum(np.minimum(y0, y1), 0), np.minimum(np.maximum(y0, y1), height)
    owner, edge, y0, y1, low, high = (values[low < high] for values in (owner, edge, y0, y1, low, high))
    x0, slope = edges[edge, 0] - left, (edges[edge, 2] - edges[edge, 0]) / (y1 - y0)

    edge, row = ranges(low.astype(np.int64), np.ceil(high).astype(np.int64))
    spanned = np.stack([np.maximum(low[edge], row), np.minimum(high[edge], row + 1)])
    xa, xb = x0[edge] + (spanned - y0[edge]) * slope[edge]
    west, east = np.minimum(xa, xb), np.maximum(xa, xb)
    rise = (spanned[1] - spanned[0]) * np.sign(y1 - y0)[edge]

    # Columns -1 and ``width`` stand for all that lies left and right of the window.
    first, last = (np.clip(np.floor(x), -1, width).astype(np.int64) for x in (west, east))
    piece, column = ranges(first, last + 1)
    xa = np.where(column == first[piece], west[piece], column)
    xb = np.where(column == last[piece], east[piece], column + 1)
    whole = (first == last)[piece]
    rise = rise[piece] * np.where(whole, 1, (xb - xa) / np.where(whole, 1, (east - west)[piece]))
    passed_on = rise * np.clip((xa + xb) / 2 - column, 0, 1)
    line = ((owner[edge] * height + row) * (width + 1))[piece]
    places = np.concatenate([line + np.maximum(column, 0), line + np.minimum(column + 1, width)])
    places, slot = np.unique(places, return_inverse=True)
    fraction = np.bincount(slot, np.concatenate([rise - passed_on, passed_on])).cumsum()

    line, column = np.divmod(places, width + 1)
    run = np.flatnonzero((fraction[:-1] > SMALLEST_FRACTION) & (line[:-1] == line[1:]))
    owner, row = np.divmod(line[run], height)
    return zones[owner], row * width + column[run], row * width + column[run + 1], np.minimum(fraction[run], 1.0)


def sum_runs(values: np.ndarray, start: np.ndarray, end: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The sum and the number of each run's values that are not NaN."""
    if not len(start):
        return np.zeros(0), np.zeros(0)
    known, filled = np.zeros(len(values) + 1, dtype=np.int32), np.zeros(len(values) + 1)
    known[:-1] = values == values
    np.copyto(filled[:-1], values, where=values == values)
    # reduceat also sums the gaps between runs, which are short once the runs are in order.
    order = np.argsort(start, kind="stable")
    cuts = np.column_stack([start[order], end[order]]).ravel()
    sums, counts = np.empty((2, len(start)))
    sums[order], counts[order] = (np.add.reduceat(array, cuts, dtype=array.dtype)[::2] for array in (filled, known))
    return sums, counts


def sum_claimed(values: np.ndarray, start: np.ndarray, end: np.ndarray, fraction: np.ndarray) -> tuple[float, float]:
    """The sum of all values, and that of the values under the runs with no cell counted more than once."""
    places, slot = np.unique(np.concatenate([[0, len(values)], start, end]), return_inverse=True)
    covered = np.bincount(slot, np.concatenate([[0, 0], fraction, -fraction])).cumsum()[:-1]
    sums = np.add.reduceat(np.where(values == values, values, 0), places[:-1], dtype=float)
    return float(sums.sum()), float((sums * np.clip(covered, 0, 1)).sum())


class Kernels(NamedTuple):
    blank: Callable[..., None]
    trace: Callable[..., tuple[np.ndarray, ...]]
    sum_runs: Callable[..., tuple[np.ndarray, np.ndarray]]
    sum_claimed: Callable[..., tuple[float, float]]


NUMPY = Kernels(blank, trace, sum_runs, sum_claimed)


def kernels_for(cells: float) -> Kernels:
    """The quicker kernels for so many cells. Both kinds agree up to rounding."""
    return NUMPY if cells < WORTH_COMPILING else compiled_or(NUMPY, str(__package__))
