"""The boundaries of areas as short straight pieces in space, for distances in true metres."""

from dataclasses import dataclass, field
from itertools import chain

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ..work import SILENT, Progress
from .earth import ground_distance, lonlat_of, require_on_earth, to_xyz
from .shapes import Shapes

LONGEST_PIECE = 1000.0
"""Metres. A piece this long strays a few centimetres from the line that the layer's own CRS draws."""

SAG = 0.1
"""Metres: more than any piece lies below the ground."""

TIE = 1e-3
"""Metres by which two distances may differ and still count as equal."""

_VERTICES_AT_ONCE = 100_000
_VERTICES_PER_TREE = 250_000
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

    Rings are closed, so every vertex starts a piece and ends another, which lies ``to_previous`` places on.
    """

    starts: np.ndarray
    ends: np.ndarray
    owners: np.ndarray
    to_previous: np.ndarray
    _trees: list[tuple[cKDTree, float]] = field(default_factory=list, init=False, repr=False)

    @classmethod
    def of(cls, shapes: Shapes, progress: Progress = SILENT) -> "Outlines":
        batch_of_area = np.cumsum(shapely.get_num_coordinates(shapes.geometries)) // _VERTICES_AT_ONCE
        batches = np.split(np.arange(len(batch_of_area)), np.flatnonzero(np.diff(batch_of_area)) + 1)
        pieces = [_pieces(shapes, batch) for batch in progress.over(batches)]
        return cls(*map(np.concatenate, zip(*pieces, strict=True)))

    def where(self, keep: np.ndarray | slice) -> "Outlines":
        """The outlines of some areas. ``keep`` picks all pieces of each."""
        return Outlines(self.starts[keep], self.ends[keep], self.owners[keep], self.to_previous[keep])

    def nearest(
        self, xyz: np.ndarray, reach: float = np.inf, rank: np.ndarray | None = None, progress: Progress = SILENT
    ) -> Nearest:
        """The nearest boundary within ``reach`` metres. Of areas equally near, the one of lowest ``rank`` wins."""
        found = Nearest(np.full(len(xyz), -1), np.full(len(xyz), np.nan), np.zeros(len(xyz), dtype=bool))
        for first in progress.over(range(0, len(xyz) if len(self.owners) else 0, _POINTS_AT_ONCE)):
            points, pieces = self._candidates(xyz[first : first + _POINTS_AT_ONCE], reach, progress)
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
            points, pieces = self._candidates(batch, reach, progress)
            if len(points) and (self._metres(batch[points], pieces) <= reach).any():
                return True
        return False

    def _index(self, progress: Progress) -> None:
        """In blocks, since building one tree can't be cancelled."""
        for first in range(len(self._trees) * _VERTICES_PER_TREE, len(self.starts), _VERTICES_PER_TREE):
            progress(0)
            block = slice(first, first + _VERTICES_PER_TREE)
            longest = np.linalg.norm(self.ends[block] - self.starts[block], axis=1).max()
            self._trees.append((cKDTree(self.starts[block], leafsize=32, balanced_tree=False), longest))

    def _candidates(self, xyz: np.ndarray, reach: float, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of a point and a piece that may be its nearest.

        A piece that passes a point at the distance d has an end within hypot(d, half its length) of it.
        """
        self._index(progress)
        half = max(longest for _, longest in self._trees) / 2
        bound = np.hypot(reach + SAG, half)
        distances = [tree.query(xyz, distance_upper_bound=bound)[0] for tree, _ in self._trees]
        radius = np.hypot(np.minimum(np.min(distances, axis=0), reach) + SAG, half)
        points, vertices = [], []
        for block, ((tree, _), distance) in enumerate(zip(self._trees, distances, strict=True)):
            near = np.flatnonzero(distance <= radius)
            found = tree.query_ball_point(xyz[near], radius[near])
            points.append(np.repeat(near, [len(indices) for indices in found]))
            vertices.append(np.fromiter(chain.from_iterable(found), dtype=np.intp) + block * _VERTICES_PER_TREE)
        starting = np.concatenate(vertices)
        return np.tile(np.concatenate(points), 2), np.concatenate([starting, starting + self.to_previous[starting]])

    def _metres(self, xyz: np.ndarray, pieces: np.ndarray) -> np.ndarray:
        start = self.starts[pieces]
        step = self.ends[pieces] - start
        along = np.einsum("ij,ij->i", xyz - start, step) / np.maximum(np.einsum("ij,ij->i", step, step), 1e-18)
        return ground_distance(xyz, start + np.clip(along, 0, 1)[:, None] * step)


def _pieces(shapes: Shapes, areas: np.ndarray) -> tuple[np.ndarray, ...]:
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
    _, firsts, sizes = np.unique(ring[starts], return_index=True, return_counts=True)
    to_previous = np.full(len(starts), -1)
    to_previous[firsts] = sizes - 1
    return xyz[starts], xyz[starts + 1], areas[area_of_ring[ring[starts]]], to_previous


def _in_space(xy: np.ndarray, shapes: Shapes) -> np.ndarray:
    lonlat = lonlat_of(xy, shapes.crs)
    require_on_earth(xy, lonlat, shapes.name)
    return to_xyz(lonlat)
