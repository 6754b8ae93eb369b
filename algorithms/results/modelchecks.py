"""What a fit keeps for checking its model: test statistics, and the residuals of each level.

Residuals of households and clusters are kept only as summaries. Those of areas are kept one by one.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from itertools import compress

import numpy as np

FEWEST_RESIDUALS = 8
SIGNIFICANT = 0.01


class ResidualLevel(Enum):
    HOUSEHOLD = "household"
    CLUSTER = "cluster"
    CELL = "cell"  # an area's group or time
    AREA = "area"
    PARENT = "parent"  # a larger area, where the data name no smaller one


class ResidualShape(Enum):
    NORMAL = "normal"
    FREE = "free"  # the model does not need them to be normal
    BINARY = "binary"  # of 0s and 1s, so that only their means tell anything


class Check(Enum):
    SKEWNESS = "skewness"
    KURTOSIS = "kurtosis"
    SHAPIRO_WILK = "shapiro_wilk"
    JARQUE_BERA = "jarque_bera"
    OUTLIER = "outlier"
    CURVATURE = "curvature"
    EQUAL_SPREAD = "equal_spread"
    MORAN = "moran"
    AREA_VARIANCE_F = "area_variance_f"
    AREA_VARIANCE_Q = "area_variance_q"
    ADJUSTED_R2 = "adjusted_r2"
    FAY_HERRIOT_R2 = "fay_herriot_r2"
    BROWN_INTERCEPT = "brown_intercept"
    BROWN_SLOPE = "brown_slope"
    BROWN_TEST = "brown_test"

    @property
    def is_of_normality(self) -> bool:
        return self in (Check.SHAPIRO_WILK, Check.JARQUE_BERA)


@dataclass(frozen=True)
class Statistic:
    check: Check
    value: float
    p: float | None = None

    def __post_init__(self) -> None:
        _require_numbers([self.value, 0 if self.p is None else self.p])

    @property
    def is_significant(self) -> bool:
        return self.p is not None and self.p < SIGNIFICANT


@dataclass(frozen=True)
class Quantiles:
    """The sorted residuals in runs: each one's size and mean."""

    size: tuple[int, ...]
    mean: tuple[float, ...]

    def __post_init__(self) -> None:
        _require_numbers(self.size, self.mean)


@dataclass(frozen=True)
class Bins:
    """The residuals in the order of their predictions, in bins: each one's size and means."""

    size: tuple[int, ...]
    place: tuple[float, ...]
    mean: tuple[float, ...]
    root: tuple[float, ...]  # of the absolute residual

    def __post_init__(self) -> None:
        _require_numbers(self.size, self.place, self.mean, self.root)


@dataclass(frozen=True)
class ResidualSummary:
    quantiles: Quantiles
    histogram: tuple[int, ...]
    bins: Bins
    root_sd: float  # of the root of the absolute residual

    def __post_init__(self) -> None:
        _require_numbers([*self.histogram, self.root_sd])


@dataclass(frozen=True)
class AreaPoints:
    ids: tuple[str, ...]
    cases: tuple[int, ...]  # 0 if unknown
    place: tuple[float, ...]
    residual: tuple[float, ...]

    def __post_init__(self) -> None:
        _require_numbers(list(map(len, self.ids)), self.cases, self.place, self.residual)

    def with_at_least(self, cases: int) -> "AreaPoints":
        kept = [not 0 < each < cases for each in self.cases]
        return AreaPoints(*(tuple(compress(column, kept)) for column in vars(self).values()))


@dataclass(frozen=True)
class Residuals:
    """Of one level, scaled to mean 0 and variance 1.

    A residual's *place* is what the covariates predict, on the model's scale. Where that is the same for all, it is
    the sampling error.
    """

    level: ResidualLevel
    shape: ResidualShape
    count: int
    statistics: tuple[Statistic, ...]
    by_prediction: bool
    summary: ResidualSummary | None = None
    points: AreaPoints | None = None

    def __post_init__(self) -> None:
        _require_numbers([self.count])


@dataclass(frozen=True)
class ModelChecks:
    """Of one model. ``statistics`` are about the whole of it."""

    levels: tuple[Residuals, ...]
    statistics: tuple[Statistic, ...] = ()
    spatial: bool = False  # its area effects expect neighbours to be alike
    categories: tuple[str, ...] = ()  # if an outcome has several: the model is of the first, among all these

    @classmethod
    def of(
        cls, levels: Sequence[Residuals | None], statistics: Sequence[Statistic] = (), *, spatial: bool = False
    ) -> "ModelChecks":
        """Without the levels that had too few residuals."""
        return cls(tuple(filter(None, levels)), tuple(statistics), spatial)

    def level(self, level: ResidualLevel) -> Residuals | None:
        return next((each for each in self.levels if each.level is level), None)

    def without_small_samples(self, min_cases: int) -> "ModelChecks":
        """The statistics are of all areas together, and stay."""
        levels = (replace(each, points=each.points and each.points.with_at_least(min_cases)) for each in self.levels)
        return replace(self, levels=tuple(levels))


def _require_numbers(*columns: Sequence[float]) -> None:
    """So that a damaged file is refused when it is opened."""
    if not np.isfinite(np.array(columns)).all():
        raise ValueError("a model's checks need finite numbers, in columns of one length")
