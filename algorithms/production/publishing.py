"""From a folder of fits, or single ones, to what is published."""

from collections.abc import Sequence
from pathlib import Path

from ..languages import speaking
from ..messages import InputError, Notes, some_of, tr
from ..naming import parameter
from ..publication.edition import Edition
from ..publication.edition_sources import FitSource
from ..publication.release import write_release
from ..publication.webatlas import render_atlas
from ..work import SILENT, Progress
from .folder import fits_in, warnings_about


def sources_in(folder: Path | None, single: Sequence[FitSource], notes: Notes) -> list[FitSource]:
    """The folder's fits, and then the single ones. A file that is named twice is published once."""
    if folder is None and not single:
        message = tr("There is no fit to publish. Choose {folder} or {fits}.")
        raise InputError(message.format(folder=parameter("FOLDER"), fits=parameter("FITS")))
    found = [FitSource(path.stem, path) for path in fits_in(folder)] if folder else []
    if folder and not found:
        message = tr("There is no .saefit file in “{folder}”. Choose the folder that holds the fits.")
        raise InputError(message.format(folder=folder))
    for warning in warnings_about(folder) if folder else ():
        notes.warn(warning)
    sources: dict[object, FitSource] = {}
    repeated = []
    for source in (*found, *single):
        key = source.origin.resolve() if isinstance(source.origin, Path) else source.origin
        if sources.setdefault(key, source) is not source:
            repeated.append(source.name)
    if repeated:
        notes.info(tr("These fits were chosen twice, and are published once: {names}.").format(names=some_of(repeated)))
    return list(sources.values())


def write_page_and_workbook(
    edition: Edition, html: Path | None, xlsx: Path | None, progress: Progress = SILENT
) -> None:
    """The two forms that need no QGIS."""
    with speaking(edition.language):
        if html:
            html.write_text(render_atlas(edition, progress.part(0, 0.5)), encoding="utf-8")
        if xlsx:
            write_release(edition, xlsx, progress.part(0.5, 1))
