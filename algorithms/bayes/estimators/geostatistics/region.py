"""The region to predict over: its grid of pixels, and who lives in each with which covariates."""

from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import shapely

from ....estimation.inputs import Inputs
from ....estimation.places import polygons_of
from ....geography.clusters import Clusters
from ....geography.earth import lonlat_of, require_on_earth
from ....geography.rasters.covariates import warn_of_codes
from ....geography.rasters.grid import Grid, Window
from ....geography.rasters.inhabited import CellBlock, InhabitedCells
from ....geography.rasters.people import PopulationRasters, nobody_there
from ....geography.rasters.raster import Raster
from ....geography.shapes import Shapes
from ....messages import InputError, Notes, rounded, tr, whole_number
from ....naming import titled
from ....tables.areas import Areas
from ....work import Progress
from ..gridded import SCORE_STEP, remark_on_covariates
from .places import extent_km, in_km, surroundings

USUAL_PIXELS, MOST_PIXELS = 40_000, 5_000_000  # in the rectangle round the region
NOBODY = 1e-9  # the weight of an empty cell, which counts only in a pixel where all are empty
_CLASSES = 256


@dataclass(frozen=True, eq=False)
class Region:
    """``polygons`` are valid, and in the order of the areas. Without a population, all ground counts alike."""

    areas: Areas
    polygons: Shapes
    population: PopulationRasters | None = None
    rasters: tuple[Raster, ...] = ()
    names: tuple[str, ...] = ()
    urban: Raster | None = None  # each cell's urban share
    cell_km: float | None = None

    @classmethod
    def read(cls, data: Inputs, clusters: Clusters, cell_km: float | None, progress: Progress) -> "Region":
        """The areas, or else the clusters' surroundings."""
        areas, polygons = (
            (data.areas, polygons_of(data, progress)) if data.areas else surroundings(clusters, data.notes)
        )
        rasters, names = tuple(data.covariate_rasters.values()), tuple(data.covariate_rasters)
        return cls(areas, polygons, data.population_rasters, rasters, names, data.urban_raster, cell_km)

    def settings(self) -> dict[str, Any]:
        return {
            "rasters": {"names": list(self.names)} if self.rasters else None,
            "population_rasters": [raster.name for raster in self.population.rasters] if self.population else [],
            "urban_raster": self.urban and self.urban.name,
            "cell_km": self.cell_km,
        }


class Parts(NamedTuple):
    """The people of one pixel, area and residence whose covariates give nearly the same score. In pixel order."""

    pixel: np.ndarray  # flat in the grid's extent
    cell: np.ndarray  # the area or, with an urban raster, twice the area plus one if urban
    people: np.ndarray
    weight: np.ndarray  # within the pixel
    values: np.ndarray  # parts x rasters, then whether it is urban


