"""A small plot as a vector drawing. A report may hold twenty, for which matplotlib would take seconds."""

import base64
import math
from dataclasses import dataclass
from enum import Enum

import numpy as np

from .figures import Picture
from .templating import render
from .trends import tick_label

WIDTH, HEIGHT = 400, 250
_TOP, _RIGHT, _BELOW = 8, 14, 40
_LETTER = 6.4  # the width of a digit
_MARGIN = 0.04
_MANY_POINTS = 400


class SeriesStyle(Enum):
    """In the order of their drawing. resources/templates/chart.svg gives each its look."""

    BAND = "band"
    BARS = "bars"
    REFERENCE = "reference"
    POINTS = "points"
    LINE = "line"
    MEANS = "means"
    UNUSUAL = "unusual"


@dataclass(frozen=True, eq=False)
class Chart:
    """Each mark has its x and y. Those of a band or of bars are an outline."""

    x_label: str
    y_label: str
    marks: dict[SeriesStyle, tuple[np.ndarray, np.ndarray]]
    y_range: tuple[float, ...] = ()  # shown at least, so that noise does not fill the picture

    def picture(self, title: str, caption: str) -> Picture:
        return Picture("data:image/svg+xml;base64," + base64.b64encode(self.svg().encode()).decode(), caption, title)

    def svg(self) -> str:
        across = _Axis.spanning(np.hstack([x for x, _ in self.marks.values()]))
        upright = _Axis.spanning(np.hstack([self.y_range, *(y for _, y in self.marks.values())]))
        left, floor = 26 + round(_LETTER * max(len(text) for _, text in upright.ticks)), HEIGHT - _BELOW
        ends = (left, WIDTH - _RIGHT), (floor, _TOP)
        paths = {
            mark.value: _path(mark, across.place(x, ends[0]), upright.place(y, ends[1]))
            for mark, (x, y) in self.marks.items()
        }
        x_ticks, y_ticks = (
            [(float(axis.place(np.array(value), end)), text) for value, text in axis.ticks]
            for axis, end in zip((across, upright), ends, strict=True)
        )
        is_crowded = len(self.marks.get(SeriesStyle.POINTS, ((),))[0]) > _MANY_POINTS
        frame = {"width": WIDTH, "height": HEIGHT, "left": left, "right": ends[0][1], "floor": floor, "top": _TOP}
        return render("chart.svg", chart=self, paths=paths, x=x_ticks, y=y_ticks, is_crowded=is_crowded, **frame)


def band(x: np.ndarray, lower: np.ndarray, upper: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return np.append(x, x[::-1]), np.append(lower, upper[::-1])


def bars(edges: np.ndarray, heights: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    floor = np.zeros(len(heights))
    x = np.column_stack([edges[:-1], edges[:-1], edges[1:], edges[1:]])
    return x.ravel(), np.column_stack([floor, heights, heights, floor]).ravel()


@dataclass(frozen=True)
class _Axis:
    low: float
    high: float

    @classmethod
    def spanning(cls, values: np.ndarray) -> "_Axis":
        margin = _MARGIN * (np.ptp(values) or abs(values[0]) or 1)
        return cls(float(values.min() - margin), float(values.max() + margin))

    @property
    def ticks(self) -> list[tuple[float, str]]:
        """Two to six round values."""
        least = (self.high - self.low) / 6
        power = 10.0 ** math.floor(math.log10(least))
        step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least)
        values = [step * count for count in range(math.ceil(self.low / step), math.floor(self.high / step) + 1)]
        return [(value, tick_label(value)) for value in values]

    def place(self, values: np.ndarray, ends: tuple[float, float]) -> np.ndarray:
        return np.asarray(np.interp(values, (self.low, self.high), ends)).round(1)


def _path(mark: SeriesStyle, x: np.ndarray, y: np.ndarray) -> str:
    """A dot is a line of no length with round ends."""
    places = [f"{one} {other}" for one, other in zip(x.tolist(), y.tolist(), strict=True)]
    if mark in (SeriesStyle.POINTS, SeriesStyle.MEANS, SeriesStyle.UNUSUAL):
        return "".join(f"M{place}h0" for place in places)
    return "M" + "L".join(places)
