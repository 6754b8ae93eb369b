"""Rules that test text."""

import numpy as np
import pytest

from smallarea.algorithms.messages import InputError
from smallarea.algorithms.survey.dhs.cases import Blanks
from smallarea.algorithms.survey.dhs.recode import DesignVariables
from support.dhs import rows_of

PEOPLE = {
    "psu": [1, 1, 1, 1, 1],
    "Sex of head": ["Female", "male", " FEMALE", "Male", "male"],
    "job": ["farmer", "Fisher", "clerk", "don't know", "clerk"],
    "mn19a": ["A", None, None, None, "A"],
    "mn19b": [None, "B", None, None, "B"],
    "mn19c": [None] * 5,
    "âge": [10, 20, 30, 40, 50],
}


def values(folder, rule, **more):
    return rows_of(folder, PEOPLE, rule=rule, design=DesignVariables("psu"), **more)["value"].tolist()


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("\"Sex of head\" = 'female'", [1, 0, 1, 0, 0]),
        ("“sex of head” <> “Female” and «âge» ≥ 40", [0, 0, 0, 1, 1]),
        ('job in ["farmer", "fisher"]', [1, 1, 0, 0, 0]),
        ('mn19a = "A"', [1, 0, 0, 0, 1]),
        ('mn19a != "A"', [0, 1, 1, 1, 0]),
        ('any(mn19a = "A", mn19b = "B", mn19c? = "C")', [1, 1, 0, 0, 1]),
        ('count(mn19a..mn19c != "")', [1, 1, 0, 0, 2]),
    ],
)
def test_text_is_compared_whatever_its_case_and_quotes(tmp_path, rule, expected):
    assert np.array_equal(values(tmp_path, rule), expected)


def test_a_word_for_missing_is_no_answer(tmp_path):
    assert values(tmp_path, 'job = "clerk"', blanks=Blanks.LEAVE_OUT) == [0, 0, 1, 1]
    assert values(tmp_path, 'job = "clerk"', blanks=Blanks.LEAVE_OUT, missing="farmer") == [0, 1, 1]


@pytest.mark.parametrize(
    ("rule", "said"),
    [
        ('job = "famer"', "“famer”, which no row holds.*farmer"),
        ('job < "a"', "can't be read"),
        ('job in ["farmer", 2]', "can't be read"),
        ('psu + 1 = "a"', "can't be read"),
        ('job = "farmer', "can't be read"),
        ('mn19c = "C"', "only blanks"),
    ],
)
def test_a_test_that_could_only_fail_is_refused(tmp_path, rule, said):
    with pytest.raises(InputError, match=said):
        values(tmp_path, rule)
