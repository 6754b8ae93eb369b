"""Small fits made by hand."""

from dataclasses import replace

import numpy as np
import pandas as pd

from smallarea.algorithms.links import Link
from smallarea.algorithms.results.fit import Dimension, Fit, Indicator, Uncertainty
from smallarea.algorithms.results.summaries import summarise_draws
from smallarea.algorithms.tables.areas import Areas
from smallarea.algorithms.tables.table import Table
from smallarea.algorithms.tables.times import time_key


def fit_of_draws(draws, ids, **columns):
    """A posterior for the share "y", with a column of draws per area."""
    draws = np.asarray(draws, dtype=float)
    rows = pd.concat(
        [pd.DataFrame({"area_id": ids, "indicator": "y", **columns}), summarise_draws(draws, 0.95)], axis=1
    )
    groups = tuple(name for name in columns if not pd.api.types.is_numeric_dtype(rows[name]))
    return Fit("fayherriot", "id", (Indicator("y", Link.LOGIT),), rows, Uncertainty.POSTERIOR, draws, groups)


def areas_of(**columns):
    """Areas whose id field is "id"."""
    return Areas.of(Table(pd.DataFrame(columns), "areas"), "id")


def fit_over_time(ids="abcd", times=(2010, 2015, 2020, 2025), projected=(2025,), draws=400):
    """A posterior for the share "y", time by time. It falls fastest in the first area, and rises in the last.

    An area's draws are correlated over time. Projected times have no direct estimate, and wider limits.
    """
    rng, count = np.random.default_rng(1), len(ids)
    area, time = np.tile(np.arange(count), len(times)), np.repeat(np.array(times, float), count)
    ahead = np.isin(time, projected)
    logit = np.linspace(-0.2, -1.2, count)[area] + np.linspace(-0.08, 0.02, count)[area] * (time - times[0])
    noise = rng.normal(0, 0.08, (draws, count))[:, area] + rng.normal(0, 0.05 + 0.1 * ahead, (draws, len(area)))
    fit = fit_of_draws(
        Link.LOGIT.invert(logit + noise),
        [ids[place] for place in area],
        time=np.array([time_key(each) for each in time], dtype=object),
        direct=np.where(ahead, np.nan, Link.LOGIT.invert(logit + rng.normal(0, 0.2, len(area)))),
        direct_se=np.where(ahead, np.nan, 0.04),
        n_obs=np.where(ahead, 0, 120),
        population=100.0 * (area + 1),
    )
    return replace(fit, dimensions=(Dimension.of_time(projected),))
