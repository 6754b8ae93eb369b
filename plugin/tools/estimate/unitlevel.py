from ....algorithms.bayes.estimators.unitlevel import UnitLevelEstimator
from ....algorithms.messages import tr
from .. import bayesian, clustermodels, coding, fits, standard
from ..estimating import EstimatorTool
from ..job import Job
from ..parameters import Field, Flag


class UnitLevel(EstimatorTool):
    title = tr("Unit-level model")
    keywords = tr("cluster-level, beta-binomial, bayesian, bym2, spatial, urban, MRP, poststratification, nested")
    help = tr(
        "Estimates every area from the survey's clusters themselves, with no need for direct estimates.\n\n"
        "Use it when many areas have only a cluster or two, so that their direct errors are unreliable. Each area's "
        "estimate also uses covariates, its neighbours and the overall level.\n\n"
        "The model uses no survey weights. Most surveys over-sample towns, so choose the urban field and each area's "
        "urban share: urban and rural parts are then estimated separately, and combined by population. Other groups, "
        "such as age bands, work the same way, if you give their population."
    )
    parameters = (
        *clustermodels.OUTCOME,
        standard.SURVEY_AREA,
        *clustermodels.DESIGN,
        standard.AREAS,
        standard.AREA_ID,
        standard.COVARIATES,
        *clustermodels.URBAN_TERM,
        bayesian.EFFECT,
        *clustermodels.OVER_TIME,
        standard.POPULATION.but(
            help=tr("Lets small areas vary more than large ones. Needed for clusters known only by parent.")
        ),
        standard.PARENT.but(
            help=tr("The larger area that contains each area, such as the survey's regions."), advanced=True
        ),
        Flag(
            "NESTED",
            tr("Give each parent a level of its own"),
            tr("Applies if a parent is chosen. Estimates then move towards their parent, not towards the nation."),
            default=True,
            advanced=True,
        ),
        Field(
            "SURVEY_PARENT",
            tr("Parent of each survey row"),
            tr(
                "Keeps the rows that have no area, such as clusters without GPS: they are used for their parent as a "
                "whole."
            ),
            of="SURVEY",
            optional=True,
            advanced=True,
        ),
        *coding.CATEGORICAL,
        *clustermodels.GRID,
        standard.SELECT.but(advanced=True),
        *bayesian.FLEXIBLE_TERMS,
        *clustermodels.ADVANCED,
        *fits.CV_RULES,
        *fits.ESTIMATOR_OUTPUTS,
    )

    def specification(self, job: Job) -> UnitLevelEstimator:
        return UnitLevelEstimator(
            clustermodels.read_fields(job, job["SURVEY_AREA"], job["SURVEY_PARENT"]),
            bayesian.read_model(job),
            clustermodels.read_unit_model(job),
            bayesian.read_people(job),
            on_rasters=job.given("RASTERS"),
            displaced=job["DISPLACED"],
        )
