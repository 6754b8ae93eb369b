"""Poverty and inequality in each area from its own sample alone, with errors that follow the survey's design."""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np
import pandas as pd
from scipy import sparse

from ..arithmetic import ROUNDING, divide
from ..codec import to_json
from ..estimation.estimator import Estimator, Fields, MethodText, named
from ..estimation.inputs import Inputs, Role
from ..estimation.works import SARNDAL, Work
from ..messages import Notes, tr
from ..naming import titled
from ..parallel import open_workers, stream
from ..results.counts import with_population
from ..results.fit import DEFAULT_LEVEL, Fit, Uncertainty
from ..results.fitparts import check_effort, draws_of, filled, replicated, scaled_to
from ..results.pooling import VARIANCE_RATIO
from ..results.quality import SKEWNESS
from ..results.summaries import normal_limits
from ..tables.areas import Areas
from ..tables.remarks import coded
from ..tables.result_fields import join_notes
from ..tables.table import Table
from ..work import DEFAULT_SEED, SILENT, Progress
from . import poverty
from .bootstrap import BootstrapWeights, recalibrated
from .calibrated import Calibrated
from .coding import Coding, Kind, read_values
from .design import Design, DesignFields
from .direct import locate_rows
from .domains import Domains
from .outcomes import Outcome
from .phantom import lacks_variance
from .poverty import INDICATORS, N_MEANS, NAMES, QUANTILES, PovertyLine
from .precision import cluster_skewness, expected_effective_size
from .quantiles import Distributions
from .remarks import remark_on_replicates
from .replicates import Replicates

WEIGHTS_PER_TASK = 1_000_000


@dataclass(frozen=True)
class DirectPovertyEstimator(Estimator):
    method: ClassVar[str] = "directpoverty"
    works: ClassVar[tuple[Work, ...]] = (SARNDAL,)

    outcome: str
    area: str | None = None  # without one, the whole survey is one area
    design: DesignFields = DesignFields()  # noqa: RUF009 (frozen)
    line: PovertyLine = PovertyLine()  # noqa: RUF009 (frozen)
    replicates: int = 200
    level: float = DEFAULT_LEVEL
    seed: int = DEFAULT_SEED
    coding: Coding = Coding()  # noqa: RUF009 (frozen)
    kind: Kind = Kind.AUTOMATIC
    population: str | None = None  # a field of the areas, for counts

    @classmethod
    def title(cls) -> str:
        return tr("design-based direct estimation of poverty indicators")

    def fields(self) -> Fields:
        read = {Role.SURVEY: named(self.outcome, self.area, self.line.field, *self.design.names)}
        return read | ({Role.AREAS: (self.population,)} if self.population else {})

    def describe(self, fit: Fit) -> MethodText:
        return self.design.describe()

    def estimate(self, data: Inputs, progress: Progress = SILENT) -> Fit:
        survey = data.table(Role.SURVEY, self.fields()[Role.SURVEY])
        fit = direct_poverty(survey, self, data.areas, progress.part(0.1, 1), data.scheduler)
        return with_population(fit, data.required_areas(), self.population) if self.population else fit


@dataclass(frozen=True, eq=False)
class _Incomes:
    """All that a replicate needs. Positions are those of the design's rows, in order of income."""

    income: np.ndarray
    everyone: np.ndarray
    by_area: list[np.ndarray]
    rule: PovertyLine
    line: float | np.ndarray
    weights: BootstrapWeights
    calibrated_on: sparse.csr_matrix | None
    seed: int

    def measure(self, weight: np.ndarray, progress: Progress) -> np.ndarray:
        """Replicates x indicators x areas, under a row of weights for each replicate."""
        line = self.line
        if self.rule.is_relative:
            median = poverty.quantiles(self.income[self.everyone], weight[:, self.everyone], [0.5])
            line = self.rule.median_share * np.where(median > 0, median, np.nan)
        found = np.full((len(weight), len(NAMES), len(self.by_area)), np.nan)
        for area, rows in enumerate(progress.over(self.by_area)):
            if len(rows):
                income, own = self.income[rows], weight[:, rows]
                own_line = np.asarray(line)[rows] if self.rule.field else line
                found[:, :N_MEANS, area] = poverty.mean_indicators(income, own, own_line)
                found[:, N_MEANS:, area] = poverty.ranked_indicators(income, own)
        return found


