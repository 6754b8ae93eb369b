"""Checks of the errors: CVs by sample size, smoothed variances, and predictions for areas that were left out."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ..arithmetic import ROUNDING
from ..messages import tr
from ..results.classes import INK
from ..results.fit import Fit
from ..results.modelsummary import LeftOut
from ..results.quality import FlagBasis, coefficient_of_variation
from ..results.view import View
from . import figures
from .figures import BLUE, GREY, HIGHEST_CV, ORANGE, Picture
from .sections import Plot, ReportSubject, Section

FEWEST_POINTS = 5
_MOST_RANGES = 400


def check_precision(subject: ReportSubject) -> Iterator[Section]:
    fit, view = subject.fit, subject.view
    plots: list[Plot] = []
    sizes = _sample_sizes(view)[np.isfinite(view.shown("cv"))]
    if not fit.is_contrast and np.isfinite(sizes).sum() >= FEWEST_POINTS and np.nanmax(sizes) > np.nanmin(sizes):
        plots.append(partial(draw_cvs, fit, view))
    raw, smoothed = _smoothed_errors(subject)
    if np.isfinite(raw + smoothed).sum() >= FEWEST_POINTS:
        plots.append(partial(draw_smoothing, raw, smoothed, view))
    yield Section(tr("Sampling errors"), plots=plots)


def check_predictions(subject: ReportSubject) -> Iterator[Section]:
    view = subject.view
    found = [each for each in subject.summary.left_out if each.subgroup == view.subgroup and each.cases]
    yield Section(
        tr("Predictions for data that were left out"), plots=[partial(draw_left_out, each, view) for each in found]
    )


def _sample_sizes(view: View) -> np.ndarray:
    return view.rows["n_obs"].to_numpy(float, na_value=np.nan)


def _smoothed_errors(subject: ReportSubject) -> tuple[np.ndarray, np.ndarray]:
    """Raw and smoothed standard errors, as shown. An EBLUP has them among its rows."""
    view = subject.view
    if errors := subject.summary.errors:
        return view.scale * np.array(errors.raw), view.scale * np.array(errors.smoothed)
    if "smooth_se" in view.rows and not subject.is_derived:
        return view.shown("direct_se"), view.shown("smooth_se")
    return np.empty(0), np.empty(0)


def draw_cvs(fit: Fit, view: View) -> Picture:
    """An error of 0, as from one cluster, measures nothing and is left out."""
    axes, sizes = figures.new_axes(4), _sample_sizes(view)
    series = [(tr("Direct estimate"), "direct", "direct_se", GREY), (tr("Model estimate"), "estimate", "se", BLUE)]
    for label, estimate, se, colour in [(tr("Direct estimate"), "estimate", "se", BLUE)] if fit.is_direct else series:
        cv = 100 * coefficient_of_variation(view.shown(estimate), view.shown(se))
        if (known := np.isfinite(sizes) & (cv > 100 * ROUNDING)).any():
            figures.dots(axes, sizes[known], np.minimum(cv[known], HIGHEST_CV), colour, label)
    if fit.rules.basis is FlagBasis.CV or not view.indicator.is_share_of_cases:
        axes.axhline(100 * fit.rules.cv_caution, color=ORANGE, linewidth=0.8, label=tr("Limit for caution"))
    figures.count_axis(axes, np.nanmax(sizes))
    axes.set(xlabel=tr("Sample size"), ylabel=tr("CV") + " (%)")
    figures.limit_cvs(axes, HIGHEST_CV)
    figures.legend_above(axes)
    caption = tr(
        "CVs should fall as samples grow, so a very small sample with a low direct CV probably has too small an error."
    )
    return figures.picture(axes, caption, tr("CVs by sample size"))


def draw_smoothing(raw: np.ndarray, smoothed: np.ndarray, view: View) -> Picture:
    axes = figures.scatter(smoothed, raw, floor=0)
    axes.set(
        xlabel=figures.with_unit(tr("Smoothed standard error"), view),
        ylabel=figures.with_unit(tr("Raw standard error"), view),
    )
    caption = tr(
        "The points should scatter around the line, or below it where clusters are few: the model trusts those far "
        "above it too much."
    )
    return figures.picture(axes, caption, tr("Raw against smoothed variances, as standard errors"))


def draw_left_out(found: LeftOut, view: View) -> Picture:
    predicted, direct, low, high = view.scale * np.array([found.predicted, found.direct, found.low, found.high])
    axes, outside = figures.new_axes(4), (direct < low) | (direct > high)
    ends = [min(predicted.min(), direct.min()), max(predicted.max(), direct.max())]
    axes.plot(ends, ends, color=INK, linewidth=0.8)
    figures.dots(axes, predicted[~outside], direct[~outside], BLUE, tr("Within its 95% range"), among=len(direct))
    figures.dots(axes, predicted[outside], direct[outside], ORANGE, tr("Outside it"), among=len(direct))
    if len(direct) <= _MOST_RANGES:
        axes.set_ylim(axes.get_ylim())  # a few ranges can be huge
        axes.vlines(predicted, low, high, colors=GREY, alpha=0.3, linewidths=0.7, zorder=0)
    axes.set(
        xlabel=figures.with_unit(tr("Predicted without these data"), view),
        ylabel=figures.with_unit(tr("Direct estimate"), view),
    )
    figures.legend_above(axes)
    caption = tr(
        "The points should follow the line, with about 1 in 20 outside its range; here {outside} of {count} are."
    ).format(outside=outside.sum(), count=len(direct))
    return figures.picture(axes, caption, tr("The last round, left out") if found.last_round else tr("Areas, left out"))
