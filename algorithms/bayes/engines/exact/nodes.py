"""Points and weights that stand for the posterior of a few hyperparameters.

They are quasi-random points of a t distribution that was fitted to the posterior, with importance weights. Since the
weights fade towards the edges, the sums converge far faster than random ones would.
"""

from collections.abc import Callable
from functools import cache

import numpy as np
from scipy.optimize import minimize
from scipy.special import softmax, stdtrit

from ....work import Progress

Density = Callable[[np.ndarray], np.ndarray]
"""The log density at each column."""

FREEDOM = 5
WIDEST = 2.5  # standard deviation, on the real line, that the first guess may have
AT_ONCE, ENOUGH, LEAST = 0.85, 0.55, 0.25  # effective points, as a share of all
MOST_ROUNDS = 4
_STEP = 0.02


def mode_of(density: Density, start: np.ndarray) -> np.ndarray:
    nudges = np.eye(len(start), len(start) + 1, 1)

    def depth(at: np.ndarray) -> tuple[float, np.ndarray]:
        found = -np.maximum(density(at[:, None] + 1e-5 * nudges), -1e12)
        return found[0], (found[1:] - found[0]) / 1e-5

    return minimize(depth, start, jac=True, method="L-BFGS-B", options={"gtol": 0.05, "ftol": 1e-9, "maxfun": 60}).x


def local_shape(density: Density, at: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The density's gradient, and a root of the covariance that its curvature implies."""
    nudges = np.eye(len(at), len(at) + 1, 1)
    one, other = np.triu_indices(len(at) + 1)
    table = np.empty((len(at) + 1,) * 2)
    table[one, other] = table[other, one] = density(at[:, None] + _STEP * (nudges[:, one] + nudges[:, other]))
    curvature = np.nan_to_num(table[0, 1:] + table[1:, :1] - table[1:, 1:] - table[0, 0], posinf=0, neginf=0) / _STEP**2
    gradient = (table[0, 1:] - table[0, 0]) / _STEP + _STEP / 2 * curvature.diagonal()
    sizes, axes = np.linalg.eigh(curvature)
    return gradient, axes / np.sqrt(np.maximum(sizes, WIDEST**-2))


def weighted_points(
    density: Density, centre: np.ndarray, root: np.ndarray, count: int, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Columns of points about this centre, and their weights."""
    standard = _standard_points(len(centre), count)
    points = centre[:, None] + root @ standard
    logs = np.hstack([density(points[:, start : start + 16]) for start in progress.over(range(0, count, 16))])
    return points, softmax(logs + (FREEDOM + 1) / 2 * np.log1p(standard**2 / FREEDOM).sum(axis=0))


def spread_of(points: np.ndarray, weights: np.ndarray, root: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Their centre and a root for the next round. The fewer points count, the more of the old ``root`` stays."""
    centre, doubt = points @ weights, weights @ weights
    covariance = (points - centre[:, None]) * weights @ (points - centre[:, None]).T
    sizes, axes = np.linalg.eigh((1 - doubt) * covariance + doubt * root @ root.T)
    return centre, (axes * np.sqrt(sizes))[:, ::-1] * 0.95


def effective_share(weights: np.ndarray) -> float:
    return float(1 / (len(weights) * weights @ weights))


@cache
def _standard_points(dimension: int, count: int) -> np.ndarray:
    """A rank-one lattice, whose generator is the best of Korobov's form by the usual measure of smooth error."""
    index = np.arange(count)
    generators = np.array(
        [[pow(base, power, count) for power in range(dimension)] for base in range(1, count // 2 + 1, 2)]
    )
    share = index / count
    error = (1 + 6 * (share**2 - share + 1 / 6))[generators[:, :, None] * index % count].prod(axis=1).sum(axis=1)
    steps = generators[error.round(9).argmin()][:, None] * index + np.arange(dimension)[:, None] * (3 * count // 8)
    return stdtrit(FREEDOM, (steps % count + 0.5) / count)
