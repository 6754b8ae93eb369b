"""The labels of a layer's fields and codes.

A field's label is its alias. The labels of its codes come from its value map, which is also how QGIS shows a
GeoPackage's field domain, or from its comment. Outputs use the comment: a value map would hide the codes, and
a domain would forbid the values that have no label.
"""

import json
from collections.abc import Iterable, Mapping
from dataclasses import replace

from qgis.core import QgsField, QgsFields, QgsProcessingContext, QgsVectorLayer

from ...algorithms.tables.files.labels import by_number
from ...algorithms.tables.table import Table


def labelled(table: Table, fields: QgsFields, beside: Mapping[str, Mapping[float, str]] | None = None) -> Table:
    """The table with the labels of these fields, which come before its own and those ``beside`` it."""
    own = [fields.field(name) for name in table.frame.columns if fields.indexOf(name) >= 0]
    labels = {name: label for name, label in field_labels(own).items() if label}
    meanings = {field.name(): found for field in own if (found := value_labels_of(field))}
    return replace(
        table,
        labels={**(table.labels or {}), **labels},
        value_labels={**(beside or {}), **(table.value_labels or {}), **meanings},
    )


def field_labels(fields: Iterable[QgsField]) -> dict[str, str]:
    """Every field, with its label or an empty text."""
    return {field.name(): field.alias().removeprefix(f"{field.name()}: ") for field in fields}


def value_labels_of(field: QgsField) -> dict[float, str]:
    widget = field.editorWidgetSetup()
    if widget.type() == "ValueMap":
        entries = widget.config().get("map") or []
        entries = [entries] if isinstance(entries, dict) else entries  # as older projects hold it
        return by_number({str(code): label for entry in entries for label, code in entry.items()})
    try:
        return by_number(json.loads(field.comment())) if field.comment().startswith("{") else {}
    except ValueError:
        return {}


def as_comment(meanings: Mapping[float, str]) -> str:
    return json.dumps(by_number(meanings), ensure_ascii=False) if meanings else ""


def label_scratch_layer(destination: str, fields: QgsFields, context: QgsProcessingContext) -> None:
    """QGIS makes a scratch layer without its fields' aliases and comments. Call this before it has rows."""
    layer = context.temporaryLayerStore().mapLayer(destination)
    if isinstance(layer, QgsVectorLayer) and layer.providerType() == "memory" and any(map(value_labels_of, fields)):
        provider, made = layer.dataProvider(), layer.fields().toList()
        for field, given in zip(made, fields, strict=True):
            field.setComment(given.comment())
        provider.deleteAttributes(provider.attributeIndexes())
        provider.addAttributes(made)
        layer.updateFields()
        for place, given in enumerate(fields):
            layer.setFieldAlias(place, given.alias())
