"""For one block of the latent field, directions in which its prior and the data's information are both diagonal.

A block's ``design`` D takes its values to the rows of a linear model with unit noise. ``weighted`` is C^-1 D, where C
is the rows' covariance with all later blocks integrated out. The block's information is D' C^-1 D.
"""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.linalg import eigh
from scipy.sparse.csgraph import connected_components

from ....work import Progress
from ...model.banded import Banded
from ...model.icar import LARGEST_DENSE
from ...model.structure import Structure
from .linear import IDENTITY, ByPrecision, Linear, Matrix, column_dots, dense, kronecker, reflection, reflectors

KRYLOV_STEPS = 6
KRYLOV_WIDTH = 8
PROBES = 8
MOST_OFF_DIAGONAL = 0.3  # beyond it, as with precise data that have many gaps, a banded factor is quicker


@dataclass(frozen=True, eq=False)
class Basis:
    """``linear`` takes coordinates to the block's values.

    The columns of ``directions`` are its first directions. If there are ``probes``, those are its last columns:
    random sums of all the other directions, which are treated alike. If there is a second factor, ``across``, the
    directions are the Kronecker product of both, which is never formed.
    """

    linear: Linear
    dimension: int
    directions: Matrix
    probes: int = 0
    across: np.ndarray | None = None


def basis_of(
    structure: Structure,
    variance: float,
    range_: float,
    design: Matrix,
    weighted: Matrix,
    leads: np.ndarray,
    progress: Progress,
) -> Basis:
    """By the cheapest algebra that the structure's matrices allow, at a reference variance and range."""
    if structure.is_independent:
        return independent_basis(design, weighted, progress)
    first, *others = structure.factors
    if others and first.is_independent and sparse.issparse(weighted):
        return repeated_basis(first.size, others[0], design, weighted, progress)
    if structure.range_prior or structure.size <= LARGEST_DENSE:
        return dense_basis(structure.contrasts(range_), design, weighted)
    if others:
        basis = product_basis(first, others[0], design, weighted)
        if _off_diagonal(basis, variance, design, weighted) < MOST_OFF_DIAGONAL:
            return basis
    return sparse_basis(structure, variance, design, weighted, leads, progress)


def dense_basis(root: np.ndarray, design: Matrix, weighted: Matrix) -> Basis:
    """Exact, for a prior covariance of root root'."""
    information = root.T @ (design.T @ (weighted @ root))
    directions = root @ np.linalg.eigh(information)[1]
    return Basis(Linear.of(directions), root.shape[1], directions)


def independent_basis(design: Matrix, weighted: Matrix, progress: Progress) -> Basis:
    """Exact, for independent values. Units that share no row keep their own axes, and the others are rotated."""
    size = design.shape[1]
    if not sparse.issparse(weighted):
        return dense_basis(np.eye(size), design, weighted)
    reads = abs(design) + abs(weighted)
    labels = connected_components(sparse.bmat([[None, reads.T], [reads, None]]), directed=False)[1]
    shared = np.flatnonzero(np.bincount(labels[:size]) > 1)
    if not len(shared):
        return Basis(IDENTITY, size, sparse.identity(size, format="csr"))
    if size * design.shape[0] < LARGEST_DENSE**2:
        design, weighted = dense(design), dense(weighted)
    alone = np.flatnonzero(~np.isin(labels[:size], shared))
    none = sparse.csr_matrix((len(alone), 0))
    order, lefts, rights, informed = [alone], [none], [none], [sparse.identity(len(alone))]
    for label in progress.over(shared):
        units, rows = np.flatnonzero(labels[:size] == label), np.flatnonzero(labels[size:] == label)
        own, own_weighted = dense(design[rows][:, units]), dense(weighted[rows][:, units])
        span = np.linalg.qr(own.T)[0]
        left, right = reflectors(span @ np.linalg.eigh((own @ span).T @ (own_weighted @ span))[1])
        first = np.eye(*span.shape) - left @ right[: span.shape[1]].T
        order.append(units)
        lefts.append(left)
        rights.append(right)
        informed.append(_padded(first))
    restore = np.argsort(np.concatenate(order))
    left, right, directions = (sparse.block_diag(blocks, "csr")[restore] for blocks in (lefts, rights, informed))
    return Basis(reflection(left, right), size, directions[:, restore])


def _padded(columns: np.ndarray) -> sparse.coo_matrix:
    """Square, with empty columns for the directions that no data inform."""
    square = sparse.coo_matrix(columns)
    square.resize(len(columns), len(columns))
    return square


