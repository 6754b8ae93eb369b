"""The search for a start can leap to any dispersion, so the likelihood must be right however far out."""

import numpy as np
import pytest
from scipy import stats
from scipy.special import digamma, expit, gammaln

from smallarea.algorithms.bayes.engines.hmc.fractions import Fractions
from smallarea.algorithms.bayes.engines.hmc.loglikelihood import LogLikelihood
from smallarea.algorithms.bayes.model.likelihoods import BetaBinomial, NegativeBinomial
from smallarea.algorithms.bayes.model.loggamma import log_rising
from smallarea.algorithms.bayes.model.observation import ObservationMatrix
from smallarea.algorithms.links import Link

TRIALS, COUNT = 20.0, 500
EVENTS = np.random.default_rng(1).binomial(20, 0.2, COUNT).astype(float)
LEVELS = np.array([-1.7, -1.4])


@pytest.mark.parametrize("shape", [1e7, 1e10, 1e15, 1e21, 1e100])
@pytest.mark.parametrize("family", [NegativeBinomial, BetaBinomial])
def test_a_vanishing_dispersion_leaves_the_plain_family(family, shape):
    if family is NegativeBinomial:
        link, dispersions = Link.LOG, [shape, 1e6]
        plain = stats.poisson.logpmf(EVENTS[:, None], TRIALS * np.exp(LEVELS)).sum(axis=0)
    else:
        link, dispersions = Link.LOGIT, [1 / shape, 1e-6]
        plain = stats.binom.logpmf(EVENTS[:, None], TRIALS, expit(LEVELS)).sum(axis=0)
    likelihood = family(ObservationMatrix.of_cells(np.zeros(COUNT), 1), EVENTS, np.full(COUNT, TRIALS))
    log_likelihood = LogLikelihood([likelihood], link, [likelihood.dispersion.name])
    value, _, of_dispersion = log_likelihood(LEVELS[None], np.array([dispersions]), True)
    assert value[0] - value[1] == pytest.approx(plain[0] - plain[1], abs=0.05)
    assert of_dispersion[0, 0] * dispersions[0] == pytest.approx(0, abs=0.05)


@pytest.mark.parametrize("usual", [1e-3, 0.5, 8, 1e4])
@pytest.mark.parametrize("steps", [[0, 0], [1, 1], [0, 2], [3, 1], [4, 25], [300, 7]])
def test_fractions_follow_the_digamma_functions_near_the_usual_argument(usual, steps):
    steps = np.array(steps, float)
    arguments = usual * np.exp(np.linspace(-0.5, 0.5, 9)) * np.ones((2, 1))
    slopes = Fractions.fitted(np.ones(2, int), steps, -np.ones(2), arguments)(arguments)
    exact = (digamma(arguments[1]) - digamma(arguments[1] + steps[:, None])).sum(axis=0)
    np.testing.assert_allclose(slopes, [0 * exact, exact], rtol=1e-3)


@pytest.mark.parametrize("steps", [2.5, 1e9])
def test_fractions_are_not_offered_for_fractional_or_huge_counts(steps):
    assert Fractions.fitted(np.zeros(1, int), np.array([steps]), np.ones(1), np.ones((1, 4))) is None


def test_log_rising_is_the_difference_of_log_gamma():
    start, steps = np.geomspace(1e-300, 1e4, 3000)[:, None], np.array([0, 0.3, 1, 2, 17, 1e5])
    np.testing.assert_allclose(log_rising(start, steps), gammaln(start + steps) - gammaln(start), 1e-10, 1e-8)
    np.testing.assert_allclose(log_rising(np.array([1e15]), np.array([3])), 3 * np.log(1e15))
