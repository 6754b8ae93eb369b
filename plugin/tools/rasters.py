"""How tools take rasters in: the shared parameters, and layers opened for the algorithms."""

import math
from dataclasses import replace

from qgis.core import QgsRasterLayer, QgsRasterRange

from ...algorithms.geography.polygons import repair_polygons
from ...algorithms.geography.rasters.people import PopulationRasters, warn_of_densities
from ...algorithms.geography.rasters.raster import Raster, first_band, open_bands
from ...algorithms.geography.shapes import Crs, Shapes
from ...algorithms.messages import InputError, tr
from ...algorithms.tables.areas import Areas
from ..layers.crs import qgis_crs
from .job import Job
from .parameters import Flag, Number, Rasters, Text

POPULATION_RASTERS = Rasters(
    "POPULATION_RASTERS",
    tr("Population rasters"),
    tr("People per cell. Several are summed, such as age groups or the tiles of one map."),
)
RASTERS = Rasters("RASTERS", tr("Covariate rasters"), tr("Continuous values, on any grids and in any CRSs."))
NAMES = Text(
    "NAMES",
    tr("Names of the covariates"),
    tr("A field name for each raster, in order, with commas between. Default: the layers’ names."),
    optional=True,
)
DENSITY = Flag(
    "DENSITY",
    tr("The population rasters hold people per km²"),
    tr("Each cell is then multiplied by its true area."),
    advanced=True,
)
NO_DATA = Number(
    "NO_DATA",
    tr("Extra no-data value"),
    tr("A code that is taken as no data in every raster of this run. Their own no-data values still apply."),
    optional=True,
    advanced=True,
)
DISPLACED = Flag(
    "DISPLACED",
    tr("The points were displaced as DHS does it"),
    tr("Averages over 2 km (urban) or up to 10 km (rural). Turn it off for true locations."),
    default=True,
)
OPTIONS = (DENSITY, NO_DATA)

ALIASES = {"coverage": tr("Share covered"), "note": tr("Note")}


def read_rasters(job: Job, name: str, *, all_bands: bool = False) -> list[Raster]:
    """As QGIS shows them: with each layer's CRS, open options and no-data settings."""
    rasters, no_data = [], [job["NO_DATA"]] if job.given("NO_DATA") else []
    for layer in job[name]:
        path, options = _path_and_options(layer)
        bands = open_bands(path, _crs_of(job, layer), layer.name(), no_data, open_options=options, notes=job.notes)
        used = bands if all_bands else [first_band(bands, layer.name(), job.notes)]
        rasters += [_with_no_data_of(job, layer, band) for band in used]
    return rasters


def read_population(job: Job, name: str = "POPULATION_RASTERS") -> PopulationRasters:
    population = PopulationRasters.of(read_rasters(job, name), per_km2=job.declares("DENSITY") and job["DENSITY"])
    warn_of_densities(population, job.notes)
    return population


def optional_population(job: Job, name: str = "POPULATION_RASTERS") -> PopulationRasters | None:
    return read_population(job, name) if job.given(name) else None


def read_polygons(job: Job, layer: str = "AREAS", id_field: str = "AREA_ID") -> tuple[Areas, Shapes]:
    """Areas with their polygons, repaired for this run."""
    areas = job.areas(layer, id_field)
    return areas, repair_polygons(job.shapes(layer), areas, job.notes, job.progress.part(0, 0.02))


def _crs_of(job: Job, layer: QgsRasterLayer) -> Crs:
    if layer.providerType() != "gdal":
        message = tr("“{layer}” is a web service or a virtual layer. Export it as a GeoTIFF first.")
        raise InputError(message.format(layer=layer.name()))
    if not layer.crs().isValid():
        message = tr("“{layer}” has no coordinate system. Give it one with the tool “Assign projection”.")
        raise InputError(message.format(layer=layer.name()))
    return qgis_crs(layer.crs(), job.context.transformContext())


def _path_and_options(layer: QgsRasterLayer) -> tuple[str, list[str]]:
    """QGIS adds GDAL's open options to the path, as "|option:NAME=VALUE"."""
    path, *options = layer.source().split("|option:")
    return path, options


def _with_no_data_of(job: Job, layer: QgsRasterLayer, raster: Raster) -> Raster:
    """Apply what the layer's properties say of no-data in this band."""
    provider, band = layer.dataProvider(), raster.band
    is_off = provider.sourceHasNoDataValue(band) and not provider.useSourceNoDataValue(band)
    if is_off:
        text = tr("The no-data value of “{layer}” is switched off in its properties, so {value:g} counts as a value.")
        job.notes.info(text.format(layer=layer.name(), value=provider.sourceNoDataValue(band)))
    spans, scale, offset = provider.userNoDataValues(band), provider.bandScale(band), provider.bandOffset(band)
    codes = [span.min() for span in spans if span.min() == span.max()]
    if scale and (scale, offset) != (1, 0):
        # QGIS compares its own codes with the scaled values.
        codes = [round((code - offset) / scale, 6) for code in codes]
    ranges = tuple(_ends_of(span) for span in spans if span.min() != span.max())
    return replace(raster, no_data=(*raster.no_data, *codes), no_data_ranges=ranges, uses_own_no_data=not is_off)


def _ends_of(span: QgsRasterRange) -> tuple[float, float]:
    """The least and greatest value in a range. QGIS marks an endless side by NaN, and may leave an end out."""
    low, high = -math.inf if math.isnan(span.min()) else span.min(), math.inf if math.isnan(span.max()) else span.max()
    return (
        low if span.contains(low) else math.nextafter(low, high),
        high if span.contains(high) else math.nextafter(high, low),
    )
