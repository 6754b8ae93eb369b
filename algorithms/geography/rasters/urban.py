"""Urban cells that reproduce a sampling frame's urban shares, and each area's urban share from them.

The densest cells of each parent are urban. Those at the threshold count in part, which makes the share exact.
"""

from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd
import shapely

from ...messages import InputError, Notes, tr, written
from ...naming import parameter
from ...tables.areas import Areas
from ...work import SILENT, Progress
from ..overlay import Pieces, overlay
from ..shapes import Shapes
from .grid import LISTED_CELLS, Window
from .lattice import cell_areas
from .people import PeopleOnGrid, PopulationRasters, nobody_there
from .remarks import note_field, remark_on_edges, shortfalls
from .threads import in_order
from .thresholds import Thresholds, find_thresholds
from .writing import geotiff
from .zones import Zones, in_cells

_FINE_KM = 0.4
_MOSTLY_INSIDE = 0.99
_MOST_LOGGED = 100


@dataclass(frozen=True, eq=False)
class SamplingFrame:
    """The areas for which a census gives the urban share, with their valid polygons."""

    parents: Areas
    shapes: Shapes
    shares: np.ndarray

    @classmethod
    def of(cls, parents: Areas, shapes: Shapes, share_field: str, notes: Notes) -> "SamplingFrame":
        shares = parents.table.shares(share_field, notes)
        parents.require(~np.isnan(shares), share_field)
        return cls(parents, shapes, shares)


@dataclass(frozen=True, eq=False)
class UrbanShares:
    areas: pd.DataFrame  # urban_frac, coverage, note
    parents: pd.DataFrame  # threshold (people per km²), target, achieved, population


def _nested(pieces: Pieces, areas: np.ndarray) -> Pieces:
    """An area that lies wholly in one parent is judged by that one alone, even where other parents overlap it."""
    whole = shapely.area(pieces.polygons) >= shapely.area(areas)[pieces.first] * (1 - 1e-9)
    keep = whole | ~np.isin(pieces.first, pieces.first[whole])
    return Pieces(pieces.first[keep], pieces.second[keep], pieces.polygons[keep])


class _Cells:
    """The census population and the target group on one grid, under the parents, the areas and their overlaps."""

    def __init__(
        self,
        census: PopulationRasters,
        target: PopulationRasters | None,
        frame: SamplingFrame,
        shapes: Shapes,
        progress: Progress,
    ) -> None:
        parents, areas = (in_cells(layer, census.grid, progress.part(0, 0.2)) for layer in (frame.shapes, shapes))
        self.pieces = _nested(overlay(areas, parents, progress.part(0.2, 1)), areas)
        if not len(self.pieces.polygons):
            message = tr("No polygon of “{areas}” is in one of “{parents}”. Check the two layers and their CRSs.")
            raise InputError(message.format(areas=shapes.name, parents=frame.shapes.name))
        self.parents, self.areas, self.overlaps = (Zones.of(layer) for layer in (parents, areas, self.pieces.polygons))
        self.census = PeopleOnGrid.within(census, self.parents.extent.joined(self.areas.extent))
        self.grid, self.kernels = self.census.grid, self.census.kernels
        self.target = target and PeopleOnGrid(target, self.grid)
        self._cell_areas = cell_areas(self.grid)
        windows = self.census.windows(self.target.sources if self.target else (), LISTED_CELLS)
        self.windows = [at for at in windows if len(self.parents.touching(at)) or len(self.areas.touching(at))]

    def _read(self, window: Window) -> tuple[np.ndarray, np.ndarray]:
        counts = np.fmax(self.census.counts(window), 0)
        return counts.reshape(-1), (counts / self._cell_areas(window)).astype(np.float32).reshape(-1)

    def of_parents(self, window: Window) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        counts, density = self._read(window)
        parent, cell, fraction = self.parents.runs(window, self.kernels).cells(np.flatnonzero(density > 0))
        return parent, density[cell], counts[cell] * fraction

    def classify(self, thresholds: Thresholds, paint: bool, window: Window) -> tuple[np.ndarray, ...]:
        """Urban people by parent; the group's urban, classified and total people by area; and the raster."""
        counts, density = self._read(window)
        parent, cell, fraction = self.parents.runs(window, self.kernels).cells()
        urban = fraction * thresholds.urban_fraction(parent, density[cell])
        by_parent = np.bincount(parent, urban * counts[cell], len(self.parents))
        painted = np.empty(0)
        if paint:
            covered = np.bincount(cell, fraction, window.size)
            painted = np.bincount(cell, urban, window.size) / np.where(covered > 0, covered, np.nan)

        group = self.target.counts(window).reshape(-1) if self.target else counts
        piece, cell, fraction = self.overlaps.runs(window, self.kernels).cells(np.flatnonzero(group > 0))
        people, area = fraction * group[cell], self.pieces.first[piece]
        # A border cell is judged by the threshold of the parent in which each part of it lies.
        urban = people * thresholds.urban_fraction(self.pieces.second[piece], density[cell])
        by_area = [np.bincount(area, amount, len(self.areas)) for amount in (urban, people)]
        everyone = self.areas.sums(self.areas.runs(window, self.kernels), group, self.kernels)[0]
        return by_parent, np.array([*by_area, everyone]), painted


