"""The report: one HTML page that needs no other file and runs no script."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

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
from .effectchecks import check_effects, check_odds
from .methods import describe_method, method_name
from .poverty import PovertyProfile, column_names
from .precisionchecks import check_precision, check_predictions
from .residualchecks import residual_checks
from .sections import Plot, ReportSubject, Section, can_draw, draw_plots
from .templating import render
from .trends import panels_of
from .verdict import judge, of_source

# Each gives its sections under "Model checks", or none if it does not apply to the fit.
_CHECKS: tuple[Callable[[ReportSubject], Iterable[Section]], ...] = (
    residual_checks,
    check_precision,
    check_predictions,
    check_effects,
    check_odds,
)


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
    subject = ReportSubject(fit, view, shapes)
    profile = PovertyProfile.of(subject)
    maps, intervals, changes = _maps(subject, profile), _intervals(view), _changes(fit, view)
    checks = [section for check in _CHECKS for section in check(subject)]
    found, choice = fit.about(view.indicator.name), fit.diagnostics.get("choice", {})
    method, references = describe_method(fit.told_of(view.indicator.name))
    diagnostics = {key: value for key, value in fit.diagnostics.items() if key not in ("choice", "validation")}
    chosen = view.indicator.name, view.subgroup
    series = TimeSeries.of(fit, view.areas, *chosen) if len(times_held(fit, *chosen)) > 1 else None
    return render(
        "report.html",
        language=language,
        title=view.title,
        subtitle=_subtitle(fit, view.indicator),
        verdict=judge(fit, view),
        warnings=[note.text for note in fit.notes if note.warning],
        choice=_account(fit, view, **{key: choice[key] for key in ("summary", "table", "findings") if key in choice}),
        can_draw=can_draw(),
        pictures=draw_plots([maps, intervals, changes, *checks], progress),
        maps=maps,
        poverty=profile.overview() if profile else Section(""),
        poverty_by_area=profile.all_by_area() if profile else Section(""),
        intervals=intervals,
        trends=series and panels_of(series, view),
        changes=changes,
        checks=checks,
        checks_title=tr("Checks") if fit.is_direct else tr("Model checks"),
        checks_lie_elsewhere=subject.is_derived and not (fit.is_direct or fit.is_contrast),
        parents=tables.table_of_parents(fit, view),
        validations=[_account(fit, view, each.summary, each.table) for each in found.validations],
        convergence=tables.table_of_convergence(found.convergence),
        parameters=tables.table_of_parameters(fit),
        areas=tables.table_of_areas(fit, view, column_names(view) if profile else {}),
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


def _maps(subject: ReportSubject, profile: PovertyProfile | None) -> Section:
    view = subject.view
    plots: list[Plot] = []
    if subject.shapes is not None:
        classes = classes_of(subject.fit, view.indicator.name)
        plots.append(lambda: figures.map_estimates(subject.outlines, view, classes))
        if (view.shown("ci_width") > 0).any():
            plots.append(lambda: figures.map_uncertainty(subject.outlines, view))
        plots += profile.maps() if profile else []
    return Section(tr("Maps"), plots=plots)


def _intervals(view: View) -> Section:
    has_several = np.isfinite(view.shown("ci_width")).sum() > 1
    return Section(tr("Intervals by area"), plots=[partial(figures.draw_intervals, view)] if has_several else [])


def _changes(fit: Fit, view: View) -> Section:
    plots: list[Plot] = []
    if not fit.is_direct and np.isfinite(view.shown("direct") + view.shown("estimate")).sum() > 1:
        plots.append(partial(figures.draw_against_direct, view))
    if not fit.is_direct and view.comparable.sum() > 1:
        plots.append(partial(figures.draw_precision, view))
    return Section(tr("What the model changed"), plots=plots)


def _account(
    fit: Fit, view: View, summary: str = "", table: Sequence[Mapping[str, object]] = (), findings: Sequence[str] = ()
) -> _Account:
    return _Account(summary and of_source(fit, view, summary), tables.table_of_records(table), findings)
