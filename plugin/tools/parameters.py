"""The kinds of input that a tool declares. Each knows its QGIS definition and how to read its value."""

import math
import os
from collections.abc import Iterator, Mapping
from dataclasses import KW_ONLY, dataclass, replace
from pathlib import Path
from typing import Any, ClassVar, TypeVar

from qgis import core
from qgis.core import Qgis, QgsProcessingContext, QgsProcessingParameterDefinition, QgsProcessingParameters

from ...algorithms.messages import InputError, tr
from ..layers.tablefiles import PlainTable, plain_table

Values = Mapping[str, Any]
Kind = TypeVar("Kind", bound="Parameter")

TABLE = Qgis.ProcessingSourceType.Vector
POLYGONS = Qgis.ProcessingSourceType.VectorPolygon
POINTS = Qgis.ProcessingSourceType.VectorPoint
LINES = Qgis.ProcessingSourceType.VectorLine


@dataclass(frozen=True)
class Parameter:
    name: str
    label: str
    help: str = ""
    _: KW_ONLY
    default: Any = None
    optional: bool = False
    advanced: bool = False
    checked_first: ClassVar[bool] = False  # before the run, where QGIS's own check says too little

    def but(self: Kind, **changes: Any) -> Kind:
        """A standard parameter, adapted to one tool."""
        return replace(self, **changes)

    def definition(self) -> QgsProcessingParameterDefinition:
        definition = self._define()
        definition.setHelp(self.help)
        definition.setDefaultValue(self.default)
        flags = definition.flags()
        if self.optional:
            flags |= Qgis.ProcessingParameterFlag.Optional
        if self.advanced:
            flags |= Qgis.ProcessingParameterFlag.Advanced
        definition.setFlags(flags)
        return definition

    def is_given(self, values: Values) -> bool:
        return any(True for _ in _items(values.get(self.name)))

    def read(self, values: Values, context: QgsProcessingContext) -> Any:
        """The value in Python's terms; None (or an empty list) where there is neither one nor a default."""
        if self.default is None and not self.is_given(values):
            return [] if getattr(self, "multiple", False) else None
        given = dict(values) if self.is_given(values) else {self.name: self.default}
        return self._read(self.definition(), given, context)

    def _define(self) -> QgsProcessingParameterDefinition:
        raise NotImplementedError

    def _read(self, definition: QgsProcessingParameterDefinition, values: Values, context: QgsProcessingContext) -> Any:
        return QgsProcessingParameters.parameterAsString(definition, values, context).strip() or None

    def _refusal(self, value: object) -> InputError:
        message = tr("“{parameter}” can't be {value}. {help}")
        return InputError(message.format(parameter=self.label, value=value, help=self.help))

    def _require_acceptable(self, values: Values, context: QgsProcessingContext) -> None:
        """A model passes on values that QGIS has not checked, and it reads a wrong one as the default."""
        if not self.definition().checkValueIsAcceptable(values[self.name], context):
            raise self._refusal(values[self.name])

    def _no_layer(self, value: object) -> InputError:
        message = tr("“{parameter}”: {value} can't be opened as a layer. Check its path and format.")
        return InputError(message.format(parameter=self.label, value=value))

    def _existing(self, path: Path) -> Path:
        if not path.is_file():
            message = tr("“{parameter}”: there is no file {path}. Check its path.")
            raise InputError(message.format(parameter=self.label, path=path))
        return path


def _items(value: Any) -> Iterator[Any]:
    """What is set in a value. A model nests its inputs' lists, and passes on those that were left empty."""
    if isinstance(value, list):
        for item in value:
            yield from _items(item)
    elif not (value is None or value == core.NULL or (isinstance(value, str) and not value)):
        yield value


