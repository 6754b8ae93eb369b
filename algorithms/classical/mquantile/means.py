"""An area's mean from its M-quantile fit, and the analytic error of Chambers, Chandra and Tzavidis (2011)."""

from dataclasses import dataclass
from enum import Enum

import numpy as np

from ...work import Progress
from .regression import AmountRegression, AreaFits, BinaryRegression


class Correction(Enum):
    """How much of an area's mean residual is added to the mean of its predictions."""

    CHAMBERS_DUNSTAN = "chambers_dunstan"  # all
    NAIVE = "naive"  # that of the sampled rows, which need no prediction
    NONE = "none"


@dataclass(frozen=True, eq=False)
class Means:
    regression: AmountRegression
    correction: Correction
    people: np.ndarray  # in each area; at least 1, and no fewer than its sample

    def added(self, fits: AreaFits) -> np.ndarray:
        residual = self.regression.area_mean(fits.residual)
        if self.correction is Correction.NONE:
            return 0 * residual
        if self.correction is Correction.NAIVE or isinstance(self.regression, BinaryRegression):
            return residual * self.regression.rows / self.people
        return residual

    def mse(self, outcome: np.ndarray, fits: AreaFits, census_means: np.ndarray, progress: Progress) -> np.ndarray:
        """Of a corrected mean without weights, taken as a weighted sum of the sample; NaN where there is no sample."""
        regression, squares = self.regression, fits.residual**2
        basis, mse = regression.basis, np.full(regression.count, np.nan)
        for area in progress.over(np.flatnonzero(regression.rows)):
            people, rows, inside = self.people[area], regression.rows[area], regression.area == area
            weight = regression.terms(outcome, fits.coefficients[[area]] @ basis.T, fits.order[[area], None])[1][0]
            mean = regression.on_basis(census_means[area])
            expansion = (people - rows) / rows if self.correction is Correction.CHAMBERS_DUNSTAN else 0
            unseen = people * mean - (1 + expansion) * basis[inside].sum(axis=0)
            part = weight * (basis @ np.linalg.solve(basis.T * weight @ basis, unseen)) + expansion * inside
            if self.correction is Correction.CHAMBERS_DUNSTAN:
                total = (part**2 + expansion * inside) @ squares
            else:
                bias = (part + inside) @ (outcome - fits.residual) - people * mean @ fits.coefficients[area]
                total = (part**2 + (people - rows) / len(outcome)) @ squares + bias**2
            mse[area] = total / people**2
        return mse
