from ....algorithms.bayes.estimators.fayherriot import DisaggregatingFayHerriotEstimator
from ....algorithms.messages import tr
from .. import bayesian, fits, overtime, published, standard
from ..estimating import EstimatorTool
from ..job import Job


class DisaggregateFayHerriot(EstimatorTool):
    title = tr("Disaggregate published estimates")
    keywords = tr("downscale, areal disaggregation, province to district, Fay-Herriot, area-level, bayesian")
    help = tr(
        "Estimates fine areas, such as districts, from the estimates and errors of their provinces.\n\n"
        "Use it when only figures for larger areas are published. The model describes the fine areas, and their "
        "population-weighted means must match each parent's figure within its error.\n\n"
        "The data do not show how the areas of one parent differ. Those differences come from covariates, the mix of "
        "groups and smoothing. The log says how much of them the covariates explain. If it says that they add nothing, "
        "do not rank or fund the areas of one parent, whatever their quality flags: a flag rates only an estimate's "
        "own precision."
    )
    parameters = (
        published.DIRECT,
        published.DIRECT_AREA.but(
            label=tr("Parent of each direct estimate"), help=tr("Holds the values of the parent field.")
        ),
        published.INDICATOR,
        *published.ESTIMATE_FIELDS,
        *bayesian.FINE_AREAS,
        bayesian.LINK,
        bayesian.EFFECT,
        published.TIME,
        published.ROUND,
        *overtime.MODEL,
        *overtime.COVARIATE_TABLE,
        standard.AT_TIME,
        published.EFFECTIVE_N,
        published.AS_COUNTS,
        published.GROUP,
        *bayesian.ADVANCED,
        *fits.CV_RULES,
        *fits.ESTIMATOR_OUTPUTS,
    )

    def specification(self, job: Job) -> DisaggregatingFayHerriotEstimator:
        direct, model, people = published.read_fields(job), bayesian.read_model(job), bayesian.read_people(job)
        return DisaggregatingFayHerriotEstimator(direct, model, job["LINK"], people, parent=job["PARENT"])
