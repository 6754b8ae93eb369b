"""The nested-error model of Battese, Harter and Fuller (1988): y = x'b + u + e, with an effect u for each area.

Given the ratio of the two variances, a fit needs only cross-products within areas and the areas' means. So it is a
search in one dimension over small matrices, and all that depends on the predictors is worked out once.
"""

from dataclasses import dataclass, field
from functools import cache

import numpy as np
from scipy.linalg.lapack import dposv
from scipy.optimize import brentq

from ..messages import InputError, tr

# Ratios of the variance between areas to that within, among which the best is bracketed.
RATIOS = np.append(0, np.geomspace(1e-5, 1e7, 41))
# Relative errors of the ratio. The likelihood is flat at its top, so its own error is the square of this.
ROUGH, PRECISE = 1e-4, 1e-9
# Less unexplained variance than this share is rounding.
EXACT_FIT = 1e-13


@dataclass(frozen=True, eq=False)
class NestedFit:
    """``effect`` and ``shrinkage`` have a value for every area, 0 where it has no sample.

    Those of a two-fold model's clusters have a value for each sampled one, and last a 0 for any other.
    """

    intercept: float
    slopes: np.ndarray
    covariance: np.ndarray  # of the intercept and the slopes
    area_variance: float
    unit_variance: float
    effect: np.ndarray
    shrinkage: np.ndarray
    log_likelihood: float
    context_slope: float | None = None  # of a predictor that belongs to areas, and is a part of ``effect``
    cluster_variance: float = 0.0
    cluster_effect: np.ndarray = field(default_factory=lambda: np.zeros(1))
    cluster_shrinkage: np.ndarray = field(default_factory=lambda: np.zeros(1))

    def linear(self, predictors: np.ndarray) -> np.ndarray:
        """x'b, without the area's effect."""
        return self.intercept + predictors @ self.slopes

    @property
    def effect_variance(self) -> np.ndarray:
        """What the sample leaves unknown of each area's effect."""
        return self.area_variance * (1 - self.shrinkage)

    def unseen_variance(self, clusters: np.ndarray) -> np.ndarray:
        """What an area of so many clusters adds: it holds their mean effect, of which its sample shows a part."""
        return (1 - self.shrinkage) ** 2 * self.cluster_variance / clusters


def require_nesting(rows: int, sampled_areas: int) -> None:
    if sampled_areas < 2 or rows == sampled_areas:
        message = tr(
            "The survey has {rows} usable rows in {areas} areas. To separate variation between areas from variation "
            "within them, the model needs two areas or more, and areas with several rows. Check the area field."
        )
        raise InputError(message.format(rows=rows, areas=sampled_areas))


def exact_fit_error() -> InputError:
    message = tr(
        "The outcome follows exactly from the predictors and the area, so there is nothing to model. "
        "Check that the outcome varies within areas, and that no predictor repeats it."
    )
    return InputError(message)


def orthonormal(predictors: np.ndarray) -> tuple[np.ndarray, np.ndarray, float]:
    """Columns that span the intercept and predictors, the matrix that takes coefficients back, and log det X'X.

    They keep the small systems well conditioned, whatever the predictors' units.
    """
    centre = predictors.mean(axis=0)
    basis, triangle = np.linalg.qr(np.column_stack([np.ones(len(predictors)), predictors - centre]))
    to_original = np.linalg.inv(triangle)
    to_original[0] -= centre @ to_original[1:]
    return basis, to_original, 2 * np.log(np.abs(np.diag(triangle))).sum()


