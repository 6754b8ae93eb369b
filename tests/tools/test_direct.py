import pandas as pd
import pytest
from numpy.testing import assert_allclose
from qgis.core import QgsVectorLayer

from smallarea.algorithms.results.fitfile import load_fit
from support.cases import inputs_for
from support.layers import memory_layer
from support.processing import frame_of, qgis_process, refusal, run
from support.reference import shared_frame, shared_path
from support.surveys import CLUSTERED, direct_fit, random_survey

MEANS = {"estimate": "mean", "se": "se", "total": "total", "total_se": "total_se", "n_obs": "n"}


def assert_meets(frame, name, area, columns, rtol=1e-6, **which):
    key = shared_frame(f"expected/frequentist/direct_{name}.csv")
    for column, value in which.items():
        key = key[key[column] == value]
    key = key.set_index(area).drop("ALL")
    assert sorted(frame[area]) == sorted(key.index)
    assert_allclose(frame[list(columns)].astype(float), key.loc[frame[area], list(columns.values())], rtol=rtol)


def test_king_county_from_its_text_file_on_the_command_line(tmp_path):
    printed = qgis_process(
        "sae:direct",
        SURVEY=shared_path("data/king_county/brfss.csv"),
        OUTCOME="diab2",
        SURVEY_AREA="hracode",
        WEIGHT="rwt_llcp",
        STRATA="strata",
        AREAS=shared_path("data/king_county/hra.gpkg"),
        AREA_ID="hracode",
        OUTPUT=tmp_path / "diabetes.gpkg",
    )
    layer = QgsVectorLayer(printed["results"]["OUTPUT"])
    assert layer.isSpatial()
    # The key drops incomplete rows first. Here they stay in the design, which moves the errors a little.
    assert_meets(frame_of(layer), "king_county_diab2", "hracode", {**MEANS, "lower": "lo_z"}, rtol=1e-4)
    warnings = "\n".join(printed["log"]["warning"])
    assert "31 of 16283 rows are empty" in warnings
    assert "have no area" in warnings


def test_two_stages_with_finite_populations():
    design = {"WEIGHT": "pw", "CLUSTER": "dnum", "FPC": "fpc1", "CLUSTER2": "snum", "FPC2": "fpc2"}
    survey = shared_path("data/california_schools/apiclus2.csv")
    done = run("direct", SURVEY=survey, OUTCOME="api00", SURVEY_AREA="stype", **design)
    assert_meets(done.frame(), "api_designs", "stype", {**MEANS, "deff": "deff"}, design="clus2_two_stage")


def test_a_ratio_whose_numerator_may_pass_its_denominator():
    inputs = {"SURVEY": shared_path("data/california_schools/apistrat.csv"), "OUTCOME": "api_stu", "TRIALS": "enroll"}
    done = run("direct", **inputs, SURVEY_AREA="stype", WEIGHT="pw", STRATA="stype", FPC="fpc")
    assert_meets(
        done.frame(), "api_ratio", "stype", {"estimate": "ratio", "se": "se", "n_obs": "n"}, design="strat_fpc"
    )
    assert "more events than trials in 2 rows" in done.warnings
    assert "1147 of 1068" in refusal("direct", **inputs, KIND=1)


def test_lonely_rules_by_position_and_t_limits():
    whole = shared_frame("data/nhanes/nhanes.csv")
    inputs = {"OUTCOME": "HI_CHOL", "SURVEY_AREA": "race", "WEIGHT": "WTMEC2YR"}
    inputs |= {"CLUSTER": "SDMVPSU", "STRATA": "SDMVSTRA"}
    done = run("direct", SURVEY=memory_layer(whole), **inputs, T_LIMITS=True)
    assert_meets(done.frame(), "nhanes_race", "race", {"lower": "lo_t", "upper": "hi_t", "df": "df"})
    inputs["SURVEY"] = memory_layer(whole.query("not (SDMVSTRA in (83, 84) and SDMVPSU == 2)"))
    for position, rule in enumerate(["adjust", "certainty", "average"]):
        done = run("direct", **inputs, LONELY=position)
        assert_meets(done.frame(), "nhanes_lonely_psu", "race", MEANS, rule=rule)
        assert "one cluster: 83, 84." in done.warnings
    assert "one cluster: 83, 84." in refusal("direct", **inputs, LONELY=3)


def test_layer_long_table_and_fit(tmp_path):
    outputs = {"TABLE": "TEMPORARY_OUTPUT", "FIT": tmp_path / "direct.saefit"}
    done = run("direct", **inputs_for("direct", tmp_path), GROUP=["sex", "age"], URBAN="urban", LEVEL=0.9, **outputs)
    options = {"area": "area", "area_ids": list(range(9)), "groups": ("sex", "age"), "urban": "urban", "level": 0.9}
    expected = direct_fit(random_survey(0), "poor", "income", **options, **CLUSTERED).rows
    numbers = ["estimate", "se", "lower", "fixed_est", "fixed_se", "n_eff", "sum_w"]
    for written in (done.frame("TABLE"), load_fit(outputs["FIT"]).rows):
        assert_allclose(written[numbers].astype(float), expected[numbers])
        assert written.sex.isna().tolist() == expected.sex.isna().tolist()
    layer = done.frame()
    assert_allclose(layer[numbers].astype(float), expected[numbers][:9])
    assert layer.loc[8, ["id", "n_obs", "quality", "note"]].tolist() == [8, 0, "suppress", "no sample"]
    assert max(map(len, layer.columns)) <= 10


def test_repair_options(tmp_path):
    inputs = inputs_for("direct", tmp_path)
    done = run("direct", **inputs, FIX_VARIANCE=False)
    assert "fixed_se" not in done.frame()
    assert "Save the long table" in done.warnings
    every = run("direct", **inputs, FIX_ALL=True).frame()[:8]
    assert (every.fixed_est != every.estimate).all()
    alike = memory_layer({"area": [1, 2], "y": 4, "n": 16})
    floored = run("direct", SURVEY=alike, OUTCOME="y", TRIALS="n", SURVEY_AREA="area", FIX_FLOOR=True).frame()
    assert_allclose(floored.fixed_se**2, 0.25 * 0.75 / 16)


def test_one_national_row():
    frame = run("direct", SURVEY=memory_layer({"y": ["yes", "no", "no", "no"]}), OUTCOME="y").frame()
    assert frame[["area_id", "estimate", "se"]].to_numpy().tolist() == [["ALL", 0.25, pytest.approx(0.25)]]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"weight": -1.5}, "-1.5"),
        ({"area": "Atlantis"}, "Atlantis"),
        ({"poor": pd.NA}, "“poor” of “survey”: every row is empty"),
    ],
)
def test_bad_input_is_refused_in_words(change, message, tmp_path):
    survey = memory_layer(random_survey(0).assign(**change), name="survey")
    assert message in refusal("direct", **{**inputs_for("direct", tmp_path), "SURVEY": survey})
