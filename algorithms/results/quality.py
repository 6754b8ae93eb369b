"""Which estimates are fit to publish."""

from dataclasses import dataclass
from enum import Enum

import numpy as np
import pandas as pd

from ..messages import InputError, tr
from .sharelimits import effective_cases, korn_graubard

PUBLISH, CAUTION, SUPPRESS = "publish", "caution", "suppress"
FAR_RHAT = 1.1  # above it the chains disagree so much that the estimates, and not only their errors, may be wrong
# With fewer degrees of freedom, normal 95% limits miss over 1.5 times as often as they should (Bradley 1978).
FEWEST_DEGREES = 12
DEGREES_PER_SQUARED_SKEWNESS = 25  # Cochran (1977), section 2.15
SKEWNESS = "cluster_skewness"  # in a direct fit's diagnostics, by indicator
NCHS_CASES, NCHS_DEGREES = 30, 8
NCHS_NARROW, NCHS_WIDE, NCHS_RELATIVE = 0.05, 0.3, 1.3  # of the interval's width; the last is over the share


def flag_words() -> dict[str, str]:
    """What maps, tables and publications call each flag."""
    return {PUBLISH: tr("Reliable"), CAUTION: tr("Use with caution"), SUPPRESS: tr("Unreliable")}


class FlagBasis(Enum):
    """What a share is flagged by."""

    CV = "cv"
    WIDTH = "width"
    NCHS = "nchs"


@dataclass(frozen=True)
class QualityRules:
    """Cut-offs on the coefficient of variation (Statistics Canada's) and on unweighted cases (the DHS Program's).

    Under another ``basis``, shares are judged by the width of their interval, or by the NCHS standard alone.
    """

    cv_caution: float = 0.165
    cv_suppress: float = 0.333
    cases_caution: int = 50
    cases_suppress: int = 25
    basis: FlagBasis = FlagBasis.CV
    width_caution: float = 0.15
    width_suppress: float = NCHS_WIDE

    def __post_init__(self) -> None:
        if self.width_caution > self.width_suppress:
            message = tr(
                "Estimates would be suppressed (an interval wider than {width_suppress}) before they need caution "
                "(wider than {width_caution}). Swap the two values."
            )
            raise InputError(message.format(**vars(self)))
        if self.cv_caution > self.cv_suppress or self.cases_caution < self.cases_suppress:
            message = tr(
                "Estimates would be suppressed (CV above {cv_suppress}, or under {cases_suppress} cases) before they "
                "need caution (CV above {cv_caution}, or under {cases_caution} cases). Swap the values for caution and "
                "suppression."
            )
            raise InputError(message.format(**vars(self)))


def coefficient_of_variation(estimate: np.ndarray, se: np.ndarray) -> np.ndarray:
    """The standard error over the estimate's size; unknown where that is 0."""
    return se / np.where(estimate == 0, np.nan, np.abs(estimate))


def full_errors(rows: pd.DataFrame) -> np.ndarray:
    """Each row's ``se``, or the ``rmse`` that an estimator adds where ``se`` leaves out a bias."""
    return rows["rmse" if "rmse" in rows else "se"].to_numpy(float)


def flag_quality(
    rows: pd.DataFrame, rules: QualityRules, *, is_direct: bool, of_cases: np.ndarray | bool = False
) -> np.ndarray:
    """The worst flag that each row earns; None where nothing is known of its precision.

    ``of_cases`` marks the rows that are shares of people or households. All others are judged by their CV.
    """
    if "quality" in rows:  # a contrast brings its own flags, since its CV says nothing
        return rows["quality"].to_numpy(dtype=object)
    estimate, cases, clusters = (rows[name].to_numpy(float) for name in ("estimate", "n_obs", "n_clusters"))
    se = full_errors(rows)
    cv = coefficient_of_variation(estimate, se)
    suppress, caution = (cv > rules.cv_suppress) | ((estimate == 0) & (se > 0)), cv > rules.cv_caution
    if rules.basis is FlagBasis.WIDTH:
        width = interval_width(rows, is_direct=is_direct)
        by_width = of_cases & ~np.isnan(width)
        suppress = np.where(by_width, width > rules.width_suppress, suppress)
        caution = np.where(by_width, width > rules.width_caution, caution)
    if is_direct:
        # A zero variance says that the sample is too small or too uniform to show its error.
        suppress |= (cases < rules.cases_suppress) | (clusters == 1) | np.isnan(se)
        caution |= (cases < rules.cases_caution) | (se == 0)
    if rules.basis is FlagBasis.NCHS:
        suppress, caution = np.where(of_cases, _by_nchs(rows, is_direct), [suppress, caution])
    suppress |= np.isnan(estimate)
    flags = np.select([suppress, caution], [SUPPRESS, CAUTION], PUBLISH).astype(object)
    flags[np.isnan(se) & ~suppress] = None
    return flags


