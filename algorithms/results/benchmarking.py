"""Area estimates made to add up to trusted figures for their parents, groups and times, draw by draw."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np
import pandas as pd
from scipy import sparse

from ..links import Link
from ..messages import InputError, Notes, some_of, tr
from ..naming import not_both, parameter
from ..tables.areas import Areas
from ..tables.remarks import coded, without
from ..tables.result_fields import join_notes
from ..tables.table import Table
from ..work import SILENT, Progress
from .adjustable import Adjustable, values_of
from .adjustments import Adjustment, agreement_weights
from .categories import with_ratios
from .compacting import compacted
from .counts import are_people, holds_people, map_rows, record_counts
from .fit import NOTE_CODES, DimensionKind, Fit, Indicator
from .margins import DEFAULT_TOLERANCE, MarginEquations, overlap
from .published import DirectFields
from .quality import coefficient_of_variation, flag_gaps, full_errors, worse_of
from .summaries import summarise_like
from .tables import key_fields
from .targets import Margin, TargetReader, Targets

FEW_DRAWS, TOO_FEW_DRAWS = 400, 25
SURPRISING_ERRORS = 3
_SAME_FIGURE = 1e-6  # a relative gap that a copy in single precision stays within
_STILL_TRUE = ("n_obs", "n_clusters", "df", "direct", "direct_se", "sum_w", "population", "pop_share")


class Trust(Enum):
    """Where the targets come from, which decides what their standard errors do."""

    SAME_SURVEY = "same_survey"  # met exactly, and each parent takes on its target's error
    EXACT = "exact"
    INDEPENDENT = "independent"  # further evidence, so met only as far as it deserves


@dataclass(frozen=True)
class Benchmark:
    fields: DirectFields
    parent: str | None = None
    population: str | None = None
    indicator: str | None = None
    adjustment: Adjustment | None = None  # by default, the one that keeps the indicator in its range
    trust: Trust = Trust.SAME_SURVEY
    totals: bool = False  # the table holds sums over people, not means
    by_group: bool = False  # the figures of single groups are met too
    all_indicators: bool = False  # every one that has figures
    tolerance: float = DEFAULT_TOLERANCE  # how far a figure may change, as a share of itself, to agree with the others
    own_survey: bool = False  # the targets were made from the fit's survey, so the user has no trust to choose


def benchmark(
    fit: Fit,
    areas: Areas,
    table: Table,
    request: Benchmark,
    progress: Progress = SILENT,
    *,
    national: Table | None = None,
) -> Fit:
    """The fit benchmarked, with the chosen indicator first. ``unbench`` and ``unbench_se`` keep the former values.

    ``national`` holds further figures, for all areas together. The categories of an outcome are adjusted as one.
    """
    chosen, tables = fit.indicator(request.indicator), [table, *([] if national is None else [national])]
    _check_request(fit, chosen, tables, request)
    subjects = [chosen]
    if request.all_indicators and not chosen.parts:
        figures = TargetReader(fit, request.fields, None, False, False, Notes())
        means = [each for each in fit.indicators if each.is_mean]
        subjects = list(dict.fromkeys(each for source in tables for each in figures.held(source, means)))
        if not subjects:
            message = tr(
                "“{table}” names none of the fit's indicators: {names}. "
                "Name them in a field “indicator”, or give each a field of its own name."
            )
            raise InputError(message.format(table=table.name, names=some_of((each.name for each in means), 12)))
    left, order = [each.name for each in fit.indicators if each not in subjects and not each.parts], fit.indicators
    for place, subject in enumerate(subjects):
        fit = _benchmarked(fit, subject, areas, tables, request, progress.step(place, len(subjects)))
    notes = Notes()
    if left and request.all_indicators:
        text = tr("These indicators have no figures, or don't add up over areas, so they stay as they were: {names}.")
        notes.warn(text.format(names=some_of(left, 12)))
    elif left:
        text = tr("Only “{name}” is benchmarked. Benchmark the new fit again for each other indicator.")
        notes.info(text.format(name=chosen.name))
    return replace(fit, indicators=tuple(sorted(order, key=lambda each: each != chosen)), notes=(*fit.notes, *notes))


def _check_request(fit: Fit, indicator: Indicator, tables: Sequence[Table], request: Benchmark) -> None:
    if not indicator.is_mean and not request.all_indicators:
        raise InputError(
            tr("“{name}” does not add up over areas, so it can't be benchmarked.").format(name=indicator.name)
        )
    if fit.is_change:
        raise InputError(tr("A change can't be benchmarked. Benchmark the fit of all times, then take the change."))
    if request.all_indicators and request.fields.indicator:
        raise not_both("ALL_INDICATORS", "DIRECT_INDICATOR")
    groups = fit.fields_of(DimensionKind.GROUP)
    if request.by_group and not any(table.has(name) for table in tables for name in groups):
        message = tr(
            "{option} needs a group field with the same name in the fit and in “{table}”. The fit's are: {fields}. "
            "Rename the table's field, or estimate again by group."
        )
        raise InputError(
            message.format(option=parameter("BY_GROUP"), table=tables[0].name, fields=some_of(groups) or "–")
        )


def _benchmarked(
    fit: Fit, indicator: Indicator, areas: Areas, tables: Sequence[Table], request: Benchmark, progress: Progress
) -> Fit:
    notes = Notes()
    cells = Adjustable.of(fit, indicator, areas, request.parent, request.population, notes)
    # Joint draws are resampled whole, which carries the evidence to the areas without a target too.
    all_move = request.trust is Trust.INDEPENDENT and fit.stored_draws is not None
    figures = _figures(fit, indicator, cells, tables, request, notes)
    margins, covered = cells.place(figures, request.totals, all_move, notes)
    _check_not_own_sums(margins, cells, request.trust, notes)
    _report_surprises(margins, cells, notes)
    if request.trust is not Trust.INDEPENDENT:
        _report_imprecise(margins, fit.rules.cv_caution, request.own_survey, notes)
        margins = [replace(each, se=0.0) for each in margins] if request.trust is Trust.EXACT else margins
        _report_errors(margins, notes)

    rng = np.random.default_rng([fit.seed, len(fit.steps()), len(cells.parents)])
    adjustment = request.adjustment or _safe_adjustment(indicator, cells.values)
    joint = _joint(margins, cells, indicator, adjustment, request, notes)
    values, other_values = cells.values.copy(), values_of(fit, cells.others)
    if request.trust is Trust.INDEPENDENT:
        picks = _agreeing_draws(cells, margins, joint, rng, notes)
        values, other_values = _resampled(values, picks), _resampled(other_values, picks) if all_move else other_values
    elif joint:
        moved = covered & cells.known
        values[:, moved] = joint.met(cells.complete(indicator.is_share), rng, progress)[:, moved, : values.shape[2]]
        _report_moves(cells, values, notes)
    else:
        targets, mse = Targets.of(indicator.link, margins), full_errors(fit.rows)[cells.rows] ** 2
        for place in progress.over(range(len(margins))):
            members = margins[place].members
            values[:, members, 0] = _adjusted(
                values[:, members, 0], margins[place], targets, place, adjustment, mse, rng
            )

    done, results = cells.recombine @ covered > 0, cells.results(values)
    rows = pd.concat([_summarised(fit, kept, own, done, all_move) for kept, own in results], ignore_index=True)
    if len(cells.others):
        rows = _with_other_indicators(fit, rows, cells.others, other_values, all_move)
    step: dict[str, object] = {
        "tool": "benchmark",
        "adjusted": None if all_move or indicator.parts else indicator.name,
        "parent": request.parent,
        "population": request.population or cells.weighted_by,
        "adjustment": None if request.trust is Trust.INDEPENDENT else adjustment.value,
        "source": request.trust.value,
        "targets": {each.name: [each.value, each.se] for each in margins},
    }
    if _takes_population(fit, cells, request):
        source = np.concatenate([*(kept for kept, _ in results), cells.others])
        is_own = np.arange(len(rows)) < len(rows) - len(cells.others)
        rows["population"] = np.where(is_own | (not holds_people(fit)), cells.people[source], rows.get("population", 0))
        step |= record_counts(fit, counts=True)
    about = None if all_move or indicator.parts else indicator.name
    found = replace(
        fit,
        rows=rows,
        draws=np.hstack([*(own for _, own in results), other_values])[1:] if len(values) > 1 else None,
        settings=fit.settings_after(step),
        notes=(*fit.notes, *(replace(note, indicator=about) if note.doubt and about else note for note in notes)),
    )
    if fit.is_benchmarked():
        return compacted(with_ratios(found))  # the totals of the earlier one are not at hand
    met = [] if request.trust is Trust.INDEPENDENT else margins
    return compacted(with_ratios(found), _totals(met, np.searchsorted(results[0][0], cells.rows), len(rows)))


def _totals(margins: Sequence[Margin], row_of_cell: np.ndarray, row_count: int) -> sparse.csr_matrix:
    """Each margin as a weighted sum of the new fit's rows."""
    if not margins:
        return sparse.csr_matrix((0, row_count))
    weights = np.concatenate([each.weights for each in margins])
    rows = np.concatenate([row_of_cell[each.members] for each in margins])
    starts = np.cumsum([0, *(len(each.members) for each in margins)])
    return sparse.csr_matrix((weights, rows, starts), (len(margins), row_count))


