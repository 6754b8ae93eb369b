"""Whether the model deserves trust: its fit, its normality and the weights.

Each check writes its findings to the notes, and returns them as plain JSON.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy.special import expit

from ...arithmetic import varies
from ...messages import InputError, Notes, tr
from ...naming import switch
from ...results import teststatistics
from ...results.modelchecks import Check, ModelChecks, ResidualShape
from ...work import SILENT, Progress
from ..predictors import UnitSample
from ..residuals import RowRegression, Variances
from .income import IncomeFitter, IncomeModel
from .models import Fitter, Groups, WelfareModel
from .transforms import Transform

MOST_SKEW, MOST_KURTOSIS = 1.0, 7.0
BETTER_LIKELIHOOD = 10.0
WEIGHT_REPLICATES = 200
POWERS = (1, 2, 3)


def fit_statistics(model: WelfareModel, fitter: Fitter, outcome: np.ndarray) -> dict[str, float]:
    """R2 of Nakagawa and Schielzeth (2013), the intraclass correlation, and the shape of the residuals."""
    area, linear, between = fitter.rows.area, model.fit.linear(fitter.predictors), model.fit.area_variance
    within = model.variance_within(Groups(area))
    explained = float(linear.var(ddof=1))
    found = {
        "r2_marginal": explained / (explained + between + within),
        "r2_conditional": (explained + between) / (explained + between + within),
        "icc": between / (between + within),
        **_shape("area", model.fit.effect[np.unique(area)]),
    }
    if (residuals := fitter.residuals(model, outcome)) is not None:
        found |= _shape("unit", residuals)
    return found


def _shape(level: str, values: np.ndarray) -> dict[str, float]:
    skew = kurtosis = shapiro = np.nan
    if len(values) > 2 and varies(values):
        third, fourth, test = teststatistics.normality(values)
        skew, kurtosis = third.value, fourth.value
        shapiro = test.p if test.check is Check.SHAPIRO_WILK and test.p is not None else np.nan
    return {f"skew_{level}": skew, f"kurt_{level}": kurtosis, f"shapiro_{level}": shapiro}


def check_residuals(
    model: WelfareModel, fitter: Fitter, outcome: np.ndarray, ids: Sequence[str], seed: int
) -> ModelChecks:
    """``ids`` are those of the areas."""
    area, predictors, linear = fitter.rows.area, fitter.predictors, model.fit.linear(fitter.predictors)
    if not (isinstance(model, IncomeModel) and isinstance(fitter, IncomeFitter)):
        fitted = expit(linear + model.fit.effect[area])
        return RowRegression(outcome, linear, predictors, area, ids).check_shares(fitted, seed, model.fit.area_variance)
    fit = model.fit
    if fit.context_slope is not None and fitter.log_size is not None:
        predictors = np.column_stack([predictors, fitter.log_size[area]])
        linear = linear + fit.context_slope * fitter.log_size[area]
    offset, unit = model.scale.textbook
    values, linear = offset + unit * fitter.values_under(model, outcome), offset + unit * linear
    of_households = unit**2 * fit.unit_variance * fitter.factor_under(model)
    variances = Variances(unit**2 * fit.area_variance, of_households, unit**2 * fit.cluster_variance)
    shape = ResidualShape.FREE if model.transform is Transform.AUTOMATIC else ResidualShape.NORMAL
    return RowRegression(values, linear, predictors, area, ids).check_amounts(variances, fitter.rows.cluster, shape)


def report_fit(found: dict[str, float], notes: Notes, *, long_tail: bool) -> None:
    """With ``long_tail``, the model does not take the households' residuals as normal."""
    text = tr(
        "R2 is {r2_marginal:.3f} for the predictors, and {r2_conditional:.3f} with the area effects. Of what the "
        "predictors leave unexplained, a share of {icc:.3f} is between areas (ICC)."
    )
    notes.info(text.format(**found))
    for level, name in (("unit", tr("Residuals")), ("area", tr("Area effects"))):
        skew, kurtosis = found.get(f"skew_{level}", np.nan), found.get(f"kurt_{level}", np.nan)
        text = tr("{name}: skewness {skew:.2f} and kurtosis {kurtosis:.2f}; a normal distribution has 0 and 3.")
        text = text.format(name=name, skew=skew, kurtosis=kurtosis)
        if abs(skew) > MOST_SKEW or kurtosis > MOST_KURTOSIS:
            advice = tr(
                "The model assumes normality, so estimates may be biased and errors too small. "
                "Look for outliers in the Q-Q plots under “Model checks” in the report, try another transformation, "
                "or compare with M-quantile estimates."
            )
            if long_tail and level == "unit":
                advice = tr(
                    "The model allows for a long tail, but not for wrong values. "
                    "Look for outliers in the Q-Q plots under “Model checks” in the report."
                )
            notes.warn(f"{text} {advice}")
        elif not np.isnan(skew):
            notes.info(text)


