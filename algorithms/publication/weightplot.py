"""A picture of a survey's weights before and after they were trimmed or calibrated."""

from pathlib import Path

import numpy as np

from ..messages import InputError, tr, written
from ..survey.reweighting import Reweighted
from .figures import BLUE, GREY, ORANGE

FORMATS = ("png", "svg", "pdf")
_BARS, _MOST_POINTS = 40, 5000


def require_picture_format(path: Path) -> None:
    if path.suffix.lower().lstrip(".") not in FORMATS:
        raise InputError(
            tr("The plot can't be saved as {name}. End its name in .png, .svg or .pdf.").format(name=path.name)
        )


def save_weight_plot(found: Reweighted, path: Path) -> None:
    """The two distributions, each row's two weights, and the factors."""
    from matplotlib.figure import Figure

    before, after = (each.weight[found.before.weight > 0] for each in (found.before, found.after))
    before = before * found.base.sum() / before.sum()  # relative weights, in the unit of the new ones
    figure = Figure((11, 3.6), layout="constrained")
    both, pairs, factors = figure.subplots(1, 3)

    edges = _edges(np.append(before, after))
    both.hist(before, edges, color=GREY, alpha=0.6, label=tr("Before"))
    both.hist(after, edges, histtype="step", color=BLUE, linewidth=1.6, label=tr("After"))
    both.set(xlabel=tr("Weight"), ylabel=tr("Rows"))
    figure.legend(loc="outside upper left", ncols=2, frameon=False)

    # Evenly spaced ranks of the change, so that its extremes are always shown.
    shown = np.argsort(after - before)[np.linspace(0, len(before) - 1, min(len(before), _MOST_POINTS)).astype(np.intp)]
    pairs.plot(edges[[0, -1]], edges[[0, -1]], color=ORANGE, linewidth=1)
    pairs.scatter(before[shown], after[shown], s=9, color=BLUE, alpha=0.5, linewidths=0)
    pairs.set(xlabel=tr("Weight before"), ylabel=tr("Weight after"))

    factors.hist(found.factors, _edges(found.factors), color=BLUE)
    factors.axvline(1, color=ORANGE, linewidth=1)
    factors.set(xlabel=tr("Factor on the weight"), ylabel=tr("Rows"))
    for axes in (both, pairs, factors):
        axes.spines[["top", "right"]].set_visible(False)
        axes.locator_params(nbins=5)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(lambda value, _: written(round(value, 12) + 0, ",.10g"))
    figure.savefig(path, dpi=130)


def _edges(values: np.ndarray) -> np.ndarray:
    margin = max(np.ptp(values), abs(values.mean()) / 10) / _BARS / 2
    return np.linspace(values.min() - margin, values.max() + margin, _BARS + 1)
