"""The report: one HTML page that needs no other file and runs no script."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from importlib.util import find_spec

import numpy as np

from ..geography.shapes import Shapes
from ..messages import tr
from ..results.breaks import classes_of
from ..results.fit import Better, Fit, Indicator
from ..results.timeseries import TimeSeries, times_held
from ..results.view import View
from ..work import SILENT, Progress
from . import figures, tables
from .edition_labels import label_of
from .figures import Picture
from .methods import describe_method, method_name
from .templating import render
from .trends import panels_of
from .verdict import judge, of_source


@dataclass(frozen=True)
class _Account:
    """What a validation or a guided choice has to tell."""

    summary: str
    table: tables.Listing | None
    findings: Sequence[str]


def render_page(
    fit: Fit, view: View, shapes: Shapes | None = None, language: str = "en", progress: Progress = SILENT
) -> str:
    """``shapes`` are the polygons of the view's areas."""
    view = view.labelled(label_of(fit, view.indicator))
    can_draw = find_spec("matplotlib") is not None
    maps, intervals, comparisons = (
        [draw() for draw in progress.step(place, 3).over(drawings)]
        for place, drawings in enumerate(_drawings(fit, view, shapes) if can_draw else [[], [], []])
    )
    found, choice = fit.about(view.indicator.name), fit.diagnostics.get("choice", {})
    method, references = describe_method(fit.told_of(view.indicator.name))
    diagnostics = {key: value for key, value in fit.diagnostics.items() if key not in ("choice", "validation")}
    subject = view.indicator.name, view.subgroup
    series = TimeSeries.of(fit, view.areas, *subject) if len(times_held(fit, *subject)) > 1 else None
    return render(
        "report.html",
        language=language,
        title=view.title,
        subtitle=_subtitle(fit, view.indicator),
        verdict=judge(fit, view),
        warnings=[note.text for note in fit.notes if note.warning],
        choice=_account(fit, view, **{key: choice[key] for key in ("summary", "table", "findings") if key in choice}),
        can_draw=can_draw,
        maps=maps,
        intervals=intervals,
        trends=series and panels_of(series, view),
        comparisons=comparisons,
        parents=tables.table_of_parents(fit, view),
        validations=[_account(fit, view, each.summary, each.table) for each in found.validations],
        convergence=tables.table_of_convergence(found.convergence),
        parameters=tables.table_of_parameters(fit),
        areas=tables.table_of_areas(fit, view),
        method=method,
        references=references,
        remarks=[note.text for note in fit.notes if not note.warning],
        settings=tables.table_of_json({"method": fit.method, "level": fit.level, "seed": fit.seed, **fit.settings}, 10),
        diagnostics=tables.table_of_json(diagnostics, 4),
    )


def _subtitle(fit: Fit, indicator: Indicator) -> str:
    better = {Better.HIGHER: tr("Higher is better."), Better.LOWER: tr("Lower is better."), None: None}
    unit = indicator.unit and tr("Unit: {unit}.").format(unit=indicator.unit)
    method = tr("By {method}.").format(method=method_name(fit.method))
    return " ".join(filter(None, (unit, better[indicator.better], method)))


def _drawings(fit: Fit, view: View, shapes: Shapes | None) -> list[list[Callable[[], Picture]]]:
    """The maps, the intervals and the comparisons that this fit allows, not yet drawn."""
    maps: list[Callable[[], Picture]] = []
    if shapes is not None:
        paths = figures.outlines(shapes)
        maps.append(partial(figures.map_estimates, paths, view, classes_of(fit, view.indicator.name)))
        if (view.shown("ci_width") > 0).any():
            maps.append(partial(figures.map_uncertainty, paths, view))
    intervals: list[Callable[[], Picture]] = []
    if np.isfinite(view.shown("ci_width")).sum() > 1:
        intervals.append(partial(figures.draw_intervals, view))
    comparisons: list[Callable[[], Picture]] = []
    if not fit.is_direct and np.isfinite(view.shown("direct") + view.shown("estimate")).any():
        comparisons.append(partial(figures.draw_against_direct, view))
    if not fit.is_direct and view.comparable.any():
        comparisons.append(partial(figures.draw_precision, view))
    return [maps, intervals, comparisons]


def _account(
    fit: Fit, view: View, summary: str = "", table: Sequence[Mapping[str, object]] = (), findings: Sequence[str] = ()
) -> _Account:
    return _Account(summary and of_source(fit, view, summary), tables.table_of_records(table), findings)
