"""Where outputs go, and the check that none would overwrite an input or another output."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameters,
    QgsProperty,
    QgsProviderRegistry,
)

from ...algorithms.messages import InputError, tr
from .parameters import Destination, File, FolderOut, Layer, Parameter, Rasters, Values, table_file
from .surveyfiles import Files

Place = tuple[Path, str | None]
"""A file, and a layer in it; None stands for all of the file."""

_PROVIDER_PREFIX = re.compile(r"\w{2,}:|/vsi")  # one letter before the colon is a drive
_LAYER_IN_FILE = re.compile(r"""ogr:dbname='(.+?)'\s+table="(.+?)\"""")


def plain_file(value: Any, context: QgsProcessingContext) -> Path | None:
    """The file that a destination names; None for a temporary layer, a database, or a layer added to a file."""
    if isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping():
        return None
    text = _as_text(value, context)
    if not text or text == QgsProcessing.TEMPORARY_OUTPUT or _PROVIDER_PREFIX.match(text) or "|" in text:
        return None
    return Path(text)


def refuse_overwriting(parameters: Iterable[Parameter], values: Values, context: QgsProcessingContext) -> None:
    taken: list[tuple[Place, Parameter]] = []
    for parameter in sorted(parameters, key=lambda parameter: isinstance(parameter, Destination)):
        for path, layer in _places(parameter, values, context):
            path = path.resolve()
            for (other_path, other_layer), other in taken if isinstance(parameter, Destination) else []:
                if path == other_path and (not layer or not other_layer or layer == other_layer):
                    message = tr("“{output}” would overwrite “{other}” in {path}. Choose another file for it.")
                    raise InputError(message.format(output=parameter.label, other=other.label, path=path))
            taken.append(((path, layer), parameter))


def _places(parameter: Parameter, values: Values, context: QgsProcessingContext) -> Iterator[Place]:
    if not parameter.is_given(values) or isinstance(parameter, FolderOut):
        return
    if isinstance(parameter, Destination):
        if path := plain_file(values[parameter.name], context):
            yield path, None
        elif inside := _LAYER_IN_FILE.match(_as_text(values[parameter.name], context)):
            yield Path(inside[1]), inside[2]
    elif isinstance(parameter, File | Files):
        paths = parameter.read(values, context)
        yield from ((path, None) for path in (paths if isinstance(paths, list) else [paths]))
    elif isinstance(parameter, Rasters):
        for layer in parameter.read(values, context):
            yield from _place_of(layer)
    elif plain := table_file(parameter, values, context):
        yield plain.path, None
    elif isinstance(parameter, Layer):
        value = getattr(values[parameter.name], "source", None)
        value = value if isinstance(value, QgsProperty) else values[parameter.name]  # a selection wraps its layer
        layer = QgsProcessingParameters.parameterAsVectorLayer(parameter.definition(), {parameter.name: value}, context)
        yield from _place_of(layer)


def _place_of(layer: QgsMapLayer | None) -> Iterator[Place]:
    if layer is not None:
        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        if parts.get("path"):
            path = Path(parts["path"])
            yield path, parts.get("layerName") or path.stem


def _as_text(value: Any, context: QgsProcessingContext) -> str:
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    return value.valueAsString(context.expressionContext())[0] if isinstance(value, QgsProperty) else str(value)
