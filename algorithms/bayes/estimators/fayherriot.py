"""The Bayesian area-level model of Fay and Herriot (1979), with the spatial effect of Riebler et al. (2016)."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import ClassVar

import numpy as np

from ...estimation.estimator import Fields, MethodText, Refittable, named
from ...estimation.inputs import Inputs, Role
from ...estimation.people import PopulationFields
from ...estimation.refitting import (
    cells_of,
    with_areas_of,
    with_direct_read,
    without_estimates,
)
from ...estimation.works import FAY, WU, Work
from ...geography.graph import Graph
from ...links import Link
from ...messages import Notes, tr
from ...naming import needs, switch
from ...population.cells import Cells
from ...population.nesting import Nesting
from ...results.carried import indicator_in
from ...results.fit import Fit
from ...results.published import DirectFields, read_direct
from ...tables.areas import Areas
from ...tables.covariates import Covariates, require_identified
from ...tables.remarks import coded
from ...tables.result_fields import join_notes
from ...tables.times import read_times
from ...work import SILENT, Progress
from ..engines.information import measure_information
from ..engines.posterior import Posterior
from ..model.description import FixedEffects, Model
from .areamodel import AreaModel, report_unsampled
from .bayesian import AreaEstimator, Unsampled
from .cellresults import CellResults, posterior_cells
from .directclusters import DirectClusters
from .directdata import DirectData
from .directrows import describe_rows, report_ungrouped, values_of_areas
from .disaggregation import account_for_detail
from .parents import check_covariates
from .places import Places
from .residuals import CheckedPlaces, check_direct
from .safeguards import SampleSummary
from .summarising import smoothed_errors, summarise_areas
from .timeline import Described, PeopleAt, Timeline, cells_over_time

FEW_CLUSTERS = 10
FEW_EVEN_IF_POOLED = 3


@dataclass(frozen=True)
class FayHerriotEstimator(AreaEstimator):
    """Smooths direct estimates towards what covariates and neighbours predict, and predicts where there are none."""

    method: ClassVar[str] = "fayherriot"
    works: ClassVar[tuple[Work, ...]] = (FAY,)

    direct: DirectFields
    model: AreaModel = field(default_factory=AreaModel)
    link: Link | None = None  # by default one that suits the estimates
    people: PopulationFields = field(default_factory=PopulationFields)
    former_areas: tuple[str, ...] = ()  # fields of the areas, for rounds that name larger ones
    # Which of those each round names (-1: none). A fit keeps it, since a fold's few names could be ambiguous.
    boundaries: tuple[tuple[str, int], ...] = ()

    @classmethod
    def title(cls) -> str:
        return tr("a Bayesian area-level (Fay-Herriot) model of the direct estimates")

    def fields(self) -> Fields:
        return {Role.AREAS: named(*self._area_fields, self.people.population)}

    @property
    def _area_fields(self) -> tuple[str, ...]:
        return named(*self.model.area_fields, self.parent_field, *self.former_areas)

    def unsampled(self, data: Inputs, progress: Progress = SILENT) -> Unsampled:
        table = data.table(Role.DIRECT)
        fields = self.direct.noticing_time(table, data.notes)
        if fields.time is None:
            self.model.over_time.refuse_without_time()
        if self.former_areas and not (fields.time and data.areas):
            raise needs("FORMER_AREAS", "AREAS" if fields.time else "TIME")
        areas = data.areas or Areas.named_in(table, fields.area)
        cells, people_at = cells_over_time(self.people, data, areas, fields.time, table)
        graph = self.model.neighbours(data, cells.areas, progress.part(0, 0.5))
        return _unsampled(replace(self, direct=fields), data, cells, people_at, graph, progress.part(0.5, 1))

    def describe(self, fit: Fit) -> MethodText:
        text = MethodText()
        if self.direct.pool_variances:
            text.say(tr("Each area's sampling variance was moved towards what the others suggest for its sample size."))
        self.model.describe(fit, text, of_parents=self.parent_field is not None)
        if self.former_areas:
            text.say(
                tr("A former area's estimate was read as the population-weighted mean of the current areas in it.")
            )
        return text

    def resumed(self, fit: Fit, data: Inputs) -> tuple[Refittable, Inputs]:
        data = with_areas_of(fit, data, self._area_fields)
        return self, replace(with_direct_read(data), cells=cells_of(fit, data.required_areas()))

    def for_folds(self) -> Refittable:
        return replace(self, model=self.model.for_folds())

    def without(self, data: Inputs, areas: Sequence[str]) -> Inputs:
        return without_estimates(data, self.direct.area, areas)

    def before(self, data: Inputs, time: float) -> tuple[Refittable, Inputs]:
        table = data.table(Role.DIRECT)
        earlier = table.where(read_times(table, str(self.direct.time), Notes()) < time)
        return replace(self, model=self.model.predicting(time)), data.with_table(Role.DIRECT, earlier)


@dataclass(frozen=True)
class DisaggregatingFayHerriotEstimator(FayHerriotEstimator):
    """The estimates are those of the larger areas that ``parent``, a field of the areas, names."""

    method: ClassVar[str] = "disaggregatefh"
    works: ClassVar[tuple[Work, ...]] = (WU,)

    parent: str = field(kw_only=True)

    @classmethod
    def title(cls) -> str:
        return tr("a Bayesian model that disaggregates the direct estimates of larger areas")

    @property
    def parent_field(self) -> str:
        return self.parent


def _unsampled(
    estimator: FayHerriotEstimator,
    inputs: Inputs,
    cells: Cells,
    people_at: PeopleAt,
    graph: Graph | None,
    progress: Progress,
) -> Unsampled:
    notes = Notes()
    fields, model, parent = estimator.direct, estimator.model, estimator.parent_field
    nesting = Nesting.of(cells, parent, notes) if parent else None
    table, places = inputs.table(Role.DIRECT), Places.of_parents(nesting) if nesting else Places.of_areas(cells.areas)
    if estimator.former_areas:
        places, table = Places.of_rounds(
            cells, estimator.former_areas, dict(estimator.boundaries), table, fields, notes
        )
    areas = places.areas
    model.require_room(len(cells))
    link = estimator.link or (Link.LOGIT if model.textbook else None)
    direct = read_direct(table, fields, areas, link, notes, list(cells.levels))
    link = direct.link
    codes = [cells.read_codes(direct.table, name, notes) for name in cells.levels]
    group = cells.group_of(codes, len(direct.table))
    ungrouped = report_ungrouped(direct, group >= 0, cells, areas, notes)
    is_chosen = model.textbook or fields.pool_variances or fields.as_counts
    modelled = None if is_chosen else DirectClusters.of(direct, group >= 0, notes)
    data = modelled or DirectData.of(direct, group >= 0, areas, notes, textbook=model.textbook)
    used = np.flatnonzero(data.used)
    timeline = Timeline.of(direct.rounds, data.used, model.over_time.times, cells, people_at, table, notes)
    model = model.chosen(cells.areas, values_of_areas(direct, data.used, places, group, timeline.row_time), notes)
    matrix = places.observe(timeline, used, direct.area[used], group[used], notes)
    has_data = timeline.reached(used, direct.area[used], len(areas))
    own, holder = places.informed(has_data, len(cells.areas))
    if nesting:
        check_covariates(nesting, model.area_terms(cells.areas, notes), has_data.any(axis=0), notes)
    else:
        report_unsampled(cells, (own | (holder >= 0)).any(axis=0), notes)
    timeline.report_gaps(own, holder >= 0, notes)
    timeline.doubt_empty_rounds(used, direct.estimate[used], link, notes)

    changing = model.time_covariates(inputs, fields.time, timeline, notes, None if nesting else direct)
    over_time = model.time_terms(timeline, graph, changing, notes)
    over_time.require_slopes(own)
    sample = _summary(data, timeline, places.nesting[direct.area] < 0, own.any(axis=0))
    of_cells, remarks = model.fixed_terms(cells, sample, notes)
    fixed = over_time.fixed(of_cells)
    require_identified(Covariates(fixed.names, matrix.means(fixed.values.T).T), tr("usable direct estimates"))
    likelihoods = data.likelihoods(matrix)
    terms = over_time.random(model.random_terms(cells, graph, sample, notes, progress), model.prior_for(sample))
    described = Model(link, FixedEffects(fixed.names, fixed.values), terms, likelihoods)

    def to_fit(posterior: Posterior, progress: Progress) -> Fit:
        standard, measured = data.standardisation, nesting.coarse_cells if nesting else cells
        means = posterior_cells(posterior, timeline, standard, progress.part(0, 0.4))
        shown = direct.shown.assign(note=data.row_notes(), used=data.used, ungrouped=ungrouped)

        def describe(time: int, notes: Notes) -> Described:
            rows = (timeline.row_time == time) & (direct.area < len(measured.areas))
            sampled = describe_rows(measured, shown[rows], direct.area[rows], [code[rows] for code in codes], link)
            if nesting is None:
                return places.with_origins(sampled, own[time], holder[time]), {}
            given = np.isin(np.arange(len(areas)), direct.area[rows & ~np.isnan(direct.estimate)])
            then = replace(nesting, cells=timeline.cells[time])
            return account_for_detail(
                posterior, means.take(timeline.at(time)), then, sampled, has_data[time], given, notes
            )

        sampled, more = timeline.described(describe, notes)
        diagnostics = {**posterior.diagnostics, **more}
        if not nesting and "n_clusters" in direct.shown and not modelled:
            remark = _warn_of_few_clusters(direct.shown["n_clusters"][data.used].median(), fields.pool_variances, notes)
            sampled["note"] = join_notes(sampled["note"].to_numpy(), np.full(len(sampled), remark))
        sampled["note"] = join_notes(sampled["note"].to_numpy(), np.resize(remarks, len(sampled)))
        parameters = standard.restore_parameters(over_time.restore_parameters(posterior.parameters(model.level)))
        indicator = indicator_in(direct.table, direct.indicator, link)
        level, seed = model.level, model.sampling.seed
        exact = standard.exact_summaries(posterior, level)
        checks, summary = None, None
        if not model.sampling.predicts:
            diagnostics["information"] = measure_information(posterior, data.observations(), progress.part(0.4, 0.6))
            checks = check_direct(posterior, data, matrix, CheckedPlaces.of_direct(direct, used, places), seed)
            errors = smoothed_errors(data, posterior, pooled=fields.pool_variances)
            summary = summarise_areas(posterior, cells.areas, model.covariates, sampled, standard.scale, errors)
        results = CellResults(
            cells, indicator, means, parameters, diagnostics, level, seed, timeline, exact, checks, summary
        )
        settings = {"direct": fields, "parent": parent, "link": link, "standardisation": standard}
        settings |= model.settings(graph) | over_time.settings()
        settled = replace(estimator, link=link, boundaries=places.boundaries)
        return results.to_fit(settled, sampled, settings, notes, progress.part(0.6, 1))

    return Unsampled(described, model.sampling, notes, to_fit)


def _summary(
    data: DirectData | DirectClusters, timeline: Timeline, is_own: np.ndarray, sampled: np.ndarray
) -> SampleSummary:
    """``is_own`` marks the rows that are about one of today's areas, and ``sampled`` the areas that have such."""
    link, own = data.direct.link, np.flatnonzero(data.used & is_own)
    rows = data.direct.shown.iloc[own].fillna(0)
    weight = timeline.weights(own, data.direct.area[own], rows["sum_w"].to_numpy()) if "sum_w" in rows else None
    scale = SampleSummary.scale_of(link, data.means, data.cluster_sd)
    clusters = np.sum(rows.get("n_clusters", len(rows)))
    return SampleSummary(link, data.means.mean(), scale, sampled if sampled.any() else None, weight, clusters)


def _warn_of_few_clusters(typical: float, pooled: bool, notes: Notes) -> str:
    """The remark for every row, since a layer travels without its log."""
    if not typical < (FEW_EVEN_IF_POOLED if pooled else FEW_CLUSTERS):
        return ""
    if pooled:
        text = tr(
            "The typical area has under 3 clusters, so this model's limits will be too narrow even with pooled "
            "variances. Reading shares and rates as counts helps, and the unit-level model does better."
        )
    else:
        text = tr(
            "The typical area's error comes from only {count:.0f} clusters, so this model's limits will be too narrow. "
            "{switch}, or use the unit-level model."
        )
    notes.warn(text.format(count=typical, switch=switch("POOL_VARIANCES")))
    return coded("narrow_limits")
