"""What happens to an output when QGIS loads it into the project."""

from collections.abc import Callable, Mapping
from pathlib import Path

import qgis.utils
from qgis.core import (
    QgsGraduatedSymbolRenderer,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsReferencedRectangle,
)
from qgis.PyQt.QtCore import QTimer

from .stacking import lift_soon

Style = Callable[[QgsMapLayer], None]
"""Dresses a layer. It touches nothing else, since it is also called on a tool's thread, to store the style."""

DRESSED, PAINTED, FIT_PATH = "smallarea/dressed", "smallarea/painted", "smallarea/fit_path"


def limits_of(renderer: QgsGraduatedSymbolRenderer) -> str:
    """Kept as ``PAINTED``, it tells whether the user has classified the layer again."""
    return ";".join(f"{each.upperValue():.9g}" for each in renderer.ranges())


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style, lifted: str | None) -> None:
        super().__init__()
        self.style: Style | None = style
        self.lifted = lifted  # the destination, if its layer is to stay in sight

    def postProcessLayer(self, layer: QgsMapLayer, context: QgsProcessingContext, _log: QgsProcessingFeedback) -> None:
        if self.style is not None:
            self.style(layer)
            layer.setCustomProperty(DRESSED, True)
            layer.triggerRepaint()
            if self.lifted is not None:
                details = context.layersToLoadOnCompletion().get(self.lifted)
                lift_soon(layer, details.layerSortKey if details else 0)
        self.style = None


# QGIS holds only the C++ half of each; without this the Python half is collected before it is called.
_DRESSERS: list[_Dresser] = []


def loading_key(context: QgsProcessingContext, path: Path) -> str:
    """QGIS knows a layer to load by the very text that it was given, which ``Path`` may have tidied."""
    return next((key for key in context.layersToLoadOnCompletion() if Path(key) == path), str(path))


def style_on_loading(context: QgsProcessingContext, destination: str, style: Style, *, lift: bool = False) -> None:
    if context.willLoadLayerOnCompletion(destination):
        _DRESSERS.append(_Dresser(style, destination if lift else None))
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_DRESSERS[-1])


def with_aliases(aliases: Mapping[str, str], style: Style | None) -> Style:
    """A style that also labels the fields, since only a GeoPackage stores their aliases."""

    def dress(layer: QgsMapLayer) -> None:
        for place, name in enumerate(layer.fields().names()):
            if name in aliases:
                layer.setFieldAlias(place, aliases[name])
        if style is not None:
            style(layer)

    return dress


def zoom_to(layer: QgsMapLayer) -> None:
    """Show this layer on the desktop's map, once QGIS has finished loading and zooming."""
    if qgis.utils.iface is not None:
        canvas, extent = qgis.utils.iface.mapCanvas(), QgsReferencedRectangle(layer.extent().scaled(1.05), layer.crs())

        def zoom() -> None:
            canvas.setReferencedExtent(extent)
            canvas.refresh()

        QTimer.singleShot(300, zoom)
