"""What a run does with outputs that come round again: as a spreadsheet, as an input, or as a loaded map."""

import csv
import re
import zipfile
from itertools import product

import pytest
from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject

from smallarea.algorithms.tables.formulas import guarded, unguarded
from smallarea.plugin.layers import bulk
from support.cases import inputs_for
from support.checkout import ROOT
from support.exploring import legend_of_rows
from support.layers import memory_layer, squares
from support.processing import run
from support.rasters import people_under_squares

SHARING = ROOT / "tests" / "fixtures" / "faults" / "sharing"
TEXTS = ["=1+1", "+A1", "-A1", "@SUM(A1)", "\t=1", "'=1", "of:=1+1", "-1.5", "plain"]


def inputs_with(ids, shares=None):
    shares = shares or [0.5] * len(ids)
    answers = [int(number < 100 * share) for share in shares for number in range(100)]
    survey = memory_layer({"area": [name for name in ids for _ in range(100)], "y": answers})
    areas = memory_layer({"id": ids, "=head": [-2.5] * len(ids)}, squares(len(ids)))
    return {"SURVEY": survey, "OUTCOME": "y", "SURVEY_AREA": "area", "AREAS": areas, "AREA_ID": "id"}


def csv_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def test_guarded_text_comes_back_as_it_was():
    texts = ["".join(letters) for letters in product(["", *"'=+-@\t\r1.a"], repeat=4)]
    assert [unguarded(guarded(text)) for text in texts] == texts


def test_text_in_a_csv_is_no_formula_and_numbers_stay_numbers(tmp_path):
    run("direct", **inputs_with(TEXTS), OUTPUT=tmp_path / "out.csv")
    header, *rows = csv_rows(tmp_path / "out.csv")
    assert header[:2] == ["id", "'=head"]
    assert [row[0] for row in rows] == [*(f"'{text}" for text in TEXTS[:6]), *TEXTS[6:]]
    assert {row[1] for row in rows} == {"-2.5"}


@pytest.mark.parametrize(("suffix", "formula"), [("xlsx", rb"<f[ >]"), ("ods", rb"table:formula")])
def test_a_spreadsheet_holds_no_formula(tmp_path, suffix, formula):
    done = run("direct", **inputs_with(TEXTS), OUTPUT=tmp_path / f"out.{suffix}")
    with zipfile.ZipFile(tmp_path / f"out.{suffix}") as archive:
        assert not any(re.search(formula, archive.read(name)) for name in archive.namelist())
    assert done.frame()["id"].tolist()[:4] == TEXTS[:4]


def test_a_guarded_csv_still_joins(tmp_path):
    areas = {"AREAS": SHARING / "areas_text.gpkg", "AREA_ID": "name"}
    survey = {"SURVEY": SHARING / "survey_text.csv", "OUTCOME": "inc", "SURVEY_AREA": "aid"}
    first = run("direct", **survey, **areas, TABLE=(table := tmp_path / "long.csv")).frame()
    cells = [cell for row in csv_rows(table) for cell in row]
    assert any(cell.startswith("'=cmd") for cell in cells)
    assert not any(cell.startswith(("=", "@")) for cell in cells)
    again = run("direct", SURVEY=table, OUTCOME="estimate", SURVEY_AREA="area_id", **areas).frame()
    assert again["estimate"].tolist() == pytest.approx(first["estimate"].tolist(), nan_ok=True)


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_our_notes_are_carried_along_and_the_user_s_are_kept(tmp_path, suffix):
    inputs, raster = inputs_with(list("abcd")), people_under_squares(tmp_path)
    beyond = squares(1, side=0.1) + squares(9)[-3:]
    areas = memory_layer({"id": list("abcd"), "note": ["mine"] * 4}, beyond)
    inputs["SURVEY"] = inputs_with(list("abc"))["SURVEY"]
    rasters = {"POPULATION_RASTERS": [raster]}
    steps = [("covariates", {"RASTERS": [raster]}), ("population", rasters), *[("direct", inputs)] * 3]
    notes = []
    for number, (tool, given_too) in enumerate(steps):
        done = run(tool, **{**given_too, "AREAS": areas, "AREA_ID": "id"}, OUTPUT=tmp_path / f"{number}.{suffix}")
        rows, areas = done.frame(), done.results["OUTPUT"]
        assert [name for name in rows if "note" in name] == ["in_note", "note"]
        assert rows["in_note"].tolist() == ["mine"] * 4
        notes.append(rows["note"].iloc[3].split("; "))
    assert set(notes[0]) <= set(notes[1]) < set(notes[2])
    assert notes[2][0] == "no sample"
    assert notes[3] == notes[4] == ["no sample", *(f"earlier result: {part}" for part in notes[1])]


