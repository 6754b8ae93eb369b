import numpy as np
import pandas as pd
import pytest

from support.cases import inputs_for
from support.layers import memory_layer
from support.processing import refusal, run

pytestmark = pytest.mark.usefixtures("short_chains")


@pytest.fixture
def given(tmp_path):
    return inputs_for("simulatesurvey", tmp_path)


def test_the_simulated_survey_feeds_the_estimators_and_is_the_studys_first(given):
    made = run("simulatesurvey", **given, SURVEY_OUTPUT="TEMPORARY_OUTPUT")
    assert "120 clusters" in made.log
    assert {"seen_1", "seen_2", "hidden", "urban_frac", "truth"} <= set(made.frame())
    design = {"WEIGHT": "weight", "CLUSTER": "cluster", "STRATA": ["stratum"], "SURVEY_AREA": "area_id"}
    survey = made.layer("SURVEY_OUTPUT")
    direct = run("direct", SURVEY=survey, OUTCOME=["value"], AREAS=given["AREAS"], AREA_ID="id", **design).frame()
    scored = run("study", **given, MODELS=[0], REPLICATES=1).frame()
    np.testing.assert_allclose(
        scored["bias_dir"].astype(float), direct["estimate"].astype(float) - made.frame()["truth"]
    )


def test_a_study_with_the_default_estimators_resumes(given, tmp_path):
    outputs = {"SCORES": "TEMPORARY_OUTPUT", "TABLE": "TEMPORARY_OUTPUT", "FOLDER": tmp_path / "kept"}
    first, again = (run("study", **given, **outputs, REPLICATES=2) for _ in range(2))
    scores = first.frame("SCORES")
    assert scores["model"].tolist() == ["dir", "fh", "flat", "dfh", "dun"]
    assert (scores[["rmse", "rmse_mc"]] > 0).all(axis=None)
    assert len(first.frame("TABLE")) == 5 * 24
    assert max(len(name) for output in ("OUTPUT", "SCORES", "TABLE") for name in first.frame(output)) <= 10
    assert "2 finished replicates were read" in again.log
    pd.testing.assert_frame_equal(again.frame("SCORES"), scores)
    assert "other areas, settings or seed" in refusal("study", **given, **outputs, MEAN=0.2)


def test_own_covariates_groups_and_a_table_with_an_empty_area():
    ids = list("abcdefgh")
    areas = memory_layer({"id": ids, "region": list("NNNNSSSS"), "x": range(8), "town": [0, 1, 0.5, 0] * 2})
    cells = memory_layer({"id": ids * 2, "sex": ["f"] * 8 + ["m"] * 8, "population": [0, *[3000] * 7] * 2})
    fields = {"COVARIATES": ["x"], "URBAN_SHARE": "town", "CELLS": cells, "GROUP": ["sex"], "LINK": 1}
    made = run("simulatesurvey", AREAS=areas, AREA_ID="id", PARENT="region", SURVEY_OUTPUT="TEMPORARY_OUTPUT", **fields)
    survey = made.frame("SURVEY_OUTPUT")
    assert made.frame()["truth"].isna().tolist() == [True] + [False] * 7
    assert set(survey["sex"]) == {"f", "m"}
    assert set(survey["urban"][survey["area_id"] == "b"]) == {1}
    assert "a" not in set(survey["area_id"])
    assert "nothing in this simulation is spatial" in made.warnings


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"MEAN": 30}, "can't be 30"),
        ({"POPULATION": None}, "nobody to survey"),
        ({"MODELS": [7]}, "need groups"),
        ({"URBAN_SHARE": "people"}, "between 0 and 1"),
        ({"MODELS": [4], "COVARIATES": ["id", "people"]}, "follows exactly"),
        ({"MODELS": [2], "MEAN": 1e-9, "REPLICATES": 1}, "No model could be fitted"),
    ],
)
def test_bad_settings_are_refused(given, change, words):
    assert words in refusal("study", **{**given, **change})


def test_a_covariate_is_not_replaced_by_a_made_up_field():
    columns = {"id": list("abcdef"), "region": list("NNNSSS"), "people": 5000, "urban_frac": np.linspace(0, 1, 6)}
    given = {"AREAS": memory_layer(columns), "AREA_ID": "id", "PARENT": "region", "POPULATION": "people"}
    assert "creates a field" in refusal("simulatesurvey", **given, COVARIATES=["urban_frac"])
    assert run("simulatesurvey", **given, COVARIATES=["urban_frac"], URBAN_SHARE="urban_frac").frame()["truth"].all()
