"""Which polygons cover which points."""

import numpy as np
import shapely

from ..work import SILENT, Progress
from .shapes import Shapes

_POINTS_AT_ONCE = 100_000


def covering(xy: np.ndarray, polygons: Shapes, progress: Progress = SILENT) -> tuple[np.ndarray, np.ndarray]:
    """Every pair of a point and a polygon that covers it, edges included, as two arrays of positions.

    ``xy`` is in the polygons' CRS. Longitudes may run from -180 to 180 or from 0 to 360, in either.
    """
    finite = np.flatnonzero(np.isfinite(xy).all(axis=1))
    order = finite[np.argsort(xy[finite, 0])]
    x, y = xy[order, 0], xy[order, 1]
    west, south, east, north = shapely.bounds(polygons.geometries).T
    turns = [0.0, 360.0, -360.0] if polygons.crs.is_geographic else [0.0]
    blocks = []
    for turn in turns:
        firsts, lasts = np.searchsorted(x, west - turn, "left"), np.searchsorted(x, east - turn, "right")
        for area in np.flatnonzero(firsts < lasts):
            starts = range(firsts[area], lasts[area], _POINTS_AT_ONCE)
            blocks += [(area, turn, start, min(start + _POINTS_AT_ONCE, lasts[area])) for start in starts]

    size = len(polygons.geometries)
    pairs = [np.empty(0, dtype=np.int64)]
    for area, turn, first, last in progress.over(blocks):
        boxed = first + np.flatnonzero((y[first:last] >= south[area]) & (y[first:last] <= north[area]))
        shapely.prepare(polygons.geometries[area])
        covered = boxed[shapely.intersects_xy(polygons.geometries[area], x[boxed] + turn, y[boxed])]
        pairs.append(order[covered].astype(np.int64) * size + area)
    # A polygon that reaches both -180 and 180 covers a point on that meridian twice.
    ordered = np.sort(np.concatenate(pairs))
    points, areas = np.divmod(ordered[np.diff(ordered, prepend=-1) > 0], size)
    return points, areas
