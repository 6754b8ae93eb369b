"""The colour classes of a map, the same on the desktop, in the report and in a publication."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise

import numpy as np

from ..messages import tr, written

# All from ColorBrewer (Cynthia Brewer), and safe for the colour-blind. The first two also print in grey.
COLOURS = ("#ffffcc", "#a1dab4", "#41b6c4", "#2c7fb8", "#253494")  # YlGnBu
UNCERTAINTY_COLOURS = ("#ffffd4", "#fed98e", "#fe9929", "#d95f0e", "#993404")  # YlOrBr
BELOW_COLOURS = ("#d8daeb", "#998ec3", "#542788")  # PuOr, outwards from the middle
ABOVE_COLOURS = ("#fee0b6", "#f1a340", "#b35806")
NO_VALUE = "#d9d9d9"
INK = "#3a3a3a"

_LEEWAY = 0.45  # how far, in classes of equal count, a limit may move to become round
_MOST_IN_A_CLASS = 0.6


@dataclass(frozen=True)
class Classes:
    """Each span includes its upper end, as in QGIS. The limits are round, so that a legend can be exact."""

    spans: list[tuple[float, float]]
    colours: list[str]
    middle: float | None = None  # the limit that means no difference

    @classmethod
    def of(
        cls, values: np.ndarray, breaks: Sequence[float] = (), colours: Sequence[str] = COLOURS, *, share: bool = False
    ) -> "Classes":
        """With these inner limits, or else with round ones that give each colour about as many values."""
        values = values[np.isfinite(values)]
        if not len(values) and not len(breaks):
            return cls([], [])
        spans = _spans(values, list(breaks) or round_limits(values, len(colours)), share)
        return cls(spans, _ramp(colours, len(spans)))

    @classmethod
    def of_uncertainty(cls, values: np.ndarray, breaks: Sequence[float] = ()) -> "Classes":
        return cls.of(values, breaks, UNCERTAINTY_COLOURS)

    @classmethod
    def of_differences(cls, values: np.ndarray, breaks: Sequence[float] = (), *, ratio: bool = False) -> "Classes":
        """Alike on both sides of a limit at 0 or, by factors, at 1. That limit is added to any ``breaks``."""
        middle, values = float(ratio), values[np.isfinite(values)]
        limits = sorted({middle, *(breaks or _either_side(values, ratio))})
        below = limits.index(middle) + 1
        colours = [*_ramp(BELOW_COLOURS, below)[::-1], *_ramp(ABOVE_COLOURS, len(limits) + 1 - below)]
        return cls(_spans(values, limits, False), colours, middle)

    @property
    def limits(self) -> list[float]:
        """Those between the classes."""
        return [low for low, _ in self.spans[1:]]

    @property
    def decimals(self) -> int:
        return _decimals(self.limits or [end for span in self.spans for end in span])

    def place_of(self, values: np.ndarray) -> np.ndarray:
        """The class of each value, or -1 for none."""
        return np.where(np.isfinite(values), np.searchsorted(self.limits, values, side="left"), -1)

    def colour_of(self, values: np.ndarray) -> np.ndarray:
        return np.array([*self.colours, NO_VALUE])[self.place_of(values)]

    def labels(self, scale: float = 1, unit: str = "") -> list[str]:
        """For a legend, with each limit times ``scale`` and then ``unit``. They depend on the inner limits alone."""
        ends = [tidy(scale * end) for end in self.limits or [end for span in self.spans for end in span]]
        spec, signed = f",.{_decimals(ends)}f", self.middle == 0
        shown = [written(end, "+" + spec if signed else spec) if end else "0" for end in ends]
        shown = [text.replace("-", "\u2212") for text in shown]
        span = tr("{low} to {high}") if signed or min(ends, default=0) < 0 else "{low} – {high}"
        inner = [span.format(low=low, high=high + unit) if low != high else low + unit for low, high in pairwise(shown)]
        if not self.limits:
            return inner
        return [
            tr("{value} or less").format(value=shown[0] + unit),
            *inner,
            tr("Over {value}").format(value=shown[-1] + unit),
        ]

    def tells_apart(self, values: np.ndarray) -> bool:
        """Whether a map of these values would show a pattern, and not mostly one colour."""
        places = self.place_of(values[np.isfinite(values)])
        return bool(len(places) and np.bincount(places).max() <= max(_MOST_IN_A_CLASS * len(places), 2))


def round_limits(values: np.ndarray, count: int) -> list[float]:
    """Near each limit of classes of equal count, the roundest number. Tied values count once."""
    values = np.unique(values)
    count = min(count, len(values))
    if count < 2:
        return []
    places = np.arange(1, count)[:, None] + [-_LEEWAY, 0, _LEEWAY]
    return sorted({_roundest(*window) for window in np.quantile(values, places / count)})


def _roundest(low: float, near: float, high: float) -> float:
    """The multiple of the largest of 1, 0.5, 0.2, 0.1 and so on that lies between the ends."""
    if low <= 0 <= high:
        return 0.0
    top = math.ceil(math.log10(max(abs(low), abs(high))))
    for step in (factor * 10.0**power for power in range(top, top - 12, -1) for factor in (1, 0.5, 0.2)):
        first, last = math.ceil(low / step), math.floor(high / step)
        if first <= last:
            return tidy(step * min(max(round(near / step), first), last))
    return tidy(near)


def _either_side(values: np.ndarray, ratio: bool) -> list[float]:
    sizes = np.abs(np.log(values[values > 0]) if ratio else values)
    step = (np.quantile(sizes, 0.95) if len(sizes) else 0) / 3 or 0.01  # a few outliers should not blanch the map
    if not ratio:
        step = _roundest(step / 1.5, step, step * 1.5)
        return [tidy(times * step) for times in (-2, -1, 1, 2)]
    return [_roundest(*np.exp(step * (times + np.array([-0.3, 0, 0.3])))) for times in (-2, -1, 1, 2)]


def _spans(values: np.ndarray, limits: list[float], share: bool) -> list[tuple[float, float]]:
    """The outer ends are round too, and hold every value."""
    reach = np.concatenate([values, limits, [0, 1] if share and limits else []])
    low, high = float(reach.min()), float(reach.max())
    if limits and not (share and (low, high) == (0, 1)):
        margin = (high - low or abs(high) or 1) / 4
        low = 0.0 if 0 <= low <= margin and limits[0] > 0 else _roundest(low - margin, low, low - margin / 50)
        high = _roundest(high + margin / 50, high, high + margin)
    elif not limits and low:
        unit = 10.0 ** (math.floor(math.log10(abs(low))) - 1)
        low, high = tidy(math.floor(low / unit) * unit), tidy(math.ceil(high / unit) * unit)
    return list(pairwise([low, *limits, high]))


def _ramp(colours: Sequence[str], count: int) -> list[str]:
    """So many colours, evenly from the first to the last."""
    channels = np.array([list(bytes.fromhex(colour[1:])) for colour in colours]).T
    places = np.linspace(0, len(colours) - 1, count) if count > 1 else [(len(colours) - 1) / 2]
    mixed = np.array([np.interp(places, range(len(colours)), channel) for channel in channels]).T
    return ["#" + bytes(colour).hex() for colour in mixed.round().astype(int).tolist()]


def tidy(number: float) -> float:
    """Without the rounding error that scaling leaves."""
    return float(f"{number:.12g}") + 0.0


def _decimals(numbers: Sequence[float]) -> int:
    return max([0, *(-int(Decimal(repr(number)).normalize().as_tuple().exponent) for number in numbers)])
