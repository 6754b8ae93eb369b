"""How a fit's groups make up its areas."""

import numpy as np
import pandas as pd
from scipy import sparse

from .fit import DimensionKind, Fit, Uncertainty

_ROUNDING = 1e-5  # draws of shares are kept in single precision


def first_held(fit: Fit, *names: str) -> str | None:
    """The first of these columns that holds any value."""
    return next((name for name in names if name in fit.rows and fit.rows[name].notna().any()), None)


def is_whole(fit: Fit, rows: pd.DataFrame) -> np.ndarray:
    """Which rows take all groups together."""
    return rows[_splitting(fit)].isna().all(axis=1).to_numpy()


def _splitting(fit: Fit) -> list[str]:
    """The fields whose values some row takes together."""
    return fit.fields_of(DimensionKind.GROUP, DimensionKind.AGE_BAND)


def _wholes(fit: Fit, rows: pd.DataFrame) -> list[pd.Series]:
    """What the groups of one whole have in common."""
    occasion = fit.fields_of(DimensionKind.TIME, DimensionKind.ROUND)
    return [rows[name].fillna("") for name in ("area_id", "indicator", *occasion)]


def of_whole(fit: Fit, rows: pd.DataFrame, values: np.ndarray) -> np.ndarray:
    """For each row, the value of the row that takes all groups of its area together."""
    wholes = pd.Series(values, rows.index).where(is_whole(fit, rows))
    return wholes.groupby(_wholes(fit, rows)).transform("max").to_numpy(float)


def shares_of_whole(fit: Fit, rows: pd.DataFrame, sizes: np.ndarray) -> np.ndarray:
    """Each row's size over that of all groups of its area together; NaN where that is 0."""
    in_all = of_whole(fit, rows, sizes)
    return sizes / np.where(in_all > 0, in_all, np.nan)


def model_sizes(fit: Fit) -> np.ndarray | None:
    """The sizes by which a model combined its groups, if it holds them. The sample's ``sum_w`` is another mix."""
    name = first_held(fit, "pop_share", "population")
    if name is None or not _splitting(fit) or fit.uncertainty is not Uncertainty.POSTERIOR:
        return None
    return np.nan_to_num(fit.rows[name].to_numpy(float))


def weighs_bands_alike(fit: Fit) -> bool:
    """Whether a model, lacking their people, took the plain mean of age bands."""
    return not fit.is_direct and bool(fit.fields_of(DimensionKind.AGE_BAND))


def group_shares(fit: Fit) -> np.ndarray:
    """Each row's share of its area's people; NaN if unknown. Where nobody lives, a model has the national mix."""
    rows, whole = fit.rows, is_whole(fit, fit.rows)
    if (sizes := model_sizes(fit)) is not None:
        sizes = np.where(_area_sizes(fit, sizes) > 0, sizes, _national(fit, sizes))
        return sizes / _area_sizes(fit, sizes)
    if (name := first_held(fit, "population", "sum_w")) is None:
        return np.where(whole, 1.0, np.nan)
    sizes = np.nan_to_num(rows[name].to_numpy(float))
    everyone = of_whole(fit, rows, sizes)
    return np.where(whole, 1.0, sizes / np.where(everyone > 0, everyone, np.inf))


def own_weights(fit: Fit, name: str) -> np.ndarray:
    """What each row counts for by the column ``population`` or ``sum_w``. A model's groups share out their area's."""
    rows, weights = fit.rows, fit.rows[name].to_numpy(float)
    if model_sizes(fit) is None:
        return np.nan_to_num(weights)
    # A table of direct estimates by group may have had no row for all groups together.
    of_cells = pd.Series(weights).where(rows[list(fit.group_fields)].notna().all(axis=1))
    summed = of_cells.groupby(_wholes(fit, rows)).transform("sum").to_numpy(float)
    everyone = of_whole(fit, rows, weights)
    return np.where(np.isnan(everyone), summed, everyone) * group_shares(fit)


def recombination(fit: Fit, wanted: np.ndarray) -> tuple[np.ndarray, sparse.csr_matrix] | None:
    """The finest groups among the rows at these positions, and the weights that make all those rows from them.

    None unless the fit's own mix gives its estimates back.
    """
    fields, sizes = list(fit.group_fields), model_sizes(fit)
    filled = fit.rows[fields].notna().to_numpy()[wanted]
    cells = wanted[filled.all(axis=1)]
    if sizes is None or not len(cells):
        return None
    keys = fit.rows[["area_id", *fields]].set_axis(range(1 + len(fields)), axis=1)
    pairs = []
    for pattern in np.unique(filled, axis=0):
        on, rows = [0, *(1 + np.flatnonzero(pattern))], np.flatnonzero((filled == pattern).all(axis=1))
        wholes = keys.iloc[wanted[rows]][on].assign(row=rows)
        pairs.append(wholes.merge(keys.iloc[cells][on].assign(cell=range(len(cells))), on=on)[["row", "cell"]])
    row, cell = np.vstack(pairs).T
    weights = sizes[cells][cell]
    weights = np.where(np.bincount(row, weights)[row] > 0, weights, _national(fit, sizes)[cells][cell])
    shares = sparse.csr_matrix((weights / np.bincount(row, weights)[row], (row, cell)), (len(wanted), len(cells)))
    shares.eliminate_zeros()  # so that an unknown value of no weight stays out of the sums

    estimate = fit.rows["estimate"].to_numpy(float)
    slack = _ROUNDING * np.abs(np.nan_to_num(estimate[wanted])).max()
    return (cells, shares) if np.allclose(shares @ estimate[cells], estimate[wanted], 0, slack, True) else None


def _area_sizes(fit: Fit, sizes: np.ndarray) -> np.ndarray:
    """For each row, its area's size. Groups that split it are summed, as a crosswalk's whole may count more people."""
    split = [fit.rows[name].isna() for name in fit.group_fields]
    alike = pd.Series(sizes).groupby([*_wholes(fit, fit.rows), *split])
    return np.where(alike.transform("size") > 1, alike.transform("sum"), of_whole(fit, fit.rows, sizes))


def _national(fit: Fit, sizes: np.ndarray) -> np.ndarray:
    """For each row, its group's size in all the areas; never quite 0, so that every row has a mix."""
    groups = [fit.rows[name].fillna("") for name in ("indicator", *fit.group_fields)]
    return np.maximum(pd.Series(sizes).groupby(groups).transform("sum").to_numpy(), 1e-9)
