"""Frames to tables and shapes, and back."""

import warnings

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..algorithms.geography.polygons import repair_polygons
from ..algorithms.geography.shapes import Shapes, pyproj_crs
from ..algorithms.messages import InputError, Notes, some_of, tr
from ..algorithms.naming import needs, together
from ..algorithms.results.fit import Fit
from ..algorithms.results.tables import long_table
from ..algorithms.tables.areas import Areas
from ..algorithms.tables.earlier_notes import NOTE, has_our_note, with_earlier_notes
from ..algorithms.tables.files.labels import FIELD_LABELS, VALUE_LABELS, by_number, labels_beside, title_beside
from ..algorithms.tables.table import Table, free_names


def require_type(kind: type, **arguments: object) -> None:
    for name, value in arguments.items():
        if not isinstance(value, kind):
            message = tr("“{name}” must be a {wanted}, not {kind}.")
            raise InputError(message.format(name=name, wanted=kind.__name__, kind=type(value).__name__))


def table_of(frame: pd.DataFrame, name: str) -> Table:
    """The columns but for geometry, with the labels in ``attrs``. A named index counts as a field."""
    require_type(pd.DataFrame, **{name: frame})
    repeated = frame.columns[frame.columns.duplicated()]
    if len(repeated):
        message = tr("“{table}” has several fields called {fields}. Rename or drop all but one.")
        raise InputError(message.format(table=name, fields=some_of(repeated)))
    levels = [level for level in frame.index.names if level is not None and level not in frame.columns]
    fields = pd.DataFrame(frame.reset_index(levels) if levels else frame).copy(deep=False)
    fields.index = pd.RangeIndex(len(fields))
    columns = {str(field): _plain(column) for field, column in fields.items() if column.dtype.name != "geometry"}
    for field, ranges in (frame.attrs.get("missing_ranges") or {}).items():
        if field in columns and pd.api.types.is_numeric_dtype(columns[field]):
            for codes in ranges:  # SPSS's user-missing values, which pyreadstat keeps on request
                columns[field] = columns[field].mask(columns[field].between(codes["lo"], codes["hi"]).fillna(False))
    plain = pd.DataFrame(columns, index=fields.index, copy=False)
    titles, meanings = (frame.attrs.get(key) or {} for key in (FIELD_LABELS, VALUE_LABELS))
    labels = title_beside(plain) | {field: titles[field] for field in columns if titles.get(field)}
    value_labels = {field: found for field in columns if field in meanings and (found := by_number(meanings[field]))}
    return Table(plain, name, labels=labels, value_labels={**labels_beside(plain), **value_labels})


def _plain(column: pd.Series) -> pd.Series:
    """As a layer would give it: categories by their values, and booleans as 1 and 0."""
    if isinstance(column.dtype, pd.CategoricalDtype):
        column = column.astype(object).infer_objects()
    return column.astype("Int64") if pd.api.types.is_bool_dtype(column) else column


def areas_of(frame: pd.DataFrame, area_id: str, area_name: str | None = None) -> Areas:
    return Areas.of(table_of(frame, "areas"), area_id, area_name)


def optional_areas(frame: pd.DataFrame | None, area_id: str | None, area_name: str | None = None) -> Areas | None:
    if not together(areas=frame, area_id=area_id) and area_name:
        raise needs("AREA_NAME", "AREAS")
    return None if frame is None or area_id is None else areas_of(frame, area_id, area_name)


def given_or_own(
    fit: Fit, areas: pd.DataFrame | None, area_id: str | None, area_name: str | None = None
) -> tuple[pd.DataFrame, Areas]:
    """The areas that were given, or else the fit's own under the key "area_id"."""
    require_type(Fit, fit=fit)
    if known := optional_areas(areas, area_id, area_name):
        return areas, known
    own = pd.DataFrame({"area_id": fit.area_ids})
    return own, areas_of(own, "area_id").or_named(fit.area_names)


def estimates_of(given: Fit | pd.DataFrame, area: str, name: str) -> tuple[Table, str]:
    """A table of estimates, and its field of areas, which a fit knows itself."""
    if isinstance(given, Fit):
        return Table(long_table(given), name), "area_id"
    return table_of(given, name), area


def polygons_if_any(areas: pd.DataFrame) -> Shapes | None:
    return shapes_of(areas, "areas") if has_polygons(areas) else None


def has_polygons(frame: pd.DataFrame | None) -> bool:
    return _has_dimension(frame, 2)


def has_points(frame: pd.DataFrame | None) -> bool:
    return _has_dimension(frame, 0)


def _has_dimension(frame: pd.DataFrame | None, dimension: int) -> bool:
    geometry = getattr(frame, "geometry", None)
    return isinstance(geometry, gpd.GeoSeries) and bool(
        (shapely.get_dimensions(geometry.to_numpy()) == dimension).any()
    )


def shapes_of(frame: pd.DataFrame, name: str) -> Shapes:
    geometry = getattr(frame, "geometry", None)
    if not isinstance(geometry, gpd.GeoSeries):
        raise InputError(tr("“{name}” has no geometry. Give a GeoDataFrame.").format(name=name))
    if geometry.crs is None:
        raise InputError(tr("“{name}” has no coordinate system. Give it one with set_crs.").format(name=name))
    flat = shapely.force_2d(np.asarray(geometry.to_numpy(), dtype=object))
    flat[shapely.is_empty(flat)] = None
    return Shapes(flat, pyproj_crs(geometry.crs), name)


def polygons_of(frame: pd.DataFrame, areas: Areas, notes: Notes) -> Shapes:
    return repair_polygons(shapes_of(frame, areas.table.name), areas, notes)


def with_columns(frame: pd.DataFrame, columns: pd.DataFrame, notes: Notes) -> pd.DataFrame:
    """A copy of the frame, of its own kind and with its own index, with the columns added row by row."""
    if NOTE in columns and has_our_note(fields := list(frame.columns)):
        columns = with_earlier_notes(columns, fields, frame[NOTE])
        frame = frame.drop(columns=NOTE)
    renamed = free_names([name for name in frame.columns if isinstance(name, str)], columns.columns)
    if renamed:
        pairs = some_of((f"{old} → {new}" for old, new in renamed.items()), 30)
        notes.info(tr("Input fields named like a result are kept as: {pairs}.").format(pairs=pairs))
    joined = frame.rename(columns=renamed)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", pd.errors.PerformanceWarning)  # of over 100 columns, such as replicate weights
        for name, column in columns.items():
            joined[name] = column.set_axis(joined.index)
    return joined
