"""What the built-in engine samples is the described posterior, and its gradient is right."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from smallarea.algorithms.bayes.engines.hmc import bases
from smallarea.algorithms.bayes.engines.hmc.chains import AffineMap, Chains
from smallarea.algorithms.bayes.engines.hmc.target import Problem
from smallarea.algorithms.bayes.model import likelihoods as families
from smallarea.algorithms.bayes.model.observation import ObservationMatrix
from support.bayes_models import assert_gradient_is_right, grouped, made_up, target_and_point

FAMILIES = ("KnownVariance", "Gaussian", "Binomial", "BetaBinomial", "Poisson", "NegativeBinomial")
LAYOUTS = {"direct": {}, "averaged": {"parents": 4}, "both": {"parents": 4, "mixed": True}}
LAYOUTS["mixture"] = {"parents": 4, "mixture": True, "mixed": True}
every_model = pytest.mark.parametrize(("family", "layout"), [(f, layout) for f in FAMILIES for layout in LAYOUTS])


@every_model
def test_gradient(family, layout):
    assert_gradient_is_right(grouped(getattr(families, family), 12, **LAYOUTS[layout]))


@pytest.mark.parametrize("parents", [0, 5])
def test_gradient_on_the_sparse_route(monkeypatch, parents):
    monkeypatch.setattr(bases, "LARGEST_DENSE", 20)
    assert_gradient_is_right(made_up(150, parents=parents))


def chains_and_exact_gradient(model, count):
    _, target, white, free = target_and_point(model, count)
    affine = AffineMap.plain(len(white), np.zeros((len(free), 1)), np.eye(len(free)))
    return Chains(target, affine, np.vstack([white, free]), np.random.default_rng(0)), target(white, free).gradient


@every_model
def test_the_gradient_that_steers_is_near_the_exact_one(family, layout):
    chains, exact = chains_and_exact_gradient(grouped(getattr(families, family), 12, **LAYOUTS[layout]), 6)
    steering = chains.steer(chains.position)
    assert steering.dtype == np.float32
    assert np.linalg.norm(steering - exact) < 0.02 * np.linalg.norm(exact)


def test_the_sparse_route_steers_in_single_precision(monkeypatch):
    monkeypatch.setattr(bases, "LARGEST_DENSE", 20)
    chains, exact = chains_and_exact_gradient(made_up(150, unit_level=True), 4)
    assert chains.target(*chains.affine.leave(chains.position.astype(np.float32))).cells.dtype == np.float32
    np.testing.assert_allclose(chains.steer(chains.position), exact, atol=0.02)


def test_a_chain_beyond_single_precision_is_steered_exactly():
    chains, _ = chains_and_exact_gradient(made_up(40, parents=5), 2)
    position = chains.position.copy()
    position[-3, 1] = 1000  # puts logits beyond 100 either way
    with np.errstate(all="ignore"):
        assert not np.isfinite(chains.target(*chains.affine.leave(position.astype(np.float32))).gradient[:, 1]).all()
        exact, steering = chains.target(*chains.affine.leave(position)).gradient[:, 1], chains.steer(position)[:, 1]
    assert np.isfinite(exact).all()
    np.testing.assert_allclose(steering, exact, rtol=1e-3, atol=1e-3)


def test_very_sharp_data_are_steered_exactly():
    chains, exact = chains_and_exact_gradient(made_up(40, parents=5, se=1e-7), 3)
    np.testing.assert_array_equal(chains.steer(chains.position), exact)


@every_model
def test_fast_likelihood_differs_from_the_pointwise_one_by_a_constant(family, layout):
    model = grouped(getattr(families, family), 12, **LAYOUTS[layout])
    problem, target, white, free = target_and_point(model, 6)
    point = target(white, free)
    values = dict(zip(problem.field.names, point.values, strict=True))
    means = model.link.invert(point.cells.T)
    pointwise = sum(each.pointwise(means, values).sum(axis=1) for each in model.likelihoods)
    assert np.ptp(problem.log_likelihood(point.cells, point.values, True)[0] - pointwise) < 1e-3
    assert np.ptp(pointwise) > 0.5


@pytest.mark.parametrize("largest_dense", [600, 3])
@pytest.mark.parametrize("layout", ["direct", "averaged"])
def test_density_is_prior_times_likelihood_times_the_volume_of_the_change_of_variables(
    monkeypatch, layout, largest_dense
):
    monkeypatch.setattr(bases, "LARGEST_DENSE", largest_dense)
    problem, target, white, free = target_and_point(grouped(families.Binomial, 12, 2, **LAYOUTS[layout]), 4)
    field, point = problem.field, target(white, free)
    volumes = []
    for column in range(4):
        nudged = white[:, [column]] + 1e-5 * np.hstack([np.eye(len(white)), -np.eye(len(white))])
        above, below = np.hsplit(np.vstack(target(nudged, np.tile(free[:, [column]], nudged.shape[1])).blocks), 2)
        volumes.append(np.log(np.linalg.svd(above - below, compute_uv=False)).sum())
    prior = field.prior(point.blocks, field.scales(point.values)[0])[0] + field.hyperprior(free)[0]
    likelihood = problem.log_likelihood(field.cells(point.blocks), point.values, True)[0]
    assert np.ptp(point.log_density - prior - likelihood - volumes) < 2e-3
    for block, value in zip(field.blocks, point.blocks, strict=True):
        np.testing.assert_allclose(block.structure.constraints.T @ value, 0, atol=1e-9)


def test_pointwise_densities_are_scipys():
    matrix, mean = ObservationMatrix.of_cells(np.arange(3), 3), np.array([0.1, 0.5, 0.8])
    y, n = np.array([0, 4, 9]), np.array([5, 7, 9])
    expected = {
        families.Binomial: stats.binom.logpmf(y, n, mean),
        families.BetaBinomial: stats.betabinom.logpmf(y, n, 4 * mean, 4 * (1 - mean)),
        families.Poisson: stats.poisson.logpmf(y, n * mean),
        families.NegativeBinomial: stats.nbinom.logpmf(y, 3, 3 / (3 + n * mean)),
        families.Gaussian: stats.norm.logpdf(y, mean, 2 / np.sqrt(n)),
    }
    values = {"rho": np.array([0.2]), "size": np.array([3.0]), "tau": np.array([2.0])}
    for family, logs in expected.items():
        np.testing.assert_allclose(family(matrix, y, n).pointwise(mean[None], values)[0], logs)


def test_a_mixture_keeps_a_clusters_rows_in_one_place():
    # Two places of two groups each; one cluster has a row for each group.
    matrix = ObservationMatrix.of_parents(np.array([0, 1]), np.array([0, 1, 0, 1]), np.array([1.0, 1, 3, 3]))
    averaged = families.Binomial(matrix, np.array([1, 2]), np.array([4, 5]))
    mixture = families.Mixture.of_averaged(averaged, np.array([7, 7]), np.array([0, 0, 1, 1]))
    means = np.array([[0.1, 0.2, 0.6, 0.7]])
    places = stats.binom.pmf([1, 2], [4, 5], means.reshape(2, 2)).prod(axis=1)
    np.testing.assert_allclose(mixture.pointwise(means, {}), [[np.log(places @ [0.25, 0.75])]])


def test_a_family_on_the_wrong_link_is_refused():
    model = replace(grouped(families.Poisson), link=made_up(10).link)
    with pytest.raises(ValueError, match="needs the log link"):
        Problem(model)
