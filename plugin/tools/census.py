"""The parameters of the tools that carry a survey's model over to a census."""

from typing import Any

from ...algorithms.classical.census_rows import CensusFields
from ...algorithms.classical.predictors import SampleFields
from ...algorithms.messages import InputError, tr
from ...algorithms.survey.poverty import N_MEANS, NAMES
from ...algorithms.tables.chunked import ChunkedTable
from . import coding, designs, fits, poverty, standard
from .job import Job
from .parameters import File, Flag, Layer, Text

PREDICTORS = standard.COVARIATES.but(
    name="PREDICTORS",
    label=tr("Predictors"),
    help=tr(
        "Fields that survey and census both have, with the same name. Numeric fields are used as amounts, and text "
        "fields as categories."
    ),
    of="SURVEY",
)
CATEGORIES = standard.CATEGORIES.but(
    label=tr("Predictors whose numbers are categories"),
    help=tr("Fields such as schooling coded 1 to 4, whose numbers are codes and not amounts."),
    of="SURVEY",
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
    tr("The name of the field. Default: the same as in the survey."),
    optional=True,
)
CENSUS_WEIGHT = Text(
    "CENSUS_WEIGHT",
    tr("Weight field of the census"),
    tr(
        "The name of a field that holds the household's size, an expansion factor, or their product. Default: each row "
        "counts once."
    ),
    optional=True,
)
CANDIDATES = (
    standard.SELECT,
    standard.COVARIATES.but(help=tr("Fields of the areas, such as night lights, that serve as predictors too.")),
    Flag(
        "CENSUS_MEANS",
        tr("Add the census means of the predictors"),
        tr("Each predictor's mean in the area becomes a predictor too. That often explains why areas differ."),
    ),
    Text(
        "KEEP",
        tr("Predictors that always stay"),
        tr("Names of predictors or covariates that the lasso may not leave out, such as “urban;age;age2”."),
        optional=True,
        advanced=True,
    ),
)
PARAMETERS = (CENSUS, CENSUS_FILE, CENSUS_AREA, CENSUS_WEIGHT)
# What the census predictor and M-quantiles both ask for, before and after their own options.
INPUTS = (
    standard.SURVEY.but(help=tr("A row per household or person.")),
    standard.OUTCOME.but(help=tr("Income or consumption per person, or a 0/1 or yes/no field.")),
    *coding.PARAMETERS,
    standard.SURVEY_AREA,
    PREDICTORS,
    standard.WEIGHT.but(help=tr("For a relative line, the checks, the direct estimates and a weighted model.")),
    *PARAMETERS,
    standard.AREAS.but(help=tr("Gives a map. Default: a table of the census's areas."), optional=True),
    standard.AREA_ID.but(optional=True),
    standard.PARENT.but(help=tr("The larger area that contains each area, for the table of parents and the nation.")),
    *poverty.LINE_PARAMETERS,
)
_FOR_DIRECT = tr("Only for the errors of the direct estimates that are shown beside the results.")
CLUSTER = standard.CLUSTER.but(help=_FOR_DIRECT, advanced=True)
RUN_AND_OUTPUTS = (
    standard.STRATA.but(help=_FOR_DIRECT, advanced=True),
    *designs.REPLICATES,
    standard.LEVEL,
    standard.SEED,
    standard.SCHEDULER,
    *fits.CV_RULES,
    *fits.ESTIMATOR_OUTPUTS,
)
BINARY = Flag(
    "BINARY",
    tr("Binary model"),
    tr("An amount becomes 1 below the poverty line. A 0/1 outcome gets the binary model in any case."),
    advanced=True,
)


def request_options(job: Job) -> dict[str, Any]:
    """The fields of a ``CensusEstimator``. An indicator that won't be there is refused now, not after the work."""
    poverty.check_indicator(job)
    wanted = (job["INDICATOR"] or "").casefold()
    if wanted in NAMES[1:] and job["BINARY"]:
        raise InputError(tr("The binary model gives only a share. Leave the indicator empty."))
    if wanted in NAMES[N_MEANS:] and not job["SIMULATIONS"]:
        raise InputError(tr("“{name}” needs simulations. Choose 50 or more.").format(name=wanted))
    if job["PARENT"] and not job.wants("PARENT_OUTPUT"):
        job.notes.warn(tr("The parent field was not used. Choose a place for “Parents and the nation” to get them."))
    predictors, categories = tuple(job["PREDICTORS"]), tuple(job["CATEGORIES"])
    plain = ("BINARY", "WEIGHTED", "SELECT", "SIMULATIONS", "REPLICATES", "CLUSTER", "LEVEL", "SEED")
    return {
        "survey": SampleFields(
            job["OUTCOME"],
            job["SURVEY_AREA"],
            predictors,
            categories,
            job["WEIGHT"],
            **coding.chosen(job),
            variance_predictors=tuple(job["VARIANCE_PREDICTORS"]) if job.declares("VARIANCE_PREDICTORS") else (),
        ),
        "covariates": tuple(job["COVARIATES"]),
        "census_means": job["CENSUS_MEANS"],
        "keep": tuple(filter(None, map(str.strip, (job["KEEP"] or "").split(";")))),
        "census": census_fields(job),
        "line": poverty.read_line(job),
        "strata": tuple(job["STRATA"]),
        "replication": designs.chosen_replication(job),
        **{name.lower(): job[name] for name in plain},
    }


def _require_one_census(job: Job) -> None:
    if job.given("CENSUS") == job.given("CENSUS_FILE"):
        raise InputError(tr("Choose the census either as a layer (CENSUS) or as a file (CENSUS_FILE)."))


def census_source(job: Job) -> ChunkedTable:
    _require_one_census(job)
    if job.given("CENSUS_FILE"):
        return ChunkedTable.of_file(job["CENSUS_FILE"], job.notes)
    source = job.source("CENSUS")
    return ChunkedTable(source.name, source.chunks)


def census_fields(job: Job) -> CensusFields:
    _require_one_census(job)
    repeated = job.declares("REPEAT_ROWS") and job["REPEAT_ROWS"]
    cluster = (job["CENSUS_CLUSTER"] or None) if job.declares("CENSUS_CLUSTER") else None
    area = job["CENSUS_AREA"] or job["SURVEY_AREA"]
    return CensusFields(area, job["CENSUS_WEIGHT"], repeated=repeated, cluster=cluster)
