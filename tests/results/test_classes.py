"""Class limits: round, true to their labels, and shared between maps."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from smallarea.algorithms.messages import InputError, Notes
from smallarea.algorithms.results.breaks import as_shares, read_breaks
from smallarea.algorithms.results.classes import ABOVE_COLOURS, BELOW_COLOURS, Classes

VALUES = st.lists(st.floats(-1e9, 1e9).map(lambda value: round(value, 6)), min_size=1, max_size=30).map(np.array)


@pytest.mark.parametrize(
    ("values", "limits"),
    [
        (np.linspace(0.03, 0.52, 100), [0.1, 0.2, 0.3, 0.4]),
        (np.geomspace(400, 90_000, 100), [1000, 5000, 10_000, 40_000]),
        (np.array([0.0] * 50 + [0.5] * 50), [0.2]),
        (np.array([7.0, np.nan]), []),
    ],
)
def test_limits_are_round(values, limits):
    assert Classes.of(values).limits == limits


@given(VALUES, st.sampled_from([Classes.of, Classes.of_differences]))
def test_every_value_lies_in_the_span_of_its_class(values, classify):
    classes = classify(values)
    low, high = np.array(classes.spans)[classes.place_of(values)].T
    assert ((low <= values) & (values <= high)).all()
    assert len(set(classes.labels())) == len(set(classes.colours)) == len(classes.spans)


def test_labels_give_the_limits_exactly():
    assert Classes.of(np.array([0.3]), [0.07, 0.125]).labels(100, "%") == ["7.0% or less", "7.0 – 12.5%", "Over 12.5%"]


@pytest.mark.parametrize("ratio", [False, True])
@pytest.mark.parametrize("breaks", [(), (0.5, 3)])
def test_no_difference_divides_the_two_hues(ratio, breaks):
    values = np.array([0.25, 0.99, 1.01, 4]) - (not ratio)
    classes = Classes.of_differences(values, breaks, ratio=ratio)
    assert float(ratio) in classes.limits
    is_orange = [colour[1:3] > colour[5:] for colour in classes.colour_of(values)]
    assert is_orange == [False, False, True, True]
    assert breaks or classes.colours == [*BELOW_COLOURS[::-1], *ABOVE_COLOURS]


@pytest.mark.parametrize("text", ["0.1;0.25", "0,25; 0,1;", "10%;25 %", "10;25", "0;0.1;0.25;1", "0;10;25;100"])
def test_limits_of_a_share_as_people_type_them(text):
    assert as_shares(read_breaks(text), Notes()) == (0.1, 0.25)


@pytest.mark.parametrize("text", ["0.1,0.2,0.3", "low;high", "1,000;2,000", "1e999", "0.1 0.2", "1;" * 12])
def test_limits_that_can_be_misread_are_refused(text):
    with pytest.raises(InputError, match="class limits"):
        read_breaks(text)
