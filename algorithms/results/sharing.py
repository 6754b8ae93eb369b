"""Figures that come from so few respondents that they could give one away."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from ..messages import InputError, Note, Notes, tr
from ..naming import parameter
from ..tables.remarks import coded, in_words
from .carried import DOUBT
from .doubts import reason_for
from .findings import DiagnosticsView
from .fit import COVARIANCES, Fit
from .residuals import without_small_areas

FEWEST_TO_SHARE = 3  # of two respondents, each can work out the other's answer

# What may stay is listed, so that a column that an estimator adds is removed unless someone decides otherwise.
_NOT_OF_THE_SAMPLE = ("n_obs", "n_clusters", "population", "pop_share", "coverage")
_OF_A_MODEL = (
    *("estimate", "median", "se", "lower", "upper", "rmse"),
    *("synthetic", "model_est", "model_se", "unbench", "unbench_se"),
)


def fewest_cases(min_cases: int, withhold: bool) -> int:
    """Tables that withhold unreliable estimates are for publishing, so they give no respondent away either."""
    return max(min_cases, FEWEST_TO_SHARE if withhold else 0)


def small_samples(fit: Fit, min_cases: int) -> np.ndarray:
    """The rows that have a sample of fewer respondents. A crosswalk may round an area's share of one down to 0."""
    cases = fit.rows["n_obs"].to_numpy(float)
    return (cases < min_cases) & ((cases > 0) | (_is_all_sample(fit) & fit.rows["estimate"].notna().to_numpy()))


def without_small_samples(fit: Fit, min_cases: int) -> Fit:
    """The fit with no figure of a sample of fewer respondents. A model's estimate stays."""
    if min_cases < 0:
        raise InputError(tr("{name} can't be negative.").format(name=parameter("MIN_CASES")))
    min_cases = max(min_cases, fit.min_cases)
    if min_cases < 2:
        return fit
    small, rows, draws = small_samples(fit, min_cases), fit.rows, fit.stored_draws
    # A model that corrects its prediction by the sample's own residuals may give the sample's figure back.
    unestimated = small & (_is_all_sample(fit) | np.isclose(rows["estimate"], rows["direct"], rtol=1e-9, atol=0))
    hidden = {name: unestimated for name in _OF_A_MODEL if name in rows} | dict.fromkeys(_sample_fields(fit), small)
    rows = rows.assign(**{name: rows[name].mask(mask) for name, mask in hidden.items()})
    # A note may give a figure away too, as "cut off at 0 or 1" does.
    remark = coded("withheld", count=min_cases)
    rows["note"] = rows["note"].mask(small, remark)
    if draws is not None and unestimated.any():
        draws = draws.withheld(unestimated)
    notes = [_without_quote(note) for note in fit.notes if note.doubt or not note.private]
    diagnostics = _diagnostics_without(fit, small, min_cases)
    findings = {
        name: replace(
            found,
            checks=tuple(without_small_areas(each, min_cases) for each in found.checks),
            summary=found.summary and found.summary.without_small_samples(min_cases),
        )
        for name, found in fit.findings.items()
    }
    fit = replace(fit, rows=rows, stored_draws=draws, diagnostics=diagnostics, findings=findings)
    return replace(fit, notes=tuple(notes), min_cases=min_cases)


def describe_small_samples(fit: Fit) -> Iterator[Note]:
    """What was withheld, and a warning of what was not."""
    if (withheld := small_samples(fit, fit.min_cases)).any():
        text = tr("Rows with fewer than {least} respondents show no figure of their own sample ({count}): {areas}.")
        text = text.format(least=fit.min_cases, count=withheld.sum(), areas=fit.names(withheld))
        if fit.group_fields:
            text += " " + tr("A withheld group may still be calculated from its area and the other groups.")
        yield Note(text)
    exposed = small_samples(fit, FEWEST_TO_SHARE) & fit.rows[_sample_fields(fit)].notna().any(axis=1).to_numpy()
    if exposed.any():
        text = tr(
            "Some rows hold figures from fewer than three respondents, which can reveal their answers ({count}): "
            "{areas}. Before you share the results, the fit or its report, set {name} to 3 or more."
        ).format(count=exposed.sum(), areas=fit.names(exposed), name=parameter("MIN_CASES"))
        yield Note(text, warning=True)


def checked_rows(rows: pd.DataFrame, direct: Fit, min_cases: int, confirmed: bool, notes: Notes) -> pd.DataFrame:
    """A survey check's ``rows`` hold figures of the ``direct`` fit, so they withhold and doubt as that fit does."""
    shown = without_small_samples(direct, min_cases)
    notes.extend(describe_small_samples(shown))
    small = small_samples(shown, shown.min_cases)
    rows = rows.assign(**{name: rows[name].mask(small) for name in ("n_eff", "direct", "direct_se", "cv")})
    rows["note"] = rows["note"].mask(small, in_words(shown.rows["note"]))
    codes = [] if confirmed else direct.about().doubt_codes
    return rows.assign(**{DOUBT: ";".join(codes)}) if codes else rows


def warn_if_left_out(fit: Fit, notes: Notes, *, by_survey_weights: bool) -> None:
    """For steps that average areas: withheld estimates and weights can't take part."""
    if (by_survey_weights or _is_all_sample(fit)) and (count := small_samples(fit, fit.min_cases).sum()):
        text = tr(
            "The figures of {count} rows were withheld because they have few respondents, so these rows are left out. "
            "To include them, use a fit in which nothing was withheld."
        )
        notes.warn(text.format(count=count))


def cases_used(fit: Fit, name: str) -> np.ndarray:
    """A count such as ``n_obs``, less the samples whose estimates were withheld."""
    return np.where(small_samples(fit, fit.min_cases) & _is_all_sample(fit), 0, fit.rows[name].to_numpy(float))


def _is_all_sample(fit: Fit) -> bool:
    """A contrast counts cases only where a side is direct."""
    return fit.is_direct or fit.is_contrast


def _sample_fields(fit: Fit) -> list[str]:
    kept = {*_NOT_OF_THE_SAMPLE, *(() if _is_all_sample(fit) else _OF_A_MODEL)}
    return [name for name in fit.rows if name not in kept and pd.api.types.is_numeric_dtype(fit.rows[name])]


def _without_quote(note: Note) -> Note:
    return replace(note, text=reason_for(str(note.doubt)), private=False) if note.private else note


def _diagnostics_without(fit: Fit, small: np.ndarray, min_cases: int) -> dict[str, Any]:
    found = DiagnosticsView(fit.diagnostics)
    hidden = {str(row) for row in np.flatnonzero(small)}
    for key in filter(found.get, COVARIANCES.values()):
        found[key] = {row: dict.fromkeys(own) if row in hidden else own for row, own in found[key].items()}
    if influential := found.get("influential_areas"):
        withheld = set(fit.rows["area_id"][small])
        found["influential_areas"] = [each for each in influential if each["area_id"] not in withheld]
    if "n_obs" in (parents := found.get("disaggregation", {}).get("parents", {})):
        few = np.array(parents["n_obs"], float) < min_cases
        direct = {
            name: np.where(few, np.nan, np.array(parents[name], float)).tolist() for name in ("direct", "direct_se")
        }
        found["disaggregation"] = {**found["disaggregation"], "parents": parents | direct}
    return found
