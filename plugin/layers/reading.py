"""Layers to tables and shapes."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import islice, zip_longest

import numpy as np
import pandas as pd
import shapely
from qgis.core import (
    Qgis,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, Qt, QTime, QVariant

from ...algorithms.geography.shapes import Shapes
from ...algorithms.messages import InputError, tr
from ...algorithms.tables.files.base import CHUNK_ROWS
from ...algorithms.tables.files.labels import label_fields, labels_beside, title_beside
from ...algorithms.tables.formulas import unguarded
from ...algorithms.tables.numbered import Member
from ...algorithms.tables.table import Table, require_field
from ...algorithms.work import SILENT, Progress
from .bulk import StoredRows
from .crs import qgis_crs
from .damage import file_of, read_to_end, require_whole
from .labels import labelled
from .sourcefiles import files_of
from .streaming import stored_frames

ROWS_PER_CHECK = 2000


class Source:
    """An input layer, with its selection and filter applied. Rows keep one order throughout.

    ``layer`` is where its rows come from, and ``whole`` is that layer again where all of it is the input.
    """

    def __init__(
        self,
        source: QgsProcessingFeatureSource,
        transforms: QgsCoordinateTransformContext,
        progress: Progress,
        whole: QgsVectorLayer | None = None,
        *,
        layer: QgsVectorLayer | None = None,
        is_selection: bool = False,
    ) -> None:
        require_whole(layer)
        self._path = file_of(layer)
        self._is_csv = layer is not None and (layer.storageType() == "CSV" or layer.providerType() == "delimitedtext")
        self._is_selection = is_selection
        self._whole = whole
        self._source = source
        self._transforms = transforms
        self._progress = progress
        self.name: str = source.sourceName()
        self.files = files_of(whole)
        self.fields = source.fields()
        self.wkb_type = source.wkbType()
        self.crs = source.sourceCrs()

    @property
    def has_polygons(self) -> bool:
        return QgsWkbTypes.geometryType(self.wkb_type) == Qgis.GeometryType.Polygon

    @property
    def has_points(self) -> bool:
        return QgsWkbTypes.geometryType(self.wkb_type) == Qgis.GeometryType.Point

    @property
    def plain(self) -> pd.DataFrame | None:
        """The rows of ``copies``, if they are held as columns and have no geometry."""
        return None

    @property
    def copied_fields(self) -> QgsFields:
        """The fields of ``copies``, with their types."""
        return self.fields

    @cached_property
    def features(self) -> list[QgsFeature]:
        """Whole rows, kept so that outputs can repeat them."""
        return list(self._read(QgsFeatureRequest()))

    @cached_property
    def stored(self) -> StoredRows | None:
        """The rows as columns, which stand in for ``features`` where they can be had."""
        return None if self._whole is None else StoredRows.of(self._whole, self._progress)

    def copies(self) -> Iterator[QgsFeature]:
        """Whole rows that the caller may change."""
        if self.stored is None:
            yield from map(QgsFeature, self.features)
            return
        for feature, row_id in zip_longest(self._read(QgsFeatureRequest()), self.stored.column("fid").tolist()):
            if feature is None or feature.id() != row_id:
                raise InputError(tr("“{layer}” changed during the run. Run the tool again.").format(layer=self.name))
            yield feature

    def table(self, fields: Sequence[str] | None = None, *, keep_features: bool = False) -> Table:
        """These fields, or all, with their labels.

        With ``keep_features`` the layer is read once for its shapes and outputs too.
        """
        names = self.fields.names()
        wanted = names if fields is None else self._own(fields)
        beside = label_fields(wanted).intersection(names).difference(wanted)
        table = self._values([*wanted, *beside], keep_features=keep_features)
        unread = tuple(name for name in names if name not in table.frame.columns)
        chosen = replace(table, frame=table.frame[wanted] if beside else table.frame, unread=unread)
        chosen = replace(chosen, labels={**title_beside(table.frame), **(table.labels or {})})
        return labelled(chosen, self.fields, labels_beside(table.frame))

    def _own(self, fields: Sequence[str]) -> list[str]:
        known = set(self.fields.names())
        return list(dict.fromkeys(name if name in known else self.field_named(name) for name in fields))

    def field_named(self, name: str) -> str:
        return require_field(name, self.fields.names(), self.name)

    def _values(self, wanted: list[str], *, keep_features: bool) -> Table:
        numbers = [str(name) for name in wanted if isinstance(name, Member)]
        table = self._at_once([name for name in wanted if name not in numbers], keep_features=keep_features)
        if numbers and (chunks := [chunk.frame for chunk in self.chunks(numbers, (), self._progress)]):
            table = replace(table, frame=pd.concat([table.frame, pd.concat(chunks, ignore_index=True)], axis=1))
        return table

    def _at_once(self, wanted: list[str], *, keep_features: bool) -> Table:
        names = self.fields.names()
        if keep_features and self.stored is not None:
            frame = pd.DataFrame({name: self.stored.column(name) for name in wanted}, pd.RangeIndex(len(self.stored)))
            return Table(frame, self.name)
        places = [names.index(name) for name in wanted]
        request = QgsFeatureRequest().setFlags(Qgis.FeatureRequestFlag.NoGeometry).setSubsetOfAttributes(places)
        features = self._checked(iter(self.features)) if keep_features else self._read(request)
        return self._table_of(features, places)

    def chunks(self, fields: Sequence[str], text: Collection[str], progress: Progress) -> Iterator[Table]:
        """These fields, some rows at a time, for a layer too large to hold. ``text`` lists ids and categories."""
        return (labelled(chunk, self.fields) for chunk in self._chunks(self._own(fields), text, progress))

    def _chunks(self, wanted: list[str], text: Collection[str], progress: Progress) -> Iterator[Table]:
        names = self.fields.names()
        frames = None if self._whole is None else stored_frames(self._whole, wanted, progress)
        if frames is not None:
            yield from (Table(frame, self.name) for frame in frames)
            return
        places = [names.index(name) for name in wanted]
        request = QgsFeatureRequest().setFlags(Qgis.FeatureRequestFlag.NoGeometry).setSubsetOfAttributes(places)
        features, done, total = self._read(request), 0, max(self._source.featureCount(), 1)
        while len(chunk := self._table_of(islice(features, CHUNK_ROWS), places)):
            done += len(chunk)
            progress(done / total)
            yield chunk

    def _table_of(self, features: Iterator[QgsFeature], places: Sequence[int]) -> Table:
        names = self.fields.names()
        rows = [[feature[place] for place in places] for feature in features]
        columns = {
            names[place]: _column([row[position] for row in rows], self.fields[place])
            for position, place in enumerate(places)
        }
        return Table(pd.DataFrame(columns, index=pd.RangeIndex(len(rows))), self.name)

    @cached_property
    def shapes(self) -> Shapes:
        if self.wkb_type == Qgis.WkbType.NoGeometry:
            raise InputError(tr("“{layer}” has no geometry. Choose a map layer, not a table.").format(layer=self.name))
        if not self.crs.isValid():
            message = tr("“{layer}” has no coordinate system. Give it one with the tool “Assign projection”.")
            raise InputError(message.format(layer=self.name))
        binary = self._wkb() if self.stored is None else self.stored.wkb()
        with np.errstate(invalid="ignore"):  # now and then raised for sound points; unsound shapes are named later
            parsed = shapely.from_wkb(binary, on_invalid="ignore")
        if QgsWkbTypes.hasZ(self.wkb_type) or QgsWkbTypes.hasM(self.wkb_type):
            parsed = shapely.force_2d(parsed)
        parsed[shapely.is_empty(parsed)] = None
        return Shapes(parsed, qgis_crs(self.crs, self._transforms), self.name)

    def _wkb(self) -> np.ndarray:
        simple = self.wkb_type != Qgis.WkbType.Unknown and not QgsWkbTypes.isCurvedType(self.wkb_type)
        geometries = (feature.geometry() for feature in self._checked(iter(self.features)))
        binary = [bytes((geometry if simple else _straightened(geometry)).asWkb()) or None for geometry in geometries]
        return np.array(binary, dtype=object)

    def _read(self, request: QgsFeatureRequest) -> Iterator[QgsFeature]:
        if self._is_selection:
            request.addOrderBy("$id")  # QGIS's own order changes from session to session, and random draws with it
        # Invalid polygons are repaired in memory where it matters, so QGIS must not refuse or skip them.
        unchecked = Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks
        features = self._source.getFeatures(request, unchecked)
        if self._path is not None:
            features = read_to_end(features, self._path)
        return self._checked(map(_unguarded, features) if self._is_csv else features)

    def _checked(self, features: Iterator[QgsFeature]) -> Iterator[QgsFeature]:
        for count, feature in enumerate(features):
            if count % ROWS_PER_CHECK == 0:
                self._progress(0)
            yield feature


def rows_of(layer: QgsVectorLayer) -> tuple[Table, list[int]]:
    """All fields of a layer of the project, and the feature id of each row."""
    features = list(layer.getFeatures(QgsFeatureRequest().setFlags(Qgis.FeatureRequestFlag.NoGeometry)))
    rows = [feature.attributes() for feature in features]
    columns = {field.name(): _column([row[place] for row in rows], field) for place, field in enumerate(layer.fields())}
    return Table(pd.DataFrame(columns, pd.RangeIndex(len(rows))), layer.name()), [feature.id() for feature in features]


def plain_rows(frame: pd.DataFrame, progress: Progress = SILENT) -> Iterator[list[object]]:
    """As Python's values, which fill so much memory that only some rows are made at a time."""
    for start in range(0, len(frame), ROWS_PER_CHECK):
        progress(0)
        part = frame.iloc[start : start + ROWS_PER_CHECK]
        values = part.to_numpy(object, copy=True)
        values[part.isna().to_numpy(bool)] = None  # a CSV would hold NaN as the text "nan"
        yield from values.tolist()


