from itertools import pairwise

import numpy as np
import pytest
import shapely

from smallarea.algorithms.geography.rasters import thresholds
from smallarea.algorithms.geography.rasters.people import PopulationRasters
from smallarea.algorithms.geography.rasters.urban import SamplingFrame, urban_shares
from smallarea.algorithms.geography.shapes import pyproj_crs
from smallarea.algorithms.messages import InputError, Notes
from support.geography import LONLAT, areas_of, said, shapes_of
from support.rasters import UTM, cell_box, read_raster

METRES = pyproj_crs(UTM)


def urban(census, parents, shares, areas, crs=METRES, notes=None, **options):
    notes = Notes() if notes is None else notes
    frame = SamplingFrame.of(areas_of(list("PQRS")[: len(parents)], u=shares), shapes_of(parents, crs), "u", notes)
    names = areas_of(list("abcdef")[: len(areas)])
    return urban_shares(PopulationRasters.of([census]), frame, names, shapes_of(areas, crs), notes, **options)


def test_the_worked_example(raster, tmp_path):
    odd, even = (shapely.MultiPolygon([cell_box(x, 0, x + 1, 1) for x in range(first, 6, 2)]) for first in (0, 1))
    census, group = (
        raster([[400.0, 250, 150, 100, 60, 40]]),
        PopulationRasters.of([raster([[80.0, 55, 40, 30, 20, 15]])]),
    )
    whole = cell_box(0, 0, 6, 1)
    found = urban(census, [whole], [0.6], [odd, even, whole], target=group, raster_path=tmp_path / "u.tif")
    assert found.areas["urban_frac"].tolist() == pytest.approx([0.5714, 0.44, 0.5167], abs=5e-5)
    assert found.parents.iloc[0].tolist() == pytest.approx([250, 0.6, 0.6, 1000])
    assert read_raster(tmp_path / "u.tif")[0] == pytest.approx([1, 0.8, 0, 0, 0, 0])


@pytest.mark.parametrize("few", [64, 0])
@pytest.mark.parametrize("ties", [True, False])
def test_thresholds_equal_those_found_by_sorting(raster, small_windows, monkeypatch, few, ties):
    monkeypatch.setattr(thresholds, "_FEW_ZONES", few)
    rng = np.random.default_rng(6)
    values = (rng.poisson(2, (30, 40)) if ties else rng.lognormal(0, 4, (30, 40))).astype(np.float32)
    cuts, shares = [0, 9.3, 20.5, 31, 40], [0.999, 0.37, 1e-4, 0.5]
    parents = [cell_box(left, 0, right, 30) for left, right in pairwise(cuts)]
    found = urban(raster(values, tile=16), parents, shares, parents)
    assert found.areas["urban_frac"].tolist() == pytest.approx(shares, abs=1e-10)
    assert found.parents["achieved"].tolist() == pytest.approx(shares, abs=1e-10)
    for parent, share in enumerate(shares):
        inside = np.diff(np.clip(np.arange(41), *cuts[parent : parent + 2]))
        order = np.argsort(-values, axis=None)
        running = (values * inside).ravel()[order].cumsum()
        assert (
            found.parents["threshold"][parent] == values.ravel()[order][np.searchsorted(running, share * running[-1])]
        )


def test_no_and_all_urban_include_cells_that_the_census_left_empty(raster):
    parents, group = [cell_box(0, 0, 2, 1), cell_box(2, 0, 4, 1)], PopulationRasters.of([raster([[1.0, 1, 1, 1]])])
    found = urban(raster([[5.0, 0, 5, -1]], no_data=-1), parents, [0, 1], parents, target=group)
    assert found.areas["urban_frac"].tolist() == [0, 1]


def test_cells_are_ranked_by_density_and_not_by_count(raster):
    north, south = shapely.box(0, 60, 20, 80), shapely.box(0, 40, 20, 60)
    found = urban(raster([[80.0], [100]], (0, 80), 20, 4326), [north | south], [0.4], [north, south], LONLAT)
    assert found.areas["urban_frac"].tolist() == pytest.approx([0.9, 0])


def test_summing_into_larger_cells_tells_a_town_from_a_hamlet(raster):
    values = np.zeros((10, 20))
    values[:, :10], values[5, 15] = 9, 100
    census, areas = raster(values, cell=100), [cell_box(0, 0, 1, 1), cell_box(1, 0, 2, 1)]
    fine = urban(census, [cell_box(0, 0, 2, 1)], [0.1], areas, notes=(notes := Notes()))
    assert fine.areas["urban_frac"].tolist() == pytest.approx([0, 1])
    assert "only 100 m wide" in said(notes)
    coarse = urban(census, [cell_box(0, 0, 2, 1)], [0.1], areas, cell_km=1)
    assert coarse.areas["urban_frac"].tolist() == pytest.approx([1 / 9, 0])


def test_areas_without_people_or_parent_are_named(raster):
    areas = [cell_box(0, 0, 1, 1), cell_box(1, 0, 2, 1), cell_box(2, 0, 4, 1)]
    found = urban(raster([[6.0, 0, 2, 6]]), [cell_box(0, 0, 3, 1)], [0.5], areas, notes=(notes := Notes()))
    assert found.areas["urban_frac"].tolist() == pytest.approx([2 / 3, np.nan, 0], nan_ok=True)
    assert found.areas["coverage"][2] == 0.25
    assert "urban share is empty: b." in said(notes)
    assert "left out of the urban share: c." in said(notes)


@pytest.mark.parametrize(
    ("shares", "message"),
    [
        ([31, 12], "percentages"),
        ([0.3, -0.1], "between 0 and 1"),
        ([0.3, None], "no value for these areas: Q"),
        ([0.3, 0.2], "these parents.*: Q"),
    ],
)
def test_unusable_shares_are_refused(raster, shares, message):
    parents = [cell_box(0, 0, 1, 1), cell_box(1, 0, 2, 1)]
    with pytest.raises(InputError, match=message):
        urban(raster([[5.0, 0]]), parents, shares, parents)


def test_parents_that_overlap_get_their_own_shares_back(raster):
    parents = [cell_box(0, 0, 3, 1), cell_box(2, 0, 5, 1)]
    found = urban(raster([[10.0, 20, 50, 80, 90]]), parents, [0.7, 0.2], parents)
    assert found.areas["urban_frac"].tolist() == pytest.approx([0.7, 0.2])
