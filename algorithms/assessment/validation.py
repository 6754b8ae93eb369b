"""Validation: leave areas or the last round out, fit again, and score the predictions against the direct estimates."""

import hashlib
from dataclasses import asdict, dataclass, replace
from enum import Enum
from typing import Any

import numpy as np
import pandas as pd
from scipy.special import ndtri

from ..estimation.estimator import Refittable
from ..estimation.inputs import Inputs
from ..geography.placement import DEFAULT_MAX_DISTANCE
from ..links import Link
from ..messages import InputError, Notes, some_of, tr
from ..naming import parameter
from ..parallel import stream
from ..results.areaspread import is_spread_vague, vague_spread_warning
from ..results.fit import Fit, Uncertainty
from ..results.modelsummary import LeftOut
from ..results.sharing import without_small_samples
from ..results.tables import locate_rows
from ..work import SILENT, Progress
from .registry import specification_of
from .scores import Scores, has_steady_cv, sampling_variances, score_areas, shift_over_time
from .scoretext import describe_scores, table_of_scores
from .units import Units

DEFAULT_FOLDS = 10
FEWEST_ROUNDS = 3
_PREDICTED = ["estimate", "se", "mean", "spread"]


class LeaveOut(Enum):
    AREAS = "areas"  # each with all of its rounds
    LAST_ROUND = "last_round"


@dataclass(frozen=True, eq=False)
class ValidationRun:
    """``rows`` has a row for each of the fit's rows at ``positions``. ``fit`` carries the findings.

    ``table`` has all that was scored: a row for each area (or parent) and time.
    """

    fit: Fit
    positions: np.ndarray
    rows: pd.DataFrame
    scores: Scores
    table: pd.DataFrame

    @property
    def log_scores(self) -> pd.Series:
        """By area, since its rounds are not independent."""
        return self.table.groupby("area_id", sort=False)["log_score"].sum(min_count=1)


def validate(
    fit: Fit,
    data: Inputs,
    folds: int = DEFAULT_FOLDS,
    indicator: str | None = None,
    subgroup: str | None = None,
    progress: Progress = SILENT,
    max_distance: float = DEFAULT_MAX_DISTANCE,
    leave_out: LeaveOut = LeaveOut.AREAS,
) -> ValidationRun:
    """Leave out each sampled area once, in so many folds; with 0, one at a time. The fit's seed picks the folds.

    A fit that may need a census is compared with its direct estimates as it stands, if its data are not given again.
    """
    _require_a_model(fit, folds)
    last = _last_round(fit) if leave_out is LeaveOut.LAST_ROUND else None
    estimator, data = _resumed(fit, data, max_distance)
    parent_field = estimator.parent_field if estimator else None
    units = Units.of(fit, data.required_areas(), parent_field, indicator, subgroup)
    own = units.read(fit)
    variance = np.concatenate([sampling_variances(rows, units.link) for _, rows in own.groupby("time", dropna=False)])
    if np.isnan(variance).all():
        message = tr(
            "No area of this fit has a direct estimate with a measured error, so there is nothing to compare the model "
            "with."
        )
        raise InputError(message + (" " + tr("If it was fitted by group, name one.") if fit.group_fields else ""))

    unit, fold = own["unit"].to_numpy(), np.full(len(units.ids), np.nan)
    sampled = np.unique(unit[own["direct"].notna()])
    if estimator is None:
        folds, predicted = 0, own[_PREDICTED].astype(float)
    elif last is not None:
        folds, predicted = 0, _forecast(estimator.for_folds(), data, units, own, last, fit.min_cases, progress)
    else:
        folds = min(folds or len(sampled), len(sampled))
        # Dealt by id, so that the order of the layer does not matter.
        fold[stream(fit.seed, 0).permutation(sampled[np.argsort(units.ids[sampled])])] = np.arange(len(sampled)) % folds
        predicted = _predict(estimator.for_folds(), data, units, own, fold, fit.min_cases, progress)
    rows = _scored(own, predicted, variance, units.link).assign(fold=pd.array(fold[unit] + 1, dtype="Int64"))
    rows = rows.assign(unit=unit, time=own["time"])
    if last is not None:
        own, rows = own[own["time"] == last], rows[rows["time"] == last]
    if rows["z"].isna().all():
        raise InputError(tr("No area with a direct estimate has a prediction with an error, so none can be scored."))
    scores = Scores.of(rows, shift_over_time(own, units.link))
    if is_spread_vague(fit):
        data.notes.warn(vague_spread_warning())

    chosen = fit.indicator(indicator)
    targets = np.sort(own["direct"].to_numpy("<f4")[rows["z"].notna()])
    findings: dict[str, Any] = {
        "summary": describe_scores(scores, chosen, folds, of_parents=units.are_parents, last=last),
        "table": table_of_scores(scores, chosen),
        "passed": scores.passed,
        "scores": asdict(scores),
        "indicator": chosen.name,
        "subgroup": subgroup,
        "folds": folds,
        "last_round": last is not None,
        "fingerprint": hashlib.sha256(f"{units.link.value} {folds} ".encode() + targets.tobytes()).hexdigest()[:16],
    }
    if len(fit.indicators) > 1 or subgroup:
        subject = ", ".join(filter(None, (chosen.name, subgroup)))
        findings["summary"] = tr("For {subject}: {finding}").format(subject=subject, finding=findings["summary"])
    left_out = LeftOut.of(rows, units.cases(fit, own), subgroup, last_round=last is not None)
    if estimator is None:  # nothing was left out, and an earlier validation's predictions must go with its scores
        left_out = LeftOut((), (), (), (), (), subgroup)
    validated = replace(
        fit,
        diagnostics={**fit.diagnostics, "validation": findings},
        findings={**fit.findings, chosen.name: fit.about(chosen.name).with_left_out(left_out)},
    )
    shown = rows[rows["time"] == fit.row_times[units.positions[0]]] if fit.time_field else rows
    results = [name for name in rows if name not in ("unit", "time")]
    keys = ["area_id", *(["time"] if fit.time_field else [])]
    table = rows.assign(area_id=units.ids[rows["unit"]])[keys + results].reset_index(drop=True)
    return ValidationRun(
        validated, units.positions, shown[results].iloc[units.of_area].reset_index(drop=True), scores, table
    )


