"""Area effects that follow a simultaneous autoregression (Pratesi and Salvati 2008).

With W the row-standardised adjacency and C = (I - rho W)'(I - rho W), the effects have covariance A C^-1.
Fitting needs only the banded matrix C + A D^-1. The analytic error (Singh, Shukla and Kundu 2005) is dense.
"""

from dataclasses import dataclass, replace
from itertools import product

import numpy as np
from scipy import sparse
from scipy.linalg import cho_solve_banded, cholesky_banded
from scipy.optimize import minimize
from scipy.sparse.csgraph import reverse_cuthill_mckee

from ...geography.graph import Graph
from ...work import SILENT, Progress
from .independent import IndependentModel, Method, Precision, Solution, likelihood

LARGEST_RHO = 0.999
MOST_DENSE_AREAS = 1500
_STARTING_RHOS = (-0.9, -0.5, 0.0, 0.5, 0.8, 0.95)
_COLUMNS_PER_SOLVE = 200


@dataclass(frozen=True, eq=False)
class Neighbourhood:
    """W, and the lower bands of the matrices made from it, with the areas in an ``order`` that keeps these narrow."""

    weights: sparse.csr_matrix
    order: np.ndarray
    both_ways: np.ndarray  # W + W'
    squared: np.ndarray  # W'W
    balanced: np.ndarray  # the symmetric matrix that is similar to W

    @classmethod
    def of(cls, graph: Graph) -> "Neighbourhood":
        adjacency, degree = graph.adjacency(), np.maximum(graph.degrees(), 1)
        weights = sparse.csr_matrix(sparse.diags(1 / degree) @ adjacency)
        order = reverse_cuthill_mckee(sparse.csr_matrix(adjacency), symmetric_mode=True)
        root = sparse.diags(degree**-0.5)
        near, far = _bands(weights + weights.T, order), _bands(weights.T @ weights, order)
        width = max(len(near), len(far))
        near, far = (np.pad(bands, ((0, width - len(bands)), (0, 0))) for bands in (near, far))
        return cls(weights, order, near, far, _bands(root @ adjacency @ root, order))

    def factor(self, rho: float, added: np.ndarray) -> np.ndarray:
        """The Cholesky factor of C + diag(added)."""
        bands = rho**2 * self.squared - rho * self.both_ways
        bands[0] += 1 + added[self.order]
        return cholesky_banded(bands, lower=True, overwrite_ab=True, check_finite=False)

    def solve(self, factor: np.ndarray, columns: np.ndarray) -> np.ndarray:
        solved = np.empty_like(columns)
        solved[self.order] = cho_solve_banded((factor, True), columns[self.order], check_finite=False)
        return solved

    def effects(self, rho: float, shocks: np.ndarray) -> np.ndarray:
        """(I - rho W)^-1 times the shocks."""
        return self.solve(self.factor(rho, np.zeros(len(shocks))), shocks - rho * (self.weights.T @ shocks))

    def slope(self, rho: float) -> sparse.csr_matrix:
        """The derivative of C."""
        return 2 * rho * self.weights.T @ self.weights - self.weights - self.weights.T

    def log_determinant(self, rho: float) -> float:
        """Of C."""
        bands = -rho * self.balanced
        bands[0] += 1
        return 4 * np.log(cholesky_banded(bands, lower=True, overwrite_ab=True, check_finite=False)[0]).sum()


def _bands(matrix: sparse.spmatrix, order: np.ndarray) -> np.ndarray:
    lower = sparse.tril(sparse.csr_matrix(matrix)[order][:, order], format="coo")
    bands = np.zeros((int((lower.row - lower.col).max(initial=0)) + 1, len(order)), order="F")
    bands[lower.row - lower.col, lower.col] = lower.data
    return bands


