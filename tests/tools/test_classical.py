"""The direct poverty, Fay-Herriot EBLUP, indirect and M-quantile tools, through QGIS."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from smallarea.algorithms.results.fitfile import load_fit
from support.cases import inputs_for
from support.processing import refusal, run
from support.reference import shared_frame, shared_path


def key(name, index):
    frame = shared_frame(f"expected/frequentist/{name}.csv")
    return frame.set_index(frame[index].astype(str))


def austria():
    data = shared_path("data/austria")
    survey = {"SURVEY": data / "sample.csv", "OUTCOME": "eqIncome", "SURVEY_AREA": "district", "WEIGHT": "weight"}
    return {**survey, "POVERTY_LINE": 10924.32, "AREAS": data / "districts.gpkg", "AREA_ID": "district"}


def test_direct_poverty_feeds_the_area_model_and_that_aggregates(tmp_path):
    inputs = austria()
    direct = run("directpoverty", **inputs, INDICATOR="gini", REPLICATES=20, TABLE=tmp_path / "direct.csv").frame()
    expected = key("direct_poverty_austria", "district")
    assert_allclose(direct.set_index("district").estimate[expected.index], expected.gini, rtol=1e-6)
    assert (direct.note == "no sample").sum() == 24

    areas = {"AREAS": inputs["AREAS"], "AREA_ID": "district"}
    options = {"INDICATOR": "hcr", "SCALE": 2, "SMOOTH_VARIANCE": True, "REPLICATES": 50, "FIT": tmp_path / "a.saefit"}
    done = run("fayherrioteblup", DIRECT=tmp_path / "direct.csv", DIRECT_AREA="area_id", **areas, **options)
    rows = done.frame()
    assert ((rows.estimate > 0) & (rows.se > 0)).all()
    assert (rows.direct == 0).any()
    assert "Brown's test" in done.log
    assert "Moran's I" in done.log
    assert load_fit(tmp_path / "a.saefit").settings["scale"] == "arcsine"
    nation = run("aggregate", FIT=tmp_path / "a.saefit", **areas).frame()
    assert nation.estimate[0] == pytest.approx(np.average(rows.estimate, weights=rows.sum_w.fillna(0)))


def test_the_spatial_model_from_tables_of_text(tmp_path):
    frame, expected = shared_frame("data/grapes/grapes.csv"), key("fh_grapes_sar", "id")
    frame.assign(se=np.sqrt(frame["var"])).to_csv(table := tmp_path / "grapes.csv", index=False)
    inputs = {"DIRECT": table, "DIRECT_AREA": "id", "DIRECT_ESTIMATE": "grapehect", "AREAS": table, "AREA_ID": "id"}
    inputs |= {"COVARIATES": ["area", "workdays"], "NEIGHBOURS": shared_path("data/grapes/neighbours.csv")}
    rows = run("fayherrioteblup", **inputs, SPATIAL=True, INTERCEPT=False, METHOD=1, REPLICATES=2).frame()
    assert_allclose(rows[["estimate", "se"]], np.column_stack([expected.eblup_ml, np.sqrt(expected.mse_ml)]), rtol=1e-4)


def test_m_quantiles_of_austria_from_a_census_file_with_parents(tmp_path):
    inputs = {**austria(), "CENSUS_FILE": shared_path("data/austria/population.csv"), "PARENT": "state"}
    inputs["PREDICTORS"] = ["eqsize", "cash", "self_empl", "unempl_ben", "age_ben"]
    done = run("mquantile", **inputs, REPLICATES=5, SIMULATIONS=2, PARENT_OUTPUT="TEMPORARY_OUTPUT")
    rows, expected = done.frame().set_index("district"), key("mq_austria", "district")
    assert_allclose(rows.estimate[expected.index], expected.hcr, rtol=1e-4)
    assert "gini: the estimates differ from the direct ones by +" in done.warnings
    larger = done.frame("PARENT_OUTPUT").set_index(["area_id", "indicator"])
    assert len(larger) == 10 * 4
    assert larger.estimate["ALL", "hcr"] == pytest.approx(np.average(expected.hcr, weights=expected.N), rel=1e-4)


@pytest.mark.parametrize(("estimator", "column"), [(0, "synthetic"), (1, "sr_hajek"), (2, "composite")])
def test_indirect_estimates_of_schools(estimator, column):
    data, expected = shared_path("data/california_schools"), key("indirect_api_county", "cnum")
    inputs = {"SURVEY": data / "apistrat.csv", "OUTCOME": "api00", "SURVEY_AREA": "cnum", "WEIGHT": "pw"}
    inputs |= {"STRATA": "stype", "FPC": "fpc", "PREDICTORS": ["api99", "meals"], "ESTIMATOR": estimator}
    rows = run("indirect", **inputs, AREAS=data / "counties.csv", AREA_ID="cnum", POPULATION="N").frame()
    assert_allclose(rows.set_index("cnum").estimate[expected.index].astype(float), expected[column], rtol=1e-6)


@pytest.mark.parametrize(
    ("tool", "change", "message"),
    [
        ("directpoverty", {"POVERTY_LINE": 300, "POVERTY_LINE_FIELD": "weight"}, "not both"),
        ("mquantile", {"INDICATOR": "median"}, "no indicator “median”"),
        ("mquantile", {"CENSUS": None}, "Choose the census"),
        ("indirect", {"CENSUS": None}, "must hold each area's mean of: x"),
        ("fayherrioteblup", {"AREAS": None, "AREA_ID": None, "SPATIAL": True}, "needs neighbours"),
    ],
)
def test_bad_input_is_refused(tool, change, message, tmp_path):
    assert message in refusal(tool, **{**inputs_for(tool, tmp_path), **change})
