"""Coordinates z in which the latent field is nearly standard normal, whatever the variances are.

A Taylor expansion turns the likelihood into a linear model of blocks b_k with variances s_k:

    y = sum D_k b_k + e,    e ~ N(0, I),    b_k ~ N(0, s_k G_k)

With the blocks after k integrated out, the noise has the covariance C = I + sum over j > k of s_j D_j G_j D_j'.
Given the earlier blocks, b_k has the precision D_k' C^-1 D_k + G_k^-1 / s_k. At reference variances, ``bases`` finds
directions u in which both terms are diagonal. Each has

    g = C^-1 D_k u,    information h = g' D_k u,    prior q = u' G_k^-1 u,    score r = g' (y - the earlier D_j b_j)

At other variances nothing is factorised again. To first order, 1/h grows by the variance inflation

    f = 1 + sum over j > k of (s_j - its reference) g' D_j G_j D_j' g / h

and h and r are divided by it. The amount of u in b_k is then its conditional mean plus its standard deviation times z:

    r / p + sqrt(f / p) z,    p = h + f q / s_k

The map is triangular, so its log Jacobian is the sum of ln sqrt(f / p). Where h is large it is the centred form, and
where h is small the non-centred one, so there is no funnel. This is partial non-centring (Papaspiliopoulos, Roberts and
Sköld 2007), rescaled as the variances move (Kleppe 2019, arXiv:1806.02068).
The expansion only chooses the coordinates: its errors cost time, never accuracy.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.linalg import eigh

from ....work import Progress
from ...model.icar import LARGEST_DENSE
from .bases import Basis, basis_of, product_dots
from .field import LatentBlock
from .linear import IDENTITY, Apply, Linear, Matrix, column_dots, column_sums, dense
from .loglikelihood import TaylorExpansion
from .precisioncurve import PrecisionCurve

Pull = Callable[[list[np.ndarray], np.ndarray], np.ndarray]
Slopes = list[tuple[int, np.ndarray]]  # a row of the scales, and a derivative in its log

WIDE_ROW = 30  # cells


@dataclass(frozen=True, eq=False)
class _Regressor:
    """A block in the linear model: its D, and its reference variance and range."""

    block: LatentBlock
    design: Matrix
    variance: float
    range_: float


@dataclass(frozen=True, eq=False)
class _Stage:
    """A block's directions, with their h, q and r. Their f is ``floor + inflation @ later variances``."""

    basis: Linear
    information: np.ndarray
    prior: np.ndarray
    floor: np.ndarray
    inflation: np.ndarray
    score: np.ndarray
    crossings: list[Linear]  # how each earlier block lowers the score
    turn: Linear  # what is left to apply to the score, where the crossings would be dense with it
    # By the range's row among the scales: how it multiplies q, and how it divides a column of the inflation.
    own_curves: dict[int, PrecisionCurve]
    later_curves: dict[int, tuple[int, PrecisionCurve]]

    @cached_property
    def single(self) -> "_Stage":
        """The same, in single precision."""
        names = ("information", "prior", "floor", "inflation", "score")
        return replace(self, **{name: getattr(self, name).astype(np.float32) for name in names})

    @cached_property
    def _from_scales(self) -> np.ndarray:
        """The first scale is always 1, so one product gives f."""
        earlier = np.zeros((len(self.floor), len(self.crossings)), self.floor.dtype)
        return np.hstack([self.floor, earlier, self.inflation])

    def at(self, scales: np.ndarray, place: int) -> tuple[np.ndarray | None, np.ndarray, Slopes, Slopes]:
        """f (None for the last block) and f q / s. Then what ranges add to the derivatives of ln q and of f."""
        prior = self.prior.dot(np.reciprocal(scales[place : place + 1]))
        prior_slopes: Slopes = []
        inflation_slopes: Slopes = []
        for row, curve in self.own_curves.items():
            factor, slope = curve(scales[row])
            prior *= factor
            prior_slopes.append((row, slope))
        if not self.inflation.size:
            return None, prior, prior_slopes, inflation_slopes
        inflation = self._from_scales.dot(scales[: self.later(place).stop])
        for row, (column, curve) in self.later_curves.items():
            factor, slope = curve(scales[row])
            plain = self.inflation[:, column, None] * scales[place + 1 + column]
            change = plain / factor - plain
            inflation += change
            inflation_slopes += [(place + 1 + column, change), (row, -slope * plain / factor)]
        prior *= inflation
        return inflation, prior, prior_slopes, inflation_slopes

    def later(self, place: int) -> slice:
        return slice(place + 1, place + 1 + self.inflation.shape[1])


