"""The adjusted, robust and measurement-error Fay-Herriot models against R's emdi and saeRobust, through QGIS."""

import pytest

import smallarea as sae
from support.keys import Key
from support.layers import memory_layer
from support.processing import run
from support.reference import shared_frame

pytestmark = pytest.mark.key


def fitted(folder, frame, area, **inputs):
    layer = memory_layer(frame)
    inputs = {"DIRECT": layer, "DIRECT_AREA": area, "AREAS": layer, "AREA_ID": area, "REPLICATES": 4, **inputs}
    done = run("fayherrioteblup", **inputs, FIT=folder / "fit.saefit")
    fit = sae.load_fit(folder / "fit.saefit")
    return fit.rows.set_index("area_id"), fit.parameters.set_index("parameter")["estimate"], done


def milk(folder, case, **inputs):
    frame = shared_frame("data/milk/milk.csv")
    frame["SD"] *= 5**0.5 if case == "milk_var_x5" else 1
    frame["yi"] += frame.SmallArea.isin([5, 30]) * (case == "milk_outliers")
    return fitted(folder, frame, "SmallArea", DIRECT_ESTIMATE="yi", DIRECT_SE="SD", CATEGORIES=["MajorArea"], **inputs)


@pytest.mark.parametrize("case", ["milk", "milk_var_x5"])
def test_plain_reml_even_where_the_variance_is_zero(tmp_path, case):
    rows, parameters, _ = milk(tmp_path, case, METHOD=0)
    key = Key("fh_adjusted", "area", folder="extended", tolerance=1e-4, case=case)
    key.check(rows.estimate, "reml")
    key.check(rows.se**2, "reml_mse", 1e-7, "absolute", unit=1)
    key.check(rows.se * 0 + parameters["sigma2_u"], "reml_A", 1e-7, "absolute", unit=1)


@pytest.mark.parametrize("case", ["milk", "milk_var_x5"])
def test_adjusted_reml(tmp_path, case):
    rows, parameters, done = milk(tmp_path, case, METHOD=2)
    key = Key("fh_adjusted", "area", folder="extended", tolerance=1e-4, case=case)
    key.check(rows.estimate, "amrl_yl")
    key.check(rows.se**2, "amrl_yl_mse")
    key.check(rows.se * 0 + parameters["sigma2_u"], "amrl_yl_A")
    hardly_differ = case == "milk_var_x5"
    assert ("only by the adjustment" in done.warnings) == ("publish" not in set(done.frame().quality)) == hardly_differ


@pytest.mark.parametrize("case", ["milk", "milk_outliers"])
def test_the_limited_robust_estimate(tmp_path, case):
    rows, parameters, _ = milk(tmp_path, case, ROBUST_K=1.345)
    key = Key("fh_robust", "area", folder="extended", tolerance=1e-4, case=case)
    key.check(rows.se * 0 + parameters["sigma2_u"], "A")
    key.check(rows.estimate, "limited")
    key.check(rows.se**2, "limited_mse")


@pytest.mark.parametrize(("case", "covariate"), [("survey_cash", "Mean_cash"), ("census_cash_cv10", "cash")])
def test_covariates_with_sampling_error(tmp_path, case, covariate):
    key = Key("fh_measurement_error", "district", folder="extended", tolerance=1e-4, case=case)
    frame = shared_frame("data/austria/areas.csv").dropna(subset=covariate)
    frame["error"] = frame.Var_Mean_cash**0.5 if case == "survey_cash" else frame.cash / 10
    inputs = {"DIRECT_ESTIMATE": "Mean", "DIRECT_VARIANCE": "Var_Mean", "COVARIATES": [covariate]}
    rows, parameters, _ = fitted(tmp_path, frame, "district", **inputs, COVARIATE_SE=["error"])
    key.check(rows.estimate, "estimate")
    key.rows = key.rows.dropna(subset="mse")
    key.check(rows.se**2, "mse")
    key.check(rows.gamma, "gamma")
    for ours, theirs in (("sigma2_u", "A"), ("intercept", "beta0"), (covariate, "beta1")):
        key.check(rows.se * 0 + parameters[ours], theirs)
