"""The Bayesian cluster-level model (Wakefield, Okonek and Pedersen 2020), for clusters known by area or by parent."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import ClassVar

import numpy as np

from ...estimation.estimator import Fields, MethodText, Refittable, named
from ...estimation.inputs import Inputs, Role
from ...estimation.people import PopulationFields
from ...estimation.refitting import (
    cells_of,
    require_survey,
    rows_in,
    with_areas_of,
    without_outcome,
)
from ...estimation.surveys import read_survey
from ...estimation.works import WAKEFIELD, WU, Work
from ...geography.graph import Graph
from ...messages import InputError, Notes, tr
from ...naming import parameter, titled
from ...population.cells import Cells
from ...population.nesting import Nesting
from ...results.fit import Fit, Indicator
from ...results.storeddraws import StoredDraws
from ...tables.remarks import coded
from ...tables.result_fields import join_notes
from ...tables.table import Table, find_field
from ...tables.times import ROUND, read_times
from ...work import SILENT, Progress
from ..engines.information import measure_information
from ..engines.posterior import Posterior
from .areamodel import AreaModel, report_unsampled
from .bayesian import AreaEstimator, Unsampled
from .cellresults import CellResults, posterior_cells, stored_cells
from .clusterdata import ClusterData
from .disaggregation import account_for_detail
from .family import Family, suitable_family
from .gridded import Gridded
from .gridsource import GridCovariates
from .residuals import CheckedPlaces, check_clusters
from .respondents import Respondents, SurveyFields
from .summarising import summarise_areas
from .timeline import Described, PeopleAt, Timeline, cells_over_time
from .unitmodel import UnitModel, check_choices, describe_clusters, fixed_terms
from .unplaced import account_for_unplaced
from .weighting import check_population, check_towns, check_weights


@dataclass(frozen=True)
class UnitLevelEstimator(AreaEstimator):
    """Models the clusters' outcomes, and averages the cells by people."""

    method: ClassVar[str] = "unitlevel"
    works: ClassVar[tuple[Work, ...]] = (WAKEFIELD,)

    survey: SurveyFields
    model: AreaModel = field(default_factory=AreaModel)
    unit: UnitModel = field(default_factory=UnitModel)
    people: PopulationFields = field(default_factory=PopulationFields)
    on_rasters: bool = False  # covariates are read at the cluster points, and predicted over the population rasters
    displaced: bool = True
    placed_within: float | None = None  # metres, if the clusters were placed in the areas by their points

    @classmethod
    def title(cls) -> str:
        return tr("a Bayesian unit-level model of the survey's clusters")

    @property
    def parent_field(self) -> str | None:
        return self.unit.parent

    def fields(self) -> Fields:
        of_areas = named(*self.model.area_fields, self.unit.parent, self.people.population, self.people.urban_share)
        return {Role.SURVEY: named(*self.survey.names, *self.people.groups), Role.AREAS: of_areas}

    def unsampled(self, data: Inputs, progress: Progress = SILENT) -> Unsampled:
        areas, survey = data.required_areas(), self._survey(data, progress.part(0, 0.1))
        if self.survey.time is None:
            self.model.over_time.refuse_without_time()
        elif self.on_rasters:
            message = tr("Covariate rasters can't be used with {time}. Summarise them by area first, with {tool}.")
            tool = titled(tr("Covariates from rasters"), "smallarea.covariates")
            raise InputError(message.format(time=parameter("TIME"), tool=tool))
        cells, people_at = cells_over_time(self.people, data, areas, self.survey.time, survey, self.survey.urban)
        grid = self._grid(data, progress.part(0.1, 0.1))
        graph = self.model.neighbours(data, areas, progress.part(0.1, 0.2))
        return _unsampled(self, data, survey, cells, people_at, graph, grid, progress.part(0.2, 1))

    def _survey(self, data: Inputs, progress: Progress) -> Table:
        fields = self.fields()[Role.SURVEY]
        if self.survey.time:  # the rows of a rate by period name their survey
            fields = named(*fields, find_field(ROUND, list(data.source(Role.SURVEY).field_names)))
        return read_survey(data, fields, self.survey.design.cluster, self.placed_within, progress)

    def _grid(self, data: Inputs, progress: Progress) -> GridCovariates | None:
        if self.on_rasters:
            return GridCovariates.read(data, self.survey.design.cluster, self.displaced, progress)
        if data.has(Role.POPULATION_RASTERS) or (data.has(Role.CLUSTERS) and self.placed_within is None):
            text = tr("No covariate raster was chosen, so the model itself reads no cluster points or rasters.")
            data.notes.info(text)
        return None

    def describe(self, fit: Fit) -> MethodText:
        text = MethodText()
        self.model.describe(fit, text, of_parents=self.survey.area is None)
        return text

    def resumed(self, fit: Fit, data: Inputs) -> tuple[Refittable, Inputs]:
        data = with_areas_of(fit, data, named(*self.model.area_fields, self.unit.parent))
        require_survey(data, self._place_field, self.placed_within)
        if self.on_rasters and not data.has(Role.RASTERS):
            raise InputError(tr("This fit was made with covariate rasters. Give them again."))
        data = data.with_table(Role.SURVEY, self._survey(data, SILENT))
        return self, replace(data, cells=cells_of(fit, data.required_areas()))

    def for_folds(self) -> Refittable:
        return replace(self, model=self.model.for_folds())

    def without(self, data: Inputs, areas: Sequence[str]) -> Inputs:
        return without_outcome(data, self.survey.outcome, rows_in(data.table(Role.SURVEY), self._place_field, areas))

    def before(self, data: Inputs, time: float) -> tuple[Refittable, Inputs]:
        is_later = read_times(data.table(Role.SURVEY), str(self.survey.time), Notes()) >= time
        return replace(self, model=self.model.predicting(time)), without_outcome(data, self.survey.outcome, is_later)

    @property
    def _place_field(self) -> str:
        return self.survey.area or self.survey.parent or ""


