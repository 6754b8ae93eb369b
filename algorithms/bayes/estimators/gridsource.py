"""Covariate rasters as a model reads them: at the survey's clusters, and in the populated pixels of its areas."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, cast

import numpy as np
import shapely

from ...estimation.inputs import Inputs, Role
from ...estimation.places import polygons_of
from ...geography.clusters import Clusters
from ...geography.rasters.covariates import cluster_covariates, warn_of_codes
from ...geography.rasters.inhabited import CellBlock, InhabitedCells
from ...geography.rasters.people import PopulationRasters
from ...geography.rasters.raster import Raster
from ...geography.rasters.remarks import remark_on_edges
from ...geography.shapes import Shapes
from ...messages import InputError, Notes, tr
from ...naming import needs
from ...population.cells import URBAN
from ...tables.areas import Areas
from ...tables.remarks import coded
from ...tables.result_fields import join_notes
from ...tables.table import Table
from ...work import Progress


class Pixels(NamedTuple):
    """Populated pixels, once for each area that they lie in."""

    area: np.ndarray
    people: np.ndarray  # in that area
    density: np.ndarray  # people in the whole pixel
    values: np.ndarray  # pixels x covariates; NaN where a raster has none


@dataclass(frozen=True, eq=False)
class GridCovariates:
    """``polygons`` are valid, and in the order of the model's areas."""

    rasters: tuple[Raster, ...]
    names: tuple[str, ...]
    population: PopulationRasters
    polygons: Shapes
    clusters: Clusters
    displaced: bool = True

    @classmethod
    def read(cls, data: Inputs, cluster: str | None, displaced: bool, progress: Progress) -> "GridCovariates":
        """``cluster`` is the survey's field."""
        partners = {"POPULATION_RASTERS": data.population_rasters, "CLUSTERS": data.sources.get(Role.CLUSTERS)}
        for name, given in (partners | {"CLUSTER": cluster, "AREAS": data.sources.get(Role.AREAS)}).items():
            if given is None:
                raise needs("RASTERS", name)
        if not data.has_polygons:
            message = tr("Rasters are averaged over polygons, and “{table}” has none. Choose polygons as the areas.")
            raise InputError(message.format(table=data.required_areas().table.name))
        rasters, population = data.covariate_rasters, cast(PopulationRasters, data.population_rasters)
        polygons = polygons_of(data, progress)
        return cls(tuple(rasters.values()), tuple(rasters), population, polygons, data.clusters(), displaced)

    def settings(self) -> dict[str, Any]:
        return {
            "names": list(self.names),
            "population": [raster.name for raster in self.population.rasters],
            "per_km2": self.population.per_km2,
            "cluster_id": self.clusters.id_field,
            "displaced": self.displaced,
        }

    def at_clusters(
        self, survey: Table, field: str, urban: np.ndarray | None, notes: Notes, progress: Progress
    ) -> np.ndarray:
        """Survey rows x covariates, by the cluster that this field names; NaN where unknown."""
        point, clusters = self.clusters.locate(survey, field, notes), self.clusters
        if urban is not None:
            residence = np.zeros(len(clusters))
            residence[point[point >= 0]] = urban[point >= 0]
            frame = clusters.table.frame.assign(**{URBAN: residence})
            clusters = replace(clusters, table=replace(clusters.table, frame=frame))
        values = cluster_covariates(
            self.rasters,
            self.names,
            self.population,
            clusters,
            notes,
            displaced=self.displaced,
            urban_field=None if urban is None else URBAN,
            progress=progress,
        )
        return np.where(point[:, None] >= 0, values[list(self.names)].to_numpy(float)[point], np.nan)

    def pixels(self, notes: Notes, progress: Progress) -> Iterator[Pixels]:
        cells = InhabitedCells(self.population, self.polygons, self.rasters, progress.part(0, 0.05))
        yield from cells.map(_pixels, progress.part(0.05, 1))
        warn_of_codes(self.rasters, notes)

    def remark_on_reach(
        self, remarks: np.ndarray, areas: Areas, notes: Notes, progress: Progress
    ) -> tuple[np.ndarray, np.ndarray]:
        """The areas' remarks with how far the population rasters reach, and the areas that they miss altogether."""
        if self.population.rasters:
            reached = self.population.coverage(self.polygons, progress)
            edges, uncounted = remark_on_edges(self.population, reached, areas, notes), ~(reached > 0)
        else:
            uncounted = shapely.is_missing(self.polygons.geometries)
            edges = np.where(uncounted, coded("no_polygon"), "")
        return join_notes(np.where(uncounted, "", remarks), edges), uncounted


def _pixels(block: CellBlock) -> Pixels:
    density = np.bincount(block.cell, block.people)[block.cell]
    return Pixels(block.area.astype(np.intp), block.people, density, block.covariates[block.cell])
