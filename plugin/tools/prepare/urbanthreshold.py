from ....algorithms import ranges
from ....algorithms.geography.rasters.urban import SamplingFrame, urban_shares
from ....algorithms.messages import tr
from ...layers.plain_styles import town_and_country
from .. import rasters, standard
from ..base import Tool
from ..job import Job
from ..maps import BREAKS, map_of
from ..outputs import RasterOut, Sink
from ..parameters import POLYGONS, Field, Layer, Number, Rasters

AREA_ALIASES = {**rasters.ALIASES, "urban_frac": tr("Urban share"), "coverage": tr("Share of people in a parent")}
PARENT_ALIASES = {
    "threshold": tr("Threshold (people per km²)"),
    "target": tr("Urban share in the frame"),
    "achieved": tr("Urban share achieved"),
    "population": tr("Population"),
}


class UrbanThreshold(Tool):
    title = tr("Urban shares from a population raster")
    keywords = tr("urban, rural, threshold, density, stratification, sampling frame")
    help = tr(
        "Finds each area’s urban share, from a population raster and the known urban shares of larger areas.\n\n"
        "Surveys over-sample towns, so a cluster-level model estimates urban and rural parts separately, and needs "
        "these shares to combine them. Within each parent, the densest cells are taken as urban until they hold "
        "exactly the share that the survey’s sampling frame gives."
    )
    parameters = (
        rasters.POPULATION_RASTERS.but(help=tr("All people per cell, if possible for the year of the frame’s census.")),
        Layer("PARENTS", tr("Parent areas"), tr("The areas whose urban share is known."), geometry=POLYGONS),
        Field("PARENT_ID", tr("Parent id"), tr("A code or name that no two parents share."), of="PARENTS"),
        Field(
            "PARENT_SHARE",
            tr("Urban share of each parent"),
            tr("From 0 to 1. Survey reports list it in the appendix on the sample design."),
            of="PARENTS",
        ),
        standard.AREA_POLYGONS,
        standard.AREA_ID,
        Rasters(
            "TARGET_RASTERS",
            tr("Rasters of the target group"),
            tr("Such as women of 15 to 49 in the survey’s year. Several are summed. Default: the population rasters."),
            optional=True,
        ),
        Number(
            "CELL_SIZE",
            tr("Cell size (metres)"),
            tr("Sums a finer raster into cells of about this size first; 1000 is usual. 0 keeps its own cells."),
            default=0,
            **ranges.URBAN_CELL_SIZE,
            advanced=True,
        ),
        *rasters.OPTIONS,
        BREAKS,
        Sink("OUTPUT", tr("Areas with urban share"), tr("The areas, with urban_frac."), geometry=POLYGONS),
        RasterOut(
            "URBAN_RASTER",
            tr("Urban raster"),
            tr("A GeoTIFF: 1 for urban cells, 0 for rural ones, and a fraction for cells at the threshold."),
            optional=True,
            offered=True,
        ),
        Sink(
            "PARENT_OUTPUT",
            tr("Thresholds"),
            tr("The parents, with their threshold and the share achieved."),
            geometry=POLYGONS,
            optional=True,
        ),
    )

    def execute(self, job: Job) -> None:
        frame = SamplingFrame.of(*rasters.read_polygons(job, "PARENTS", "PARENT_ID"), job["PARENT_SHARE"], job.notes)
        found = urban_shares(
            rasters.read_population(job),
            frame,
            *rasters.read_polygons(job),
            job.notes,
            target=rasters.optional_population(job, "TARGET_RASTERS"),
            cell_km=job["CELL_SIZE"] / 1000,
            raster_path=job.file("URBAN_RASTER", town_and_country) if job.wants("URBAN_RASTER") else None,
            progress=job.progress.part(0.02, 0.98),
        )
        style = map_of(job, "urban_frac", percent=True)
        job.write("OUTPUT", found.areas, like="AREAS", aliases=AREA_ALIASES, style=style)
        job.write("PARENT_OUTPUT", found.parents, like="PARENTS", aliases=PARENT_ALIASES)