class Whitening:
    def __init__(
        self, blocks: Sequence[LatentBlock], expansion: TaylorExpansion, scales: np.ndarray, progress: Progress
    ) -> None:
        regressors, data = _linear_model(blocks, expansion, scales)
        leads = np.hstack([data, regressors[0].design])
        self._stages: list[_Stage] = []
        integrated: list[tuple[Linear, Apply]] = []
        for place in range(len(blocks))[::-1]:
            done = 1 - (place + 1) / len(blocks)
            own = regressors[place]
            later = regressors[place + 1 :]
            progress(done)
            weighted = _discount(own.design, integrated)
            if own.block.term is None:
                basis = _coefficient_basis(own, weighted, later)
            else:
                basis = basis_of(own.block.structure, own.variance, own.range_, own.design, weighted, leads, progress)
            progress(done)
            information, prior, inflation = _diagonals(basis, own, weighted, later)
            floor = np.maximum(1 - inflation @ scales[place + 1 : len(blocks), None], 1e-12)
            scoring = _scoring(basis, weighted)
            start, turn = (scoring.forward, IDENTITY) if basis.across is None else (weighted.T.__matmul__, basis.linear)
            score = start(data)
            crossings = [Linear.of(start(earlier.design)) for earlier in regressors[:place]]
            curves = _curves(basis, own, weighted, later)
            self._stages.insert(
                0, _Stage(basis.linear, information, prior, floor, inflation, score, crossings, turn, *curves)
            )
            integrated.append((scoring, _covariance(basis, own, scoring, information + prior / own.variance)))
        ranks = [block.structure.rank for block in blocks]
        self._slices = [slice(end - rank, end) for end, rank in zip(np.cumsum(ranks), ranks, strict=True)]

    def __call__(
        self, white: np.ndarray, scales: np.ndarray, with_jacobian: bool
    ) -> tuple[list[np.ndarray], np.ndarray, Pull]:
        """The blocks' values, the log Jacobian, and the function that carries gradients back.

        That takes gradients in the blocks and the logs of the scales. It returns the one in ``white``, and adds to the
        one in the logs in place. The Jacobian's own gradient is included.
        """
        blocks: list[np.ndarray] = []
        saved = []
        log_jacobian = np.zeros(white.shape[1])
        stages = [stage.single for stage in self._stages] if white.dtype == np.float32 else self._stages
        for place, (stage, own) in enumerate(zip(stages, self._slices, strict=True)):
            score = stage.score
            for crossing, earlier in zip(stage.crossings, blocks, strict=True):
                score = score - crossing.forward(earlier)
            inflation, prior, prior_slopes, inflation_slopes = stage.at(scales, place)
            inverse = stage.information + prior
            np.reciprocal(inverse, out=inverse)
            sd = np.sqrt(inverse if inflation is None else inflation * inverse)
            mean = stage.turn.backward(score) * inverse
            noise = sd * white[own]
            blocks.append(stage.basis.forward(mean + noise))
            if with_jacobian:
                log_jacobian += column_sums(np.log(sd))
            saved.append((inflation, prior, inverse, sd, mean, noise, prior_slopes, inflation_slopes))

        def pull(of_blocks: list[np.ndarray], of_logs: np.ndarray) -> np.ndarray:
            of_white = np.empty_like(white)
            of_blocks = list(of_blocks)
            for place in range(len(blocks))[::-1]:
                stage = stages[place]
                inflation, prior, inverse, sd, mean, noise, prior_slopes, inflation_slopes = saved[place]
                gradient = stage.basis.backward(of_blocks[place])
                np.multiply(gradient, sd, out=of_white[self._slices[place]])
                of_spread = gradient * noise
                of_spread += 1
                of_spread *= 0.5
                of_variance = gradient * mean
                of_variance += of_spread
                of_variance *= prior
                of_variance *= inverse
                of_logs[place] += column_sums(of_variance)
                for row, slope in prior_slopes:
                    of_logs[row] -= column_dots(of_variance, slope)
                if inflation is not None:
                    of_inflation = np.subtract(of_spread, of_variance, out=of_spread)
                    of_inflation /= inflation
                    later = stage.later(place)
                    of_logs[later] += scales[later] * stage.inflation.T.dot(of_inflation)
                    for row, slope in inflation_slopes:
                        of_logs[row] += column_dots(of_inflation, slope)
                of_score = stage.turn.forward(gradient * inverse)
                for earlier, crossing in enumerate(stage.crossings):
                    of_blocks[earlier] = of_blocks[earlier] - crossing.backward(of_score)
            return of_white

        return blocks, log_jacobian, pull


def _linear_model(
    blocks: Sequence[LatentBlock], expansion: TaylorExpansion, scales: np.ndarray
) -> tuple[list[_Regressor], np.ndarray]:
    """The regressors and y."""
    root = np.sqrt(expansion.information)
    jacobian = sparse.csr_matrix(sparse.diags(root) @ expansion.jacobian)
    data = jacobian @ expansion.cells + expansion.score / root
    narrow = jacobian.getnnz(axis=1) <= WIDE_ROW
    if narrow.sum() > LARGEST_DENSE:
        # Beside so many rows, a few wide ones tell little, and would fill the sparse matrices.
        jacobian, data = jacobian[narrow], data[narrow]
    regressors = []
    for block, variance in zip(blocks, scales, strict=False):
        range_ = float(block.structure.held(scales[block.range_row])) if block.range_row else np.nan
        regressors.append(_Regressor(block, jacobian @ block.to_cells, variance, range_))
    return regressors, data[:, None]


