"""Symbols, and the marks on top of their colour: hatches for doubt, dots for no clear difference, grey for no value."""

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import (
    Qgis,
    QgsExpression,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsLinePatternFillSymbolLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...algorithms.messages import tr
from ...algorithms.results.classes import INK, NO_VALUE
from ...algorithms.results.quality import CAUTION, SUPPRESS, flag_words

_Property = QgsSymbolLayer.Property
_CLEAR = QColor(0, 0, 0, 0)


@dataclass(frozen=True)
class Mark:
    """Lines at these angles on the rows that meet the condition; without any, a cover of grey."""

    label: str
    condition: str
    angles: tuple[int, ...] = ()
    dotted: bool = False


def no_value_mark(field: str, label: str | None = None) -> Mark:
    return Mark(label or tr("No estimate"), f"{QgsExpression.quotedColumnRef(field)} IS NULL")


def doubt_marks(layer: QgsVectorLayer, field: str) -> list[Mark]:
    """For the flags that the layer has. In a table of many indicators, each has a field of them."""
    flags = next((name for name in (f"{field}_q", "quality") if layer.fields().lookupField(name) >= 0), None)
    if flags is None:
        return []
    known = f"{QgsExpression.quotedColumnRef(field)} IS NOT NULL"
    marks = [
        Mark(flag_words()[flag], f"{known} AND {QgsExpression.quotedColumnRef(flags)} = '{flag}'", angles)
        for flag, angles in ((CAUTION, (45,)), (SUPPRESS, (45, 135)))
    ]
    return [
        mark for mark in marks if list(layer.getFeatures(QgsFeatureRequest(QgsExpression(mark.condition)).setLimit(1)))
    ]


def plain_symbol(layer: QgsVectorLayer, colour: str) -> QgsSymbol:
    look = {"color": colour, "outline_color": INK, "outline_width": "0.15"}
    if layer.geometryType() == Qgis.GeometryType.Point:
        return QgsMarkerSymbol.createSimple({**look, "size": "2.8"})
    return QgsFillSymbol.createSimple(look)


def marked_symbol(layer: QgsVectorLayer, colour: str, marks: Sequence[Mark]) -> QgsSymbol:
    """A legend ignores a part's switch, so each part is also without colour unless its condition holds."""
    symbol = plain_symbol(layer, colour)
    for mark in marks:
        for part in _parts(layer, mark):
            painted = part.subSymbol().symbolLayer(0) if part.subSymbol() else part
            has_fill = not mark.angles
            ink = (painted.fillColor() if has_fill else painted.color()).getRgb()
            shown = QgsProperty.fromExpression(f"if({mark.condition}, color_rgba{ink}, '0,0,0,0')")
            painted.setColor(_CLEAR)
            painted.setDataDefinedProperty(_Property.FillColor if has_fill else _Property.StrokeColor, shown)
            switch = QgsProperty.fromExpression(f"coalesce({mark.condition}, false)")
            part.setDataDefinedProperty(_Property.LayerEnabled, switch)
            symbol.appendSymbolLayer(part)
    return symbol


def swatch(layer: QgsVectorLayer, mark: Mark) -> QgsSymbol:
    symbol = plain_symbol(layer, "white")
    symbol.symbolLayer(0).setLocked(True)
    for part in _parts(layer, mark):
        symbol.appendSymbolLayer(part)
    return symbol


def _parts(layer: QgsVectorLayer, mark: Mark) -> list[QgsSymbolLayer]:
    """Their colours are locked, so that a new colour ramp leaves them alone."""
    if not mark.angles:
        parts = [plain_symbol(layer, NO_VALUE).takeSymbolLayer(0)]
    elif layer.geometryType() == Qgis.GeometryType.Point:
        shape = {"name": "line", "angle": str(90 - mark.angles[0])} if len(mark.angles) == 1 else {"name": "cross2"}
        look = {**shape, "size": "3", "outline_color": INK, "outline_width": "0.3"}
        parts = [QgsMarkerSymbol.createSimple(look).takeSymbolLayer(0)]
    else:
        # A dark line on a pale one shows on every class.
        pens = [(QColor(INK), 0.45)] if mark.dotted else [(QColor(255, 255, 255, 150), 0.55), (QColor("black"), 0.2)]
        parts = [_hatch(angle, colour, width, mark.dotted) for colour, width in pens for angle in mark.angles]
    for part in parts:
        part.setLocked(True)
    return parts


def _hatch(angle: int, colour: QColor, width: float, dotted: bool) -> QgsSymbolLayer:
    hatch = QgsLinePatternFillSymbolLayer()
    hatch.setLineAngle(angle)
    hatch.setDistance(1.6 if dotted else 2.2)
    hatch.setColor(colour)
    hatch.subSymbol().setWidth(width)
    if dotted:
        line = hatch.subSymbol().symbolLayer(0)
        line.setPenCapStyle(Qt.PenCapStyle.RoundCap)
        line.setCustomDashVector([0.05, 1.55])
        line.setUseCustomDashPattern(True)
    return hatch
