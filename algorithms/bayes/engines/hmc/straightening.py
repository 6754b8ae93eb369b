"""A change of variables that lets chains move freely when parents' means are known precisely.

A parent's mean m(x) = link(sum w inverse_link(x)) is a curved function of its cells x, so a precise figure confines
them to a thin curved sheet. The whitening expects the flat one of m0 + L (x - x0). Here x0 are the usual cells, m0 is
the usual mean, and L the gradient of m, scaled so that L 1 = 1. So all the cells are shifted by the d that solves

    m(v + d 1) = m0,    v = x - L (x - x0) 1

Since x + d 1 = v + d 1 + L (x - x0) 1, the mean of the shifted cells is then nearly m0 + L (x - x0), as expected. Only
the share P s / (1 + P s) of d is applied, where P is the data's precision and s the effect's variance. By the implicit
function theorem, the gradient of d in v is minus that of m, over the sum of its entries.

Adding a constant to x leaves v alone, and so d. The map is therefore a shear, which keeps volumes and has no Jacobian:
an additive coupling (Dinh, Krueger and Bengio 2015).
"""

from collections.abc import Callable

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ...model.observation import picking, summing
from .field import LatentBlock, LatentField
from .linear import Apply, Linear, column_dots, column_sums, reflection
from .loglikelihood import Averages, LogLikelihood, TaylorExpansion

Pull = Callable[[list[np.ndarray], np.ndarray, np.ndarray], np.ndarray]

MOST_NEWTON_STEPS = 20


def can_shift(block: LatentBlock) -> bool:
    """Whether its values are free of each other, and each adds itself to its cells."""
    return block.term is not None and block.term.index is not None and block.structure.is_independent


