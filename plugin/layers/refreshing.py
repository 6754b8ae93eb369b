"""Keeps a project's layers true when a run has replaced their files."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from qgis.core import QgsGraduatedSymbolRenderer, QgsMapLayer, QgsProject, QgsProviderRegistry

from .loading import DRESSED, PAINTED, Style, limits_of

# The kinds that the tools use. Any other was the user's choice.
_OUR_RENDERERS = ("RuleRenderer", "categorizedSymbol", "singlebandpseudocolor")


def refresh_layers(project: QgsProject, replaced: Iterable[Path], styles: Mapping[str, Style]) -> None:
    """Read these files again. A layer that a tool has styled gets the style of the output that took its place."""
    files = {path.resolve() for path in replaced}
    if not files:
        return
    by_place = {_place("ogr", destination): style for destination, style in styles.items()}
    for layer in project.mapLayers().values():
        file, table = _place(layer.providerType(), layer.source())
        style = by_place.get((file, table)) or by_place.get((file, ""))
        is_other_table = style is None and any(file == other for other, _ in by_place)
        if file not in files or is_other_table or layer.isEditable():
            continue
        layer.reload()  # lets go of the earlier file
        layer.setDataSource(layer.source(), layer.name(), layer.providerType())  # the fields may differ too
        if style is not None and _has_our_style(layer):
            style(layer)
        layer.triggerRepaint()


def _place(provider: str, source: str) -> tuple[Path | None, str]:
    parts = QgsProviderRegistry.instance().decodeUri(provider, source)
    return Path(parts["path"]).resolve() if parts.get("path") else None, (parts.get("layerName") or "").lower()


def _has_our_style(layer: QgsMapLayer) -> bool:
    renderer = layer.renderer() if layer.isValid() and layer.customProperty(DRESSED) else None
    if isinstance(renderer, QgsGraduatedSymbolRenderer):
        return bool(limits_of(renderer) == layer.customProperty(PAINTED))
    return renderer is not None and renderer.type() in _OUR_RENDERERS
