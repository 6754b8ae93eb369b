"""Estimates, errors and limits from draws, and draws from standard errors."""

import numpy as np
import pandas as pd
from scipy.special import ndtri

from ..links import Link
from ..messages import InputError, tr
from .fit import DEFAULT_DRAWS, Fit, Uncertainty
from .quality import full_errors
from .storeddraws import IN_CACHE, blocks_of


def summarise_draws(draws: np.ndarray, level: float) -> pd.DataFrame:
    """Mean, median, standard deviation and equal-tailed limits of each column."""
    tail = (1 - level) / 2
    mean, median, se, lower, upper = np.empty((5, draws.shape[1]))
    for block in blocks_of(draws.shape[1], len(draws), IN_CACHE):
        own = draws[:, block].T.copy()
        mean[block] = own.mean(axis=1, dtype=float)
        gaps = own - mean[block, None]
        se[block] = np.sqrt(np.einsum("cd,cd->c", gaps, gaps) / (len(draws) - 1))
        own.sort(axis=1)  # far quicker than selecting quantiles
        lower[block], median[block], upper[block] = (_sorted_quantile(own, share) for share in (tail, 0.5, 1 - tail))
    return pd.DataFrame({"estimate": mean, "median": median, "se": se, "lower": lower, "upper": upper})


def _sorted_quantile(ordered: np.ndarray, share: float) -> np.ndarray:
    place = share * (ordered.shape[1] - 1)
    below, above = ordered[:, int(place)].astype(float), ordered[:, int(np.ceil(place))].astype(float)
    return below + (place - int(place)) * (above - below)


def normal_limits(estimate: np.ndarray, se: np.ndarray, link: Link, level: float) -> tuple[np.ndarray, np.ndarray]:
    """Limits that are symmetric on the link's scale. Without a positive standard error they are unknown."""
    quantile = ndtri((1 + level) / 2)
    lower, upper = _shifted(estimate, se, link, np.array([[-quantile], [quantile]]))
    return np.where(se > 0, lower, np.nan), np.where(se > 0, upper, np.nan)


def _shifted(estimate: np.ndarray, se: np.ndarray, link: Link, deviates: np.ndarray) -> np.ndarray:
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        moved = link.invert(link.apply(estimate) + deviates * se / link.slope(estimate))
    return np.where(se == 0, estimate, moved)


def repaired_errors(rows: pd.DataFrame) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each row's error, whether a repaired one stands in, and whether it is still unmeasured.

    An error of 0 would pass for certainty. Only a census, which has limits, is certain.
    """
    se = full_errors(rows)
    lacking = ~(se > 0) & rows["lower"].isna().to_numpy()
    stand_in = rows["fixed_se"].to_numpy(float) if "fixed_se" in rows else se
    repaired = lacking & (stand_in > 0)
    return np.where(repaired, stand_in, se), repaired, lacking & ~repaired


def joint_draws(fit: Fit, rows: np.ndarray) -> np.ndarray:
    """Draws of the rows at these positions; made from the standard errors if the fit holds none."""
    if fit.stored_draws is not None:
        return fit.stored_draws.of(rows)
    if fit.uncertainty is Uncertainty.NONE:
        raise InputError(tr("This fit has no measure of uncertainty. Estimate again with bootstrap replicates."))
    links = {indicator.name: indicator.link for indicator in fit.indicators}
    estimate, se, names = fit.rows["estimate"].to_numpy(), full_errors(fit.rows), fit.rows["indicator"].to_numpy()
    draws = np.empty((DEFAULT_DRAWS, len(rows)))
    for column, row in enumerate(rows):
        # A stream per row, so that a row's draws do not depend on which others are asked for.
        deviates = np.random.default_rng([fit.seed, row]).standard_normal(DEFAULT_DRAWS)
        draws[:, column] = _shifted(estimate[row], se[row], links[names[row]], deviates)
    return draws


def summarise_bootstrap(estimate: np.ndarray, draws: np.ndarray, level: float) -> pd.DataFrame:
    """The point estimates, with their root mean squared errors and the limits of their draws."""
    root_mse = np.sqrt(np.mean((draws - estimate) ** 2, axis=0))
    # The truth falls below the k-th of n draws with chance k / (n + 1). The usual percentiles of 100 would cover 93%.
    tail = max((1 - level) / 2 * (len(draws) + 1) - 1, 0) / (len(draws) - 1)
    summary = summarise_draws(draws, 1 - 2 * tail).assign(estimate=estimate, se=root_mse, median=np.nan)
    # A bias that all areas share does not average out, and may put all the draws of a large area on one side.
    return summary.assign(lower=np.minimum(summary["lower"], estimate), upper=np.maximum(summary["upper"], estimate))


def summarise_like(fit: Fit, estimate: np.ndarray, draws: np.ndarray, indicator_of_row: pd.Series) -> pd.DataFrame:
    """New rows made from a fit's draws. Bootstrap draws may leave their indicator's range, but limits may not."""
    if fit.uncertainty is Uncertainty.POSTERIOR:
        return summarise_draws(draws, fit.level)
    summary = summarise_bootstrap(estimate, draws, fit.level)
    limits = summary[["lower", "upper"]].to_numpy(float, copy=True).T
    for indicator in fit.indicators:
        own = (indicator_of_row == indicator.name).to_numpy()
        limits[:, own] = indicator.link.cut(limits[:, own], estimate[own])
    return summary.assign(lower=limits[0], upper=limits[1])


def summarise_errors(fit: Fit, estimate: np.ndarray, se: np.ndarray, indicator_of_row: pd.Series) -> pd.DataFrame:
    """New rows made from a fit that has no draws."""
    lower, upper = np.full((2, len(se)), np.nan)
    for indicator in fit.indicators:
        own = (indicator_of_row == indicator.name).to_numpy()
        lower[own], upper[own] = normal_limits(estimate[own], se[own], indicator.link, fit.level)
    return pd.DataFrame({"estimate": estimate, "se": se, "lower": lower, "upper": upper})
