"""Puts each cluster into one area, with a status that says how."""

from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np

from ..messages import InputError, Notes, tr
from ..tables.areas import Areas
from ..tables.keys import levels_of
from ..work import SILENT, Progress
from .clusters import Clusters
from .containment import covering
from .displacement import FAR_RADIUS, URBAN_RADIUS, chance_of_other_area
from .earth import to_xyz
from .misplacement import check_coordinates
from .outlines import TIE, Outlines
from .shapes import Shapes

DEFAULT_MAX_DISTANCE = FAR_RADIUS


class Status(IntEnum):
    INSIDE = 0
    SNAPPED = 1
    OUTSIDE = 2
    NO_LOCATION = 3
    MOVED_TO_PARENT = 4
    PARENT_MISMATCH = 5

    @property
    def word(self) -> str:
        """The value in the ``placement`` field, which is never translated."""
        return self.name.lower()


@dataclass(frozen=True, eq=False)
class Placement:
    """For each row its area (-1 for none), ``Status``, metres to that area (NaN for none), and a note or None."""

    area: np.ndarray
    status: np.ndarray
    metres: np.ndarray
    note: np.ndarray

    def counts(self) -> dict[Status, int]:
        return {status: int((self.status == status).sum()) for status in Status}

    def columns(self, areas: Areas) -> dict[str, np.ndarray]:
        return {
            "area_id": np.array([*areas.ids, None], dtype=object)[self.area],
            "placement": np.array([status.word for status in Status], dtype=object)[self.status],
            "dist_m": self.metres,
        }

    def of_rows(self, cluster_of_row: np.ndarray) -> "Placement":
        """The placement of a survey's rows. A row without a cluster (-1) has no location."""
        return Placement(
            np.append(self.area, -1)[cluster_of_row],
            np.append(self.status, Status.NO_LOCATION)[cluster_of_row],
            np.append(self.metres, np.nan)[cluster_of_row],
            np.append(self.note, np.array([None]))[cluster_of_row],
        )


@dataclass(frozen=True)
class PlacementRules:
    """``parent`` is a field of the areas. ``declared_parent`` and ``urban`` are fields of the clusters."""

    max_distance: float = DEFAULT_MAX_DISTANCE
    parent: str | None = None
    declared_parent: str | None = None
    urban: str | None = None

    def __post_init__(self) -> None:
        if not self.max_distance >= 0:
            message = tr("The greatest distance must be 0 metres or more, not {value}.")
            raise InputError(message.format(value=self.max_distance))
        if bool(self.declared_parent) != bool(self.parent):
            raise InputError(tr("The parent check needs a parent field in both the areas and the clusters."))


def place_clusters(
    clusters: Clusters,
    areas: Areas,
    polygons: Shapes,
    rules: PlacementRules,
    notes: Notes,
    progress: Progress = SILENT,
) -> Placement:
    """Place by containment, then by distance, then check the parent. ``polygons`` come from ``repair_polygons``."""
    return _Placer(clusters, areas, polygons, rules, notes, progress).run()


def chance_of_misplacement(
    placement: Placement,
    clusters: Clusters,
    areas: Areas,
    polygons: Shapes,
    rules: PlacementRules,
    notes: Notes,
    progress: Progress = SILENT,
) -> np.ndarray:
    """The chance that each cluster was displaced from another area than the one that it was given."""
    urban = _urban(clusters, placement.area >= 0, rules, notes)
    confined = np.zeros(len(clusters), dtype=bool)
    parent_of_area = None
    if parents := _parents(clusters, placement.area >= 0, areas, rules, notes):
        parent_of_area, declared = parents
        confined = declared == parent_of_area[placement.area]
    chance = np.full(len(clusters), np.nan)
    for rows, bounds, part in [
        (confined, parent_of_area, progress.part(0, confined.mean())),
        (~confined, None, progress.part(confined.mean(), 1)),
    ]:
        lonlat, area = clusters.lonlat[rows], placement.area[rows]
        chance[rows] = chance_of_other_area(lonlat, urban[rows], area, polygons, bounds, part)
    return chance


