"""The assistant's boxes for choosing a layer or a field, and its log."""

from collections.abc import Iterable, Mapping
from html import escape
from pathlib import Path

from qgis.core import Qgis, QgsMapLayer
from qgis.gui import QgsCheckableComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QEvent, QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFileDialog, QHBoxLayout, QPushButton, QTextBrowser, QWidget

from ...algorithms.messages import Note, tr

WARNING_COLOUR = "#b85a20"  # as in Processing's log


class _WheelGuard(QObject):
    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Wheel:
            event.ignore()
        return event.type() == QEvent.Type.Wheel


def tamed(box: QComboBox) -> QComboBox:
    """A long entry must not widen the window, and scrolling past the box must not change its choice."""
    box.installEventFilter(_WheelGuard(box))
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(8)
    return box


def _shown(name: str, label: str) -> str:
    return f"{name}: {label}" if label and label != name else name


class LayerChooser(QWidget):
    """A layer of the project, or a file."""

    changed = pyqtSignal()

    def __init__(self, kinds: Qgis.LayerFilter, formats: str) -> None:
        super().__init__()
        self._formats = formats + ";;" + tr("All files") + " (*)"
        self.box = tamed(QgsMapLayerComboBox())
        self.box.setFilters(kinds)
        self.box.setAllowEmptyLayer(True)
        self.box.setLayer(None)
        self._value = ""
        self._paths: dict[str, str] = {}  # by what the box shows
        self.box.currentIndexChanged.connect(self._tell)
        browse = QPushButton(tr("File…"))
        browse.setAutoDefault(False)
        browse.clicked.connect(self._browse)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.box, 1)
        row.addWidget(browse)

    def value(self) -> str:
        layer = self.box.currentLayer()
        return self._paths.get(self.box.currentText(), "") if layer is None else layer.id()

    def choose(self, layer_or_path: QgsMapLayer | str | None) -> None:
        if isinstance(layer_or_path, str):
            shown = f"{Path(layer_or_path).name} ({Path(layer_or_path).parent})"
            self._paths[shown] = layer_or_path
            self.box.blockSignals(True)
            self.box.setAdditionalItems(list(self._paths))
            self.box.setCurrentIndex(self.box.findText(shown))
            self.box.blockSignals(False)
            self._tell()
        else:
            self.box.setLayer(layer_or_path)

    def _tell(self, _place: int = 0) -> None:
        """The place also changes when other layers come and go."""
        if self.value() != self._value:
            self._value = self.value()
            self.changed.emit()

    def _browse(self, _checked: bool = False) -> None:
        if path := QFileDialog.getOpenFileName(self, "", "", self._formats)[0]:
            self.choose(path)


class FieldBox(QComboBox):
    """One field or none. Filling it emits no signal."""

    def __init__(self) -> None:
        super().__init__()
        tamed(self)

    def fill(self, fields: Mapping[str, str], chosen: str | None = None) -> None:
        self.blockSignals(True)
        self.clear()
        self.addItem("", None)
        for name, label in fields.items():
            self.addItem(_shown(name, label), name)
        self.choose(chosen)
        self.blockSignals(False)

    def choose(self, field: str | None) -> None:
        self.setCurrentIndex(max(self.findData(field), 0) if field else 0)

    def value(self) -> str | None:
        return self.currentData() or None


class FieldsBox(QgsCheckableComboBox):
    """Any number of fields."""

    def __init__(self) -> None:
        super().__init__()
        tamed(self)
        self._names: dict[str, str] = {}

    def fill(self, fields: Mapping[str, str], *chosen: str | None) -> None:
        self._names = {_shown(name, label): name for name, label in fields.items()}
        self.clear()
        self.addItems(list(self._names))
        self.choose(*chosen)

    def choose(self, *fields: str | None) -> None:
        self.deselectAllOptions()
        self.setCheckedItems([shown for shown, name in self._names.items() if name in fields])

    def value(self) -> list[str]:
        return [self._names[shown] for shown in self.checkedItems()]


class LogView(QTextBrowser):
    def add(self, note: Note) -> None:
        colour = f' style="color: {WARNING_COLOUR}"' if note.warning else ""
        self.append(f"<span{colour}>{escape(note.text)}</span>")

    def add_heading(self, text: str) -> None:
        self.append(f"<b>{escape(text)}</b>")

    def show_only(self, notes: Iterable[Note]) -> None:
        self.clear()
        for note in notes:
            self.add(note)
        self.verticalScrollBar().setValue(0)
