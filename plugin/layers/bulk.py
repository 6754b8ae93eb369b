"""Short cuts for large GeoPackages: whole columns through GDAL and Arrow, and plain rows through SQLite.

They apply only where a file holds just what QGIS shows. Everything else is read and written feature by feature,
with the same result.
"""

import sqlite3
from collections.abc import Iterable, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from importlib.util import find_spec
from typing import Any

import numpy as np
import pandas as pd
from qgis.core import Qgis, QgsVectorLayer

from ...algorithms.saving.closing import closed_afterwards
from ...algorithms.work import Progress
from .stored import PLAIN_TYPES, stored_table

FEWEST_ROWS = 5000
_ROWS_PER_BATCH = 10_000


@dataclass(frozen=True, eq=False)
class StoredRows:
    """All rows of a GeoPackage table, as an Arrow table whose row number is called fid."""

    rows: Any
    geometry_column: str

    @classmethod
    def of(cls, layer: QgsVectorLayer, progress: Progress) -> "StoredRows | None":
        """None if the short cut does not apply."""
        place = stored_table(layer, ("GPKG",))
        if place is None or not _is_large_and_plain(layer) or find_spec("pyarrow") is None:
            return None
        import pyarrow
        from osgeo import gdal

        path, table = place
        try:
            with gdal.ExceptionMgr(), gdal.OpenEx(path, gdal.OF_VECTOR) as file:
                stored = file.GetLayer(table)
                names = [stored.GetFIDColumn(), *(field.name for field in stored.schema)]
                if names != layer.fields().names() or names[0] != "fid":
                    return None
                geometry_column, batches = stored.GetGeometryColumn(), []
                with stored.GetArrowStreamAsPyArrow([f"MAX_FEATURES_IN_BATCH={_ROWS_PER_BATCH}"]) as stream:
                    for batch in stream:
                        progress(0)
                        batches.append(pyarrow.RecordBatch.from_struct_array(batch))
            rows = pyarrow.Table.from_batches(batches)
            rows.validate(full=True)
        except (RuntimeError, ValueError):
            return None  # QGIS may still read it, or else will say why not
        ids = rows["fid"].to_numpy()
        in_order = len(ids) == layer.featureCount() and ids[0] >= 0 and (np.diff(ids) > 0).all()
        return cls(rows, geometry_column) if in_order else None

    def __len__(self) -> int:
        return len(self.rows)

    def column(self, name: str) -> pd.Series:
        values = self.rows[name]
        if str(values.type).startswith("int"):
            missing = values.is_null().to_numpy()
            return pd.Series(pd.arrays.IntegerArray(values.fill_null(0).to_numpy().astype(np.int64), missing))
        return pd.Series(values.to_numpy(), dtype=object if "string" in str(values.type) else float)

    def wkb(self) -> np.ndarray:
        return self.rows[self.geometry_column].to_numpy()

    def without(self, names: list[str]) -> "StoredRows":
        return StoredRows(
            self.rows.select([name for name in self.rows.column_names if name not in names]), self.geometry_column
        )

    def copy_into(self, path: str, columns: pd.DataFrame, renamed: Mapping[str, str], progress: Progress) -> None:
        """Fill an empty GeoPackage that has these fields, then the new columns, and no spatial index yet."""
        import pyarrow
        from osgeo import gdal

        with gdal.ExceptionMgr(), closed_afterwards(gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_UPDATE)) as file:
            target = file.GetLayer(0)
            geometry = target.GetGeometryColumn()
            names = {**renamed, self.geometry_column: geometry}
            rows = self.rows.rename_columns([names.get(name, name) for name in self.rows.column_names])
            for name, column in columns.items():
                kind = None if pd.api.types.is_numeric_dtype(column) else pyarrow.string()
                rows = rows.append_column(name, pyarrow.array(column, kind, from_pandas=True))
            target.StartTransaction()
            for batch in rows.to_batches(_ROWS_PER_BATCH):
                progress(0)
                target.WritePyArrow(batch, options=["FID=fid", f"GEOMETRY_NAME={geometry}"])
            target.CommitTransaction()
            if geometry:
                # Built at once, the index costs a fraction of what it does row by row.
                table, column = (name.replace("'", "''") for name in (target.GetName(), geometry))
                file.ReleaseResultSet(file.ExecuteSQL(f"SELECT CreateSpatialIndex('{table}', '{column}')"))


def can_be_inserted(columns: pd.DataFrame) -> bool:
    """Whether the table is large, and QGIS would have nothing to convert in it, nor take a field for the row number."""
    return len(columns) >= FEWEST_ROWS and all(
        name.lower() != "fid"
        and (column.dtype.kind in "bif" or pd.api.types.infer_dtype(column) in ("string", "empty"))
        for name, column in columns.items()
    )


def insert_rows(path: str, rows: Iterable[Sequence[object]]) -> None:
    """Fill an empty GeoPackage whose one table has no geometry. A row has a value for each field but the row number."""
    with closing(sqlite3.connect(path)) as database, database:
        # If a full disk kept QGIS from making the table, the name is empty and the insert fails.
        (name,) = database.execute("SELECT coalesce(max(table_name), '') FROM gpkg_contents").fetchone()
        (width,) = database.execute("SELECT count(*) FROM pragma_table_info(?)", [name]).fetchone()
        table = name.replace('"', '""')
        database.executemany(f'INSERT INTO "{table}" VALUES (NULL{", ?" * (width - 1)})', rows)  # nosec B608


def _is_large_and_plain(layer: QgsVectorLayer) -> bool:
    return (
        layer.wkbType() in (Qgis.WkbType.Point, Qgis.WkbType.NoGeometry)
        and layer.featureCount() >= FEWEST_ROWS
        and all(field.type() in PLAIN_TYPES for field in layer.fields())
    )
