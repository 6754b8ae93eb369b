"""The census empirical best predictor (Molina and Rao 2010; Corral, Molina and Nguyen 2021), from tables to a fit."""

from dataclasses import dataclass, field, replace
from typing import Any, ClassVar, cast

import numpy as np
import pandas as pd

from ...estimation.estimator import MethodText
from ...estimation.inputs import Inputs, Role
from ...estimation.selection import describe_selection
from ...estimation.works import BATTESE, ELBERS, MARHUENDA, MOLINA, MOLINA_NANDRAM, Work
from ...messages import InputError, Notes, tr
from ...naming import needs, parameter, switch
from ...parallel import open_workers, stream
from ...results.findings import Findings, without_checks
from ...results.fit import Fit, Uncertainty
from ...results.fitparts import FEW_REPLICATES, check_effort
from ...results.modelsummary import CovariateRise, ModelSummary
from ...survey.poverty import INDICATORS, N_MEANS
from ...tables.areas import WHOLE_AREA, Areas
from ...tables.chunked import ChunkedTable
from ...tables.remarks import coded
from ...tables.result_fields import join_notes
from ...tables.table import Table
from ...work import SILENT, Progress
from ...workers import Workers
from ..against_survey import allow_for_bias, direct_columns
from ..census import Census, stored_census
from ..census_request import CensusEstimator, read_parents
from ..census_summary import compare_predictors
from ..choosing import choose_predictors, warn_of_unit_context
from ..nested_error import NestedFit
from ..predictors import UnitSample
from . import checks
from .bootstrap import CHECK_STREAM, BootstrapReplicate, Resampling, bootstrap, with_true_lines
from .clusters import ClusterLinks, clusters_per_area, survey_clusters
from .income import IncomeFitter
from .influence import Influence
from .modelling import fitter_of, model_parameters, report_model
from .models import Fitter, Groups, WelfareModel
from .posterior import EffectPosterior
from .prediction import place_levels, predict, sum_by_place
from .reporting import result_rows
from .transforms import Transform

# No household is this large on average, and few census samples this thin.
HEAVY_ROWS = 200


@dataclass(frozen=True)
class EbpEstimator(CensusEstimator):
    """With 0 simulations, the Gini, the quintile share ratio and the quantiles are left out."""

    method: ClassVar[str] = "ebp"
    works: ClassVar[tuple[Work, ...]] = (BATTESE, MOLINA)

    transform: Transform = Transform.AUTOMATIC
    parent: str | None = None  # a field of the areas
    nation: bool = False  # implied by a parent
    textbook: bool = False  # one-fold, with a parametric bootstrap and symmetric limits
    checked: bool = field(default=True, compare=False)  # a validation's folds need no checks

    @property
    def is_bootstrapped(self) -> bool:
        return self.textbook or self.binary

    @classmethod
    def title(cls) -> str:
        return tr("the census empirical best predictor of a nested-error model")

    def describe(self, fit: Fit) -> MethodText:
        text = MethodText()
        if self.binary:
            text.say(tr("The model was logistic, with an effect for each area and none for clusters."))
        elif self.transform is Transform.AUTOMATIC:
            text.say(tr("The outcome was modelled as normal scores, and transformed back to match the survey."))
            text.say(tr("Residuals could have a long tail, and a spread that differs between areas."))
        else:
            text.say(tr("The outcome's transformation was “{name}”.").format(name=self.transform.label))
        if "sigma2_cluster" in fit.diagnostics:
            sentence = tr("The model had effects for areas and for the clusters in them ({source}).")
            text.say(sentence.format(source=text.cite(MARHUENDA)))
            linked = tr("The survey's clusters were linked to those of the census.")
            text.say(linked if fit.diagnostics.get("linked_clusters") else tr("No cluster was linked to the census."))
        elif not self.binary:
            text.say(tr("The model had an effect for each area, and none for clusters."))
        if names := self.survey.variance_predictors:
            sentence = tr("A household's variance depended on {names} (the alpha model; {source}).")
            text.say(sentence.format(names=", ".join(names), source=text.cite(ELBERS)))
            if self.textbook:
                text.say(tr("The variances were fitted by Henderson's third method."))
        if "log_size_slope" in fit.diagnostics:
            text.say(tr("An area's effect could depend on the logarithm of its population."))
        describe_selection(self.select, text)
        if self.weighted:
            text.say(tr("Coefficients and effects used the survey's weights."))
        if self.replicates and not self.is_bootstrapped:
            sentence = tr(
                "Each replicate drew the model's parameters and a population given the survey ({source}), with a "
                "spread of households that could differ between areas."
            )
            text.say(sentence.format(source=text.cite(MOLINA_NANDRAM)))
        return text

    def for_folds(self) -> "EbpEstimator":
        return replace(self, simulations=0, replicates=FEW_REPLICATES, parent=None, nation=False, checked=False)

    def estimate(self, data: Inputs, progress: Progress = SILENT) -> Fit:
        return self.with_larger_areas(data, progress).areas

    def with_larger_areas(self, data: Inputs, progress: Progress = SILENT) -> "EbpFits":
        census = data.required_census()
        with open_workers(data.scheduler, progress=progress.part(0, 0)) as workers:
            survey = data.table(Role.SURVEY, self.fields()[Role.SURVEY])
            return census_ebp(survey, census, self, workers, data.areas, progress)


