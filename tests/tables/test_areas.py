import pandas as pd
import pytest

from smallarea.algorithms.messages import InputError, Notes
from smallarea.algorithms.tables.table import Table
from support.fits import areas_of


def locate(areas, keys, notes=None):
    survey = Table(pd.DataFrame({"area": keys}), "survey")
    return areas.locate(survey, "area", Notes() if notes is None else notes).tolist()


def test_codes_that_lost_their_zeros_match_and_say_so():
    notes = Notes()
    assert locate(areas_of(id=["09123", "10001"]), [10001.0, 9123.0, None], notes) == [1, 0, -1]
    assert "9123 = 09123" in notes[0].text


def test_a_code_that_could_be_either_of_two_matches_neither():
    with pytest.raises(InputError, match=r"7 \(rows: 1\)"):
        locate(areas_of(id=["07", "007"]), [7])


def test_unmatched_names_are_listed_on_both_sides():
    with pytest.raises(InputError, match=r"Nairobi City \(rows: 2\).*no row matched: Nairobi"):
        locate(areas_of(id=["Kisumu", "Nairobi"]), ["Kisumu", "Nairobi City", "Nairobi City"])


def test_na_is_missing_unless_an_area_bears_that_code():
    assert locate(areas_of(id=["AV", "SA"]), ["NA", "SA"]) == [-1, 1]
    assert locate(areas_of(id=["NA", "SA"]), ["NA", "SA"]) == [0, 1]


@pytest.mark.parametrize(("ids", "named"), [(["a", "b", "a "], "more than once: a"), (["a", None], "rows 2")])
def test_each_area_needs_an_id_of_its_own(ids, named):
    with pytest.raises(InputError, match=f"“id” of “areas”.*{named}"):
        areas_of(id=ids)


def test_codes_of_larger_areas_do_not_pass_for_those_of_the_first_small_ones():
    areas = areas_of(id=[1, 2, 3, 4], area=[1, 1, 2, 2])
    with pytest.raises(InputError, match="names 2 larger areas, not the 4 areas of “id”"):
        locate(areas, [1, 2])
    assert locate(areas, [1, 4]) == [0, 3]
