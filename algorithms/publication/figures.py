"""The report's maps and plots. Their only text from the user is in Latin letters: only HTML can show every script.

matplotlib is used without pyplot, whose global state is not safe on QGIS's background threads.
"""

import base64
from collections.abc import Sequence
from dataclasses import dataclass
from io import BytesIO
from itertools import compress
from typing import TYPE_CHECKING, Any, cast

import numpy as np
import shapely

from ..geography.borders import flat_geometries
from ..geography.shapes import Shapes
from ..messages import tr, written
from ..results.classes import INK, NO_VALUE, Classes
from ..results.quality import CAUTION, PUBLISH, SUPPRESS, flag_words
from ..results.view import View

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure
    from matplotlib.patches import Patch
    from matplotlib.path import Path

BLUE, ORANGE, GREY = "#2c7fb8", "#d95f02", "#8c8c8c"
HALF, WIDE = 4.6, 9.2  # widths of a picture, in inches
HIGHEST_CV = 100  # percent; a higher one is drawn here, so that it does not flatten the others
_HATCHES = {CAUTION: "///", SUPPRESS: "xxx"}
_MAP_PIXELS = 800
_MOST_NAMED, _LONGEST_NAME = 60, 18


@dataclass(frozen=True)
class Picture:
    source: str  # a data address
    caption: str  # how to read it
    title: str = ""
    is_wide: bool = False  # it takes a row of its own; others stand in pairs


def outlines(shapes: Shapes) -> list["Path"]:
    """Each area's outline, with no more detail than the picture can show and no stretching by latitude."""
    from matplotlib.path import Path

    geometries = flat_geometries(shapes)
    xy = shapely.get_coordinates(geometries)
    pixel = np.ptp(xy, axis=0).max() / _MAP_PIXELS if len(xy) else 0
    paths = []
    # Normalising turns holes against their shells, which is how matplotlib tells them.
    for geometry in shapely.normalize(shapely.simplify(geometries, pixel / 3)):
        rings = [
            Path(shapely.get_coordinates(ring), closed=True) for ring in shapely.get_rings(shapely.get_parts(geometry))
        ]
        paths.append(Path.make_compound_path(*rings))
    return paths


def map_estimates(paths: list["Path"], view: View, classes: Classes) -> Picture:
    """``classes`` are on the fit's own scale."""
    marks, caption = quality_marks(view), tr("The estimates. Hatched areas are less certain.")
    if view.neutral is not None:
        marks.append((tr("No clear difference"), "...", view.unclear))
        caption += " " + tr("In dotted areas, the difference may be due to chance.")
    colours = classes.colour_of(view.rows["estimate"].to_numpy(float, na_value=np.nan))
    return picture(paint_areas(paths, colours, classes, classes.labels(view.scale, view.unit), marks), caption)


def quality_marks(view: View) -> list[tuple[str, str, np.ndarray]]:
    return [(flag_words()[flag], hatch, view.rows["quality"].to_numpy() == flag) for flag, hatch in _HATCHES.items()]


def map_uncertainty(paths: list["Path"], view: View) -> Picture:
    widths, caption = view.shown("ci_width"), tr("Their uncertainty: the width of each area's interval.")
    if view.scale == 100:
        caption = tr("Their uncertainty: the width of each area's interval, in percentage points.")
    classes = Classes.of_uncertainty(widths)
    return picture(paint_areas(paths, classes.colour_of(widths), classes, classes.labels()), caption)


def paint_areas(
    paths: list["Path"],
    colours: np.ndarray,
    classes: Classes,
    labels: list[str],
    marks: Sequence[tuple[str, str, np.ndarray]] = (),
) -> "Axes":
    """A map with its legend. Each mark has a label, a hatch, and the areas that get it."""
    from matplotlib.collections import PathCollection
    from matplotlib.patches import Patch

    axes, legend = new_axes(HALF), swatches(classes, labels, colours)
    fill_areas(axes, paths, colours)
    dark = np.isin(colours, [colour for colour in classes.colours if _is_dark(colour)])
    for label, hatch, marked in marks:
        if (marked := marked & (colours != NO_VALUE)).any():
            for chosen, ink in ((marked & dark, "#ffffffcc"), (marked & ~dark, "#000000aa")):
                look: dict[str, Any] = {"facecolors": "none", "edgecolors": ink, "linewidths": 0, "hatch": hatch}
                axes.add_collection(PathCollection(list(compress(paths, chosen)), **look), autolim=False)
            legend.append(Patch(facecolor="white", edgecolor=INK, hatch=hatch, label=label))
    legend_of_classes(axes, legend)
    return axes


