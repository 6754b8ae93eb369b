"""What every plot shares: selecting with the mouse, tooltips and export."""

from html import escape
from pathlib import Path

import numpy as np
import pyqtgraph as pg
from qgis.PyQt.QtCore import QEvent, QIODevice, QPoint, QRect, QSaveFile, Qt, pyqtSignal
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtWidgets import QApplication, QRubberBand, QToolTip

from ...algorithms.assessment.exploring import Exploration
from ...algorithms.messages import InputError, tr
from ...algorithms.results.classes import INK
from .pictures import as_image, as_svg

REACH = 10  # pixels
_ADDING = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.ShiftModifier


def as_html(text: str) -> str:
    """Qt and pyqtgraph read labels and tooltips as HTML."""
    return f'<span style="white-space:pre">{escape(text)}</span>'


def describe(found: Exploration, area: int) -> str:
    view = found.view
    estimate, lower, upper, direct = (
        view.number(view.shown(name)[area]) for name in ("estimate", "lower", "upper", "direct")
    )
    # The marks keep a right-to-left name from reordering the numbers after it.
    text = f"\u200e{found.names[area]}\u200e: " + (estimate + view.unit if estimate else tr("No estimate"))
    if lower and upper:
        text += " (" + tr("{low} to {high}").format(low=lower, high=upper) + ")"
    if direct and not found.fit.is_direct:
        text += "; " + tr("direct: {value}").format(value=direct + view.unit)
    return text


class AreaPlot(pg.PlotWidget):
    """A plot of marks, each of which belongs to an area. The left button selects; the others pan and zoom.

    Items are made once and then given new data. Under Qt 5, QGIS hands pyqtgraph a NULL in place of None
    whenever an item is removed, which raises an error.
    """

    picked = pyqtSignal(object, bool)  # the areas, and whether they change the selection rather than replace it

    def __init__(self, left: pg.AxisItem | None = None) -> None:
        super().__init__(background="w", enableMenu=False, axisItems={"left": left} if left else None)
        self.found: Exploration | None = None
        self.threshold_line: pg.InfiniteLine | None = None
        self.caption = ""
        self._pressed: QPoint | None = None
        self._band = QRubberBand(QRubberBand.Shape.Rectangle, self.viewport())
        self.set_marks(np.empty(0), np.empty(0), np.empty(0, dtype=int))
        self.plotItem.hideButtons()
        self.plotItem.layout.setContentsMargins(4, 8, 12, 4)
        for side in ("left", "bottom"):
            axis = self.plotItem.getAxis(side)
            axis.setPen(INK)
            axis.setTextPen(INK)
            axis.enableAutoSIPrefix(False)
        self.setMinimumHeight(220)

    def display(self, found: Exploration | None) -> None:
        self.found, self.caption = found, ""
        self.set_marks(np.empty(0), np.empty(0), np.empty(0, dtype=int))
        if found is not None:
            try:
                self.draw(found)
            except InputError as error:
                self.found, self.caption = None, str(error)
        self.plotItem.setVisible(self.found is not None)
        self.plotItem.enableAutoRange()

    def draw(self, found: Exploration) -> None:
        raise NotImplementedError

    def highlight(self, areas: np.ndarray) -> None:
        raise NotImplementedError

    def set_marks(self, x: np.ndarray, y: np.ndarray, owners: np.ndarray) -> None:
        self._marks, self._owners = (x, y), owners

    def label_axes(self, bottom: str, left: str) -> None:
        for side, text in (("bottom", bottom), ("left", left)):
            self.plotItem.setLabel(side, as_html(text) if text else "", color=INK)

    def add_threshold_line(self, angle: int = 90) -> None:
        self.threshold_line = pg.InfiniteLine(angle=angle, pen=pg.mkPen(INK, style=Qt.PenStyle.DashLine))
        self.plotItem.addItem(self.threshold_line, ignoreBounds=True)

    def show_threshold(self, shown: float) -> None:
        if self.threshold_line is not None:
            self.threshold_line.setValue(shown)

    def place_of(self, area: int) -> QPoint:
        """Where an area's highest mark is on the screen."""
        x, y = (pixels[self._owners == area] for pixels in self._pixels())
        return QPoint(round(x[y.argmin()]), round(y.min()))

    def area_at(self, point: QPoint) -> int | None:
        x, y = self._pixels()
        distance = np.hypot(x - point.x(), y - point.y())
        near = np.flatnonzero(distance <= REACH)
        return int(self._owners[near[distance[near].argmin()]]) if len(near) else None

    def save(self, path: Path) -> None:
        """As SVG or PNG, by the ending."""
        file = QSaveFile(str(path))
        if file.open(QIODevice.OpenModeFlag.WriteOnly):
            if path.suffix.lower() == ".svg":
                file.write(as_svg(self))
            else:
                as_image(self).save(file, "PNG")
            if file.commit():
                return
        message = tr("{path} can't be written: {reason}. Choose another place.")
        raise InputError(message.format(path=path, reason=file.errorString()))

    def _pixels(self) -> tuple[np.ndarray, np.ndarray]:
        """The marks on the screen; NaN for those that zooming has put out of sight."""
        box, (x, y) = self.plotItem.vb, self._marks
        (left, right), (bottom, top) = box.viewRange()
        box.updateMatrix()
        matrix = box.childGroup.sceneTransform() * self.viewportTransform()
        seen = (left <= x) & (x <= right) & (bottom <= y) & (y <= top)
        return np.where(seen, matrix.m11() * x + matrix.dx(), np.nan), matrix.m22() * y + matrix.dy()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._pressed = event.pos()
        else:
            super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pressed is None:
            super().mouseMoveEvent(event)
        else:
            self._band.setGeometry(QRect(self._pressed, event.pos()).normalized())
            self._band.show()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            super().mouseReleaseEvent(event)
            return
        start, self._pressed = self._pressed, None
        self._band.hide()
        if start is None or self.found is None:
            return
        if (event.pos() - start).manhattanLength() < QApplication.startDragDistance():
            area = self.area_at(start)
            areas = np.array([] if area is None else [area], dtype=int)
        else:
            box, (x, y) = QRect(start, event.pos()).normalized(), self._pixels()
            inside = (box.left() <= x) & (x <= box.right()) & (box.top() <= y) & (y <= box.bottom())
            areas = np.unique(self._owners[inside])
        self.picked.emit(areas, bool(event.modifiers() & _ADDING))

    def mouseDoubleClickEvent(self, _event: QMouseEvent) -> None:
        self.plotItem.enableAutoRange()

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() != QEvent.Type.ToolTip:
            return super().viewportEvent(event)
        area = self.area_at(event.pos())
        text = "" if area is None or self.found is None else as_html(describe(self.found, area))
        QToolTip.showText(event.globalPos(), text, self)
        return True
