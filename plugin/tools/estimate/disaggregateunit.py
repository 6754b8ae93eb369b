from ....algorithms.bayes.estimators.unitlevel import DisaggregatingUnitEstimator
from ....algorithms.messages import tr
from .. import bayesian, clustermodels, fits, standard
from ..estimating import EstimatorTool
from ..job import Job


class DisaggregateUnit(EstimatorTool):
    title = tr("Disaggregate a survey")
    keywords = tr("downscale, areal disaggregation, no GPS, cluster-level, beta-binomial, MRP, mixture, bayesian")
    help = tr(
        "Estimates fine areas, such as districts, from clusters of which only the province is known.\n\n"
        "Use it when the survey has no coordinates and no district field. The model describes the fine areas, and "
        "their population-weighted means must match the clusters of each parent.\n\n"
        "The data do not show how the areas of one parent differ. Those differences come from covariates, the urban "
        "share, the mix of groups and smoothing. The log says how much of them the covariates explain. If it says that "
        "they add nothing, do not rank or fund the areas of one parent, whatever their quality flags: a flag rates "
        "only an estimate's own precision."
    )
    parameters = (
        *clustermodels.OUTCOME,
        standard.SURVEY_AREA.but(
            label=tr("Parent of each survey row"), help=tr("Holds the values of the parent field.")
        ),
        *clustermodels.DESIGN,
        *bayesian.FINE_AREAS,
        *clustermodels.URBAN_TERM,
        bayesian.EFFECT,
        *clustermodels.OVER_TIME,
        *clustermodels.ADVANCED,
        *fits.CV_RULES,
        *fits.ESTIMATOR_OUTPUTS,
    )

    def specification(self, job: Job) -> DisaggregatingUnitEstimator:
        return DisaggregatingUnitEstimator(
            clustermodels.read_fields(job, None, job["SURVEY_AREA"]),
            bayesian.read_model(job),
            clustermodels.read_unit_model(job),
            bayesian.read_people(job),
        )
