"""The parameters that describe a made-up population and its survey."""

from ...algorithms import ranges
from ...algorithms.estimation.people import PopulationFields
from ...algorithms.links import Link
from ...algorithms.messages import tr
from ...algorithms.simulation.fieldwork import Fieldwork
from ...algorithms.simulation.population import Irregularity, Noise
from ...algorithms.simulation.recipe import Recipe
from ...algorithms.simulation.scenario import Scenario
from . import bayesian, standard
from .job import Job
from .parameters import Field, Number

_SPREAD = tr("A standard deviation from 0 to 2, on the logit or log scale: 0.1 is about 10% in the odds or the rate.")
_GAP = tr("From -3 to 3, on the logit or log scale: -0.4 lowers the odds or the rate by a third.")

MAIN = (
    standard.AREAS,
    standard.AREA_ID,
    standard.PARENT.but(
        optional=False, help=tr("The larger areas. The rural and the urban part of each are the strata.")
    ),
    standard.POPULATION.but(help=tr("People in each area. Needed, unless you give a population by group.")),
    standard.COVARIATES.but(
        help=tr("Fields that affect the outcome, and that the models may use. Default: two simulated fields.")
    ),
    Field("URBAN_SHARE", tr("Urban share"), tr("From 0 to 1. Default: simulated."), of="AREAS", optional=True),
    bayesian.LINK.but(
        options={Link.LOGIT: tr("A share from 0 to 1 (logit)"), Link.LOG: tr("A rate per person and year (log)")},
        help=tr("A share is asked as yes or no. A rate is a count of events over about four years."),
        default=0,
    ),
    Number("MEAN", tr("National mean"), tr("A share, or a rate up to 100."), default=Recipe.mean, **ranges.MEAN),
    Number(
        "CLUSTER_COUNT",
        tr("Clusters in the survey"),
        tr("From 2 to 50,000, shared among the strata by the square root of their size. Default: five per area."),
        **ranges.CLUSTER_COUNT,
        optional=True,
    ),
    Number(
        "CLUSTER_SIZE",
        tr("Respondents per cluster"),
        tr("From 1 to 100."),
        default=Fieldwork.take,
        **ranges.CLUSTER_SIZE,
    ),
)
ADVANCED = (
    *(
        Number(name, label, _SPREAD, default=default, **ranges.SPREAD, advanced=True)
        for name, label, default in (
            ("SEEN_SD", tr("Spread from the covariates"), Recipe.seen),
            ("HIDDEN_SD", tr("Spread from a covariate that models can't see"), Recipe.hidden),
            ("SPATIAL_SD", tr("Spatial noise between areas"), Noise.spatial),
            ("AREA_SD", tr("Independent noise between areas"), Noise.area),
            ("CLUSTER_SD", tr("Noise between clusters"), Noise.cluster),
        )
    ),
    *(
        Number(name, label, _GAP, default=default, **ranges.GAP, advanced=True)
        for name, label, default in (
            ("URBAN_GAP", tr("Gap from rural to urban"), Recipe.urban_gap),
            ("GROUP_GAP", tr("Gap from the first group of a field to its last"), Recipe.group_gap),
        )
    ),
    Number(
        "SKEWNESS",
        tr("Skewness of the noise"),
        tr("From -2 to 2. Above 0, a few areas and clusters are far above the others. 0 is normal noise."),
        default=Irregularity.skewness,
        **ranges.SKEWNESS,
        advanced=True,
    ),
    Number(
        "SIZE_POWER",
        tr("More noise in small areas"),
        tr("From 0 to 1. At 1, an area with a quarter of the people has twice the noise. At 0, size does not matter."),
        default=Irregularity.size_power,
        **ranges.IRREGULARITY,
        advanced=True,
    ),
    Number(
        "CLUSTER_SPREAD",
        tr("Unequal noise between clusters"),
        tr("From 0 to 1. At 0.5, clusters vary over seven times as much in some areas as in others. At 0, equally."),
        default=Irregularity.cluster_spread,
        **ranges.IRREGULARITY,
        advanced=True,
    ),
    Number(
        "URBAN_GAP_SD",
        tr("Spread of the urban gap between areas"),
        _SPREAD,
        default=Irregularity.urban_gap_sd,
        **ranges.SPREAD,
        advanced=True,
    ),
    bayesian.CELLS,
    standard.GROUP.but(of="CELLS", help=tr("Fields of the population by group, such as sex or age."), advanced=True),
    bayesian.NEIGHBOURS,
    standard.SEED,
)


def read_scenario(job: Job) -> Scenario:
    noise = Noise(job["SPATIAL_SD"], job["AREA_SD"], job["CLUSTER_SD"])
    irregularity = Irregularity(job["SKEWNESS"], job["SIZE_POWER"], job["CLUSTER_SPREAD"], job["URBAN_GAP_SD"])
    gaps = job["URBAN_GAP"], job["GROUP_GAP"]
    recipe = Recipe(job["LINK"], job["MEAN"], job["SEEN_SD"], job["HIDDEN_SD"], *gaps, noise, irregularity)
    return Scenario(
        parent=job["PARENT"],
        people=PopulationFields(job["POPULATION"], tuple(job["GROUP"])),
        covariates=tuple(job["COVARIATES"]),
        urban_share=job["URBAN_SHARE"],
        recipe=recipe,
        cluster_count=job["CLUSTER_COUNT"],
        cluster_size=job["CLUSTER_SIZE"],
        seed=job["SEED"],
    )
