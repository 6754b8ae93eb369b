from dataclasses import replace

import numpy as np
import pytest
import shapely

from smallarea.algorithms.geography.overlaps import find_overlaps
from smallarea.algorithms.geography.rasters.people import PopulationRasters
from smallarea.algorithms.geography.shapes import pyproj_crs
from smallarea.algorithms.messages import InputError, Notes
from smallarea.algorithms.results.crosswalk import Fields, carry_fields, carry_fit
from smallarea.algorithms.results.fit import Uncertainty
from support.fits import fit_of_draws
from support.geography import GEOD, areas_of, said, shapes_of
from support.rasters import UTM, cell_box

METRES = pyproj_crs(UTM)


@pytest.fixture
def overlaps(raster):
    """S1 has 600 people in T1 and 400 in T2; S2 has 600 in T2. T3 lies in no source."""

    def make(people=(600.0, 400, 600, 50), **fields):
        sources = areas_of(["S1", "S2"], **fields), shapes_of([cell_box(0, 0, 2, 1), cell_box(2, 0, 3, 1)], METRES)
        boxes = [cell_box(0, 0, 1, 1), cell_box(1, 0, 3, 1), cell_box(3, 0, 4, 1)]
        targets = areas_of(["T1", "T2", "T3"]), shapes_of(boxes, METRES)
        return find_overlaps(*sources, *targets, PopulationRasters.of([raster([people])]), Notes())

    return make


def approx(values):
    return pytest.approx(values, nan_ok=True)


def test_the_worked_example(overlaps):
    found = overlaps(p=[0.2, 0.5], se=[0.03, 0.04], n=[200, 300])
    table = carry_fields(found, Fields(["p"], ["n"], ["se"]), notes := Notes())
    assert table["p"].tolist() == approx([0.2, 0.38, np.nan])
    assert table["n"].tolist() == approx([120, 380, np.nan])
    assert table["se"].tolist() == approx([0.03, np.hypot(0.4 * 0.03, 0.6 * 0.04), np.nan])
    assert table["coverage"].tolist() == [1, 1, 0]
    assert found.table()["population"].tolist() == [600, 400, 600]
    for words in ("as if independent", "2 areas cover only part of a source", "left out: T3"):
        assert words in said(notes)


def test_a_missing_value_is_left_out_of_a_share_and_empties_a_count(overlaps):
    table = carry_fields(overlaps(p=[0.2, None], n=[200, None]), Fields(["p"], ["n"]), Notes())
    assert table["p"].tolist() == approx([0.2, 0.2, np.nan])
    assert table["n"].tolist() == approx([120, np.nan, np.nan])
    assert "p: 40.0% has a value" in table["note"][1]


def test_the_count_of_a_source_without_people_is_not_lost(overlaps):
    table = carry_fields(overlaps((0.0, 0, 600, 50), n=[200, 300]), Fields(counts=["n"]), notes := Notes())
    assert table["n"].tolist() == approx([100, 400, np.nan])
    assert "nobody in S1" in said(notes)


def test_a_count_is_empty_where_nobody_lives_and_a_source_lacks_it(raster):
    sources = areas_of(list("ABC"), n=[10, None, 3]), shapes_of([cell_box(x, 0, x + 1, 1) for x in range(3)], METRES)
    targets = areas_of(["x", "y"]), shapes_of([cell_box(0, 0, 2, 1), cell_box(2, 0, 3, 1)], METRES)
    found = find_overlaps(*sources, *targets, PopulationRasters.of([raster([[0.0, 0, 5]])]), Notes())
    assert carry_fields(found, Fields(counts=["n"]), Notes())["n"].tolist() == approx([np.nan, 3])


def test_a_count_beyond_the_raster_is_unknown_and_not_zero(overlaps):
    table = carry_fields(overlaps((600.0,), n=[200, 300]), Fields(counts=["n"]), Notes())
    assert table["n"].tolist() == approx([200, np.nan, np.nan])


def test_a_fit_is_carried_draw_by_draw_and_group_by_group(overlaps):
    rng = np.random.default_rng(2)
    draws = rng.beta(20, 60, (500, 1)) + rng.normal(0, 0.01, (500, 4))
    fit = fit_of_draws(
        draws, ["S2", "S1"] * 2, sex=[None, None, "f", "f"], population=[10.0, 10, 2, 5], n_obs=[30, 100, 5, 50]
    )
    carried = carry_fit(overlaps(), fit)
    everyone, women = carried.select(), carried.select(subgroup="f")
    assert carried.area_ids == ("T1", "T2", "T3")
    assert carried.draws[:, everyone[1]] == approx(0.4 * draws[:, 1] + 0.6 * draws[:, 0])
    assert carried.draws[:, women[1]] == approx((200 * draws[:, 3] + 120 * draws[:, 2]) / 320)
    assert carried.rows["population"][everyone].tolist() == [600, 1000, 50]
    assert carried.rows["n_obs"][everyone].tolist() == approx([60, 70, np.nan])
    assert np.isnan(carried.rows["estimate"][everyone[2]])

    independent = carry_fit(overlaps(), replace(fit, draws=None, uncertainty=Uncertainty.INDEPENDENT))
    assert independent.rows["se"][1] == pytest.approx(np.hypot(0.6 * fit.rows["se"][0], 0.4 * fit.rows["se"][1]))
    assert independent.rows["se"][1] < 0.8 * carried.rows["se"][1]
    assert "Do not aggregate" in said(independent.notes)
    assert "Do not aggregate" not in said(carried.notes)


def test_a_fit_carried_by_area_keeps_the_mix_of_its_groups():
    sources = areas_of(["S1", "S2"]), shapes_of([shapely.box(0, 0, 1, 1), shapely.box(1, 0, 2, 1)])
    found = find_overlaps(*sources, areas_of(["T"]), shapes_of([shapely.box(0, 0, 2, 1)]), None, Notes())
    draws = np.random.default_rng(2).beta(20, 60, (50, 6))
    sexes, shares = [None, None, "f", "f", "m", "m"], [1, 1, 0.2, 0.6, 0.8, 0.4]
    carried = carry_fit(found, fit_of_draws(draws, ["S1", "S2"] * 3, sex=sexes, pop_share=shares))
    assert carried.rows["pop_share"].tolist() == approx([1, 0.4, 0.6])


def test_without_a_raster_true_areas_count_even_across_the_180th_meridian():
    source = areas_of(["S"], n=[1.0]), shapes_of([shapely.box(179, 0, 181, 60)])
    boxes = [shapely.box(179, 0, 180, 60), shapely.box(-180, 0, -179, 30), shapely.box(-180, 30, -179, 60)]
    found = find_overlaps(*source, areas_of(list("abc")), shapes_of(boxes), None, notes := Notes())
    sizes = np.array([GEOD.geometry_area_perimeter(box.segmentize(0.01))[0] for box in boxes])
    assert carry_fields(found, Fields(counts=["n"]), notes)["n"].tolist() == approx(sizes / sizes.sum())
    assert "spread evenly" in said(notes)
    with pytest.raises(InputError, match="overlaps"):
        find_overlaps(*source, areas_of(["a"]), shapes_of([shapely.box(0, 0, 1, 1)]), None, notes)
