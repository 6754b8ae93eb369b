"""M-quantile estimates for every area of a census."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from typing import cast

import numpy as np
import pandas as pd

from ...links import Link
from ...messages import InputError, Notes, tr
from ...parallel import Workers, open_workers
from ...results.aggregation import aggregate
from ...results.fit import DEFAULT_LEVEL, Fit, Indicator, Uncertainty
from ...results.tables import join_notes, long_table
from ...survey.design import DesignFields
from ...survey.direct import DirectRequest, Repair, direct_estimates
from ...tables.areas import Areas
from ...tables.table import Table
from ...work import DEFAULT_SEED, SILENT, Progress
from .. import poverty
from ..census import Block, Census, stored_census
from ..census_rows import CensusFields, CensusSource
from ..directpoverty import PovertyRequest, direct_poverty
from ..ebp.checks import compare_predictors
from ..ebp.modelling import selected
from ..ebp.transforms import Transform
from ..fitparts import check_effort, draws_of, filled, root_mean_square, scaled_to, settings_of, symmetric_limits
from ..poverty import PovertyLine
from ..predictors import SampleFields, UnitSample, read_sample
from ..selection import Select
from .cautions import cautions
from .means import Correction, Means
from .regression import AmountRegression, AreaFits, BinaryRegression
from .smearing import MEAN, Plan, measure_block
from .worlds import Prediction, World, refit

# The analytic error of a corrected mean rests on the area's own residuals, and with fewer it is erratic.
FEWEST_FOR_FORMULA = 5


@dataclass(frozen=True)
class MQuantileRequest:
    sample: SampleFields
    census: CensusFields
    line: PovertyLine = PovertyLine()  # noqa: RUF009 (frozen)
    binary: bool = False  # an outcome that is not 0/1 is then 1 below the line
    correction: Correction = Correction.CHAMBERS_DUNSTAN
    weighted: bool = False
    select: Select = Select.NONE
    cluster: str | None = None  # this and the strata serve only the direct estimates beside the results
    strata: tuple[str, ...] = ()
    simulations: int = 50
    replicates: int = 100
    level: float = DEFAULT_LEVEL
    seed: int = DEFAULT_SEED


def m_quantile(
    survey: Table,
    source: CensusSource,
    request: MQuantileRequest,
    areas: Areas | None = None,
    progress: Progress = SILENT,
    scheduler: str | None = None,
) -> Fit:
    """The poverty indicators of an amount, or the share of a 0/1 outcome."""
    notes = Notes()
    if request.weighted and not request.sample.weight:
        raise InputError(tr("A weighted fit needs the survey's weight. Choose that field."))
    if request.simulations < 1:
        raise InputError(tr("Choose at least one simulation."))
    sample, indicators, line = _read_outcome(read_sample(survey, request.sample, notes), request, notes)
    # M-quantiles have no likelihood, so the mixed model of the same outcome chooses.
    transform = None if request.binary else Transform.NONE
    sample, steps = selected(sample, transform, request.select, notes, progress.part(0, 0.02))
    census_fields = replace(request.census, line=None if request.binary else request.line.field)
    with (
        open_workers(scheduler, progress=progress.part(0.02, 0.02)) as workers,
        stored_census(source, census_fields, sample.predictors, areas, notes, progress.part(0.02, 0.2)) as census,
    ):
        check_effort(request.replicates, len(census.areas) * len(indicators), request.level, notes)
        means = _means(sample, census, request, notes)
        compared = compare_predictors(sample, means.regression.area, census, notes)
        fits = means.regression.fit_areas(sample.outcome, progress.part(0.2, 0.3))
        world = World.of(means, sample.outcome, fits, request.line, sample.weight, request.seed)
        found = _measure(world, Prediction.of(fits, means, line), census, request, workers, progress.part(0.3, 0.95))

    formula = np.full(len(census.areas), np.nan)
    if not (request.binary or request.weighted or request.correction is Correction.NONE):
        formula = np.sqrt(means.mse(sample.outcome, fits, census.means, progress.part(0.95, 1)))
        if request.correction is Correction.CHAMBERS_DUNSTAN:
            formula[means.regression.rows < FEWEST_FOR_FORMULA] = np.nan
    rows, draws = _summarise(found, indicators, formula, request.level)
    rows = pd.concat([_describe(sample, census, fits, means.regression.rows, indicators, line, request), rows], axis=1)
    rows["note"] = join_notes(rows["note"].to_numpy(), *cautions(rows, world, request.replicates, notes))
    regression = means.regression
    curve = dict(zip(regression.names, (regression.restore @ fits.curve.T).tolist(), strict=True))
    central = regression.restore @ fits.curve[np.argmin(np.abs(regression.GRID - 0.5))]
    return Fit(
        method="mquantile",
        area_field=census.areas.id_field,
        indicators=indicators,
        rows=rows,
        uncertainty=_uncertainty(draws, formula),
        draws=draws,
        level=request.level,
        seed=request.seed,
        parameters=pd.DataFrame({"parameter": regression.names, "estimate": central}),
        diagnostics={
            "poverty_line": None if np.isnan(line) else line,
            "orders": regression.GRID.tolist(),
            "coefficients": curve,
            "selection": steps,
            "predictors": compared,
        },
        settings={**settings_of(request), "census": {"name": source.name, **asdict(census_fields)}},
        notes=tuple(notes),
    )


def parents_and_nation(fit: Fit, areas: Areas | None, parent: str | None, notes: Notes) -> pd.DataFrame:
    """The long table of the indicators that can be averaged, for each parent and then for the whole."""
    if areas is None:
        areas = Areas.of(Table(pd.DataFrame({fit.area_field: fit.area_ids}), fit.method), fit.area_field)
    larger = [aggregate(fit, areas, field) for field in dict.fromkeys([parent, None])]
    notes.extend(note for part in larger for note in part.notes[len(fit.notes) :])
    return pd.concat(map(long_table, larger), ignore_index=True)


def _uncertainty(draws: np.ndarray | None, formula: np.ndarray) -> Uncertainty:
    if draws is not None:
        return Uncertainty.BOOTSTRAP
    return Uncertainty.NONE if np.isnan(formula).all() else Uncertainty.INDEPENDENT


def _read_outcome(
    sample: UnitSample, request: MQuantileRequest, notes: Notes
) -> tuple[UnitSample, tuple[Indicator, ...], float]:
    """The sample with the outcome to model, its indicators, and the common line if there is one."""
    field, table = sample.fields.outcome, sample.table
    is_share = bool(np.isin(sample.outcome, (0, 1)).all())
    if is_share and not request.binary:
        raise table.error(field, tr("it holds only 0 and 1. Turn on the binary model."))
    if is_share and not request.line.is_relative:
        raise table.error(field, tr("it holds only 0 and 1, so it needs no poverty line. Leave the line empty."))
    indicators, common = (Indicator(field, Link.LOGIT),), np.nan
    if not is_share:
        if len(np.unique(sample.outcome)) <= 3 and request.line.is_relative and request.binary:
            raise table.error(field, tr("its values look like answer codes. Recode yes as 1 and no as 0."))
        line = request.line.of_survey(table, sample.outcome, sample.weight, notes)
        common = np.nan if request.line.field else float(line)
        if not request.binary:
            return sample, poverty.INDICATORS, common
        notes.info(table.about(field, tr("the binary model is of being below the poverty line, taken as exact.")))
        sample, indicators = replace(sample, outcome=(sample.outcome < line) * 1.0), (poverty.INDICATORS[0],)
    if np.ptp(sample.outcome) == 0:
        raise table.error(field, tr("every row has the same answer, so there is nothing to model."))
    return sample, indicators, common


def _means(sample: UnitSample, census: Census, request: MQuantileRequest, notes: Notes) -> Means:
    kind, covariates = BinaryRegression if request.binary else AmountRegression, sample.covariates
    weight = sample.weight if request.weighted else None
    regression = kind(covariates.values, covariates.names, census.locate(sample, notes), len(census.areas), weight)
    crowded = regression.rows > census.covered
    if crowded.any():
        text = tr(
            "{count} areas have more survey rows than the census has people, and are taken as counted in full: "
            "{areas}. If the census is a sample, give it its weight."
        )
        notes.warn(text.format(count=crowded.sum(), areas=census.areas.names(crowded)))
    return Means(regression, request.correction, np.maximum(census.covered, np.maximum(regression.rows, 1)))


def _measure(
    world: World, fitted: Prediction, census: Census, request: MQuantileRequest, workers: Workers, progress: Progress
) -> np.ndarray:
    """(1 + replicates) x indicators x areas: the estimates, then each replicate's errors."""
    refits = list(workers.map(refit, world, range(request.replicates), progress.part(0, 0.4)))
    donors = np.array([donor for donor, _ in refits])
    plan = Plan(world, Prediction.joined([fitted, *(part for _, part in refits)]), donors, request.simulations)
    del refits
    found = np.full((1 + request.replicates, 1 if request.binary else len(poverty.NAMES), len(census.areas)), np.nan)
    for places, values in workers.map(measure_block, plan, cast(Sequence[Block], census), progress.part(0.4, 1)):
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


