"""Real runs of the PyMC engine. All but the mixture share one small model, so it is compiled once."""

import json
import logging
import sys
import threading
import time
from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from smallarea.algorithms.bayes.engines.pymc import engine as pymc_engine
from smallarea.algorithms.bayes.engines.sampling import Engine, Sampling, sample
from smallarea.algorithms.bayes.model.description import FixedEffects, Model
from smallarea.algorithms.bayes.model.likelihoods import Binomial, KnownVariance, Mixture
from smallarea.algorithms.bayes.model.observation import ObservationMatrix
from smallarea.algorithms.bayes.model.terms import independent
from smallarea.algorithms.links import Link
from smallarea.algorithms.messages import InputError
from smallarea.algorithms.work import SILENT, Cancelled, Progress

VALUE, VARIANCE = np.array([7.2, 8.4, 7.9, 8.8, 7.5, 8.1]), np.array([0.2, 0.3, 0.1, 0.4, 0.2, 0.3])
MODEL = Model(
    Link.IDENTITY,
    FixedEffects.none(7),
    (independent("area", np.arange(7), 7),),
    (KnownVariance(ObservationMatrix.of_cells(np.arange(6), 7), VALUE, VARIANCE, Link.IDENTITY),),
)


def run(draws=100, seed=1, progress=SILENT):
    return sample(MODEL, Sampling(draws, seed, Engine.PYMC), progress)


@pytest.fixture
def nuts(monkeypatch):
    pytest.importorskip("pymc")
    from smallarea.algorithms.bayes.engines.pymc import nuts as pymc_nuts

    monkeypatch.setattr(pymc_nuts, "WARM_UP", 200)
    return pymc_nuts


@pytest.fixture
def far_too_short(nuts, monkeypatch):
    monkeypatch.setattr(nuts, "WARM_UP", 15)
    monkeypatch.setattr(nuts, "LEAST_LENGTH", 8)


def exact_moments():
    """Given sigma the cells are normal, so a grid over sigma gives the posterior's means and sds."""
    sigma = np.linspace(0.0005, 3, 3000)[:, None]
    weight = 1 / (VARIANCE + sigma**2)
    total = weight.sum(axis=1, keepdims=True)
    level = (weight * VALUE).sum(axis=1, keepdims=True) / total
    marginal = stats.norm.pdf(VALUE, level, weight**-0.5).prod(axis=1) / np.sqrt(total[:, 0])
    chance = marginal * 0.01 ** sigma[:, 0]
    own = np.column_stack([sigma**2 * weight, np.zeros(len(sigma))])
    means = level + own * (np.r_[VALUE, 0] - level)
    variances = (1 - own) * sigma**2 + (1 - own) ** 2 / total
    mean = np.average(means, axis=0, weights=chance)
    return mean, np.sqrt(np.average(variances + (means - mean) ** 2, axis=0, weights=chance))


def test_it_finds_the_exact_posterior_and_prints_nothing(nuts, capfd, caplog):
    reports = []
    with caplog.at_level(logging.INFO, "pymc"):
        posterior = run(3001, progress=Progress(lambda done: reports.append((done, threading.current_thread()))))
    mean, sd = exact_moments()
    assert posterior.means.shape == (3001, 7)
    assert (abs(posterior.means.mean(axis=0) - mean) / sd).max() < 0.08
    np.testing.assert_allclose(posterior.means.std(axis=0), sd, rtol=0.08)
    diagnostics = json.loads(json.dumps(posterior.diagnostics, allow_nan=False))
    assert diagnostics["converged"] is True
    assert diagnostics["engine"] == "pymc"
    assert not any(note.warning for note in posterior.notes)
    shares, threads = zip(*reports, strict=True)
    assert list(shares) == sorted(shares)
    assert (shares[0], shares[-1]) == (0, 1)
    assert set(threads) == {threading.current_thread()}
    assert capfd.readouterr().out == ""
    assert not caplog.records


@pytest.mark.long
def test_it_samples_a_mixture_as_the_built_in_engine_does(nuts, monkeypatch):
    monkeypatch.setattr(nuts, "LEAST_LENGTH", 400)
    monkeypatch.setattr(nuts, "MOST_LENGTHENINGS", 0)
    area, events = np.arange(5), np.array([2, 3, 2, 8, 3, 4, 7, 2, 5, 9, 4, 6])
    matrix = ObservationMatrix.of_parents(np.arange(12) // 8, area // 3, np.array([3.0, 2, 1, 1, 2]))
    counts = Binomial(matrix, events, np.full(12, 12))
    averaged = Model(Link.LOGIT, FixedEffects.none(5), (independent("area", area, 5),), (counts,))
    mixture = replace(averaged, likelihoods=(Mixture.of_averaged(counts, np.arange(12), area),))
    theirs = sample(mixture, Sampling(1600, 1, Engine.PYMC))

    def gap(model):
        ours = sample(model, Sampling(2000))
        first, second = (np.column_stack([each.means, each.hyperparameters["sigma"]]) for each in (ours, theirs))
        return (abs(first.mean(axis=0) - second.mean(axis=0)) / second.std(axis=0)).max()

    assert theirs.diagnostics["max_rhat"] < 1.05
    assert gap(mixture) < 0.2 < gap(averaged)


@pytest.mark.usefixtures("far_too_short")
def test_a_short_run_is_lengthened_then_warns_and_follows_its_seed():
    first, again, other = run(20), run(20), run(20, seed=2)
    assert first.diagnostics["transitions"] == 32
    assert first.diagnostics["converged"] is False
    assert "did not converge" in next(note.text for note in first.notes if note.warning)
    np.testing.assert_array_equal(first.means, again.means)
    assert not np.allclose(first.means, other.means)


def test_a_cancel_does_not_wait_for_the_compiler(nuts, far_too_short, monkeypatch):
    compiling, release, finished, build = threading.Event(), threading.Event(), threading.Event(), nuts.build

    def slow_build(model):
        compiling.set()
        release.wait(30)
        finished.set()
        return build(model)

    def cancel(_):
        if compiling.is_set():
            raise Cancelled

    monkeypatch.setattr(nuts, "build", slow_build)
    with pytest.raises(Cancelled):
        run(progress=Progress(cancel))
    assert not finished.is_set()
    release.set()
    assert len(run(20).means) == 20


def test_a_cancel_stops_the_chains(nuts, monkeypatch):
    def cancel(done):
        if done >= 0.2:
            raise Cancelled

    monkeypatch.setattr(nuts, "WARM_UP", 10**9)
    with pytest.raises(Cancelled):
        run(progress=Progress(cancel))
    deadline = time.monotonic() + 30
    while pymc_engine._ONE_AT_A_TIME.locked():
        assert time.monotonic() < deadline
        time.sleep(0.05)


@pytest.mark.parametrize("use", [run, lambda: pymc_engine.pymc_model(MODEL)])
def test_without_pymc_the_message_says_how_to_get_it(monkeypatch, use):
    monkeypatch.setitem(sys.modules, "pymc", None)
    with pytest.raises(InputError, match=r"(?s)loaded: pymc.*built-in engine.*pip install \"pymc>="):
        use()
