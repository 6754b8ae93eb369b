"""Polygons made fit for use, and merged into larger ones."""

from dataclasses import replace

import numpy as np
import shapely

from ..messages import InputError, Notes, tr
from ..tables.areas import Areas
from ..work import SILENT, Progress
from .double_cover import warn_of_overlaps
from .plausibility import check_crs
from .shapes import Shapes

_POLYGONS = [shapely.GeometryType.POLYGON, shapely.GeometryType.MULTIPOLYGON]


def repair_polygons(shapes: Shapes, areas: Areas, notes: Notes, progress: Progress = SILENT) -> Shapes:
    """Valid polygons, or None where an area has no surface. The notes name both kinds; the input is left as it is.

    Every tool that measures polygons takes them in here, so their CRS and their overlaps are checked here too.
    """
    polygons = shapes.geometries.copy()
    polygons[shapely.is_empty(polygons)] = None
    check_crs(shapely.bounds(polygons).reshape(-1, 2), shapes.crs, shapes.name, notes)
    if shapes.crs.is_geographic:
        _join_across_meridian(polygons, areas, notes)
    invalid = np.zeros(len(polygons), dtype=bool)
    for area in progress.part(0, 0.7).over(np.flatnonzero(~shapely.is_missing(polygons))):
        invalid[area] = not polygons[area].is_valid
        if invalid[area] or shapely.get_type_id(polygons[area]) not in _POLYGONS:
            polygons[area] = valid_surface(polygons[area])

    missing = shapely.is_missing(polygons)
    if missing.all():
        raise InputError(tr("“{layer}” has no polygons. Choose a polygon layer.").format(layer=shapes.name))
    if (invalid & ~missing).any():
        text = tr("Invalid polygons of “{layer}” were repaired for this run only ({count}): {areas}.")
        repaired = invalid & ~missing
        notes.warn(text.format(layer=shapes.name, count=repaired.sum(), areas=areas.names(repaired)))
    if missing.any():
        text = tr(
            "Areas of “{layer}” without a polygon ({count}): {areas}. They contain no points and have no neighbours."
        )
        notes.warn(text.format(layer=shapes.name, count=missing.sum(), areas=areas.names(missing)))
    repaired_shapes = replace(shapes, geometries=polygons)
    warn_of_overlaps(repaired_shapes, areas, notes, progress.part(0.7, 1))
    return repaired_shapes


def dissolve(shapes: Shapes, parent_of_area: np.ndarray, count: int, progress: Progress = SILENT) -> Shapes:
    """A multipolygon for each of ``count`` parents, or None where none of its areas has a polygon."""
    merged = np.full(count, None, dtype=object)
    for parent in progress.over(range(count)):
        members = shapes.geometries[parent_of_area == parent]
        for member in np.flatnonzero(~shapely.is_valid(members)):
            members[member] = valid_surface(members[member])
        parts = _polygons_in(shapely.union_all(members))
        merged[parent] = shapely.multipolygons(parts) if len(parts) else None
    return replace(shapes, geometries=merged)


def parent_polygons(areas: Areas, shapes: Shapes, field: str, notes: Notes, progress: Progress = SILENT) -> Shapes:
    """The polygons of the larger areas that a field of the areas names."""
    parents, parent_of_area = areas.parents(field, notes)
    return dissolve(shapes, parent_of_area, len(parents), progress)


def _polygons_in(geometry: shapely.Geometry | None) -> np.ndarray:
    parts = shapely.get_parts(shapely.get_parts(geometry))
    return parts[(shapely.get_type_id(parts) == shapely.GeometryType.POLYGON) & ~shapely.is_empty(parts)]


def valid_surface(geometry: shapely.Geometry | None) -> shapely.Geometry | None:
    # Part by part: make_valid on the whole would turn the overlap of two parts into a hole.
    parts = _polygons_in(geometry)
    parts = np.array([part for part in parts if np.isfinite(shapely.get_coordinates(part)).all()], dtype=object)
    surface = shapely.union_all(_polygons_in(shapely.make_valid(parts)))
    return None if surface.is_empty else surface


def _join_across_meridian(polygons: np.ndarray, areas: Areas, notes: Notes) -> None:
    """An edge from 179° to -179° means the short way round, though a flat map draws it across the world."""
    west, _, east, _ = shapely.bounds(polygons).T
    joined = []
    for area in np.flatnonzero(east - west > 270):
        xy, ring = shapely.get_coordinates(shapely.get_rings(_polygons_in(polygons[area])), return_index=True)
        jumps = np.abs(np.diff(xy[:, 0]))[np.diff(ring) == 0]
        if (jumps > 270).any() and (np.abs(xy[:, 0]) > 90).all():
            polygons[area] = shapely.transform(polygons[area], lambda xy: xy + (xy[:, :1] < 0) * [360, 0])
            joined.append(area)
    if joined:
        text = tr("These areas were assumed to cross the 180th meridian, not to stretch around the world: {areas}.")
        notes.warn(text.format(areas=areas.names(np.array(joined))))
