from ....algorithms.messages import tr
from ....algorithms.publication.workbook import write_workbook
from ....algorithms.results.finishing import with_breaks
from ....algorithms.results.sharing import fewest_cases
from ....algorithms.results.view import View
from .. import fits, standard
from ..base import Tool
from ..job import Job
from ..maps import BREAKS
from ..outputs import FileOut
from ..parameters import Flag, Text


class Report(Tool):
    title = tr("Report")
    keywords = tr("publish, html, print, excel, xlsx, methods, diagnostics")
    help = tr(
        "Turns a fit into a report that your methodologists can check, and into Excel tables to publish.\n\n"
        "The report is one web page. It opens with a plain verdict and any warnings, followed by maps, plots, "
        "the table with its flags, and a paragraph on the method with its sources and exact settings."
    )
    parameters = (
        fits.FIT_INPUT,
        standard.AREAS.but(help=tr("The areas that the fit was made for. Polygons give maps."), optional=True),
        standard.AREA_ID.but(optional=True),
        standard.AREA_NAME.but(help=tr("Shown beside the id. Default: the first field that looks like names.")),
        Text("TITLE", tr("Title"), tr("Default: the indicator's name."), optional=True),
        standard.INDICATOR.but(help=tr("The one to report, if the fit has several. Default: the first.")),
        standard.SUBGROUP,
        standard.AT_TIME,
        Flag(
            "WITHHOLD",
            tr("Leave unreliable estimates out of the Excel tables"),
            tr(
                "Their rows stay, with the flag and the sample size. Figures from fewer than three respondents are "
                "left out too, also from the web page."
            ),
        ),
        fits.MIN_CASES,
        fits.CONFIRMED,
        BREAKS,
        fits.REPORT.but(optional=False),
        FileOut(
            "XLSX",
            tr("Excel tables"),
            tr("The estimates, all indicators and groups, and the method, on a sheet each."),
            formats=tr("Excel workbooks") + " (*.xlsx)",
            optional=True,
        ),
    )

    def execute(self, job: Job) -> None:
        fit = fits.read_fit(job)
        areas = job.areas() if job.together("AREAS", "AREA_ID") else fits.areas_of(fit)
        fit = fits.finished(job, fit, areas=areas, min_cases=fewest_cases(job["MIN_CASES"], job["WITHHOLD"]))
        fit = with_breaks(fit, job["BREAKS"], job.notes, job["INDICATOR"])
        view = View.of(fit, areas, job["INDICATOR"], job["SUBGROUP"], job.notes, job["TITLE"], job["AT_TIME"])
        if job.wants("XLSX"):
            write_workbook(fit, view, job.file("XLSX"), withhold=job["WITHHOLD"], progress=job.progress.part(0.1, 0.6))
        fits.write_report(job, fit, view)