def validate_by_area(
    fit: Fit,
    data: Inputs,
    folds: int,
    indicator: str | None,
    subgroup: str | None,
    max_distance: float,
    progress: Progress = SILENT,
    leave_out: LeaveOut = LeaveOut.AREAS,
) -> tuple[ValidationRun, pd.DataFrame]:
    """The validation with its rows in the order of the areas that were given. Its findings go to the notes."""
    areas, notes = data.required_areas(), data.notes
    places = locate_rows(fit, areas, notes)
    found = validate(fit, data, folds, indicator, subgroup, progress, max_distance, leave_out)
    findings = found.fit.about(indicator).validations[-1]
    (notes.info if found.scores.passed else notes.warn)(findings.summary)
    for record in findings.table:
        notes.info("{}: {}. {}".format(*record.values()))
    rows = found.rows.set_axis(places[found.positions])
    return found, rows[rows.index >= 0].reindex(range(len(areas)))


def require_folds(folds: int) -> None:
    if folds < 0 or folds == 1:
        raise InputError(tr("Choose 2 folds or more, or 0 to leave out one area at a time."))


def _require_a_model(fit: Fit, folds: int) -> None:
    if fit.is_direct:
        message = tr(
            "Direct estimates can't be validated: they use no model, so they predict nothing for an area that is "
            "left out. Their standard errors say how good they are."
        )
        raise InputError(message)
    if fit.steps():
        message = tr(
            "This fit was aggregated, benchmarked or otherwise derived from another, and can't be made again from "
            "data. Validate the fit that the estimator saved."
        )
        raise InputError(message)
    if fit.uncertainty is Uncertainty.NONE:
        raise InputError(tr("This fit has no measure of uncertainty. Estimate again with bootstrap replicates."))
    require_folds(folds)


def _resumed(fit: Fit, data: Inputs, max_distance: float) -> tuple[Refittable | None, Inputs]:
    estimator = specification_of(fit, max_distance)
    if not isinstance(estimator, Refittable):
        raise InputError(tr("This fit does not say how it was made, so it can't be validated. Estimate again."))
    if lacking := estimator.lacking(data):
        text = tr(
            "No area was left out, because the model can't be fitted again without these inputs: {names}. Choose them "
            "too."
        )
        data.notes.warn(text.format(names=", ".join(parameter(role.name) for role in lacking)))
        return None, data
    return estimator.resumed(fit, data)


def _last_round(fit: Fit) -> float:
    times = fit.times_with_data
    if len(times) < FEWEST_ROUNDS:
        message = tr(
            "To leave out the last round, a fit needs data at three times or more, so that two are left to show a "
            "trend. This one has {count}. Leave out areas instead."
        )
        raise InputError(message.format(count=len(times) or 1))
    return times[-1]


