"""The parameters that the Bayesian models of clusters share."""

from ...algorithms.bayes.estimators.family import Family
from ...algorithms.bayes.estimators.respondents import SurveyFields
from ...algorithms.bayes.estimators.unitmodel import UnitModel
from ...algorithms.messages import tr
from . import bayesian, coding, designs, overtime, rasters, standard
from .job import Job
from .parameters import Choice, Field, Flag

OUTCOME = (
    standard.SURVEY,
    standard.OUTCOME.but(
        help=tr("0/1, yes/no, a count or an amount. With trials it is the row's total, not its mean.")
    ),
    *coding.PARAMETERS,
    standard.TRIALS,
    Choice(
        "FAMILY",
        tr("Kind of outcome (family)"),
        tr("Automatic suits the outcome, and lets clusters vary more in some areas than in others."),
        options={
            Family.BETA_BINOMIAL: tr("A share (beta-binomial)"),
            Family.BINOMIAL: tr("A share, with no variation between clusters (binomial)"),
            Family.NEGATIVE_BINOMIAL: tr("A rate (negative binomial)"),
            Family.POISSON: tr("A rate, with no variation between clusters (Poisson)"),
            Family.GAUSSIAN: tr("An amount (Gaussian)"),
            None: tr("Automatic"),
        },
        default=5,
    ),
)
DESIGN = (
    standard.WEIGHT.but(
        help=tr("For the direct estimates, and to check the model for bias. The model uses no weights.")
    ),
    *designs.PARAMETERS[1:],
)
URBAN_TERM = (
    standard.URBAN.but(help=tr("Corrects for over-sampled towns: 1/0, U/R, urban/rural, or 1/2 as in DHS.")),
    Field(
        "URBAN_SHARE",
        tr("Urban share of each area"),
        tr("From 0 to 1. Needed with the urban field, unless the population by group has that field too."),
        of="AREAS",
        optional=True,
    ),
)
URBAN_BY_PARENT = Flag(
    "URBAN_BY_PARENT",
    tr("Let the urban gap differ by parent"),
    tr("Without this, urban and rural places differ by the same amount everywhere on the model's scale."),
    advanced=True,
)
MIXTURE = Flag(
    "MIXTURE",
    tr("Each cluster is in one unknown area (mixture)"),
    tr("For clusters known only by parent. Without this, such a cluster is treated as a sample of its whole parent."),
    advanced=True,
)
GRID = (
    rasters.RASTERS.but(
        help=tr(
            "The rasters are read at the cluster points, and the model predicts over the population rasters. Choose "
            "both of those too."
        ),
        optional=True,
        advanced=True,
    ),
    rasters.NAMES.but(advanced=True),
    rasters.POPULATION_RASTERS.but(optional=True, advanced=True),
    standard.CLUSTERS.but(optional=True, advanced=True),
    standard.CLUSTER_ID.but(optional=True, advanced=True),
    rasters.DISPLACED.but(advanced=True),
    *rasters.OPTIONS,
)
OVER_TIME = (standard.TIME, standard.ROUND, *overtime.MODEL, *overtime.COVARIATE_TABLE, standard.AT_TIME)
ADVANCED = (URBAN_BY_PARENT, MIXTURE, standard.GROUP.but(advanced=True), *bayesian.ADVANCED)


def read_fields(job: Job, area: str | None, parent: str | None) -> SurveyFields:
    design = designs.chosen_design(job)
    when = {name.lower(): job[name] for name in ("TIME", "ROUND") if job.declares(name)}
    return SurveyFields(job["OUTCOME"], area, parent, job["TRIALS"], job["URBAN"], design, **coding.chosen(job), **when)


def read_unit_model(job: Job) -> UnitModel:
    nested = job.declares("NESTED") and job["NESTED"] and job.given("PARENT")
    return UnitModel(job["FAMILY"], job["PARENT"], nested, job["URBAN_BY_PARENT"], job["MIXTURE"])
