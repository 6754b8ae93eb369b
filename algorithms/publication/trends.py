"""An area's figures over time, as a vector drawing. It holds only numbers, so the page around it names the area."""

import math
from dataclasses import dataclass

import numpy as np

from ..messages import tr, written
from ..results.timeseries import TimeSeries
from ..results.view import View
from ..tables.times import time_key
from .templating import render

_MOST_PANELS = 120
_LETTER = 6.2  # the width of a digit, in the drawing's units
_TOP, _BELOW = 7, 17


@dataclass(frozen=True)
class Drawing:
    """What resources/templates/trend.svg draws. ``levels`` and ``times`` are the axes' places and labels."""

    width: float
    height: float
    left: float
    floor: float
    levels: list[tuple[float, str]]
    times: list[tuple[float, str]]
    paths: dict[str, str]
    projected_from: float | None
    description: str

    def svg(self) -> str:
        return render("trend.svg", drawing=self)


@dataclass(frozen=True)
class Panels:
    caption: str
    panels: list[tuple[str, Drawing]]


def panels_of(series: TimeSeries, view: View) -> Panels:
    """A drawing for each area, on one scale. Of very many, those that changed most in each direction."""
    shown = np.flatnonzero(np.isfinite(series.estimate).any(axis=1))
    caption = view.heading(tr("Estimate")) + ". " + series.caption()
    if len(shown) > _MOST_PANELS:
        order = shown[np.argsort(np.nan_to_num(series.change[shown]), kind="stable")]
        text = tr(
            "Of {total} areas, the {count} with the lowest change and the {count} with the highest change are shown."
        )
        caption += " " + text.format(total=len(shown), count=_MOST_PANELS // 2)
        shown = np.concatenate([order[: _MOST_PANELS // 2], order[-_MOST_PANELS // 2 :]])
    levels = levels_for(series.of_areas(shown))
    return Panels(caption, [(view.name(area), draw_trend(series, area, levels)) for area in shown.tolist()])


def levels_for(series: TimeSeries) -> list[float]:
    """They span all limits but those of direct estimates, which can be huge."""
    return round_levels(np.concatenate([series.estimate, series.lower, series.upper, series.direct], axis=None))


def tick_label(value: float) -> str:
    return written(round(value, 12) + 0, ",.10g").replace("-", "\u2212")


def round_levels(values: np.ndarray) -> list[float]:
    """Round values for an upright axis that spans these."""
    values = values[np.isfinite(values)]
    low, high = (values.min(), values.max()) if len(values) else (0, 1)
    low = 0 if 0 <= low <= high - low else low
    least = (high - low or abs(high) or 1) / 5
    power = 10.0 ** math.floor(math.log10(least))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least)
    first = math.floor(low / step + 1e-9)
    return [step * count for count in range(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)]


def draw_trend(
    series: TimeSeries, area: int, levels: list[float] | None = None, width: float = 220, height: float = 130
) -> Drawing:
    """The area of this row of the series, by default on a scale of its own. Its letters are 10 units high."""
    levels, times = levels or levels_for(series.of_areas([area])), series.times
    labels = list(map(tick_label, levels))
    left, floor = round(6 + _LETTER * max(map(len, labels)), 1), height - _BELOW
    x = left + 12 + (width - left - 30) * (times - times[0]) / (np.ptp(times) or 1)

    def y(values: np.ndarray | list[float]) -> np.ndarray:
        return np.asarray(np.interp(values, [levels[0], levels[-1]], [floor, _TOP])).round(1)

    estimate, lower, upper, direct = (
        y(values[area]) for values in (series.estimate, series.lower, series.upper, series.direct)
    )
    steps = np.flatnonzero(np.isfinite(estimate[:-1] + estimate[1:]))
    dashed = series.projected[steps] | series.projected[steps + 1]
    bands = np.flatnonzero(np.isfinite((lower + upper)[:-1] + (lower + upper)[1:]))
    alone = np.setdiff1d(np.arange(len(x)), [bands, bands + 1])
    paths = {
        "band": "".join(
            f"M{x[i]:.1f} {lower[i]}V{upper[i]}L{x[i + 1]:.1f} {upper[i + 1]}V{lower[i + 1]}z" for i in bands
        ),
        "limits": _upright(x[alone], lower[alone], upper[alone]),
        "line": "".join(f"M{x[i]:.1f} {estimate[i]}L{x[i + 1]:.1f} {estimate[i + 1]}" for i in steps[~dashed]),
        "projection": "".join(f"M{x[i]:.1f} {estimate[i]}L{x[i + 1]:.1f} {estimate[i + 1]}" for i in steps[dashed]),
        "points": _diamonds(x[~series.projected], estimate[~series.projected], 2.2),
        "direct_limits": _upright(x, y(series.direct_lower[area]), y(series.direct_upper[area])),
        "direct": _diamonds(x, direct, 3.2),
    }
    observed = np.flatnonzero(~series.projected)
    ahead = round(float(x[observed[-1]]), 1) if len(observed) and series.projected[-1] else None
    described = (
        f"{time_key(time)}: {written(value, ',.3g')}"
        for time, value in zip(times, series.estimate[area], strict=True)
        if np.isfinite(value)
    )
    axis = list(zip(y(levels).tolist(), labels, strict=True))
    return Drawing(width, height, left, floor, axis, _time_labels(x, times), paths, ahead, "; ".join(described))


def _time_labels(x: np.ndarray, times: np.ndarray) -> list[tuple[float, str]]:
    """The first, the last, and those between that have room."""
    labels = [written(time, ".6g") for time in times]
    room, kept = _LETTER * max(map(len, labels)) + 8, [0]
    for place in range(1, len(x)):
        if place == len(x) - 1 or min(x[place] - x[kept[-1]], x[-1] - x[place]) >= room:
            kept.append(place)
    return [(round(float(x[place]), 1), labels[place]) for place in kept]


def _upright(x: np.ndarray, low: np.ndarray, high: np.ndarray) -> str:
    return "".join(f"M{x[i]:.1f} {low[i]}V{high[i]}" for i in np.flatnonzero(np.isfinite(low + high)))


def _diamonds(x: np.ndarray, y: np.ndarray, size: float) -> str:
    sides = f"l{size} {size} -{size} {size} -{size} -{size}z"
    return "".join(f"M{x[i]:.1f} {y[i] - size:.1f}{sides}" for i in np.flatnonzero(np.isfinite(y)))
