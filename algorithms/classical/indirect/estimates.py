"""Indirect estimates of each area's mean, from a survey and what is known of the areas' populations."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from typing import Any, ClassVar

import numpy as np
import pandas as pd

from ...arithmetic import ROUNDING, divide
from ...codec import to_json
from ...estimation.estimator import Fields, Refittable, named
from ...estimation.inputs import Inputs, Role
from ...estimation.refitting import rows_in, with_areas_in_order, with_survey_read, without_outcome
from ...estimation.works import RAO, Work
from ...links import Link
from ...messages import InputError, Notes, tr
from ...naming import together
from ...parallel import open_workers, stream
from ...results.findings import Findings
from ...results.fit import DEFAULT_LEVEL, Fit, Indicator, Uncertainty
from ...results.fitparts import (
    FEW_REPLICATES,
    check_effort,
    draws_of,
    parameter_table,
    replicated,
    report_sample,
    root_mean_square,
    scaled_to,
    symmetric_limits,
)
from ...results.modelchecks import ModelChecks, ResidualShape
from ...results.parameters import regression_roles
from ...results.quality import SKEWNESS
from ...survey.coding import Coding, Kind
from ...survey.design import Design, DesignFields
from ...tables.areas import Areas
from ...tables.chunked import ChunkedTable
from ...tables.remarks import coded
from ...tables.result_fields import join_notes
from ...tables.table import Table
from ...work import DEFAULT_SEED, SILENT, Progress
from ...workers import Workers
from ..census_rows import CensusFields
from ..predictors import SampleFields, UnitSample, read_sample, require_variation
from ..residuals import RowRegression, Variances
from .assisted import Expansion, WeightedRegression
from .auxiliary import Auxiliary
from .uniteblup import Bootstrap, UnitEblup, bootstrap_errors

REPLICATES_PER_TASK = 25
# Weights whose sum is further than this factor from the population are in another unit.
WEIGHTS_AT_ODDS = 1.5
WEIGHT_PER_PERSON = "weight_per_person"


class IndirectMethod(Enum):
    SYNTHETIC = "synthetic"
    REGRESSION = "survey_regression"
    COMPOSITE = "composite"
    EBLUP = "eblup"


@dataclass(frozen=True)
class IndirectEstimator(Refittable):
    method: ClassVar[str] = "indirect"
    works: ClassVar[tuple[Work, ...]] = (RAO,)

    outcome: str
    area: str
    estimator: IndirectMethod = IndirectMethod.SYNTHETIC
    design: DesignFields = DesignFields()  # noqa: RUF009 (frozen)
    predictors: tuple[str, ...] = ()
    categories: tuple[str, ...] = ()
    area_means: tuple[str, ...] = ()  # fields of the areas, if they are not named like the predictors
    groups: tuple[str, ...] = ()  # post-strata, in place of predictors
    population: str | None = None
    expansion: Expansion = Expansion.HAJEK
    replicates: int = 200
    level: float = DEFAULT_LEVEL
    seed: int = DEFAULT_SEED
    coding: Coding = Coding()  # noqa: RUF009 (frozen)
    kind: Kind = Kind.AUTOMATIC
    census: CensusFields | None = None
    # A validation's folds keep the whole survey's, since the areas that they leave out are not non-response.
    weight_per_person: float | None = field(default=None, compare=False)

    @classmethod
    def title(cls) -> str:
        return tr("an indirect estimator that uses a regression")

    def fields(self) -> Fields:
        predictors = (*self.predictors, *self.categories)
        return {
            Role.SURVEY: named(self.outcome, self.area, *predictors, *self.groups, *self.design.names),
            Role.AREAS: named(*(self.area_means or predictors), self.population),
            Role.CENSUS: named(self.census.area, self.census.weight, *predictors) if self.census else (),
        }

    def estimate(self, data: Inputs, progress: Progress = SILENT) -> Fit:
        by_groups = together(group=self.groups or None, cells=data.sources.get(Role.CELLS))
        return indirect_estimates(
            data.table(Role.SURVEY, self.fields()[Role.SURVEY]),
            self,
            data.areas,
            census=data.required_census() if self.census else None,
            cells=data.table(Role.CELLS) if by_groups else None,
            progress=progress.part(0.05, 1),
            scheduler=data.scheduler,
        )

    def lacking(self, data: Inputs) -> tuple[Role, ...]:
        population = Role.CENSUS if self.census else Role.CELLS if self.groups else Role.AREAS
        needed = (Role.SURVEY, population, *([Role.AREAS] if self.population else []))
        return tuple(role for role in dict.fromkeys(needed) if not data.has(role))

    def resumed(self, fit: Fit, data: Inputs) -> tuple[Refittable, Inputs]:
        data = with_areas_in_order(fit, data, named(*self.area_means, self.population))
        data = with_survey_read(data, self.area, self.fields()[Role.SURVEY])
        if not self.groups:
            data = replace(data, sources={role: each for role, each in data.sources.items() if role is not Role.CELLS})
        saved = fit.diagnostics if WEIGHT_PER_PERSON in fit.diagnostics else self.estimate(data.quiet()).diagnostics
        return replace(self, weight_per_person=saved[WEIGHT_PER_PERSON]), data

    def for_folds(self) -> Refittable:
        return replace(self, replicates=FEW_REPLICATES * (self.estimator is IndirectMethod.EBLUP))

    def without(self, data: Inputs, areas: Sequence[str]) -> Inputs:
        return without_outcome(data, self.outcome, rows_in(data.table(Role.SURVEY), self.area, areas))


@dataclass(frozen=True, eq=False)
class _Found:
    columns: dict[str, np.ndarray]
    errors: np.ndarray | None
    parameters: pd.DataFrame
    remark: np.ndarray
    diagnostics: dict[str, Any]
    checks: ModelChecks


def indirect_estimates(
    survey: Table,
    request: IndirectEstimator,
    areas: Areas | None = None,
    *,
    census: ChunkedTable | None = None,
    cells: Table | None = None,
    progress: Progress = SILENT,
    scheduler: str | None = None,
) -> Fit:
    """The areas' populations are known from a ``census``, from ``cells`` by group, or else from fields of ``areas``."""
    notes = Notes()
    design = Design.read(survey, request.design, notes)
    request.design.warn_of_omissions(notes)
    categories = (*request.categories, *request.groups)
    fields = SampleFields(
        request.outcome,
        request.area,
        request.predictors,
        categories,
        request.design.weight,
        request.coding,
        request.kind,
    )
    sample = read_sample(design.table, fields, notes)
    require_variation(sample)
    link = Link.LOGIT if np.isin(sample.outcome, (0, 1)).all() else Link.IDENTITY
    with open_workers(scheduler, progress=progress.part(0, 0)) as workers:
        known = _auxiliary(sample, request, areas, census, cells, notes, progress.part(0, 0.6))
        area = np.full(len(design), -1)
        area[sample.used] = known.area
        design.check_areas(request.area, known.areas, area, notes)
        check_effort(request.replicates, len(known.areas), request.level, notes)
        weight_per_person = request.weight_per_person or _weight_per_person(
            survey, design, sample.used, known, request, notes
        )
        regression = WeightedRegression(
            design, sample.used, sample.outcome, known, request.expansion, weight_per_person, progress.part(0.6, 0.7)
        )
        if request.estimator is IndirectMethod.EBLUP:
            found = _eblup(sample, known, request, workers, notes, progress.part(0.7, 1))
        else:
            found = _assisted(regression, sample.outcome, request, notes)

    areas, domains, direct = known.areas, regression.domains, regression.area_means(sample.outcome)
    sampled, is_direct = domains.n_rows > 0, request.estimator is IndirectMethod.REGRESSION
    if not is_direct:
        report_sample(areas, sampled, notes)
    elif not sampled.all():
        text = tr("{count} areas have no sample, and so no survey-regression estimate: {areas}.")
        notes.warn(text.format(count=(~sampled).sum(), areas=areas.names(~sampled)))
    estimate = np.clip(found.columns["estimate"], *link.bounds)
    clipped = np.abs(estimate - found.columns["estimate"]) > 1e-9
    if clipped.any():
        text = tr("The regression is linear, and gave {count} shares outside 0 to 1. They were cut off there: {areas}.")
        notes.warn(text.format(count=clipped.sum(), areas=areas.names(clipped)))
    unsampled = np.where(sampled, "", coded("no_sample") if is_direct else coded("model_only"))
    columns = {"area_id": areas.ids, "indicator": request.outcome, **found.columns, "estimate": estimate}
    columns |= symmetric_limits(estimate, found.columns.get("rmse", found.columns["se"]), link, request.level)
    columns |= {"n_obs": domains.n_rows, "n_clusters": domains.n_clusters, "direct": direct.mean}
    columns |= {"direct_se": np.sqrt(direct.variance), "sum_w": domains.total(np.ones(len(design)))}
    columns |= {} if known.population is None else {"population": known.population}
    columns["note"] = join_notes(known.note, unsampled, found.remark, np.where(clipped, coded("cut_off"), ""))

    uncertainty = Uncertainty.NONE if request.estimator is IndirectMethod.EBLUP else Uncertainty.INDEPENDENT
    return Fit(
        method=request.method,
        specification=request.saved(),
        area_field=areas.id_field,
        indicators=(Indicator.of(sample.table, request.outcome, link),),
        rows=pd.DataFrame(columns),
        uncertainty=uncertainty if found.errors is None else Uncertainty.BOOTSTRAP,
        draws=None if found.errors is None else draws_of(estimate, found.errors),
        is_direct=is_direct,
        level=request.level,
        seed=request.seed,
        parameters=found.parameters,
        findings={request.outcome: Findings(checks=(found.checks,))},
        diagnostics={**found.diagnostics, WEIGHT_PER_PERSON: weight_per_person},
        settings={**to_json(request), "census": census and {"name": census.name, **to_json(request.census)}},
        notes=tuple(notes),
    )


