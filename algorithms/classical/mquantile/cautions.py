"""What the user must be told of M-quantile estimates and their errors."""

import numpy as np
import pandas as pd

from ...messages import Notes, tr
from ..poverty import QUANTILES
from .worlds import World

FEWEST_CASES, FEWEST_AREAS = 5, 10
CLEAR_T = 3.5


def cautions(rows: pd.DataFrame, world: World, replicates: int, notes: Notes) -> list[np.ndarray]:
    """Warn, and give columns of remarks for the ``note`` field."""
    if not replicates:
        text = tr("Without replicates, {count} of the {total} results have no error.")
        notes.warn(text.format(count=rows["se"].isna().sum(), total=len(rows)))
    elif world.area_variance == 0:
        text = tr(
            "The variance between areas is estimated at zero, so the errors of the {count} areas without a sample are "
            "likely too small."
        )
        notes.warn(text.format(count=(world.means.regression.rows == 0).sum()))
    undefined = (rows["estimate"].isna() & rows["mq_order"].notna()).to_numpy()
    biased = rows["indicator"].isin(_biased(rows, notes))
    return [
        np.where(undefined, tr("not defined: too few rows, or incomes that are not positive"), ""),
        np.where(biased, tr("biased against the survey: error too small"), ""),
    ]


def _biased(rows: pd.DataFrame, notes: Notes) -> list[str]:
    """Indicators that stray from the direct estimates, on average, by more than their errors allow.

    The bootstrap takes the model as true, and so can't see this.
    """
    cases = rows["n_obs"]
    fair = rows["direct"] * np.where(rows["indicator"] == "gini", cases / (cases - 1).clip(lower=1), 1)
    checked = (cases >= FEWEST_CASES) & ~rows["indicator"].isin(["qsr", *QUANTILES])  # their direct ones are biased
    gaps = rows.assign(gap=rows["estimate"] - fair)[checked].dropna(subset="gap")
    found = []
    for name, part in gaps.groupby("indicator", sort=False):
        gap, error = part["gap"].mean(), part["se"].fillna(0).median()
        if len(part) >= FEWEST_AREAS and abs(gap) > max(CLEAR_T * part["gap"].sem(), error):
            text = tr(
                "{name}: the estimates differ from the direct ones by {gap:+.3g} on average over {count} areas, which "
                "their errors do not allow for. The model does not suit this indicator: try “Poverty map from a "
                "census (EBP)”."
            )
            notes.warn(text.format(name=name, gap=gap, count=len(part)))
            found.append(str(name))
    return found
