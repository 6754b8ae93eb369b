"""The draws kept so far."""

import numpy as np

from ....work import Progress
from ..posterior import Posterior
from .chains import Chains
from .field import LatentField


class Record:
    """Every ``stride``-th transition. The stride doubles when that leaves ``needed`` of them, to bound the memory."""

    def __init__(self, field: LatentField, needed: int) -> None:
        self._field, self._needed = field, needed
        self.transitions, self.divergences, self._stride = 0, 0, 1
        self._chances = np.zeros(1)  # of acceptance, summed for each chain
        self._kept: list[list[np.ndarray]] = []  # coefficients, free hyperparameters, then each term's

    def add(self, chains: Chains, chance: np.ndarray, diverged: np.ndarray) -> None:
        self._chances = self._chances + chance
        self.divergences += int(diverged.sum())
        if self.transitions % self._stride == 0:
            effects = (effect.astype(np.float32) for effect in self._field.effects(chains.point.blocks))
            free = chains.affine.centre + chains.affine.root @ chains.position[len(chains.affine.shift) :]
            self._kept.append([chains.point.blocks[0], free, *effects])
            if len(self._kept) == 3 * self._needed + self._needed % 2:
                self._kept, self._stride = self._kept[::2], 2 * self._stride
        self.transitions += 1

    def has_stuck_chain(self) -> bool:
        return bool(self._chances.min() < 0.7 * np.median(self._chances))

    def posterior(self, progress: Progress, count: int | None = None) -> Posterior:
        """``count`` draws from evenly spaced transitions, or else all, whose effects stay in single precision."""
        kept, field = self._kept, self._field
        chains = kept[0][0].shape[1]
        if count:
            kept = [kept[place] for place in np.linspace(0, len(kept) - 1, -(-count // chains)).round().astype(int)]
        arrays = [np.empty((len(first), len(kept), chains), float if count else first.dtype) for first in kept[0]]
        for place in progress.over(range(len(kept))):
            for array, columns in zip(arrays, kept[place], strict=True):
                array[:, place] = columns
        coefficients, free, *effects = (each.reshape(len(each), len(kept) * chains)[:, :count].T for each in arrays)
        by_term = {term.name: draws for term, draws in zip(field.model.terms, effects, strict=True)}
        values = dict(zip(field.names, field.values(free.T), strict=True))
        return Posterior(field.model, coefficients @ field.restore.T, field.with_drifts(by_term, values), values, {})
