"""The areas' shapes as the atlas draws them: the parents' borders, coarse ones for small maps, and a projection."""

from dataclasses import dataclass

import numpy as np
import shapely

from ...algorithms.geography.polygons import dissolve
from ...algorithms.publication.edition import Edition

_COARSE = 1 / 200  # of the country's size, for the small map that every profile repeats
_GAP = 1 / 1500  # narrower gaps between areas are faults of the layer


@dataclass(frozen=True, eq=False)
class MapOutlines:
    """In the areas' own coordinate system. Without parents, ``parents`` is the outline of all the areas."""

    wkt: str
    areas: np.ndarray
    parents: np.ndarray
    coarse_areas: np.ndarray
    coarse_parents: np.ndarray
    projection: str | None  # where the areas' own system would stretch them

    @classmethod
    def of(cls, edition: Edition) -> "MapOutlines | None":
        shapes = edition.shapes
        if shapes is None or not (size := np.sqrt(np.nansum(shapely.area(shapes.geometries)))) > 0:
            return None
        areas = shapes.geometries
        merged = dissolve(shapes, np.maximum(edition.parent_of, 0), len(edition.parents) or 1).geometries
        parents = np.array([_without_gaps(each, size * _GAP) for each in merged], dtype=object)
        coarse = shapely.simplify(areas, size * _COARSE / 2), [_coarse(each, size * _COARSE) for each in parents]
        projection = _centred_on(areas) if shapes.crs.is_geographic else None
        return cls(shapes.crs.wkt, areas, parents, coarse[0], np.array(coarse[1], dtype=object), projection)


def _without_gaps(outline: shapely.Geometry | None, gap: float) -> shapely.Geometry | None:
    filled = [
        shapely.Polygon(
            part.exterior, [ring for ring in part.interiors if shapely.Polygon(ring).area > gap * ring.length]
        )
        for part in shapely.get_parts(outline)
    ]
    return shapely.multipolygons(filled) if filled else None


def _coarse(outline: shapely.Geometry | None, tolerance: float) -> shapely.Geometry | None:
    """Without the islands that would be specks."""
    if outline is None:
        return None
    parts = shapely.get_parts(outline)
    sizes = shapely.area(parts)
    return shapely.simplify(shapely.multipolygons(parts[sizes >= min(sizes.max(), tolerance**2)]), tolerance / 2)


def _centred_on(areas: np.ndarray) -> str:
    """An equal-area projection, which also joins a country that lies across 180 degrees."""
    x, y = shapely.get_coordinates(areas).T
    x = x % 360 if np.ptp(x % 360) < np.ptp(x) - 1 else x
    longitude, latitude = ((x.min() + x.max()) / 2 + 180) % 360 - 180, (y.min() + y.max()) / 2
    return f"+proj=laea +lat_0={latitude:.1f} +lon_0={longitude:.1f} +datum=WGS84 +units=m +no_defs"
