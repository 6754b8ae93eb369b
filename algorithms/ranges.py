"""The numbers that a tool's parameter and the library's argument of the same name both accept."""

from typing import TypedDict


class Range(TypedDict):
    minimum: float
    maximum: float
    integer: bool


LEVEL = Range(minimum=0.5, maximum=0.999, integer=False)
SEED = Range(minimum=0, maximum=2**31 - 1, integer=True)
DRAWS = Range(minimum=100, maximum=100_000, integer=True)
REPLICATES = Range(minimum=0, maximum=100_000, integer=True)
SIMULATIONS = Range(minimum=0, maximum=10_000, integer=True)
FOLDS = Range(minimum=0, maximum=100_000, integer=True)
MEDIAN_SHARE = Range(minimum=0, maximum=2, integer=False)
PERIOD = Range(minimum=1, maximum=600, integer=True)
PERIOD_YEARS = Range(minimum=1, maximum=20, integer=True)
URBAN_CELL_SIZE = Range(minimum=0, maximum=100_000, integer=False)
M_QUANTILE_SIMULATIONS = Range(minimum=1, maximum=100_000, integer=True)
KNOTS = Range(minimum=50, maximum=3000, integer=True)
RANGE = Range(minimum=0.01, maximum=20_000, integer=False)
CELL_SIZE = Range(minimum=0, maximum=1_000_000, integer=False)
FAY_RHO = Range(minimum=0, maximum=0.999, integer=False)
FREEDOM = Range(minimum=1, maximum=1_000_000, integer=True)
MIN_CLUSTERS = Range(minimum=0, maximum=100_000, integer=True)
MAX_CLUSTERS = Range(minimum=1, maximum=100_000, integer=True)
TOTAL_CLUSTERS = Range(minimum=1, maximum=10_000_000, integer=True)
TOLERANCE = Range(minimum=0, maximum=1, integer=False)
WEIGHT = Range(minimum=0, maximum=1e12, integer=False)  # a limit on weights, or on their factors
WIDTH = Range(minimum=0, maximum=1, integer=False)
CV = Range(minimum=0, maximum=5, integer=False)

# Of a simulation. Spreads and gaps are on the logit or log scale.
MEAN = Range(minimum=0, maximum=100, integer=False)
CLUSTER_COUNT = Range(minimum=2, maximum=50_000, integer=True)
CLUSTER_SIZE = Range(minimum=1, maximum=100, integer=True)
SPREAD = Range(minimum=0, maximum=2, integer=False)
SKEWNESS = Range(minimum=-2, maximum=2, integer=False)
IRREGULARITY = Range(minimum=0, maximum=1, integer=False)
GAP = Range(minimum=-3, maximum=3, integer=False)
