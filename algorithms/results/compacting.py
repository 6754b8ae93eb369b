"""A new fit's draws in the least room that keeps what holds in each of them."""

from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from .categories import rows_of
from .drawcodes import DRAWS_TO_JUDGE, kind_of_codes
from .fit import Fit, Uncertainty
from .mix import recombination
from .storeddraws import MOST_UNCODED, StoredDraws, blocks_of

_SAME_SUM = 1e-4  # standard deviations
_MOST_CORRECTION = 3e-4  # of a quantity's range, and of each draw's distance from 0 and from 1
_RIDGE = 1e-10  # since some totals may follow from others


def compacted(fit: Fit, totals: sparse.csr_matrix | None = None) -> Fit:
    """Many draws become 16-bit codes, and rows that average others are left out.

    ``totals`` are all the sums of rows that benchmarks have fixed. Where such sums are not given or can't be kept,
    where categories must add up to 1, and where gaps need it, the codes have 32 bits.
    """
    stored = fit.stored_draws
    if stored is None or stored.weights is not None or stored.plain.size <= MOST_UNCODED:
        return fit
    draws = stored.plain
    cells, shares = _finest(fit, draws)

    def packed(kind: type[np.unsignedinteger]) -> StoredDraws:
        keep_ties = fit.uncertainty is not Uncertainty.POSTERIOR
        shape = len(draws), len(cells)
        return StoredDraws.packed(lambda block: draws[:, cells[block]], shape, kind=kind, keep_ties=keep_ties)

    has_categories = any(each.parts for each in fit.indicators)
    area = fit.rows.groupby(["indicator", "area_id"], sort=False).ngroup().to_numpy()[cells]
    is_sharp = kind_of_codes(draws[:: -(-len(draws) // DRAWS_TO_JUDGE)][:, cells], area) is np.uint32
    if has_categories or is_sharp or (fit.is_benchmarked() and totals is None):
        found = None
    elif totals is None or not totals.nnz:
        found = packed(np.uint16)
    else:
        found = _with_totals(packed(np.uint16), draws[:, cells], totals @ shares)
    return replace(fit, stored_draws=(found or packed(np.uint32)).mixed(shares))


def _finest(fit: Fit, draws: np.ndarray) -> tuple[np.ndarray, sparse.csr_matrix]:
    """The rows that must be stored, and the shares by which they make all rows."""
    order, cells, shares = [], [], []
    for indicator in fit.indicators:
        own = rows_of(fit, indicator.name)
        found = recombination(fit, own)
        if found is None or not _gives_back(draws, own, *found):
            found = own, sparse.identity(len(own), format="csr")
        order.append(own)
        cells.append(found[0])
        shares.append(found[1])
    return np.concatenate(cells), sparse.block_diag(shares, "csr")[np.argsort(np.concatenate(order))]


def _gives_back(draws: np.ndarray, rows: np.ndarray, cells: np.ndarray, shares: sparse.csr_matrix) -> bool:
    made = StoredDraws(draws).take(cells).mixed(shares)
    sums = np.flatnonzero(~np.isin(rows, cells))
    for block in blocks_of(len(sums), len(draws)):
        given, found = draws[:, rows[sums[block]]], made.of(sums[block])
        is_near = np.abs(found - given) <= _SAME_SUM * given.std(axis=0) + 1e-12 * np.abs(given)
        if not (is_near | (np.isnan(found) & np.isnan(given))).all():
            return False
    return True


def _with_totals(packed: StoredDraws, draws: np.ndarray, totals: sparse.csr_matrix) -> StoredDraws | None:
    """Stores a multiplier for each total and draw, which shares out what rounding took from it.

    With rounding errors e and weights D, the least correction that keeps the totals T is D T' m,
    where (T D T') m = T e. None if that would move some draw too far.
    """
    least, most = draws.min(axis=0), draws.max(axis=0)
    room = np.nan_to_num(np.where(least > 0, np.minimum(most - least, 4 * least), most - least), posinf=0)
    sizes = np.sqrt(totals.power(2) @ room**2)
    totals = sparse.diags(1 / sizes[sizes > 0]) @ totals[sizes > 0]
    if not totals.shape[0]:
        return packed
    spread = sparse.csr_matrix(sparse.diags(room**2) @ totals.T)
    lost = StoredDraws(draws).mixed(totals).array - packed.mixed(totals).array
    equations = sparse.csc_matrix(totals @ spread + _RIDGE * sparse.identity(totals.shape[0]))
    multipliers = splu(equations).solve(lost.T)

    for block in blocks_of(len(room), len(draws)):
        values = draws[:, block]
        to_bound = np.minimum(values, np.where(most[block] <= 1, 1 - values, np.inf))
        allowed = np.minimum(most[block] - least[block], np.where(least[block] >= 0, 10 * to_bound, np.inf))
        if (_MOST_CORRECTION * allowed < np.abs(spread[block] @ multipliers).T).any():
            return None
    weights = sparse.hstack([packed.weights, spread], "csr")
    return StoredDraws(np.hstack([packed.plain, multipliers.T.astype(np.float32)]), packed.coded, weights)
