"""Structures over time against their closed forms, and both engines' reading of them."""

import numpy as np
import pytest
from scipy import stats

from smallarea.algorithms.bayes.engines.hmc import bases
from smallarea.algorithms.bayes.model.autoregression import Autoregression
from smallarea.algorithms.bayes.model.description import FixedEffects, Model
from smallarea.algorithms.bayes.model.icar import Icar
from smallarea.algorithms.bayes.model.interaction import crossed, free_slopes
from smallarea.algorithms.bayes.model.kronecker import Kronecker
from smallarea.algorithms.bayes.model.likelihoods import KnownVariance
from smallarea.algorithms.bayes.model.observation import ObservationMatrix, picking
from smallarea.algorithms.bayes.model.priors import SdPrior
from smallarea.algorithms.bayes.model.randomwalk import RandomWalk
from smallarea.algorithms.bayes.model.structure import Structure
from smallarea.algorithms.bayes.model.terms import Term, bym2, independent
from smallarea.algorithms.geography.graph import Graph
from smallarea.algorithms.links import Link
from support.bayes_models import assert_gradient_is_right, target_and_point
from support.spacetime import assert_meets_key, key_fit

TIMES = np.array([2000, 2004, 2005, 2011, 2020.0])
OBSERVED = TIMES < 2020
GRAPH = Graph.of_pairs(7, [(0, 1), (1, 2), (0, 2), (2, 3), (4, 5)])  # a triangle with a tail, a pair and an island
TIME, AREA = np.divmod(np.arange(35), 7)
FACTORS = {
    "II": (Structure.independent(7), RandomWalk(TIMES, 1, OBSERVED)),
    "III": (Icar(GRAPH), Structure.independent(5)),
    "IV": (Icar(GRAPH), RandomWalk(TIMES, 2, OBSERVED)),
}


def covariance(structure, *range_):
    return structure.root(*range_) @ structure.root(*range_).T


def model_of(kind, *more, variance=None):
    read, rng = np.flatnonzero(OBSERVED[TIME]), np.random.default_rng(0)
    variance = rng.uniform(0.02, 0.3, len(read)) if variance is None else variance[read]
    data = KnownVariance(ObservationMatrix.of_cells(read, 35), rng.normal(size=len(read)), variance, Link.IDENTITY)
    across, along = FACTORS[kind]
    terms = bym2("area", AREA, GRAPH), crossed("interaction", AREA, across, TIME, along, SdPrior()), *more
    return Model(Link.IDENTITY, FixedEffects.none(35), terms, (data,))


def further_terms():
    trend = Term("time", picking(TIME, 5), Autoregression(TIMES, 4))
    return trend, free_slopes("slopes", AREA, 7, 0.01 * TIME), independent("shock", np.arange(35), 35)


@pytest.mark.parametrize(("order", "count", "scale"), [(1, 5, 0.73), (1, 10, 1.4987), (2, 5, 0.2776), (2, 7, 0.6231)])
def test_an_even_walk_is_the_scaled_textbook_one(order, count, scale):
    differences = np.diff(np.eye(count), order, axis=0)
    expected, walk = scale * differences.T @ differences, RandomWalk(1990 + 5.0 * np.arange(count), order)
    np.testing.assert_allclose(walk.precision.toarray(), expected, rtol=2e-4, atol=1e-9)
    np.testing.assert_allclose(covariance(walk), np.linalg.pinv(expected), atol=1e-3)


def test_a_step_varies_in_proportion_to_its_length():
    steps = np.diff(RandomWalk(TIMES, 1, OBSERVED).root(), axis=0) / np.sqrt(np.diff(TIMES))[:, None]
    np.testing.assert_allclose(steps @ steps.T / (steps[0] @ steps[0]), np.eye(4), atol=1e-9)


@pytest.mark.parametrize("order", [1, 2])
def test_projecting_a_walk_leaves_its_observed_part_alone(order):
    longer, shorter = covariance(RandomWalk(TIMES, order, OBSERVED)), covariance(RandomWalk(TIMES[:4], order))
    np.testing.assert_allclose(longer[:4, :4], shorter, atol=1e-9)
    assert longer[4, 4] > 2 * shorter.max()


