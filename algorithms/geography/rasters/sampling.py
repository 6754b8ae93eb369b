"""A raster's values at points."""

from collections.abc import Callable

import numpy as np

from ...work import SILENT, Progress
from .grid import Grid, Window

_TILE = 1024


def sample(
    read: Callable[[Window], np.ndarray], grid: Grid, cells: np.ndarray, bilinear: bool, progress: Progress = SILENT
) -> np.ndarray:
    """The value of the cell under each point (given in cells), or one interpolated from the four nearest.

    A point in a cell without a value gets NaN either way. Neighbours without a value are left out.
    """
    values = np.full(len(cells), np.nan)
    x, y = cells.T
    points = np.flatnonzero((x >= 0) & (x < grid.extent.right) & (y >= 0) & (y < grid.extent.bottom))
    tiles = y[points].astype(np.int64) // _TILE * grid.extent.right + x[points].astype(np.int64) // _TILE
    order = np.argsort(tiles, kind="stable")
    groups = np.split(points[order], np.flatnonzero(np.diff(tiles[order])) + 1) if len(points) else []
    for group in progress.over(groups):
        top, left, bottom, right = Window.around(cells[group])
        block = _read_round(read, grid, Window(top - 1, left - 1, bottom + 2, right + 2))
        column, row = x[group] - (left - 1), y[group] - (top - 1)
        own = block[row.astype(np.intp), column.astype(np.intp)]
        values[group] = np.where(np.isnan(own), np.nan, _interpolate(block, row, column)) if bilinear else own
    return values


def _read_round(read: Callable[[Window], np.ndarray], grid: Grid, window: Window) -> np.ndarray:
    """In a raster of the whole world, the first column lies next to the last."""
    block = read(window)
    for turn in grid.turns()[1:]:
        beyond = window.moved(0, round(turn[0]))
        if beyond.clipped(grid.extent).size:
            block = np.where(np.isnan(block), read(beyond), block)
    return block


def _interpolate(block: np.ndarray, row: np.ndarray, column: np.ndarray) -> np.ndarray:
    (above, down), (before, across) = np.divmod(row - 0.5, 1), np.divmod(column - 0.5, 1)
    first, width = (above * block.shape[1] + before).astype(np.intp), block.shape[1]
    total, weights = np.zeros((2, len(row)))
    for step, tall in ((0, 1 - down), (width, down)):
        for side, wide in ((0, 1 - across), (1, across)):
            value = block.take(first + step + side)
            weight = tall * wide * (value == value)
            total += weight * np.nan_to_num(value)
            weights += weight
    return total / np.where(weights > 0, weights, np.nan)
