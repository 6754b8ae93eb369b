"""The explorer and the map styles, by mouse, to unloading: scripts/desktop scripts/tour_explorer.py FOLDER."""

import sys
import tempfile
import traceback
from pathlib import Path

import processing
import qgis.utils
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QEvent, QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from support.exploring import LEFT, NO_KEY, drag, legend_of_rows


def estimate(desktop):
    files = processing.run("sae:exampledata", {"FOLDER": tempfile.mkdtemp()})
    survey = {"SURVEY": files["SURVEY"], "OUTCOME": "stunted", "WEIGHT": "weight", "STRATA": ["stratum"]}
    clusters = {"CLUSTER": "cluster", "URBAN": "urban", "CLUSTERS": files["CLUSTERS"], "CLUSTER_ID": "cluster"}
    areas = {"AREAS": files["DISTRICTS"], "AREA_ID": "district_id", "COVARIATES": ["lights", "remoteness"]}
    parents = {"PARENT": "province", "POPULATION": "population"}
    dialog = desktop.dialog("sae:Survey to map (Fay-Herriot)", survey | clusters | areas | parents)
    desktop.press_run(dialog)
    dialog.close()
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        node.setExpanded(node.name() == "Area estimates")
        node.setItemVisibilityChecked(node.name() == "Area estimates")
    return desktop.layer("Area estimates")


def select_both_ways(desktop, dock, layer):
    canvas, plot = desktop.iface.mapCanvas(), dock.plot
    desktop.iface.actionSelect().trigger()
    QTest.mouseClick(canvas.viewport(), LEFT, NO_KEY, canvas.viewport().rect().center())
    assert [dock.found.view.areas.ids[area] for area in dock.selection] == [
        str(layer.selectedFeatures()[0]["district_id"])
    ]
    drag(plot.viewport(), QPoint(5, 2), QPoint(plot.width() - 5, plot.height() // 8))
    chosen = sorted(feature["estimate"] for feature in layer.selectedFeatures())
    assert len(chosen) > 1
    assert chosen == sorted(feature["estimate"] for feature in layer.getFeatures())[-len(chosen) :]
    desktop.picture("intervals")
    for tab, name in ((1, "direct"), (2, "densities"), (3, "ranks"), (0, "again")):
        QTest.mouseClick(dock.tabs.tabBar(), LEFT, NO_KEY, dock.tabs.tabBar().tabRect(tab).center())
        desktop.picture(name, dock)
    for ending in ("png", "svg"):
        dock.export(desktop.folder / f"export.{ending}")
    QTest.mouseClick(plot.viewport(), LEFT, NO_KEY, QPoint(2, 2))
    assert not layer.selectedFeatureCount()


def slide(desktop, dock, layer):
    slider, former = dock.bar.slider, legend_of_rows(layer)
    handle = QPoint(7 + (slider.width() - 14) * slider.value() // slider.maximum(), slider.height() // 2)
    drag(slider, handle, handle + QPoint(15, 0))
    desktop.picture("threshold")
    assert legend_of_rows(layer)[0].startswith(f"Above {dock.bar.number.value():g}%")
    QTest.mouseClick(dock.back, LEFT)
    assert legend_of_rows(layer) == former


def tour(desktop):
    errors = []

    def record(_kind, error, _trace):
        errors.append(error)
        desktop.log(*traceback.format_exception(error))

    sys.excepthook = record
    layer, iface = estimate(desktop), desktop.iface
    iface.setActiveLayer(layer)
    menus = qgis.utils.plugins["smallarea"].menus
    button = iface.pluginToolBar().widgetForAction(menus.explorer)
    QTest.mouseClick(button, LEFT)
    desktop.window.resizeDocks([desktop.dock("Layers")], [340], Qt.Orientation.Horizontal)
    desktop.wait(2)
    iface.zoomToActiveLayer()
    dock = desktop.dock("SmallAreaExplorer")
    desktop.picture("opened")
    assert dock.found.fit.draws is not None, "the layer did not find its fit"
    select_both_ways(desktop, dock, layer)
    slide(desktop, dock, layer)
    dock.plot.plotItem.vb.scaleBy(y=0.3)  # near enough for the names to show
    for place, name in ((1, "cv"), (3, "together")):
        menus.styles.actions()[place].trigger()
        desktop.picture(name)

    dock.close()
    QTest.mouseClick(button, LEFT)
    desktop.wait(1)
    QgsProject.instance().removeMapLayer(layer)
    iface.setActiveLayer(desktop.layer("Direct estimates"))
    iface.mapCanvas().refresh()
    desktop.picture("direct-layer")
    assert menus.dock.found.view.areas.table.name == "Direct estimates"
    assert qgis.utils.unloadPlugin("smallarea")
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    QgsProject.instance().clear()
    desktop.picture("unloaded")
    assert desktop.dock("SmallAreaExplorer") is None
    assert desktop.window.findChild(QAction, "SmallAreaExplore") is None
    assert "SmallArea" not in [action.text() for action in iface.pluginMenu().actions()]
    assert not errors, errors
    desktop.log("The explorer's tour passed.")
