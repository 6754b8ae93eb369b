"""What the tool base promises about inputs and outputs, tried through one tool."""

import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)

from smallarea.algorithms.tables.result_fields import RESULT_FIELDS
from support.cases import inputs_for
from support.layers import memory_layer, squares
from support.processing import frame_of, refusal, run, run_as_step


def direct_inputs(**area_fields):
    survey = memory_layer({"area": list("aabbbb") * 20, "y": [0, 1, 0, 0, 0, 1] * 20})
    areas = memory_layer({"id": list("abc"), **area_fields}, squares(3))
    return {"SURVEY": survey, "OUTCOME": "y", "SURVEY_AREA": "area", "AREAS": areas, "AREA_ID": "id"}


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_result_fields_and_unknowns_survive_each_format(tmp_path, suffix):
    done = run("direct", **direct_inputs(), OUTPUT=tmp_path / f"out.{suffix}")
    rows = done.frame()
    assert set(RESULT_FIELDS) <= set(rows)
    assert [float(value) for value in rows["estimate"][:2]] == [0.5, 0.25]
    assert rows["estimate"].replace("", None).isna()[2]
    assert not list(tmp_path.glob(".*"))
    assert "Alias" not in done.warnings


def test_input_fields_named_like_results_are_kept_under_another_name(tmp_path):
    done = run("direct", **direct_inputs(Note=list("xyz"), in_note=[1, 2, 3]), OUTPUT=tmp_path / "out.gpkg")
    assert done.frame()["in_in_Note"].tolist() == list("xyz")
    assert "Note → in_in_Note" in done.log


def test_a_long_input_field_does_not_take_a_result_s_name_in_a_shapefile(tmp_path):
    done = run("direct", **direct_inputs(n_clusters_2010=[7, 8, 9]), OUTPUT=tmp_path / "out.shp")
    assert done.frame()[["n_clusters", "in_n_clust"]].iloc[0].tolist() == [40, 7]
    assert "n_clusters_2010 → in_n_clusters_2010" in done.log


def test_texts_that_a_shapefile_cuts_are_named(tmp_path):
    inputs = {"SURVEY": memory_layer({"area": ["é" * 130] * 2, "y": [0, 1]}), "OUTCOME": "y", "SURVEY_AREA": "area"}
    assert (
        "shortens long texts. This happened in: area" in run("direct", **inputs, OUTPUT=tmp_path / "out.shp").warnings
    )
    assert "cuts" not in run("direct", **inputs, OUTPUT=tmp_path / "out.gpkg").warnings


@pytest.mark.parametrize("fid", [[7, 7, 8], list("xyz"), [30, 10, 20]])
def test_a_field_called_fid_keeps_its_values_in_a_geopackage(tmp_path, fid):
    rows = run("direct", **direct_inputs(fid=fid), OUTPUT=tmp_path / "out.gpkg").frame()
    assert rows.sort_values("id")["fid"].tolist() == fid


def test_no_output_may_overwrite_an_input_or_another_output(tmp_path):
    inputs = direct_inputs()
    path = tmp_path / "areas.gpkg"
    run("native:savefeatures", INPUT=inputs["AREAS"], OUTPUT=path)
    before = frame_of(QgsVectorLayer(str(path)))
    assert "would overwrite “Areas”" in refusal("direct", **{**inputs, "AREAS": path}, OUTPUT=path)
    assert "would overwrite" in refusal("direct", **inputs, OUTPUT=tmp_path / "x.csv", TABLE=tmp_path / "x.csv")
    beside = f"ogr:dbname='{path}' table=\"results\" (geom)"
    assert len(run("direct", **{**inputs, "AREAS": path}, OUTPUT=beside).frame()) == 3
    assert frame_of(QgsVectorLayer(f"{path}|layername=areas")).equals(before)


@pytest.mark.parametrize(
    ("name", "output"),
    [
        ("areas.gpkg", "{}/areas"),
        ("areas.shp", "{}/areas.dbf"),
        ("areas.gpkg", """ogr:dbname='{}/areas.gpkg' table="districts" (geom)"""),
    ],
)
def test_an_input_is_known_under_its_other_names(tmp_path, name, output):
    inputs = direct_inputs()
    run("native:savefeatures", INPUT=inputs["AREAS"], OUTPUT=tmp_path / name, LAYER_NAME="Districts")
    inputs |= {"AREAS": tmp_path / name, "OUTPUT": output.format(tmp_path)}
    assert "would overwrite “Areas”" in refusal("direct", **inputs)


