"""M-quantile estimates for every area of a census."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, cast

import numpy as np
import pandas as pd

from ...estimation.inputs import Inputs, Role
from ...estimation.works import CHAMBERS, Work
from ...messages import InputError, Notes, tr
from ...parallel import open_workers
from ...results.aggregation import aggregate
from ...results.findings import Findings
from ...results.fit import Fit, Indicator, Uncertainty
from ...results.fitparts import check_effort, draws_of, filled, root_mean_square, scaled_to, symmetric_limits
from ...results.modelsummary import CovariateRise, ModelSummary
from ...results.parameters import regression_roles
from ...results.tables import long_table
from ...survey import poverty
from ...tables.areas import Areas
from ...tables.chunked import ChunkedTable
from ...tables.remarks import coded
from ...tables.result_fields import join_notes
from ...tables.table import Table
from ...work import SILENT, Progress
from ...workers import Workers
from ..against_survey import allow_for_bias, direct_columns
from ..census import Block, Census, stored_census
from ..census_request import CensusEstimator
from ..census_summary import compare_predictors
from ..choosing import choose_predictors, warn_of_unit_context
from ..ebp.clusters import cluster_numbers
from ..ebp.models import Groups
from ..ebp.transforms import Transform
from ..predictors import UnitSample
from ..residuals import RowRegression
from .means import Correction, Means
from .regression import AmountRegression, AreaFits, BinaryRegression
from .shares import SharePlan, TrueShareModel, draw_truth, measure_shares
from .smearing import MEAN, SmearingPlan, measure_block
from .worlds import BootstrapPopulation, PredictionBasis, refit

# The analytic error of a corrected mean rests on the area's own residuals, and with fewer it is erratic.
FEWEST_FOR_FORMULA = 5


@dataclass(frozen=True)
class MQuantileEstimator(CensusEstimator):
    method: ClassVar[str] = "mquantile"
    works: ClassVar[tuple[Work, ...]] = (CHAMBERS,)

    correction: Correction = Correction.CHAMBERS_DUNSTAN

    @classmethod
    def title(cls) -> str:
        return tr("M-quantile regression applied to the census")

    def estimate(self, data: Inputs, progress: Progress = SILENT) -> Fit:
        survey = data.table(Role.SURVEY, self.fields()[Role.SURVEY])
        return m_quantile(survey, data.required_census(), self, data.areas, progress, data.scheduler)


def m_quantile(
    survey: Table,
    source: ChunkedTable,
    request: MQuantileEstimator,
    areas: Areas | None = None,
    progress: Progress = SILENT,
    scheduler: str | None = None,
) -> Fit:
    """The poverty indicators of an amount, or the share of a 0/1 outcome."""
    notes = Notes()
    if request.simulations < 1:
        raise InputError(tr("Choose at least one simulation."))
    # M-quantiles have no likelihood, so the mixed model of the same outcome chooses.
    choice = choose_predictors(survey, source, request, areas, Transform.NONE, notes, progress.part(0, 0.02))
    sample, share, line = choice.sample, choice.share, choice.line
    request, indicators = replace(request, binary=share is not None), (share,) if share else poverty.INDICATORS
    if negative := (sample.outcome < 0).sum():
        text = tr(
            "{count} rows are negative. The mean allows for that, but all other indicators treat negative incomes as 0."
        )
        notes.warn(survey.about(request.survey.outcome, text.format(count=negative)))
    cluster = cluster_numbers(sample, request) if request.design.has_clusters else None
    warn_of_unit_context(sample, Groups(sample.own_areas, cluster), notes)
    fields = request.census_fields
    with (
        open_workers(scheduler, progress=progress.part(0.02, 0.02)) as workers,
        stored_census(source, fields, sample.predictors, areas, notes, progress.part(0.02, 0.2)) as census,
    ):
        check_effort(request.replicates, len(census.areas) * len(indicators), request.level, notes)
        means = _means(sample, census, request, notes)
        direct = direct_columns(sample, means.regression.area, [np.arange(len(census.areas))], request, notes)
        compared = compare_predictors(sample, means.regression.area, census, notes)
        fits = means.regression.fit_areas(sample.outcome, progress.part(0.2, 0.3))
        measuring = progress.part(0.3, 0.95)
        if request.binary:
            found, area_variance = _measure_shares(
                means, sample, cluster, fits, census, request, workers, notes, measuring
            )
        else:
            found, area_variance = _measure_amounts(means, sample, fits, line, census, request, workers, measuring)

    formula = np.full(len(census.areas), np.nan)
    if not (request.binary or request.weighted or request.correction is Correction.NONE):
        formula = np.sqrt(means.mse(sample.outcome, fits, census.means, progress.part(0.95, 1)))
        if request.correction is Correction.CHAMBERS_DUNSTAN:
            formula[means.regression.rows < FEWEST_FOR_FORMULA] = np.nan
    rows, draws = _summarise(found, indicators, formula, request.level)
    regression = means.regression
    rows = pd.concat([_describe(census, fits, regression.rows, indicators), rows], axis=1)
    rows = rows.assign(**{name: values.ravel() for name, values in direct.items()})
    rows["note"] = join_notes(rows["note"].to_numpy(), *_cautions(rows, area_variance, request.replicates, notes))
    curve = dict(zip(regression.names, (regression.restore @ fits.curve.T).tolist(), strict=True))
    central = regression.restore @ fits.curve[np.argmin(np.abs(regression.GRID - 0.5))]
    median = RowRegression(
        sample.outcome,
        central[0] + sample.covariates.values @ central[1:],
        sample.covariates.values,
        regression.area,
        census.areas.ids,
    )
    checks = median.check_shares(sample.outcome - fits.residual, request.seed) if share else median.check_amounts()
    summary = ModelSummary(rises=CovariateRise.of_each(sample.covariates)) if share else None
    fit = Fit(
        method=request.method,
        specification=request.saved(),
        area_field=census.areas.id_field,
        indicators=indicators,
        rows=rows,
        uncertainty=_uncertainty(draws, formula),
        draws=draws,
        level=request.level,
        seed=request.seed,
        parameters=pd.DataFrame(
            {"parameter": regression.names, "estimate": central, "role": regression_roles(len(central))}
        ),
        diagnostics={
            "poverty_line": None if np.isnan(line) else line,
            "orders": regression.GRID.tolist(),
            "coefficients": curve,
            **choice.diagnostics,
            "predictors": compared + choice.unlike,
        },
        findings={indicator.name: Findings(checks=(checks,), summary=summary) for indicator in indicators},
        settings=request.settings(source),
        notes=tuple(notes),
    )
    return allow_for_bias(fit, regression.area, sample.weight)


def parents_and_nation(fit: Fit, areas: Areas, parent: str | None, notes: Notes) -> pd.DataFrame:
    """The long table of the indicators that can be averaged, for each parent and then for the whole."""
    larger = [aggregate(fit, areas, field) for field in dict.fromkeys([parent, None])]
    notes.extend(note for part in larger for note in part.notes[len(fit.notes) :])
    return pd.concat(map(long_table, larger), ignore_index=True)


def _uncertainty(draws: np.ndarray | None, formula: np.ndarray) -> Uncertainty:
    if draws is not None:
        return Uncertainty.BOOTSTRAP
    return Uncertainty.NONE if np.isnan(formula).all() else Uncertainty.INDEPENDENT


def _means(sample: UnitSample, census: Census, request: MQuantileEstimator, notes: Notes) -> Means:
    kind, covariates = BinaryRegression if request.binary else AmountRegression, sample.covariates
    weight = sample.weight if request.weighted else None
    regression = kind(covariates.values, covariates.names, census.locate(sample, notes), len(census.areas), weight)
    if (crowded := regression.rows > census.covered).any():
        notes.info(
            tr("These areas are treated as fully counted, with no sampling: {areas}.").format(
                areas=census.areas.names(crowded)
            )
        )
    return Means(regression, request.correction, np.maximum(census.covered, np.maximum(regression.rows, 1)))


def _measure_amounts(
    means: Means,
    sample: UnitSample,
    fits: AreaFits,
    line: float,
    census: Census,
    request: MQuantileEstimator,
    workers: Workers,
    progress: Progress,
) -> tuple[np.ndarray, float]:
    """The estimates and errors, and the variance between areas behind the errors."""
    world = BootstrapPopulation.of(means, sample.outcome, fits, request.line, sample.weight, request.seed)
    refits = list(workers.map(refit, world, range(request.replicates), progress.part(0, 0.4)))
    donors = np.array([donor for donor, _ in refits])
    predictions = PredictionBasis.joined([PredictionBasis.of(fits, means, line), *(part for _, part in refits)])
    del refits
    plan = SmearingPlan(world, predictions, donors, request.simulations)
    blocks = workers.map(measure_block, plan, cast(Sequence[Block], census), progress.part(0.4, 1))
    return _gathered(blocks, request.replicates, len(poverty.NAMES), census), world.area_variance


def _measure_shares(
    means: Means,
    sample: UnitSample,
    cluster: np.ndarray | None,
    fits: AreaFits,
    census: Census,
    request: MQuantileEstimator,
    workers: Workers,
    notes: Notes,
    progress: Progress,
) -> tuple[np.ndarray, float]:
    model = TrueShareModel.of(means, sample.outcome, fits, census.means, cluster, request.seed)
    if request.replicates:
        model.warn_if_unsettled(notes)
    truths = list(workers.map(draw_truth, model, range(request.replicates), progress.part(0, 0.4)))
    plan = SharePlan(means, fits, request.seed, *(np.array([truth[part] for truth in truths]) for part in range(3)))
    blocks = workers.map(measure_shares, plan, cast(Sequence[Block], census), progress.part(0.4, 1))
    return _gathered(blocks, request.replicates, 1, census), model.fit.area_variance


def _gathered(
    blocks: Iterable[tuple[np.ndarray, np.ndarray]], replicates: int, indicators: int, census: Census
) -> np.ndarray:
    """(1 + replicates) x indicators x areas: the estimates, then each replicate's errors."""
    found = np.full((1 + replicates, indicators, len(census.areas)), np.nan)
    for places, values in blocks:
        found[:, :, places] = values
    return found