def _figures(
    fit: Fit, indicator: Indicator, cells: Adjustable, tables: Sequence[Table], request: Benchmark, notes: Notes
) -> list[Margin]:
    parents = cells.parents if request.fields.area else None
    figures = TargetReader(fit, request.fields, parents, request.by_group, request.totals, notes)
    is_one = request.fields.indicator or not (indicator.parts or request.all_indicators)
    held = [[indicator] if is_one else figures.held(table, cells.indicators) for table in tables]
    if not any(held):
        held = [[indicator]] * len(tables)
    if indicator.parts:
        text = tr(
            "The categories are adjusted together, so that they still add up to 1. Figures were read for: {names}."
        )
        notes.info(text.format(names=some_of((each.name for own in held for each in own), 25)))
    return [
        margin
        for place, table in enumerate(tables)
        for each in held[place]
        for margin in figures.read(table, each, national=place > 0)
    ]


def _takes_population(fit: Fit, cells: Adjustable, request: Benchmark) -> bool:
    """Whether the chosen population gives the counts. Those of a fit that has its own must add up only to totals."""
    rows = map_rows(fit)
    is_usable = request.population and are_people(cells.people[rows], fit.rows["n_obs"].to_numpy(float)[rows])
    return bool(is_usable) and (request.totals or not holds_people(fit)) and not fit.is_contrast


