"""The explorer's plots."""

import math

import numpy as np
import pyqtgraph as pg
from qgis.PyQt.QtCore import Qt

from ...algorithms.assessment.exploring import Exploration
from ...algorithms.messages import InputError, tr, written
from ...algorithms.results.classes import INK
from ...algorithms.results.fit import Uncertainty
from ...algorithms.results.timeseries import TimeSeries
from .areaplot import AreaPlot, as_html

POINT, BAR, SELECTED = "#253494", "#9dbfdc", "#d55e00"
# The colour-blind-safe palette of Okabe and Ito.
CURVES = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")
LONGEST_NAME = 18
MANY_AREAS = 300
MOST_TICKS = 8


def _short(name: str) -> str:
    name = " ".join(name.split())
    return name if len(name) <= LONGEST_NAME else name[: LONGEST_NAME - 1] + "…"


def _with_unit(text: str, found: Exploration) -> str:
    subject = found.subject.label if found.subject.label != "estimate" else ""
    return found.view.heading(text + (f": {subject}" if subject else ""))


class _NameAxis(pg.AxisItem):
    """Names the rows once they have room."""

    def __init__(self) -> None:
        super().__init__("left")
        self.names: list[str] = []
        self.setStyle(tickLength=0)

    def tickValues(self, low: float, high: float, pixels: float) -> list[tuple[float, list[float]]]:
        rows = range(max(math.ceil(min(low, high)), 0), min(math.floor(max(low, high)) + 1, len(self.names)))
        return [(1.0, list(map(float, rows)) if 12 * abs(high - low) <= pixels else [])]

    def tickStrings(self, values: list[float], _scale: float, _spacing: float) -> list[str]:
        return [self.names[round(value)] for value in values]


class _Points(AreaPlot):
    """A point per area, on a bar."""

    def __init__(self, left: pg.AxisItem | None = None) -> None:
        super().__init__(left)
        self._all, self._chosen = self._add_items(BAR, POINT), self._add_items(SELECTED, SELECTED)

    def scatter(self, x: np.ndarray, y: np.ndarray, bar_x: np.ndarray, bar_y: np.ndarray) -> None:
        """``bar_x`` and ``bar_y`` hold each area's two ends."""
        self._points, self._bars = (x, y), (bar_x, bar_y)
        shown = np.flatnonzero(np.isfinite(x) & np.isfinite(y))
        size = 3 if len(shown) > MANY_AREAS else 6
        self.set_marks(x[shown], y[shown], shown)
        self._all[1].setSize(size)
        self._chosen[1].setSize(size + 3)
        self._place(shown, *self._all)

    def highlight(self, areas: np.ndarray) -> None:
        if self.found is not None:
            self._place(areas, *self._chosen)

    def _add_items(self, bar: str, point: str) -> tuple[pg.PlotCurveItem, pg.ScatterPlotItem]:
        items = pg.PlotCurveItem(pen=bar), pg.ScatterPlotItem(pen=None, brush=point, antialias=True)
        for item in items:
            self.plotItem.addItem(item)
        return items

    def _place(self, areas: np.ndarray, bars: pg.PlotCurveItem, points: pg.ScatterPlotItem) -> None:
        (x, y), (bar_x, bar_y) = self._points, self._bars
        areas = areas[np.isfinite(x[areas] + y[areas])]
        points.setData(x[areas], y[areas])
        areas = areas[np.isfinite(bar_x[areas] + bar_y[areas]).all(axis=1)]
        bars.setData(bar_x[areas].ravel(), bar_y[areas].ravel(), connect="pairs")


class _Ladder(_Points):
    """A row per area, in order."""

    def __init__(self) -> None:
        axis = _NameAxis()
        super().__init__(axis)
        self._axis = axis

    def ladder(self, found: Exploration, order_by: np.ndarray, x: np.ndarray, ends: list[np.ndarray]) -> None:
        order = np.argsort(order_by, kind="stable")[: np.isfinite(order_by).sum()]
        y = np.full(len(x), np.nan)
        y[order] = np.arange(len(order))
        self._axis.names, self._axis.picture = [_short(found.names[area]) for area in order], None
        self.scatter(x, y, np.column_stack(ends), np.column_stack([y, y]))


