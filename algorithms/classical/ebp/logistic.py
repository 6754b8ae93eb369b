"""The logistic model with an effect for each area, by maximum likelihood with adaptive Gauss-Hermite quadrature.

An area's effect is sd × z with z standard normal, which makes sd one more coefficient and lets it reach 0.
"""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from scipy import sparse
from scipy.optimize import minimize
from scipy.special import expit, logit, logsumexp, softmax

from ..nested_error import require_nesting

_NODES, _WEIGHTS = np.polynomial.hermite_e.hermegauss(15)
_WEIGHTS = _WEIGHTS / _WEIGHTS.sum()
# A penalty on standardised coefficients that is too slight to move them, unless they would be infinite.
RIDGE = 1e-4
UNBOUNDED_SE = 10.0
LEAST_SD = 1e-4


@dataclass(frozen=True, eq=False)
class LogisticFit:
    """Each area's effect, given its sample, takes the values of its row of ``effects`` with those ``chances``."""

    intercept: float
    slopes: np.ndarray
    covariance: np.ndarray
    area_variance: float
    effects: np.ndarray
    chances: np.ndarray
    log_likelihood: float
    converged: bool
    unbounded: np.ndarray  # marks the slopes that separate the 0s from the 1s

    @property
    def effect(self) -> np.ndarray:
        return (self.effects * self.chances).sum(axis=1)

    @property
    def effect_variance(self) -> np.ndarray:
        return ((self.effects - self.effect[:, None]) ** 2 * self.chances).sum(axis=1)

    def linear(self, predictors: np.ndarray) -> np.ndarray:
        return self.intercept + predictors @ self.slopes


