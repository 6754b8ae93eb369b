"""The parameters that the Bayesian tools share, and the choices that they make."""

from ...algorithms import ranges
from ...algorithms.bayes.engines.sampling import Engine, Sampling
from ...algorithms.bayes.estimators.areamodel import AreaModel
from ...algorithms.bayes.model.priors import MixingBelief, SdPrior
from ...algorithms.estimation.people import PopulationFields
from ...algorithms.estimation.selection import Select
from ...algorithms.links import Link
from ...algorithms.messages import tr
from ...algorithms.results.fit import DEFAULT_DRAWS
from . import overtime, standard
from .job import Job
from .parameters import Choice, Flag, Layer, Number

LINK = Choice(
    "LINK",
    tr("Kind of indicator (link)"),
    tr(
        "The scale on which areas are compared. Automatic uses logit for shares, and log for values that are never "
        "negative."
    ),
    options={
        Link.LOGIT: tr("A share from 0 to 1 (logit)"),
        Link.LOG: tr("A rate or positive amount (log)"),
        Link.IDENTITY: tr("Any amount (identity)"),
        None: tr("Automatic"),
    },
    default=3,
)
EFFECT = Choice(
    "EFFECT",
    tr("Area effect"),
    tr("A spatial effect lets neighbours resemble each other, as far as the data support this."),
    options={"bym2": tr("Spatial (BYM2)"), "independent": tr("Independent")},
)
NEIGHBOURS = Layer(
    "NEIGHBOURS",
    tr("Neighbours"),
    tr("A table with the fields “from” and “to”. Default: polygons within 10 m of each other."),
    optional=True,
    advanced=True,
)
CELLS = Layer(
    "CELLS",
    tr("Population by area and group"),
    tr(
        "Needed with groups: a table with the area id field, the group fields and “population”, without total rows. "
        "If it holds shares of each area, choose the population field too."
    ),
    optional=True,
    advanced=True,
)
GROUP_TERMS = (
    Flag(
        "CROSS_GROUPS",
        tr("Cross the group fields"),
        tr("Gives each combination of groups, such as young women, an effect of its own."),
        advanced=True,
    ),
    Flag(
        "AREA_BY_GROUP",
        tr("Let gaps between groups differ by area"),
        tr("Without this, textbook models and disaggregation assume the same gap between two groups everywhere."),
        advanced=True,
    ),
)
FLEXIBLE_TERMS = (
    standard.COVARIATES.but(
        name="SPLINES",
        label=tr("Covariates with a curved effect"),
        help=tr("Numeric fields of the areas. Each gets a smooth curve, which bends only as far as the data support."),
        advanced=True,
    ),
    standard.COVARIATES.but(
        name="VARYING_SLOPES",
        label=tr("Covariates whose slope varies by area"),
        help=tr("Numeric fields of the areas that matter more in some parts of the map. Use a spatial area effect."),
        advanced=True,
    ),
)
SIGMA_PRIOR = (
    Number(
        "SIGMA_U",
        tr("Prior: a large spread between areas"),
        tr(
            "Above 0. A standard deviation on the model's scale; under the identity link, 1 is the outcome's standard "
            "deviation. Default: a prior that suits the outcome, or 1 in the textbook model."
        ),
        optional=True,
        minimum=0,
        advanced=True,
    ),
    Number(
        "SIGMA_ALPHA",
        tr("Prior: the chance of a larger spread"),
        tr("Between 0 and 1. With a large spread of 1, 0.01 says P(sigma > 1) = 0.01. Default: 0.01."),
        optional=True,
        minimum=0,
        maximum=1,
        advanced=True,
    ),
)
PHI_PRIOR = (
    Number(
        "PHI_U",
        tr("Prior: a spatial share of the spread"),
        tr("Between 0 (none of it is spatial) and 1 (all of it is)."),
        default=MixingBelief.below,
        minimum=0,
        maximum=1,
        advanced=True,
    ),
    Number(
        "PHI_ALPHA",
        tr("Prior: the chance of a smaller share"),
        tr("Between 0 and 1. The defaults say P(phi < 0.5) = 2/3."),
        default=MixingBelief.chance,
        minimum=0,
        maximum=1,
        advanced=True,
    ),
)
SAMPLING = (
    Choice(
        "ENGINE",
        tr("Engine"),
        tr("Both fit the same model. PyMC is slower and must be installed, but it gives an independent check."),
        options={Engine.BUILT_IN: tr("Built-in"), Engine.PYMC: "PyMC"},
        advanced=True,
    ),
    Number(
        "DRAWS",
        tr("Posterior draws"),
        tr("From 100 to 100,000. More draws give more stable limits and a larger fit file."),
        default=DEFAULT_DRAWS,
        **ranges.DRAWS,
        advanced=True,
    ),
    standard.LEVEL,
    standard.SEED,
)
FINE_AREAS = (
    standard.AREAS.but(label=tr("Fine areas")),
    standard.AREA_ID,
    standard.PARENT.but(help=tr("The larger area that contains each area, named as in the data."), optional=False),
    standard.POPULATION.but(help=tr("People in each fine area. Needed unless the population by group counts people.")),
    standard.COVARIATES.but(
        help=tr(
            "Fields that vary inside parents and predict the outcome. The differences between the areas of a parent "
            "depend on them."
        )
    ),
)
ADVANCED = (
    standard.TEXTBOOK,
    CELLS,
    *GROUP_TERMS,
    standard.SUBGROUP,
    standard.CATEGORIES,
    NEIGHBOURS,
    *SIGMA_PRIOR,
    *PHI_PRIOR,
    *SAMPLING,
)


def read_sampling(job: Job) -> Sampling:
    return Sampling(job["DRAWS"], job["SEED"], job["ENGINE"])


def read_model(job: Job) -> AreaModel:
    return AreaModel(
        covariates=tuple(job["COVARIATES"]),
        categories=tuple(job["CATEGORIES"]),
        spatial=job["EFFECT"] == "bym2",
        sd_prior=SdPrior.named(job["SIGMA_U"], job["SIGMA_ALPHA"]),
        mixing=MixingBelief(job["PHI_U"], job["PHI_ALPHA"]),
        cross_groups=job["CROSS_GROUPS"],
        area_by_group=job["AREA_BY_GROUP"],
        sampling=read_sampling(job),
        level=job["LEVEL"],
        textbook=job["TEXTBOOK"],
        splines=tuple(job["SPLINES"]) if job.declares("SPLINES") else (),
        varying_slopes=tuple(job["VARYING_SLOPES"]) if job.declares("VARYING_SLOPES") else (),
        over_time=overtime.read_time_model(job),
        select=job["SELECT"] if job.declares("SELECT") else Select.NONE,
    )


def read_people(job: Job) -> PopulationFields:
    urban_share = job["URBAN_SHARE"] if job.declares("URBAN_SHARE") else None
    return PopulationFields(job["POPULATION"], tuple(job["GROUP"]), urban_share)
