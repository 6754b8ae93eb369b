"""Workbooks read back by GDAL, which every QGIS has."""

from osgeo import gdal


def sheets_of(path):
    """Each sheet's rows by its name, without empty rows. GDAL gives a column with any text in it as text."""
    book = gdal.OpenEx(str(path), gdal.OF_VECTOR, open_options=["HEADERS=DISABLE"])
    sheets = {}
    for layer in map(book.GetLayer, range(book.GetLayerCount())):
        rows = ([row.GetField(place) for place in range(row.GetFieldCount())] for row in layer)
        sheets[layer.GetName()] = [row for row in rows if any(row)]
    return sheets
