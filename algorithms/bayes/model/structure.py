"""How the coefficients of a term are correlated: all that the engines know of them."""

from functools import cached_property

import numpy as np
from scipy import sparse

from .priors import Prior


class Structure:
    """Coefficients that are normal about zero with this ``precision``, and orthogonal to the ``constraints``.

    Those are orthonormal columns that span the precision's null space, so a spline needs no more than its two
    matrices. A subclass adds quicker algebra, as ``Icar`` does, other constraints, as ``RandomWalk`` does, or a range,
    as ``Knots`` does.
    """

    is_independent = False
    range_prior: Prior | None = None  # if the correlation depends on a range
    range_limits = (0.0, np.inf)  # beyond which it stays as it is

    def __init__(self, precision: sparse.spmatrix, constraints: sparse.spmatrix | None = None) -> None:
        self.precision = sparse.csr_matrix(precision)
        self.size = self.precision.shape[0]
        self.constraints = sparse.csr_matrix((self.size, 0) if constraints is None else constraints)
        self.rank = self.size - self.constraints.shape[1]
        self.is_independent = self.precision.nnz == self.rank and bool((self.precision.diagonal() == 1).all())

    @classmethod
    def independent(cls, size: int) -> "Structure":
        return cls(sparse.identity(size))

    @property
    def factors(self) -> tuple["Structure", ...]:
        """The structures whose Kronecker product it is. The last one's units change fastest."""
        return (self,)

    @cached_property
    def spectrum(self) -> tuple[np.ndarray, np.ndarray]:
        """Eigenvalues and eigenvectors (columns) of the covariance. Each constraint gives an exact zero."""
        precisions, vectors = np.linalg.eigh(self.precision.toarray())
        zeros = self.size - self.rank
        return np.r_[np.zeros(zeros), 1 / precisions[zeros:]], vectors

    def root(self, range_: float = np.nan) -> np.ndarray:
        """R such that R R' is the covariance."""
        values, vectors = self.spectrum
        return vectors[:, values > 0] * np.sqrt(values[values > 0])

    def contrasts(self, range_: float = np.nan) -> np.ndarray:
        """The root, with ``rank`` columns, of what the built-in engine samples: all but what ``draw_level`` adds."""
        return self.root(range_)

    def covary(self, columns: np.ndarray, range_: float = np.nan) -> np.ndarray:
        """The covariance of those contrasts times the columns."""
        root = self.contrasts(range_)
        return root @ (root.T @ columns)

    def draw_level(
        self, values: np.ndarray, sd: np.ndarray, ranges: np.ndarray, rng: np.random.Generator
    ) -> np.ndarray:
        """The constant to add to each column of sampled values, and to take from the intercept."""
        return np.zeros(len(sd))

    def held(self, ranges: np.ndarray) -> np.ndarray:
        """The ranges, brought within their limits."""
        return np.minimum(np.maximum(ranges, self.range_limits[0]), self.range_limits[1])

    def quadratic_form(self, values: np.ndarray, ranges: np.ndarray) -> tuple[np.ndarray, ...]:
        """For each column and its range: precision @ values, and the precision's log determinant.

        Then the derivatives, in the log of the range, of values' @ precision @ values and of the log determinant.
        """
        raise NotImplementedError("a structure with a range must offer this")

    def precision_along(self, directions: np.ndarray, range_: float) -> tuple[np.ndarray, np.ndarray]:
        """Three ranges around this one, and at each the precision along each column."""
        raise NotImplementedError("a structure with a range must offer this")

    def precision_of_sums(self, loadings: np.ndarray, range_: float) -> tuple[np.ndarray, np.ndarray]:
        """Three ranges around this one, and at each one over the variance of each column's weighted sum."""
        raise NotImplementedError("a structure with a range must offer this")
