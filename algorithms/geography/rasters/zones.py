"""Polygons laid over a grid, to give the exact share of each cell that each covers."""

from dataclasses import dataclass

import numpy as np
import shapely

from ...work import SILENT, Progress
from ..overlay import on_plane
from ..shapes import Shapes
from .grid import Grid, Window
from .kernels import NUMPY, Kernels, Runs

# A border drawn along the cells' edges must not catch a hair of the next cell through rounding.
_SNAP = 1e-7


def in_cells(shapes: Shapes, grid: Grid, progress: Progress = SILENT) -> np.ndarray:
    """The polygons, with coordinates in the grid's cells."""

    def convert(xy: np.ndarray) -> np.ndarray:
        cells = grid.to_cells(xy)
        lines = np.round(cells)
        return np.where(np.abs(cells - lines) < _SNAP, lines, cells)

    return shapely.transform(on_plane(shapes, grid.crs, grid.middle_x, progress), convert)


@dataclass(frozen=True, eq=False)
class Zones:
    """Outlines in cells, turned so that the edges on a zone's left run towards higher rows."""

    edges: np.ndarray
    offsets: np.ndarray
    bounds: np.ndarray  # left, top, right and bottom of each zone; NaN without a polygon

    @classmethod
    def of(cls, polygons: np.ndarray) -> "Zones":
        """From valid polygons in cells. They may overlap."""
        parts, zone = shapely.get_parts(polygons, return_index=True)
        rings, part = shapely.get_rings(parts, return_index=True)
        backwards = shapely.is_ccw(rings) == (np.diff(part, prepend=-1) > 0)
        with np.errstate(invalid="ignore"):  # older shapely now and then warns here, for valid rings
            rings[backwards] = shapely.reverse(rings[backwards])
        xy, sizes = shapely.get_coordinates(rings), shapely.get_num_coordinates(rings)
        edges = np.delete(np.hstack([xy[:-1], xy[1:]]), np.cumsum(sizes)[:-1] - 1, axis=0)
        counts = np.bincount(zone[part], sizes - 1, len(polygons)).astype(np.int64)
        return cls(edges, np.append(0, np.cumsum(counts)), shapely.bounds(polygons))

    @classmethod
    def of_quadrilaterals(cls, corners: np.ndarray) -> "Zones":
        """From an array of (zones, 4, 2)."""
        one, other = corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1]
        backwards = one[:, 0] * other[:, 1] > one[:, 1] * other[:, 0]
        corners = np.where(backwards[:, None, None], corners[:, ::-1], corners)
        edges = np.concatenate([corners, np.roll(corners, -1, axis=1)], axis=2).reshape(-1, 4)
        return cls(edges, 4 * np.arange(len(corners) + 1), np.hstack([corners.min(axis=1), corners.max(axis=1)]))

    def __len__(self) -> int:
        return len(self.bounds)

    @property
    def extent(self) -> Window:
        return Window.around(self.bounds.reshape(-1, 2))

    def sizes(self) -> np.ndarray:
        """Each zone's area, in cells."""
        zone = np.repeat(np.arange(len(self)), np.diff(self.offsets))
        x0, y0, x1, y1 = self.edges.T
        return np.bincount(zone, ((x0 + x1) / 2 - self.bounds[zone, 0]) * (y0 - y1), len(self))

    def touching(self, window: Window) -> np.ndarray:
        left, top, right, bottom = self.bounds.T
        return np.flatnonzero(
            (left < window.right) & (right > window.left) & (top < window.bottom) & (bottom > window.top)
        )

    def runs(self, window: Window, kernels: Kernels = NUMPY) -> Runs:
        return Runs(*kernels.trace(self.edges, self.offsets, self.touching(window), *window[:2], *window.shape))

    def sums(self, runs: Runs, values: np.ndarray, kernels: Kernels = NUMPY) -> np.ndarray:
        """Two rows: each zone's sum of a window's values, and how many cells' worth of it has a value."""
        by_run = kernels.sum_runs(values.reshape(-1), runs.start, runs.end)
        return np.array([np.bincount(runs.zone, amount * runs.fraction, len(self)) for amount in by_run], dtype=float)
