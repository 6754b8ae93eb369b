"""Integration in place of sampling: against quadrature, against plain dense algebra, and when it is chosen."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from smallarea.algorithms.bayes.engines.exact.data import Readings
from smallarea.algorithms.bayes.engines.exact.dense import DenseField
from smallarea.algorithms.bayes.engines.exact.engine import integrate
from smallarea.algorithms.bayes.engines.exact.nested import NestedField
from smallarea.algorithms.bayes.engines.hmc.engine import sample_built_in
from smallarea.algorithms.bayes.engines.hmc.field import LatentField
from smallarea.algorithms.bayes.engines.marginals import Marginals
from smallarea.algorithms.bayes.model.description import FixedEffects, Model
from smallarea.algorithms.bayes.model.likelihoods import Gaussian
from smallarea.algorithms.bayes.model.observation import ObservationMatrix
from smallarea.algorithms.bayes.model.priors import GammaPrior
from smallarea.algorithms.bayes.model.smallareas import size_term
from smallarea.algorithms.bayes.model.terms import bym2, independent
from smallarea.algorithms.geography.graph import Graph
from smallarea.algorithms.links import Link
from smallarea.algorithms.work import SILENT
from support.bayes_models import made_up, made_up_map
from support.bayes_quadrature import exact_moments


def by_groups():
    """Two groups in 60 areas, with an island and a piece of the map that has no data, and clusters of any size."""
    rng, area = np.random.default_rng(2), np.repeat(np.arange(60), 2)
    graph = Graph.of_pairs(60, np.vstack([made_up_map(56, rng)[1].edges, [[56, 57], [57, 58]]]))
    terms = bym2("area", area, graph), independent("group", np.arange(120), 120), independent("zone", area % 5, 5)
    cells = rng.integers(100, size=300)
    values = rng.normal(0, 0.5, 60)[area][cells] + rng.normal(0, 0.5, 300)
    data = Gaussian(ObservationMatrix.of_cells(cells, 120), values, rng.integers(1, 9, 300))
    return Model(Link.IDENTITY, FixedEffects(("x",), rng.normal(size=(120, 1))), terms, (data,))


@pytest.mark.parametrize("kind", [DenseField, NestedField])
def test_the_field_given_its_variances_is_that_of_plain_algebra(kind):
    model = by_groups()
    field, readings, found, plain = LatentField(model), Readings.of(model), [], []
    assert kind.suits(field, readings)
    for scales in np.array([[1, 0.2, 0.5, 0.03, 0.1], [1, 1e-3, 0.01, 2, 1]]):
        roots = [block.to_cells @ block.structure.root() for block in field.blocks[1:]]
        prior = sum(scale * root @ root.T for scale, root in zip(scales[1:], roots, strict=True))
        prior += 1e5 + 1000 * np.outer(model.fixed.values, model.fixed.values)
        seen = readings.matrix @ prior
        total = readings.matrix @ seen.T + np.diag(1 / readings.weight)
        gain = np.linalg.solve(total, seen).T
        mean, covariance = gain @ readings.value, prior - gain @ seen

        given = kind(field, readings).given(scales, readings.value, readings.weight)
        np.testing.assert_allclose(given.moments, [mean, covariance.diagonal()], atol=1e-4)
        found.append(given.log_evidence)
        plain.append(stats.multivariate_normal(cov=total).logpdf(readings.value))
        drawn = field.cells(given.draw(4000, np.random.default_rng(0))) - mean[:, None]
        white = np.linalg.solve(np.linalg.cholesky(covariance), drawn)
        assert abs(white @ white.T / 4000 - np.eye(120)).max() < 0.09
    assert np.diff(found) == pytest.approx(np.diff(plain), abs=1e-3)


@pytest.mark.parametrize(
    "model", [made_up(30), made_up(30, se=0.006), made_up(30, sigma=0), made_up(8, se=1)], ids=range(4)
)
def test_the_mixture_is_within_two_hundredths_of_quadrature(model):
    found = replace(integrate(model, 10, 1, SILENT).marginals, link=Link.IDENTITY).moments
    mean, sd = (each[: model.cell_count] for each in exact_moments(model))
    assert abs((np.array(found) - [mean, sd]) / sd).max() < 0.02


def test_a_dispersion_and_a_drift_are_integrated_as_they_are_sampled():
    model, size = by_groups(), size_term(np.arange(120) // 2, np.geomspace(1, 50, 60), 1.0, GammaPrior(0.2))
    model = replace(model, terms=(independent("group", np.arange(120), 120, GammaPrior(0.2)), size))
    exact, sampled = integrate(model, 2000, 1, SILENT), sample_built_in(model, 2000, 1, SILENT)
    mean, sd = exact.marginals.moments
    assert exact.means.mean(axis=0) == pytest.approx(mean)
    assert abs((sampled.means.mean(axis=0) - mean) / sd).max() < 0.1
    assert abs((exact.linear().mean(axis=0) - mean) / sd).max() < 0.1
    ours, theirs = exact.parameters(), sampled.parameters()
    assert abs((ours["estimate"] - theirs["estimate"]) / theirs["se"]).max() < 0.12


def test_summaries_of_a_mixture_with_two_peaks():
    weights, means, sds = np.array([0.9, 0.1]), np.array([0.0, 3]), np.array([0.1, 0.4])
    found = Marginals(Link.LOG, weights, means[:, None], sds[:, None]).summaries(0.9).iloc[0]
    shares = [weights @ stats.norm.cdf(np.log(found[name]), means, sds) for name in ("lower", "median", "upper")]
    assert shares == pytest.approx([0.05, 0.5, 0.95], abs=1e-4)
    first, second = (weights @ np.exp(power * means + (power * sds) ** 2 / 2) for power in (1, 2))
    assert [found["estimate"], found["se"]] == pytest.approx([first, np.sqrt(second - first**2)], rel=1e-4)


@pytest.mark.parametrize("model", [made_up(20, unit_level=True), made_up(20, parents=5)], ids=["counts", "averages"])
def test_what_is_not_gaussian_is_left_to_the_sampler(model):
    assert integrate(model, 10, 1, SILENT) is None
