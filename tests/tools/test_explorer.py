"""The map styles, the menu and the dock, with a real canvas and mouse events."""

import sys
from xml.etree import ElementTree

import numpy as np
import pytest
from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QObject, QPoint, Qt, pyqtSignal
from qgis.PyQt.QtGui import QHelpEvent, QImage, QTextDocumentFragment
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QInputDialog, QMainWindow, QMessageBox, QToolTip

from smallarea.algorithms.results.fitfile import save_fit
from smallarea.plugin.layers.origin import Origin
from smallarea.plugin.layers.result_styles import MapStyle
from smallarea.plugin.menus import Menus
from support.exploring import LEFT, NO_KEY, drag, legend_of_rows, loaded
from support.fits import fit_of_draws, fit_over_time
from support.layers import memory_layer, squares
from support.plots import unlike_the_screen

NAMES = ["<script>a</script>", 'O\'Neil "x" \\', "=cmd|' /C'!A0", "القاهرة", "<b>&amp;", "[% 1+1 %]"]
MEANS, ERRORS = np.array([0.1, 0.2, 0.3, 0.4, 0.5, 0.6]), np.array([0.04, 0.04, 0.01, 0.05, 0.1, 0.02])
DRAWS = MEANS + ERRORS * np.random.default_rng(3).standard_normal((2000, 6))
ABOVE_35 = ["Very unlikely", "Very unlikely", "Very unlikely", "Likely", "Likely", "Very likely"]


class Desktop(QObject):
    """The little of QGIS's interface that the menus use."""

    currentLayerChanged = pyqtSignal(object)

    def __init__(self):
        super().__init__()
        self.window, self.canvas, self.layer, self.actions = QMainWindow(), QgsMapCanvas(), None, []
        self.window.setCentralWidget(self.canvas)
        self.window.resize(900, 700)
        self.mainWindow, self.activeLayer = lambda: self.window, lambda: self.layer
        self.addToolBarIcon, self.removeToolBarIcon = self.actions.append, self.actions.remove
        self.addPluginToMenu = lambda _menu, action: self.actions.append(action)
        self.removePluginMenu = lambda _menu, action: self.actions.remove(action)
        self.addTabifiedDockWidget = lambda side, dock, *_: self.window.addDockWidget(side, dock)
        self.removeDockWidget = self.window.removeDockWidget


def settle(milliseconds=20):
    QTest.qWait(milliseconds)
    QApplication.processEvents()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def chances(layer):
    return [label.split(": ")[-1].split(" (")[0] for label in legend_of_rows(layer)]


def selected(layer):
    return sorted(NAMES.index(feature["id"]) for feature in layer.selectedFeatures())


@pytest.fixture
def result(tmp_path):
    """Makes a result layer from a fit of six areas."""
    save_fit(fit_of_draws(DRAWS, NAMES, population=[1.0, 1, 1, 1, 1, 5], direct=MEANS * 1.1), tmp_path / "in.saefit")
    areas = memory_layer({"id": NAMES}, squares(3, 2))

    def make(**inputs):
        given = {"FIT": tmp_path / "in.saefit", "AREAS": areas, "AREA_ID": "id"}
        return loaded(inputs.pop("tool", "aggregate"), tmp_path / "out.gpkg", **given, **inputs)

    yield make
    QgsProject.instance().clear()


@pytest.fixture
def menus(monkeypatch):
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda _kind, error, _trace: errors.append(error))
    desktop = Desktop()
    desktop.window.show()
    menus = Menus(desktop)
    yield menus
    menus.remove()
    settle()
    assert (desktop.actions, menus.dock, errors) == ([], None, [])
    sip.delete(desktop.window)


@pytest.fixture
def layer(result, menus):
    menus.iface.layer = layer = result(tool="exceedance", THRESHOLD=0.2)[0]
    menus.iface.canvas.setLayers([layer])
    menus.iface.canvas.setExtent(layer.extent())
    return layer


@pytest.fixture
def dock(layer, menus):
    pytest.importorskip("pyqtgraph")
    menus.explorer.trigger()
    settle()
    return menus.dock


def by_name(layer):
    return dict(zip([feature["id"] for feature in layer.getFeatures()], legend_of_rows(layer), strict=True))


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({"STYLE": 1}, {0: "CV over 33.3%", 2: "CV up to 5%", 3: "CV 10 – 16.5%"}),
        ({"STYLE": 2, "STYLE_THRESHOLD": 0.35}, {1: "Above 35%: Very unlikely", 3: "Above 35%: Likely"}),
        ({"STYLE": 2}, {3: "Above 45%: Unlikely", 4: "Above 45%: Unclear"}),
        ({"STYLE": 3}, {0: "Too unreliable", 1: "40% or less, use with caution", 5: "%, reliable"}),
    ],
)
def test_a_tool_maps_the_chosen_style(result, inputs, expected):
    labels = by_name(result(PARENT="id", **inputs)[0])
    assert all(labels.values())
    for area, text in expected.items():
        assert text in labels[NAMES[area]]


