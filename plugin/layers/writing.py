"""Tables and shapes to features."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import pandas as pd
import shapely
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsFeature, QgsField, QgsFields, QgsGeometry, QgsWkbTypes

from ...algorithms.geography.shapes import Shapes
from ...algorithms.messages import Notes, some_of, tr
from ...algorithms.tables.earlier_notes import NOTE, has_our_note, with_earlier_notes
from ...algorithms.tables.files.labels import VALUE_LABELS
from ...algorithms.tables.formulas import guarded, guarded_for_ods
from ...algorithms.tables.table import free_names
from .bulk import StoredRows, can_be_inserted
from .labels import as_comment, value_labels_of
from .reading import Source, field_type, plain_rows

_BY_DIMENSION = (Qgis.WkbType.Point, Qgis.WkbType.LineString, Qgis.WkbType.Polygon)
_SHAPEFILE_NAME, _SHAPEFILE_TEXT = 10, 254  # bytes
# In an .xlsx file, text is marked as text.
_GUARDS: dict[str, Callable[[str], str]] = {".csv": guarded, ".ods": guarded_for_ods}


@dataclass(frozen=True, eq=False)
class NewLayer:
    """New columns: alone, after each row of an input layer (``like``), or on new ``shapes``."""

    columns: pd.DataFrame
    like: Source | None = None
    shapes: Shapes | None = None
    aliases: Mapping[str, str] = field(default_factory=dict)
    suffix: str = ""  # of its file, in lower case

    @property
    def is_shapefile(self) -> bool:
        return self.suffix == ".shp"

    @cached_property
    def absorbed(self) -> list[str]:
        """The input's fields that are carried into a new column, and not repeated."""
        return [NOTE] if self.like and NOTE in self.columns and has_our_note(self.like.fields.names()) else []

    @cached_property
    def added(self) -> pd.DataFrame:
        """The new columns as they are written."""
        if self.like is None or not self.absorbed:
            return self.columns
        earlier = self.like.table([NOTE], keep_features=True).column(NOTE)
        return with_earlier_notes(self.columns, self.like.fields.names(), earlier)

    @cached_property
    def plain(self) -> pd.DataFrame | None:
        """All columns in their order, if the input's are held as columns too. Names may repeat."""
        if self.like is None or (own := self.like.plain) is None:
            return None
        if len(own) != len(self.added):
            raise ValueError("The new columns must have a row for each row of the input.")
        return pd.concat([own.drop(columns=self.absorbed), pd.DataFrame(self.added).set_axis(own.index)], axis=1)

    def renamed(self) -> dict[str, str]:
        """New names for the input's fields that would take a new column's."""
        own, new = self.like.fields.names() if self.like else [], list(self.columns)
        own = [name for name in own if name not in self.absorbed]
        if self.is_shapefile:
            # Cut to length, population_2010 would be called population, and the result something else.
            cut = {name[:_SHAPEFILE_NAME].lower() for name in new}
            new += [name for name in own if name[:_SHAPEFILE_NAME].lower() in cut]
        return free_names(own, new)

    def note_changes(self, notes: Notes) -> None:
        if renamed := self.renamed():
            pairs = some_of((f"{old} → {new}" for old, new in renamed.items()), 30)
            notes.info(tr("Input fields named like a result are kept as: {pairs}.").format(pairs=pairs))
        if self.is_shapefile and (long := [name for name, column in self.added.items() if _is_too_long(column)]):
            text = tr(
                "A shapefile shortens long texts. This happened in: {fields}. Save a GeoPackage to keep them whole."
            )
            notes.warn(text.format(fields=some_of(long)))

    def all_aliases(self) -> dict[str, str]:
        """The input's, but for its renamed fields, and those of the new columns."""
        renamed, own = self.renamed(), self.like.fields if self.like else []
        kept = {given.name(): given.alias() for given in own if given.alias() and given.name() not in renamed}
        return kept | {name: alias for name, alias in self.aliases.items() if name in self.columns}

    def fields(self, *, labelled: bool) -> QgsFields:
        """Only a GeoPackage can take ``labelled`` fields: for other formats QGIS warns once per alias."""
        fields, renamed, aliases = QgsFields(), self.renamed(), self.all_aliases() if labelled else {}
        copies = [QgsField(original) for original in (self.like.copied_fields if self.like else [])]
        copies = [copy for copy in copies if copy.name() not in self.absorbed]
        # pandas would copy the labels for each column.
        meanings, plain = self.columns.attrs.get(VALUE_LABELS, {}), pd.DataFrame(self.added)
        for copy in copies:
            copy.setName(renamed.get(copy.name(), copy.name()))
        for each in [*copies, *(QgsField(name, field_type(column)) for name, column in plain.items())]:
            each.setAlias(aliases.get(each.name(), ""))
            comment = each.comment() or as_comment(meanings.get(each.name()) or value_labels_of(each))
            each.setComment(comment if labelled else "")
            each.setName(self._kept_as_text(each.name()))
            fields.append(each)
        return fields

    def wkb_type(self) -> Qgis.WkbType:
        if self.shapes is None:
            return self.like.wkb_type if self.like else Qgis.WkbType.NoGeometry
        dimension = shapely.get_dimensions(self.shapes.geometries).max(initial=-1)
        single = _BY_DIMENSION[dimension if dimension >= 0 else 1]
        multipart = dimension == 2 or (shapely.get_type_id(self.shapes.geometries) > 3).any()
        return QgsWkbTypes.multiType(single) if multipart else single

    def crs(self) -> QgsCoordinateReferenceSystem:
        if self.shapes is not None:
            return QgsCoordinateReferenceSystem.fromWkt(self.shapes.crs.wkt)
        return self.like.crs if self.like else QgsCoordinateReferenceSystem()

    def features(self) -> Iterator[QgsFeature]:
        # Without its labels, which pandas would copy for each part.
        columns = pd.DataFrame(self.added) if self.plain is None else self.plain
        like = self.like if self.plain is None else None
        features = like.copies() if like else (QgsFeature() for _ in range(len(columns)))
        binary = None if self.shapes is None else shapely.to_wkb(self.shapes.geometries)
        multipart = QgsWkbTypes.isMultiType(self.wkb_type())
        absorbed = [like.fields.indexOf(name) for name in self.absorbed] if like else []
        fields = self.fields(labelled=False) if self.suffix in _GUARDS else []
        guarded_places = [place for place, each in enumerate(fields) if not each.isNumeric()]
        for place, (feature, row) in enumerate(zip(features, plain_rows(columns), strict=True)):
            values = feature.attributes() + row
            for position in absorbed:
                del values[position]
            for position in guarded_places:
                if isinstance(values[position], str):
                    values[position] = self._kept_as_text(values[position])
            feature.setAttributes(values)
            if binary is not None:
                feature.setGeometry(_geometry(binary[place], multipart))
            yield feature

    def stored_rows(self) -> StoredRows | None:
        """The input's rows, if they can be copied in bulk."""
        return self.like.stored if self.like and self.shapes is None and not self.has_unfit_fid() else None

    def insertable_rows(self) -> pd.DataFrame | None:
        """All columns, if they can go into a GeoPackage without QGIS."""
        return self.plain if self.shapes is None and self.plain is not None and can_be_inserted(self.plain) else None

    def has_unfit_fid(self) -> bool:
        """Whether a field called fid could not serve as a GeoPackage's row number."""
        if any(name.lower() == "fid" for name in self.columns):
            return True
        place = self.like.fields.lookupField("fid") if self.like else -1
        if self.like is None or place < 0 or self.like.stored is not None:
            return False
        values = [feature[place] for feature in self.like.features]
        # QGIS misplaces the other fields' values unless the row number comes first.
        return (
            place > 0
            or not all(isinstance(value, int) and value >= 0 for value in values)
            or len(set(values)) < len(values)
        )

    def _kept_as_text(self, text: str) -> str:
        return _GUARDS.get(self.suffix, str)(text)


def _is_too_long(column: pd.Series) -> bool:
    return any(isinstance(value, str) and len(value.encode()) > _SHAPEFILE_TEXT for value in column.unique())


def _geometry(binary: bytes | None, multipart: bool) -> QgsGeometry:
    geometry = QgsGeometry()
    if binary is not None:
        geometry.fromWkb(binary)
        if multipart:
            geometry.convertToMultiType()
    return geometry
