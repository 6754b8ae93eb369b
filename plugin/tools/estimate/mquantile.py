from ....algorithms import ranges
from ....algorithms.classical.census_request import read_parents
from ....algorithms.classical.mquantile.estimates import MQuantileEstimator, parents_and_nation
from ....algorithms.classical.mquantile.means import Correction
from ....algorithms.messages import tr
from ....algorithms.results.labels import field_aliases
from .. import census, fits, poverty, standard
from ..base import Tool
from ..inputs import read_inputs
from ..job import Job
from ..outputs import Sink
from ..parameters import Choice, Flag, Number


class MQuantile(Tool):
    title = tr("M-quantile estimates")
    keywords = tr("poverty mapping, census, robust, outliers, binary, headcount, gini, chambers-dunstan")
    help = tr(
        "Estimates every area from a survey and a census, with a regression that is robust to outliers. It gives the "
        "poverty indicators of an amount, or the share of a 0/1 outcome.\n\n"
        "Use it when the checks of “Poverty map from a census (EBP)” show outliers or residuals that are not normal, "
        "or to check that tool's results. It assumes no distribution, but is linear in the outcome itself, so very "
        "skewed incomes suit the EBP better.\n\n"
        "Each area gets the regression of its own rank among the M-quantiles (Chambers and Tzavidis 2006)."
    )
    parameters = (
        *census.INPUTS,
        census.BINARY.but(advanced=False),
        poverty.INDICATOR,
        *census.CANDIDATES,
        standard.REPLICATES.but(help=tr("For the bootstrap errors. With 0, only means of sampled areas get an error.")),
        Choice(
            "CORRECTION",
            tr("Correction of the mean"),
            tr(
                "Chambers-Dunstan removes the bias, but is more sensitive to outliers. For a 0/1 outcome it equals the "
                "naive method."
            ),
            options={
                Correction.CHAMBERS_DUNSTAN: "Chambers-Dunstan",
                Correction.NAIVE: tr("Naive: sampled rows count as observed"),
                Correction.NONE: tr("None"),
            },
            advanced=True,
        ),
        Flag(
            "WEIGHTED",
            tr("Weighted fit"),
            tr(
                "Use it if the chance of being sampled depends on the outcome in a way that the predictors do not "
                "explain."
            ),
            advanced=True,
        ),
        Number(
            "SIMULATIONS",
            tr("Simulations"),
            tr("From 1 to 100,000. Only the Gini, the quintile share ratio and the quantiles are simulated."),
            default=MQuantileEstimator.simulations,
            **ranges.M_QUANTILE_SIMULATIONS,
            advanced=True,
        ),
        census.CATEGORIES,
        census.CLUSTER,
        *census.RUN_AND_OUTPUTS,
        Sink(
            "PARENT_OUTPUT",
            tr("Parents and the nation"),
            tr("The headcount, mean, gap and severity of each parent and of the nation (ALL)."),
            optional=True,
        ),
    )

    def execute(self, job: Job) -> None:
        estimator = MQuantileEstimator(**census.request_options(job), correction=job["CORRECTION"])
        data = read_inputs(job)
        if job.wants("PARENT_OUTPUT"):
            read_parents(data.areas, job["PARENT"])  # so that a bad field is refused before the work
        fit = fits.write_fit(job, estimator.fit(data, job.progress.part(0.02, 0.95)), data.areas)
        if job.wants("PARENT_OUTPUT"):
            larger = parents_and_nation(fit, data.areas or fits.areas_of(fit), job["PARENT"], job.notes)
            job.write("PARENT_OUTPUT", larger, aliases=field_aliases(fit))
