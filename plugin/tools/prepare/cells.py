import pandas as pd

from ....algorithms.geography.rasters.groups import cells_from_rasters, label_rasters
from ....algorithms.messages import InputError, tr
from ....algorithms.tables.census_cells import cells_from_census
from .. import rasters, shared
from ..base import Tool
from ..job import Job
from ..parameters import Field, Layer, Sink, Text


class PopulationCells(Tool):
    title = tr("Population by area and group")
    keywords = tr("cells, poststratification, MRP, census, microdata, age-sex rasters, WorldPop")
    help = tr(
        "Makes the table of people by area and group that a model with groups needs.\n\n"
        "Give either census rows with their area and group fields, or a raster for each group with the areas’ "
        "polygons. The group fields and their values must be spelt as in the survey."
    )
    parameters = (
        Layer("CENSUS", tr("Census"), tr("A row per person or household, or per group with its count."), optional=True),
        Field("CENSUS_AREA", tr("Area of each census row"), tr("Holds the areas' ids."), of="CENSUS", optional=True),
        shared.GROUP.but(of="CENSUS", help=tr("Fields of the census, such as sex or age band.")),
        Field(
            "CENSUS_WEIGHT",
            tr("Census weight"),
            tr("The people that each row stands for. Leave it empty if each row is one person."),
            of="CENSUS",
            optional=True,
        ),
        rasters.POPULATION_RASTERS.but(
            label=tr("Rasters of the groups"),
            help=tr("In place of a census: a raster or a band per group."),
            optional=True,
        ),
        Text(
            "GROUP_FIELDS",
            tr("Group fields of the rasters"),
            tr("Such as “sex, age”. Default: one field, named “group”."),
            optional=True,
        ),
        Text(
            "GROUP_VALUES",
            tr("Group of each raster"),
            tr(
                "In the rasters’ order, like “female, 0-4; male, 0-4”. Rasters of one group are summed. "
                "Default: the parts in which their names differ, such as f and 15 in ken_f_15_2020."
            ),
            optional=True,
        ),
        shared.AREAS.but(help=tr("Polygons, for rasters. With a census, they only check its ids."), optional=True),
        shared.AREA_ID.but(optional=True),
        *rasters.OPTIONS,
        Sink("OUTPUT", tr("Population by area and group"), tr("The area id, the group fields and population.")),
    )

    def execute(self, job: Job) -> None:
        if job.together("CENSUS", "CENSUS_AREA") == job.given("POPULATION_RASTERS"):
            raise InputError(tr("Choose either a census or the rasters of the groups."))
        job.write("OUTPUT", _from_census(job) if job.given("CENSUS") else _from_rasters(job))


def _from_census(job: Job) -> pd.DataFrame:
    job.together("CENSUS", "GROUP")
    areas = job.areas() if job.together("AREAS", "AREA_ID") else None
    census = job.chosen_fields("CENSUS")
    job.progress(0.7)
    return cells_from_census(census, job["CENSUS_AREA"], job["GROUP"], job["CENSUS_WEIGHT"], areas, job.notes)


def _from_rasters(job: Job) -> pd.DataFrame:
    job.together("POPULATION_RASTERS", "AREAS")
    bands = rasters.read_rasters(job, "POPULATION_RASTERS", all_bands=True)
    labels = label_rasters(bands, job["GROUP_FIELDS"], job["GROUP_VALUES"], job.notes)
    areas, polygons = rasters.read_polygons(job)
    return cells_from_rasters(bands, labels, areas, polygons, job.notes, per_km2=job["DENSITY"], progress=job.progress)