class Intervals(_Ladder):
    def __init__(self) -> None:
        super().__init__()
        self.add_threshold_line()

    def draw(self, found: Exploration) -> None:
        estimate, lower, upper = (found.view.shown(name) for name in ("estimate", "lower", "upper"))
        self.ladder(found, estimate, estimate, [lower, upper])
        self.label_axes(_with_unit(tr("Estimate and its limits"), found), tr("Areas, from low to high"))
        self.caption = tr("A long bar is an uncertain estimate. The dashed line is the threshold.")


class Ranks(_Ladder):
    def draw(self, found: Exploration) -> None:
        rank, low, high = (found.ranks[name].to_numpy() for name in ("rank", "rank_low", "rank_high"))
        self.ladder(found, -rank, rank, [low, high])
        label = tr("Rank and its {level}% limits (1 is the highest)").format(level=written(100 * found.fit.level, "g"))
        self.label_axes(label, tr("Areas, from low to high"))
        text = tr("A bar shows the ranks that an area could have, in {count} draws.")
        self.caption = text.format(count=len(found.ranked_draws))


class DirectAgainstModel(_Points):
    def __init__(self) -> None:
        super().__init__()
        self.plotItem.addItem(pg.InfiniteLine((0, 0), angle=45, pen=pg.mkPen(INK)), ignoreBounds=True)

    def draw(self, found: Exploration) -> None:
        direct, estimate, lower, upper = (found.view.shown(name) for name in ("direct", "estimate", "lower", "upper"))
        paired = np.isfinite(direct + estimate)
        if found.fit.is_direct or not paired.any() or (direct == estimate)[paired].all():
            raise InputError(
                tr("This plot needs both a model's estimates and direct ones, and only one kind is available.")
            )
        self.scatter(direct, estimate, np.column_stack([direct, direct]), np.column_stack([lower, upper]))
        self.label_axes(_with_unit(tr("Direct estimate"), found), _with_unit(tr("Model estimate"), found))
        self.caption = tr("On the line, the model agrees with the area's own sample.")
        if not paired.all():
            self.caption += " " + tr("Areas that lack either are left out: {count}.").format(count=(~paired).sum())


class Densities(AreaPlot):
    def __init__(self) -> None:
        super().__init__()
        self._legend = self.plotItem.addLegend(offset=(-5, 5), labelTextColor=INK, brush=(255, 255, 255, 200))
        self._curves = [pg.PlotCurveItem(pen=pg.mkPen(colour, width=2), antialias=True) for colour in CURVES]
        for curve in self._curves:
            self.plotItem.addItem(curve)
        self.add_threshold_line()
        self.plotItem.getAxis("left").setStyle(showValues=False, tickLength=0)

    def draw(self, found: Exploration) -> None:
        found.plausible()
        is_posterior = found.fit.uncertainty is Uncertainty.POSTERIOR
        left = tr("Posterior density") if is_posterior else tr("Density of plausible values")
        self.label_axes(_with_unit(tr("True value"), found), left)

    def highlight(self, areas: np.ndarray) -> None:
        if self.found is None:
            return
        found, values = self.found, self.found.plausible()
        if len(areas):
            order, self.caption = areas[values.known[areas]], tr("The higher a curve, the more likely that value is.")
        else:
            order = np.flatnonzero(values.known)
            self.caption = tr("The lowest, middle and highest areas. Select areas to see theirs.")
        order = order[np.argsort(values.estimate[order])]
        places = np.linspace(0, len(order) - 1, min(len(order), len(CURVES) if len(areas) else 3))
        curves = {area: found.density(area) for area in order[places.round().astype(int)]}
        curves = {area: (x * found.view.scale, y) for area, (x, y) in curves.items() if len(x)}
        if len(curves) < len(areas):
            text = tr("{shown} of the {count} selected areas are drawn.")
            self.caption += " " + text.format(shown=len(curves), count=len(areas))
        self._show(curves, found.names)

    def _show(self, curves: dict[int, tuple[np.ndarray, np.ndarray]], names: list[str]) -> None:
        self._legend.clear()
        for curve in self._curves:
            curve.clear()
        for curve, (area, (x, y)) in zip(self._curves, curves.items(), strict=False):
            curve.setData(x, y)
            self._legend.addItem(curve, as_html(_short(names[area])))
        x, y = (np.concatenate([np.empty(0), *(curve[side] for curve in curves.values())]) for side in (0, 1))
        self.set_marks(x, y, np.repeat(list(curves), [len(x) for x, _ in curves.values()]))
        self.plotItem.enableAutoRange()