def _replicates(incomes: _Incomes, which: range, progress: Progress) -> np.ndarray:
    """A row for each: its indicators by area, and last a 1 if it could not be calibrated."""
    weights = np.array([incomes.weights.draw(stream(incomes.seed, place)) for place in which])
    failed = np.zeros(len(which))
    if incomes.calibrated_on is not None:
        for place, drawn in enumerate(weights):
            raked = recalibrated(drawn, incomes.weights.weight, incomes.calibrated_on, progress)
            failed[place] = raked is None
            weights[place] = drawn if raked is None else raked
    return np.column_stack([incomes.measure(weights, progress).reshape(len(which), -1), failed])


def _bootstrapped(
    incomes: _Incomes, estimate: np.ndarray, count: int, scheduler: str | None, notes: Notes, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """The errors for the draws, and the standard errors."""
    per_task = max(1, min(50, WEIGHTS_PER_TASK // len(incomes.income)))
    with open_workers(scheduler, progress=progress.part(0.05, 0.05)) as workers:
        found = replicated(_replicates, incomes, count, per_task, workers, progress.part(0.05, 1))
    if failed := int(found[:, -1].sum()):
        text = tr(
            "{failed} of the {count} bootstrap replicates could not be calibrated, and were used as they are. So the "
            "bootstrap's errors are usually too large. This happens when a calibrated category is in few clusters."
        )
        notes.warn(text.format(failed=failed, count=count))
    errors = filled(found[:, :-1] - estimate.ravel()).reshape(count, *estimate.shape)
    return errors, errors.std(axis=0, ddof=1)


def _from_replicates(
    incomes: _Incomes,
    estimate: np.ndarray,
    domains: Domains,
    replicates: Replicates,
    request: DirectPovertyEstimator,
    progress: Progress,
) -> tuple[np.ndarray, np.ndarray]:
    """As ``_bootstrapped``. A jackknife can't measure a quantile's error, so Woodruff's stands in."""
    batches = np.array_split(replicates.weights, min(len(replicates), 1 + replicates.weights.size // WEIGHTS_PER_TASK))
    steps = progress.part(0.05, 1)
    found = [incomes.measure(batch, steps.step(place, len(batches))) for place, batch in enumerate(batches)]
    deviations = np.concatenate(found) - estimate
    se = np.sqrt(replicates.variance_of(deviations))
    errors = replicates.errors(deviations, stream(request.seed, 0), request.replicates)
    if request.design.replication and request.design.replication.type.is_jackknife:
        distributions, random = Distributions(domains, incomes.income), stream(request.seed, 1)
        for name, share in QUANTILES.items():
            se[NAMES.index(name)] = distributions.woodruff(share, request.level).se
            errors[:, NAMES.index(name)] = random.standard_normal((request.replicates, domains.count))
    return scaled_to(errors, se), se


def direct_poverty(
    survey: Table,
    request: DirectPovertyEstimator,
    areas: Areas | None = None,
    progress: Progress = SILENT,
    scheduler: str | None = None,
) -> Fit:
    """The indicators of ``poverty.NAMES`` for every area.

    Means get linearised errors. What depends on ranks, or on a line that is itself estimated, is bootstrapped.
    With the survey's own replicate weights, everything is worked out again under each of them.
    """
    notes = Notes()
    design = Design.read(survey, request.design, notes)
    request.design.warn_of_omissions(notes)
    areas, area = locate_rows(survey, design, request.area, areas, notes)
    check_effort(request.replicates, len(areas) * len(NAMES), request.level, notes)
    incomes, domains = _read_incomes(design, area, len(areas), request, notes)
    estimate = incomes.measure(design.weight[None], progress.part(0, 0.05))[0]
    se, lacking, n_eff = _linearised(incomes, domains)

    errors = None
    census = domains.all(design.is_census)
    alone = (domains.n_clusters == 1) & ~domains.all(design.is_certain)
    if request.replicates:
        if design.replicates:
            errors, spread = _from_replicates(incomes, estimate, domains, design.replicates, request, progress)
        else:
            errors, spread = _bootstrapped(incomes, estimate, request.replicates, scheduler, notes, progress)
        spread[spread <= ROUNDING * np.abs(estimate)] = 0
        se[N_MEANS:] = np.where(alone, np.nan, spread[N_MEANS:])
        lacking[N_MEANS:] = ~np.isnan(estimate[N_MEANS:]) & ~(se[N_MEANS:] > 0) & ~census
        if request.line.is_relative:
            on_line = [NAMES.index(name) for name in poverty.AGAINST_LINE]
            se[on_line] = np.where(lacking[on_line], se[on_line], spread[on_line])
        errors[:, :N_MEANS, alone] += _lone_errors(estimate[:N_MEANS], domains, alone, request)
    hcr = estimate[0]
    n_eff = np.where(lacking[0] | census, n_eff, divide(hcr * (1 - hcr), se[0] ** 2))
    _report(request, areas, domains.n_rows > 0, lacking[0], notes)

    parts, lost = [], remark_on_replicates(domains.lost_replicates(np.ones(len(design))))
    for place, indicator in enumerate(INDICATORS):
        value, error = estimate[place], se[place]
        lower, upper = normal_limits(value, error, indicator.link, request.level)
        exact = census & (error == 0)
        columns = {"area_id": areas.ids, "indicator": indicator.name, "estimate": value, "se": error}
        columns |= {"lower": np.where(exact, value, lower), "upper": np.where(exact, value, upper)}
        columns |= {"n_obs": domains.n_rows, "n_clusters": domains.n_clusters, "direct": value, "direct_se": error}
        columns |= {"n_eff": n_eff if place == 0 else np.nan, "sum_w": domains.total(np.ones(len(design)))}
        columns["df"] = np.where(domains.n_rows > 0, domains.degrees_of_freedom, np.nan)
        if request.design.has_strata:
            columns[VARIANCE_RATIO] = domains.variance_ratio
        parts.append(
            pd.DataFrame({**columns, "note": join_notes(_remarks(domains, value, lacking[place], exact), lost)})
        )
    draws = None
    if errors is not None:
        draws = np.hstack([draws_of(estimate[at], errors[:, at]) for at in range(len(INDICATORS))])
    return Fit(
        method=request.method,
        specification=request.saved(),
        area_field=areas.id_field,
        indicators=INDICATORS,
        rows=pd.concat(parts, ignore_index=True),
        uncertainty=Uncertainty.INDEPENDENT if draws is None else Uncertainty.BOOTSTRAP,
        draws=draws,
        is_direct=True,
        level=request.level,
        seed=request.seed,
        diagnostics={
            "rows": len(design),
            "poverty_line": None if request.line.field else incomes.line,
            SKEWNESS: _skewness(incomes, domains),
        },
        settings=to_json(request),
        notes=tuple(notes),
    )


def _read_incomes(
    design: Design, area: np.ndarray, n_areas: int, request: DirectPovertyEstimator, notes: Notes
) -> tuple[_Incomes, Domains]:
    table, field = design.table, request.outcome
    income = read_values(table, field, request.coding, request.kind, notes, design.weight)
    observed = ~np.isnan(income)
    domains = Domains(design, np.where(observed, area, -1), n_areas)
    if not len(domains.rows):
        raise table.error(field, tr("no row with a value has both an area and a weight. Check these fields."))
    if not observed.all():
        text = tr("{count} of {rows} rows are empty. They stay in the design, but not in the estimate.")
        notes.info(table.about(field, text.format(count=(~observed).sum(), rows=len(table))))
    if np.isin(income[observed], (0, 1)).all():
        problem = tr("it holds only 0 and 1, not amounts. Use {tool} for a share.")
        raise table.error(field, problem.format(tool=titled(tr("Direct estimates"), "smallarea.direct")))
    if (income < 0).any():
        text = tr("{count} rows are negative, and were kept. They can push a gap or a Gini above 1.")
        notes.warn(table.about(field, text.format(count=(income < 0).sum())))
    line = request.line.of_survey(table, income, design.weight, notes)

    usable = np.flatnonzero(observed & (design.weight > 0))
    ordered = domains.rows[np.lexsort((income[domains.rows], domains.domain))]
    fields = request.design
    if fields.cluster or fields.strata or fields.fpc:
        weights = BootstrapWeights.of(design)
    else:
        weights = BootstrapWeights.within(design.weight, np.where(observed & (design.weight > 0), area, -2))
    by_area = np.split(ordered, np.cumsum(domains.n_rows)[:-1])
    everyone = usable[np.argsort(income[usable], kind="stable")]
    calibrated_on = design.method.columns if isinstance(design.method, Calibrated) else None
    return _Incomes(income, everyone, by_area, request.line, line, weights, calibrated_on, request.seed), domains


def _means(incomes: _Incomes) -> list[Outcome]:
    """The indicators that are means, as outcomes."""
    observed = ~np.isnan(incomes.income)
    line = np.where(np.asarray(incomes.line) > 0, incomes.line, np.nan)  # a row without an income needs none
    return [
        Outcome(indicator.name, indicator.link, np.nan_to_num(values), observed * 1.0, observed, counts_cases=False)
        for indicator, values in zip(INDICATORS, poverty.contributions(incomes.income, line), strict=False)
    ]


def _skewness(incomes: _Incomes, domains: Domains) -> dict[str, float]:
    """The Gini and the quintile share ratio follow the highest incomes, as the mean does. Quantiles do not."""
    found = {
        name: cluster_skewness(domains, each.values, each.trials)
        for name, each in zip(NAMES, _means(incomes), strict=False)
    }
    return found | dict.fromkeys(("gini", "qsr"), found["mean"])


def _linearised(incomes: _Incomes, domains: Domains) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Indicators x areas: the means' errors, and where they measure nothing. Then the headcount's likely size."""
    se = np.full((len(NAMES), domains.count), np.nan)
    lacking = np.zeros(se.shape, dtype=bool)
    outcomes = _means(incomes)
    for place, outcome in enumerate(outcomes):
        estimate, variance = domains.ratio(outcome.values, outcome.trials)
        se[place], lacking[place] = np.sqrt(variance), lacks_variance(domains, outcome, estimate, variance)
    return se, lacking, expected_effective_size(domains, outcomes[0])


def _lone_errors(means: np.ndarray, domains: Domains, alone: np.ndarray, request: DirectPovertyEstimator) -> np.ndarray:
    """Errors for the draws of areas with one cluster, which the bootstrap can't move, so that their sums have one.

    Each is as large as the area's distance from the whole survey.
    """
    weight = domains.total(np.ones(len(domains.design)))
    overall = np.nansum(means * weight, axis=1, keepdims=True) / weight.sum()
    return stream(request.seed).choice([-1, 1], (request.replicates, 1, alone.sum())) * (means - overall)[:, alone]


def _remarks(domains: Domains, estimate: np.ndarray, lacking: np.ndarray, exact: np.ndarray) -> np.ndarray:
    sampled, alone = domains.n_rows > 0, domains.n_clusters == 1
    remarks = [
        (~sampled, coded("no_sample")),
        (sampled & np.isnan(estimate), coded("undefined")),
        (exact, coded("census")),
        (lacking & alone, coded("one_cluster")),
        (lacking & ~alone, coded("no_spread")),
    ]
    return join_notes(*(np.where(applies, remark, "") for applies, remark in remarks))


def _report(
    request: DirectPovertyEstimator, areas: Areas, sampled: np.ndarray, lacking: np.ndarray, notes: Notes
) -> None:
    findings = [
        (~sampled, tr("{count} of {areas} areas have no sample, and so no estimate: {names}.")),
        (
            lacking,
            tr(
                "{count} of {areas} areas have one cluster, or the same share of poor in every cluster, "
                "so “se” does not measure the error of their headcount: {names}."
            ),
        ),
    ]
    for applies, text in findings:
        if applies.any():
            notes.warn(text.format(count=applies.sum(), areas=len(areas), names=areas.names(applies)))
    if not request.replicates:
        notes.warn(tr("Without replicates, the Gini, the quintile share ratio and the quantiles have no errors."))
        if request.line.is_relative:
            notes.warn(tr("Without replicates, the errors take the estimated poverty line as exact."))
