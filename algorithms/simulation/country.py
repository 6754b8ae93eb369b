"""A made-up country: its districts, its rasters and the plots of land on which its people live."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
import shapely
from scipy import ndimage
from scipy.spatial import KDTree

from ..geography.rasters.grid import Window
from ..geography.rasters.zones import Zones
from .boundaries import PROVINCES, draw_districts, group_provinces, invent_names
from .landscape import SHAPE, Landscape, cell_centres, make_landscape, rough_field, value_at

PEOPLE = 300_000
KM_PER_CELL = 0.92
# The remoteness raster has larger cells, and its corner lies off the population grid's lines.
COARSE_CELL, COARSE_CORNER = 3.0, -1.25
URBAN_SHARE, LEAST_URBAN_SHARE = 0.24, 0.08


@dataclass(frozen=True, eq=False)
class Country:
    """Positions are in cells of the population grid. Rasters are NaN at sea.

    ``plots`` has a row for each settled part of a cell in one district: ``row``, ``column``, ``district``,
    ``fraction`` (of the cell), ``people`` (a whole number) and ``urban``.
    """

    landscape: Landscape
    districts: np.ndarray
    district_names: list[str]
    province: np.ndarray  # of each district
    province_names: list[str]
    plots: pd.DataFrame
    population: np.ndarray
    lights: np.ndarray
    remoteness: np.ndarray
    coarse_remoteness: np.ndarray

    def district_means(self, raster: np.ndarray) -> np.ndarray:
        """The mean of a raster over each district's people."""
        cells = self.plots["row"].to_numpy(), self.plots["column"].to_numpy()
        people = self.population[cells] * self.plots["fraction"].to_numpy()
        return np.bincount(self.plots["district"], people * raster[cells]) / np.bincount(self.plots["district"], people)


def make_country(rng: np.random.Generator) -> Country:
    landscape = make_landscape(rng)
    shapely.prepare(landscape.mainland)
    districts = draw_districts(landscape, rng)
    province = group_provinces(districts, rng)
    names = invent_names(len(districts) + PROVINCES, rng)
    names[len(districts) - 1] += " Island"
    order = np.argsort(province, kind="stable")
    districts, province, district_names = districts[order], province[order], [names[place] for place in order]

    plots, population = _settle(landscape, districts)
    plots["urban"] = _urban(plots, population, province)
    glow = ndimage.gaussian_filter(np.nan_to_num(population), 1.2) * np.exp(0.6 * rough_field(rng, 90, 1.2))
    lights = np.where(np.isnan(population), np.nan, np.log1p((glow / 9) ** 1.5))
    coarse = _hours_to_town(landscape, rng)
    centres = np.column_stack([axis.ravel() for axis in cell_centres()])
    remoteness = value_at(coarse, (centres - COARSE_CORNER) / COARSE_CELL).reshape(SHAPE)
    province_names = sorted(names[len(districts) :])
    return Country(
        landscape, districts, district_names, province, province_names, plots, population, lights, remoteness, coarse
    )


def _settle(landscape: Landscape, districts: np.ndarray) -> tuple[pd.DataFrame, np.ndarray]:
    """The plots, and a raster whose exact sum over each district is that district's whole number of people."""
    district, cell, fraction = Zones.of(districts).runs(Window(0, 0, *SHAPE)).cells()
    row, column = np.divmod(cell, SHAPE[1])
    land = np.bincount(cell, fraction, SHAPE[0] * SHAPE[1]).reshape(SHAPE)
    # Nobody lives in a cell that the coast cuts, since part of them would be at sea.
    population = landscape.density * (land > 1 - 1e-9)
    population *= PEOPLE / population.sum()

    people = population[row, column] * fraction
    totals = np.bincount(district, people)
    wanted = np.diff(np.round(np.append(0, totals.cumsum())))
    inner = fraction > 1 - 1e-9
    stretch = 1 + (wanted - totals) / np.bincount(district, people * inner)
    population[row[inner], column[inner]] *= stretch[district[inner]]

    plots = pd.DataFrame({"row": row, "column": column, "district": district, "fraction": fraction})
    people = population[row, column] * fraction
    plots["people"] = np.diff(np.round(np.append(0, people.cumsum()))).astype(int)
    return plots[people > 0].reset_index(drop=True), np.where(land > 0, population, np.nan)


def _urban(plots: pd.DataFrame, population: np.ndarray, province: np.ndarray) -> np.ndarray:
    """The densest plots of the country, and enough in each province to make an urban stratum."""
    density = np.repeat(population[plots["row"], plots["column"]], plots["people"])
    home = np.repeat(province[plots["district"]], plots["people"])
    local = [np.quantile(density[home == place], 1 - LEAST_URBAN_SHARE) for place in range(PROVINCES)]
    threshold = np.minimum(local, np.quantile(density, 1 - URBAN_SHARE))
    return (population[plots["row"], plots["column"]] >= threshold[province[plots["district"]]]).astype(int)


def _hours_to_town(landscape: Landscape, rng: np.random.Generator) -> np.ndarray:
    shape = [int(np.ceil((side - COARSE_CORNER) / COARSE_CELL)) for side in SHAPE]
    centres = (np.indices(shape)[::-1].reshape(2, -1).T + 0.5) * COARSE_CELL + COARSE_CORNER
    distance = KDTree(landscape.towns[[*range(13), -1]]).query(centres)[0] * KM_PER_CELL
    slowness = np.exp(0.25 * rough_field(rng, 100, 1.3) + 0.5 * landscape.height)
    return (0.2 + distance / 28 * value_at(slowness, centres)).reshape(shape)
