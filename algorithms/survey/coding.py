"""The one reading of an outcome: by what the user says of it, by its value labels, and else as numbers."""

from dataclasses import dataclass
from enum import Enum

import numpy as np
import pandas as pd

from ..messages import Notes, some_of, tr
from ..naming import parameter
from ..tables.answers import Answer, answer_of, codes_meaning
from ..tables.numbers import MISSING_WORDS
from ..tables.table import Table
from ..tables.valuelist import ValueList
from .misreading import Suspicion, ask_for_coding, doubt_codes_counted_as_no, with_labels


class Kind(Enum):
    """What an outcome's estimates are, which sets the scale of their limits."""

    AUTOMATIC = "automatic"
    SHARE = "share"
    RATE = "rate"  # anything that can't be negative
    AMOUNT = "amount"


@dataclass(frozen=True)
class Coding:
    """The values that count as yes, and those to read as empty, each written as a ``ValueList``."""

    yes: str | None = None
    missing: str | None = None


def read_values(
    table: Table,
    field: str,
    coding: Coding,
    kind: Kind,
    notes: Notes,
    weight: np.ndarray | None = None,
    trials: np.ndarray | None = None,
) -> np.ndarray:
    """Numbers, or yes and no as 1 and 0; NaN where missing. What may be misread becomes a doubt in ``notes``.

    ``weight`` serves to tell a suspect value's influence. With ``trials``, a value is a row's total.
    """
    yes = ValueList.parse(coding.yes)
    is_yes = _listed_as_yes(table, field, yes, notes)
    table = without_missing(table, field, ValueList.parse(coding.missing), notes, keep=is_yes)
    if yes:
        return _yes_or_no(table, field, is_yes, bool(coding.missing), notes)
    values = _by_answers(table, field, notes)
    if values is None:
        values = table.numbers(field, notes)
        suspicion = Suspicion(table, field, values, weight, trials)
        if kind is Kind.SHARE and trials is None:
            suspicion.refuse_as_share()
            table.shares(field, notes)
        suspicion.report(notes, is_number=kind in (Kind.RATE, Kind.AMOUNT))
        if trials is None and {0, 1} <= set(table.labels_of(field)) and np.isin(values[suspicion.known], (0, 1)).all():
            _say_how_read(table, field, values == 1, values == 0, notes)  # in another language, 1 may be the no
    return values


def without_missing(table: Table, field: str, listed: ValueList, notes: Notes, keep: np.ndarray | None = None) -> Table:
    """The table with this field emptied where it is ``listed``, or where its label or its words say "missing"."""
    column, labels = table.column(field), table.labels_of(field)
    empty = listed.matches(column, labels)
    if keep is not None and (both := empty & keep).any():
        problem = tr("these values are listed both as yes and as missing: {values}. Choose one.")
        raise table.error(field, problem.format(values=values_held(table, field, both)))
    if empty.any():
        text = tr("{count} rows were read as empty, as asked: {values}.")
        notes.info(table.about(field, text.format(count=empty.sum(), values=values_held(table, field, empty))))
    elif listed:
        text = tr("no row holds a value that is listed as missing: {values}.")
        notes.info(table.about(field, text.format(values=some_of(listed.items))))

    said = [f"{code:.15g}" for code in codes_meaning(Answer.MISSING, labels)]
    by_label = ValueList(tuple(said)).matches(column)
    if not pd.api.types.is_numeric_dtype(column):
        codes, words = pd.factorize(table.keys(field))
        means_missing = [_is_word(word) and answer_of(word) is Answer.MISSING for word in words]
        by_label |= np.array([*means_missing, False])[codes]
    by_label &= ~empty if keep is None else ~empty & ~keep
    if by_label.any():
        text = tr("{count} rows were read as empty, because of their labels: {values}.")
        notes.info(table.about(field, text.format(count=by_label.sum(), values=values_held(table, field, by_label))))
    empty |= by_label
    return table.with_column(field, column.mask(empty)) if empty.any() else table


def _is_word(text: str) -> bool:
    return text.casefold() not in MISSING_WORDS and any(map(str.isalpha, text))


def values_held(table: Table, field: str, rows: np.ndarray) -> str:
    """The values of these rows, with their labels."""
    return with_labels(table.where(rows).distinct(field), table.labels_of(field))


def _say_how_read(table: Table, field: str, is_yes: np.ndarray, is_no: np.ndarray, notes: Notes) -> None:
    yes, no = (values_held(table, field, rows) or "–" for rows in (is_yes, is_no))
    notes.info(table.about(field, tr("read as yes: {yes}. Read as no: {no}.").format(yes=yes, no=no)))


def filled_rows(table: Table, field: str) -> np.ndarray:
    codes, words = pd.factorize(table.keys(field))
    # Among categories, "none" is an answer.
    return np.array([*(word.casefold() not in MISSING_WORDS - {"none"} for word in words), False])[codes]


def _listed_as_yes(table: Table, field: str, yes: ValueList, notes: Notes) -> np.ndarray:
    found = yes.matches_by_item(table.column(field), table.labels_of(field))
    absent = [item for item, rows in zip(yes.items, found, strict=True) if not rows.any()]
    if absent:
        text = tr("no row holds {absent}, which is listed in {yes}. Its values are: {values}.")
        text = text.format(
            absent=some_of(absent), yes=parameter("YES"), values=values_held(table, field, filled_rows(table, field))
        )
        if not found.any():
            raise table.error(field, text)
        notes.warn(table.about(field, text))
    return np.asarray(found.any(axis=0))


def _yes_or_no(table: Table, field: str, is_yes: np.ndarray, missing_listed: bool, notes: Notes) -> np.ndarray:
    is_no = filled_rows(table, field) & ~is_yes
    _say_how_read(table, field, is_yes, is_no, notes)
    doubt_codes_counted_as_no(table, field, is_no, missing_listed, notes)
    return np.where(is_yes, 1.0, np.where(is_no, 0.0, np.nan))


def _by_answers(table: Table, field: str, notes: Notes) -> np.ndarray | None:
    """1 and 0, if every value is a yes or a no by its label or in words."""
    labels = {f"{code:.15g}": label for code, label in table.labels_of(field).items()}
    if not labels and pd.api.types.is_numeric_dtype(table.column(field)):
        return None
    codes, words = pd.factorize(table.keys(field))
    given = [word for word in words if word.casefold() not in MISSING_WORDS]
    answers = {word: answer_of(labels.get(word, word)) for word in given if word in labels or _is_word(word)}
    if not any(answers.values()):
        return None
    in_words = any(answer and word not in labels for word, answer in answers.items())
    meanings = {"1": 1.0, "0": 0.0} if in_words else {}
    meanings |= {word: float(answer is Answer.YES) for word, answer in answers.items() if answer}
    if unknown := [word for word in given if word not in meanings]:
        if not in_words:
            return None
        problem = tr("besides yes and no it holds {values}.").format(values=some_of(unknown))
        raise table.error(field, problem + " " + ask_for_coding())
    values = np.array([*(meanings.get(word, np.nan) for word in words), np.nan])[codes]
    if not set(meanings) <= {"0", "1"} or any(meaning != float(word) for word, meaning in meanings.items()):
        _say_how_read(table, field, values == 1, values == 0, notes)
    return values
