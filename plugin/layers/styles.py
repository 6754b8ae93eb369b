"""The map style of a result layer: graduated, colour-blind-safe classes, with doubtful areas marked."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from qgis.core import (
    Qgis,
    QgsExpression,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsRendererRange,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...algorithms.results.classes import Classes
from .loading import PAINTED, limits_of
from .marks import Mark, doubt_marks, marked_symbol, no_value_mark, swatch


def choropleth(
    layer: QgsVectorLayer, field: str = "estimate", *, percent: bool = False, breaks: Sequence[float] = ()
) -> None:
    """Colour a field between these limits or round ones, and mark the rows whose ``quality`` is in doubt."""
    by_classes(layer, field, Classes.of(known_values(layer, field), breaks, share=percent), percent=percent)


def by_uncertainty(layer: QgsVectorLayer, field: str, *, breaks: Sequence[float] = ()) -> None:
    by_classes(layer, field, Classes.of_uncertainty(known_values(layer, field), breaks))


def by_classes(layer: QgsVectorLayer, field: str, classes: Classes, *, percent: bool = False) -> None:
    """With ``percent``, the field holds shares and the legend shows percentages."""
    graduate(layer, field, classes, classes.labels(100, "%") if percent else classes.labels())


def known_values(layer: QgsVectorLayer, field: str) -> np.ndarray:
    """A field's distinct numbers."""
    values = layer.uniqueValues(layer.fields().lookupField(field))
    return np.array([value for value in values if isinstance(value, int | float)], dtype=float)


def can_be_painted(layer: QgsVectorLayer) -> bool:
    return layer.geometryType() in (Qgis.GeometryType.Polygon, Qgis.GeometryType.Point)


def graduate(
    layer: QgsVectorLayer,
    field: str,
    classes: Classes,
    labels: Sequence[str],
    *,
    unknown: str | None = None,
    marks: Sequence[Mark] = (),
) -> None:
    """The marks are part of every class's symbol, so they stay when a user classifies again."""
    if not can_be_painted(layer):
        return
    values, attribute = known_values(layer, field), field
    marks = [*marks, *doubt_marks(layer, field)]
    spans = _holding(classes, values[np.isfinite(values)]).spans
    lowest, highest = (spans[0][0], spans[-1][1]) if spans else (0.0, 0.0)
    if len(values) < len(layer.uniqueValues(layer.fields().lookupField(field))):
        # A graduated renderer leaves out empty values. So they stand in as the lowest, under a cover of grey.
        stand_in = float(values.min()) if len(values) else lowest
        attribute = f"coalesce({QgsExpression.quotedColumnRef(field)}, {stand_in!r})"
        marks.insert(0, no_value_mark(field, unknown))
    ranges = [
        QgsRendererRange(low, high, marked_symbol(layer, colour, marks), label)
        for (low, high), colour, label in zip(spans, classes.colours, labels, strict=True)
    ]
    # The first range that holds a value draws it, so these only explain the marks in the legend.
    ranges += [QgsRendererRange(highest, highest, swatch(layer, mark), mark.label) for mark in marks]
    renderer = QgsGraduatedSymbolRenderer(attribute, ranges)
    renderer.setSourceSymbol(marked_symbol(layer, "white", marks))
    if classes.colours:
        renderer.setSourceColorRamp(_ramp(classes.colours))
    layer.setRenderer(renderer)
    layer.setCustomProperty(PAINTED, limits_of(renderer))


def _holding(classes: Classes, values: np.ndarray) -> Classes:
    """With the outer ends moved out, where a value lies beyond them."""
    if not len(values) or not classes.spans:
        return classes
    wide, spans = Classes.of(values, classes.limits).spans, list(classes.spans)
    if values.min() < spans[0][0]:
        spans[0] = (wide[0][0], spans[0][1])
    if values.max() > spans[-1][1]:
        spans[-1] = (spans[-1][0], wide[-1][1])
    return replace(classes, spans=spans)


def _ramp(colours: Sequence[str]) -> QgsGradientColorRamp:
    inner = [
        QgsGradientStop(place / (len(colours) - 1), QColor(colour)) for place, colour in enumerate(colours[1:-1], 1)
    ]
    return QgsGradientColorRamp(QColor(colours[0]), QColor(colours[-1]), False, inner)