class PixelLayout:
    """Rasters are read on the ``population``'s grid, and the field is drawn on ``grid``, which may be coarser."""

    def __init__(self, region: Region, notes: Notes, progress: Progress) -> None:
        self.region = region
        lonlat = _corners(region.polygons)
        rectangle = float(np.prod(extent_km(lonlat)))
        cell_km = region.cell_km or (rectangle / USUAL_PIXELS) ** 0.5
        _require_room(rectangle / cell_km**2 / 2, cell_km)
        if region.population is None:
            notes.warn(
                tr("No population raster was chosen, so an area's estimate gives equal weight to all of its land.")
            )
            self.population, self._factor = PopulationRasters((), _own_grid(region.polygons, cell_km)), 1
        else:
            ratio = cell_km / region.population.grid.cell_km
            splits, self._factor = max(round(1 / ratio), 1) if region.cell_km else 1, max(round(ratio), 1)
            self.population = replace(region.population, grid=_split(region.population.grid, splits))
        self._rasters = (*region.rasters, *filter(None, [region.urban]))
        self._cells = InhabitedCells(self.population, region.polygons, self._rasters, progress, uninhabited=True)
        self.grid = self._cells.grid.coarsened(self._factor)
        _require_room(self.grid.extent.size, self.grid.cell_km)
        text = tr("The surface has {rows} rows and {columns} columns of pixels, about {km} km wide.")
        rows, columns = self.grid.extent.shape
        notes.info(text.format(rows=rows, columns=columns, km=rounded(self.grid.cell_km, 3)))

    def places(self, pixels: np.ndarray) -> np.ndarray:
        """Their centres as x, y, z in kilometres. Call it on the thread that may transform coordinates."""
        xy = self.grid.to_map(self.grid.extent.centres(pixels))
        lonlat = lonlat_of(xy, self.grid.crs)
        require_on_earth(xy, lonlat, self.region.polygons.name)
        return in_km(lonlat)

    def parts(self, seen: np.ndarray, slopes: np.ndarray, notes: Notes, progress: Progress) -> tuple[Parts, np.ndarray]:
        """With a remark for each area. ``seen`` has the rasters' values at the clusters."""
        region, found = self.region, []
        tallies, extremes = np.zeros((3, len(region.areas))), np.full((2, len(self._rasters)), np.nan)
        for parts, tally, ends in self._cells.map(lambda block: self._pool(block, seen, slopes), progress):
            found.append(parts)
            tallies += tally
            extremes = _extremes(np.vstack([extremes, ends]))
        if region.urban and (extremes[0, -1] < 0 or extremes[1, -1] > 1 + 1e-6):
            message = tr(
                "The urban raster “{name}” runs from {low} to {high}. It must hold 1 for urban cells, 0 for "
                "rural ones, or a share between. {tool} makes one."
            )
            low, high = (rounded(end, 4) for end in extremes[:, -1])
            tool = titled(tr("Urban shares from a population raster"), "smallarea.urban_threshold")
            raise InputError(message.format(name=region.urban.name, low=low, high=high, tool=tool))
        warn_of_codes(self._rasters, notes)
        if not tallies[0].any():
            raise nobody_there(self.population)
        everyone, covered, beyond = tallies
        remarks = remark_on_covariates(region.areas, everyone, covered, beyond, notes)
        columns = [np.concatenate(column) for column in zip(*found, strict=True)]
        order = np.argsort(columns[0], kind="stable")
        return Parts(*(column[order] for column in columns)), remarks

    def _pool(self, block: CellBlock, seen: np.ndarray, slopes: np.ndarray) -> tuple[Parts, np.ndarray, np.ndarray]:
        """A block's parts, its rasters' extremes, and by area: everyone, those with values, and those far beyond."""
        count, width, extent = len(self.region.areas), len(slopes), self.grid.extent
        column, row = (block.window.centres(block.positions) // self._factor).astype(np.int64).T
        pixel = ((row - extent.top) * extent.shape[1] + column - extent.left)[block.cell]
        values, people, cell = block.covariates[block.cell], block.people, block.area.astype(np.int64)
        if self.region.urban:
            values[np.isnan(values[:, -1]) & (people == 0), -1] = 0
        known = ~np.isnan(values).any(axis=1)
        reach = 0.75 * np.ptp(seen, axis=0)
        beyond = (abs(values[:, :width] - (seen.min(axis=0) + seen.max(axis=0)) / 2) > reach).any(axis=1)
        tally = np.array([np.bincount(cell, people * each, count) for each in (1, known, known & beyond)])

        rows, share = np.flatnonzero(known), np.ones(known.sum())
        if self.region.urban:
            shares = np.array([1 - values[rows, -1], values[rows, -1]])
            urban, held = np.nonzero(shares > 0)
            rows, share, count = rows[held], shares[urban, held], 2 * count
        pixel, cell, values, people = pixel[rows], cell[rows], values[rows], people[rows] * share
        if self.region.urban:
            cell, values[:, -1] = 2 * cell + urban, urban
        score = np.round((values[:, :width] - seen.mean(axis=0)) @ slopes / SCORE_STEP) + _CLASSES // 2
        part, keys = pd.factorize((pixel * count + cell) * _CLASSES + np.clip(score, 0, _CLASSES - 1).astype(np.int64))
        weight = people + NOBODY * share
        sums = np.column_stack([np.bincount(part, each, len(keys)) for each in (people, weight, *(weight * values.T))])
        pixel, cell = np.divmod(keys // _CLASSES, count)
        parts = Parts(pixel, cell, sums[:, 0], sums[:, 1], sums[:, 2:] / sums[:, 1:2])
        return parts, tally, _extremes(block.covariates)


def _extremes(values: np.ndarray) -> np.ndarray:
    return np.array([pick.reduce(values, axis=0, initial=np.nan) for pick in (np.fmin, np.fmax)])


def _corners(polygons: Shapes) -> np.ndarray:
    xy = shapely.get_coordinates(shapely.convex_hull(polygons.geometries))
    lonlat = lonlat_of(xy, polygons.crs)
    require_on_earth(xy, lonlat, polygons.name)
    return lonlat


def _own_grid(polygons: Shapes, cell_km: float) -> Grid:
    """In the polygons' CRS, with a round cell size."""
    boxes = shapely.bounds(polygons.geometries)
    boxes = boxes[~np.isnan(boxes[:, 0])]
    x, y = np.sort(boxes[:, 0])[len(boxes) // 2], (boxes[:, 1].min() + boxes[:, 3].max()) / 2
    trial, middle = (boxes[:, 3].max() - boxes[:, 1].min()) / 100, Window(-1, -1, 1, 1)
    step = float(f"{trial * cell_km / Grid(polygons.crs, (x, trial, 0, y, 0, -trial), middle).cell_km:.2g}")
    return Grid(polygons.crs, (round(x / step) * step, step, 0, round(y / step) * step, 0, -step), middle)


def _split(grid: Grid, factor: int) -> Grid:
    steps = np.array(grid.geotransform) / [1, factor, factor, 1, factor, factor]
    return Grid(grid.crs, tuple(steps.tolist()), Window(*(side * factor for side in grid.extent)))


def _require_room(pixels: float, cell_km: float) -> None:
    if pixels > MOST_PIXELS:
        message = tr(
            "A pixel size of {size} m gives more than {most} pixels, too many for the memory. Choose {fits} m or more."
        )
        size, fits = rounded(1000 * cell_km, 3), rounded(1500 * cell_km * (pixels / MOST_PIXELS) ** 0.5, 2)
        raise InputError(message.format(size=size, most=whole_number(MOST_PIXELS), fits=fits))
