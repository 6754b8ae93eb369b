"""Several fits' intervals side by side, as vector drawings. Unlike matplotlib's, these can name areas in any script."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..messages import tr, whole_number
from ..tables.areas import Areas
from .comparisonplots import ComparedFits
from .figures import shortened
from .trends import round_levels, tick_label

MOST_UNFOLDED = 200  # areas; the panels of more stay folded until the reader opens them
_WIDEST, _LEAST_COLUMN, _TOP, _FLOOR = 950, 16, 8, 168  # in pixels
_LETTER = 7
_LEFT_OUT = 0.01  # of the limits at each end: a few huge intervals must not flatten the others


@dataclass(frozen=True)
class IntervalPanel:
    """What resources/templates/comparison.html draws. ``paths`` has each fit's colour, intervals and estimates."""

    title: str
    width: int
    height: int
    left: int
    levels: list[tuple[float, str]]
    neutral: float | None
    stripes: str
    names: list[tuple[float, str, str]]  # the place, the short name and the whole one
    paths: list[tuple[str, str, str]]
    floor: int = _FLOOR


@dataclass(frozen=True)
class IntervalPanels:
    caption: str
    shown: list[IntervalPanel]
    folded: list[IntervalPanel]
    folded_title: str


def interval_panels(compared: ComparedFits, parents: tuple[Areas, np.ndarray] | None) -> IntervalPanels | None:
    """A panel for each parent, with its areas from lowest to highest. ``parents`` has each area's position too."""
    estimate = compared.shown("estimate")
    if not len(known := np.flatnonzero(np.isfinite(estimate).any(axis=0))):
        return None
    order, painter = known[np.argsort(np.nanmean(estimate[:, known], axis=0), kind="stable")], _Painter(compared)
    groups = [("", order)]
    if parents:
        groups = [(name, order[parents[1][order] == place]) for place, name in enumerate(parents[0].ids)]
    panels = [panel for name, areas in groups for panel in painter.panels(name, areas)]
    caption = tr(
        "Each area has a dot and an interval for every fit, in the order above: where the intervals do not overlap, "
        "the fits disagree. Very wide intervals are cut off."
    )
    caption = compared.view.heading(tr("Estimate")) + ". " + caption
    if len(known) <= MOST_UNFOLDED:
        return IntervalPanels(caption, panels, [], "")
    apart = np.argsort(-np.nan_to_num(compared.spread[order]), kind="stable")[: painter.most_areas]
    first = list(painter.panels(tr("The areas in which the fits differ most"), order[np.sort(apart)]))
    return IntervalPanels(caption, first, panels, tr("All {count} areas").format(count=whole_number(len(known))))


class _Painter:
    def __init__(self, compared: ComparedFits) -> None:
        self._view, self._colours = compared.view, compared.colours
        values = np.array([compared.shown(field) for field in ("lower", "estimate", "upper")])
        reach = [
            *np.nanquantile(values, [_LEFT_OUT, 1 - _LEFT_OUT]),
            np.nanmin(values[1]),
            np.nanmax(values[1]),
            *([] if self._view.neutral is None else [self._view.neutral]),
        ]
        self._ticks = round_levels(np.array(reach))
        self._heights = self._height(values)
        self._labels = list(map(tick_label, self._ticks))
        self._left = round(8 + _LETTER * max(map(len, self._labels)))
        self._column = max(_LEAST_COLUMN, 4 * len(self._colours) + 8)
        self.most_areas = (_WIDEST - self._left) // self._column
        if len(self._view.areas) <= self.most_areas / 2:
            self._column *= 2

    def _height(self, values: np.ndarray) -> np.ndarray:
        return np.asarray(np.interp(values, [self._ticks[0], self._ticks[-1]], [_FLOOR, _TOP])).round(1)

    def panels(self, title: str, areas: np.ndarray) -> Iterator[IntervalPanel]:
        """As many as the page's width asks for."""
        parts = np.array_split(areas, -(-len(areas) // self.most_areas)) if len(areas) else []
        for number, part in enumerate(parts, 1):
            yield self._panel(f"{title} ({number}/{len(parts)})".strip() if len(parts) > 1 else title, part)

    def _panel(self, title: str, areas: np.ndarray) -> IntervalPanel:
        column, count = self._column, len(self._colours)
        middles = self._left + column * (np.arange(len(areas)) + 0.5)
        paths = []
        for fit, colour in enumerate(self._colours):
            x = middles + (fit - (count - 1) / 2) * column / (count + 2)
            rows = np.vstack([x.round(1), self._heights[:, fit, areas]]).T.tolist()
            lines = "".join(f"M{x:g} {low:g}V{high:g}" for x, low, _, high in rows if np.isfinite(low + high))
            paths.append((colour, lines, "".join(f"M{x:g} {y:g}h0" for x, _, y, _ in rows if np.isfinite(y))))
        names = [self._view.name(area) for area in areas.tolist()]
        neutral = self._view.neutral
        return IntervalPanel(
            title,
            width=self._left + column * len(areas),
            height=round(_FLOOR + 12 + _LETTER * max(len(shortened(name)) for name in names)),
            left=self._left,
            levels=list(zip(self._height(np.array(self._ticks)).tolist(), self._labels, strict=True)),
            neutral=None if neutral is None else float(self._height(np.array(neutral))),
            stripes="".join(f"M{x - column / 2:g} {_TOP}h{column}V{_FLOOR}h-{column}z" for x in middles[::2]),
            names=[(x, shortened(name), name) for x, name in zip(middles.tolist(), names, strict=True)],
            paths=paths,
        )
