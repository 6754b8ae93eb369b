"""Result layers as the desktop loads them, and the mouse."""

import numpy as np
from qgis.core import QgsExpressionContextUtils, QgsProcessingOutputLayerDefinition, QgsProject, QgsRenderContext
from qgis.PyQt.QtCore import QEvent, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from support.processing import run

LEFT, NO_KEY = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


def loaded(tool, path, **inputs):
    """Run a tool and dress its OUTPUT in the project. Returns the layer and the run."""
    done = run(tool, **inputs, OUTPUT=QgsProcessingOutputLayerDefinition(str(path), QgsProject.instance()))
    layer = done.context.takeResultLayer(done.layer().id())
    QgsProject.instance().addMapLayer(layer)
    details = done.context.layerToLoadOnCompletionDetails(done.results["OUTPUT"])
    details.postProcessor().postProcessLayer(layer, done.context, done.feedback)
    return layer, done


def legend_of_rows(layer):
    """The legend entries that each row is drawn with."""
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    context.expressionContext().appendScopes(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    labels = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    renderer.startRender(context, layer.fields())
    found = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        keys = renderer.legendKeysForFeature(feature, context)
        found.append(" + ".join(label for key, label in labels.items() if key in keys))
    renderer.stopRender(context)
    return found


def drag(widget, start, end):
    QTest.mousePress(widget, LEFT, NO_KEY, start)
    for share in np.linspace(0, 1, 5).tolist():
        # In Qt 5, QTest's own move only warps the cursor.
        point = start + (end - start) * share
        places = QPointF(point), QPointF(widget.mapToGlobal(point))
        QApplication.sendEvent(
            widget, QMouseEvent(QEvent.Type.MouseMove, *places, Qt.MouseButton.NoButton, LEFT, NO_KEY)
        )
    QTest.mouseRelease(widget, LEFT, NO_KEY, end)
