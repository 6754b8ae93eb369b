"""Predictions scored against direct estimates, which have an error of their own (Gneiting and Raftery 2007)."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.special import bdtr, ndtri

from ..links import Link
from ..results.pooling import effective_sizes, is_measured

FEWEST_TO_JUDGE = 8
SIGNIFICANCE = 0.001
LEAST_COVERAGE = {0.8: 0.65, 0.95: 0.85}  # by level; less is a fault, unless it may be chance
FAR_ERRORS = 3.0
_MANY_AT_BOUND = 0.1


def score_areas(direct: np.ndarray, variance: np.ndarray, mean: np.ndarray, spread: np.ndarray) -> pd.DataFrame:
    """All on the link's scale. ``variance`` is the direct estimate's, and ``spread`` the prediction's."""
    sd = np.sqrt(spread + variance)
    z, reach = (direct - mean) / sd, ndtri(0.975)
    return pd.DataFrame(
        {
            "z": z,
            "log_score": -0.5 * (z**2 + np.log(2 * np.pi)) - np.log(sd),
            "int_score": 2 * sd * (reach + np.maximum(np.abs(z) - reach, 0) / 0.05),
        }
    )


def has_steady_cv(rows: pd.DataFrame, link: Link) -> bool:
    """Under the log link: whether sampling variances follow the squared mean, as an amount's do, or a rate's mean.

    The direct estimates decide, by a gamma likelihood of their variances, so that all models are scored alike.
    """
    usable = is_measured(rows, link) & (rows["n_obs"] > 0).to_numpy() & (rows["n_clusters"] > 1).to_numpy()
    if link is not Link.LOG or usable.sum() < 2:
        return False
    direct, se, cases, clusters = rows.loc[usable, ["direct", "direct_se", "n_obs", "n_clusters"]].to_numpy(float).T

    def misfit(power: int) -> float:
        per_case = cases * se**2 / direct**power
        return np.log(np.average(per_case, weights=clusters - 1)) - np.average(np.log(per_case), weights=clusters - 1)

    return bool(misfit(2) < misfit(1))


def _squared_cvs(rows: pd.DataFrame) -> np.ndarray:
    size = rows["direct"].where(rows["direct"] > 0)
    return 1 / effective_sizes(rows.assign(direct=rows["direct"] / size, direct_se=rows["direct_se"] / size), Link.LOG)


def _variances_at_estimate(rows: pd.DataFrame, link: Link) -> np.ndarray:
    """Of the direct estimates, on the outcome's scale, if the model's estimates were true."""
    estimate = rows["estimate"].to_numpy(float)
    if has_steady_cv(rows, link):
        return estimate**2 * _squared_cvs(rows)
    return link.slope(estimate) / effective_sizes(rows, link)


def sampling_variances(rows: pd.DataFrame, link: Link) -> np.ndarray:
    """Of the direct estimates, on the link's scale; NaN where none was measured. No model enters them."""
    direct, measured = rows["direct"].to_numpy(float), is_measured(rows, link)
    if has_steady_cv(rows, link):
        return np.where(measured, np.log1p(_squared_cvs(rows)), np.nan)
    slope = link.slope(direct)
    if (slope == 0).sum() > _MANY_AT_BOUND * np.isfinite(direct).sum():
        # Of a rare outcome only the estimates that came out high are left, and their own errors flatter them.
        slope = np.minimum(slope, link.slope(np.nanmean(direct)))
    return 1 / np.where(measured, effective_sizes(rows, link) * slope, np.nan)