def _auxiliary(
    sample: UnitSample,
    request: IndirectEstimator,
    areas: Areas | None,
    census: ChunkedTable | None,
    cells: Table | None,
    notes: Notes,
    progress: Progress,
) -> Auxiliary:
    by_groups = cells is not None or bool(request.groups)
    if by_groups and (cells is None or not request.groups or census or request.predictors or request.categories):
        raise InputError(tr("Post-stratify with groups and their population table alone: no predictors or census."))
    if request.area_means and (census or by_groups):
        raise InputError(tr("The census or the groups give the areas' means already. Leave the covariates empty."))
    if census is not None and request.census is not None:
        known = Auxiliary.of_census(sample, census, request.census, areas, notes, progress)
    elif areas is None:
        raise InputError(tr("Choose the areas, which hold the means of the predictors, or else a census."))
    elif cells is not None:
        known = Auxiliary.of_groups(sample, areas, cells, request.groups, request.population, notes)
    else:
        known = Auxiliary.of_fields(sample, areas, request.area_means, notes)
    if request.population:
        known = replace(known, population=known.areas.population(request.population, notes))
    if known.population is not None:
        crowded = np.bincount(known.area, minlength=len(known.areas)) > known.population
        if crowded.any():
            message = tr(
                "{count} areas have more survey rows than population: {areas}. "
                "Count the population in the survey's unit, and give a census sample its weight."
            )
            raise InputError(message.format(count=crowded.sum(), areas=known.areas.names(crowded)))
    return known


