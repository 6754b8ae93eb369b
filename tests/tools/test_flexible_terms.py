"""Splines and varying slopes in the tools and the library, against simulated truth."""

import numpy as np
import pandas as pd
import pytest
from scipy.special import expit, logit

import smallarea as sae
from smallarea.algorithms.results.fitfile import load_fit
from support.layers import memory_layer
from support.processing import refusal, run


def country(parameter):
    """Of 100 areas on a grid, every fourth has no data. The covariate's effect is a U, or turns from west to east."""
    rng, (row, column) = np.random.default_rng(4), np.divmod(np.arange(100), 10)
    x = rng.uniform(-1.7, 1.7, 100)
    truth = -1 + rng.normal(0, 0.15, 100) + (0.6 * x**2 if parameter == "SPLINES" else (column - 4.5) / 5 * x)
    areas = pd.DataFrame({"id": [f"a{n}" for n in range(100)], "x": x, "zone": row % 2, "kind": list("ab") * 50})
    pairs = [(n, n + 1) for n in range(100) if n % 10 < 9] + [(n, n + 10) for n in range(90)]
    edges = pd.DataFrame(areas["id"].to_numpy()[np.array(pairs)], columns=["from", "to"])
    data = areas[["id"]].assign(y=rng.binomial(300, expit(truth)), n=300)[np.arange(100) % 4 != 1]
    share = data["y"] / 300
    return areas, edges, data.assign(estimate=share, se=np.sqrt(share * (1 - share) / 300)), truth


def inputs_of(tool, areas, edges, data):
    inputs = {"AREAS": memory_layer(areas), "AREA_ID": "id", "NEIGHBOURS": memory_layer(edges), "DRAWS": 500}
    if tool == "fayherriot":
        return inputs | {"DIRECT": memory_layer(data[["id", "estimate", "se"]]), "DIRECT_AREA": "id"}
    return inputs | {"SURVEY": memory_layer(data), "SURVEY_AREA": "id", "OUTCOME": "y", "TRIALS": "n", "FAMILY": 1}


@pytest.mark.parametrize("tool", ["fayherriot", "unitlevel"])
@pytest.mark.parametrize(("parameter", "sd"), [("SPLINES", "sigma_spline(x)"), ("VARYING_SLOPES", "sigma_slope(x)")])
def test_the_term_predicts_unsampled_areas_that_a_line_misses(tool, parameter, sd, tmp_path):
    *tables, truth = country(parameter)
    run(tool, **inputs_of(tool, *tables), **{parameter: "x"}, FIT=tmp_path / "fit.saefit")
    fit = load_fit(tmp_path / "fit.saefit")
    lower, estimate, upper = logit(fit.rows[["lower", "estimate", "upper"]].to_numpy().T)
    line = np.polyval(np.polyfit(tables[0]["x"], truth, 1), tables[0]["x"])
    assert np.linalg.norm((estimate - truth)[1::4]) < 0.45 * np.linalg.norm((line - truth)[1::4])
    assert ((lower < truth) & (truth < upper)).mean() >= 0.85  # one country varies by 3 points; see the calibration
    assert fit.diagnostics["converged"]
    assert fit.settings[parameter.lower()] == ["x"]
    assert {"x", sd} <= set(fit.parameters["parameter"])


def test_the_library_gives_the_tools_fit():
    areas, edges, data, _ = country("SPLINES")
    areas = areas.assign(w=np.cos(np.arange(100)))
    inputs = inputs_of("fayherriot", areas, edges, data) | {"EFFECT": 1}
    done = run("fayherriot", **inputs, SPLINES="x", VARYING_SLOPES="w")
    model = sae.Model(splines="x", varying_slopes="w", spatial=False, draws=500)
    with pytest.warns(UserWarning, match="neighbours give no information"):
        fit = sae.fay_herriot(data[["id", "estimate", "se"]], areas, area_id="id", model=model)
    np.testing.assert_allclose(fit.rows["estimate"], done.frame()["estimate"], rtol=1e-6)


@pytest.mark.parametrize(
    "options", [{"SPLINES": "zone"}, {"VARYING_SLOPES": "kind"}, {"VARYING_SLOPES": "zone", "CATEGORIES": "zone"}]
)
def test_categories_get_neither_term(options):
    assert "needs numbers" in refusal("fayherriot", **inputs_of("fayherriot", *country("SPLINES")[:3]), **options)