def field_type(column: pd.Series) -> QMetaType.Type:
    if pd.api.types.is_bool_dtype(column):
        return QMetaType.Type.Bool
    if pd.api.types.is_integer_dtype(column):
        return QMetaType.Type.LongLong
    return QMetaType.Type.Double if pd.api.types.is_float_dtype(column) else QMetaType.Type.QString


def _unguarded(feature: QgsFeature) -> QgsFeature:
    for place, value in enumerate(feature.attributes()):
        if isinstance(value, str) and value.startswith("'"):
            feature[place] = unguarded(value)
    return feature


def _straightened(geometry: QgsGeometry) -> QgsGeometry:
    return geometry if geometry.isNull() else QgsGeometry(geometry.constGet().segmentize())


def _column(values: list[object], field: QgsField) -> pd.Series:
    # Qt 5 gives NULL as a QVariant, and Qt 6 as None.
    plain = [None if isinstance(value, QVariant) else value for value in values]
    if field.type() == QMetaType.Type.Double:
        return pd.Series(plain, dtype=float)
    if field.isNumeric():
        return pd.Series(plain, dtype="Int64")  # as floats, long codes would lose digits
    if field.type() == QMetaType.Type.Bool:
        return pd.Series(plain, dtype="boolean").astype("Int64")
    return pd.Series(plain if field.type() == QMetaType.Type.QString else map(_as_text, plain), dtype=object)


def _as_text(value: object) -> str | None:
    if isinstance(value, QDate | QDateTime | QTime):
        return value.toString(Qt.DateFormat.ISODate)
    return None if value is None else str(value)
