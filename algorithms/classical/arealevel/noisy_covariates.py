"""Covariates that are themselves estimates, from another survey (Ybarra and Lohr 2008)."""

from dataclasses import dataclass, replace

import numpy as np

from ...messages import InputError, some_of, tr
from ...work import SILENT, Progress
from .independent import IndependentModel, Precision, Solution

_MOST_STEPS = 500


@dataclass(frozen=True, eq=False)
class NoisyCovariatesModel(IndependentModel):
    """``errors`` are areas x covariates, whose own columns times ``mixing`` make ``columns``."""

    errors: np.ndarray
    mixing: np.ndarray
    names: tuple[str, ...]  # of the covariates that have errors

    def fit(self, values: np.ndarray, progress: Progress = SILENT, near: Solution | None = None) -> Solution:
        progress(0)
        return self._solution(values, np.ones(len(values), dtype=bool), near)

    def precision(self, solution: Solution, progress: Progress = SILENT) -> Precision:
        """By the jackknife. Where its correction for bias would leave a negative error, that is left out."""
        values, count = solution.values, len(self.noise)
        conditional = self._conditional(solution)
        spread, bias, parameters = np.zeros(len(self.columns)), np.zeros(len(self.columns)), []
        for area in progress.over(range(count)):
            refit = self._solution(values, np.arange(count) != area, solution)
            spread += (refit.eblup - solution.eblup) ** 2 * (count - 1) / count
            bias += (self._conditional(refit) - conditional) * self.sampled * (count - 1) / count
            parameters.append(refit.variance)
        mse = conditional + spread
        return Precision(
            np.where(mse > bias, mse - bias, mse), conditional, np.std([parameters], axis=1) * np.sqrt(count - 1)
        )

    def replicate(self, random: np.random.Generator) -> "NoisyCovariatesModel":
        """The covariates stand for the true ones, and are measured again."""
        return replace(self, columns=self.columns + random.normal(0, self.errors) @ self.mixing)

    def kept(self, solution: Solution) -> np.ndarray:
        unknown = self._unknown(solution.slopes, solution.variance)[self.sampled]
        return self._everywhere(unknown / (unknown + self.noise))

    def effect_variance(self, solution: Solution) -> np.ndarray:
        return self._unknown(solution.slopes, solution.variance)

    def _unknown(self, slopes: np.ndarray, variance: float) -> np.ndarray:
        """The variance of each true value about its synthetic estimate."""
        return variance + self.errors**2 @ (self.mixing @ slopes) ** 2

    def _conditional(self, solution: Solution) -> np.ndarray:
        return self._unknown(solution.slopes, solution.variance) * (1 - self.kept(solution))

    def _solution(self, values: np.ndarray, among: np.ndarray, near: Solution | None) -> Solution:
        rows = np.flatnonzero(self.sampled)[among]
        known, squares, noise, data = self.columns[rows], self.errors[rows] ** 2, self.noise[among], values[among]
        weight = np.ones(len(rows)) if near is None else 1 / (self._unknown(near.slopes, near.variance)[rows] + noise)
        for _ in range(_MOST_STEPS):
            moments = known.T * weight @ known - self.mixing.T * (weight @ squares) @ self.mixing
            if np.linalg.eigvalsh(moments)[0] <= 0:
                message = tr(
                    "The sampling errors of these covariates are about as large as their differences between areas, "
                    "so their effect can't be measured: {names}. Leave them out, or check their standard errors."
                )
                raise InputError(message.format(names=some_of(self.names)))
            slopes = np.linalg.solve(moments, known.T @ (weight * data))
            blur = squares @ (self.mixing @ slopes) ** 2
            variance = max(np.sum((data - known @ slopes) ** 2 - noise - blur) / (len(rows) - len(slopes)), 0)
            before, weight = weight, 1 / (variance + noise + blur)
            if np.abs(weight / before - 1).max() < 1e-9:
                break
        synthetic, bread = self.columns @ slopes, np.linalg.inv(moments)
        scores = (known * (data - known @ slopes)[:, None] + squares * (self.mixing @ slopes) @ self.mixing) * weight[
            :, None
        ]
        found = Solution(
            float(variance), 0.0, slopes, bread @ scores.T @ scores @ bread, np.nan, synthetic, synthetic, values
        )
        residual = self._everywhere(values - synthetic[self.sampled])
        return replace(found, effect=self.kept(found) * residual)
