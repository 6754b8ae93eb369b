"""One run of a tool: its inputs in Python's terms, its log and progress, and its outputs."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import pandas as pd
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback

from ...algorithms.geography.clusters import SOURCE_FIELD
from ...algorithms.geography.shapes import Crs, Shapes
from ...algorithms.messages import Note, Notes
from ...algorithms.naming import needs
from ...algorithms.saving.staging import Staging
from ...algorithms.tables.areas import Areas
from ...algorithms.tables.table import Table, find_field
from ...algorithms.work import Cancelled, Progress
from ..layers.crs import qgis_crs
from ..layers.loading import Style, loading_key, style_on_loading, with_aliases
from ..layers.reading import Source
from ..layers.tablefiles import FileSource, layer_of, note_merged_cells
from ..layers.writing import NewLayer
from .destinations import layer_file, layer_in_package
from .outputs import Destination
from .parameters import Field, Parameter, Values, table_file, whole_layer
from .sinks import Additions, LayerWriter

# A field that has a meaning in a layer although no parameter names it.
_READ_IF_PRESENT = {"CLUSTERS": SOURCE_FIELD}


def open_source(
    parameter: Parameter, values: Values, context: QgsProcessingContext, notes: Notes, progress: Progress
) -> Source:
    if plain := table_file(parameter, values, context):
        return FileSource(plain, notes, progress)
    layer = layer_of(values.get(parameter.name), context)
    note_merged_cells(layer, notes)
    whole = whole_layer(parameter, values, context)
    is_selection = getattr(values.get(parameter.name), "selectedFeaturesOnly", False)
    rows, transforms = parameter.read(values, context), context.transformContext()
    return Source(rows, transforms, progress, whole, layer=layer, is_selection=is_selection)


class Job:
    """``job["NAME"]`` is a parameter's value. What is added to ``job.notes`` reaches the log."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: Iterable[Parameter],
        values: Values,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.title: str = algorithm.displayName()
        self.context = context
        self.notes = Notes()
        self.progress = Progress(self._report)
        self.results: dict[str, Any] = {}
        self.staging = Staging()
        self.styles: dict[str, Style] = {}  # by destination
        self._algorithm = algorithm
        self._parameters = {parameter.name: parameter for parameter in parameters}
        self._values = values
        self._feedback = feedback
        self._sources: dict[str, Source] = {}
        self._logged: set[str] = set()
        self._additions: Additions = {}
        self._done = 0.0

    def __getitem__(self, name: str) -> Any:
        parameter = self._parameters[name]
        value = parameter.read(self._values, self.context)
        if not isinstance(parameter, Field) or not value:
            return value
        if not self.given(parameter.of):
            raise needs(name, parameter.of)
        source = self.source(parameter.of)
        if parameter.multiple:
            return list(map(source.field_named, value))
        return source.field_named(value)

    def declares(self, name: str) -> bool:
        return name in self._parameters

    def label(self, name: str) -> str:
        return self._parameters[name].label

    def given(self, name: str) -> bool:
        """Whether the user set a parameter."""
        return self.declares(name) and self._parameters[name].is_given(self._values)

    def wants(self, name: str) -> bool:
        """Whether this is an output that the user asked for."""
        return self.given(name) and isinstance(self._parameters[name], Destination)

    def together(self, first: str, second: str) -> bool:
        """Whether a pair of parameters is set. One without the other is an error."""
        if self.given(first) != self.given(second):
            raise needs(first, second) if self.given(first) else needs(second, first)
        return self.given(first)

    def source(self, name: str) -> Source:
        if name not in self._sources:
            self._sources[name] = open_source(
                self._parameters[name], self._values, self.context, self.notes, self.progress
            )
        return self._sources[name]

    def table(self, name: str) -> Table:
        """All fields of a layer."""
        return self.source(name).table()

    def chosen_fields(self, name: str, *, keep_features: bool = False) -> Table:
        """Only the fields of a layer that the tool's parameters name: a survey may have thousands."""
        fields = []
        if name in _READ_IF_PRESENT and find_field(_READ_IF_PRESENT[name], self.source(name).fields.names()):
            fields.append(_READ_IF_PRESENT[name])
        for parameter in self._parameters.values():
            if isinstance(parameter, Field) and parameter.of == name and (chosen := self[parameter.name]):
                fields += chosen if parameter.multiple else [chosen]
        return self.source(name).table(fields, keep_features=keep_features)

    def areas(self, layer: str = "AREAS", id_field: str = "AREA_ID") -> Areas:
        self.together(layer, id_field)
        name_field = self["AREA_NAME"] if layer == "AREAS" else None
        return Areas.of(self.source(layer).table(keep_features=True), self[id_field], name_field)

    def shapes(self, name: str) -> Shapes:
        return self.source(name).shapes

    def crs(self, wkt: str) -> Crs:
        return qgis_crs(QgsCoordinateReferenceSystem.fromWkt(wkt), self.context.transformContext())

    def log(self, notes: Iterable[Note] = ()) -> None:
        """Show the job's own notes and these, each once."""
        for note in (*self.notes, *notes):
            if note.text not in self._logged:
                self._logged.add(note.text)
                (self._feedback.pushWarning if note.warning else self._feedback.pushInfo)(note.text)

    def mark_logged(self, notes: Iterable[Note]) -> None:
        self._logged.update(note.text for note in notes)

    def file(self, name: str, style: Style | None = None) -> Path:
        """Where to write a file or raster output. It is moved to the user's place when the run succeeds."""
        final: Path = self[name]
        self.results[name] = loading_key(self.context, final)
        if style is not None:
            self.styles[self.results[name]] = style
            style_on_loading(self.context, self.results[name], style, lift=True)
        return self.staging.place_for(final)

    def write(
        self,
        name: str,
        columns: pd.DataFrame,
        *,
        like: str | None = None,
        shapes: Shapes | None = None,
        aliases: Mapping[str, str] | None = None,
        style: Style | None = None,
        title: str | None = None,
    ) -> None:
        """Write a layer, if it is wanted: new columns, after the rows of the input ``like`` or on new ``shapes``."""
        if not self.wants(name):
            return
        parameter, value = self._parameters[name], self._values[name]
        final = layer_file(value, self.context)
        suffix = final.suffix.lower() if final else ""
        layer = NewLayer(columns, self.source(like) if like else None, shapes, aliases or {}, suffix)
        layer.note_changes(self.notes)
        dress = with_aliases(layer.all_aliases(), style)
        writer = LayerWriter(self._algorithm, parameter, layer, self.context, self.progress, style and dress)
        if inside := layer_in_package(value, self.context):
            destination = writer.as_table(value, *inside, self.staging, self._additions)
        elif final is None:
            destination = writer.in_place(value, is_geopackage=".gpkg" in str(value))
        else:
            destination = writer.aside(value, final, self.staging)
        self.results[name] = destination
        self.styles[destination] = dress
        if self.context.willLoadLayerOnCompletion(destination):
            details = self.context.layerToLoadOnCompletionDetails(destination)
            if title and details.name in ("", parameter.label):  # a model's own name for it stands
                details.name = title
            style_on_loading(self.context, destination, self.styles[destination], lift=True)

    def _report(self, done: float) -> None:
        if self._feedback.isCanceled():
            raise Cancelled
        if done > self._done:
            self._done = done
            self._feedback.setProgress(100 * done)
