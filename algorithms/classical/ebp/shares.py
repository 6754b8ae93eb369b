"""The model of a 0/1 outcome: logistic, with an effect for each area."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import expit

from ...messages import Notes, some_of, tr
from ..predictors import UnitSample
from .logistic import LogisticFit, MixedLogistic
from .models import CELL_WIDTH, Factor, Fitter, Groups, Households, WelfareModel
from .spread import Spread
from .transforms import BoxCox

LOGISTIC_VARIANCE = np.pi**2 / 3


@dataclass(frozen=True, eq=False)
class ShareModel(WelfareModel):
    fit: LogisticFit

    scale = BoxCox()
    spread = Spread()
    alpha = None
    measures = slice(1, 2)

    @property
    def cell_width(self) -> float:
        return CELL_WIDTH

    def variance_within(self, groups: Groups) -> float:
        return LOGISTIC_VARIANCE

    def expected(
        self, groups: Groups, mean: np.ndarray, variance: np.ndarray, line: np.ndarray, factor: Factor = 1.0
    ) -> np.ndarray:
        linear, sd = mean[:, None] + self.fit.effects[groups.area], np.sqrt(variance)[:, None]
        shares = (expit(linear - sd) + expit(linear + sd)) / 2
        return (shares * self.fit.chances[groups.area]).sum(axis=1, keepdims=True)

    def population(self, effect: np.ndarray) -> "ShareModel":
        return ShareModel(replace(self.fit, effects=effect[:, None], chances=np.ones((len(effect), 1))))

    def true_values(self, rng: np.random.Generator, households: Households) -> np.ndarray:
        effects = np.repeat(self.fit.effect[households.groups.area], np.diff(households.starts))
        return self.resample(rng, households.linear + effects[None]).astype(np.float32)

    def resample(self, rng: np.random.Generator, linear: np.ndarray, factor: Factor = 1.0) -> np.ndarray:
        return (rng.random(linear.shape) < expit(linear)).astype(float)

    def report(self, sample: UnitSample, notes: Notes) -> None:
        names = np.array(sample.covariates.names)[self.fit.unbounded]
        if not self.fit.converged:
            problem = tr("the logistic model did not converge. Use fewer predictors, or merge rare categories.")
            raise sample.table.error(sample.fields.outcome, problem)
        if len(names):
            text = tr(
                "These predictors or categories predict the outcome exactly for some survey rows, so their effect is "
                "infinite and the errors are too small: {names}. Merge rare categories, or leave the predictor out."
            )
            notes.warn(text.format(names=some_of(names)))


class ShareFitter(Fitter):
    def __init__(self, predictors: np.ndarray, rows: Groups, area_count: int) -> None:
        super().__init__(predictors, rows, area_count)
        self._design = MixedLogistic(predictors, rows.area, area_count)

    def fit(self, outcome: np.ndarray, like: WelfareModel | None = None) -> ShareModel:
        return ShareModel(self._design.fit(outcome))

    def modelled(self, outcome: np.ndarray) -> np.ndarray:
        return outcome

    def likelihood_with(self, columns: np.ndarray, modelled: np.ndarray) -> tuple[float, int]:
        design = MixedLogistic(self.predictors[:, columns], self.rows.area, self.area_count)
        return design.fit(modelled).log_likelihood, len(columns) + 2
