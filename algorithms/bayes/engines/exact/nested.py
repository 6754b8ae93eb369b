"""For large maps: the field is integrated out level by level, and only the neighbours need a banded factor.

The levels are the independent effects of single cells; then one term of areas, whose independent part goes before its
structured one; and last the small terms, as further columns of the regression.
"""

import numpy as np
from scipy import sparse

from ...model.banded import Banded, Strips
from ...model.observation import index_of, summing
from ..hmc.field import LatentBlock, LatentField
from ..hmc.linear import Linear, dense
from ..normals import normals
from .conditional import Conditional, Regression
from .data import Readings

SMALL = 40  # the rank of a term that becomes columns
MOST_CONSTRAINTS = 100
_RIDGE = 1e-9  # of the prior's precision. It holds a piece of the map that has no data, until its constraint does


def _levels(field: LatentField) -> tuple[list[int], list[int], list[int]]:
    """The places of the small blocks, of those of single cells, and of the others."""
    small = [place for place, block in enumerate(field.blocks) if not place or block.structure.rank <= SMALL]
    others = [place for place in range(len(field.blocks)) if place not in small]
    single = [place for place in others if _is_of_single_cells(field.blocks[place])]
    return small, single, [place for place in others if place not in single]


def _is_of_single_cells(block: LatentBlock) -> bool:
    return block.structure.is_independent and sparse.csr_matrix(block.to_cells).getnnz(axis=0).max() <= 1


class NestedField:
    @staticmethod
    def suits(field: LatentField, readings: Readings) -> bool:
        cells, areas = index_of(readings.matrix), [field.blocks[place] for place in _levels(field)[2]]
        return (
            cells is not None
            and len(np.unique(cells)) == len(cells)
            and len({block.term for block in areas}) <= 1
            and all(
                block.term and block.term.index is not None and len(block.structure.factors) == 1 for block in areas
            )
            and all(block.structure.constraints.shape[1] <= MOST_CONSTRAINTS for block in areas)
            and sum(block.structure.is_independent for block in areas) <= 1
        )

    def __init__(self, field: LatentField, readings: Readings) -> None:
        self.blocks, self.cell = field.blocks, index_of(readings.matrix)
        self.small, self.single, others = _levels(field)
        fixed, *terms = (self.blocks[place] for place in self.small)
        self.roots = [np.eye(fixed.structure.size), *(block.structure.root() for block in terms)]
        self.design = np.hstack(
            [dense(self.blocks[place].to_cells @ root) for place, root in zip(self.small, self.roots, strict=True)]
        )
        self.owner = np.repeat(self.small, [root.shape[1] for root in self.roots])
        self.precision = np.append(fixed.structure.precision.diagonal(), np.ones((self.owner > 0).sum()))
        self.squares = {
            place: sparse.csr_matrix(self.blocks[place].to_cells).power(2).T.tocsr() for place in self.single
        }
        squares = [each.sum(axis=0) for each in self.squares.values()]
        self.variances = np.reshape(squares, (len(self.single), len(self.design)))

        self.independent = next((place for place in others if self.blocks[place].structure.is_independent), None)
        self.structured = next((place for place in others if place != self.independent), None)
        term = self.blocks[others[0]].term if others else None
        self.area = np.zeros(len(self.design), int) if term is None or term.index is None else term.index
        self.summing = summing(self.area, term.structure.size if term else 1)
        self.to_cells = Linear.of(self.summing.T)
        self.designs = {place: Linear.of(self.blocks[place].to_cells) for place in self.single}
        if term and self.structured:
            self.strips, self.constraints = Strips(term.structure.precision), term.structure.constraints.toarray()

    def given(self, scales: np.ndarray, value: np.ndarray, precision: np.ndarray) -> Conditional:
        everywhere = np.zeros((2, len(self.design)))
        everywhere[:, self.cell] = value, precision
        return _Nested(self, scales, *everywhere)