def _weight_per_person(
    survey: Table, design: Design, used: np.ndarray, known: Auxiliary, request: IndirectEstimator, notes: Notes
) -> float:
    """1 if the weights of the ``used`` rows expand them to the population; otherwise what makes them do so."""
    if request.expansion is Expansion.HAJEK and request.estimator is not IndirectMethod.COMPOSITE:
        return 1.0
    if known.population is None:
        raise InputError(tr("This estimator needs each area's population. Choose that field, or give a census."))
    # The design has already lost the rows without a cluster or a stratum.
    weights = np.nansum(survey.non_negative(request.design.weight, notes) if request.design.weight else design.weight)
    kept, people = design.weight[used].sum(), known.population.sum()
    at_odds = not 1 / WEIGHTS_AT_ODDS < weights / people < WEIGHTS_AT_ODDS
    if request.expansion is Expansion.POISSON and (at_odds or request.design.has_clusters or design.weight.min() < 1):
        raise InputError(
            tr("Poisson sampling needs weights of 1 or more that add up to the population, and no clusters.")
        )
    if at_odds:
        text = tr("The weights add up to {weights:.6g} and the population to {people:.6g}, so they were scaled to it.")
        notes.warn(text.format(weights=weights, people=people))
        _report_reweighting(kept / weights, kept / weights, request.expansion, notes)
        return float(kept / people)
    # Never beyond the population: the rows left out may be of people whom it does not count.
    share = min(kept / min(weights, people), 1)
    _report_reweighting(kept / weights, share, request.expansion, notes)
    return float(share)


