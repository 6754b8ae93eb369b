"""The map styles of placed clusters and of links between neighbours."""

from qgis.core import (
    Qgis,
    QgsCategorizedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...algorithms.geography.placement import Status
from ...algorithms.messages import tr
from ...algorithms.results.classes import INK

# Okabe and Ito's colours. Each status also has its own shape, so that none depends on colour alone.
_LOOKS = {
    Status.INSIDE: (tr("Inside its area"), "circle", "#bbbbbb", 1.6),
    Status.SNAPPED: (tr("Snapped to the nearest area"), "square", "#56b4e9", 2.6),
    Status.MOVED_TO_PARENT: (tr("Moved to its parent area"), "diamond", "#0072b2", 3.4),
    Status.PARENT_MISMATCH: (tr("Not in its parent area"), "triangle", "#f0e442", 3.4),
    Status.OUTSIDE: (tr("Outside: no area"), "star", "#d55e00", 4.4),
    Status.NO_LOCATION: (tr("No location: no area"), "cross2", "#000000", 2.6),
}


def by_placement(layer: QgsVectorLayer) -> None:
    """A marker for each status, with those that need a look drawn large and on top."""
    categories = []
    for level, (status, (label, shape, colour, size)) in enumerate(_LOOKS.items()):
        outline = {"outline_color": INK, "outline_width": "0.5" if shape == "cross2" else "0.15"}
        symbol = QgsMarkerSymbol.createSimple({"name": shape, "color": colour, "size": str(size), **outline})
        symbol.symbolLayer(0).setRenderingPass(level)
        categories.append(QgsRendererCategory(status.word, symbol, label))
    renderer = QgsCategorizedSymbolRenderer("placement", categories)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)


def as_links(layer: QgsVectorLayer) -> None:
    """Thin lines with a dot at each end."""
    symbol = QgsLineSymbol.createSimple({"color": "#0072b2", "width": "0.3"})
    ends = QgsMarkerLineSymbolLayer()
    ends.setPlacements(Qgis.MarkerLinePlacement.Vertex)
    ends.setSubSymbol(QgsMarkerSymbol.createSimple({"color": INK, "outline_style": "no", "size": "1.3"}))
    symbol.appendSymbolLayer(ends)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