def fill_areas(axes: "Axes", paths: list["Path"], colours: np.ndarray, size: float = 1) -> None:
    """``size`` is that of the map, as a share of the usual one."""
    from matplotlib.collections import PathCollection

    width = size * (0.3 if len(paths) < 500 else 0.08)
    axes.add_collection(
        PathCollection(paths, facecolors=list(colours), edgecolors=INK, linewidths=width), autolim=False
    )
    axes.update_datalim(np.vstack([path.vertices for path in paths]))
    axes.margins(0.01)
    axes.autoscale_view()
    axes.set_aspect("equal")
    axes.set_axis_off()


def swatches(classes: Classes, labels: list[str], painted: np.ndarray | None = None) -> list["Patch"]:
    """With one for areas without a value, if that is among the colours that were ``painted``."""
    from matplotlib.patches import Patch

    pairs = list(zip(labels, classes.colours, strict=True))
    if painted is not None and (painted == NO_VALUE).any():
        pairs.append((tr("No estimate"), NO_VALUE))
    return [Patch(facecolor=colour, edgecolor=INK, label=label) for label, colour in pairs]


def legend_of_classes(axes: "Axes", entries: list["Patch"]) -> None:
    columns = 3 if max((len(str(each.get_label())) for each in entries), default=0) <= _LONGEST_NAME else 2
    columns *= round(cast("Figure", axes.figure).get_figwidth() / HALF)
    axes.figure.legend(handles=entries, loc="outside lower center", ncols=columns, frameon=False, fontsize=8.5)


def legend_above(axes: "Axes") -> None:
    """Of all that has a label."""
    if labels := axes.get_legend_handles_labels()[1]:
        # About 15 letters fit in an inch, and an entry's mark takes the room of four.
        room = 15 * cast("Figure", axes.figure).get_figwidth() // (max(map(len, labels)) + 4)
        look: dict[str, Any] = {"frameon": False, "fontsize": 8.5, "handletextpad": 0.4, "columnspacing": 1.2}
        axes.figure.legend(loc="outside upper center", ncols=max(int(room), 1), **look)


def _is_dark(colour: str) -> bool:
    return bool(np.dot(list(bytes.fromhex(colour[1:])), [0.3, 0.59, 0.11]) < 128)


def _short_names(view: View) -> np.ndarray | None:
    names = view.areas.ids if view.names is None else [name or "" for name in view.names]
    if not all(map(is_latin, names)):
        return None
    return np.array(list(map(shortened, names)))


