"""The census predictor against emdi's answers, and against Austria's true incomes."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from smallarea.algorithms.classical.census_rows import CensusFields
from smallarea.algorithms.classical.ebp.checks import weights_test
from smallarea.algorithms.classical.ebp.estimator import EbpEstimator
from smallarea.algorithms.classical.ebp.income import IncomeFitter
from smallarea.algorithms.classical.ebp.models import Groups
from smallarea.algorithms.classical.ebp.scores import NormalScores
from smallarea.algorithms.classical.ebp.transforms import Transform
from smallarea.algorithms.classical.predictors import SampleFields
from smallarea.algorithms.survey.poverty import NAMES, PovertyLine, indicators
from support.censuses import AUSTRIA, AUSTRIA_LINE, estimate, wide
from support.keys import Key
from support.reference import shared_frame

pytestmark = pytest.mark.key

SIMULATIONS = 500
KEY_NAMES = {"pgap": "pg", "q50": "median"}
EXACT = ("hcr", "mean", "pgap")


@pytest.fixture(scope="module")
def austria():
    return shared_frame("data/austria/sample.csv"), shared_frame("data/austria/population.csv")


def assert_within_noise(fit, key, names):
    for name in names:
        key.check_simulated(wide(fit)[name], KEY_NAMES.get(name, name), np.inf if name in EXACT else SIMULATIONS)


@pytest.mark.parametrize(("model", "transform", "tolerance"), [("none", "none", 1e-4), ("boxcox", "box_cox", 1e-3)])
def test_austria_matches_emdi(austria, model, transform, tolerance):
    survey, census = austria
    options = {"transform": Transform(transform), "simulations": SIMULATIONS, "replicates": 0}
    fit = estimate(survey, census.drop(columns="eqIncome"), AUSTRIA, **options).areas
    found = {f"beta_{name.replace('=', '')}": value for name, value in fit.parameters[["parameter", "estimate"]].values}
    found |= {**fit.diagnostics, "reml_loglik": fit.diagnostics["log_likelihood"]}
    parameters = Key("ebp_austria_params", "name", model=model)
    values = parameters.rows["value"]
    parameters.check(pd.Series(found), values.drop("lambda", errors="ignore"), tolerance)
    if model == "boxcox":
        parameters.check(pd.Series(found), values[["lambda"]], 1e-4, "lambda", unit=1)

    key, rows = Key(f"ebp_austria_{model}", "district"), fit.rows.query("indicator == 'hcr'").set_index("area_id")
    assert (rows.loc[key.rows.index, ["n_obs", "population"]] == key.rows[["n", "N"]].to_numpy()).all(axis=None)
    key.check(rows["effect"], key.rows["u"].fillna(0), 1e-3, "effects", np.sqrt(found["sigma2_u"]))
    assert_within_noise(fit, key, [name for name in NAMES if name not in ("severity", "qsr")])


def test_lines_that_differ_by_area_match_emdi(austria):
    key = Key("ebp_austria_boxcox_area_lines", "district")
    survey, census = (rows.assign(line=rows["district"].map(key.rows["line"])) for rows in austria)
    fit = estimate(survey, census, AUSTRIA, line=PovertyLine(field="line"), simulations=0, replicates=0).areas
    assert_within_noise(fit, key, ["hcr", "pgap"])


def test_the_bootstrap_matches_emdi(austria):
    """Single errors are rough, so medians of ratios are compared. emdi's own are too large for unsampled areas."""
    fit = estimate(*austria, AUSTRIA, simulations=50, replicates=100).areas
    rows = fit.rows.merge(shared_frame("expected/extended/ebp_austria_rmse.csv"), on=["area_id", "indicator", "n_obs"])
    ratio = rows["se"] / rows["emdi_rmse"].where(rows["n_obs"] > 0, rows["emdi_rmse_patched"])
    medians = ratio.groupby([rows["indicator"], rows["n_obs"] > 0]).median()
    assert medians.to_numpy() == pytest.approx(np.ones(20), abs=0.1)


def test_it_beats_the_direct_estimates_against_austrias_true_incomes(austria):
    survey, census = austria
    fit = estimate(survey, census, AUSTRIA, survey=replace(AUSTRIA.survey, weight="weight"), replicates=0).areas
    sampled = survey["district"].unique()
    by_district = census.groupby("district")["eqIncome"]
    truth = np.array([indicators(by_district.get_group(name).to_numpy(), None, AUSTRIA_LINE) for name in sampled])
    model, direct = (((wide(fit, column).loc[sampled] - truth) ** 2).mean() for column in ("estimate", "direct"))
    assert (model < direct)[["hcr", "mean", "pgap", "q50"]].all()


