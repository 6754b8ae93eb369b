"""The integral over a model's hyperparameters, of the Gaussian answers at its points."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ....results.storeddraws import IN_CACHE, blocks_of
from ....work import Progress
from ..halving import halved_terms, is_huge
from ..hmc.field import LatentField
from ..marginals import Marginals
from ..posterior import Posterior, precision_for
from . import nodes
from .conditional import Conditional
from .data import Readings
from .dense import DenseField
from .nested import NestedField

_FEW_POINTS = 64


class Integral:
    def __init__(
        self, field: LatentField, readings: Readings, algebra: DenseField | NestedField, tick: Progress
    ) -> None:
        self._field, self._readings, self._algebra, self._tick = field, readings, algebra, tick
        self._recent: dict[bytes, Conditional] = {}  # by their point, so that the last round is not factored again

    def points(self, count: int, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
        field = self._field
        centre = nodes.mode_of(self._density, field.start)
        root = nodes.local_shape(self._density, centre)[1]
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
        point_of_draw = np.searchsorted(weights.cumsum()[:-1], (np.arange(count) + rng.random()) / count)
        ends = np.searchsorted(point_of_draw, np.arange(len(weights) + 1))
        coefficients = np.empty((len(field.restore), count))
        effects: dict[str, np.ndarray] = {}
        means, variances = np.empty((2, len(weights), model.cell_count))
        for place, (given, offset, _) in zip(
            progress.over(range(len(weights))), self._conditionals(points), strict=True
        ):
            assert given is not None  # it had a weight  # nosec B101
            mean, variances[place] = given.moments
            means[place] = mean + offset
            start, end = ends[place : place + 2]
            if end > start:
                blocks = given.draw(end - start, rng)
                coefficients[:, start:end] = field.restore @ blocks[0]
                drawn = field.effects(blocks)
                effects = effects or self._room_for(drawn, points[:, [place]], count)
                for effect, columns in zip(effects.values(), drawn, strict=True):
                    effect[:, start:end] = columns
        order = rng.permutation(count)
        effects = {name: _shuffled(effect, order) for name, effect in effects.items()}
        values = dict(zip(field.names, field.values(points[:, point_of_draw[order]]), strict=True))
        marginals = Marginals(model.link, weights, means, np.sqrt(np.maximum(variances, 1e-24)))
        effects = field.with_drifts(effects, values)
        return Posterior(model, _shuffled(coefficients, order), effects, values, {}, marginals=marginals)

    def _room_for(self, first: list[np.ndarray], point: np.ndarray, count: int) -> dict[str, np.ndarray]:
        """For so many draws of each term, in a precision that suits the ``first`` ones, made at this point."""
        field, model = self._field, self._field.model
        kind = precision_for(model.link)
        halved: set[str] = set()
        if is_huge(model, count):
            information = self._readings.at(dict(zip(field.names, field.values(point)[:, 0], strict=True)))[0]
            kind, halved = np.float32, halved_terms(model, first, self._readings.matrix, information)
        return {
            term.name: np.empty((term.structure.size, count), np.float16 if term.name in halved else kind)
            for term in model.terms
        }

    def _density(self, points: np.ndarray, keep: bool = False) -> np.ndarray:
        return self._with_prior(self._log_evidence(points, keep), points)

    def _log_evidence(self, points: np.ndarray, keep: bool = False) -> np.ndarray:
        logs = [
            -np.inf if given is None else given.log_evidence + rest
            for given, _, rest in self._conditionals(points, keep)
        ]
        return np.array(logs)

    def _with_prior(self, logs: np.ndarray, points: np.ndarray) -> np.ndarray:
        logs = logs + self._field.hyperprior(self._field.bend(points)[0])[0]
        return np.where(np.isfinite(logs), logs, -np.inf)

    def _conditionals(
        self, points: np.ndarray, keep: bool = False
    ) -> Iterator[tuple[Conditional | None, np.ndarray, float]]:
        """At each point: the field, what drifts add to the cells, and the rest of the log likelihood."""
        field, readings = self._field, self._readings
        for own, scales, offset in self._settings(points):
            precision, rest = readings.at(dict(zip(field.names, own, strict=True)))
            value = readings.value - readings.matrix @ offset if field.drifts else readings.value
            try:
                given = self._recent.pop(own.tobytes(), None) or self._algebra.given(scales, value, precision)
            except np.linalg.LinAlgError:  # far out, where the density is nothing
                given = None
            if keep and given:
                self._recent[own.tobytes()] = given
                _ = given.moments  # after which it takes less memory
            yield given, offset, rest

    def _settings(self, points: np.ndarray) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
        """At each point: the hyperparameters, the blocks' variances, and what drifts add to the cells."""
        field = self._field
        values, nothing = field.values(points), np.zeros(field.model.cell_count)
        for own, scales in zip(values.T, field.scales(values)[0].T, strict=True):
            self._tick(0)
            yield own, scales, sum((scales[place] * drift for place, drift in field.drifts), nothing)


def _shuffled(columns: np.ndarray, order: np.ndarray) -> np.ndarray:
    """From a column per draw to a row per draw, in this order and in the same memory."""
    for rows in blocks_of(len(columns), len(order), IN_CACHE):
        columns[rows] = columns[rows].take(order, axis=1)
    return columns.T
