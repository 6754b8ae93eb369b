"""A layer's style inside its GeoPackage, in the table from which QGIS loads it, with or without this plugin."""

from pathlib import Path
from uuid import uuid4

from osgeo import gdal, ogr
from qgis.core import QgsCoordinateTransformContext, QgsMapLayer, QgsReadWriteContext, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ...algorithms.saving.closing import closed_afterwards
from ...algorithms.saving.staging import badly_written
from .loading import FIT_PATH, Style
from .verifying import opened, own_layers

STYLES = "layer_styles"
_OURS = "SmallArea"
_LARGEST = 500e6  # bytes, since the file is copied into memory
_TEXTS = ("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column", "styleName", "styleQML", "styleSLD")


def store_style(package: Path, style: Style) -> None:
    """For a new file of one layer. The layer that is dressed is this thread's own, so any thread may call this."""
    if package.stat().st_size > _LARGEST:
        return
    # QGIS keeps a file open for a while after its layer is gone, and Windows would then not move it.
    copy = f"/vsimem/{uuid4().hex}.gpkg"
    try:
        with gdal.ExceptionMgr(), ogr.ExceptionMgr():
            gdal.CopyFile(str(package), copy)
        if (text := _exported(copy, style)) is not None:
            with gdal.ExceptionMgr(), ogr.ExceptionMgr(), closed_afterwards(opened(package, gdal.OF_UPDATE)) as file:
                put_style(file, own_layers(file)[0], text)
    except RuntimeError as error:
        raise badly_written(package, error) from error
    finally:
        if gdal.VSIStatL(copy) is not None:
            gdal.Unlink(copy)


def _exported(source: str, style: Style) -> str | None:
    options = QgsVectorLayer.LayerOptions(QgsCoordinateTransformContext(), False)
    options.skipCrsValidation = options.forceReadOnly = True
    layer, document = QgsVectorLayer(source, "", "ogr", options), QDomDocument()
    if not layer.isSpatial():
        return None
    style(layer)
    layer.removeCustomProperty(FIT_PATH)  # the file may travel, and its maker's folders are nobody's business
    layer.exportNamedStyle(document, QgsReadWriteContext(), QgsMapLayer.StyleCategory.AllStyleCategories)
    document.documentElement().setAttribute("readOnly", "0")
    return str(document.toString())


def style_in(file: gdal.Dataset) -> str | None:
    """Of a file of one layer."""
    return next((row["styleQML"] for row in file.GetLayerByName(STYLES) or ()), None)


def put_style(file: gdal.Dataset, table: ogr.Layer, style: str | None) -> None:
    """In place of our earlier style of that table. A default style that the user saved stays the default."""
    styles = file.GetLayerByName(STYLES)
    rows = [row for row in styles or () if (row["f_table_name"] or "").lower() == table.GetName().lower()]
    for row in rows:
        if row["styleName"] == _OURS:
            styles.DeleteFeature(row.GetFID())
    if style is None:
        return
    styles = _new_table(file) if styles is None else styles
    row = ogr.Feature(styles.GetLayerDefn())
    for name, text in zip(_TEXTS, ("", "", table.GetName(), table.GetGeometryColumn(), _OURS, style, ""), strict=True):
        row[name] = text
    row["useAsDefault"] = int(not any(each["useAsDefault"] and each["styleName"] != _OURS for each in rows))
    styles.CreateFeature(row)


def _new_table(file: gdal.Dataset) -> ogr.Layer:
    table = file.CreateLayer(STYLES, None, ogr.wkbNone, ["FID=id"])
    is_default = ogr.FieldDefn("useAsDefault", ogr.OFTInteger)
    is_default.SetSubType(ogr.OFSTBoolean)
    texts = [ogr.FieldDefn(name, ogr.OFTString) for name in (*_TEXTS, "description", "owner", "ui")]
    table.CreateFields([*texts[: len(_TEXTS)], is_default, *texts[len(_TEXTS) :]])
    table.CreateField(ogr.FieldDefn("update_time", ogr.OFTDateTime))
    return table
