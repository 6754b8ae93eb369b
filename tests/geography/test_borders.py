import numpy as np
import pytest
import shapely

from smallarea.algorithms.geography.borders import GRID, shared_borders
from smallarea.algorithms.geography.shapes import Crs, Shapes


def borders_of(geometries, most_points=10_000, *, geographic=False):
    shapes = Shapes(np.array(geometries, dtype=object), Crs("", geographic, np.asarray, np.asarray), "areas")
    return shared_borders(shapes, most_points)


def drawn(borders):
    """Each area as the page fills it: a point is inside if an odd number of rings hold it."""
    areas = []
    for rings in borders.rings:
        area = shapely.Polygon()
        for ring in rings:
            lines = [borders.lines[use] if use >= 0 else borders.lines[~use][::-1] for use in ring]
            assert all((line[0] == before[-1]).all() for line, before in zip(lines, [lines[-1], *lines], strict=False))
            area ^= shapely.make_valid(shapely.Polygon(np.concatenate(lines)))
        areas.append(area)
    return np.array(areas, dtype=object)


def winding_grid(side):
    """Squares with wavy inner borders, of 400 points each."""
    edge = np.linspace(0, 1, 100, endpoint=False)
    ring = np.concatenate(
        [np.c_[edge, 0 * edge], np.c_[0 * edge + 1, edge], np.c_[1 - edge, 0 * edge + 1], np.c_[0 * edge, 1 - edge]]
    )
    rings = [(ring + corner).round(6) for corner in np.ndindex(side, side)]
    return [shapely.Polygon(xy + 0.04 * np.sin(19 * xy[:, ::-1]) * np.sin(np.pi * xy / side)) for xy in rings]


@pytest.mark.parametrize("most_points", [10_000, 600])
def test_simplified_neighbours_leave_no_gap_and_no_overlap(most_points):
    borders = borders_of(winding_grid(4), most_points)
    areas = drawn(borders)
    assert sum(map(len, borders.lines)) <= min(most_points, 16 * 400 / 4)
    assert shapely.union_all(areas).area == pytest.approx(GRID**2, rel=1e-9)
    assert shapely.area(areas).sum() == pytest.approx(GRID**2, rel=1e-9)
    assert shapely.area(areas) == pytest.approx([each.area * (GRID / 4) ** 2 for each in winding_grid(4)], rel=0.03)
    assert shapely.contains_xy(areas, *borders.centres.T).all()


def test_an_enclave_an_island_and_a_tiny_town_keep_their_shapes():
    town, island = shapely.Point(3, 3).buffer(0.001), shapely.Point(12, 5).buffer(1)
    country = shapely.MultiPolygon([shapely.box(0, 0, 10, 10) - town, island, shapely.Point(11, 1).buffer(1e-4)])
    borders = borders_of([country, None, town, shapely.Polygon()])
    assert [len(rings) for rings in borders.rings] == [3, 0, 1, 0]
    assert shapely.area(drawn(borders)) * (13 / GRID) ** 2 == pytest.approx([country.area, 0, town.area, 0], rel=0.02)
    assert len(borders.lines) == 3
    assert np.isnan(borders.centres[:, 0]).tolist() == [False, True, False, True]
    assert borders_of([None, shapely.Polygon()]) is None


def test_untidy_neighbours_know_who_lies_across_a_sliver():
    borders = borders_of([shapely.box(0, 0, 1, 1), shapely.box(1.0005, 0, 2, 1)])
    for area, ((line,),) in enumerate(borders.rings):
        points = borders.lines[line]
        (start,) = (start for start, across in borders.facing[line] if across == 1 - area)
        assert points[start : start + 2, 0] == pytest.approx(GRID / 2, rel=1e-3)
        assert {across for _, across in borders.facing[line]} == {-1, 1 - area}


def test_a_country_on_the_180th_meridian_is_one_piece_with_north_up():
    borders = borders_of([shapely.box(178, 60, 180, 61), shapely.box(-180, 59, -178, 61)], geographic=True)
    west, east = shapely.bounds(drawn(borders)) / GRID
    assert [*west, *east] == pytest.approx([0, 0, 0.5, 0.5, 0.5, 0, 1, 1], abs=1e-5)
