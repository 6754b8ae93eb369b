"""The choices that only a model of clusters has, and the model description that they give."""

from dataclasses import dataclass, replace

import numpy as np

from ...messages import InputError, Notes, tr
from ...naming import needs, switch
from ...population.cells import URBAN, Cells
from ...population.nesting import Nesting
from ...tables.covariates import Covariates, require_identified
from ..model.description import FixedEffects, Model
from ..model.likelihoods import Likelihood, Mixture
from ..model.observation import ObservationMatrix
from ..model.terms import Term
from .areamodel import AreaModel
from .clusterdata import ClusterData
from .family import Family
from .gridded import Gridded
from .parents import check_covariates, observe_parents, parent_terms, urban_terms
from .respondents import SurveyFields
from .timeline import Timeline


@dataclass(frozen=True)
class UnitModel:
    """The choices that only a model of clusters has. The last three need ``parent``, a field of the areas."""

    family: Family | None = None  # by default one that suits the outcome
    parent: str | None = None
    nested: bool = False  # a fixed effect for each parent
    urban_by_parent: bool = False
    mixture: bool = False  # a cluster known only by parent lies in one of its areas, and is not their mean


def check_choices(fields: SurveyFields, cells: Cells, unit: UnitModel) -> None:
    if not (fields.area or fields.parent):
        raise InputError(tr("Choose the field of the survey that names each row's area."))
    if fields.parent and not unit.parent:
        raise needs("SURVEY_PARENT", "PARENT")
    if fields.urban and URBAN not in cells.levels:
        raise InputError(tr("An urban term needs each area's urban share. Choose that field too."))
    if (unit.nested or unit.urban_by_parent) and not unit.parent:
        raise InputError(tr("Effects for parents need the areas' parent field. Choose it."))
    if unit.urban_by_parent and not fields.urban:
        raise InputError(tr("An urban gap for each parent needs the survey's urban field. Choose it."))


def parents_seen(data: ClusterData, nesting: Nesting) -> np.ndarray:
    return np.isin(np.arange(len(nesting.parents)), data.parent)


def describe_clusters(
    data: ClusterData,
    cells: Cells,
    timeline: Timeline,
    fixed: Covariates,
    terms: tuple[Term, ...],
    nesting: Nesting | None,
    gridded: Gridded | None,
    model: AreaModel,
    unit: UnitModel,
    notes: Notes,
) -> tuple[Model, list[tuple[np.ndarray, ObservationMatrix]], np.ndarray]:
    """The model, the rows of the data with what they read, and the cluster of each of the model's observations."""
    cell = data.area * cells.group_count + data.group
    if gridded:
        fixed, terms, cell = gridded.extend(fixed, terms, cell)
    cell_count, located, coarse = len(fixed.values), np.flatnonzero(data.area >= 0), np.flatnonzero(data.area < 0)

    width = cell_count // len(timeline.time)

    def read_areas(_cells: Cells, own: np.ndarray) -> ObservationMatrix:
        return ObservationMatrix.of_cells(cell[located[own]], width)

    matrices = [(located, timeline.observe(data.source[located], read_areas))] if len(located) else []
    if nesting and len(coarse):

        def read_parents(then: Cells, own: np.ndarray) -> ObservationMatrix:
            rows = coarse[own]
            return observe_parents(replace(nesting, cells=then), data.parent[rows], data.group[rows], notes, width)

        matrices.append((coarse, timeline.observe(data.source[coarse], read_parents)))
        if not len(located):
            check_covariates(nesting, model.area_terms(cells.areas, notes), parents_seen(data, nesting), notes)
    observed = np.vstack([matrix.compact().shares @ fixed.values for _, matrix in matrices])
    what = tr("areas and groups with data") if cells.levels else tr("areas with data")
    require_identified(Covariates(fixed.names, observed), tr("clusters") if gridded else what)

    likelihoods: list[Likelihood] = [data.likelihood(rows, matrix) for rows, matrix in matrices]
    owners = [data.owners(rows) for rows, _ in matrices]
    if unit.mixture and len(coarse):
        likelihoods[-1], owners[-1] = _mixture(data, *matrices[-1], cells.area[timeline.cell]), np.unique(owners[-1])
    described = Model(data.family.link, FixedEffects(fixed.names, fixed.values), terms, tuple(likelihoods))
    return described, matrices, np.concatenate(owners)


def fixed_terms(
    data: ClusterData, shared: Covariates, cells: Cells, nesting: Nesting | None, unit: UnitModel, notes: Notes
) -> Covariates:
    parts = [shared]
    for name, levels in cells.levels.items():
        labels = np.array([f"{name}={level}" for level in levels])
        if len(unseen := np.setdiff1d(np.arange(len(levels)), cells.codes(name)[data.group])):
            message = tr(
                "The population has groups that the survey lacks: {groups}. "
                "Merge them with others, or leave them out of the population."
            )
            raise InputError(message.format(groups=", ".join(labels[unseen][:8])))
        data.warn_of_empty_categories(labels, cells.codes(name)[data.group], notes)
    if nesting and unit.nested:
        parts.append(parent_terms(nesting, parents_seen(data, nesting)))
        data.warn_of_empty_categories(np.array(nesting.parents.ids), data.parent, notes)
        notes.info(tr("Each of the {count} parents has a level of its own.").format(count=len(nesting.parents)))
    if nesting and unit.urban_by_parent:
        urban = cells.codes(URBAN)[data.group]
        parts.append(urban_terms(nesting, data.parent, urban, notes))
        strata = np.array([f"{parent} / {URBAN}={level}" for parent in nesting.parents.ids for level in "01"])
        data.warn_of_empty_categories(strata, 2 * data.parent + urban, notes)
    return Covariates.joined(len(cells), parts)


def _mixture(data: ClusterData, rows: np.ndarray, matrix: ObservationMatrix, area: np.ndarray) -> Mixture:
    place = np.pad(area, (0, matrix.shares.shape[1] - len(area)))
    try:
        return Mixture.of_averaged(data.likelihood(rows, matrix), data.cluster[rows], place)
    except ValueError as error:
        message = tr(
            "Some clusters contain a combination of groups that no area of their parent has. {switch}, or check the "
            "population by group."
        )
        raise InputError(message.format(switch=switch("MIXTURE", on=False))) from error
