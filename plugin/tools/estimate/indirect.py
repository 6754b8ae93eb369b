from ....algorithms.classical.indirect.assisted import Expansion
from ....algorithms.classical.indirect.estimates import IndirectEstimator, IndirectMethod
from ....algorithms.messages import tr
from .. import bayesian, census, coding, designs, fits, standard
from ..estimating import EstimatorTool
from ..job import Job
from ..parameters import Choice


class Indirect(EstimatorTool):
    title = tr("Indirect estimates")
    keywords = tr("synthetic, survey regression, greg, composite, post-stratified, eblup, nested error, battese")
    help = tr(
        "Estimates each area's mean from a regression on the survey, and the area's own means of the predictors.\n\n"
        "Use it when you know those means, from a register or a census, and need no more than a mean or a share. The "
        "synthetic estimate exists for every area, but ignores the area's own sample. Survey regression corrects it by "
        "that sample, and is imprecise where the sample is small. The composite mixes the two by the sample's size; "
        "the EBLUP mixes them by how much areas differ, and is usually the most accurate.\n\n"
        "The means come from fields of the areas, from a census, or from a table of people by group."
    )
    parameters = (
        standard.SURVEY.but(help=tr("A row per respondent, with the predictors.")),
        standard.OUTCOME,
        *coding.PARAMETERS,
        standard.SURVEY_AREA,
        Choice(
            "ESTIMATOR",
            tr("Estimator"),
            tr("The first three follow the survey's design; the EBLUP follows a model of areas and rows."),
            options={
                IndirectMethod.SYNTHETIC: tr("Synthetic"),
                IndirectMethod.REGRESSION: tr("Survey regression"),
                IndirectMethod.COMPOSITE: tr("Composite"),
                IndirectMethod.EBLUP: tr("Nested-error EBLUP"),
            },
        ),
        census.PREDICTORS.but(help=tr("Numeric fields are used as amounts, and text fields as categories.")),
        *designs.PARAMETERS,
        standard.AREAS.but(help=tr("Without a census, they hold the means of the predictors."), optional=True),
        standard.AREA_ID.but(optional=True),
        standard.COVARIATES.but(
            label=tr("Area means of the predictors"),
            help=tr("In the predictors' order. Default: fields of the same names, such as “sex=male” for a category."),
        ),
        standard.POPULATION.but(
            help=tr("In the survey's unit, such as households. The composite needs it, or a census.")
        ),
        *census.PARAMETERS,
        standard.GROUP.but(
            label=tr("Groups to post-stratify by"),
            help=tr("In place of predictors: fields such as age band, whose population is known in each area."),
            advanced=True,
        ),
        bayesian.CELLS,
        Choice(
            "EXPANSION",
            tr("Divide weighted totals by"),
            tr(
                "The sum of the weights is more stable. Poisson sampling means that each row was sampled independently."
            ),
            options={
                Expansion.HAJEK: tr("The sum of the weights (Hájek)"),
                Expansion.HORVITZ_THOMPSON: tr("The population (Horvitz-Thompson)"),
                Expansion.POISSON: tr("The population, with the errors of Poisson sampling"),
            },
            advanced=True,
        ),
        census.CATEGORIES,
        standard.REPLICATES.but(
            help=tr("For the EBLUP's errors, and for the draws that are used to aggregate the fit. 0 skips them."),
            default=IndirectEstimator.replicates,
            advanced=True,
        ),
        standard.LEVEL,
        standard.SEED,
        standard.SCHEDULER,
        *fits.CV_RULES,
        *fits.CASE_RULES,
        *fits.ESTIMATOR_OUTPUTS,
    )

    def specification(self, job: Job) -> IndirectEstimator:
        has_census = any(job.given(parameter.name) for parameter in census.PARAMETERS)
        return IndirectEstimator(
            outcome=job["OUTCOME"],
            area=job["SURVEY_AREA"],
            estimator=job["ESTIMATOR"],
            design=designs.chosen_design(job),
            predictors=tuple(job["PREDICTORS"]),
            categories=tuple(job["CATEGORIES"]),
            area_means=tuple(job["COVARIATES"]),
            groups=tuple(job["GROUP"]),
            population=job["POPULATION"],
            expansion=job["EXPANSION"],
            replicates=job["REPLICATES"],
            level=job["LEVEL"],
            seed=job["SEED"],
            census=census.census_fields(job) if has_census else None,
            **coding.chosen(job),
        )
