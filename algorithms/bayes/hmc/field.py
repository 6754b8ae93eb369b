"""The latent field as a list of blocks: the coefficients, then every part of every effect."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..icar import Icar
from ..model import Model
from .linear import Linear, Matrix, column_dots, picking


@dataclass(frozen=True, eq=False)
class Block:
    """Values of prior precision ``precision`` / variance, that ``to_cells`` adds to the cells."""

    to_cells: Matrix
    precision: sparse.csr_matrix
    rank: int
    effect: int | None = None  # None for the coefficients, whose variance is 1
    icar: Icar | None = None


class Field:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.hyperparameters = model.hyperparameters
        self._priors = [each.prior for each in self.hyperparameters]
        self.names = [each.name for each in self.hyperparameters]
        design, precision, self.restore = model.fixed.standardised()
        blocks = [Block(design, sparse.diags(precision, format="csr"), len(precision))]
        for number, effect in enumerate(model.effects):
            to_cells = picking(effect.units, effect.size)
            for icar in effect.parts:
                if icar is None:
                    blocks.append(Block(to_cells, sparse.identity(effect.size, format="csr"), effect.size, number))
                else:
                    blocks.append(Block(to_cells, icar.precision, icar.rank, number, icar))
        # Small blocks come first: the large ones are then drawn given them, which keeps the large matrices sparse.
        self._order = np.argsort([0, *(block.rank for block in blocks[1:])], kind="stable")
        self.blocks = [blocks[place] for place in self._order]
        self._to_cells = [Linear.of(block.to_cells) for block in self.blocks]
        self._precisions = [Linear.of(block.precision) for block in self.blocks]
        self._half_ranks = np.array([block.rank / 2 for block in self.blocks])[:, None]
        self._own = [[self.names.index(each.name) for each in effect.hyperparameters] for effect in model.effects]

    def suit(self, free: np.ndarray) -> np.ndarray:
        """From now on use maps from the real line that suit these draws. Returns the draws under the new maps."""
        moved = np.empty_like(free)
        for place, prior in enumerate(self._priors):
            self._priors[place], moved[place] = prior.suited_to(free[place])
        return moved

    def natural(self, free: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The hyperparameters' values, and their derivatives."""
        values, slopes = np.empty((2, *free.shape))
        for place, prior in enumerate(self._priors):
            values[place], slopes[place] = prior.natural(free[place])
        return values, slopes

    def hyperprior(self, free: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        logs, gradient = np.empty((2, *free.shape))
        for place, prior in enumerate(self._priors):
            logs[place], gradient[place] = prior.free_density(free[place])
        return logs.sum(axis=0), gradient

    def variances(self, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each block's variance, and its log's derivatives (blocks x hyperparameters x chains)."""
        variances = np.ones((len(self.blocks), values.shape[1]))
        slopes = np.zeros((len(self.blocks), *values.shape))
        start = 1
        for effect, own in zip(self.model.effects, self._own, strict=True):
            parts = slice(start, start + len(effect.parts))
            variances[parts], slopes[parts, own] = effect.variances(values[own])
            start = parts.stop
        return variances[self._order], slopes[self._order]

    def cells(self, blocks: Sequence[np.ndarray]) -> np.ndarray:
        first, *others = (each.forward(block) for each, block in zip(self._to_cells, blocks, strict=True))
        return sum(others, first)

    def pull(self, of_cells: np.ndarray) -> list[np.ndarray]:
        return [each.backward(of_cells) for each in self._to_cells]

    def prior(
        self, blocks: Sequence[np.ndarray], variances: np.ndarray
    ) -> tuple[np.ndarray, list[np.ndarray], np.ndarray]:
        """The log density, and its gradients in the blocks and in the log variances."""
        gradients = [
            precision.forward(block) * (-1 / variance)
            for precision, block, variance in zip(self._precisions, blocks, variances, strict=True)
        ]
        energies = np.array([column_dots(*pair) for pair in zip(blocks, gradients, strict=True)]) / -2
        return -(energies + self._half_ranks * np.log(variances)).sum(axis=0), gradients, energies - self._half_ranks

    def effects(self, blocks: Sequence[np.ndarray]) -> list[np.ndarray]:
        """Each effect's values: the sum of its parts."""
        return [
            np.sum([value for block, value in zip(self.blocks, blocks, strict=True) if block.effect == number], axis=0)
            for number in range(len(self.model.effects))
        ]
