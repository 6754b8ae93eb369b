"""The bytes of a table: a file, one member of a zip, or the content of a gzip file."""

import gzip
import importlib
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath
from types import ModuleType
from typing import IO, cast

from ...messages import InputError, Notes, some_of, tr
from ...naming import worded
from ...optional import how_to_install
from ...saving.workfolders import scratch_folder
from ...work import SILENT, Progress
from . import limits

# Best first: DHS zips hold a .DTA or .SAV beside a dictionary, frequencies and a read-me in .txt.
_TABLES_IN_ZIPS = (
    (".dta",),
    (".sav", ".zsav"),
    (".parquet",),
    (".csv", ".tsv", ".tab", ".xlsx", ".xlsm"),
    (".sas7bdat", ".xpt", ".por"),
    (".dat",),  # only with a CSPro dictionary
    (".xls", ".ods", ".dbf"),
    (".txt",),
)
ZIP_ERRORS = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, NotImplementedError)


@dataclass(frozen=True)
class Stored:
    path: Path
    size: int
    member: str | None = None
    is_gzip: bool = False  # then ``member`` is the name without .gz

    @property
    def name(self) -> str:
        return PurePosixPath(self.member).name if self.member else self.path.name

    @contextmanager
    def open(self) -> Iterator[IO[bytes]]:
        if self.member is None:
            with self.path.open("rb") as file:
                yield file
            return
        try:
            if self.is_gzip:
                with gzip.open(self.path) as unpacked:
                    yield cast("IO[bytes]", unpacked)
            else:
                with zipfile.ZipFile(self.path) as archive, archive.open(self.member) as member:
                    yield member
        except ZIP_ERRORS as error:
            raise damaged(self.path.name, error) from None

    def beside(self, suffix: str, *, or_only: bool = False) -> "Stored | None":
        """The file of the same name with this ending, in any case; ``or_only`` the one file that has the ending."""
        if self.member is None or self.is_gzip:
            paths = [path for path in self.path.parent.iterdir() if path.suffix.lower() == suffix and path.is_file()]
            found = [Stored(path, path.stat().st_size) for path in paths]
        else:
            with zipfile.ZipFile(self.path) as archive:
                members = [one for one in archive.infolist() if _is_table(one, (suffix,))]
            found = [Stored(self.path, one.file_size, one.filename) for one in members]
        stem = PurePosixPath(self.name).stem.casefold()
        named = [one for one in found if PurePosixPath(one.name).stem.casefold() == stem]
        if len(named) > 1:
            named = [one for one in named if Path(one.member or "").parent == Path(self.member or "").parent]
        return named[0] if named else found[0] if or_only and len(found) == 1 else None

    @contextmanager
    def on_disk(self, progress: Progress = SILENT) -> Iterator[Path]:
        """A real file, for the libraries that jump about in it."""
        if self.member is None:
            yield self.path
            return
        with scratch_folder() as folder:
            limits.require_size(self.name, self.size, shutil.disk_usage(folder).free)
            path = folder / "table"
            with self.open() as member, path.open("wb") as copy:
                while block := member.read(8 * limits.MB):
                    progress(0)
                    copy.write(block)
            yield path


def gzipped(path: Path, progress: Progress) -> Stored:
    """A gzip file states neither its whole size nor that it is complete, so it is unpacked once to learn both."""
    stored, size = Stored(path, 0, path.stem if path.suffix.lower() == ".gz" else path.name, is_gzip=True), 0
    with stored.open() as file:
        while block := file.read(8 * limits.MB):
            progress(0)
            size += len(block)
            limits.require_size(path.name, size, limits.MOST_UNZIPPED_BYTES)
    return replace(stored, size=size)


def table_in_zip(
    path: Path, members: list[zipfile.ZipInfo], wanted: str | None, notes: Notes
) -> tuple[Stored, str | None]:
    """The member called ``wanted``, or else the only table; and ``wanted`` again if it can only be a CSPro record."""
    has_dictionary = any(_is_table(one, (".dcf",)) for one in members)
    kinds = [suffixes for suffixes in _TABLES_IN_ZIPS if has_dictionary or suffixes != (".dat",)]
    by_kind = [[one for one in members if _is_table(one, suffixes)] for suffixes in kinds]
    tables = [one for kind in by_kind for one in kind]
    if not tables:
        message = tr("“{file}” holds no Stata, SPSS, Excel, CSV or Parquet file, only: {members}. {mend}")
        mend = tr("From DHS, download the Stata or SPSS version.")
        raise InputError(message.format(file=path.name, members=some_of(one.filename for one in members), mend=mend))
    found = next(filter(None, by_kind))
    record = wanted if wanted and "." not in wanted and _is_table(found[0], (".dat",)) else None
    if wanted and not record:
        found = [one for one in tables if f"/{one.filename}".casefold().endswith(f"/{wanted}".casefold())]
    if len(found) != 1:
        message = worded(
            tool=tr("“{file}” holds these tables: {members}. Unzip it and choose one, or name one when importing it."),
            library=tr("“{file}” holds these tables: {members}. Unzip it, or name one as “part” in read_table."),
        )
        raise InputError(message.format(file=path.name, members=some_of(one.filename for one in tables)))
    member = found[0]
    if member.flag_bits & 1:
        raise InputError(tr("“{file}” is locked with a password. Unzip it first.").format(file=path.name))
    limits.require_size(member.filename, member.file_size, limits.MOST_UNZIPPED_BYTES)
    notes.info(tr("“{member}” was read from “{file}”.").format(member=member.filename, file=path.name))
    return Stored(path, member.file_size, member.filename), record


def _is_table(member: zipfile.ZipInfo, suffixes: tuple[str, ...]) -> bool:
    place = PurePosixPath(member.filename)
    return place.suffix.lower() in suffixes and not place.name.startswith((".", "~$"))


def damaged(name: str, reason: object = None) -> InputError:
    message = tr("“{file}” is incomplete or damaged. Download or save it again.").format(file=name)
    return InputError(f"{message} ({reason})" if reason and str(reason) else message)


def optional_package(module: str, name: str) -> ModuleType:
    try:
        return importlib.import_module(module)
    except ImportError:
        message = tr("Reading “{file}” needs the package {package}. Save the table as Stata or CSV, or install it.")
        package = module.partition(".")[0]
        raise InputError(message.format(file=name, package=package) + how_to_install(package)) from None
