"""The classical Fay-Herriot model where there is no key: dense formulas, simulated truth and bad input."""

from itertools import combinations

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from smallarea.algorithms.classical.arealevel import eblup
from smallarea.algorithms.classical.arealevel.independent import Method
from smallarea.algorithms.classical.arealevel.scales import Scale
from smallarea.algorithms.estimation.selection import Select, stepwise
from smallarea.algorithms.geography.graph import Graph
from smallarea.algorithms.messages import InputError, Notes
from support.area_models import eblup_fit, effect_shape, lattice, made_up_areas
from support.surveys import log_of


def test_errors_match_simulated_truth():
    frames = [made_up_areas(seed) for seed in range(40)]
    rows = pd.concat([eblup_fit(frame, covariates=("x",)).rows.assign(truth=frame.truth) for frame in frames])
    for _, part in rows.groupby(rows.direct.isna()):
        assert (part.se**2).mean() / ((part.estimate - part.truth) ** 2).mean() == pytest.approx(1, abs=0.2)


def test_the_bootstrap_agrees_with_the_formula():
    frame = made_up_areas(1, 100)
    formula, resampled = eblup_fit(frame), eblup_fit(frame, bootstrap_mse=True, replicates=100)
    assert_allclose(resampled.rows.estimate, formula.rows.estimate)
    assert 0.001 < abs((resampled.rows.se**2).mean() / (formula.rows.se**2).mean() - 1) < 0.08


def test_unsampled_areas_and_islands_under_the_spatial_model():
    graph = Graph(50, lattice(7).edges)  # the last is an island, and has no sample
    frame = made_up_areas(2, 50, shape=effect_shape(graph, 0.7))
    fit = eblup_fit(frame, graph=graph, covariates=("x",), spatial=True, replicates=60)
    found, own = fit.parameters.set_index("parameter").estimate, frame.estimate.notna().to_numpy()
    assert found.rho > 0.3
    shape = effect_shape(graph, found.rho)
    covariance, synthetic = found.sigma2_u * shape @ shape.T, found.intercept + found.x * frame.x
    gain = covariance[:, own] @ np.linalg.inv(covariance[np.ix_(own, own)] + np.diag(frame.se[own] ** 2))
    assert_allclose(fit.rows.estimate, synthetic + gain @ (frame.estimate - synthetic)[own], rtol=1e-9)
    assert fit.rows.effect.iloc[-1] == 0
    if_known = np.diag(covariance - gain @ covariance[own])
    assert 0.9 < (fit.rows.se[~own] ** 2).mean() / if_known[~own].mean() < 1.4


def test_a_large_spatial_model_takes_its_errors_from_the_bootstrap(monkeypatch):
    monkeypatch.setattr(eblup, "MOST_DENSE_AREAS", 10)
    with pytest.raises(InputError, match="Choose 200 replicates"):
        eblup_fit(made_up_areas(0), graph=lattice(7), spatial=True)


@pytest.mark.parametrize("rule", [Select.AIC, Select.BIC])
def test_selection_finds_the_best_of_all_subsets(rule):
    frame, rng = made_up_areas(3, 120), np.random.default_rng(3)
    frame = frame.assign(
        noise=rng.normal(size=120), zone=rng.choice(list("abc"), 120), kind=rng.choice(list("pqr"), 120)
    )
    frame["estimate"] += 3 * (frame.zone == "b")
    fields = ("x", "noise", "zone", "kind")
    subsets = [subset for size in range(5) for subset in combinations(fields, size)]
    best = min(
        subsets, key=lambda subset: eblup_fit(frame, covariates=subset, fitting=Method.ML).diagnostics[rule.value]
    )
    fit = eblup_fit(frame, covariates=fields, select=rule)
    assert tuple(fit.diagnostics["selected"]) == best
    assert {"x", "zone=b", "zone=c"} <= set(fit.parameters.parameter)
    assert_allclose(fit.rows.estimate, eblup_fit(frame, covariates=best).rows.estimate)


def test_selection_takes_a_field_back():
    scores = {(0, 1, 2, 3): 10, (1, 2, 3): 9, (2, 3): 8, (3,): 7, (0, 3): 6}
    chosen = stepwise("abcd", lambda columns: scores.get(tuple(columns), 20), Notes())
    assert chosen.kept == ("a", "d")
    assert [step["step"] for step in chosen.steps] == ["start", "drop", "drop", "drop", "add"]


