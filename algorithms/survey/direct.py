"""Direct estimates: each area's means, shares, ratios and totals from its own sample alone."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from itertools import chain
from typing import ClassVar

import numpy as np
import pandas as pd
from scipy.special import ndtri, stdtrit

from ..arithmetic import divide
from ..codec import to_json
from ..estimation.estimator import Estimator, Fields, MethodText, named
from ..estimation.inputs import Inputs, Role
from ..estimation.works import KORN, SARNDAL, WILSON, WOODRUFF, Work
from ..links import Link
from ..messages import InputError, Notes, tr
from ..naming import parameter
from ..population.cells import BAND
from ..results.counts import with_population
from ..results.fit import (
    COVARIANCES,
    DEFAULT_LEVEL,
    SHARED_SAMPLES,
    Dimension,
    DimensionKind,
    Fit,
    Indicator,
    Uncertainty,
)
from ..results.pooling import VARIANCE_RATIO
from ..results.quality import SKEWNESS
from ..results.sharelimits import Limits, korn_graubard, wilson
from ..results.summaries import normal_limits
from ..tables.areas import Areas
from ..tables.result_fields import RESULT_FIELDS, join_notes
from ..tables.table import Table
from ..tables.times import ROUND, TIME, Rounds, round_of_periods
from ..work import SILENT, Progress
from .coding import Coding, Kind
from .covariances import covariances_along
from .design import Design, DesignFields
from .domains import Domains
from .groups import Grouping, read_groupings
from .outcomes import Outcome
from .phantom import lacks_variance, with_phantoms
from .precision import cluster_skewness, count_cases, expected_effective_size, simple_variance
from .quantilerows import quantile_indicators, quantile_rows
from .remarks import DomainStatus, remark_on_replicates, remark_on_rows, report_areas, report_groups


class Repair(Enum):
    """Which estimates get phantom clusters in ``fixed_est`` and ``fixed_se``."""

    NONE = "none"
    WHERE_NEEDED = "where_needed"
    EVERYWHERE = "everywhere"


@dataclass(frozen=True)
class DirectEstimator(Estimator):
    """What to estimate, in the survey's fields."""

    method: ClassVar[str] = "direct"
    works: ClassVar[tuple[Work, ...]] = (SARNDAL,)

    outcomes: tuple[str, ...]
    area: str | None = None  # without one, the whole survey is one area
    design: DesignFields = DesignFields()  # noqa: RUF009 (frozen)
    trials: str | None = None
    groups: tuple[str, ...] = ()
    urban: str | None = None
    kind: Kind = Kind.AUTOMATIC
    repair: Repair = Repair.WHERE_NEEDED
    floor_repair: bool = False  # keeps a repaired variance from falling below what the sample's size allows
    level: float = DEFAULT_LEVEL
    student_limits: bool = False  # from Student's t with each domain's degrees of freedom, not from the normal
    coding: Coding = Coding()  # noqa: RUF009 (frozen)
    time: str | None = None
    round: str | None = None  # names each row's survey; by default each time is one
    limits: Limits = Limits.LOGIT  # of shares
    quantiles: tuple[float, ...] = ()
    replicate_quantiles: bool = False  # their errors come from each replicate's quantile, and are not Woodruff's
    population: str | None = None  # a field of the areas, for counts

    @classmethod
    def title(cls) -> str:
        return tr("design-based direct estimation")

    def fields(self) -> Fields:
        splits = (*self.groups, self.time, self.round)
        read = {Role.SURVEY: named(*self.outcomes, self.area, self.trials, self.urban, *splits, *self.design.names)}
        return read | ({Role.AREAS: (self.population,)} if self.population else {})

    def describe(self, fit: Fit) -> MethodText:
        text = self.design.describe()
        if self.limits is not Limits.LOGIT and any(each.is_share for each in fit.indicators) and not fit.steps():
            work = KORN if self.limits is Limits.KORN_GRAUBARD else WILSON
            text.say(tr("The limits of shares follow {work}.").format(work=text.cite(work)))
        if self.quantiles and not self.replicate_quantiles:
            text.say(tr("The limits of quantiles follow {work}.").format(work=text.cite(WOODRUFF)))
        return text

    def estimate(self, data: Inputs, progress: Progress = SILENT) -> Fit:
        survey = data.table(Role.SURVEY, self.fields()[Role.SURVEY], if_present=[ROUND] if self.time else [])
        fit = direct_estimates(survey, self, data.areas, progress.part(0.4, 1))
        return with_population(fit, data.required_areas(), self.population) if self.population else fit


