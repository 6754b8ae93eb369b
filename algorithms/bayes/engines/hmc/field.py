"""The latent field as a list of blocks: the fixed coefficients, then the parts of every term.

A term has one part, or with a share phi two: a structured one of variance sigma^2 phi, and an independent one that has
the rest. The field's ``scales`` are a row for each block's variance, and then one for each range.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np
from scipy import sparse

from ...model.description import Model
from ...model.structure import Structure
from ...model.terms import Term
from .linear import Linear, Matrix, column_sums
from .sharedvariance import SharedVariance


@dataclass(frozen=True, eq=False)
class LatentBlock:
    """Values that ``to_cells`` adds to the cells. Their prior precision is the structure's, over their variance."""

    to_cells: Matrix
    structure: Structure
    term: Term | None = None  # None for the fixed coefficients, whose variance is 1
    range_row: int | None = None  # among the scales, from their end


class LatentField:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.hyperparameters = model.hyperparameters
        self._priors = [each.prior for each in self.hyperparameters]
        self._shared = shared = SharedVariance.of(model)
        if shared:
            self._priors[shared.area], self._priors[shared.size] = shared.priors
        self.start = np.array([prior.start for prior in self._priors])  # a plausible position
        if shared:
            self.start[shared.size] = 0
        self.names = [each.name for each in self.hyperparameters]
        design, precision, self.restore = model.fixed.standardised()
        parts = []
        self._ranges: list[int] = []  # places among the hyperparameters, last first
        for term in model.terms:
            if term.range:
                self._ranges.insert(0, self.names.index(term.range.name))
            parts.append(LatentBlock(term.design, term.structure, term, -len(self._ranges) if term.range else None))
            if term.share:
                parts.append(LatentBlock(term.design, Structure.independent(term.structure.size), term))
        # Small blocks come first: the large ones are then drawn given them, which keeps the large matrices sparse.
        parts.sort(key=lambda block: block.structure.rank)
        self.blocks = [LatentBlock(design, Structure(sparse.diags(precision))), *parts]
        self._owners = []  # of each term: the places of its blocks, of its sd and of its share
        for term in model.terms:
            share = self.names.index(term.share.name) if term.share else None
            sd = self.names.index(term.sd.name) if term.sd else None
            self._owners.append((self.places_of(term), sd, share))
        # A block's place, and what each unit of its variance adds to the cells.
        self.drifts = [
            (self.places_of(term)[0], term.design @ term.drift) for term in model.terms if term.drift is not None
        ]
        self._to_cells = [Linear.of(block.to_cells) for block in self.blocks]
        self._precisions = [None if block.range_row else Linear.of(block.structure.precision) for block in self.blocks]
        self._half_ranks = np.array([block.structure.rank / 2 for block in self.blocks])[:, None]

    def places_of(self, term: Term | None) -> list[int]:
        """Of its blocks. A structured part comes before the independent one."""
        return [place for place, block in enumerate(self.blocks) if block.term is term]

    def suit(self, free: np.ndarray) -> np.ndarray:
        """From now on use maps from the real line that suit these draws. Returns the draws under the new maps."""
        moved = np.empty_like(free)
        for place, prior in enumerate(self._priors):
            self._priors[place], moved[place] = prior.suited_to(free[place])
        return moved

    def bend(self, position: np.ndarray) -> tuple[np.ndarray, Callable[[np.ndarray], None]]:
        """From the engines' coordinates to each prior's real line, keeping volumes; and the way back for gradients."""
        return self._shared.bend(position) if self._shared else (position, lambda _: None)

    def values(self, position: np.ndarray) -> np.ndarray:
        """The hyperparameters at the engines' coordinates."""
        return self.natural(self.bend(position)[0])[0]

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

    def scales(self, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Scales x chains, and their logs' derivatives (scales x hyperparameters x chains)."""
        scales = np.ones((len(self.blocks) + len(self._ranges), values.shape[1]))
        slopes = np.zeros((len(scales), *values.shape))
        for places, sd, share in self._owners:
            for place in places if sd is not None else ():
                scales[place] = values[sd] ** 2
                slopes[place, sd] = 2 / values[sd]
            if share is not None:
                structured, independent = places
                rest = np.maximum(1 - values[share], 1e-16)
                scales[structured] *= values[share]
                scales[independent] *= rest
                slopes[structured, share] = 1 / values[share]
                slopes[independent, share] = -1 / rest
        for row, place in enumerate(self._ranges, len(self.blocks)):
            scales[row] = values[place]
            slopes[row, place] = 1 / values[place]
        return scales, slopes

    def cells(self, blocks: Sequence[np.ndarray]) -> np.ndarray:
        first, *others = (each.forward(block) for each, block in zip(self._to_cells, blocks, strict=True))
        return sum(others, first)

    def pull(self, of_cells: np.ndarray) -> list[np.ndarray]:
        return [each.backward(of_cells) for each in self._to_cells]

    def prior(
        self, blocks: Sequence[np.ndarray], scales: np.ndarray, with_density: bool = True
    ) -> tuple[np.ndarray, list[np.ndarray], np.ndarray]:
        """The log density (meaningless unless asked for), and its gradients in the blocks and the scales' logs."""
        gradients = []
        variances = scales[: len(blocks)]
        log = np.zeros(scales.shape[1])
        of_logs = np.empty_like(scales)
        for place, (precision, values, factor) in enumerate(zip(self._precisions, blocks, -1 / variances, strict=True)):
            if precision:
                pulled = precision.forward(values)
            else:
                block = self.blocks[place]
                pulled, determinant, change, slope = block.structure.quadratic_form(values, scales[block.range_row])
                pulled = pulled.astype(values.dtype, copy=False)
                log += determinant / 2
                of_logs[block.range_row] = (slope + change * factor) / 2
            gradients.append(pulled * factor)
            of_logs[place] = column_sums(values * gradients[-1])
        energies = of_logs[: len(blocks)] / -2
        of_logs[: len(blocks)] = energies - self._half_ranks
        if with_density:
            log -= column_sums(energies + self._half_ranks * np.log(variances))
        return log, gradients, of_logs

    def effects(self, blocks: Sequence[np.ndarray]) -> list[np.ndarray]:
        """Each term's coefficients: the sum of its parts. A single part is not copied."""
        return [reduce(np.add, (blocks[place] for place in places)) for places, _, _ in self._owners]

    def with_drifts(self, effects: dict[str, np.ndarray], values: Mapping[str, np.ndarray]) -> dict[str, np.ndarray]:
        """Adds each term's mean to its draws, in place."""
        for term in self.model.terms:
            if term.drift is not None:
                effects[term.name] += np.outer(term.sd_in(values) ** 2, term.drift)
        return effects
