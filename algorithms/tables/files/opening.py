"""Picks the reader for a file, by what it holds rather than by what it is called."""

import zipfile
from os import PathLike
from pathlib import Path

from ...messages import InputError, Notes, tr
from ...work import SILENT, Progress
from . import limits
from .base import TableFile
from .cspro import CsproFile
from .dbase import DbaseFile, looks_like_dbase
from .delimited import DelimitedFile
from .parquet import ParquetFile
from .readstat import ReadstatFile, readstat_format
from .refusals import refuse_other_formats
from .stata import StataFile
from .stata_header import looks_like_stata
from .storage import ZIP_ERRORS, Stored, damaged, gzipped, table_in_zip
from .workbooks import compound
from .workbooks.sheets import WorkbookFile, is_workbook

TEXT_SUFFIXES = (".csv", ".tsv", ".tab", ".txt")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
STATISTICS_SUFFIXES = (".dta", ".sav", ".zsav", ".por", ".sas7bdat", ".xpt", ".dcf")
_BINARY_SUFFIXES = (*STATISTICS_SUFFIXES, *WORKBOOK_SUFFIXES, ".dbf", ".parquet", ".zip", ".gz")
SUFFIXES = (*_BINARY_SUFFIXES, *TEXT_SUFFIXES, ".dat")


def open_table(
    path: str | PathLike[str],
    notes: Notes | None = None,
    *,
    part: str | None = None,
    encoding: str | None = None,
    progress: Progress = SILENT,
) -> TableFile:
    """``part`` names a sheet, a file in a zip or a CSPro record. ``encoding`` serves where a file states none."""
    path, notes = Path(path), Notes() if notes is None else notes
    if not path.is_file():
        raise InputError(tr("There is no file {path}. Check its path.").format(path=path))
    stored = Stored(path, path.stat().st_size)
    limits.require_size(path.name, stored.size, limits.MOST_FILE_BYTES)
    start = _start_of(stored)
    if start.startswith(b"\x1f\x8b"):
        stored = gzipped(path, progress)
    elif start.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        try:
            with zipfile.ZipFile(path) as archive:
                members = archive.infolist()
        except (*ZIP_ERRORS, ValueError):
            raise damaged(path.name) from None
        if not is_workbook([member.filename for member in members]):
            stored, part = table_in_zip(path, members, part, notes)
    return _reader_of(stored, notes, part, encoding, progress)


def _reader_of(stored: Stored, notes: Notes, part: str | None, encoding: str | None, progress: Progress) -> TableFile:
    start, suffix = _start_of(stored), Path(stored.name).suffix.lower()
    if start.startswith((b"PK\x03\x04", compound.SIGNATURE)):
        return WorkbookFile(stored, notes, part, progress)
    if looks_like_stata(start):
        return StataFile(stored, notes, encoding)
    if kind := readstat_format(start):
        return ReadstatFile(stored, notes, kind, encoding, progress)
    if start.startswith(b"PAR1\x15") or (start.startswith(b"PAR1") and suffix == ".parquet"):
        return ParquetFile(stored, notes, progress)
    if looks_like_dbase(start):
        return DbaseFile(stored, notes, encoding)
    refuse_other_formats(stored.name, start)
    if pair := _cspro_pair(stored, suffix, start):
        return CsproFile(*pair, notes, part, encoding)
    if suffix in _BINARY_SUFFIXES:
        message = tr("“{file}” is not a {suffix} file, despite its name. Download it again, or correct its extension.")
        raise InputError(message.format(file=stored.name, suffix=suffix))
    return DelimitedFile(stored, notes, encoding)


def _cspro_pair(stored: Stored, suffix: str, start: bytes) -> tuple[Stored, Stored] | None:
    """The data file and the dictionary, if this is one of them."""
    if suffix == ".dcf":
        if data := stored.beside(".dat", or_only=True):
            return data, stored
        message = tr("“{file}” is a CSPro dictionary, which holds no rows. Choose the data file (.dat) beside it.")
        raise InputError(message.format(file=stored.name))
    # Exports from CSPro lie beside the dictionary too, but have separators in their first line.
    is_delimited = any(separator in start.partition(b"\n")[0] for separator in b",;\t|")
    if suffix != ".dat" and (is_delimited or suffix not in (".txt", ".asc", "")):
        return None
    # A folder's only dictionary may describe other data, but a zip's is packed with its own.
    described = stored.beside(".dcf", or_only=stored.member is not None and not stored.is_gzip and not is_delimited)
    return (stored, described) if described else None


def _start_of(stored: Stored) -> bytes:
    with stored.open() as file:
        start = file.read(512)
    if not start:
        raise InputError(tr("“{file}” is empty. Download or save it again.").format(file=stored.name))
    return start
