"""Looks for layers that hold no estimates."""

from qgis.core import (
    QgsColorRampShader,
    QgsFillSymbol,
    QgsMarkerSymbol,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...algorithms.messages import tr
from ...algorithms.results.classes import INK


def as_outlines(layer: QgsVectorLayer) -> None:
    look = {"style": "no", "outline_color": INK, "outline_width": "0.6"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))


def as_blank_map(layer: QgsVectorLayer) -> None:
    look = {"color": "#f2efe6", "outline_color": INK, "outline_width": "0.15"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))


def as_dots(layer: QgsVectorLayer) -> None:
    look = {"color": "white", "outline_color": INK, "size": "1.5"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(look)))


def town_and_country(layer: QgsRasterLayer) -> None:
    """For a raster of urban fractions."""
    ramp = QgsColorRampShader(0, 1)
    ends = ((0, "#f2efe6", tr("Rural")), (1, "#b2182b", tr("Urban")))
    ramp.setColorRampItemList([QgsColorRampShader.ColorRampItem(at, QColor(colour), name) for at, colour, name in ends])
    shader = QgsRasterShader(0, 1)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(0)
    renderer.setClassificationMax(1)
    layer.setRenderer(renderer)
