"""A census model's predictors: the candidates of households and of areas, and the choice among them."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..estimation.estimator import named
from ..estimation.selection import (
    Candidates,
    Select,
    Selection,
    SelectionLimits,
    by_lasso,
    fields_of_columns,
    stepwise,
)
from ..messages import InputError, Notes, some_of, tr
from ..naming import needs, parameter
from ..results.fit import Indicator
from ..tables.areas import Areas
from ..tables.chunked import ChunkedTable
from ..tables.covariates import Covariates, read_covariates
from ..tables.outliers import warn_of_outliers
from ..tables.table import Table
from ..work import Progress
from .census_request import CensusEstimator, read_outcome
from .census_summary import CensusSummary, comparison, listed
from .ebp.clusters import survey_clusters
from .ebp.modelling import fitter_of
from .ebp.models import Groups
from .ebp.transforms import Transform
from .predictors import AreaPredictors, UnitSample


@dataclass(frozen=True, eq=False)
class ChosenPredictors:
    """What ``read_outcome`` gives, with only the predictors that stay. ``unlike`` compares those set aside."""

    sample: UnitSample
    share: Indicator | None
    line: float
    diagnostics: dict[str, Any]
    unlike: list[dict[str, Any]]


def choose_predictors(
    survey: Table,
    source: ChunkedTable,
    request: CensusEstimator,
    areas: Areas | None,
    transform: Transform,
    notes: Notes,
    progress: Progress,
    *,
    clustered: bool = False,
) -> ChosenPredictors:
    """They are chosen on this scale, unless the outcome is 0/1. A ``clustered`` model has effects for clusters."""
    _check(request, areas)
    is_lasso, first_notes = request.select is Select.LASSO, Notes()
    sample, share, line = read_outcome(survey, request, first_notes if is_lasso else notes, as_candidates=is_lasso)
    sample = _varying(sample, request.keep) if is_lasso else sample
    summary = None
    if sample.predictors.fields and (is_lasso or request.census_means):
        summary = CensusSummary.read(source, request.census, sample, areas, progress.part(0, 0.6))
    of_areas = _area_predictors(sample, request, areas, summary, notes)
    unlike: list[dict[str, Any]] = []
    if is_lasso and summary:
        sample, unlike = _alike(sample, summary, request.keep, notes)
    sample = sample.with_predictors(of_areas)
    if not is_lasso:
        sample.require_identified()
    scale, progress = None if share else transform, progress.part(0.6, 1)
    cluster = survey_clusters(sample, replace(request, binary=False), Notes())
    rows = Groups(sample.own_areas, cluster if clustered and scale else None)

    if request.select is Select.NONE:
        return ChosenPredictors(sample, share, line, {"selection": []}, unlike)
    if is_lasso:
        selection = _by_lasso(_varying(sample, request.keep), scale, rows, cluster, request, notes, progress)
        compared = len(sample.outcome)
        # Read again, since a row may be empty only in candidates that were left out.
        sample, share, line = read_outcome(survey, _with_only(request, selection.kept), notes)
        sample = sample.with_predictors(of_areas)
        if compared < len(sample.outcome):
            text = tr(
                "The choice is based on the {count} rows that have a value for every candidate predictor. The model "
                "uses {total} rows."
            )
            notes.warn(text.format(count=compared, total=len(sample.outcome)))
    else:
        selection = _stepwise(sample, scale, rows, request.select, notes, progress)
    sample = sample.keeping(selection.kept)
    sample.require_identified()
    return ChosenPredictors(
        sample, share, line, {"selection": list(selection.steps), "selected": list(selection.kept)}, unlike
    )


def warn_of_unit_context(sample: UnitSample, rows: Groups, notes: Notes) -> None:
    """A model of area or village means has the wrong spread within areas (Corral et al. 2022, chapter 5)."""
    group = rows.area if rows.cluster is None else rows.cluster
    _, first, place = np.unique(group, return_index=True, return_inverse=True)
    if (sample.covariates.values == sample.covariates.values[first][place]).all():
        text = tr(
            "No predictor differs between the households of one area or cluster. Such a model can get the spread of "
            "incomes wrong, which biases the share of the poor, and its errors do not show that. Add predictors of "
            "households, or use a Fay-Herriot model. Compare with the direct estimates."
        )
        notes.warn(text)


def _check(request: CensusEstimator, areas: Areas | None) -> None:
    if request.covariates and areas is None:
        raise needs("COVARIATES", "AREAS")
    households = named(*request.survey.predictors, *request.survey.categories)
    if request.census_means and not households:
        raise needs("CENSUS_MEANS", "PREDICTORS")
    if request.keep and request.select is not Select.LASSO:
        message = tr("{keep} applies only to the lasso. Choose that in {select}, or leave this empty.")
        raise InputError(message.format(keep=parameter("KEEP"), select=parameter("SELECT")))
    known = (*households, *(_name_of_covariate(field, households) for field in request.covariates))
    if unknown := [field for field in request.keep if field not in known]:
        message = tr("{keep} names fields that are not among the predictors or covariates: {names}. Add them there.")
        raise InputError(message.format(keep=parameter("KEEP"), names=some_of(unknown)))


def _name_of_covariate(field: str, households: tuple[str, ...]) -> str:
    return f"area({field})" if field in households else field


def _varying(sample: UnitSample, protected: tuple[str, ...]) -> UnitSample:
    """Without the candidates that are the same in every row. A protected one is refused."""
    sample.keeping(protected).require_identified()
    varies = np.ptp(sample.covariates.values, axis=0) > 0
    fields = [field for field, ok in zip(sample.predictors.field_of_column, varies, strict=True) if ok]
    return sample.keeping(fields)


def _with_only(request: CensusEstimator, kept: tuple[str, ...]) -> CensusEstimator:
    fields = request.survey
    predictors = tuple(field for field in named(*fields.predictors, *fields.categories) if field in kept)
    categories = tuple(field for field in fields.categories if field in (*kept, *fields.variance_predictors))
    return replace(request, survey=replace(fields, predictors=predictors, categories=categories))


def _area_predictors(
    sample: UnitSample, request: CensusEstimator, areas: Areas | None, summary: CensusSummary | None, notes: Notes
) -> AreaPredictors | None:
    areas = areas or (summary.areas if summary else None)
    if areas is None or not (request.covariates or request.census_means):
        return None
    area = areas.locate(sample.table, sample.fields.area, notes)
    given = read_covariates(areas.table, request.covariates, (), areas.require, notes)
    warn_of_outliers(given, areas, notes)
    own = fields_of_columns(given.names, request.covariates)
    households = named(*request.survey.predictors, *request.survey.categories)
    fields = [_name_of_covariate(field, households) for field in own]
    names = [new + name[len(field) :] for name, field, new in zip(given.names, own, fields, strict=True)]
    if not (request.census_means and summary):
        return AreaPredictors(areas.ids, Covariates(tuple(names), given.values), tuple(fields))

    of_column = sample.predictors.field_of_column
    needed = summary.means[np.union1d(area, np.flatnonzero(summary.people))]
    lacking = {*summary.unusable, *np.array(of_column)[np.isnan(needed).any(axis=0)].tolist()}
    if lacking:
        text = tr(
            "The census does not give every area's mean of these predictors, so their means are not used: {names}."
        )
        notes.warn(text.format(names=some_of(sorted(lacking))))
    # The mean of a predictor that belongs to areas already would only repeat it.
    repeats = np.isclose(sample.covariates.values, summary.means[area], rtol=1e-9, atol=1e-12).all(axis=0)
    places = [at for at, field in enumerate(of_column) if field not in lacking and not repeats[at]]
    names += [f"mean({sample.covariates.names[at]})" for at in places]
    fields += [f"mean({of_column[at]})" for at in places]
    values = np.hstack([given.values, summary.means[:, places]])
    return AreaPredictors(areas.ids, Covariates(tuple(names), values), tuple(fields))


def _alike(
    sample: UnitSample, summary: CensusSummary, protected: tuple[str, ...], notes: Notes
) -> tuple[UnitSample, list[dict[str, Any]]]:
    """Without the candidates that differ between survey and census; and how they differ."""
    table = comparison(sample, summary.areas.locate(sample.table, sample.fields.area, notes), summary)
    unusable = [field for field in summary.unusable if field not in protected]
    rows = zip(sample.predictors.field_of_column, table, strict=True)
    unlike = [(field, row) for field, row in rows if row["unlike"] and field not in (*protected, *unusable)]
    if unusable:
        text = tr(
            "These candidates were left out, because they are empty for over 10% of the people in the census, or have "
            "categories that the survey lacks: {names}."
        )
        notes.warn(text.format(names=some_of(unusable, 25)))
    if unlike:
        text = tr("{count} candidates were left out, because they differ between the survey and the census: {names}.")
        notes.warn(text.format(count=len(dict(unlike)), names=listed([row for _, row in unlike])))
    return sample.keeping(set(sample.predictors.fields) - {*unusable, *dict(unlike)}), [row for _, row in unlike]


def _stepwise(
    sample: UnitSample, scale: Transform | None, rows: Groups, select: Select, notes: Notes, progress: Progress
) -> Selection:
    """By maximum likelihood, on the scale that suits the full model."""
    fitter = fitter_of(sample, scale, rows, int(rows.area.max()) + 1)
    outcome = fitter.modelled(sample.outcome)

    def criterion(columns: np.ndarray) -> float:
        return select.score(*fitter.likelihood_with(columns, outcome), len(outcome))

    return stepwise(sample.predictors.field_of_column, criterion, notes, progress)


def _by_lasso(
    sample: UnitSample,
    scale: Transform | None,
    rows: Groups,
    cluster: np.ndarray | None,
    request: CensusEstimator,
    notes: Notes,
    progress: Progress,
) -> Selection:
    """On the scale that suits the outcome alone, since all the candidates may be too many for one model."""
    if not sample.covariates.names:
        return Selection(np.zeros(0, dtype=np.intp), (), ())
    count, columns = int(rows.area.max()) + 1, sample.covariates.values
    bare = replace(sample.keeping(()), variance_columns=None)
    outcome = fitter_of(bare, scale, rows, count).modelled(sample.outcome)
    weight = np.ones(len(outcome)) if sample.weight is None else sample.weight
    group = rows.area if cluster is None else cluster

    def refit(places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        chosen = replace(bare, covariates=sample.covariates.only(places))
        chosen.require_identified()
        fit = fitter_of(chosen, scale and Transform.NONE, rows, count).fit(outcome).fit
        return fit.slopes, fit.covariance[1:, 1:]

    candidates = Candidates(columns, sample.predictors.field_of_column, outcome, weight, group)
    return by_lasso(candidates, refit, SelectionLimits(), request.seed, notes, progress, request.keep)
