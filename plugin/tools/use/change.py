from ....algorithms.messages import tr
from ....algorithms.results.change import ChangeRequest, change
from ....algorithms.results.fit import Better
from .. import fits, standard
from ..base import Tool
from ..job import Job
from ..maps import BREAKS
from ..parameters import Choice, Number, Text


class Change(Tool):
    title = tr("Change over time")
    keywords = tr("trend, progress, improvement, decline, annual rate, target, goal, SDG, rounds, years")
    help = tr(
        "Shows where an indicator fell or rose between two times, and each area's chance of meeting a target.\n\n"
        "It needs one fit of all rounds, made with a time field. The result is the later estimate minus the earlier "
        "one, with its own limits, the change per year and the chance of a fall.\n\n"
        "For a target in the future, let the model predict that year. For larger areas, aggregate the fit first."
    )
    parameters = (
        fits.FIT_INPUT,
        standard.AREAS.but(help=tr("The areas that the fit was made for, to get a map."), optional=True),
        standard.AREA_ID.but(optional=True),
        Text("FROM_TIME", tr("Earlier time"), tr("Such as 2014. Default: the first with data."), optional=True),
        Text("TO_TIME", tr("Later time"), tr("Such as 2022. Default: the last with data."), optional=True),
        Number(
            "TARGET",
            tr("Target"),
            tr("A level to reach, in the indicator's unit: 20% is 0.2. “p_target” is the chance of meeting it."),
            optional=True,
        ),
        Text(
            "TARGET_TIME",
            tr("Year of the target"),
            tr("One of the fit's times, which may be projected. Default: the later time."),
            optional=True,
        ),
        Choice(
            "BETTER",
            tr("The target is met by values"),
            tr("Automatic takes the indicator's own direction, or else the one from the earlier level to the target."),
            options={None: tr("Automatic"), Better.LOWER: tr("At or below it"), Better.HIGHER: tr("At or above it")},
        ),
        standard.INDICATOR.but(advanced=True),
        standard.SUBGROUP,
        fits.CONFIRMED,
        BREAKS,
        fits.OUTPUT.but(label=tr("Change"), help=tr("The areas with the change, its limits and its chances.")),
        fits.TABLE,
        fits.OUTPUT_FIT,
    )

    def execute(self, job: Job) -> None:
        areas = job.areas() if job.together("AREAS", "AREA_ID") else None
        names = ("FROM_TIME", "TO_TIME", "TARGET", "TARGET_TIME", "BETTER", "INDICATOR")
        fit = change(fits.read_fit(job), ChangeRequest(*(job[name] for name in names)))
        job.progress(0.5)
        fits.write_fit(job, fit, areas, shown=fit.indicator().name)
