"""From the residuals of one level of a model to what a fit keeps of them."""

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

import numpy as np
from scipy.special import ndtr

from ..arithmetic import varies
from . import teststatistics
from .modelchecks import (
    FEWEST_RESIDUALS,
    AreaPoints,
    Bins,
    ModelChecks,
    Quantiles,
    ResidualLevel,
    Residuals,
    ResidualShape,
    ResidualSummary,
)
from .modelsummary import are_few, counted

FEWEST_IN_MEAN = 3  # so that no mean gives a respondent away
HISTOGRAM_REACH = 5.0  # the outer bars also hold all that lies beyond it
_QUANTILE_GRID = ndtr(np.linspace(-4.5, 4.5, 61))
_ALL_QUANTILES = 200
_PER_BIN, _MOST_BINS = 15, 20
_DECIMALS = 4


def residuals_of(
    level: ResidualLevel,
    standardised: np.ndarray,
    prediction: np.ndarray,
    error: np.ndarray,
    shape: ResidualShape = ResidualShape.NORMAL,
    *,
    ids: Sequence[str] | np.ndarray | None = None,
    cases: np.ndarray | None = None,
) -> Residuals | None:
    """None if too few are finite, or all are equal. Only those that have ``ids`` are kept one by one.

    ``prediction`` is that of the covariates, and ``error`` the sampling error.
    """
    known = np.isfinite(standardised + prediction + error)
    if known.sum() < FEWEST_RESIDUALS or not varies(standardised[known]):
        return None
    values = standardised[known] - standardised[known].mean()
    values /= values.std()
    by_prediction = varies(prediction[known])
    place = (prediction if by_prediction else error)[known]
    place = place if by_prediction or varies(place) else np.zeros(len(place))

    statistics = [] if shape is ResidualShape.BINARY else teststatistics.normality(values)
    if ids is not None:
        statistics += teststatistics.outlier(values)
    if by_prediction:
        statistics += teststatistics.curvature(values, place)
    if place.any() and shape is not ResidualShape.BINARY:
        statistics += teststatistics.equal_spread(values, place)

    parts = level, shape, len(values), tuple(statistics), by_prediction
    if ids is None:
        return Residuals(*parts, summary=summarise(values, place, FEWEST_IN_MEAN))
    counts = np.zeros(len(known)) if cases is None else np.ceil(np.nan_to_num(cases))
    names = np.asarray(ids, dtype=object)[known]
    points = AreaPoints(tuple(names), counted(counts[known]), _rounded(place), _rounded(values))
    return Residuals(*parts, points=points)


def without_small_areas(checks: ModelChecks, min_cases: int) -> ModelChecks:
    """The areas' statistics are worked out again, since the old ones would give a missing residual away."""
    levels = (_with_at_least(each, min_cases) for each in checks.levels)
    return replace(checks, levels=tuple(filter(None, levels)))


def _with_at_least(residuals: Residuals, min_cases: int) -> Residuals | None:
    if (points := residuals.points) is None:
        return residuals
    cases, place = np.array(points.cases), np.array(points.place)
    if not (small := are_few(cases, min_cases)).any():
        return residuals
    values, prediction = np.where(small, np.nan, points.residual), place * residuals.by_prediction
    found = residuals_of(residuals.level, values, prediction, place, residuals.shape, ids=points.ids, cases=cases)
    return found and replace(found, withheld=residuals.withheld + int(small.sum()))


def summary_of(residuals: Residuals) -> ResidualSummary:
    """The numbers that are plotted."""
    if (points := residuals.points) is None:
        return cast(ResidualSummary, residuals.summary)
    return summarise(np.array(points.residual), np.array(points.place), 1)


def summarise(values: np.ndarray, place: np.ndarray, fewest: int) -> ResidualSummary:
    """Every mean is one of at least ``fewest`` residuals."""
    bars = 40 if len(values) > 1000 else 20
    inside = values.clip(-HISTOGRAM_REACH, HISTOGRAM_REACH)
    histogram = np.histogram(inside, bars, (-HISTOGRAM_REACH, HISTOGRAM_REACH))[0]
    root = np.sqrt(np.abs(values))
    bins = _bins(values, root, place, max(fewest, FEWEST_IN_MEAN))
    return ResidualSummary(_quantiles(values, fewest), counted(histogram), bins, round(float(root.std()), _DECIMALS))


def _quantiles(values: np.ndarray, fewest: int) -> Quantiles:
    """The runs are shortest in the tails, where faults show."""
    count, starts = len(values), [0]
    wanted = range(count) if count <= _ALL_QUANTILES else np.round(count * _QUANTILE_GRID).astype(int).tolist()
    for start in wanted:
        if starts[-1] + fewest <= start <= count - fewest:
            starts.append(start)
    size = np.diff([*starts, count])
    return Quantiles(counted(size), _rounded(np.add.reduceat(np.sort(values), starts) / size))


def _bins(values: np.ndarray, root: np.ndarray, place: np.ndarray, fewest: int) -> Bins:
    """Of about equal size, but equal places share a bin."""
    count = min(max(len(values) // _PER_BIN, 2), _MOST_BINS)
    rounded = place.round(_decimals_for(place))
    edges = np.unique(np.sort(rounded)[len(values) * np.arange(count) // count])
    distinct = np.unique(rounded)
    own = np.searchsorted(distinct if len(distinct) <= count else edges, rounded, side="right") - 1
    size = np.bincount(own)
    kept = size >= fewest
    means = (np.bincount(own, column)[kept] / size[kept] for column in (place, values, root))
    return Bins(counted(size[kept]), *map(_rounded, means))


def _decimals_for(values: np.ndarray) -> int:
    """A few digits of their spread, whatever their unit."""
    spread = np.ptp(values) if len(values) else 0
    return _DECIMALS - int(np.floor(np.log10(spread or 1)))


def _rounded(values: np.ndarray) -> tuple[float, ...]:
    return tuple(values.round(_decimals_for(values)).tolist())
