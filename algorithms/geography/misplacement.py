"""Tells a few clusters outside the areas from a layer whose coordinates are wrong."""

import numpy as np

from ..messages import InputError, Notes, some_of, tr, written
from ..naming import worded
from .clusters import Clusters
from .containment import covering
from .earth import lonlat_of, to_xyz
from .outlines import Outlines
from .shapes import Shapes

_ANOTHER_PLACE = 100_000.0
_SAMPLE = 500
_NAMED = 8


def check_coordinates(
    clusters: Clusters, outside: np.ndarray, polygons: Shapes, outlines: Outlines, notes: Notes
) -> None:
    """Refuse swapped axes and a wrong CRS; otherwise name the clusters that are ``outside``, with their distances."""
    _refuse_swapped_axes(clusters, outside, polygons)
    rows = np.flatnonzero(outside)
    metres = outlines.nearest(to_xyz(clusters.lonlat[rows[:_NAMED]])).metres
    if len(rows) == clusters.located.sum():
        nearby = outlines.nearest(to_xyz(clusters.lonlat[_sample(outside)]), _ANOTHER_PLACE).area >= 0
        if not nearby.any():
            message = tr(
                "No point of “{clusters}” is in or near “{areas}”: the first is {km:.0f} km away, at longitude "
                "{lon:.2f}, latitude {lat:.2f}. Check that both layers show the same country, and that each has the "
                "CRS that its coordinates are really in."
            )
            lon, lat = clusters.lonlat[rows[0]]
            names = {"clusters": clusters.table.name, "areas": polygons.name}
            raise InputError(message.format(km=metres[0] / 1000, lon=lon, lat=lat, **names))

    ids = clusters.table.where(rows).keys(clusters.id_field)
    ids[:_NAMED] = [f"{key} ({written(distance / 1000, '.1f')} km)" for key, distance in zip(ids, metres, strict=False)]
    text = tr("Clusters too far from every area to be given one ({count}): {ids}.")
    notes.warn(text.format(count=len(rows), ids=some_of(ids, _NAMED)))
    # Many points outside are no slips of typing: the areas cover only a part of the survey.
    if len(rows) <= _SAMPLE and (swapped := _inside_if_swapped(clusters, rows, polygons)).any():
        text = tr("These would be in an area if their longitude and latitude were swapped: {ids}.")
        notes.warn(text.format(ids=clusters.names(rows[swapped])))


def _refuse_swapped_axes(clusters: Clusters, outside: np.ndarray, polygons: Shapes) -> None:
    # Near the diagonal, as in Nigeria, many swapped points still land in the country, in the wrong areas.
    located = clusters.located.sum()
    if outside.sum() < max(0.1 * located, min(located, 5)):
        return
    share = _inside_if_swapped(clusters, _sample(clusters.located), polygons).mean()
    if share >= 0.9 and share > 1 - outside.sum() / located / 2:
        message = tr(
            "Longitude and latitude (x and y) of “{clusters}” seem to be swapped: {outside} of {count} points are "
            "outside “{areas}”, but {share:.0%} are inside when swapped."
        )
        message += " " + worded(
            tool=tr("Run the tool “Swap X and Y coordinates” first."),
            library=tr("Make the points again, with longitude as x."),
        )
        names = {"clusters": clusters.table.name, "areas": polygons.name}
        raise InputError(message.format(outside=outside.sum(), count=located, share=share, **names))


def _sample(mask: np.ndarray) -> np.ndarray:
    rows = np.flatnonzero(mask)
    return rows[:: max(len(rows) // _SAMPLE, 1)]


def _inside_if_swapped(clusters: Clusters, rows: np.ndarray, polygons: Shapes) -> np.ndarray:
    lonlat = lonlat_of(clusters.xy[rows, ::-1], clusters.crs)
    possible = np.flatnonzero(~np.isnan(lonlat[:, 0]))
    inside = np.zeros(len(rows), dtype=bool)
    if len(possible):
        inside[possible[covering(polygons.crs.from_lonlat(lonlat[possible]), polygons)[0]]] = True
    return inside
