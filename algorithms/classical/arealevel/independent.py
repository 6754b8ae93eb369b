"""Independent area effects, with the errors of Prasad and Rao (1990) and Datta and Lahiri (2000)."""

from dataclasses import dataclass
from enum import Enum

import numpy as np
from scipy.optimize import minimize_scalar

from ...work import SILENT, Progress

GRID_POINTS = 20


class Method(Enum):
    REML = "reml"
    ML = "ml"
    ADJUSTED = "adjusted"  # REML with the term of Yoshimori and Lahiri (2014), which rules out a variance of 0


@dataclass(frozen=True, eq=False)
class Solution:
    """A fitted model, on its own scale. ``synthetic`` and ``effect`` cover every area, sampled or not."""

    variance: float
    rho: float
    slopes: np.ndarray
    covariance: np.ndarray
    log_likelihood: float  # the plain one, at the fitted values
    synthetic: np.ndarray
    effect: np.ndarray
    values: np.ndarray  # the data that it was fitted to
    passing: float = 0.0  # with times: the variance of an area's effect that does not last
    persistence: float = 0.0  # its correlation from one time to the next

    @property
    def eblup(self) -> np.ndarray:
        return self.synthetic + self.effect


@dataclass(frozen=True, eq=False)
class Precision:
    mse: np.ndarray
    conditional: np.ndarray  # the variance of each area's effect, given the data and the parameters
    parameter_se: np.ndarray  # of the variance, and of those of passing, rho and persistence that the model has
    within: np.ndarray | None = None  # with times: each area's mean products of errors


def likelihood(moments: np.ndarray, log_determinant: float, count: int, method: Method) -> float:
    """With the slopes profiled out. ``moments`` is Z'V^-1 Z for Z = [X, y], and the determinant is that of V."""
    lower = np.linalg.cholesky(moments[:-1, :-1])
    explained = np.linalg.solve(lower, moments[:-1, -1])
    plain = -(count * np.log(2 * np.pi) + log_determinant + moments[-1, -1] - explained @ explained) / 2
    return float(plain if method is Method.ML else plain - np.log(lower.diagonal()).sum())


@dataclass(frozen=True, eq=False)
class IndependentModel:
    """``columns`` has a row per area, and is orthonormal on those ``sampled``, whose sampling variance is ``noise``."""

    columns: np.ndarray
    sampled: np.ndarray
    noise: np.ndarray
    method: Method

    @property
    def has_formula(self) -> np.ndarray | bool:
        """Where ``precision`` is good enough to do without the bootstrap."""
        return True

    @property
    def unit(self) -> float:
        """The variance is sought as log(1 + variance / unit), which reaches 0 and is free of the outcome's unit."""
        return float(np.quantile(self.noise, 0.25))

    def prepared(self, values: np.ndarray) -> tuple[np.ndarray, np.ndarray, float]:
        """Least squares slopes; [X, their residuals], which keeps sums of squares precise; and the search's end."""
        known = self.columns[self.sampled]
        slopes = known.T @ values
        residual = values - known @ slopes
        end = np.log1p(10 * (residual @ residual + self.noise.max()) / self.unit)
        return slopes, np.column_stack([known, residual]), float(end)

    def fit(self, values: np.ndarray, progress: Progress = SILENT, near: Solution | None = None) -> Solution:
        """The best variance of a grid, refined. ``near`` is a fit to like data, where a slower search may start."""
        start, data, end = self.prepared(values)
        unit = self.unit

        def measured(variance: float) -> tuple[np.ndarray, float, int]:
            total = variance + self.noise
            return data.T @ (data / total[:, None]), np.log(total).sum(), len(total)

        def loss(place: float) -> float:
            variance = unit * np.expm1(place)
            return -likelihood(*measured(variance), self.method) - self._adjustment(variance)

        progress(0)
        grid = np.linspace(0, end, GRID_POINTS)
        losses = [loss(place) for place in grid]
        best = int(np.argmin(losses))
        bounds = grid[max(best - 1, 0)], grid[min(best + 1, len(grid) - 1)]
        found = minimize_scalar(loss, bounds=bounds, method="bounded", options={"xatol": 1e-4 if near else 1e-9})
        variance = float(unit * np.expm1(found.x)) if found.fun < losses[0] - 1e-11 else 0.0

        moments, log_determinant, count = measured(variance)
        covariance = np.linalg.inv(moments[:-1, :-1])
        slopes = start + covariance @ moments[:-1, -1]
        synthetic = self.columns @ slopes
        effect = self._everywhere(variance / (variance + self.noise) * (values - synthetic[self.sampled]))
        plain = likelihood(moments, log_determinant, count, Method.ML)
        return Solution(variance, 0.0, slopes, covariance, plain, synthetic, effect, values)

    def precision(self, solution: Solution, progress: Progress = SILENT) -> Precision:
        total = solution.variance + self.noise
        information = np.sum(total**-2.0)
        pull = np.ones(len(self.columns))  # towards the synthetic estimate
        pull[self.sampled] = self.noise / total
        conditional = solution.variance * pull
        mse = conditional + pull**2 * np.sum(self.columns @ solution.covariance * self.columns, axis=1)
        from_variance = 4 / (total * information)
        if self.method is Method.ML:
            scaled = self.columns[self.sampled] / total[:, None]
            from_variance += np.sum(scaled @ solution.covariance * scaled) / information
        mse[self.sampled] += pull[self.sampled] ** 2 * from_variance
        return Precision(mse, conditional, np.sqrt([2 / information]))

    def draw_effects(self, solution: Solution, random: np.random.Generator) -> np.ndarray:
        return np.sqrt(solution.variance) * random.standard_normal(len(self.columns))

    def replicate(self, random: np.random.Generator) -> "IndependentModel":
        """The model as a bootstrap replicate would meet it."""
        return self

    def kept(self, solution: Solution) -> np.ndarray | None:
        """The weight of each area's own direct estimate, where one number tells it."""
        return self._everywhere(solution.variance / (solution.variance + self.noise))

    def effect_variance(self, solution: Solution) -> np.ndarray:
        """That of each true value about its synthetic estimate, if neighbours are unrelated."""
        return np.full(len(self.columns), solution.variance)

    def _adjustment(self, variance: float) -> float:
        if self.method is not Method.ADJUSTED:
            return 0.0
        return float(
            np.log(np.arctan(np.sum(variance / (variance + self.noise)))) / len(self.noise) if variance else -np.inf
        )

    def _everywhere(self, values: np.ndarray) -> np.ndarray:
        spread = np.zeros((len(self.columns), *values.shape[1:]))
        spread[self.sampled] = values
        return spread