def interval_width(rows: pd.DataFrame, *, is_direct: bool) -> np.ndarray:
    """Of shares. A direct one that has no limits, as at 0 or 1, takes Korn and Graubard's."""
    width = (rows["upper"] - rows["lower"]).to_numpy(float)
    return np.where(np.isnan(width), _exact_width(rows), width) if is_direct else width


def _degrees(rows: pd.DataFrame) -> np.ndarray:
    return np.fmin(rows["n_clusters"].to_numpy(float) - 1, np.asarray(rows.get("df", np.nan), dtype=float))


def _exact_width(rows: pd.DataFrame) -> np.ndarray:
    share, cases = np.clip(rows["estimate"].to_numpy(float), 0, 1), rows["n_obs"].to_numpy(float)
    lower, upper = korn_graubard(share, full_errors(rows), cases, _degrees(rows), 0.95)
    return upper - lower


def _by_nchs(rows: pd.DataFrame, is_direct: bool) -> list[np.ndarray]:
    """Where to suppress, and where to review, by Parker et al. (2017). A model's share is judged by its own limits."""
    share, se = rows["estimate"].to_numpy(float), full_errors(rows)
    size, width, review = effective_cases(share, se), interval_width(rows, is_direct=False), (share <= 0) | (share >= 1)
    if is_direct:
        size, width = np.fmin(size, rows["n_obs"].to_numpy(float)), _exact_width(rows)
        review |= (_degrees(rows) < NCHS_DEGREES) | (se == 0)
    wide = (width > NCHS_NARROW) & ((width >= NCHS_WIDE) | (width > NCHS_RELATIVE * share))
    return [(size < NCHS_CASES) | wide | (is_direct & np.isnan(width + se)), review]


def has_few_clusters(rows: pd.DataFrame, rules: QualityRules, skewness: np.ndarray | float = 0.0) -> np.ndarray:
    """The direct estimates whose own error is too uncertain for their limits to hold.

    Such an error is often too small by chance, and those are the very rows whose CV looks good. Skewed clusters make
    that worse. An area is never asked for more clusters than it needs cases.
    """
    needed = FEWEST_DEGREES + DEGREES_PER_SQUARED_SKEWNESS * np.nan_to_num(skewness) ** 2
    return (_degrees(rows) < needed) & (rows["n_clusters"].to_numpy(float) < rules.cases_caution)


def flag_gaps(rows: pd.DataFrame, rules: QualityRules, *, in_points: bool = False) -> np.ndarray:
    """Flags for gaps whose sides have lost their own errors, by the gap's error over the sides' size.

    For independent sides that ratio lies between their two CVs. A gap counts cases only where a side is direct.
    Under the width rule, a gap ``in_points`` is judged by the width that two equal sides would have had.
    """
    size = np.hypot(rows["first_est"], rows["second_est"]).where(rows["estimate"].notna())
    sides = rows.drop(columns="quality", errors="ignore").assign(estimate=size)
    is_direct = bool(rows["n_obs"].notna().any())
    sides[["lower", "upper"]] /= np.sqrt(2)
    flags = flag_quality(sides, rules, is_direct=is_direct, of_cases=in_points and rules.basis is FlagBasis.WIDTH)
    return np.where((flags == PUBLISH) & is_direct & has_few_clusters(sides, rules), CAUTION, flags)


def worse_of(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    earned = [(first == flag) | (second == flag) for flag in (SUPPRESS, CAUTION)]
    return np.select(earned, [SUPPRESS, CAUTION], PUBLISH).astype(object)
