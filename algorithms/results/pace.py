"""What follows from a change and its doubt, for its own areas and for any that they are averaged into."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from scipy.special import stdtr


def pace_of(rows: pd.DataFrame, draws: np.ndarray | None, settings: Mapping[str, Any]) -> dict[str, np.ndarray]:
    """``annual``, ``annual_rel`` (compounded, as a share of the level) and ``p_fall``."""
    years = settings["to_time"] - settings["from_time"]
    estimate, se, later, earlier = (
        rows[name].to_numpy(float) for name in ("estimate", "se", "first_est", "second_est")
    )
    ratio = np.where(later > 0, later, np.nan) / np.where(earlier > 0, earlier, np.nan)
    return {
        "annual": estimate / years,
        "annual_rel": ratio ** (1 / years) - 1,
        "p_fall": chance_below(0.0, estimate, se, draws, degrees_of(rows)),
    }


def degrees_of(rows: pd.DataFrame) -> np.ndarray:
    """The degrees of freedom of each row's error: at least 1, and as good as endless where they are unknown."""
    return np.maximum(np.nan_to_num(np.asarray(rows.get("df", np.full(len(rows), np.nan)), dtype=float), nan=1e9), 1)


def chance_below(
    bar: np.ndarray | float, estimate: np.ndarray, se: np.ndarray, draws: np.ndarray | None, degrees: np.ndarray
) -> np.ndarray:
    """By the draws, or else by Student's t."""
    if draws is not None:
        return np.where(np.isnan(draws - bar).any(axis=0), np.nan, (draws < bar).mean(axis=0))
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.where(se == 0, np.heaviside(bar - estimate, 0), stdtr(degrees, (bar - estimate) / se))
