"""A dialog's widget for several files. QGIS's own forgets those that are no layers, as when opened from History."""

from functools import cache
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingParameterDefinition
from qgis.gui import (
    QgsAbstractProcessingParameterWidgetWrapper,
    QgsGui,
    QgsProcessingMultipleInputDialog,
    QgsProcessingParameterWidgetFactoryInterface,
)
from qgis.PyQt.QtWidgets import QHBoxLayout, QLineEdit, QToolButton, QWidget

from ..tools.parameters import Files, paths_in


class FileList(QgsAbstractProcessingParameterWidgetWrapper):
    """QGIS 3 cuts this object off from its C++ half (qgis/QGIS#67401), so it must use nothing that it inherits."""

    def __init__(self, definition: QgsProcessingParameterDefinition, dialog_type: Any) -> None:
        super().__init__(definition, dialog_type)
        self._definition = definition
        self._paths: list[str] = []

    def createWidget(self) -> QWidget:
        panel, self._names, button = QWidget(), QLineEdit(), QToolButton()
        panel.setToolTip(self._definition.toolTip())
        self._names.setReadOnly(True)
        button.setText("…")
        button.clicked.connect(lambda: self._choose())  # PyQt skips the methods of an object that is cut off
        row = QHBoxLayout(panel)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self._names)
        row.addWidget(button)
        return panel

    def setWidgetValue(self, value: Any, _context: QgsProcessingContext | None = None) -> None:
        self._paths = list(map(str, paths_in(value)))
        self._names.setText(", ".join(Path(path).name for path in self._paths))

    def widgetValue(self) -> list[str] | None:
        return self._paths or None

    def _choose(self) -> None:
        chooser = QgsProcessingMultipleInputDialog(self._definition, self._paths, [], None, self._names)
        chooser.setWindowTitle(self._definition.description())
        if chooser.exec():
            self.setWidgetValue(chooser.selectedOptions())
        chooser.deleteLater()


class FileListFactory(QgsProcessingParameterWidgetFactoryInterface):
    """Stays registered until QGIS closes, and keeps what it makes: an open dialog would crash without its FileList."""

    def __init__(self) -> None:
        super().__init__()
        self._name = f"smallarea_files_{id(self)}"  # a reloaded plugin registers its own
        self._made: list[FileList] = []

    def parameterType(self) -> str:
        return self._name

    def createWidgetWrapper(self, definition: QgsProcessingParameterDefinition, dialog_type: Any) -> FileList:
        self._made.append(FileList(definition, dialog_type))
        return self._made[-1]


@cache
def _factory() -> FileListFactory:
    """Registered with the first dialog, since qgis_process has no widgets."""
    factory = FileListFactory()
    QgsGui.processingGuiRegistry().addParameterWidgetFactory(factory)
    return factory


def use_file_lists(tool: QgsProcessingAlgorithm) -> None:
    """Only for the tool's own dialog: in the model builder, QGIS's widget also offers earlier steps' outputs."""
    for parameter in tool.parameters:
        if isinstance(parameter, Files):
            wrapper = {"widget_type": _factory().parameterType()}
            tool.parameterDefinition(parameter.name).setMetadata({"widget_wrapper": wrapper})
