"""A table of direct estimates, from this plugin or as an office published it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..links import Link
from ..messages import InputError, Notes, some_of, tr
from ..naming import parameter
from ..tables.areas import Areas
from ..tables.keys import find_keys, groups_of, levels_of
from ..tables.straycodes import doubt_codes_in_estimates
from ..tables.table import Table
from ..tables.times import ROUND, TIME, Rounds, looks_like_time, point_to_time
from . import carried
from .errorchecks import doubt_name, doubt_size
from .pooling import VARIANCE_RATIO, effective_sizes
from .tables import group_fields_in

_REPAIRED, _RAW = ("fixed_est", "fixed_se"), ("estimate", "se")
_CARRIED = ("n_obs", "n_clusters", "sum_w", VARIANCE_RATIO)
_ADDED_BY_SOME_TOOLS = (*_REPAIRED, "n_eff", "sum_w", VARIANCE_RATIO, *carried.FIELDS)
# No share has a standard deviation above one half; a repaired error may pass that a little.
_LARGEST_SHARE_SE = 1.0


@dataclass(frozen=True)
class DirectFields:
    """Where the table holds what. One of a pair implies the other; with neither, the repaired pair comes first."""

    area: str
    estimate: str | None = None
    se: str | None = None
    effective_n: str | None = None
    indicator: str | None = None
    as_counts: bool = False  # read every row as events among its effective sample, which suits rare outcomes
    pool_variances: bool = False  # which suits areas with few clusters
    variance: str | None = None  # in place of ``se``
    time: str | None = None
    round: str | None = None  # names the survey, where several report on one time

    def noticing_time(self, table: Table, notes: Notes) -> "DirectFields":
        """With the time and the round of one of our long tables, for a model that can take several times."""
        own = group_fields_in(table)
        if TIME not in own or pd.isna(table.keys(TIME)).any() or len(table.distinct(TIME)) < 2:
            return self
        if self.time is None:
            text = tr("“{table}” holds several times, in its field “time”. They are modelled together.")
            notes.info(text.format(table=table.name))
        return replace(self, time=self.time or TIME, round=self.round or (ROUND if ROUND in own else None))

    def blanked(self, table: Table, rows: np.ndarray) -> Table:
        """The table without an estimate in these rows, whose other fields stay."""
        chosen = self.estimate or _estimate_of(table, self.se or self.variance or "")
        columns = [table.column(name) for name in (chosen, _RAW[0], _REPAIRED[0]) if table.has(name)]
        return replace(table, frame=table.frame.assign(**{str(each.name): each.mask(rows) for each in columns}))


@dataclass(frozen=True, eq=False)
class DirectEstimates:
    """One indicator's rows. ``estimate`` and ``se`` are for modelling; ``shown`` is what results repeat of them."""

    indicator: str
    table: Table
    area: np.ndarray
    estimate: np.ndarray
    se: np.ndarray
    effective_n: np.ndarray
    repaired: np.ndarray
    shown: pd.DataFrame
    link: Link
    as_counts: bool = False
    rounds: Rounds | None = None


