"""Sampling variances that rest on few clusters, steadied by those of the other areas."""

import numpy as np
import pandas as pd

from ..links import Link
from ..survey.domains import ROUNDING

# The survey's overall design effect counts for as much as an area's own with this many degrees of freedom.
POOLED_FREEDOM = 10


def is_measured(rows: pd.DataFrame, link: Link) -> np.ndarray:
    """The rows whose ``direct_se`` measures an error: not from one cluster, and not of a share of 0 or 1."""
    direct, se, clusters = (rows[name].to_numpy(float) for name in ("direct", "direct_se", "n_clusters"))
    return (se > ROUNDING * np.abs(direct)) & (link.slope(direct) > 0) & (clusters != 1)


def effective_sizes(rows: pd.DataFrame, link: Link) -> np.ndarray:
    """For each direct estimate p, the size n for which its variance is ``link.slope(p)`` / n.

    Each area's variance per case is averaged with the pooled one, by degrees of freedom (as in Smyth 2004). An area
    that has none of its own takes the pooled one. Where the sample's size is unknown, the error is taken as it is.
    """
    direct, se, cases, clusters = (
        rows[name].to_numpy(float) for name in ("direct", "direct_se", "n_obs", "n_clusters")
    )
    measured, counted = is_measured(rows, link), (cases > 0) & (clusters > 0)
    own = np.full(len(rows), np.nan)
    own[measured] = link.slope(direct[measured]) / se[measured] ** 2
    freedom = np.where(measured & counted, clusters - 1, 0)
    if not freedom.any():
        return own
    per_case = np.where(freedom > 0, cases / own, 0)
    pooled = np.average(per_case, weights=freedom)
    return np.where(counted, cases * (POOLED_FREEDOM + freedom) / (POOLED_FREEDOM * pooled + freedom * per_case), own)
