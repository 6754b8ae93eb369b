"""Table files through real tools: as paths, as loaded layers, and by import."""

import zipfile

import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

from support.layers import memory_layer
from support.processing import refusal, run
from support.untidy import FORMS, save

SURVEY = pd.DataFrame(
    {
        "area": ["Ségou", "Ségou", "Ségou", "Kayes", "Kayes"],
        "cluster": ["01", "02", None, "03", "04"],
        "weight": [1000.5, 3001.5, 7.25, 1.125, 1.125],
        "poor": [1, 0, 1, 1, 0],
    }
)
SHARES = {"Kayes": 0.5, "Ségou": 0.25}
FIELDS = {"OUTCOME": "poor", "SURVEY_AREA": "area", "WEIGHT": "weight", "CLUSTER": "cluster"}


def shares(survey):
    frame = run("direct", SURVEY=survey, **FIELDS).frame()
    return pytest.approx(dict(zip(frame.iloc[:, 0], frame["estimate"], strict=True)))


@pytest.mark.parametrize("form", FORMS)
def test_an_untidy_survey_gives_the_clean_result(form, tmp_path):
    assert shares(save(SURVEY, form, tmp_path / "s.csv")) == SHARES


@pytest.mark.parametrize("form", ["Windows-1252", "title", "UTF-16"])
def test_so_does_a_layer_that_qgis_shows_wrongly(form, tmp_path):
    layer = QgsVectorLayer(str(save(SURVEY, form, tmp_path / "s.csv")), "survey")
    assert shares(layer if layer.isValid() else tmp_path / "s.csv") == SHARES


def test_stata_and_zip_paths_serve_as_tables_and_are_not_overwritten(tmp_path):
    SURVEY.fillna("").to_stata(tmp_path / "s.dta", write_index=False)
    with zipfile.ZipFile(tmp_path / "s.zip", "w") as archive:
        archive.write(tmp_path / "s.dta", "S.DTA")
    assert shares(tmp_path / "s.dta") == SHARES
    assert shares(tmp_path / "s.zip") == SHARES
    path = save(SURVEY, "UTF-16", tmp_path / "s.csv")
    assert "would overwrite" in refusal("direct", SURVEY=path, OUTPUT=path, **FIELDS)


def test_a_filter_a_selection_and_an_edit_still_count(tmp_path):
    path = save(SURVEY, "clean", tmp_path / "s.csv")
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(path), "survey"))
    try:
        layer.selectByExpression("area = 'Kayes'")
        assert shares(QgsProcessingFeatureSourceDefinition(layer.id(), True)) == {"Kayes": 0.5}
        layer.setSubsetString("area = 'Kayes'")
        assert shares(layer.id()) == {"Kayes": 0.5}
        layer.setSubsetString("")
        layer.startEditing()
        layer.changeAttributeValue(5, 3, "1")
        assert shares(path) == {**SHARES, "Kayes": 1}
        layer.rollBack()
    finally:
        QgsProject.instance().removeMapLayer(layer)


def test_the_named_sheet_of_a_workbook_is_read(tmp_path):
    pytest.importorskip("openpyxl")
    with pd.ExcelWriter(tmp_path / "s.xlsx") as book:
        SURVEY.assign(poor=0).to_excel(book, sheet_name="old", index=False)
        SURVEY.to_excel(book, sheet_name="new", index=False, startrow=2, startcol=1)
    sheet = f"{tmp_path / 's.xlsx'}|layername=new"
    assert shares(sheet) == SHARES
    areas = memory_layer({"id": list(SHARES)})
    copied = run("matchnames", INPUT=sheet, INPUT_FIELD="area", AREAS=areas, AREA_ID="id").frame()
    assert copied.iloc[0].tolist()[:4] == ["Ségou", "01", 1000.5, 1]


