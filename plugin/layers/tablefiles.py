"""Inputs that are plain table files. QGIS misreads many of them and can't open others, so the table reader does."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import pandas as pd
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QMetaType

from ...algorithms.messages import InputError, Notes, some_of, tr
from ...algorithms.tables.files.opening import (
    STATISTICS_SUFFIXES,
    SUFFIXES,
    TEXT_SUFFIXES,
    WORKBOOK_SUFFIXES,
    open_table,
)
from ...algorithms.tables.files.refusals import REFUSED_SUFFIXES
from ...algorithms.tables.numbered import Member
from ...algorithms.tables.table import Table, find_field
from ...algorithms.work import Progress
from .damage import file_of
from .labels import as_comment, value_labels_of
from .reading import Source, field_type, plain_rows

_OWN_RULES = re.compile(
    r"[?&](?:decimalPoint=|skipLines=[1-9]|useHeader=[Nn]|type=(?:regexp|whitespace)|quote=(?!\"(?:&|$))"
    r"|delimiter=(?!(?:[,;|\t]|\\t)(?:&|$)))"
)
_GEOMETRY_FIELD = re.compile(rb'(?:^|[,;\t\xbf])"?(?:wkt"?(?:$|[,;\t\r\n])|_wkt)', re.IGNORECASE)
_SHOWN_BY_QGIS = (*TEXT_SUFFIXES, *WORKBOOK_SUFFIXES, ".dbf")
_UNSET_ENCODINGS = ("", "utf-8", "system")


@dataclass(frozen=True)
class PlainTable:
    """A file that is the whole input, and the layer that shows it, if there is one."""

    path: Path
    layer: QgsVectorLayer | None = None
    sheet: str | None = None
    encoding: str | None = None


def plain_table(value: Any, context: QgsProcessingContext) -> PlainTable | None:
    """None if QGIS must read the input: it has geometry, a selection, a filter, joins or edits, or is no such file."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        if value.selectedFeaturesOnly or value.featureLimit >= 0 or value.filterExpression:
            return None
        value = value.source.valueAsString(context.expressionContext())[0]
    if isinstance(value, str) and _layer(value, context, may_load=False) is None:
        path = Path(value)
        if path.suffix.lower() in (*SUFFIXES, *REFUSED_SUFFIXES) and path.is_file():
            return _of_path(path, context)
    layer = layer_of(value, context)
    return _of_layer(layer) if layer is not None and _shows_whole_file(layer) else None