def shortened(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…"


def draw_intervals(view: View) -> Picture:
    known = np.flatnonzero(~np.isnan(view.shown("estimate")))
    labels = _short_names(view) if len(known) <= _MOST_NAMED else None
    axes = new_axes(3 if labels is None else 4, WIDE)
    order = known[np.argsort(view.shown("estimate")[known])]
    estimate, lower, upper = (view.shown(field)[order] for field in ("estimate", "lower", "upper"))
    quality, rank = view.rows["quality"].to_numpy()[order], np.arange(1, len(order) + 1)
    width = float(np.clip(150 / max(len(order), 1), 0.3, 1.5))
    for flag, colour in ((PUBLISH, BLUE), (CAUTION, ORANGE), (SUPPRESS, GREY)):
        if (own := quality == flag).any():
            axes.vlines(rank[own], lower[own], upper[own], colors=colour, linewidths=width, label=flag_words()[flag])
    unclear = view.unclear[order]
    axes.plot(rank[~unclear], estimate[~unclear], "o", color=INK, markersize=2 * width)
    if unclear.any():
        look: dict[str, Any] = {"color": INK, "markersize": 2.6 * width, "markeredgewidth": width / 2, "mfc": "white"}
        axes.plot(rank[unclear], estimate[unclear], "o", label=tr("No clear difference"), **look)
    if view.neutral is not None:
        axes.axhline(view.neutral, color=INK, linewidth=0.8, zorder=1)
    axes.set(xlabel=tr("Areas, from lowest to highest"), ylabel=with_unit(tr("Estimate"), view), xticks=[])
    if labels is not None:
        axes.set_xticks(rank, labels[order], rotation=90, fontsize=7.5, parse_math=False)
    legend_above(axes)
    return picture(
        axes, tr("Each estimate with its limits. Where two intervals overlap widely, the order is uncertain.")
    )


def draw_against_direct(view: View) -> Picture:
    axes = scatter(view.shown("direct"), view.shown("estimate"))
    axes.set(xlabel=with_unit(tr("Direct estimate"), view), ylabel=with_unit(tr("Model estimate"), view))
    caption = tr(
        "A good model moves extreme direct estimates towards the middle, so the points form a flatter slope than the "
        "line. If most are on one side of it, the model is biased."
    )
    return picture(axes, caption)


def draw_precision(view: View) -> Picture:
    axes = scatter(view.shown("direct_se")[view.comparable], view.shown("se")[view.comparable], floor=0)
    axes.set(
        xlabel=with_unit(tr("Standard error of the direct estimate"), view),
        ylabel=with_unit(tr("Standard error of the model"), view),
    )
    return picture(axes, tr("Below the line, the model is more precise than the area's own sample."))


def scatter(x: np.ndarray, y: np.ndarray, floor: float | None = None) -> "Axes":
    """With the line on which the two are equal."""
    axes, known = new_axes(4), np.isfinite(x + y)
    low, high = min(x[known].min(), y[known].min()), max(x[known].max(), y[known].max())
    ends = [low if floor is None else floor, high]
    axes.plot(ends, ends, color=GREY, linewidth=0.8)
    dots(axes, x[known], y[known])
    return axes


def dots(axes: "Axes", x: np.ndarray, y: np.ndarray, colour: str = BLUE, label: str = "", among: int = 0) -> None:
    """They are smaller where there are many, or where they lie ``among`` many."""
    size = 16 if max(len(x), among) < 500 else 4
    axes.scatter(x, y, s=size, color=colour, alpha=0.7, linewidths=0, label=label or None)


def count_axis(axes: "Axes", most: float) -> None:
    """Counts along the bottom, from 0. Their square roots are evenly spaced, which spreads the small ones."""
    axes.set_xscale("function", functions=(lambda x: np.sign(x) * np.sqrt(np.abs(x)), lambda x: x * np.abs(x)))
    ticks = [0]
    for tick in (factor * 10**power for power in range(10) for factor in (1, 2, 5)):
        if tick <= most and tick**0.5 - ticks[-1] ** 0.5 > 0.12 * most**0.5:
            ticks.append(tick)
    axes.set_xticks(ticks, [written(tick, ",.0f") for tick in ticks])
    axes.set_xlim(-0.001 * most, 1.05 * most)


def limit_cvs(axes: "Axes", highest: float) -> None:
    """The upright axis starts at 0. If it reaches the ``highest`` value that is drawn, that stands for all above."""
    axes.set_ylim(bottom=0)
    label = axes.yaxis.get_major_formatter()
    axes.yaxis.set_major_formatter(lambda value, _: "≥ " * bool(value == highest) + label(value))


def with_unit(label: str, view: View) -> str:
    """matplotlib takes what lies between two dollar signs for a formula."""
    return view.heading(label).replace("$", r"\$") if is_latin(view.indicator.unit or "") else label


def is_latin(text: str) -> bool:
    """matplotlib would draw other scripts backwards, or as boxes."""
    return text.isprintable() and max(text, default=" ") < "\u0250"


def new_axes(height: float, width: float = HALF) -> "Axes":
    return new_panels(1, 1, height, width)[0]


def new_panels(count: int, columns: int, height: float, width: float = WIDE, below: float = 0) -> list["Axes"]:
    """In rows of this height, with room ``below`` them for a legend."""
    from matplotlib.figure import Figure

    rows = -(-count // columns)
    figure = Figure((width, rows * height + below), layout="constrained")
    panels = [figure.add_subplot(rows, columns, place + 1) for place in range(count)]
    for axes in panels:
        axes.spines[["top", "right"]].set_visible(False)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(lambda value, _: written(round(value, 12) + 0, ",.10g"))
    return panels


def picture(axes: "Axes", caption: str, title: str = "") -> Picture:
    """Of the whole figure that these axes belong to."""
    figure = cast("Figure", axes.get_figure())
    figure.savefig(file := BytesIO(), format="png", dpi=160, metadata={"Software": None})
    source = "data:image/png;base64," + base64.b64encode(file.getvalue()).decode()
    return Picture(source, caption, title, figure.get_figwidth() > HALF)
