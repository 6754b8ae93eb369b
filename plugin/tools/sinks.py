"""Writes a new layer where a tool's output says: aside if that is a file or a layer in one, and otherwise in place."""

import sqlite3
from dataclasses import dataclass
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

import pandas as pd
from qgis.core import (
    QgsFeatureSink,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
)

from ...algorithms.saving.closing import gdal_failures
from ...algorithms.saving.failures import WriteError, cannot_write
from ...algorithms.saving.staging import Staging, badly_written
from ...algorithms.work import Progress
from ..layers.bulk import StoredRows, insert_rows
from ..layers.labels import label_scratch_layer
from ..layers.loading import Style
from ..layers.packages import add_layers
from ..layers.reading import ROWS_PER_CHECK, plain_rows
from ..layers.stylestore import store_style
from ..layers.verifying import require_whole
from ..layers.writing import NewLayer
from .parameters import Parameter

Additions = dict[Path, dict[str, Path]]
"""For each file that is to get more layers: their names, and the files in which they wait."""


@dataclass(frozen=True, eq=False)
class LayerWriter:
    algorithm: QgsProcessingAlgorithm
    parameter: Parameter
    layer: NewLayer
    context: QgsProcessingContext
    progress: Progress
    style: Style | None = None

    def in_place(self, value: Any, *, is_geopackage: bool, file: Path | None = None) -> str:
        """Returns what QGIS calls the destination."""
        options = ["FID=row_fid"] if is_geopackage and self.layer.has_unfit_fid() else []
        sink, destination = self._open(value, options, file, is_geopackage=is_geopackage)
        try:
            label_scratch_layer(destination, self.layer.fields(labelled=True), self.context)
            features = self.layer.features()
            while batch := list(islice(features, ROWS_PER_CHECK)):
                self.progress(0)
                if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
                    raise self._failure(file, sink.lastError())
            if not sink.flushBuffer():
                raise self._failure(file, sink.lastError())
        finally:
            with gdal_failures() as failures:
                del sink  # closes the file, which a traceback would keep open
        if failures:
            raise self._failure(file, failures[0])
        return destination

    def aside(self, value: Any, final: Path, staging: Staging) -> str:
        """Returns where the file will lie once ``staging`` is published."""
        written = self._to_file(value, staging.place_for(final))
        return self._to_be_loaded(value, str(final.with_name(written.name)))

    def as_table(self, value: Any, package: Path, table: str, staging: Staging, additions: Additions) -> str:
        """Write a layer that joins the others in ``package`` when ``staging`` is published."""
        written = self._to_file(value, staging.scratch_for(package, self.parameter.name))
        if not package.exists():
            add_layers(staging.place_for(package), {table: written})
        elif (key := package.resolve()) in additions:
            additions[key][table] = written
        else:
            additions[key] = {table: written}
            staging.change_database(package, partial(add_layers, tables=additions[key]))
        return self._to_be_loaded(value, f"{package}|layername={table}")

    def _to_file(self, value: Any, file: Path) -> Path:
        place = QgsProcessingOutputLayerDefinition(str(file))
        place.createOptions = value.createOptions if isinstance(value, QgsProcessingOutputLayerDefinition) else {}
        is_geopackage = file.suffix.lower() == ".gpkg"
        if is_geopackage and (stored := self.layer.stored_rows()) is not None:
            written = Path(self._copy(place, stored, file))
        elif is_geopackage and (columns := self.layer.insertable_rows()) is not None:
            written = Path(self._insert(place, columns, file))
        else:
            written = Path(self.in_place(place, is_geopackage=is_geopackage, file=file).partition("|")[0])
        if file.suffix.lower() == ".shp" and not written.exists():
            written = written.with_suffix(".dbf")  # all there is of a shapefile without geometry
        require_whole(written, len(self.layer.columns))
        if is_geopackage and self.style is not None:
            store_style(written, self.style)
        return written

    def _to_be_loaded(self, value: Any, destination: str) -> str:
        if isinstance(value, QgsProcessingOutputLayerDefinition) and value.destinationProject is not None:
            title = value.destinationName or self.parameter.label
            details = QgsProcessingContext.LayerDetails(title, value.destinationProject, self.parameter.name)
            self.context.addLayerToLoadOnCompletion(destination, details)
        return destination

    def _copy(self, value: Any, stored: StoredRows, file: Path) -> str:
        # QGIS still makes the table, so that its fields, aliases and CRS are those of any other output.
        sink, path = self._open(value, ["SPATIAL_INDEX=NO"], file, is_geopackage=True)
        del sink
        try:
            stored.without(self.layer.absorbed).copy_into(path, self.layer.added, self.layer.renamed(), self.progress)
        except RuntimeError as error:
            raise self._failure(file, error) from error
        return path

    def _insert(self, value: Any, columns: pd.DataFrame, file: Path) -> str:
        sink, path = self._open(value, [], file, is_geopackage=True)
        del sink
        try:
            insert_rows(path, plain_rows(columns, self.progress))
        except sqlite3.Error as error:
            raise self._failure(file, error) from error
        return path

    def _open(
        self, value: Any, options: list[str], file: Path | None, *, is_geopackage: bool
    ) -> tuple[QgsFeatureSink, str]:
        layer, name = self.layer, self.parameter.name
        fields = layer.fields(labelled=is_geopackage)
        try:
            return self.algorithm.parameterAsSink(
                {name: value}, name, self.context, fields, layer.wkb_type(), layer.crs(), layerOptions=options
            )
        except QgsProcessingException as error:
            raise self._failure(file, error) from error

    def _failure(self, file: Path | None, reason: object) -> WriteError:
        return cannot_write(self.parameter.label, reason) if file is None else badly_written(file, reason)
