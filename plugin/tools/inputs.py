"""A job's layers as an estimator's inputs."""

from collections.abc import Sequence
from pathlib import Path

from ...algorithms.estimation.inputs import Dataset, Inputs, Role, TableSource
from ...algorithms.geography.rasters.covariates import field_names
from ...algorithms.geography.shapes import Shapes
from ...algorithms.tables.table import Table
from ..layers import reading
from . import census, rasters
from .job import Job

_LAYERS = (Role.SURVEY, Role.DIRECT, Role.AREAS, Role.NEIGHBOURS, Role.CELLS, Role.TIME_TABLE, Role.CLUSTERS)


class _Layer:
    """A layer as a ``Dataset``. Its last reading is kept, since a large one takes seconds."""

    def __init__(self, layer: reading.Source) -> None:
        self._layer = layer
        self._last: Table | None = None
        self.field_names: Sequence[str] = layer.fields.names()
        self.has_polygons = layer.has_polygons
        self.has_points = layer.has_points

    @property
    def shapes(self) -> Shapes:
        return self._layer.shapes

    def table(self, fields: Sequence[str] | None = None) -> Table:
        if self._last is None or not all(map(self._last.has, self.field_names if fields is None else fields)):
            self._last = self._layer.table(fields)
        return self._last


def read_inputs(job: Job) -> Inputs:
    """All that the user gave, of what the tool declares."""
    given = [role for role in _LAYERS if job.given(role.name)]
    sources: dict[Role, Dataset] = {role: _Layer(job.source(role.name)) for role in given}
    files: dict[Role, Sequence[Path]] = {role: job.source(role.name).files for role in given}
    areas = job.areas() if job.together("AREAS", "AREA_ID") else None
    if areas is not None:
        sources[Role.AREAS] = TableSource(areas.table, sources[Role.AREAS])
    has_census = job.given("CENSUS") or job.given("CENSUS_FILE")
    if has_census:
        files[Role.CENSUS] = job.source("CENSUS").files if job.given("CENSUS") else [job["CENSUS_FILE"]]
    covariates = rasters.read_rasters(job, "RASTERS") if job.given("RASTERS") else []
    return Inputs(
        sources=sources,
        areas=areas,
        cluster_id=job["CLUSTER_ID"] if job.given("CLUSTER_ID") else None,
        census=census.census_source(job) if has_census else None,
        covariate_rasters=dict(zip(field_names(covariates, job["NAMES"]), covariates, strict=True))
        if covariates
        else {},
        population_rasters=rasters.optional_population(job),
        urban_raster=rasters.read_rasters(job, "URBAN_RASTER")[0] if job.given("URBAN_RASTER") else None,
        files=files,
        scheduler=job["SCHEDULER"] if job.given("SCHEDULER") else None,
        notes=job.notes,
        forewarn=job.log,
    )
