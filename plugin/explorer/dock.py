"""The explorer: plots of a result, tied to its map."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from qgis.core import QgsMapLayer, QgsProject
from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QCloseEvent
from qgis.PyQt.QtWidgets import (
    QDockWidget,
    QFileDialog,
    QHBoxLayout,
    QLabel,
    QMenu,
    QPushButton,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.assessment.exploring import Exploration
from ...algorithms.messages import InputError, Notes, tr
from ..layers.origin import is_result
from ..layers.result_styles import LABELS, MapStyle, apply_style
from ..layers.styles import can_be_painted
from .areaplot import AreaPlot, describe
from .maplink import MapLink
from .plots import Densities, DirectAgainstModel, Intervals, Ranks, Trends
from .sources import Sources
from .threshold import ThresholdBar

RECOLOUR_MS = 60


class ExplorerDock(QDockWidget):
    """Closing it lets go of the layer for good; ``finished`` then asks its owner to delete it."""

    finished = pyqtSignal()

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(tr("Explore estimates"), parent)
        self.setObjectName("SmallAreaExplorer")
        self.found: Exploration | None = None
        self.link: MapLink | None = None
        self.selection = np.empty(0, dtype=int)
        self._drawn: set[AreaPlot] = set()
        self._is_open = True
        self._loading, self._recolouring = self._timer(0, self.load), self._timer(RECOLOUR_MS, self._recolour)

        self.sources, self.tabs, self.bar = Sources(), QTabWidget(), ThresholdBar()
        self.message, self.caption, self.status = (_plain_label() for _ in range(3))
        self.plots = (Intervals(), DirectAgainstModel(), Densities(), Ranks(), Trends())
        titles = (tr("Intervals"), tr("Direct and model"), tr("Densities"), tr("Ranks"), tr("Trends"))
        for plot, title in zip(self.plots, titles, strict=True):
            self.tabs.addTab(plot, title)
            plot.picked.connect(self._pick)
        self.tabs.setUsesScrollButtons(False)
        self.setWidget(QWidget())
        column = QVBoxLayout(self.widget())
        for widget in (self.sources, self.message, self.tabs, self.caption, self.status, self.bar):
            column.addWidget(widget, int(widget is self.tabs))
        column.addLayout(self._buttons())

        self.sources.changed.connect(self._load_soon)
        self.tabs.currentChanged.connect(self._refresh)
        self.bar.changed.connect(self._on_threshold)
        QgsProject.instance().layersWillBeRemoved.connect(self._on_removal)
        self._load_soon()

    @property
    def plot(self) -> AreaPlot:
        return self.plots[self.tabs.currentIndex()]

    def follow(self, layer: QgsMapLayer | None) -> None:
        if is_result(layer):
            self.sources.layers.setLayer(layer)

    def load(self) -> None:
        self._clear()
        layer, notes = self.sources.layer(), Notes()
        if layer is not None:
            self.link = MapLink(layer)
            self.link.selected.connect(self._refresh)
            self.link.restyled.connect(self._enable)
            self.link.outdated.connect(self._load_soon)
        try:
            self.found = self.sources.read(self.link.table if self.link else None, notes)
            self.bar.start_at_mean(self.found)
        except InputError as error:
            notes.warn(str(error))
        except MemoryError:
            notes.warn(tr("There are too many areas to explore at once. Filter the layer."))
        self.tabs.setTabVisible(len(self.plots) - 1, self.sources.times.count() > 1)
        self._say(" ".join(note.text for note in notes))
        self._refresh()

    def export(self, path: Path) -> None:
        try:
            self.plot.save(path)
        except InputError as error:
            self._say(str(error))

    def closeEvent(self, event: QCloseEvent) -> None:
        super().closeEvent(event)
        if self._is_open:
            self._is_open = False
            QgsProject.instance().layersWillBeRemoved.disconnect(self._on_removal)
            self._clear()
            self.finished.emit()

    def _timer(self, milliseconds: int, slot: Callable[[], None]) -> QTimer:
        timer = QTimer(self)
        timer.setSingleShot(True)
        timer.setInterval(milliseconds)
        timer.timeout.connect(slot)
        return timer

    def _buttons(self) -> QHBoxLayout:
        self.styles, self.back = QPushButton(tr("Map style")), QPushButton(tr("Former style"))
        self.save = QPushButton(tr("Export plot…"))
        menu = QMenu(self.styles)
        for style, label in LABELS.items():
            menu.addAction(label).triggered.connect(partial(self._restyle, style))
        self.styles.setMenu(menu)
        self.back.setToolTip(tr("Undo the slider's colours. To keep them, choose them under “Map style”."))
        self.back.clicked.connect(self._restore)
        self.save.clicked.connect(self._ask_export)
        row = QHBoxLayout()
        for button in (self.styles, self.back, self.save):
            row.addWidget(button)
        return row

    def _load_soon(self) -> None:
        # A tool tells a layer of its fit only after QGIS has added it.
        if self._is_open:
            self._loading.start()

    def _clear(self) -> None:
        self._loading.stop()
        self._recolouring.stop()
        link, self.link, self.found = self.link, None, None
        if link is not None:
            link.release()
        self.selection = np.empty(0, dtype=int)
        self._drawn.clear()
        for plot in self.plots:
            plot.display(None)

    def _on_removal(self, layers: list[str | QgsMapLayer]) -> None:
        for layer in layers:
            layer = QgsProject.instance().mapLayer(layer) if isinstance(layer, str) else layer
            if self.link is not None and layer is self.link.layer:
                self._clear()
                self._load_soon()

    def _say(self, text: str) -> None:
        self.message.setText(text)
        self.message.setVisible(bool(text))

    def _refresh(self, _tab: int = 0) -> None:
        """Only the plot in front is drawn."""
        plot, found = self.plot, self.found
        self.status.setText("")
        if found is not None:
            if self.link is not None:
                self.selection = self.link.selection()
            if plot not in self._drawn:
                self._drawn.add(plot)
                plot.display(found)
            plot.highlight(self.selection)
            plot.show_threshold(self.bar.number.value())
            if len(self.selection) == 1:
                self.status.setText(describe(found, self.selection[0]))
            elif len(self.selection):
                self.status.setText(tr("Selected areas: {count}").format(count=len(self.selection)))
            else:
                self.status.setText(tr("Click or drag to select. Scroll to zoom; double-click to see all."))
        self.caption.setText(plot.caption)
        self._enable()

    @property
    def _has_map(self) -> bool:
        return self.link is not None and can_be_painted(self.link.layer) and self.link.layer.renderer() is not None

    def _enable(self) -> None:
        self.bar.setEnabled(self.found is not None and self.found.values is not None)
        self.styles.setEnabled(self.found is not None and self._has_map)
        self.back.setEnabled(self.link is not None and self.link.is_recoloured)
        self.save.setEnabled(self.plot.found is not None)

    def _pick(self, areas: np.ndarray, adding: bool) -> None:
        if adding:
            areas = (np.setxor1d if len(areas) == 1 else np.union1d)(self.selection, areas)
        if self.link is None:
            self.selection = areas
            self._refresh()
        else:
            self.link.select(areas)

    def _on_threshold(self) -> None:
        self.plot.show_threshold(self.bar.number.value())
        if not self._recolouring.isActive():
            self._recolouring.start()

    def _recolour(self) -> None:
        if self.link is not None and self.found is not None and self._has_map:
            self.link.recolour(self.found, self.bar.threshold, self.bar.below)

    def _restore(self) -> None:
        self._recolouring.stop()
        if self.link is not None:
            self.link.restore()

    def _restyle(self, style: MapStyle, _checked: bool = False) -> None:
        self._recolouring.stop()
        if self.link is None:
            return
        try:
            if style is MapStyle.EXCEEDANCE:
                self._recolour()
                self.link.keep_style()
            else:
                apply_style(self.link.layer, style)
        except InputError as error:
            self._say(str(error))

    def _ask_export(self) -> None:
        formats = "PNG (*.png);;SVG (*.svg)"
        name, chosen = QFileDialog.getSaveFileName(self, tr("Export plot"), "", formats)
        if name:
            has_ending = Path(name).suffix.lower() in (".png", ".svg")
            self.export(Path(name if has_ending else f"{name}.{chosen[:3].lower()}"))


def _plain_label() -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label
