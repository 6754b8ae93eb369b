"""What a dialog shows when it opens. Left to itself, QGIS takes the active layer for every input, and its first field.

Only dialogs see these values: scripts, models and qgis_process get no new defaults.
"""

from pathlib import Path

from qgis.core import Qgis, QgsMapLayer, QgsProcessingAlgorithm, QgsProject, QgsVectorLayer

from ..layers.origin import Origin, is_result

_USUAL_GEOMETRY = {
    "SURVEY": Qgis.GeometryType.Null,
    "CENSUS": Qgis.GeometryType.Null,
    "AREAS": Qgis.GeometryType.Polygon,
}


def blank_fields(algorithm: QgsProcessingAlgorithm) -> None:
    """A first field such as ``fid`` would pass for an id, and could match the wrong areas without an error."""
    for definition in algorithm.parameterDefinitions():
        if definition.type() == "field" and not definition.allowMultiple() and not definition.defaultValue():
            definition.setGuiDefaultValueOverride("")


def suggest_inputs(algorithm: QgsProcessingAlgorithm, project: QgsProject, active: QgsMapLayer | None) -> None:
    """The active layer's fit, the topmost other result as direct estimates, and likely layers for the rest."""
    nodes = project.layerTreeRoot().findLayers()
    layers = [node.layer() for node in nodes if isinstance(node.layer(), QgsVectorLayer)]
    values = {}
    for name, geometry in _USUAL_GEOMETRY.items():
        suitable = [layer for layer in layers if layer.geometryType() == geometry and not is_result(layer)]
        if suitable:
            # A survey is longer than a lookup table, and there are more districts than provinces.
            values[name] = max(suitable, key=lambda layer: (layer is active, layer.featureCount())).id()
    results = [layer for layer in layers if is_result(layer)]
    fit = algorithm.parameterDefinition("FIT")
    if fit is not None and not fit.isDestination() and active in results:
        results.remove(active)
        if Path(path := Origin.of(active).fit_path).is_file():
            values["FIT"] = path
    if results:
        values["DIRECT"] = (active if active in results else results[0]).id()
    for name, value in values.items():
        definition = algorithm.parameterDefinition(name)
        if definition is not None and not definition.flags() & Qgis.ProcessingParameterFlag.Optional:
            definition.setGuiDefaultValueOverride(value)
