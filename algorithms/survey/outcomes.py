"""An outcome read from a survey, and whether it is a share, a rate or an amount."""

from dataclasses import dataclass
from enum import Enum

import numpy as np

from ..links import Link
from ..messages import Notes, some_of, tr
from ..tables.table import Table

_NON_RESPONSE_CODES = (-99, -9, -8, -1, 7, 8, 9, 88, 97, 98, 99, 997, 998, 999, 9998, 9999)


class Kind(Enum):
    """What an outcome's estimates are, which sets the scale of their limits."""

    AUTOMATIC = "automatic"
    SHARE = "share"
    RATE = "rate"  # anything that can't be negative
    AMOUNT = "amount"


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
    def read(cls, table: Table, field: str, trials_field: str | None, kind: Kind, notes: Notes) -> "Outcome":
        values = table.outcome(field, notes)
        if np.isnan(values).all():
            raise table.error(field, tr("every row is empty. Choose the field that holds the outcome."))
        trials = table.non_negative(trials_field, notes) if trials_field else np.ones(len(table))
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
            kind = _kind_of_mean(table, field, values[observed], notes)
        _check_range(table, field, trials_field, kind, values, trials, notes)
        counts_cases = kind is Kind.SHARE and _is_whole(values) and _is_whole(trials)
        notes.info(table.about(field, _described(kind)))
        if counts_cases and trials_field:
            text = tr(
                "its {count:.0f} trials are counted as cases. "
                "If they are money, time or another amount, set the kind of outcome to a rate or ratio."
            )
            notes.info(table.about(trials_field, text.format(count=trials.sum())))
        return cls(field, _LINKS[kind], values, trials, observed, counts_cases)


def _count_empty(table: Table, field: str, empty: np.ndarray, notes: Notes) -> None:
    if empty.any():
        text = tr("{count} of {rows} rows are empty. They stay in the design, but not in the estimate.")
        notes.info(table.about(field, text.format(count=empty.sum(), rows=len(table))))


def _is_whole(values: np.ndarray) -> bool:
    return bool((values == np.round(values)).all())


def _kind_of_mean(table: Table, field: str, values: np.ndarray, notes: Notes) -> Kind:
    """Only 0 and 1 make a share: hectares or tonnes may lie below 1 by chance."""
    warn_of_answer_codes(table, field, values, notes)
    return Kind.SHARE if np.isin(values, (0, 1)).all() else Kind.AMOUNT


def warn_of_answer_codes(table: Table, field: str, values: np.ndarray, notes: Notes) -> None:
    others = values[(values != 0) & (values != 1)]
    if not len(others):
        return
    coded_1_2 = (others == 2).all() and values.all()
    if coded_1_2 or (2 * len(others) < len(values) and np.isin(others, (2, *_NON_RESPONSE_CODES)).all()):
        text = tr(
            "its values ({values}) look like answer codes, but were averaged as numbers. "
            "For a share, recode yes as 1 and no as 0, and empty the rest."
        )
        notes.warn(table.about(field, text.format(values=some_of(np.unique(values)))))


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


def _described(kind: Kind) -> str:
    return {
        Kind.SHARE: tr("estimated as a share, with limits on the logit scale."),
        Kind.RATE: tr("estimated as a rate or ratio, with limits on the log scale."),
        Kind.AMOUNT: tr("estimated as an amount, with symmetric limits."),
    }[kind]


def _check_range(
    table: Table, field: str, trials_field: str | None, kind: Kind, values: np.ndarray, trials: np.ndarray, notes: Notes
) -> None:
    if kind is Kind.AMOUNT:
        return
    if (values < 0).any():
        table.non_negative(field, notes)
    if kind is not Kind.SHARE or (values <= trials).all():
        return
    if trials_field is None:
        table.shares(field, notes)
    advice = tr("Correct them or, if this is no share, set the kind of outcome to a rate or ratio.")
    raise table.error(field, describe_excess(values, trials) + " " + advice)
