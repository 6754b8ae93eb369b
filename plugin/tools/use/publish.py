from dataclasses import fields

from ....algorithms.geography.polygons import repair_polygons
from ....algorithms.languages import LANGUAGES, speaking
from ....algorithms.messages import InputError, tr
from ....algorithms.production.publishing import sources_in, write_page_and_workbook
from ....algorithms.publication.edition import Edition
from ....algorithms.publication.edition_making import DEFAULT_MIN_CASES, Editing, make_edition
from ....algorithms.publication.edition_sources import FitSource
from ...layouts.atlas import check_printable, write_atlas
from .. import fits, standard
from ..base import Tool
from ..job import Job
from ..outputs import FileOut
from ..parameters import Choice, File, Files, Flag, Folder, Text

OUTPUTS = (
    FileOut(
        "PDF",
        tr("PDF atlas"),
        tr("For print: key findings, a map per indicator, a profile per area, tables and the method."),
        formats=tr("PDF files") + " (*.pdf)",
    ),
    FileOut(
        "HTML",
        tr("Web atlas"),
        tr("One page that works offline, also on a phone."),
        formats=tr("Web pages") + " (*.html)",
    ),
    FileOut(
        "XLSX",
        tr("Excel tables"),
        tr("Every published figure, with its limits, flag and note."),
        formats=tr("Excel workbooks") + " (*.xlsx)",
    ),
    FileOut(
        "PROJECT",
        tr("QGIS project"),
        tr("The layers and layouts of the PDF atlas, in one file that opens without this plugin."),
        formats=tr("QGIS projects") + " (*.qgz)",
    ),
)


class Publish(Tool):
    title = tr("Publish an atlas")
    keywords = tr("atlas, pdf, print, layout, web, html, excel, xlsx, profiles, release, project")
    help = tr(
        "Turns fits into a publication: a PDF atlas, a web atlas, Excel tables and a QGIS project.\n\n"
        "All four show the same figures, for the areas, their parents and the nation. Unreliable estimates, and "
        "figures from very few respondents, are in none of them. Without polygons there are profiles and tables, "
        "but no maps."
    )
    parameters = (
        Folder(
            "FOLDER",
            tr("Folder of fits"),
            tr("All the fits in it are published. Choose this, or single fits, or both."),
            optional=True,
        ),
        Files("FITS", tr("Fits"), tr("The .saefit files, in the order in which to publish them."), optional=True),
        standard.AREAS.but(help=tr("The areas that the fits were made for. Polygons give maps."), optional=True),
        standard.AREA_ID.but(optional=True),
        standard.AREA_NAME.but(help=tr("What readers call each area. Default: the names in the fits.")),
        standard.PARENT.but(help=tr("The name of the larger area that contains each area.")),
        standard.POPULATION.but(
            help=tr("Used to average the areas into larger ones, for fits that hold no population.")
        ),
        Text("TITLE", tr("Title"), tr("The title of the publication, for its cover and every page."), optional=True),
        Text("SOURCE", tr("Source"), tr("The office and the survey. It is printed under every map."), optional=True),
        File(
            "LOGO",
            tr("Logo"),
            tr("A picture for the cover and the web atlas."),
            formats=tr("Pictures") + " (*.png *.jpg *.jpeg *.svg)",
            optional=True,
        ),
        Choice(
            "LANGUAGE",
            tr("Language"),
            tr("The language of the publication. Your own titles, labels and names are not translated."),
            options={None: tr("Same as QGIS"), **LANGUAGES},
        ),
        Flag(
            "WITHHOLD",
            tr("Withhold unreliable estimates"),
            tr("If this is unticked they are shown, and marked as unreliable."),
            default=True,
        ),
        fits.MIN_CASES.but(default=DEFAULT_MIN_CASES),
        Text(
            "NATION",
            tr("Name of all the areas together"),
            tr("Such as the country's name. Default: “All areas”."),
            optional=True,
            advanced=True,
        ),
        Flag(
            "COUNTS",
            tr("Publish counts"),
            tr("A count is a share times the fit's population, which must be the people whom the indicator is about."),
            default=True,
            advanced=True,
        ),
        Flag(
            "ALL_COUNTS",
            tr("Publish counts also where indicators share a population"),
            tr("A count is a share times the fit's population, which must be the people whom the indicator is about."),
            advanced=True,
        ),
        Flag(
            "PROFILES",
            tr("Print a profile of each area"),
            tr("A page for each area, in the PDF atlas and the QGIS project."),
            default=True,
            advanced=True,
        ),
        *(output.but(optional=True, offered=True) for output in OUTPUTS),
    )

    def execute(self, job: Job) -> None:
        if not any(job.wants(output.name) for output in OUTPUTS):
            raise InputError(tr("There is nothing to make. Choose a file for at least one of the outputs."))
        if job.wants("PROJECT") and job["PROJECT"].suffix.lower() != ".qgz":
            raise InputError(tr("The project's name must end in .qgz, since only such a file can hold its data."))
        edition = _edition(job)
        job.log()
        html, xlsx, pdf, project = (
            job.file(name) if job.wants(name) else None for name in ("HTML", "XLSX", "PDF", "PROJECT")
        )
        share = 0.1 if pdf or project else 1
        write_page_and_workbook(edition, html, xlsx, job.progress.part(0.05, share))
        if pdf or project:
            check_printable(edition, job.notes)
            scratch = job.staging.scratch_for(job["PDF" if pdf else "PROJECT"].with_suffix(".gpkg"), "atlas")
            with speaking(edition.language):
                write_atlas(edition, pdf, project, scratch, job.progress.part(share, 1), profiles=job["PROFILES"])


def _edition(job: Job) -> Edition:
    sources = sources_in(job["FOLDER"], [FitSource(path.stem, path) for path in job["FITS"]], job.notes)
    areas = job.areas() if job.together("AREAS", "AREA_ID") else None
    shapes = None
    if areas is not None and job.source("AREAS").has_polygons:
        shapes = repair_polygons(job.shapes("AREAS"), areas, job.notes, job.progress.part(0, 0.01))
    choices = {each.name: job[each.name.upper()] for each in fields(Editing)}
    return make_edition(sources, areas, shapes, Editing(**choices), job.notes, job.progress.part(0.01, 0.05))
