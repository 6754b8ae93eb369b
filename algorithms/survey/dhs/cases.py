"""Which rows a pair of rules counts, and the value that it gives each."""

from dataclasses import replace
from enum import Enum

import numpy as np
import pandas as pd

from ...messages import Notes, tr
from .evaluation import evaluate, is_true, variables_of
from .special_codes import SpecialCodes
from .syntax import Call, Node, Variable

# More blanks than this are no refusals, but people who were given a shorter questionnaire.
SUBSAMPLE = 0.25
MANY_BLANKS = 0.05


class Blanks(Enum):
    """What becomes of a case that has no answer to any of the rule's questions."""

    AUTOMATIC = "automatic"
    NO = "no"
    LEAVE_OUT = "leave_out"


def counted_rows(codes: SpecialCodes) -> np.ndarray:
    """The cases of the rule that ``codes`` reads."""
    numbers = codes.in_cases()
    counted = is_true(evaluate(codes.rule, numbers, codes.recode.row_count))
    codes.warn_of_others(numbers, counted)
    return counted


def values_of_cases(counted: np.ndarray, codes: SpecialCodes, blanks: Blanks, notes: Notes) -> np.ndarray:
    """The value of the rule that ``codes`` reads, in every row; NaN outside the cases, and for those left out."""
    recode, rule = codes.recode, codes.rule
    variables = variables_of(rule)
    # Any one answer of a multiple choice may be blank throughout, but not all of them.
    for group in (variables, [variable for variable in variables if variable.word]):
        if not any(map(recode.has_values, group)):
            recode.require(replace(variable, text=variable.text.removesuffix("?")) for variable in group)
    numbers, invalid = codes.in_values(counted)
    if invalid.any() and blanks is not Blanks.NO:
        text = tr("{count} of {total} cases have a code in place of an answer, and are left out.")
        notes.warn(text.format(count=invalid.sum(), total=counted.sum()))
        counted = counted & ~invalid
    codes.warn_of_others(numbers, counted)
    values = evaluate(rule, numbers, recode.row_count)
    if (counted & np.isnan(values)).any():
        notes.warn(
            tr("{count} cases have no value, and are left out.").format(count=(counted & np.isnan(values)).sum())
        )
    counted = counted & ~np.isnan(values)

    asked = [each for each in _questions(rule) if recode.has_values(each)]
    answers = [column for name, column in numbers.items() if any(each.matches(name) for each in asked)]
    unanswered = counted & np.isnan(answers).all(axis=0) if answers else np.zeros(len(counted), dtype=bool)
    if unanswered.any():
        counts = {"count": unanswered.sum(), "total": counted.sum()}
        if blanks is Blanks.LEAVE_OUT or (blanks is Blanks.AUTOMATIC and counts["count"] > SUBSAMPLE * counts["total"]):
            text = tr("{count} of {total} cases have no answer. They are taken as never asked, and left out.")
            notes.warn(text.format(**counts))
            counted = counted & ~unanswered
        else:
            tell = notes.warn if counts["count"] > MANY_BLANKS * counts["total"] else notes.info
            tell(tr("{count} of {total} cases have no answer, and count as “no”.").format(**counts))
    if (
        "v020" in recode.kept
        and (pd.to_numeric(recode.kept["v020"], errors="coerce") == 1).any()
        and recode.kind == "IR"
    ):
        notes.warn(tr("Only ever-married women were interviewed, so this indicator describes only them."))
    return np.where(counted, values, np.nan)


def _questions(node: Node) -> list[Variable]:
    """The variables that a rule tests outside any function: inside one, the rule itself says what a blank means."""
    if isinstance(node, Call):
        is_operator = not node.name.isalpha() or node.name in ("and", "or", "not", "in")
        return [each for argument in node.arguments for each in _questions(argument)] if is_operator else []
    return [node] if isinstance(node, Variable) else []
