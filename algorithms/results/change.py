"""The change between two times of one fit, and the chance of meeting a target.

A model's two levels have correlated errors, so the change is taken draw by draw. Without draws its variance is
V1 + V2 - 2 cov, and its limits are Student's, with the degrees of freedom of Welch (1947).
"""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from ..arithmetic import divide
from ..links import Link
from ..messages import InputError, Notes, some_of, tr
from ..naming import parameter, titled
from ..tables.areas import named_areas
from ..tables.remarks import coded, has_any
from ..tables.result_fields import join_notes
from ..tables.times import TIME, time_key
from .compacting import compacted
from .doubts import confirm, notes_carried
from .fit import COVARIANCES, SHARED_SAMPLES, Better, DimensionKind, Fit, Indicator, Uncertainty
from .mix import first_held, is_whole, own_weights
from .pace import chance_below, degrees_of, pace_of
from .projection import remarks_of
from .quality import CAUTION, PUBLISH, SUPPRESS, worse_of
from .storeddraws import StoredDraws
from .summaries import repaired_errors, summarise_bootstrap, summarise_draws
from .tables import long_table

# Remarks on a level that does not rest on a sample of the whole area at that time.
_NOT_ITS_OWN = ("model_only", "no_usable_variance", "projected", "between_rounds", "covers", "unsampled_left_out")


@dataclass(frozen=True)
class ChangeRequest:
    """The times default to the first and the last with data; the target and its direction to the indicator's own."""

    from_time: float | str | None = None
    to_time: float | str | None = None
    target: float | None = None
    target_time: float | str | None = None  # by default the later time
    better: Better | None = None
    indicator: str | None = None


def change(fit: Fit, request: ChangeRequest) -> Fit:
    """The later less the earlier estimate of one indicator, for every area and group. The new fit has no time."""
    notes, source = Notes(), fit.indicator(request.indicator)
    times = _two_times(fit, request, notes)
    dimensions = tuple(each for each in fit.dimensions if each.kind in (DimensionKind.GROUP, DimensionKind.AGE_BAND))
    keys = ["area_id", *(each.name for each in dimensions)]
    at = _rows_by_time(fit, source, keys)
    earlier, later = (at[time].to_numpy() for time in times)

    summary, draws = _difference(fit, earlier, later, source.is_share, notes)
    indicator = _indicator(fit, source, earlier, later, times, notes)
    settings = {
        "first": f"{source.label or source.name} ({time_key(times[1])})",
        "second": f"{source.label or source.name} ({time_key(times[0])})",
        "measure": "gap",
        "methods": [fit.method] * 2,
        "sides_made_with": [fit.made_with] * 2,
        "one_fit": True,
        "from_time": times[0],
        "to_time": times[1],
    }
    rows = fit.rows.iloc[later][keys].reset_index(drop=True).join(summary)
    rows.insert(1, "indicator", indicator.name)
    estimate = fit.rows["estimate"].to_numpy(float)
    rows = rows.assign(first_est=estimate[later], second_est=estimate[earlier])
    rows = rows.assign(**pace_of(rows, draws, settings))
    if goal := _goal(fit, source, request, earlier, times[1], notes):
        rows["p_target"] = _chance_of_meeting(fit, source, at[goal.time].to_numpy(), goal)
        settings |= {"target": goal.value, "target_time": goal.time, "better": goal.better.value}
    if source.is_mean and (held := first_held(fit, "population", "sum_w")):
        rows["p_below"] = _chance_below_all(fit, rows, draws, own_weights(fit, held), (earlier, later), keys[1:])
    rows = rows.assign(**_flags_and_notes(fit, rows, (earlier, later), times), **_sizes(fit, earlier, later))
    _report(fit, rows, keys[1:], times, notes)
    found = Fit(
        method="change",
        area_field=fit.area_field,
        area_names=fit.area_names,
        indicators=(indicator,),
        rows=rows,
        uncertainty=fit.uncertainty,
        draws=draws,
        group_fields=tuple(keys[1:]),
        dimensions=dimensions,
        level=fit.level,
        seed=fit.seed,
        rules=fit.rules,
        findings={indicator.name: replace(fit.about(source.name), validations=(), checks=())},
        settings=settings,
        notes=(*notes_carried(fit, {source.name: indicator.name}), *notes),
    )
    return compacted(found)


