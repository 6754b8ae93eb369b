import numpy as np
import pytest
import shapely

from smallarea.algorithms.geography.earth import ground_distance, moved, to_xyz
from smallarea.algorithms.geography.outlines import Outlines
from smallarea.algorithms.geography.shapes import pyproj_crs
from smallarea.algorithms.messages import InputError
from support.geography import GEOD, shapes_of, walk


def anywhere(rng, count):
    return np.column_stack([rng.uniform(-180, 180, count), rng.uniform(-89.9, 89.9, count)])


@pytest.mark.parametrize(("metres", "error"), [(0.5, 1e-6), (999, 1e-6), (1e4, 1e-6), (1e6, 2e-5), (1e7, 2e-3)])
def test_ground_distance_is_the_geodesic(metres, error):
    rng = np.random.default_rng(1)
    start = anywhere(rng, 2000)
    end = np.column_stack(walk(*start.T, rng.uniform(0, 360, 2000), np.full(2000, metres)))
    np.testing.assert_allclose(ground_distance(to_xyz(start), to_xyz(end)), metres, rtol=error)


def test_steps_in_metres_end_where_the_geodesic_does():
    rng = np.random.default_rng(2)
    start, steps = anywhere(rng, 500), rng.uniform(-7000, 7000, (500, 2))
    expected = walk(*start.T, np.degrees(np.arctan2(*steps.T)), np.hypot(*steps.T))
    assert GEOD.inv(*moved(start, steps).T, *expected)[2].max() < 0.1


@pytest.mark.parametrize(
    ("epsg", "lon", "lat"),
    [
        (4326, 37, 0.5),
        (4326, 20, 79),
        (4326, 179.99, -17),
        (2926, -122.3, 47.5),
        (3857, 25, 70),
        (3832, -179.99, -17),
        (32737, 38, -3),
        (3031, 60, -89.9),
    ],
)
def test_distance_to_a_boundary_is_true_in_any_crs(epsg, lon, lat):
    crs, rng = pyproj_crs(epsg), np.random.default_rng(3)
    corners = np.array([walk(lon, lat, bearing, 8000) for bearing in (10, 130, 250)])
    if lon > 179:
        corners[:, 0] %= 360
    triangle = shapely.Polygon(crs.from_lonlat(corners) if epsg != 4326 else corners)
    fine = crs.to_lonlat(shapely.get_coordinates(shapely.segmentize(triangle, triangle.length / 20_000)))
    points = np.array([walk(lon, lat, rng.uniform(0, 360), rng.uniform(8100, 30_000)) for _ in range(8)])
    expected = [GEOD.inv(*np.broadcast_to(point, fine.shape).T, *fine.T)[2].min() for point in points]
    found = Outlines.of(shapes_of([triangle], crs)).nearest(to_xyz(points))
    np.testing.assert_allclose(found.metres, expected, atol=0.15)


def test_the_index_misses_no_piece_however_it_is_split(monkeypatch):
    monkeypatch.setattr("smallarea.algorithms.geography.outlines._VERTICES_PER_TREE", 7)
    rng, utm = np.random.default_rng(4), pyproj_crs(32631)
    corners = rng.uniform(0, 900, (12, 3, 2)) + rng.uniform(0, 4000, (12, 1, 2)) + np.array([500_000, 1e6])
    triangles = shapely.polygons(corners)
    xy = rng.uniform(-500, 5500, (1500, 2)) + np.array([500_000, 1e6])
    expected = shapely.distance(shapely.points(xy)[:, None], shapely.boundary(triangles)).min(axis=1) / 0.9996
    found = Outlines.of(shapes_of(triangles, utm)).nearest(to_xyz(utm.to_lonlat(xy)), reach=300)
    np.testing.assert_allclose(found.metres, np.where(expected <= 300, expected, np.nan), atol=0.01)


def test_a_long_edge_follows_its_parallel_not_the_great_circle():
    outlines = Outlines.of(shapes_of([shapely.box(0, 50, 30, 60)]))
    assert outlines.nearest(to_xyz(np.array([walk(15, 60, 0, 500)]))).metres == pytest.approx([500], abs=0.05)


def test_metres_labelled_as_degrees_are_refused():
    with pytest.raises(InputError, match=r"not valid in its CRS.*500000"):
        Outlines.of(shapes_of([shapely.box(500_000, 9e6, 510_000, 9.1e6)]))
