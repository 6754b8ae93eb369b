import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject, QgsVectorFileWriter, QgsVectorLayer

from smallarea.algorithms.results.fitfile import load_fit
from smallarea.plugin.layers import reading, streaming
from support.cases import inputs_for
from support.censuses import AUSTRIA_LINE, AUSTRIA_PREDICTORS
from support.cluster import closed_port
from support.layers import memory_layer
from support.processing import refusal, run
from support.reference import shared_frame, shared_path


def test_austria_becomes_a_styled_layer_whose_fit_can_be_aggregated(tmp_path):
    data = shared_path("data/austria")
    areas = {"AREAS": data / "districts.gpkg", "AREA_ID": "district", "PARENT": "state"}
    done = run(
        "ebp",
        SURVEY=data / "sample.csv",
        OUTCOME="eqIncome",
        SURVEY_AREA="district",
        WEIGHT="weight",
        PREDICTORS=list(AUSTRIA_PREDICTORS),
        CENSUS=data / "population.csv",
        POVERTY_LINE=AUSTRIA_LINE,
        SIMULATIONS=10,
        REPLICATES=20,
        TEXTBOOK=True,
        OUTPUT=QgsProcessingOutputLayerDefinition(str(tmp_path / "poverty.gpkg"), QgsProject.instance()),
        FIT=tmp_path / "poverty.saefit",
        **dict.fromkeys(["PARENT_OUTPUT", "TRANSFORM_TABLE", "PREDICTOR_TABLE"], "TEMPORARY_OUTPUT"),
        **areas,
    )
    key = shared_frame("expected/frequentist/ebp_austria_boxcox.csv").set_index("district")
    rows = done.frame().set_index("district").loc[key.index]
    assert ((rows["estimate"] - key["hcr"]).abs() <= 5 * key["hcr_sd1"] / np.sqrt(500)).all()
    assert (rows["population"] == key["N"]).all()
    assert ((rows["note"] == "model only: no sample") == (key["n"] == 0)).all()
    assert (rows["lower"].between(0, rows["estimate"]) & rows["upper"].between(rows["estimate"], 1)).all()
    direct = shared_frame("expected/frequentist/direct_poverty_austria.csv").set_index("district")
    np.testing.assert_allclose(rows["direct"][direct.index], direct["hcr"], atol=1e-8)

    layer, details = done.layer(), done.context.layersToLoadOnCompletion()[done.results["OUTPUT"]]
    details.postProcessor().postProcessLayer(layer, done.context, done.feedback)
    assert any("%" in item.label() for item in layer.renderer().legendSymbolItems())

    assert done.frame("TRANSFORM_TABLE")["transform"].tolist() == ["none", "log", "log_shift", "box_cox"]
    assert done.frame("PREDICTOR_TABLE")["unlike"].tolist() == [0] * 14
    larger = done.frame("PARENT_OUTPUT").set_index(["indicator", "area_id"])
    assert len(larger) == 11 * 10
    assert larger.loc[("gini", "ALL"), "estimate"] == pytest.approx(0.265, abs=0.02)  # that of the true incomes
    states = run("aggregate", FIT=tmp_path / "poverty.saefit", **areas).frame().set_index("state")
    np.testing.assert_allclose(states[["estimate", "se"]], larger.loc["hcr"].loc[states.index, ["estimate", "se"]])
    assert "can't be averaged" in refusal("aggregate", FIT=tmp_path / "poverty.saefit", **areas, INDICATOR="gini")


def test_clusters_get_effects_and_are_linked_to_the_census():
    done = run(
        "ebp",
        SURVEY=shared_path("data/california_twostage/sample.csv"),
        OUTCOME="api00",
        SURVEY_AREA="cnum",
        CLUSTER="dnum",
        PREDICTORS=["meals", "ell", "col_grad", "stype"],
        CENSUS_FILE=shared_path("data/california_schools/population.csv"),
        CENSUS_CLUSTER="dnum",
        POVERTY_LINE=600,
        TRANSFORM=0,
        SIMULATIONS=0,
        REPLICATES=5,
    )
    key = shared_frame("expected/extended/poverty_twofold_areas.csv").sort_values("area")
    np.testing.assert_allclose(done.frame()["estimate"], key["hcr"], atol=1e-4)


def saved_as_layer(census, path):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    layer = memory_layer(census)
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), layer.transformContext(), options)
    return QgsVectorLayer(str(path), "census")


