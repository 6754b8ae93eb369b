"""The threshold's slider, number and direction."""

import numpy as np
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QDoubleSpinBox, QHBoxLayout, QSlider, QWidget

from ...algorithms.assessment.exploring import Exploration
from ...algorithms.messages import tr

STEPS = 200


class ThresholdBar(QWidget):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.direction, self.number = QComboBox(), QDoubleSpinBox()
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.direction.addItems([tr("Chance above"), tr("Chance below")])
        self.slider.setRange(0, STEPS)
        self.slider.setToolTip(tr("Drag to colour the map by each area's chance of passing the threshold."))
        self.number.setKeyboardTracking(False)
        self.number.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 13))
        self._low, self._span, self._scale = 0.0, 1.0, 1
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for widget in (self.direction, self.number, self.slider):
            row.addWidget(widget)
        self.slider.valueChanged.connect(self._on_slide)
        self.number.valueChanged.connect(self._on_number)
        self.direction.currentIndexChanged.connect(self._on_number)

    @property
    def threshold(self) -> float:
        return self.number.value() / self._scale

    @property
    def below(self) -> bool:
        return self.direction.currentIndex() == 1

    def start_at_mean(self, found: Exploration) -> None:
        view = found.view
        values = np.concatenate([view.shown(name) for name in ("estimate", "lower", "upper")])
        self._low, high = np.quantile(values[np.isfinite(values)], [0.002, 0.998]).tolist()
        self._span, self._scale = high - self._low or 1.0, view.scale
        self.blockSignals(True)
        self.number.setDecimals(view.decimals)
        self.number.setSuffix(view.unit)
        self.number.setSingleStep(max(self._span / STEPS, 10.0**-view.decimals))
        self.number.setRange(*np.clip(np.multiply(found.possible, view.scale), -1e15, 1e15).tolist())
        self.number.setValue(found.overall_mean * view.scale)
        self._on_number()
        self.blockSignals(False)
        weighted = tr("It starts at the mean of the areas, weighted by “{field}”.").format(field=found.weight_field)
        self.number.setToolTip(weighted if found.weight_field else tr("It starts at the unweighted mean of the areas."))

    def _on_slide(self, step: int) -> None:
        self.number.blockSignals(True)
        self.number.setValue(self._low + self._span * step / STEPS)
        self.number.blockSignals(False)
        self.changed.emit()

    def _on_number(self, _value: float = 0) -> None:
        self.slider.blockSignals(True)
        self.slider.setValue(round(STEPS * min(max((self.number.value() - self._low) / self._span, 0), 1)))
        self.slider.blockSignals(False)
        self.changed.emit()
