from ....algorithms.messages import tr
from ....algorithms.survey.directpoverty import DirectPovertyEstimator
from .. import coding, designs, fits, poverty, standard
from ..estimating import EstimatorTool
from ..job import Job


class DirectPoverty(EstimatorTool):
    title = tr("Direct poverty indicators")
    keywords = tr("income, consumption, headcount, gap, severity, fgt, gini, quintile, quantile, median, inequality")
    help = tr(
        "Measures poverty and inequality in each area from its own sample alone: the headcount, mean, gap, severity, "
        "Gini, quintile share ratio and five quantiles.\n\n"
        "Use it for areas with a large sample, as the input of a Fay-Herriot model, or to check a poverty map. "
        "The errors allow for weights, strata and clusters. The layer holds one indicator, and the long table all.\n\n"
        "If rows are households and you want to count people, multiply the weight by the household's size first."
    )
    parameters = (
        standard.SURVEY.but(help=tr("A row per person or household.")),
        standard.OUTCOME.but(label=tr("Income or consumption"), help=tr("Per person, or per adult equivalent.")),
        coding.YES.but(advanced=True),
        coding.MISSING,
        coding.KIND,
        standard.SURVEY_AREA.but(
            help=tr("Holds the areas' ids. Leave it empty for one national figure."), optional=True
        ),
        *poverty.LINE_PARAMETERS,
        *designs.PARAMETERS,
        standard.AREAS.but(help=tr("Gives a map, with a row for unsampled areas too."), optional=True),
        standard.AREA_ID.but(optional=True),
        standard.POPULATION_TO_COUNT,
        poverty.INDICATOR,
        standard.REPLICATES.but(
            help=tr(
                "For the errors of the Gini, the quintile share ratio, quantiles and a relative line. 0 skips them."
            ),
            default=DirectPovertyEstimator.replicates,
        ),
        standard.LEVEL,
        standard.SEED,
        standard.SCHEDULER,
        *fits.CV_RULES,
        *fits.CASE_RULES,
        *fits.ESTIMATOR_OUTPUTS,
    )

    def specification(self, job: Job) -> DirectPovertyEstimator:
        poverty.check_indicator(job)
        return DirectPovertyEstimator(
            outcome=job["OUTCOME"],
            area=job["SURVEY_AREA"],
            design=designs.chosen_design(job),
            line=poverty.read_line(job),
            replicates=job["REPLICATES"],
            level=job["LEVEL"],
            population=job["POPULATION"],
            seed=job["SEED"],
            **coding.chosen(job),
        )