def test_a_fit_is_not_overwritten_for_want_of_an_ending(tmp_path):
    assert "would overwrite “Fit”" in refusal(
        "aggregate", **inputs_for("aggregate", tmp_path), OUTPUT_FIT=tmp_path / "in"
    )


def test_a_failure_in_the_last_output_leaves_the_first_as_it_was(tmp_path):
    (first := tmp_path / "out.csv").write_text("earlier results")
    (tmp_path / "file").touch()
    assert "can't be written" in refusal("direct", **direct_inputs(), OUTPUT=first, FIT=tmp_path / "file" / "a.saefit")
    assert first.read_text() == "earlier results"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["file", "out.csv"]


@pytest.mark.parametrize("destination", ["TEMPORARY_OUTPUT", "out.gpkg"])
def test_a_loaded_result_is_named_styled_and_aliased(tmp_path, destination):
    place = destination if destination.isupper() else str(tmp_path / destination)
    done = run("direct", **direct_inputs(), OUTPUT=QgsProcessingOutputLayerDefinition(place, QgsProject.instance()))
    details, layer = done.context.layersToLoadOnCompletion()[done.results["OUTPUT"]], done.layer()
    assert "Alias" not in done.warnings
    assert details.name == "y (Direct estimates)"
    details.postProcessor().postProcessLayer(layer, done.context, done.feedback)
    assert layer.fields().field("lower").alias() == "Lower 95% limit"

    assert [item.label() for item in layer.renderer().legendSymbolItems()][2:4] == ["No estimate", "Use with caution"]


def test_only_selected_areas_are_aggregated_and_the_rest_are_named(tmp_path):
    inputs = inputs_for("aggregate", tmp_path)
    layer = QgsProject.instance().addMapLayer(inputs["AREAS"])
    layer.selectByExpression("region = 'N'")
    done = run("aggregate", **{**inputs, "AREAS": QgsProcessingFeatureSourceDefinition(layer.id(), True)})
    assert done.frame()[["region", "population"]].to_numpy().tolist() == [["N", 40]]
    assert "left out: c, d" in done.warnings
    dissolved = next(done.layer().getFeatures()).geometry()
    assert (dissolved.area(), dissolved.constGet().numGeometries()) == (pytest.approx(0.02), 1)


def test_a_wrong_field_or_number_is_named_with_the_mend():
    assert "has no field “z”. Choose one of its fields: area, y" in refusal("direct", **direct_inputs(), WEIGHT="z")
    assert "can't be 95. From 0.5 to 0.999" in refusal("direct", **direct_inputs(), LEVEL=95)
    assert "can't be nan" in refusal("direct", **direct_inputs(), CASES_CAUTION="nan")


@pytest.mark.parametrize(
    ("tool", "change", "message"),
    [
        ("direct", {"LONELY": 9}, "can't be 9"),
        ("direct", {"LONELY": "refuse"}, "can't be refuse"),
        ("aggregate", {"FIT": None}, r"\(FIT\) is empty"),
        ("compare", {"FITS": [None]}, r"\(FITS\) is empty"),
        ("compare", {"FITS": ["gone.saefit"]}, "there is no file gone.saefit"),
    ],
)
def test_a_model_s_step_checks_its_own_values(tmp_path, tool, change, message):
    with pytest.raises(QgsProcessingException, match=message):
        run_as_step(tool, **{**inputs_for(tool, tmp_path), **change})


def test_a_model_s_step_leaves_out_no_raster_that_was_named(tmp_path):
    inputs = inputs_for("population", tmp_path)
    rasters = inputs.pop("POPULATION_RASTERS")
    assert run_as_step("population", **inputs, POPULATION_RASTERS=[rasters, None]).results["AREAS_TOTAL"] > 0
    with pytest.raises(QgsProcessingException, match=r"gone\.tif can't be opened"):
        run_as_step("population", **inputs, POPULATION_RASTERS=[*rasters, tmp_path / "gone.tif"])