def _describe(
    sample: UnitSample,
    census: Census,
    fits: AreaFits,
    cases: np.ndarray,
    indicators: tuple[Indicator, ...],
    line: float,
    request: MQuantileRequest,
) -> pd.DataFrame:
    """Each row's keys, its direct estimate, and what is known of its area."""
    fields, areas, design = (
        sample.fields,
        census.areas,
        DesignFields(sample.fields.weight, request.cluster, request.strata),
    )
    if request.binary:
        table = replace(sample.table, frame=sample.table.frame.assign(**{fields.outcome: sample.outcome}))
        direct = direct_estimates(
            table, DirectRequest((fields.outcome,), fields.area, design, repair=Repair.NONE), areas
        )
    else:
        rule = request.line if request.line.field else PovertyLine(line)
        direct = direct_poverty(sample.table, PovertyRequest(fields.outcome, fields.area, design, rule, 0), areas)
    rows = direct.rows[["area_id", "direct", "direct_se", *["n_clusters"] * bool(request.cluster)]]
    unsampled = (cases == 0) & (census.rows > 0)
    note = join_notes(census.area_notes(), np.where(unsampled, tr("model only: no sample"), ""))
    own = {
        "n_obs": cases,
        "population": census.people,
        "mq_order": np.where(census.rows > 0, fits.order, np.nan),
        "note": note,
    }
    names = np.repeat(np.array([indicator.name for indicator in indicators], dtype=object), len(areas))
    return rows.assign(indicator=names, **{name: np.tile(values, len(indicators)) for name, values in own.items()})