def direct_estimates(
    survey: Table, request: DirectEstimator, areas: Areas | None = None, progress: Progress = SILENT
) -> Fit:
    """Design-based estimates for every area, outcome and group. With ``areas``, unsampled ones get a row too."""
    if not request.outcomes:
        raise InputError(tr("Choose at least one outcome field."))
    if not 0 < request.level < 1:
        raise InputError(tr("The interval level must be between 0 and 1, such as 0.95."))
    notes = Notes()
    design, rounds = read_stacked(survey, request.design, request.time, request.round, notes)
    request.design.warn_of_omissions(notes, request.trials)
    progress(0.05)
    areas, area = locate_rows(survey, design, request.area, areas, notes)
    fields, group_fields = _own_names(survey, request.outcomes), _own_names(survey, request.groups)
    groupings = read_groupings(design.table, group_fields, len(areas) * len(fields), notes, rounds)
    urban = _residence(design, request, area)
    if request.repair is Repair.EVERYWHERE:
        notes.info(tr("“fixed_est” and “fixed_se” add phantom clusters to every sampled area, needed or not."))

    indicators = []
    shared = [BAND, TIME] if rounds and rounds.share_samples else [BAND]
    covariances: dict[str, dict[str, dict[str, float]]] = {name: {} for name in shared}
    skewness: dict[str, float] = {}
    parts: list[pd.DataFrame] = []
    for place, field in enumerate(fields):
        step = progress.part(0.1, 1).step(place, len(fields))
        outcome, mean, quantiles = _read_outcome(survey, design, area, field, fields, request, notes)
        indicators += [mean, *quantiles]
        of_quantiles: dict[str, list[pd.DataFrame]] = {each.name: [] for each in quantiles}
        whole = np.where(outcome.observed & (area >= 0), groupings[0].group * len(areas) + area, -1)
        by_area = Domains(design, whole, len(groupings[0]) * len(areas))
        skewness[field] = cluster_skewness(by_area, outcome.values, outcome.trials)
        for grouping in step.over(groupings):
            domain = np.where((area < 0) | (grouping.group < 0), -1, grouping.group * len(areas) + area)
            results, status = _estimate(design, outcome, domain, len(areas), grouping, urban, request)
            if grouping is groupings[0]:
                report_areas(field, areas, status, notes)
            else:
                report_groups(field, grouping, status, notes)
            for name, found in covariances.items():
                along = covariances_along(name, design, outcome, domain, len(areas), grouping)
                found |= {str(row): each for row, each in enumerate(along, sum(map(len, parts)))}
            parts.append(_labelled(results, areas, field, grouping, survey))
            choices = request.quantiles if quantiles else (), request.level, request.replicate_quantiles
            for each, rows in zip(quantiles, quantile_rows(design, domain, outcome, results, *choices), strict=True):
                of_quantiles[each.name].append(_labelled(rows, areas, each.name, grouping, survey))
        parts += chain(*of_quantiles.values())
    progress(1)
    sizes = {"rows": len(design), "clusters": len(design.first.stratum), "strata": len(design.first.fraction)}
    dimensions = [Dimension(BAND, DimensionKind.AGE_BAND)] if covariances[BAND] else []
    if rounds:
        dimensions += [Dimension.of_time(), *([Dimension(ROUND, DimensionKind.ROUND)] if rounds.overlap else [])]
    saved = {COVARIANCES[name]: found for name, found in covariances.items() if found}
    return Fit(
        method=request.method,
        specification=request.saved(),
        area_field=areas.id_field,
        indicators=tuple(indicators),
        rows=pd.concat(parts, ignore_index=True),
        uncertainty=Uncertainty.INDEPENDENT,
        group_fields=tuple(groupings[0].labels),
        dimensions=tuple(dimensions),
        is_direct=True,
        level=request.level,
        diagnostics={**sizes, SKEWNESS: skewness, **saved, **({SHARED_SAMPLES: True} if TIME in shared else {})},
        settings=to_json(request),
        notes=tuple(notes),
    )


