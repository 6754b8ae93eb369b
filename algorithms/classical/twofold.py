"""The two-fold nested-error model: y = x'b + u + v + e, with an effect u for each area and v for each cluster in it.

With ku and kv the variances of u and v over that of e, Z = [X, y], and bars for means (Marhuenda et al. 2017):

    g_c = n_c kv / (1 + n_c kv);   h_c = n_c (1 - g_c);   H_a = sum of h_c;   G_a = H_a ku / (1 + H_a ku)
    B = cross-products of Z within clusters + those of the clusters within areas, by h_c + those of the areas,
        by H_a (1 - G_a)
    b = B_xx^-1 B_xy;   u_a = G_a rbar_a;   v_c = g_c (rbar_c - u_a)

Ratios are searched as angles, arctan(sqrt(k)). On those, a half-Cauchy prior for each ratio of standard deviations
is flat, so the posterior is the restricted likelihood itself.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.linalg.lapack import dpotrf
from scipy.optimize import minimize_scalar

from .nested_error import EXACT_FIT, NestedFit, exact_fit_error, orthonormal, require_nesting

WIDEST = float(np.arctan(1e4))
ROUGH, PRECISE = 2e-3, 1e-8  # errors of an angle
# The posterior's grid has this many steps a side, and closes in on all that is within this log-likelihood of the top.
STEPS, NEGLIGIBLE = 16, 8.0


class Ratios(NamedTuple):
    """The variances of the effects over that of the households."""

    area: float
    cluster: float


class TwoFold:
    """A sample's predictors (full rank, no intercept column), areas and clusters, ready to fit any outcome.

    Clusters are numbered from 0, and each lies in one area. Without them the model is one-fold. With ``weight``,
    means are weighted and sizes effective, as in the pseudo-EBLUP of You and Rao (2002); variances stay unweighted.
    ``context`` is a predictor with a value for every area. What it predicts counts as a part of the area's effect.
    A row's variance is in proportion to its ``factor``, so it counts as 1 / factor rows.
    """

    def __init__(
        self,
        predictors: np.ndarray,
        area: np.ndarray,
        area_count: int,
        cluster: np.ndarray | None = None,
        weight: np.ndarray | None = None,
        context: np.ndarray | None = None,
        factor: np.ndarray | None = None,
    ) -> None:
        self.context = context
        if context is not None:
            predictors = np.column_stack([predictors, context[area]])
        self.area_count, self.weight, self.has_clusters = area_count, weight, cluster is not None
        self.sampled, group = np.unique(area, return_inverse=True)
        require_nesting(len(area), len(self.sampled))
        self.cluster = group if cluster is None else cluster
        self.precision = np.ones(len(area)) if factor is None else 1 / factor
        self.counts = np.bincount(self.cluster, self.precision)
        self.parent = np.zeros(len(self.counts), dtype=np.intp)  # among the sampled areas
        self.parent[self.cluster] = group
        self.by_cluster, self.by_area = _summing(self.cluster), _summing(self.parent)
        self.basis, self.to_original, self.log_scale = orthonormal(predictors)
        self.means = self.by_cluster @ (self.precision[:, None] * self.basis) / self.counts[:, None]
        self.deviations = np.sqrt(self.precision)[:, None] * (self.basis - self.means[self.cluster])
        self.log_factors = -float(np.log(self.precision).sum())
        self.within = self.deviations.T @ self.deviations

    def log_likelihood(self, outcome: np.ndarray, *, reml: bool = True) -> float:
        """The greatest likelihood of this outcome, without the rest of a fit."""
        return Profile(self, outcome, reml=reml).best(ROUGH)[1]

    def fit(self, outcome: np.ndarray) -> NestedFit:
        profile = Profile(self, outcome)
        return profile.fit(profile.best()[0])


class Profile:
    """One outcome's likelihood and fit, as functions of the ratios."""

    def __init__(self, design: TwoFold, outcome: np.ndarray, *, reml: bool = True) -> None:
        self._design, self._reml, self._outcome = design, reml, outcome
        self._freedom = len(outcome) - reml * design.basis.shape[1]
        # Working on least-squares residuals loses no digits when the outcome's level is large.
        self._ordinary = outcome @ design.basis
        self._residual = outcome - design.basis @ self._ordinary
        if not self._residual @ self._residual > EXACT_FIT * float(outcome.var()) * len(outcome) > 0:
            raise exact_fit_error()
        means = np.bincount(design.cluster, design.precision * self._residual) / design.counts
        deviations = np.sqrt(design.precision) * (self._residual - means[design.cluster])
        cross = deviations @ design.deviations
        self._means = np.column_stack([design.means, means])
        self._within = np.vstack([np.column_stack([design.within, cross]), np.append(cross, deviations @ deviations)])

    def best(self, tolerance: float = PRECISE) -> tuple[Ratios, float]:
        def over_areas(cluster_ratio: float) -> tuple[float, float]:
            at = self._given_clusters(cluster_ratio)
            return _greatest(lambda area_ratio: at(area_ratio)[0], tolerance)

        cluster = _greatest(lambda ratio: over_areas(ratio)[1], tolerance)[0] if self._design.has_clusters else 0.0
        area, likelihood = over_areas(cluster)
        if max(area, cluster) > np.tan(WIDEST) ** 2 / 10 or not np.isfinite(likelihood):
            raise exact_fit_error()
        return Ratios(area, cluster), likelihood

    def likely_ratios(self, rng: np.random.Generator, count: int) -> list[Ratios]:
        """Draws from the posterior. They stay above 0 where the best ratio is 0 only because the sample is thin."""
        edges = [np.linspace(0, WIDEST, STEPS + 1)] * 2
        if not self._design.has_clusters:
            edges[1] = np.zeros(2)
        while True:
            areas, clusters = (np.tan((side[:-1] + side[1:]) / 2) ** 2 for side in edges)
            logs = np.array([[at(area)[0] for area in areas] for at in map(self._given_clusters, clusters)]).T
            closer = [
                np.linspace(side[max(kept.min() - 1, 0)], side[min(kept.max() + 2, len(side) - 1)], len(side))
                for side, kept in zip(edges, np.nonzero(logs > logs.max() - NEGLIGIBLE), strict=True)
            ]
            if all(np.ptp(new) >= np.ptp(old) / 2 for new, old in zip(closer, edges, strict=True)):
                break
            edges = closer
        chances = np.exp(logs - logs.max()).ravel()
        cells = np.unravel_index(rng.choice(len(chances), count, p=chances / chances.sum()), logs.shape)
        angles = [rng.uniform(side[cell], side[cell + 1]) for side, cell in zip(edges, cells, strict=True)]
        return [Ratios(*pair) for pair in (np.tan(angles).T ** 2).tolist()]

    def fit(self, ratios: Ratios, rng: np.random.Generator | None = None) -> NestedFit:
        """With ``rng``, the households' variance and the coefficients are drawn from their posterior."""
        design = self._design
        likelihood, triangle = self._given_clusters(ratios.cluster)(ratios.area)
        unit_variance = float(triangle[-1, -1] ** 2 / (self._freedom if rng is None else rng.chisquare(self._freedom)))

        means, total, size = self._means, design.counts, design.counts
        if design.weight is not None:
            columns = np.column_stack([design.basis, self._residual])
            weight = design.weight * design.precision
            total = np.bincount(design.cluster, weight)
            means = design.by_cluster @ (weight[:, None] * columns) / total[:, None]
            size = total**2 / np.bincount(design.cluster, weight * design.weight)
        left = 1 / (1 + size * ratios.cluster)  # 1 - g
        share = total * left / np.bincount(design.parent, total * left)[design.parent]
        area_means = design.by_area @ (share[:, None] * means)
        shrinkage = ratios.area / (ratios.area + np.bincount(design.parent, share**2 / (size * left)))

        if design.weight is None:
            root = np.linalg.inv(triangle[:-1, :-1])
            step = root @ triangle[:-1, -1]
        else:
            pulled = (1 - left[:, None]) * means + left[:, None] * (shrinkage[:, None] * area_means)[design.parent]
            instruments = weight[:, None] * (design.basis - pulled[design.cluster, :-1])
            bread = np.linalg.inv(instruments.T @ design.basis)
            step, totals = bread @ (instruments.T @ self._residual), design.by_cluster @ instruments
            own = instruments / np.sqrt(design.precision)[:, None]
            parts = np.vstack([own, ratios.cluster**0.5 * totals, ratios.area**0.5 * (design.by_area @ totals)])
            root = bread @ np.linalg.qr(parts, mode="r").T
        if rng is not None:
            step = step + unit_variance**0.5 * root @ rng.standard_normal(len(step))

        effect, every_shrinkage = np.zeros((2, design.area_count))
        effect[design.sampled] = shrinkage * (area_means @ np.append(-step, 1))
        every_shrinkage[design.sampled] = shrinkage
        original, root = design.to_original @ (self._ordinary + step), design.to_original @ root
        fit = NestedFit(
            intercept=float(original[0]),
            slopes=original[1:],
            covariance=unit_variance * root @ root.T,
            area_variance=ratios.area * unit_variance,
            unit_variance=unit_variance,
            effect=effect,
            shrinkage=every_shrinkage,
            log_likelihood=likelihood,
        )
        if design.context is not None:
            slope = float(fit.slopes[-1])
            fit = replace(fit, slopes=fit.slopes[:-1], covariance=fit.covariance[:-1, :-1], context_slope=slope)
            fit = replace(fit, effect=effect + slope * design.context)
        if not design.has_clusters:
            return fit
        beyond_area = means @ np.append(-step, 1) - effect[design.sampled[design.parent]]
        return replace(
            fit,
            cluster_variance=ratios.cluster * unit_variance,
            cluster_effect=np.append((1 - left) * beyond_area, 0),
            cluster_shrinkage=np.append(1 - left, 0),
        )

    def _given_clusters(self, cluster_ratio: float) -> Callable[[float], tuple[float, np.ndarray]]:
        """The log-likelihood and the Cholesky factor of B, as a function of the areas' ratio."""
        design = self._design
        precision = design.counts / (1 + design.counts * cluster_ratio)
        size = np.bincount(design.parent, precision)
        means = design.by_area @ (precision[:, None] * self._means) / size[:, None]
        deviations = self._means - means[design.parent]
        within = self._within + (deviations.T * precision) @ deviations
        constant = self._freedom * (1 + np.log(2 * np.pi / self._freedom)) + self._reml * design.log_scale
        constant += np.log1p(design.counts * cluster_ratio).sum() + design.log_factors
        powers = 2.0 * np.append(np.full(len(within) - 1, self._reml), self._freedom)

        def at(area_ratio: float) -> tuple[float, np.ndarray]:
            inflation = 1 + size * area_ratio
            triangle, failed = dpotrf(within + (means.T * (size / inflation)) @ means)
            if failed:
                return -np.inf, triangle
            return -float(constant + np.log(inflation).sum() + powers @ np.log(triangle.diagonal())) / 2, triangle

        return at


def _greatest(function: Callable[[float], float], tolerance: float) -> tuple[float, float]:
    """The best ratio, which may be exactly 0, and the function there."""
    found = minimize_scalar(
        lambda angle: -function(np.tan(angle) ** 2), bounds=(0, WIDEST), method="bounded", options={"xatol": tolerance}
    )
    at_zero = function(0.0)
    return (0.0, at_zero) if at_zero >= -found.fun - 1e-9 else (float(np.tan(found.x) ** 2), -float(found.fun))


def _summing(group: np.ndarray) -> sparse.csr_matrix:
    return sparse.csr_matrix((np.ones(len(group)), (group, np.arange(len(group)))))