def _summarise(
    found: np.ndarray, indicators: tuple[Indicator, ...], formula: np.ndarray, level: float
) -> tuple[pd.DataFrame, np.ndarray | None]:
    parts, all_draws = [], []
    for place, indicator in enumerate(indicators):
        estimate, errors = found[0, place], filled(found[1:, place])
        se = root_mean_square(errors) if len(errors) else np.full(len(estimate), np.nan)
        se[np.isnan(estimate)] = np.nan
        if place == MEAN:
            se = np.where(np.isnan(formula), se, formula)
        limits = symmetric_limits(estimate, se, indicator.link, level)
        if len(errors):
            all_draws.append(draws_of(estimate, scaled_to(errors, se)))
        parts.append(pd.DataFrame({"estimate": estimate, "se": se, **limits}))
    return pd.concat(parts, ignore_index=True), np.hstack(all_draws) if all_draws else None


def _describe(census: Census, fits: AreaFits, cases: np.ndarray, indicators: tuple[Indicator, ...]) -> pd.DataFrame:
    """Each row's keys, and what is known of its area."""
    unsampled = (cases == 0) & (census.rows > 0)
    own = {
        "area_id": census.areas.ids,
        "n_obs": cases,
        "population": np.where(census.people > 0, census.people, np.nan),
        "mq_order": np.where(census.rows > 0, fits.order, np.nan),
        "note": join_notes(census.area_notes(), np.where(unsampled, coded("model_only"), "")),
    }
    return pd.concat([pd.DataFrame({**own, "indicator": each.name}) for each in indicators], ignore_index=True)


def _cautions(rows: pd.DataFrame, area_variance: float, replicates: int, notes: Notes) -> list[np.ndarray]:
    """Warn, and give columns of remarks for the ``note`` field."""
    estimated = rows["mq_order"].notna()
    too_sure = estimated & (rows["n_obs"] == 0) & (area_variance == 0) & (replicates > 0)
    if not replicates:
        text = tr("Without replicates, {count} of the {total} results have no error.")
        notes.warn(text.format(count=rows["se"].isna().sum(), total=len(rows)))
    elif too_sure.any():
        text = tr(
            "The variance between areas is estimated at zero, so the errors of the {count} areas without a sample are "
            "likely too small."
        )
        notes.warn(text.format(count=rows["area_id"][too_sure].nunique()))
    undefined = estimated & rows["estimate"].isna()
    return [
        np.where(undefined, coded("undefined"), ""),
        np.where(too_sure, coded("no_area_variance"), ""),
    ]
