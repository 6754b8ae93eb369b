import pandas as pd

from ....algorithms.geography.clusters import Clusters
from ....algorithms.geography.placement import (
    Placement,
    PlacementRules,
    Status,
    chance_of_misplacement,
    place_clusters,
)
from ....algorithms.geography.placement_notes import describe_placement, describe_survey_placement
from ....algorithms.messages import tr
from ....algorithms.tables.areas import Areas
from ...layers.geography_styles import by_placement
from .. import standard
from ..base import Tool
from ..job import Job
from ..outputs import Result, Sink
from ..parameters import POINTS, Field, Flag
from ..rasters import read_polygons

ALIASES = {
    "area_id": tr("Area id"),
    "placement": tr("Placement"),
    "dist_m": tr("Metres to its area"),
    "p_other": tr("Chance of being in another area"),
    "note": tr("Note"),
}


class AssignClusters(Tool):
    title = tr("Assign clusters to areas")
    keywords = tr("GPS, DHS, points in polygons, spatial join, displacement, snap, enumeration area")
    help = tr(
        "Finds the area of each survey cluster, and can add it to every row of the survey.\n\n"
        "Use it when the survey has cluster points but no field for the areas that you want to estimate. Unlike a join "
        "by location, it gives exactly one row per cluster, snaps points that are just outside the areas, and never "
        "places a point at (0, 0). The layers may be in any coordinate systems.\n\n"
        "The field “placement” says what happened: inside, snapped, outside, no_location, moved_to_parent or "
        "parent_mismatch. Keep the survey rows that get no area: they still count in the design."
    )
    parameters = (
        standard.CLUSTERS,
        standard.CLUSTER_ID,
        standard.AREA_POLYGONS,
        standard.AREA_ID,
        standard.MAX_DISTANCE,
        standard.SURVEY.but(help=tr("Rows that should get the area of their cluster."), optional=True),
        standard.CLUSTER.but(help=tr("Holds the clusters’ ids; 007 matches 7.")),
        standard.WEIGHT.but(help=tr("Used to report how much of the survey has no area.")),
        Field(
            "CLUSTER_SOURCE",
            tr("Source of each point"),
            tr("A point marked MIS has no location. Default: “SOURCE”, as in DHS files, if there is one."),
            of="CLUSTERS",
            optional=True,
            advanced=True,
        ),
        standard.PARENT.but(help=tr("The survey region that contains each area, for the parent check."), advanced=True),
        Field(
            "CLUSTER_PARENT",
            tr("Declared parent of each cluster"),
            tr(
                "The region that the survey gives, such as DHSREGCO. A point in another region is moved to the nearest "
                "area of its own region, if that is within 2 km (urban) or 10 km (rural)."
            ),
            of="CLUSTERS",
            optional=True,
            advanced=True,
        ),
        standard.CLUSTER_URBAN.but(advanced=True),
        Flag(
            "ADD_CHANCE",
            tr("Add the chance of being in another area"),
            tr("Adds the field p_other, for points that were displaced as DHS does it."),
            advanced=True,
        ),
        Sink("OUTPUT", tr("Placed clusters"), tr("The points with area_id, placement and dist_m."), geometry=POINTS),
        Sink(
            "SURVEY_OUTPUT",
            tr("Survey with areas"),
            tr("Every survey row with area_id, placement and dist_m. Skipped if there is no survey."),
            optional=True,
            offered=True,
        ),
    )
    results = (
        *(Result(f"N_{status.name}", tr("Clusters: {status}").format(status=status.word)) for status in Status),
        Result("N_UNPLACED", tr("Survey clusters without an area")),
        Result("UNPLACED_SHARE", tr("Share of the survey’s weight without an area")),
    )

    def execute(self, job: Job) -> None:
        has_survey = job.together("SURVEY", "CLUSTER")
        job.together("PARENT", "CLUSTER_PARENT")
        rules = PlacementRules(job["MAX_DISTANCE"], job["PARENT"], job["CLUSTER_PARENT"], job["CLUSTER_URBAN"])
        areas, polygons = read_polygons(job)
        table = job.chosen_fields("CLUSTERS", keep_features=True)
        clusters = Clusters.of(table, job["CLUSTER_ID"], job.shapes("CLUSTERS"), job.notes, job["CLUSTER_SOURCE"])

        placement = place_clusters(clusters, areas, polygons, rules, job.notes, job.progress.part(0.2, 0.4))
        describe_placement(placement, clusters, areas, job.notes)
        columns = placement.columns(areas)
        if job["ADD_CHANCE"]:
            progress = job.progress.part(0.4, 0.7)
            columns["p_other"] = chance_of_misplacement(
                placement, clusters, areas, polygons, rules, job.notes, progress
            )
        placed = pd.DataFrame({**columns, "note": placement.note})
        job.write("OUTPUT", placed, like="CLUSTERS", aliases=ALIASES, style=by_placement)
        job.results.update({f"N_{status.name}": count for status, count in placement.counts().items()})
        job.progress(0.8)
        if has_survey:
            _place_survey(job, placement, clusters, areas)
        elif job.wants("SURVEY_OUTPUT"):
            job.notes.info(tr("No survey was given, so only the clusters were written."))


def _place_survey(job: Job, placement: Placement, clusters: Clusters, areas: Areas) -> None:
    survey = job.chosen_fields("SURVEY", keep_features=job.wants("SURVEY_OUTPUT"))
    rows = placement.of_rows(clusters.locate(survey, job["CLUSTER"], job.notes))
    count, share = describe_survey_placement(rows, survey, job["CLUSTER"], job["WEIGHT"], job.notes)
    job.write("SURVEY_OUTPUT", pd.DataFrame(rows.columns(areas)), like="SURVEY", aliases=ALIASES)
    job.results.update(N_UNPLACED=count, UNPLACED_SHARE=share)
