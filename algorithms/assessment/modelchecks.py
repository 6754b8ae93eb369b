"""A fit's model checks as they are shown: those that it keeps, Moran's I, and Brown's regression.

The last two are worked out from what the fit still holds, so they leave out whatever was withheld.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.special import fdtrc

from ..arithmetic import varies
from ..geography.graph import Graph
from ..geography.neighbours import DEFAULT_TOLERANCE, find_neighbours
from ..geography.polygons import repair_polygons
from ..geography.shapes import Shapes
from ..messages import InputError, Notes
from ..results import teststatistics
from ..results.fit import Fit
from ..results.modelchecks import FEWEST_RESIDUALS, Check, ModelChecks, ResidualLevel, Statistic
from ..results.view import View
from ..tables.keys import find_keys
from ..work import SILENT, Progress

_COLUMNS = ("model", "level", "check", "value", "p", "doubtful")


@dataclass(frozen=True, eq=False)
class MoranScatter:
    """The residuals of the areas that have neighbours, and the mean of their neighbours'."""

    statistic: Statistic
    residual: np.ndarray
    lag: np.ndarray


@dataclass(frozen=True, eq=False)
class BrownRegression:
    """Of direct on model estimates, by least squares (Brown, Chambers, Heady and Heasman 2001).

    An unbiased model has the slope 1 only if its estimates ignore the areas' own samples. One that makes the best use
    of them shares their noise, and has the slope 1 + mean(se^2) / var(estimate). So the test is of the same mean, and
    of the nearest slope between these two. It is an F test with errors that allow for unequal spread (HC3).
    """

    model: np.ndarray
    direct: np.ndarray
    intercept: float
    slope: float
    expected_slope: float
    covariance: np.ndarray  # of the line's height at the mean, and its slope
    test: Statistic

    @classmethod
    def of(cls, model: np.ndarray, direct: np.ndarray, se: np.ndarray) -> "BrownRegression | None":
        known = np.isfinite(model + direct + se)
        model, direct, se = model[known], direct[known], se[known]
        if len(model) < FEWEST_RESIDUALS or not varies(model):
            return None
        columns = np.column_stack([np.ones(len(model)), model - model.mean()])
        projection = (columns / np.sum(columns**2, axis=0)).T
        height, slope = projection @ direct
        left = np.maximum(1 - np.sum(columns * projection.T, axis=1), 1e-9)
        parts = projection * (direct - columns @ [height, slope]) / left
        if not np.abs(parts[0]).sum() > 1e-9 * model.std():
            return None
        expected = float(np.clip(slope, 1, 1 + np.mean(se**2) / model.var()))
        gap, unit = np.array([height - model.mean(), slope - expected]), np.array([model.std(), 1])
        statistic = float(np.sum((np.linalg.pinv(parts / unit[:, None]) @ (gap / unit)) ** 2) / 2)
        test = Statistic(Check.BROWN_TEST, statistic, float(fdtrc(2, len(model) - 2, statistic)))
        return cls(model, direct, float(height - slope * model.mean()), float(slope), expected, parts @ parts.T, test)

    @property
    def statistics(self) -> tuple[Statistic, ...]:
        return Statistic(Check.BROWN_INTERCEPT, self.intercept), Statistic(Check.BROWN_SLOPE, self.slope), self.test


@dataclass(frozen=True, eq=False)
class CheckedModel:
    checks: ModelChecks
    moran: MoranScatter | None

    def statistics(self) -> Iterator[tuple[ResidualLevel | None, Statistic, bool]]:
        """Each with its level, and whether it doubts what the model assumes."""
        for residuals in self.checks.levels:
            yield from ((residuals.level, each, residuals.is_doubted_by(each)) for each in residuals.statistics)
        if self.moran:
            found = self.moran.statistic
            yield ResidualLevel.AREA, found, found.is_significant and not self.checks.spatial
        yield from ((None, each, False) for each in self.checks.statistics)


def checked_models(fit: Fit, view: View, shapes: Shapes | None, progress: Progress = SILENT) -> list[CheckedModel]:
    """``shapes`` are the polygons of the view's areas. They give the neighbours, if the fit keeps none."""
    kept = fit.about(view.indicator.name).checks
    has_areas = any(each.level(ResidualLevel.AREA) for each in kept)
    neighbours = _neighbours(fit, view, shapes, progress) if has_areas else None
    return [CheckedModel(each, neighbours and _moran(each, *neighbours, fit.seed)) for each in kept]


def brown_regression(fit: Fit, view: View) -> BrownRegression | None:
    """In the unit that the view shows."""
    if fit.is_direct or fit.is_contrast:
        return None
    return BrownRegression.of(view.shown("estimate"), view.shown("direct"), view.shown("se"))


def table_of_checks(fit: Fit, view: View, shapes: Shapes | None) -> pd.DataFrame:
    """A row for each statistic, in codes that are the same in every language."""
    found = [
        (next(iter(model.checks.categories), None), level and level.value, each, doubts)
        for model in checked_models(fit, view, shapes)
        for level, each, doubts in model.statistics()
    ]
    if brown := brown_regression(fit, view):
        intercept, *others = brown.statistics
        in_own_unit = Statistic(intercept.check, intercept.value / view.scale)
        found += [(None, None, each, each.is_significant) for each in (in_own_unit, *others)]
    rows = [(model, level, each.check.value, each.value, each.p, doubts) for model, level, each, doubts in found]
    return pd.DataFrame(rows, columns=list(_COLUMNS)).astype({"value": float, "p": float, "doubtful": bool})


def _neighbours(fit: Fit, view: View, shapes: Shapes | None, progress: Progress) -> tuple[Graph, list[str]] | None:
    """With the ids of the graph's areas."""
    if pairs := fit.settings.get("neighbours"):
        return Graph.of_pairs(len(fit.area_ids), np.array(pairs)), list(fit.area_ids)
    if shapes is None:
        return None
    try:
        polygons = repair_polygons(shapes, view.areas, Notes(), progress)
        return find_neighbours(polygons, DEFAULT_TOLERANCE, Notes(), progress), list(view.areas.ids)
    except InputError:
        return None  # polygons that can be drawn but not measured


def _moran(checks: ModelChecks, graph: Graph, ids: list[str], seed: int) -> MoranScatter | None:
    residuals = checks.level(ResidualLevel.AREA)
    if residuals is None or residuals.points is None:
        return None
    places = find_keys(np.array(residuals.points.ids, dtype=object), ids)[0]
    values = np.full(graph.size, np.nan)
    values[places[places >= 0]] = np.array(residuals.points.residual)[places >= 0]
    among = ~np.isnan(values)
    if among.sum() < FEWEST_RESIDUALS:
        return None
    lag = teststatistics.spatial_lag(values[among], graph, among)
    linked = ~np.isnan(lag)
    found = teststatistics.morans_i(values[among], graph, among, seed)
    return MoranScatter(found[0], values[among][linked], lag[linked]) if found else None
