"""Codes for "missing", "flagged" and "don't know" in the variables of a rule."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...messages import Notes, tr
from ...naming import parameter
from ...tables.answers import Answer, codes_meaning
from ...tables.missingcodes import codes_apart
from ...tables.table import Table
from ...tables.valuelist import ValueList
from ..coding import without_missing
from ..misreading import with_labels
from .evaluation import evaluate, variables_of
from .recode import Recode
from .syntax import Call, Node, Variable

# In a DHS recode, codes from here up mark a measurement that is not valid.
_FIRST_FLAG = 9990
# And these mean "inconsistent" and "don't know", which its tables count as no.
_COUNTED_AS_NO = (7, 8, 97, 98, 997, 998)
_MATCHING, _ORDERING = ("=", "in"), ("<", "<=", ">", ">=")


@dataclass(frozen=True)
class _Use:
    """One place where a rule names a variable."""

    variable: Variable
    operator: str
    constants: tuple[float, ...]  # what it is compared with
    says_what_blank_means: bool

    def names(self, code: float, usual: np.ndarray) -> bool:
        """Whether the rule is about this code, as ``h11 = 8`` and ``hw70 > 9000`` are."""
        if self.operator == "in":
            return any(
                low <= code <= high for low, high in zip(self.constants[::2], self.constants[1::2], strict=False)
            )
        if self.operator in _ORDERING and len(usual):
            return any(usual.max() < constant <= code for constant in self.constants)
        return self.operator in ("=", "!=") and code in self.constants


def _uses(node: Node, parent: Call | None = None, handled: bool = False) -> Iterator[_Use]:
    if isinstance(node, Variable):
        others = [each for each in parent.arguments if not variables_of(each)] if parent else []
        constants = tuple(float(evaluate(each, {}, 1)[0]) for each in others)
        yield _Use(node, parent.name if parent else "", constants, handled)
    elif isinstance(node, Call):
        for argument in node.arguments:
            # What tests first(...) tests each of its variables.
            yield from _uses(argument, parent if node.name == "first" else node, node.name in ("first", "blank"))


@dataclass(frozen=True, eq=False)
class SpecialCodes:
    """Reads the codes of one rule's variables. A standard rule, one of the catalogue, treats them as DHS does."""

    recode: Recode
    rule: Node
    is_standard: bool
    listed: ValueList
    notes: Notes

    def in_cases(self) -> dict[str, np.ndarray]:
        """The columns for the rule of who counts. A listed 8 may be an age there, so it must also look like a code."""
        numbers = dict(self.recode.numbers)
        for name, uses in self._uses_by_name().items():
            column = numbers[name]
            listed = np.unique(column[self.listed.matches(pd.Series(column), self._labels(name))])
            codes = [code for code in listed if code in self._labelled(name) or code in self._apart(name)]
            as_list = ValueList(tuple(f"{code:.15g}" for code in codes))
            numbers[name] = self._emptied(name, uses, as_list, np.ones(len(column), dtype=bool))
        return numbers

    def in_values(self, counted: np.ndarray) -> tuple[dict[str, np.ndarray], np.ndarray]:
        """The columns for the rule of the value, and the cases that are left without a valid answer."""
        numbers, invalid = dict(self.recode.numbers), np.zeros(len(counted), dtype=bool)
        for name, uses in self._uses_by_name().items():
            column = numbers[name]
            numbers[name] = self._emptied(name, uses, self.listed, counted)
            if not all(use.says_what_blank_means for use in uses):
                invalid |= np.isnan(numbers[name]) & ~np.isnan(column)
            kept = np.intersect1d(numbers[name][counted], self._unnamed(name, uses, self._labelled(name)))
            if len(kept) and not self.is_standard:
                text = tr(
                    "{codes} stays an answer, as in DHS's tables. To leave those cases out, list it in {missing}."
                )
                self._say(name, text.format(codes=with_labels(kept, self._labels(name)), missing=parameter("MISSING")))
        return numbers, invalid

    def warn_of_others(self, numbers: dict[str, np.ndarray], counted: np.ndarray) -> None:
        """Name the values that look like codes but are still in ``numbers``, the columns after emptying."""
        for name, uses in {} if self.is_standard else self._uses_by_name().items():
            # A labelled category, such as 96 "other", is sound until it is taken as a quantity.
            is_quantity = any(use.operator not in (*_MATCHING, "!=", "blank") for use in uses)
            suspect = [code for code in self._apart(name) if is_quantity or code not in self._labels(name)]
            rows = counted & np.isin(numbers[name], self._unnamed(name, uses, suspect))
            if rows.any():
                text = tr(
                    "{count} cases hold {codes}, which the rule takes as true values. They look like codes for "
                    "“missing” or “don't know”. If so, list them in {missing}."
                )
                codes = with_labels(np.unique(numbers[name][rows]), self._labels(name))
                self._say(name, text.format(count=rows.sum(), codes=codes, missing=parameter("MISSING")), warning=True)

    def _uses_by_name(self) -> dict[str, list[_Use]]:
        found: dict[str, list[_Use]] = {}
        for use in (use for use in _uses(self.rule) if use.variable.word is None):
            for name in use.variable.among(self.recode.numbers):
                found.setdefault(name, []).append(use)
        return found

    def _emptied(self, name: str, uses: list[_Use], listed: ValueList, rows: np.ndarray) -> np.ndarray:
        column, labels = self.recode.numbers[name], self._labels(name)
        codes = self._unnamed(name, uses, self._labelled(name))
        if self.is_standard:
            codes = [code for code in codes if code >= _FIRST_FLAG]
        elif self.recode.kind and all(use.operator in _MATCHING for use in uses):
            codes = [code for code in codes if code not in _COUNTED_AS_NO]
        held = pd.Series(column[rows])
        is_listed, by_label = listed.matches(held, labels), np.isin(held, codes)
        if not (is_listed.any() or by_label.any()):
            return column
        table = Table(held.to_frame(name), self.recode.name, value_labels={name: labels})
        table = without_missing(
            table, name, listed if is_listed.any() else ValueList(), self.notes, ~is_listed & ~by_label
        )
        emptied = column.copy()
        emptied[rows] = table.column(name)
        return emptied

    def _labels(self, name: str) -> dict[float, str]:
        return self.recode.labels.get(name, {})

    def _labelled(self, name: str) -> list[float]:
        return codes_meaning(Answer.MISSING, self._labels(name))

    def _apart(self, name: str) -> list[float]:
        column = self.recode.numbers[name]
        return [] if np.isnan(column).all() else codes_apart(column[~np.isnan(column)]).tolist()

    def _unnamed(self, name: str, uses: list[_Use], codes: list[float]) -> list[float]:
        """Those of the codes that the rule does not test on purpose."""
        column = self.recode.numbers[name]
        usual = column[~np.isnan(column) & ~np.isin(column, codes)]
        return [code for code in codes if not any(use.names(code, usual) for use in uses)]

    def _say(self, name: str, text: str, *, warning: bool = False) -> None:
        about = Table(pd.DataFrame(), self.recode.name).about(name, text)
        (self.notes.warn if warning else self.notes.info)(about)