def _two_times(fit: Fit, request: ChangeRequest, notes: Notes) -> tuple[float, float]:
    if len(fit.times) < 2:
        message = tr(
            "The fit has one time only. Estimate all rounds together, with their years as {time}. "
            "To compare two separate fits, use {tool}."
        )
        raise InputError(message.format(time=parameter("TIME"), tool=titled(tr("Gap or ratio"), "smallarea.contrast")))
    if fit.uncertainty is Uncertainty.NONE:
        raise InputError(tr("This fit has no measure of uncertainty. Estimate again with bootstrap replicates."))
    first = fit.times_to_show[0] if request.from_time is None else request.from_time
    times = {_one_of(fit, first, "FROM_TIME"), _one_of(fit, request.to_time, "TO_TIME")}
    if len(times) < 2:
        message = tr("{first} and {second} are the same time. Choose two of the fit's times: {times}.")
        names = {"first": parameter("FROM_TIME"), "second": parameter("TO_TIME")}
        raise InputError(message.format(**names, times=some_of(map(time_key, fit.times), 25)))
    earlier, later = sorted(times)
    text = tr("The change is the estimate for {later} minus the estimate for {earlier}.")
    notes.info(text.format(later=time_key(later), earlier=time_key(earlier)))
    return earlier, later


def _one_of(fit: Fit, chosen: float | str | None, name: str) -> float:
    try:
        return fit.time(chosen, name) or 0.0
    except InputError as error:
        advice = tr("A model predicts times without data if it is given them as {times}.").format(
            times=parameter("TIMES")
        )
        raise InputError(f"{error} {advice}") from None


def _rows_by_time(fit: Fit, indicator: Indicator, keys: list[str]) -> pd.DataFrame:
    """Positions in the fit: a row per area and group, and a column per time. Surveys of one time are taken together."""
    pooled = fit.rows[fit.fields_of(DimensionKind.ROUND)].isna().all(axis=1)
    own = np.flatnonzero(pooled & (fit.rows["indicator"] == indicator.name))
    series = fit.rows.iloc[own][keys].fillna("").groupby(keys, sort=False).ngroup().to_numpy()
    at = pd.Series(own, pd.MultiIndex.from_arrays([series, fit.row_times[own]])).unstack()
    if at.isna().any(axis=None):
        raise InputError(tr("Some areas of the fit lack a row for some times. Estimate again."))
    return at


def _errors(fit: Fit) -> np.ndarray:
    """Each row's error: the repaired one where its own is 0, and NaN where nothing measures it."""
    se, _, unmeasured = repaired_errors(fit.rows)
    return np.where(unmeasured, np.nan, se)


def _difference(
    fit: Fit, earlier: np.ndarray, later: np.ndarray, is_share: bool, notes: Notes
) -> tuple[pd.DataFrame, np.ndarray | None]:
    levels = fit.rows["estimate"].to_numpy(float)
    estimate, draws = levels[later] - levels[earlier], None
    if fit.stored_draws is None:
        parts, degrees = _errors(fit)[[earlier, later],] ** 2, degrees_of(fit.rows)[[earlier, later],]
        variance = parts.sum(axis=0) - 2 * _covariance(fit, earlier, later, notes)
        se = np.where(np.isnan(estimate), np.nan, np.sqrt(np.maximum(variance, 0)))
        summary = pd.DataFrame({"estimate": estimate, "se": se})
        if "df" in fit.rows:
            welch = divide(parts.sum(axis=0) ** 2, (parts**2 / degrees).sum(axis=0))
            summary["df"] = degrees.min(axis=0) if fit.diagnostics.get(SHARED_SAMPLES) else welch
        reach = stdtrit(degrees_of(summary), (1 + fit.level) / 2) * np.where(se > 0, se, np.nan)
        summary = summary.assign(lower=estimate - reach, upper=estimate + reach)
    else:
        draws = fit.stored_draws.of(later).astype(float) - fit.stored_draws.of(earlier)
        is_posterior = fit.uncertainty is Uncertainty.POSTERIOR
        summary = summarise_draws(draws, fit.level) if is_posterior else summarise_bootstrap(estimate, draws, fit.level)
    if is_share:
        summary[["lower", "upper"]] = summary[["lower", "upper"]].clip(-1, 1)
    return summary, draws


def _covariance(fit: Fit, earlier: np.ndarray, later: np.ndarray, notes: Notes) -> np.ndarray:
    """It is saved by row number, which any later step outdates."""
    saved = {} if fit.steps() else fit.diagnostics.get(COVARIANCES[TIME], {})
    if all(str(row) in saved for row in later):
        notes.info(tr("The error of the change allows for the correlation between the two times."))
        key = time_key(fit.row_times[earlier[0]])
        return np.nan_to_num(np.array([saved[str(row)].get(key) for row in later], float))
    if fit.is_direct and not fit.diagnostics.get(SHARED_SAMPLES):
        notes.info(tr("The two times are taken as independent samples."))
    else:
        text = tr(
            "The fit has no joint draws, so the two estimates are taken as independent. If they share clusters or "
            "respondents, the intervals are usually too wide."
        )
        notes.warn(text)
    return np.zeros(len(later))


