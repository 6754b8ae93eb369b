"""M-quantile shares of a 0/1 outcome, and their errors against true shares drawn given the survey.

M-quantiles give no distribution to draw from, so the truths come from a logistic model with an effect for each area:

    logit p = x'b + c m + u,   m = the area's census mean of the central M-quantile fit, on the logit scale

The term in m lets areas differ by more, or less, than their households do (Mundlak 1978). A replicate draws b and c
from their sampling distribution, and each area's u from its distribution given that area's sample. So ``se`` is the
conditional error of Booth and Hobert (1998): that of this survey's estimate, with its bias, which needs no refit.

An unsampled area takes the u of a sampled one with a similar m. Effects are large on the logit scale where nearly
nobody is poor, and would be far too large elsewhere.
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import expit

from ...messages import Notes, tr
from ...parallel import stream
from ...work import Progress
from ..census import Block
from ..ebp.logistic import LogisticFit, MixedLogistic
from .effects import EffectMixture
from .means import Means
from .regression import AmountRegression, AreaFits
from .smearing import NUMBERS_AT_ONCE
from .worlds import CENSUS_STREAM, SAMPLE_STREAM

FEWEST_DONORS = 10
SHARE_OF_DONORS = 0.25
SAME_LEVEL = 1e-6  # on the logit scale


@dataclass(frozen=True, eq=False)
class TrueShareModel:
    """An area's donors are a range of ``ranked``, the sampled areas in the order of m. A sampled area is its own."""

    means: Means
    outcome: np.ndarray
    design: MixedLogistic
    fit: LogisticFit
    mixture: EffectMixture
    context: np.ndarray  # areas x 1: m; or no column, if the model has no such term
    ranked: np.ndarray
    donors: np.ndarray  # 2 x areas: where the range starts and ends
    seed: int

    @classmethod
    def of(
        cls,
        means: Means,
        outcome: np.ndarray,
        fits: AreaFits,
        census_means: np.ndarray,
        cluster: np.ndarray | None,
        seed: int,
    ) -> "TrueShareModel":
        regression, central = means.regression, fits.curve[len(fits.curve) // 2]
        basis, area = regression.basis, regression.area
        level = regression.on_basis(census_means) @ central
        level = np.where(np.isnan(level), regression.area_mean(basis @ central), level)
        sampled = np.flatnonzero(regression.rows)
        ranked = sampled[np.argsort(level[sampled], kind="stable")]

        unexplained = level[area] - basis @ (level[area] @ basis) / len(area)
        has_context = len(sampled) >= FEWEST_DONORS and unexplained.std() > SAME_LEVEL
        context = level[:, None] if has_context else np.zeros((len(level), 0))
        weight = effective_weights(regression, outcome - expit(basis @ central), cluster)
        design = MixedLogistic(np.hstack([basis[:, 1:], context[area]]), area, regression.count, weight)
        fit = design.fit(outcome)
        mixture = EffectMixture.of(fit, sampled)
        return cls(means, outcome, design, fit, mixture, context, ranked, _donors(level, ranked), seed)

    def warn_if_unsettled(self, notes: Notes) -> None:
        if not (self.fit.converged and np.linalg.eigvalsh(self.fit.covariance).min() > 0):
            text = tr(
                "The errors are rough: the logistic model behind them did not converge. This happens when the outcome "
                "hardly varies within areas. Compare with direct estimates."
            )
            notes.warn(text)


@dataclass(frozen=True, eq=False)
class SharePlan:
    """The last three have a row for each replicate."""

    means: Means
    fits: AreaFits
    seed: int
    slopes: np.ndarray
    levels: np.ndarray  # the rest of each area's logit
    seen: np.ndarray  # what each area's sampled rows add to its share, beyond their chances


def effective_weights(regression: AmountRegression, residual: np.ndarray, cluster: np.ndarray | None) -> np.ndarray:
    """Weights that sum to each area's effective sample size, given its unequal weights and its clusters (Kish 1965)."""
    area, weight, count = regression.area, regression.weight, regression.count
    squares = np.bincount(area, weight**2, count)
    if cluster is not None:
        correlation = _within_clusters(residual, area, cluster)
        by_cluster = np.bincount(area, weight * np.bincount(cluster, weight)[cluster], count)
        squares += correlation * (by_cluster - squares)
    return weight * np.bincount(area, weight, count)[area] / squares[area]


def _within_clusters(residual: np.ndarray, area: np.ndarray, cluster: np.ndarray) -> float:
    """The correlation of two rows of a cluster, beyond that of two rows of an area."""

    def over_pairs(values: np.ndarray) -> np.ndarray:
        """Sums of products: of a row with itself, with the rest of its cluster, and with the rest of its area."""
        totals = [values, np.bincount(cluster, values), np.bincount(area, values)]
        return np.diff([0, *(total @ total for total in totals)])

    pairs = over_pairs(np.ones(len(area)))
    if not pairs.all():
        return 0.0
    own, together, apart = over_pairs(residual) / pairs
    return float(np.clip((together - apart) / (own - apart), 0, 1))


def _donors(level: np.ndarray, ranked: np.ndarray) -> np.ndarray:
    """The range of the nearest sampled areas, with all that tie."""
    known = level[ranked]
    count = min(len(known), max(FEWEST_DONORS, int(SHARE_OF_DONORS * len(known))))
    reach = np.array([np.partition(np.abs(known - own), count - 1)[count - 1] for own in level]) + SAME_LEVEL
    ends = np.searchsorted(known, [level - reach, level + reach])
    ends[:, ranked] = np.arange(len(ranked)) + np.array([[0], [1]])
    return ends


def draw_truth(model: TrueShareModel, replicate: int, _progress: Progress) -> tuple[np.ndarray, ...]:
    """A replicate's row of the plan's ``slopes``, ``levels`` and ``seen``."""
    regression, rng = model.means.regression, stream(model.seed, SAMPLE_STREAM, replicate)
    drawn = model.design.redrawn(model.fit, model.outcome, rng)
    donor = model.ranked[rng.integers(*model.donors)]
    running = model.mixture.chances(drawn)[donor].cumsum(axis=1)
    node = (rng.random((len(donor), 1)) > running[:, :-1]).sum(axis=1)
    slopes, of_context = np.split(drawn.slopes, [len(regression.names) - 1])
    levels = drawn.intercept + model.context @ of_context + drawn.effects[donor, node]
    residual = model.outcome - expit(regression.basis[:, 1:] @ slopes + levels[regression.area])
    return slopes, levels, regression.area_mean(residual) * regression.rows / model.means.people


def measure_shares(plan: SharePlan, block: Block, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    """The block's areas, and replicates x 1 x areas: the estimates first, then each replicate's errors."""
    regression, added, found = plan.means.regression, plan.means.added(plan.fits), []
    for place, rows in block.each_area():
        basis = regression.on_basis(block.predictors[rows])
        weight = None if block.weight is None else block.weight[rows]
        estimate = np.average(expit(basis @ plan.fits.coefficients[place]), weights=weight) + added[place]
        parts = [np.clip([estimate], 0, 1)]
        rng, step = stream(plan.seed, CENSUS_STREAM, place), max(1, NUMBERS_AT_ONCE // len(basis))
        # The census does not say which rows were sampled, so every row keeps a part of its noise.
        unseen = np.sqrt(1 - regression.rows[place] / plan.means.people[place])
        for start in progress.over(range(0, len(plan.slopes), step)):
            own = slice(start, start + step)
            chance = expit(plan.slopes[own] @ basis[:, 1:].T + plan.levels[own, place, None])
            outcome = chance + unseen * ((rng.random(chance.shape) < chance) - chance)
            parts.append(parts[0] - np.average(outcome, axis=1, weights=weight) - plan.seen[own, place])
        found.append(np.concatenate(parts))
    return block.areas, np.stack(found, axis=-1)[:, None]