def _joint(
    margins: list[Margin], cells: Adjustable, indicator: Indicator, method: Adjustment, request: Benchmark, notes: Notes
) -> MarginEquations | None:
    """None if each target can be met on its own."""
    if not indicator.parts and not overlap(margins):
        return None
    links = {Adjustment.RATIO: Link.LOG, Adjustment.DIFFERENCE: Link.IDENTITY}
    link = ({Adjustment.LOGIT_SHIFT: Link.LOGIT} if indicator.is_share else links).get(method)
    if link is None or (link is Link.IDENTITY and indicator.link is Link.LOG):
        raise InputError(
            tr("That method can't match several sets of totals or categories at once. Choose the automatic method.")
        )
    point = cells.complete(indicator.is_share)[0]
    return MarginEquations.of(margins, link, cells.categories, cells.sizes, point).reconciled(request.tolerance, notes)


def _check_not_own_sums(margins: list[Margin], cells: Adjustable, trust: Trust, notes: Notes) -> None:
    if np.allclose(cells.means(margins)[0], [each.value for each in margins], rtol=_SAME_FIGURE, atol=0):
        text = tr(
            "The estimates already add up to these figures. If they are this fit's own sums, they add no information, "
            "and benchmarking to them only distorts its limits. Choose direct estimates or published figures."
        )
        if trust is Trust.INDEPENDENT:
            raise InputError(text)
        notes.warn(text)