@pytest.mark.parametrize("spatial", [False, True])
def test_units_do_not_matter(spatial):
    frame = made_up_areas(4, shape=effect_shape(lattice(7), 0.5))
    moved = frame.assign(estimate=1e9 * (frame.estimate + 1e4), se=1e9 * frame.se, x=1e-7 * (frame.x + 1e3))
    one, other = (eblup_fit(data, graph=lattice(7), covariates=("x",), spatial=spatial).rows for data in (frame, moved))
    assert_allclose(other.estimate / 1e9 - 1e4, one.estimate, rtol=1e-5)
    assert_allclose(other.se / 1e9, one.se, rtol=1e-4)


@pytest.mark.parametrize("scale", [Scale.LOG, Scale.ARCSINE])
def test_back_transforms_are_the_moments_of_a_normal(scale):
    nodes, weights = np.polynomial.hermite_e.hermegauss(40)
    values, weights = (
        (np.exp if scale is Scale.LOG else lambda t: np.sin(t) ** 2)(1.3 + 0.1 * nodes),
        weights / weights.sum(),
    )
    assert scale.mean(np.array(1.3), np.array(0.01)) == pytest.approx(weights @ values)
    spread = np.sqrt(weights @ values**2 - (weights @ values) ** 2)
    assert scale.error(np.array(1.3), np.array(0.01), weights @ values) == pytest.approx(spread, rel=3e-3)


def test_smoothing_gives_amounts_a_variance_by_sample_size():
    frame = made_up_areas(5).assign(n_obs=np.resize([40, 10, 5, 1], 49))
    frame["se"] = np.where(frame.n_obs > 1, np.sqrt(9 / frame.n_obs), 0)
    assert "10 estimates have no positive standard error" in log_of(eblup_fit(frame))
    rows = eblup_fit(frame, smooth_variance=True).rows
    assert_allclose(rows.smooth_se, np.sqrt(9 / frame.n_obs))
    assert ((rows.gamma > 0) == frame.estimate.notna()).all()


@pytest.mark.parametrize("spatial", [False, True])
def test_a_variance_of_zero_is_told(spatial):
    frame = made_up_areas(6)
    frame["estimate"] = 10 + 2 * frame.x
    fit = eblup_fit(frame, graph=lattice(7), covariates=("x",), spatial=spatial, replicates=5)
    assert fit.parameters.set_index("parameter").estimate.sigma2_u == 0
    assert "estimated at zero, so all 49 estimates" in log_of(fit)
    assert fit.rows.note.str.contains("too small").all()
    assert_allclose(fit.rows.estimate, frame.estimate)
    assert (fit.rows.se > 0).all()


@pytest.mark.parametrize(
    ("change", "options", "message"),
    [
        ({"twice": lambda frame: 2 * frame.x}, {"covariates": ("x", "twice")}, "“twice” follows exactly from x"),
        ({"x": lambda frame: frame.x.mask(frame.id == 7)}, {"covariates": ("x",)}, "no value for these areas: 7"),
        ({"zone": lambda frame: frame.id % 5}, {"categories": ("zone",)}, "do not vary.*zone=4"),
        ({"estimate": lambda frame: frame.estimate.mask(frame.id < 2, 0)}, {"scale": Scale.LOG}, "2 direct.*: 0, 1"),
        ({"estimate": lambda frame: frame.estimate.mask(frame.id < 2, -3)}, {"scale": Scale.LOG}, "negative.* 2 rows"),
        ({}, {"scale": Scale.ARCSINE}, "between 0 and 1"),
        ({"se": 0}, {}, "nothing to fit"),
        ({}, {"intercept": False}, "needs covariates"),
        ({}, {"smooth_variance": True}, "no field “n_obs”"),
        ({}, {"spatial": True}, "No two areas are neighbours"),
        ({}, {"bootstrap_mse": True}, "need replicates"),
        ({}, {"replicates": 1}, "at least 2"),
    ],
)
def test_bad_input_is_refused(change, options, message):
    with pytest.raises(InputError, match=message):
        eblup_fit(made_up_areas(0).assign(**change), **options)