def _indicator(
    fit: Fit, source: Indicator, earlier: np.ndarray, later: np.ndarray, times: tuple[float, float], notes: Notes
) -> Indicator:
    """Where people differ between the times, a larger area's change is not the mean of its parts' changes."""
    people = fit.rows["population"].to_numpy(float) if "population" in fit.rows else np.ones(len(fit.rows))
    counted = is_whole(fit, fit.rows)[later] | (not fit.is_direct)  # a direct fit has its groups' sizes from samples
    is_mean = source.is_mean and np.allclose(people[earlier][counted], people[later][counted], equal_nan=True)
    if source.is_mean and not is_mean:
        notes.info(
            tr("The population differs between the times. For larger areas, aggregate first and take the change last.")
        )
    span = " → ".join(map(time_key, times))  # without words, since the fit may be published in any language
    label = f"{source.title()}, {span}" if source.title() else span
    unit = None if source.is_share else source.unit
    return Indicator(
        f"{source.name}_change", Link.IDENTITY, is_mean, label, unit, source.better, in_points=source.is_share
    )


@dataclass(frozen=True)
class _Goal:
    value: float
    time: float
    better: Better


def _goal(
    fit: Fit, source: Indicator, request: ChangeRequest, earlier: np.ndarray, later: float, notes: Notes
) -> _Goal | None:
    value = source.target if request.target is None else request.target
    if value is None:
        if request.target_time is not None:
            message = tr("{time} is set, but there is no target. Give {target} too.")
            raise InputError(message.format(time=parameter("TARGET_TIME"), target=parameter("TARGET")))
        return None
    if source.is_share and not 0 <= value <= 1:
        message = tr("The indicator is a share, so the target can't be {value:g}. Give it from 0 to 1: 30% is 0.3.")
        raise InputError(message.format(value=value))
    if source.link is Link.LOG and value < 0:
        raise InputError(tr("The indicator is never negative. Give a target of 0 or more."))
    time = later if request.target_time is None else _one_of(fit, request.target_time, "TARGET_TIME")
    towards = Better.LOWER if value <= fit.rows["estimate"].iloc[earlier].median() else Better.HIGHER
    better = request.better or source.better or towards
    text = (
        tr("“p_target” is the chance of being at or below {target:g} in {time}.")
        if better is Better.LOWER
        else tr("“p_target” is the chance of being at or above {target:g} in {time}.")
    ).format(target=value, time=time_key(time))
    if not (request.better or source.better):
        advice = tr(
            "That direction leads from the typical area's earlier level to the target. If it is wrong, set {name}."
        )
        notes.warn(text + " " + advice.format(name=parameter("BETTER")))
    else:
        notes.info(text)
    if not fit.times_with_data[0] <= time <= fit.times_with_data[-1]:
        notes.warn(
            tr("The chance of meeting the target is based on a projection, which assumes that past trends continue.")
        )
    return _Goal(value, time, better)


def _chance_of_meeting(fit: Fit, source: Indicator, rows: np.ndarray, goal: _Goal) -> np.ndarray:
    """Without draws the error is normal on the indicator's own scale, as for its limits."""
    sign, link = 1 if goal.better is Better.HIGHER else -1, source.link
    repaired = repaired_errors(fit.rows)[1]
    estimate = fit.rows["estimate"].mask(repaired, fit.rows.get("fixed_est")).to_numpy(float)[rows]
    se, degrees = _errors(fit)[rows], degrees_of(fit.rows)[rows]
    if fit.stored_draws is not None:
        return 1 - chance_below(sign * goal.value, estimate, se, sign * fit.stored_draws.of(rows), degrees)
    with np.errstate(divide="ignore", invalid="ignore"):
        bar, se = link.apply(np.array(goal.value)), np.where(se == 0, 0, se / link.slope(estimate))
        return 1 - chance_below(sign * bar, sign * link.apply(estimate), se, None, degrees)


