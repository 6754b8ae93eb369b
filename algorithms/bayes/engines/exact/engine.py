"""A whole run: find the hyperparameters' posterior, then mix the exact Gaussian answers at its points."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from ....links import Link
from ....work import Progress
from ...model.description import Model
from ..convergence import ConvergenceCheck
from ..hmc.field import LatentField
from ..marginals import Marginals
from ..posterior import Posterior
from . import nodes
from .conditional import Conditional
from .data import Readings
from .dense import DenseField
from .nested import NestedField

MOST_HYPERPARAMETERS = 8
FEWEST_NESTED = 200  # rows; for fewer, one dense factor is quicker
_FEW_POINTS = 64
NEGLIGIBLE = 1e-6  # weight of a point


def integrate(model: Model, draws: int, seed: int, progress: Progress, *, rough: bool = False) -> Posterior | None:
    """None where the model is not of this kind, or its hyperparameters' posterior has a shape that needs a sampler."""
    readings, dimension = Readings.of(model), len(model.hyperparameters)
    if readings is None or not 0 < dimension <= MOST_HYPERPARAMETERS or any(term.range for term in model.terms):
        return None
    field = LatentField(model)
    kinds = (DenseField, NestedField) if len(readings.value) < FEWEST_NESTED else (NestedField, DenseField)
    kind = next((each for each in kinds if each.suits(field, readings)), None)
    if kind is None:
        return None
    problem = _Problem(field, readings, kind(field, readings), progress.part(0, 0))
    with np.errstate(all="ignore"):
        points, weights = problem.points(_point_count(dimension, len(readings.value), rough), progress.part(0, 0.4))
    if not nodes.effective_share(weights) >= nodes.LEAST:
        return None
    kept = weights > NEGLIGIBLE
    found = problem.posterior(points[:, kept], weights[kept] / weights[kept].sum(), draws, seed, progress.part(0.4, 1))
    # The draws are independent, so the figures of a sampler take the values that it can only approach.
    ideal = ConvergenceCheck(1.0, draws, draws, draws, 0, draws, 1, rough).diagnostics()
    diagnostics = {"engine": "built-in", **ideal, "converged": True, "steps": 0}
    return replace(found, diagnostics=diagnostics | {"integration_points": int(kept.sum())})


def _point_count(dimension: int, rows: int, rough: bool) -> int:
    """Many data leave little doubt about the hyperparameters, so each point gives much the same answer."""
    count = 64 if dimension <= 2 else 256 if dimension <= 5 else 512
    return count // 2 if rough or rows > 1000 else count


class _Problem:
    def __init__(
        self, field: LatentField, readings: Readings, algebra: DenseField | NestedField, tick: Progress
    ) -> None:
        self._field, self._readings, self._algebra, self._tick = field, readings, algebra, tick
        self._recent: dict[bytes, Conditional] = {}  # by their point, so that the last round is not factored again

    def points(self, count: int, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
        field = self._field
        centre, root = nodes.first_guess(self._density, np.array([each.prior.start for each in field.hyperparameters]))
        trial = count if count <= _FEW_POINTS else count // 2
        points, weights = nodes.weighted_points(
            partial(self._density, keep=trial == count), centre, root, trial, progress.part(0, 0.3)
        )
        if trial == count and nodes.effective_share(weights) >= nodes.AT_ONCE:
            return points, weights
        self._recent.clear()
        for done in range(nodes.MOST_ROUNDS):
            if not np.isfinite(weights).all():
                break
            centre, root = nodes.spread_of(points, weights, root)
            part = progress.part(0.3, 1).step(done, nodes.MOST_ROUNDS)
            points, weights = nodes.weighted_points(self._density, centre, root, count << done // 2, part)
            if nodes.effective_share(weights) * len(weights) >= nodes.ENOUGH * count:
                break
        return points, weights

    def posterior(
        self, points: np.ndarray, weights: np.ndarray, count: int, seed: int, progress: Progress
    ) -> Posterior:
        field, model, rng = self._field, self._field.model, np.random.default_rng(seed)
        point_of_draw = rng.permutation(
            np.searchsorted(weights.cumsum()[:-1], (np.arange(count) + rng.random()) / count)
        )
        kind = np.float32 if model.link is Link.LOGIT else float  # as precise as a fit keeps shares
        coefficients = np.empty((count, len(field.restore)))
        effects = {term.name: np.empty((count, term.structure.size), kind) for term in model.terms}
        means, variances = np.empty((2, len(weights), model.cell_count))
        for place, (given, offset, _) in zip(
            progress.over(range(len(weights))), self._conditionals(points), strict=True
        ):
            assert given is not None  # it had a weight
            mean, variances[place] = given.moments()
            means[place] = mean + offset
            if len(own := np.flatnonzero(point_of_draw == place)):
                blocks = given.draw(len(own), rng)
                coefficients[own] = (field.restore @ blocks[0]).T
                for effect, drawn in zip(effects.values(), field.effects(blocks), strict=True):
                    effect[own] = drawn.T
        values = dict(zip(field.names, field.natural(points[:, point_of_draw])[0], strict=True))
        marginals = Marginals(model.link, weights, means, np.sqrt(np.maximum(variances, 1e-24)))
        return Posterior(model, coefficients, field.with_drifts(effects, values), values, {}, marginals=marginals)

    def _density(self, points: np.ndarray, keep: bool = False) -> np.ndarray:
        logs = [
            -np.inf if given is None else given.log_evidence + rest
            for given, _, rest in self._conditionals(points, keep)
        ]
        return np.nan_to_num(logs + self._field.hyperprior(points)[0], nan=-np.inf, posinf=-np.inf, neginf=-np.inf)

    def _conditionals(
        self, points: np.ndarray, keep: bool = False
    ) -> Iterator[tuple[Conditional | None, np.ndarray | float, float]]:
        """At each point: the field, what drifts add to the cells, and the rest of the log likelihood."""
        field, readings = self._field, self._readings
        values = field.natural(points)[0]
        for own, scales in zip(values.T, field.scales(values)[0].T, strict=True):
            self._tick(0)
            precision, rest = readings.at(dict(zip(field.names, own, strict=True)))
            offset = sum((scales[place] * drift for place, drift in field.drifts), 0.0)
            value = readings.value - readings.matrix @ offset if field.drifts else readings.value
            try:
                given = self._recent.pop(own.tobytes(), None) or self._algebra.given(scales, value, precision)
            except np.linalg.LinAlgError:  # far out, where the density is nothing
                given = None
            if keep and given:
                self._recent[own.tobytes()] = given
            yield given, offset, rest
