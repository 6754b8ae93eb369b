"""The product of two structures, such as space and time (Knorr-Held 2000)."""

from functools import cached_property

import numpy as np
from scipy import sparse

from .structure import Structure


class Kronecker(Structure):
    """Coefficient ``i * second.size + j`` belongs to unit i of the first factor and unit j of the second.

    The covariance is the Kronecker product of theirs, so each factor's constraints hold at every unit of the other.
    """

    def __init__(self, first: Structure, second: Structure) -> None:
        if first.range_prior or second.range_prior:
            raise ValueError("the factors of a product can't have a range")
        self._factors = first, second
        self.precision = sparse.kron(first.precision, second.precision, format="csr")
        self.size = first.size * second.size
        self.rank = first.rank * second.rank
        self.is_independent = first.is_independent and second.is_independent

    @property
    def factors(self) -> tuple[Structure, ...]:
        return self._factors

    @cached_property
    def constraints(self) -> sparse.csr_matrix:
        first, second = self._factors
        values, vectors = first.spectrum
        of_first = sparse.kron(first.constraints, sparse.identity(second.size))
        return sparse.hstack([of_first, sparse.kron(vectors[:, values > 0], second.constraints)], format="csr")

    @cached_property
    def spectrum(self) -> tuple[np.ndarray, np.ndarray]:
        """Dense, so only for small products. Large ones are read through their ``factors``."""
        first, second = (factor.spectrum for factor in self._factors)
        return np.kron(first[0], second[0]), np.kron(first[1], second[1])

    def covary(self, columns: np.ndarray, range_: float = np.nan) -> np.ndarray:
        first, second = self._factors
        product = columns.reshape(first.size, -1)
        if not first.is_independent:
            product = first.covary(product)
        return (second.covary(np.eye(second.size)) @ product.reshape(first.size, second.size, -1)).reshape(
            columns.shape
        )
