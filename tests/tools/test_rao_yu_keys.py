"""The Rao-Yu and spatio-temporal models against R's sae and sae2, through QGIS."""

import numpy as np
import pandas as pd
import pytest

import smallarea as sae
from support.keys import Key
from support.layers import memory_layer
from support.processing import run
from support.reference import shared_frame, shared_path

pytestmark = pytest.mark.key


def key_of(name):
    return Key(f"time_{name}", folder="extended", tolerance=1e-4)


def fitted(folder, frame, fields, **inputs):
    """The fit, and its rows in the order of ``frame``. ``fields`` are its area, time, estimate and variance."""
    given = dict(zip(("DIRECT_AREA", "TIME", "DIRECT_ESTIMATE", "DIRECT_VARIANCE"), fields, strict=True))
    layer = memory_layer(frame)
    run("fayherrioteblup", DIRECT=layer, **given, **{"REPLICATES": 0, **inputs}, FIT=folder / "fit.saefit")
    fit = sae.load_fit(folder / "fit.saefit")
    order = pd.MultiIndex.from_frame(frame[list(fields[:2])].astype(str))
    return fit, fit.rows.set_index(["area_id", "time"]).loc[order]


def check_parameters(fit, model):
    own = fit.parameters.set_index("parameter")["estimate"]
    fading = own.get("rho_time", 0)
    found = dict.fromkeys(("sigma21", "sig2_v"), own["sigma2_u"]) | {"loglik": fit.diagnostics["log_likelihood"]}
    found |= dict.fromkeys(("sigma22", "sig2_u"), own["sigma2_time"] * (1 - fading**2))
    found |= {"rho1": own.get("rho"), "rho2": fading, "rho": fading}
    for row in fit.parameters.itertuples():
        for word in ("round", "period"):
            name = row.parameter.replace("time=", word).replace("intercept", "(Intercept)")
            found |= {f"beta_{name}": row.estimate, f"se_{name}": row.se}
    Key("time_params", "name", folder="extended", tolerance=1e-4, model=model).check(pd.Series(found), "value")


@pytest.mark.parametrize(("name", "interaction"), [("ar1", 0), ("iid", 1)])
def test_spacetime(tmp_path, name, interaction):
    frame, key = shared_frame("data/spacetime/spacetime.csv"), key_of("stfh_spacetime")
    inputs = {"TIME_COVARIATES": ["X1", "X2"], "INTERCEPT": False, "INTERACTION": interaction}
    inputs |= {"SPATIAL": True, "NEIGHBOURS": shared_path("data/spacetime/neighbours.csv")}
    fit, rows = fitted(tmp_path, frame, ("Area", "Time", "Y", "Var"), **inputs)
    key.check(rows.estimate, f"eblup_{name}")
    check_parameters(fit, f"spacetime_{name}")
    if name == "ar1":
        key.check(rows.se, np.sqrt(key.rows.boot_mse_ar1), 0.2, "formula against bootstrap")


def test_malawi(tmp_path):
    key, edges = key_of("malawi"), shared_frame("data/malawi_hiv_rounds/edges.csv")
    edges = memory_layer(edges[(edges != "Likoma").all(axis=1)])
    fields = "district", "year", "logit", "logit_var"
    fit, rows = fitted(tmp_path, key.rows, fields, SPATIAL=True, NEIGHBOURS=edges, INTERACTION=1)
    key.check(rows.estimate, "sar_iid")
    check_parameters(fit, "malawi_sar_iid")


TANZANIA = "region", "period_start", "logit", "logit_var"


def test_tanzania_with_neighbours(tmp_path):
    key, edges = key_of("tanzania"), shared_path("data/tanzania_u5mr_rounds/edges.csv")
    fit, rows = fitted(tmp_path, key.rows, TANZANIA, SPATIAL=True, NEIGHBOURS=edges)
    key.check(rows.estimate, "sar_ar1")
    check_parameters(fit, "tanzania_sar_ar1")


@pytest.mark.parametrize("replicates", [0, 10])
def test_rao_yu_and_its_change_from_tanzanias_five_surveys(tmp_path, replicates):
    key, surveys = key_of("tanzania"), shared_frame("data/tanzania_u5mr_rounds/direct.csv")
    surveys = surveys[surveys.region != "ALL"][["survey", *TANZANIA]]
    fit, _ = fitted(tmp_path, surveys, TANZANIA, ROUND="survey", REPLICATES=replicates)
    rows = fit.rows.set_index(["area_id", "time"]).loc[
        zip(key.rows.region, key.rows.period_start.astype(str), strict=True)
    ]
    key.check(rows.direct, "logit")
    key.check(rows.estimate, "rao_yu")
    key.check(rows.se**2, "mse")
    check_parameters(fit, "tanzania_rao_yu")
    change = run("change", FIT=tmp_path / "fit.saefit", FROM_TIME="2000", TO_TIME="2010").frame().set_index("region")
    key = Key("time_tanzania_change", "region", folder="extended", tolerance=1e-4)
    key.check(change.estimate, "change")
    key.check(change.se**2, "mse")
