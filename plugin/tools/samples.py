"""The parameters of the tools that take a survey as it comes: with a field of areas, or with cluster points."""

from ...algorithms.messages import tr
from ...algorithms.survey.direct import DirectEstimator
from . import clustermodels, coding, designs, standard
from .job import Job

SURVEY = (
    standard.SURVEY,
    standard.OUTCOME,
    coding.YES,
    coding.MISSING,
    standard.TRIALS,
    *designs.PARAMETERS,
    standard.SURVEY_AREA.but(help=tr("Holds the areas' ids. Without it, give the cluster points."), optional=True),
    standard.CLUSTERS.but(help=tr("A point per cluster, if the survey has no field for the areas."), optional=True),
    standard.CLUSTER_ID.but(optional=True),
    standard.MAX_DISTANCE.but(advanced=True),
    coding.KIND.but(
        help=tr(
            "Automatic treats 0/1 values, or whole events within whole trials, as a share. It treats anything else "
            "with trials as a rate, and the rest as an amount."
        )
    ),
)
URBAN_TERM = (
    clustermodels.URBAN_TERM[0],
    clustermodels.URBAN_TERM[1].but(help=tr("From 0 to 1. With the urban field, it allows a model of clusters.")),
)


def read_direct(job: Job, outcomes: tuple[str, ...], area: str | None) -> DirectEstimator:
    design = designs.chosen_design(job)
    return DirectEstimator(outcomes, area, design, job["TRIALS"], urban=job["URBAN"], **coding.chosen(job))