def _read_outcome(
    survey: Table,
    design: Design,
    area: np.ndarray,
    field: str,
    fields: Sequence[str],
    request: DirectEstimator,
    notes: Notes,
) -> tuple[Outcome, Indicator, list[Indicator]]:
    """One of the outcome ``fields``, with the indicators of its mean and its quantiles."""
    own = Notes()
    logit = request.limits is Limits.LOGIT
    outcome = Outcome.read(design, field, request.trials, request.coding, request.kind, own, logit_limits=logit)
    of_people = outcome.counts_cases or outcome.link is not Link.LOGIT
    mean = replace(Indicator.of(survey, field, outcome.link), is_headcount=of_people)
    quantiles = quantile_indicators(mean, request.quantiles, request.trials, fields, own)
    for name in [field, *(each.name for each in quantiles)] if len(fields) > 1 else [None]:
        notes.extend([replace(note, indicator=name) if note.doubt else note for note in own if note not in notes])
    if not (outcome.observed & (area >= 0) & (design.weight > 0)).any():
        raise survey.error(field, tr("no row with a value has both an area and a weight. Check these fields."))
    return outcome, mean, quantiles


def read_stacked(
    survey: Table, fields: DesignFields, time: str | None, round: str | None, notes: Notes
) -> tuple[Design, Rounds | None]:
    """The design of one or more surveys in one table. No stratum, and so no cluster, belongs to two of them."""
    round = round_of_periods(survey, time, round, notes)
    rounds = Rounds.read(survey, time, round, notes)
    if rounds is None:
        return Design.read(survey, fields, notes), None
    field = round or rounds.time_field
    survey = survey.with_column(field, np.array(rounds.names, dtype=object)[rounds.round])
    design = Design.read(survey, fields, notes, field)
    text = tr("it separates the clusters and strata of {count} surveys.").format(count=len(rounds.names))
    if round is None:
        advice = tr("If the same clusters were visited at several times, name their survey in {round}.")
        text += " " + advice.format(round=parameter("ROUND"))
    if len(rounds.names) > 1:
        notes.info(survey.about(field, text))
    return design, replace(rounds, time=rounds.time[design.kept], round=rounds.round[design.kept])


def locate_rows(
    survey: Table, design: Design, field: str | None, areas: Areas | None, notes: Notes
) -> tuple[Areas, np.ndarray]:
    """The areas to report, and the area of each row of the design; -1 where it has none."""
    if field is None:
        if areas is not None:
            message = tr("Choose the field of “{survey}” that names each row's area, or leave the areas empty.")
            raise InputError(message.format(survey=survey.name))
        return Areas.whole(survey.name), np.zeros(len(design), dtype=np.intp)
    areas = Areas.named_in(survey, field) if areas is None else areas
    area = areas.locate(design.table, field, notes)
    if (area < 0).all():
        raise survey.error(field, tr("every row is empty. Choose the field that names the areas."))
    if (area < 0).any():
        text = tr(
            "{count} rows, with {share:.1%} of the weight, have no area. They are not used in any area's estimate."
        )
        share = design.weight[area < 0].sum() / design.weight.sum()
        notes.warn(survey.about(field, text.format(count=(area < 0).sum(), share=share)))
    design.check_areas(field, areas, area, notes)
    return areas, area


def _own_names(survey: Table, fields: Sequence[str]) -> tuple[str, ...]:
    """Each field once, spelt as the table spells it."""
    return tuple(dict.fromkeys(str(survey.column(field).name) for field in fields))


def _residence(design: Design, request: DirectEstimator, area: np.ndarray) -> np.ndarray:
    if request.urban is None or request.repair is Repair.NONE:
        return np.zeros(len(design), dtype=np.intp)
    urban = design.table.urban(request.urban)
    lacking = np.isnan(urban) & (area >= 0) & (design.weight > 0)
    if lacking.any():
        problem = tr("{count} rows are empty. Fill them in, or repair variances without this field.")
        raise design.table.error(request.urban, problem.format(count=lacking.sum()))
    return np.nan_to_num(urban, nan=-1).astype(np.intp)


