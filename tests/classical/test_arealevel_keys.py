"""The classical Fay-Herriot model against R's sae and emdi."""

import numpy as np
import pandas as pd
import pytest

from smallarea.algorithms.classical.arealevel.independent import Method
from smallarea.algorithms.classical.arealevel.scales import Scale
from smallarea.algorithms.geography.graph import Graph
from support.area_models import eblup_fit
from support.keys import Key
from support.reference import shared_frame

pytestmark = pytest.mark.key


def key_of(name):
    return Key(f"fh_{name}", tolerance=1e-4)


def check_parameters(fit, model):
    found = {"loglik": fit.diagnostics["log_likelihood"], "gvf_slope": fit.diagnostics["smoothing_slope"]}
    found |= {name: fit.diagnostics[name] for name in ("aic", "bic")}
    found |= dict(zip(("brown_W", "brown_df", "brown_p"), fit.diagnostics["brown"].values(), strict=True))
    for row in fit.parameters.itertuples():
        name = row.parameter.replace("=", "")
        found |= {name: row.estimate, f"beta_{name}": row.estimate, f"se_{name}": row.se}
    key = Key("fh_params", "name", tolerance=1e-4, model=model)
    assert len(key.rows) >= 6
    key.check(pd.Series(found), "value")


def check_arcsine(fit, key):
    rows = fit.rows
    key.check(rows.model_est, "eblup_t")
    key.check(rows.model_se**2, "mse_t")
    key.check(rows.n_eff, "n_eff")
    key.check(rows.estimate, "bc")
    inner = key.rows.bc < 0.95
    key.check(rows.se[inner], np.sqrt(key.rows.boot_mse_bc[inner]), 0.12, "bootstrap")
    assert ((rows.lower >= 0) & (rows.lower < rows.estimate) & (rows.estimate < rows.upper) & (rows.upper <= 1)).all()


def austria(outcome, names):
    frame = shared_frame("data/austria/areas.csv").set_index("district").loc[names].reset_index()
    return frame.assign(estimate=frame[outcome], se=np.sqrt(frame[f"Var_{outcome}"]))


MILK = {"area": "SmallArea", "estimate": "yi", "se": "SD", "categories": ("MajorArea",)}


@pytest.mark.parametrize("method", [Method.REML, Method.ML])
def test_milk(method):
    fit, key = eblup_fit(shared_frame("data/milk/milk.csv"), **MILK, fitting=method), key_of("milk")
    key.check(fit.rows.gamma, f"gamma_{method.value}")
    key.check(fit.rows.estimate, f"eblup_{method.value}")
    key.check(fit.rows.se**2, f"mse_{method.value}")
    check_parameters(fit, f"milk_{method.value}")


def test_milk_with_unsampled_areas():
    frame, key = shared_frame("data/milk/milk.csv"), key_of("milk_unsampled")
    fit = eblup_fit(frame.assign(yi=frame.yi.mask(key.rows.unsampled == 1)), **MILK, replicates=50)
    key.check(fit.rows.estimate, "eblup")
    key.check(fit.rows.se**2, "mse")
    key.check(np.mean((fit.draws - key.rows.eblup.to_numpy()) ** 2, axis=0), "mse")
    assert list(fit.rows.note == "model only: no sample") == list(key.rows.unsampled == 1)
    check_parameters(fit, "milk_unsampled")


def test_austrian_means():
    key = key_of("austria_mean")
    fit = eblup_fit(austria("Mean", key.rows.district), "district", covariates=("cash", "self_empl"))
    key.check(fit.rows.estimate, "eblup")
    key.check(fit.rows.se**2, "mse")
    check_parameters(fit, "austria_mean")


def test_austrian_means_on_the_log_scale():
    key = key_of("austria_log")
    fit = eblup_fit(austria("Mean", key.rows.district), "district", covariates=("cash", "self_empl"), scale=Scale.LOG)
    key.check(fit.rows.model_est, "eblup_log")
    key.check(fit.rows.model_se**2, "mse_log")
    key.check(fit.rows.estimate, "crude")
    key.check(fit.rows.se**2, "crude_mse")
    check_parameters(fit, "austria_log")


def test_austrian_shares_on_the_arcsine_scale():
    key = key_of("austria_arcsine")
    frame, covariates = (
        austria("MTMED", key.rows.district).drop(columns="se"),
        ("cash", "age_ben", "rent", "house_allow"),
    )
    fit = eblup_fit(frame, "district", covariates=covariates, effective_n="n", scale=Scale.ARCSINE, replicates=1000)
    check_arcsine(fit, key)
    check_parameters(fit, "austria_arcsine")


def king_county(names):
    return Key("direct_king_county_diab2", "hracode").rows.loc[names].reset_index()


def test_king_county_with_smoothed_variances():
    key = key_of("king_county_gvf_arcsine")
    options = {"estimate": "mean", "scale": Scale.ARCSINE, "smooth_variance": True, "replicates": 1000}
    fit = eblup_fit(king_county(key.rows.hracode), "hracode", **options)
    check_arcsine(fit, key)
    key.check(fit.rows.smooth_se**2, "gvf_var")
    check_parameters(fit, "king_county_gvf_arcsine")


def test_king_county_logits():
    key = key_of("king_county_logit")
    frame = king_county(key.rows.hracode)
    fit = eblup_fit(frame.assign(se=np.sqrt(frame.logit_var)), "hracode", estimate="logit")
    key.check(fit.rows.estimate, "eblup_logit")
    key.check(fit.rows.se**2, "mse_logit")
    check_parameters(fit, "king_county_logit")


@pytest.mark.parametrize("method", [Method.REML, Method.ML])
def test_grapes_under_the_spatial_model(method):
    frame, key = shared_frame("data/grapes/grapes.csv"), key_of("grapes_sar")
    graph = Graph.of_pairs(len(frame), shared_frame("data/grapes/neighbours.csv")[["from", "to"]].to_numpy() - 1)
    options = {"covariates": ("area", "workdays"), "intercept": False, "spatial": True, "fitting": method}
    fit = eblup_fit(frame.assign(se=np.sqrt(frame["var"])), graph=graph, estimate="grapehect", **options)
    key.check(fit.rows.estimate, f"eblup_{method.value}")
    key.check(fit.rows.se**2, f"mse_{method.value}")
    check_parameters(fit, f"grapes_sar_{method.value}")
