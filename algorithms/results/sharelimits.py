"""Limits for a share from a survey that hold near 0 and 1: Korn and Graubard's (1998), and Wilson's (1927)."""

from enum import Enum

import numpy as np
from scipy.special import betaincinv, stdtrit

from ..arithmetic import divide


class Limits(Enum):
    LOGIT = "logit"
    KORN_GRAUBARD = "korn_graubard"
    WILSON = "wilson"


def effective_cases(share: np.ndarray, se: np.ndarray) -> np.ndarray:
    """The size of a simple random sample with this error; NaN where no error was measured."""
    return divide(share * (1 - share), se**2)


def korn_graubard(
    share: np.ndarray, se: np.ndarray, cases: np.ndarray, freedom: np.ndarray, level: float
) -> tuple[np.ndarray, np.ndarray]:
    """Exact binomial limits for the effective cases, which are never more than the real ones."""
    tail = (1 - level) / 2
    size = np.fmin(effective_cases(share, se) * (_student(cases - 1, level) / _student(freedom, level)) ** 2, cases)
    size = np.where((freedom > 0) & (size > 0), size, np.nan)
    yes, no = size * share, size * (1 - share)
    lower = np.where(yes == 0, 0.0, betaincinv(np.where(yes > 0, yes, np.nan), no + 1, tail))
    return lower, np.where(no == 0, 1.0, betaincinv(yes + 1, np.where(no > 0, no, np.nan), 1 - tail))


def wilson(
    share: np.ndarray, se: np.ndarray, cases: np.ndarray, freedom: np.ndarray, level: float
) -> tuple[np.ndarray, np.ndarray]:
    """Score limits for the effective cases or, where no error was measured, the real ones."""
    size = effective_cases(share, se)
    pull = divide(_student(freedom, level) ** 2, np.where(size > 0, size, cases))
    reach = np.sqrt(pull * share * (1 - share) + pull**2 / 4)
    lower, upper = ((share + pull / 2 + side * reach) / (1 + pull) for side in (-1, 1))
    return np.clip(lower, 0, share), np.clip(upper, share, 1)


def _student(freedom: np.ndarray, level: float) -> np.ndarray:
    return np.where(freedom > 0, stdtrit(np.fmax(freedom, 1), (1 + level) / 2), np.nan)
