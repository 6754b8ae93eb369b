"""A survey's cluster points: their ids, and where they lie if that is known."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
import shapely

from ..messages import InputError, Notes, some_of, tr
from ..naming import titled
from ..tables.keys import find_keys
from ..tables.table import Table
from .earth import lonlat_of
from .plausibility import check_crs
from .shapes import Crs, Shapes

SOURCE_FIELD = "SOURCE"
_ZERO = 1e-7


@dataclass(frozen=True, eq=False)
class Clusters:
    """One row per cluster. ``xy`` (in ``crs``) and ``lonlat`` are NaN where ``unlocated`` gives a reason."""

    table: Table
    id_field: str
    crs: Crs
    xy: np.ndarray
    lonlat: np.ndarray
    unlocated: np.ndarray

    @classmethod
    def of(
        cls, table: Table, id_field: str, points: Shapes, notes: Notes, source_field: str | None = None
    ) -> "Clusters":
        """Check the ids and the points. DHS marks a lost location by (0, 0), and by MIS in its field SOURCE."""
        _require_own_ids(table, id_field)
        xy = _coordinates(points, table, id_field)
        lonlat = lonlat_of(xy, points.crs)
        unlocated = np.full(len(xy), None, dtype=object)
        # A layer that was saved in another CRS has carried its zeros along.
        at_zero = (np.abs(xy) < _ZERO).all(axis=1) | (np.abs(lonlat) < _ZERO).all(axis=1)
        unlocated[at_zero] = tr("The point is at (0, 0).")
        unlocated[~np.isfinite(xy).all(axis=1)] = tr("There is no point.")
        source_field = source_field or SOURCE_FIELD
        if table.has(source_field):
            lost = pd.Series(table.keys(source_field), dtype=object).isin(["MIS", "Mis", "mis"]).to_numpy()
            unlocated[lost] = tr("The source of the point is MIS (missing).")

        given = pd.isna(unlocated)
        impossible = given & np.isnan(lonlat[:, 0])
        check_crs(xy[given], points.crs, table.name, notes)
        unlocated[impossible] = tr("The coordinates are not a valid location.")
        xy[~given | impossible] = lonlat[~given | impossible] = np.nan
        clusters = cls(table, id_field, points.crs, xy, lonlat, unlocated)
        if impossible.any():
            text = tr("Clusters whose coordinates are not valid are treated as having no location ({count}): {ids}.")
            notes.warn(text.format(count=impossible.sum(), ids=clusters.names(impossible)))
        return clusters

    def __len__(self) -> int:
        return len(self.xy)

    @cached_property
    def ids(self) -> np.ndarray:
        return self.table.keys(self.id_field)

    @property
    def located(self) -> np.ndarray:
        return ~np.isnan(self.xy[:, 0])

    def names(self, which: np.ndarray) -> str:
        """A few ids for a message, picked by a mask or by positions."""
        return some_of(self.table.where(which).keys(self.id_field))

    def xy_in(self, crs: Crs) -> np.ndarray:
        if crs.wkt == self.crs.wkt:
            return self.xy
        xy = np.full_like(self.xy, np.nan)
        xy[self.located] = crs.from_lonlat(self.lonlat[self.located])
        return xy

    def locate(self, survey: Table, field: str, notes: Notes) -> np.ndarray:
        """The cluster of each survey row; -1 where the field is empty or the cluster has no row here."""
        keys = survey.keys(field)
        places, respelt = find_keys(keys, list(self.ids))
        if (places < 0).all():
            problem = tr(
                "none of its values ({values}) is in field “{field}” of “{layer}” ({ids}). "
                "Choose the two fields that hold the same cluster numbers."
            )
            values = some_of(keys[pd.notna(keys)], 4)
            details = {"field": self.id_field, "layer": self.table.name, "ids": some_of(self.ids, 4)}
            raise survey.error(field, problem.format(values=values, **details))
        survey.note_respelt_ids(field, respelt, self.table.name, notes)
        absent = pd.unique(keys[(places < 0) & pd.notna(keys)])
        if len(absent):
            text = tr("clusters without a row in “{layer}” have no location ({count}): {ids}.")
            notes.warn(survey.about(field, text.format(layer=self.table.name, count=len(absent), ids=some_of(absent))))
        unused = np.setdiff1d(np.arange(len(self)), places)
        if len(unused):
            text = tr("Clusters of “{layer}” that no survey row names ({count}): {ids}.")
            notes.info(text.format(layer=self.table.name, count=len(unused), ids=self.names(unused)))
        return places


def _require_own_ids(table: Table, field: str) -> None:
    table.require_rows()
    ids = table.column(field)
    if not pd.api.types.is_numeric_dtype(ids):
        ids = pd.Series(table.keys(field), dtype=object)
    if ids.isna().any():
        problem = tr("there is no id in rows {rows}. Give each cluster an id, or delete those rows.")
        raise table.error(field, problem.format(rows=some_of(np.flatnonzero(ids.isna()) + 1)))
    if ids.duplicated().any():
        problem = tr(
            "these cluster ids occur more than once: {ids}. "
            "Choose a field that is unique, or keep one point for each cluster."
        )
        raise table.error(field, problem.format(ids=some_of(ids[ids.duplicated()])))


def _coordinates(points: Shapes, table: Table, id_field: str) -> np.ndarray:
    found, rows = shapely.get_coordinates(points.geometries, return_index=True)
    tool = titled(tr("Centroids"), "GeoSeries.centroid")
    if (shapely.get_dimensions(points.geometries[rows]) > 0).any():
        message = tr("“{layer}” holds lines or polygons. Choose a point layer, or make one with {tool}.")
        raise InputError(message.format(layer=table.name, tool=tool))
    several = rows[1:][(np.diff(rows) == 0) & (found[1:] != found[:-1]).any(axis=1)]
    if len(several):
        problem = tr(
            "these clusters are multipoints with several locations: {ids}. "
            "Keep one point for each, or make one with {tool}."
        )
        raise table.error(id_field, problem.format(ids=some_of(table.where(several).keys(id_field)), tool=tool))
    xy = np.full((len(table), 2), np.nan)
    xy[rows] = found
    return xy
