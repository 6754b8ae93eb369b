"""Replicate weights, calibration, quantiles and limits of shares through QGIS, against R's survey package."""

import pandas as pd
import pytest
from numpy.testing import assert_allclose

from support.layers import memory_layer
from support.processing import run
from support.reference import shared_frame, shared_path
from support.replicates import jk1_factors, nhanes_with_factors, paired_survey, with_replicates

LOUISVILLE = {"OUTCOME": "AGE", "WEIGHT": "PWGTP", "REPLICATE_PREFIX": "PWGTP", "REPLICATE_TYPE": 6}


def key_of(name, **which):
    key = shared_frame(f"expected/extended/weights_{name}.csv")
    for column, value in which.items():
        key = key[key[column] == value]
    return key


def by_domain(area, **inputs):
    """The long tables of the areas and of the whole survey, by area."""
    tables = [run("direct", **inputs, SURVEY_AREA=each, TABLE="memory:").frame("TABLE") for each in (area, None)]
    return tables[0].astype({"area_id": str}).set_index("area_id"), tables[1].set_index("area_id")


def assert_meets(table, key, columns):
    key = key.set_index("domain").loc[table.index]
    assert_allclose(table[list(columns)].astype(float), key[list(columns.values())], rtol=1e-6)


def assert_meets_replicates(design, area, **inputs):
    key = key_of("replicates", design=design)
    areas, whole = by_domain(area, **inputs)
    columns = {"n_obs": "n", "estimate": "mean", "se": "se_mse", "total": "total", "total_se": "total_se_mse"}
    assert_meets(areas, key, columns)
    assert_meets(whole, key, {**columns, "df": "df_design"})
    assert not any("another type" in note for note in whole["note"].dropna())
    return whole


@pytest.fixture(scope="module")
def nhanes(tmp_path_factory):
    path = tmp_path_factory.mktemp("nhanes") / "nhanes.csv"
    nhanes_with_factors().to_csv(path, index=False)
    return path


@pytest.mark.parametrize(
    ("prefix", "position", "clusters"), [("brr", 0, 30), ("fay", 1, 30), ("jkn", 3, 31), ("boot", 5, 31)]
)
def test_factors_of_each_type(nhanes, prefix, position, clusters):
    inputs = {"REPLICATE_PREFIX": prefix, "REPLICATE_TYPE": position, "REPLICATE_FACTORS": True}
    if prefix == "fay":
        inputs["FAY_RHO"] = 0.3
    if prefix == "jkn":
        scales = shared_frame("data/replicate_weights/nhanes_jkn_rscales.csv")["rscale"]
        inputs["REPLICATE_SCALES"] = ";".join(map(str, scales))
    whole = assert_meets_replicates(
        f"nhanes_{prefix}", "race", SURVEY=nhanes, OUTCOME="HI_CHOL", WEIGHT="WTMEC2YR", **inputs
    )
    assert whole["n_clusters"].item() == clusters


def test_a_jackknife_with_a_finite_population(tmp_path):
    schools = shared_frame("data/california_schools/apiclus1.csv")
    with_replicates(schools, jk1_factors(schools["dnum"]), "pw").to_csv(tmp_path / "jk1.csv", index=False)
    inputs = {"REPLICATE_PREFIX": "rep", "REPLICATE_TYPE": 2, "REPLICATE_SCALES": str((1 - 15 / 757) * 14 / 15)}
    assert_meets_replicates(
        "apiclus1_jk1", "stype", SURVEY=tmp_path / "jk1.csv", OUTCOME="api00", WEIGHT="pw", **inputs
    )


def test_successive_differences_whose_prefix_is_the_weight():
    assert_meets_replicates(
        "louisville_sdr", "SEX", SURVEY=shared_path("data/louisville_acs/persons.csv"), **LOUISVILLE
    )


def test_a_file_without_clusters():
    inputs = {"SURVEY": shared_path("faults/files/rep.csv"), "OUTCOME": "y", "SURVEY_AREA": "district", "WEIGHT": "wt"}
    done = run("direct", **inputs, REPLICATE_PREFIX="repwt", REPLICATE_TYPE=3, REPLICATE_SCALES="7/8")
    assert_allclose(done.frame()["se"], [0.1065, 0.0565, 0.1097, 0.0935], atol=5e-5)
    assert list(done.frame()["n_clusters"]) == [8] * 4
    assert list(done.frame()["df"]) == [7] * 4
    assert not done.warnings