class _Nested(Conditional):
    """At each level, ``left`` is the share of a residual that its independent effects leave to the next."""

    def __init__(self, field: NestedField, scales: np.ndarray, value: np.ndarray, precision: np.ndarray) -> None:
        self._field, self._scales, self._value, self._precision = field, scales, value, precision
        self._own = scales[field.single] @ field.variances
        self._left = 1 / (1 + self._own * precision)
        self._weight = precision * self._left
        self._area_weight = field.summing @ self._weight
        self._area_own = scales[field.independent] if field.independent else 0.0
        self._area_left = 1 / (1 + self._area_own * self._area_weight)
        columns = np.column_stack([field.design, value])
        self._sums = field.summing @ (self._weight[:, None] * columns)
        products = columns.T * self._weight @ columns - self._sums.T * (self._area_own * self._area_left) @ self._sums
        evidence = np.log(self._weight[field.cell]).sum() + np.log(self._area_left).sum()
        if field.structured:
            variance = scales[field.structured]
            self._factor = Banded(
                field.strips.changed(1 / variance, self._area_weight * self._area_left + _RIDGE / variance)
            )
            solved = self._factor.forward_solve(np.hstack([field.constraints, self._area_left[:, None] * self._sums]))
            self._away, triangle = np.linalg.qr(solved[:, : field.constraints.shape[1]])
            evidence -= self._factor.log_determinant() + 2 * np.log(np.abs(triangle.diagonal())).sum()
            evidence -= field.blocks[field.structured].structure.rank * np.log(variance)
            self._white = solved[:, field.constraints.shape[1] :]
            self._white -= np.dot(self._away, self._away.T @ self._white)
            products -= self._white.T @ self._white
        self._fixed = Regression(products, field.precision / scales[field.owner])
        self.log_evidence = self._fixed.log_evidence + (evidence - np.log(scales[field.owner]).sum()) / 2

    def _moments(self) -> tuple[np.ndarray, np.ndarray]:
        field, left = self._field, self._area_left
        explained, variance = self._area_own * left[:, None] * self._sums, self._area_own * left
        if field.structured:
            explained += left[:, None] * self._factor.back_solve(self._white)
            variance += left**2 * (
                self._factor.inverse_diagonal() - (self._factor.back_solve(self._away) ** 2).sum(axis=1)
            )
            self._factor.coarsen()  # only draws are still to come
        columns = field.design - explained[field.area, :-1]
        mean = columns @ self._fixed.mean + explained[field.area, -1]
        variance = variance[field.area] + self._fixed.variance_of(columns)
        return self._value + self._left * (mean - self._value), self._left * (self._left * variance + self._own)

    def draw(self, count: int, rng: np.random.Generator) -> list[np.ndarray]:
        field, coefficients = self._field, self._fixed.draw(count, rng)
        blocks = {
            place: root @ coefficients[field.owner == place]
            for place, root in zip(field.small, field.roots, strict=True)
        }
        residual = np.vstack([-coefficients, np.ones(count)])  # as a combination of the columns and the data
        effects = np.zeros((len(self._sums), 1))
        if field.structured:
            white, away = normals(len(self._white), count, rng), self._away.astype(np.float32)
            white -= np.dot(away, away.T @ white)
            white += self._white @ residual
            effects = blocks[field.structured] = self._factor.back_solve(white)
        if field.independent:
            variance = self._area_own * self._area_left[:, None]
            mean = variance * (self._sums @ residual - self._area_weight[:, None] * effects)
            blocks[field.independent] = mean + np.sqrt(variance) * normals(len(mean), count, rng)
            effects = effects + blocks[field.independent]
        missed = np.column_stack([field.design, self._value]) @ residual
        missed -= field.to_cells.forward(effects)
        later = self._own
        for place, squares in zip(field.single, field.variances, strict=True):
            design, variance = field.designs[place], self._scales[place]
            later = np.maximum(later - variance * squares, 0)
            weight = self._precision / (1 + later * self._precision)
            spread = 1 / (1 / variance + field.squares[place] @ weight)[:, None]
            noise = normals(len(spread), count, rng)
            noise *= np.sqrt(spread).astype(noise.dtype)
            blocks[place] = design.backward(weight[:, None] * missed)
            blocks[place] *= spread
            blocks[place] += noise
            if place != field.single[-1]:
                missed -= design.forward(blocks[place])
        return [blocks[place] for place in range(len(blocks))]
