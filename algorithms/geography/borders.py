"""Areas as shared borders, for drawing. Each border is simplified once, so that no gap opens between neighbours."""

from dataclasses import dataclass

import numpy as np
import shapely

from .shapes import Shapes, Transform

GRID = 2**20  # steps along the map's longer side
_COARSEST = GRID / 6000  # so that a zoom of six times still looks exact
_STEPS_ACROSS_AN_AREA = 150
_FEWEST_STEPS = 8
_POINTS_AT_ONCE = 500_000
_WIDEST_SLIVER = GRID / 2000


@dataclass(frozen=True, eq=False)
class Borders:
    """Whole numbers from 0 to ``GRID``, with y running down, as on a screen.

    Each area has a list of rings, and each ring lists its lines in order: ``~n`` is line ``n`` backwards.
    """

    lines: list[np.ndarray]
    rings: list[list[list[int]]]
    centres: np.ndarray  # a point inside each area; NaN where it has no polygon
    # Untidy neighbours each have a line of their own. Such a line's stretches: the first point, and the area across.
    facing: dict[int, list[tuple[int, int]]]


def flat_geometries(shapes: Shapes) -> np.ndarray:
    """With no stretching by latitude, and in one piece across the 180th meridian."""
    xy = shapely.get_coordinates(shapes.geometries)
    if not (shapes.crs.is_geographic and len(xy)):
        return shapes.geometries
    crosses = np.ptp(xy[:, 0] % 360) < np.ptp(xy[:, 0]) - 1
    squeeze = np.cos(np.radians(np.clip((xy[:, 1].min() + xy[:, 1].max()) / 2, -85, 85)))
    xy = np.column_stack([(xy[:, 0] % 360 if crosses else xy[:, 0]) * squeeze, xy[:, 1]])
    return shapely.set_coordinates(shapes.geometries.copy(), xy)


def shared_borders(shapes: Shapes, most_points: int) -> Borders | None:
    """Small areas keep more detail than large ones. None if no area has a polygon."""
    parts, area_of_part = shapely.get_parts(flat_geometries(shapes), return_index=True)
    sizes = shapely.area(parts)
    parts, area_of_part, sizes = (each[sizes > 0] for each in (parts, area_of_part, sizes))
    if not len(parts):
        return None
    west, south, east, north = shapely.total_bounds(parts)
    scale = GRID / max(east - west, north - south)

    def on_grid(xy: np.ndarray) -> np.ndarray:
        return np.rint((xy - [west, north]) * [scale, -scale]).astype(np.int64)

    order, count = np.argsort(sizes), len(shapes.geometries)
    largest = np.array(list(dict(zip(area_of_part[order], order, strict=True)).values()))
    centres, widths = np.full((count, 2), np.nan), np.zeros(count)
    centres[area_of_part[largest]] = on_grid(shapely.get_coordinates(_middles(parts[largest])))
    widths[area_of_part[largest]] = scale * 4 * sizes[largest] / shapely.length(shapely.convex_hull(parts[largest]))

    lines, uses, ring_of_use = _split_at_junctions(*_steps_around(parts, on_grid))
    if not len(lines):
        return None
    area_of_ring = np.repeat(area_of_part, 1 + shapely.get_num_interior_rings(parts))
    line_of_use = np.maximum(uses, ~uses)
    narrowest = np.full(len(lines), np.inf)
    np.minimum.at(narrowest, line_of_use, widths[area_of_ring[ring_of_use]])
    lines = _simplified(lines, narrowest, most_points)

    # An islet that has shrunk to a line is left out.
    steps = np.bincount(ring_of_use, shapely.get_num_coordinates(lines)[line_of_use] - 1)
    kept = steps[ring_of_use] >= 3
    used, numbers = np.unique(line_of_use[kept], return_inverse=True)
    by_ring: dict[int, list[int]] = {}
    for place, use in zip(
        ring_of_use[kept].tolist(), np.where(uses[kept] < 0, ~numbers, numbers).tolist(), strict=True
    ):
        by_ring.setdefault(place, []).append(use)
    by_area: list[list[list[int]]] = [[] for _ in range(count)]
    for place, own in by_ring.items():
        by_area[area_of_ring[place]].append(own)
    lines = lines[used]
    owners = np.full(len(lines), -1)
    owners[numbers] = area_of_ring[ring_of_use[kept]]
    alone = np.flatnonzero(np.bincount(numbers) == 1)
    facing = _facing(lines, alone, owners, shapely.transform(parts, lambda xy: on_grid(xy).astype(float)), area_of_part)
    points = shapely.get_coordinates(lines).astype(np.int64)
    return Borders(np.split(points, np.cumsum(shapely.get_num_coordinates(lines))[:-1]), by_area, centres, facing)