class NestedError:
    """A sample's predictors (full rank, no intercept column) and areas, ready to fit any outcome.

    With ``weight``, slopes and effects are the pseudo-EBLUP's of You and Rao (2002); variances stay unweighted.
    """

    def __init__(
        self, predictors: np.ndarray, area: np.ndarray, area_count: int, weight: np.ndarray | None = None
    ) -> None:
        self._area_count, self._weight = area_count, weight
        self._sampled, self._group, counts = np.unique(area, return_inverse=True, return_counts=True)
        self._counts = counts.astype(float)
        require_nesting(len(area), len(counts))

        self._basis, self._to_original, self._log_scale = orthonormal(predictors)
        self._means = self._area_means(self._basis, np.ones(len(area)))
        self._deviations = self._basis - self._means[self._group]
        self._within = self._deviations.T @ self._deviations
        self._grid_precision = self._counts / (1 + np.outer(RATIOS, self._counts))
        normals = np.array([self._normal_matrix(precision) for precision in self._grid_precision])
        self._grid_inverse, self._grid_log_det = np.linalg.inv(normals), np.linalg.slogdet(normals)[1]
        self._grid_log_inflation = np.log1p(np.outer(RATIOS, self._counts)).sum(axis=1)

    def log_likelihood(self, outcome: np.ndarray, *, reml: bool = True) -> float:
        """The greatest likelihood of this outcome, without the rest of a fit."""
        return _Search(self, outcome, reml, ROUGH).log_likelihood

    def fit(self, outcome: np.ndarray, *, reml: bool = True) -> NestedFit:
        best = _Search(self, outcome, reml, PRECISE)
        unit_variance = best.squares / best.freedom
        if self._weight is None:
            coefficients, residual = best.ordinary + best.step, best.area_residual
            shrinkage = self._counts * best.ratio / (1 + self._counts * best.ratio)
            covariance = np.linalg.inv(best.normal)
        else:
            coefficients, residual, shrinkage, covariance = self._weighted(outcome, self._weight, best.ratio)
        effect, every_shrinkage = np.zeros((2, self._area_count))
        effect[self._sampled], every_shrinkage[self._sampled] = shrinkage * residual, shrinkage
        original = self._to_original @ coefficients
        return NestedFit(
            intercept=float(original[0]),
            slopes=original[1:],
            covariance=unit_variance * self._to_original @ covariance @ self._to_original.T,
            area_variance=best.ratio * unit_variance,
            unit_variance=unit_variance,
            effect=effect,
            shrinkage=every_shrinkage,
            log_likelihood=best.log_likelihood,
        )

    def _weighted(self, outcome: np.ndarray, weight: np.ndarray, ratio: float) -> tuple[np.ndarray, ...]:
        means = self._area_means(np.column_stack([self._basis, outcome]), weight)
        concentration = np.bincount(self._group, weight**2) / np.bincount(self._group, weight) ** 2
        shrinkage = ratio / (ratio + concentration)
        instruments = weight[:, None] * (self._basis - (shrinkage[:, None] * means[:, :-1])[self._group])
        bread = np.linalg.inv(instruments.T @ self._basis)
        coefficients = bread @ (instruments.T @ outcome)
        totals = self._area_means(instruments, np.ones(len(weight))) * self._counts[:, None]
        covariance = bread @ (instruments.T @ instruments + ratio * totals.T @ totals) @ bread.T
        return coefficients, means[:, -1] - means[:, :-1] @ coefficients, shrinkage, covariance

    def _area_means(self, columns: np.ndarray, weight: np.ndarray) -> np.ndarray:
        sums = np.column_stack([np.bincount(self._group, weight * column) for column in columns.T])
        return sums / np.bincount(self._group, weight)[:, None]

    def _normal_matrix(self, precision: np.ndarray) -> np.ndarray:
        return self._within + (self._means.T * precision) @ self._means


class _Search:
    """Finds the best ratio of the variances for one outcome, and holds the fit there."""

    def __init__(self, design: NestedError, outcome: np.ndarray, reml: bool, tolerance: float) -> None:
        self._design, self._reml = design, reml
        self.freedom = len(outcome) - reml * design._basis.shape[1]
        # Working on least-squares residuals loses no digits when the outcome's level is large.
        self.ordinary = outcome @ design._basis
        residual = outcome - design._basis @ self.ordinary
        self._means = np.bincount(design._group, residual) / design._counts
        deviations = residual - self._means[design._group]
        self._cross, self._within = deviations @ design._deviations, float(deviations @ deviations)

        place = self._best_on_grid(least_squares=EXACT_FIT * float(outcome.var()) * len(outcome))
        ratio, slope_at = float(RATIOS[place]), cache(self._move_to)
        neighbour = float(RATIOS[max(place + (1 if slope_at(ratio) > 0 else -1), 0)])
        if slope_at(ratio) * slope_at(neighbour) < 0:
            ratio = brentq(slope_at, ratio, neighbour, xtol=1e-14, rtol=tolerance)
        if abs(ratio - self.ratio) > 2 * tolerance * ratio:
            self._move_to(ratio)
        deviance = self.freedom * (1 + np.log(2 * np.pi * self.squares / self.freedom))
        deviance += np.log1p(design._counts * self.ratio).sum()
        if reml:
            deviance += 2 * np.log(np.diag(self._cholesky)).sum() + design._log_scale
        self.log_likelihood = -float(deviance) / 2

    def _best_on_grid(self, least_squares: float) -> int:
        design = self._design
        weighted = design._grid_precision * self._means
        cross = self._cross + weighted @ design._means
        explained = ((design._grid_inverse @ cross[:, :, None])[:, :, 0] * cross).sum(axis=1)
        squares = self._within + weighted @ self._means - explained
        if squares.min() > least_squares > 0:
            deviance = self.freedom * np.log(squares) + design._grid_log_inflation + self._reml * design._grid_log_det
            if deviance.argmin() < len(RATIOS) - 1:
                return int(deviance.argmin())
        raise exact_fit_error()

    def _move_to(self, ratio: float) -> float:
        """Fit at this ratio, and return twice the slope of the likelihood there."""
        design = self._design
        precision = design._counts / (1 + design._counts * ratio)
        weighted = design._means.T * precision
        self.ratio, self.normal = float(ratio), design._within + weighted @ design._means
        self._cholesky, solved, _ = dposv(self.normal, weighted)
        cross = self._cross + weighted @ self._means
        self.step = dposv(self.normal, cross)[1]
        self.area_residual = self._means - design._means @ self.step
        self.squares = float(self._within + precision @ self._means**2 - cross @ self.step)
        pull = precision * self.area_residual
        slope = self.freedom * (pull @ pull) / self.squares - precision.sum()
        return float(slope + (weighted * solved).sum() if self._reml else slope)
