"""Whole runs of the built-in engine: exact answers, hard data, and how it stops."""

import json
from dataclasses import replace

import numpy as np
import pytest
from scipy import stats
from scipy.special import expit, logit

from smallarea.algorithms.bayes.engines import sampling
from smallarea.algorithms.bayes.engines.hmc import bases, engine, warmup
from smallarea.algorithms.bayes.engines.sampling import Sampling, sample
from smallarea.algorithms.bayes.model.description import FixedEffects, Model
from smallarea.algorithms.bayes.model.likelihoods import Binomial, KnownVariance, Mixture
from smallarea.algorithms.bayes.model.observation import ObservationMatrix
from smallarea.algorithms.bayes.model.terms import bym2, independent
from smallarea.algorithms.links import Link
from smallarea.algorithms.messages import InputError
from smallarea.algorithms.work import Cancelled, Progress
from support.bayes_models import grouped, kenya, made_up
from support.bayes_quadrature import exact_moments

QUICK = Sampling(draws=1000)


@pytest.fixture(autouse=True)
def always_sampled(monkeypatch):
    monkeypatch.setattr(sampling, "integrate", lambda *_, **__: None)


def with_data(model, **changes):
    return replace(model, likelihoods=(replace(model.likelihoods[0], **changes),))


def first_rows(model, count):
    return replace(model, likelihoods=(model.likelihoods[0].take(np.arange(count)),))


def in_pieces():
    model = made_up(24)
    return replace(model, terms=(bym2("area", np.arange(24), grouped(Binomial).terms[0].structure.graph),))


def linear_parents():
    model = with_data(made_up(40, parents=8, se=0.05), link=Link.IDENTITY)
    return replace(model, link=Link.IDENTITY)


def with_events(count):
    model = made_up(40, unit_level=True)
    return with_data(model, events=np.arange(240) < count)


EXACT = {
    "an island and two components": (in_pieces, 600),
    "tiny errors": (lambda: made_up(30, se=0.006), 600),
    "no variation": (lambda: made_up(30, sigma=0), 600),
    "six sampled areas": (lambda: first_rows(made_up(30), 6), 600),
    "parents": (linear_parents, 600),
    "sparse": (lambda: made_up(70), 20),
    "sparse, in pieces": (in_pieces, 5),
    "sparse, with few rows": (linear_parents, 20),
}


@pytest.mark.parametrize("case", EXACT)
def test_normal_models_agree_with_quadrature(monkeypatch, case):
    build, largest_dense = EXACT[case]
    monkeypatch.setattr(bases, "LARGEST_DENSE", largest_dense)
    model = build()
    posterior = sample(model, Sampling(draws=4000))
    draws = np.column_stack([model.link.apply(posterior.means), *posterior.hyperparameters.values()])
    mean, sd = exact_moments(model)
    assert posterior.diagnostics["converged"]
    assert (abs(draws.mean(axis=0) - mean) / sd).max() < 0.08
    np.testing.assert_allclose(draws.std(axis=0)[:-2], sd[:-2], rtol=0.07)
    np.testing.assert_allclose(draws.std(axis=0)[-2:], sd[-2:], rtol=0.15)  # long tails make these noisier


