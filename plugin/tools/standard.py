"""The standard parameters, which mean the same in every tool. Adapt one with ``but``."""

from ...algorithms import ranges
from ...algorithms.estimation.selection import Select
from ...algorithms.geography.placement import DEFAULT_MAX_DISTANCE
from ...algorithms.messages import tr
from ...algorithms.results.fit import DEFAULT_LEVEL
from ...algorithms.work import DEFAULT_SEED
from .outputs import Sink
from .parameters import POINTS, POLYGONS, Choice, Field, Flag, Layer, Number, Text

SURVEY = Layer("SURVEY", tr("Survey"), tr("A row per respondent, or per cluster when trials are given."))
OUTCOME = Field("OUTCOME", tr("Outcome"), tr("0/1, yes/no, a count or an amount."), of="SURVEY")
TRIALS = Field(
    "TRIALS",
    tr("Trials or exposure"),
    tr("How many people or years each row's outcome refers to. Leave it empty if each row is one person."),
    of="SURVEY",
    optional=True,
)
SURVEY_AREA = Field("SURVEY_AREA", tr("Area of each survey row"), tr("Holds the areas' ids."), of="SURVEY")
WEIGHT = Field(
    "WEIGHT", tr("Survey weight"), tr("Leave it empty if all rows have the same weight."), of="SURVEY", optional=True
)
CLUSTER = Field(
    "CLUSTER",
    tr("Cluster of each survey row"),
    tr("The primary sampling unit. Leave it empty only if rows were drawn one by one."),
    of="SURVEY",
    optional=True,
)
STRATA = Field(
    "STRATA",
    tr("Strata"),
    tr("The design's strata. Several fields are crossed, such as region and residence."),
    of="SURVEY",
    multiple=True,
    optional=True,
)
FPC = Field(
    "FPC",
    tr("Finite population correction"),
    tr("The number of clusters in each stratum's population, or the fraction sampled."),
    of="SURVEY",
    optional=True,
    advanced=True,
)
URBAN = Field("URBAN", tr("Urban or rural"), tr("1/0, U/R, urban/rural, or 1/2 as in DHS."), of="SURVEY", optional=True)
GROUP = Field(
    "GROUP",
    tr("Groups"),
    tr("Fields such as sex or age band. Each group gets its own rows in the long table."),
    of="SURVEY",
    multiple=True,
    optional=True,
)
TIME = Field(
    "TIME",
    tr("Time"),
    tr("For several rounds in one table: each row's year, such as 2015 or 2015-16. Times are never added up."),
    of="SURVEY",
    optional=True,
)
ROUND = Field(
    "ROUND",
    tr("Survey round"),
    tr(
        "Names each row's survey, where several surveys report on one time or one survey on several times. "
        "Default: each time is a survey of its own."
    ),
    of="SURVEY",
    optional=True,
    advanced=True,
)

CLUSTERS = Layer("CLUSTERS", tr("Cluster points"), tr("A point per survey cluster."), geometry=POINTS)
CLUSTER_ID = Field("CLUSTER_ID", tr("Cluster id"), tr("Holds the same ids as the survey's clusters."), of="CLUSTERS")
CLUSTER_URBAN = Field(
    "CLUSTER_URBAN",
    tr("Urban or rural cluster"),
    tr("URBAN_RURA in DHS files. Without it, all clusters count as rural."),
    of="CLUSTERS",
    optional=True,
)
MAX_DISTANCE = Number(
    "MAX_DISTANCE",
    tr("Snap up to (metres)"),
    tr("A point in no area gets the nearest one within this distance: 0 or more. DHS moves points up to 10 km."),
    default=DEFAULT_MAX_DISTANCE,
    minimum=0,
)

