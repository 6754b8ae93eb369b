"""The Matérn field's approximations against dense algebra, and the intervals that they give."""

import numpy as np
import pytest
from scipy import integrate, stats
from scipy.spatial.distance import cdist
from scipy.special import expit, kv

from smallarea.algorithms.bayes.engines.hmc.target import Problem, Target
from smallarea.algorithms.bayes.engines.sampling import Sampling
from smallarea.algorithms.bayes.estimators.geostatistics import conditional
from smallarea.algorithms.bayes.estimators.geostatistics.prediction import mean_over_noise
from smallarea.algorithms.bayes.model.description import FixedEffects, Model
from smallarea.algorithms.bayes.model.knots import Knots
from smallarea.algorithms.bayes.model.likelihoods import Binomial
from smallarea.algorithms.bayes.model.observation import ObservationMatrix
from smallarea.algorithms.bayes.model.terms import independent, matern
from smallarea.algorithms.links import Link
from smallarea.algorithms.work import SILENT
from support.geostatistics import simulated_areas


def scattered(count, seed=0):
    return np.random.default_rng(seed).uniform(0, 200, (count, 3)) * [1, 1, 0]


def exact(first, second, range_):
    scaled = 8**0.5 * cdist(first, second) / range_ + 1e-12
    return scaled * kv(1, scaled)


@pytest.mark.parametrize("range_", [2.0, 17.0, 61.0, 400.0])
def test_density_is_that_of_the_fields_contrasts(range_):
    knots, differences = Knots(scattered(40), 50, 100), np.diff(np.eye(40), axis=0)
    covariance = exact(knots.points, knots.points, range_)
    values = np.linalg.cholesky(covariance) @ np.random.default_rng(1).normal(size=(40, 5)) + 3
    pulled, determinant, *_ = knots.quadratic_form(values, np.full(5, range_))
    ours = (determinant - (values * pulled).sum(axis=0) - 39 * np.log(2 * np.pi)) / 2
    theirs = stats.multivariate_normal(cov=differences @ covariance @ differences.T).logpdf((differences @ values).T)
    np.testing.assert_allclose(ours, theirs, atol=0.03)


@pytest.mark.parametrize(("most", "others"), [(50, 1), (12, 1), (50, 0), (12, 2)])
def test_gradient(most, others):
    rng, cells = np.random.default_rng(0), np.arange(30)
    terms = (
        matern("field", cells, Knots(scattered(30), 50, most)),
        independent("nugget", cells, 30),
        matern("second", cells // 2, Knots(scattered(15, seed=1), 20, 15)),
    )[: 1 + others]
    data = Binomial(ObservationMatrix.of_cells(cells, 30), rng.integers(1, 15, 30), np.full(30, 20))
    problem = Problem(Model(Link.LOGIT, FixedEffects(("x",), rng.normal(size=(30, 1))), terms, (data,)))
    field, count = problem.field, problem.latent_count
    start = np.array([[each.prior.start] for each in field.hyperparameters])
    values = field.natural(start)[0]
    target = Target(problem, problem.guide.first_expansion(values), field.scales(values)[0][:, 0], SILENT)
    position = np.vstack([rng.normal(size=(count, 1)), start - 0.7])
    above, below = (
        target(*np.split(position + step * np.eye(len(position)), [count])).log_density for step in (1e-5, -1e-5)
    )
    gradient = target(*np.split(position, [count])).gradient[:, 0]
    np.testing.assert_allclose(gradient, (above - below) / 2e-5, rtol=1e-4, atol=1e-4)


def test_draws_between_the_knots_have_the_kriging_mean_and_joint_spread(monkeypatch):
    monkeypatch.setattr(conditional, "EXACT_NODES", 30)
    monkeypatch.setattr(conditional, "MOST_NODES", 450)
    rng, knots, draws = np.random.default_rng(2), scattered(25), 4000
    pixels = np.pad(np.mgrid[:30, :30].reshape(2, -1).T * 200 / 30, ((0, 0), (0, 1)))
    given = 0.7 * np.linalg.cholesky(exact(knots, knots, 70)) @ rng.normal(size=25)
    constant = np.tile(given, (draws, 1)), np.full(draws, 0.7), np.full(draws, 70.0)
    drawn = conditional.ConditionalField(knots, *constant, pixels, rng, SILENT).at(pixels)
    weights = np.linalg.solve(exact(knots, knots, 70), exact(knots, pixels, 70)).T
    covariance = 0.49 * (exact(pixels, pixels, 70) - weights @ exact(knots, pixels, 70))
    for side in (1, 3, 10, 30):
        square = np.unique(np.mgrid[:30, :30].reshape(2, -1).T // side, axis=0, return_inverse=True)[1].ravel()
        average = np.eye(square.max() + 1)[square].T / side**2
        sd = np.sqrt(((average @ covariance) * average).sum(axis=1))
        assert (abs(average @ (drawn.mean(axis=1) - weights @ given)) / sd).max() < 0.15
        stretch = (average @ drawn).std(axis=1) / sd - 1
        assert np.sqrt(np.mean(stretch**2)) < 0.025
        assert abs(stretch).max() < 0.1


@pytest.mark.parametrize("sd", [0.0, 0.3, 0.9, 2.0])
@pytest.mark.parametrize(("link", "inverse"), [(Link.LOGIT, expit), (Link.LOG, np.exp), (Link.IDENTITY, float)])
def test_the_nugget_is_integrated_out(sd, link, inverse):
    linear = np.array([-9, -2, 0.5, 4])
    expected = [integrate.quad(lambda z, at=at: inverse(at + sd * z) * np.exp(-z * z / 2), -12, 12)[0] for at in linear]
    found = mean_over_noise(linear[:, None].astype(np.float32), np.array([sd]), link)[:, 0]
    np.testing.assert_allclose(found, np.array(expected) / np.sqrt(2 * np.pi), rtol=1e-3)


@pytest.mark.long
def test_area_intervals_cover_simulated_truths():
    # The first fields of the benchmark. One field's coverage has a standard deviation of 6 points.
    runs = [simulated_areas(seed, Sampling(400, rough=True)) for seed in range(8)]
    z = np.concatenate([(rows["estimate"] - truth) / rows["se"] for rows, truth in runs])
    covered = np.concatenate([(rows["lower"] < truth) & (truth < rows["upper"]) for rows, truth in runs])
    assert covered.mean() > 0.88
    assert 0.8 < np.sqrt(np.mean(z**2)) < 1.2
