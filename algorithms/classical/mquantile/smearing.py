"""Indicators of a census block, by adding the survey's residuals to each prediction (Marchetti et al. 2012)."""

from dataclasses import dataclass

import numpy as np

from ...parallel import stream
from ...survey import poverty
from ...work import Progress
from ..census import Block
from .worlds import CENSUS_STREAM, BootstrapPopulation, PredictionBasis

NUMBERS_AT_ONCE = 250_000
# A replicate simulates an area until it has this many rows. Beyond that, simulation error is lost beside the rest.
ROWS_PER_REPLICATE = 2000
MEAN = poverty.NAMES.index("mean")


@dataclass(frozen=True, eq=False)
class SmearingPlan:
    """The real fit is the first of ``predictions``. Each of the others has a row of ``donors`` behind it."""

    world: BootstrapPopulation
    predictions: PredictionBasis
    donors: np.ndarray
    simulations: int


@dataclass(frozen=True, eq=False)
class _Area:
    place: int
    basis: np.ndarray
    weight: np.ndarray | None
    line: np.ndarray | None

    def mean(self, values: np.ndarray) -> np.ndarray:
        return np.average(values, axis=-1, weights=self.weight)


def measure_block(plan: SmearingPlan, block: Block, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    """The block's areas, and replicates x indicators x areas: the estimates first, then each replicate's errors."""
    regression, found = plan.world.means.regression, []
    for place, rows in block.each_area():
        own = (None if values is None else values[rows] for values in (block.weight, block.line))
        area = _Area(place, regression.on_basis(block.predictors[rows]), *own)
        rng = stream(plan.world.seed, CENSUS_STREAM, place)
        parts = [_predicted(plan, plan.predictions.take(slice(1)), area, plan.simulations, rng, progress)]
        simulations = min(plan.simulations, -(-ROWS_PER_REPLICATE // len(area.basis)))
        step = max(1, NUMBERS_AT_ONCE // (simulations * len(area.basis)))
        for start in progress.over(range(0, len(plan.donors), step)):
            refits = plan.predictions.take(slice(1 + start, 1 + start + step))
            truth = _true(plan, plan.donors[start : start + step, place], area, rng)
            parts.append(_predicted(plan, refits, area, simulations, rng, progress) - truth)
        found.append(np.concatenate(parts))
    return block.areas, np.stack(found, axis=-1)


def _true(plan: SmearingPlan, donors: np.ndarray, area: _Area, rng: np.random.Generator) -> np.ndarray:
    outcome = plan.world.outcomes(plan.world.donors[donors] @ area.basis.T, rng)
    # A relative line of the made-up country is what its samples find on average.
    line = plan.predictions.line[1:].mean() if area.line is None else area.line
    truth = poverty.indicators(np.maximum(outcome, 0), area.weight, line)
    truth[:, MEAN] = area.mean(outcome)
    return truth


def _predicted(
    plan: SmearingPlan,
    fits: PredictionBasis,
    area: _Area,
    simulations: int,
    rng: np.random.Generator,
    progress: Progress,
) -> np.ndarray:
    linear = fits.coefficients[:, area.place] @ area.basis.T
    mean = area.mean(linear) + fits.added[:, area.place]
    hcr, pgap, severity = map(area.mean, smeared(linear, fits.line[:, None] if area.line is None else area.line, fits))

    sums, counts = np.zeros((2, len(linear), len(poverty.NAMES) - poverty.N_MEANS))
    step = max(1, NUMBERS_AT_ONCE // linear.size)
    for start in progress.over(range(0, simulations, step)):
        shape = (min(step, simulations - start), linear.shape[1])
        drawn = _drawn(fits, shape, plan.world.means.regression.is_weighted, rng)
        ranked = poverty.unsorted_ranked_indicators(np.maximum(linear[:, None] + drawn, 0), area.weight)
        sums, counts = sums + np.nansum(ranked, axis=1), counts + (~np.isnan(ranked)).sum(axis=1)
    return np.column_stack([hcr, mean, pgap, severity, sums / np.where(2 * counts > simulations, counts, np.nan)])


def _drawn(fits: PredictionBasis, shape: tuple[int, int], weighted: bool, rng: np.random.Generator) -> np.ndarray:
    """Residuals of each fit, drawn with replacement."""
    if weighted:
        places = [np.searchsorted(running[1:-1], rng.random(shape)) for running in fits.running[:, 0]]
    else:
        places = list(rng.integers(fits.residual.shape[1], size=(len(fits.residual), *shape)))
    return np.array([residual[own] for residual, own in zip(fits.residual, places, strict=True)])


def smeared(linear: np.ndarray, line: np.ndarray, fits: PredictionBasis) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each row's chance of being poor, its gap and its squared gap, over max(0, prediction + residual), exactly."""
    shortfall = line - linear
    sums = np.empty((2, 3, *linear.shape))
    for place, (residual, running) in enumerate(zip(fits.residual, fits.running, strict=True)):
        for end, limit in enumerate((-linear[place], shortfall[place])):
            sums[end, :, place] = running[:, np.searchsorted(residual, limit)]
    penniless, (count, first, second) = sums[0, 0], sums[1] - sums[0]
    gap = (shortfall * count - first) / line
    severity = (shortfall**2 * count - 2 * shortfall * first + second) / line**2
    return penniless + count, penniless + np.maximum(gap, 0), penniless + np.maximum(severity, 0)