@dataclass(frozen=True)
class DisaggregatingUnitEstimator(UnitLevelEstimator):
    """The survey names only each row's parent."""

    method: ClassVar[str] = "disaggregateunit"
    works: ClassVar[tuple[Work, ...]] = (WU,)

    @classmethod
    def title(cls) -> str:
        return tr("a Bayesian model that disaggregates survey clusters known only by larger area")


def _unsampled(
    estimator: UnitLevelEstimator,
    inputs: Inputs,
    survey: Table,
    cells: Cells,
    people_at: PeopleAt,
    graph: Graph | None,
    grid: GridCovariates | None,
    progress: Progress,
) -> Unsampled:
    fields, model, unit = estimator.survey, estimator.model, estimator.unit
    check_choices(fields, cells, unit)
    notes = Notes()
    family = _family(estimator, survey, notes)
    link, unit = family.link, replace(unit, family=family)
    model.require_room(len(cells))
    nesting = Nesting.of(cells, unit.parent, notes) if unit.parent else None
    respondents = Respondents.read(survey, fields, link, cells, nesting, notes, counts=not family.is_quasi)
    data = ClusterData.of(respondents, family, notes)
    check_towns(respondents, cells, notes)
    if fields.design.weight:
        check_population(data, cells, nesting.coarse_cells if nesting else None, notes)
    gridded = Gridded.read(grid, respondents, data, cells, notes, progress) if grid else None
    if gridded:
        cells = gridded.cells
        nesting = nesting and replace(nesting, cells=cells)

    timeline = Timeline.of(respondents.rounds, respondents.used, model.over_time.times, cells, people_at, survey, notes)
    model = model.chosen(cells.areas, data.area_values, notes)
    over_time = model.time_terms(timeline, graph, model.time_covariates(inputs, fields.time, timeline, notes), notes)
    own, by_parent = _informed(data, timeline, nesting)
    timeline.report_gaps(own, by_parent, notes)
    timeline.doubt_empty_rounds(data.source, data.total / data.trials, link, notes)
    over_time.require_slopes(own)
    sample = data.summary(timeline, weighted=bool(fields.design.weight))
    terms = model.random_terms(cells, graph, sample, notes, progress.part(1, 1))
    terms = over_time.random(terms, model.prior_for(sample))
    shared, remarks = model.fixed_terms(cells, sample, notes)
    fixed = over_time.fixed(fixed_terms(data, shared, cells, nesting, unit, notes))
    described, matrices, owner = describe_clusters(
        data, cells, timeline, fixed, terms, nesting, gridded, model, unit, notes
    )

    def to_fit(posterior: Posterior, progress: Progress) -> Fit:
        standard = data.standardisation
        if gridded:
            means = stored_cells(standard.restore(gridded.predict(posterior, progress.part(0, 0.6))), cells, link)
        else:
            means = posterior_cells(posterior, timeline, standard, progress.part(0, 0.6))

        fitted, typical = np.empty(len(data)), posterior.typical_means
        for rows, matrix in matrices:
            fitted[rows] = matrix.means(typical[None])[0]
        weights_matter = check_weights(data, data.place, standard.restore(fitted), notes)
        diagnostics = {**posterior.diagnostics, "weights_matter": weights_matter}
        sampled, more = _describe_sample(respondents, data, timeline, nesting, posterior, means, notes)
        by_area = join_notes(remarks, gridded.remarks) if gridded else remarks
        sampled["note"] = join_notes(sampled["note"].to_numpy(), np.resize(by_area, len(sampled)))

        parameters = standard.restore_parameters(over_time.restore_parameters(posterior.parameters(model.level)))
        indicator = Indicator.of(survey, fields.outcome, link)
        level, seed = model.level, model.sampling.seed
        exact = None if gridded else standard.exact_summaries(posterior, level)
        checks, summary = None, None
        if not model.sampling.predicts:
            diagnostics["information"] = measure_information(
                posterior, data.observations(owner), progress.part(0.6, 0.8)
            )
            places = CheckedPlaces.of_clusters(respondents, data, cells, nesting)
            checks = check_clusters(posterior, data, matrices, places, seed)
            summary = summarise_areas(posterior, cells.areas, model.covariates, sampled, standard.scale)
        diagnostics |= more
        results = CellResults(
            cells, indicator, means, parameters, diagnostics, level, seed, timeline, exact, checks, summary
        )
        settings = {"survey": fields, "unit": unit, "link": link, "standardisation": standard}
        settings |= {"rasters": grid.settings() if grid else None, **model.settings(graph), **over_time.settings()}
        return results.to_fit(replace(estimator, unit=unit), sampled, settings, notes, progress.part(0.8, 1))

    return Unsampled(described, model.sampling, notes, to_fit)


