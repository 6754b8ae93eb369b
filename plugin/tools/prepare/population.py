from ....algorithms.geography.rasters.totals import area_populations
from ....algorithms.messages import tr
from .. import rasters, standard
from ..base import Tool
from ..job import Job
from ..maps import BREAKS, map_of
from ..outputs import Result, Sink
from ..parameters import POLYGONS

ALIASES = {
    **rasters.ALIASES,
    "population": tr("Population"),
    "coverage": tr("Share of the area within the raster"),
    "with_data": tr("Share of the area on cells with a value"),
}


class PopulationOfAreas(Tool):
    title = tr("Population of areas")
    keywords = tr("WorldPop, GHSL, raster, zonal statistics, sum, people")
    help = tr(
        "Sums a population raster over each area.\n\n"
        "Use it to get the population that aggregation needs. If possible, use rasters of the group that your "
        "indicator is about. A cell on a border is shared by the exact fraction on each side, so small areas get the "
        "right number of people and the parts add up to the whole. The log compares the sum with the raster’s total."
    )
    parameters = (
        rasters.POPULATION_RASTERS,
        standard.AREA_POLYGONS,
        standard.AREA_ID,
        *rasters.OPTIONS,
        BREAKS,
        Sink("OUTPUT", tr("Areas with population"), tr("The areas, with population and coverage."), geometry=POLYGONS),
    )
    results = (
        Result("RASTER_TOTAL", tr("People in the rasters")),
        Result("AREAS_TOTAL", tr("Sum over the areas")),
        Result("OUTSIDE_TOTAL", tr("People outside every area")),
    )

    def execute(self, job: Job) -> None:
        population = rasters.read_population(job)
        areas, polygons = rasters.read_polygons(job)
        columns, totals = area_populations(population, areas, polygons, job.notes, job.progress.part(0.02, 0.98))
        job.write("OUTPUT", columns, like="AREAS", aliases=ALIASES, style=map_of(job, "population"))
        job.results.update({name.upper(): people for name, people in totals.sums().items()})
