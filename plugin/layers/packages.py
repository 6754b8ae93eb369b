"""Adds layers to a GeoPackage or SpatiaLite file that may hold others."""

from collections.abc import Mapping
from pathlib import Path

from osgeo import gdal, ogr

from ...algorithms.saving.closing import closed_afterwards
from ...algorithms.saving.staging import badly_written
from .stylestore import put_style, style_in
from .verifying import opened, own_layers


def add_layers(package: Path, tables: Mapping[str, Path]) -> None:
    """Each table is copied from a file of its own, and takes the place of any of its name."""
    try:
        with gdal.ExceptionMgr(), ogr.ExceptionMgr():
            for name, source in tables.items():
                with opened(source) as file, closed_afterwards(_opened_or_made(package)) as target:
                    put_style(target, _copy(own_layers(file)[0], target, name), style_in(file))
    except RuntimeError as error:
        raise badly_written(package, error) from error


def _opened_or_made(package: Path) -> gdal.Dataset:
    if package.exists():
        return opened(package, gdal.OF_UPDATE)
    driver = gdal.GetDriverByName("GPKG" if package.suffix.lower() == ".gpkg" else "SQLite")
    return driver.Create(str(package), 0, 0, 0, gdal.GDT_Unknown)


def _copy(rows: ogr.Layer, target: gdal.Dataset, name: str) -> ogr.Layer:
    options = ["OVERWRITE=YES", "LAUNDER=NO", f"FID={rows.GetFIDColumn()}"]
    table = target.CreateLayer(name, rows.GetSpatialRef(), rows.GetGeomType(), options)
    table.CreateFields(rows.schema)
    target.StartTransaction()
    for row in rows:
        copy = ogr.Feature(table.GetLayerDefn())
        copy.SetFrom(row)
        copy.SetFID(row.GetFID())
        table.CreateFeature(copy)
    target.CommitTransaction()
    table.SyncToDisk()  # builds the spatial index while a failure is still reported
    return table
