"""The map style of a surface of estimates."""

from collections.abc import Sequence

import numpy as np
from qgis.core import (
    Qgis,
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
from ...algorithms.results.view import decimals_for


def surface_colours(
    layer: QgsRasterLayer, band: int = 1, *, percent: bool = False, breaks: Sequence[float] = ()
) -> None:
    """The colours of the area maps, as a smooth ramp over the band's values, or in classes between ``breaks``."""
    found = layer.dataProvider().bandStatistics(band)
    low, high = found.minimumValue, found.maximumValue
    stops = np.linspace(low, high, len(COLOURS))
    number = QgsPercentageNumericFormat() if percent else QgsBasicNumericFormat()
    if percent:
        number.setInputValues(QgsPercentageNumericFormat.InputValues.ValuesAreFractions)
    number.setNumberDecimalPlaces(decimals_for(np.diff(stops) * (100 if percent else 1), stops))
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
    if breaks:
        classes = Classes.of(stops, breaks)
        steps = zip(
            [*classes.limits, np.inf], classes.colours, classes.labels(*((100, "%") if percent else ())), strict=True
        )
        ramp.setColorRampType(Qgis.ShaderInterpolationMethod.Discrete)
        ramp.setColorRampItemList(
            [QgsColorRampShader.ColorRampItem(at, QColor(colour), text) for at, colour, text in steps]
        )
    ramp.setLegendSettings(legend)
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), band, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)
