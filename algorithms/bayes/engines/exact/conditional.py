"""The latent field given the hyperparameters, which is Gaussian."""

from abc import ABC, abstractmethod
from functools import cached_property

import numpy as np
from scipy.linalg.lapack import dtrtri

from ...model.banded import cholesky


class Conditional(ABC):
    """Its ``log_evidence`` is the log density of the data given the hyperparameters, less a constant."""

    log_evidence: float

    @cached_property
    def moments(self) -> tuple[np.ndarray, np.ndarray]:
        """The mean and the variance of each cell's linear predictor."""
        return self._moments()

    @abstractmethod
    def _moments(self) -> tuple[np.ndarray, np.ndarray]: ...

    @abstractmethod
    def draw(self, count: int, rng: np.random.Generator) -> list[np.ndarray]:
        """Each block of the field, with a column per draw."""


class Regression:
    """Coefficients with a diagonal prior ``precision``, from the weighted products of [their columns, the data]."""

    def __init__(self, products: np.ndarray, precision: np.ndarray) -> None:
        self.root = dtrtri(cholesky(products[:-1, :-1] + np.diag(precision)), lower=1)[0].T  # of the covariance
        explained = self.root.T @ products[:-1, -1]
        self.mean = self.root @ explained
        self.log_evidence = np.log(self.root.diagonal()).sum() - (products[-1, -1] - explained @ explained) / 2

    def variance_of(self, columns: np.ndarray) -> np.ndarray:
        return ((columns @ self.root) ** 2).sum(axis=1)

    def draw(self, count: int, rng: np.random.Generator) -> np.ndarray:
        return self.mean[:, None] + self.root @ rng.standard_normal((len(self.mean), count))
