import re
from dataclasses import dataclass
from typing import Any

import pandas as pd
from qgis.core import QgsProcessingContext, QgsProcessingParameterDefinition, QgsProcessingParameterString

from ....algorithms.messages import tr
from ....algorithms.population.census_cells import read_cells, require_one_source
from ....algorithms.population.raster_groups import cells_from_rasters, label_rasters
from .. import census, rasters, standard
from ..base import Tool
from ..job import Job
from ..outputs import Sink
from ..parameters import Parameter, Text, Values


@dataclass(frozen=True, kw_only=True)
class _FieldNames(Parameter):
    """Typed, since a file or a raster has no fields to pick from. A list works too, as for other tools' GROUP."""

    multiple: bool = True

    def _define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterString(self.name, self.label)

    def _read(self, definition: QgsProcessingParameterDefinition, values: Values, context: QgsProcessingContext) -> Any:
        given = values[self.name]
        text = ",".join(given) if isinstance(given, list) else super()._read(definition, values, context) or ""
        return [name.strip() for name in re.split("[,;]", text) if name.strip()]


class PopulationCells(Tool):
    title = tr("Population by area and group")
    keywords = tr("cells, poststratification, MRP, census, microdata, age-sex rasters, WorldPop")
    help = tr(
        "Makes the table of people by area and group that a model with groups needs.\n\n"
        "Give either census rows with their area and group fields, or a raster for each group with the areas’ "
        "polygons. The group fields and their values must be spelt as in the survey."
    )
    parameters = (
        census.CENSUS.but(help=tr("A row per person or household, or per group with its count.")),
        census.CENSUS_FILE,
        census.CENSUS_AREA.but(help=tr("The name of the field. Default: the same as the area id.")),
        _FieldNames(
            "GROUP",
            tr("Group fields"),
            tr("The names of the fields, such as “sex, age”: the census’s fields, or new ones for rasters."),
            optional=True,
        ),
        census.CENSUS_WEIGHT,
        rasters.POPULATION_RASTERS.but(
            label=tr("Rasters of the groups"),
            help=tr("In place of a census: a raster or a band per group."),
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
        standard.AREAS.but(help=tr("Polygons, for rasters. With a census, they only check its ids."), optional=True),
        standard.AREA_ID.but(optional=True),
        *rasters.OPTIONS,
        Sink("OUTPUT", tr("Population by area and group"), tr("The area id, the group fields and population.")),
    )

    def execute(self, job: Job) -> None:
        has_census = job.given("CENSUS") or job.given("CENSUS_FILE")
        require_one_source(has_census, job.given("POPULATION_RASTERS"))
        job.write("OUTPUT", _from_census(job) if has_census else _from_rasters(job))


def _from_census(job: Job) -> pd.DataFrame:
    areas = job.areas() if job.together("AREAS", "AREA_ID") else None
    fields = job["CENSUS_AREA"] or job["AREA_ID"], job["GROUP"], job["CENSUS_WEIGHT"]
    return read_cells(census.census_source(job), *fields, areas, job.notes, job.progress.part(0, 0.9))


def _from_rasters(job: Job) -> pd.DataFrame:
    job.together("POPULATION_RASTERS", "AREAS")
    bands = rasters.read_rasters(job, "POPULATION_RASTERS", all_bands=True)
    labels = label_rasters(bands, job["GROUP"], job["GROUP_VALUES"], job.notes)
    areas, polygons = rasters.read_polygons(job)
    return cells_from_rasters(bands, labels, areas, polygons, job.notes, per_km2=job["DENSITY"], progress=job.progress)
