"""Arithmetic that must not fail on empty domains."""

import numpy as np

# A spread this small, beside the sums that it came from, is rounding error.
ROUNDING = 1e-10


def divide(numerator: np.ndarray, denominator: np.ndarray) -> np.ndarray:
    """The quotient; NaN where the denominator is not positive."""
    return numerator / np.where(denominator > 0, denominator, np.nan)


def weighted_means(values: np.ndarray, group: np.ndarray, weight: np.ndarray) -> np.ndarray:
    """Of each group. They are numbered from 0, and each has some weight."""
    return np.asarray(np.bincount(group, weight * values) / np.bincount(group, weight))


def varies(values: np.ndarray) -> bool:
    """Whether the values differ by more than rounding does."""
    return bool(values.std() > 1e-9 * np.abs(values).max())
