"""An estimator's data, by role. QGIS layers and data frames each stand behind it as a ``Dataset``."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from pathlib import Path
from typing import Protocol

import numpy as np

from ..geography.clusters import SOURCE_FIELD, Clusters
from ..geography.graph import Graph
from ..geography.rasters.people import PopulationRasters
from ..geography.rasters.raster import Raster
from ..geography.shapes import Shapes
from ..messages import InputError, Notes, tr
from ..naming import needs, parameter
from ..population.cells import Cells
from ..tables.areas import Areas
from ..tables.chunked import ChunkedTable
from ..tables.numbered import spelt_out
from ..tables.table import Table, find_field, require_field


class Role(Enum):
    """What an input is for. Its name is that of the tools' parameter, and its value that of the library's argument."""

    SURVEY = "survey"
    DIRECT = "direct"
    AREAS = "areas"
    NEIGHBOURS = "neighbours"
    CELLS = "cells"
    TIME_TABLE = "time_table"
    CLUSTERS = "clusters"
    CENSUS = "census"
    RASTERS = "rasters"
    POPULATION_RASTERS = "population_rasters"
    URBAN_RASTER = "urban_raster"


class Dataset(Protocol):
    """A table that is read only as far as needed, and that may have geometry."""

    @property
    def field_names(self) -> Sequence[str]: ...

    @property
    def has_polygons(self) -> bool: ...

    @property
    def has_points(self) -> bool: ...

    @property
    def shapes(self) -> Shapes: ...

    def table(self, fields: Sequence[str] | None = None) -> Table: ...


@dataclass(frozen=True, eq=False)
class TableSource:
    """A table at hand. Its rows have the geometry of any source ``behind`` it, picked by any ``positions``."""

    rows: Table
    behind: Dataset | None = None
    positions: np.ndarray | None = None

    @property
    def field_names(self) -> Sequence[str]:
        return list(self.rows.frame.columns)

    @property
    def has_polygons(self) -> bool:
        return self.behind is not None and self.behind.has_polygons

    @property
    def has_points(self) -> bool:
        return self.behind is not None and self.behind.has_points

    @property
    def shapes(self) -> Shapes:
        if self.behind is None:
            message = tr("“{layer}” has no geometry. Choose a map layer, not a table.")
            raise InputError(message.format(layer=self.rows.name))
        shapes = self.behind.shapes
        return shapes if self.positions is None else replace(shapes, geometries=shapes.geometries[self.positions])

    def table(self, fields: Sequence[str] | None = None) -> Table:
        for name in fields or ():
            require_field(name, list(self.field_names), self.rows.name)
        return self.rows


@dataclass(frozen=True, eq=False, kw_only=True)
class Inputs:
    """What is noticed while they are read goes to ``notes``."""

    sources: Mapping[Role, Dataset] = field(default_factory=dict)
    areas: Areas | None = None
    cluster_id: str | None = None  # the field of the cluster points
    census: ChunkedTable | None = None
    covariate_rasters: Mapping[str, Raster] = field(default_factory=dict)  # by the covariate's name
    population_rasters: PopulationRasters | None = None
    urban_raster: Raster | None = None
    files: Mapping[Role, Sequence[Path]] = field(default_factory=dict)  # of the tables that are whole files
    # Where these are known already, as in a saved fit or a simulation, they are not read.
    graph: Graph | None = None
    cells: Cells | None = None
    scheduler: str | None = None  # of Dask
    notes: Notes = field(default_factory=Notes)
    # Told the notes so far before sampling, so that the user can stop a run that is not worth the wait.
    forewarn: Callable[[Notes], None] = lambda _notes: None

    def has(self, role: Role) -> bool:
        return role in self.sources or bool(self.rasters(role)) or (role is Role.CENSUS and self.census is not None)

    @property
    def has_polygons(self) -> bool:
        return Role.AREAS in self.sources and self.sources[Role.AREAS].has_polygons

    def source(self, role: Role) -> Dataset:
        if role not in self.sources:
            raise _lacking(role)
        return self.sources[role]

    def table(self, role: Role, fields: Iterable[str] | None = None, if_present: Iterable[str] = ()) -> Table:
        """At least these fields, or all: a survey may have thousands."""
        source = self.source(role)
        if fields is None:
            return source.table()
        known = list(source.field_names)
        present = (find_field(name, known) for name in spelt_out(if_present, known))
        return source.table([*spelt_out(fields, known), *filter(None, present)])

    def required_areas(self) -> Areas:
        if self.areas is None:
            raise _lacking(Role.AREAS)
        return self.areas

    def required_census(self) -> ChunkedTable:
        if self.census is None:
            raise _lacking(Role.CENSUS)
        return self.census

    def clusters(self) -> Clusters:
        if self.cluster_id is None:
            raise needs("CLUSTERS", "CLUSTER_ID")
        table = self.table(Role.CLUSTERS, [self.cluster_id], if_present=[SOURCE_FIELD])
        return Clusters.of(table, self.cluster_id, self.source(Role.CLUSTERS).shapes, self.notes)

    def rasters(self, role: Role) -> tuple[Raster, ...]:
        return {
            Role.RASTERS: tuple(self.covariate_rasters.values()),
            Role.POPULATION_RASTERS: self.population_rasters.rasters if self.population_rasters else (),
            Role.URBAN_RASTER: (self.urban_raster,) if self.urban_raster else (),
        }.get(role, ())

    def with_table(self, role: Role, table: Table) -> "Inputs":
        """These inputs with another table in this role. Any geometry stays, so its rows must too."""
        return replace(self, sources={**self.sources, role: TableSource(table, self.sources.get(role))})

    def quiet(self) -> "Inputs":
        """For further fits, whose notes the user need not see."""
        return replace(self, notes=Notes(), forewarn=lambda _notes: None)


def _lacking(role: Role) -> InputError:
    return InputError(tr("{name} is needed, and was not given.").format(name=parameter(role.name)))