class MixedLogistic:
    """A sample's predictors (full rank, no intercept column) and areas, ready to fit any 0/1 outcome.

    A row counts as ``weight`` rows of its area.
    """

    def __init__(
        self, predictors: np.ndarray, area: np.ndarray, area_count: int, weight: np.ndarray | None = None
    ) -> None:
        self._area_count = area_count
        self._weight = np.ones(len(area)) if weight is None else weight
        self._sampled, self._group = np.unique(area, return_inverse=True)
        require_nesting(len(area), len(self._sampled))
        self._sum = sparse.csr_matrix((self._weight, (self._group, np.arange(len(area)))))
        centre, spread = predictors.mean(axis=0), predictors.std(axis=0)
        self._design = np.column_stack([np.ones(len(area)), (predictors - centre) / spread])
        self._to_original = np.diag(np.append(1, 1 / spread))
        self._to_original[0, 1:] = -centre / spread

    def fit(self, outcome: np.ndarray) -> LogisticFit:
        @lru_cache(maxsize=2)
        def at(key: bytes) -> tuple:
            return self._evaluate(outcome, np.frombuffer(key))

        start = np.zeros(self._design.shape[1] + 1)
        start[0], start[-1] = logit((outcome.sum() + 0.5) / (len(outcome) + 1)), 0.5
        best = minimize(
            lambda point: at(point.tobytes())[:2],
            start,
            jac=True,
            hess=lambda point: at(point.tobytes())[2],
            method="trust-exact",
            options={"gtol": 1e-6},
        ).x
        loss, gradient, information, deviates, own_chances = at(best.tobytes())
        covariance = np.linalg.pinv(information, hermitian=True)
        sd = best[-1] if abs(best[-1]) > LEAST_SD else 0.0
        effects, chances = self._of_all_areas(sd, deviates, own_chances)
        original = self._to_original @ best[:-1]
        return LogisticFit(
            intercept=float(original[0]),
            slopes=original[1:],
            covariance=self._to_original @ covariance[:-1, :-1] @ self._to_original.T,
            area_variance=float(sd**2),
            effects=effects,
            chances=chances,
            log_likelihood=float(RIDGE * best @ best / 2 - loss),
            converged=bool(abs(gradient @ covariance @ gradient) < 1e-2),
            unbounded=np.diag(covariance)[1:-1] > UNBOUNDED_SE**2,
        )

    def redrawn(self, fit: LogisticFit, outcome: np.ndarray, rng: np.random.Generator) -> LogisticFit:
        """The fit with coefficients drawn from their sampling distribution, and the areas' effects given those."""
        sizes, axes = np.linalg.eigh(fit.covariance)
        root = axes * np.sqrt(np.abs(sizes)) @ axes.T  # a fit that did not settle may have sizes below 0
        drawn = np.append(fit.intercept, fit.slopes) + root @ rng.standard_normal(len(root))
        sd = np.sqrt(fit.area_variance)
        deviates, _, logs = self._nodes(outcome, self._design @ np.linalg.solve(self._to_original, drawn), sd)
        effects, chances = self._of_all_areas(sd, deviates, softmax(logs, axis=1))
        return replace(fit, intercept=float(drawn[0]), slopes=drawn[1:], effects=effects, chances=chances)

    def _of_all_areas(self, sd: float, deviates: np.ndarray, own: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        effects, chances = np.tile(sd * _NODES, (self._area_count, 1)), np.tile(_WEIGHTS, (self._area_count, 1))
        effects[self._sampled], chances[self._sampled] = sd * deviates, own
        return effects, chances

    def _nodes(self, outcome: np.ndarray, fixed: np.ndarray, sd: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Each area's nodes of z, each row's chance of a 1 at them, and the logs of their parts of the likelihood."""
        mode, spread = self._modes(outcome, fixed, sd)
        deviates = mode[:, None] + spread[:, None] * _NODES
        linear = fixed[:, None] + sd * deviates[self._group]
        softplus = np.maximum(linear, 0) + np.log1p(np.exp(-np.abs(linear)))
        logs = self._sum @ (outcome[:, None] * linear - softplus)
        logs += np.log(_WEIGHTS * spread[:, None]) + (_NODES**2 - deviates**2) / 2
        return deviates, np.exp(linear - softplus), logs

    def _evaluate(self, outcome: np.ndarray, point: np.ndarray) -> tuple:
        """The penalised loss, its gradient and Hessian (Louis 1982), and each area's nodes with their chances."""
        deviates, share, logs = self._nodes(outcome, self._design @ point[:-1], point[-1])
        own = deviates[self._group]
        by_area = logsumexp(logs, axis=1)
        chances = np.exp(logs - by_area[:, None])

        residual = outcome[:, None] - share
        scores = [self._sum @ (residual * column[:, None]) for column in self._design.T]
        score = np.stack([*scores, scores[0] * deviates], axis=-1)
        mean_score = np.einsum("aq,aqk->ak", chances, score)
        centred = ((score - mean_score[:, None]) * np.sqrt(chances)[..., None]).reshape(-1, len(point))

        curvature = share * (1 - share) * chances[self._group] * self._weight[:, None]
        information = np.empty((len(point), len(point)))
        information[:-1, :-1] = (self._design.T * curvature.sum(axis=1)) @ self._design
        information[-1, :-1] = information[:-1, -1] = (curvature * own).sum(axis=1) @ self._design
        information[-1, -1] = (curvature * own**2).sum()
        information += RIDGE * np.eye(len(point)) - centred.T @ centred
        loss, gradient = RIDGE * point @ point / 2 - by_area.sum(), RIDGE * point - mean_score.sum(axis=0)
        return loss, gradient, information, deviates, chances

    def _modes(self, outcome: np.ndarray, fixed: np.ndarray, sd: float) -> tuple[np.ndarray, np.ndarray]:
        """Each area's likeliest z, and its spread. Newton's steps are limited, more so each time they turn back."""
        mode, previous = np.zeros((2, len(self._sampled)))
        limit = np.full(len(mode), 2 / max(abs(sd), 1.0))
        for _ in range(100):
            share = expit(fixed + sd * mode[self._group])
            precision = 1 + sd**2 * (self._sum @ (share * (1 - share)))
            step = (sd * (self._sum @ (outcome - share)) - mode) / precision
            if np.abs(step).max() < 1e-7:
                break
            limit[step * previous < 0] /= 2
            previous = np.clip(step, -limit, limit)
            mode += previous
        return mode, precision**-0.5
