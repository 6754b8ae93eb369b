"""The parameters of the tools that carry a survey's model over to a census."""

from ...algorithms.classical.census_rows import CensusFields, CensusSource
from ...algorithms.classical.predictors import SampleFields
from ...algorithms.messages import InputError, tr
from . import shared
from .job import Job
from .parameters import Field, File, Layer, Text

PREDICTORS = Field(
    "PREDICTORS",
    tr("Predictors"),
    tr("Fields that survey and census both have, under one name. Numbers give a slope, and words are categories."),
    of="SURVEY",
    multiple=True,
    optional=True,
)
CATEGORIES = PREDICTORS.but(
    name="CATEGORIES",
    label=tr("Predictors whose numbers are categories"),
    help=tr("Fields such as schooling coded 1 to 4, which should not get a slope."),
    advanced=True,
)
CENSUS = Layer("CENSUS", tr("Census"), tr("A row per household or person, with the predictors."), optional=True)
CENSUS_FILE = File(
    "CENSUS_FILE",
    tr("Census file"),
    tr("In place of a layer: a CSV, Parquet or Stata file of any size. It is read piece by piece."),
    formats=tr("Tables") + " (*.csv *.tsv *.txt *.parquet *.dta)",
    optional=True,
)
# Typed, not picked: QGIS can't list the fields of a file.
CENSUS_AREA = Text(
    "CENSUS_AREA",
    tr("Area field of the census"),
    tr("Its name. Default: the same as in the survey."),
    optional=True,
)
CENSUS_WEIGHT = Text(
    "CENSUS_WEIGHT",
    tr("Weight field of the census"),
    tr("Its name: the household's size, an expansion factor, or their product. Default: each row counts once."),
    optional=True,
)
PARAMETERS = (CENSUS, CENSUS_FILE, CENSUS_AREA, CENSUS_WEIGHT)
AREA_PARAMETERS = (
    shared.AREAS.but(help=tr("Gives a map. Default: a table of the census's areas."), optional=True),
    shared.AREA_ID.but(optional=True),
    shared.PARENT.but(help=tr("The larger area that each lies in, for the table of parents and the nation.")),
)
_FOR_DIRECT = tr("Only for the errors of the direct estimates that are shown beside the results.")
DESIGN_PARAMETERS = tuple(field.but(help=_FOR_DIRECT, advanced=True) for field in (shared.CLUSTER, shared.STRATA))


def warn_of_unused_parent(job: Job) -> None:
    if job["PARENT"] and not job.wants("PARENT_OUTPUT"):
        job.notes.warn(tr("The parent field was not used. Choose a place for “Parents and the nation” to get them."))


def sample_fields(job: Job) -> SampleFields:
    return SampleFields(
        job["OUTCOME"],
        job["SURVEY_AREA"],
        tuple(job["PREDICTORS"]),
        tuple(job["CATEGORIES"]),
        job["WEIGHT"] if job.declares("WEIGHT") else None,
    )


def census_source(job: Job) -> CensusSource:
    if job.given("CENSUS") == job.given("CENSUS_FILE"):
        raise InputError(tr("Choose the census either as a layer (CENSUS) or as a file (CENSUS_FILE)."))
    if job.given("CENSUS_FILE"):
        return CensusSource.of_file(job["CENSUS_FILE"], job.notes)
    source = job.source("CENSUS")
    return CensusSource(source.name, source.chunks)


def census_fields(job: Job) -> CensusFields:
    line = job["POVERTY_LINE_FIELD"] if job.declares("POVERTY_LINE_FIELD") else None
    return CensusFields(job["CENSUS_AREA"] or job["SURVEY_AREA"], job["CENSUS_WEIGHT"], line)