@pytest.mark.parametrize(
    ("design", "file", "inputs"),
    [
        ("apistrat_woodruff", "california_schools/apistrat", {"STRATA": "stype", "SURVEY_AREA": "awards"}),
        ("apistrat_woodruff", "california_schools/apistrat", {"STRATA": "stype"}),
        ("apiclus1_woodruff", "california_schools/apiclus1", {"CLUSTER": "dnum"}),
        ("louisville_woodruff", "louisville_acs/persons", LOUISVILLE),
        ("louisville_direct", "louisville_acs/persons", {**LOUISVILLE, "REPLICATE_QUANTILES": True}),
    ],
)
def test_quantiles(design, file, inputs):
    inputs = inputs if "OUTCOME" in inputs else {**inputs, "OUTCOME": "api00", "WEIGHT": "pw", "FPC": "fpc"}
    survey = shared_path(f"data/{file}.csv")
    table = run("direct", SURVEY=survey, **inputs, QUANTILES="0.1;0.25;0.5;0.75;0.9", TABLE="memory:").frame("TABLE")
    columns = {"estimate": "quantile", **{name: name for name in ("lower", "upper", "se", "df")}}
    for percent in (10, 25, 50, 75, 90):
        rows = table[table["indicator"] == f"{inputs['OUTCOME']}_q{percent}"].set_index("area_id")
        assert len(rows)
        assert_meets(rows, key_of("quantiles", design=design, p=percent / 100), columns)


@pytest.mark.parametrize(("position", "prefix"), [(1, "capped"), (2, "wilson")])
def test_limits_of_shares(position, prefix):
    design = {"WEIGHT": "WTMEC2YR", "CLUSTER": "SDMVPSU", "STRATA": "SDMVSTRA"}
    inputs = {"SURVEY": shared_path("data/nhanes/nhanes.csv"), "OUTCOME": "HI_CHOL", "SURVEY_AREA": "race", **design}
    table = run("direct", **inputs, GROUP=["agecat", "RIAGENDR"], LIMITS=position, TABLE="memory:").frame("TABLE")
    table = table.dropna(subset=["agecat", "RIAGENDR"])
    table.index = table["area_id"].astype(str) + "|" + table["agecat"] + "|" + table["RIAGENDR"]
    key = key_of("korn_graubard").dropna(subset=f"{prefix}_lower")
    assert len(key) > 25
    assert_meets(table.loc[key["domain"]], key, {"lower": f"{prefix}_lower", "upper": f"{prefix}_upper"})


def school_margins(*fields):
    """An amount alone needs the number of schools beside it."""
    schools, rows = shared_frame("data/california_schools/population.csv"), []
    for field in fields:
        counts = {None: schools[field].sum()} if field == "api99" else schools[field].value_counts()
        rows += [(field, category, float(total)) for category, total in counts.items()]
    rows += [(None, None, float(len(schools)))] * (fields == ("api99",))
    return memory_layer(pd.DataFrame(rows, columns=["variable", "category", "total"]), name="margins")


def assert_meets_calibration(method, survey, **design):
    for table in by_domain("awards", SURVEY=survey, OUTCOME="api00", WEIGHT="weight_cal", **design):
        columns = {"estimate": "mean", "se": "se", "total": "total", "total_se": "total_se"}
        assert_meets(table, key_of("calibration", method=method), columns)


