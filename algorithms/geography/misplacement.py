"""Tells a few clusters outside the areas from a layer whose coordinates are wrong."""

import numpy as np

from ..messages import InputError, Notes, some_of, tr
from ..work import Progress
from .clusters import Clusters
from .containment import covering
from .earth import lonlat_of, to_xyz
from .outlines import Outlines
from .shapes import Shapes

_ANOTHER_PLACE = 100_000.0
_SAMPLE = 200
_NAMED = 8


def check_coordinates(
    clusters: Clusters, outside: np.ndarray, polygons: Shapes, outlines: Outlines, notes: Notes, progress: Progress
) -> None:
    """Refuse swapped axes and a wrong CRS; otherwise name the clusters that are ``outside``, with their distances."""
    names = {"clusters": clusters.table.name, "areas": polygons.name}
    located = clusters.located.sum()
    fits_swapped = _inside_if_swapped(clusters, polygons, progress)
    # Near the diagonal, as in Nigeria, many swapped points still land in the country, in the wrong areas.
    widespread = outside.sum() >= max(0.1 * located, min(located, 5))
    if widespread and fits_swapped.sum() >= 0.9 * located and fits_swapped.sum() > located - outside.sum():
        message = tr(
            "Longitude and latitude (x and y) of “{clusters}” seem to be swapped: {outside} of {count} points lie "
            "outside “{areas}”, but {swapped} lie inside when swapped. Run the tool Swap X and Y coordinates first."
        )
        raise InputError(message.format(outside=outside.sum(), count=located, swapped=fits_swapped.sum(), **names))

    rows = np.flatnonzero(outside)
    if len(rows) == located:
        sample = rows[:: max(len(rows) // _SAMPLE, 1)]
        metres = outlines.nearest(to_xyz(clusters.lonlat[sample[:_NAMED]])).metres.min()
        if (outlines.nearest(to_xyz(clusters.lonlat[sample]), _ANOTHER_PLACE).area < 0).all():
            message = tr(
                "No point of “{clusters}” lies in or near “{areas}”: they are some {km:.0f} km away, near longitude "
                "{lon:.2f}, latitude {lat:.2f}. Check that both layers show the same country, and that each has "
                "the CRS that its coordinates are really in."
            )
            lon, lat = clusters.lonlat[rows[0]]
            raise InputError(message.format(km=metres / 1000, lon=lon, lat=lat, **names))

    nearest = outlines.nearest(to_xyz(clusters.lonlat[rows[:_NAMED]]))
    ids = clusters.table.where(rows).keys(clusters.id_field)
    ids[:_NAMED] = [f"{key} ({metres / 1000:.1f} km)" for key, metres in zip(ids, nearest.metres, strict=False)]
    text = tr("Clusters too far from every area to be given one ({count}): {ids}.")
    notes.warn(text.format(count=len(rows), ids=some_of(ids, _NAMED)))
    if (outside & fits_swapped).any():
        text = tr("These would lie in an area if their longitude and latitude were swapped: {ids}.")
        notes.warn(text.format(ids=clusters.names(outside & fits_swapped)))


def _inside_if_swapped(clusters: Clusters, polygons: Shapes, progress: Progress) -> np.ndarray:
    lonlat = lonlat_of(clusters.xy[:, ::-1], clusters.crs)
    rows = np.flatnonzero(~np.isnan(lonlat[:, 0]))
    inside = np.zeros(len(clusters), dtype=bool)
    if len(rows):
        inside[rows[covering(polygons.crs.from_lonlat(lonlat[rows]), polygons, progress)[0]]] = True
    return inside
