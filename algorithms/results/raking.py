"""Values moved as little as possible so that several overlapping sums meet their targets.

Values are draws x cells x categories. Each sum j has a multiplier l_j, and adds l_j c_jk to category k of its cells, on
the link's scale. Shares are then scaled to add up to 1. This is raking (Deming and Stephan 1940); for one sum it is
the logit shift, the ratio or the difference. The multipliers minimise a convex function, found by Newton's method.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ..links import Link
from ..work import SILENT, Progress

_MOST_STEPS, _MOST_INNER_STEPS = 60, 25
_MET = 1e-11
_VALUES_PER_BLOCK = 500_000


@dataclass(frozen=True, eq=False)
class Sums:
    """Weighted means of the values, over some cells and categories."""

    link: Link
    pattern: sparse.csr_matrix  # sums x (cells x categories): the c_jk
    people: np.ndarray  # per cell
    sizes: np.ndarray  # the people in each sum

    @cached_property
    def weights(self) -> sparse.csr_matrix:
        people = np.repeat(self.people, self.pattern.shape[1] // len(self.people))
        return (sparse.diags(1 / self.sizes) @ self.pattern @ sparse.diags(people)).tocsr()

    def only(self, chosen: np.ndarray) -> "Sums":
        return Sums(self.link, self.pattern[chosen], self.people, self.sizes[chosen])

    def of(self, values: np.ndarray) -> np.ndarray:
        """Draws x sums."""
        return np.asarray(self.weights @ values.reshape(len(values), -1).T).T

    def shifted(self, values: np.ndarray, shifts: np.ndarray) -> np.ndarray:
        if self.link is Link.IDENTITY:
            return values + shifts
        moved = values * np.exp(shifts)
        return moved / _over_categories(moved) if self.link is Link.LOGIT else moved

    def slopes(self, values: np.ndarray) -> sparse.csr_matrix:
        """How each sum changes with each shift, at one set of values (cells x categories)."""
        cells, count = values.shape
        blocks = np.stack([self._change(values, np.tile(unit, (cells, 1))) for unit in np.eye(count)], axis=-1)
        by_cell = sparse.bsr_matrix((blocks, np.arange(cells), np.arange(cells + 1)), (values.size, values.size))
        return self.weights @ by_cell.tocsr()

    def meet(self, values: np.ndarray, targets: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
        """The moved values. No sum may follow from the others. Where a target can't be met, the result shows it."""
        typical = self.sizes[:, None] * (self.slopes(values.mean(axis=0)) @ self.pattern.T).toarray()
        scale = 1 / np.sqrt(np.maximum(np.diag(typical), 1e-300))
        inverse = scale[:, None] * np.linalg.pinv(scale[:, None] * typical * scale, hermitian=True) * scale
        height = max(1, _VALUES_PER_BLOCK // values[0].size)
        blocks = [slice(start, start + height) for start in range(0, len(values), height)]
        with np.errstate(all="ignore"):
            return np.vstack([self._newton(values[each], targets[each], inverse) for each in progress.over(blocks)])

    def _newton(self, values: np.ndarray, targets: np.ndarray, inverse: np.ndarray) -> np.ndarray:
        values, unmet = values.astype(float), np.arange(len(values))
        near = _MET * (1 if self.link is Link.LOGIT else np.abs(targets).max() + np.abs(values).mean())
        for _ in range(_MOST_STEPS):
            gaps = targets[unmet] - self.of(values[unmet])
            far = (np.abs(gaps) > near).any(axis=1)
            if not far.any():
                break
            unmet, gaps = unmet[far], gaps[far]
            shifts = self._shifts(self._step(values[unmet], gaps * self.sizes, inverse), values.shape[1:])
            if self.link is not Link.IDENTITY:
                # A step of this length always descends (Sun and Tran-Dinh 2019), and near the end it is a whole one.
                reach = np.maximum(np.abs(shifts).max(axis=(1, 2), keepdims=True), 1e-300)
                shifts *= np.minimum(np.log1p(reach), 3) / reach
            values[unmet] = self.shifted(values[unmet], shifts)
        return values

    def _step(self, values: np.ndarray, gaps: np.ndarray, inverse: np.ndarray) -> np.ndarray:
        """Each draw's Newton step, by conjugate gradients. All draws share the ``inverse`` of a typical Hessian."""
        step, direction = np.zeros_like(gaps), gaps @ inverse
        first = size = _dot(gaps, direction)
        for _ in range(_MOST_INNER_STEPS):
            change = self.of(self._change(values, self._shifts(direction, values.shape[1:]))) * self.sizes
            length = np.nan_to_num(size / _dot(direction, change), posinf=0, neginf=0)
            step, gaps = step + length * direction, gaps - length * change
            towards = gaps @ inverse
            size, former = _dot(gaps, towards), size
            if not (size > 1e-4 * first).any():
                break
            direction = towards + np.nan_to_num(size / former) * direction
        return step

    def _shifts(self, multipliers: np.ndarray, shape: tuple[int, ...]) -> np.ndarray:
        return np.ascontiguousarray((self.pattern.T @ multipliers.T).T).reshape(-1, *shape)

    def _change(self, values: np.ndarray, shifts: np.ndarray) -> np.ndarray:
        """To first order."""
        if self.link is Link.IDENTITY:
            return shifts
        change = values * shifts
        return change - values * _over_categories(change) if self.link is Link.LOGIT else change


def _over_categories(values: np.ndarray) -> np.ndarray:
    return np.einsum("...k->...", values)[..., None]  # far quicker than sum, along a short axis


def _dot(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return (first * second).sum(axis=1, keepdims=True)
