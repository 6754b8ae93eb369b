"""Maps as PNG files, drawn by QGIS's print layout."""

from qgis.core import (
    QgsLayoutExporter,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProject,
)
from qgis.PyQt.QtCore import QRectF

MAP_MM, LEGEND_MM = 150, 50


def save_maps(layers, path):
    """Styled layers side by side, each with its legend. ``layers`` maps titles to layers."""
    project = QgsProject()
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize((MAP_MM + LEGEND_MM) * len(layers), MAP_MM))
    for place, (title, original) in enumerate(layers.items()):
        left, layer = place * (MAP_MM + LEGEND_MM), original.clone()
        layer.setName("")
        project.addMapLayer(layer)
        view = QgsLayoutItemMap(layout)
        view.attemptSetSceneRect(QRectF(left + LEGEND_MM + 2, 10, MAP_MM - 2, MAP_MM - 12))
        view.setCrs(layer.crs())
        view.setLayers([layer])
        view.zoomToExtent(layer.extent().buffered(layer.extent().width() / 50))
        layout.addLayoutItem(view)

        legend = QgsLayoutItemLegend(layout)
        legend.setTitle(title)
        legend.setBackgroundEnabled(False)
        legend.setAutoUpdateModel(False)
        legend.model().rootGroup().clear()
        legend.model().rootGroup().addLayer(layer)
        layout.addLayoutItem(legend)
        legend.attemptMove(QgsLayoutPoint(left + 4, 3))
    assert QgsLayoutExporter(layout).renderPageToImage(0, dpi=110).save(str(path))