AREAS = Layer(
    "AREAS", tr("Areas"), tr("The areas to estimate, with a row per area. A table without geometry works too.")
)
AREA_POLYGONS = AREAS.but(help=tr("A polygon per area."), geometry=POLYGONS)
AREA_ID = Field("AREA_ID", tr("Area id"), tr("A code or name that no two areas share."), of="AREAS")
AREA_NAME = Field(
    "AREA_NAME",
    tr("Area name"),
    tr("Shown beside the id in messages, the long table and the report."),
    of="AREAS",
    optional=True,
)
COVARIATES = Field(
    "COVARIATES",
    tr("Covariates"),
    tr(
        "Fields of the areas that help to predict the outcome. Numeric fields are used as amounts, and text fields as "
        "categories."
    ),
    of="AREAS",
    multiple=True,
    optional=True,
)
CATEGORIES = COVARIATES.but(
    name="CATEGORIES",
    label=tr("Covariates whose numbers are categories"),
    help=tr("Fields such as a zone coded 1 to 4, whose numbers are codes and not amounts."),
    advanced=True,
)
POPULATION = Field(
    "POPULATION",
    tr("Population"),
    tr("People in each area: if possible, only those whom the indicator is about."),
    of="AREAS",
    optional=True,
)
POPULATION_TO_COUNT = POPULATION.but(help=tr("People whom the indicator is about. Gives counts beside the shares."))
PARENT = Field("PARENT", tr("Parent area"), tr("The larger area that contains each area."), of="AREAS", optional=True)

INDICATOR = Text(
    "INDICATOR", tr("Indicator"), tr("The one to map, if the fit has several. Default: the first."), optional=True
)
SUBGROUP = Text(
    "SUBGROUP",
    tr("Group to map"),
    tr("Such as “female” or “sex=female, age=15-19”. Default: all groups together."),
    optional=True,
    advanced=True,
)
AT_TIME = Text(
    "AT_TIME",
    tr("Time to map"),
    tr("If there are several times, the one to show, such as 2015. Default: the last with data."),
    optional=True,
    advanced=True,
)

LEVEL = Number(
    "LEVEL",
    tr("Interval level"),
    tr("From 0.5 to 0.999; 0.95 gives 95% intervals."),
    default=DEFAULT_LEVEL,
    **ranges.LEVEL,
    advanced=True,
)
SEED = Number(
    "SEED",
    tr("Random seed"),
    tr("A whole number from 0 up. The same inputs and seed give the same result."),
    default=DEFAULT_SEED,
    **ranges.SEED,
    advanced=True,
)
REPLICATES = Number(
    "REPLICATES",
    tr("Replicates"),
    tr("How often the work is repeated, a whole number. More replicates give more stable errors and take longer."),
    default=100,
    **ranges.REPLICATES,
)
FOLDS = Number(
    "FOLDS",
    tr("Folds"),
    tr("The areas are split into this many folds, each left out in turn: 2 or more. 0 leaves out one area at a time."),
    **ranges.FOLDS,
)
SCHEDULER = Text(
    "SCHEDULER",
    tr("Dask scheduler"),
    tr(
        "An address such as tcp://127.0.0.1:8786. The input data is sent to that cluster, so name only one that you "
        "trust. Leave it empty to work on this computer; the numbers are the same."
    ),
    optional=True,
    advanced=True,
)
SELECT = Choice(
    "SELECT",
    tr("Choice of predictors"),
    tr("Leaves out the fields that do not help. BIC keeps fewer than AIC. Use the lasso for many candidates."),
    options={
        Select.NONE: tr("None: keep all"),
        Select.AIC: tr("By AIC"),
        Select.BIC: tr("By BIC"),
        Select.LASSO: tr("Lasso, then pruning by variance inflation"),
    },
)
TEXTBOOK = Flag(
    "TEXTBOOK",
    tr("Textbook model"),
    tr("Fits the model as textbooks and other programs do, to compare with them. Its limits are often too narrow."),
    advanced=True,
)

TIME_OUTPUT = Sink(
    "TIME_OUTPUT",
    tr("Map over time"),
    tr("With a time field: every area at every time, in one set of classes. Play it with the Temporal Controller."),
    optional=True,
)
