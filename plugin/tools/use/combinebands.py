from ....algorithms.messages import tr
from ....algorithms.results.bands import combine_bands
from .. import fits, standard
from ..base import Tool
from ..job import Job
from ..parameters import Flag, Text


class CombineBands(Tool):
    title = tr("Combine age bands")
    keywords = tr("total fertility rate, TFR, under-five mortality, infant mortality, U5MR")
    help = tr(
        "Turns a fit by age band into a total fertility rate, or a mortality rate.\n\n"
        "Use it after estimating a rate from “DHS indicator” with “band” as a group. Bands in years, such as 15-19, "
        "give births per woman. Bands in months, such as 1-2m, give the share of children who die.\n\n"
        "For larger areas, aggregate the bands first and combine them last."
    )
    parameters = (
        fits.FIT_INPUT,
        standard.AREAS.but(help=tr("The areas that the fit was made for, to get a map."), optional=True),
        standard.AREA_ID.but(optional=True),
        Text("BAND", tr("Group field of the bands"), tr("As it is named in the fit."), default="band", advanced=True),
        standard.INDICATOR.but(
            help=tr("The one to combine, if the fit has several. Default: the first."), advanced=True
        ),
        Flag(
            "POST_NEONATAL",
            tr("Post-neonatal mortality"),
            tr("For the bands of infant mortality: that rate minus the neonatal one, as in DHS reports."),
            advanced=True,
        ),
        standard.SUBGROUP,
        standard.AT_TIME,
        fits.CONFIRMED,
        *fits.MAP_STYLE,
        fits.OUTPUT,
        fits.TABLE,
        fits.OUTPUT_FIT,
    )

    def execute(self, job: Job) -> None:
        areas = job.areas() if job.together("AREAS", "AREA_ID") else None
        fit = combine_bands(fits.read_fit(job), job["BAND"], job["INDICATOR"], job["POST_NEONATAL"])
        job.progress(0.5)
        fits.write_fit(job, fit, areas, shown=fit.indicator().name)
