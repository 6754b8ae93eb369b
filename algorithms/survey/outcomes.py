"""An outcome read from a survey, and whether it is a share, a rate or an amount."""

from dataclasses import dataclass

import numpy as np

from ..links import Link
from ..messages import Notes, some_of, tr
from ..tables.straycodes import doubt_codes_in_trials
from ..tables.table import Table
from ..tables.valuelist import ValueList
from .coding import Coding, Kind, read_values, without_missing
from .design import Design

_LINKS = {Kind.SHARE: Link.LOGIT, Kind.RATE: Link.LOG, Kind.AMOUNT: Link.IDENTITY}


@dataclass(frozen=True, eq=False)
class Outcome:
    """A numerator and a denominator for every row; both are 0 where ``observed`` is false."""

    name: str
    link: Link
    values: np.ndarray
    trials: np.ndarray
    observed: np.ndarray
    counts_cases: bool  # values are yeses among that many trials, so a row may stand for several cases

    @classmethod
    def read(
        cls,
        design: Design,
        field: str,
        trials_field: str | None,
        coding: Coding,
        kind: Kind,
        notes: Notes,
        *,
        logit_limits: bool = True,
    ) -> "Outcome":
        table = design.table
        values, trials = read_with_trials(design, field, trials_field, coding, kind, notes)
        if np.isnan(values).all():
            raise table.error(field, tr("every row is empty. Choose the field that holds the outcome."))
        known = ~np.isnan(values + trials)
        if trials_field and not trials[known].any():
            problem = tr("it is 0 or empty in every row that has a value of “{outcome}”. Choose another field.")
            raise table.error(trials_field, problem.format(outcome=field))
        _count_empty(table, field, np.isnan(values), notes)
        if trials_field:
            _count_empty(table, trials_field, np.isnan(trials) & ~np.isnan(values), notes)

        observed = known & ((trials > 0) | (values != 0))
        values, trials = np.where(observed, values, 0.0), np.where(observed, trials, 0.0)
        if kind is Kind.AUTOMATIC and trials_field:
            kind = _kind_of_ratio(table, field, values[observed], trials[observed], notes)
        elif kind is Kind.AUTOMATIC:
            # Only 0 and 1 make a share: hectares or tonnes may lie below 1 by chance.
            kind = Kind.SHARE if np.isin(values, (0, 1)).all() else Kind.AMOUNT
        _check_range(table.with_column(field, values), field, kind, values, trials, notes)
        counts_cases = kind is Kind.SHARE and _is_whole(values) and _is_whole(trials)
        notes.info(table.about(field, _described(kind, logit_limits)))
        if counts_cases and trials_field:
            text = tr(
                "its {count:.0f} trials are counted as cases. "
                "If they are money, time or another amount, set the kind of outcome to a rate or ratio."
            )
            notes.info(table.about(trials_field, text.format(count=trials.sum())))
        return cls(field, _LINKS[kind], values, trials, observed, counts_cases)


def read_with_trials(
    design: Design, field: str, trials_field: str | None, coding: Coding, kind: Kind, notes: Notes
) -> tuple[np.ndarray, np.ndarray]:
    """Each row's outcome and its trials, which are 1 without a field. NaN where missing."""
    table, trials = design.table, None
    if trials_field:
        trials = without_missing(table, trials_field, ValueList(), notes).non_negative(trials_field, notes)
        doubt_codes_in_trials(table, trials_field, trials, notes)
    values = read_values(table, field, coding, kind, notes, design.weight, trials)
    return values, np.ones(len(table)) if trials is None else trials


def _count_empty(table: Table, field: str, empty: np.ndarray, notes: Notes) -> None:
    if empty.any():
        text = tr("{count} of {rows} rows are empty. They stay in the design, but not in the estimate.")
        notes.info(table.about(field, text.format(count=empty.sum(), rows=len(table))))


def _is_whole(values: np.ndarray) -> bool:
    return bool((values == np.round(values)).all())


def _kind_of_ratio(table: Table, field: str, values: np.ndarray, trials: np.ndarray, notes: Notes) -> Kind:
    """Whole numbers within whole trials make a share. A few beyond them may be slips, or may be right."""
    if (values < 0).any():
        return Kind.AMOUNT
    if not (_is_whole(values) and _is_whole(trials)):
        return Kind.RATE
    if (values <= trials).all():
        return Kind.SHARE
    advice = tr("So it is taken as a rate or ratio. If it is meant as a share, correct these rows.")
    notes.warn(table.about(field, describe_excess(values, trials) + " " + advice))
    return Kind.RATE


def describe_excess(values: np.ndarray, trials: np.ndarray) -> str:
    above = values > trials
    pairs = (
        tr("{events:.10g} of {trials:.10g}").format(events=events, trials=out_of)
        for events, out_of in zip(values[above][:4], trials[above][:4], strict=True)
    )
    text = tr("there are more events than trials in {count} rows, such as {pairs}.")
    return text.format(count=above.sum(), pairs=some_of(pairs))


def _described(kind: Kind, logit_limits: bool) -> str:
    if kind is Kind.SHARE and not logit_limits:
        return tr("estimated as a share.")
    return {
        Kind.SHARE: tr("estimated as a share, with limits on the logit scale."),
        Kind.RATE: tr("estimated as a rate or ratio, with limits on the log scale."),
        Kind.AMOUNT: tr("estimated as an amount, with symmetric limits."),
    }[kind]


def _check_range(table: Table, field: str, kind: Kind, values: np.ndarray, trials: np.ndarray, notes: Notes) -> None:
    if kind is Kind.AMOUNT:
        return
    if (values < 0).any():
        table.non_negative(field, notes)
    if kind is not Kind.SHARE or (values <= trials).all():
        return
    advice = tr("Correct them or, if this is not a share, set the kind of outcome to a rate or ratio.")
    raise table.error(field, describe_excess(values, trials) + " " + advice)
