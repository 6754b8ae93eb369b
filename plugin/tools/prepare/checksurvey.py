from qgis.core import QgsProcessingOutputString

from ....algorithms.assessment.samplecheck import NO_SAMPLE, NO_VARIANCE, check_survey
from ....algorithms.messages import tr
from ....algorithms.results.labels import field_aliases
from ....algorithms.results.sharing import checked_rows
from ...layers.assessment_styles import by_sample
from .. import fits, samples, standard
from ..base import Tool
from ..inputs import read_inputs
from ..job import Job
from ..outputs import Result, Sink

ALIASES = {"n_outliers": tr("Rows with an outlying weight"), "sample": tr("State of the sample")}


class CheckSurvey(Tool):
    title = tr("Check the survey")
    keywords = tr("sample size, clusters per area, sparse, weights, outliers, urban, over-sampling, which model")
    help = tr(
        "Shows how large the sample is in each area, and says which models suit it.\n\n"
        "Use it before you estimate, or to decide how small your areas can be. It counts clusters and cases, finds "
        "the areas without a usable variance, and looks for outlying weights and over-sampled towns."
    )
    parameters = (
        *samples.SURVEY,
        standard.AREAS.but(help=tr("Gives a map, with a row for unsampled areas too."), optional=True),
        standard.AREA_ID.but(optional=True),
        *samples.URBAN_TERM,
        fits.MIN_CASES,
        fits.CONFIRMED,
        Sink("OUTPUT", tr("Sample by area"), tr("Each area's clusters and cases, and the state of its sample.")),
    )
    results = (
        Result("N_UNSAMPLED", tr("Areas without a sample")),
        Result("N_NO_VARIANCE", tr("Sampled areas without a usable variance")),
        Result("N_OUTLIERS", tr("Rows with an outlying weight")),
        Result("URBAN_SAMPLED", tr("Urban share of the sample")),
        Result("URBAN_WEIGHTED", tr("Urban share of the weighted sample")),
        Result("MODELS", tr("Tools that suit the sample, the best first"), QgsProcessingOutputString),
    )

    def execute(self, job: Job) -> None:
        data = read_inputs(job)
        areas = data.areas
        check = check_survey(
            data,
            samples.read_direct(job, (job["OUTCOME"],), job["SURVEY_AREA"]),
            job["URBAN_SHARE"],
            job["MAX_DISTANCE"],
            job.progress,
        )
        rows = checked_rows(check.rows, check.direct, job["MIN_CASES"], job["CONFIRMED"], job.notes)
        columns = rows if areas else fits.keyed(check.direct, rows)
        aliases = {**field_aliases(check.direct), **ALIASES}
        job.write("OUTPUT", columns, like="AREAS" if areas else None, aliases=aliases, style=by_sample)
        job.results.update(
            N_UNSAMPLED=check.count(NO_SAMPLE),
            N_NO_VARIANCE=check.count(NO_VARIANCE),
            N_OUTLIERS=check.outlying_weights,
            URBAN_SAMPLED=check.towns and check.towns.sampled,
            URBAN_WEIGHTED=check.towns and check.towns.weighted,
            MODELS=",".join(check.usable_methods),
        )
