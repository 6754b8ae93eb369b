"""What a fitted area-level model gives its user: estimates in the outcome's unit, cautions and parameters."""

from dataclasses import replace

import numpy as np
import pandas as pd
from scipy.special import ndtri

from ...messages import Notes, tr
from ...naming import titled
from ...results.fitparts import draws_of, parameter_table, root_mean_square, scaled_to
from ...results.parameters import ParameterRole, regression_roles
from ...tables.areas import Areas
from ...tables.remarks import coded
from ...tables.times import time_key
from .independent import IndependentModel, Method, Precision, Solution
from .observed import looks_like_shares
from .robust import RobustModel
from .scales import Scale
from .spatial import LARGEST_RHO, SpatialModel
from .temporal import TemporalModel, with_covariance

_CORRELATIONS = (ParameterRole.NEIGHBOUR_CORRELATION, ParameterRole.TIME_CORRELATION)


def results_of(
    solution: Solution,
    precision: Precision,
    errors: np.ndarray | None,
    by_formula: np.ndarray,
    scale: Scale,
    level: float,
) -> tuple[dict[str, np.ndarray], np.ndarray | None]:
    """The result fields, and the draws if there are bootstrap ``errors``."""
    centre, mse = solution.eblup, precision.mse
    estimate = scale.mean(centre, precision.conditional if scale is Scale.ARCSINE else mse)
    if errors is not None:
        mse = np.where(by_formula, mse, root_mean_square(errors[:, 0]) ** 2)
    se, draws = scale.error(centre, mse, estimate), None
    if errors is not None and scale is Scale.ARCSINE and precision.within is None:
        se, draws = root_mean_square(errors[:, 1]), draws_of(estimate, errors[:, 1])
    elif errors is not None:
        within, sized = precision.within, scaled_to(errors[:, 0], np.sqrt(mse))
        if within is not None and by_formula.all() and len(errors) > within.shape[1]:
            sized = with_covariance(errors[:, 0], within)
        draws = scale.invert(centre - sized)
    limits = scale.limits(centre, ndtri((1 + level) / 2) * np.sqrt(mse))
    results = {"estimate": estimate, "se": se, **limits}
    return results if scale is Scale.NATURAL else {**results, "model_est": centre, "model_se": np.sqrt(mse)}, draws


def time_covariances(within: np.ndarray, se: np.ndarray, times: np.ndarray) -> dict[str, dict[str, float]]:
    """By row, with each other time of its area and in the outcome's unit, for a fit that has no draws."""
    unit = se.reshape(len(within), -1) / np.sqrt(within.diagonal(axis1=1, axis2=2))
    rows = (unit[:, :, None] * within * unit[:, None, :]).reshape(len(se), -1).tolist()
    keys = [time_key(time) for time in times]
    return {str(place): dict(zip(keys, row, strict=True)) for place, row in enumerate(rows)}


def lacks_variance(model: IndependentModel, solution: Solution, notes: Notes) -> bool:
    """Whether the data show no difference between areas, so that the errors are likely too small."""
    if isinstance(model, TemporalModel):
        lacking = solution.passing == 0
        text = tr(
            "The data show no sign that areas changed in different ways, so all {count} estimates follow one trend, "
            "and the errors of changes are likely too small. The Bayesian {tool} avoids this."
        )
    elif model.method is Method.ADJUSTED:
        lacking = replace(model, method=Method.REML).fit(solution.values).variance == 0
        text = tr(
            "The variance between areas is above zero only by the adjustment, so all {count} estimates come mostly "
            "from the covariates, and their errors may be too small. The Bayesian {tool} allows for that uncertainty."
        )
    else:
        lacking = solution.variance == 0
        text = tr(
            "The variance between areas is estimated at zero, so all {count} estimates come from the covariates "
            "alone, and their errors are likely too small. The Bayesian {tool} avoids this."
        )
    if lacking:
        notes.warn(text.format(count=len(model.columns), tool=titled(tr("Fay-Herriot model"), "smallarea.fay_herriot")))
    return lacking


def cautions(
    rows: pd.DataFrame, model: IndependentModel, solution: Solution, areas: Areas, area: np.ndarray, notes: Notes
) -> list[np.ndarray]:
    """Remarks on the rows, whose areas are ``area``."""
    if abs(solution.rho) >= LARGEST_RHO - 1e-6:
        text = tr(
            "The spatial correlation is at its bound ({rho:.3f}), so the data can't estimate it well and the errors "
            "are unreliable. Compare with the model that is not spatial."
        )
        notes.warn(text.format(rho=solution.rho))
    if isinstance(model, RobustModel) and (outlying := model.outlying(solution)).any():
        text = tr("{count} areas are far from what the covariates predict, and have less weight in the fit: {areas}.")
        notes.info(text.format(count=outlying.sum(), areas=areas.names(outlying)), private=True)
    outside = looks_like_shares(rows["direct"].to_numpy()) & ~rows["estimate"].between(0, 1).to_numpy()
    if outside.any():
        text = tr(
            "The direct estimates are between 0 and 1, but the model's estimates for these areas are not: {areas}. For "
            "shares, use the arcsine scale."
        )
        notes.warn(text.format(areas=areas.names(np.unique(area[outside]))))
    return [np.where(outside, coded("out_of_range"), "")]


def parameters_of(
    names: tuple[str, ...],
    restore: np.ndarray,
    model: IndependentModel,
    solution: Solution,
    precision: Precision,
    level: float,
) -> pd.DataFrame:
    """``names`` are those of the covariates; a further column is the intercept."""
    own = {"sigma2_u": (solution.variance, ParameterRole.AREA_VARIANCE)}
    if isinstance(model, TemporalModel):  # either variance alone may be 0 without harm to the other
        own = {
            "sigma2_u": (solution.variance, ParameterRole.OTHER),
            "sigma2_time": (solution.passing, ParameterRole.OTHER),
        }
    if isinstance(model, SpatialModel) or (isinstance(model, TemporalModel) and model.is_spatial):
        own["rho"] = (solution.rho, ParameterRole.NEIGHBOUR_CORRELATION)
    if isinstance(model, TemporalModel) and model.persists:
        own["rho_time"] = (solution.persistence, ParameterRole.TIME_CORRELATION)
    values, others = zip(*own.values(), strict=True)
    first, intercept = len(solution.slopes), len(solution.slopes) > len(names)
    estimate = np.append(restore @ solution.slopes, values)
    se = np.append(np.sqrt(np.sum(restore @ solution.covariance * restore, axis=1)), precision.parameter_se)
    roles = regression_roles(len(estimate), *others, intercept=intercept)
    table = parameter_table([*["intercept"] * intercept, *names, *own], estimate, se, level, roles)
    for place, role in enumerate(others, first):
        ends = (-1, 1) if role in _CORRELATIONS else (0, np.inf)
        table.loc[place, ["lower", "upper"]] = np.clip(table.loc[place, ["lower", "upper"]].to_numpy(float), *ends)
    return table