def test_rows_are_repeated_in_outputs_and_doubtful_names_are_not_applied(tmp_path):
    areas = save(pd.DataFrame({"id": ["01", "02"], "name": ["SEGOU", "Kayes Nord"]}), "title", tmp_path / "a.csv")
    inputs = {"INPUT": save(SURVEY, "Windows-1252", tmp_path / "s.csv"), "INPUT_FIELD": "area", "AREAS": areas}
    inputs |= {"AREA_ID": "id", "AREA_NAME": "name"}
    done = run("matchnames", **inputs, OUTPUT=tmp_path / "out.gpkg", REVIEW=tmp_path / "review.csv")
    rows = done.frame().fillna("")
    assert rows["weight"].astype(float).tolist() == SURVEY["weight"].tolist()
    assert rows[["area", "cluster", "area_id", "match"]].iloc[[0, 3]].to_numpy().tolist() == [
        ["Ségou", "01", "01", "respelt"],
        ["Kayes", "03", "", "review"],
    ]
    assert "Kayes → Kayes Nord" in done.warnings
    review = pd.read_csv(tmp_path / "review.csv")
    review.assign(area_id=review["best_id"]).to_csv(tmp_path / "checked.csv", index=False)
    assert run("matchnames", **inputs, PAIRS=tmp_path / "checked.csv").frame()["area_id"][3] == "02"


def test_an_ending_in_any_case_is_accepted(tmp_path):
    assert run("importsurvey", FILE=save(SURVEY, "tabs", tmp_path / "s.Csv")).results["N_ROWS"] == 5


def test_a_text_layer_keeps_its_own_rules_and_its_geometry(tmp_path):
    path = tmp_path / "s.csv"
    path.write_text('WKT,area\n"POINT (1 2)",Kayes\n')
    inputs = {"INPUT_FIELD": "area", "AREAS": memory_layer({"id": ["Чуй", "Kayes"]}), "AREA_ID": "id"}
    assert run("matchnames", INPUT=path, **inputs).layer().isSpatial()
    path.write_bytes("n,area\n1,Чуй\n".encode("cp1251"))
    layer = QgsVectorLayer(f"{path.as_uri()}?encoding=windows-1251&geomType=none", "s", "delimitedtext")
    assert run("matchnames", INPUT=layer, **inputs).frame().iloc[0].tolist()[1:3] == ["Чуй", "Чуй"]
    path.write_text("n:area\n1:Kayes\n")
    layer = QgsVectorLayer(f"{path.as_uri()}?delimiter=:&geomType=none", "s", "delimitedtext")
    assert run("matchnames", INPUT=layer, **inputs).frame()["area_id"][0] == "Kayes"


def test_import_keeps_types_and_labels(tmp_path):
    frame = pd.DataFrame({"id": ["007", "012", "120"], "v1": [1, 9, np.nan], "v2": [0.5, 1, 2], "other": 1})
    labels = {"variable_labels": {"v1": "Place"}, "value_labels": {"v1": {1: "urban", 2: "rural"}}}
    frame.to_stata(tmp_path / "s.dta", write_index=False, **labels)
    outputs = {"OUTPUT": tmp_path / "s.gpkg", "CODEBOOK": "memory:"}
    done = run("importsurvey", FILE=tmp_path / "s.dta", FIELDS="ID, v*", **outputs)
    assert done.frame().drop(columns="fid").fillna(-1).to_dict("list") == {
        "id": ["007", "012", "120"],
        "v1": [1, 9, -1],
        "v1_label": ["urban", "9", -1],
        "v2": [0.5, 1, 2],
    }
    assert done.layer().fields().field("v1").alias() == "v1: Place"
    assert done.frame("CODEBOOK").iloc[2].tolist() == ["v1", "Place", "2", "rural"]
    instead = run("importsurvey", FILE=tmp_path / "s.dta", FIELDS=["v1", "v2"], VALUE_LABELS=2).frame()
    assert instead.iloc[0].tolist() == ["urban", 0.5]
    assert "no field “v3”" in refusal("importsurvey", FILE=tmp_path / "s.dta", FIELDS="v3")
