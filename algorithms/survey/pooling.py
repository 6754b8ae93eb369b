"""Sampling variances made steadier by pooling them over areas.

A variance from a few clusters is noisy, and too small on average, since it is taken round those clusters' own mean.
A model that takes it as known then trusts the luckiest areas most.
"""

import numpy as np

from ..links import Link

# The pooled figure counts for as much as this many of an area's own clusters.
POOL_WEIGHT = 20


def effective_sizes(
    estimate: np.ndarray, se: np.ndarray, cases: np.ndarray, clusters: np.ndarray, link: Link
) -> np.ndarray:
    """For each area, the n whose variance is p(1 - p)/n for a share, m/n for a rate and 1/n for an amount.

    It is NaN where an area has no sample, and everywhere if none has two clusters that differ.
    """
    spread = link.slope(estimate)
    measured = (spread > 0) & (se > 0) & (clusters > 1) & (cases > 0)
    if not measured.any():
        return np.full(len(estimate), np.nan)
    per_case = np.where(measured, se**2 * cases, 0) / np.where(measured, spread, 1)
    squares, freedom = per_case * np.where(measured, clusters, 0), np.where(measured, clusters - 1, 0)
    pooled = squares.sum() / freedom.sum()
    return np.where(cases > 0, cases, np.nan) * (freedom + POOL_WEIGHT) / (squares + POOL_WEIGHT * pooled)
