"""The log likelihood as a function of the cells' values on the link scale, and its normal approximation."""

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ....links import Link
from ...model.likelihoods import Distribution, Likelihood, Mixture
from ...model.observation import picking
from .kernels import kernel_of
from .linear import Apply, Linear
from .summands import MixedTotal, Total

NUDGE = 1e-3  # on the link's scale, for curvature by differences


class Averages:
    """link(shares @ inverse link(cells)), for the logit or log link."""

    def __init__(self, shares: sparse.csr_matrix, link: Link) -> None:
        self._shares, self._mean, self._link = shares, Linear.of(shares), link

    def _evaluate(self, odds: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """From exp(cells): the rows, and the inverse link's slope at the cells and at the rows."""
        if self._link is Link.LOG:
            mean = self._mean.forward(odds)
            return np.log(mean), odds, mean
        no = 1 / (1 + odds)
        yes = odds * no
        mean, rest = self._mean.forward(yes), self._mean.forward(no)
        return np.log(mean / rest), yes * no, mean * rest

    def __call__(self, cells: np.ndarray) -> tuple[np.ndarray, Apply]:
        rows, cell_slope, row_slope = self._evaluate(np.exp(cells))
        return rows, lambda gradient: cell_slope * self._mean.backward(gradient / row_slope)

    def with_gain(self, odds: np.ndarray) -> tuple[np.ndarray, Apply, np.ndarray]:
        """As a call, but from exp(cells), and also how fast each row rises when all cells rise together."""
        rows, cell_slope, row_slope = self._evaluate(odds)
        gain = self._mean.forward(cell_slope) / row_slope
        return rows, lambda gradient: cell_slope * self._mean.backward(gradient / row_slope), gain

    def jacobian(self, cells: np.ndarray) -> sparse.csr_matrix:
        """Averaged over the columns."""
        _, cell_slope, row_slope = self._evaluate(np.exp(cells))
        entries = self._shares.tocoo()
        entries.data = entries.data * (cell_slope[entries.col] / row_slope[entries.row]).mean(axis=1)
        return entries.tocsr()


@dataclass(frozen=True, eq=False)
class TaylorExpansion:
    """The rows are nearly ``rows + jacobian @ (cell values - cells)``, and have this score and information."""

    cells: np.ndarray
    rows: np.ndarray
    jacobian: sparse.csr_matrix
    score: np.ndarray
    information: np.ndarray


class LogLikelihood:
    """All likelihoods together. A row is a distinct mean that some observation reads."""

    def __init__(self, likelihoods: Sequence[Likelihood], link: Link, names: Sequence[str]) -> None:
        self.link = link
        self._pieces = []
        shares, start = [], 0
        for likelihood in likelihoods:
            family = likelihood.components if isinstance(likelihood, Mixture) else likelihood
            if not isinstance(family, Distribution):
                raise TypeError(f"the built-in engine can't read {type(family).__name__}")
            if not len(family.matrix):
                continue
            matrix = family.matrix.compact()
            count = matrix.shares.shape[0]
            kernel = kernel_of(family, matrix.rows, count)
            if kernel.link is not link:
                raise ValueError(f"{type(family).__name__} needs the {kernel.link.value} link")
            total = (
                MixedTotal(kernel.multiples, kernel.rising, kernel.argument_count, likelihood)
                if isinstance(likelihood, Mixture)
                else Total(kernel.multiples, kernel.rising, kernel.argument_count)
            )
            dispersion = [names.index(each.name) for each in family.hyperparameters]
            self._pieces.append((slice(start, start + count), dispersion, kernel, total))
            shares.append(matrix.shares)
            start += count
        self.shares = sparse.vstack(shares, format="csr")
        self.shares.eliminate_zeros()
        is_curved = (self.shares.getnnz(axis=1) > 1) & (link is not Link.IDENTITY)
        self.curved = np.flatnonzero(is_curved)
        self._straight = sparse.csr_matrix(sparse.diags(1.0 - is_curved) @ self.shares)
        self._straight.eliminate_zeros()
        self._read = Linear.of(self._straight)
        self._averages = Averages(self.shares[self.curved], link)

    def __call__(
        self, cells: np.ndarray, values: np.ndarray, with_value: bool, with_gradient: bool = True
    ) -> tuple[np.ndarray, ...]:
        """The log likelihood, and its gradients in the cells and in the hyperparameters' ``values``.

        Each is meaningless unless it is asked for.
        """
        rows, pull = self._rows(cells)
        value, score, of_values = self._at_rows(rows, values, with_value, with_gradient)
        return value, pull(score) if with_gradient else cells, of_values

    def near(self, cells: np.ndarray, values: np.ndarray) -> "LogLikelihood":
        """The same, but its gradient in single precision is quick, and right only near these columns."""
        near, rows = copy(self), self._rows(cells)[0]
        near._pieces = [
            (own, dispersion, kernel, total.near(kernel.arguments(rows[own], values[dispersion])[0]))
            for own, dispersion, kernel, total in self._pieces
        ]
        return near

    def _rows(self, cells: np.ndarray) -> tuple[np.ndarray, Apply]:
        if not len(self.curved):
            return self._read.forward(cells), self._read.backward
        if len(self.curved) == self.shares.shape[0]:
            return self._averages(cells)
        rows = self._read.forward(cells)
        rows[self.curved], pull = self._averages(cells)
        return rows, lambda score: self._read.backward(score) + pull(score[self.curved])

    def _at_rows(
        self, rows: np.ndarray, values: np.ndarray, with_value: bool = False, with_gradient: bool = True
    ) -> tuple[np.ndarray, ...]:
        value, score, of_values = np.zeros(rows.shape[1]), np.empty_like(rows), np.zeros(values.shape)
        for own, dispersion, kernel, total in self._pieces:
            arguments, pull = kernel.arguments(rows[own], values[dispersion].astype(rows.dtype, copy=False))
            part, gradient = total(arguments, with_value, with_gradient)
            if with_value:
                value += part
            if with_gradient:
                score[own], of_dispersion = pull(gradient)
                of_values[dispersion] += of_dispersion
        return value, score, of_values

    def _score_and_information(self, rows: np.ndarray, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        below, above = (self._at_rows(rows + nudge, values)[1].mean(axis=1) for nudge in (-NUDGE, NUDGE))
        score = (below + above) / 2
        # Where the likelihood is nearly straight, the floor keeps the approximation's peak within reach.
        return score, np.maximum(
            (below - above) / (2 * NUDGE), 1e-10 + (self.link is not Link.IDENTITY) * abs(score) / 10
        )

    def expand(self, cells: np.ndarray, values: np.ndarray) -> TaylorExpansion:
        """Averaged over these draws, which suits a skewed posterior better than an expansion at its mode."""
        rows, jacobian = self._rows(cells)[0], self._straight
        if len(self.curved):
            jacobian = jacobian + picking(self.curved, len(rows)).T @ self._averages.jacobian(cells)
        score, information = self._score_and_information(rows, values)
        return TaylorExpansion(cells.mean(axis=1), rows.mean(axis=1), sparse.csr_matrix(jacobian), score, information)

    def first_expansion(self, values: np.ndarray) -> TaylorExpansion:
        """About each row's own estimate, shrunk towards the overall level. ``values`` has one column."""
        rows = np.zeros(self.shares.shape[0])
        longest = np.inf if self.link is Link.IDENTITY else 1.5
        for _ in range(40):
            score, information = self._score_and_information(rows[:, None], values)
            step = np.clip(score.sum() / information.sum(), -longest, longest)
            rows += step
            if abs(step) < 0.01:
                break
        level = rows[0]
        for _ in range(5):
            rows += np.clip((score + level - rows) / (information + 1), -longest, longest)
            score, information = self._score_and_information(rows[:, None], values)
        readers = self.shares.sign().T
        cells = level + readers @ (rows - level) / np.maximum(readers.getnnz(axis=1), 1)
        return TaylorExpansion(
            cells, self.shares @ cells, self.shares, score + information * (rows - self.shares @ cells), information
        )
