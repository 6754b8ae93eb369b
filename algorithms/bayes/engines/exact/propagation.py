"""The integral for a model with a quasi-likelihood, whose Gaussian stand-ins (``sites``) are fitted on the way.

It is close enough to predict cells without data, which average over many sites. It is not used for estimates.
"""

from dataclasses import replace
from functools import cached_property, partial
from typing import cast

import numpy as np

from ....work import Progress
from ...model.quasi import QuasiLikelihood
from . import nodes
from .integral import Integral
from .sites import Sites, Tilted

MOST_SWEEPS, MOST_MOVES = 20, 12
SETTLED, ROUGHLY_SETTLED = 0.03, 0.3  # how far the sites would still move their cells, in standard deviations
NEAR_MODE = 1.0  # standard deviations of the hyperparameters
LONGEST_MOVE = 1.5  # on the real line
ENOUGH = 0.4  # effective points, as a share of all


class Propagation(Integral):
    """Its readings are the sites at the mode. It gives no weights where they don't settle, or would be uneven."""

    def points(self, count: int, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
        try:
            centre, root = self._fit_sites(progress.part(0, 0.5))
            for done in range(2):
                self._recent.clear()
                part = progress.part(0.5, 1).step(done, 2)
                points, weights = nodes.weighted_points(self._corrected, centre, root, count << done, part)
                if nodes.effective_share(weights) >= ENOUGH:
                    return points, weights
                centre, root = nodes.spread_of(points, weights, root)
        except np.linalg.LinAlgError:
            pass
        return np.empty((0, 1)), np.full(1, np.nan)

    def _fit_sites(self, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
        """Sites and mode in turn. Returns the mode, and a root of the covariance there."""
        centre = self._field.start
        tolerance = ROUGHLY_SETTLED
        for _ in progress.over(range(MOST_MOVES)):
            gradient, root = nodes.local_shape(partial(self._nearby, self._settle(centre, tolerance)), centre)
            move = root @ root.T @ gradient
            centre = centre + move / max(1, abs(move).max() / LONGEST_MOVE)
            if move @ gradient < NEAR_MODE**2 and tolerance == SETTLED:
                return centre, root
            tolerance = SETTLED
        raise np.linalg.LinAlgError

    def _settle(self, point: np.ndarray, tolerance: float) -> Sites:
        """Sweep until every site suits this point."""
        for _ in range(MOST_SWEEPS):
            sites = self._sites(point[:, None], self._readings.value, self._readings.weight)[1]
            value, precision, gaps = self._tilted(sites, point[:, None]).sweep()
            if gaps.max() < tolerance:
                return sites
            self._readings = replace(self._readings, value=value[0], weight=precision[0])
        raise np.linalg.LinAlgError

    def _nearby(self, sites: Sites, points: np.ndarray) -> np.ndarray:
        """The log density with the q_i held as they are, which leaves the gradient right and needs no moments.

        The terms' hyperparameters then act only on the sites' likelihood, and the others only on its correction.
        """
        of_terms = len(points) - len(self._data.hyperparameters)
        first, same = _distinct(points[:of_terms])
        logs = self._log_evidence(points[:, first])[same]
        first, same = _distinct(points[of_terms:])
        return self._with_prior(logs + self._tilted(sites, points[:, first]).log_correction[same], points)

    def _corrected(self, points: np.ndarray) -> np.ndarray:
        """The log density. Where the mode's sites don't suit these points, each gets a sweep of its own."""
        logs, sites = self._sites(points, self._readings.value, self._readings.weight)
        tilted = self._tilted(sites, points)
        value, precision, gaps = tilted.sweep()
        if np.mean(gaps**2) > SETTLED**2:
            logs, sites = self._sites(points, value, precision)
            tilted = self._tilted(sites, points)
        return self._with_prior(logs + tilted.log_correction, points)

    def _sites(self, points: np.ndarray, value: np.ndarray, precision: np.ndarray) -> tuple[np.ndarray, Sites]:
        """At each point, the log likelihood of these sites and the q_i that they give. The factors are kept."""
        cells = self._readings.matrix.indices
        logs = np.empty(points.shape[1])
        means, variances = np.empty((2, len(logs), len(cells)))
        value, precision = (np.broadcast_to(each, means.shape) for each in (value, precision))
        for place, (own, scales, offset) in enumerate(self._settings(points)):
            given = self._algebra.given(scales, value[place] - offset[cells], precision[place])
            self._recent[own.tobytes()] = given
            mean, variance = given.moments
            logs[place] = given.log_evidence
            means[place] = (mean + offset)[cells]
            variances[place] = variance[cells]
        if len(logs) == 1:  # on the way to the mode
            self._recent.clear()
        return logs, Sites(value, precision, means, np.sqrt(variances))

    def _tilted(self, sites: Sites, points: np.ndarray) -> Tilted:
        dispersions = self._field.values(points)[-len(self._data.hyperparameters) :]
        return Tilted(self._data, self._site, sites, dispersions)

    @property
    def _data(self) -> QuasiLikelihood:
        return cast(QuasiLikelihood, self._field.model.likelihoods[0])

    @cached_property
    def _site(self) -> np.ndarray:
        """Of each observation."""
        return self._data.matrix.compact().rows


def _distinct(points: np.ndarray) -> tuple[list[int], list[int]]:
    """The place of the first of each distinct column, and which of those each column equals."""
    keys = [column.tobytes() for column in points.T]
    distinct = list(dict.fromkeys(keys))
    return [keys.index(key) for key in distinct], [distinct.index(key) for key in keys]
