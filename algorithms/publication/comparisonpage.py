"""The report of a comparison of fits: one HTML page that needs no other file and runs no script."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from ..assessment.comparison import Comparison, summary_labels
from ..geography.shapes import Shapes
from ..messages import Notes, tr, whole_number, written
from ..results.view import decimals_for
from ..work import SILENT, Progress
from . import comparisonplots as plots
from .comparisonplots import ComparedFits
from .intervalpanels import interval_panels
from .methods import method_name
from .sections import Plot, Section, can_draw, draw_plots
from .tables import Listing, plain
from .templating import render


def render_comparison(
    found: Comparison,
    notes: Notes,
    shapes: Shapes | None = None,
    parent: str | None = None,
    language: str = "en",
    progress: Progress = SILENT,
) -> str:
    """``shapes`` are the polygons of the compared areas, and ``parent`` is a field of theirs."""
    compared = ComparedFits(found, shapes)
    view = compared.view
    intervals = interval_panels(compared, view.areas.parents(parent, notes) if parent else None)
    maps, agreement, precision = _maps(compared), _agreement(compared), _precision(compared)
    subject = view.indicator.title(view.subgroup, view.time)
    return render(
        "comparison.html",
        language=language,
        title=tr("Comparison of fits") + (f": {subject}" if subject else ""),
        fits=list(zip(compared.colours, compared.names, map(method_name, found.summary["method"]), strict=True)),
        findings=list(_findings(compared)),
        warnings=[note.text for note in notes if note.warning],
        summary=_table_of_summary(compared),
        can_draw=can_draw(),
        pictures=draw_plots([maps, agreement, precision], progress),
        maps=maps,
        intervals=intervals,
        agreement=agreement,
        precision=precision,
    )


def _findings(compared: ComparedFits) -> Iterator[str]:
    view, shared = compared.view, np.isfinite(compared.shown("estimate")).all(axis=0)
    text = tr("Of {total} areas, {shared} have an estimate in every fit.")
    yield text.format(total=whole_number(len(shared)), shared=whole_number(int(shared.sum())))
    if np.isfinite(spread := compared.spread).any():
        text = tr(
            "The highest and lowest estimate of an area typically differ by {typical}, and at most by {most} ({area})."
        )
        ending = " " + tr("points") if view.scale == 100 else ""
        typical, most = (view.number(value) + ending for value in (np.nanmedian(spread), np.nanmax(spread)))
        yield text.format(typical=typical, most=most, area=view.name(int(np.nanargmax(spread))))
    lower, upper = compared.shown("lower"), compared.shown("upper")
    if (comparable := np.isfinite(lower + upper).sum(axis=0) > 1).any():
        apart = np.fmax.reduce(lower) > np.fmin.reduce(upper)
        text = tr("Areas in which the intervals of two fits do not overlap: {apart} of {count}.")
        yield text.format(apart=whole_number(apart.sum()), count=whole_number(comparable.sum()))
    if len(levels := {fit.level for fit in compared.found.fits}) > 1:
        text = tr(
            "The fits' limits are at different levels, from {low:g}% to {high:g}%, so their widths can't be compared."
        )
        yield text.format(low=100 * min(levels), high=100 * max(levels))


def _table_of_summary(compared: ComparedFits) -> Listing:
    """A column for each fit."""
    summary, view, rows = compared.found.summary, compared.view, []
    for field, label in summary_labels().items():
        values = summary[field]
        if field in ("fit", "name", "method") or values.isna().all():
            continue
        if field.endswith("_set") and values.nunique() == 1:
            continue
        if field in ("mean_est", "mean_se", "bias", "rmse"):
            label, cells = view.heading(label), list(map(view.number, view.scale * values.to_numpy(float)))
        elif field == "passed":
            cells = ["" if pd.isna(value) else tr("yes") if value else tr("no") for value in values]
        elif field in ("cover80", "cover95"):
            cells = ["" if pd.isna(value) else written(100 * value, ".0f") + "%" for value in values]
        else:
            cells = ["" if pd.isna(value) else plain(value) for value in values.astype(object)]
        rows.append([label, *cells])
    text = tr("The means are over the areas that all fits share.") + " "
    text += tr("A smaller error does not make a model better. Validate the fits, and compare their scores.")
    return Listing(["", *compared.numbered], rows, ["", *"n" * len(summary)], text)


def _maps(compared: ComparedFits) -> Section:
    found: list[Plot] = []
    if compared.shapes is not None and np.isfinite(compared.shown("estimate")).any():
        found.append(partial(plots.map_estimates, compared))
        if np.isfinite(compared.errors).any():
            found.append(partial(plots.map_errors, compared))
        if np.nan_to_num(compared.spread).any():
            found.append(partial(plots.map_spread, compared))
    return Section(tr("Maps"), plots=found)


def _agreement(compared: ComparedFits) -> Section:
    return Section(tr("One fit against another"), plots=[partial(plots.draw_pairs, compared)] if compared.pairs else [])


def _precision(compared: ComparedFits) -> Section:
    """A direct fit knows only the sampled areas, and a model is less precise in the others. So these stand apart."""
    shared, known = compared.with_errors, np.isfinite(compared.errors)
    groups = (
        (shared, tr("{measure}, in the {count} areas where every fit has a measured error.")),
        (~shared & known.any(axis=0), tr("{measure}, in the {count} areas where only some fits have one.")),
    )
    tables = [_quartiles(compared, areas, text) for areas, text in groups if areas.any()]
    plot = [partial(plots.draw_boxes, compared)] if shared.any() else []
    return Section(tr("Precision"), tables=tables, plots=plot)


def _quartiles(compared: ComparedFits, areas: np.ndarray, introduction: str) -> Listing:
    errors, rows = compared.errors[:, areas], []
    known = errors[np.isfinite(errors)]
    decimals = 1 if compared.has_cvs else decimals_for(known, known)
    for name, own in zip(compared.numbered, errors, strict=True):
        if len(values := own[np.isfinite(own)]):
            quartiles = (written(value, f",.{decimals}f") for value in np.quantile(values, [0, 0.25, 0.5, 0.75, 1]))
            rows.append([name, whole_number(len(values)), *quartiles])
    header = [
        tr("Fit"),
        tr("Areas"),
        tr("Lowest"),
        tr("Lower quartile"),
        tr("Median"),
        tr("Upper quartile"),
        tr("Highest"),
    ]
    text = introduction.format(measure=compared.error_name, count=whole_number(areas.sum()))
    return Listing(header, rows, ["text", *"nnnnnn"], text)