def _report_reweighting(kept_share: float, divisor: float, expansion: Expansion, notes: Notes) -> None:
    if divisor > 1 - ROUNDING:
        return
    text = tr(
        "The rows left out hold {percent:.3g}% of the weight. To compensate, the other weights were multiplied by "
        "{factor:.4g} in every area."
    ).format(percent=100 * (1 - kept_share), factor=1 / divisor)
    if expansion is not Expansion.HAJEK:
        text += " " + tr("If some areas or groups lost more than others, divide by the sum of the weights instead.")
    notes.warn(text)


def _assisted(regression: WeightedRegression, outcome: np.ndarray, request: IndirectEstimator, notes: Notes) -> _Found:
    known, synthetic = regression.known, regression.synthetic
    roles = regression_roles(len(known.names), intercept=known.group_sizes is None)
    parameters = parameter_table(
        known.names, regression.slopes, np.linalg.norm(regression.root, axis=1), request.level, roles
    )
    checks = _checks(known, outcome, outcome - regression.residual)
    loading, overall = known.means @ regression.root, {}
    if known.population is not None:
        mix = np.nan_to_num(known.population / known.population.sum())
        se = np.linalg.norm(mix @ np.nan_to_num(loading))
        overall = {"overall": {"estimate": float(mix @ np.nan_to_num(synthetic)), "se": float(se)}}
    if request.estimator is IndirectMethod.REGRESSION:
        gap = regression.area_means(regression.residual)
        remark = np.where(~np.isnan(gap.mean) & np.isnan(gap.variance), coded("few_clusters"), "")
        columns = {"estimate": synthetic + gap.mean, "se": np.sqrt(gap.variance), "synthetic": synthetic}
        columns["df"] = np.where(np.isnan(gap.mean), np.nan, regression.domains.degrees_of_freedom)
        skewness = {request.outcome: regression.residual_skewness()}
        return _Found(columns, None, parameters, remark, {**overall, SKEWNESS: skewness}, checks)

    bias = regression.squared_bias()
    own_share, own, own_variance = np.zeros((3, len(synthetic)))
    if request.estimator is IndirectMethod.COMPOSITE:
        weights = regression.domains.total(np.ones(len(regression.domains.design)))
        own_share = np.minimum(np.nan_to_num(divide(weights, regression.population)), 1)
        values, base = (regression.residual, synthetic) if known.group_sizes is None else (outcome, 0)
        own = np.nan_to_num(base + regression.area_means(values).mean)
        own_variance = np.where(own_share > 0, regression.steady_variance(values), 0)
    loading *= (1 - own_share)[:, None]
    apart = own_share**2 * own_variance + (1 - own_share) ** 2 * bias
    rmse = np.sqrt(np.sum(loading**2, axis=1) + apart)
    columns = {"estimate": own_share * own + (1 - own_share) * synthetic, "se": rmse}
    if request.estimator is IndirectMethod.SYNTHETIC:
        columns |= {"se": np.linalg.norm(loading, axis=1), "rmse": rmse}
        text = tr(
            "“se” leaves out the bias of synthetic estimates. The limits and quality follow “rmse”, which includes it."
        )
        notes.warn(text)
    else:
        columns |= {"synthetic": synthetic, "gamma": own_share}
    _report_bias(bias, notes)

    errors = None
    if request.replicates:
        random = stream(request.seed)
        shared = random.standard_normal((request.replicates, loading.shape[1])) @ loading.T
        errors = scaled_to(shared + np.sqrt(apart) * random.standard_normal(shared.shape), rmse)
    remark = np.full(len(rmse), coded("omits_bias") if request.estimator is IndirectMethod.SYNTHETIC else "")
    return _Found(columns, errors, parameters, remark, {**overall, "synthetic_bias": np.sqrt(bias)}, checks)


