"""Rasters read at survey clusters, whose published points may have been moved."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from ...work import SILENT, Progress
from ..containment import covering
from ..displacement import displacement_offsets
from ..shapes import Shapes
from .kernels import NUMPY
from .people import PopulationRasters, read_people
from .raster import Raster
from .regrid import is_coarser
from .sampling import sample

_CLUSTERS_AT_ONCE = 100


def values_at(
    rasters: Sequence[Raster],
    lonlat: np.ndarray,
    population: PopulationRasters | None = None,
    progress: Progress = SILENT,
) -> np.ndarray:
    """(points, rasters): the value of the cell under each point, or NaN.

    A raster that is coarser than the population's grid is interpolated, as it is for that grid's cells.
    """
    values = np.empty((len(lonlat), len(rasters)))
    for column, raster in enumerate(rasters):
        bilinear = population is not None and is_coarser(raster.grid, population.grid)
        part = progress.step(column, len(rasters))
        values[:, column] = sample(raster.read_covariate, raster.grid, raster.grid.locate(lonlat), bilinear, part)
    return values


def values_around(
    rasters: Sequence[Raster],
    lonlat: np.ndarray,
    urban: np.ndarray,
    population: PopulationRasters | None = None,
    regions: Shapes | None = None,
    progress: Progress = SILENT,
) -> tuple[np.ndarray, np.ndarray]:
    """Means over the places from which DHS may have moved each point, and the share of those that has a value.

    Both are (points, rasters). Places count by their chance and, given a population, by the people there.
    Given the ``regions`` that no point was moved out of, places in another region than the point's don't count.
    A point with nobody, or none of its region, around it falls back on chance alone.
    """
    means, coverage = np.full((2, len(lonlat), len(rasters)), np.nan)
    batches = []
    for is_urban in (True, False):
        rows = np.flatnonzero(((urban == 1) == is_urban) & np.isfinite(lonlat).all(axis=1))
        rows = rows[np.lexsort((lonlat[rows, 0], np.floor(lonlat[rows, 1])))]  # neighbours share their reading
        batches += [(is_urban, rows[at : at + _CLUSTERS_AT_ONCE]) for at in range(0, len(rows), _CLUSTERS_AT_ONCE)]

    for done, (is_urban, rows) in enumerate(batches):
        waiting = progress.part(done / len(batches), done / len(batches))
        offsets = displacement_offsets(is_urban)
        places = offsets.around(lonlat[rows])
        weights = np.tile(offsets.weights, (len(rows), 1))
        if regions is not None:
            weights = _unless_nothing(weights, _in_own_region(lonlat[rows], places, regions))
        if population is not None:
            density = _density(population, places.reshape(-1, 2), waiting)
            weights = _unless_nothing(weights, density.reshape(weights.shape))
        values = values_at(rasters, places.reshape(-1, 2), population, waiting).reshape(*weights.shape, -1)
        known = (weights[..., None] * ~np.isnan(values)).sum(axis=1)
        means[rows] = np.nansum(weights[..., None] * values, axis=1) / np.where(known > 0, known, np.nan)
        coverage[rows] = known / weights.sum(axis=1, keepdims=True)
    return means, coverage


def _unless_nothing(weights: np.ndarray, factor: np.ndarray) -> np.ndarray:
    return np.where((weights * factor).any(axis=1, keepdims=True), weights * factor, weights)


def _in_own_region(lonlat: np.ndarray, places: np.ndarray, regions: Shapes) -> np.ndarray:
    home, permitted = np.full(len(lonlat), -1), np.zeros(places.shape[:2], dtype=bool)
    point, region = covering(regions.crs.from_lonlat(lonlat), regions)
    home[point] = region
    place, region = covering(regions.crs.from_lonlat(places.reshape(-1, 2)), regions)
    own = home[place // places.shape[1]]
    permitted.flat[place[(region == own) | (own < 0)]] = True
    return permitted


def _density(population: PopulationRasters, lonlat: np.ndarray, progress: Progress) -> np.ndarray:
    """Up to a factor that hardly changes within one cluster's zone."""
    density = np.zeros(len(lonlat))
    for raster in population.rasters:
        read = partial(read_people, raster, NUMPY, None)
        values = sample(read, raster.grid, raster.grid.locate(lonlat), False, progress)
        density += np.nan_to_num(values) / (1 if population.per_km2 else raster.grid.cell_km**2)
    return density
