"""The parameters of the tools that choose a model themselves."""

from dataclasses import replace

from ...algorithms.assessment.guided import GUIDED_FOLDS, GuidedChoice
from ...algorithms.bayes.estimators.areamodel import AreaModel
from ...algorithms.messages import tr
from . import bayesian, fits, overtime, samples, standard
from .job import Job
from .outputs import Sink

OF_AREAS = (
    standard.COVARIATES,
    *samples.URBAN_TERM,
    standard.POPULATION,
    standard.PARENT.but(
        help=tr("The larger area that contains each area. These parents get estimates too, averaged by population.")
    ),
)
OVER_TIME = (standard.TIME, standard.ROUND, *overtime.MODEL, standard.AT_TIME)
OF_MODELS = (
    standard.CATEGORIES,
    standard.SELECT.but(advanced=True),
    bayesian.NEIGHBOURS,
    standard.TEXTBOOK,
    standard.FOLDS.but(default=GUIDED_FOLDS, advanced=True),
    *bayesian.SAMPLING,
    *fits.CV_RULES,
)
PARENT_OUTPUT = Sink(
    "PARENT_OUTPUT",
    tr("Estimates for parents"),
    tr("A row for each parent area. Skipped if no parent field is chosen."),
    optional=True,
    offered=True,
)


def read_choice(job: Job, outcomes: tuple[str, ...], area: str | None) -> GuidedChoice:
    direct = replace(samples.read_direct(job, outcomes, area), level=job["LEVEL"], time=job["TIME"], round=job["ROUND"])
    model = AreaModel(
        tuple(job["COVARIATES"]),
        tuple(job["CATEGORIES"]),
        spatial=True,
        sampling=bayesian.read_sampling(job),
        level=job["LEVEL"],
        textbook=job["TEXTBOOK"],
        over_time=overtime.read_time_model(job),
        select=job["SELECT"],
    )
    return GuidedChoice(
        direct, model, job["POPULATION"], job["URBAN_SHARE"], job["FOLDS"], job["MAX_DISTANCE"], fits.chosen_rules(job)
    )