@dataclass(frozen=True, eq=False)
class EbpFits:
    areas: Fit
    larger: Fit | None  # the parents and the nation, from the same simulations
    influence: Influence | None


def census_ebp(
    survey: Table,
    source: ChunkedTable,
    request: EbpEstimator,
    workers: Workers,
    areas: Areas | None = None,
    progress: Progress = SILENT,
) -> EbpFits:
    """Poverty indicators, or the share of a 0/1 outcome, for ``areas`` or else for those of the census."""
    notes = Notes()
    parents, parent_of_area = read_parents(areas, request.parent, notes)
    scale = Transform.BOX_COX if request.textbook and request.transform is Transform.AUTOMATIC else request.transform
    choice = choose_predictors(
        survey, source, request, areas, scale, notes, progress.part(0, 0.03), clustered=not request.textbook
    )
    sample, share, line = choice.sample, choice.share, choice.line
    request = _completed(replace(request, transform=scale), is_share=share is not None)
    transform = None if share else request.transform
    indicators = (share,) if share else INDICATORS[: None if request.simulations else N_MEANS]
    cluster = None if request.textbook else survey_clusters(sample, request, notes)

    fields, reading = request.census_fields, progress.part(0.03, 0.15)
    if cluster is None and fields.cluster:
        notes.warn(tr("The census's clusters were not used, as the model has no effects for clusters."))
        fields = replace(fields, cluster=None)
    ids = sample.table.keys(request.survey.area)
    with stored_census(source, fields, sample.predictors, areas, notes, reading, parent_of_area, ids) as census:
        check_effort(request.replicates, len(census.areas) * len(indicators), request.level, notes)
        area = census.locate(sample, notes)
        fitter = fitter_of(
            sample,
            transform,
            Groups(area, cluster),
            len(census.areas),
            weighted=request.weighted,
            people=census.people,
            textbook=request.textbook,
        )
        model = fitter.fit(sample.outcome)
        report_model(model, sample, notes, bootstrapped=request.is_bootstrapped)
        parameters, diagnostics = model_parameters(model, sample, request.level)
        findings = Findings()
        if request.checked:
            findings = Findings(
                checks=(checks.check_residuals(model, fitter, sample.outcome, census.areas.ids, request.seed),)
            )
            diagnostics |= _checks(model, fitter, sample, census, request, notes, progress.part(0.15, 0.2))
            diagnostics["predictors"] += choice.unlike
        diagnostics |= {**choice.diagnostics, "poverty_line": line}

        influence = None
        if isinstance(fitter, IncomeFitter) and isinstance(model.fit, NestedFit):
            values = fitter.values_under(model, sample.outcome)
            influence = Influence.of(sample, values, fitter.rows, model.fit, census.areas, notes)
            diagnostics["influential_areas"] = influence.areas.to_dict("records")

        links = None
        if cluster is not None and request.cluster and fields.cluster:
            links = ClusterLinks(sample, request.cluster, area, cluster, census, notes)
            diagnostics["linked_clusters"] = links.count

        levels = place_levels(len(census.areas), parent_of_area, request.nation)
        places = _places(census, parents, levels, area, model, bootstrapped=request.is_bootstrapped)
        direct = direct_columns(sample, area, levels, request, notes)
        relative = request.line if request.line.is_relative and not request.binary else None
        resampling = Resampling(fitter, model, line, relative, sample.weight, request.seed)
        if request.is_bootstrapped or not request.replicates:
            replicates = bootstrap(resampling, request.replicates, workers, progress.part(0.2, 0.27))
        else:
            counts = clusters_per_area(area, cluster, census, notes)
            posterior = EffectPosterior(cast(IncomeFitter, fitter), model, sample.outcome, counts, links is not None)
            populations = posterior.populations(request.replicates, request.seed, progress.part(0.2, 0.27))
            replicates = [BootstrapReplicate(None, line, population, line) for population in populations]
        prediction = predict(
            census,
            model,
            [
                BootstrapReplicate(model, line),
                *with_true_lines(replicates, resampling, census, progress.part(0.27, 0.3)),
            ],
            links,
            levels,
            request.simulations,
            sample.outcome,
            request.seed,
            workers,
            progress.part(0.3, 1),
        )

    rows, draws = result_rows(
        prediction, indicators, places, direct, sample.outcome, request.level, notes, symmetric=request.is_bootstrapped
    )
    if share:
        findings = replace(findings, summary=ModelSummary(rises=CovariateRise.of_each(sample.covariates)))
    everything = Fit(
        method=request.method,
        specification=request.saved(),
        area_field=census.areas.id_field,
        indicators=indicators,
        rows=rows,
        uncertainty=Uncertainty.NONE if draws is None else Uncertainty.BOOTSTRAP,
        draws=draws,
        level=request.level,
        seed=request.seed,
        parameters=parameters,
        diagnostics=diagnostics,
        findings={indicator.name: findings for indicator in indicators},
        settings=request.settings(source),
        notes=tuple(notes),
    )
    everything = allow_for_bias(everything, area, sample.weight)
    is_area = np.tile(np.arange(len(places)) < len(census.areas), len(indicators))
    larger = None
    if request.nation:
        of_parents = without_checks(everything.findings)
        larger = replace(_part(everything, ~is_area), area_field=request.parent or "area_id", findings=of_parents)
    return EbpFits(_part(everything, is_area), larger, influence)