def _discount(design: Matrix, integrated: Sequence[tuple[Linear, Apply]]) -> Matrix:
    """C^-1 times the design, by Woodbury's identity. It stays sparse while the later stages are."""
    weighted = design
    for scoring, covariance in integrated:
        explained = scoring.backward(covariance(scoring.forward(design)))
        weighted = weighted - explained if sparse.issparse(explained) else dense(weighted) - explained
    return weighted


def _covariance(basis: Basis, own: _Regressor, scoring: Linear, precision: np.ndarray) -> Apply:
    """Of the block's coordinates, given the earlier blocks: one over the diagonal P of their precision A.

    A product's directions leave A only nearly diagonal. With 2 P^-1 - P^-1 A P^-1 instead, the earlier blocks get the
    precision that they truly have under this map, which can't be negative.
    """
    inverse = sparse.diags(1 / precision.ravel())
    if basis.across is None:
        return inverse.__matmul__

    def corrected(scores: np.ndarray) -> np.ndarray:
        first = inverse @ scores
        return first + inverse @ (
            scores - scoring.forward(own.design @ basis.linear.forward(first)) - first / own.variance
        )

    return corrected


def _scoring(basis: Basis, weighted: Matrix) -> Linear:
    """From residuals at the rows to scores in the block's directions."""
    if sparse.issparse(basis.directions):
        gains = sparse.csr_matrix(weighted @ basis.directions)
        return Linear(gains.T.tocsr().__matmul__, gains.__matmul__)
    return Linear(lambda x: basis.linear.backward(dense(weighted.T @ x)), lambda x: weighted @ basis.linear.forward(x))


def _overlap(gains: Matrix, other: _Regressor) -> tuple[Matrix, Matrix]:
    """A = D' g and B = G A of a later block. A'B is the information lost per unit of its variance."""
    part = other.design.T @ gains
    if other.block.structure.is_independent:
        return part, part
    return dense(part), other.block.structure.covary(dense(part), other.range_)


def _diagonals(basis: Basis, own: _Regressor, weighted: Matrix, later: Sequence[_Regressor]) -> tuple[np.ndarray, ...]:
    """Each direction's h and q, and its inflation per unit of each later variance."""
    directions = basis.directions
    if basis.across is None:
        gains = weighted @ directions
        information = column_dots(own.design @ directions, gains)
        overlaps = [column_dots(*_overlap(gains, other)) for other in later]
    else:
        pairs = (own.design, weighted), *(_overlap(weighted, other) for other in later)
        information, *overlaps = (product_dots(basis, *pair) for pair in pairs)
    if sparse.issparse(directions) or own.block.range_row or basis.across is not None:
        prior = np.ones(basis.dimension)
    else:
        prior = column_dots(directions, own.block.structure.precision @ directions)
    table = np.column_stack([np.maximum(information, 0), prior, *overlaps])
    if basis.probes:
        known, probed = table[: -basis.probes], table[-basis.probes :]
        table = np.vstack([known, np.tile(probed.mean(axis=0), (basis.dimension - len(known), 1))])
    lost = table[:, 2:] @ np.array([other.variance for other in later])
    inflation = table[:, 2:] / np.maximum(np.maximum(table[:, 0], lost), 1e-300)[:, None]
    return table[:, :1].copy(), table[:, 1:2].copy(), inflation


def _curves(
    basis: Basis, own: _Regressor, weighted: Matrix, later: Sequence[_Regressor]
) -> tuple[dict[int, PrecisionCurve], dict[int, tuple[int, PrecisionCurve]]]:
    own_curves, later_curves = {}, {}
    if own.block.range_row:
        points = own.block.structure.precision_along(basis.directions, own.range_)
        own_curves[own.block.range_row] = PrecisionCurve(own.block.structure, own.range_, *points)
    for column, other in enumerate(later):
        if other.block.range_row:
            loadings = dense(other.design.T @ (weighted @ basis.directions))
            points = other.block.structure.precision_of_sums(loadings, other.range_)
            later_curves[other.block.range_row] = column, PrecisionCurve(other.block.structure, other.range_, *points)
    return own_curves, later_curves


def _coefficient_basis(own: _Regressor, weighted: np.ndarray, later: Sequence[_Regressor]) -> Basis:
    """Uncorrelated combinations, chosen to part those that structured blocks inflate from those that independent do."""
    precision = own.design.T @ weighted + own.block.structure.precision.toarray()
    precision += np.diag(1e-12 * precision.diagonal())
    contrast = np.zeros_like(precision)
    for other in later:
        first, second = _overlap(weighted, other)
        contrast += (other.variance if other.block.structure.is_independent else -other.variance) * first.T @ second
    directions = eigh(contrast, precision)[1]
    return Basis(Linear.of(directions), len(directions), directions)
