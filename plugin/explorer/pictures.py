"""A plot as SVG or PNG. pyqtgraph's exporters fail on Qt 6 (SVG), or shrink the legend and the lines (PNG)."""

from collections.abc import Iterable

import pyqtgraph as pg
import shapely
from qgis.PyQt.QtCore import QBuffer, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QImage, QPainter, QPolygonF
from qgis.PyQt.QtSvg import QSvgGenerator, QSvgRenderer

PNG_WIDTH = 1800


def as_image(plot: pg.PlotWidget) -> QImage:
    drawing = QSvgRenderer(as_svg(plot))
    page = drawing.viewBoxF()
    image = QImage(PNG_WIDTH, round(PNG_WIDTH * page.height() / page.width()), QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    painter = QPainter(image)
    drawing.render(painter)
    painter.end()
    return image


def as_svg(plot: pg.PlotWidget) -> bytes:
    plot.scene().prepareForPaint()
    page, box = plot.plotItem.sceneBoundingRect(), plot.plotItem.vb
    buffer, generator = QBuffer(), QSvgGenerator()
    generator.setOutputDevice(buffer)
    generator.setResolution(plot.logicalDpiX())
    generator.setSize(page.size().toSize())
    generator.setViewBox(page)
    generator.setTitle("")
    generator.setDescription("")
    painter = QPainter(generator)
    try:
        painter.fillRect(page, Qt.GlobalColor.white)
        for item in box.childGroup.childItems():
            painter.save()
            _draw_marks(painter, item, box.sceneBoundingRect())
            painter.restore()
        # The axes and the legend. Hiding the marks, instead of fading them, would change the axes' ranges.
        box.childGroup.setOpacity(0)
        plot.scene().render(painter, page, page)
    finally:
        box.childGroup.setOpacity(1)
        painter.end()
    # Lines would otherwise keep their width in pixels, and fade away in a large picture.
    return bytes(buffer.data()).replace(b' vector-effect="non-scaling-stroke"', b"")


def _draw_marks(painter: QPainter, item: pg.GraphicsObject, inside: QRectF) -> None:
    """In pixels. Qt would keep the data's units, in which many programs stretch the lines' widths too."""
    to_page = item.sceneTransform()
    if isinstance(item, pg.PlotCurveItem) and item.opts["fillLevel"] == "enclosed":
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(item.opts["brush"])
        for outline in item.getPath().toSubpathPolygons(to_page):
            painter.drawPolygon(outline.intersected(QPolygonF(inside)))
    elif isinstance(item, pg.PlotCurveItem):
        painter.setPen(item.opts["pen"])
        for line in item.getPath().toSubpathPolygons(to_page):
            _draw_line(painter, line, inside)
    elif isinstance(item, pg.InfiniteLine):
        ends = item.boundingRect()
        painter.setPen(item.pen)
        _draw_line(painter, [to_page.map(QPointF(end, 0)) for end in (ends.left(), ends.right())], inside)
    elif isinstance(item, pg.ScatterPlotItem):
        radius = item.opts["size"] / 2
        painter.setPen(item.opts["pen"])
        painter.setBrush(item.opts["brush"])
        for point in map(to_page.map, map(QPointF, *item.getData())):
            if inside.contains(point):
                painter.drawEllipse(point, radius, radius)


def _draw_line(painter: QPainter, points: Iterable[QPointF], inside: QRectF) -> None:
    """Only the parts between the axes, since Qt's SVG generator can't clip."""
    line = shapely.LineString([(point.x(), point.y()) for point in points])
    for part in shapely.get_parts(shapely.clip_by_rect(line, *inside.getCoords())):
        painter.drawPolyline(QPolygonF([QPointF(x, y) for x, y in part.coords]))