def _completed(request: EbpEstimator, *, is_share: bool) -> EbpEstimator:
    """Refuse options that don't go together, and fill in those that follow from others."""
    if request.census.repeated and not request.census.weight:
        raise InputError(tr("To repeat census rows, name the census's weight field, which says how often."))
    if request.simulations < 0:
        raise InputError(tr("The number of simulations can't be negative."))
    if request.census.cluster and not request.cluster:
        raise needs("CENSUS_CLUSTER", "CLUSTER")
    if is_share:
        if request.survey.variance_predictors:
            message = tr("The logistic model for a 0/1 outcome has no variance to predict. Leave {name} empty.")
            raise InputError(message.format(name=parameter("VARIANCE_PREDICTORS")))
        if request.weighted:
            message = tr("The logistic model for a 0/1 outcome has no weighted form. {switch}.")
            raise InputError(message.format(switch=switch("WEIGHTED", on=False)))
        request = replace(request, binary=True, simulations=0)
    return replace(request, nation=request.nation or request.parent is not None)


def _checks(
    model: WelfareModel,
    fitter: Fitter,
    sample: UnitSample,
    census: Census,
    request: EbpEstimator,
    notes: Notes,
    progress: Progress,
) -> dict[str, Any]:
    values, weight, area = sample.covariates.values, sample.weight, fitter.rows.area
    statistics = checks.fit_statistics(model, fitter, sample.outcome)
    checks.report_fit(statistics, notes, long_tail=request.transform is Transform.AUTOMATIC)
    found: dict[str, Any] = {**statistics, "predictors": compare_predictors(sample, area, census, notes)}
    warn_of_unit_context(sample, fitter.rows, notes)
    if model.alpha and (columns := sample.variance_columns):
        found["alpha"] = model.alpha.summary(columns.names, columns.values, notes)
    if not request.binary:
        comparing = progress.part(0, 0.3)
        found["transforms"] = checks.compare_transforms(sample, fitter.rows, request.transform, notes, comparing)
        if weight is not None and np.ptp(weight) > 0:
            rng, transformed = stream(request.seed, CHECK_STREAM), model.scale.apply(sample.outcome)
            found["weights_test"] = checks.weights_test(
                values, transformed, weight, rng, progress=progress.part(0.3, 1)
            )
            checks.report_weights(found["weights_test"], request.weighted, notes)
    elif weight is not None:
        notes.info(tr("The logistic model does not use the survey's weights. The direct estimates do."))
    if not census.fields.repeated and (heavy := census.covered.sum() / census.rows.sum()) > HEAVY_ROWS:
        text = tr(
            "A census row has an average weight of {weight:.0f}, but gets one income, like one household. {switch} if "
            "each row represents several similar households. Otherwise the errors, the Gini and the quantiles will be "
            "wrong."
        )
        notes.warn(text.format(weight=heavy, switch=switch("REPEAT_ROWS")))
    return found


def _places(
    census: Census,
    parents: tuple[str, ...],
    levels: list[np.ndarray],
    area: np.ndarray,
    model: WelfareModel,
    *,
    bootstrapped: bool,
) -> pd.DataFrame:
    """Areas, then parents, then the nation, with all that does not depend on the indicator."""
    cases = sum_by_place(levels, np.bincount(area, minlength=len(census.areas)))
    rows, people = sum_by_place(levels, census.rows), sum_by_place(levels, census.people)
    ids = [*census.areas.ids, *parents, WHOLE_AREA][: len(cases)]
    larger = slice(len(census.areas), None)
    lacking = sum_by_place(levels, (census.rows == 0) * 1.0)[larger] > 0
    too_sure = (rows > 0) & (model.fit.area_variance == 0) & bootstrapped
    remarks = [
        np.where((cases == 0) & (rows > 0), coded("model_only"), ""),
        np.append(census.area_notes(), np.where(lacking, coded("some_without_census"), "")),
        np.where(too_sure, coded("no_area_variance"), ""),
    ]
    factor = model.scale.textbook[1]
    effect = np.pad(factor * model.fit.effect, (0, len(ids) - len(census.areas)), constant_values=np.nan)
    columns = {"area_id": ids, "n_obs": cases, "note": join_notes(*remarks)}
    columns |= {"population": np.where(people > 0, people, np.nan), "effect": np.where(rows > 0, effect, np.nan)}
    return pd.DataFrame(columns)


def _part(fit: Fit, chosen: np.ndarray) -> Fit:
    rows = fit.rows[chosen]
    if rows["effect"].isna().all():
        rows = rows.drop(columns="effect")
    return replace(fit, rows=rows, draws=None if fit.draws is None else fit.draws[:, chosen])
