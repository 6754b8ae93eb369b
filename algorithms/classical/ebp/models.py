"""What the census, the replicates and the report ask of a model of welfare. ``income`` and ``shares`` have the two."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ...messages import Notes
from ..nested_error import NestedFit
from ..predictors import UnitSample
from .alpha import Alpha
from .logistic import LogisticFit
from .spread import Spread
from .transforms import Scale

# Rows whose x'b lie this close, in standard deviations, are pooled as one normal. That is right to about 1e-5.
CELL_WIDTH = 1 / 5
# Each household's variance over the average, or 1 for all.
Factor = np.ndarray | float


@dataclass(frozen=True, eq=False)
class Groups:
    """Households that share their effects: those of an area, or of a cluster in it.

    ``cluster`` is the survey's number, or -1 outside the survey. Without it, no two are known to share a cluster.
    """

    area: np.ndarray
    cluster: np.ndarray | None = None

    def __getitem__(self, chosen: np.ndarray) -> "Groups":
        return Groups(self.area[chosen], None if self.cluster is None else self.cluster[chosen])


@dataclass(frozen=True, eq=False)
class Households:
    """Each one's x'b. They lie in runs, one for each group: ``starts`` has where each begins, and the end."""

    linear: np.ndarray
    groups: Groups
    starts: np.ndarray
    factor: Factor = 1.0


class WelfareModel(ABC):
    """A fitted model, with what the survey tells of its effects. A *population* is one whose effects are known."""

    fit: NestedFit | LogisticFit
    scale: Scale
    spread: Spread
    alpha: Alpha | None
    measures: ClassVar[slice]  # which of hcr, mean, pgap and severity it gives

    @property
    @abstractmethod
    def cell_width(self) -> float:
        """How close rows must be in x'b to be pooled."""

    @abstractmethod
    def variance_within(self, groups: Groups) -> float:
        """The average variance of households around x'b and the effects of such groups."""

    def own_variance(self, groups: Groups, factor: Factor) -> Factor:
        """The same for households with this factor."""
        return self.variance_within(groups)

    def scores_of(self, variance_columns: np.ndarray | None) -> np.ndarray:
        """The households' scores under the alpha model. Without one, there are none."""
        return np.empty(0) if self.alpha is None or variance_columns is None else self.alpha.score(variance_columns)

    def factor_of(self, scores: np.ndarray) -> Factor:
        return 1.0 if self.alpha is None else self.alpha.factor(scores)

    def effects_of(self, groups: Groups) -> tuple[np.ndarray, np.ndarray]:
        """The mean and variance of each group's effects, given the survey."""
        return self.fit.effect[groups.area], self.fit.effect_variance[groups.area]

    def normal_parts(
        self, groups: Groups, mean: np.ndarray, variance: np.ndarray | float = 0.0, factor: Factor = 1.0
    ) -> list[tuple[float, np.ndarray, np.ndarray]]:
        """The share, mean and standard deviation of each normal part of cells whose x'b has this mean and variance."""
        (effect, unknown), within = self.effects_of(groups), self.own_variance(groups, factor)
        return [
            (share, mean + effect + offset * within**0.5, np.sqrt(part * within + unknown + variance))
            for share, offset, part in self.spread.parts(groups.area)
        ]

    @abstractmethod
    def expected(
        self, groups: Groups, mean: np.ndarray, variance: np.ndarray, line: np.ndarray, factor: Factor = 1.0
    ) -> np.ndarray:
        """The measures of cells whose x'b has this mean and variance, given the survey."""

    def predictions(
        self, rng: np.random.Generator, households: Households, count: int, at_once: int
    ) -> Iterator[np.ndarray]:
        """So many simulations on the model's scale, a few at once, if the model has indicators that need them."""
        return iter(())

    @abstractmethod
    def population(self, effect: np.ndarray) -> "WelfareModel":
        """The same model, with these as its areas' true effects."""

    @abstractmethod
    def true_values(self, rng: np.random.Generator, households: Households) -> np.ndarray:
        """One simulation of a population on the model's scale, as a row."""

    @abstractmethod
    def resample(self, rng: np.random.Generator, linear: np.ndarray, factor: Factor = 1.0) -> np.ndarray:
        """A survey's outcomes around these values, which include the effects."""

    @abstractmethod
    def report(self, sample: UnitSample, notes: Notes) -> None:
        """Say what the user must know of this fit, or refuse it."""

    def numbers(self, freedom: int) -> dict[str, float]:
        """Its variances and likelihood, on the usual form of the transformation."""
        return {"sigma2_u": self.fit.area_variance, "log_likelihood": self.fit.log_likelihood}


class Fitter(ABC):
    """Fits a survey's outcome, or a replicate's, on the survey's predictors."""

    variance_columns: np.ndarray | None = None

    def __init__(self, predictors: np.ndarray, rows: Groups, area_count: int) -> None:
        self.predictors, self.rows, self.area_count = predictors, rows, area_count

    @abstractmethod
    def fit(self, outcome: np.ndarray, like: WelfareModel | None = None) -> WelfareModel:
        """``like`` is the model that a bootstrap's outcome came from."""

    @abstractmethod
    def modelled(self, outcome: np.ndarray) -> np.ndarray:
        """The outcome on the scale that suits all the predictors."""

    @abstractmethod
    def likelihood_with(self, columns: np.ndarray, modelled: np.ndarray) -> tuple[float, int]:
        """The greatest likelihood with only these predictors, and the number of parameters."""

    def factor_under(self, model: WelfareModel) -> Factor:
        return model.factor_of(model.scores_of(self.variance_columns))

    def residuals(self, model: WelfareModel, outcome: np.ndarray) -> np.ndarray | None:
        """What the predictors and effects leave, if the model takes that as normal; as if all had one variance."""
        return None
