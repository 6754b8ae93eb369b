"""Area effects that outliers can't drag along (Sinha and Rao 2009), limited to one error from the direct estimate."""

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr

from ...work import SILENT, Progress
from .independent import IndependentModel, Precision, Solution

_MOST_STEPS = 2000
_NEGLIGIBLE = 1e-9  # beside the unit of variance


@dataclass(frozen=True, eq=False)
class RobustModel(IndependentModel):
    huber: float

    def fit(self, values: np.ndarray, progress: Progress = SILENT, near: Solution | None = None) -> Solution:
        known, unit, limit = self.columns[self.sampled], self.unit, self.huber
        start = near or super().fit(values, progress)
        slopes, variance, tolerance = start.slopes, max(start.variance, unit / 10), 1e-5 if near else 1e-11
        tails = 2 * ndtr(-limit)
        expected = 1 - tails + limit**2 * tails - 2 * limit * np.exp(-(limit**2) / 2) / np.sqrt(2 * np.pi)
        for _ in range(_MOST_STEPS):
            progress(0)
            total, before = variance + self.noise, (known @ slopes, variance)
            slopes = self._projection(values - known @ slopes, variance) @ values
            clipped = np.clip((values - known @ slopes) / np.sqrt(total), -limit, limit)
            variance = max(variance * np.sum(clipped**2 / total) / (expected * np.sum(1 / total)), _NEGLIGIBLE * unit)
            if (
                max(np.abs(known @ slopes - before[0]).max() / np.sqrt(unit), abs(variance - before[1]) / unit)
                < tolerance
            ):
                break
        variance *= variance > 1e-4 * unit  # it only creeps towards 0

        residual, reach = values - known @ slopes, np.sqrt(self.noise)
        effect = np.zeros(len(self.columns))
        effect[self.sampled] = np.clip(self._kept(residual, variance) * residual, residual - reach, residual + reach)
        projection = self._projection(residual, variance)
        covariance = projection * (variance + self.noise) @ projection.T
        return Solution(float(variance), 0.0, slopes, covariance, np.nan, self.columns @ slopes, effect, values)

    def precision(self, solution: Solution, progress: Progress = SILENT) -> Precision:
        """The estimate is taken as linear in the data, with the weights that it ended with (Chambers et al. 2014)."""
        own, variance, values = self.sampled, solution.variance, solution.values
        residual, synthetic = values - solution.synthetic[own], solution.synthetic[own]
        kept = self._everywhere(self._kept(residual, variance))
        leverage = self._everywhere(np.sum(self.columns[own] * self._projection(residual, variance).T, axis=1))
        of_slopes, noise = (
            np.sum(self.columns @ solution.covariance * self.columns, axis=1),
            self._everywhere(self.noise),
        )
        mse = (1 - kept) ** 2 * (of_slopes + variance * (1 - 2 * leverage)) + kept * noise * (
            kept + 2 * (1 - kept) * leverage
        )

        limited = (1 - kept[own]) * np.abs(residual) > np.sqrt(self.noise)
        ratio = solution.eblup[own] / np.where(values == 0, np.nan, values)
        as_ratio = (ratio - 1) ** 2 * (variance + synthetic**2) + ratio**2 * self.noise
        # Near 0 that ratio means nothing. The error is then the direct one, with a shift of the same size.
        mse[own] = np.where(limited, np.where(np.abs(ratio - 1) < 0.5, as_ratio, 2 * self.noise), mse[own])
        return Precision(mse, variance * (1 - kept), np.array([np.nan]))

    def kept(self, solution: Solution) -> np.ndarray:
        residual = solution.values - solution.synthetic[self.sampled]
        return self._everywhere(solution.effect[self.sampled] / np.where(residual == 0, np.nan, residual))

    def outlying(self, solution: Solution) -> np.ndarray:
        """The areas whose weight is lowered."""
        size = np.abs(solution.values - solution.synthetic[self.sampled]) / np.sqrt(solution.variance + self.noise)
        return self._everywhere(size) > self.huber

    def _weight(self, standardised: np.ndarray) -> np.ndarray:
        return self.huber / np.maximum(np.abs(standardised), self.huber)

    def _projection(self, residual: np.ndarray, variance: float) -> np.ndarray:
        """From the data to the slopes."""
        total, known = variance + self.noise, self.columns[self.sampled]
        weighted = known.T * (self._weight(residual / np.sqrt(total)) / total)
        return np.linalg.solve(weighted @ known, weighted)

    def _kept(self, residual: np.ndarray, variance: float) -> np.ndarray:
        """The share of each residual that is taken as the area's effect."""
        kept = variance / (variance + self.noise)
        for _ in range(_MOST_STEPS if variance else 0):
            own, before = self._weight((1 - kept) * residual / np.sqrt(self.noise)) / self.noise, kept
            kept = own / (own + self._weight(kept * residual / np.sqrt(variance)) / variance)
            if np.abs(kept - before).max() < 1e-11:
                break
        return kept