def _forecast(
    estimator: Refittable,
    data: Inputs,
    units: Units,
    own: pd.DataFrame,
    last: float,
    min_cases: int,
    progress: Progress,
) -> pd.DataFrame:
    earlier, known = estimator.before(data.quiet(), last)
    again = earlier.estimate(known, progress)
    found = units.read(without_small_samples(again, min_cases))
    _require_same_data(own, found, (own["time"] == last).to_numpy(), units.ids)
    _warn_if_unsettled(again.about().has_not_converged, data.notes)
    return found[_PREDICTED].astype(float)


def _predict(
    estimator: Refittable,
    data: Inputs,
    units: Units,
    own: pd.DataFrame,
    fold: np.ndarray,
    min_cases: int,
    progress: Progress,
) -> pd.DataFrame:
    notes, data = data.notes, data.quiet()
    predicted = np.full((len(own), len(_PREDICTED)), np.nan)
    waiting = [np.flatnonzero(fold == number) for number in range(int(np.nanmax(fold)) + 1)]
    total, done, unsettled, checked = np.isfinite(fold).sum(), 0, 0, False
    refusals: dict[str, str] = {}
    while waiting:
        held = waiting.pop(0)
        step = progress.part(done / total, (done + len(held)) / total)
        try:
            again = estimator.estimate(estimator.without(data, list(units.ids[held])), step)
            found = units.read(without_small_samples(again, min_cases))  # they may have been a time's only data
        except InputError as error:
            if not checked:
                estimator.estimate(data, step)  # raises if the fault lies with the data, not with this fold
                checked = True
            # Such as all the areas of one category. Halving finds those that the model can't do without.
            if len(held) > 1:
                waiting[:0] = np.array_split(held, 2)
                continue
            refusals[units.ids[held[0]]] = str(error)
        else:
            rows = np.isin(own["unit"], held)
            _require_same_data(own, found, rows, units.ids)
            predicted[rows] = found[_PREDICTED].to_numpy(float)[rows]
            unsettled += again.about().has_not_converged
        done += len(held)
    if refusals:
        text = tr("The model can't be fitted without these areas, so they are not scored: {areas}. {reason}")
        text = text.format(areas=some_of(refusals), reason=next(iter(refusals.values())))
        if len(refusals) == total:
            raise InputError(text)
        notes.warn(text)
    _warn_if_unsettled(unsettled, notes)
    return pd.DataFrame(predicted, columns=_PREDICTED)


def _warn_if_unsettled(count: int, notes: Notes) -> None:
    if count:
        text = tr("{count} of the validation's fits did not converge, so its scores are rough.")
        notes.warn(text.format(count=int(count)))


def _require_same_data(own: pd.DataFrame, found: pd.DataFrame, held: np.ndarray, ids: np.ndarray) -> None:
    expected = own["direct"].to_numpy(float, copy=True)
    expected[held] = np.nan
    differs = ~np.isclose(expected, found["direct"].to_numpy(float), rtol=1e-6, atol=1e-9, equal_nan=True)
    if differs.any():
        message = tr(
            "These are not the data that the fit was made from: the direct estimates differ in {areas}. "
            "Give the same table, with the same filter."
        )
        raise InputError(message.format(areas=some_of(ids[own["unit"][differs]])))


def _scored(own: pd.DataFrame, predicted: pd.DataFrame, variance: np.ndarray, link: Link) -> pd.DataFrame:
    direct = own["direct"].to_numpy(float)
    mean, spread = predicted["mean"].to_numpy(), predicted["spread"].to_numpy()
    if has_steady_cv(own, link):  # the logarithm of an unbiased estimate is too low, by half its variance
        mean = mean - variance / 2
    scores = score_areas(link.apply(np.where(np.isnan(variance), np.nan, direct)), variance, mean, spread)
    reach = ndtri(0.975) * np.sqrt(spread + variance)
    reasons = [
        (np.isnan(direct) & (own["n_obs"].to_numpy(float) > 0), tr("not scored: no direct estimate")),
        (np.isnan(direct), tr("no sample")),
        (np.isnan(variance), tr("not scored: no measured error")),
        (scores["z"].isna(), tr("not scored: no prediction")),
        (scores["z"] > ndtri(0.975), tr("the survey is well above the model")),
        (scores["z"] < -ndtri(0.975), tr("the survey is well below the model")),
    ]
    note = np.select([applies for applies, _ in reasons], [text for _, text in reasons], "").astype(object)
    columns = {
        "predicted": predicted["estimate"],
        "pred_se": predicted["se"],
        "direct": direct,
        "direct_se": own["direct_se"].to_numpy(float),
        "error": predicted["estimate"] - direct,
        "pred_low": link.invert(mean - reach),
        "pred_high": link.invert(mean + reach),
    }
    return pd.concat([pd.DataFrame(columns), scores], axis=1).assign(note=pd.Series(note).where(note != "", None))