class Straightening:
    """A parent, here, is a set of one term's units that averaged rows tie together."""

    def __init__(
        self, field: LatentField, log_likelihood: LogLikelihood, expansion: TaylorExpansion, variances: np.ndarray
    ) -> None:
        rows, shares = log_likelihood.curved, log_likelihood.shares[log_likelihood.curved]
        choices = {
            place: _parents(shares @ block.to_cells) for place, block in enumerate(field.blocks) if can_shift(block)
        }
        # Of the independent blocks, the one that can move the most parents apart, weighed by how freely it moves.
        self._loose = max(choices, key=lambda place: (choices[place][0].max() + 1) * variances[place])
        loose = field.blocks[self._loose]
        parent_of_row, members = choices[self._loose]
        self._partner = None  # the same term's structured part, and the map that makes values meet its constraints
        for place in set(field.places_of(loose.term)) - {self._loose}:
            constraints = field.blocks[place].structure.constraints
            self._partner = place, reflection(constraints, constraints).forward

        jacobian, information = expansion.jacobian[rows], expansion.information[rows]
        gain = np.asarray(jacobian.sum(axis=1)).ravel()
        weight = np.bincount(parent_of_row, information * gain**2)
        pooling = summing(parent_of_row, weights=information * gain / weight[parent_of_row])
        level = pooling @ jacobian
        on_units = (level @ loose.to_cells).T
        self._sharpness = (weight * column_dots(on_units, on_units))[:, None]  # data's precision over unit prior's
        self._pooling = Linear.of(pooling)
        self._level = Linear.of(level)
        self._to_units = Linear.of(members)
        self._to_cells = Linear.of(loose.to_cells @ members)
        # The last step leaves an error of its own square, far below the data's.
        self._tolerance = np.minimum(2e-3, 0.05 / np.sqrt(weight))[:, None]
        self._rough_tolerance = np.minimum(0.3, 0.5 * weight**-0.25)[:, None]  # for a gradient that only steers
        self._averages = Averages(shares, log_likelihood.link)
        self._usual_level = (level @ expansion.cells)[:, None]
        self._usual_rows = expansion.rows[rows, None]

    def __call__(
        self, blocks: list[np.ndarray], cells: np.ndarray, variances: np.ndarray
    ) -> tuple[list[np.ndarray], np.ndarray, Pull]:
        """The shifted blocks and cells, and the function that carries gradients back.

        That takes gradients in the shifted blocks, the shifted cells and the log variances. It returns the one in the
        cells as given, and adds to the one in the log variances in place.
        """
        levelled = cells - self._to_cells.forward(self._level.forward(cells) - self._usual_level.astype(cells.dtype))
        full, pull_full = self._solve(levelled)
        # A parent whose data are weak beside its prior is better left alone.
        own = [self._loose, self._partner[0]] if self._partner else [self._loose]
        variance = variances[own].sum(axis=0)
        slack = 1 / (1 + self._sharpness.astype(cells.dtype) * variance)
        shift = (1 - slack) * full

        # The intercept takes the shift's mean, and the effect's parts share the rest as they share its variance.
        rest = self._to_units.forward(shift)
        common = _column_means(rest)
        rest = rest - common
        blocks = [blocks[0].copy(), *blocks[1:]]
        blocks[0][0] += common
        if self._partner:
            partner, centre = self._partner
            share = variances[partner] / variance
            taken = share * centre(rest)
            blocks[partner] = blocks[partner] + taken
            rest -= taken
        blocks[self._loose] = blocks[self._loose] + rest

        def pull(of_blocks: list[np.ndarray], of_cells: np.ndarray, of_logs: np.ndarray) -> np.ndarray:
            of_rest = of_blocks[self._loose]
            if self._partner:
                of_taken = of_blocks[partner] - of_rest
                of_ratio = column_dots(of_taken, taken) * (1 - share)
                of_logs[partner] += of_ratio
                of_logs[self._loose] -= of_ratio
                of_rest = of_rest + share * centre(of_taken)
            of_shift = self._to_units.backward(of_rest - _column_means(of_rest)) + self._to_cells.backward(of_cells)
            of_logs[own] += column_dots(of_shift, shift * slack) * variances[own] / variance
            of_levelled = pull_full((1 - slack) * of_shift)
            return of_cells + of_levelled - self._level.backward(self._to_cells.backward(of_levelled))

        return blocks, cells + self._to_cells.forward(shift), pull

    def _solve(self, cells: np.ndarray) -> tuple[np.ndarray, Apply]:
        """The shifts that bring the parents to their usual means, by Newton's method within a shrinking bracket."""
        shift = np.zeros((len(self._sharpness), cells.shape[1]), cells.dtype)
        usual = self._usual_rows.astype(cells.dtype)
        odds = np.exp(cells)
        tolerance = self._rough_tolerance if cells.dtype == np.float32 else self._tolerance
        low, high = shift - np.inf, shift + np.inf
        for done in range(MOST_NEWTON_STEPS):
            shifted = odds * self._to_cells.forward(np.exp(shift)) if done else odds
            rows, pull_rows, gains = self._averages.with_gain(shifted)
            gain = self._pooling.forward(gains)
            step = self._pooling.forward(usual - rows) / gain
            unsettled = abs(step) > tolerance
            if not unsettled.any():
                break
            low = np.where(step > 0, shift, low)
            high = np.where(step < 0, shift, high)
            longest = np.minimum(0.75 * (high - low), 3)
            shift += np.maximum(np.minimum(step, longest), -longest)
        shift += np.where(unsettled, np.nan, step)  # a trajectory that wild is rejected
        return shift, lambda gradient: pull_rows(self._pooling.backward(-gradient / gain))


def _column_means(columns: np.ndarray) -> np.ndarray:
    return column_sums(columns) / len(columns)


def _parents(reads: sparse.csr_matrix) -> tuple[np.ndarray, sparse.csr_matrix]:
    """From which units each row reads: each row's parent, and which units (rows) each parent (column) has."""
    count = reads.shape[0]
    total, labels = connected_components(sparse.bmat([[None, reads], [reads.T, None]]), directed=False)
    used, parent_of_row = np.unique(labels[:count], return_inverse=True)
    return parent_of_row, picking(labels[count:], total)[:, used]
