"""The GeoPackage that holds all the project's data."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
import shapely
from osgeo import gdal, ogr, osr

from ...algorithms.population.level import Level
from ...algorithms.publication.edition import Edition
from ...algorithms.publication.edition_labels import FIELD_ENDINGS
from ...algorithms.saving.closing import closed_afterwards
from ...algorithms.saving.staging import badly_written
from ...algorithms.work import Progress


@dataclass(frozen=True, eq=False)
class Rows:
    columns: pd.DataFrame
    geometries: np.ndarray | None = None


def wide_table(edition: Edition, level: Level) -> pd.DataFrame:
    """A row per place, with each indicator's fields as in the output of sae:produce, and its count."""
    places = edition.places(level)
    columns: dict[str, object] = {"area_id": places.ids, "area_name": places.names}
    if level is Level.AREA and edition.parents:
        columns["parent"] = [edition.parents.names[place] for place in edition.parent_of]
    for topic in edition.topics:
        own = topic.main.of(level)
        values = own.estimate, own.lower, own.upper, own.flag, own.count
        columns |= {topic.key + ending: column for ending, column in zip(FIELD_ENDINGS, values, strict=True)}
        if np.isnan(own.count).all():
            del columns[topic.key + FIELD_ENDINGS[-1]]
    return pd.DataFrame(columns)


def write_package(path: Path, tables: Mapping[str, Rows], wkt: str | None, progress: Progress) -> None:
    try:
        with gdal.ExceptionMgr(), ogr.ExceptionMgr(), osr.ExceptionMgr():
            file = gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
            with closed_afterwards(file):
                file.StartTransaction()
                for number, (name, rows) in enumerate(tables.items()):
                    _write_table(file, name, rows, wkt, progress.step(number, len(tables)))
                file.CommitTransaction()
    except RuntimeError as error:
        raise badly_written(path, error) from error


def _write_table(file: gdal.Dataset, name: str, rows: Rows, wkt: str | None, progress: Progress) -> None:
    if rows.geometries is None:
        table, binary = file.CreateLayer(name, None, ogr.wkbNone), [None] * len(rows.columns)
    else:
        crs = osr.SpatialReference()
        crs.SetFromUserInput(wkt)
        crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        table, binary = file.CreateLayer(name, crs, ogr.wkbMultiPolygon), shapely.to_wkb(rows.geometries)
    kinds = {"f": ogr.OFTReal, "i": ogr.OFTInteger, "b": ogr.OFTInteger}
    for field, column in rows.columns.items():
        table.CreateField(ogr.FieldDefn(field, kinds.get(column.dtype.kind, ogr.OFTString)))
    values = rows.columns.astype(object).where(rows.columns.notna(), None).to_numpy().tolist()
    for row, shape in zip(progress.over(values), binary, strict=True):
        feature = ogr.Feature(table.GetLayerDefn())
        for place, value in enumerate(row):
            if value is not None:
                feature.SetField(place, int(value) if isinstance(value, bool) else value)
        if shape is not None:
            feature.SetGeometry(ogr.ForceToMultiPolygon(ogr.CreateGeometryFromWkb(shape)))
        table.CreateFeature(feature)
