"""The explorer's hold on a layer: its selection, and the style that the slider borrows."""

import numpy as np
from qgis.core import QgsFeatureRenderer, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...algorithms.assessment.exploring import Exploration
from ..layers.reading import rows_of
from ..layers.result_styles import by_threshold


class MapLink(QObject):
    """An area is its position in ``table``."""

    selected = pyqtSignal()
    restyled = pyqtSignal()
    outdated = pyqtSignal()

    def __init__(self, layer: QgsVectorLayer) -> None:
        super().__init__()
        self.layer = layer
        self.table, self._row_ids = rows_of(layer)
        self._former: QgsFeatureRenderer | None = None
        self._connections = [
            (layer.selectionChanged, self._on_selection),
            (layer.rendererChanged, self.keep_style),
            *((signal, self._on_change) for signal in (layer.dataChanged, layer.layerModified, layer.editingStopped)),
            (layer.subsetStringChanged, self._on_change),
        ]
        for signal, slot in self._connections:
            signal.connect(slot)

    def release(self) -> None:
        self.restore()
        for signal, slot in self._connections:
            signal.disconnect(slot)

    def selection(self) -> np.ndarray:
        return np.flatnonzero(np.isin(self._row_ids, self.layer.selectedFeatureIds()))

    def select(self, areas: np.ndarray) -> None:
        self.layer.selectByIds([self._row_ids[area] for area in areas])

    @property
    def is_recoloured(self) -> bool:
        return self._former is not None

    def recolour(self, found: Exploration, threshold: float, below: bool) -> None:
        former = self._former or self.layer.renderer().clone()
        by_threshold(self.layer, self._row_ids, found, threshold, below=below)
        self._former = former
        self.layer.triggerRepaint()
        self.restyled.emit()

    def restore(self) -> None:
        if self._former is not None:
            self.layer.setRenderer(self._former)
            self.layer.triggerRepaint()

    def keep_style(self) -> None:
        """Also called when the user sets a style elsewhere, which must not be undone later."""
        self._former = None
        self.restyled.emit()

    def _on_selection(self, *_changes: object) -> None:
        self.selected.emit()

    def _on_change(self) -> None:
        self.outdated.emit()
