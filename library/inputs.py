"""Frames and paths as an estimator's inputs."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import TypeAlias

import pandas as pd

from ..algorithms.estimation.inputs import Dataset, Inputs, Role, TableSource
from ..algorithms.geography.rasters.covariates import field_names
from ..algorithms.geography.shapes import Shapes
from ..algorithms.messages import InputError, tr
from ..algorithms.results.fit import Fit
from ..algorithms.results.tables import long_table
from ..algorithms.tables.chunked import ChunkedTable
from ..algorithms.tables.files.base import TableFile
from ..algorithms.tables.files.opening import open_table
from ..algorithms.tables.table import Table
from .frames import has_points, has_polygons, optional_areas, shapes_of, table_of
from .notes import EarlyNotes
from .options import Names
from .rasterfiles import Paths, population_of, rasters_of

Census: TypeAlias = pd.DataFrame | str | PathLike[str]


class _Frame:
    """A frame as a ``Dataset``."""

    def __init__(self, frame: pd.DataFrame, name: str) -> None:
        self._frame = frame
        self._rows = TableSource(table_of(frame, name))
        self.field_names = self._rows.field_names
        self.has_polygons = has_polygons(frame)
        self.has_points = has_points(frame)

    @cached_property
    def shapes(self) -> Shapes:
        return shapes_of(self._frame, self._rows.rows.name)

    def table(self, fields: Sequence[str] | None = None) -> Table:
        return self._rows.table(fields)


class _File:
    """A table file as a ``Dataset``."""

    has_polygons = has_points = False

    def __init__(self, file: TableFile) -> None:
        self._file = file
        self.field_names = file.fields

    @property
    def shapes(self) -> Shapes:
        return TableSource(self.table(())).shapes

    def table(self, fields: Sequence[str] | None = None) -> Table:
        return self._file.read_untyped(fields)


def inputs_of(
    areas: pd.DataFrame | None,
    area_id: str | None,
    area_name: str | None = None,
    *,
    census: Census | None = None,
    cluster_id: str | None = None,
    scheduler: str | None = None,
    **frames: pd.DataFrame | Fit | None,
) -> Inputs:
    """``frames`` are named by their role. A fit stands for its long table."""
    notes, files = EarlyNotes(), {}
    sources: dict[Role, Dataset] = {
        Role(name): _Frame(long_table(frame) if isinstance(frame, Fit) else frame, name)
        for name, frame in {**frames, "areas": areas}.items()
        if frame is not None
    }
    chunked: ChunkedTable | None
    if isinstance(census, str | PathLike):
        chunked, files[Role.CENSUS] = ChunkedTable.of_file(Path(census), notes), [Path(census)]
    else:
        chunked = None if census is None else ChunkedTable.of_table(table_of(census, "census"))
    return Inputs(
        sources=sources,
        areas=optional_areas(areas, area_id, area_name),
        cluster_id=cluster_id,
        census=chunked,
        files=files,
        scheduler=scheduler,
        notes=notes,
        forewarn=notes.tell_now,
    )


def with_survey_file(data: Inputs, survey: pd.DataFrame | str | PathLike[str]) -> Inputs:
    """The survey may be a file, of which only the fields that are needed are read."""
    if not isinstance(survey, str | PathLike):
        return replace(data, sources={**data.sources, Role.SURVEY: _Frame(survey, Role.SURVEY.value)})
    source = _File(open_table(survey, data.notes))
    return replace(data, sources={**data.sources, Role.SURVEY: source}, files={Role.SURVEY: [Path(survey)]})


def with_rasters(
    data: Inputs,
    rasters: Paths | None,
    names: Names,
    population_rasters: Paths | None,
    density: bool,
    no_data: float | None,
    urban_raster: Paths | None = None,
) -> Inputs:
    """``names`` are those of the covariates in ``rasters``; by default the files' own."""
    covariates = rasters_of(rasters, "rasters", data.notes, no_data=no_data)
    urban = rasters_of(urban_raster, "urban_raster", data.notes, no_data=no_data)
    if len(urban) > 1:
        raise InputError(tr("“{name}” takes the path of one raster.").format(name="urban_raster"))
    listed = names if names is None or isinstance(names, str) else ",".join(names)
    return replace(
        data,
        covariate_rasters=dict(zip(field_names(covariates, listed), covariates, strict=True)),
        population_rasters=population_of(
            population_rasters, "population_rasters", data.notes, density=density, no_data=no_data
        ),
        urban_raster=urban[0] if urban else None,
    )
