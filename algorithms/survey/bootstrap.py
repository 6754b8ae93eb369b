"""Bootstrap weights that mimic a survey's design (Rao, Wu and Yue 1992)."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..work import Progress
from .calibration import FactorFunction, solve
from .design import Design, Lonely, Stage


@dataclass(frozen=True, eq=False)
class Redraw:
    """Redraws the units of one stage with replacement, stratum by stratum."""

    unit: np.ndarray  # of each row
    members: np.ndarray  # the units, ordered by stratum
    start: np.ndarray  # for each draw, where its stratum begins in ``members``
    size: np.ndarray  # and how many units that has
    gain: np.ndarray  # of a unit, each time that it is drawn
    reach: np.ndarray  # the share of a unit's weight that is at stake
    tossed: np.ndarray  # units alone in their stratum, which are doubled or dropped on the toss of a coin

    @classmethod
    def of(cls, stage: Stage, reach: np.ndarray, *, fewer: int = 1, toss: bool = False) -> "Redraw":
        """Each stratum draws ``fewer`` less than its size; ``reach`` is per stratum."""
        size = stage.size
        draws = np.maximum(size - fewer, 1)
        start = np.repeat(np.cumsum(size) - size, draws)
        members = np.argsort(stage.stratum, kind="stable")
        tossed = np.flatnonzero(toss & stage.is_lonely[stage.stratum])
        gain = (size / draws)[stage.stratum]
        return cls(stage.unit, members, start, np.repeat(size, draws), gain, reach[stage.stratum], tossed)

    def factors(self, random: np.random.Generator) -> np.ndarray:
        drawn = self.members[self.start + random.integers(self.size)]
        times = np.bincount(drawn, minlength=len(self.members)) * self.gain
        times[self.tossed] = 2 * random.integers(2, size=len(self.tossed))
        return (1 + self.reach * (times - 1))[self.unit]


@dataclass(frozen=True, eq=False)
class BootstrapWeights:
    weight: np.ndarray
    stages: tuple[Redraw, ...]

    @classmethod
    def of(cls, design: Design) -> "BootstrapWeights":
        """The variance of a total over the replicates is that of the design, finite populations included."""
        first, second = design.first, design.second
        stages = [Redraw.of(first, np.sqrt(1 - first.fraction), toss=design.lonely is not Lonely.CERTAINTY)]
        if second is not None:
            taken = first.fraction[first.stratum]
            # The two stages' factors are multiplied, and the first has a mean square of 2 - taken.
            stages.append(Redraw.of(second, np.sqrt(taken * (1 - second.fraction) / (2 - taken))))
        return cls(design.weight, tuple(stages))

    @classmethod
    def within(cls, weight: np.ndarray, group: np.ndarray) -> "BootstrapWeights":
        """For rows drawn one by one: each group redraws as many rows as it has."""
        stratum = np.unique(group, return_inverse=True)[1]
        whole = np.ones(stratum.max() + 1)
        return cls(weight, (Redraw.of(Stage(np.arange(len(weight)), stratum, 0 * whole), whole, fewer=0),))

    def draw(self, random: np.random.Generator) -> np.ndarray:
        return self.weight * np.prod([stage.factors(random) for stage in self.stages], axis=0)


def recalibrated(
    replicate: np.ndarray, weight: np.ndarray, columns: sparse.csr_matrix, progress: Progress
) -> np.ndarray | None:
    """A replicate's weights, raked to the totals that ``weight`` has; None if they can't be.

    All methods of calibration give the same variance in large samples, and raking leaves no weight below 0.
    """
    solution = solve(columns, replicate, columns.T @ weight, FactorFunction(), progress)
    return replicate * solution.factor if solution.is_met else None
