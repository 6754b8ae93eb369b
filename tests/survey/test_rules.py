"""The language of DHS rules."""

import contextlib

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from smallarea.algorithms.messages import InputError
from smallarea.algorithms.survey.dhs.evaluation import evaluate
from smallarea.algorithms.survey.dhs.syntax import parse

NAN = np.nan
COLUMNS = {
    "a": np.array([1, 2, NAN]),
    "h1a": np.array([1, 0, NAN]),
    "h1b": np.array([1, 8, 1.0]),
    "h1c": np.array([0, 1, 1.0]),
    **dict.fromkeys(["v001", "v002", "v003"], np.ones(3)),
    "bidx": np.array([1, 2, 3.0]),
}


def value(rule):
    return evaluate(parse(rule), COLUMNS, 3)


@pytest.mark.parametrize(
    ("rule", "answer"),
    [
        ("A == 1", [1, 0, 0]),
        ("a != 1", [0, 1, 0]),
        ("not a = 1", [0, 1, 1]),
        ("a*2 - -1", [3, 5, NAN]),
        ("1 / (a - 1)", [NAN, 1, NAN]),
        ("a in [-3..0, 2]", [0, 1, 0]),
        ("a = 1 or a = 2 and h1b = 1", [1, 0, 0]),
        ("count(h1* = 1)", [2, 1, 2]),
        ("all(h1a..h1b in 0..1)", [1, 0, 0]),
        ("first(absent?, a, 9)", [1, 2, 9]),
        ("if(blank(a), 7, a)", [1, 2, 7]),
        ("youngest(h1c = 1)", [0, 1, 0]),
    ],
)
def test_rules_by_hand(rule, answer):
    np.testing.assert_equal(value(rule), answer)


@pytest.mark.parametrize(
    ("run", "members"),
    [
        ("q1..q12", "q1 q2 q9 q10 q12"),
        ("q9..q10", "q9 q10"),
        ("q10..q20", "q10 q12 q13 q20"),
        ("b3_1..b3_10", "b3_01 b3_02 b3_10"),
        ("q1a..q2b", "q1a q1b q2a"),
    ],
)
def test_a_run_holds_the_variables_between_its_ends(run, members):
    names = "q q0 q1 q2 q9 q10 q12 q13 q20 q100 q1a q1b q2a qq1 r5 b3_01 b3_02 b3_10 b3_11"
    assert list(filter(parse(run).matches, names.split())) == members.split()


def test_a_run_goes_in_its_own_order_whatever_the_file_s():
    columns = {"q1": np.array([NAN]), "q10": np.array([10.0]), "q2": np.array([2.0])}
    assert evaluate(parse("first(q1..q10)"), columns, 1) == 2


@pytest.mark.parametrize("run", ["q1a..q12a", "h1..h1c", "q1..r12", "q12..q1?", "h1c..h1a?"])
def test_a_run_without_a_plain_order_is_refused(run):
    with pytest.raises(InputError, match=f"range “{run.removesuffix('?')}”"):
        parse(f"any({run} = 1)")


SUMS = st.recursive(
    st.integers(0, 9).map(lambda number: (str(number), number)),
    lambda parts: st.tuples(parts, st.sampled_from("+-*"), parts).map(
        lambda three: (
            f"({three[0][0]} {three[1]} {three[2][0]})",
            {"+": int.__add__, "-": int.__sub__, "*": int.__mul__}[three[1]](three[0][1], three[2][1]),
        )
    ),
    max_leaves=12,
)


@given(SUMS)
def test_arithmetic_is_ordinary(case):
    assert value(case[0])[0] == case[1]


WORDS = [*"()[],=<+-*/?.'\"", "..", "in", "and", "not", "if", "any", "a", "h1*", "h1a..h1b", "1", "__class__", "٣"]


@given(st.one_of(st.text(), st.lists(st.sampled_from(WORDS)).map(" ".join)))
def test_any_text_gives_a_value_per_row_or_a_message(text):
    with contextlib.suppress(InputError):
        assert value(text).shape == (3,)


@pytest.mark.parametrize(
    ("rule", "named"),
    [
        ("__import__(a)", "no function “__import__”"),
        ("open('x')", "no function “open”"),
        ("a.real", "at “. real”"),
        ("a ** 2", "can't be read"),
        ("a =", "at its end"),
        ("h1* = 1", "inside any"),
        ("any(h1* = h1a..h1b)", "differ in length"),
        ("(" * 4000 + "a" + ")" * 4000, "60 levels"),
        ("not " * 2000 + "a", "60 levels"),
        ("a" + "+a" * 4000, "60 levels"),
        ("a or " * 3000 + "a", "10000 characters"),
    ],
)
def test_python_and_excess_are_refused(rule, named):
    with pytest.raises(InputError, match=named):
        value(rule)
