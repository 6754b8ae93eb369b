from ....algorithms.classical.arealevel.eblup import EblupEstimator
from ....algorithms.classical.arealevel.independent import Method
from ....algorithms.classical.arealevel.scales import Scale
from ....algorithms.messages import tr
from .. import bayesian, fits, overtime, published, standard
from ..estimating import EstimatorTool
from ..job import Job
from ..parameters import Choice, Field, Flag, Number


class FayHerriotEblup(EstimatorTool):
    title = tr("Fay-Herriot EBLUP")
    keywords = tr(
        "area-level, classical, frequentist, reml, arcsine, sar, spatial, smoothing, gvf, stepwise, rao-yu, robust"
    )
    help = tr(
        "Smooths direct estimates with the classical area-level model, and predicts the areas that have none.\n\n"
        "Use it when you have an estimate and a standard error for a few dozen areas or more, and covariates for all, "
        "and your office publishes frequentist figures. With few areas, or if the variance between areas is estimated "
        "at zero, the Bayesian “Fay-Herriot model” gives more realistic errors.\n\n"
        "The log reports Brown's test and checks of the residuals (Fay and Herriot 1979; Rao and Molina 2015)."
    )
    parameters = (
        published.DIRECT,
        published.DIRECT_AREA,
        published.INDICATOR,
        *published.ESTIMATE_FIELDS,
        published.TIME,
        standard.AREAS.but(
            optional=True, help=tr("The areas to estimate, sampled or not. Default: those of the table.")
        ),
        standard.AREA_ID.but(optional=True),
        standard.COVARIATES,
        standard.SELECT,
        Choice(
            "SCALE",
            tr("Scale of the model"),
            tr("Results are always in the outcome's own unit, corrected for the bias of transforming back."),
            options={
                Scale.NATURAL: tr("Natural: any amount"),
                Scale.LOG: tr("Log: a positive, skewed amount"),
                Scale.ARCSINE: tr("Arcsine: a share from 0 to 1"),
            },
        ),
        Flag(
            "SMOOTH_VARIANCE",
            tr("Smooth the sampling variances"),
            tr("Replaces each variance by what its sample size suggests. Use it where samples are small."),
        ),
        Flag(
            "SPATIAL",
            tr("Spatial model (SAR)"),
            tr("Lets neighbours resemble each other. It needs polygons, or a table of neighbours."),
        ),
        Choice(
            "METHOD",
            tr("Fitting method"),
            tr(
                "ML underestimates the variance between areas when there are few areas. Adjusted REML never estimates "
                "it at zero."
            ),
            options={Method.REML: "REML", Method.ML: "ML", Method.ADJUSTED: tr("Adjusted REML")},
            advanced=True,
        ),
        Number(
            "ROBUST_K",
            tr("Robust fit: Huber's constant"),
            tr("Give 1.345 to stop a few outlying areas from distorting the model. Default: no robust fit."),
            optional=True,
            minimum=0,
            advanced=True,
        ),
        standard.COVARIATES.but(
            name="COVARIATE_SE",
            label=tr("Standard errors of the covariates"),
            help=tr(
                "For covariates that come from another survey: a field for each, in their order. "
                "List the exact covariates last."
            ),
            advanced=True,
        ),
        published.ROUND,
        overtime.TIME_COVARIATES,
        overtime.INTERACTION.but(
            help=tr("Automatic uses type II, an autoregression, where there are three times or more."),
            options=dict(list(overtime.INTERACTION.options.items())[:3]),
        ),
        standard.AT_TIME,
        Flag(
            "INTERCEPT", tr("Intercept"), tr("The overall level. It is rarely left out."), default=True, advanced=True
        ),
        Flag(
            "BOOTSTRAP_MSE",
            tr("Errors from the bootstrap"),
            tr("Without this, errors come from a formula wherever there is one."),
            advanced=True,
        ),
        standard.REPLICATES.but(
            help=tr(
                "For bootstrap errors, and for the draws that are used to aggregate the fit. 0 skips the bootstrap."
            ),
            default=EblupEstimator.replicates,
            advanced=True,
        ),
        published.EFFECTIVE_N.but(
            help=tr("Sets the variance on the arcsine scale. Default: “n_eff” if there is one, else from the error.")
        ),
        Field(
            "SAMPLE_SIZE",
            tr("Sample size"),
            tr("Used to smooth the variances. Default: “n_obs”, else the effective sample size, else “n”."),
            of="DIRECT",
            optional=True,
            advanced=True,
        ),
        standard.CATEGORIES,
        bayesian.NEIGHBOURS,
        standard.POPULATION.but(advanced=True, help=tr("Saved in the fit, and used to aggregate the estimates.")),
        standard.LEVEL,
        standard.SEED,
        standard.SCHEDULER,
        *fits.CV_RULES,
        *fits.ESTIMATOR_OUTPUTS,
    )

    def specification(self, job: Job) -> EblupEstimator:
        return EblupEstimator(
            direct=published.read_fields(job),
            covariates=tuple(job["COVARIATES"]),
            categories=tuple(job["CATEGORIES"]),
            intercept=job["INTERCEPT"],
            fitting=job["METHOD"],
            scale=job["SCALE"],
            smooth_variance=job["SMOOTH_VARIANCE"],
            sample_size=job["SAMPLE_SIZE"],
            spatial=job["SPATIAL"],
            select=job["SELECT"],
            bootstrap_mse=job["BOOTSTRAP_MSE"],
            replicates=job["REPLICATES"],
            population=job["POPULATION"],
            level=job["LEVEL"],
            seed=job["SEED"],
            time_covariates=tuple(job["TIME_COVARIATES"]),
            interaction=job["INTERACTION"],
            robust_k=job["ROBUST_K"],
            covariate_se=tuple(job["COVARIATE_SE"]),
        )
