"""A census model's results against the survey's own: the direct estimates, and the bias that they reveal.

A bootstrap takes its model as true, and so can't see such a bias.
"""

from dataclasses import replace

import numpy as np
import pandas as pd

from ..arithmetic import divide
from ..messages import Notes, tr
from ..parallel import stream
from ..results.fit import Fit
from ..results.fitparts import root_mean_square, symmetric_limits
from ..survey.design import Design
from ..survey.designchecks import SHARED_NAME
from ..survey.direct import DirectEstimator, Repair, direct_estimates
from ..survey.directpoverty import DirectPovertyEstimator, direct_poverty
from ..survey.poverty import INDICATORS, NAMES
from ..tables.areas import Areas
from ..tables.remarks import coded
from ..tables.result_fields import join_notes
from ..tables.table import Table
from .census_request import CensusEstimator
from .predictors import UnitSample

FEWEST_CASES, FEWEST_AREAS = 5, 10
CLEAR_T = 3.5
# Where there are no errors to hold it against, a bias matters beyond this share of the estimate.
LARGE_BIAS = 0.1
BIAS_STREAM = 3  # after those of the models' bootstraps
GINI = INDICATORS[NAMES.index("gini")]

_PLACE = " place "  # a field name that no layer has


def direct_columns(
    sample: UnitSample, area: np.ndarray, levels: list[np.ndarray], request: CensusEstimator, notes: Notes
) -> dict[str, np.ndarray]:
    """Each is indicators x places. A level gives every area's place: its own, its parent's or the nation's."""
    outcome, design, parts = sample.fields.outcome, request.design, []
    of_design = Notes()
    drawn, field = Design.read(sample.table, design, of_design), sample.fields.area
    named = Areas.named_in(sample.table, field, keep_na=True)
    drawn.check_areas(field, named, named.locate(drawn.table, field, Notes()), of_design)
    for note in of_design:
        if note.doubt == SHARED_NAME:
            notes.doubt(SHARED_NAME, note.text)
        elif note.warning:
            notes.warn(tr("For the direct estimates: {warning}").format(warning=note.text))
    for place_of_area in levels:
        table = Table(sample.table.frame.assign(**{_PLACE: place_of_area[area]}), sample.table.name)
        places = Areas.of(Table(pd.DataFrame({_PLACE: np.unique(place_of_area)}), table.name), _PLACE)
        if request.binary:
            fit = direct_estimates(table, DirectEstimator((outcome,), _PLACE, design, repair=Repair.NONE), places)
        else:
            fit = direct_poverty(
                table, DirectPovertyEstimator(outcome, _PLACE, design, request.line, replicates=0), places
            )
        parts.append(fit.rows[["estimate", "se", "n_clusters"]].to_numpy(float).T.reshape(3, -1, len(places)))
    direct, se, clusters = np.concatenate(parts, axis=-1)
    return {"direct": direct, "direct_se": se, "n_clusters": clusters if design.has_clusters else np.nan * clusters}


def allow_for_bias(fit: Fit, area: np.ndarray, weight: np.ndarray | None) -> Fit:
    """Where an indicator strays from the survey, add ``rmse``, which the limits, draws and quality then follow.

    ``area`` and ``weight`` are of the sample's rows. Under each indicator of the fit, the areas come first.
    """
    notes = Notes()
    biases = _biases(fit, area, np.ones(len(area)) if weight is None else weight, notes)
    if not biases:
        return fit
    bias = fit.rows["indicator"].map(biases).fillna(0).to_numpy(float)
    rows = fit.rows.assign(rmse=np.hypot(fit.rows["se"], bias))
    for indicator in map(fit.indicator, biases):
        own = fit.select(indicator.name)
        estimate, rmse = rows[["estimate", "rmse"]].to_numpy(float)[own].T
        for name, limit in symmetric_limits(estimate, rmse, indicator.link, fit.level).items():
            wider = np.fmin if name == "lower" else np.fmax
            rows.loc[own, name] = wider(limit, rows[name].to_numpy(float)[own])
    remark = np.where((bias != 0) & rows["estimate"].notna(), coded("biased"), "")
    rows["note"] = join_notes(rows["note"].to_numpy(), remark)

    draws = fit.draws
    if draws is not None:
        # All areas share the bias, so it must not average out of their sums.
        shared = stream(fit.seed, BIAS_STREAM).standard_normal(len(draws))
        draws = draws - np.outer(shared / root_mean_square(shared), bias)
    return replace(fit, rows=rows, draws=draws, notes=(*fit.notes, *notes))


def _biases(fit: Fit, area: np.ndarray, weight: np.ndarray, notes: Notes) -> dict[str, float]:
    """Each mean gap to the direct estimates that is beyond chance, and larger than the typical error."""
    checked = np.flatnonzero(np.bincount(area) >= FEWEST_CASES)
    distinct = 1 - divide(np.bincount(area, weight**2), np.bincount(area, weight) ** 2)[checked]
    found: dict[str, float] = {}
    for indicator in fit.indicators:
        # Direct quantiles and ratios of fifths are biased themselves, so they count only once the spread is wrong.
        if not (indicator.is_mean or indicator == GINI or GINI.name in found):
            continue
        rows = fit.rows.iloc[fit.select(indicator.name)[checked]]
        gaps, errors = rows["estimate"] - rows["direct"], rows["se"].dropna()
        if indicator == GINI:
            gaps = _gini_gaps(rows, fit.rows.iloc[fit.select("mean")[checked]], distinct)
        gaps = gaps.dropna()
        if len(gaps) < FEWEST_AREAS:
            continue
        tolerated = errors.median() if len(errors) else LARGE_BIAS * abs(rows["estimate"].mean())
        if abs(gaps.mean()) > max(CLEAR_T * gaps.sem(), tolerated):
            found[indicator.name] = float(gaps.mean())
            text = tr("{name}: the estimates differ from the direct ones by {gap:+.3g} on average over {count} areas.")
            notes.warn(text.format(name=indicator.name, gap=gaps.mean(), count=len(gaps)))
    if found:
        text = tr(
            "The model is biased for: {names}. “se” leaves that out, so the limits and quality follow “rmse”, which "
            "includes it. Check that survey and census count the same people, or try the EBP with a transformation."
        )
        notes.warn(text.format(names=", ".join(found)))
    return found


def _gini_gaps(gini: pd.DataFrame, mean: pd.DataFrame, distinct: np.ndarray) -> pd.Series:
    """Gaps without the two biases of a small sample's Gini.

    It is short by the chance that two people drawn from the sample are not ``distinct``. And it is a ratio to the
    sample's mean, so a sample that missed the rich must count for less.
    """
    richness = pd.Series(divide(mean["direct"].to_numpy(float), mean["estimate"].to_numpy(float)), gini.index)
    return (gini["estimate"] - divide(gini["direct"].to_numpy(float), distinct)) * richness / richness.mean()