def test_a_threshold_in_percent_is_warned_of(result):
    layer, done = result(PARENT="id", STYLE=2, STYLE_THRESHOLD=35)
    assert "30% is 0.3" in done.warnings
    assert legend_of_rows(layer)[0].startswith("Above 45%")


def test_a_map_of_chances_and_its_fit_are_saved_with_the_project(layer, menus, monkeypatch, tmp_path):
    monkeypatch.setattr(QInputDialog, "getDouble", lambda *_: (35.0, True))
    menus.styles.actions()[list(MapStyle).index(MapStyle.EXCEEDANCE)].trigger()
    assert QgsProject.instance().write(str(tmp_path / "project.qgs"))
    project = QgsProject()
    assert project.read(str(tmp_path / "project.qgs"))
    assert chances(project.mapLayer(layer.id())) == ABOVE_35
    assert Origin.of(project.mapLayer(layer.id())) == Origin.of(layer)
    assert Origin.of(layer).fit_path == str(tmp_path / "in.saefit")


def test_without_pyqtgraph_only_the_explorer_is_missing(layer, menus, monkeypatch):
    for name in [name for name in sys.modules if name.startswith("smallarea.plugin.explorer.")]:
        monkeypatch.delitem(sys.modules, name)
    monkeypatch.setitem(sys.modules, "pyqtgraph", None)
    menus.explorer.trigger()
    box = menus.iface.window.findChild(QMessageBox)
    assert all(word in box.text() for word in ("pyqtgraph", "Windows", "macOS", "Linux"))
    box.close()
    menus.styles.actions()[list(MapStyle).index(MapStyle.CV)].trigger()
    assert legend_of_rows(layer)[2] == "CV up to 5%"


@pytest.mark.parametrize("tab", [0, 1, 3])
def test_the_mouse_selects_on_the_map(dock, layer, tab):
    QTest.mouseClick(dock.tabs.tabBar(), LEFT, NO_KEY, dock.tabs.tabBar().tabRect(tab).center())
    settle()
    plot, surface = dock.plot, dock.plot.viewport()
    assert plot is dock.plots[tab]
    assert plot.place_of(5).y() < plot.place_of(0).y()
    QTest.mouseClick(surface, LEFT, NO_KEY, plot.place_of(1))
    QTest.mouseClick(surface, LEFT, Qt.KeyboardModifier.ControlModifier, plot.place_of(4))
    assert selected(layer) == [1, 4]
    drag(surface, QPoint(0, plot.place_of(3).y() - 5), QPoint(surface.width() - 1, plot.place_of(2).y() + 5))
    assert selected(layer) == [2, 3]
    QTest.mouseClick(surface, LEFT, NO_KEY, QPoint(1, 1))
    assert selected(layer) == []


def test_the_map_selects_in_the_plots_and_names_stay_text(dock, layer, tmp_path):
    dock.tabs.setCurrentIndex(2)
    for area, feature in enumerate(layer.getFeatures()):
        layer.selectByIds([feature.id()])
        settle()
        assert NAMES[area] in dock.status.text()
        assert [label.item.toPlainText() for _, label in dock.plot.plotItem.legend.items] == [NAMES[area]]
        point, surface = dock.plot.place_of(area), dock.plot.viewport()
        QApplication.sendEvent(surface, QHelpEvent(QEvent.Type.ToolTip, point, surface.mapToGlobal(point)))
        assert NAMES[area] in QTextDocumentFragment.fromHtml(QToolTip.text()).toPlainText()
    for tab in range(4):
        dock.tabs.setCurrentIndex(tab)
        settle()
        dock.export(tmp_path / f"{tab}.svg")
        assert ElementTree.parse(tmp_path / f"{tab}.svg").findall(".//{*}path")
        dock.plot.plotItem.vb.scaleBy((0.6, 0.6))
        settle()
        for picture in (tmp_path / "zoomed.svg", tmp_path / "zoomed.png"):
            dock.export(picture)
            assert unlike_the_screen(dock.plot, picture) < 0.02
    assert set(NAMES) <= {text.strip() for text in ElementTree.parse(tmp_path / "0.svg").getroot().itertext()}
    dock.export(tmp_path / "plot.png")
    assert QImage(str(tmp_path / "plot.png")).width() == 1800
    dock.export(tmp_path / "absent" / "plot.png")
    assert "can't be written" in dock.message.text()