def _facing(
    lines: np.ndarray, alone: np.ndarray, owners: np.ndarray, parts: np.ndarray, area_of_part: np.ndarray
) -> dict[int, list[tuple[int, int]]]:
    """For the lines that only one area has, it looks a little to each side of every step. -1 is no area."""
    xy, line = shapely.get_coordinates(lines[alone], return_index=True)
    starts = np.flatnonzero(line[:-1] == line[1:])
    step, along, line = xy[starts + 1] - xy[starts], starts - np.searchsorted(line, line[starts]), alone[line[starts]]
    aside = _WIDEST_SLIVER * step[:, ::-1] * [1, -1] / np.maximum(np.hypot(*step.T), 1)[:, None]
    middles = xy[starts] + step / 2
    probes = shapely.STRtree(shapely.points(np.concatenate([middles + aside, middles - aside])))
    part, probe = probes.query(parts, predicate="intersects")
    area, probed = area_of_part[part], probe % max(len(starts), 1)
    foreign = area != owners[line[probed]]
    across = np.full(len(starts), -1)
    across[probed[foreign]] = area[foreign]
    facing: dict[int, list[tuple[int, int]]] = {}
    for at in np.flatnonzero(np.diff(across, prepend=-2).astype(bool) | (along == 0)):
        facing.setdefault(int(line[at]), []).append((int(along[at]), int(across[at])))
    return facing


def _middles(polygons: np.ndarray) -> np.ndarray:
    middles = shapely.centroid(polygons)
    outside = ~shapely.contains_xy(polygons, *shapely.get_coordinates(middles).T)
    middles[outside] = shapely.point_on_surface(polygons[outside])
    return middles


def _steps_around(parts: np.ndarray, on_grid: Transform) -> tuple[np.ndarray, ...]:
    """The distinct points, each as one number; then each step's start and end among them, and its ring."""
    keys, sizes = [], []
    for batch in np.array_split(parts, 1 + shapely.get_num_coordinates(parts).sum() // _POINTS_AT_ONCE):
        rings = shapely.get_rings(batch)
        keys.append(on_grid(shapely.get_coordinates(rings)) @ [GRID + 1, 1])
        sizes.extend(shapely.get_num_coordinates(rings))
    points, point = _numbered(np.concatenate(keys))
    ring = np.repeat(np.arange(len(sizes), dtype=np.int32), sizes)
    moves = (ring[:-1] == ring[1:]) & (point[:-1] != point[1:])
    return points, point[:-1][moves], point[1:][moves], ring[1:][moves]


def _numbered(keys: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """As ``np.unique`` with its inverse, in less memory."""
    ordered = np.sort(keys)
    distinct = ordered[np.diff(ordered, prepend=-1) != 0]
    return distinct, np.searchsorted(distinct, keys).astype(np.int32)


def _split_at_junctions(
    keys: np.ndarray, start: np.ndarray, end: np.ndarray, ring: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The distinct lines between junctions; then each use of one, in order, and the ring that makes it.

    A junction is a point at which other than two distinct edges meet. A ring without one is cut at its lowest point.
    """
    edges, edge = _numbered(np.minimum(start, end).astype(np.int64) * len(keys) + np.maximum(start, end))
    is_junction = np.bincount(np.concatenate(np.divmod(edges, len(keys))), minlength=len(keys)) != 2
    _, firsts, sizes = np.unique(ring, return_index=True, return_counts=True)
    if not len(firsts):
        return np.empty(0, object), ring, ring
    is_junction[np.minimum.reduceat(start, firsts)[~np.logical_or.reduceat(is_junction[start], firsts)]] = True

    # Each ring is turned to start at a junction.
    place, first = np.arange(len(start)), np.repeat(firsts, sizes)
    turn = np.minimum.reduceat(np.where(is_junction[start], place, len(start)), firsts)
    order = first + (place - first + np.repeat(turn - firsts, sizes)) % np.repeat(sizes, sizes)
    start, end, edge = start[order], end[order], edge[order]
    del place, first, order, edges

    # A line is known by its lowest edge, and its direction by the way that it runs along that edge.
    opens = np.flatnonzero(is_junction[start])
    lowest, falls = np.divmod(np.minimum.reduceat(2 * edge + (start > end), opens), 2)
    _, model, line = np.unique(lowest, return_index=True, return_inverse=True)
    lengths = np.diff(opens, append=len(start))[model]
    owner = np.repeat(np.arange(len(model)), lengths + 1)
    along = np.arange(len(owner)) - np.repeat(np.cumsum(lengths + 1) - lengths - 1, lengths + 1)
    at = opens[model][owner] + np.maximum(along - 1, 0)
    points = np.column_stack(np.divmod(keys[np.where(along == 0, start[at], end[at])], GRID + 1))
    lines = shapely.linestrings(points.astype(float), indices=owner)
    return lines, np.where(falls == falls[model][line], line, ~line), ring[opens]


def _simplified(lines: np.ndarray, narrowest: np.ndarray, most_points: int) -> np.ndarray:
    """``narrowest`` is the width of the narrower area along each line. No area is simplified out of its shape."""
    tolerance, limit = np.minimum(narrowest / _STEPS_ACROSS_AN_AREA, _COARSEST), narrowest / _FEWEST_STEPS
    while True:
        lines = shapely.simplify(lines, tolerance, preserve_topology=False)
        if shapely.get_num_coordinates(lines).sum() <= most_points or (tolerance >= limit).all():
            return lines
        tolerance = np.minimum(1.5 * tolerance, limit)