@pytest.mark.parametrize(
    ("method", "fields", "options"),
    [
        ("poststratify", ["stype"], {}),
        ("raking", ["stype", "sch_wide"], {}),
        ("linear", ["stype", "api99"], {"METHOD": 1}),
        ("logit", ["stype", "api99"], {"METHOD": 2, "LOWER_BOUND": 0.6, "UPPER_BOUND": 1.7}),
        ("truncated", ["stype", "api99"], {"METHOD": 3, "LOWER_BOUND": 0.6, "UPPER_BOUND": 1.6}),
        ("linear_by_cluster", ["api99"], {"METHOD": 1, "HOUSEHOLD": "dnum"}),
    ],
)
def test_calibration(method, fields, options, tmp_path):
    design, path = {"CLUSTER": "dnum", "FPC": "fpc"}, tmp_path / "calibrated.csv"
    inputs = {"SURVEY": shared_path("data/california_schools/apiclus1.csv"), "WEIGHT": "pw", "OUTCOME": "api00"}
    done = run(
        "calibrate", **inputs, **design, MARGINS=school_margins(*fields), **options, OUTPUT=path, TABLE="memory:"
    )
    assert_allclose(pd.read_csv(path)["weight_cal"], key_of("calibration_rows")[method], rtol=1e-6)
    calibrated = {"CALIBRATED_ON": fields, "BASE_WEIGHT": "pw", "HOUSEHOLD": options.get("HOUSEHOLD")}
    assert_meets_calibration(method, path, **design, **calibrated)

    whole = key_of("calibration", domain="ALL").set_index("method")
    table = done.frame("TABLE").set_index("measure")
    expected = whole.loc[["none", method], ["mean", "se"]].T
    assert_allclose(table.loc[["estimate", "se"], ["before", "after"]], expected, rtol=1e-6)
    ignoring = run("direct", SURVEY=path, OUTCOME="api00", WEIGHT="weight_cal", **design).frame()
    assert_allclose(ignoring["se"], whole.loc[method, "se_ignoring"], rtol=1e-6)


def test_a_file_is_copied_in_parts_with_its_replicates_as_numbers(tmp_path, monkeypatch):
    monkeypatch.setattr("smallarea.plugin.layers.reading.ROWS_PER_CHECK", 7)
    survey = paired_survey(0, areas=2, clusters=2, people=5)
    survey = with_replicates(survey, jk1_factors(survey["cluster"])).assign(code="007")
    survey.to_csv(tmp_path / "survey.csv", index=False)
    design = {"WEIGHT": "weight", "REPLICATE_PREFIX": "rep", "REPLICATE_TYPE": 2}
    copy = run("calibrate", SURVEY=tmp_path / "survey.csv", **design, TRIM_UPPER=1000).frame()
    assert list(copy)[: survey.shape[1]] == list(survey)
    assert set(copy["code"]) == {"007"}
    assert_allclose(copy[["rep3", "weight_cal3"]], survey[["rep3", "rep3"]])


def test_each_replicate_is_calibrated(tmp_path):
    schools = shared_frame("data/california_schools/apiclus1.csv")
    survey, path = memory_layer(with_replicates(schools, jk1_factors(schools["dnum"]), "pw")), tmp_path / "jk1.gpkg"
    jackknife = {"REPLICATE_TYPE": 2, "REPLICATE_SCALES": str((1 - 15 / 757) * 14 / 15)}
    inputs = {"WEIGHT": "pw", "MARGINS": school_margins("stype", "api99"), "METHOD": 1, "REPLICATE_PREFIX": "rep"}
    done = run("calibrate", SURVEY=survey, **inputs, **jackknife, OUTPUT=path)
    assert "(REPLICATE_PREFIX) = weight_cal" in done.log
    assert_meets_calibration("jk1_linear", path, REPLICATE_PREFIX="weight_cal", **jackknife)
    stale = run("direct", SURVEY=path, OUTCOME="api00", WEIGHT="weight_cal", REPLICATE_PREFIX="rep", **jackknife)
    assert "replicate weights of its own, “weight_cal1” to “weight_cal15”" in stale.warnings


def test_trimming(tmp_path):
    design = {"WEIGHT": "WTMEC2YR", "CLUSTER": "SDMVPSU", "STRATA": "SDMVSTRA", "OUTCOME": "HI_CHOL"}
    outputs = {"OUTPUT": tmp_path / "trimmed.csv", "TABLE": "memory:", "PLOT": tmp_path / "weights.png"}
    survey = shared_path("data/nhanes/nhanes.csv")
    done = run("calibrate", SURVEY=survey, **design, TRIM_LOWER=8000, TRIM_UPPER=80000, **outputs)
    after, key = done.frame("TABLE").set_index("measure")["after"], key_of("trimming", rule="strict")
    expected = key[["sum_w", "min_w", "max_w", "kish", "mean", "se"]].iloc[0]
    assert_allclose(after[["sum", "min", "max", "kish", "estimate", "se"]], expected, rtol=1e-6)
    assert f"{key['at_lower'].item()} weights at the lower limit and {key['at_upper'].item()} at the upper" in done.log
    assert outputs["PLOT"].read_bytes().startswith(b"\x89PNG")