def read_direct(
    table: Table, fields: DirectFields, areas: Areas, link: Link | None, notes: Notes, groups: Sequence[str] = ()
) -> DirectEstimates:
    """The rows of one indicator, at most one per area, time, round and combination of ``groups``.

    They are checked against the link's range. Without a ``link``, one is chosen that suits the estimates.
    """
    table, fields = _with_errors_from_variances(table, fields, notes)
    table = _without_leftovers(table, fields, notes)
    estimate_field, se_field = _chosen_pair(table, fields, notes)
    table, indicator = _one_indicator(table, fields.indicator, notes)
    table = _without_other_groups(table, groups, fields.round)
    point_to_time(table, groups, notes)
    carried.read_doubts(table, notes)
    area = areas.locate(table, fields.area, notes)
    if (area < 0).any():
        text = tr("{count} rows name no area, and are left out.")
        notes.warn(table.about(fields.area, text.format(count=(area < 0).sum())))
        table, area = table.where(area >= 0), area[area >= 0]
    rounds = Rounds.read(table, fields.time, fields.round, notes)
    _require_one_row_each(table, fields.area, area, areas, groups, rounds)

    link = link or _suitable_link(table, estimate_field, fields)
    read = {Link.LOGIT: _read_shares, Link.LOG: Table.non_negative, Link.IDENTITY: Table.numbers}[link]
    estimate, se = read(table, estimate_field, notes), _read_errors(table, se_field, link, notes)
    if link is Link.LOGIT:
        _require_errors_of_shares(table, se_field, estimate, se)
    if not _is_result(table) or se_field not in (_RAW[1], _REPAIRED[1]):
        misnamed = doubt_name(table, se_field, notes, as_variance=bool(fields.variance))
        if not (misnamed or fields.variance):
            doubt_size(table, se_field, estimate, se, link, notes)
    if not _is_result(table):
        doubt_codes_in_estimates(table, estimate_field, estimate, notes)
    _warn_if_modelled(table, estimate_field, estimate, notes)
    size_field = fields.effective_n or _own_size_field(table, estimate_field)
    effective_n = table.non_negative(size_field, notes) if size_field else np.full(len(table), np.nan)

    raw = estimate, se
    if (estimate_field, se_field) == _REPAIRED and all(map(table.has, _RAW)):
        raw = table.numbers(_RAW[0], notes), table.numbers(_RAW[1], notes)
    counts = {name: table.non_negative(name, notes) for name in _CARRIED if table.has(name)}
    shown = pd.DataFrame({"direct": raw[0], "direct_se": raw[1], **counts})
    repaired = ~np.isclose(raw[1], se, rtol=1e-9, atol=0, equal_nan=True) & (se > 0)
    if fields.pool_variances:
        estimate, repaired = raw[0], np.zeros(len(table), dtype=bool)
        effective_n = _pooled_sizes(table, shown, link, notes)
        se = np.sqrt(link.slope(estimate) / effective_n)
        estimate_field, se_field = _RAW if (estimate_field, se_field) == _REPAIRED else (estimate_field, se_field)
    text = tr("Direct estimates and their errors are read from “{estimate}” and “{se}”.")
    notes.info(text.format(estimate=estimate_field, se=se_field))
    name = indicator or (_RAW[0] if estimate_field == _REPAIRED[0] else estimate_field)
    return DirectEstimates(
        name, table, area, estimate, se, effective_n, repaired, shown, link, fields.as_counts, rounds
    )


def how_to_derive_errors(link: Link) -> str:
    """For figures that come without an error, as administrative ones do."""
    formula = {
        Link.LOGIT: tr("sqrt(p * (1 - p) / n) for a share p of n cases"),
        Link.LOG: tr("sqrt(r / n) for a rate r over an exposure n"),
        Link.IDENTITY: tr(
            "s / sqrt(n) for a mean of n cases of standard deviation s; for a share p, s is sqrt(p * (1 - p))"
        ),
    }[link]
    text = tr(
        "If the figures have no standard error, a sample size does not replace it: add a field “se”, "
        "calculated as {formula}. For a survey, n is the effective sample size."
    )
    return text.format(formula=formula)


def _with_errors_from_variances(table: Table, fields: DirectFields, notes: Notes) -> tuple[Table, DirectFields]:
    if not fields.variance:
        return table, fields
    if fields.se:
        message = tr("Choose either {se} or {variance}, not both.")
        raise InputError(message.format(se=parameter("DIRECT_SE"), variance=parameter("DIRECT_VARIANCE")))
    notes.info(table.about(fields.variance, tr("the standard errors are the square roots of these variances.")))
    errors = np.sqrt(table.non_negative(fields.variance, notes))
    return table.with_column(fields.variance, errors), replace(fields, se=fields.variance)


def _read_errors(table: Table, field: str, link: Link, notes: Notes) -> np.ndarray:
    try:
        table.column(field)
    except InputError as error:
        raise InputError(f"{error} {how_to_derive_errors(link)}") from None
    return table.non_negative(field, notes)


