from functools import partial

from ....algorithms.geography.clusters import Clusters
from ....algorithms.geography.polygons import parent_polygons
from ....algorithms.geography.rasters.covariates import area_covariates, cluster_covariates, field_names
from ....algorithms.messages import InputError, tr
from ....algorithms.naming import needs
from .. import rasters, standard
from ..base import Tool
from ..job import Job
from ..maps import BREAKS, map_of
from ..outputs import Sink
from ..parameters import POINTS


class RasterCovariates(Tool):
    title = tr("Covariates from rasters")
    keywords = tr("night lights, travel time, zonal statistics, population-weighted mean, buffer, sample raster")
    help = tr(
        "Averages rasters over the people of each area, or around each survey cluster.\n\n"
        "Use it to make covariates for a model from night lights, travel time, rainfall and the like. Cells are "
        "weighted by their population, so an empty desert does not outweigh the towns. For a raster of classes, first "
        "make a 0/1 raster of each class: its mean is then the share of people in that class.\n\n"
        "The field “coverage” is the share of people covered by the least complete raster."
    )
    parameters = (
        rasters.RASTERS,
        rasters.NAMES,
        rasters.POPULATION_RASTERS.but(
            help=tr("People per cell. Without them, means are weighted by land area."), optional=True
        ),
        standard.AREA_POLYGONS.but(help=tr("A polygon per area. Leave it empty to do clusters only."), optional=True),
        standard.AREA_ID.but(optional=True),
        standard.CLUSTERS.but(optional=True),
        standard.CLUSTER_ID.but(optional=True),
        standard.CLUSTER_URBAN,
        rasters.DISPLACED,
        standard.PARENT.but(
            help=tr("The survey region of each area. Points were displaced only within their own region."),
            advanced=True,
        ),
        *rasters.OPTIONS,
        BREAKS,
        Sink("OUTPUT", tr("With covariates"), tr("The areas, or else the clusters, with a field per raster.")),
        Sink(
            "CLUSTER_OUTPUT",
            tr("Clusters with covariates"),
            tr("For when both areas and clusters are given."),
            geometry=POINTS,
            optional=True,
        ),
    )

    def execute(self, job: Job) -> None:
        has_areas, has_clusters = job.together("AREAS", "AREA_ID"), job.together("CLUSTERS", "CLUSTER_ID")
        if not (has_areas or has_clusters):
            raise InputError(tr("Choose the areas, the cluster points, or both."))
        if job.wants("CLUSTER_OUTPUT") and not has_clusters:
            raise needs("CLUSTER_OUTPUT", "CLUSTERS")
        if has_areas and has_clusters and not job.wants("CLUSTER_OUTPUT"):
            raise needs("CLUSTERS", "CLUSTER_OUTPUT")
        covariates, population = rasters.read_rasters(job, "RASTERS"), rasters.optional_population(job)
        names, parent = field_names(covariates, job["NAMES"]), job["PARENT"]
        write = partial(job.write, aliases=rasters.ALIASES, style=map_of(job, names[0]))
        halfway, regions = 0.5 if has_areas and has_clusters else float(has_areas), None

        if has_areas:
            areas, polygons = rasters.read_polygons(job)
            progress = job.progress.part(0.02, halfway)
            columns = area_covariates(covariates, names, population, areas, polygons, job.notes, progress)
            write("OUTPUT", columns, like="AREAS")
            if parent and has_clusters:
                regions = parent_polygons(areas, polygons, parent, job.notes, progress)
        if has_clusters:
            table = job.chosen_fields("CLUSTERS", keep_features=True)
            columns = cluster_covariates(
                covariates,
                names,
                population,
                Clusters.of(table, job["CLUSTER_ID"], job.shapes("CLUSTERS"), job.notes),
                job.notes,
                displaced=job["DISPLACED"],
                urban_field=job["CLUSTER_URBAN"],
                regions=regions,
                progress=job.progress.part(halfway, 1),
            )
            for output in ["CLUSTER_OUTPUT"] if has_areas else ["OUTPUT", "CLUSTER_OUTPUT"]:
                write(output, columns, like="CLUSTERS")
