from functools import partial
from pathlib import Path

import pandas as pd

from ....algorithms.assessment.comparison import compare_fits, summary_labels, widest
from ....algorithms.messages import tr, written
from ....algorithms.naming import needs
from ....algorithms.publication.comparisonpage import render_comparison
from ....algorithms.results.finishing import finish
from ....algorithms.results.fitfile import load_fit
from ...language import qgis_language
from ...layers.styles import by_uncertainty
from .. import fits, standard
from ..base import Tool
from ..job import Job
from ..maps import BREAKS
from ..outputs import Sink
from ..parameters import Files


class Compare(Tool):
    title = tr("Compare fits")
    keywords = tr("model choice, side by side, WAIC, DIC, CPO, sensitivity")
    help = tr(
        "Puts the estimates of several fits side by side, and maps where they disagree.\n\n"
        "Use it to see whether the choice of model matters. The summary has a row per fit, with WAIC, DIC and CPO "
        "where these can be compared, and the scores of fits that were validated. The report shows it all in maps "
        "and plots. Add a fit of the direct estimates to see what each model gains.\n\n"
        "A smaller standard error does not make a model better: a wrong model can be very sure of itself. "
        "Validate the fits first, and compare their scores."
    )
    parameters = (
        Files(
            "FITS",
            tr("Fits"),
            tr(
                "Two or more .saefit files, for the same areas. "
                "Select their layers before opening the tool, and they are filled in."
            ),
        ),
        standard.AREAS.but(help=tr("The areas that the fits were made for. Polygons give a map."), optional=True),
        standard.AREA_ID.but(optional=True),
        standard.PARENT.but(help=tr("The larger area that contains each area. The report groups the intervals by it.")),
        standard.INDICATOR.but(advanced=True),
        standard.SUBGROUP,
        standard.AT_TIME,
        fits.CONFIRMED,
        BREAKS,
        Sink("OUTPUT", tr("Fits by area"), tr("Each fit's estimate and error, and the spread between the estimates.")),
        Sink("SUMMARY", tr("Summary of the fits"), tr("A row per fit."), optional=True, offered=True),
        fits.REPORT.but(
            help=tr("One web page with the fits' maps on one scale, their intervals, scatter plots and CVs.")
        ),
    )

    def execute(self, job: Job) -> None:
        loaded = (
            finish(load_fit(path), confirmed=job["CONFIRMED"]) for path in job.progress.part(0, 0.3).over(job["FITS"])
        )
        named = list(zip(_names(job["FITS"]), loaded, strict=True))
        given = job.areas() if job.together("AREAS", "AREA_ID") else None
        if job.given("PARENT") and not given:
            raise needs("PARENT", "AREAS")
        chosen = job["INDICATOR"], job["SUBGROUP"], job["AT_TIME"]
        found = compare_fits(named, given or fits.areas_of(widest(named)), job.notes, *chosen)

        if job.wants("REPORT"):
            shapes, language = fits.shapes_to_map(job), qgis_language()[:2]
            page = render_comparison(found, job.notes, shapes, job["PARENT"], language, job.progress.part(0.3, 0.9))
            job.file("REPORT").write_text(page, encoding="utf-8")

        aliases = {"spread": tr("Highest minus lowest estimate")}
        for number, (name, _) in enumerate(named, 1):
            aliases[f"est_{number}"] = tr("Estimate {number} ({name})").format(number=number, name=name)
            aliases[f"se_{number}"] = tr("Standard error {number} ({name})").format(number=number, name=name)
        columns = found.by_area if given else fits.keyed(widest(named), found.by_area)
        style = partial(by_uncertainty, field="spread", breaks=job["BREAKS"])
        job.write("OUTPUT", columns, like="AREAS" if given else None, aliases=aliases, style=style)
        labels = summary_labels()
        job.write("SUMMARY", found.summary, aliases=labels)
        for record in found.summary.to_dict("records"):
            shown = {key: written(value, ".5g") if isinstance(value, float) else value for key, value in record.items()}
            job.notes.info("; ".join(f"{labels[key]}: {shown[key]}" for key in shown if pd.notna(record[key])))


def _names(paths: list[Path]) -> list[str]:
    """Namesakes are numbered: every temporary fit is called FIT."""
    stems = [path.stem for path in paths]
    return [f"{stem} {number}" if stems.count(stem) > 1 else stem for number, stem in enumerate(stems, 1)]
