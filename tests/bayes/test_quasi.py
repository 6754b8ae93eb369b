"""The quasi-likelihood, the gamma prior and the small areas' term, against what they stand for."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy import integrate, stats

from smallarea.algorithms.bayes.engines.hmc.field import LatentField
from smallarea.algorithms.bayes.engines.sampling import Sampling, sample
from smallarea.algorithms.bayes.estimators.clustermeans import ClusterMeans
from smallarea.algorithms.bayes.model.description import FixedEffects, Model
from smallarea.algorithms.bayes.model.likelihoods import KnownVariance
from smallarea.algorithms.bayes.model.observation import ObservationMatrix
from smallarea.algorithms.bayes.model.priors import GammaPrior, LogNormalPrior
from smallarea.algorithms.bayes.model.quasi import VarianceFunction
from smallarea.algorithms.bayes.model.smallareas import size_term
from smallarea.algorithms.bayes.model.terms import independent
from smallarea.algorithms.links import Link
from support.bayes_models import assert_gradient_is_right, target_and_point
from support.safe_models import safe_model
from support.surveys import direct_fit

every_model = pytest.mark.parametrize(("variance", "parents"), [(each, n) for each in VarianceFunction for n in (0, 4)])


@every_model
def test_gradient(variance, parents):
    assert_gradient_is_right(safe_model(variance, parents))


@every_model
def test_the_engine_s_likelihood_is_the_pointwise_one(variance, parents):
    model = safe_model(variance, parents)
    problem, target, white, free = target_and_point(model, 6)
    point = target(white, free)
    values = dict(zip(problem.field.names, point.values, strict=True))
    pointwise = model.likelihoods[0].pointwise(model.link.invert(point.cells.T), values).sum(axis=1)
    np.testing.assert_allclose(problem.log_likelihood(point.cells, point.values, True)[0], pointwise, atol=1e-8)


@pytest.mark.parametrize("variance", [VarianceFunction.BINOMIAL, VarianceFunction.POISSON, VarianceFunction.CONSTANT])
def test_where_all_places_share_one_dispersion_the_guide_is_the_likelihood(variance):
    (data,) = safe_model(variance).likelihoods
    means = np.random.default_rng(0).uniform(0.1, 0.5, (6, 14))
    values = {"dispersion": np.full(6, 0.7), "omega": np.full(6, 1e-3)}
    guide = data.guide_given({name: each[0] for name, each in values.items()})
    assert np.ptp(data.pointwise(means, values) - guide.pointwise(means, {}), axis=0).max() < 1e-3


def test_normal_clusters_with_their_variance_integrated_out():
    y, place = np.array([0.3, 1.9, -0.4, 1.1, 0.2, 0.9, 2.5]), np.zeros(7, int)
    means = ClusterMeans.of_clusters(VarianceFunction.CONSTANT, place, np.arange(7), y, np.ones(7))
    likelihood = means.likelihood(ObservationMatrix.of_cells([0], 1))
    for mean, typical, spread in [(0.5, 1.0, 0.5), (-2.0, 0.3, 1.2)]:
        precision = stats.gamma(1 + spread**-2, scale=1 / ((1 + spread**-2) * typical))

        def joint(p, mean=mean, precision=precision):
            return stats.norm.pdf(y, mean, p**-0.5).prod() * precision.pdf(p)

        expected = np.log(integrate.quad(joint, 0, 30, epsabs=0)[0]) + 3.5 * np.log(2 * np.pi)
        assert likelihood.log_density(np.array([[mean]]), typical, spread).item() == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("strata", [(), ("area",)])
def test_direct_estimates_give_back_their_clusters_spread(strata):
    rng, area = np.random.default_rng(0), np.repeat(np.arange(40), 3)
    survey = pd.DataFrame({"area": area, "y": rng.gamma(4, 1 + area % 5)})
    from_rows = ClusterMeans.of_clusters(VarianceFunction.GAMMA, area, np.arange(120), survey["y"], np.ones(120))
    from_direct = ClusterMeans.of_direct(
        VarianceFunction.GAMMA, direct_fit(survey, "y", area="area", strata=strata).rows
    )
    for name in ("value", "weight", "count", "squares"):
        np.testing.assert_allclose(getattr(from_direct, name), getattr(from_rows, name), rtol=0.01)  # 120 / 119
    assert from_rows.dispersion == pytest.approx(1 / 4, rel=0.25)


def test_groups_that_share_their_clusters_count_for_less():
    own = np.random.default_rng(0).normal(size=50)
    place, cluster = np.tile([0, 1], 50), np.repeat(np.arange(50), 2)
    means = ClusterMeans.of_clusters(VarianceFunction.CONSTANT, place, cluster, own[cluster], np.ones(100))
    assert means.weight.tolist() == pytest.approx([25, 25])  # two copies of each cluster tell no more than one


@pytest.mark.parametrize(
    ("prior", "expected"),
    [(GammaPrior(0.4, 3), stats.gamma(3, scale=0.4 / 3)), (LogNormalPrior(0.1, 2), stats.lognorm(2, scale=0.1))],
)
def test_a_prior_has_the_density_that_it_names(prior, expected):
    free = np.linspace(-4, 4, 9)
    value, slope = prior.natural(free)
    assert np.ptp(prior.free_density(free)[0] - np.log(slope) - expected.logpdf(value)) < 1e-9


def test_small_areas_stray_further_about_the_same_mean():
    size = np.r_[np.full(60, 1000.0), 1000, 100]
    data = KnownVariance(ObservationMatrix.of_cells(np.arange(60), 62), np.zeros(60), np.full(60, 1e-4), Link.LOG)
    term = size_term(np.arange(62), size, 1.0, GammaPrior(0.2, 400))
    spread = np.random.default_rng(0).normal(0, 0.2, 60)
    model = Model(Link.LOG, FixedEffects.none(62), (term,), (replace(data, value=spread),))
    large, small = sample(model, Sampling(16_000)).means[:, 60:].T
    assert np.log(small).std() / np.log(large).std() == pytest.approx(2.7, abs=0.15)  # the root of 1.08 / 0.144
    assert small.mean() == pytest.approx(large.mean(), rel=0.025)  # 13% higher without the drift


@pytest.mark.parametrize("spatial", [True, False])
def test_the_coordinates_of_a_shared_variance_leave_the_priors_as_they_are(spatial):
    model = safe_model(VarianceFunction.BINOMIAL)
    if not spatial:
        model = replace(model, terms=(independent("area", np.arange(14), 14, GammaPrior(0.3, 3)), model.terms[1]))
    field, gaps = LatentField(model), []
    count = len(field.names) - 2  # the likelihood's stay at their start
    nudges = 1e-6 * np.eye(len(field.names), count)
    for shift in np.random.default_rng(0).normal(size=(5, count)):
        at = field.start[:, None] + np.r_[shift, 0, 0][:, None]
        values = dict(zip(field.names, field.values(at)[:, 0], strict=True))
        expected = stats.gamma.logpdf([values["sigma"], values["sigma_size"]], [3, 2], scale=[0.1, 0.15]).sum()
        if spatial:
            prior = model.terms[0].mixing_prior
            distance, slope = prior.distance(np.array([values["phi"]]))
            expected += (np.log(slope) - prior.rate * distance).item()
        volume = np.linalg.slogdet((field.values(at + nudges) - field.values(at - nudges))[:count])[1]
        gaps.append(field.hyperprior(field.bend(at)[0])[0].item() - expected - volume)
    assert np.ptp(gaps) < 1e-4
