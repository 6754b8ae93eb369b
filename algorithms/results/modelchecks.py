"""What a fit keeps for checking its model: test statistics, and the residuals of each level.

Residuals of households and clusters are kept only as summaries. Those of areas are kept one by one.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum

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
        _require(isinstance(self.check, Check))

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
        _require(_are_counts(self.size) and len(self.size) > 0)


@dataclass(frozen=True)
class Bins:
    """The residuals in the order of their predictions, in bins: each one's size and means."""

    size: tuple[int, ...]
    place: tuple[float, ...]
    mean: tuple[float, ...]
    root: tuple[float, ...]  # of the absolute residual

    def __post_init__(self) -> None:
        _require_numbers(self.size, self.place, self.mean, self.root)
        _require(_are_counts(self.size))


@dataclass(frozen=True)
class ResidualSummary:
    quantiles: Quantiles
    histogram: tuple[int, ...]
    bins: Bins
    root_sd: float  # of the root of the absolute residual

    def __post_init__(self) -> None:
        _require_numbers([*self.histogram, self.root_sd])
        _require(sum(self.histogram) == sum(self.quantiles.size))


@dataclass(frozen=True)
class AreaPoints:
    ids: tuple[str, ...]
    cases: tuple[int, ...]  # 0 if unknown
    place: tuple[float, ...]
    residual: tuple[float, ...]

    def __post_init__(self) -> None:
        _require_numbers(list(map(len, self.ids)), self.cases, self.place, self.residual)
        _require(len(self.ids) >= FEWEST_RESIDUALS)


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
    withheld: int = 0  # areas that were taken out for having few respondents

    def __post_init__(self) -> None:
        _require_numbers([self.count, self.withheld])
        _require(None not in (self.level, self.statistics) and (self.summary is None) != (self.points is None))

    def is_doubted_by(self, statistic: Statistic) -> bool:
        """Whether it rejects something that the model assumes."""
        is_assumed = self.shape is ResidualShape.NORMAL or not statistic.check.is_of_normality
        return statistic.is_significant and is_assumed


@dataclass(frozen=True)
class ModelChecks:
    """Of one model. ``statistics`` are about the whole of it."""

    levels: tuple[Residuals, ...]
    statistics: tuple[Statistic, ...] = ()
    spatial: bool = False  # its area effects expect neighbours to be alike
    categories: tuple[str, ...] = ()  # if an outcome has several: the model is of the first, among all these

    def __post_init__(self) -> None:
        _require(None not in (self.levels, self.statistics) and all(isinstance(name, str) for name in self.categories))

    @classmethod
    def of(
        cls, levels: Sequence[Residuals | None], statistics: Sequence[Statistic] = (), *, spatial: bool = False
    ) -> "ModelChecks":
        """Without the levels that had too few residuals."""
        return cls(tuple(filter(None, levels)), tuple(statistics), spatial)

    def level(self, level: ResidualLevel) -> Residuals | None:
        return next((each for each in self.levels if each.level is level), None)


def _require(is_sound: bool) -> None:
    """So that a damaged file is refused when it is opened."""
    if not is_sound:
        raise ValueError("the parts of a model's checks disagree")


def _require_numbers(*columns: Sequence[float]) -> None:
    """Finite, and in columns of one length."""
    numbers = np.array(columns)
    _require(numbers.ndim == 2 and bool(np.isfinite(numbers).all()))


def _are_counts(sizes: Sequence[int]) -> bool:
    return all(isinstance(size, int) and size > 0 for size in sizes)
