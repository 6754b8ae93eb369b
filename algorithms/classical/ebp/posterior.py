"""Populations that could have given the survey, from which the errors of an income model come.

A parametric bootstrap draws each area's effect afresh, so a rich area gets the errors of an average one, and it takes
a variance of 0 at its word. Here every replicate keeps to the survey (as in Molina, Nandram and Rao 2014). It draws
the transformation, the variances, the coefficients, the effects, and how far each area's households spread.
"""

from dataclasses import dataclass, replace

import numpy as np

from ...parallel import stream
from ...work import Progress
from ..nested_error import NestedFit
from ..twofold import Profile, TwoFold
from .bootstrap import SURVEY_STREAM
from .income import IncomeFitter, IncomeModel
from .models import Households, WelfareModel
from .scores import NormalScores, ranks_of_values
from .transforms import likely_scales


@dataclass(frozen=True, eq=False)
class EffectPosterior:
    """``clusters`` counts those of each area. If the census is ``linked``, they are simulated one by one."""

    fitter: IncomeFitter
    model: WelfareModel
    outcome: np.ndarray
    clusters: np.ndarray
    linked: bool

    def populations(self, count: int, seed: int, progress: Progress) -> list[IncomeModel]:
        fitter, rng = self.fitter, stream(seed, SURVEY_STREAM)
        design = fitter.two_fold(fitter.predictors, fitter.model_weight, fitter.factor_under(self.model))
        by_rank = fitter.transform.is_by_rank
        profile = Profile(design, fitter.values_under(self.model, self.outcome))
        ratios = profile.likely_ratios(rng, count)
        spreads = fitter.spread_fit(self.model, self.outcome).likely(rng, count, self.clusters)
        scales = [] if by_rank else likely_scales(fitter.transform, self.outcome, design.log_likelihood, rng, count)
        found = []
        for number in progress.over(range(count)):
            scale = self.model.scale if by_rank else scales[number]
            own = profile if by_rank else Profile(design, scale.apply(self.outcome))
            fit = own.fit(ratios[number], rng)
            known = _with_drawn_effects(fit, design, rng)
            population = IncomeModel(fitter.transform, scale, known, spreads[number])
            if self.model.alpha and fitter.variance_columns is not None:
                population = replace(population, alpha=self.model.alpha.drawn(rng, fitter.variance_columns))
            if by_rank:
                population = replace(population, scale=self._matching_scale(population, rng))
            if not self.linked:
                sd = np.sqrt(fit.unseen_variance(self.clusters))
                population = population.population(rng.normal(population.fit.effect, sd))
            found.append(population)
        return found

    def _matching_scale(self, population: IncomeModel, rng: np.random.Generator) -> NormalScores:
        """The scale under which the survey's rows, drawn from this population, have the survey's incomes."""
        fitter = self.fitter
        linear, starts = population.fit.linear(fitter.predictors), np.arange(len(self.outcome) + 1)
        rows = Households(linear, fitter.rows, starts, fitter.factor_under(population))
        values = population.true_values(rng, rows)[0].astype(float)
        return NormalScores.matching(self.outcome, fitter.weight, *ranks_of_values(values, fitter.weight)).thinned()


def _with_drawn_effects(fit: NestedFit, design: TwoFold, rng: np.random.Generator) -> NestedFit:
    """Every area's effect and every sampled cluster's, drawn given the survey, and then taken as known."""
    shock = rng.normal(0, np.sqrt(fit.effect_variance))
    known = replace(fit, effect=fit.effect + shock, shrinkage=np.ones(len(shock)))
    if not design.has_clusters:
        return known
    shrinkage = fit.cluster_shrinkage[:-1]
    mean = fit.cluster_effect[:-1] - shrinkage * shock[design.sampled[design.parent]]
    effect = rng.normal(mean, np.sqrt(fit.cluster_variance * (1 - shrinkage)))
    return replace(known, cluster_effect=np.append(effect, 0), cluster_shrinkage=np.append(np.ones(len(effect)), 0))
