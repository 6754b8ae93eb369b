"""The maps and plots of several fits, all on one scale."""

from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, cycle, islice
from typing import TYPE_CHECKING, Any

import numpy as np

from ..arithmetic import ROUNDING
from ..assessment.comparison import Comparison
from ..geography.shapes import Shapes
from ..messages import tr, written
from ..results.classes import INK, Classes
from ..results.view import View
from . import figures
from .edition_labels import label_of
from .figures import GREY, HALF, HIGHEST_CV, WIDE, Picture

if TYPE_CHECKING:
    from matplotlib.path import Path

# Okabe and Ito's, which the colour-blind can tell apart.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#000000", "#e69f00", "#56b4e9")
_TALLEST_MAP = 3.8  # inches
MOST_IN_PAIRS = 6  # more fits are each drawn against the first only


@dataclass(frozen=True, eq=False)
class ComparedFits:
    """Its arrays are fits x areas."""

    found: Comparison
    shapes: Shapes | None = None

    @cached_property
    def view(self) -> View:
        """The one whose unit serves all. One fit may know that the indicator is a share, and another not."""
        fit, view = max(zip(self.found.fits, self.found.views, strict=True), key=lambda pair: pair[1].scale)
        return view.labelled(label_of(fit, view.indicator))

    @cached_property
    def outlines(self) -> list["Path"]:
        return [] if self.shapes is None else figures.outlines(self.shapes)

    @property
    def names(self) -> list[str]:
        return list(self.found.summary["name"])

    @property
    def numbered(self) -> list[str]:
        """The library numbers the fits of a list itself."""
        return [name if name.startswith(f"{n} ") else f"{n} {name}" for n, name in enumerate(self.names, 1)]

    @property
    def short_names(self) -> list[str]:
        """Those that a plot can show."""
        names = enumerate(self.numbered, 1)
        return [figures.shortened(name).replace("$", r"\$") if figures.is_latin(name) else str(n) for n, name in names]

    @property
    def colours(self) -> list[str]:
        return list(islice(cycle(COLOURS), len(self.names)))

    def shown(self, field: str) -> np.ndarray:
        return self.view.scale * self._values(field)

    def _values(self, field: str) -> np.ndarray:
        return np.array([view.rows[field].to_numpy(float, na_value=np.nan) for view in self.found.views])

    @property
    def spread(self) -> np.ndarray:
        return self.view.scale * self.found.by_area["spread"].to_numpy(float)

    @property
    def has_cvs(self) -> bool:
        """A gap may lie at 0, where a CV means nothing."""
        return all(view.neutral != 0 for view in self.found.views)

    @cached_property
    def errors(self) -> np.ndarray:
        """An error of 0, as from one cluster, measures nothing and would flatter its fit."""
        is_measured = self._values("se") > ROUNDING * np.abs(self._values("estimate"))
        return np.where(is_measured, 100 * self._values("cv") if self.has_cvs else self.shown("se"), np.nan)

    @property
    def error_name(self) -> str:
        return tr("CV") + " (%)" if self.has_cvs else self.view.heading(tr("Standard error"))

    @property
    def with_errors(self) -> np.ndarray:
        """The areas that have an error in every fit that has any."""
        known = np.isfinite(self.errors)
        return np.asarray(known[known.any(axis=1)].all(axis=0) & known.any())

    @property
    def pairs(self) -> list[tuple[int, int]]:
        """Of the fits that have an area in common."""
        known = np.isfinite(self.shown("estimate"))
        pairs = (pair for pair in combinations(range(len(known)), 2) if len(known) <= MOST_IN_PAIRS or not pair[0])
        return [(first, second) for first, second in pairs if (known[first] & known[second]).any()]


def map_estimates(compared: ComparedFits) -> Picture:
    view, values = compared.view, compared.shown("estimate") / compared.view.scale
    breaks = view.indicator.breaks
    if view.neutral is None:
        classes = Classes.of(values.ravel(), breaks, share=view.indicator.is_share)
    else:
        classes = Classes.of_differences(values.ravel(), breaks, ratio=view.neutral == 1)
    caption = tr("A colour means the same in every map, so look for areas that change colour.")
    return _maps(
        compared, values, classes, classes.labels(view.scale, view.unit), caption, view.heading(tr("Estimates"))
    )


def map_errors(compared: ComparedFits) -> Picture:
    classes = Classes.of_uncertainty(compared.errors.ravel())
    caption = tr("Darker areas are less precise, if that fit's errors are right.")
    return _maps(compared, compared.errors, classes, classes.labels(), caption, compared.error_name)


