"""A rule's tests on text, such as ``sex = "female"`` or ``mn19a = "A"``."""

import numpy as np
import pandas as pd

from ...messages import Notes, some_of, tr
from ...tables.table import Table
from ...tables.valuelist import ValueList
from ..coding import without_missing
from .syntax import Variable

_NO_RESPONSE = "?"


def holds_text(table: Table, field: str, test: Variable, missing: ValueList, notes: Notes) -> np.ndarray:
    """1 where a field, or the label of its code, is the test's word, whatever the case. NaN where it is blank.

    One answer of a multiple choice is a field that holds its own letter or nothing, so there a blank is a no.
    """
    wanted, labels = _folded(test.word or ""), table.labels_of(field)
    if not wanted:
        return pd.isna(table.keys(field)) * 1.0
    label_of = {f"{code:.15g}": label for code, label in labels.items()}
    codes, texts = pd.factorize(table.keys(field))
    found = np.array([*(wanted in (_folded(text), _folded(label_of.get(text, ""))) for text in texts), False])[codes]
    answers = {_folded(text) for text in texts} - {_NO_RESPONSE}
    if answers == {wanted} and len(wanted) == 1 and wanted.isalpha():
        return np.where(np.append(texts == _NO_RESPONSE, False)[codes], np.nan, found)
    if answers and not found.any() and wanted not in map(_folded, labels.values()):
        problem = tr("a rule looks for “{text}”, which no row holds. Correct the rule. The values are: {values}.")
        raise table.error(field, problem.format(text=test.word, values=some_of(label_of.get(t, t) for t in texts)))
    listed = missing if missing.matches(table.column(field), labels).any() else ValueList()
    return np.where(pd.isna(without_missing(table, field, listed, notes, found).keys(field)), np.nan, found)


def _folded(text: str) -> str:
    return " ".join(text.casefold().replace("\u2019", "'").split())
