"""The ways in which QGIS users run a tool. Each must give what the plain run gives.

A variation says where the case's vector layers are kept, how their rows are picked, where the outputs go, and what
runs the tool. Where rows are picked, each layer first gets a decoy copy of every row, which the tool must not see.

Most of this tries the input and output code that all tools share. So one tool of each kind is run in every way, and
the others in the few ways in which a tool's own parameters and fields matter.
"""

from collections.abc import Callable
from dataclasses import dataclass

from qgis.core import (
    Qgis,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsField,
    QgsMemoryProviderUtils,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QMetaType

from smallarea.plugin.tools.parameters import Files
from support.processing import algorithm, run_in_background

MARK = "wanted"
_WANTED = f"\"{MARK}\" = 'keep'"


def selected(layer):
    layer.selectByExpression(_WANTED)
    return QgsProcessingFeatureSourceDefinition(layer.id(), selectedFeaturesOnly=True)


def filtered(layer):
    assert layer.setSubsetString(_WANTED)
    return layer.id()


def filtered_in_the_dialog(layer):
    return QgsProcessingFeatureSourceDefinition(layer.id(), filterExpression=_WANTED)


def in_a_model(tool, values):
    """As the only step of a model, which asks for each of the tool's inputs and passes on its outputs."""
    model, child = QgsProcessingModelAlgorithm("test", "test"), QgsProcessingModelChildAlgorithm(f"sae:{tool}")
    child.setChildId(tool)
    found, outputs = algorithm(tool), {}
    for definition in found.parameterDefinitions():
        name = definition.name()
        if not definition.isDestination():
            model.addModelParameter(definition.clone(), QgsProcessingModelParameter(name))
            child.addParameterSources(name, [QgsProcessingModelChildParameterSource.fromModelParameter(name)])
        elif name in values:
            outputs[name] = QgsProcessingModelOutput(f"model_{name.lower()}", f"model_{name.lower()}")
            outputs[name].setChildId(tool)
            outputs[name].setChildOutputName(name)
    child.setModelOutputs({output.name(): output for output in outputs.values()})
    model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    assert model.validate()[0], model.validateChildAlgorithm(tool)
    renamed = {outputs[name].name() if name in outputs else name: value for name, value in values.items()}
    done = run_in_background(model, renamed)
    done.results = done.results.get("CHILD_RESULTS", {}).get(tool, {})
    return done


def in_a_batch(tool, values):
    """With the values that QGIS's batch dialog gives back, once these are typed into a row of it."""
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    found = algorithm(tool)
    dialog = BatchAlgorithmDialog(found.create())
    panel, context = dialog.mainWidget(), dialog.processingContext()
    if not panel.batchRowCount():
        panel.addRow()
    for definition in found.parameterDefinitions():
        name, column = definition.name(), panel.parameter_to_column[definition.name()]
        if values.get(name) is not None and definition.isDestination():
            panel.tblParameters.cellWidget(1, column).setValue(values[name])
        elif values.get(name) is not None:
            panel.wrappers[0][column].setParameterValue(values[name], context)
    row, _ = panel.parametersForRow(row=0, context=context, warnOnInvalid=False)
    # QGIS's widget for several files can be filled by hand alone: from code it keeps only those that are layers.
    row |= {one.name: values[one.name] for one in found.parameters if isinstance(one, Files) and one.name in values}
    assert [
        name for name, value in row.items() if not found.parameterDefinition(name).checkValueIsAcceptable(value)
    ] == []
    sip.delete(dialog)
    return run_in_background(tool, row)


@dataclass(frozen=True)
class Variation:
    stored_as: str | None = None  # an extension; None is memory
    pick: Callable | None = None
    in_project: bool = False
    to: str | None = None  # as ``stored_as``
    every_output: bool = False
    runner: Callable = run_in_background

    def run(self, tool, inputs, folder):
        folder.mkdir()
        values = {name: self._input(name, value, folder) for name, value in inputs.items()}
        required = outputs_in(folder, tool)
        for name, place in outputs_in(folder / "out", tool, self.to, optional=True).items():
            if name in required or inputs.get(name, self.every_output):
                values[name] = place
        return self.runner(tool, {name: value for name, value in values.items() if value is not None})

    def _input(self, name, value, folder):
        if isinstance(value, list):
            return [self._input(name, item, folder) for item in value]
        if not isinstance(value, QgsVectorLayer):
            return str(value) if hasattr(value, "__fspath__") else value
        layer = _copy(value, decoys=self.pick is not None)
        if self.stored_as:
            extension = "gpkg" if self.stored_as == "csv" and layer.isSpatial() else self.stored_as
            path = _save(layer, folder / f"{name.lower()}.{extension}")
            if not (self.pick or self.in_project):
                return path
            layer = QgsVectorLayer(path, value.name())
        QgsProject.instance().addMapLayer(layer)
        return self.pick(layer) if self.pick else layer.id()


PLAIN = Variation(every_output=True)
VARIATIONS = {
    "to GeoPackage": Variation(to="gpkg", every_output=True),
    "to shapefile": Variation(to="shp", every_output=True),
    "to CSV": Variation(to="csv", every_output=True),
    "from GeoPackage to GeoPackage": Variation("gpkg", to="gpkg"),
    "from GeoPackage to shapefile": Variation("gpkg", to="shp"),
    "from shapefile": Variation("shp"),
    "from CSV": Variation("csv"),
    "from CSV in the project": Variation("csv", in_project=True),
    "selected in memory": Variation(pick=selected),
    "selected in GeoPackage": Variation("gpkg", selected, to="gpkg", every_output=True),
    "selected in CSV": Variation("csv", selected),
    "filtered in memory": Variation(pick=filtered),
    "filtered GeoPackage": Variation("gpkg", filtered, to="gpkg"),
    "filtered CSV": Variation("csv", filtered),
    "filtered in the dialog": Variation("gpkg", filtered_in_the_dialog),
    "in a model": Variation(every_output=True, runner=in_a_model),
    "selected, in a model": Variation(pick=selected, runner=in_a_model),
    "filtered, in a model": Variation("gpkg", filtered, to="gpkg", runner=in_a_model),
    "in a batch": Variation(to="gpkg", runner=in_a_batch),
}
FOR_EVERY_TOOL = (
    "to shapefile",  # its fields' names and types must fit
    "from CSV",  # its numbers arrive as text
    "selected in GeoPackage",  # it must not read around the selection, or trip over a fid
    "in a model",  # what is left empty arrives in other forms
    "in a batch",  # so do the defaults
)
ONE_OF_EACH_KIND = (
    *("assignclusters", "calibrate", "compare", "dhsindicator", "direct", "fayherrioteblup"),
    *("indirect", "matchnames", "study", "urbanthreshold"),
)


SLOW = (
    "disaggregatefh",
    "disaggregateunit",
    "ebp",
    "estimate",
    "exampledata",
    "geostatistical",
    "produce",
    "unitlevel",
)
FOR_SLOW_TOOLS = ("to shapefile", "in a model")  # the long tests run them in the other ways


def variations_of(tool):
    if tool in SLOW:
        return {name: VARIATIONS[name] for name in FOR_SLOW_TOOLS}
    return VARIATIONS if tool in ONE_OF_EACH_KIND else {name: VARIATIONS[name] for name in FOR_EVERY_TOOL}


def outputs_in(folder, tool, extension="gpkg", *, optional=False):
    """A place for each required output, or else the first. ``optional`` adds the others but for the slow reports."""
    found, outputs = algorithm(tool), {}
    definitions = found.destinationParameterDefinitions()
    required = [each for each in definitions if not each.flags() & Qgis.ProcessingParameterFlag.Optional]
    for definition in definitions:
        name, kind, own = definition.name(), definition.type(), definition.defaultFileExtension()
        if definition not in (required or definitions[:1]) and (not optional or own in ("html", "xlsx", "qgz")):
            continue
        suffix = {"sink": f".{extension}", "folderDestination": ""}.get(kind, f".{own}")
        outputs[name] = "memory:" if kind == "sink" and not extension else str(folder / (name.lower() + suffix))
    assert outputs, found.id()
    return outputs


def _copy(layer, *, decoys):
    fields = layer.fields()
    if decoys:
        fields.append(QgsField(MARK, QMetaType.Type.QString))
    copy = QgsMemoryProviderUtils.createMemoryLayer(layer.name(), fields, layer.wkbType(), layer.crs())
    for mark in (["decoy"], ["keep"]) if decoys else ([],):
        features = list(map(QgsFeature, layer.getFeatures()))
        for feature in features:
            feature.setAttributes(feature.attributes() + mark)
        assert copy.dataProvider().addFeatures(features)[0]
    return copy


def _save(layer, path):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = {".gpkg": "GPKG", ".csv": "CSV"}.get(path.suffix, "ESRI Shapefile")
    options.fileEncoding = "UTF-8"
    error, message, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(path), QgsCoordinateTransformContext(), options
    )
    assert error == QgsVectorFileWriter.WriterError.NoError, message
    return str(path if path.exists() else path.with_suffix(".dbf"))  # a shapefile without geometry
