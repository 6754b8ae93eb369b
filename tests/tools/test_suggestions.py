"""What dialogs show when they open."""

import gc
import shutil
from unittest.mock import Mock

import pytest
from qgis.core import QgsApplication, QgsFeature, QgsProject, QgsVectorLayer
from qgis.gui import QgsProcessingMultipleInputDialog
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QToolButton

from smallarea.plugin.dialogs.suggestions import suggest_inputs
from smallarea.plugin.language import qgis_language
from smallarea.plugin.layers.origin import Origin
from support.cases import inputs_for
from support.processing import algorithm, run


@pytest.fixture
def project():
    project = QgsProject()
    for name, kind, rows in [
        ("survey", "None?field=weight:double", 9),
        ("lookup", "None?field=code:integer", 2),
        ("districts", "Polygon?field=code:integer", 4),
        ("provinces", "Polygon?field=code:integer", 2),
        ("clusters", "Point?field=code:integer", 20),
        ("sums", "None?field=estimate:double", 2),
        ("direct", "None?field=estimate:double&field=deff:double", 12),
        ("more sums", "None?field=estimate:double", 2),
        ("result", "Polygon?field=code:integer&field=estimate:double", 4),
    ]:
        layer = project.addMapLayer(QgsVectorLayer(kind, name, "memory"))
        layer.dataProvider().addFeatures([QgsFeature(layer.fields()) for _ in range(rows)])
    return project


def shown(tool, project, active, names):
    fresh = algorithm(tool).create()
    suggest_inputs(fresh, project, project.mapLayersByName(active)[0])
    values = [fresh.parameterDefinition(name).defaultValueForGui() for name in names.split()]
    return [project.mapLayer(value).name() if value and project.mapLayer(value) else value or None for value in values]


def test_likely_layers_are_offered_for_required_inputs_only(project):
    assert shown("estimate", project, "clusters", "SURVEY AREAS") == ["survey", "districts"]
    assert shown("estimate", project, "provinces", "AREAS") == ["provinces"]
    assert shown("direct", project, "result", "SURVEY AREAS") == ["survey", None]
    assert shown("assignclusters", project, "districts", "CLUSTERS") == ["clusters"]


def test_the_active_result_gives_its_fit_and_areas(project, tmp_path):
    fit = tmp_path / "a.saefit"
    Origin(str(fit), "code").before(lambda layer: None)(project.mapLayersByName("result")[0])
    assert shown("report", project, "result", "FIT AREAS") == [None, None]
    fit.touch()
    assert shown("benchmark", project, "result", "FIT AREAS AREA_ID DIRECT") == [
        str(fit),
        "districts",
        "code",
        "direct",
    ]


def test_the_selected_results_give_their_fits_which_are_told_apart(project, tmp_path):
    paths, selected = [], [project.mapLayersByName(name)[0] for name in ("result", "survey", "sums")]
    for layer, fit in zip(selected[::2], inputs_for("compare", tmp_path)["FITS"], strict=False):
        (tmp_path / layer.name()).mkdir()
        paths.append(shutil.copy(fit, str(tmp_path / layer.name() / "FIT.saefit")))
        Origin(paths[-1], "code").before(lambda layer: None)(layer)
    tool = algorithm("compare").create()
    suggest_inputs(tool, project, selected[0], selected[::-1])
    assert tool.parameterDefinition("FITS").defaultValueForGui() == paths
    assert project.mapLayer(tool.parameterDefinition("AREAS").defaultValueForGui()).name() == "districts"
    summary = run("compare", FITS=paths, SUMMARY="TEMPORARY_OUTPUT").frame("SUMMARY")
    assert summary["name"].tolist() == ["FIT 1", "FIT 2"]


def test_no_first_field_is_taken_and_scripts_get_no_default(monkeypatch):
    monkeypatch.setattr("processing.gui.AlgorithmDialog.iface", Mock(mainWindow=lambda: None))
    tool = algorithm("estimate").create()
    dialog = tool.createCustomParametersWidget(None)
    for each in (tool, algorithm("Survey to map (Fay-Herriot)").create()):
        assert each.parameterDefinition("AREA_ID").defaultValueForGui() == ""
        assert not each.parameterDefinition("AREA_ID").defaultValue()
    sip.delete(dialog)


def test_several_files_come_back_as_from_history(tmp_path, monkeypatch):
    monkeypatch.setattr("processing.gui.AlgorithmDialog.iface", Mock(mainWindow=lambda: None))
    fits = list(map(str, inputs_for("compare", tmp_path)["FITS"]))
    dialog = algorithm("compare").createCustomParametersWidget(None)
    gc.collect()
    dialog.setParameters({"FITS": fits})
    assert dialog.createProcessingParameters()["FITS"] == fits

    def reverse_them(chooser):
        assert chooser.selectedOptions() == fits
        chooser.selectedOptions = lambda: fits[::-1]
        return True

    monkeypatch.setattr(QgsProcessingMultipleInputDialog, "exec", reverse_them)
    dialog.mainWidget().wrappers["FITS"].wrappedWidget().findChild(QToolButton).click()
    assert dialog.createProcessingParameters()["FITS"] == fits[::-1]
    sip.delete(dialog)


def test_a_desktop_started_in_another_language_is_followed(monkeypatch):
    monkeypatch.setattr("qgis.utils.iface", object())
    former = QgsApplication.instance().translation()
    QgsApplication.setTranslation("fr")
    try:
        assert qgis_language() == "fr"
    finally:
        QgsApplication.setTranslation(former)
