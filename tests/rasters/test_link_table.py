"""A crosswalk from a table: S1 has 600 people in T1 and 400 in T2; S2 has 600 in T2. No row names T3."""

import numpy as np
import pandas as pd
import pytest

import smallarea as sae
from smallarea.algorithms.geography.link_table import LinkFields, read_overlaps
from smallarea.algorithms.messages import InputError, Notes
from smallarea.algorithms.results.crosswalk import Fields, carry_fields, carry_fit
from smallarea.algorithms.tables.table import Table
from support.fits import fit_of_draws
from support.geography import areas_of, said

LINKS = {"old": ["S1", "S1", "S2"], "new": ["T1", "T2", "T2"], "people": [600, 400, 600], "share": [0.6, 0.4, 1]}
BY_PEOPLE, BY_SHARE = {"population": "people"}, {"share": "share", "source_population": "size"}
MERGED = {"new": ["T1", "T1", "T1"]}


def overlaps(fields, notes=None, ids=("S1", "S2"), **changes):
    sources = areas_of(list(ids), p=[0.2, 0.5], n=[200, 300], size=[1000, 600])
    links = Table(pd.DataFrame({name: pd.Series(values) for name, values in (LINKS | changes).items()}), "links")
    notes = Notes() if notes is None else notes
    return read_overlaps(sources, areas_of(["T1", "T2", "T3"]), links, LinkFields("old", "new", **fields), notes)


@pytest.mark.parametrize(
    ("fields", "changes", "words"),
    [
        (BY_PEOPLE, {}, "outside the raster or the table"),
        (BY_SHARE, {}, "2 areas cover only part"),
        (BY_SHARE, {"share": [60, 40, 100]}, "percentages"),
        (BY_SHARE, {"share": ["60%", "40%", "100%"]}, "divided by 100"),
        (BY_SHARE, {"share": [0.594, 0.396, 1]}, "scaled to do so exactly: S1"),
        (BY_PEOPLE, {"ids": (1, 2), "old": ["01", "01", "002"]}, "leading zeros"),
        (BY_PEOPLE, {"ids": ("1", "2"), "old": [1.0, 1.0, 2.0]}, ""),
        (
            BY_PEOPLE,
            {"old": ["S1", "S1", "S2", "S1"], "new": ["T1", "T2", "T2", "T1"], "people": [100, 400, 600, 500]},
            "added",
        ),
        (
            BY_PEOPLE,
            {"old": ["S1", "S1", "S2", "S1"], "new": ["T1", "T2", "T2", "T1"], "people": [300, 400, 600, 300]},
            "rows 4 have the same",
        ),
    ],
)
def test_the_worked_example(fields, changes, words):
    found = overlaps(fields, notes := Notes(), **changes)
    table = carry_fields(found, Fields(["p"], ["n"]), notes)
    np.testing.assert_allclose(table[["p", "n"]].T, [[0.2, 0.38, np.nan], [120, 380, np.nan]])
    np.testing.assert_allclose(found.table()["population"], LINKS["people"])
    assert words in said(notes)


@pytest.mark.parametrize(
    ("people", "warned"), [([1000, 1000, 600], True), ([600, 1000, 1000], True), ([6, 4, 6], False)]
)
def test_an_areas_whole_population_in_each_of_its_rows_is_warned_of(people, warned):
    overlaps(BY_PEOPLE, notes := Notes(), people=people)
    assert ("whole population" in said(notes)) == warned


def test_a_fit_is_averaged_draw_by_draw():
    draws = np.random.default_rng(0).beta(5, 12, (100, 2))
    carried = carry_fit(overlaps(BY_PEOPLE), fit_of_draws(draws, ["S1", "S2"]))
    np.testing.assert_allclose(carried.draws[:, :2], draws @ [[1, 0.4], [0, 0.6]], rtol=1e-3)
    assert carried.rows["population"].tolist() == [600, 1000, 0]


def test_without_sizes_counts_are_carried_but_nothing_is_averaged():
    for found, counts in ((overlaps({"share": "share"}), [120, 380]), (overlaps({}, **MERGED), [500, np.nan])):
        np.testing.assert_allclose(carry_fields(found, Fields(counts=["n"]), Notes())["n"][:2], counts)
        assert list(found.table()) == ["from", "to", "from_share"]
        with pytest.raises(InputError, match="an average needs their populations"):
            carry_fields(found, Fields(["p"]), Notes())
        with pytest.raises(InputError, match="an average needs their populations"):
            carry_fit(found, fit_of_draws(np.full((50, 2), 0.5), ["S1", "S2"]))
    merged = overlaps({"source_population": "size"}, **MERGED)
    assert carry_fields(merged, Fields(["p"]), Notes())["p"][0] == pytest.approx(500 / 1600)


def test_parts_of_one_area_take_its_share_without_any_population():
    found = overlaps({"share": "share"}, new=["T1", "T2", "T3"])
    np.testing.assert_allclose(carry_fields(found, Fields(["p"]), Notes())["p"], [0.2, 0.2, 0.5])


@pytest.mark.parametrize(
    ("fields", "changes", "message"),
    [
        (BY_PEOPLE, {"old": ["S1", "S9", "S2"]}, r"S9 \(rows: 1\)"),
        (BY_PEOPLE, {"new": ["T1", "T9", "T2"]}, r"T9 \(rows: 1\)"),
        (BY_PEOPLE, {"new": ["T1", None, "T2"]}, "“new”.*empty in rows 2"),
        (BY_PEOPLE, {"old": ["S1"] * 3}, "lacks these source areas: S2"),
        (BY_PEOPLE, {"people": [600, None, 600]}, "“people”.*empty in rows 2"),
        (BY_PEOPLE, {"people": [600, -9, 600]}, "negative"),
        (BY_PEOPLE, {"people": [0, 0, 600]}, "0 in every part of S1"),
        ({"population": "share"}, {}, "holds shares"),
        (BY_SHARE, {"share": [0.6, 0.3, 1]}, r"S1 \(0.9\). Add the missing"),
        (BY_SHARE, {"share": [1, 0.4, 0.6]}, "shares of the new areas"),
        ({}, {}, "how they are divided: S1"),
    ],
)
def test_a_faulty_table_is_refused(fields, changes, message):
    with pytest.raises(InputError, match=message):
        overlaps(fields, **changes)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"links": None}, "both “link_from” and “links”"),
        ({"link_to": None}, "both “links” and “link_to”"),
        ({"population_rasters": "people.tif"}, "either “links” or “population_rasters”"),
        ({"link_share": "share"}, "either “link_population” or “link_share”"),
    ],
)
def test_choices_that_do_not_go_together_are_refused(changes, message):
    pytest.importorskip("geopandas")
    old, new = pd.DataFrame({"id": ["S1", "S2"], "p": [0.2, 0.5]}), pd.DataFrame({"id": ["T1", "T2"]})
    links = {"links": pd.DataFrame(LINKS), "link_from": "old", "link_to": "new", "link_population": "people"}
    with pytest.raises(InputError, match=message):
        sae.crosswalk(old, new, input_id="id", area_id="id", shares="p", **links | changes)
