"""Follows docs/tutorial-tools.md, and takes its screenshots and the README's.

scripts/desktop scripts/tour_tools.py FOLDER [LANGUAGE]
"""

import tempfile
from importlib.util import find_spec
from pathlib import Path

from processing.gui.ProviderActions import ProviderContextMenuActions
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProject, QgsVectorLayerJoinInfo
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAction, QLineEdit, QScrollArea, QTextEdit

PARENTS = {"POPULATION": "population", "PARENT": "province"}
QUESTIONS = (
    "truth_stunted BETWEEN lower AND upper",
    "direct IS NOT NULL",
    "abs(estimate - truth_stunted) < abs(direct - truth_stunted)",
)


def tour(desktop):
    folder = Path(tempfile.mkdtemp())
    use(desktop, "sae:exampledata", {"FOLDER": str(folder)})
    desktop.picture("example")
    estimates = estimate(desktop)
    show_map(desktop, estimates)
    compare_with_truth(desktop, estimates, folder)
    publish(desktop, benchmark(desktop, estimates))
    look_around(desktop)


def use(desktop, tool, inputs):
    """Type only what the tutorial says, press Run, and return the results."""
    name = tool.split(":")[1]
    dialog = desktop.dialog(tool, {})
    desktop.picture(f"{name}-opened", dialog)
    dialog.setParameters(inputs)
    desktop.picture(name, dialog)
    bar = dialog.mainWidget().findChild(QScrollArea).verticalScrollBar()
    if bar.maximum():
        bar.setValue(bar.maximum())
        desktop.picture(f"{name}-end", dialog)
    results = desktop.press_run(dialog)
    desktop.picture(f"{name}-log", dialog)
    desktop.log(dialog.findChild(QTextEdit, "txtLog").toPlainText())
    dialog.close()
    return results


def loaded(results):
    return QgsProject.instance().mapLayer(results["OUTPUT"])


def estimate(desktop):
    points = {"CLUSTERS": desktop.layer("clusters"), "CLUSTER_ID": "cluster"}
    areas = {
        "AREA_ID": "district_id",
        "COVARIATES": ["lights", "remoteness"],
        "URBAN": "urban",
        "URBAN_SHARE": "urban_frac",
    }
    results = use(desktop, "sae:estimate", {"OUTCOME": "stunted"} | points | PARENTS | areas)
    (desktop.folder / "guided.html").write_bytes(Path(results["REPORT"]).read_bytes())
    return loaded(results)


def show_map(desktop, estimates):
    desktop.picture("as-loaded")
    maps = [layer for layer in desktop.iface.mapCanvas().layers() if layer.geometryType() == estimates.geometryType()]
    assert maps[0] is estimates, [layer.name() for layer in maps]
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        node.setExpanded(node.layer() is estimates)
        node.setItemVisibilityChecked(node.layer() is estimates)
    desktop.dock("ResultsViewer").hide()
    toolbox = desktop.dock("ProcessingToolbox")
    toolbox.show()
    toolbox.findChild(QLineEdit).setText("sae")
    desktop.window.resizeDocks([desktop.dock("Layers"), toolbox], [240, 380], Qt.Orientation.Horizontal)
    desktop.wait()
    desktop.iface.setActiveLayer(estimates)
    desktop.iface.zoomToActiveLayer()
    desktop.picture("desktop")


def compare_with_truth(desktop, estimates, folder):
    truth = desktop.iface.addVectorLayer(str(folder / "truth.csv"), "truth", "ogr")
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(truth)
    join.setJoinFieldName("district_id")
    join.setTargetFieldName("district_id")
    join.setUsingMemoryCache(True)  # as the dialog does
    estimates.addJoin(join)
    for question in QUESTIONS:
        estimates.selectByExpression(question)
        desktop.log(f"{question}: {estimates.selectedFeatureCount()} of {estimates.featureCount()}")
    estimates.removeSelection()


def benchmark(desktop, estimates):
    desktop.iface.setActiveLayer(desktop.layer("survey"))
    use(desktop, "sae:direct", {"OUTCOME": ["stunted"], "SURVEY_AREA": "province"})
    desktop.iface.setActiveLayer(estimates)
    return loaded(use(desktop, "sae:benchmark", PARENTS | {"DIRECT_AREA": "province"}))


def publish(desktop, final):
    desktop.iface.setActiveLayer(final)
    desktop.picture("benchmarked")
    files = {
        "REPORT": str(desktop.folder / "stunting.html"),
    }
    if find_spec("openpyxl"):
        files["XLSX"] = str(desktop.folder / "stunting.xlsx")
    use(desktop, "sae:report", files)


def look_around(desktop):
    """Beyond the tutorial: the DHS dialog, and the ready-made models in the model builder."""
    dialog = desktop.dialog("sae:dhsindicator", {})
    desktop.picture("dhsindicator", dialog)
    dialog.close()
    tools = QgsApplication.processingRegistry().providerById("sae").algorithms()
    for number, model in enumerate((tool for tool in tools if isinstance(tool, QgsProcessingModelAlgorithm)), 1):
        dialog = desktop.dialog(model.id(), {})
        desktop.picture(f"model-{number}-opened", dialog)
        dialog.close()
        (opening,) = (action for action in ProviderContextMenuActions.actions if "smallarea" in action.__module__)
        opening.setData(model, None)
        assert opening.isEnabled()
        builder = opening.execute()
        builder.resize(1500, 950)
        desktop.wait()
        builder.findChild(QAction, "mActionZoomToItems").trigger()
        desktop.picture(f"model-{number}", builder)
        builder.hide()
