from ....algorithms.geography.polygons import dissolve
from ....algorithms.messages import tr
from ....algorithms.results.aggregation import aggregate, parents_or_whole, require_a_mean
from .. import fits, standard
from ..base import Tool
from ..job import Job


class Aggregate(Tool):
    title = tr("Aggregate to larger areas")
    keywords = tr("province, region, national, total, dissolve, population-weighted")
    help = tr(
        "Turns the estimates of a fit into estimates for larger areas, or for the whole country.\n\n"
        "Each draw of the fit is averaged by population, so the errors allow for the correlation between areas. "
        "Averaging the estimates in a spreadsheet can't do that. The polygons of each parent are dissolved."
    )
    parameters = (
        fits.FIT_INPUT,
        standard.AREAS.but(help=tr("The areas that the fit was made for.")),
        standard.AREA_ID,
        standard.PARENT.but(
            help=tr("The larger area that contains each area. Leave it empty for one national figure.")
        ),
        standard.POPULATION,
        standard.INDICATOR.but(advanced=True),
        standard.SUBGROUP,
        standard.AT_TIME,
        fits.CONFIRMED,
        *fits.MAP_STYLE,
        fits.OUTPUT,
        fits.TABLE,
        fits.OUTPUT_FIT,
    )

    def execute(self, job: Job) -> None:
        areas, fit = job.areas(), fits.read_fit(job)
        if job["INDICATOR"]:
            require_a_mean([fit.indicator(job["INDICATOR"])])
        fit = aggregate(fit, areas, job["PARENT"], job["POPULATION"])
        job.progress(0.3)
        shapes = None
        if job.source("AREAS").has_polygons:
            parents, parent_of_area = parents_or_whole(areas, job["PARENT"])
            shapes = dissolve(job.shapes("AREAS"), parent_of_area, len(parents))
        fits.write_fit(job, fit, shapes=shapes)
