"""The plugin's menu, its toolbar button and its entry in the toolbox's menu."""

from functools import partial
from html import escape
from typing import Any

from qgis.core import Qgis, QgsVectorLayer
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QAction, QInputDialog, QMenu, QMessageBox

from ..algorithms.messages import InputError, Notes, tr
from ..algorithms.optional import how_to_install
from .layers.origin import Origin, explore, is_result
from .layers.reading import rows_of
from .layers.result_styles import LABELS, MapStyle, apply_style, by_threshold, require_map
from .manual.location import manual_url, renew_manual
from .modelbuilder import add_to_toolbox
from .paths import ICON

MENU = "SmallArea"
DOCK_WIDTH = 480


class Menus:
    def __init__(self, iface: QgisInterface) -> None:
        self.iface = iface
        self.dock: Any = None
        self.wizard: Any = None
        self.assistant = QAction(QIcon(str(ICON)), tr("Assistant: from a survey to an atlas…"), iface.mainWindow())
        self.assistant.setObjectName("SmallAreaAssistant")
        self.assistant.triggered.connect(self.open_assistant)
        self.explorer = QAction(QIcon(str(ICON)), tr("Explore estimates"), iface.mainWindow())
        self.explorer.setObjectName("SmallAreaExplore")
        self.explorer.triggered.connect(self.open_explorer)
        self.styles = QMenu(tr("Map style"), iface.mainWindow())
        for style, label in LABELS.items():
            self.styles.addAction(label).triggered.connect(partial(self.restyle, style))
        renew_manual()
        self.manual = QAction(tr("Manual"), iface.mainWindow())
        self.manual.triggered.connect(lambda: QDesktopServices.openUrl(QUrl(manual_url())))
        self._entries = (self.assistant, self.explorer, self.styles.menuAction(), self.manual)
        iface.addToolBarIcon(self.explorer)
        for action in self._entries:
            iface.addPluginToMenu(MENU, action)
        self._remove_from_toolbox = add_to_toolbox()

    def remove(self) -> None:
        if self.dock is not None:
            self.dock.close()
        if self.wizard is not None:
            self.wizard.reject()
        self.iface.removeToolBarIcon(self.explorer)
        for action in self._entries:
            self.iface.removePluginMenu(MENU, action)
        if self._remove_from_toolbox is not None:
            self._remove_from_toolbox()
        self.assistant.deleteLater()
        self.explorer.deleteLater()
        self.styles.deleteLater()
        self.manual.deleteLater()

    def open_assistant(self, _checked: bool = False) -> None:
        if self.wizard is None:
            from .assistant.wizard import Assistant

            self.wizard = Assistant(self.iface.mainWindow())
            self.wizard.finished.connect(self._forget_wizard)
        self.wizard.show()
        self.wizard.raise_()

    def _forget_wizard(self, _result: int) -> None:
        wizard, self.wizard = self.wizard, None
        wizard.deleteLater()

    def open_explorer(self, _checked: bool = False) -> None:
        if self.dock is None:
            try:
                from .explorer.dock import ExplorerDock
            except (ImportError, AttributeError) as error:  # the latter from a pyqtgraph older than its numpy
                self._explain_missing(error)
                return
            self.dock = ExplorerDock(self.iface.mainWindow())
            self.dock.finished.connect(self._forget_dock)
            self.iface.currentLayerChanged.connect(self.dock.follow)
            self.iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock, [], True)
            self.iface.mainWindow().resizeDocks([self.dock], [DOCK_WIDTH], Qt.Orientation.Horizontal)
        self.dock.follow(self.iface.activeLayer())
        self.dock.show()
        self.dock.raise_()

    def restyle(self, style: MapStyle, _checked: bool = False) -> None:
        layer, notes = self.iface.activeLayer(), Notes()
        try:
            if not is_result(layer):
                raise InputError(tr("In the Layers panel, click a layer that an estimator made. Then choose a style."))
            if style is MapStyle.EXCEEDANCE:
                self._ask_threshold(layer, notes)
            else:
                apply_style(layer, style)
        except InputError as error:
            notes.warn(str(error))
        for note in notes:
            level = Qgis.MessageLevel.Warning if note.warning else Qgis.MessageLevel.Info
            self.iface.messageBar().pushMessage(MENU, escape(note.text), level)

    def _ask_threshold(self, layer: QgsVectorLayer, notes: Notes) -> None:
        require_map(layer)
        table, row_ids = rows_of(layer)
        found = explore(table, Origin.of(layer), notes)
        found.plausible()
        view = found.view
        low, high = (max(-1e15, min(end * view.scale, 1e15)) for end in found.possible)
        label = tr("Threshold, in percent:") if view.scale == 100 else tr("Threshold:")
        title, mean = LABELS[MapStyle.EXCEEDANCE], found.overall_mean * view.scale
        value, accepted = QInputDialog.getDouble(
            self.iface.mainWindow(), title, label, mean, low, high, view.decimals + 1
        )
        if accepted:
            by_threshold(layer, row_ids, found, value / view.scale)
            layer.triggerRepaint()

    def _forget_dock(self) -> None:
        dock, self.dock = self.dock, None
        self.iface.currentLayerChanged.disconnect(dock.follow)
        self.iface.removeDockWidget(dock)
        dock.deleteLater()

    def _explain_missing(self, error: Exception) -> None:
        text = tr(
            "The explorer needs the Python package pyqtgraph, which can't be loaded ({reason}). "
            "The tools and the map styles work without it."
        )
        text = text.format(reason=error) + how_to_install("pyqtgraph")
        box = QMessageBox(QMessageBox.Icon.Information, MENU, text, parent=self.iface.mainWindow())
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.open()