def repeated_basis(count: int, each: Structure, design: Matrix, weighted: Matrix, progress: Progress) -> Basis:
    """Exact, for independent copies of one small structure."""
    root = sparse.kron(sparse.identity(count), each.root(), format="csr")
    inner = independent_basis(design @ root, weighted @ root, progress)
    return Basis(inner.linear.then(Linear.of(root)), inner.dimension, root @ inner.directions)


def product_basis(first: Structure, second: Structure, design: Matrix, weighted: Matrix) -> Basis:
    """Exact if the information is a Kronecker product too, as when each round samples the areas in the same shares.

    Each factor's directions suit the information summed over the other's units.
    """
    entries = sparse.coo_matrix(design.T @ weighted)
    rows, columns = np.divmod(entries.row, second.size), np.divmod(entries.col, second.size)
    found = []
    for own, factor in enumerate((first, second)):
        same = rows[1 - own] == columns[1 - own]
        summed = sparse.csr_matrix((entries.data[same], (rows[own][same], columns[own][same])), (factor.size,) * 2)
        found.append(dense_basis(factor.root(), sparse.identity(factor.size), summed).directions)
    return Basis(kronecker(*found), first.rank * second.rank, found[0], across=found[1])


def _off_diagonal(basis: Basis, variance: float, design: Matrix, weighted: Matrix) -> float:
    """The typical length of a row of the precision in a product's basis, less the diagonal, which is scaled to 1."""
    scale = (product_dots(basis, design, weighted)[:, None] + 1 / variance) ** -0.5
    signs = np.random.default_rng(0).choice([-1.0, 1.0], (basis.dimension, PROBES))
    pulled = basis.linear.backward(weighted.T @ (design @ basis.linear.forward(scale * signs)))
    return float(np.sqrt(np.mean((scale * (pulled + scale * signs / variance) - signs) ** 2)))


def product_dots(basis: Basis, first: Matrix, second: Matrix) -> np.ndarray:
    """(first u)' (second u), for each direction u of a product's basis."""
    directions, form, dots = basis.directions, first.T @ second, []
    for column in np.asarray(basis.across).T:
        spread = sparse.kron(sparse.identity(len(directions)), column[:, None], format="csr")
        dots.append(column_dots(directions, (spread.T @ form @ spread) @ directions))
    return np.column_stack(dots).ravel()


def sparse_basis(
    structure: Structure, variance: float, design: Matrix, weighted: Matrix, leads: np.ndarray, progress: Progress
) -> Basis:
    """Exact for few rows. Otherwise exact at this variance, and at others where it matters most.

    That is along the conditional means that the columns of ``leads`` (on the rows' scale) would cause.
    """
    precision = (structure.precision + 1e-7 * sparse.identity(structure.size)) / variance
    has_few_rows = design.shape[0] <= min(LARGEST_DENSE, structure.rank - 1)
    if not has_few_rows:
        information = sparse.csr_matrix(design.T @ weighted)
        precision = precision + (information + information.T) / 2
    fused = ByPrecision(Banded(precision, progress).fused())
    root = Linear(lambda x: fused[x.dtype].back_solve(x), lambda x: fused[x.dtype].forward_solve(x))
    # Among the root's independent normals: the directions that the constraints forbid, then those that matter most.
    span = root.backward(structure.constraints.toarray())
    forbidden = span.shape[1]
    if has_few_rows:
        span = np.hstack([span, root.backward(dense(design.T))])
    else:
        block = root.backward(weighted.T @ leads[:, :KRYLOV_WIDTH])
        for _ in progress.over(range(KRYLOV_STEPS)):
            span = np.linalg.qr(np.hstack([span, block]))[0][:, : structure.size - 1]
            block = root.backward(information @ root.forward(span[:, -block.shape[1] :]))
    progress(1)
    count = span.shape[1] - forbidden
    turned = reflection(*reflectors(span)).then(root)
    progress(1)
    first = turned.forward(np.eye(structure.size, count, -forbidden))
    progress(1)
    rotation = eigh((design @ first).T @ (weighted @ first), first.T @ (structure.precision @ first))[1]
    head = Linear.of(np.vstack([np.zeros((forbidden, count)), rotation]))
    linear = Linear(
        lambda x: np.concatenate([head.forward(x[:count]), x[count:]]),
        lambda x: np.concatenate([head.backward(x[: forbidden + count]), x[forbidden + count :]]),
    ).then(turned)
    signs = np.random.default_rng(0).choice([-1.0, 1.0], (structure.rank, PROBES)) / np.sqrt(structure.rank - count)
    signs[:count] = 0
    return Basis(linear, structure.rank, np.hstack([first @ rotation, linear.forward(signs)]), PROBES)
