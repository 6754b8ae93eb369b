"""The map style of a surface of estimates."""

import numpy as np
from qgis.core import (
    QgsBasicNumericFormat,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsPercentageNumericFormat,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...algorithms.results.classes import COLOURS, Classes


def surface_colours(layer: QgsRasterLayer, band: int = 1, *, percent: bool = False) -> None:
    """The colours of the area maps, as a smooth ramp over the band's values."""
    found = layer.dataProvider().bandStatistics(band)
    low, high = found.minimumValue, found.maximumValue
    stops = np.linspace(low, high, len(COLOURS))
    number = QgsPercentageNumericFormat() if percent else QgsBasicNumericFormat()
    if percent:
        number.setInputValues(QgsPercentageNumericFormat.InputValues.ValuesAreFractions)
    number.setNumberDecimalPlaces(Classes.of_equal_count(stops * (100 if percent else 1)).decimals)
    legend = QgsColorRampLegendNodeSettings()
    legend.setNumericFormat(number)
    ramp = QgsColorRampShader(low, high)
    ramp.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(at, QColor(colour))
            for at, colour in zip(stops.tolist(), COLOURS, strict=True)
        ]
    )
    ramp.setSourceColorRamp(ramp.createColorRamp())
    ramp.setLegendSettings(legend)
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), band, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)
