"""Surveys whose numbers do not mean what they seem to, through the tools."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from smallarea.algorithms.results.fitfile import load_fit
from support.cases import TOOLS, inputs_for
from support.checkout import ROOT
from support.layers import memory_layer
from support.processing import algorithm, frame_of, refusal, run

FAULTS = ROOT / "tests" / "fixtures" / "faults"
BY_AID = {"SURVEY_AREA": "aid", "WEIGHT": "weight", "CLUSTER": "cluster", "STRATA": ["stratum"]}


def survey(name, outcome="y", **more):
    return {"SURVEY": FAULTS / "codes" / name, "OUTCOME": outcome, **BY_AID, **more}


def doubts_of(tool, folder, **inputs):
    done = run(tool, **inputs, FIT=folder / "out.saefit")
    return done, [note.doubt for note in load_fit(folder / "out.saefit").notes if note.doubt]


def test_a_labelled_question_is_a_share(tmp_path):
    pytest.importorskip("pyreadstat")
    inputs = survey("mics.sav", "net9", SURVEY_AREA="district", WEIGHT="wt", CLUSTER="psu")
    done, doubts = doubts_of("direct", tmp_path, **inputs)
    assert_allclose(done.frame()["estimate"], [0.2127, 0.3039, 0.3375, 0.4259], atol=5e-5)
    assert "read as yes: 1 “YES”. Read as no: 2 “NO”" in done.log
    assert "13 rows were read as empty, because of their labels: 9 “NO RESPONSE”" in done.log
    assert not doubts


def test_flagged_heights_are_left_out():
    done = run("direct", **survey("kids.dta", "hw70", SURVEY_AREA="v024", WEIGHT="v005", CLUSTER="v001", STRATA="v022"))
    assert_allclose(done.frame()["estimate"], [-150.9, -153.5, -147.5, -173.3], atol=0.05)
    assert not done.warnings


def test_unlabelled_answers_ask_for_their_meaning(tmp_path):
    done, doubts = doubts_of("direct", tmp_path, **survey("y12_9.csv"))
    assert doubts == ["answer_codes"]
    for text in (done.warnings, refusal("direct", **survey("y12_9.csv", KIND=1))):
        assert all(word in text.upper() for word in ("1, 2, 8, 9", "YES", "MISSING"))
        assert "100" not in text
    done, doubts = doubts_of("direct", tmp_path, **survey("y12_9.csv", YES="1", MISSING="8;9"))
    rows = pd.read_csv(FAULTS / "codes" / "y12_9.csv").query("y < 3")
    shares = (rows["weight"] * (rows["y"] == 1)).groupby(rows["aid"]).sum() / rows.groupby("aid")["weight"].sum()
    assert_allclose(done.frame()["estimate"], shares)
    assert not doubts


@pytest.mark.parametrize(
    ("inputs", "doubt", "words"),
    [
        (survey("school_9899.csv"), "missing_codes", ["98, 99 look like codes", "7.886 without"]),
        (survey("school_9899.csv", WEIGHT=None), "missing_codes", ["7.87 without"]),
        (survey("inc_one999999.csv", "inc"), None, []),
        (survey("inc_one999999.csv"), "missing_codes", ["99999 look like", "Rows: ", "with them"]),
        (survey("cl_area.csv"), "cluster_numbers", ["20 clusters", "there are 200"]),
        (survey("dupnames.csv", SURVEY_AREA="name"), "shared_name", ["“Central”", "East0, East1, West0, West1"]),
        (survey("dupnames.csv"), None, []),
    ],
)
def test_what_may_be_misread_is_a_doubt(tmp_path, inputs, doubt, words):
    done, doubts = doubts_of("direct", tmp_path, **inputs)
    assert doubts == ([doubt] if doubt else [])
    assert all(word in done.warnings for word in words), done.warnings


def test_a_doubt_names_its_outcome_among_several(tmp_path):
    doubts_of("direct", tmp_path, **survey("y12_9.csv", ["inc", "y"]))
    assert [note.indicator for note in load_fit(tmp_path / "out.saefit").notes if note.doubt] == ["y"]


def test_replicate_weights_are_noticed_though_not_read(tmp_path):
    inputs = {"SURVEY": FAULTS / "files" / "rep.csv", "OUTCOME": "y", "SURVEY_AREA": "district", "WEIGHT": "wt"}
    done, doubts = doubts_of("direct", tmp_path, **inputs)
    assert doubts == ["replicate_weights"]
    assert "32 replicate weights, “repwt1” to “repwt32”. They were not used" in done.warnings
    assert "(REPLICATE_PREFIX) to “repwt”" in done.warnings
    assert "cluster" not in done.warnings


def test_variances_give_the_results_of_their_errors(tmp_path):
    table = {"DIRECT_AREA": "district", "DIRECT_ESTIMATE": "poor", "REPLICATES": 0}
    variances = {**table, "DIRECT": FAULTS / "codes" / "direct_var.csv"}
    assert doubts_of("fayherrioteblup", tmp_path, **variances, DIRECT_SE="poor_var")[1] == ["variances"]
    found, doubts = doubts_of("fayherrioteblup", tmp_path, **variances, DIRECT_VARIANCE="poor_var")
    expected = run("fayherrioteblup", **table, DIRECT=FAULTS / "codes" / "direct_se.csv")
    assert_allclose(found.frame()[["estimate", "se"]], expected.frame()[["estimate", "se"]], rtol=1e-3)
    assert not doubts


def test_every_tool_has_the_parameters_that_say_what_a_field_is():
    for tool in TOOLS:
        found = algorithm(tool)
        names = {definition.name() for definition in found.parameterDefinitions()}
        assert "OUTCOME" not in names or {"YES", "MISSING", "KIND"} <= names, tool
        assert "DIRECT_SE" not in names or "DIRECT_VARIANCE" in names, tool


@pytest.mark.parametrize("tool", ["directpoverty", "ebp", "mquantile", "indirect", "unitlevel", "estimate"])
def test_a_listed_code_is_the_same_as_an_empty_value(tool, tmp_path):
    inputs = inputs_for(tool, tmp_path)
    rows, field = frame_of(inputs["SURVEY"]), inputs["OUTCOME"]
    hit = np.arange(len(rows)) % 17 == 0
    emptied, coded = (memory_layer(rows.assign(**{field: rows[field].mask(hit, code)})) for code in (np.nan, -9))
    expected = run(tool, **{**inputs, "SURVEY": emptied}).frame()
    found = run(tool, **{**inputs, "SURVEY": coded, "MISSING": "-9"}).frame()
    pd.testing.assert_frame_equal(found, expected)


@pytest.mark.parametrize(("field", "code"), [("weight", 999_999), ("trials", 99)])
def test_codes_among_weights_and_trials_are_doubted(field, code):
    rows = pd.read_csv(FAULTS / "sharing" / "n1.csv").query("aid <= 12").assign(trials=1)
    inputs = {**BY_AID, "OUTCOME": "y", "TRIALS": "trials"}
    assert "sae_doubt" not in run("direct", SURVEY=memory_layer(rows), **inputs).frame()
    rows.loc[[5, 6, 7], field] = code
    done = run("direct", SURVEY=memory_layer(rows), **inputs)
    assert f"{code} look like codes" in done.warnings
    assert set(done.frame()["sae_doubt"]) == {"design_codes"}


def test_the_check_of_a_survey_does_not_praise_doubted_estimates():
    large_areas = survey("y12_9.csv") | {"SURVEY_AREA": "stratum"}
    done = run("checksurvey", **large_areas)
    assert "look like answer codes" in done.warnings
    assert "precise enough" not in done.log
    assert "precise enough to publish in 2 of 2" in run("checksurvey", **large_areas, YES="1", MISSING="8;9").log


def test_the_check_of_a_survey_passes_its_doubts_on():
    assert set(run("checksurvey", **survey("y12_9.csv")).frame()["sae_doubt"]) == {"answer_codes"}
    assert "sae_doubt" not in run("checksurvey", **survey("y12_9.csv", CONFIRMED=True)).frame()


def test_the_check_of_a_survey_withholds_single_respondents():
    inputs = {**BY_AID, "SURVEY": FAULTS / "sharing" / "n1.csv", "OUTCOME": "inc"}
    shown, withheld = (run("checksurvey", **inputs, MIN_CASES=least) for least in (0, 3))
    assert shown.frame().query("n_obs == 1")["direct"].tolist() == [1873]
    assert "fewer than three respondents" in shown.warnings
    assert "fewer than three respondents" not in withheld.warnings
    rows = withheld.frame()
    assert (rows["direct"].isna() == (rows["n_obs"] < 3)).all()
    assert rows.query("n_obs == 1")["note"].str.contains("withheld").all()


def test_a_model_and_its_validation_read_the_survey_alike(tmp_path):
    rows = pd.read_csv(FAULTS / "codes" / "y12_9.csv").query("aid <= 12")
    areas = {"AREAS": memory_layer({"aid": range(1, 13)}), "AREA_ID": "aid"}
    model = {**BY_AID, **areas, "OUTCOME": "y", "EFFECT": 1, "DRAWS": 200, "FIT": tmp_path / "fit.saefit"}
    assert "look like answer codes" in refusal("unitlevel", **model, SURVEY=memory_layer(rows))
    found = []
    for values, coding in ((rows["y"], {"YES": "1", "MISSING": "8..9"}), (rows["y"].map({1: 1, 2: 0}), {})):
        layer = memory_layer(rows.assign(y=values))
        run("unitlevel", **model, SURVEY=layer, **coding)
        found.append(run("validate", **areas, FIT=model["FIT"], SURVEY=layer, FOLDS=2).frame())
    pd.testing.assert_frame_equal(*found)


@pytest.mark.parametrize("tool", ["ebp", "mquantile"])
def test_a_census_area_smaller_than_its_sample_is_named(tool, tmp_path):
    inputs = inputs_for("ebp", tmp_path)
    census = pd.read_csv(inputs["CENSUS_FILE"])
    census[(census["area"] != 2) | (census.groupby("area").cumcount() < 4)].to_csv(inputs["CENSUS_FILE"], index=False)
    assert (
        "fewer people than the survey sampled there: 2 (such as 4 for a sample of 15)" in run(tool, **inputs).warnings
    )


@pytest.mark.parametrize(("tool", "quick"), [("fayherriot", {"EFFECT": 1, "DRAWS": 200}), ("fayherrioteblup", {})])
def test_a_population_smaller_than_its_sample_is_named(tool, quick):
    table = pd.read_csv(FAULTS / "codes" / "direct_se.csv")
    layer = memory_layer(table.assign(people=np.where(table["district"] == "D01", 40, 5000)))
    inputs = {"DIRECT": layer, "DIRECT_AREA": "district", "DIRECT_ESTIMATE": "poor", "POPULATION": "people"}
    done = run(tool, **inputs, AREAS=layer, AREA_ID="district", **quick)
    assert "“people” gives 1 areas fewer people than the survey sampled there: D01 (such as 40 for" in done.warnings


def test_steps_and_disaggregation_name_it_too(tmp_path):
    districts = pd.DataFrame({"aid": range(1, 41), "people": 3, "zone": np.arange(40) // 4})
    areas = {"AREAS": memory_layer(districts), "AREA_ID": "aid", "POPULATION": "people", "PARENT": "zone"}
    run("direct", **survey("dupnames.csv"), FIT=tmp_path / "fit.saefit")
    assert "gives 40 areas fewer people" in run("aggregate", **areas, FIT=tmp_path / "fit.saefit").warnings
    zones = memory_layer({"zone": range(10), "estimate": np.linspace(0.2, 0.4, 10), "se": 0.05, "n_obs": 80})
    done = run("disaggregatefh", **areas, DIRECT=zones, DIRECT_AREA="zone", EFFECT=1, DRAWS=200)
    assert "gives 10 areas fewer people" in done.warnings
