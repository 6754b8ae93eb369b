"""The people in each overlap of two sets of areas."""

from dataclasses import dataclass, replace
from enum import Enum

import numpy as np
import pandas as pd
import shapely
from scipy import sparse

from ..messages import InputError, Notes, tr
from ..naming import parameter
from ..tables.areas import Areas
from ..tables.remarks import coded
from ..work import SILENT, Progress
from .earth import km2_from_equator
from .overlay import densified, on_plane, overlay
from .rasters.people import PopulationRasters, nobody_there
from .rasters.remarks import remark_on_edges
from .rasters.totals import count_people
from .shapes import Shapes

SLIVER = 0.01
"""A share of an area's people that may come from borders drawn a little differently."""


class OverlapUnit(Enum):
    """What the overlaps' ``people`` really count. The values are stored in fits."""

    PEOPLE = "people"
    GROUND = "area"  # square kilometres
    SOURCES = "sources"  # nothing is known of sizes, so each source area counts as 1


@dataclass(frozen=True, eq=False)
class Overlaps:
    """``source``, ``target``, ``people`` and ``share_of_source`` have a value for each overlap."""

    sources: Areas
    targets: Areas
    source: np.ndarray
    target: np.ndarray
    people: np.ndarray
    share_of_source: np.ndarray  # by people, or by area where the source has none; NaN beyond the raster
    source_people: np.ndarray
    target_people: np.ndarray
    unit: OverlapUnit

    @property
    def by_people(self) -> bool:
        return self.unit is OverlapUnit.PEOPLE

    def matrix(self, amounts: np.ndarray | None = None) -> sparse.csr_matrix:
        """Targets by sources, of people or of other amounts. It stores no zero, so NaN times 0 never arises."""
        entries = (self.people if amounts is None else amounts, (self.target, self.source))
        matrix = sparse.csr_matrix(entries, shape=(len(self.targets), len(self.sources)))
        matrix.eliminate_zeros()
        return matrix

    def averaging(self, known: np.ndarray) -> sparse.csr_matrix:
        """The weights that average the sources marked ``known``."""
        counted = self.people * known[self.source]
        totals = np.bincount(self.target, counted, len(self.targets))
        return self.matrix(counted / np.where(totals > 0, totals, 1)[self.target])

    def require_sizes(self) -> None:
        """A mean of several source areas needs their sizes."""
        mixed = np.bincount(self.target, self.people > 0, len(self.targets)) > 1
        if self.unit is OverlapUnit.SOURCES and mixed.any():
            message = tr(
                "These new areas join several source areas, and an average needs their populations: {areas}. "
                "Set {of_links} or {of_sources}."
            )
            names = {"of_links": parameter("LINK_POPULATION"), "of_sources": parameter("INPUT_POPULATION")}
            raise InputError(message.format(areas=self.targets.names(mixed), **names))

    def remarks(self, notes: Notes) -> np.ndarray:
        """Mark the targets that take a real part of a source, since nothing is known of differences inside it."""
        is_part = (self.share_of_source < 1 - 5 * SLIVER) & (self.people > 5 * SLIVER * self.target_people[self.target])
        split = np.bincount(self.target, is_part, len(self.targets)) > 0
        if split.any():
            text = tr(
                "{count} areas cover only part of a source area, which is assumed to be the same throughout. So their "
                "values are less certain than they look. If you have cluster points, estimate again on the new areas."
            )
            notes.warn(text.format(count=split.sum()))
        return np.where(split, coded("part_of_source"), "")

    def table(self) -> pd.DataFrame:
        everyone = np.where(self.target_people > 0, self.target_people, np.nan)
        sizes = {"population" if self.by_people else "km2": self.people}
        table = pd.DataFrame(
            {
                "from": np.array(self.sources.ids, dtype=object)[self.source],
                "to": np.array(self.targets.ids, dtype=object)[self.target],
                **sizes,
                "from_share": self.share_of_source,
                "to_share": self.people / everyone[self.target],
            }
        )
        return table.drop(columns=[*sizes, "to_share"]) if self.unit is OverlapUnit.SOURCES else table


def find_overlaps(
    sources: Areas,
    source_shapes: Shapes,
    targets: Areas,
    target_shapes: Shapes,
    population: PopulationRasters | None,
    notes: Notes,
    progress: Progress = SILENT,
) -> Overlaps:
    """From valid polygons in any CRSs."""
    crs = source_shapes.crs
    middle = shapely.get_coordinates(source_shapes.geometries)[0, 0]
    first, second = (on_plane(shapes, crs, middle, progress.part(0, 0.1)) for shapes in (source_shapes, target_shapes))
    pieces = overlay(first, second, progress.part(0.1, 0.5))
    if not len(pieces.polygons):
        message = tr("No polygon of “{sources}” overlaps one of “{targets}”. Check the two layers and their CRSs.")
        raise InputError(message.format(sources=source_shapes.name, targets=target_shapes.name))

    together = replace(source_shapes, geometries=np.concatenate([pieces.polygons, first, second]))
    cuts = np.cumsum([len(pieces.polygons), len(first)])
    km2 = _square_km(together, progress.part(0.5, 0.6))
    unreached = np.zeros(len(targets), dtype=bool)
    if population is None:
        notes.warn(tr("No population raster was chosen, so people are assumed to be spread evenly over each area."))
        everywhere = km2
    else:
        everywhere = count_people(population, together, progress.part(0.6, 0.97)).people
        if not everywhere[: cuts[0]].any():
            raise nobody_there(population)
        reached = [population.coverage(shapes, progress.part(0.97, 1)) for shapes in (source_shapes, target_shapes)]
        remark_on_edges(population, reached[0], sources, notes)
        remark_on_edges(population, reached[1], targets, notes)
        unreached = reached[1] == 0

    people, source_people, target_people = np.split(everywhere, cuts)
    piece_km2, source_km2, _ = np.split(km2, cuts)
    has_people = source_people[pieces.first] > 0
    wholes = np.where(has_people, source_people[pieces.first], source_km2[pieces.first])
    shares = np.minimum(np.where(has_people, people, piece_km2) / wholes, 1)
    shares[has_people & unreached[pieces.second]] = np.nan
    unit = OverlapUnit.GROUND if population is None else OverlapUnit.PEOPLE
    return Overlaps(sources, targets, pieces.first, pieces.second, people, shares, source_people, target_people, unit)


def _square_km(shapes: Shapes, progress: Progress) -> np.ndarray:
    """True areas, on a cylindrical equal-area plane."""

    def flatten(xy: np.ndarray) -> np.ndarray:
        lonlat = shapes.crs.to_lonlat(xy)
        longitude = lonlat[:, 0] if shapes.crs.is_geographic else np.unwrap(lonlat[:, 0], period=360)
        return np.column_stack([longitude, km2_from_equator(lonlat[:, 1])])

    sizes = np.zeros(len(shapes.geometries))
    for place in progress.over(np.flatnonzero(~shapely.is_missing(shapes.geometries))):
        sizes[place] = shapely.transform(densified(shapes.geometries[place], shapes.crs.is_geographic), flatten).area
    return np.nan_to_num(sizes)
