"""What making a fit again takes: the data given again, what the fit keeps of them, and leaving areas out."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from math import prod

import numpy as np

from ..codec import from_json
from ..geography.graph import Graph
from ..messages import InputError, Notes, some_of, tr
from ..naming import titled
from ..population.cells import Cells
from ..results.fit import Fit
from ..results.tables import locate_rows
from ..tables.areas import Areas
from ..tables.keys import find_keys
from ..tables.table import Table, find_field
from .inputs import Inputs, Role, TableSource
from .timetable import with_time_covariates_of


@dataclass(frozen=True)
class KeptInputs:
    """The keys of ``Fit.settings`` that stand in for the tables of neighbours and of people by group."""

    neighbours: list[list[int]] | None = None  # pairs of positions among the fit's areas
    groups: Mapping[str, list[str]] = field(default_factory=dict)
    people: Mapping[str, str | None] = field(default_factory=dict)


def with_areas_of(fit: Fit, data: Inputs, fields: Iterable[str]) -> Inputs:
    """With the areas in the fit's order, which must have these fields, and with what else it keeps of them."""
    data, pairs = with_areas_in_order(fit, data, fields), from_json(KeptInputs, fit.settings).neighbours
    graph = None if pairs is None else Graph.of_pairs(len(data.required_areas()), np.array(pairs))
    if graph and data.graph and graph.size == data.graph.size and np.array_equal(graph.edges, data.graph.edges):
        graph = data.graph  # whose spatial structure is built already
    return with_time_covariates_of(fit, replace(data, graph=graph))


def with_areas_in_order(fit: Fit, data: Inputs, fields: Iterable[str]) -> Inputs:
    given = data.required_areas()
    order = order_of_areas(fit, given)
    areas = replace(given, table=given.table.where(order), ids=tuple(given.ids[place] for place in order))
    if lacking := [name for name in fields if not areas.table.has(name)]:
        message = tr("The fit was made with these fields of the areas: {fields}. Give the areas that have them.")
        raise InputError(message.format(fields=some_of(lacking)))
    source = {Role.AREAS: TableSource(areas.table, data.sources[Role.AREAS], order)} if data.has(Role.AREAS) else {}
    return replace(data, areas=areas, sources={**data.sources, **source})


def order_of_areas(fit: Fit, areas: Areas) -> np.ndarray:
    """The positions of the areas as the fit has them, which is how its neighbours are numbered."""
    order = locate_rows(fit, areas, Notes())[~fit.rows["area_id"].duplicated().to_numpy()]
    if (order < 0).any():
        raise InputError(tr("“{table}” lacks some of the fit's areas. Give them all.").format(table=areas.table.name))
    return order


def cells_of(fit: Fit, areas: Areas) -> Cells:
    """The cells of a Bayesian fit, on areas in its order. Its last rows are the cells, group by group."""
    kept = from_json(KeptInputs, fit.settings)
    levels = {name: list(kept.groups[name]) for name in fit.group_fields if name != fit.time_field}
    sizes = fit.rows.get("population", fit.rows.get("pop_share", np.ones(len(fit.rows))))
    people = np.asarray(sizes, dtype=float)[-len(areas) * prod(map(len, levels.values())) :].reshape(-1, len(areas))
    return Cells(
        areas, np.nan_to_num(people.T), "population" in fit.rows, levels, dict(kept.people), np.isnan(people[0])
    )


def require_survey(data: Inputs, area_field: str | None, placed_within: float | None) -> None:
    if not data.has(Role.SURVEY):
        raise InputError(tr("This fit was made from a survey, and holds none of its rows. Give the survey again."))
    if not area_field or find_field(area_field, list(data.source(Role.SURVEY).field_names)):
        return
    if placed_within is not None and not data.has(Role.CLUSTERS):
        raise InputError(tr("This fit's clusters were placed by their points. Give the cluster points again."))
    if placed_within is None:
        message = tr(
            "“{table}” has no field “{field}”, from which the fit read each row's area. Give the survey that "
            "the fit was made from. If its clusters were placed by their points, run {tool}."
        )
        tool = titled(tr("Assign clusters to areas"), "smallarea.assign_survey")
        raise InputError(message.format(table=data.table(Role.SURVEY, ()).name, field=area_field, tool=tool))


def with_survey_read(data: Inputs, area_field: str, fields: Iterable[str]) -> Inputs:
    require_survey(data, area_field, None)
    return data.with_table(Role.SURVEY, data.table(Role.SURVEY, fields))


def with_direct_read(data: Inputs) -> Inputs:
    if not data.has(Role.DIRECT):
        raise InputError(tr("This fit was made from a table of direct estimates. Give that table again."))
    return data.with_table(Role.DIRECT, data.table(Role.DIRECT))


def rows_in(table: Table, area_field: str, ids: Sequence[str]) -> np.ndarray:
    return find_keys(table.keys(area_field, keep_na=True), tuple(ids))[0] >= 0


def without_estimates(data: Inputs, area_field: str, ids: Sequence[str]) -> Inputs:
    table = data.table(Role.DIRECT)
    return data.with_table(Role.DIRECT, table.where(~rows_in(table, area_field, ids)))


def without_outcome(data: Inputs, outcome: str, rows: np.ndarray) -> Inputs:
    """These rows of the survey stay, without their outcome, so that the design is unchanged."""
    survey = data.table(Role.SURVEY)
    column = survey.column(outcome)
    blanked = survey.frame.assign(**{str(column.name): column.mask(rows)})
    return data.with_table(Role.SURVEY, replace(survey, frame=blanked))
