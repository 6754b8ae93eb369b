from ....algorithms.bayes.estimators.fayherriot import FayHerriotEstimator
from ....algorithms.messages import tr
from .. import bayesian, coding, fits, overtime, published, standard
from ..estimating import EstimatorTool
from ..job import Job
from ..parameters import Field


class FayHerriot(EstimatorTool):
    title = tr("Fay-Herriot model")
    keywords = tr("area-level, smooth, bayesian, bym2, spatial, prevalence, shrinkage")
    help = tr(
        "Improves imprecise direct estimates, and predicts the areas that have none.\n\n"
        "Use it when you have an estimate and a standard error for most areas. Each area's estimate also uses "
        "covariates, its neighbours and the overall level. The less precise its direct estimate is, the more these "
        "count. The survey's design is taken into account through the direct estimates.\n\n"
        "The model is Bayesian (Fay and Herriot 1979; Riebler et al. 2016). It checks its own convergence, and warns "
        "if it has not converged."
    )
    parameters = (
        published.DIRECT,
        published.DIRECT_AREA,
        published.INDICATOR,
        *published.ESTIMATE_FIELDS,
        standard.AREAS.but(
            optional=True, help=tr("The areas to estimate, sampled or not. Default: those of the table.")
        ),
        standard.AREA_ID.but(optional=True),
        standard.COVARIATES,
        bayesian.LINK,
        bayesian.EFFECT,
        published.TIME,
        published.ROUND,
        *overtime.MODEL,
        overtime.TIME_COVARIATES,
        Field(
            "FORMER_AREAS",
            tr("Former or larger areas"),
            tr(
                "For old rounds that name provinces, or districts that were later split: the fields that say which "
                "former area contained each current area. Needs the population."
            ),
            of="AREAS",
            multiple=True,
            optional=True,
            advanced=True,
        ),
        standard.AT_TIME,
        published.POOL_VARIANCES,
        published.EFFECTIVE_N,
        published.AS_COUNTS,
        standard.POPULATION.but(
            help=tr("Lets small areas vary more than large ones. The fit keeps it, to aggregate the estimates later.")
        ),
        published.GROUP,
        *coding.CATEGORICAL_ESTIMATES,
        standard.SELECT.but(advanced=True),
        *bayesian.FLEXIBLE_TERMS,
        *bayesian.ADVANCED,
        *fits.CV_RULES,
        *fits.ESTIMATOR_OUTPUTS,
    )

    def specification(self, job: Job) -> FayHerriotEstimator:
        direct, model, people = published.read_fields(job), bayesian.read_model(job), bayesian.read_people(job)
        return FayHerriotEstimator(direct, model, job["LINK"], people, tuple(job["FORMER_AREAS"]))
