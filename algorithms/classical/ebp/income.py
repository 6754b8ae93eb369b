"""The model of an amount: normal after a transformation, with effects for areas and perhaps for their clusters."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...messages import Notes, tr
from ..nested_error import NestedError, NestedFit, orthonormal
from ..predictors import UnitSample
from ..twofold import TwoFold
from .alpha import Alpha
from .henderson import Henderson
from .models import CELL_WIDTH, Factor, Fitter, Groups, Households, WelfareModel
from .noise import draw
from .scores import NormalScores, ranks_of_normals
from .spread import Spread, SpreadFit
from .transforms import CAP, POWERS, Scale, Transform, best_scale

# A replicate's power need only be right to a small part of its own sampling error.
REPLICATE_TOLERANCE = 1e-3
FEW_AREAS = 10
ALIKE_SIZES = 0.2  # a standard deviation of logarithms. Below it, a slope on size would only add noise


@dataclass(frozen=True, eq=False)
class IncomeModel(WelfareModel):
    transform: Transform
    scale: Scale
    fit: NestedFit
    spread: Spread = Spread()  # noqa: RUF009 (frozen)
    alpha: Alpha | None = None

    measures = slice(0, 4)

    @property
    def cell_width(self) -> float:
        return CELL_WIDTH * self.fit.unit_variance**0.5

    def variance_within(self, groups: Groups) -> float:
        return self.fit.unit_variance + (self.fit.cluster_variance if groups.cluster is None else 0.0)

    def own_variance(self, groups: Groups, factor: Factor) -> Factor:
        return self.fit.unit_variance * (factor - 1) + self.variance_within(groups)

    def effects_of(self, groups: Groups) -> tuple[np.ndarray, np.ndarray]:
        mean, variance = super().effects_of(groups)
        if groups.cluster is None:
            return mean, variance
        left = 1 - self.fit.cluster_shrinkage[groups.cluster]
        return mean + self.fit.cluster_effect[groups.cluster], left**2 * variance + left * self.fit.cluster_variance

    def expected(
        self, groups: Groups, mean: np.ndarray, variance: np.ndarray, line: np.ndarray, factor: Factor = 1.0
    ) -> np.ndarray:
        parts = self.normal_parts(groups, mean, variance, factor)
        measures = [share * self.scale.expected_measures(centre, sd, line) for share, centre, sd in parts]
        return np.array(measures).sum(axis=0)

    def predictions(
        self, rng: np.random.Generator, households: Households, count: int, at_once: int
    ) -> Iterator[np.ndarray]:
        area = households.groups.area
        is_first = np.diff(area, prepend=-1) != 0
        shocks = np.sqrt(self.fit.effect_variance[area[is_first]]) * rng.standard_normal((count, is_first.sum()))
        for first in range(0, count, at_once):
            by_group = shocks[first : first + at_once, np.cumsum(is_first) - 1]
            yield self._values(rng, households, by_group)

    def population(self, effect: np.ndarray) -> "IncomeModel":
        return replace(self, fit=replace(self.fit, effect=effect, shrinkage=np.ones(len(effect))))

    def true_values(self, rng: np.random.Generator, households: Households) -> np.ndarray:
        return self._values(rng, households, np.zeros((1, len(households.groups.area))))

    def _values(self, rng: np.random.Generator, households: Households, shocks: np.ndarray) -> np.ndarray:
        """Draws on the model's scale. ``shocks`` is how far each group's area lies from its predicted effect."""
        groups = households.groups
        if groups.cluster is not None:
            left = 1 - self.fit.cluster_shrinkage[groups.cluster]
            shocks = left * shocks + np.sqrt(left * self.fit.cluster_variance) * rng.standard_normal(shocks.shape)
        of_area = np.repeat(np.sqrt(self.spread.factor_of(groups.area)), np.diff(households.starts))
        sd = np.sqrt(self.own_variance(groups, households.factor)) * of_area
        effects = self.effects_of(groups)[0] + shocks
        return draw(rng, self.spread.mixture, households.linear, households.starts, effects, sd)

    def resample(self, rng: np.random.Generator, linear: np.ndarray, factor: Factor = 1.0) -> np.ndarray:
        return self.scale.invert(rng.normal(linear, (factor * self.fit.unit_variance) ** 0.5))

    def numbers(self, freedom: int) -> dict[str, float]:
        fit, factor = self.fit, self.scale.textbook[1]
        found = {
            "sigma2_u": factor**2 * fit.area_variance,
            "log_likelihood": fit.log_likelihood - freedom * np.log(factor),
            "sigma2_e": factor**2 * fit.unit_variance,
            "shift": self.scale.shift,
            "lambda": np.nan if self.scale.power is None else self.scale.power,
        }
        found |= {} if fit.context_slope is None else {"log_size_slope": fit.context_slope}
        return found | ({"sigma2_cluster": factor**2 * fit.cluster_variance} if len(fit.cluster_effect) > 1 else {})

    def report(self, sample: UnitSample, notes: Notes) -> None:
        power, shift, low = self.scale.power, self.scale.shift, int((sample.outcome <= 0).sum())
        if power is None:
            return
        if low:
            text = tr(
                "{count} rows are 0 or negative (the lowest is {lowest:.7g}), so {shift:.7g} was added to every value "
                "before the transformation and subtracted afterwards."
            ).format(count=low, lowest=sample.outcome.min(), shift=shift)
            if self.transform is Transform.LOG:
                text += " " + tr(
                    "The log transformation turns them into outliers. Log-shift and Box-Cox handle them better."
                )
            notes.warn(sample.table.about(sample.fields.outcome, text))
        if self.transform is Transform.LOG_SHIFT:
            notes.info(tr("The log-shift adds {shift:.7g}.").format(shift=shift))
        if self.transform is Transform.BOX_COX:
            notes.info(tr("The Box-Cox power is {power:.4f}.").format(power=power))
            if min(abs(power - end) for end in POWERS) < 1e-3:
                notes.warn(tr("The Box-Cox power is at the end of its range, so no power suits this outcome well."))
        if power < 0:
            text = tr(
                "Under a negative Box-Cox power, incomes have no finite mean. They were capped at {cap:.4g}, {times} "
                "times the survey's highest. Compare the mean, Gini and quintile share ratio with those of the log "
                "transformation."
            )
            notes.warn(text.format(cap=CAP * (sample.outcome.max() + shift) - shift, times=CAP))


class IncomeFitter(Fitter):
    """The survey's ``weight`` always serves normal scores. Only a ``weighted`` model uses it for more.

    The automatic model also has each area's number of ``people`` as a predictor. With ``variance_columns``, the
    ``textbook`` model is fitted as the World Bank does it, and any other by REML.
    """

    def __init__(
        self,
        transform: Transform,
        predictors: np.ndarray,
        rows: Groups,
        area_count: int,
        weight: np.ndarray | None = None,
        *,
        weighted: bool = False,
        people: np.ndarray | None = None,
        variance_columns: np.ndarray | None = None,
        textbook: bool = False,
    ) -> None:
        super().__init__(predictors, rows, area_count)
        self.transform, self.weight = transform, np.ones(len(predictors)) if weight is None else weight
        self.model_weight = weight if weighted else None
        uses_size = transform is Transform.AUTOMATIC
        self.log_size = _log_size(people, rows.area, predictors) if uses_size and people is not None else None
        self.design = self._design_of(predictors, self.model_weight)
        self.variance_columns, self._henderson = variance_columns, None
        if textbook and variance_columns is not None:
            self._henderson = Henderson(predictors, variance_columns, rows.area, area_count, self.model_weight)

    def fit(self, outcome: np.ndarray, like: WelfareModel | None = None) -> IncomeModel:
        scale = self._scale(outcome, like)
        model = self._fit_on(scale, scale.apply(outcome))
        if self.transform is not Transform.AUTOMATIC:
            return model
        model = replace(model, spread=self.spread_fit(model, outcome).best)
        parts = model.normal_parts(self.rows, model.fit.linear(self.predictors), factor=self.factor_under(model))
        shares, means, sds = zip(*parts, strict=True)
        predicted = ranks_of_normals(np.hstack(means), np.hstack(sds), np.outer(shares, self.weight).ravel())
        return replace(model, scale=NormalScores.matching(outcome, self.weight, *predicted))

    def modelled(self, outcome: np.ndarray) -> np.ndarray:
        return self._scale(outcome).apply(outcome)

    def likelihood_with(self, columns: np.ndarray, modelled: np.ndarray) -> tuple[float, int]:
        likelihood = self._design_of(self.predictors[:, columns]).log_likelihood(modelled, reml=False)
        return likelihood, len(columns) + 3 + (self.rows.cluster is not None)

    def residuals(self, model: WelfareModel, outcome: np.ndarray) -> np.ndarray:
        return self._left_by(model, self.values_under(model, outcome)) / np.sqrt(self.factor_under(model))

    def values_under(self, model: WelfareModel, outcome: np.ndarray) -> np.ndarray:
        """What the model was fitted to. The automatic scale is adapted only afterwards."""
        return self.modelled(outcome) if self.transform.is_by_rank else model.scale.apply(outcome)

    def spread_fit(self, model: WelfareModel, outcome: np.ndarray) -> SpreadFit:
        nesting = TwoFold(self.predictors[:, :0], self.rows.area, self.area_count, self.rows.cluster)
        unknown = model.effects_of(self.rows)[1] / self.factor_under(model)
        return SpreadFit(self.residuals(model, outcome), unknown, self.rows.area, nesting)

    def two_fold(self, predictors: np.ndarray, weight: np.ndarray | None, factor: Factor = 1.0) -> TwoFold:
        area, cluster = self.rows.area, self.rows.cluster
        return TwoFold(predictors, area, self.area_count, cluster, weight, self.log_size, np.full(len(area), factor))

    def _fit_on(self, scale: Scale, values: np.ndarray) -> IncomeModel:
        if self._henderson:
            fit, alpha = self._henderson.fit(values)
            return IncomeModel(self.transform, scale, fit, alpha=alpha)
        model = IncomeModel(self.transform, scale, self.design.fit(values))
        if self.variance_columns is None:
            return model
        alpha = Alpha.of(
            self._left_by(model, values), model.fit.unit_variance, self.variance_columns, self.model_weight
        )
        design = self.two_fold(self.predictors, self.model_weight, alpha.factor(alpha.score(self.variance_columns)))
        return replace(model, fit=design.fit(values), alpha=alpha)

    def _left_by(self, model: WelfareModel, values: np.ndarray) -> np.ndarray:
        return values - model.fit.linear(self.predictors) - model.effects_of(self.rows)[0]

    def _scale(self, outcome: np.ndarray, like: WelfareModel | None = None) -> Scale:
        if self.transform.is_by_rank:
            return NormalScores.of(outcome, self.weight)
        options = {} if like is None else {"least_shift": like.scale.shift, "tolerance": REPLICATE_TOLERANCE}
        return best_scale(self.transform, outcome, self.design.log_likelihood, **options)

    def _design_of(self, predictors: np.ndarray, weight: np.ndarray | None = None) -> NestedError | TwoFold:
        if self.rows.cluster is None and self.log_size is None:
            return NestedError(predictors, self.rows.area, self.area_count, weight)
        return self.two_fold(predictors, weight)


def _log_size(people: np.ndarray, area: np.ndarray, predictors: np.ndarray) -> np.ndarray | None:
    """The logarithm of each area's population, centred and within the sampled range, if it can be a predictor.

    Large areas are often richer, and they get the larger samples. Without it, the small ones are pulled towards them.
    """
    sampled = people[np.unique(area)]
    if len(sampled) < FEW_AREAS or sampled.min() <= 0 or np.log(sampled).std() < ALIKE_SIZES:
        return None
    logs = np.log(np.clip(people, sampled.min(), sampled.max())) - np.log(sampled).mean()
    basis, column = orthonormal(predictors)[0], logs[area]
    return logs if (column - basis @ (column @ basis)).var() > 0.01 * column.var() else None
