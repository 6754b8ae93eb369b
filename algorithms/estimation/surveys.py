"""An estimator's survey: the fields that it names, and each row's area if that comes from the cluster points."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..geography.clusters import Clusters
from ..geography.placement import Placement, PlacementRules, place_clusters
from ..geography.placement_notes import describe_placement
from ..messages import InputError, Notes, tr
from ..naming import needs
from ..population.cells import URBAN
from ..tables.areas import Areas
from ..tables.table import Table
from ..work import SILENT, Progress
from .inputs import Inputs, Role
from .places import polygons_of

PLACED_AREA = "area_id"
RESIDENCE_FIELDS = (URBAN, "residence", "v025", "hv025", "mv025", "hh6", "urban_rura")
"""The usual names of the urban field, by which it is recognised for a warning. It is never modelled unasked."""


def read_survey(
    data: Inputs,
    fields: Sequence[str],
    cluster: str | None = None,
    placed_within: float | None = None,
    progress: Progress = SILENT,
) -> Table:
    """These fields, and any that looks like the urban field, for the check on over-sampled towns.

    With ``placed_within``, in metres, a survey without the field ``PLACED_AREA`` gets it from its ``cluster``.
    """
    if placed_within is None:
        return data.table(Role.SURVEY, fields, RESIDENCE_FIELDS)
    survey = data.table(Role.SURVEY, [name for name in fields if name != PLACED_AREA], [PLACED_AREA, *RESIDENCE_FIELDS])
    return survey if survey.has(PLACED_AREA) else placed(data, survey, cluster, placed_within, progress)


@dataclass(frozen=True, eq=False)
class PlacedClusters:
    """Where among the areas each cluster point lies."""

    clusters: Clusters
    placement: Placement
    areas: Areas

    @classmethod
    def of(cls, data: Inputs, max_distance: float, progress: Progress) -> "PlacedClusters":
        if not data.has_polygons:
            raise InputError(tr("Cluster points are placed in polygons. Choose polygons as the areas."))
        areas, notes = data.required_areas(), data.notes
        polygons = polygons_of(data, progress)
        clusters = data.clusters()
        placement = place_clusters(clusters, areas, polygons, PlacementRules(max_distance), notes, progress)
        describe_placement(placement, clusters, areas, notes)
        return cls(clusters, placement, areas)

    def areas_of(self, survey: Table, cluster: str, notes: Notes) -> np.ndarray:
        """The id of each row's area."""
        rows = self.placement.of_rows(self.clusters.locate(survey, cluster, notes))
        return np.asarray(rows.columns(self.areas)["area_id"], dtype=object)


def placed(data: Inputs, survey: Table, cluster: str | None, max_distance: float, progress: Progress) -> Table:
    """The survey with the field ``PLACED_AREA``: where among the areas each row's cluster point lies."""
    if cluster is None:
        raise needs("CLUSTERS", "CLUSTER")
    if is_placed(survey):
        return survey
    if survey.has(PLACED_AREA):
        problem = tr(
            "the area found for each cluster is saved under this name. Rename the field, or choose it as the area."
        )
        raise survey.error(PLACED_AREA, problem)
    ids = PlacedClusters.of(data, max_distance, progress).areas_of(survey, cluster, data.notes)
    return replace(survey, frame=survey.frame.assign(**{PLACED_AREA: ids}), made_from={PLACED_AREA: cluster})


def is_placed(survey: Table) -> bool:
    return PLACED_AREA in (survey.made_from or {})