def layer_of(value: Any, context: QgsProcessingContext) -> QgsVectorLayer | None:
    """The layer that a parameter's value takes its rows from."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    layer = _layer(value, context) if isinstance(value, str) else value
    return layer if isinstance(layer, QgsVectorLayer) and layer.isValid() else None


def note_merged_cells(layer: QgsVectorLayer | None, notes: Notes) -> None:
    """For a layer that QGIS reads, although it comes from a table file."""
    plain = _of_layer(layer) if layer is not None else None
    if plain is None or plain.path.suffix.lower() not in (*TEXT_SUFFIXES, *WORKBOOK_SUFFIXES):
        return
    with suppress(InputError):
        file = open_table(plain.path, part=plain.sheet, encoding=plain.encoding)
        if file.filled_down:
            text = tr(
                "“{table}” has cells that are merged down several rows, in: {fields}. With a selection, filter, join "
                "or edit, QGIS gives their value to the first row only. Import the file first (sae:importsurvey)."
            )
            notes.warn(text.format(table=file.name, fields=some_of(file.filled_down)))


def _of_path(path: Path, context: QgsProcessingContext) -> PlainTable | None:
    suffix = path.suffix.lower()
    if suffix in (*STATISTICS_SUFFIXES, *WORKBOOK_SUFFIXES, *REFUSED_SUFFIXES):
        return PlainTable(path)
    if suffix in TEXT_SUFFIXES and not _may_have_geometry(path):
        return PlainTable(path)
    layer = _layer(str(path), context)
    if not isinstance(layer, QgsVectorLayer) or (suffix in (".zip", ".gz", ".dat") and not layer.isSpatial()):
        return PlainTable(path)
    return _of_layer(layer) if _shows_whole_file(layer) else None


def _shows_whole_file(layer: QgsVectorLayer) -> bool:
    fields = layer.fields()
    are_own = all(fields.fieldOrigin(place) == Qgis.FieldOrigin.Provider for place in range(len(fields)))
    return are_own and not layer.isModified() and not layer.subsetString()


def _of_layer(layer: QgsVectorLayer) -> PlainTable | None:
    provider, path = layer.providerType(), file_of(layer)
    if path is None or layer.isSpatial():
        return None
    parts = QgsProviderRegistry.instance().decodeUri(provider, layer.source())
    is_packed_text = path.suffix.lower() in (".gz", ".zip") and layer.storageType() == "CSV"
    if not (is_packed_text or path.suffix.lower() in _SHOWN_BY_QGIS) or parts.get("layerId"):
        return None
    if _OWN_RULES.search(unquote(layer.source())) if provider == "delimitedtext" else parts.get("openOptions"):
        return None
    encoding = layer.dataProvider().encoding()
    if stated := re.search(r"[?&]encoding=([\w-]+)", layer.source()):
        encoding = stated[1]
    part = parts.get("layerName")
    if is_packed_text:
        part = (parts.get("vsiSuffix") or "").lstrip("/") or (part and f"{part}.csv")
    return PlainTable(path, layer, part, None if encoding.lower() in _UNSET_ENCODINGS else encoding)


def _may_have_geometry(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return path.with_suffix(".csvt").exists() or _GEOMETRY_FIELD.search(file.readline(2**20)) is not None
    except OSError:
        return False  # the reader will give the reason


def _layer(value: str, context: QgsProcessingContext, *, may_load: bool = True) -> QgsVectorLayer | None:
    return QgsProcessingUtils.mapLayerFromString(value, context, may_load, QgsProcessingUtils.LayerHint.Vector)


class FileSource(Source):
    """A table without geometry, straight from its file."""

    stored = None

    def __init__(self, plain: PlainTable, notes: Notes, progress: Progress) -> None:
        self._progress, self._notes = progress.part(0, 0), notes
        self._file = open_table(plain.path, notes, part=plain.sheet, encoding=plain.encoding, progress=self._progress)
        self._is_text = (
            Path(self._file.stored.name).suffix.lower() in TEXT_SUFFIXES and plain.path.suffix.lower() != ".zip"
        )
        self._shown = QgsFields() if plain.layer is None else plain.layer.fields()
        self.name = self._file.name = self._file.name if plain.layer is None else plain.layer.name()
        self.files = [plain.path]
        self._members: dict[str, Member] = {}
        self.wkb_type = Qgis.WkbType.NoGeometry
        self.crs = QgsCoordinateReferenceSystem()
        self.fields = self._fields_of(dict.fromkeys(self._file.fields, QMetaType.Type.QString), {})

    def field_named(self, name: str) -> str:
        """A dialog offers QGIS's names, such as Field3 under a title. They stand for the field in that column."""
        place = self._shown.indexOf(name)
        own = self._file.field_in_column(place) if place >= 0 and not find_field(name, self._file.fields) else None
        if own is None:
            return super().field_named(name)
        text = tr("The field that QGIS shows as “{shown}” is “{field}” of “{table}”.")
        self._notes.info(text.format(shown=name, field=own, table=self.name))
        return own

    def table(self, fields: Sequence[str] | None = None, *, keep_features: bool = False) -> Table:
        self._members |= {name: name for name in fields or () if isinstance(name, Member)}
        return super().table(fields, keep_features=keep_features)

    def _values(self, wanted: list[str], *, keep_features: bool) -> Table:
        read = self._at_once if self._file.is_text else super()._values  # text is slow to go through twice
        return read(wanted, keep_features=keep_features)

    def _at_once(self, wanted: list[str], *, keep_features: bool) -> Table:
        return self._file.read_untyped(wanted, progress=self._progress)

    def _chunks(self, wanted: list[str], text: Collection[str], progress: Progress) -> Iterator[Table]:
        return self._file.chunks(wanted, text=text, progress=progress)

    @property
    def plain(self) -> pd.DataFrame:
        return self._rows

    @property
    def copied_fields(self) -> QgsFields:
        return self._fields_of(
            {name: field_type(column) for name, column in self._rows.items()}, self._file.value_labels
        )

    @cached_property
    def features(self) -> list[QgsFeature]:
        return list(self._checked(self.copies()))

    def copies(self) -> Iterator[QgsFeature]:
        for number, row in enumerate(plain_rows(self._rows), 1):
            feature = QgsFeature(number)
            feature.setAttributes(row)
            yield feature

    @cached_property
    def _rows(self) -> pd.DataFrame:
        """As outputs repeat them: a field is numbers if QGIS would show it so, and no id changes by that.

        Replicate weights that the tool has read are numbers too: as text they would take eight times the memory.
        """
        texts = self.table([self._members.get(name, name) for name in self._file.fields])
        if self._members:
            texts = replace(texts, frame=texts.frame[self._file.fields])
        others = [name for name in self._file.fields if name not in self._members]
        numeric = [name for name in others if not self._is_text or self._is_shown_as_number(name)]
        if not numeric or not self._file.is_text:
            return texts.frame
        typed = self._file.read(numeric, progress=self._progress)
        alike = [name for name in numeric if self._is_text or (typed.keys(name) == texts.keys(name)).all()]
        return texts.frame.assign(**{name: typed.frame[name] for name in alike})

    def _is_shown_as_number(self, name: str) -> bool:
        return self._shown.indexOf(name) >= 0 and self._shown.field(name).isNumeric()

    def _fields_of(self, types: dict[str, QMetaType.Type], meanings: Mapping[str, Mapping[float, str]]) -> QgsFields:
        fields = QgsFields()
        for name, kind in types.items():
            field = QgsField(name, kind)
            shown = self._shown.indexOf(name)
            field.setAlias(self._shown[shown].alias() if shown >= 0 else self._file.labels.get(name, ""))
            field.setComment(as_comment(value_labels_of(self._shown[shown]) if shown >= 0 else meanings.get(name, {})))
            fields.append(field)
        return fields