def _suitable_link(table: Table, field: str, fields: DirectFields) -> Link:
    """Our own tables say what is a share. In others, values up to 100 are shares, so that percentages are refused."""
    values = table.numbers(field, Notes())
    values = values[~np.isnan(values)]
    if _is_result(table) and field in (_RAW[0], _REPAIRED[0], "direct"):
        is_share = np.isfinite(table.numbers("cv_share", Notes())).any() or np.isin(values, (0, 1)).all()
    else:
        is_share = 10 * ((values < 0) | (values > 100)).sum() <= len(values)
    if is_share:
        return Link.LOGIT
    # Pooling under the log link is for rates, whose variance follows their mean.
    is_pooled_amount = fields.pool_variances and not fields.as_counts and values.all()
    return Link.IDENTITY if (values < 0).any() or is_pooled_amount else Link.LOG


def _pooled_sizes(table: Table, shown: pd.DataFrame, link: Link, notes: Notes) -> np.ndarray:
    if not {"n_obs", "n_clusters"} <= set(shown.columns):
        message = tr("Pooling variances needs the fields n_obs and n_clusters, which “{table}” lacks. Add them.")
        raise InputError(message.format(table=table.name))
    notes.info(tr("Each area's sampling variance was moved towards what the others suggest for its sample size."))
    return effective_sizes(shown, link)


def _is_result(table: Table) -> bool:
    """Whether one of our tools wrote the table."""
    return {"estimate", "cv_share", "direct", "quality"} <= set(table.frame.columns)


def _without_leftovers(table: Table, fields: DirectFields, notes: Notes) -> Table:
    """A result repeats its areas' fields before its own. Those of an earlier result describe other estimates."""
    if not _is_result(table):
        return table
    columns, chosen = list(table.frame.columns), (fields.estimate, fields.se, fields.effective_n)
    if set(chosen) & set(_REPAIRED):
        return table
    stale = [name for name in columns[: columns.index("estimate")] if name in _ADDED_BY_SOME_TOOLS]
    stale = [name for name in stale if name not in chosen]
    if stale:
        text = tr("These fields of “{table}” are left over from an earlier result, and are not read: {fields}.")
        notes.info(text.format(table=table.name, fields=some_of(stale)))
    return replace(table, frame=table.frame.drop(columns=stale))


def _warn_if_modelled(table: Table, field: str, estimate: np.ndarray, notes: Notes) -> None:
    if field == "estimate" and _is_result(table):
        direct = table.numbers("direct", notes)
        if (np.abs(estimate - direct) > 1e-6 * np.abs(direct)).any():
            text = tr(
                "it holds a model's estimates, not direct ones. Modelling them again counts the data twice, and "
                "makes the limits too narrow. The direct ones are in “direct” and “direct_se”."
            )
            notes.warn(table.about(field, text))


def _chosen_pair(table: Table, fields: DirectFields, notes: Notes) -> tuple[str, str]:
    """One field of a pair implies the other: an estimate must not get the error of another."""
    if fields.estimate:
        return fields.estimate, fields.se or _error_of(table, fields.estimate, notes)
    if fields.se:
        return _estimate_of(table, fields.se), fields.se
    return _REPAIRED if all(map(table.has, _REPAIRED)) else ("estimate", _error_of(table, "estimate", notes))


def _error_of(table: Table, estimate: str, notes: Notes) -> str:
    name = estimate.casefold()
    if name == "estimate" and _has_plain_pair(table):
        return "se"
    for partner in (f"{name}_se", f"{name.removesuffix('_est')}_se"):
        if table.has(partner):
            return partner
    if _has_plain_pair(table):
        text = tr("its error was read from “se”, which seems to belong to “estimate”. Choose the standard error too.")
        notes.warn(table.about(estimate, text))
    return "se"


def _estimate_of(table: Table, se: str) -> str:
    name, _, ending = se.casefold().rpartition("_")
    if name and ending in ("se", "var", "variance"):
        for partner in (f"{name}_est", name):
            if table.has(partner):
                return partner
    return "estimate"


def _has_plain_pair(table: Table) -> bool:
    """Callers that need no errors add an empty “se”, which suits any estimate."""
    return all(map(table.has, _RAW)) and bool(table.column("se").notna().any())


