"""Link functions: the scales on which estimates are modelled."""

from enum import Enum

import numpy as np
from scipy.special import expit, logit


class Link(Enum):
    LOGIT = "logit"
    LOG = "log"
    IDENTITY = "identity"

    @property
    def bounds(self) -> tuple[float, float]:
        """The least and the most that a mean can be."""
        return -np.inf if self is Link.IDENTITY else 0.0, 1.0 if self is Link.LOGIT else np.inf

    def cut(self, limits: np.ndarray, estimate: np.ndarray) -> np.ndarray:
        """Limits within the bounds. Negative incomes can put a gap or a Gini itself above 1, and then none holds."""
        least, most = self.bounds
        return np.clip(limits, least, np.where(estimate > most, np.inf, most))

    def apply(self, mean: np.ndarray) -> np.ndarray:
        """From the outcome's scale to the link's."""
        if self is Link.LOGIT:
            return logit(mean)
        return np.log(mean) if self is Link.LOG else mean

    def invert(self, linear: np.ndarray) -> np.ndarray:
        """From the link's scale to the outcome's."""
        if self is Link.LOGIT:
            return expit(linear)
        return np.exp(linear) if self is Link.LOG else linear

    def slope(self, mean: np.ndarray) -> np.ndarray:
        """The inverse link's derivative at this mean. Dividing by it puts a standard error on the link's scale."""
        if self is Link.LOGIT:
            return mean * (1 - mean)
        return mean if self is Link.LOG else np.ones_like(mean)
