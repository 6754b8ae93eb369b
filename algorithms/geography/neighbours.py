"""Finds which polygons are neighbours, allowing for borders that don't quite meet."""

from dataclasses import replace

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ..messages import InputError, Notes, tr
from ..work import SILENT, Progress
from .graph import Graph
from .outlines import SAG, Outlines
from .shapes import Shapes

DEFAULT_TOLERANCE = 10.0
"""Metres: enough for the slivers of digitised borders, too little for a strait."""

_ROUNDING = 1e-6


def find_neighbours(shapes: Shapes, tolerance: float, notes: Notes, progress: Progress = SILENT) -> Graph:
    """Link polygons that touch (a corner is enough), overlap, or lie within ``tolerance`` metres on the ground.

    Pass polygons through ``repair_polygons`` first. An area without geometry has no neighbour.
    """
    if not 0 <= tolerance < np.inf:
        raise InputError(tr("The tolerance must be 0 metres or more, not {value}.").format(value=tolerance))
    outlines = Outlines.of(shapes, progress.part(0, 0.3))
    touching = _touching(shapes, progress.part(0.3, 0.6))
    graph = _bridge_gaps(outlines, touching, tolerance + _ROUNDING, progress.part(0.6, 1))
    bridged = len(graph.edges) - len(touching.edges)
    if bridged:
        text = tr("Links between areas that don't touch but are within {tolerance:g} m of each other: {count}.")
        notes.info(text.format(count=bridged, tolerance=tolerance))
    return graph


def _touching(shapes: Shapes, progress: Progress) -> Graph:
    polygons = shapes.geometries
    tree = shapely.STRtree(polygons)
    past_meridian = (shapely.bounds(polygons)[:, 2] >= 180) & shapes.crs.is_geographic
    pairs = []
    for area in progress.over(range(len(polygons))):
        copies = [polygons[area]]
        if past_meridian[area]:
            copies.append(shapely.transform(polygons[area], lambda xy: xy - [360, 0]))
        pairs += [(area, other) for other in tree.query(copies, predicate="intersects")[1]]
    return Graph.of_pairs(len(polygons), np.array(pairs))


def _bridge_gaps(outlines: Outlines, touching: Graph, reach: float, progress: Progress) -> Graph:
    """Boundaries that don't cross come closest at a vertex of one of them, so only vertices are tried."""
    areas, firsts = np.unique(outlines.owners, return_index=True)
    if not len(areas):
        return touching
    spans = [slice(first, last) for first, last in zip(firsts, [*firsts[1:], None], strict=True)]
    margin = reach + SAG
    low, high = np.minimum.reduceat(outlines.starts, firsts), np.maximum.reduceat(outlines.starts, firsts)
    centres, radii = cKDTree((low + high) / 2), np.linalg.norm(high - low, axis=1) / 2
    links = set(map(tuple, touching.edges.tolist()))

    for place in progress.over(range(len(areas))):
        area, outline = int(areas[place]), outlines.where(spans[place])
        floor, ceiling = low[place] - margin, high[place] + margin
        near = np.array(centres.query_ball_point(centres.data[place], radii[place] + radii.max() + margin))
        standing = progress.part(place / len(areas), place / len(areas))
        for other in near[((high[near] >= floor) & (low[near] <= ceiling)).all(axis=1) & (near != place)]:
            pair = tuple(sorted((area, int(areas[other]))))
            if pair not in links:
                vertices = outlines.starts[spans[other]]
                vertices = vertices[((vertices >= floor) & (vertices <= ceiling)).all(axis=1)]
                if outline.reaches(vertices, reach, standing):
                    links.add(pair)
    return Graph.of_pairs(touching.size, np.array(list(links)))


def link_lines(graph: Graph, shapes: Shapes) -> Shapes:
    """A line for each edge, between points inside its two polygons."""
    inside = shapely.point_on_surface(shapes.geometries)
    ends = np.column_stack([shapely.get_x(inside), shapely.get_y(inside)])[graph.edges]
    if shapes.crs.is_geographic:
        # The short way over the 180th meridian, not back across the whole map.
        ends[:, 1, 0] -= 360 * np.round((ends[:, 1, 0] - ends[:, 0, 0]) / 360)
    return replace(shapes, geometries=shapely.linestrings(ends))