def _chance_below_all(
    fit: Fit,
    rows: pd.DataFrame,
    draws: np.ndarray | None,
    weights: np.ndarray,
    sides: tuple[np.ndarray, np.ndarray],
    groups: list[str],
) -> np.ndarray:
    """The chance that a change lies below that of its group in all the areas, each time weighed by its own people."""
    chance, (change, se) = np.full(len(rows), np.nan), rows[["estimate", "se"]].to_numpy(float).T
    series = rows[["indicator", *groups]].fillna("").groupby(["indicator", *groups]).ngroup().to_numpy()
    values = fit.stored_draws or StoredDraws(fit.rows["estimate"].to_numpy(float)[None, :])
    for number in range(series.max() + 1):
        own = np.flatnonzero((series == number) & ~np.isnan(change + se))
        people = [np.nan_to_num(weights[side[own]]) for side in sides]
        if len(own) < 2 or not all(each.any() for each in people):
            continue
        before, after = (each / each.sum() for each in people)
        overall = (values.of(sides[1][own]) @ after - values.of(sides[0][own]) @ before)[:, None]
        # Without draws areas are independent, but each is a part of the whole.
        share = (before + after) / 2
        spread = np.sqrt(np.maximum(se[own] ** 2 * (1 - 2 * share) + share**2 @ se[own] ** 2, 0))
        own_draws = None if draws is None else draws[:, own]
        chance[own] = chance_below(overall, change[own], spread, own_draws, degrees_of(rows)[own]).ravel()
    return chance


def _flags_and_notes(
    fit: Fit, rows: pd.DataFrame, sides: tuple[np.ndarray, np.ndarray], times: tuple[float, float]
) -> dict[str, pd.Series]:
    """A change near 0 has a huge CV however precise it is, so it is as good as the worse of its two levels.

    It calls for caution where an area, or a part of it that was left out, has no sample at either time.
    """
    # The doubts go on as notes, and cap the flags when they are shown, unless they are confirmed by then.
    flags, remarks = long_table(confirm(fit))["quality"].to_numpy(object), remarks_of(fit)
    unsure = (fit.rows["n_obs"] == 0).to_numpy() | has_any(remarks, *_NOT_ITS_OWN)
    flags = np.where((flags == PUBLISH) & unsure, CAUTION, flags)
    if fit.stored_draws is None:
        remarks = join_notes(remarks, np.where(repaired_errors(fit.rows)[1], coded("repaired_error"), ""))
    dated = [
        np.array([coded("at_time", time=time_key(time), note=note) if note else "" for note in remarks[side]], object)
        for side, time in zip(sides, times, strict=True)
    ]
    own = np.where(remarks[sides[0]] == remarks[sides[1]], remarks[sides[0]], join_notes(*dated))
    unclear = np.where((rows["lower"] <= 0) & (rows["upper"] >= 0), coded("no_clear_change"), "")
    quality = np.where(rows["se"].isna(), SUPPRESS, worse_of(flags[sides[0]], flags[sides[1]]))
    return {"quality": pd.Series(quality, dtype=object), "note": pd.Series(join_notes(unclear, own), dtype=object)}


def _sizes(fit: Fit, earlier: np.ndarray, later: np.ndarray) -> dict[str, np.ndarray]:
    """What a later step needs: the people at the later time and, for the rules on thin samples, the smaller sample."""
    people = {name: fit.rows[name].to_numpy(float)[later] for name in ("population", "pop_share") if name in fit.rows}
    counts = {name: fit.rows[name].to_numpy(float) for name in ("n_obs", "n_clusters") if fit.is_direct}
    return people | {name: np.fmin(count[earlier], count[later]) for name, count in counts.items()}


def _report(fit: Fit, rows: pd.DataFrame, groups: list[str], times: tuple[float, float], notes: Notes) -> None:
    whole = rows[rows[groups].isna().all(axis=1)]
    if whole["estimate"].isna().all():
        message = tr("No area has an estimate at both {earlier} and {later}. Choose other times, or use a model.")
        raise InputError(message.format(earlier=time_key(times[0]), later=time_key(times[1])))
    if (unknown := whole["se"].isna()).any():
        text = tr("These areas lack an estimate or a usable error at one of the two times ({count}): {areas}.")
        names = named_areas(whole["area_id"][unknown], fit.area_names)
        notes.warn(text.format(count=unknown.sum(), areas=names))
    fell, rose = (whole["upper"] < 0).sum(), (whole["lower"] > 0).sum()
    text = tr("By their {level:g}% limits, {fell} areas fell, {rose} rose, and {rest} show no clear change.")
    notes.info(text.format(level=100 * fit.level, fell=fell, rose=rose, rest=(~unknown).sum() - fell - rose))
    if not fit.is_direct:
        notes.info(
            tr("A model moves each area's change towards the overall change, especially where samples are small.")
        )
