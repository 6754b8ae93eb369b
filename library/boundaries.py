"""Values carried from one set of areas to another."""

import pandas as pd

from ..algorithms.geography.link_table import LinkFields, read_overlaps
from ..algorithms.geography.overlaps import find_overlaps
from ..algorithms.messages import Notes
from ..algorithms.results.crosswalk import Fields, carry_fields, carry_fit
from ..algorithms.results.fit import Fit
from ..algorithms.tables.areas import Areas
from .frames import areas_of, require_type, table_of, with_columns
from .geography import read_polygons
from .notes import tell, told
from .options import Names, names
from .rasterfiles import Paths, population_of


def crosswalk(
    input: pd.DataFrame,
    areas: pd.DataFrame,
    *,
    input_id: str,
    area_id: str,
    area_name: str | None = None,
    shares: Names = (),
    counts: Names = (),
    errors: Names = (),
    fit: Fit | None = None,
    confirmed: bool = False,
    population_rasters: Paths | None = None,
    density: bool = False,
    no_data: float | None = None,
    links: pd.DataFrame | None = None,
    link_from: str | None = None,
    link_to: str | None = None,
    link_population: str | None = None,
    link_share: str | None = None,
    input_population: str | None = None,
) -> pd.DataFrame | Fit:
    """Carry fields of the ``input`` polygons to other ``areas``, by the people in each overlap.

    ``shares`` are averaged, with a standard error for each in ``errors``, and ``counts`` are shared out. Give a
    ``fit`` in their place, and the result is a fit. Without ``population_rasters``, overlaps count by area.

    A table of ``links`` takes the place of polygons and rasters. Each row pairs two ids, with the people in both areas
    or the share of the source area that lies in the new one. Shares need ``input_population`` to be averaged.

    >>> zones = sae.crosswalk(districts, zones, input_id="id", area_id="zone", shares="poor", counts="births")
    >>> by_zone = sae.crosswalk(districts, zones, input_id="id", area_id="zone", fit=fit, population_rasters="p.tif")
    >>> pairs = {"links": table, "link_from": "old", "link_to": "new", "link_population": "people"}
    >>> zones = sae.crosswalk(districts, zones, input_id="id", area_id="zone", shares="poor", **pairs)
    """
    notes, fields = Notes(), Fields(names(shares), names(counts), names(errors))
    fields.require_unless(fit is not None)
    if fit is not None:
        require_type(Fit, fit=fit)
    link_fields = LinkFields.of(
        links is not None,
        population_rasters is not None,
        link_from=link_from,
        link_to=link_to,
        link_population=link_population,
        link_share=link_share,
        input_population=input_population,
    )
    if link_fields:
        old, new = Areas.of(table_of(input, "input"), input_id), areas_of(areas, area_id, area_name)
        found = read_overlaps(old, new, table_of(links, "links"), link_fields, notes)
    else:
        people = population_of(population_rasters, "population_rasters", notes, density=density, no_data=no_data)
        sources = read_polygons(input, "input", input_id, notes)
        found = find_overlaps(*sources, *read_polygons(areas, "areas", area_id, notes, area_name), people, notes)
    if fit is not None:
        return told(carry_fit(found, fit), notes, areas=found.targets, confirmed=confirmed)
    carried = with_columns(areas, carry_fields(found, fields, notes), notes)
    tell(notes)
    return carried


def overlaps(
    input: pd.DataFrame,
    areas: pd.DataFrame,
    *,
    input_id: str,
    area_id: str,
    population_rasters: Paths | None = None,
    density: bool = False,
    no_data: float | None = None,
) -> pd.DataFrame:
    """The weights of ``crosswalk``: a row per overlap, with its people and their share of each of its two areas.

    >>> weights = sae.overlaps(districts, zones, input_id="id", area_id="zone", population_rasters="people.tif")
    """
    notes = Notes()
    people = population_of(population_rasters, "population_rasters", notes, density=density, no_data=no_data)
    sources = read_polygons(input, "input", input_id, notes)
    found = find_overlaps(*sources, *read_polygons(areas, "areas", area_id, notes), people, notes)
    tell(notes)
    return found.table()
