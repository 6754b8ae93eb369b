"""The inhabited cells of some areas, block by block: what a model predicts over and averages by people."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...work import SILENT, Progress
from ..shapes import Shapes
from .grid import LISTED_CELLS, Grid, Window
from .people import PeopleOnGrid, PopulationRasters
from .raster import Raster
from .regrid import Regridded
from .threads import Outcome, in_order
from .zones import Zones, in_cells


@dataclass(frozen=True, eq=False)
class CellBlock:
    """One window's inhabited cells, and their parts: a cell on a border has a part in each of its areas.

    Work out a value per cell, then ``np.bincount(block.area, block.people * value[block.cell])``.
    """

    grid: Grid
    window: Window
    positions: np.ndarray  # of each cell, flat in the window
    covariates: np.ndarray  # (cells, rasters); NaN where a raster has no value
    cell: np.ndarray  # of each part
    area: np.ndarray  # of each part, in rising order
    people: np.ndarray  # of each part: the cell's people times the share of it in the area

    @property
    def xy(self) -> np.ndarray:
        """The cells' centres, in ``grid.crs``."""
        return self.grid.to_map(self.window.centres(self.positions))

    def painted(self, values: np.ndarray) -> np.ndarray:
        """Values of (bands, cells), spread over the window for ``geotiff``, with NaN between."""
        canvas = np.full((len(values), self.window.size), np.nan, dtype=np.float32)
        canvas[:, self.positions] = values
        return canvas.reshape(-1, *self.window.shape)


class InhabitedCells:
    """The cells of the population's grid under valid polygons, with covariates brought to that grid.

    With ``uninhabited``, cells without people are included too, as a surface needs.
    """

    def __init__(
        self,
        population: PopulationRasters,
        shapes: Shapes,
        covariates: Sequence[Raster] = (),
        progress: Progress = SILENT,
        *,
        uninhabited: bool = False,
    ) -> None:
        self._zones = Zones.of(in_cells(shapes, population.grid, progress))
        self._people = PeopleOnGrid.within(population, self._zones.extent)
        self._uninhabited = uninhabited
        self.grid = self._people.grid
        self._covariates = [Regridded(raster, self.grid, self._people.kernels) for raster in covariates]

    def blocks(self, progress: Progress = SILENT) -> Iterator[CellBlock]:
        """From the top down. The next ones are read ahead on other threads."""
        return self.map(lambda block: block, progress)

    def map(self, work: Callable[[CellBlock], Outcome], progress: Progress = SILENT) -> Iterator[Outcome]:
        """Run ``work`` on every block, on all cores. It must not transform coordinates: ``blocks`` allows that."""
        windows = self._people.windows(self._covariates, LISTED_CELLS)
        windows = [window for window in windows if len(self._zones.touching(window))]
        return in_order(lambda window: work(self._block(window)), windows, progress)

    def _block(self, window: Window) -> CellBlock:
        counts = self._people.counts(window).reshape(-1)
        wanted = None if self._uninhabited else np.flatnonzero(counts > 0)
        area, places, fraction = self._zones.runs(window, self._people.kernels).cells(wanted)
        used = np.zeros(window.size, dtype=bool)
        used[places] = True
        positions = np.flatnonzero(used)
        covariates = np.empty((len(positions), len(self._covariates)), order="F")
        for column, covariate in enumerate(self._covariates if len(positions) else []):
            covariates[:, column] = covariate.values(window, positions)
        cell = np.cumsum(used, dtype=np.int32)[places] - 1
        return CellBlock(self.grid, window, positions, covariates, cell, area, np.fmax(counts[places], 0) * fraction)