def _report_surprises(margins: list[Margin], cells: Adjustable, notes: Notes) -> None:
    targets, means = Targets.of(Link.IDENTITY, margins), cells.means(margins)
    gaps = np.abs(targets.value - means[0])
    widest = gaps.argmax()
    text = tr("The largest change is in {parent}: from {before:.4g} to a target of {target:.4g}.")
    notes.info(text.format(parent=margins[widest].name, before=means[0, widest], target=targets.value[widest]))
    far = gaps > SURPRISING_ERRORS * np.hypot(means.std(axis=0), targets.se)
    if len(means) > 1 and far.any():
        text = tr(
            "The targets of {parents} are over three standard errors from the estimates. Check that both measure the "
            "same thing, in the same unit and year."
        )
        notes.warn(text.format(parents=_names(margins, far)))


def _report_moves(cells: Adjustable, values: np.ndarray, notes: Notes) -> None:
    """Figures that each lie near the estimates may still pull hard together, as rates of groups and of all do."""
    errors = np.hypot(cells.values.std(axis=0), values.std(axis=0))
    if (
        len(values) > 1
        and (far := (np.abs(values - cells.values)[0] > SURPRISING_ERRORS * errors + 1e-9).any(axis=1)).any()
    ):
        text = tr(
            "Matching all the figures at once moved estimates of these areas by over three standard errors: {areas}. "
            "Check the figures against each other."
        )
        notes.warn(text.format(areas=cells.fit.names(cells.rows[far])))


def _report_imprecise(margins: list[Margin], most_cv: float, own_survey: bool, notes: Notes) -> None:
    targets = Targets.of(Link.IDENTITY, margins)
    cv = coefficient_of_variation(targets.value, targets.se)
    if (rough := cv > most_cv).any():
        text = tr(
            "The targets of {parents} are imprecise, with a CV of up to {cv:.0%}, and matching them exactly passes "
            "their sampling error on to every area. If they come from another survey, say so in {source}: each is then "
            "weighted by its standard error. Otherwise benchmark to larger areas."
        )
        if own_survey:
            text = tr(
                "The targets of {parents} are imprecise, with a CV of up to {cv:.0%}, and matching them exactly passes "
                "their sampling error on to every area. Benchmark to larger areas, or not at all."
            )
        notes.warn(text.format(parents=_names(margins, rough), cv=cv[rough].max(), source=parameter("SOURCE")))


def _report_errors(margins: list[Margin], notes: Notes) -> None:
    if (exact := np.array([each.se == 0 for each in margins])).any():
        text = tr(
            "The targets of {parents} are taken as exact, which narrows their areas' limits. "
            "That suits a census; for a survey's figures, use their standard errors."
        )
        notes.warn(text.format(parents=_names(margins, exact)))


def _names(margins: list[Margin], chosen: np.ndarray) -> str:
    return some_of(margins[place].name for place in np.flatnonzero(chosen))


def _safe_adjustment(indicator: Indicator, values: np.ndarray) -> Adjustment:
    if indicator.is_share:
        return Adjustment.LOGIT_SHIFT
    return Adjustment.DIFFERENCE if indicator.link is Link.IDENTITY and (values <= 0).any() else Adjustment.RATIO


def _adjusted(
    before: np.ndarray,
    margin: Margin,
    targets: Targets,
    place: int,
    adjustment: Adjustment,
    mse: np.ndarray,
    rng: np.random.Generator,
) -> np.ndarray:
    if targets.link is not Link.LOGIT and adjustment in (Adjustment.LOGIT_SHIFT, Adjustment.COMPLEMENT_RATIO):
        raise InputError(
            tr("That method is for shares, and this indicator is not a share. Choose the automatic method.")
        )
    count = len(before) - 1
    wanted = np.append(targets.value[place], targets.draws(place, count, rng) if count else [])
    moved = adjustment.apply(before, margin.weights, wanted, mse[margin.members])
    lowest, highest = targets.link.bounds
    # A bootstrap draw, being an estimate less an error, may have been out of range already.
    strays = (moved < np.minimum(before, lowest)) | (moved > np.maximum(before, highest))
    if strays.any() or not np.allclose(moved @ margin.weights, wanted, rtol=1e-9, atol=1e-12):
        message = tr(
            "With this method, {parent} can't reach {target:.4g} while every area keeps a possible value. "
            "Choose the automatic method, or check the target."
        )
        raise InputError(message.format(parent=margin.name, target=wanted[0]))
    return moved


