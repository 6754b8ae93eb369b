"""Where a survey's clusters lie: from its own points, among the areas, and in kilometres."""

from dataclasses import replace

import numpy as np
import pandas as pd
import shapely

from ....geography.clusters import Clusters
from ....geography.containment import covering
from ....geography.displacement import FAR_RADIUS
from ....geography.earth import to_xyz
from ....geography.misplacement import check_coordinates
from ....geography.outlines import Outlines
from ....geography.shapes import Shapes
from ....messages import InputError, Notes, some_of, tr
from ....tables.areas import Areas
from ....tables.table import Table
from ....work import Progress
from ..respondents import SurveyFields

ROW = "row number"
"""The cluster field of a survey that names none: the first row of each cluster, counted from 1."""

MARGIN = 0.05  # round the clusters, as a share of their extent's diagonal
STRAY = 5  # times the distance from the middle within which nine in ten of the places lie


def own_clusters(
    survey: Table, points: Shapes, fields: SurveyFields, notes: Notes
) -> tuple[Table, SurveyFields, Clusters]:
    """For a survey that is itself a point layer: the survey and its fields with a cluster field, and the clusters."""
    numbers = np.arange(1, len(survey) + 1)
    rows = Clusters.of(Table(pd.DataFrame({ROW: numbers}), survey.name), ROW, points, notes)
    place = pd.factorize(np.nan_to_num(rows.xy, nan=1e300) @ [1, 1j])[0]
    field = fields.design.cluster
    if field is None:
        if fields.trials:
            notes.info(tr("No cluster field was chosen, so each row counts as one cluster."))
        else:
            notes.info(tr("No cluster field was chosen, so the rows at one point count as one cluster."))
            numbers = numbers[np.unique(place, return_index=True)[1]][place]
        survey, field = replace(survey, frame=survey.frame.assign(**{ROW: numbers})), ROW

    keys = survey.keys(field)
    known = pd.DataFrame({"key": keys, "place": place, "lost": ~rows.located}).dropna()
    if known.empty:
        raise survey.error(field, tr("it is empty in every row that could be used. Choose another field."))
    spots = known[~known["lost"]].drop_duplicates()["key"]
    if spots.duplicated().any():
        problem = tr(
            "the rows of these clusters are at different points: {ids}. Choose a field that is unique to each cluster, "
            "or leave the cluster field empty."
        )
        raise survey.error(field, problem.format(ids=some_of(spots[spots.duplicated()])))
    first = np.sort(known.sort_values("lost", kind="stable").drop_duplicates("key").index)
    clusters = Clusters(survey.where(first), field, rows.crs, rows.xy[first], rows.lonlat[first], rows.unlocated[first])
    return survey, replace(fields, design=replace(fields.design, cluster=field)), clusters


def in_km(lonlat: np.ndarray) -> np.ndarray:
    """Earth-centred x, y, z. The straight line is within 0.1% of the distance on the ground up to 1,000 km."""
    return to_xyz(lonlat) / 1000


def extent_km(lonlat: np.ndarray) -> np.ndarray:
    """From west to east and from south to north."""
    return np.ptp(seen_from_above(in_km(lonlat)), axis=0)


def seen_from_above(points: np.ndarray) -> np.ndarray:
    """From earth-centred x, y, z to east and north, as seen from above the middle of these points."""
    up = points.mean(axis=0)
    east = np.array([-up[1], up[0], 0]) + np.array([1e-9, 0, 0])
    axes = np.array([east, np.cross(up, east)])
    return points @ (axes / np.linalg.norm(axes, axis=1, keepdims=True)).T


def strays(lonlat: np.ndarray) -> np.ndarray:
    """Marks the few points that lie very far from the rest, as one with a mistyped coordinate does."""
    points = in_km(lonlat)
    places = np.unique(points, axis=0)
    middle = np.median(places, axis=0)
    usual = np.quantile(np.linalg.norm(places - middle, axis=1), 0.9)
    return np.linalg.norm(points - middle, axis=1) > STRAY * usual


def require_locations(clusters: Clusters) -> None:
    if not clusters.located.any():
        message = tr("No point of “{layer}” has a location: all are empty or at (0, 0). Check its coordinates.")
        raise InputError(message.format(layer=clusters.table.name))


def surroundings(clusters: Clusters, notes: Notes) -> tuple[Areas, Shapes]:
    """One area round the clusters, less any strays, for when the user gives none."""
    require_locations(clusters)
    located = np.flatnonzero(clusters.located)
    if (far := strays(clusters.lonlat[located])).any():
        text = tr(
            "{count} clusters are very far from the others, so the surface and its mean leave their surroundings out: "
            "{ids}. Check their coordinates. If they are right, choose areas that contain them."
        )
        notes.warn(text.format(count=far.sum(), ids=clusters.names(located[far])))
    xy = clusters.xy[located[~far]]
    if clusters.crs.is_geographic:
        xy[:, 0] -= 360 * np.round((xy[:, 0] - xy[0, 0]) / 360)
    outline = shapely.multipoints(xy).convex_hull.buffer(MARGIN * np.hypot(*np.ptp(xy, axis=0)) or 1e-3)
    longitude, latitude = np.median(clusters.lonlat[clusters.located], axis=0)
    text = tr(
        "No areas were chosen, so the surface and its one mean cover the clusters' surroundings. They are near "
        "longitude {longitude:.0f}, latitude {latitude:.0f}. If that is wrong, check the CRS, and that x and y are not "
        "swapped."
    )
    notes.info(text.format(longitude=longitude, latitude=latitude))
    name = tr("the clusters' surroundings")
    return Areas.whole(name), Shapes(np.array([outline], dtype=object), clusters.crs, name)


def area_of_clusters(clusters: Clusters, polygons: Shapes, notes: Notes, progress: Progress) -> np.ndarray:
    """Each cluster's area, for the direct estimates, or -1. Points in the wrong part of the world are refused."""
    require_locations(clusters)
    area = np.full(len(clusters), -1)
    points, found = covering(clusters.xy_in(polygons.crs), polygons, progress.part(0, 0.5))
    area[points[::-1]] = found[::-1]
    if not (outside := clusters.located & (area < 0)).any():
        return area
    outlines = Outlines.of(polygons, progress.part(0.5, 1))
    area[outside] = outlines.nearest(to_xyz(clusters.lonlat[outside]), FAR_RADIUS, progress=progress.part(1, 1)).area
    if (far := outside & (area < 0)).any():
        check_coordinates(clusters, far, polygons, outlines, notes)
    text = tr(
        "{count} clusters are outside the areas, but are still used for the surface. The {near} of them within 10 km "
        "of an area count towards its direct estimate."
    )
    notes.info(text.format(count=outside.sum(), near=(outside & ~far).sum()))
    return area
