"""The parameters of the Bayesian models of several rounds."""

from ...algorithms.bayes.estimators.timemodel import TimeModel, Trend
from ...algorithms.estimation.interaction import Interaction
from ...algorithms.messages import tr
from ...algorithms.tables.times import given_times
from .job import Job
from .parameters import Choice, Field, Layer, Text

TREND = Choice(
    "TREND",
    tr("Trend over time"),
    tr("How all areas move together. Automatic suits the number of rounds, and the log says what it chose."),
    options={
        None: tr("Automatic"),
        Trend.LINEAR: tr("Linear"),
        Trend.RW1: tr("First-order random walk"),
        Trend.RW2: tr("Second-order random walk"),
        Trend.AR1: tr("Autoregressive"),
    },
    advanced=True,
)
INTERACTION = Choice(
    "INTERACTION",
    tr("How areas depart from the trend (interaction)"),
    tr("Automatic allows for both lasting and sudden differences from the trend. The others are Knorr-Held's types."),
    options={
        None: tr("Automatic"),
        Interaction.INDEPENDENT: tr("Independently (type I)"),
        Interaction.OVER_TIME: tr("Smoothly over time (type II)"),
        Interaction.OVER_SPACE: tr("Like their neighbours (type III)"),
        Interaction.OVER_BOTH: tr("Smoothly over time, and like their neighbours (type IV)"),
    },
    advanced=True,
)
TIMES = Text(
    "TIMES",
    tr("Further times to predict"),
    tr("Times without data, such as 2025;2030. Their rows are marked as projected."),
    optional=True,
    advanced=True,
)
TIME_TABLE = Layer(
    "TIME_TABLE",
    tr("Covariates by area and time"),
    tr("A table with the area id field, the time field, and covariates that change over time."),
    optional=True,
    advanced=True,
)
TIME_COVARIATES = Field(
    "TIME_COVARIATES",
    tr("Covariates that change over time"),
    tr("Numeric fields with one value for each area and time. Every area needs at least one value."),
    of="DIRECT",
    multiple=True,
    optional=True,
    advanced=True,
)
MODEL = (TREND, INTERACTION, TIMES)
COVARIATE_TABLE = (TIME_TABLE, TIME_COVARIATES.but(of="TIME_TABLE"))


def read_time_model(job: Job) -> TimeModel:
    if not job.declares("TREND"):
        return TimeModel()
    covariates = tuple(job["TIME_COVARIATES"]) if job.declares("TIME_COVARIATES") else ()
    return TimeModel(job["TREND"], job["INTERACTION"], given_times(job["TIMES"], "TIMES"), covariates)
