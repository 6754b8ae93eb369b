"""The one-fold model with unequal variances, as the World Bank fits it (van der Weide 2014; Corral et al. 2022).

The two variances come from Henderson's third method, which sets two sums of squares to their expectations. The alpha
model then gives each household its variance s. With an area's sums W and W2 of the weights w and of their squares,
the coefficients come from generalised least squares under the covariance diag(s / w) + su W / W2.
"""

import numpy as np
from scipy.linalg import orth

from ..nested_error import NestedFit, exact_fit_error, orthonormal
from .alpha import Alpha


class Henderson:
    """A sample's predictors, those of its variance, and its areas, ready to fit any outcome."""

    def __init__(
        self,
        predictors: np.ndarray,
        variance_columns: np.ndarray,
        area: np.ndarray,
        area_count: int,
        weight: np.ndarray | None,
    ) -> None:
        self._variance_columns, self._area_count = variance_columns, area_count
        self._weight = weight = np.ones(len(area)) if weight is None else weight
        self._sampled, self._group = np.unique(area, return_inverse=True)
        self._basis, self._to_original, _ = orthonormal(predictors)
        self._total, self._squares = np.bincount(self._group, weight), np.bincount(self._group, weight**2)

        # Orthonormal columns for the weighted regressions over all rows, and within areas.
        self._root = np.sqrt(weight)
        self._overall = np.linalg.qr(self._root[:, None] * self._basis)[0]
        means = self._sums(weight, self._basis) / self._total[:, None]
        deviations = self._root[:, None] * (self._basis - means[self._group])
        self._within = orth(deviations[:, np.linalg.norm(deviations, axis=0) > 1e-8 * self._root.mean()], 1e-8)
        everyone = weight.sum()
        self._within_freedom = everyone - (self._squares / self._total).sum() - (weight @ self._within**2).sum()
        self._overall_freedom = everyone - (weight @ self._overall**2).sum()
        self._between_freedom = everyone - (self._sums(self._root, self._overall) ** 2).sum()

    def fit(self, outcome: np.ndarray) -> tuple[NestedFit, Alpha]:
        weight, group, root = self._weight, self._group, self._root
        residual = outcome - self._overall @ ((root * outcome) @ self._overall) / root
        means = np.bincount(group, weight * residual) / self._total
        deviations = root * (residual - means[group])
        deviations -= self._within @ (deviations @ self._within)
        if min(self._within_freedom, self._between_freedom) < 1e-9 * weight.sum() or not deviations.any():
            raise exact_fit_error()
        unit = float(deviations @ deviations / self._within_freedom)
        between = max(float(weight @ residual**2 - self._overall_freedom * unit) / self._between_freedom, 0.0)
        shrinkage = between / (between + unit * self._squares / self._total**2)
        alpha = Alpha.of(residual - (shrinkage * means)[group], unit, self._variance_columns, weight)

        own = unit * alpha.factor(alpha.score(self._variance_columns))
        precision = np.bincount(group, weight / own)
        share = weight / own / precision[group]
        shrinkage = between / (between + self._squares / (self._total * precision))
        pulled = shrinkage[:, None] * self._sums(share, self._basis)
        instruments = (weight / own)[:, None] * (self._basis - pulled[group])
        bread = np.linalg.inv(instruments.T @ self._basis)
        coefficients, totals = bread @ (outcome @ instruments), self._sums(np.ones(len(own)), instruments)
        covariance = bread @ ((instruments.T * own) @ instruments + between * totals.T @ totals) @ bread.T

        effect, known = np.zeros((2, self._area_count))
        effect[self._sampled] = shrinkage * np.bincount(group, share * (outcome - self._basis @ coefficients))
        if between:
            known[self._sampled] = np.minimum(shrinkage**2 * (1 + np.bincount(group, share**2 * own) / between), 1)
        original, covariance = self._to_original @ coefficients, self._to_original @ covariance @ self._to_original.T
        return NestedFit(float(original[0]), original[1:], covariance, between, unit, effect, known, np.nan), alpha

    def _sums(self, weight: np.ndarray, columns: np.ndarray) -> np.ndarray:
        return np.column_stack([np.bincount(self._group, weight * column) for column in columns.T])
