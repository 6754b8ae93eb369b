"""A tool's dialog: Processing's own, with a ``Guide``."""

from collections.abc import Mapping
from functools import cache
from typing import Any

import qgis.utils
from qgis.core import QgsProcessingAlgorithm, QgsProject
from qgis.PyQt.QtWidgets import QWidget

from .filelist import use_file_lists
from .guide import Guide
from .suggestions import blank_fields, suggest_inputs


def dialog_for(tool: QgsProcessingAlgorithm, parent: QWidget | None) -> QWidget | None:
    """None leaves the dialog to QGIS, which then shows the suggested layers but has no guide."""
    blank_fields(tool)
    use_file_lists(tool)
    desktop = qgis.utils.iface
    selected = desktop.layerTreeView().selectedLayers() if desktop else []
    suggest_inputs(tool, QgsProject.instance(), desktop and desktop.activeLayer(), selected)
    try:
        return _dialog_class()(tool, parent)
    except ImportError:  # QGIS 4 is moving Processing's dialogs to C++
        return None


@cache
def _dialog_class() -> type:
    from processing.gui import AlgorithmDialog as standard

    class AlgorithmDialog(standard.AlgorithmDialog):  # Processing tells the kinds of dialog by their class names
        def __init__(self, tool: QgsProcessingAlgorithm, parent: QWidget | None) -> None:
            super().__init__(tool, parent=parent)
            self._guide = Guide(tool, self.mainWidget().wrappers, self.messageBar())

        def setParameters(self, values: Mapping[str, Any]) -> None:
            with self._guide.restoring(values):
                super().setParameters(values)

    return AlgorithmDialog
