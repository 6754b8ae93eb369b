"""The bulk route for large GeoPackages gives what the feature-by-feature route gives."""

import numpy as np
import pandas as pd
import pytest
import shapely
from qgis.core import Qgis, QgsProcessingFeatureSourceDefinition, QgsRectangle, QgsVectorLayer
from qgis.PyQt import sip

from smallarea.plugin.layers import bulk
from smallarea.plugin.layers.reading import plain_rows
from smallarea.plugin.tools import sinks
from support.layers import memory_layer, squares
from support.processing import refusal, run, run_in_background


@pytest.fixture
def inputs(tmp_path, monkeypatch):
    pytest.importorskip("pyarrow")
    monkeypatch.setattr(bulk, "FEWEST_ROWS", 1)
    monkeypatch.setattr(bulk, "_ROWS_PER_BATCH", 2)
    fields = {
        "fid": [2, 3, 5, 8, 13],
        "psu": [2**53 + 1, 2**53 + 2, 3, 4, 5],
        "Note": ["Zoë's", None, "", "x", "y"],
        "weight": [1.5, None, 2, 3, 4],
        "count": pd.array([1, None, 3, 4, 5], dtype="Int64"),
    }
    points = [*shapely.points([(30.05, 1.05), (30.15, 1.05), (30.21, 1.05), (0, 0)]), None]
    run("native:savefeatures", INPUT=memory_layer(fields, points), OUTPUT=tmp_path / "gps.gpkg")
    run("native:savefeatures", INPUT=memory_layer(fields), OUTPUT=tmp_path / "survey.gpkg")
    return {
        "CLUSTERS": str(tmp_path / "gps.gpkg"),
        "CLUSTER_ID": "psu",
        "AREAS": memory_layer({"id": ["01", "02"]}, squares(2)),
        "AREA_ID": "id",
        "SURVEY": str(tmp_path / "survey.gpkg"),
        "CLUSTER": "psu",
        "WEIGHT": "weight",
    }


@pytest.fixture
def bulk_reads(monkeypatch):
    reads, column = [], bulk.StoredRows.column
    monkeypatch.setattr(bulk.StoredRows, "column", lambda rows, name: reads.append(name) or column(rows, name))
    return reads


def contents(layer):
    fields = [(field.name(), field.type(), field.alias()) for field in layer.fields()]
    rows = [(feature.id(), feature.attributes(), feature.geometry().asWkt()) for feature in layer.getFeatures()]
    boxed = [feature.id() for feature in layer.getFeatures(QgsRectangle(30.1, 1, 30.2, 1.1))]
    indexed = layer.hasSpatialIndex() == Qgis.SpatialIndexPresence.Present
    return fields, rows, boxed, indexed, layer.featureCount(), layer.crs().authid(), layer.extent().toString()


@pytest.mark.parametrize("suffix", [".gpkg", ".csv", None])
def test_both_routes_write_the_same(inputs, tmp_path, monkeypatch, bulk_reads, suffix):
    found = []
    for fewest in (1, np.inf):
        monkeypatch.setattr(bulk, "FEWEST_ROWS", fewest)
        bulk_reads.clear()
        names = ("OUTPUT", "SURVEY_OUTPUT")
        outputs = {name: tmp_path / f"{name}'s {fewest}{suffix}" if suffix else "TEMPORARY_OUTPUT" for name in names}
        done = run_in_background("assignclusters", {**inputs, **outputs})
        assert done.ok, done.feedback.errors
        assert bool(bulk_reads) == (fewest == 1)
        found.append([done.warnings, *(contents(done.layer(name)) for name in names)])
    assert found[0] == found[1]


@pytest.mark.parametrize("kind", ["csv", "dta"])
@pytest.mark.parametrize("id_field", ["id", "fid"])
def test_a_table_file_is_copied_alike_by_both_routes(tmp_path, monkeypatch, kind, id_field):
    survey = pd.DataFrame({id_field: [3, 5, 8], "Note": ["Zoë's", "", "=1"], "code": ["007", "012", "120"]})
    survey = survey.assign(age=[1, None, 3], weight_cal=7, weight=[1.5, 2, 1 / 3], rep1=[3, 0, 0.5], rep2=[0, 4, 0.1])
    path = tmp_path / f"survey.{kind}"
    survey.to_csv(path, index=False) if kind == "csv" else survey.to_stata(path, write_index=False, version=118)
    design = {"WEIGHT": "weight", "REPLICATE_PREFIX": "rep", "REPLICATE_TYPE": 0}
    found, inserted = [], []
    monkeypatch.setattr(sinks, "insert_rows", lambda *given: inserted.append(bulk.insert_rows(*given)))
    for fewest in (1, np.inf):
        monkeypatch.setattr(bulk, "FEWEST_ROWS", fewest)
        done = run("calibrate", SURVEY=path, **design, TRIM_UPPER=1.8, OUTPUT=tmp_path / f"it's {fewest}.gpkg")
        found.append(contents(done.layer("OUTPUT")))
    assert len(inserted) == (id_field == "id")
    assert found[0] == found[1]
    assert done.frame()["code"].tolist() == ["007", "012", "120"]


def test_plain_rows_hold_only_values_that_sqlite_and_qgis_know():
    nullable = {"n": pd.array([2**53 + 1, None], "Int64"), "b": pd.array([True, None], "boolean")}
    rows = list(plain_rows(pd.DataFrame({**nullable, "i": [1, 2], "x": [0.5, np.nan], "s": ["a", None]})))
    assert repr(rows) == repr([[2**53 + 1, True, 1, 0.5, "a"], [None, None, 2, None, None]])


def test_selections_filters_and_unsaved_edits_are_honoured(inputs):
    def placed(clusters):
        return run("assignclusters", **{**inputs, "CLUSTERS": clusters}).frame()["fid"].tolist()

    assert placed(QgsProcessingFeatureSourceDefinition(inputs["CLUSTERS"], featureLimit=2)) == [2, 3]
    layer = QgsVectorLayer(inputs["CLUSTERS"])
    layer.setSubsetString("fid > 3")
    assert placed(layer) == [5, 8, 13]
    layer.setSubsetString("")
    layer.startEditing()
    layer.changeAttributeValue(3, layer.fields().lookupField("psu"), 3)
    assert "more than once: 3" in refusal("assignclusters", **{**inputs, "CLUSTERS": layer})
    layer.rollBack()
    sip.delete(layer)  # a file still open when QGIS has stopped crashes the interpreter
