"""Covariates from rasters: means over each area's people, and values at survey clusters."""

import re
from collections.abc import Sequence

import numpy as np
import pandas as pd

from ...messages import InputError, Notes, some_of, tr
from ...naming import parameter
from ...tables.areas import Areas
from ...work import SILENT, Progress
from ..clusters import Clusters
from ..shapes import Shapes
from .inhabited import CellBlock, InhabitedCells
from .people import PopulationRasters, nobody_there
from .points import values_around, values_at
from .raster import Raster
from .remarks import FULL, note_field, remark_on_edges, shortfalls

_RESERVED = ("coverage", "note", "fid", "geom", "geometry")


def field_names(rasters: Sequence[Raster], names: str | Sequence[str] | None = None) -> list[str]:
    """A field name for each raster: from a list with commas or semicolons between, or else from its own name."""
    if names:
        listed = re.split(r"[,;\n]", names.strip()) if isinstance(names, str) else names
        chosen = [str(name).strip() for name in listed]
        folded = {name.lower() for name in chosen} - {"", *_RESERVED}
        if not len(rasters) == len(chosen) == len(folded):
            message = tr(
                "The {count} rasters need one different name each, but the names are: {names}. Put commas between "
                "them, and avoid: {reserved}."
            )
            raise InputError(message.format(count=len(rasters), names=some_of([names]), reserved=some_of(_RESERVED)))
        return chosen
    chosen = []
    for raster in rasters:
        name = stem = re.sub(r"\W+", "_", raster.name).strip("_") or "raster"
        number = 1
        while name.lower() in (*_RESERVED, *map(str.lower, chosen)):
            number += 1
            name = f"{stem}_{number}"
        chosen.append(name)
    return chosen


def area_covariates(
    rasters: Sequence[Raster],
    names: Sequence[str],
    population: PopulationRasters | None,
    areas: Areas,
    shapes: Shapes,
    notes: Notes,
    progress: Progress = SILENT,
) -> pd.DataFrame:
    """A mean per raster over the cells where it has a value, by people or else by area; ``coverage``; ``note``."""
    if population is None:
        notes.warn(tr("No population raster was chosen, so the means are weighted by land area and not by population."))
        parts = [
            _sums(PopulationRasters((), raster.grid), shapes, [raster], progress.step(at, len(rasters)))
            for at, raster in enumerate(rasters)
        ]
        total, known, weighted = np.concatenate(parts, axis=2)
        remarks = []
    else:
        total, known, weighted = _sums(population, shapes, rasters, progress.part(0, 0.97))
        if not total.any():
            raise nobody_there(population)
        reached = population.coverage(shapes, progress.part(0.97, 1))
        empty = (total[:, 0] == 0) & (reached > 0)
        if empty.any():
            text = tr("Nobody lives in these areas, so their means are empty: {areas}.")
            notes.warn(text.format(areas=areas.names(empty)))
        remarks = [remark_on_edges(population, reached, areas, notes), np.where(empty, tr("no people"), "")]
    means, coverage = weighted / np.where(known > 0, known, np.nan), known / np.where(total > 0, total, np.nan)
    return _table(rasters, names, means, coverage, areas, remarks, notes)


def _sums(population: PopulationRasters, shapes: Shapes, rasters: Sequence[Raster], progress: Progress) -> np.ndarray:
    """Three arrays of (areas, rasters): the people, those with a value, and the sum of their values."""
    count = len(shapes.geometries)

    def work(block: CellBlock) -> np.ndarray:
        sums = np.empty((3, count, len(rasters)))
        sums[0] = np.bincount(block.area, block.people, count)[:, None]
        for column, by_cell in enumerate(block.covariates.T):
            values = by_cell[block.cell]
            known = values == values
            sums[1, :, column] = np.bincount(block.area, block.people * known, count)
            sums[2, :, column] = np.bincount(block.area, block.people * np.where(known, values, 0), count)
        return sums

    cells = InhabitedCells(population, shapes, rasters, progress.part(0, 0.05))
    return sum(cells.map(work, progress.part(0.05, 1)), np.zeros((3, count, len(rasters))))


def warn_of_codes(rasters: Sequence[Raster], notes: Notes) -> None:
    """Call it after the rasters were read."""
    for raster in rasters:
        if raster.codes_seen:
            text = tr(
                "“{name}” holds {values}, which was used as an ordinary value. If it means no data, enter it in "
                "{no_data}."
            )
            notes.warn(
                text.format(name=raster.name, values=some_of(sorted(raster.codes_seen)), no_data=parameter("NO_DATA"))
            )


def cluster_covariates(
    rasters: Sequence[Raster],
    names: Sequence[str],
    population: PopulationRasters | None,
    clusters: Clusters,
    notes: Notes,
    *,
    displaced: bool = True,
    urban_field: str | None = None,
    regions: Shapes | None = None,
    progress: Progress = SILENT,
) -> pd.DataFrame:
    """As ``area_covariates``, over each cluster's displacement zone or else at its point."""
    if displaced:
        urban = clusters.table.urban(urban_field) if urban_field else np.full(len(clusters), np.nan)
        if unknown := (np.isnan(urban) & clusters.located).sum():
            text = tr("{count} clusters are not marked urban or rural, so they were given the wider, rural zone.")
            notes.warn(text.format(count=unknown))
        means, coverage = values_around(rasters, clusters.lonlat, urban, population, regions, progress)
    else:
        means = values_at(rasters, clusters.lonlat, population, progress)
        coverage = np.where(clusters.located[:, None], ~np.isnan(means), np.nan)
    if not clusters.located.all():
        text = tr("{count} clusters have no location, so their values are empty: {ids}.")
        notes.warn(text.format(count=(~clusters.located).sum(), ids=clusters.names(~clusters.located)))
    return _table(rasters, names, means, coverage, clusters, [np.where(clusters.located, "", tr("no location"))], notes)


def _table(
    rasters: Sequence[Raster],
    names: Sequence[str],
    means: np.ndarray,
    coverage: np.ndarray,
    rows: Areas | Clusters,
    remarks: list[np.ndarray],
    notes: Notes,
) -> pd.DataFrame:
    warn_of_codes(rasters, notes)
    for raster, name, mean, share in zip(rasters, names, means.T, coverage.T, strict=True):
        about = {"name": raster.name, "layer": rows.table.name}
        if np.isnan(mean).all():
            message = tr(
                "The raster “{name}” has no value anywhere in “{layer}”. "
                "Check that they show the same place, and that each has the right CRS."
            )
            raise InputError(message.format(**about))
        short = np.flatnonzero(share < FULL)
        if len(short):
            text = tr(
                "“{name}” lacks values for part or all of {count} rows of “{layer}”. The worst come first: {ids}."
            )
            worst_first = rows.names(short[np.argsort(share[short], kind="stable")])
            notes.warn(text.format(count=len(short), ids=worst_first, **about))
        gaps = shortfalls(tr("{percent}% has a value"), share)
        remarks = [*remarks, np.where(gaps == "", "", f"{name}: " + gaps)]
    note = note_field(*remarks)
    table = pd.DataFrame(means, columns=list(names))
    return table.assign(coverage=coverage.min(axis=1).round(9), note=note)
