"""What a fit keeps of its model for the report's plots. It is small, and holds no cluster and no coordinates.

``cases`` counts the respondents behind each entry, so that small samples can be withheld. 0 means none or unknown.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields, replace
from itertools import compress
from typing import TypeVar

import numpy as np
import pandas as pd

from ..tables.covariates import Covariates

Floats = tuple[float, ...]
Entries = TypeVar("Entries", bound="_Entries")


def kept(values: Iterable[float], digits: int = 6) -> Floats:
    """Rounded, so that the file stays small."""
    return tuple(float(f"{value:.{digits}g}") for value in values)


def counted(cases: Iterable[float]) -> tuple[int, ...]:
    return tuple(np.nan_to_num(np.asarray(cases, float)).round().astype(int).tolist())


def are_few(cases: np.ndarray, min_cases: int) -> np.ndarray:
    """The entries that must be withheld."""
    return (cases > 0) & (cases < min_cases)


@dataclass(frozen=True)
class _Entries:
    """Columns of equal length. One that does not apply is empty."""

    cases: tuple[int, ...]

    def __post_init__(self) -> None:
        for name, column in self._columns().items():
            kinds = {str} if name == "ids" else {int, float}
            if len(column) != len(self.cases) or not set(map(type, column)) <= kinds:
                raise ValueError(f"{name} needs a value for each entry")

    def _columns(self) -> dict[str, tuple[object, ...]]:
        values = {
            each.name: getattr(self, each.name) for each in fields(self) if getattr(self, each.name) != each.default
        }
        return {name: value for name, value in values.items() if isinstance(value, tuple)}

    def without_small_samples(self: Entries, min_cases: int) -> Entries:
        shown = ~are_few(np.array(self.cases), min_cases)
        columns = {name: tuple(compress(column, shown)) for name, column in self._columns().items()}
        return replace(self, **columns)  # type: ignore[arg-type]


@dataclass(frozen=True)
class SmoothedErrors(_Entries):
    """The standard error of each direct estimate: from its own sample, and as the model took it."""

    raw: Floats
    smoothed: Floats


@dataclass(frozen=True)
class LeftOut(_Entries):
    """A validation's predictions, each with the range that should hold its direct estimate 95 times in 100."""

    predicted: Floats
    direct: Floats
    low: Floats
    high: Floats
    subgroup: str | None = None
    last_round: bool = False

    @classmethod
    def of(cls, scored: pd.DataFrame, cases: np.ndarray, subgroup: str | None, *, last_round: bool) -> "LeftOut":
        """From a validation's rows. Those that it did not score are passed over."""
        values = scored[["predicted", "direct", "pred_low", "pred_high", "z"]].to_numpy(float)
        known = np.isfinite(values).all(axis=1)
        predicted, direct, low, high = map(kept, values[known, :4].T)
        return cls(counted(cases[known]), predicted, direct, low, high, subgroup, last_round)


@dataclass(frozen=True)
class AreaEffects(_Entries):
    """Posterior means, on the link's scale. ``spatial`` is empty if the model has no such part."""

    ids: tuple[str, ...]
    independent: Floats
    spatial: Floats = ()


@dataclass(frozen=True)
class FieldPicture:
    """A spatial field's posterior mean, on the link's scale, in coarse squares. It does not say where they lie."""

    side_km: float
    rows: tuple[tuple[float | None, ...], ...]  # from south to north; None outside the region

    def __post_init__(self) -> None:
        if self.values.ndim != 2 or not self.side_km > 0:
            raise ValueError("a field needs rows of squares")

    @property
    def values(self) -> np.ndarray:
        return np.array(self.rows, dtype=float)


@dataclass(frozen=True)
class CovariateRise:
    """Two values of a covariate, and how far apart the model has them: it may use their ranks."""

    name: str
    low: float
    high: float
    step: float

    def __post_init__(self) -> None:
        if not (isinstance(self.name, str) and self.low < self.high and np.isfinite(self.step)):
            raise ValueError("a rise needs a name and two values")

    @classmethod
    def of_each(
        cls, modelled: Covariates, given: Mapping[str, np.ndarray] | None = None
    ) -> tuple["CovariateRise", ...]:
        """From the lower quartile to the upper. ``given`` has the values of those that the model has changed."""
        found = []
        for name, column in zip(modelled.names, modelled.values.T, strict=True):
            values = (given or {}).get(name, column)
            low, high = np.quantile(values, [0.25, 0.75], method="inverted_cdf")
            if low == high:
                low, high = np.quantile(np.unique(values), [0.25, 0.75], method="inverted_cdf")
            if low < high:
                step = column[np.argmax(values == high)] - column[np.argmax(values == low)]
                found.append(cls(name, float(low), float(high), float(step)))
        return tuple(found)


@dataclass(frozen=True)
class ModelSummary:
    """Only the fit that an estimator made has one. ``rises`` are those of a logit model, for its odds ratios."""

    errors: SmoothedErrors | None = None
    effects: AreaEffects | None = None
    field: FieldPicture | None = None
    rises: tuple[CovariateRise, ...] = ()
    left_out: tuple[LeftOut, ...] = ()

    def without_small_samples(self, min_cases: int) -> "ModelSummary":
        return replace(
            self,
            errors=self.errors and self.errors.without_small_samples(min_cases),
            effects=self.effects and self.effects.without_small_samples(min_cases),
            left_out=tuple(each.without_small_samples(min_cases) for each in self.left_out),
        )