@dataclass(frozen=True, eq=False)
class SpatialModel(IndependentModel):
    """Unsampled areas stay in W, and borrow from their sampled neighbours."""

    neighbourhood: Neighbourhood

    @property
    def has_formula(self) -> np.ndarray:
        return self.sampled & (len(self.sampled) <= MOST_DENSE_AREAS)

    def fit(self, values: np.ndarray, progress: Progress = SILENT, near: Solution | None = None) -> Solution:
        start, data, end = self.prepared(values)
        unit, weighted = self.unit, self._everywhere(data / self.noise[:, None])
        unshrunk, log_noise = data.T @ weighted[self.sampled], np.log(self.noise).sum()

        def measured(variance: float, rho: float) -> tuple[np.ndarray, float, np.ndarray]:
            progress(0)
            factor = self._factor(variance, rho)
            effects = variance * self.neighbourhood.solve(factor, weighted)
            log_determinant = log_noise + 2 * np.log(factor[0]).sum() - self.neighbourhood.log_determinant(rho)
            return unshrunk - weighted.T @ effects, log_determinant, effects

        def loss(place: np.ndarray) -> float:
            return -likelihood(*measured(unit * np.expm1(place[0]), place[1])[:2], len(data), self.method)

        bounds = [(0, end), (-LARGEST_RHO, LARGEST_RHO)]
        if near is not None and near.variance > 0:
            first = [min(np.log1p(near.variance / unit), end), near.rho]
            found = minimize(loss, first, method="L-BFGS-B", bounds=bounds, options={"ftol": 1e-6, "eps": 1e-6})
        else:
            plain = max(np.log1p(super().fit(values).variance / unit), 0.1)
            starts = product(np.minimum(plain * np.array([0.1, 0.4, 1]), end), _STARTING_RHOS)
            first = list(min(starts, key=lambda place: loss(np.array(place))))
            options = {"ftol": 1e-6} if near else {"ftol": 1e-14, "gtol": 1e-7}
            found = minimize(loss, first, method="L-BFGS-B", jac="3-point", bounds=bounds, options=options)
        if not found.fun < loss(np.zeros(2)) - 1e-9:
            found.x = np.zeros(2)  # without variance, rho means nothing

        variance, rho = float(unit * np.expm1(found.x[0])), float(found.x[1])
        moments, log_determinant, effects = measured(variance, rho)
        covariance = np.linalg.inv(moments[:-1, :-1])
        change = covariance @ moments[:-1, -1]
        value = likelihood(moments, log_determinant, len(data), Method.ML)
        slopes = start + change
        return Solution(
            variance, rho, slopes, covariance, value, self.columns @ slopes, effects @ np.append(-change, 1), values
        )

    def precision(self, solution: Solution, progress: Progress = SILENT) -> Precision:
        """Second-order where that can be had; otherwise as if the variance and rho were known."""
        variance, size = solution.variance, len(self.columns)
        if variance == 0:
            plain = super().precision(solution)
            return replace(plain, parameter_se=np.append(plain.parameter_se, np.nan))
        factor, conditional = self._factor(variance, solution.rho), np.empty(size)
        for start in progress.part(0, 0.2).over(range(0, size, _COLUMNS_PER_SOLVE)):
            block = slice(start, start + _COLUMNS_PER_SOLVE)
            units = np.eye(size, min(_COLUMNS_PER_SOLVE, size - start), -start)
            conditional[block] = variance * self.neighbourhood.solve(factor, units)[block].diagonal()
        weighted = self._everywhere(self.columns[self.sampled] / self.noise[:, None])
        left = self.columns - variance * self.neighbourhood.solve(factor, weighted)
        known = conditional + np.sum(left @ solution.covariance * left, axis=1)
        if size > MOST_DENSE_AREAS:
            return Precision(known, conditional, np.full(2, np.nan))
        added, bias, parameter_se = self._second_order(solution, progress.part(0.2, 1))
        # The bias term is an expansion that grows without bound as the variance nears 0 or rho nears 1.
        trusted = (np.abs(bias) < (known + added) / 2).all()
        return Precision(known + added + trusted * bias, conditional, parameter_se)

    def draw_effects(self, solution: Solution, random: np.random.Generator) -> np.ndarray:
        return self.neighbourhood.effects(solution.rho, super().draw_effects(solution, random))

    def kept(self, solution: Solution) -> None:
        return None

    def _factor(self, variance: float, rho: float) -> np.ndarray:
        return self.neighbourhood.factor(rho, self._everywhere(variance / self.noise))

    def _second_order(self, solution: Solution, progress: Progress) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """What estimating A and rho adds to the error, the correction for bias, and their standard errors."""

        def times(first: np.ndarray, *others: np.ndarray) -> np.ndarray:
            for other in others:
                progress(0)
                first = first @ other
            return first

        variance, weights, own = solution.variance, self.neighbourhood.weights, self.sampled
        squared, identity = weights.T @ weights, np.eye(len(own))
        shape = self.neighbourhood.solve(self._factor(0, solution.rho), identity)
        turned = self.neighbourhood.slope(solution.rho) @ shape
        # Derivatives of the effects' covariance, by log A and by rho.
        slopes = [variance * shape, -variance * times(shape, turned)]
        curve = -2 * times(slopes[1], turned) - 2 * variance * times(shape, squared @ shape)
        inverse = np.linalg.inv(slopes[0][np.ix_(own, own)] + np.diag(self.noise))
        scaled = inverse @ self.columns[own]
        projection = inverse - scaled @ solution.covariance @ scaled.T
        observed = [slope[np.ix_(own, own)] for slope in slopes]
        projected = [times(projection, slope) for slope in observed]
        spread = np.linalg.pinv([[np.sum(one * other.T) / 2 for one in projected] for other in projected])

        left = identity.copy()  # what the predictor leaves of the effects
        left[:, own] -= times(slopes[0][:, own], inverse)
        moved = [times(left, slope) for slope in slopes]
        whitened = [times(part[:, own], inverse) for part in moved]
        pairs = product(range(2), repeat=2)
        added = 2 * sum(
            spread[one, other] * np.sum(whitened[one] * moved[other][:, own], axis=1) for one, other in pairs
        )
        gradient = np.array([np.sum(part * left, axis=1) for part in moved])
        bias = -spread[0, 1] * gradient[1] - spread[1, 1] * np.sum(times(left, curve) * left, axis=1) / 2
        if self.method is Method.ML:
            bias += (
                spread
                @ [np.sum(solution.covariance * (scaled.T @ slope @ scaled)) / 2 for slope in observed]
                @ gradient
            )
        return np.asarray(added), bias, np.sqrt(spread.diagonal()) * [variance, 1]