@dataclass(frozen=True, kw_only=True)
class Layer(Parameter):
    """A vector layer or a table. Read it with ``Job.table`` or ``Job.source``."""

    geometry: Qgis.ProcessingSourceType = TABLE

    def _define(self) -> QgsProcessingParameterDefinition:
        return core.QgsProcessingParameterFeatureSource(self.name, self.label, [self.geometry])

    def _read(self, definition: QgsProcessingParameterDefinition, values: Values, context: QgsProcessingContext) -> Any:
        source = QgsProcessingParameters.parameterAsSource(definition, values, context)
        if source is None:
            raise self._no_layer(values[self.name])
        return source


def table_file(parameter: Parameter, values: Values, context: QgsProcessingContext) -> PlainTable | None:
    """The file that a table parameter names, if the table reader is to read it in place of QGIS."""
    if isinstance(parameter, Layer) and parameter.geometry == TABLE and parameter.is_given(values):
        return plain_table(values[parameter.name], context)
    return None


def whole_layer(parameter: Parameter, values: Values, context: QgsProcessingContext) -> core.QgsVectorLayer | None:
    """The layer that a parameter names, unless the value may select, filter or limit its rows."""
    if not isinstance(values.get(parameter.name), str | core.QgsVectorLayer):
        return None
    return QgsProcessingParameters.parameterAsVectorLayer(parameter.definition(), dict(values), context)


@dataclass(frozen=True, kw_only=True)
class Field(Parameter):
    """One or more fields of the layer ``of``. Any type is offered, since a CSV's numbers arrive as text."""

    of: str
    multiple: bool = False

    def _define(self) -> QgsProcessingParameterDefinition:
        return core.QgsProcessingParameterField(
            self.name, self.label, parentLayerParameterName=self.of, allowMultiple=self.multiple
        )

    def _read(self, definition: QgsProcessingParameterDefinition, values: Values, context: QgsProcessingContext) -> Any:
        if not self.multiple:
            return QgsProcessingParameters.parameterAsString(definition, values, context) or None
        return list(
            dict.fromkeys(filter(None, QgsProcessingParameters.parameterAsStrings(definition, values, context)))
        )


@dataclass(frozen=True, kw_only=True)
class Number(Parameter):
    checked_first = True
    minimum: float | None = None
    maximum: float | None = None
    integer: bool = False

    def _define(self) -> QgsProcessingParameterDefinition:
        kinds = Qgis.ProcessingNumberParameterType
        definition = core.QgsProcessingParameterNumber(
            self.name, self.label, kinds.Integer if self.integer else kinds.Double
        )
        if self.minimum is not None:
            definition.setMinimum(self.minimum)
        if self.maximum is not None:
            definition.setMaximum(self.maximum)
        return definition

    def _read(self, definition: QgsProcessingParameterDefinition, values: Values, context: QgsProcessingContext) -> Any:
        self._require_acceptable(values, context)
        number = QgsProcessingParameters.parameterAsDouble(definition, values, context)
        if not math.isfinite(number):
            raise self._refusal(number)
        return round(number) if self.integer else number


@dataclass(frozen=True, kw_only=True)
class Flag(Parameter):
    default: bool = False

    def _define(self) -> QgsProcessingParameterDefinition:
        return core.QgsProcessingParameterBoolean(self.name, self.label)

    def _read(self, definition: QgsProcessingParameterDefinition, values: Values, context: QgsProcessingContext) -> Any:
        return QgsProcessingParameters.parameterAsBoolean(definition, values, context)


@dataclass(frozen=True, kw_only=True)
class Choice(Parameter):
    """``options`` maps what the tool receives to its label. Users save positions, so add new ones at the end."""

    options: Mapping[Any, str]
    default: int | None = 0

    def _define(self) -> QgsProcessingParameterDefinition:
        return core.QgsProcessingParameterEnum(self.name, self.label, list(self.options.values()))

    def _read(self, definition: QgsProcessingParameterDefinition, values: Values, context: QgsProcessingContext) -> Any:
        self._require_acceptable(values, context)
        return list(self.options)[QgsProcessingParameters.parameterAsEnum(definition, values, context)]