def urban_shares(
    census: PopulationRasters,
    frame: SamplingFrame,
    areas: Areas,
    shapes: Shapes,
    notes: Notes,
    *,
    target: PopulationRasters | None = None,
    cell_km: float = 0,
    raster_path: Path | None = None,
    progress: Progress = SILENT,
) -> UrbanShares:
    """Each area's urban share of ``target``, or else of ``census``. ``cell_km`` sums small cells into larger ones."""
    census = _coarsened(census, cell_km, notes)
    cells = _Cells(census, target, frame, shapes, progress.part(0, 0.1))
    thresholds = find_thresholds(cells.of_parents, cells.windows, frame.shares, progress.part(0.1, 0.6))
    _require_people(census, frame, thresholds)

    urban_people, by_area = np.zeros(len(frame.shares)), np.zeros((3, len(areas)))
    with ExitStack() as stack:
        write = stack.enter_context(geotiff(raster_path, cells.grid, ["urban_frac"])) if raster_path else None
        work = partial(cells.classify, thresholds, write is not None)
        outcomes = in_order(work, cells.windows, progress.part(0.6, 0.97))
        for (of_parents, of_areas, painted), window in zip(outcomes, cells.windows, strict=True):
            urban_people += of_parents
            by_area += of_areas
            if write is not None:
                write(window, painted)
        if not by_area[1].any():
            raise nobody_there(target or census)

    last = progress.part(0.97, 1)
    remark_on_edges(census, census.coverage(frame.shapes, last), frame.parents, notes)
    achieved = urban_people / np.where(thresholds.people > 0, thresholds.people, np.nan)
    density = np.where(np.isinf(thresholds.density), np.nan, thresholds.density).astype(float)
    parents = {"threshold": density, "target": frame.shares, "achieved": achieved, "population": thresholds.people}
    _report(frame.parents, pd.DataFrame(parents), notes)
    return UrbanShares(_area_table(by_area, target or census, areas, shapes, notes, last), pd.DataFrame(parents))


def _coarsened(census: PopulationRasters, cell_km: float, notes: Notes) -> PopulationRasters:
    factor = round(cell_km / census.grid.cell_km)
    if factor > 1:
        notes.info(tr("Cells were summed in blocks of {count} × {count}.").format(count=factor))
        return replace(census, grid=census.grid.coarsened(factor))
    if not cell_km and census.grid.cell_km < _FINE_KM:
        text = tr(
            "The cells are only {metres} m wide, so a small village can be as dense as a town. Thresholds are usually "
            "set on cells of about 1000 m: consider setting {cell_size}."
        )
        notes.info(text.format(metres=written(1000 * census.grid.cell_km, ".3g"), cell_size=parameter("CELL_SIZE")))
    return census


def _require_people(census: PopulationRasters, frame: SamplingFrame, thresholds: Thresholds) -> None:
    if not thresholds.people.any():
        raise nobody_there(census)
    if np.isnan(thresholds.density).any():
        message = tr(
            "There are no people of “{names}” in these parents, so no threshold can give their urban share: "
            "{parents}. Choose a raster that covers them, or filter them out."
        )
        raise InputError(message.format(names=census.names, parents=frame.parents.names(np.isnan(thresholds.density))))


def _report(parents: Areas, table: pd.DataFrame, notes: Notes) -> None:
    text = tr("{parent}: urban from {threshold} people per km²; share wanted {target}, achieved {achieved}.")
    for parent, row in zip(parents.ids[:_MOST_LOGGED], table.itertuples(), strict=False):
        shown = {
            name: written(getattr(row, name), ".6g").replace("nan", "–") for name in ("threshold", "target", "achieved")
        }
        notes.info(text.format(parent=parent, **shown))
    if len(parents) > _MOST_LOGGED:
        notes.info(tr("The other parents are in the optional output of thresholds."))


def _area_table(
    sums: np.ndarray, group: PopulationRasters, areas: Areas, shapes: Shapes, notes: Notes, progress: Progress
) -> pd.DataFrame:
    urban, classified, everyone = sums
    reached = group.coverage(shapes, progress)
    coverage = np.minimum(classified / np.where(everyone > 0, everyone, np.nan), 1)
    empty = (everyone == 0) & (reached > 0)
    if empty.any():
        text = tr("Nobody lives in these areas, so their urban share is empty: {areas}.")
        notes.warn(text.format(areas=areas.names(empty)))
    if (coverage < _MOSTLY_INSIDE).any():
        text = tr("Some people of these areas live in no parent, and are left out of the urban share: {areas}.")
        notes.warn(text.format(areas=areas.names(np.argsort(coverage)[: (coverage < _MOSTLY_INSIDE).sum()])))
    note = note_field(
        remark_on_edges(group, reached, areas, notes),
        np.where(empty, tr("no people"), shortfalls(tr("{percent}% of its people live in a parent"), coverage)),
    )
    share = np.minimum(urban / np.where(classified > 0, classified, np.nan), 1)
    return pd.DataFrame({"urban_frac": share, "coverage": coverage.round(9), "note": note})
