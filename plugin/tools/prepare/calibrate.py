from ....algorithms import ranges
from ....algorithms.messages import tr
from ....algorithms.publication.weightplot import require_picture_format, save_weight_plot
from ....algorithms.survey.calibration import CalibrationMethod, FactorFunction
from ....algorithms.survey.coding import Coding
from ....algorithms.survey.reweighting import CALIBRATED, TRIMMED, Reweighting, reweight
from ....algorithms.survey.weightsummary import summarise_weights
from .. import coding, designs, standard
from ..base import Tool
from ..inputs import read_inputs
from ..job import Job
from ..outputs import FileOut, Result, Sink
from ..parameters import Choice, Layer, Number

ALIASES = {CALIBRATED: tr("New weight"), TRIMMED: tr("Trimmed weight")}
TABLE_ALIASES = {"before": tr("Before"), "after": tr("After"), "target": tr("Known total")}
_BOUND_HELP = tr(
    "For the logit and truncated methods: a bound on the new weight divided by the old one, such as 0.5 and 2."
)
_TRIM_HELP = tr("In the weight's own unit. Trimming comes before calibration, and keeps the sum of the weights.")


class Calibrate(Tool):
    title = tr("Calibrate weights")
    keywords = tr("raking, post-stratification, GREG, trimming, margins, population totals, benchmark weights")
    help = tr(
        "Adjusts a survey's weights so that they add up to known totals, such as the people of each sex and region. It "
        "can also trim extreme weights.\n\n"
        "The survey gets the field weight_cal. Replicate weights are calibrated too, as weight_cal1, weight_cal2 and "
        "so on. The log says what to choose in an estimator, so that its errors allow for the calibration."
    )
    parameters = (
        standard.SURVEY.but(help=tr("A row per household or person.")),
        standard.WEIGHT,
        Layer(
            "MARGINS",
            tr("Known totals (margins)"),
            tr(
                "A table with the fields variable, category and total. The variable is a field of the survey. For the "
                "sum of an amount, leave the category empty. One variable alone gives post-stratification."
            ),
            optional=True,
        ),
        Choice(
            "METHOD",
            tr("Method"),
            tr("Raking keeps weights positive. Linear calibration may not. The other two keep factors within bounds."),
            options={
                CalibrationMethod.RAKING: tr("Raking"),
                CalibrationMethod.LINEAR: tr("Linear"),
                CalibrationMethod.LOGIT: tr("Logit, with bounds"),
                CalibrationMethod.TRUNCATED: tr("Truncated linear, with bounds"),
            },
        ),
        Number("LOWER_BOUND", tr("Smallest factor"), _BOUND_HELP, optional=True, **ranges.WEIGHT),
        Number("UPPER_BOUND", tr("Largest factor"), _BOUND_HELP, optional=True, **ranges.WEIGHT),
        designs.HOUSEHOLD,
        Number("TRIM_LOWER", tr("Trim weights below"), _TRIM_HELP, optional=True, **ranges.WEIGHT),
        Number("TRIM_UPPER", tr("Trim weights above"), _TRIM_HELP, optional=True, **ranges.WEIGHT),
        standard.OUTCOME.but(
            label=tr("Outcomes to compare"),
            help=tr("Each is estimated before and after, with its standard error under the design."),
            multiple=True,
            optional=True,
        ),
        *(each.but(advanced=True) for each in (*coding.PARAMETERS, *designs.STAGES[1:])),
        *designs.REPLICATES,
        Sink("OUTPUT", tr("Survey with new weights"), tr("Every row of the survey, with weight_cal.")),
        Sink(
            "TABLE",
            tr("Before and after"),
            tr("The range of the weights, their design effect, each margin and each outcome."),
            optional=True,
            offered=True,
        ),
        FileOut(
            "PLOT",
            tr("Plot of the weights"),
            tr("The weights before and after, and the factors between them."),
            formats="PNG (*.png);;SVG (*.svg);;PDF (*.pdf)",
            optional=True,
            offered=True,
        ),
    )
    results = (Result("MIN_FACTOR", tr("Smallest factor")), Result("MAX_FACTOR", tr("Largest factor")))

    def execute(self, job: Job) -> None:
        request = Reweighting(
            designs.chosen_design(job),
            FactorFunction(job["METHOD"], job["LOWER_BOUND"], job["UPPER_BOUND"]),
            job["HOUSEHOLD"],
            job["TRIM_LOWER"],
            job["TRIM_UPPER"],
            tuple(job["OUTCOME"]),
            Coding(job["YES"], job["MISSING"]),
            job["KIND"],
        )
        if job.wants("PLOT"):
            require_picture_format(job["PLOT"])
        margins = job.table("MARGINS") if job.given("MARGINS") else None
        found = reweight(request, read_inputs(job), margins, job.progress.part(0, 0.6))
        job.write("TABLE", summarise_weights(found, request, job.notes), aliases=TABLE_ALIASES)
        if job.wants("PLOT"):
            save_weight_plot(found, job.file("PLOT"))
        job.write("OUTPUT", found.columns(), like="SURVEY", aliases=ALIASES)
        job.results.update(MIN_FACTOR=float(found.factors.min()), MAX_FACTOR=float(found.factors.max()))