def _estimate(
    design: Design,
    outcome: Outcome,
    domain: np.ndarray,
    n_areas: int,
    grouping: Grouping,
    urban: np.ndarray,
    request: DirectEstimator,
) -> tuple[dict[str, np.ndarray], DomainStatus]:
    domains = Domains(design, np.where(outcome.observed, domain, -1), n_areas * len(grouping))
    estimate, variance = domains.ratio(outcome.values, outcome.trials)
    sampled = ~np.isnan(estimate)
    census = sampled & domains.all(design.is_census)
    lacking = lacks_variance(domains, outcome, estimate, variance)
    freedom = (domains if outcome.observed.all() else Domains(design, domain, domains.count)).degrees_of_freedom
    se = np.sqrt(variance)
    lower, upper = _limits(estimate, se, outcome.link, freedom, request)
    cases, simple = count_cases(domains, outcome), simple_variance(domains, outcome, estimate)
    if outcome.link is Link.LOGIT and request.limits is not Limits.LOGIT:
        of_share = korn_graubard if request.limits is Limits.KORN_GRAUBARD else wilson
        lower, upper = of_share(estimate, se, cases, domains.degrees_of_freedom, request.level)
    measured = np.where(sampled & ~lacking & ~census, variance, np.nan)
    deff = divide(measured, simple)
    results = {
        "estimate": estimate,
        "se": se,
        "lower": np.where(census, estimate, lower),
        "upper": np.where(census, estimate, upper),
        "n_obs": cases,
        "n_clusters": domains.n_clusters,
        "direct": estimate,
        "direct_se": se,
        "total": np.where(domains.n_rows > 0, domains.total(outcome.values), np.nan),
        "total_se": np.sqrt(domains.variance(outcome.values)),
        "deff": deff,
        "df": np.where(sampled, freedom, np.nan),
        "n_eff": divide(cases, deff),
        "sum_w": domains.total(outcome.trials),
    }
    if outcome.counts_cases:
        own = divide(estimate * (1 - estimate), measured)
        results["n_eff"] = np.where(np.isnan(own), expected_effective_size(domains, outcome), own)
    if request.trials:
        results["n_rows"] = domains.n_rows
    if request.design.has_strata:
        results[VARIANCE_RATIO] = domains.variance_ratio

    repaired = floored = doubtful = np.zeros(domains.count, dtype=bool)
    if request.repair is not Repair.NONE:
        wanted = sampled & ~census if request.repair is Repair.EVERYWHERE else lacking
        moved, widened = (
            with_phantoms(domains, outcome, grouping.group, urban) if wanted.any() else (estimate, variance)
        )
        # A phantom that happens to resemble the domain leaves its variance near zero.
        floor = moved * (1 - moved) / results["n_eff"] if outcome.counts_cases else simple
        floored = request.floor_repair & lacking & (widened < floor)
        widened = np.where(floored, floor, widened)
        repaired = wanted & (widened > 0)
        doubtful = repaired & lacking & ~floored & (widened < simple / 4)
        results["fixed_est"] = np.where(repaired, moved, estimate)
        results["fixed_se"] = np.sqrt(np.where(repaired, widened, variance * ~lacking))

    no_freedom = request.student_limits & (freedom == 0) & (se > 0)
    status = DomainStatus(sampled, census, lacking, domains.n_clusters == 1, repaired, floored, doubtful, no_freedom)
    lost = remark_on_replicates(domains.lost_replicates(outcome.trials))
    return {**results, "note": join_notes(remark_on_rows(status), lost)}, status


def _limits(
    estimate: np.ndarray, se: np.ndarray, link: Link, freedom: np.ndarray, request: DirectEstimator
) -> tuple[np.ndarray, np.ndarray]:
    if request.student_limits:
        tail = (1 + request.level) / 2
        se = se * np.where(freedom > 0, stdtrit(np.maximum(freedom, 1), tail) / ndtri(tail), np.nan)
    lower, upper = normal_limits(estimate, se, link, request.level)
    return lower, np.where(np.isinf(upper), np.nan, upper)


def _labelled(
    results: dict[str, np.ndarray], areas: Areas, indicator: str, grouping: Grouping, survey: Table
) -> pd.DataFrame:
    keys = {"area_id": np.tile(np.array(areas.ids, dtype=object), len(grouping)), "indicator": indicator}
    groups = {}
    for field, labels in grouping.labels.items():
        if field.casefold() in {*keys, *results, *RESULT_FIELDS, "population"}:
            raise survey.error(field, tr("a field of the results has this name too. Rename it to group by it."))
        groups[field] = pd.Series(np.repeat(labels.to_numpy(), len(areas)), dtype=object)
    return pd.DataFrame({**keys, **groups, **results})
