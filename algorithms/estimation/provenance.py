"""Checksums of an estimator's inputs, so that an auditor can tell whether theirs are the same."""

import hashlib
from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from pathlib import Path

import pandas as pd
import shapely

from ..messages import InputError
from ..results.provenance import InputRecord, Provenance
from ..tables.numbered import spelt_out
from ..tables.table import Table
from ..work import Progress
from .inputs import Dataset, Inputs, Role

_BLOCK_BYTES = 2**22


def provenance_of(data: Inputs, fields: Mapping[Role, tuple[str, ...]], progress: Progress) -> Provenance:
    records = (record for role in Role if data.has(role) for record in _records(data, role, fields.get(role), progress))
    return Provenance(date.today().isoformat(), tuple(records))


def _records(data: Inputs, role: Role, fields: tuple[str, ...] | None, progress: Progress) -> Iterator[InputRecord]:
    if rasters := data.rasters(role):
        paths = dict.fromkeys(Path(raster.path) for raster in rasters)
        yield from (_of_file(role, path, progress) for path in paths if path.is_file())
    elif paths_of_table := data.files.get(role):
        yield from (_of_file(role, path, progress) for path in paths_of_table)
    elif role is Role.CENSUS:
        census = data.required_census()
        yield _of_values(role, census.name, census.chunks(fields or (), fields or (), progress), fields)
    else:
        key = {Role.AREAS: data.areas and data.areas.id_field, Role.CLUSTERS: data.cluster_id}.get(role)
        fields = (key, *(fields or ())) if key else fields
        table = data.table(role) if fields is None else data.table(role, (), if_present=fields)
        yield _of_values(role, table.name, [table], fields, _geometry(data.source(role)))


def _of_file(role: Role, path: Path, progress: Progress) -> InputRecord:
    digest = hashlib.sha256()
    with path.open("rb") as file:
        while block := file.read(_BLOCK_BYTES):
            progress(0)
            digest.update(block)
        return InputRecord(role.value, path.name, file.tell(), "bytes", digest.hexdigest())


def _of_values(
    role: Role, name: str, tables: Iterable[Table], fields: tuple[str, ...] | None, geometry: bytes = b""
) -> InputRecord:
    """For a data frame, a selection or a layer in memory: of its geometry and of the fields that were read."""
    digest, rows = hashlib.sha256(geometry), 0
    for table in tables:
        rows += len(table)
        columns = table.frame.columns
        for field in filter(table.has, columns if fields is None else spelt_out(fields, columns)):
            digest.update(pd.util.hash_pandas_object(table.column(field), index=False).to_numpy("<u8").tobytes())
    return InputRecord(role.value, name, rows, "rows", digest.hexdigest())


def _geometry(source: Dataset) -> bytes:
    if not (source.has_polygons or source.has_points):
        return b""
    try:
        return b"".join(filter(None, shapely.to_wkb(source.shapes.geometries)))
    except InputError:  # such as no coordinate system, so the estimator can't have used it
        return b""
