"""A layout, and the few kinds of item that the atlas is drawn with."""

from collections.abc import Sequence

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemPage,
    QgsLayoutItemShape,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsMapLayer,
    QgsPalLayerSettings,
    QgsPrintLayout,
    QgsProject,
    QgsProperty,
    QgsRectangle,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QFont

from .typesetting import BOTTOM, LEFT, PAGE_HEIGHT, PAGE_WIDTH, RIGHT, RULE, SMALL, WIDTH, Type, family

Box = tuple[float, float, float, float]  # left, top, width and height
AT_LEFT, AT_RIGHT, CENTRED = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight, Qt.AlignmentFlag.AlignHCenter


def literal(text: str) -> str:
    """Text that a label shows as it is. QGIS would evaluate [% %] and $CURRENT_DATE."""
    return text.replace("[%", "[% '[' %]%").replace("$CURRENT_DATE", "[% '$' %]CURRENT_DATE")


def text_format(type_: Type) -> QgsTextFormat:
    font, found = QFont(family()), QgsTextFormat()
    font.setBold(type_.bold)
    found.setFont(font)
    found.setForcedBold(type_.bold)
    found.setSize(type_.size)
    found.setColor(QColor(type_.colour))
    if type_.pitch:
        found.setLineHeightUnit(Qgis.RenderUnit.Millimeters)
        found.setLineHeight(type_.pitch)
    else:
        found.setLineHeight(1.3 / 1.15)  # these fonts' own lines are about 1.15 em apart
    return found


def fill(colour: str) -> QgsFillSymbol:
    return QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"})


class Paper:
    """What is added goes to its last page. With a ``coverage``, its pages are repeated for each feature."""

    def __init__(self, project: QgsProject, name: str, coverage: QgsVectorLayer | None = None) -> None:
        self.layout = QgsPrintLayout(project)
        self.layout.setName(name)
        self.layout.undoStack().blockCommands(True)
        self.layout.setCustomProperty("forceVector", True)
        self.layout.setCustomProperty("pdfTextFormat", int(Qgis.TextRenderFormat.AlwaysText))
        project.layoutManager().addLayout(self.layout)
        if coverage is not None:
            self.layout.atlas().setCoverageLayer(coverage)
            self.layout.atlas().setPageNameExpression('"name"')
            self.layout.atlas().setEnabled(True)
        self._page = -1
        self._items = 0

    def new_page(self) -> None:
        page = QgsLayoutItemPage(self.layout)
        page.setPageSize(QgsLayoutSize(PAGE_WIDTH, PAGE_HEIGHT))
        self.layout.pageCollection().addPage(page)
        self._page += 1

    def place(self, item: QgsLayoutItem, box: Box) -> None:
        self._items += 1
        item.setZValue(self._items)
        self.layout.addLayoutItem(item)
        item.attemptResize(QgsLayoutSize(*box[2:]))
        item.attemptMove(QgsLayoutPoint(*box[:2]), page=self._page)

    def text(
        self, text: str, type_: Type, left: float, top: float, width: float, align: Qt.AlignmentFlag = AT_LEFT
    ) -> float:
        """Gives the height that it takes."""
        lines = [line for part in text.split("\n") for line in type_.lines(part, width)]
        height = type_.leading * len(lines)
        self.lines("\n".join(lines), type_, (left, top, width, height), align)
        return height

    def lines(
        self, text: str, type_: Type, box: Box, align: Qt.AlignmentFlag = AT_LEFT, *, at_foot: bool = False
    ) -> None:
        """A text that is already broken into lines."""
        self.label(literal(text), type_, box, align, at_foot=at_foot)

    def field(
        self,
        name: str,
        type_: Type,
        box: Box,
        align: Qt.AlignmentFlag = AT_LEFT,
        *,
        sized: bool = False,
        at_foot: bool = False,
    ) -> None:
        """A field of the coverage. If ``sized``, another, whose name ends in _size, has its size in points."""
        label = self.label(f"[% {QgsExpression.quotedColumnRef(name)} %]", type_, box, align, at_foot=at_foot)
        label.setId(name)
        if sized:
            look = label.textFormat()
            look.dataDefinedProperties().setProperty(
                QgsPalLayerSettings.Property.Size, QgsProperty.fromField(f"{name}_size")
            )
            label.setTextFormat(look)

    def label(
        self, template: str, type_: Type, box: Box, align: Qt.AlignmentFlag = AT_LEFT, *, at_foot: bool = False
    ) -> QgsLayoutItemLabel:
        label = QgsLayoutItemLabel(self.layout)
        label.setText(template)
        label.setTextFormat(text_format(type_))
        label.setHAlign(align)
        label.setVAlign(Qt.AlignmentFlag.AlignBottom if at_foot else Qt.AlignmentFlag.AlignTop)
        self.place(label, box)
        return label

    def box(self, colour: str, box: Box) -> None:
        self._shape(fill(colour), box)

    def rule(self, top: float, colour: str = RULE, thickness: float = 0.2) -> None:
        self.box(colour, (LEFT, top, WIDTH, thickness))

    def drawing(self, name: str, parts: Sequence[tuple[str, QgsSymbol]], box: Box) -> None:
        """Each part is an expression for a geometry, in millimetres from the box's corner, and its symbol."""
        symbol = QgsFillSymbol()
        symbol.deleteSymbolLayer(0)
        for expression, look in parts:
            generator = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": expression})
            generator.setUnits(Qgis.RenderUnit.Millimeters)
            generator.setSymbolType(look.type())
            generator.setSubSymbol(look)
            symbol.appendSymbolLayer(generator)
        self._shape(symbol, box).setId(name)

    def _shape(self, symbol: QgsFillSymbol, box: Box) -> QgsLayoutItemShape:
        shape = QgsLayoutItemShape(self.layout)
        shape.setShapeType(QgsLayoutItemShape.Shape.Rectangle)
        shape.setSymbol(symbol)
        self.place(shape, box)
        return shape

    def map(
        self, layers: list[QgsMapLayer], crs: QgsCoordinateReferenceSystem, extent: QgsRectangle, box: Box
    ) -> QgsLayoutItemMap:
        item = QgsLayoutItemMap(self.layout)
        self.place(item, box)
        item.setBackgroundEnabled(False)
        item.setCrs(crs)
        item.setLayers(layers)
        item.setKeepLayerSet(True)
        item.zoomToExtent(extent)
        return item

    def footer(self, title: str, number: str) -> None:
        """``number`` is an expression for the page's number."""
        self.rule(BOTTOM + 4)
        self.text(SMALL.cut(title, WIDTH - 20, 1)[0], SMALL, LEFT, BOTTOM + 5.5, WIDTH - 18)
        self.label(f"[% {number} %]", SMALL, (RIGHT - 15, BOTTOM + 5.5, 15, 4), AT_RIGHT)


def from_field(name: str) -> str:
    """For ``Sheet.drawing``: the geometry that a field of the coverage holds as text."""
    return f"geom_from_wkt(attribute(@atlas_feature, '{name}'))"


def bands(boxes: Sequence[Box]) -> str | None:
    """Rectangles, as text."""
    rings = [
        f"(({x:.2f} {y:.2f},{x + w:.2f} {y:.2f},{x + w:.2f} {y + h:.2f},{x:.2f} {y + h:.2f},{x:.2f} {y:.2f}))"
        for x, y, w, h in boxes
    ]
    return f"MULTIPOLYGON({','.join(rings)})" if rings else None
