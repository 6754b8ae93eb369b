"""After warm-up, a large model's chains fork into two teams, which move side by side where a second core is free.

The model and the number of draws alone decide whether they fork. Each team has its own random numbers and arrays, so
its draws are the same on whichever thread it moves. Two teams need half the transitions, so one core loses nothing.
"""

import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from ....parallel import has_spare_core
from ....work import Cancelled
from ...model.icar import LARGEST_DENSE
from ...model.terms import AREA
from ..onethread import can_limit_threads
from .chains import Chains
from .target import Problem

FEWEST_SHARED = 4000  # coordinates; with fewer, two threads mostly wait for the interpreter's lock


def gains_from_teams(problem: Problem) -> bool:
    has_large_map = any(term.name == AREA and term.structure.size > LARGEST_DENSE for term in problem.field.model.terms)
    return has_large_map and problem.latent_count >= FEWEST_SHARED


class Teams:
    """Use it in a ``with`` block, which outlasts the second thread."""

    def __init__(self, count: int) -> None:
        self.count = count
        self.members: list[Chains] = []
        # Two threads that both call a BLAS with threads of its own are far slower than one.
        side_by_side = count > 1 and has_spare_core() and can_limit_threads()
        self._aside = ThreadPoolExecutor(1, "smallarea-chains") if side_by_side else None
        self._ended = threading.Event()

    def __enter__(self) -> "Teams":
        return self

    def __exit__(self, *_: object) -> None:
        self._ended.set()
        if self._aside:
            self._aside.shutdown()

    def start_from(self, chains: Chains) -> None:
        self.members = [chains, *(chains.fork() for _ in range(self.count - 1))]

    def advance(self, step: float, tick: Callable[[], None]) -> tuple[np.ndarray, np.ndarray]:
        """As ``Chains.advance``, with one team's chains after the other's. Only the caller's thread ticks."""
        if self._aside:
            first, second = self.members
            moving = self._aside.submit(self._advance_aside, second, step)
            moves = [first.advance(step, tick), moving.result()]
        else:
            moves = [chains.advance(step, tick) for chains in self.members]
        chances, diverged = zip(*moves, strict=True)
        return np.concatenate(chances), np.concatenate(diverged)

    def _advance_aside(self, chains: Chains, step: float) -> tuple[np.ndarray, np.ndarray]:
        with np.errstate(all="ignore"):  # each thread has its own setting
            return chains.advance(step, self._stop_if_ended)

    def _stop_if_ended(self) -> None:
        if self._ended.is_set():
            raise Cancelled