def _own_size_field(table: Table, estimate: str) -> str | None:
    """Beside “estimate”, “n_eff” describes that one, and not a total or another outcome."""
    is_own = estimate.casefold() in ("estimate", "fixed_est", "direct") or not table.has("estimate")
    return "n_eff" if is_own and table.has("n_eff") else None


def _one_indicator(table: Table, wanted: str | None, notes: Notes) -> tuple[Table, str | None]:
    codes, names = levels_of(table.keys("indicator")) if table.has("indicator") else (np.empty(0), [])
    if not names:
        if wanted:
            text = tr("“{table}” has no field “indicator”, so all of its rows are read as “{name}”.")
            notes.info(text.format(table=table.name, name=wanted))
        return table, wanted
    if wanted is None and len(names) > 1:
        problem = tr("it holds {count} indicators. Name one of them as the indicator: {names}.")
        raise table.error("indicator", problem.format(count=len(names), names=some_of(names, 25)))
    place = find_keys(np.array([wanted or names[0]], dtype=object), names)[0][0]
    if place < 0:
        problem = tr("no row is “{name}”. Name one of these as the indicator: {names}.")
        raise table.error("indicator", problem.format(name=wanted, names=some_of(names, 25)))
    return table.where(codes == place), names[place]


def _without_other_groups(table: Table, groups: Sequence[str], round: str | None) -> Table:
    """Our long tables keep their group fields between ``indicator`` and ``estimate``, empty for all together."""
    for field in group_fields_in(table):
        together = pd.isna(table.keys(field))
        if field == round:
            table = table.where(~together)
        elif field not in groups and together.any():
            table = table.where(together)
    return table


def _require_one_row_each(
    table: Table, field: str, area: np.ndarray, areas: Areas, groups: Sequence[str], rounds: Rounds | None
) -> None:
    codes = [groups_of(table.keys(name))[0] for name in groups] + ([rounds.time, rounds.round] if rounds else [])
    repeated = pd.DataFrame(dict(enumerate([area, *codes]))).duplicated().to_numpy()
    if not repeated.any():
        return
    if rounds:
        problem = tr(
            "these areas have more than one estimate in a round, at {times}: {areas}. Filter the table to one "
            "indicator and group. If several surveys report on one time, choose the field that names them as {round}."
        )
        times = some_of(rounds.keys[time] for time in rounds.time[repeated])
        problem = problem.format(times=times, areas=areas.names(area[repeated]), round=parameter("ROUND"))
        raise table.error(field, problem)
    problem = tr(
        "these areas have more than one estimate: {areas}. "
        "Filter the table to one year and indicator, or name the fields that split it as groups."
    ).format(areas=areas.names(area[repeated]))
    if years := [name for name in table.frame if name not in groups and looks_like_time(table, str(name))]:
        text = tr("To model several rounds together, choose the field of their times as {time}: {fields}.")
        problem += " " + text.format(time=parameter("TIME"), fields=some_of(years))
    raise table.error(field, problem)


def _read_shares(table: Table, field: str, notes: Notes) -> np.ndarray:
    """As ``Table.shares``, but here another link may be the mend."""
    values = table.numbers(field, notes)
    outside = values[(values < 0) | (values > 1)]
    if len(outside):
        if (outside > 1).all() and (outside <= 100).all():
            problem = tr(
                "shares must lie between 0 and 1, but it holds {values}. If these are percentages, divide them and "
                "their errors by 100. For a rate or an amount, choose another link or scale."
            )
        else:
            problem = tr(
                "shares must lie between 0 and 1, but it holds {values}. "
                "Correct them or, for a rate or an amount, choose another link or scale."
            )
        raise table.error(field, problem.format(values=some_of(outside)))
    return values


def _require_errors_of_shares(table: Table, field: str, estimate: np.ndarray, se: np.ndarray) -> None:
    inside = (estimate > 0) & (estimate < 1) & (se > 0)
    cases = estimate[inside] * (1 - estimate[inside]) / se[inside] ** 2
    if (se > _LARGEST_SHARE_SE).any() or (inside.any() and np.median(cases) < 1):
        problem = tr(
            "{values} are too large to be standard errors of shares. If they are in percent, divide them by 100."
        )
        raise table.error(field, problem.format(values=some_of(-np.sort(-se[se > 0]), 4)))
