"""Areas at several times: the model of Rao and Yu (1994) and, with neighbours, that of Marhuenda et al. (2013).

A cell is an area at a time, with time running fastest. Each area has a lasting effect, and a passing one that follows
an autoregression. Fitting takes a small block for each area, and the lasting effects by Woodbury's identity.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np
from scipy.optimize import minimize

from ...work import SILENT, Progress
from .independent import IndependentModel, Method, Precision, Solution, likelihood
from .spatial import LARGEST_RHO, MOST_DENSE_AREAS, Neighbourhood

LARGEST_PERSISTENCE = 0.99
_STARTS = 3


def lags_of(times: np.ndarray) -> np.ndarray:
    """Times x times, in steps of the shortest gap."""
    lags = np.abs(times[:, None] - times) / np.diff(times).min()
    return lags.round() if np.allclose(lags, lags.round(), atol=1e-3) else lags


@dataclass(frozen=True, eq=False)
class TemporalModel(IndependentModel):
    """A ``neighbourhood`` without links gives the Rao-Yu model."""

    neighbourhood: Neighbourhood
    lags: np.ndarray
    persists: bool  # whether the passing effects are correlated over time

    @cached_property
    def is_spatial(self) -> bool:
        return bool(self.neighbourhood.weights.nnz)

    @property
    def has_formula(self) -> bool:
        return not self.is_spatial or len(self.columns) <= MOST_DENSE_AREAS

    def fit(self, values: np.ndarray, progress: Progress = SILENT, near: Solution | None = None) -> Solution:
        start, data, end = self.prepared(values)
        unit, cells = self.unit, self._by_area(data)
        # A negative correlation has no meaning at a lag that is not whole.
        least = -LARGEST_PERSISTENCE if np.array_equal(self.lags[0], np.arange(len(self.lags))) else 0.0
        bounds = np.array([(0, end), (0, end), (-LARGEST_RHO, LARGEST_RHO), (least, LARGEST_PERSISTENCE)])
        free = np.array([True, True, self.is_spatial, self.persists])

        def parameters(place: np.ndarray) -> np.ndarray:
            found = np.zeros(4)
            found[free] = place
            return np.append(unit * np.expm1(found[:2]), found[2:])

        def loss(place: np.ndarray) -> float:
            progress(0)
            solved, log_determinant = self._solved(cells, *parameters(place))
            return -likelihood(np.tensordot(cells, solved, ([0, 1], [0, 1])), log_determinant, len(data), self.method)

        if near is not None:
            sizes = np.log1p(np.array([near.variance, near.passing]) / unit).clip(0.05, end)
            starts, options = [np.append(sizes, [near.rho, near.persistence])[free]], {"ftol": 1e-7, "eps": 1e-6}
        else:
            total = max(super().fit(values).variance, unit / 10) / unit
            grid = product((0.1, 0.5, 0.9), (-0.5, 0, 0.5, 0.9), (least / 2, 0.3, 0.8))
            places = [[*np.log1p([total * part, total * (1 - part)]), *rhos] for part, *rhos in grid]
            starts = sorted(np.unique(np.array(places)[:, free], axis=0), key=loss)[:_STARTS]
            options = {"ftol": 1e-15, "gtol": 1e-8}
        slope = None if near else "3-point"
        searches = (
            minimize(loss, at, method="L-BFGS-B", jac=slope, bounds=bounds[free], options=options) for at in starts
        )
        variance, passing, rho, persistence = map(float, parameters(min(searches, key=lambda found: found.fun).x))
        rho, persistence = rho * (variance > 0), persistence * (passing > 0)  # without variance, they mean nothing

        solved, log_determinant = self._solved(cells, variance, passing, rho, persistence)
        moments = np.tensordot(cells, solved, ([0, 1], [0, 1]))
        covariance = np.linalg.inv(moments[:-1, :-1])
        change = covariance @ moments[:-1, -1]
        effect = self._spread(solved @ np.append(-change, 1)[:, None], variance, passing, rho, persistence).ravel()
        value, slopes = likelihood(moments, log_determinant, len(data), Method.ML), start + change
        return Solution(
            variance, rho, slopes, covariance, value, self.columns @ slopes, effect, values, passing, persistence
        )

    def precision(self, solution: Solution, progress: Progress = SILENT) -> Precision:
        """Second-order. Beyond the size of a formula, as if the areas were independent: the bootstrap then decides."""
        effects, slopes = self._covariances(solution)
        root = self._root.reshape(len(effects), -1)
        inverse = root[:, :, None] * np.linalg.inv(np.eye(root.shape[1]) + _scaled(effects, root)) * root[:, None, :]
        columns = self.columns.reshape(*root.shape, -1)
        left = np.eye(root.shape[1]) - effects @ inverse  # what the predictor leaves of the effects
        conditional = left @ effects
        unexplained = left @ columns
        joint = conditional + unexplained @ solution.covariance @ _turned(unexplained)

        progress(0.3)
        scaled = inverse @ columns
        weighted = [inverse @ slope for slope in slopes]
        pulled = [slope @ scaled for slope in slopes]
        fixed = [solution.covariance @ (_turned(scaled) @ part).sum(axis=0) for part in pulled]
        pairs = list(product(range(len(slopes)), repeat=2))
        information = np.zeros((len(slopes), len(slopes)))
        for one, other in progress.part(0.3, 0.6).over(pairs):
            across = np.sum(solution.covariance * (_turned(pulled[one]) @ inverse @ pulled[other]).sum(axis=0))
            whole = np.sum(weighted[one] * _turned(weighted[other]))
            information[one, other] = (whole - 2 * across + np.sum(fixed[one] * fixed[other].T)) / 2
        size = np.sqrt(information.diagonal().clip(0))
        size[size == 0] = np.inf
        spread = np.linalg.pinv(information / np.outer(size, size), rcond=1e-9) / np.outer(size, size)
        moved = [left @ slope for slope in slopes]
        for one in progress.part(0.6, 1).over(range(len(slopes))):
            joint = joint + 2 * moved[one] @ inverse @ _turned(np.tensordot(spread[one], moved, 1))

        count = len(self.lags)
        area = np.arange(joint.shape[1] // count)
        within = joint.reshape(len(joint), len(area), count, len(area), count)[:, area, :, area].reshape(
            -1, count, count
        )
        errors = np.where(np.isinf(size) | (not self.has_formula), np.nan, np.sqrt(spread.diagonal().clip(0)))
        return Precision(_diagonal(within), _diagonal(conditional), errors, within)

    def draw_effects(self, solution: Solution, random: np.random.Generator) -> np.ndarray:
        around, shape = self.neighbourhood, self._root.shape
        lasting = around.effects(solution.rho, np.sqrt(solution.variance) * random.standard_normal(shape[0]))
        root = np.linalg.cholesky(solution.persistence**self.lags)
        return (lasting[:, None] + np.sqrt(solution.passing) * random.standard_normal(shape) @ root.T).ravel()

    def kept(self, solution: Solution) -> None:
        return None

    @cached_property
    def _root(self) -> np.ndarray:
        """Areas x times: the root of each cell's sampling precision, which is 0 without data."""
        return self._by_area(self.noise**-0.5)

    def _by_area(self, values: np.ndarray) -> np.ndarray:
        return self._everywhere(values).reshape(-1, len(self.lags), *values.shape[1:])

    def _solved(
        self, cells: np.ndarray, variance: float, passing: float, rho: float, persistence: float
    ) -> tuple[np.ndarray, float]:
        """V^-1 times ``cells``, which are areas x times x columns, and the log of V's determinant."""
        root, around = self._root, self.neighbourhood
        blocks = np.eye(len(self.lags)) + _scaled(passing * persistence**self.lags, root)
        with_ones = np.concatenate([cells, np.ones((*root.shape, 1))], axis=2)
        solved = root[:, :, None] * np.linalg.solve(blocks, root[:, :, None] * with_ones)
        sums = solved.sum(axis=1)
        factor = around.factor(rho, variance * sums[:, -1])
        lasting = variance * around.solve(factor, sums[:, :-1])
        log_determinant = np.log(self.noise).sum() + np.linalg.slogdet(blocks)[1].sum() + 2 * np.log(factor[0]).sum()
        return solved[:, :, :-1] - solved[:, :, -1:] * lasting[:, None], log_determinant - around.log_determinant(rho)

    def _spread(self, cells: np.ndarray, variance: float, passing: float, rho: float, persistence: float) -> np.ndarray:
        """The effects' covariance times ``cells``."""
        around = self.neighbourhood
        lasting = around.solve(around.factor(rho, np.zeros(len(cells))), cells.sum(axis=1))
        return variance * lasting[:, None] + passing * persistence**self.lags @ cells

    def _covariances(self, solution: Solution) -> tuple[np.ndarray, list[np.ndarray]]:
        """That of the effects and its derivatives, as a block for each area or, between neighbours, as one block."""
        lags, count, around = self.lags, len(self._root), self.neighbourhood
        is_dense = self.is_spatial and self.has_formula
        ones, alone = np.ones(lags.shape), np.eye(count if is_dense else 1)
        shape = around.solve(around.factor(solution.rho, np.zeros(count)), alone) if is_dense else alone
        slopes = [np.kron(shape, ones), np.kron(alone, solution.persistence**lags)]
        if self.is_spatial:
            turned = around.slope(solution.rho) @ shape if is_dense else 0 * shape
            slopes.append(np.kron(-solution.variance * shape @ turned, ones))
        if self.persists:
            slopes.append(np.kron(alone, solution.passing * lags * solution.persistence ** np.maximum(lags - 1, 0)))
        slopes = [np.broadcast_to(slope, (count // len(alone), *slope.shape)) for slope in slopes]
        return solution.variance * slopes[0] + solution.passing * slopes[1], slopes


def with_covariance(errors: np.ndarray, within: np.ndarray) -> np.ndarray:
    """Replicates x cells, changed so that each area's mean products are ``within``: a change then has its own error."""
    by_area = errors.reshape(len(errors), *within.shape[:2]).transpose(1, 0, 2)
    size = np.sqrt(_diagonal(within)).reshape(-1, 1, within.shape[1])
    wanted, by_area = within / (size * _turned(size)), by_area / size
    matched = by_area @ _power(_turned(by_area) @ by_area / len(errors), -0.5) @ _power(wanted, 0.5) * size
    return matched.transpose(1, 0, 2).reshape(errors.shape)


def _power(matrices: np.ndarray, power: float) -> np.ndarray:
    values, vectors = np.linalg.eigh(matrices)
    values = np.maximum(values, 1e-12 * values[:, -1:])
    return vectors * values[:, None] ** power @ _turned(vectors)


def _scaled(matrices: np.ndarray, root: np.ndarray) -> np.ndarray:
    return root[:, :, None] * matrices * root[:, None, :]


def _turned(matrices: np.ndarray) -> np.ndarray:
    return matrices.swapaxes(1, 2)


def _diagonal(matrices: np.ndarray) -> np.ndarray:
    return matrices.diagonal(axis1=1, axis2=2).ravel()
