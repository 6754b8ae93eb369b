"""The colour classes of a map, the same on the desktop and in the report."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

# ColorBrewer's YlGnBu (Cynthia Brewer), ordered by lightness, so that it also prints in grey.
COLOURS = ("#ffffcc", "#a1dab4", "#41b6c4", "#2c7fb8", "#253494")
NO_VALUE = "#d9d9d9"
INK = "#3a3a3a"


@dataclass(frozen=True)
class Classes:
    """Each span includes its lower end. The ends are rounded, so that a legend says exactly what the map does."""

    spans: list[tuple[float, float]]
    colours: list[str]
    decimals: int

    @classmethod
    def of_equal_count(cls, values: np.ndarray, count: int = len(COLOURS)) -> "Classes":
        values = np.unique(values[np.isfinite(values)])
        if not len(values):
            return cls([], [], 0)
        quantiles = np.quantile(values, np.linspace(0, 1, min(count, len(values)) + 1))
        gaps = np.diff(np.unique(quantiles))
        finest = gaps.min() if len(gaps) else abs(quantiles[0]) / 10 or 1
        digits = -math.floor(math.log10(finest / 2))
        unit = 10.0**-digits
        ends = [math.floor(quantiles[0] / unit) * unit, math.ceil(quantiles[-1] / unit) * unit]
        breaks = np.unique(np.round([*ends, *quantiles[1:-1]], digits)).tolist()
        spans = list(pairwise(breaks)) or [(breaks[0], breaks[0])]
        shades = np.linspace(0, len(COLOURS) - 1, len(spans)).round().astype(int)
        return cls(spans, [COLOURS[shade] for shade in shades], max(digits, 0))

    def colour_of(self, values: np.ndarray) -> np.ndarray:
        place = np.searchsorted([low for low, _ in self.spans[1:]], values, side="right")
        return np.array([*self.colours, NO_VALUE])[np.where(np.isfinite(values), place, -1)]
