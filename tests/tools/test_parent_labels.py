"""A parent is the same in any spelling, in every tool."""

import numpy as np
import pandas as pd
import pytest

from smallarea.algorithms.results.fitfile import save_fit
from support.cluster_models import cluster_inputs, parent_estimates, published_inputs, small_country
from support.fits import fit_of_draws
from support.layers import memory_layer
from support.processing import refusal, run

pytestmark = pytest.mark.usefixtures("short_chains")

AREAS, CLUSTERS = (frame.replace({"region": {"A": "A coast"}}) for frame in small_country())
UNTIDY = AREAS.assign(region=AREAS["region"].mask(AREAS.index == 0, "A  COAST"))
DIRECT = parent_estimates(AREAS, se=0.02)


def inputs_of(tool, areas, fit):
    nested = {"PARENT": "region", "POPULATION": "people"}
    layer = {"AREAS": memory_layer(areas, name="areas"), "AREA_ID": "id"}
    direct = {"DIRECT": memory_layer(DIRECT), "DIRECT_AREA": "region"}
    return {
        "disaggregatefh": published_inputs(areas, DIRECT),
        "disaggregateunit": cluster_inputs(areas, CLUSTERS, **nested, SURVEY_AREA="region"),
        "unitlevel": cluster_inputs(areas, CLUSTERS, **nested),
        "aggregate": {"FIT": fit, **layer, **nested},
        "exceedance": {"FIT": fit, **layer, **nested},
        "benchmark": {"FIT": fit, **layer, **nested, **direct},
        "simulatesurvey": {**layer, **nested},
    }[tool]


@pytest.mark.parametrize(
    "tool",
    ["disaggregatefh", "disaggregateunit", "unitlevel", "aggregate", "exceedance", "benchmark", "simulatesurvey"],
)
def test_a_slip_of_case_or_spacing_makes_no_new_parent(tool, tmp_path):
    path = tmp_path / "a.saefit"
    save_fit(fit_of_draws(np.random.default_rng(1).beta(30, 70, (400, 24)), list(AREAS["id"])), path)
    tidy, untidy = (run(tool, **inputs_of(tool, areas, path)) for areas in (AREAS, UNTIDY))
    assert untidy.frame().drop(columns="region").equals(tidy.frame().drop(columns="region"))
    assert "were taken as one: A  COAST = A coast." in untidy.log
    assert "taken as one" not in tidy.log


def test_names_are_matched_inside_the_whole_parent():
    table = memory_layer(pd.DataFrame({"name": ["a0", "a1"], "region": "A coast"}))
    areas = {"AREAS": memory_layer(UNTIDY), "AREA_ID": "id", "PARENT": "region"}
    done = run("matchnames", INPUT=table, INPUT_FIELD="name", INPUT_PARENT="region", **areas)
    assert done.frame()["area_id"].tolist() == ["a0", "a1"]


def test_figures_of_parents_are_still_known_as_such():
    inputs = published_inputs(UNTIDY, DIRECT.assign(region=DIRECT["region"].str.lower()), PARENT=None)
    assert "this field names 8 larger areas" in refusal("fayherriot", **inputs)
