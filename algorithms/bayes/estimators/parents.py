"""Data known only by parent, and effects that belong to parents."""

import numpy as np

from ...messages import InputError, Notes, some_of, tr
from ...naming import switch
from ...population.cells import URBAN
from ...population.nesting import Nesting
from ...tables.covariates import DEPENDENT, Covariates, require_identified
from ...tables.outliers import refuse_outliers
from ..model.observation import ObservationMatrix
from .areamodel import group_terms

PARENTS_PER_TERM = 3


def observe_parents(
    nesting: Nesting, parent: np.ndarray, group: np.ndarray, notes: Notes, cell_count: int = 0
) -> ObservationMatrix:
    """Each observation is about one group of one parent. A model may have more cells, after the areas'."""
    cells, coarse = nesting.cells, nesting.coarse_cells
    cells.refuse_shares()
    if not cells.counts_people and set(cells.levels) - {URBAN}:
        message = tr(
            "Data known only by parent are disaggregated by population. Give the population by area and {fields}."
        )
        raise InputError(message.format(fields=some_of(name for name in cells.levels if name != URBAN)))
    if not cells.counts_people:
        raise InputError(tr("Data known only by parent are disaggregated by population. Choose the population field."))
    rows = parent * cells.group_count + group
    deserted = np.unique(rows[coarse.population.ravel()[rows] <= 0])
    if len(deserted):
        message = tr(
            "There are data on {parents}, but nobody lives there according to the population. "
            "Correct the population or the urban shares, or filter out those data."
        )
        raise InputError(message.format(parents=coarse.names(deserted)))
    if (empty := ~cells.population.any(axis=1)).any():
        text = tr("These areas have no population, so they have no weight in their parents: {areas}.")
        notes.warn(text.format(areas=cells.areas.names(empty)))
    owner = nesting.parent[cells.area] * cells.group_count + np.arange(len(cells)) % cells.group_count
    more = (0, max(cell_count - len(cells), 0))
    return ObservationMatrix.of_parents(
        rows, np.pad(owner, more, constant_values=-1), np.pad(cells.population.ravel(), more)
    )


def check_covariates(nesting: Nesting, by_area: Covariates, has_data: np.ndarray, notes: Notes) -> None:
    """For disaggregation, a covariate must vary between the parents with data, and should vary inside them."""
    refuse_outliers(by_area, nesting.cells.areas)  # one such area would swamp its parent's mean
    matrix = ObservationMatrix.of_parents(
        np.flatnonzero(has_data), nesting.parent, nesting.cells.population.sum(axis=1)
    )
    means, spread = matrix.means(by_area.values.T).T, by_area.values.std(axis=0)
    means[:, means.std(axis=0) < DEPENDENT * spread] = 0
    require_identified(Covariates(by_area.names, means), tr("parents with data"))
    if has_data.sum() < PARENTS_PER_TERM * len(by_area.names):
        text = tr(
            "The covariates give {terms} terms ({names}), which is many for {parents} parents with data. Their "
            "slopes can follow noise, and the fit may run for minutes and still not converge. Use {most} at most."
        )
        counts = {
            "terms": len(by_area.names),
            "parents": has_data.sum(),
            "most": has_data.sum() // PARENTS_PER_TERM,
        }
        notes.warn(text.format(names=some_of(by_area.names), **counts))
    flat = nesting.inside(by_area.values).std(axis=0) <= DEPENDENT * spread
    if flat.any():
        text = tr(
            "These covariates are constant within every parent, so they can't explain differences between its areas: "
            "{names}. Add covariates that are measured for the fine areas."
        )
        notes.warn(text.format(names=some_of(np.array(by_area.names)[flat])))


def parent_terms(nesting: Nesting, has_data: np.ndarray) -> Covariates:
    """A level of its own for each parent, for every cell."""
    if not has_data.all():
        message = tr(
            "These parents have no data, so they can't have a level of their own: {parents}. "
            "{switch}, or merge these with others."
        )
        raise InputError(message.format(parents=nesting.parents.names(~has_data), switch=switch("NESTED", on=False)))
    return Covariates.of_categories(nesting.parents.id_field, nesting.parent[nesting.cells.area], nesting.parents.ids)


def urban_terms(nesting: Nesting, parent: np.ndarray, urban: np.ndarray, notes: Notes) -> Covariates:
    """How far each parent's urban gap lies from the mean gap, given the observations' parents and residence."""
    both = np.intersect1d(parent[urban == 0], parent[urban == 1])
    if len(lacking := np.setdiff1d(np.arange(len(nesting.parents)), both)):
        text = tr(
            "These parents lack urban or rural clusters, and get the mean urban-rural gap of the other parents: "
            "{parents}."
        )
        notes.warn(text.format(parents=nesting.parents.names(lacking)))
    member = nesting.parent[nesting.cells.area][:, None] == both
    names = tuple(f"{nesting.parents.id_field}={nesting.parents.ids[place]}" for place in both[1:])
    return group_terms(nesting.cells, URBAN).times(Covariates(names, member[:, 1:] - 1.0 * member[:, :1]))
