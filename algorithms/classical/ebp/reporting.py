"""Predictions as the rows of a fit."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd
from scipy.special import expit, logit, stdtrit

from ...links import Link
from ...messages import Notes, some_of, tr
from ...results.fit import Fit, Indicator
from ...results.fitparts import draws_of, filled, root_mean_square, symmetric_limits
from ...tables.remarks import coded
from ...tables.result_fields import join_notes
from .prediction import Prediction

# Next to 0 a small error is a huge one in logits. So no limit lies more than this many times as far as a plain one.
MOST_SKEW = 4
_MANY_HOUSEHOLDS = 1e9


def skewed_limits(
    estimate: np.ndarray, truths: np.ndarray, households: np.ndarray, link: Link, level: float
) -> dict[str, np.ndarray]:
    """Limits from plausible true values, a row for each replicate. Replicates are too few for percentiles.

    A positive amount has limits that are symmetric on the log scale. A share has the wider of two on each side: those
    on its own scale reach 0 and 1, where it may truly lie, and those on the logit scale allow for a small share being
    several times too small.
    """
    reach = np.array([[-1], [1]]) * stdtrit(len(truths), (1 + level) / 2)
    error = root_mean_square(truths - estimate)
    limits = link.cut(estimate + reach * np.where(error > 0, error, np.nan), estimate)
    if link is Link.LOGIT:
        half = 0.5 / np.maximum(households, 1)  # half a household keeps the logits of 0 and 1 finite
        logits = logit((np.clip(np.vstack([estimate, truths]), 0, 1) + half) / (1 + 2 * half))
        curved = expit(logits[0] + reach * root_mean_square(logits[1:] - logits[0])) * (1 + 2 * half) - half
        lower, upper = np.clip(np.clip(curved, *(estimate + MOST_SKEW * reach * error)), 0, 1)
        return {"lower": np.minimum(limits[0], lower), "upper": np.maximum(limits[1], upper)}
    # Where an amount comes near 0, its logarithm has outliers that say nothing of the upper limit.
    suits = (error > 0) & (estimate > error) & (truths > estimate / 10).all(axis=0)
    ratios = np.where(suits, truths, 1) / np.where(suits, estimate, 1)
    lower, upper = np.where(suits, estimate * np.exp(reach * root_mean_square(np.log(ratios))), limits)
    return {"lower": lower, "upper": upper}


def with_own_limits(whole: Fit, *, symmetric: bool) -> Fit:
    """An average of all areas, with the limits that the EBP gives the nation. Aggregation gives percentiles."""
    if whole.stored_draws is None:
        return whole
    rows = whole.rows.copy()
    for indicator in whole.indicators:
        own = np.flatnonzero(rows["indicator"] == indicator.name)
        estimate, se = rows[["estimate", "se"]].to_numpy(float)[own].T
        if symmetric:
            limits = symmetric_limits(estimate, se, indicator.link, whole.level)
        else:
            truths = whole.stored_draws.of(own).astype(float)
            limits = skewed_limits(estimate, truths, np.array([_MANY_HOUSEHOLDS]), indicator.link, whole.level)
        rows.loc[rows.index[own], list(limits)] = np.column_stack(list(limits.values()))
    return replace(whole, rows=rows)


def result_rows(
    prediction: Prediction,
    indicators: Sequence[Indicator],
    places: pd.DataFrame,
    direct: dict[str, np.ndarray],
    outcome: np.ndarray,
    level: float,
    notes: Notes,
    *,
    symmetric: bool,
) -> tuple[pd.DataFrame, np.ndarray | None]:
    """A row for each indicator and place, and their draws. ``places`` holds what all indicators share."""
    ids, known = places["area_id"], ~np.isnan(prediction.estimate[:, 0])
    remarks = places["note"].to_numpy(object)
    names = [indicator.name for indicator in indicators]
    if len(indicators) > 1:
        mean = prediction.estimate[:, names.index("mean")]
        if (beyond := (mean > outcome.max()) | (mean < outcome.min())).any():
            text = tr(
                "In {count} areas the estimated mean is outside the range of the survey's outcome: {areas}. Look for "
                "extreme predictors in the census, or choose another transformation."
            )
            notes.warn(text.format(count=beyond.sum(), areas=some_of(ids[beyond])))
            remarks = join_notes(remarks, np.where(beyond, coded("mean_out_of_range"), ""))

    parts, draws = [], []
    for at, indicator in enumerate(indicators):
        estimate, errors = prediction.estimate[:, at], filled(prediction.errors[..., at])
        se = root_mean_square(errors) if len(errors) else np.full(len(estimate), np.nan)
        se[np.isnan(estimate)] = np.nan
        undefined = known & (np.isnan(estimate) | (np.isnan(se) if len(errors) else False))
        if undefined.any():
            text = tr(
                "“{name}” or its error is not defined in {count} areas, because they have too few rows, or incomes of "
                "0 or less."
            )
            notes.warn(text.format(name=indicator.name, count=undefined.sum()) + f" ({some_of(ids[undefined])})")
        remark = np.where(undefined, coded("undefined"), "")
        columns = {"indicator": indicator.name, "estimate": estimate, "se": se, "note": join_notes(remarks, remark)}
        if symmetric or not len(errors):
            columns |= symmetric_limits(estimate, se, indicator.link, level)
        else:
            columns |= skewed_limits(estimate, draws_of(estimate, errors), prediction.households, indicator.link, level)
        columns |= {name: values[at] for name, values in direct.items()}
        parts.append(places.assign(**columns))
        draws.append(draws_of(estimate, errors))
    return pd.concat(parts, ignore_index=True), np.hstack(draws) if len(prediction.errors) else None
