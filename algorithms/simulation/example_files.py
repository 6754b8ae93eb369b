"""The example data as files."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import numpy as np
import pandas as pd
import shapely
from osgeo import gdal, ogr, osr

from ..geography.rasters.writing import read_back
from ..messages import InputError, Notes, some_of, tr
from ..saving.closing import closed_afterwards
from ..saving.staging import badly_written, whole_file
from ..work import SILENT, Progress
from .country import COARSE_CELL, COARSE_CORNER
from .example import CELL_DEGREES, Example, to_lonlat

FILES = {
    "DISTRICTS": "districts.gpkg",
    "PROVINCES": "provinces.gpkg",
    "CLUSTERS": "clusters.gpkg",
    "SURVEY": "survey.csv",
    "CENSUS": "census.csv",
    "CELLS": "cells.csv",
    "TRUTH": "truth.csv",
    "POPULATION_RASTER": "population.tif",
    "LIGHTS_RASTER": "lights.tif",
    "REMOTENESS_RASTER": "remoteness.tif",
    "ROUNDS": "rounds.csv",
    "ROUNDS_TRUTH": "rounds_truth.csv",
    "INDICATORS": "indicators.csv",
}
NO_DATA = -99999.0


def spare_other_files(staged: Path, folder: Path, overwrite: bool, notes: Notes) -> None:
    """Before staged files move to a folder: drop those it already has, and replace other data only with leave."""
    different = []
    for name in FILES.values():
        if _same_data(staged / name, folder / name):
            (staged / name).unlink()
        elif (folder / name).exists():
            different.append(name)
    if different and not (overwrite and all((folder / name).is_file() for name in different)):
        message = tr(
            "“{folder}” already holds different files of these names: {files}. "
            "Choose another folder, or allow the tool to replace files."
        )
        raise InputError(message.format(folder=folder, files=some_of(different, len(FILES))))
    if different:
        notes.warn(tr("These files were replaced: {files}.").format(files=some_of(different, len(FILES))))


def _same_data(new: Path, old: Path) -> bool:
    if not old.is_file():
        return False
    if new.suffix != ".gpkg":
        return new.read_bytes() == old.read_bytes()
    # A GeoPackage's bytes change whenever QGIS opens it, so its rows are compared.
    try:
        return _rows(new) == _rows(old)
    except sqlite3.Error:
        return False


def _rows(package: Path) -> list[tuple]:
    with closing(sqlite3.connect(package)) as database:  # by path: SQLite refuses the URI of a network share
        # The name is one of FILES, never the user's.
        return database.execute(f'SELECT * FROM "{package.stem}"').fetchall()  # nosec B608


def write_example(example: Example, folder: Path, progress: Progress = SILENT) -> None:
    """Write ``FILES`` into an empty folder."""
    country = example.country
    with gdal.ExceptionMgr(useExceptions=True), ogr.ExceptionMgr(useExceptions=True), osr.ExceptionMgr(True):
        crs = osr.SpatialReference()
        crs.ImportFromEPSG(4326)
        for name in progress.over(("districts", "provinces", "clusters")):
            with _writing(folder / f"{name}.gpkg") as path:
                _write_layer(getattr(example, name), path, crs)
        for name, values, corner, cell in (
            ("population", country.population, 0, 1),
            ("lights", country.lights, 0, 1),
            ("remoteness", country.coarse_remoteness, COARSE_CORNER, COARSE_CELL),
        ):
            with _writing(folder / f"{name}.tif") as path:
                _write_raster(values, path, crs, corner, cell)
    for name in ("survey", "census", "cells", "truth", "rounds", "rounds_truth", "indicators"):
        with _writing(folder / f"{name}.csv") as path:
            getattr(example, name).to_csv(path, index=False, lineterminator="\n")


@contextmanager
def _writing(path: Path) -> Iterator[Path]:
    with whole_file(path) as place:
        try:
            yield place
        except RuntimeError as error:
            raise badly_written(place, error) from error


def _write_layer(frame: pd.DataFrame, path: Path, crs: osr.SpatialReference) -> None:
    fields = frame.drop(columns="geometry")
    kind = ogr.wkbPoint if isinstance(frame["geometry"].iloc[0], shapely.Point) else ogr.wkbMultiPolygon
    package = gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    with closed_afterwards(package):
        package.StartTransaction()
        layer = package.CreateLayer(path.stem, crs, kind)
        for name, dtype in fields.dtypes.items():
            layer.CreateField(
                ogr.FieldDefn(name, {"i": ogr.OFTInteger, "f": ogr.OFTReal}.get(dtype.kind, ogr.OFTString))
            )
        for values, geometry in zip(fields.to_dict("records"), frame["geometry"], strict=True):
            feature = ogr.Feature(layer.GetLayerDefn())
            for name, value in values.items():
                feature.SetField(name, value)
            feature.SetGeometry(ogr.ForceTo(ogr.CreateGeometryFromWkb(geometry.wkb), kind))
            layer.CreateFeature(feature)
        layer.SyncToDisk()
        package.CommitTransaction()


def _write_raster(values: np.ndarray, path: Path, crs: osr.SpatialReference, corner: float, cell: float) -> None:
    west, north = to_lonlat(np.array([corner, corner]))
    # Not DEFLATE: it crashes in scripts that load conda's pyarrow before GDAL, since two zlibs then get mixed.
    raster = gdal.GetDriverByName("GTiff").Create(
        str(path), values.shape[1], values.shape[0], 1, gdal.GDT_Float32, ["COMPRESS=LZW"]
    )
    with closed_afterwards(raster):
        raster.SetSpatialRef(crs)
        raster.SetGeoTransform((west, cell * CELL_DEGREES, 0, north, 0, -cell * CELL_DEGREES))
        raster.GetRasterBand(1).SetNoDataValue(NO_DATA)
        raster.WriteRaster(0, 0, *values.shape[::-1], np.nan_to_num(values, nan=NO_DATA).astype(np.float32).tobytes())
    read_back(path)
