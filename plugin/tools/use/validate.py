from dataclasses import replace

from qgis.core import QgsProcessingOutputBoolean

from ....algorithms.assessment.validation import DEFAULT_FOLDS, LeaveOut, validate_by_area
from ....algorithms.messages import tr
from ....algorithms.results.fitfile import save_fit
from ....algorithms.results.labels import field_aliases
from ....algorithms.results.view import View
from ...layers.assessment_styles import by_surprise
from .. import bayesian, census, clustermodels, fits, points, published, rasters, standard
from ..base import Tool
from ..inputs import read_inputs
from ..job import Job
from ..outputs import Result, Sink
from ..parameters import Choice

ALIASES = {
    "predicted": tr("Prediction"),
    "pred_se": tr("Standard error of the prediction"),
    "error": tr("Prediction minus direct estimate"),
    "pred_low": tr("Lower end of the 95% range"),
    "pred_high": tr("Upper end of the 95% range"),
    "z": tr("Standard errors by which the survey is above the model"),
    "log_score": tr("Log score"),
    "int_score": tr("Interval score"),
    "fold": tr("Fold"),
}


class Validate(Tool):
    title = tr("Validate a fit")
    keywords = tr("cross-validation, leave one out, check, coverage, bias, log score, diagnostics")
    help = tr(
        "Tests a model: leaves areas out, fits it again, and compares its predictions with their direct estimates.\n\n"
        "Use it before you publish. The map shows where the model misses, and the new fit carries the verdict to the "
        "report. A fit holds no survey rows, so give the survey or the direct estimates again, and the areas with "
        "their covariates.\n\n"
        "It can find bias or a wrong model. It can't show that the limits are wide enough.\n\n"
        "For a fit made with a census, give the census too. Without it, the estimates are compared with the direct "
        "ones without leaving any area out, which is a weaker test."
    )
    parameters = (
        fits.FIT_INPUT,
        standard.SURVEY.but(help=tr("For a fit that was made from a survey: the same survey."), optional=True),
        published.DIRECT.but(help=tr("For an area-level fit: the table that it was made from."), optional=True),
        census.CENSUS.but(help=tr("If the fit was made with a census: the same census.")),
        census.CENSUS_FILE,
        bayesian.CELLS.but(help=tr("For indirect estimates by groups: the table that they were made with.")),
        standard.CLUSTERS.but(help=tr("If the fit was made with cluster points: the same points."), optional=True),
        standard.CLUSTER_ID.but(optional=True),
        standard.AREAS.but(help=tr("The areas that the fit was made for, with its covariates."), optional=True),
        standard.AREA_ID.but(optional=True),
        standard.FOLDS.but(default=DEFAULT_FOLDS),
        Choice(
            "LEAVE_OUT",
            tr("What to leave out"),
            tr(
                "Leaving out areas tests the map. Leaving out the last round tests a prediction of later times, and "
                "needs three rounds."
            ),
            options={LeaveOut.AREAS: tr("Areas, with all their rounds"), LeaveOut.LAST_ROUND: tr("The last round")},
        ),
        standard.INDICATOR.but(advanced=True),
        standard.SUBGROUP,
        standard.MAX_DISTANCE.but(
            help=tr("Only for a guided fit of the first release: the distance that it was made with."), advanced=True
        ),
        *(each for each in clustermodels.GRID if each.name not in ("CLUSTERS", "CLUSTER_ID", "DISPLACED")),
        rasters.DISPLACED.but(help=tr("It has no effect here: the fit records this choice."), advanced=True),
        points.URBAN_RASTER.but(advanced=True),
        fits.CONFIRMED,
        Sink("OUTPUT", tr("Validation by area"), tr("Each area's prediction beside its direct estimate.")),
        fits.OUTPUT_FIT.but(
            help=tr("The same fit with its validation, for the report and for comparisons."), offered=True
        ),
        fits.REPORT,
        fits.TABLE.but(help=tr("A row for each area and time that was scored."), advanced=True),
    )
    results = (
        Result("PASSED", tr("Whether the model passed"), QgsProcessingOutputBoolean),
        Result("N_SCORED", tr("Areas scored")),
        Result("BIAS", tr("Bias")),
        Result("RMSE", tr("Typical error (RMSE)")),
        Result("COVERAGE_80", tr("Within the 80% range")),
        Result("COVERAGE_95", tr("Within the 95% range")),
        Result("INTERVAL_SCORE", tr("Interval score")),
        Result("LOG_SCORE", tr("Log score")),
    )

    def execute(self, job: Job) -> None:
        fit = fits.finished(job, fits.read_fit(job))
        data = read_inputs(job)
        given, areas = data.areas, data.areas or fits.areas_of(fit)
        chosen, progress = (job["INDICATOR"], job["SUBGROUP"]), job.progress.part(0.02, 0.95)
        data = replace(data, areas=areas)
        found, columns = validate_by_area(
            fit, data, job["FOLDS"], *chosen, job["MAX_DISTANCE"], progress, job["LEAVE_OUT"]
        )
        scores = found.scores
        columns = columns if given else fits.keyed(fit, columns)
        aliases = {**field_aliases(fit), **ALIASES}
        job.write("OUTPUT", columns, like="AREAS" if given else None, aliases=aliases, style=by_surprise)
        job.write("TABLE", found.table, aliases=aliases)
        if job.wants("OUTPUT_FIT"):
            save_fit(found.fit, job.file("OUTPUT_FIT"))
        if job.wants("REPORT"):
            fits.write_report(job, found.fit, View.of(found.fit, areas, *chosen, job.notes))
        numbers = ("bias", "rmse", "coverage_80", "coverage_95", "interval_score", "log_score")
        job.results.update({name.upper(): getattr(scores, name) for name in numbers})
        job.results.update(PASSED=scores.passed, N_SCORED=scores.areas)