def test_notes_are_carried_in_a_bulk_copy_too(tmp_path, monkeypatch):
    pytest.importorskip("pyarrow")
    monkeypatch.setattr(bulk, "FEWEST_ROWS", 1)
    earlier = memory_layer({"id": list("ab"), "coverage": [1.0, 0.5], "note": [None, "half covered"], "x": [1, 2]})
    run("native:savefeatures", INPUT=earlier, OUTPUT=tmp_path / "in.gpkg")
    rows = run("direct", **inputs_with(["a"]) | {"AREAS": tmp_path / "in.gpkg"}, OUTPUT=tmp_path / "out.gpkg").frame()
    assert rows[["x", "note"]].iloc[1].tolist() == [2, "no sample; half covered"]
    assert "in_note" not in rows


def loaded(done, key="OUTPUT"):
    """As the desktop loads an output."""
    shown = done.layer(key)
    layer = done.context.takeResultLayer(shown.id())
    if layer is None:
        return shown  # the project has that file already
    dresser = done.context.layersToLoadOnCompletion()[done.results[key]].postProcessor()
    dresser.postProcessLayer(layer, done.context, done.feedback)
    return QgsProject.instance().addMapLayer(layer)


def drawn_as(layer):
    """Each row's percentage, with the ends of the classes that draw it."""
    found = {}
    for feature, label in zip(layer.getFeatures(), legend_of_rows(layer), strict=True):
        ends = tuple(map(float, re.findall(r"[\d.]+", "0 " * ("or less" in label) + label + " 100")))[:2]
        found[round(100 * feature["estimate"], 6)] = [ends] if label else []
    return found


@pytest.mark.parametrize("destination", ["{}/out.gpkg", "{}/out.shp", "ogr:dbname='{}/all.gpkg' table=\"t\" (geom)"])
def test_the_legend_is_true_after_a_rerun_onto_the_same_file(tmp_path, destination):
    output, layers = QgsProcessingOutputLayerDefinition(destination.format(tmp_path), QgsProject.instance()), []
    for percents in ([7, 15, 22, 29, 35, 46], [3, 15, 22, 29, 35, 64]):
        inputs = inputs_with(list("abcdef"), [(percent - 0.5) / 100 for percent in percents])
        layers.append(loaded(run("direct", **inputs, OUTPUT=output)))
        for found in map(drawn_as, layers):
            assert sorted(found) == percents
            assert all(len(spans) == 1 and spans[0][0] <= value <= spans[0][1] for value, spans in found.items())
    QgsProject.instance().removeMapLayers([layer.id() for layer in layers])


def test_a_value_that_is_changed_later_is_not_drawn_in_a_class_that_it_is_outside():
    output = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
    layer = loaded(run("direct", **inputs_with(list("abc"), [0.1, 0.2, 0.4]), OUTPUT=output))
    layer.dataProvider().changeAttributeValues({1: {layer.fields().indexOf("estimate"): 1.64}})
    assert {value: len(spans) for value, spans in drawn_as(layer).items()} == {164: 0, 20: 1, 40: 1}
    QgsProject.instance().removeMapLayer(layer)


def test_a_raster_keeps_its_style_however_its_path_is_spelt(tmp_path):
    path = f"{tmp_path}/./urban.tif"
    output = QgsProcessingOutputLayerDefinition(path, QgsProject.instance())
    done = run("urbanthreshold", **inputs_for("urbanthreshold", tmp_path), URBAN_RASTER=output)
    assert list(done.context.layersToLoadOnCompletion()) == [path] == [done.results["URBAN_RASTER"]]
    assert done.context.layersToLoadOnCompletion()[path].postProcessor() is not None
