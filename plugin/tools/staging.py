"""Output files are written aside and moved into place together, once the whole run has succeeded."""

import os
import shutil
import tempfile
from pathlib import Path

from ...algorithms.messages import InputError, tr

# What an earlier file of the same name may have left, and which would corrupt or mislead the new one.
_COMPANIONS = {
    ".gpkg": (".gpkg-wal", ".gpkg-shm"),
    ".shp": (".qix", ".sbn", ".sbx", ".prj", ".qpj", ".cpg"),
    ".dbf": (".shp", ".shx"),
    ".csv": (".csvt",),
    ".tif": (".tif.aux.xml", ".tif.ovr"),
}


class Staging:
    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}

    def place_for(self, final: Path) -> Path:
        """Where to write a file for now. It keeps its name, since layers are named after their file."""
        folder = final.absolute().parent
        if final.is_dir():
            raise InputError(tr("{path} is a folder. Give the output a file name.").format(path=final))
        if folder not in self._folders:
            try:
                folder.mkdir(parents=True, exist_ok=True)
                self._folders[folder] = Path(tempfile.mkdtemp(prefix=".smallarea-", dir=folder))
            except OSError as error:
                raise cannot_write(final, error.strerror) from error
        return self._folders[folder] / final.name

    def publish(self) -> None:
        moves = [(path, folder / path.name) for folder, aside in self._folders.items() for path in aside.iterdir()]
        try:
            for _, final in moves:
                for suffix in _COMPANIONS.get(final.suffix.lower(), ()):
                    final.with_suffix(suffix).unlink(missing_ok=True)
            for staged, final in moves:
                os.replace(staged, final)
        except OSError as error:
            raise cannot_write(final, error.strerror) from error

    def discard(self) -> None:
        for aside in self._folders.values():
            shutil.rmtree(aside, ignore_errors=True)


def cannot_write(destination: object, reason: object) -> InputError:
    message = tr("{path} can't be written ({reason}). Close any program that has it open, or choose another place.")
    return InputError(message.format(path=destination, reason=reason))
