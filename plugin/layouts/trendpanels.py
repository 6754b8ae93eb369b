"""The plots of an area's figures over time, under the table of its profile."""

import base64
import math
from collections.abc import Iterator

from qgis.core import QgsMarkerSymbol, QgsProperty, QgsSvgMarkerSymbolLayer, QgsSymbolLayer

from ...algorithms.publication.edition import Edition
from ...algorithms.publication.trends import draw_trend, levels_for
from .sheet import Paper
from .typesetting import ACCENT, LEFT, SMALL, WIDTH, Type

_ACROSS, _MOST_ROWS = 3, 3
_HEADING, _HEADING_HEIGHT, _PLOT_HEIGHT, _CAPTION_HEIGHT = Type(7.5, True, ACCENT), 7.0, 34.0, 9.0
_ROW = _HEADING_HEIGHT + _PLOT_HEIGHT + 2


class TrendPanels:
    """Those of the first indicators with several times that fit into ``room``."""

    def __init__(self, edition: Edition, room: float) -> None:
        rows = min(max(int((room - _CAPTION_HEIGHT) / _ROW), 0), _MOST_ROWS)
        self.topics = [topic for topic in edition.topics if topic.trend][: rows * _ACROSS]
        self.height = math.ceil(len(self.topics) / _ACROSS) * _ROW + _CAPTION_HEIGHT if self.topics else 0.0
        self._series = [topic.over_time() for topic in self.topics]
        self._levels = [levels_for(series) for series in self._series]

    def fields(self, area: int) -> Iterator[tuple[str, str]]:
        for number, (series, levels) in enumerate(zip(self._series, self._levels, strict=True), 1):
            yield (
                f"trend_{number}",
                "base64:" + base64.b64encode(draw_trend(series, area, levels).svg().encode()).decode(),
            )

    def draw(self, sheet: Paper, top: float) -> None:
        width = WIDTH / _ACROSS - 3
        for place, topic in enumerate(self.topics):
            left, start = LEFT + place % _ACROSS * WIDTH / _ACROSS, top + place // _ACROSS * _ROW
            type_, heading = _HEADING.fitted(topic.heading, width, _HEADING_HEIGHT)
            sheet.lines(heading, type_, (left, start, width, _HEADING_HEIGHT), at_foot=True)
            # As a marker, since a picture item would turn a drawing from a field into pixels.
            plot, name = QgsSvgMarkerSymbolLayer("", width), f"trend_{place + 1}"
            source = QgsProperty.fromExpression(f"attribute(@atlas_feature, '{name}')")
            plot.setDataDefinedProperty(QgsSymbolLayer.Property.Name, source)
            centre = f"make_point({width / 2}, {_PLOT_HEIGHT / 2})"
            box = left, start + _HEADING_HEIGHT + 0.5, width, _PLOT_HEIGHT
            sheet.drawing(name, [(centre, QgsMarkerSymbol([plot]))], box)
        if self.topics:
            caption = max((series.caption() for series in self._series), key=len)
            sheet.text(caption, SMALL, LEFT, top + self.height - _CAPTION_HEIGHT, WIDTH)
