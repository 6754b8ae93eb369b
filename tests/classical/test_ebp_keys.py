"""The census predictor against emdi's answers, and against Austria's true incomes."""

from dataclasses import replace

import numpy as np
import pytest

from smallarea.algorithms.classical.ebp.checks import weights_test
from smallarea.algorithms.classical.ebp.transforms import Transform
from smallarea.algorithms.classical.poverty import NAMES, PovertyLine, indicators
from support.censuses import AUSTRIA, AUSTRIA_LINE, estimate, wide
from support.reference import shared_frame

SIMULATIONS = 500
KEY_NAMES = {"pgap": "pg", "q50": "median"}
EXACT = ("hcr", "mean", "pgap")


@pytest.fixture(scope="module")
def austria():
    return shared_frame("data/austria/sample.csv"), shared_frame("data/austria/population.csv")


def assert_within_noise(fit, key, names):
    found = wide(fit).loc[key.index]
    for name in names:
        column = KEY_NAMES.get(name, name)
        allowed = 5 * key[f"{column}_sd1"] * np.sqrt((name not in EXACT) / SIMULATIONS + 1 / 500)
        assert ((found[name] - key[column]).abs() <= allowed + 1e-9).all(), name


@pytest.mark.parametrize(("model", "transform", "tolerance"), [("none", "none", 1e-4), ("boxcox", "box_cox", 1e-3)])
def test_austria_matches_emdi(austria, model, transform, tolerance):
    survey, census = austria
    options = {"transform": Transform(transform), "simulations": SIMULATIONS, "replicates": 0}
    fit = estimate(survey, census.drop(columns="eqIncome"), AUSTRIA, **options).areas
    found = {f"beta_{name.replace('=', '')}": value for name, value in fit.parameters[["parameter", "estimate"]].values}
    found |= {**fit.diagnostics, "reml_loglik": fit.diagnostics["log_likelihood"]}
    parameters = shared_frame("expected/frequentist/ebp_austria_params.csv").query("model == @model")
    for name, value in zip(parameters["name"], parameters["value"], strict=True):
        within = {"abs": 1e-4} if name == "lambda" else {"rel": tolerance, "abs": 1e-9}
        assert found[name] == pytest.approx(value, **within), name

    key = shared_frame(f"expected/frequentist/ebp_austria_{model}.csv").set_index("district")
    rows = fit.rows.query("indicator == 'hcr'").set_index("area_id").loc[key.index]
    assert (rows["n_obs"] == key["n"]).all()
    assert (rows["population"] == key["N"]).all()
    assert (rows["effect"] - key["u"]).abs().max() <= 1e-3 * np.sqrt(found["sigma2_u"])
    assert_within_noise(fit, key, [name for name in NAMES if name not in ("severity", "qsr")])


def test_lines_that_differ_by_area_match_emdi(austria):
    key = shared_frame("expected/frequentist/ebp_austria_boxcox_area_lines.csv").set_index("district")
    survey, census = (rows.assign(line=rows["district"].map(key["line"])) for rows in austria)
    fit = estimate(survey, census, AUSTRIA, line=PovertyLine(field="line"), simulations=0, replicates=0).areas
    assert_within_noise(fit, key, ["hcr", "pgap"])


def test_it_beats_the_direct_estimates_against_austrias_true_incomes(austria):
    survey, census = austria
    fit = estimate(survey, census, AUSTRIA, survey=replace(AUSTRIA.survey, weight="weight"), replicates=0).areas
    sampled = survey["district"].unique()
    by_district = census.groupby("district")["eqIncome"]
    truth = np.array([indicators(by_district.get_group(name).to_numpy(), None, AUSTRIA_LINE) for name in sampled])
    model, direct = (((wide(fit, column).loc[sampled] - truth) ** 2).mean() for column in ("estimate", "direct"))
    assert (model < direct)[["hcr", "mean", "pgap", "q50"]].all()


def test_the_weights_test_matches_spain():
    survey, key = shared_frame("data/spain/sample.csv"), shared_frame("expected/frequentist/weights_test_spain.csv")
    dummies = survey[["age2", "age3", "age4", "age5", "nat1", "educ1", "educ3", "labor1", "labor2"]].to_numpy(float)
    income, weight = np.log(survey["income"].to_numpy() + 3500), survey["weight"].to_numpy()
    found = weights_test(dummies, income, weight, np.random.default_rng(1), replicates=1000)
    assert [row["correlation"] for row in found] == pytest.approx(key["correlation"].tolist(), rel=1e-6)
    assert [row["sd"] for row in found] == pytest.approx(key["boot_sd_fisher"].tolist(), rel=0.15)
    assert [row["t"] for row in found] == pytest.approx(key["t"].tolist(), rel=0.15)
