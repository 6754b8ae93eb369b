"""The boundaries of areas as short straight pieces in space, for distances in true metres."""

from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ..work import SILENT, Progress
from .earth import ground_distance, lonlat_of, require_on_earth, to_xyz
from .shapes import Shapes

LONGEST_PIECE = 1000.0
"""Metres. A piece this long strays a few centimetres from the line that the layer's own CRS draws."""

TIE = 1e-3
"""Metres by which two distances may differ and still count as equal."""

_VERTICES_AT_ONCE = 100_000
_POINTS_AT_ONCE = 1000


@dataclass(frozen=True)
class Nearest:
    """For each point the nearest area (-1 if none is in reach), its metres, and whether another is as near."""

    area: np.ndarray
    metres: np.ndarray
    tied: np.ndarray


@dataclass(frozen=True, eq=False)
class Outlines:
    """Pieces from ``starts`` to ``ends`` (earth-centred x, y, z), sorted by the area that owns them.

    Rings are closed, so every vertex starts a piece.
    """

    starts: np.ndarray
    ends: np.ndarray
    owners: np.ndarray

    @classmethod
    def of(cls, shapes: Shapes, progress: Progress = SILENT) -> "Outlines":
        batch_of_area = np.cumsum(shapely.get_num_coordinates(shapes.geometries)) // _VERTICES_AT_ONCE
        batches = np.split(np.arange(len(batch_of_area)), np.flatnonzero(np.diff(batch_of_area)) + 1)
        pieces = [_pieces(shapes, batch) for batch in progress.over(batches)]
        return cls(*map(np.concatenate, zip(*pieces, strict=True)))

    def where(self, keep: np.ndarray | slice) -> "Outlines":
        return Outlines(self.starts[keep], self.ends[keep], self.owners[keep])

    def nearest(
        self, xyz: np.ndarray, reach: float = np.inf, rank: np.ndarray | None = None, progress: Progress = SILENT
    ) -> Nearest:
        """The nearest boundary within ``reach`` metres. Of areas equally near, the one of lowest ``rank`` wins."""
        found = Nearest(np.full(len(xyz), -1), np.full(len(xyz), np.nan), np.zeros(len(xyz), dtype=bool))
        for first in progress.over(range(0, len(xyz) if len(self.owners) else 0, _POINTS_AT_ONCE)):
            points, pieces = self._candidates(xyz[first : first + _POINTS_AT_ONCE], reach)
            points += first
            metres = self._metres(xyz[points], pieces)
            least = np.full(_POINTS_AT_ONCE, np.inf)
            np.minimum.at(least, points - first, metres)
            keep = (metres <= reach) & (metres <= least[points - first] + TIE)
            points, metres, owners = points[keep], metres[keep], self.owners[pieces[keep]]
            order = np.lexsort((metres, owners if rank is None else rank[owners], points))
            best = order[np.diff(points[order], prepend=-1) > 0]
            found.area[points[best]], found.metres[points[best]] = owners[best], metres[best]
            found.tied[points[owners != found.area[points]]] = True
        return found

    def reaches(self, xyz: np.ndarray, reach: float, progress: Progress = SILENT) -> bool:
        """Whether any of the points lies within ``reach`` metres of a boundary."""
        for first in progress.over(range(0, len(xyz), _POINTS_AT_ONCE)):
            batch = xyz[first : first + _POINTS_AT_ONCE]
            points, pieces = self._candidates(batch, reach)
            if len(points) and (self._metres(batch[points], pieces) <= reach).any():
                return True
        return False

    @cached_property
    def _middles(self) -> cKDTree:
        return cKDTree((self.starts + self.ends) / 2, leafsize=32, balanced_tree=False)

    @cached_property
    def _half_piece(self) -> float:
        return float(np.linalg.norm(self.ends - self.starts, axis=1).max()) / 2

    def _candidates(self, xyz: np.ndarray, reach: float) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of a point and a piece that may be its nearest: no part of a piece is far from its middle."""
        slack = self._half_piece + 0.1
        distance, _ = self._middles.query(xyz, distance_upper_bound=reach + slack)
        near = np.flatnonzero(np.isfinite(distance))
        found = self._middles.query_ball_point(xyz[near], np.minimum(distance[near], reach) + slack)
        counts = np.fromiter(map(len, found), dtype=np.intp, count=len(near))
        return np.repeat(near, counts), np.fromiter(chain.from_iterable(found), dtype=np.intp, count=counts.sum())

    def _metres(self, xyz: np.ndarray, pieces: np.ndarray) -> np.ndarray:
        start = self.starts[pieces]
        step = self.ends[pieces] - start
        along = np.einsum("ij,ij->i", xyz - start, step) / np.maximum(np.einsum("ij,ij->i", step, step), 1e-18)
        return ground_distance(xyz, start + np.clip(along, 0, 1)[:, None] * step)


def _pieces(shapes: Shapes, areas: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    rings, area_of_ring = shapely.get_parts(shapely.boundary(shapes.geometries[areas]), return_index=True)
    xy, ring = shapely.get_coordinates(rings, return_index=True)
    xyz = _in_space(xy, shapes)

    # An edge is straight in the layer's own CRS, so that is where the long ones are cut.
    step = np.diff(xy, axis=0, append=xy[-1:])
    cuts = np.ceil(np.linalg.norm(np.diff(xyz, axis=0, append=xyz[-1:]), axis=1) / LONGEST_PIECE).astype(np.intp)
    cuts[(cuts == 0) | (np.diff(ring, append=-1) != 0)] = 1
    edge = np.repeat(np.arange(len(xy)), cuts)
    share = (np.arange(len(edge)) - (np.cumsum(cuts) - cuts)[edge]) / cuts[edge]
    xyz, ring, added = xyz[edge], ring[edge], np.flatnonzero(share)
    xyz[added] = _in_space(xy[edge[added]] + share[added, None] * step[edge[added]], shapes)

    starts = np.flatnonzero(ring[:-1] == ring[1:])
    return xyz[starts], xyz[starts + 1], areas[area_of_ring[ring[starts]]]


def _in_space(xy: np.ndarray, shapes: Shapes) -> np.ndarray:
    lonlat = lonlat_of(xy, shapes.crs)
    require_on_earth(xy, lonlat, shapes.name)
    return to_xyz(lonlat)