class _Trend:
    """The items that draw one area over time."""

    def __init__(self, colour: str) -> None:
        pale, dashed = pg.mkColor(colour), pg.mkPen(colour, width=2, style=Qt.PenStyle.DashLine)
        pale.setAlpha(45)
        self.band = pg.PlotCurveItem(pen=None, brush=pale, fillLevel="enclosed")
        self.line = pg.PlotCurveItem(pen=pg.mkPen(colour, width=2), antialias=True)
        self.projection = pg.PlotCurveItem(pen=dashed, antialias=True)
        self.direct_limits = pg.PlotCurveItem(pen=colour)
        self.direct = pg.ScatterPlotItem(pen=colour, brush="w", size=7, antialias=True)
        self.items = self.band, self.line, self.projection, self.direct_limits, self.direct

    def show(self, series: TimeSeries, area: int, shift: float) -> None:
        """``shift`` moves the direct estimates aside, so that those of several areas do not cover each other."""
        times, limited = series.times, np.isfinite(series.lower[area] + series.upper[area])
        outline = np.concatenate([series.lower[area, limited], series.upper[area, limited][::-1]])
        self.band.setData(np.concatenate([times[limited], times[limited][::-1]]), outline)
        ahead = series.projected[:-1] | series.projected[1:]
        _join(self.line, times, series.estimate[[area]], ~ahead)
        _join(self.projection, times, series.estimate[[area]], ahead)
        known, ends = (
            np.isfinite(series.direct[area]),
            np.column_stack([series.direct_lower[area], series.direct_upper[area]]),
        )
        self.direct.setData(times[known] + shift, series.direct[area, known])
        known = np.isfinite(ends).all(axis=1)
        self.direct_limits.setData(np.repeat(times[known] + shift, 2), ends[known].ravel(), connect="pairs")

    def clear(self) -> None:
        for item in self.items:
            item.setData(np.empty(0), np.empty(0))


def _join(curve: pg.PlotCurveItem, times: np.ndarray, values: np.ndarray, steps: np.ndarray | bool = True) -> None:
    """In each row of values, joins the chosen times to the next."""
    row, step = np.nonzero(np.isfinite(values[:, :-1] + values[:, 1:]) & steps)
    ends = np.column_stack([step, step + 1])
    curve.setData(times[ends].ravel(), values[row[:, None], ends].ravel(), connect="pairs")


class Trends(AreaPlot):
    def __init__(self) -> None:
        super().__init__()
        self._legend = self.plotItem.addLegend(offset=(-5, 5), labelTextColor=INK, brush=(255, 255, 255, 200))
        self._all, self._trends = pg.PlotCurveItem(pen="#d9d9d9"), [_Trend(colour) for colour in CURVES]
        for item in (self._all, *(item for trend in self._trends for item in trend.items)):
            self.plotItem.addItem(item)
        self.add_threshold_line(angle=0)
        self.plotItem.vb.setDefaultPadding(0.06)  # room for the last time's label

    def draw(self, found: Exploration) -> None:
        series = found.over_time
        _join(self._all, series.times, series.estimate)
        area, time = np.nonzero(np.isfinite(series.estimate))
        self.set_marks(series.times[time], series.estimate[area, time], area)
        self.label_axes(tr("Time"), _with_unit(tr("Estimate"), found))
        self.plotItem.getAxis("bottom").setTicks(
            [[(time, written(time, ".6g")) for time in series.times], []] if len(series.times) <= MOST_TICKS else None
        )

    def highlight(self, areas: np.ndarray) -> None:
        if self.found is None:
            return
        series, most = self.found.over_time, len(CURVES) if len(areas) else 2
        order = areas if len(areas) else np.flatnonzero(np.isfinite(series.change))
        order = order[np.argsort(series.change[order])]
        shown = order[np.linspace(0, len(order) - 1, min(len(order), most)).round().astype(int)]
        self.caption = series.caption(direct=tr("Circles are the direct estimates, with their limits."))
        if not len(areas):
            self.caption += " " + tr("The areas with the lowest and the highest change are coloured.")
        elif len(shown) < len(areas):
            self.caption += " " + tr("{shown} of the {count} selected areas are drawn.").format(
                shown=len(shown), count=len(areas)
            )
        self._legend.clear()
        for trend in self._trends:
            trend.clear()
        shifts = (np.arange(len(shown)) - (len(shown) - 1) / 2) * np.ptp(series.times) / 100
        for trend, area, shift in zip(self._trends, shown, shifts, strict=False):
            trend.show(series, area, shift)
            self._legend.addItem(trend.line, as_html(_short(self.found.names[area])))
