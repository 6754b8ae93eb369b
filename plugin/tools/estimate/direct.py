from ....algorithms.messages import tr
from ....algorithms.results.sharelimits import Limits
from ....algorithms.survey.coding import Kind
from ....algorithms.survey.direct import DirectEstimator, Repair
from ....algorithms.survey.quantiles import parse_quantiles
from .. import coding, designs, fits, standard
from ..estimating import EstimatorTool
from ..job import Job
from ..parameters import Choice, Flag, Text


class Direct(EstimatorTool):
    title = tr("Direct estimates")
    keywords = tr("survey, weighted, mean, share, prevalence, ratio, total, standard error, design effect, domain")
    help = tr(
        "Estimates each area from its own sample alone, with errors that allow for weights, strata and clusters.\n\n"
        "Where every area has a large sample, these are the figures to publish. "
        "Where samples are small, pass the result to a Fay-Herriot model.\n\n"
        "Give it the whole survey. To estimate for women only, choose a group field rather than filter the rows: "
        "errors depend on all of the design."
    )
    parameters = (
        standard.SURVEY,
        standard.OUTCOME.but(
            label=tr("Outcomes"),
            help=tr("0/1, yes/no, counts or amounts. The first is mapped, and the long table holds them all."),
            multiple=True,
        ),
        coding.YES,
        coding.MISSING,
        standard.TRIALS,
        standard.SURVEY_AREA.but(
            help=tr("Holds the areas' ids. Leave it empty for one national figure."), optional=True
        ),
        *designs.PARAMETERS,
        standard.AREAS.but(help=tr("Gives a map, with a row for unsampled areas too."), optional=True),
        standard.AREA_ID.but(optional=True),
        standard.POPULATION_TO_COUNT,
        standard.GROUP,
        *coding.CATEGORICAL,
        standard.TIME,
        standard.ROUND,
        standard.AT_TIME,
        Flag(
            "FIX_VARIANCE",
            tr("Repair zero variances, for models"),
            tr(
                "An area with one cluster, or a share of 0 or 1, shows no error, and a model would treat it as exact. "
                "This adds the fields fixed_est and fixed_se, in which such areas get an extra, average cluster (a "
                "phantom cluster). It never changes estimate and se."
            ),
            default=True,
        ),
        standard.URBAN.but(
            help=tr(
                "Lets the repair treat urban and rural clusters separately: 1/0, U/R, urban/rural, or 1/2 as in DHS."
            )
        ),
        Flag(
            "FIX_ALL",
            tr("Repair every area"),
            tr("Extends the repair to areas that have a variance of their own."),
            advanced=True,
        ),
        Flag(
            "FIX_FLOOR",
            tr("Minimum for repaired errors"),
            tr(
                "An area that resembles the average cluster still gets a tiny error from the repair. "
                "This raises it to what a sample of that size should give."
            ),
            advanced=True,
        ),
        Choice(
            "KIND",
            tr("Kind of outcome"),
            tr(
                "Sets the scale of the limits, and never changes an estimate or its error. Automatic treats 0/1 "
                "values, or whole events within whole trials, as a share. It treats anything else with trials as a "
                "rate or ratio."
            ),
            options={
                Kind.AUTOMATIC: tr("Automatic"),
                Kind.SHARE: tr("Share (logit limits)"),
                Kind.RATE: tr("Rate or ratio (log limits)"),
                Kind.AMOUNT: tr("Amount (symmetric limits)"),
            },
            advanced=True,
        ),
        standard.LEVEL,
        Flag(
            "T_LIMITS",
            tr("Limits from Student's t"),
            tr(
                "Widens the limits of areas with few clusters. Degrees of freedom are an area's number of clusters "
                "minus its number of strata."
            ),
            advanced=True,
        ),
        Choice(
            "LIMITS",
            tr("Limits of shares"),
            tr("Korn-Graubard and Wilson limits suit rare outcomes, and exist at 0 and 1. Both use Student's t."),
            options={Limits.LOGIT: tr("Logit"), Limits.KORN_GRAUBARD: tr("Korn-Graubard"), Limits.WILSON: tr("Wilson")},
            advanced=True,
        ),
        Text(
            "QUANTILES",
            tr("Quantiles"),
            tr(
                "Such as 0.2;0.5. Each amount also gets indicators such as income_q20 and income_q50, with Woodruff "
                "limits."
            ),
            optional=True,
            advanced=True,
        ),
        Flag(
            "REPLICATE_QUANTILES",
            tr("Calculate quantiles under each replicate weight"),
            tr("Gives their errors in place of Woodruff's method. It does not suit jackknife weights."),
            advanced=True,
        ),
        standard.INDICATOR.but(advanced=True),
        *fits.CV_RULES,
        *fits.CASE_RULES,
        *fits.ESTIMATOR_OUTPUTS,
    )

    def specification(self, job: Job) -> DirectEstimator:
        if (len(job["OUTCOME"]) > 1 or job["GROUP"] or (job["QUANTILES"] and not job["INDICATOR"])) and not job.wants(
            "TABLE"
        ):
            text = tr("The layer holds the first outcome, all groups together. Save the long table for the rest.")
            job.notes.warn(text)
        repair = Repair.EVERYWHERE if job["FIX_ALL"] else Repair.WHERE_NEEDED
        return DirectEstimator(
            outcomes=tuple(job["OUTCOME"]),
            area=job["SURVEY_AREA"],
            design=designs.chosen_design(job),
            trials=job["TRIALS"],
            groups=tuple(job["GROUP"]),
            urban=job["URBAN"],
            repair=repair if job["FIX_VARIANCE"] else Repair.NONE,
            floor_repair=job["FIX_FLOOR"],
            level=job["LEVEL"],
            population=job["POPULATION"],
            student_limits=job["T_LIMITS"],
            limits=job["LIMITS"],
            quantiles=parse_quantiles(job["QUANTILES"]),
            replicate_quantiles=job["REPLICATE_QUANTILES"],
            time=job["TIME"],
            round=job["ROUND"],
            **coding.chosen(job),
        )