@pytest.mark.parametrize("form", ["memory", "gpkg", "filtered", "text layer", "parquet", "dta", "labelled dta"])
def test_every_form_of_census_gives_the_same_fit(tmp_path, monkeypatch, form):
    for module in (reading, streaming):
        monkeypatch.setattr(module, "CHUNK_ROWS", 70)
    inputs = {**inputs_for("ebp", tmp_path), "CENSUS_AREA": "district", "CENSUS_WEIGHT": "size"}
    census = pd.read_csv(inputs["CENSUS_FILE"]).rename(columns={"area": "district"}).round(6)
    census.loc[3, "rooms"] = census.loc[90, "roof"] = None
    census.to_csv(inputs["CENSUS_FILE"], index=False)
    run("ebp", **inputs, FIT=tmp_path / "plain.saefit")

    csv, path = inputs.pop("CENSUS_FILE"), tmp_path / f"census.{form.split()[-1]}"
    if form == "parquet":
        pytest.importorskip("pyarrow")
        census.to_parquet(path)
    elif form.endswith("dta"):
        census.astype({"roof": "category"} if form == "labelled dta" else {}).to_stata(path)
    elif form == "filtered":
        inputs["CENSUS"] = saved_as_layer(pd.concat([census, census.assign(size=99)]), tmp_path / "census.gpkg")
        inputs["CENSUS"].setSubsetString("size < 99")
    elif form == "text layer":
        inputs["CENSUS"] = QgsVectorLayer(f"{csv.as_uri()}?type=csv&geomType=none", "census", "delimitedtext")
    else:
        inputs["CENSUS"] = saved_as_layer(census, path) if form == "gpkg" else memory_layer(census)
    if "CENSUS" not in inputs:
        inputs["CENSUS_FILE"] = path
    done = run("ebp", **inputs, FIT=tmp_path / "other.saefit")
    assert "2 of the 180 rows" in done.warnings
    plain, other = (load_fit(tmp_path / f"{name}.saefit") for name in ("plain", "other"))
    np.testing.assert_allclose(other.draws, plain.draws, rtol=1e-6)


def test_without_areas_the_census_names_them_and_the_nation_needs_no_parent(tmp_path):
    inputs = {**inputs_for("ebp", tmp_path), "AREAS": None, "AREA_ID": None, "BINARY": True}
    done = run("ebp", **inputs, PARENT_OUTPUT="TEMPORARY_OUTPUT")
    areas, nation = done.frame(), done.frame("PARENT_OUTPUT")
    assert areas["area"].tolist() == list("012345")
    assert nation[["area_id", "indicator"]].values.tolist() == [["ALL", "hcr"]]
    assert nation["estimate"][0] == pytest.approx(areas["estimate"].mean())


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"CENSUS_FILE": None}, "either as a layer"),
        ({"CENSUS_AREA": "ward"}, "has no field “ward”"),
        ({"INDICATOR": "theil"}, "Choose one of: hcr, mean"),
        ({"INDICATOR": "gini", "SIMULATIONS": 0}, "needs simulations"),
        ({"REPEAT_ROWS": True}, "name the census's weight field"),
    ],
)
def test_refusals(tmp_path, changes, words):
    assert words in refusal("ebp", **{**inputs_for("ebp", tmp_path), **changes})


def test_an_unreachable_scheduler_is_refused(tmp_path, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr("smallarea.algorithms.dask_workers.CONNECT_SECONDS", 0.5)
    assert "No Dask scheduler answers" in refusal("ebp", **inputs_for("ebp", tmp_path), SCHEDULER=closed_port())


def test_a_model_is_built_from_candidates_and_validated_with_its_census(tmp_path):
    inputs = inputs_for("ebp", tmp_path)
    areas = memory_layer({"id": range(6), "lights": [3, 1, 4, 1, 5, 9]}, name="map")
    chosen = {"SELECT": 3, "KEEP": "rooms; lights", "COVARIATES": ["lights"], "CENSUS_MEANS": True}
    outputs = {"FIT": tmp_path / "fit.saefit", "INFLUENCE_TABLE": tmp_path / "influence.csv"}
    run("ebp", **inputs | {"AREAS": areas}, **chosen, **outputs, VARIANCE_PREDICTORS=["rooms"])
    fit = load_fit(outputs["FIT"])
    assert {"rooms", "lights"} <= set(fit.diagnostics["selected"])
    assert list(fit.diagnostics["alpha"]["coefficients"]) == ["intercept", "rooms"]
    assert list(pd.read_csv(outputs["INFLUENCE_TABLE"])) == ["area_id", "row", "cooks_d", "residual", "leverage"]

    again = {name: inputs[name] for name in ("SURVEY", "CENSUS_FILE")}
    done = run("validate", FIT=outputs["FIT"], **again, AREAS=areas, AREA_ID="id", FOLDS=2)
    assert "With their data left out" in done.log
    assert "lights" in refusal("validate", FIT=outputs["FIT"], **again)
