"""What a dialog shows when it opens. Left to itself, QGIS takes the active layer for every input, and its first field.

Only dialogs see these values: scripts, models and qgis_process get no new defaults.
"""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsMapLayer, QgsProcessingAlgorithm, QgsProject, QgsVectorLayer

from ...algorithms.production.sheet import SUFFIXES
from ...algorithms.survey.guessing import has_errors, is_raw_survey
from ..layers.labels import field_labels
from ..layers.origin import Origin, is_result

_USUAL_GEOMETRY = {
    "SURVEY": Qgis.GeometryType.Null,
    "CENSUS": Qgis.GeometryType.Null,
    "CLUSTERS": Qgis.GeometryType.Point,
    "AREAS": Qgis.GeometryType.Polygon,
}


def blank_fields(algorithm: QgsProcessingAlgorithm) -> None:
    """A first field such as ``fid`` would pass for an id, and could match the wrong areas without an error."""
    for definition in algorithm.parameterDefinitions():
        if definition.type() == "field" and not definition.allowMultiple() and not definition.defaultValue():
            definition.setGuiDefaultValueOverride("")


def suggest_inputs(
    algorithm: QgsProcessingAlgorithm,
    project: QgsProject,
    active: QgsMapLayer | None,
    selected: Sequence[QgsMapLayer] = (),
) -> None:
    """Likely layers for the required inputs, and the fit of the active layer, or of all selected, with its areas."""
    layers = _vector_layers(project)
    inputs = [layer for layer in layers if not is_result(layer)]
    values: dict[str, Any] = {}
    if _is_required(algorithm, "FIT") and is_result(active):
        values = _fit_and_areas(active, inputs)
    if algorithm.parameterDefinition("FITS") is not None:
        found = [_fit_and_areas(layer, inputs) for layer in layers if layer in selected and is_result(layer)]
        if found := [each for each in found if each]:
            values = {**found[0], "FITS": list(dict.fromkeys(each["FIT"] for each in found))}
    for name, geometry in _USUAL_GEOMETRY.items():
        if _is_required(algorithm, name) and (likely := likely_layer(project, geometry, active)) is not None:
            values.setdefault(name, likely.id())
    # Only direct estimates have a design effect. Benchmarking to a model's own sums would change nothing.
    direct = [layer for layer in layers if is_result(layer) and layer.fields().lookupField("deff") >= 0]
    direct = direct or [layer for layer in layers if _is_published(layer)]
    if direct and _is_required(algorithm, "DIRECT"):
        values["DIRECT"] = max(direct, key=lambda layer: layer is active).id()
    for name, value in values.items():
        if (definition := algorithm.parameterDefinition(name)) is not None:
            definition.setGuiDefaultValueOverride(value)


def likely_layer(
    project: QgsProject, geometry: Qgis.GeometryType, active: QgsMapLayer | None = None
) -> QgsVectorLayer | None:
    """A survey is longer than a lookup table, and there are more districts than provinces."""
    suitable = [each for each in _vector_layers(project) if each.geometryType() == geometry and not is_result(each)]
    suitable = [each for each in suitable if not _is_produced(each)]
    return max(suitable, key=lambda layer: (layer is active, layer.featureCount()), default=None)


def _is_produced(layer: QgsVectorLayer) -> bool:
    """Whether it is the table of many indicators, which repeats the fields of its areas."""
    names = set(layer.fields().names())
    return any(names.issuperset(name + suffix for suffix in SUFFIXES) for name in names)


def _vector_layers(project: QgsProject) -> list[QgsVectorLayer]:
    """From the top of the Layers panel down."""
    return [node.layer() for node in project.layerTreeRoot().findLayers() if isinstance(node.layer(), QgsVectorLayer)]


def raw_surveys(project: QgsProject) -> list[QgsVectorLayer]:
    layers = (layer for layer in project.mapLayers().values() if isinstance(layer, QgsVectorLayer))
    return [layer for layer in layers if is_raw_survey(field_labels(layer.fields()))]


def _is_published(layer: QgsVectorLayer) -> bool:
    """Whether it seems to be a table of estimates that came from elsewhere: ours have a quality flag."""
    return has_errors(field_labels(layer.fields())) and layer.fields().lookupField("quality") < 0


def _is_required(algorithm: QgsProcessingAlgorithm, name: str) -> bool:
    definition = algorithm.parameterDefinition(name)
    if definition is None or definition.isDestination():
        return False
    return not definition.flags() & Qgis.ProcessingParameterFlag.Optional


def _fit_and_areas(result: QgsVectorLayer, inputs: list[QgsVectorLayer]) -> dict[str, str]:
    origin = Origin.of(result)
    if not Path(origin.fit_path).is_file():
        return {}
    for layer in inputs:
        has_ids = layer.fields().lookupField(origin.id_field) >= 0
        if has_ids and layer.isSpatial() and layer.featureCount() == result.featureCount():
            return {"FIT": origin.fit_path, "AREAS": layer.id(), "AREA_ID": origin.id_field}
    return {"FIT": origin.fit_path}
