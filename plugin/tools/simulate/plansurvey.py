from dataclasses import fields

from ....algorithms import ranges
from ....algorithms.messages import tr
from ....algorithms.simulation.plancurve import draw_curve
from ....algorithms.simulation.planning import PlanRequest, plan_survey
from .. import fits, standard
from ..base import Tool
from ..job import Job
from ..maps import BREAKS, map_of
from ..outputs import FileOut, Result, Sink
from ..parameters import Flag, Number

ALIASES = {
    "clusters": tr("Clusters in the next survey"),
    "p_publish": tr("Chance of being publishable"),
    "cv_direct": tr("Expected CV, direct"),
    "cv_model": tr("Expected CV, with the model"),
    "for_direct": tr("Clusters needed, direct"),
    "for_model": tr("Clusters needed, with the model"),
    "expected": tr("Value assumed"),
    "n_clusters": tr("Clusters in the sample"),
    "note": tr("Note"),
    "method": tr("Method"),
    "allocation": tr("Allocation"),
    "areas": tr("Publishable areas expected"),
}


class PlanSurvey(Tool):
    title = tr("Plan the next survey")
    keywords = tr("sample size, allocation, clusters, design effect, precision, budget, power")
    help = tr(
        "Says how many clusters each area needs for its estimate to be publishable, with and without the model.\n\n"
        "It uses this survey's design effects, and the fit's errors and quality rules. Give a total to get the "
        "allocation that makes the most areas publishable. The curve shows what a larger or smaller survey would "
        "give.\n\n"
        "The next survey is assumed to have clusters of the same size, and to use each area as a stratum."
    )
    parameters = (
        fits.FIT_INPUT,
        standard.AREAS.but(help=tr("The areas that the fit was made for.")),
        standard.AREA_ID,
        Number(
            "TOTAL_CLUSTERS",
            tr("Clusters in all"),
            tr("The number to divide among the areas. Leave it empty to give each area what it needs."),
            optional=True,
            **ranges.TOTAL_CLUSTERS,
        ),
        Flag(
            "WITH_MODEL",
            tr("Plan for the model's estimates"),
            tr("Untick it to plan for direct estimates, which need more clusters."),
            default=True,
        ),
        Number(
            "MIN_CLUSTERS",
            tr("Fewest clusters in an area"),
            tr("With fewer than two, an area's own error can't be measured."),
            default=PlanRequest.min_clusters,
            **ranges.MIN_CLUSTERS,
        ),
        Number(
            "MAX_CLUSTERS",
            tr("Most clusters in an area"),
            tr("An area that needs more is marked, and gets the minimum number of clusters."),
            default=PlanRequest.max_clusters,
            advanced=True,
            **ranges.MAX_CLUSTERS,
        ),
        standard.POPULATION.but(help=tr("For the allocation by population. Default: the one saved in the fit.")),
        standard.INDICATOR.but(advanced=True),
        standard.SUBGROUP,
        standard.AT_TIME,
        BREAKS,
        Sink("OUTPUT", tr("Survey plan"), tr("The areas with their clusters and expected errors.")),
        FileOut(
            "PLOT",
            tr("Curve"),
            tr("A picture of the publishable areas against the size of the sample."),
            formats="PNG (*.png);;SVG (*.svg);;PDF (*.pdf)",
            optional=True,
            offered=True,
        ),
        Sink("CURVE", tr("Table of the curve"), tr("A row per total, method and allocation."), optional=True),
    )
    results = (
        Result("PLANNED_CLUSTERS", tr("Clusters in the next survey")),
        Result("PUBLISHABLE", tr("Publishable areas expected")),
    )

    def execute(self, job: Job) -> None:
        request = PlanRequest(**{each.name: job[each.name.upper()] for each in fields(PlanRequest)})
        plan = plan_survey(fits.read_fit(job), job.areas(), request, job.notes, job.progress.part(0, 0.9))
        if job.wants("PLOT"):
            draw_curve(plan, job.file("PLOT"))
        job.write("OUTPUT", plan.areas, like="AREAS", aliases=ALIASES, style=map_of(job, "clusters"))
        job.write("CURVE", plan.curve, aliases=ALIASES)
        job.results |= {"PLANNED_CLUSTERS": plan.total_clusters, "PUBLISHABLE": plan.publishable}
