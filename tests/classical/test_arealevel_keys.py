"""The classical Fay-Herriot model against R's sae and emdi."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from smallarea.algorithms.classical.arealevel.independent import Method
from smallarea.algorithms.classical.arealevel.scales import Scale
from smallarea.algorithms.geography.graph import Graph
from support.area_models import eblup_fit
from support.reference import shared_frame


def key(name):
    return shared_frame(f"expected/frequentist/{name}.csv")


def close(found, expected):
    assert_allclose(np.asarray(found, float), np.asarray(expected, float), rtol=1e-4, atol=1e-9)


def check_parameters(fit, model):
    found = {"loglik": fit.diagnostics["log_likelihood"], "gvf_slope": fit.diagnostics["smoothing_slope"]}
    found |= {name: fit.diagnostics[name] for name in ("aic", "bic")}
    found |= dict(zip(("brown_W", "brown_df", "brown_p"), fit.diagnostics["brown"].values(), strict=True))
    for row in fit.parameters.itertuples():
        name = row.parameter.replace("=", "")
        found |= {name: row.estimate, f"beta_{name}": row.estimate, f"se_{name}": row.se}
    expected = key("fh_params").query("model == @model").set_index("name")["value"]
    assert len(expected) >= 6
    close(pd.Series(found)[expected.index], expected)


def check_arcsine(fit, expected):
    rows = fit.rows
    close(rows.model_est, expected.eblup_t)
    close(rows.model_se**2, expected.mse_t)
    close(rows.n_eff, expected.n_eff)
    close(rows.estimate, expected.bc)
    assert (rows.se / np.sqrt(expected.boot_mse_bc) - 1)[expected.bc < 0.95].abs().max() < 0.12
    assert ((rows.lower >= 0) & (rows.lower < rows.estimate) & (rows.estimate < rows.upper) & (rows.upper <= 1)).all()


def austria(outcome, names):
    frame = shared_frame("data/austria/areas.csv").set_index("district").loc[names].reset_index()
    return frame.assign(estimate=frame[outcome], se=np.sqrt(frame[f"Var_{outcome}"]))


MILK = {"area": "SmallArea", "estimate": "yi", "se": "SD", "categories": ("MajorArea",)}


@pytest.mark.parametrize("method", Method)
def test_milk(method):
    fit, expected = eblup_fit(shared_frame("data/milk/milk.csv"), **MILK, method=method), key("fh_milk")
    close(fit.rows.gamma, expected[f"gamma_{method.value}"])
    close(fit.rows.estimate, expected[f"eblup_{method.value}"])
    close(fit.rows.se**2, expected[f"mse_{method.value}"])
    check_parameters(fit, f"milk_{method.value}")


def test_milk_with_unsampled_areas():
    frame, expected = shared_frame("data/milk/milk.csv"), key("fh_milk_unsampled")
    fit = eblup_fit(frame.assign(yi=frame.yi.mask(expected.unsampled == 1)), **MILK, replicates=50)
    close(fit.rows.estimate, expected.eblup)
    close(fit.rows.se**2, expected.mse)
    close(np.mean((fit.draws - expected.eblup.to_numpy()) ** 2, axis=0), expected.mse)
    assert list(fit.rows.note == "model only: no sample") == list(expected.unsampled == 1)
    check_parameters(fit, "milk_unsampled")


def test_austrian_means():
    expected = key("fh_austria_mean")
    fit = eblup_fit(austria("Mean", expected.district), "district", covariates=("cash", "self_empl"))
    close(fit.rows.estimate, expected.eblup)
    close(fit.rows.se**2, expected.mse)
    check_parameters(fit, "austria_mean")


def test_austrian_means_on_the_log_scale():
    expected = key("fh_austria_log")
    fit = eblup_fit(austria("Mean", expected.district), "district", covariates=("cash", "self_empl"), scale=Scale.LOG)
    close(fit.rows.model_est, expected.eblup_log)
    close(fit.rows.model_se**2, expected.mse_log)
    close(fit.rows.estimate, expected.crude)
    close(fit.rows.se**2, expected.crude_mse)
    check_parameters(fit, "austria_log")


def test_austrian_shares_on_the_arcsine_scale():
    expected = key("fh_austria_arcsine")
    frame, covariates = (
        austria("MTMED", expected.district).drop(columns="se"),
        ("cash", "age_ben", "rent", "house_allow"),
    )
    fit = eblup_fit(frame, "district", covariates=covariates, effective_n="n", scale=Scale.ARCSINE, replicates=1000)
    check_arcsine(fit, expected)
    check_parameters(fit, "austria_arcsine")


def king_county(names):
    return key("direct_king_county_diab2").set_index("hracode").loc[names].reset_index()


def test_king_county_with_smoothed_variances():
    expected = key("fh_king_county_gvf_arcsine")
    options = {"estimate": "mean", "scale": Scale.ARCSINE, "smooth_variance": True, "replicates": 1000}
    fit = eblup_fit(king_county(expected.hracode), "hracode", **options)
    check_arcsine(fit, expected)
    close(fit.rows.smooth_se**2, expected.gvf_var)
    check_parameters(fit, "king_county_gvf_arcsine")


def test_king_county_logits():
    expected = key("fh_king_county_logit")
    frame = king_county(expected.hracode)
    fit = eblup_fit(frame.assign(se=np.sqrt(frame.logit_var)), "hracode", estimate="logit")
    close(fit.rows.estimate, expected.eblup_logit)
    close(fit.rows.se**2, expected.mse_logit)
    check_parameters(fit, "king_county_logit")


@pytest.mark.parametrize("method", Method)
def test_grapes_under_the_spatial_model(method):
    frame, expected = shared_frame("data/grapes/grapes.csv"), key("fh_grapes_sar")
    graph = Graph.of_pairs(len(frame), shared_frame("data/grapes/neighbours.csv")[["from", "to"]].to_numpy() - 1)
    options = {"covariates": ("area", "workdays"), "intercept": False, "spatial": True, "method": method}
    fit = eblup_fit(frame.assign(se=np.sqrt(frame["var"])), graph=graph, estimate="grapehect", **options)
    close(fit.rows.estimate, expected[f"eblup_{method.value}"])
    close(fit.rows.se**2, expected[f"mse_{method.value}"])
    check_parameters(fit, f"grapes_sar_{method.value}")
