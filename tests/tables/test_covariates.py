import numpy as np
import pytest

from smallarea.algorithms.messages import InputError, Notes
from smallarea.algorithms.tables.covariates import read_covariates, require_identified
from support.fits import areas_of


def covariates(categorical=(), **columns):
    areas = areas_of(id=list("abcdef"), **columns)
    return read_covariates(areas.table, list(columns), categorical, areas.require, Notes())


def test_words_and_declared_codes_are_categories_and_text_numbers_are_not():
    found = covariates(["code"], soil=list("xxyyzz"), code=[10, 2, 2, 10, 2, 2], height=list("123456"))
    assert found.names == ("soil=y", "soil=z", "code=10", "height")
    np.testing.assert_equal(found.values[3], [1, 0, 1, 4])


def test_one_slip_does_not_turn_numbers_into_categories():
    with pytest.raises(InputError, match=r"“height”.*4o"):
        covariates(height=["1", "2", "3", "4o", "5", "6"])


def test_a_gap_names_the_area():
    with pytest.raises(InputError, match=r"“height”.*areas: c"):
        covariates(height=[1, 2, None, 4, 5, 6])


@pytest.mark.parametrize(
    ("columns", "named"),
    [
        ({"flat": [1e6 + 0.1] * 6}, "do not vary.*flat"),
        ({"a": [1, 2, 3, 4, 5, 7], "b": [0, 1, 0, 3, 1, 1], "c": [3, 5, 7, 9, 11, 15]}, "“c” follows exactly from a,"),
        ({name: np.arange(6) ** power for power, name in enumerate("vwxyz", 1)}, "6 terms.*only 6 areas"),
    ],
)
def test_effects_that_cannot_be_told_apart_are_named(columns, named):
    with pytest.raises(InputError, match=named):
        require_identified(covariates(**columns), "areas")