def _maps(
    compared: ComparedFits, values: np.ndarray, classes: Classes, labels: list[str], caption: str, title: str
) -> Picture:
    corners = np.vstack([path.vertices for path in compared.outlines])
    width, height = np.ptp(corners, axis=0) if len(corners) else (1, 1)
    tallness = float(np.clip(height / (width or 1), 0.3, 1.6))
    columns = _columns_for(len(values), is_tall=tallness > 1.2)
    panels = figures.new_panels(len(values), columns, min(WIDE / columns * tallness, _TALLEST_MAP) + 0.3, below=0.5)
    colours = classes.colour_of(values)
    for axes, name, own in zip(panels, compared.short_names, colours, strict=True):
        figures.fill_areas(axes, compared.outlines, own, 0.6 if columns > 2 else 1)
        axes.set_title(name, fontsize=10)
    figures.legend_of_classes(panels[0], figures.swatches(classes, labels, colours))
    return figures.picture(panels[0], caption, title)


def _columns_for(maps: int, *, is_tall: bool) -> int:
    if maps == 4 and not is_tall:
        return 2
    return maps if maps <= 4 else 3 if maps <= 6 else 4


def map_spread(compared: ComparedFits) -> Picture:
    classes = Classes.of_uncertainty(spread := compared.spread)
    labels = classes.labels(unit=" " + tr("points") if compared.view.scale == 100 else "")
    axes = figures.paint_areas(compared.outlines, classes.colour_of(spread), classes, labels)
    caption = tr("The choice of method matters most in the darkest areas.")
    return figures.picture(axes, caption, tr("Highest minus lowest estimate"))


def draw_pairs(compared: ComparedFits) -> Picture:
    values, pairs, names = compared.shown("estimate"), compared.pairs, compared.short_names
    columns = len(pairs) if len(pairs) <= 3 else 3 if len(pairs) <= 6 else 5
    width = HALF if columns == 1 else WIDE
    panels, ends = (
        figures.new_panels(len(pairs), columns, width / columns, width),
        [np.nanmin(values), np.nanmax(values)],
    )
    size = 8 if columns > 3 else 10
    for axes, (first, second) in zip(panels, pairs, strict=True):
        x, y = values[[first, second]][:, np.isfinite(values[first] + values[second])]
        axes.plot(ends, ends, color=GREY, linewidth=0.8)
        figures.dots(axes, x, y, among=len(x) * columns**2 // 2)
        axes.set_xlabel(names[first], fontsize=size)
        axes.set_ylabel(names[second], fontsize=size)
        axes.locator_params(nbins=3 if columns > 3 else 4)
        axes.tick_params(labelsize=size - 1)
        if len(x) > 2 and np.ptp(x) and np.ptp(y):
            axes.text(0.04, 0.92, "r = " + written(np.corrcoef(x, y)[0, 1], ".2f"), transform=axes.transAxes, size=size)
    caption = tr(
        "Two fits agree where the points are on the line. A shift to one side is a difference in level, and a flatter "
        "cloud means that the fit on the left smooths more. r is the correlation."
    )
    return figures.picture(panels[0], caption, compared.view.heading(tr("Estimates")))


def draw_boxes(compared: ComparedFits) -> Picture:
    errors = compared.errors[:, compared.with_errors]
    errors = np.minimum(errors, HIGHEST_CV) if compared.has_cvs else errors
    fits = np.flatnonzero(np.isfinite(errors).all(axis=1))
    axes = figures.new_axes(3.4, HALF if len(fits) <= 2 else WIDE)
    look: dict[str, Any] = {
        "medianprops": {"color": INK, "linewidth": 1.5},
        "flierprops": {"marker": ".", "markersize": 3, "markeredgecolor": GREY},
    }
    boxes = axes.boxplot(errors[fits].T, widths=0.5, patch_artist=True, **look)["boxes"]
    for box, fit in zip(boxes, fits, strict=True):
        box.set_facecolor(compared.colours[fit] + "66")
    names = [compared.short_names[fit] for fit in fits]
    axes.set_xticks(range(1, len(fits) + 1), names, fontsize=9, rotation=90 * (len(fits) > MOST_IN_PAIRS))
    axes.set_ylabel(tr("CV") + " (%)" if compared.has_cvs else figures.with_unit(tr("Standard error"), compared.view))
    figures.limit_cvs(axes, HIGHEST_CV if compared.has_cvs else np.inf)
    caption = tr(
        "Each box holds the middle half of the areas that all fits share, so a lower box means smaller errors."
    )
    return figures.picture(axes, caption, compared.error_name)
