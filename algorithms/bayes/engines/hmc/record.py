"""The draws kept so far."""

import math
from collections.abc import Collection, Sequence

import numpy as np

from ....results.storeddraws import IN_CACHE, blocks_of
from ..halving import is_huge
from ..posterior import Posterior
from .field import LatentField
from .target import Point

ROOM, ROOM_IF_HUGE = 2.0, 1.5  # the most transitions that are kept, for each one that is needed


class Record:
    """Transitions that are evenly spread over the run: all of them, until there is no more room.

    Its arrays are quantities x transitions x chains. A posterior is a view of them, since a large model's draws fit in
    memory only once. The ``halved`` terms are kept in half precision.
    """

    def __init__(self, field: LatentField, needed: int, chain_count: int, halved: Collection[str] = ()) -> None:
        self._field, self._chain_count = field, chain_count
        self.transitions, self.divergences = 0, 0
        self._chances = np.zeros(chain_count)  # of acceptance, summed for each chain
        model, draws = field.model, needed * chain_count
        self._room = int(needed * (ROOM_IF_HUGE if is_huge(model, draws) else ROOM))
        first = self._room if is_huge(model, draws) else needed  # a huge record can't be copied to enlarge it
        self._arrays = [  # coefficients, hyperparameters, then each term's
            np.empty((len(field.restore), first, chain_count)),
            np.empty((len(field.names), first, chain_count)),
            *(
                np.empty((term.structure.size, first, chain_count), np.float16 if term.name in halved else np.float32)
                for term in model.terms
            ),
        ]
        self._kept = 0
        self._wanted: set[int] = set()

    def prepare(self, length: int) -> None:
        """Make room for a run that goes on until it has so many transitions."""
        if length > self._arrays[0].shape[1] and self._arrays[0].shape[1] < self._room:
            for place, array in enumerate(self._arrays):
                self._arrays[place] = np.empty((len(array), self._room, self._chain_count), array.dtype)
                self._arrays[place][:, : self._kept] = array[:, : self._kept]
        total = min(length, self._room)
        self._thin(self.transitions * total // length)
        self._wanted = set(self.transitions + _evenly(length - self.transitions, total - self._kept))

    def add(self, points: Sequence[Point], chance: np.ndarray, diverged: np.ndarray) -> None:
        """A transition, with a point for each team of chains."""
        self._chances += chance
        self.divergences += int(diverged.sum())
        if self.transitions in self._wanted:
            width = self._chain_count // len(points)
            for team, point in enumerate(points):
                for array, columns in zip(self._arrays, self._quantities(point), strict=True):
                    array[:, self._kept, team * width : (team + 1) * width] = columns
            self._kept += 1
        self.transitions += 1

    def _quantities(self, point: Point) -> list[np.ndarray]:
        field = self._field
        sums = zip(field.model.terms, field.effects(point.blocks), strict=True)
        values = dict(zip(field.names, point.values, strict=True))
        # A drift is added in place, and a term's columns may be the chains' own position.
        own = {term.name: (columns if term.drift is None else columns.copy()).T for term, columns in sums}
        effects = field.with_drifts(own, values)
        return [field.restore @ point.blocks[0], point.values, *(draws.T for draws in effects.values())]

    def has_stuck_chain(self) -> bool:
        return bool(self._chances.min() < 0.7 * np.median(self._chances))

    def posterior(self, count: int | None = None) -> Posterior:
        """All draws, or ``count`` from evenly spaced transitions. The others are then forgotten."""
        if count:
            self._thin(-(-count // self._chain_count))
            self._shrink()
        field, width = self._field, self._kept * self._chain_count
        coefficients, values, *effects = (
            array[:, : self._kept].reshape(len(array), width)[:, :count].T for array in self._arrays
        )
        by_term = {term.name: draws for term, draws in zip(field.model.terms, effects, strict=True)}
        return Posterior(field.model, coefficients, by_term, dict(zip(field.names, values.T, strict=True)), {})

    def _thin(self, count: int) -> None:
        if count >= self._kept:
            return
        chosen = _evenly(self._kept, count)
        for array in self._arrays:
            for rows in blocks_of(len(array), self._kept * self._chain_count, IN_CACHE):
                array[rows, :count] = array[rows].take(chosen, axis=1)
        self._kept = count

    def _shrink(self) -> None:
        """Give back the room that is not used, without a copy."""
        for place in range(len(self._arrays)):
            shape = len(self._arrays[place]), self._kept, self._chain_count
            _close_up(self._arrays[place], self._kept)
            try:
                self._arrays[place].resize(shape)
            except ValueError:  # something, such as a debugger, still refers to the array
                self._arrays[place] = self._arrays[place].ravel()[: math.prod(shape)].reshape(shape)


def _close_up(array: np.ndarray, kept: int) -> None:
    """Move the first transitions of each quantity to the start of the array's memory."""
    count, room, chains = array.shape
    if kept < room:
        closed = array.ravel()[: count * kept * chains].reshape(count, kept, chains)
        for rows in blocks_of(count, room * chains, IN_CACHE):
            closed[rows] = array[rows, :kept].copy()


def _evenly(length: int, count: int) -> np.ndarray:
    """So many of the places below ``length``, or all of them."""
    count = min(count, length)
    return (np.arange(1, count + 1) * length - 1) // max(count, 1)