@dataclass(eq=False)
class _Placer:
    """The rules in their order, each filling in more of ``result``."""

    clusters: Clusters
    areas: Areas
    polygons: Shapes
    rules: PlacementRules
    notes: Notes
    progress: Progress

    def __post_init__(self) -> None:
        clusters = self.clusters
        self.rank = levels_of(np.array(self.areas.ids, dtype=object))[0]
        self.tied = np.zeros(len(clusters), dtype=bool)
        self.result = Placement(
            np.full(len(clusters), -1),
            np.where(clusters.located, Status.OUTSIDE, Status.NO_LOCATION),
            np.full(len(clusters), np.nan),
            clusters.unlocated.copy(),
        )

    def run(self) -> Placement:
        xy = self.clusters.xy_in(self.polygons.crs)
        points, found = covering(xy, self.polygons, self.progress.part(0, 0.3))
        self._choose_among_covering(points, found, np.zeros(len(points), dtype=bool))
        self._snap()
        outside = self.result.status == Status.OUTSIDE
        if outside.any():
            check_coordinates(self.clusters, outside, self.polygons, self.outlines, self.notes)
            self.result.note[outside] = tr("No area is within {metres:g} m.").format(metres=self.rules.max_distance)
        if parents := _parents(self.clusters, self.result.area >= 0, self.areas, self.rules, self.notes):
            parent_of_area, declared = parents
            self._choose_among_covering(points, found, parent_of_area[found] != declared[points])
            self._check_parents(parent_of_area, declared)
        self._note_ties()
        return self.result

    @cached_property
    def outlines(self) -> Outlines:
        return Outlines.of(self.polygons, self.progress.part(0.3, 0.5))

    def _choose_among_covering(self, points: np.ndarray, found: np.ndarray, foreign: np.ndarray) -> None:
        order = np.lexsort((self.rank[found], foreign, points))
        first = np.diff(points[order], prepend=-1) > 0
        self._set(points[order[first]], found[order[first]], Status.INSIDE, 0.0)
        self.tied[points[order[~first]]] = True

    def _snap(self) -> None:
        rows = np.flatnonzero(self.result.status == Status.OUTSIDE)
        if len(rows):
            xyz = to_xyz(self.clusters.lonlat[rows])
            nearest = self.outlines.nearest(xyz, self.rules.max_distance, self.rank, self.progress.part(0.5, 0.8))
            near = nearest.area >= 0
            self._set(rows[near], nearest.area[near], Status.SNAPPED, nearest.metres[near])
            self.tied[rows] = nearest.tied

    def _check_parents(self, parent_of_area: np.ndarray, declared: np.ndarray) -> None:
        result = self.result
        astray = (declared >= 0) & (parent_of_area[result.area] != declared)
        reach = np.where(_urban(self.clusters, astray, self.rules, self.notes), URBAN_RADIUS, FAR_RADIUS)
        for parent in self.progress.part(0.8, 1).over(np.unique(declared[astray])):
            rows = np.flatnonzero(astray & (declared == parent))
            outlines = self.outlines.where(parent_of_area[self.outlines.owners] == parent)
            nearest = outlines.nearest(
                to_xyz(self.clusters.lonlat[rows]), FAR_RADIUS, self.rank, self.progress.part(0.9, 0.9)
            )
            near = nearest.metres <= reach[rows]
            as_near = (result.status[rows] == Status.SNAPPED) & (nearest.metres <= result.metres[rows] + TIE)
            moved = near & ~as_near
            result.status[rows[~near & ~as_near]] = Status.PARENT_MISMATCH
            result.note[rows[~near & ~as_near]] = tr("Its declared parent area is too far away to move it there.")
            text = tr("Moved to its declared parent area from {area}.")
            result.note[rows[moved]] = [text.format(area=self.areas.ids[area]) for area in result.area[rows[moved]]]
            self._set(rows[moved], nearest.area[moved], Status.MOVED_TO_PARENT, nearest.metres[moved])
            self._set(rows[as_near], nearest.area[as_near], Status.SNAPPED, nearest.metres[as_near])
            self.tied[rows[moved]] = nearest.tied[moved]

    def _note_ties(self) -> None:
        if not self.tied.any():
            return
        tie = tr("Several areas match equally well.")
        self.result.note[self.tied] = [f"{note} {tie}" if note else tie for note in self.result.note[self.tied]]
        text = tr(
            "Clusters that match several areas equally well, as on a border or in an overlap ({count}): {ids}. Each "
            "went to the area with the lowest id, within its declared parent if it has one."
        )
        self.notes.warn(text.format(count=self.tied.sum(), ids=self.clusters.names(self.tied)))

    def _set(self, rows: np.ndarray, area: np.ndarray, status: Status, metres: np.ndarray | float) -> None:
        self.result.area[rows], self.result.status[rows], self.result.metres[rows] = area, status, metres


def _parents(
    clusters: Clusters, placed: np.ndarray, areas: Areas, rules: PlacementRules, notes: Notes
) -> tuple[np.ndarray, np.ndarray] | None:
    """Each area's parent, and each placed cluster's declared one (else -1). None without the parent check."""
    if not (rules.parent and rules.declared_parent):
        return None
    parents, parent_of_area = areas.parents(rules.parent, notes)
    declared = np.full(len(clusters), -1)
    declared[placed] = parents.locate(clusters.table.where(placed), rules.declared_parent, notes)
    silent = placed & (declared < 0)
    if silent.any():
        text = tr("clusters that declare no parent area were not checked ({count}): {ids}.")
        text = text.format(count=silent.sum(), ids=clusters.names(silent))
        notes.warn(clusters.table.about(rules.declared_parent, text))
    return parent_of_area, declared


def _urban(clusters: Clusters, needed: np.ndarray, rules: PlacementRules, notes: Notes) -> np.ndarray:
    urban = clusters.table.urban(rules.urban) if rules.urban else np.full(len(clusters), np.nan)
    unknown = needed & np.isnan(urban)
    if unknown.any():
        text = tr(
            "Clusters not known to be urban or rural were treated as rural, so they may be moved farther ({count}): "
            "{ids}."
        )
        notes.warn(text.format(count=unknown.sum(), ids=clusters.names(unknown)))
    return urban == 1