@pytest.mark.parametrize("kind", ["precise average", "share of zero", "mixture"])
def test_curved_models_agree_with_importance_sampling(kind):
    rng, area = np.random.default_rng(5), np.arange(4)
    matrix = ObservationMatrix.of_parents(np.array([0, 1, 1, 1]), area // 2, np.array([1.0, 3, 2, 1]))
    counts = Binomial(matrix, np.array([0, 1, 7, 2]), np.array([10, 10, 10, 10]))
    data = {
        "precise average": KnownVariance(matrix.take([0, 1]), np.array([-1.5, -0.3]), np.full(2, 0.03), Link.LOGIT),
        "share of zero": counts,
        "mixture": Mixture.of_averaged(counts, np.arange(4), area),
    }[kind]
    posterior = sample(
        Model(Link.LOGIT, FixedEffects.none(4), (independent("area", area, 4),), (data,)), Sampling(4000)
    )

    sigma, intercept = rng.exponential(0.5, 400_000), rng.normal(-1, 1, 400_000)
    means = expit(intercept[:, None] + sigma[:, None] * rng.normal(size=(len(sigma), 4))).clip(1e-12, 1 - 1e-12)
    logs = data.pointwise(means, {}).sum(axis=1) + (1 / 0.5 + np.log(0.01)) * sigma
    weights, values = np.exp(logs - stats.norm.logpdf(intercept, -1, 1)), np.column_stack([means, sigma])
    mean = np.average(values, 0, weights)
    sd = np.sqrt(np.average((values - mean) ** 2, 0, weights))
    draws = np.column_stack([posterior.means, posterior.hyperparameters["sigma"]])
    assert (abs(draws.mean(axis=0) - mean) / sd).max() < 0.1
    np.testing.assert_allclose(draws.std(axis=0), sd, rtol=0.1)


def test_the_sparse_route_agrees_with_the_dense_one_on_counts(monkeypatch):
    model = made_up(100, unit_level=True)
    dense = sample(model, Sampling(2000, 1)).means
    monkeypatch.setattr(bases, "LARGEST_DENSE", 20)
    sparse = sample(model, Sampling(2000, 2)).means
    assert (abs(sparse.mean(axis=0) - dense.mean(axis=0)) / dense.std(axis=0)).max() < 0.13
    np.testing.assert_allclose(sparse.std(axis=0), dense.std(axis=0), rtol=0.12)


def test_a_wrong_steering_force_leaves_the_posterior_exact(monkeypatch):
    steer = warmup.Chains.steer
    monkeypatch.setattr(warmup.Chains, "steer", lambda self, position: steer(self, position) + 0.2)
    data = Binomial(ObservationMatrix.of_cells(np.array([0]), 1), np.array([2]), np.array([50]))
    posterior = sample(Model(Link.LOGIT, FixedEffects.none(1), (), (data,)), Sampling(10_000))
    assert stats.kstest(posterior.means[:, 0], stats.beta(2, 48).cdf).statistic < 0.025


def test_a_lone_intercept_gives_a_beta_posterior():
    data = Binomial(ObservationMatrix.of_cells(np.array([0]), 1), np.array([2]), np.array([50]))
    posterior = sample(Model(Link.LOGIT, FixedEffects.none(1), (), (data,)), Sampling(10_000))
    assert stats.kstest(posterior.means[:, 0], stats.beta(2, 48).cdf).statistic < 0.025


def test_a_covariate_near_a_million_moves_only_the_intercept():
    model = made_up(30)
    far = sample(replace(model, fixed=FixedEffects(("x",), model.fixed.values + 1e6)), QUICK)
    near = sample(model, QUICK)
    assert (abs(far.means.mean(axis=0) - near.means.mean(axis=0)) / near.means.std(axis=0)).max() < 0.2
    assert far.coefficients[:, 0].mean() == pytest.approx(-1e6 * near.coefficients[:, 1].mean(), rel=0.05)


def test_errors_of_nearly_nothing_return_the_data():
    model = made_up(30, se=1e-12)
    posterior = sample(model, QUICK)
    assert posterior.diagnostics["converged"]
    assert abs(logit(posterior.means) - model.likelihoods[0].value).max() < 1e-5


def separated():
    model, without = made_up(30, unit_level=True), np.arange(30) < 5
    model = with_data(model, events=model.likelihoods[0].events * ~without[model.likelihoods[0].matrix.rows])
    return replace(model, fixed=FixedEffects(("no events",), without[:, None]))


HARD = {
    "five events in all": lambda: with_events(5),
    "no overdispersion": lambda: made_up(40, unit_level=True, rho=0),
    "a class without events": separated,
    "three effects, at two resolutions": lambda: grouped(Binomial, parents=6, mixed=True),
    "precise parents": lambda: kenya("CH_VACC_C_DP3", precision=10),
    "more areas than the dense route takes": lambda: made_up(620),
}


@pytest.mark.parametrize("case", HARD)
@pytest.mark.long
def test_hard_cases_converge(case):
    posterior = sample(HARD[case](), QUICK)
    assert posterior.diagnostics["converged"]
    assert not posterior.notes


@pytest.mark.parametrize(("events", "words"), [(0, "0 everywhere"), (20, "100% everywhere")])
def test_an_outcome_that_never_varies_is_refused(events, words):
    with pytest.raises(InputError, match=words):
        sample(with_data(made_up(10, unit_level=True), events=np.full(60, events), trials=np.full(60, 20)))


def test_an_overflow_in_warm_up_is_put_in_plain_words():
    data = KnownVariance(
        ObservationMatrix.of_parents(np.arange(3), np.arange(8) // 2, np.ones(8)),
        np.arange(3),
        np.full(3, 0.01),
        Link.LOG,
    )
    fixed = FixedEffects(("x",), np.r_[np.arange(7), 99999][:, None])
    with pytest.raises(InputError, match="overflowed"):
        sample(Model(Link.LOG, fixed, (independent("area", np.arange(8), 8),), (data,)), QUICK)


def test_the_seed_fixes_the_draws_and_the_result_is_complete():
    model, shares = made_up(12), []
    first = sample(model, Sampling(77, 3), Progress(shares.append))
    np.testing.assert_array_equal(first.means, sample(model, Sampling(77, 3)).means)
    assert (first.means != sample(model, Sampling(77, 4)).means).all()
    assert first.means.shape == first.pointwise().shape == (77, 12)
    assert list(first.parameters().parameter) == ["intercept", "x", "sigma", "phi"]
    assert json.loads(json.dumps(first.diagnostics, allow_nan=False)) == first.diagnostics
    assert np.diff(shares).min() > -1e-9


def test_a_run_that_falls_short_warns(monkeypatch):
    monkeypatch.setattr(engine, "PATIENCE", 1)
    monkeypatch.setattr(warmup.Chains, "advance", lambda *_: (np.ones(32), np.zeros(32, dtype=bool)))
    posterior = sample(made_up(12), QUICK)
    assert not posterior.diagnostics["converged"]
    assert json.dumps(posterior.diagnostics, allow_nan=False)
    assert posterior.notes[0].warning
    assert "did not converge" in posterior.notes[0].text


@pytest.mark.parametrize(("rhat", "stops_early"), [(5.0, True), (1.5, False)])
def test_a_hopeless_run_stops_early_once_its_restarts_are_spent(rhat, stops_early, monkeypatch):
    restarts = []
    monkeypatch.setattr(engine, "measure", lambda *_: (rhat, 40.0, 40.0, 40.0))
    monkeypatch.setattr(engine.Record, "has_stuck_chain", lambda _: True)
    monkeypatch.setattr(engine.WarmUp, "shorten_step", lambda *_: restarts.append(1))
    posterior = sample(made_up(12), Sampling(100))
    longest = engine.PATIENCE * engine.FEWEST_TRANSITIONS * posterior.diagnostics["chains"]
    assert len(restarts) == engine.MOST_RESTARTS
    assert (posterior.diagnostics["draws_made"] < longest / 4) == stops_early
    assert "more draws are unlikely to help" in posterior.notes[0].text


def test_a_hopeless_run_whose_paths_take_the_most_steps_awaits_no_restart(monkeypatch):
    monkeypatch.setattr(engine, "measure", lambda *_: (5.0, 40.0, 40.0, 40.0))
    monkeypatch.setattr(engine, "steps_for", lambda _: 64)
    found = sample(made_up(12), Sampling(100)).diagnostics
    assert found["draws_made"] < 3 * engine.FEWEST_TRANSITIONS * found["chains"]


@pytest.mark.parametrize("after", [0.0, 0.05, 0.2, 0.5])
def test_cancelling_stops_the_run(after):
    def report(done):
        if done >= after:
            raise Cancelled

    with pytest.raises(Cancelled):
        sample(made_up(12), QUICK, Progress(report))
