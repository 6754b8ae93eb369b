"""Small fits made by hand."""

import numpy as np
import pandas as pd

from smallarea.algorithms.links import Link
from smallarea.algorithms.results.fit import Fit, Indicator, Uncertainty
from smallarea.algorithms.results.summaries import summarise_draws
from smallarea.algorithms.tables.areas import Areas
from smallarea.algorithms.tables.table import Table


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
