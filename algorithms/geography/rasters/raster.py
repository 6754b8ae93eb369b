"""One band of a raster file, read window by window through GDAL."""

import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from types import ModuleType

import numpy as np

from ...messages import InputError, Notes, tr
from ..earth import lonlat_of
from ..plausibility import check_crs
from ..shapes import Crs, pyproj_crs
from .backend import load_gdal
from .grid import WINDOW_CELLS, Grid, Window
from .kernels import NUMPY, Kernels

_FIT_IN_FLOAT32 = ("Byte", "Int16", "UInt16", "Float32")
_USUAL_CODES = (-999, -9999, -99999, -32768, -32767, 65535)


@contextmanager
def _reading(name: str) -> Iterator[ModuleType]:
    """GDAL with exceptions, for this thread and this block only: QGIS and other plugins expect them off."""
    gdal = load_gdal()
    try:
        with gdal.ExceptionMgr(useExceptions=True):
            yield gdal
    except RuntimeError as error:
        message = tr(
            "The raster “{name}” can't be read: {reason}. Check that its file is complete, or save it as a GeoTIFF."
        )
        raise InputError(message.format(name=name, reason=str(error).strip().rstrip("."))) from error


@dataclass(frozen=True, eq=False)
class Raster:
    """Any thread may read it. ``codes_seen`` grows as ``read_covariate`` meets what looks like a no-data code."""

    path: str
    name: str
    grid: Grid
    block: tuple[int, int]
    band: int = 1
    no_data: tuple[float, ...] = ()  # besides the file's own, as the file stores them
    no_data_ranges: tuple[tuple[float, float], ...] = ()  # of scaled values, with both ends
    uses_own_no_data: bool = True
    open_options: tuple[str, ...] = ()  # GDAL's, such as "OVERVIEW_LEVEL=0"
    codes_seen: set[float] = field(default_factory=set, init=False, repr=False)
    _opened: threading.local = field(default_factory=threading.local, init=False, repr=False)

    def read(self, window: Window, kernels: Kernels = NUMPY, *, watch: bool = False) -> np.ndarray:
        """Floats; NaN for no-data, for values beyond ±1e37, and outside the raster."""
        inside = window.clipped(self.grid.extent)
        if inside == window:
            return self._read(window, kernels, watch)
        values = np.full(window.shape, np.nan)
        if inside.size:
            values[inside.within(window)] = self._read(inside, kernels, watch)
        return values

    def read_covariate(self, window: Window, kernels: Kernels = NUMPY) -> np.ndarray:
        """Undeclared codes are looked for here, since averaging or scaling would disguise them."""
        return self.read(window, kernels, watch=True)

    def _read(self, window: Window, kernels: Kernels, watch: bool) -> np.ndarray:
        place = (window.left, window.top, window.shape[1], window.shape[0])
        with _reading(self.name) as gdal:
            if not hasattr(self._opened, "dataset"):
                self._opened.dataset = gdal.OpenEx(self.path, gdal.OF_RASTER, open_options=list(self.open_options))
            band = self._opened.dataset.GetRasterBand(self.band)
            is_narrow = gdal.GetDataTypeName(band.DataType) in _FIT_IN_FLOAT32
            kind, dtype = (gdal.GDT_Float32, "f4") if is_narrow else (gdal.GDT_Float64, "f8")
            values = np.empty(window.shape, dtype)
            band.ReadRaster(*place, buf_type=kind, buf_obj=values)
            if band.GetMaskFlags() & gdal.GMF_PER_DATASET:
                mask = np.frombuffer(band.GetMaskBand().ReadRaster(*place), np.uint8)
                values[mask.reshape(window.shape) == 0] = np.nan
            own = band.GetNoDataValue() if self.uses_own_no_data else None
            scale, offset = band.GetScale() or 1, band.GetOffset() or 0
            if self.block[0] * self.block[1] <= 2 * WINDOW_CELLS:
                # Or GDAL would keep every block, up to a twentieth of the machine's memory.
                self._opened.dataset.FlushCache()
        codes = [code for code in (own, *self.no_data) if code is not None and abs(code) < 1e37]
        kernels.blank(values.reshape(-1), np.array(codes, dtype))
        if self.no_data_ranges:
            scaled = values.astype(float) * scale + offset
            for low, high in self.no_data_ranges:
                values[(scaled >= low) & (scaled <= high)] = np.nan
        if watch:
            ends = (float(pick.reduce(values, axis=None)) for pick in (np.fmin, np.fmax))
            self.codes_seen.update(end for end in ends if end in _USUAL_CODES)
        return values if (scale, offset) == (1, 0) else values.astype(float) * scale + offset


def open_bands(
    path: str | Path,
    crs: Crs | None = None,
    name: str | None = None,
    no_data: Sequence[float] = (),
    *,
    open_options: Sequence[str] = (),
    notes: Notes | None = None,
) -> list[Raster]:
    """Every band but an alpha band. Without ``crs`` the file's own is read by pyproj, which must not run in QGIS."""
    name = name or Path(path).stem
    with _reading(name) as gdal:
        dataset = gdal.OpenEx(str(path), gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, open_options=list(open_options))
        geotransform, wkt = dataset.GetGeoTransform(can_return_null=True), dataset.GetProjection()
        bands = [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]
        bands = [band for band in bands if band.GetColorInterpretation() != gdal.GCI_AlphaBand]
        found = [(band.GetBand(), band.GetDescription(), band.GetBlockSize()) for band in bands]
    if not found:
        raise InputError(tr("“{name}” has no band of its own. Choose one of the rasters in it.").format(name=name))
    if geotransform is None or not (crs or wkt):
        message = tr("The raster “{name}” has no CRS or no position. Georeference it, or assign the CRS that it is in.")
        raise InputError(message.format(name=name))
    grid = Grid(crs or pyproj_crs(wkt), tuple(geotransform), Window(0, 0, dataset.RasterYSize, dataset.RasterXSize))
    if not grid.cell_km > 0:
        message = tr("In its CRS, the raster “{name}” has no valid location. Assign the CRS that it is really in.")
        raise InputError(message.format(name=name))
    check_crs(_places_on_earth(grid), grid.crs, name, Notes() if notes is None else notes)
    opened = partial(Raster, str(path), no_data=tuple(no_data), open_options=tuple(open_options))
    return [
        opened(name if len(found) == 1 else f"{name}_{text or band}", grid, (tall, wide), band)
        for band, text, (wide, tall) in found
    ]


def _places_on_earth(grid: Grid) -> np.ndarray:
    """Spread over the grid. The corners of a world map may be no place at all."""
    steps = np.linspace(0, 2, 5)
    xy = grid.to_map(grid.middle * np.array([(across, down) for across in steps for down in steps]))
    return xy[~np.isnan(lonlat_of(xy, grid.crs)[:, 0])]


def open_raster(
    path: str | Path, notes: Notes, crs: Crs | None = None, name: str | None = None, no_data: Sequence[float] = ()
) -> Raster:
    """The first band, as ``open_bands`` opens it."""
    return first_band(open_bands(path, crs, name, no_data, notes=notes), name or Path(path).stem, notes)


def first_band(bands: Sequence[Raster], name: str, notes: Notes) -> Raster:
    first, *others = bands
    if others:
        text = tr("The raster “{name}” has {count} bands, and only the first was used.")
        notes.warn(text.format(name=name, count=len(others) + 1))
    return replace(first, name=name)