def shift_from_direct(rows: pd.DataFrame, link: Link) -> tuple[float, float]:
    """How far ``estimate`` lies above ``direct`` over all sampled areas, and the sampling error of that mean."""
    estimate, direct = rows["estimate"].to_numpy(float), rows["direct"].to_numpy(float)
    variance = np.fmax(_variances_at_estimate(rows, link), rows["se"].to_numpy(float) ** 2)
    known = np.isfinite(estimate + direct + variance)
    weight = rows["sum_w"].to_numpy(float)[known] if "sum_w" in rows else np.full(known.sum(), np.nan)
    weight = weight / weight.sum() if (weight > 0).all() else np.full(known.sum(), 1 / max(known.sum(), 1))
    return float(weight @ (estimate - direct)[known]), float(np.sqrt(weight**2 @ variance[known]))


def shift_over_time(rows: pd.DataFrame, link: Link) -> tuple[float, float]:
    """The mean of each ``time``'s shift, since surveys scale their weights freely."""
    known = rows[rows["direct"].notna()]
    shifts = np.array([shift_from_direct(own, link) for _, own in known.groupby("time", dropna=False)])
    return float(shifts[:, 0].mean()), float(np.sqrt((shifts[:, 1] ** 2).sum()) / len(shifts))


def excess_error(rows: pd.DataFrame, link: Link) -> tuple[float, float]:
    """The model's squared error less the direct estimates', as a share of the latter; and its standard error.

    Stein's (1981) unbiased estimate: with the direct estimate y, its variance V and the model's estimate m, that error
    is (m - y)^2 + 2 V dm/dy - V. V dm/dy is the posterior variance. Every approximation here favours the model.
    """
    estimate, se, direct, direct_se, clusters = (
        rows[name].to_numpy(float) for name in ("estimate", "se", "direct", "direct_se", "n_clusters")
    )
    variance = np.fmax(_variances_at_estimate(rows, link), direct_se**2)
    known = is_measured(rows, link) & np.isfinite(estimate + se) & (clusters > 1)
    if not known.any():
        return np.nan, np.nan
    excess = (estimate - direct) ** 2 + 2 * np.minimum(se**2, variance) - 2 * variance
    noise = 2 * variance[known] ** 2 * (1 + 4 / (clusters[known] - 1))  # of the squared gap, and of V itself
    total = variance[known].sum()
    return float(excess[known].sum() / total), float(np.sqrt(noise.sum()) / total)


@dataclass(frozen=True)
class Scores:
    """Errors are on the outcome's scale, and the two scores on the link's."""

    areas: int
    bias: float
    rmse: float
    coverage_80: float
    coverage_95: float
    interval_score: float
    log_score: float
    shift: float
    shift_se: float
    estimates: int  # that were scored: an area may have one at each time

    @classmethod
    def of(cls, rows: pd.DataFrame, shift: tuple[float, float]) -> "Scores":
        """From ``score_areas`` and the field ``error``, which needs no variance and so counts estimates of 0 too.

        Where an area has several rows, their ``unit`` names it.
        """
        scored = rows[rows["z"].notna()]
        coverage_80, coverage_95 = (float((scored["z"].abs() <= ndtri(edge)).mean()) for edge in (0.9, 0.975))
        errors = float(rows["error"].mean()), float((rows["error"] ** 2).mean() ** 0.5)
        scores = float(scored["int_score"].mean()), float(scored["log_score"].sum())
        areas = scored["unit"].nunique() if "unit" in scored else len(scored)
        return cls(areas, *errors, coverage_80, coverage_95, *scores, *shift, len(scored))

    @property
    def overconfident(self) -> bool:
        # The areas of a fold share the errors of its parameters, so their misses come together: two count as one.
        trials = -(-self.areas // 2)
        return any(
            found < least and bdtr(round(found * trials), trials, level) < SIGNIFICANCE
            for found, (level, least) in zip((self.coverage_80, self.coverage_95), LEAST_COVERAGE.items(), strict=True)
        )

    @property
    def biased(self) -> bool:
        return abs(self.shift) > FAR_ERRORS * self.shift_se

    @property
    def passed(self) -> bool | None:
        """None where too few areas were scored for a pass to mean anything."""
        if self.overconfident or self.biased:
            return False
        return True if self.areas >= FEWEST_TO_JUDGE else None
