"""Small GeoTIFFs made by hand."""

import numpy as np
import shapely
from osgeo import gdal, osr

# In UTM 36N with cells of 1 km.
UTM, CORNER = 32636, (500_000, 200_000)


def write_raster(path, values, corner=CORNER, cell=1000, epsg=UTM, no_data=None, *, geotransform=None, tile=None):
    """``corner`` is the top left one. Values may be (rows, columns) or (bands, rows, columns), of any type."""
    values = np.array(values, dtype=getattr(values, "dtype", float), ndmin=3)
    kind = {"float32": "Float32", "float64": "Float64", "int16": "Int16", "uint8": "Byte"}[values.dtype.name]
    options = ["TILED=YES", f"BLOCKXSIZE={tile}", f"BLOCKYSIZE={tile}"] if tile else []
    with gdal.ExceptionMgr(useExceptions=True), osr.ExceptionMgr(useExceptions=True):
        size = (*values.shape[::-1], gdal.GetDataTypeByName(kind))
        dataset = gdal.GetDriverByName("GTiff").Create(str(path), *size, options)
        dataset.SetGeoTransform(geotransform or (corner[0], cell, 0, corner[1], 0, -cell))
        if epsg:
            crs = osr.SpatialReference()
            crs.ImportFromEPSG(epsg)
            dataset.SetSpatialRef(crs)
        if no_data is not None:
            dataset.GetRasterBand(1).SetNoDataValue(no_data)
        dataset.WriteRaster(0, 0, *values.shape[:0:-1], values.tobytes())
        dataset.Close()
    return path


def read_raster(path):
    with gdal.ExceptionMgr(useExceptions=True):
        dataset = gdal.Open(str(path))
        values = np.frombuffer(dataset.ReadRaster(buf_type=gdal.GDT_Float64))
        return values.reshape(-1, dataset.RasterYSize, dataset.RasterXSize).squeeze(), dataset.GetGeoTransform()


def cell_box(left, top, right, bottom):
    """A rectangle given in columns and rows of the default grid."""
    return shapely.box(
        CORNER[0] + 1000 * left, CORNER[1] - 1000 * bottom, CORNER[0] + 1000 * right, CORNER[1] - 1000 * top
    )


def people_under_squares(folder, name="people"):
    """A raster in longitude and latitude that covers ``support.layers.squares(2, 2)``."""
    values = np.random.default_rng(len(name)).gamma(1, 20, (24, 24))
    return write_raster(folder / f"{name}.tif", values, (29.985, 1.215), 0.01, 4326)
