from functools import partial
from pathlib import Path

import pandas as pd

from ....algorithms.assessment.comparison import compare_fits, widest
from ....algorithms.messages import tr, written
from ....algorithms.results.finishing import finish
from ....algorithms.results.fitfile import load_fit
from ...layers.styles import by_uncertainty
from .. import fits, standard
from ..base import Tool
from ..job import Job
from ..maps import BREAKS
from ..outputs import Sink
from ..parameters import Files

SUMMARY_ALIASES = {
    "fit": tr("Fit"),
    "name": tr("File"),
    "method": tr("Method"),
    "n_areas": tr("Areas with an estimate"),
    "n_publish": tr("Areas precise enough to publish"),
    "mean_est": tr("Mean estimate"),
    "mean_se": tr("Mean standard error"),
    "ic_set": tr("Set within which WAIC, DIC and CPO compare"),
    "waic": tr("WAIC (lower is better)"),
    "dic": tr("DIC (lower is better)"),
    "log_cpo": tr("Log CPO (higher is better)"),
    "score_set": tr("Set within which validation scores compare"),
    "passed": tr("Passed validation"),
    "bias": tr("Bias"),
    "rmse": tr("Typical error (RMSE)"),
    "cover80": tr("Within the 80% range"),
    "cover95": tr("Within the 95% range"),
    "int_score": tr("Interval score (lower is better)"),
    "log_score": tr("Log score (higher is better)"),
}


class Compare(Tool):
    title = tr("Compare fits")
    keywords = tr("model choice, side by side, WAIC, DIC, CPO, sensitivity")
    help = tr(
        "Puts the estimates of several fits side by side, and maps where they disagree.\n\n"
        "Use it to see whether the choice of model matters. The summary has a row per fit, with WAIC, DIC and CPO "
        "where these can be compared, and the scores of fits that were validated.\n\n"
        "A smaller standard error does not make a model better: a wrong model can be very sure of itself. Validate the "
        "fits first, and compare their scores."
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
        standard.INDICATOR.but(advanced=True),
        standard.SUBGROUP,
        standard.AT_TIME,
        fits.CONFIRMED,
        BREAKS,
        Sink("OUTPUT", tr("Fits by area"), tr("Each fit's estimate and error, and the spread between the estimates.")),
        Sink("SUMMARY", tr("Summary of the fits"), tr("A row per fit."), optional=True, offered=True),
    )

    def execute(self, job: Job) -> None:
        loaded = (
            finish(load_fit(path), confirmed=job["CONFIRMED"]) for path in job.progress.part(0, 0.6).over(job["FITS"])
        )
        named = list(zip(_names(job["FITS"]), loaded, strict=True))
        given = job.areas() if job.together("AREAS", "AREA_ID") else None
        chosen = job["INDICATOR"], job["SUBGROUP"], job["AT_TIME"]
        found = compare_fits(named, given or fits.areas_of(widest(named)), job.notes, *chosen)

        aliases = {"spread": tr("Highest minus lowest estimate")}
        for number, (name, _) in enumerate(named, 1):
            aliases[f"est_{number}"] = tr("Estimate {number} ({name})").format(number=number, name=name)
            aliases[f"se_{number}"] = tr("Standard error {number} ({name})").format(number=number, name=name)
        columns = found.by_area if given else fits.keyed(widest(named), found.by_area)
        style = partial(by_uncertainty, field="spread", breaks=job["BREAKS"])
        job.write("OUTPUT", columns, like="AREAS" if given else None, aliases=aliases, style=style)
        job.write("SUMMARY", found.summary, aliases=SUMMARY_ALIASES)
        for record in found.summary.to_dict("records"):
            shown = {key: written(value, ".5g") if isinstance(value, float) else value for key, value in record.items()}
            job.notes.info("; ".join(f"{SUMMARY_ALIASES[key]}: {shown[key]}" for key in shown if pd.notna(record[key])))


def _names(paths: list[Path]) -> list[str]:
    """Namesakes are numbered: every temporary fit is called FIT."""
    stems = [path.stem for path in paths]
    return [f"{stem} {number}" if stems.count(stem) > 1 else stem for number, stem in enumerate(stems, 1)]
