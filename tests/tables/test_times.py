"""Times, as tables write them."""

import pandas as pd
import pytest

from smallarea.algorithms.links import Link
from smallarea.algorithms.messages import InputError, Notes
from smallarea.algorithms.results.published import DirectFields, read_direct
from smallarea.algorithms.tables.areas import Areas
from smallarea.algorithms.tables.table import Table
from smallarea.algorithms.tables.times import given_times, read_times


def times(*values, notes=None):
    return read_times(Table(pd.DataFrame({"when": values}), "t"), "when", Notes() if notes is None else notes).tolist()


def test_numbers_spans_and_dates():
    notes = Notes()
    found = times("2004", "2015-16", "1999/00", "2010\u20132014", "2008,5", notes=notes)
    assert found == [2004, 2015.5, 1999.5, 2012, 2008.5]
    assert "2015-16 = 2015.5" in notes[0].text
    assert times("2016-07-02", "2015-01-01T00:00:00") == times(*pd.to_datetime(["2016-07-02", "2015-01-01"]))
    assert times("2016-07-02") == [2016.5]
    assert times(1, 2, -3) == [1, 2, -3]
    assert given_times("2030; 2025,2030", "TIMES") == given_times([2030, "2025"], "TIMES") == (2025, 2030)


@pytest.mark.parametrize(
    ("values", "named"),
    [
        (("2010", "baseline"), "not times: baseline"),
        (("2015-06", "2016-03"), "not times: 2015-06"),
        (("2015-02-30",), "not times"),
        (("2001-03", "2001-06"), "months or spans"),
        ((2010, 9999), "also 9999"),
        ((14, 2022), "also 14"),
        ((2010, None), "rows 2 are empty"),
    ],
)
def test_what_is_no_time_is_refused_by_name(values, named):
    with pytest.raises(InputError, match=f"“when”.*{named}"):
        times(*values)


def test_an_area_has_one_estimate_in_a_round():
    frame = {"id": list("aaab"), "year": [2010, 2015, 2015, 2015], "dhs": list("xxyy"), "estimate": 0.3, "se": 0.03}
    table = Table(pd.DataFrame(frame), "t")

    def read(**fields):
        return read_direct(table, DirectFields("id", **fields), Areas.named_in(table, "id"), Link.LOGIT, Notes())

    rounds = read(time="year", round="dhs").rounds
    assert (rounds.keys, rounds.time.tolist(), rounds.round.tolist()) == (["2010", "2015"], [0, 1, 1, 1], [0, 0, 1, 1])
    assert rounds.overlap
    with pytest.raises(InputError, match=r"in a round, at 2015: a\."):
        read(time="year")
    with pytest.raises(InputError, match="as “time”: year"):
        read()
