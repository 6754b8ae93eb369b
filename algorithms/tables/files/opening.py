"""Picks the reader for a file, by what it holds rather than by what it is called."""

import zipfile
from pathlib import Path

from ...messages import InputError, Notes, tr
from ...work import SILENT, Progress
from . import limits
from .base import TableFile
from .delimited import DelimitedFile
from .excel import ExcelFile
from .parquet import ParquetFile
from .spss import SpssFile
from .stata import StataFile
from .stata_header import looks_like_stata
from .storage import ZIP_ERRORS, Stored, damaged, table_in_zip

TEXT_SUFFIXES = (".csv", ".tsv", ".tab", ".txt")
EXCEL_SUFFIXES = (".xlsx", ".xlsm")
STATISTICS_SUFFIXES = (".dta", ".sav", ".zsav")
SUFFIXES = (*STATISTICS_SUFFIXES, *EXCEL_SUFFIXES, *TEXT_SUFFIXES, ".parquet", ".zip")


def open_table(
    path: str | Path,
    notes: Notes | None = None,
    *,
    part: str | None = None,
    encoding: str | None = None,
    progress: Progress = SILENT,
) -> TableFile:
    """``part`` names a sheet of a workbook or a file in a zip; ``encoding`` is that of a text file."""
    path, notes = Path(path), Notes() if notes is None else notes
    if not path.is_file():
        raise InputError(tr("There is no file {path}. Check its path.").format(path=path))
    stored = Stored(path, path.stat().st_size)
    limits.require_size(path.name, stored.size, limits.MOST_FILE_BYTES)
    start = _start_of(stored)
    if start.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        try:
            with zipfile.ZipFile(path) as archive:
                members = archive.infolist()
        except (*ZIP_ERRORS, ValueError):
            raise damaged(path.name) from None
        if not any(member.filename.startswith("xl/workbook.") for member in members):
            stored, part = table_in_zip(path, members, part, notes), None
            start = _start_of(stored)

    if start.startswith(b"PK\x03\x04"):
        return ExcelFile(stored, notes, part, progress)
    if looks_like_stata(start):
        return StataFile(stored, notes)
    if start.startswith((b"$FL2", b"$FL3")):
        return SpssFile(stored, notes, progress)
    if start.startswith(b"PAR1\x15") or (start.startswith(b"PAR1") and stored.name.lower().endswith(".parquet")):
        return ParquetFile(stored, notes, progress)
    _refuse_other_formats(stored.name, start)
    return DelimitedFile(stored, notes, encoding)


def _start_of(stored: Stored) -> bytes:
    with stored.open() as file:
        start = file.read(512)
    if not start:
        raise InputError(tr("“{file}” is empty. Download or save it again.").format(file=stored.name))
    return start


def _refuse_other_formats(name: str, start: bytes) -> None:
    kinds = {
        b"\xd0\xcf\x11\xe0": tr("an old or password-protected Excel workbook"),
        b"%pdf": tr("a PDF document"),
        b"sqlite format": tr("a GeoPackage or another database"),
        b"\x1f\x8b": tr("a gzip archive"),
        b"rar!": tr("a RAR archive"),
        b"7z\xbc": tr("a 7-Zip archive"),
        b"<!doctype": tr("a web page"),
        b"<html": tr("a web page"),
        b"<?xml": tr("an XML document"),
    }
    for signature, kind in kinds.items():
        if start.lstrip().lower().startswith(signature):
            message = tr("“{file}” is {kind}. Save the table as .csv, .xlsx, .dta, .sav or .parquet.")
            raise InputError(message.format(file=name, kind=kind))
    suffix = Path(name).suffix.lower()
    if suffix in SUFFIXES and suffix not in TEXT_SUFFIXES:
        message = tr("“{file}” is not a {suffix} file, despite its name. Download it again, or correct its ending.")
        raise InputError(message.format(file=name, suffix=suffix))