def _family(estimator: UnitLevelEstimator, survey: Table, notes: Notes) -> Family:
    """A quasi-likelihood is of the mean of a place's clusters, so it can't give each cluster a place of its own."""
    fields, unit = estimator.survey, estimator.unit
    family = unit.family or suitable_family(fields.read_design(survey, Notes())[0], fields)
    if estimator.on_rasters or unit.mixture or (estimator.model.textbook and not unit.family):
        family = family.textbook
    if family is not unit.family:
        notes.info(tr("The outcome is modelled in the {family} family.").format(family=family.value))
    return family


def _informed(data: ClusterData, timeline: Timeline, nesting: Nesting | None) -> tuple[np.ndarray, np.ndarray]:
    """Times x areas: which have clusters of their own, and which lie in a parent whose clusters name no area."""
    placed = data.area >= 0
    own = timeline.reached(data.source[placed], data.area[placed], len(timeline.cells[0].areas))
    if nesting is None:
        return own, np.zeros_like(own)
    return own, timeline.reached(data.source[~placed], data.parent[~placed], len(nesting.parents))[:, nesting.parent]


def _describe_sample(
    respondents: Respondents,
    data: ClusterData,
    timeline: Timeline,
    nesting: Nesting | None,
    posterior: Posterior,
    means: StoredDraws,
    notes: Notes,
) -> Described:
    """The data behind each row of the result, and what was found of clusters that are known only by parent."""
    cells, time_of_data = timeline.cells[0], timeline.row_time[data.source]
    if nesting and (data.area < 0).all():

        def of_parents(time: int, notes: Notes) -> Described:
            then, count = replace(nesting, cells=timeline.cells[time]), len(nesting.parents)
            coarse = respondents.direct(then.coarse_cells, np.where(timeline.row_time == time, respondents.parent, -1))
            seen = np.isin(np.arange(count), data.parent[time_of_data == time])
            given = coarse["direct"].notna().to_numpy()[:count]
            return account_for_detail(posterior, means.take(timeline.at(time)), then, coarse, seen, given, notes)

        return timeline.described(of_parents, notes)
    unplaced = nesting if (data.area < 0).any() else None
    if unplaced:
        found = account_for_unplaced(data, unplaced, notes)[1]
    else:
        report_unsampled(cells, np.isin(np.arange(len(cells.areas)), data.area), notes)
        found = {}

    def of_areas(time: int, _notes: Notes) -> Described:
        sampled = respondents.direct(cells, np.where(timeline.row_time == time, respondents.area, -1))
        if_unsampled = np.array(coded("model_only"))
        if unplaced:
            if_unsampled = account_for_unplaced(data, unplaced, Notes(), time_of_data == time)[0]
        return sampled.assign(note=np.where(sampled["n_clusters"] > 0, "", if_unsampled)), found

    return timeline.described(of_areas, notes)
