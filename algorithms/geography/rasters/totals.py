"""The people in each area, from rasters."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...messages import Notes, tr, whole_number
from ...tables.areas import Areas
from ...work import SILENT, Progress
from ..shapes import Shapes
from .grid import Window
from .people import PeopleOnGrid, PopulationRasters, nobody_there
from .remarks import note_field, remark_on_edges
from .threads import in_order
from .zones import Zones, in_cells

# A raster is read in full, to report its total, unless it is both large and far larger than the areas.
_ALWAYS_READ, _MOST_BEYOND_AREAS = 50_000_000, 4


@dataclass(frozen=True, eq=False)
class Totals:
    people: np.ndarray  # in each polygon
    with_data: np.ndarray  # the share of each polygon that lies on cells with a value
    read: float  # all the people that were read
    claimed: float  # those of them in at least one polygon
    is_whole: bool  # whether the rasters were read in full

    def sums(self) -> dict[str, float | None]:
        """The people in the rasters, in the areas and in none. Two are unknown if the rasters were read in part."""
        return {
            "raster_total": float(self.read) if self.is_whole else None,
            "areas_total": float(self.people.sum()),
            "outside_total": max(float(self.read - self.claimed), 0.0) if self.is_whole else None,
        }


def count_people(population: PopulationRasters, shapes: Shapes, progress: Progress = SILENT) -> Totals:
    """Sum each raster on its own grid, each cell by the exact share of it that a polygon covers."""
    sets = population.by_grid()
    parts = [_count_on_grid(alike, shapes, progress.step(done, len(sets))) for done, alike in enumerate(sets)]
    return Totals(
        np.sum([part.people for part in parts], axis=0),
        np.max([part.with_data for part in parts], axis=0),
        sum(part.read for part in parts),
        sum(part.claimed for part in parts),
        all(part.is_whole for part in parts),
    )


def _count_on_grid(population: PopulationRasters, shapes: Shapes, progress: Progress) -> Totals:
    zones, extent = Zones.of(in_cells(shapes, population.grid, progress.part(0, 0.05))), population.extent()
    near = zones.extent.clipped(extent)
    is_whole = extent.size <= max(_ALWAYS_READ, _MOST_BEYOND_AREAS * near.size)
    if not (is_whole or near.size):
        return Totals(np.zeros(len(zones)), np.zeros(len(zones)), 0, 0, False)
    people = PeopleOnGrid.within(population, extent if is_whole else near)
    kernels = people.kernels

    def work(window: Window) -> tuple[np.ndarray, tuple[float, float]]:
        counts, runs = people.counts(window).reshape(-1), zones.runs(window, kernels)
        return zones.sums(runs, counts, kernels), kernels.sum_claimed(counts, *runs[1:])

    sums, overall = np.zeros((2, len(zones))), np.zeros(2)
    for by_zone, of_window in in_order(work, people.windows(), progress.part(0.05, 1)):
        sums += by_zone
        overall += of_window
    sizes = zones.sizes()
    return Totals(sums[0], np.minimum(sums[1] / np.where(sizes > 0, sizes, 1), 1), overall[0], overall[1], is_whole)


def area_populations(
    population: PopulationRasters, areas: Areas, shapes: Shapes, notes: Notes, progress: Progress = SILENT
) -> tuple[pd.DataFrame, Totals]:
    """``population``, ``coverage``, ``with_data`` and ``note`` for valid polygons. Without any data it is NaN."""
    totals = count_people(population, shapes, progress.part(0, 0.97))
    if not totals.people.any():
        raise nobody_there(population)
    coverage = population.coverage(shapes, progress.part(0.97, 1))
    _reconcile(totals, notes)
    blank, empty = (totals.with_data == 0) & (coverage > 0), (totals.with_data > 0) & (totals.people == 0)
    if blank.any():
        text = tr(
            "These areas have only no-data cells, so their population is left empty: {areas}. Enter 0 if nobody lives "
            "there."
        )
        notes.warn(text.format(areas=areas.names(blank)))
    if empty.any():
        notes.warn(
            tr("Nobody lives in these areas, according to the raster: {areas}.").format(areas=areas.names(empty))
        )
    remarks = note_field(
        remark_on_edges(population, coverage, areas, notes),
        np.select([blank, empty], [tr("only no-data cells"), tr("no people")], ""),
    )
    people = np.where(totals.with_data > 0, totals.people, np.nan)
    columns = {"population": people, "coverage": coverage.round(9), "with_data": totals.with_data.round(9)}
    return pd.DataFrame({**columns, "note": remarks}), totals


def _reconcile(totals: Totals, notes: Notes) -> None:
    if totals.is_whole:
        text = tr("People in the rasters: {total}. Sum over the areas: {inside}. Outside every area: {outside}.")
    else:
        text = tr(
            "The rasters are far larger than the areas, so only the box around the areas was read. People in it: "
            "{total}. Sum over the areas: {inside}. Outside every area: {outside}."
        )
    inside, outside = totals.people.sum(), totals.read - totals.claimed
    notes.info(text.format(total=whole_number(totals.read), inside=whole_number(inside), outside=whole_number(outside)))
    twice = inside - totals.claimed
    if twice > max(1e-6 * inside, 0.5):
        text = tr("Some polygons overlap, so at least {count} people are counted in more than one area.")
        (notes.warn if twice > 1e-3 * inside else notes.info)(text.format(count=whole_number(twice)))