@dataclass(frozen=True, kw_only=True)
class Choices(Parameter):
    """As ``Choice``, but several can be ticked. They are read in the order of ``options``."""

    options: Mapping[Any, str]
    multiple: bool = True

    def _define(self) -> QgsProcessingParameterDefinition:
        return core.QgsProcessingParameterEnum(self.name, self.label, list(self.options.values()), allowMultiple=True)

    def _read(self, definition: QgsProcessingParameterDefinition, values: Values, context: QgsProcessingContext) -> Any:
        self._require_acceptable(values, context)
        ticked = QgsProcessingParameters.parameterAsEnums(definition, values, context)
        return [option for place, option in enumerate(self.options) if place in ticked]


@dataclass(frozen=True, kw_only=True)
class Text(Parameter):
    multiline: bool = False

    def _define(self) -> QgsProcessingParameterDefinition:
        return core.QgsProcessingParameterString(self.name, self.label, multiLine=self.multiline)


@dataclass(frozen=True, kw_only=True)
class File(Parameter):
    """An input file, read as a ``Path``. ``formats`` is a Qt file filter."""

    formats: str = ""

    def _define(self) -> QgsProcessingParameterDefinition:
        # Without the second filter, QGIS refuses an ending in capitals, such as DHS's .DTA.
        formats = self.formats and self.formats + ";;" + tr("All files") + " (*.*)"
        return core.QgsProcessingParameterFile(self.name, self.label, fileFilter=formats)

    def _read(self, definition: QgsProcessingParameterDefinition, values: Values, context: QgsProcessingContext) -> Any:
        return self._existing(Path(QgsProcessingParameters.parameterAsFile(definition, values, context)))


@dataclass(frozen=True, kw_only=True)
class Folder(Parameter):
    """An input folder, read as a ``Path``."""

    def _define(self) -> QgsProcessingParameterDefinition:
        return core.QgsProcessingParameterFile(self.name, self.label, Qgis.ProcessingFileParameterBehavior.Folder)

    def _read(self, definition: QgsProcessingParameterDefinition, values: Values, context: QgsProcessingContext) -> Any:
        return Path(QgsProcessingParameters.parameterAsFile(definition, values, context))


@dataclass(frozen=True, kw_only=True)
class Files(Parameter):
    """Several input files, read as a list of ``Path``."""

    multiple: bool = True

    def _define(self) -> QgsProcessingParameterDefinition:
        return core.QgsProcessingParameterMultipleLayers(self.name, self.label, Qgis.ProcessingSourceType.File)

    def _read(self, definition: QgsProcessingParameterDefinition, values: Values, context: QgsProcessingContext) -> Any:
        return list(map(self._existing, paths_in(values[self.name])))


def paths_in(value: Any) -> list[Path]:
    """From a list, or a text with semicolons between."""
    names = map(str, _items(value))
    return [Path(part) for name in names for part in ([name] if os.path.exists(name) else name.split(";")) if part]


@dataclass(frozen=True, kw_only=True)
class Rasters(Parameter):
    """One or more raster layers, read as a list of ``QgsRasterLayer``."""

    multiple: bool = True

    def _define(self) -> QgsProcessingParameterDefinition:
        return core.QgsProcessingParameterMultipleLayers(self.name, self.label, Qgis.ProcessingSourceType.Raster)

    def _read(self, definition: QgsProcessingParameterDefinition, values: Values, context: QgsProcessingContext) -> Any:
        layers = []
        # One by one, since QGIS leaves those that it can't open out of a list.
        for item in _items(values[self.name]):
            found = QgsProcessingParameters.parameterAsLayerList(definition, {self.name: item}, context)
            if not (found and all(isinstance(layer, core.QgsRasterLayer) for layer in found)):
                raise self._no_layer(item)
            layers += found
        return layers
