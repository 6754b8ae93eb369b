"""The convergence rule against ArviZ and known series, and whether its screen finds one bad cell among many."""

import numpy as np
import pytest
from scipy import signal

from smallarea.algorithms.bayes.engines.convergence import ConvergenceCheck, measure, rank_diagnostics
from smallarea.algorithms.bayes.engines.posterior import Posterior
from smallarea.algorithms.bayes.model.description import FixedEffects, Model
from smallarea.algorithms.bayes.model.terms import independent
from smallarea.algorithms.links import Link
from smallarea.algorithms.work import SILENT


def autoregression(noise, correlation):
    return signal.lfilter([np.sqrt(1 - correlation**2)], [1, -correlation], noise, axis=0)


def first_chains(noise):
    return np.arange(noise.shape[1]) < noise.shape[1] // 4


# Each changes standard normal noise, transitions x chains.
HARMLESS = {"plain": lambda x: x, "antithetic": lambda x: autoregression(x, -0.2), "skewed": lambda x: np.exp(3 * x)}
FAULTS = {
    "apart": lambda x: x + first_chains(x),
    "narrow": lambda x: x * (1 - 0.7 * first_chains(x)),  # which the R-hat without folding misses
    "drifting": lambda x: x + np.linspace(0, 2, len(x))[:, None],
    "slow": lambda x: autoregression(x, 0.95),
    "repeating": lambda x: np.repeat(x, 20, axis=0)[: len(x)],
}


@pytest.mark.parametrize("shape", [(1000, 4), (160, 32), (81, 8)])
def test_the_figures_are_those_of_arviz(shape):
    arviz = pytest.importorskip("arviz")
    rng = np.random.default_rng(0)
    draws = np.array([change(rng.normal(size=shape)) for change in (HARMLESS | FAULTS).values()])
    rhat, bulk, tail = rank_diagnostics(draws)
    exact = shape[0] % 2 == 0  # ArviZ takes its quantiles before it drops the middle draw
    np.testing.assert_allclose(rhat, [arviz.rhat(each.T, method="rank") for each in draws], rtol=1e-5)
    np.testing.assert_allclose(bulk, [arviz.ess(each.T, method="bulk") for each in draws], rtol=1e-4)
    np.testing.assert_allclose(tail, [arviz.ess(each.T, method="tail") for each in draws], rtol=1e-4 if exact else 0.15)


def test_chains_that_forked_from_one_start_have_the_rhat_of_one_chain():
    rng = np.random.default_rng(0)
    teams = [[change(rng.normal(size=(120, 16))) for change in (HARMLESS | FAULTS).values()] for _ in range(2)]
    teams[1][0][:, :4] += 2  # in one team only
    side_by_side, in_turns = np.concatenate(teams, axis=2), np.stack(teams, axis=2).reshape(-1, 240, 16)
    np.testing.assert_allclose(rank_diagnostics(side_by_side, 2)[0], rank_diagnostics(in_turns)[0], rtol=1e-5)


def test_rhat_and_effective_size_of_known_series():
    plain, slow, apart = np.random.default_rng(0).normal(size=(3, 2000, 16))
    rhat, bulk, _ = rank_diagnostics(np.array([plain, autoregression(slow, 0.8), apart + np.arange(16) % 2]))
    np.testing.assert_allclose(rhat, [1, 1, np.sqrt(1.25)], atol=0.01)
    np.testing.assert_allclose(bulk[:2], [32_000, 32_000 / 9], rtol=0.12)
    assert bulk[2] < 200


def judge(change, where, chains, divergences=0):
    """Three hundred cells and two parameters, of which one is changed."""
    noise = np.random.default_rng(1).normal(size=(302, 5120 // chains, chains))
    noise[where] = change(noise[where])
    draws = noise.reshape(302, -1).T
    model = Model(Link.LOGIT, FixedEffects.none(300), (independent("area", np.arange(300), 300),), ())
    posterior = Posterior(model, draws[:, 300:301] / 100, {"area": draws[:, :300]}, {"sigma": draws[:, 301]}, {})
    return ConvergenceCheck(*measure(posterior, chains, SILENT), divergences, 5120, chains)


@pytest.mark.parametrize("chains", [4, 32])
@pytest.mark.parametrize("where", [5, 299, 300, 301])
@pytest.mark.parametrize("kind", HARMLESS | FAULTS)
def test_trouble_in_any_one_quantity_is_seen(kind, where, chains):
    found = judge((HARMLESS | FAULTS)[kind], where, chains)
    assert found.converged is (kind in HARMLESS)
    assert bool(found.warnings()) is (kind in FAULTS)


def test_divergences_and_a_parameter_that_never_moves_fail():
    assert not judge(HARMLESS["plain"], 0, 4, divergences=30).converged
    stuck = judge(np.zeros_like, 301, 4)
    assert (stuck.max_rhat, stuck.converged) == (99, False)
