"""Each cell's posterior as a mixture of normals on the link's scale. Its summaries have no Monte Carlo noise."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from scipy.special import ndtr, ndtri, roots_hermitenorm

from ...links import Link

_MOST_STEPS = 60


@dataclass(frozen=True, eq=False)
class Marginals:
    link: Link
    weights: np.ndarray
    means: np.ndarray  # components x cells
    sds: np.ndarray

    @cached_property
    def moments(self) -> tuple[np.ndarray, np.ndarray]:
        """The mean and the standard deviation on the outcome's scale, by Gauss-Hermite quadrature."""
        link = self.link
        points, shares = roots_hermitenorm(6 if self.sds.max() < 0.5 else 12 if self.sds.max() < 1.5 else 32)
        about = link.invert(self.weights @ self.means)
        first, second = np.zeros((2, len(about)))
        for point, share in zip(points, shares / shares.sum(), strict=True):
            gap = link.invert(self.means + point * self.sds) - about
            first += share * self.weights @ gap
            second += share * self.weights @ gap**2
        return about + first, np.sqrt(np.maximum(second - first**2, 0))

    def summaries(self, level: float) -> pd.DataFrame:
        """As ``summarise_draws`` gives them."""
        mean, se = self.moments
        lower, median, upper = (
            self.link.invert(self._quantile(share)) for share in (0.5 - level / 2, 0.5, 0.5 + level / 2)
        )
        return pd.DataFrame({"estimate": mean, "median": median, "se": se, "lower": lower, "upper": upper})

    def _quantile(self, share: float) -> np.ndarray:
        """Newton's method, which halves the bracket instead where a step would leave it."""
        own, centre = self.means + ndtri(share) * self.sds, self.weights @ self.means
        low, high = own.min(axis=0), own.max(axis=0)
        spread = np.sqrt(self.weights @ (self.sds**2 + (self.means - centre) ** 2))
        at = np.clip(centre + ndtri(share) * spread, low, high)
        for _ in range(_MOST_STEPS):
            score = (at - self.means) / self.sds
            excess = self.weights @ ndtr(score) - share
            density = self.weights @ (np.exp(-(score**2) / 2) / self.sds) / np.sqrt(2 * np.pi)
            low, high = np.where(excess < 0, at, low), np.where(excess > 0, at, high)
            before, at = at, at - excess / np.maximum(density, 1e-300)
            at = np.where((at >= low) & (at <= high), at, (low + high) / 2)
            if (np.abs(at - before) < 1e-3 * spread).all():
                break
        return at
