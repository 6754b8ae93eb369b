import numpy as np
import pytest
from shapely import box

from smallarea.algorithms.geography.displacement import chance_of_other_area, displacement_offsets
from support.geography import shapes_of, walk

WORKED = [(True, 1000, 0.1237), (False, 1000, 0.2908), (False, 3000, 0.0867)]


@pytest.mark.parametrize(("urban", "metres", "expected"), WORKED)
@pytest.mark.parametrize(("count", "error"), [(1000, 0.005), (200_000, 1e-4)])
def test_share_across_a_straight_border_in_any_direction(urban, metres, expected, count, error):
    offsets = displacement_offsets(urban, count)
    assert offsets.weights.sum() == pytest.approx(1)
    angles = np.linspace(0, 2 * np.pi, 37)
    across = offsets.east_north @ np.array([np.cos(angles), np.sin(angles)]) > metres
    np.testing.assert_allclose(offsets.weights @ across, expected, atol=error)


@pytest.mark.parametrize(("border", "east", "lat"), [(30, 30, 0), (30, 30, 70), (180, -180, -17)])
def test_chance_of_another_area_on_a_map(border, east, lat):
    polygons = shapes_of([box(border - 1, lat - 1, border, lat + 1), box(east, lat - 1, east + 1, lat + 1)])
    urban, metres, expected = map(np.array, zip(*WORKED, strict=True))
    lonlat = np.array([walk(border, lat, 270, distance) for distance in metres])
    np.testing.assert_allclose(chance_of_other_area(lonlat, urban, np.zeros(3, int), polygons), expected, atol=0.003)


def test_offsets_at_sea_or_in_another_parent_are_dropped():
    polygons = shapes_of([box(29, 0, 30, 1), box(30, 0, 31, 1)])
    lonlat = np.array([walk(30, 0, 270, 1000), walk(29.5, 0, 180, 3000), (np.nan, np.nan)])
    given = (lonlat, np.ones(3, bool), np.array([0, 0, -1]), polygons)
    np.testing.assert_allclose(chance_of_other_area(*given), [0.1237, np.nan, np.nan], atol=0.004)
    np.testing.assert_array_equal(chance_of_other_area(*given, np.array([0, 1])), [0, np.nan, np.nan])
