"""Several fits side by side: area by area, and in summary."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from ..messages import InputError, Notes, some_of, tr, written
from ..naming import parameter
from ..results.findings import Validated
from ..results.fit import Fit
from ..results.quality import PUBLISH
from ..results.view import View
from ..survey.poverty import AGAINST_LINE
from ..tables.areas import Areas
from ..tables.times import given_time, time_key

MOST_FITS = 20
_CRITERIA = ("waic", "dic", "log_cpo")
_SCORES = {
    "bias": "bias",
    "rmse": "rmse",
    "cover80": "coverage_80",
    "cover95": "coverage_95",
    "int_score": "interval_score",
    "log_score": "log_score",
}
_MANY_UNSTEADY = 0.1
_SAME_LINE = 0.01  # a relative line moves a little with the rows that a model leaves out


@dataclass(frozen=True, eq=False)
class Comparison:
    by_area: pd.DataFrame  # est_1, se_1, est_2 ... in the order of the fits, and their ``spread``
    summary: pd.DataFrame  # a row per fit
    fits: tuple[Fit, ...] = field(default=(), repr=False)
    views: tuple[View, ...] = field(default=(), repr=False)  # what was compared of each


def summary_labels() -> dict[str, str]:
    return {
        "fit": tr("Fit"),
        "name": tr("File"),
        "method": tr("Method"),
        "n_areas": tr("Areas with an estimate"),
        "n_publish": tr("Areas precise enough to publish"),
        "mean_est": tr("Mean estimate"),
        "mean_se": tr("Mean standard error"),
        "ic_set": tr("Set within which WAIC, DIC and CPO compare"),
        "waic": tr("WAIC (lower is better)"),
        "dic": tr("DIC (lower is better)"),
        "log_cpo": tr("Log CPO (higher is better)"),
        "score_set": tr("Set within which validation scores compare"),
        "passed": tr("Passed validation"),
        "bias": tr("Bias"),
        "rmse": tr("Typical error (RMSE)"),
        "cover80": tr("Within the 80% range"),
        "cover95": tr("Within the 95% range"),
        "int_score": tr("Interval score (lower is better)"),
        "log_score": tr("Log score (higher is better)"),
    }


def compare_fits(
    fits: Sequence[tuple[str, Fit]],
    areas: Areas,
    notes: Notes,
    indicator: str | None = None,
    subgroup: str | None = None,
    at_time: float | str | None = None,
) -> Comparison:
    """``fits`` are named. A fit of a single indicator is read whatever that is called."""
    if not 2 <= len(fits) <= MOST_FITS:
        raise InputError(
            tr("Choose from 2 to {most} fits to compare, not {count}.").format(most=MOST_FITS, count=len(fits))
        )
    names, views, subjects, information, validations = [name for name, _ in fits], [], [], [], []
    at_time = _shared_time([fit for _, fit in fits], at_time, notes)
    for name, fit in fits:
        for warning in (note.text for note in fit.notes if note.warning):
            notes.warn(tr("Fit “{name}”: {problem}").format(name=name, problem=warning))
        try:
            subject = fit.indicator(indicator if len(fit.indicators) > 1 else None).name
            views.append(View.of(fit, areas, subject, subgroup, notes, at_time=at_time if fit.time_field else None))
        except InputError as error:
            raise InputError(tr("Fit “{name}”: {problem}").format(name=name, problem=error)) from error
        subjects.append(subject)
        # A derived fit keeps the findings of its source, which no longer describe its estimates.
        is_derived = bool(fit.steps(subject))
        information.append({} if is_derived else fit.diagnostics.get("information", {}))
        validations.append((None if is_derived else fit.about(subject).validation(subgroup)) or Validated())
    if len(set(subjects) - {"estimate"}) > 1:
        text = tr("The fits name different indicators ({names}). Check that they estimate the same thing.")
        notes.warn(text.format(names=some_of(subjects)))
    _compare_lines(fits, subjects, notes)

    tables = [view.rows for view in views]
    estimates = pd.concat([table["estimate"] for table in tables], axis=1).astype(float)
    by_area = pd.DataFrame(
        {
            f"{short}_{number}": table[name].astype(float)
            for number, table in enumerate(tables, 1)
            for short, name in (("est", "estimate"), ("se", "se"))
        }
    )
    by_area["spread"] = (estimates.max(axis=1) - estimates.min(axis=1)).where(estimates.count(axis=1) > 1)
    shared = estimates.notna().all(axis=1)
    summary = pd.DataFrame(
        {
            "fit": range(1, len(fits) + 1),
            "name": names,
            "method": [fit.method for _, fit in fits],
            "n_areas": estimates.count().to_numpy(),
            "n_publish": [int((table["quality"] == PUBLISH).sum()) for table in tables],
            "mean_est": estimates[shared].mean().to_numpy(),
            "mean_se": _mean_errors([table[shared] for table in tables]),
            **_criteria(information, names, notes),
            **_validation_scores(validations, notes),
        }
    )
    return Comparison(by_area, summary, tuple(fit for _, fit in fits), tuple(views))


def _compare_lines(fits: Sequence[tuple[str, Fit]], subjects: Sequence[str], notes: Notes) -> None:
    lines = [
        (name, line)
        for (name, fit), subject in zip(fits, subjects, strict=True)
        if subject in AGAINST_LINE and isinstance(line := fit.diagnostics.get("poverty_line"), int | float) and line > 0
    ]
    if lines and not np.allclose([line for _, line in lines], lines[0][1], rtol=_SAME_LINE):
        text = tr("The fits have different poverty lines, so they do not estimate the same thing: {lines}.")
        notes.warn(text.format(lines=some_of(f"{name} ({written(line, ',.7g')})" for name, line in lines)))


def _mean_errors(tables: Sequence[pd.DataFrame]) -> np.ndarray:
    """Over the areas whose error every fit measures. One cluster's error of 0 would flatter the direct estimates."""
    errors = pd.concat([table["se"].where((table["se"] > 0) | table["lower"].notna()) for table in tables], axis=1)
    measured = errors.loc[:, errors.notna().any().to_numpy()].notna().all(axis=1)
    return errors[measured].astype(float).mean().to_numpy()


