import pandas as pd

from ....algorithms import ranges
from ....algorithms.classical.ebp.estimator import EbpEstimator
from ....algorithms.classical.ebp.transforms import Transform
from ....algorithms.messages import tr
from ....algorithms.results.labels import field_aliases
from ....algorithms.results.tables import long_table
from .. import census, fits, poverty, standard
from ..base import Tool
from ..inputs import read_inputs
from ..job import Job
from ..outputs import Sink
from ..parameters import Choice, Flag, Number, Text


class Ebp(Tool):
    title = tr("Poverty map from a census (EBP)")
    keywords = tr("empirical best predictor, poverty mapping, census, ELL, headcount, gini, nested error, logistic")
    help = tr(
        "Estimates poverty and inequality in every area, by predicting each census household's income.\n\n"
        "Use it when a survey measures income or consumption, and a census of about the same date has predictors that "
        "were asked in the same way. Areas without a sample are estimated too. A 0/1 outcome gets a logistic model, "
        "and its share is estimated.\n\n"
        "The model (Molina and Rao 2010) assumes that transformed income is normal, with an effect for each area, and "
        "for each cluster if you name their field. Read the log before the map: it checks normality, the weights, and "
        "the predictors against the census. If outliers remain under every transformation, compare with M-quantile "
        "estimates."
    )
    parameters = (
        *census.INPUTS,
        standard.CLUSTER.but(help=tr("Gives each cluster an effect. Without it, limits are too narrow.")),
        Text(
            "CENSUS_CLUSTER",
            tr("Cluster field of the census"),
            tr("The name of the field, if the census has the survey's cluster codes. The model does not need it."),
            optional=True,
        ),
        Choice(
            "TRANSFORM",
            tr("Transformation"),
            tr(
                "Brings incomes closer to normal. Automatic uses normal scores, and transforms them back so that the "
                "model matches the survey's incomes. In the textbook model it is Box-Cox."
            ),
            options={transform: transform.label for transform in Transform},
            default=5,
        ),
        *census.CANDIDATES,
        census.PREDICTORS.but(
            name="VARIANCE_PREDICTORS",
            label=tr("Predictors of the variance"),
            help=tr(
                "Fields of both survey and census, such as urban, that predict how much incomes vary (the alpha model)."
            ),
            advanced=True,
        ),
        Flag(
            "WEIGHTED",
            tr("Use the survey's weights in the model"),
            tr("Tick this if the test in the log says that the weights matter."),
        ),
        poverty.INDICATOR,
        standard.REPLICATES.but(
            label=tr("Bootstrap replicates"), help=tr("They give the errors. Use 200 to publish, and 0 to skip them.")
        ),
        Number(
            "SIMULATIONS",
            tr("Simulations"),
            tr(
                "From 0 to 10,000, for the Gini, the quintile share ratio and the quantiles. 0 leaves these out, and "
                "is far quicker. Headcount, mean, gap and severity are exact and need none."
            ),
            default=EbpEstimator.simulations,
            **ranges.SIMULATIONS,
        ),
        census.CATEGORIES,
        census.BINARY,
        Flag(
            "REPEAT_ROWS",
            tr("Census weights count households"),
            tr(
                "Tick this if a census row represents several similar households, so that each gets its own income. "
                "Otherwise all the people of a row share one income, as in one household."
            ),
            advanced=True,
        ),
        standard.TEXTBOOK,
        *census.RUN_AND_OUTPUTS,
        Sink(
            "PARENT_OUTPUT",
            tr("Parents and the nation"),
            tr("Every indicator for each parent and for the nation (ALL). A Gini can't be added up afterwards."),
            optional=True,
        ),
        Sink(
            "TRANSFORM_TABLE",
            tr("Transformations compared"),
            tr("A row for each, with its likelihood, R2 and the shape of its residuals."),
            optional=True,
            advanced=True,
        ),
        Sink(
            "PREDICTOR_TABLE",
            tr("Predictors compared"),
            tr("A row for each, with its mean and spread in the survey and in the census."),
            optional=True,
            advanced=True,
        ),
        Sink(
            "INFLUENCE_TABLE",
            tr("Influential rows and areas"),
            tr(
                "The rows and areas that change the coefficients most. Check them. This table names survey rows, so do "
                "not publish it."
            ),
            optional=True,
            advanced=True,
        ),
    )

    def execute(self, job: Job) -> None:
        estimator = EbpEstimator(
            **census.request_options(job),
            transform=job["TRANSFORM"],
            parent=job["PARENT"] if job.wants("PARENT_OUTPUT") else None,
            nation=job.wants("PARENT_OUTPUT"),
            textbook=job["TEXTBOOK"],
        )
        data, progress = read_inputs(job), job.progress.part(0.01, 0.97)
        found = estimator.with_larger_areas(data, progress)
        fit = fits.write_fit(job, estimator.with_record(found.areas, data, progress), data.areas)
        if found.larger is not None:
            table = long_table(fits.finished(job, found.larger))
            job.write("PARENT_OUTPUT", table, aliases=field_aliases(fit))
        checks = {"TRANSFORM_TABLE": "transforms", "PREDICTOR_TABLE": "predictors"}
        tables = {name: pd.DataFrame(fit.diagnostics.get(check)) for name, check in checks.items()}
        tables["INFLUENCE_TABLE"] = found.influence.table() if found.influence else pd.DataFrame()
        for name, checked in tables.items():
            if len(checked.columns):
                job.write(name, checked)
            elif job.wants(name):
                job.notes.warn(tr("{name} was not written: this model has nothing to compare.").format(name=name))