def _agreeing_draws(
    cells: Adjustable, margins: list[Margin], joint: MarginEquations | None, rng: np.random.Generator, notes: Notes
) -> np.ndarray:
    targets, draws = Targets.of(Link.IDENTITY, margins), cells.values[1:]
    if not len(draws) or (targets.se == 0).any():
        message = tr("Figures from another survey can be used only if the fit and every target have a standard error.")
        raise InputError(message)
    if joint:
        gaps = joint.standardised_gaps(cells.complete(joint.sums.link is Link.LOGIT))
        weights, effective = agreement_weights(gaps, np.zeros(1), np.ones(1))
    else:
        weights, effective = agreement_weights(cells.means(margins)[1:], targets.value, targets.se)
    text = tr(
        "Only about {count:.0f} of {draws} draws agree with the targets. Estimate again with more draws, benchmark to "
        "fewer parents, or match the targets exactly."
    ).format(count=effective, draws=len(draws))
    if effective < min(TOO_FEW_DRAWS, len(draws) / 2):
        raise InputError(text)
    if effective < FEW_DRAWS:
        notes.warn(text)
    # Evenly spaced picks add less noise than independent ones.
    picks = np.searchsorted(np.cumsum(weights)[:-1], (np.arange(len(draws)) + rng.random()) / len(draws))
    return rng.permutation(picks)


def _resampled(values: np.ndarray, picks: np.ndarray) -> np.ndarray:
    picked = values[1:][picks]
    return np.vstack([values[:1] + picked.mean(axis=0) - values[1:].mean(axis=0), picked])


def _summarised(fit: Fit, kept: np.ndarray, values: np.ndarray, done: np.ndarray, all_move: bool) -> pd.DataFrame:
    before, draws = fit.rows.iloc[kept].reset_index(drop=True), values[1:]
    if not len(draws):
        summary = pd.DataFrame({"estimate": values[0]})
    else:
        summary = summarise_like(fit, values[0], draws, before["indicator"])
    if not all_move:
        summary.loc[~done] = before.assign(se=full_errors(before)).loc[~done, summary.columns]
    rows = pd.concat([before[key_fields(fit)], summary, before.filter(_STILL_TRUE)], axis=1)
    # What an earlier benchmarking said of a row no longer holds.
    earlier = without(before[NOTE_CODES], "not_benchmarked", "no_target")
    rows["note"] = join_notes(earlier, np.where(done, "", coded("no_target") if all_move else coded("not_benchmarked")))
    if fit.is_contrast:
        rows, flags = rows.join(before[["first_est", "second_est"]]), before["quality"].to_numpy(object)
        afresh = flag_gaps(rows, fit.rules, in_points=fit.indicator().in_points)
        rows["quality"] = np.where(done | all_move, worse_of(flags, afresh), flags)
    return rows.assign(unbench=before["estimate"], unbench_se=before["se"])


def _with_other_indicators(
    fit: Fit, own: pd.DataFrame, others: np.ndarray, values: np.ndarray, all_move: bool
) -> pd.DataFrame:
    """They stay as they were, unless the joint draws were resampled."""
    if all_move:
        rows = _summarised(fit, others, values, np.zeros(len(others), dtype=bool), all_move)
    else:
        rows, codes = fit.rows.iloc[others].drop(columns=NOTE_CODES), fit.rows[NOTE_CODES].to_numpy(object)[others]
        marked = join_notes(without(codes, "not_benchmarked"), np.full(len(rows), coded("not_benchmarked")))
        done = [name for name in fit.findings if fit.is_benchmarked(name)]
        rows["note"] = np.where(rows["indicator"].isin(done), codes, marked)
    return pd.concat([own.assign(rmse=own["se"]) if "rmse" in rows else own, rows], ignore_index=True)
