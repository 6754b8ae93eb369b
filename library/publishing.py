"""Fits to a publication."""

from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path

import pandas as pd

from ..algorithms.messages import InputError, Notes, tr
from ..algorithms.production.publishing import sources_in, write_page_and_workbook
from ..algorithms.publication.edition_making import DEFAULT_MIN_CASES, Editing, make_edition
from ..algorithms.publication.edition_sources import NATION_FOLDER, PARENTS_FOLDER, FitSource
from ..algorithms.results.fit import Fit
from ..algorithms.saving.staging import Staging
from .frames import has_polygons, optional_areas, polygons_of
from .notes import tell
from .options import check_numbers
from .production import Production

FilePath = str | PathLike[str]
Fits = Production | Mapping[str, Fit | FilePath] | Sequence[Fit | FilePath] | Fit


def publish(
    fits: Fits = (),
    areas: pd.DataFrame | None = None,
    *,
    folder: FilePath | None = None,
    area_id: str | None = None,
    area_name: str | None = None,
    parent: str | None = None,
    population: str | None = None,
    html: FilePath | None = None,
    xlsx: FilePath | None = None,
    title: str | None = None,
    source: str | None = None,
    logo: FilePath | None = None,
    language: str = "automatic",
    nation: str | None = None,
    withhold: bool = True,
    min_cases: int = DEFAULT_MIN_CASES,
    counts: bool = True,
    all_counts: bool = False,
) -> pd.DataFrame:
    """Write a web atlas to ``html`` and Excel tables to ``xlsx``, and return every published figure, a row each.

    ``fits`` is what ``produce`` returned, or any fits or their files; ``folder`` holds such files. ``language`` is
    "en", "fr", "es" or "pt". The PDF atlas and the QGIS project need QGIS, and so come from the tool sae:publish.

    >>> sae.publish(made, districts, area_id="district_id", parent="province", html="atlas.html", xlsx="atlas.xlsx")
    """
    check_numbers(min_cases=min_cases)
    notes = Notes()
    sources = sources_in(Path(folder) if folder else None, _sources(fits), notes)
    known = optional_areas(areas, area_id, area_name)
    editing = Editing(
        title=title,
        source=source,
        logo=Path(logo) if logo else None,
        language=None if language == "automatic" else language,
        nation=nation,
        parent=parent,
        population=population,
        withhold=withhold,
        min_cases=int(min_cases),
        counts=counts,
        all_counts=all_counts,
    )
    finals = [Path(path).resolve() if path else None for path in (html, xlsx)]
    inputs = [
        Path(each).resolve() for each in (logo, *(each.origin for each in sources)) if isinstance(each, str | PathLike)
    ]
    for final in filter(None, finals):
        if final in inputs or finals.count(final) > 1:
            raise InputError(tr("{path} is named twice. Choose a file of its own for each output.").format(path=final))
    shapes = polygons_of(areas, known, notes) if known and has_polygons(areas) else None
    edition = make_edition(sources, known, shapes, editing, notes)
    with Staging() as staging:
        page, workbook = (final and staging.place_for(final) for final in finals)
        write_page_and_workbook(edition, page, workbook)
        staging.publish()
    tell(notes)
    return edition.table()


def _sources(fits: Fits) -> list[FitSource]:
    if isinstance(fits, Production):
        levels = {PARENTS_FOLDER: fits.parents, NATION_FOLDER: fits.nation}
        return [
            FitSource(name, fit, {folder: made[name] for folder, made in levels.items() if name in made})
            for name, fit in fits.fits.items()
        ]
    listed = (
        list(fits.values()) if isinstance(fits, Mapping) else [fits] if isinstance(fits, Fit | str | PathLike) else fits
    )
    if not (isinstance(listed, Sequence) and all(isinstance(each, Fit | str | PathLike) for each in listed)):
        raise InputError(tr("“fits” must be a list of fits, or a dict of fits by name."))
    origins = [each if isinstance(each, Fit) else Path(each) for each in listed]
    own = [each.stem if isinstance(each, Path) else f"{each.method} {number}" for number, each in enumerate(origins, 1)]
    return list(map(FitSource, map(str, fits if isinstance(fits, Mapping) else own), origins))
