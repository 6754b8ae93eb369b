"""An indicator's map page."""

import math

from qgis.core import (
    Qgis,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...algorithms.messages import tr
from ...algorithms.population.level import Level
from ...algorithms.publication.edition import Edition, Topic
from ...algorithms.tables.times import time_key
from .maplayers import MapLayers, map_title
from .sheet import Paper, text_format
from .typesetting import ACCENT, BODY, BOTTOM, LEFT, MUTED, RIGHT, SMALL, TITLE, TOP, WIDTH, Type

_KEY = Type(8)
_SCALE_WIDTH = 44.0
_KEY_ROW, _SWATCH, _BETWEEN = 6.5, 7.0, 5.0  # QGIS leaves 2.5 above each swatch
_SMALLEST_MAP = 130.0


def draw_map_page(sheet: Paper, edition: Edition, topic: Topic, level: Level, layers: MapLayers) -> None:
    type_, title = TITLE.fitted(map_title(topic, level), WIDTH, 2 * TITLE.leading, 11)
    top = TOP + sheet.text(title, type_, LEFT, TOP, WIDTH)
    top += sheet.text(subtitle(topic), BODY.but(colour=MUTED), LEFT, top + 0.5, WIDTH) + 4

    stack = layers.stacks[topic.key, level]
    layer = stack[-1]
    labels = [span.label() for span in layer.renderer().ranges()]
    widest = max(map(_KEY.width, labels)) + _SWATCH + 2 + _BETWEEN
    rows = math.ceil(len(labels) / max(1, int((WIDTH - _SCALE_WIDTH) / widest)))
    key_height = max(rows, 2) * _KEY_ROW + 3
    source = "\n".join(SMALL.cut(edition.source, WIDTH, 3))
    room = BOTTOM - top - key_height - SMALL.leading * (source.count("\n") + 1) - 9
    body, findings = BODY, topic.findings
    if level is Level.PARENT:
        findings = (tr("Most areas have no figure that can be published, so this map shows the larger areas."),)
    while (
        text_height := sum(body.height(each, WIDTH) + 1.2 for each in findings)
    ) > room - _SMALLEST_MAP and body.size > 6:
        body = body.but(size=body.size - 0.5)
    height = min(room - text_height, max(WIDTH * layers.extent.height() / layers.extent.width(), _SMALLEST_MAP / 2))

    item = sheet.map(stack, layers.crs, layers.extent, (LEFT, top, WIDTH, height))
    top += height + 2
    _legend(sheet, item, layer, math.ceil(len(labels) / rows), top)
    _scale_bar(sheet, item, top + 1)
    top += key_height
    sheet.rule(top, ACCENT, 0.3)
    top += 3
    for sentence in findings:
        top += sheet.text(sentence, body, LEFT, top, WIDTH) + 1.2
    sheet.text(source, SMALL, LEFT, top + 2, WIDTH)


def subtitle(topic: Topic) -> str:
    """Such as "Model-based estimates, in percent, 2020"."""
    kind = tr("Direct survey estimates") if topic.is_direct else tr("Model-based estimates")
    unit = tr("in percent") if topic.unit == "%" else topic.unit
    return ", ".join(filter(None, [kind, unit, "" if topic.main.time is None else time_key(topic.main.time)]))


def _legend(sheet: Paper, item: QgsLayoutItemMap, layer: QgsVectorLayer, columns: int, top: float) -> None:
    legend = QgsLayoutItemLegend(sheet.layout)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    QgsLegendRenderer.setNodeLegendStyle(root.addLayer(layer), QgsLegendStyle.Style.Hidden)
    legend.setLinkedMap(item)
    legend.setBackgroundEnabled(False)
    legend.setBoxSpace(0)
    legend.setColumnCount(columns)
    legend.setColumnSpace(_BETWEEN)
    legend.setSplitLayer(True)
    legend.setSymbolWidth(_SWATCH)
    legend.setSymbolHeight(3.6)
    legend.rstyle(QgsLegendStyle.Style.SymbolLabel).setTextFormat(text_format(_KEY))
    rows = math.ceil(len(layer.renderer().ranges()) / columns)
    sheet.place(legend, (LEFT, top, WIDTH - _SCALE_WIDTH, rows * _KEY_ROW + 4))
    legend.setResizeToContents(False)


def _scale_bar(sheet: Paper, item: QgsLayoutItemMap, top: float) -> None:
    bar = QgsLayoutItemScaleBar(sheet.layout)
    bar.setLinkedMap(item)
    bar.setStyle("Line Ticks Up")
    bar.applyDefaultSize(Qgis.DistanceUnit.Kilometers)
    bar.setUnits(Qgis.DistanceUnit.Kilometers)
    bar.setMapUnitsPerScaleBarUnit(1)
    bar.setUnitLabel("km")
    bar.setNumberOfSegments(1)
    bar.setNumberOfSegmentsLeft(0)
    bar.setSegmentSizeMode(Qgis.ScaleBarSegmentSizeMode.FitWidth)
    bar.setMinimumBarWidth(14)
    bar.setMaximumBarWidth(30)
    bar.setHeight(1.2)
    bar.setLabelBarSpace(0.8)
    bar.setTextFormat(text_format(SMALL))
    bar.lineSymbol().setColor(QColor(MUTED))
    sheet.place(bar, (RIGHT - _SCALE_WIDTH + 2, top, _SCALE_WIDTH - 2, 8))
    bar.update()