def test_the_slider_recolours_the_map_until_the_dock_closes(dock, layer, menus):
    former, slider = legend_of_rows(layer), dock.bar.slider
    assert dock.found.fit.draws is not None
    assert dock.bar.threshold == pytest.approx(0.45, abs=0.002)
    QTest.mouseClick(slider, LEFT, NO_KEY, QPoint(3, slider.height() // 2))
    settle(100)
    assert dock.bar.threshold < 0.44
    assert legend_of_rows(layer)[5].startswith(f"Above {dock.bar.number.value():g}%")
    QTest.mouseClick(dock.back, LEFT)
    assert legend_of_rows(layer) == former
    dock.bar.number.setValue(35)
    settle(100)
    assert chances(layer) == ABOVE_35
    dock.close()
    settle()
    assert legend_of_rows(layer) == former
    assert sip.isdeleted(dock)
    layer.selectAll()


def test_a_reopened_layer_needs_no_fit_and_may_be_filtered_or_removed(dock, layer, menus):
    reopened = QgsProject.instance().addMapLayer(QgsVectorLayer(layer.source(), "again"))
    menus.iface.currentLayerChanged.emit(reopened)
    settle()
    assert dock.found.fit.draws is None
    assert dock.bar.number.text() == "35.0%"
    dock.bar.number.setValue(10)
    dock.bar.number.setValue(35)
    settle(100)
    assert chances(reopened) == ABOVE_35
    reopened.setSubsetString("estimate > 0.35")
    settle()
    assert dock.found.names == NAMES[3:]
    dock.bar.number.setValue(20)
    QgsProject.instance().removeMapLayer(reopened)
    settle(100)
    assert dock.link.layer is layer
    QgsProject.instance().clear()
    settle()
    assert dock.found is None
    assert "Choose a layer" in dock.message.text()


def test_other_fits_are_named_and_a_fit_needs_no_layer(dock, layer, tmp_path):
    save_fit(fit_of_draws(DRAWS / 2, NAMES), tmp_path / "in.saefit")
    dock.load()
    assert "no longer agrees" in dock.message.text()
    save_fit(fit_of_draws(DRAWS, list("uvwxyz")), tmp_path / "other.saefit")
    dock.sources.file.setFilePath(str(tmp_path / "other.saefit"))
    settle()
    assert dock.found is None
    assert "Only in the fit: u, v" in dock.message.text()
    dock.sources.layers.setLayer(None)
    settle()
    settle()
    QTest.mouseClick(dock.plot.viewport(), LEFT, NO_KEY, dock.plot.place_of(2))
    assert "w" in dock.status.text().split(":")[0]
    assert dock.selection.tolist() == [2]


def test_a_fit_over_time_offers_its_times_and_draws_trends(menus, tmp_path):
    pytest.importorskip("pyqtgraph")
    save_fit(fit := fit_over_time(NAMES), tmp_path / "in.saefit")
    areas = {"AREAS": memory_layer({"id": NAMES}, squares(3, 2)), "AREA_ID": "id"}
    given = {"FIT": tmp_path / "in.saefit", "THRESHOLD": 0.2, "AT_TIME": "2015", **areas}
    menus.iface.layer = layer = loaded("exceedance", tmp_path / "out.gpkg", **given)[0]
    menus.explorer.trigger()
    settle()
    dock, expected = menus.dock, 100 * fit.rows["estimate"].to_numpy().reshape(4, 6)
    assert (dock.sources.times.currentText(), dock.message.text()) == ("2015", "")
    QTest.keyClick(dock.sources.times, Qt.Key.Key_End)
    settle()
    assert dock.sources.times.currentText() == "2025 (projected)"
    assert dock.found.view.shown("estimate") == pytest.approx(expected[3])
    assert "not those in the layer" in dock.message.text()
    QTest.mouseClick(dock.tabs.tabBar(), LEFT, NO_KEY, dock.tabs.tabBar().tabRect(4).center())
    settle()
    QTest.mouseClick(dock.plot.viewport(), LEFT, NO_KEY, dock.plot.place_of(1))
    assert selected(layer) == [1]
    ((sample, label),) = dock.plot.plotItem.legend.items
    assert label.item.toPlainText() == NAMES[1]
    assert sample.item.getData()[1] == pytest.approx(expected[[0, 1, 1, 2], 1])
    dock.export(tmp_path / "trend.svg")
    assert unlike_the_screen(dock.plot, tmp_path / "trend.svg") < 0.02
    QgsProject.instance().clear()