def _report_bias(squared: float, notes: Notes) -> None:
    if np.isnan(squared):
        notes.warn(tr("No area has two clusters, so the bias of the synthetic estimates can't be measured."))
    elif squared == 0:
        notes.warn(tr("The sample shows no bias in the synthetic estimates, so their errors are likely too small."))
    else:
        text = tr(
            "Synthetic estimates differ from their areas' true values by about {bias:.3g}. That is an average, not "
            "each area's own."
        )
        notes.info(text.format(bias=np.sqrt(squared)))


def _eblup(
    sample: UnitSample, known: Auxiliary, request: IndirectEstimator, workers: Workers, notes: Notes, progress: Progress
) -> _Found:
    model = UnitEblup(known)
    fit, estimate = model.predict(sample.outcome)
    if request.design != DesignFields():
        notes.info(tr("The nested-error model does not use the weights or the design; the direct estimates do."))
    if fit.area_variance == 0:
        text = tr(
            "The variance between areas is estimated at zero, so all {count} estimates come from the predictors "
            "alone, and their errors are likely too small."
        )
        notes.warn(text.format(count=len(estimate)))
    errors, se = None, np.full(len(estimate), np.nan)
    if request.replicates:
        world = Bootstrap(model, fit, request.seed)
        errors = replicated(bootstrap_errors, world, request.replicates, REPLICATES_PER_TASK, workers, progress)
        se = root_mean_square(errors)
    else:
        notes.warn(tr("Without replicates, the estimates have no errors."))
    names, slopes = ("intercept", *known.names[1:]), np.append(fit.intercept, fit.slopes)
    parameters = parameter_table(names, slopes, np.sqrt(fit.covariance.diagonal()), request.level)
    variances = {"sigma2_u": fit.area_variance, "sigma2_e": fit.unit_variance}
    notes.info(tr("Variance between areas: {sigma2_u:.4g}; within them: {sigma2_e:.4g}.").format(**variances))
    remark = coded("no_area_variance") if fit.area_variance == 0 else ""
    columns = {"estimate": estimate, "se": se, "gamma": fit.shrinkage}
    checks = _checks(
        known, sample.outcome, fit.linear(model.predictors), Variances(fit.area_variance, fit.unit_variance)
    )
    return _Found(columns, errors, parameters, np.full(len(se), remark), variances, checks)


def _checks(
    known: Auxiliary, outcome: np.ndarray, linear: np.ndarray, variances: Variances | None = None
) -> ModelChecks:
    shape = ResidualShape.BINARY if np.isin(outcome, (0, 1)).all() else ResidualShape.NORMAL
    regression = RowRegression(outcome, linear, known.columns, known.area, known.areas.ids)
    return regression.check_amounts(variances, shape=shape)
