"""The nested-error EBLUP of an area's mean, and its parametric bootstrap (González-Manteiga et al. 2008)."""

from dataclasses import dataclass

import numpy as np

from ...parallel import stream
from ...work import Progress
from ..nested_error import NestedError, NestedFit
from .auxiliary import Auxiliary


class UnitEblup:
    def __init__(self, known: Auxiliary) -> None:
        self.area, self.predictors, self.means = known.area, known.columns[:, 1:], known.means[:, 1:]
        self.design = NestedError(self.predictors, self.area, len(known.areas))
        self.inhabited = np.where(np.isnan(known.means[:, 0]), np.nan, 1)
        self.rows = np.bincount(self.area, minlength=len(known.areas))
        people = np.inf if known.population is None else known.population
        self.people = np.maximum(people, np.maximum(self.rows, 1))

    def _with_sample(self, fit: NestedFit, effect: np.ndarray, outcome: np.ndarray) -> np.ndarray:
        """Each area's mean if its sampled rows are as observed, and the others as this model and effects say."""
        surprise = outcome - fit.linear(self.predictors) - effect[self.area]
        expected = self.inhabited * fit.linear(self.means) + effect
        return expected + np.bincount(self.area, surprise, len(effect)) / self.people

    def predict(self, outcome: np.ndarray) -> tuple[NestedFit, np.ndarray]:
        fit = self.design.fit(outcome)
        return fit, self._with_sample(fit, fit.effect, outcome)

    def error(self, fit: NestedFit, random: np.random.Generator) -> np.ndarray:
        effect = random.normal(0, np.sqrt(fit.area_variance), len(self.rows))
        outcome = random.normal(fit.linear(self.predictors) + effect[self.area], np.sqrt(fit.unit_variance))
        unseen = random.normal(0, np.sqrt(fit.unit_variance * (1 - self.rows / self.people) / self.people))
        return self.predict(outcome)[1] - self._with_sample(fit, effect, outcome) - unseen


@dataclass(frozen=True, eq=False)
class Bootstrap:
    model: UnitEblup
    fit: NestedFit
    seed: int


def bootstrap_errors(world: Bootstrap, which: range, progress: Progress) -> np.ndarray:
    return np.array([world.model.error(world.fit, stream(world.seed, place)) for place in progress.over(which)])
