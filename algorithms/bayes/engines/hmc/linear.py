"""Linear maps that are applied to all chains at once, forwards and (for gradients) transposed."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from scipy import sparse
from scipy.linalg import qr, solve_triangular

from ...model.observation import index_of

Matrix = Any  # a numpy array or a scipy sparse matrix
Apply = Callable[[np.ndarray], np.ndarray]

# Below this many entries per stored one, a dense product beats a sparse one.
DENSE_ADVANTAGE = 12


@dataclass(frozen=True)
class Linear:
    """Both directions take arrays of two axes. Either may return its very argument, so never change a result."""

    forward: Apply
    backward: Apply

    @classmethod
    def of(cls, matrix: Matrix) -> "Linear":
        """The quickest form of this matrix."""
        rows, columns = matrix.shape
        if not sparse.issparse(matrix) or rows * columns <= DENSE_ADVANTAGE * matrix.nnz + 3000:
            array = dense(matrix)
            return cls(_times(array), _times(array.T))
        if rows == columns == matrix.nnz and (matrix.diagonal() == 1).all():
            return IDENTITY
        return cls(_product(matrix.tocsr()), _product(matrix.T.tocsr()))

    def then(self, other: "Linear") -> "Linear":
        return Linear(lambda x: other.forward(self.forward(x)), lambda x: self.backward(other.backward(x)))


IDENTITY = Linear(lambda columns: columns, lambda columns: columns)


def _product(matrix: sparse.csr_matrix) -> Apply:
    if (places := index_of(matrix)) is not None:
        return lambda columns: columns.take(places, axis=0)
    if not matrix.nnz or np.diff(matrix.indptr).max() > 1:
        return _times(matrix)
    # Each row has one entry at most.
    read = matrix.indices[np.minimum(matrix.indptr[:-1], matrix.nnz - 1)].astype(np.intp)
    weights = ByPrecision(matrix @ np.ones((matrix.shape[1], 1)))
    if np.array_equal(read, np.arange(matrix.shape[1])):
        return lambda columns: weights[columns.dtype] * columns
    return lambda columns: weights[columns.dtype] * columns.take(read, axis=0)


class ByPrecision(dict):
    """A value that has ``astype``, by dtype. Used with columns of their own dtype, it keeps single precision single."""

    def __init__(self, value: Any) -> None:
        self._value = value

    def __missing__(self, dtype: np.dtype) -> Any:
        self[dtype] = self._value.astype(dtype) if dtype == np.float32 else self._value
        return self[dtype]


def _times(matrix: Matrix) -> Apply:
    matrices = ByPrecision(matrix)
    if sparse.issparse(matrix):
        return lambda columns: matrices[columns.dtype] @ columns
    # On small arrays, dot is quicker than @.
    return lambda columns: matrices[columns.dtype].dot(columns) if type(columns) is np.ndarray else matrix @ columns


def dense(matrix: Matrix) -> np.ndarray:
    return matrix.toarray() if sparse.issparse(matrix) else matrix


def reflectors(columns: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Thin A and B such that I - A B' is orthogonal and its first columns span these (Householder's QR)."""
    (packed, factors), _ = qr(columns, mode="raw", check_finite=False)
    vectors = (np.tril(packed[:, : len(factors)], -1) + np.eye(len(packed), len(factors)))[:, factors != 0]
    if not vectors.size:
        return vectors, vectors
    inverse = np.triu(vectors.T @ vectors, 1) + np.diag(1 / factors[factors != 0])
    return vectors, solve_triangular(inverse, vectors.T, check_finite=False).T


def reflection(left: Matrix, right: Matrix) -> Linear:
    """I - left right'."""
    a, b = Linear.of(left), Linear.of(right)
    return Linear(lambda x: x - a.forward(b.backward(x)), lambda x: x - b.forward(a.backward(x)))


def kronecker(first: np.ndarray, second: np.ndarray) -> Linear:
    """Their Kronecker product, applied a factor at a time."""

    def product(outer: np.ndarray, inner: np.ndarray) -> Apply:
        by_outer, by_inner = ByPrecision(outer), ByPrecision(inner)

        def apply(columns: np.ndarray) -> np.ndarray:
            half = by_outer[columns.dtype] @ columns.reshape(outer.shape[1], -1)
            whole = by_inner[columns.dtype] @ half.reshape(len(outer), inner.shape[1], -1)
            return whole.reshape(len(outer) * len(inner), -1)

        return apply

    return Linear(product(first, second), product(first.T, np.ascontiguousarray(second.T)))


def column_dots(first: Matrix, second: Matrix) -> np.ndarray:
    if isinstance(first, np.ndarray):
        return column_sums(first * second)
    return np.asarray(first.multiply(second).sum(axis=0)).ravel()


def column_sums(columns: np.ndarray) -> np.ndarray:
    """As a product, which takes a fraction of the time of ``sum`` on arrays this narrow."""
    return _ones(len(columns), columns.dtype).dot(columns)


@lru_cache(maxsize=32)
def _ones(count: int, dtype: np.dtype) -> np.ndarray:
    return np.ones(count, dtype)