def test_an_autoregression_has_the_correlation_of_its_lags():
    structure, expected = Autoregression(TIMES, 4), np.exp(-abs(TIMES[:, None] - TIMES) / 6)
    np.testing.assert_allclose(covariance(structure, 6), expected)
    pulled, determinant, *_ = structure.quadratic_form(np.eye(5), np.full(5, 6.0))
    np.testing.assert_allclose(pulled, np.linalg.inv(expected), atol=1e-9)
    np.testing.assert_allclose(determinant, -np.linalg.slogdet(expected)[1])
    assert stats.expon.cdf(-np.log(0.7) / 4, scale=1 / structure.range_prior.rate) == pytest.approx(0.9)


@pytest.mark.parametrize(("kind", "rank"), [("II", 7 * 4), ("III", 5 * 5), ("IV", 5 * 3)])
def test_a_product_has_the_product_of_the_covariances(kind, rank):
    product, expected = Kronecker(*FACTORS[kind]), np.kron(*map(covariance, FACTORS[kind]))
    assert product.rank == rank == np.linalg.matrix_rank(expected)
    np.testing.assert_allclose(product.covary(np.eye(35)), expected, atol=1e-8)
    np.testing.assert_allclose(product.root().T @ product.precision @ product.root(), np.eye(rank), atol=1e-8)
    np.testing.assert_allclose((product.constraints.T @ product.constraints).toarray(), np.eye(35 - rank), atol=1e-9)
    np.testing.assert_allclose(expected @ product.constraints, 0, atol=1e-8)


@pytest.mark.parametrize(("largest_dense", "off_diagonal"), [(600, 0), (10, np.inf), (10, 0)])
@pytest.mark.parametrize("kind", FACTORS)
def test_gradient_by_dense_factored_and_banded_algebra(monkeypatch, kind, largest_dense, off_diagonal):
    monkeypatch.setattr(bases, "LARGEST_DENSE", largest_dense)
    monkeypatch.setattr(bases, "MOST_OFF_DIAGONAL", off_diagonal)
    assert_gradient_is_right(model_of(kind, *further_terms()))


@pytest.mark.parametrize("kind", FACTORS)
def test_a_large_product_is_whitened_exactly_by_its_factors(monkeypatch, kind):
    """The data's precision is a product too, so at the reference variances the target is a standard normal."""
    monkeypatch.setattr(bases, "LARGEST_DENSE", 10)
    monkeypatch.setattr(Kronecker, "spectrum", property(lambda _: pytest.fail("the product was made dense")))
    problem, target, white, _ = target_and_point(model_of(kind, variance=0.01 * (1 + AREA) * (1 + TIME)), 3)
    start = np.array([[each.prior.start] * 3 for each in problem.field.hyperparameters])
    np.testing.assert_allclose(target(white, start).gradient[: len(white)], -white, atol=1e-5)


@pytest.mark.parametrize("kind", ["III", "IV"])
def test_information_that_is_no_product_leaves_the_other_blocks_a_positive_precision(monkeypatch, kind):
    monkeypatch.setattr(bases, "LARGEST_DENSE", 10)
    monkeypatch.setattr(bases, "MOST_OFF_DIAGONAL", np.inf)
    assert_gradient_is_right(model_of(kind, variance=np.where((AREA + TIME) % 3, 1e-3, 1e3)))


@pytest.mark.parametrize("kind", FACTORS)
def test_pymc_gives_each_term_its_covariance(kind):
    pytensor = pytest.importorskip("pytensor")
    from smallarea.algorithms.bayes.engines.pymc.graph import _coefficients

    values = {"sigma_interaction": 2.0, "sigma_time": 2.0, "range_time": 6.0}
    for term in model_of(kind, *further_terms()).terms[1:4]:
        noise = pytensor.tensor.vector()
        effect = pytensor.function([noise], _coefficients(term, noise, values), mode=pytensor.compile.Mode("py", None))
        root = np.column_stack([effect(unit) for unit in np.eye(term.structure.size)])
        expected = term.sd_in(values) ** 2 * covariance(term.structure, 6.0)
        np.testing.assert_allclose(root @ root.T, expected, rtol=1e-4, atol=1e-4)


@pytest.mark.key
@pytest.mark.parametrize("name", ["kenya_rw0_typeI_exact", "king_rw1_typeIV_exact"])
def test_answer_key(name):
    """benchmarks/spacetime_keys.py has the others, and PyMC."""
    assert_meets_key(name, key_fit(name, draws=10_000))