def compare_transforms(
    sample: UnitSample, rows: Groups, chosen: Transform, notes: Notes, progress: Progress = SILENT
) -> list[dict[str, Any]]:
    """The unweighted fit under each transformation that has a likelihood, in a form that can be compared."""
    outcome, table = sample.outcome, []
    for transform in progress.over([each for each in Transform if not each.is_by_rank]):
        fitter = IncomeFitter(transform, sample.covariates.values, rows, rows.area.max() + 1)
        try:
            model = fitter.fit(outcome)
        except InputError:
            continue  # an exact fit, on a scale that was not chosen
        found, scale = fit_statistics(model, fitter, outcome), model.scale
        row: dict[str, Any] = {
            "transform": transform.value,
            "power": np.nan if scale.power is None else scale.power,
            "shift": scale.shift,
            "loglik": fitter.design.log_likelihood(scale.unit * scale.apply(outcome)),
            "r2": found["r2_marginal"],
            **{name: found[name] for name in ("icc", "skew_unit", "kurt_unit", "skew_area", "kurt_area")},
        }
        text = tr(
            "Transformation “{name}”: log-likelihood {loglik:.1f}, R2 {r2:.3f}, "
            "residual skewness {skew_unit:.2f} and kurtosis {kurt_unit:.2f}."
        )
        notes.info(text.format(name=transform.label, **row))
        table.append(row)
    if chosen.is_by_rank:
        return table
    likelihood = {Transform(row["transform"]): row["loglik"] for row in table}
    best = max(likelihood, key=likelihood.__getitem__)
    if likelihood[best] - likelihood[chosen] > BETTER_LIKELIHOOD:
        text = tr("The transformation “{best}” fits the survey clearly better than “{chosen}”. Try it, and compare.")
        notes.warn(text.format(best=best.label, chosen=chosen.label))
    return table


def weights_test(
    predictors: np.ndarray,
    values: np.ndarray,
    weight: np.ndarray,
    rng: np.random.Generator,
    replicates: int = WEIGHT_REPLICATES,
    progress: Progress = SILENT,
) -> list[dict[str, float]]:
    """The test of Pfeffermann and Sverchkov (1999): do weights correlate with powers of least-squares residuals?"""
    basis = np.linalg.qr(np.column_stack([np.ones(len(values)), predictors - predictors.mean(axis=0)]))[0]
    values, weight = values - basis @ (values @ basis), weight - np.median(weight)

    def correlations(counts: np.ndarray) -> np.ndarray:
        counted = basis.T * counts
        residual = values - basis @ np.linalg.lstsq(counted @ basis, counted @ values, rcond=None)[0]
        columns = np.array([weight, residual, residual * residual, residual * residual * residual])
        columns -= (columns @ counts / len(counts))[:, None]
        products = (columns * counts) @ columns.T
        spreads = np.sqrt(products[0, 0] * np.diag(products)[1:])
        return np.clip(products[0, 1:] / np.where(spreads > 0, spreads, np.inf), -0.999999, 0.999999)

    count = len(values)
    observed = correlations(np.ones(count))
    redrawn = (np.bincount(rng.integers(count, size=count), minlength=count) for _ in progress.over(range(replicates)))
    spread = np.arctanh([correlations(counts.astype(float)) for counts in redrawn]).std(axis=0, ddof=1)
    statistic = np.arctanh(observed) / np.where(spread > 0, spread, np.inf)
    return [
        {"power": power, "correlation": float(correlation), "sd": float(sd), "t": float(t)}
        for power, correlation, sd, t in zip(POWERS, observed, spread, statistic, strict=True)
    ]


def report_weights(test: list[dict[str, float]], weighted: bool, notes: Notes) -> None:
    text = tr("Test for informative weights: t is {0:.2f}, {1:.2f} and {2:.2f} for residuals, their squares and cubes.")
    text = text.format(*(row["t"] for row in test))
    if max(abs(row["t"]) for row in test) <= 1.96:
        notes.info(text + " " + tr("There is no sign that the weights matter to the model."))
    elif weighted:
        notes.info(text + " " + tr("The weights matter, and the model uses them."))
    else:
        advice = tr("A value beyond ±1.96 means that the weights matter. {switch}, and compare.").format(
            switch=switch("WEIGHTED")
        )
        notes.warn(f"{text} {advice}")