def _shared_time(fits: Sequence[Fit], chosen: float | str | None, notes: Notes) -> float | None:
    """By default the last at which every fit with times has data."""
    timed = [fit for fit in fits if fit.time_field]
    if not timed:
        return fits[0].time(chosen)
    shared = set.intersection(*(set(fit.times_with_data) for fit in timed))
    if chosen is None and not shared:
        raise InputError(
            tr("The fits have no time with data in common. Choose {name}.").format(name=parameter("AT_TIME"))
        )
    time = max(shared) if chosen is None else given_time(chosen, "AT_TIME")
    notes.info(tr("The fits are compared at {time}.").format(time=time_key(time)))
    if len(timed) < len(fits):
        notes.warn(tr("Some of the fits have no time. Check that they are for {time} too.").format(time=time_key(time)))
    return time


def widest(fits: Sequence[tuple[str, Fit]]) -> Fit:
    """The fit whose areas serve when none are given."""
    return max((fit for _, fit in fits), key=lambda fit: len(fit.area_ids))


def _sets(fingerprints: list[str | None]) -> pd.Series:
    """A number for each fingerprint."""
    codes = pd.factorize(pd.Series(fingerprints, dtype=object))[0]
    return pd.Series(codes + 1, dtype="Int64").where(codes >= 0)


def _criteria(found: Sequence[Mapping[str, Any]], names: list[str], notes: Notes) -> dict[str, pd.Series]:
    sets = _sets([each.get("fingerprint") for each in found])
    comparable = sets.notna() & sets.duplicated(keep=False)
    if not comparable.all():
        text = tr(
            "WAIC, DIC and CPO compare only Bayesian models of the same observations on the same scale, "
            "so they are left empty for: {names}. Validation scores can compare any two models."
        )
        notes.info(text.format(names=some_of(np.array(names)[~comparable])))
    if sets[comparable].nunique() > 1:
        notes.warn(tr("Compare WAIC, DIC and CPO only between fits that have the same number in “ic_set”."))
    pairs = zip(names, found, comparable, strict=True)
    if shaky := [
        name for name, each, shown in pairs if shown and each["unsteady"] > _MANY_UNSTEADY * each["observations"]
    ]:
        text = tr("WAIC and CPO are unstable for these fits, so compare their validation scores: {names}.")
        notes.warn(text.format(names=some_of(shaky)))
    columns = {name: pd.Series([each.get(name) for each in found], dtype=float) for name in _CRITERIA}
    return {name: column.where(comparable) for name, column in {"ic_set": sets, **columns}.items()}


def _validation_scores(found: Sequence[Validated], notes: Notes) -> dict[str, pd.Series]:
    sets = _sets([each.fingerprint for each in found])
    if sets.nunique() > 1:
        text = tr(
            "The fits were validated on different areas, scales or numbers of folds. "
            "Compare their scores only where they have the same number in “score_set”."
        )
        notes.warn(text)
    scores = {name: pd.Series([each.scores.get(key) for each in found], dtype=float) for name, key in _SCORES.items()}
    return {
        "score_set": sets,
        "passed": pd.Series([each.passed for each in found], dtype=float).astype("Int64"),
        **scores,
    }
