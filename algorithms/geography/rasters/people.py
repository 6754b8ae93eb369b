"""Rasters of people, summed on one grid."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...messages import InputError, Notes, some_of, tr
from ...naming import parameter
from ...work import SILENT, Progress
from ..shapes import Shapes
from .coverage import covered_shares
from .grid import WINDOW_CELLS, Grid, Window
from .kernels import Kernels, kernels_for
from .lattice import cell_areas
from .raster import Raster
from .regrid import Regridded, is_coarser, shift_between

_EVERYWHERE = Window(-(2**40), -(2**40), 2**40, 2**40)


@dataclass(frozen=True, eq=False)
class PopulationRasters:
    """Rasters that add up to a population, such as age groups or the tiles of a mosaic, and the grid to work on.

    Without rasters, each square kilometre of the grid counts as one person.
    """

    rasters: tuple[Raster, ...]
    grid: Grid
    per_km2: bool = False  # the rasters hold densities, not people per cell

    @classmethod
    def of(cls, rasters: Sequence[Raster], *, per_km2: bool = False) -> "PopulationRasters":
        """The working grid is that of the finest raster, or the first such."""
        if not rasters:
            raise InputError(tr("Choose at least one population raster."))
        sources = [(raster.path, raster.band) for raster in rasters]
        if twice := [raster.name for raster, source in zip(rasters, sources, strict=True) if sources.count(source) > 1]:
            message = tr("The same raster would be counted twice: {names}. Choose it once.")
            raise InputError(message.format(names=some_of(twice)))
        lead = rasters[0]
        for raster in rasters[1:]:
            lead = raster if is_coarser(lead.grid, raster.grid) else lead
        return cls((lead, *(raster for raster in rasters if raster is not lead)), lead.grid, per_km2)

    @property
    def names(self) -> str:
        return some_of(raster.name for raster in self.rasters)

    def by_grid(self) -> list["PopulationRasters"]:
        """The rasters in sets that share their grid lines, and so add up cell by cell."""
        sets: list[list[Raster]] = []
        for raster in self.rasters:
            home = next((alike for alike in sets if shift_between(alike[0].grid, raster.grid) is not None), None)
            if home is None:
                sets.append([raster])
            else:
                home.append(raster)
        return [PopulationRasters(tuple(alike), alike[0].grid, self.per_km2) for alike in sets]

    def extent(self) -> Window:
        """The cells of the working grid outside which nobody lives."""
        if not self.rasters or any(raster.grid.crs.wkt != self.grid.crs.wkt for raster in self.rasters):
            return _EVERYWHERE
        extent = self._footprint(self.rasters[0])
        for raster in self.rasters[1:]:
            extent = extent.joined(self._footprint(raster))
        return extent

    def _footprint(self, raster: Raster) -> Window:
        """Of a raster in the working grid's CRS."""
        middle = raster.grid.to_map(raster.grid.middle)
        outline = raster.grid.outline() + (self.grid.near(middle) - middle)
        return Window.around(self.grid.to_cells(outline).round(3))

    def coverage(self, shapes: Shapes, progress: Progress = SILENT) -> np.ndarray:
        """Each polygon's share within the rasters' edges; NaN without one. Tiles join; layers are averaged."""
        footprints = [(alike.grid, list(map(alike._footprint, alike.rasters))) for alike in self.by_grid()]
        return covered_shares(shapes, self.rasters, footprints, progress)


class PeopleOnGrid:
    """Reads a population on the extent of a grid, which need not be its own. Any thread may call ``counts``."""

    def __init__(self, population: PopulationRasters, grid: Grid) -> None:
        self.grid = grid
        self.kernels = kernels_for(grid.extent.size * max(len(population.rasters), 1))
        self._block = population.rasters[0].block if population.rasters else (1, WINDOW_CELLS)
        self._even = None if population.rasters else cell_areas(grid)
        self.sources = []
        for raster in population.rasters:
            areas = cell_areas(raster.grid) if population.per_km2 else None
            self.sources.append(
                Regridded(raster, grid, self.kernels, partial(read_people, raster, self.kernels, areas))
            )

    @classmethod
    def within(cls, population: PopulationRasters, extent: Window) -> "PeopleOnGrid":
        """On the population's own grid, cut to where people may be."""
        grid = replace(population.grid, extent=extent.clipped(population.extent()))
        if not (grid.extent.size and grid.cell_km > 0):
            raise nobody_there(population)
        return cls(population, grid)

    def windows(self, also: Sequence[Regridded] = (), most: int = WINDOW_CELLS) -> list[Window]:
        """Windows that are small enough for these rasters and for the others that will be read with them."""
        cells = min([most, *(source.window_cells for source in (*self.sources, *also))])
        return self.grid.extent.split(self._block, cells)

    def counts(self, window: Window) -> np.ndarray:
        """People per cell; NaN where no raster has a value."""
        if self._even is not None:
            return np.broadcast_to(self._even(window), window.shape).copy()
        total = None
        for source in self.sources:
            if not source.misses(window):
                counts = source.counts(window)
                # fmax passes on the one that is known, where the sum is not.
                total = counts if total is None else np.fmax(np.add(total, counts, dtype=float), np.fmax(total, counts))
        return np.full(window.shape, np.nan) if total is None else total


def read_people(
    raster: Raster, kernels: Kernels, areas: Callable[[Window], np.ndarray] | None, window: Window
) -> np.ndarray:
    values = raster.read(window, kernels)
    if np.fmin.reduce(values, axis=None) < 0:
        message = tr(
            "The population raster “{name}” has negative cells: {values}. "
            "If that is its code for no data, enter it in {no_data}. Otherwise correct the raster."
        )
        negative = some_of(np.unique(values[values < 0])[:5].tolist())
        raise InputError(message.format(name=raster.name, values=negative, no_data=parameter("NO_DATA")))
    return values if areas is None else values * areas(window)


def warn_of_densities(population: PopulationRasters, notes: Notes) -> None:
    """Nothing in a file says whether it holds counts or densities, but its name often does."""
    names = [raster.name for raster in population.rasters if re.search("densi|_pd_", raster.name, re.IGNORECASE)]
    if names and not population.per_km2:
        text = tr("These were read as people per cell, but are named like densities: {names}. If so, set {density}.")
        notes.warn(text.format(names=some_of(names), density=parameter("DENSITY")))


def nobody_there(population: PopulationRasters) -> InputError:
    if not population.rasters:
        return InputError(tr("The polygons can't be placed on the raster’s grid. Check that each has the right CRS."))
    message = tr(
        "There are no people of “{names}” in any of the polygons. "
        "Check that they show the same place, and that each has the right CRS."
    )
    return InputError(message.format(names=population.names))