def test_the_weights_test_matches_spain():
    survey, key = shared_frame("data/spain/sample.csv"), Key("weights_test_spain")
    dummies = survey[["age2", "age3", "age4", "age5", "nat1", "educ1", "educ3", "labor1", "labor2"]].to_numpy(float)
    income, weight = np.log(survey["income"].to_numpy() + 3500), survey["weight"].to_numpy()
    found = weights_test(dummies, income, weight, np.random.default_rng(1), replicates=1000)
    key.check([row["correlation"] for row in found], "correlation", 1e-6)
    key.check([row["sd"] for row in found], "boot_sd_fisher", 0.15, "bootstrap")
    key.check([row["t"] for row in found], "t", 0.15, "bootstrap")


def test_the_two_fold_model_matches_lme4():
    survey, census = (shared_frame(f"data/california_{name}.csv") for name in ("twostage/sample", "schools/population"))
    fields = SampleFields("api00", "cnum", ("meals", "ell", "col_grad", "stype"))
    request = EbpEstimator(fields, CensusFields("cnum", cluster="dnum"), PovertyLine(600.0), cluster="dnum")
    options = {"transform": Transform.NONE, "simulations": 0, "replicates": 0}
    fit, plain = (estimate(survey, census, request, textbook=flag, **options).areas for flag in (False, True))
    found = {}
    for name, value, se in fit.parameters[["parameter", "estimate", "se"]].to_numpy():
        name = name.replace("=", "").replace("intercept", "(Intercept)")
        found |= {f"beta_{name}": value, f"se_{name}": se}
    names = {"sigma2_area": "sigma2_u", "sigma2_e": "sigma2_e", "reml_loglik": "log_likelihood"}
    for theirs, ours in names.items():
        found |= {theirs: fit.diagnostics[ours], f"onefold_{theirs}": plain.diagnostics[ours]}
    found["sigma2_cluster"] = fit.diagnostics["sigma2_cluster"]
    Key("poverty_twofold_params", "name", folder="extended").check(pd.Series(found), "value", 1e-4)

    key = Key("poverty_twofold_areas", "area", folder="extended")
    key.check(wide(fit, "effect")["hcr"], key.rows["u"].fillna(0), 1e-3, "effects", found["sigma2_area"] ** 0.5)
    key.check(wide(fit)["mean"], "mean", 1e-4)
    key.check(wide(fit)["hcr"], "hcr", 1e-4, "headcount", unit=1)

    cluster, labels = pd.factorize(survey["cnum"].astype(str) + "-" + survey["dnum"].astype(str))
    predictors = pd.get_dummies(survey[list(fields.predictors)], drop_first=True).to_numpy(float)
    rows = Groups(survey["cnum"].to_numpy(), cluster)
    model = IncomeFitter(Transform.NONE, predictors, rows, census["cnum"].max() + 1).fit(
        survey["api00"].to_numpy(float)
    )
    key.check(pd.Series(model.fit.effect_variance), key.rows["u_var"].dropna(), 1e-4)
    key, first = Key("poverty_twofold_clusters", "cluster", folder="extended"), np.unique(cluster, return_index=True)[1]
    key.check(pd.Series(model.fit.cluster_effect[:-1], labels), "v", 1e-3, "effects", found["sigma2_cluster"] ** 0.5)
    key.check(pd.Series(model.effects_of(rows[first])[1], labels), "sum_var", 1e-4)


def test_normal_scores_match_best_normalize(austria):
    survey, census = austria
    options = {"transform": Transform.NORMAL_SCORES, "simulations": 0, "replicates": 0, "textbook": False}
    fit, income = estimate(survey, census, AUSTRIA, **options).areas, survey["eqIncome"].to_numpy()
    scale = NormalScores.of(income, None)
    found = {f"beta_{name.replace('=', '')}": value for name, value in fit.parameters[["parameter", "estimate"]].values}
    found |= {**fit.diagnostics, "beta_(Intercept)": found["beta_intercept"]}
    found |= {f"t_row{row}": score for row, score in enumerate(scale.apply(income[:5]), 1)}
    found |= {f"inverse_at_{score}": scale.invert(np.array([score], float))[0] for score in range(-3, 4)}
    found["line_transformed"] = scale.apply(AUSTRIA_LINE)
    Key("poverty_ordernorm_params", "name", folder="extended").check(pd.Series(found), "value", 1e-4)
    key = Key("poverty_variants_austria", "district", folder="extended")
    key.check(wide(fit)["hcr"], "hcr_ordernorm", 1e-4, "headcount", unit=1)


def test_areas_without_a_sample_get_the_synthetic_headcount(austria):
    survey, census = austria
    copies = census.assign(district=census["district"] + " copy")
    options = {"transform": Transform.LOG, "simulations": 0, "replicates": 0}
    found = wide(estimate(survey, pd.concat([census, copies], ignore_index=True), AUSTRIA, **options).areas)["hcr"]
    found = found[found.index.str.endswith(" copy")].rename(lambda name: name.removesuffix(" copy"))
    Key("poverty_variants_austria", "district", folder="extended").check(found, "hcr_synthetic", 1e-4, "headcount", 1)
