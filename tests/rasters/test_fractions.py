import numpy as np
import pytest
import shapely

from smallarea.algorithms.geography.rasters.grid import Window
from smallarea.algorithms.geography.rasters.zones import Zones


def awkward_polygons(rng):
    """Concave ones with holes, several parts, corners on the cells' lines, and some beyond the window."""
    polygons = [None, shapely.box(3.2, 4.1, 3.3, 4.3), shapely.box(-1e7, -1e7, 1e7, 1e7), shapely.box(2, 2, 5, 4)]
    for number in range(30):
        corners = rng.uniform(-3, 15, (9, 2))
        tangle = shapely.make_valid(shapely.Polygon(corners.round() if number % 2 else corners))
        parts = shapely.get_parts(shapely.get_parts(tangle.difference(shapely.Point(6, 6).buffer(1.3))))
        polygons.append(shapely.multipolygons(parts[shapely.area(parts) > 0]))
    return np.array(polygons, dtype=object)


@pytest.mark.parametrize("window", [Window(0, 0, 12, 13), Window(-2, 5, 3, 6), Window(40, 40, 42, 42)])
def test_fractions_equal_the_areas_of_true_intersections(either_kernels, window):
    rng = np.random.default_rng(3)
    polygons = awkward_polygons(rng)
    x, y = window.centres(np.arange(window.size)).T
    cells = shapely.box(x - 0.5, y - 0.5, x + 0.5, y + 0.5)
    expected = np.nan_to_num(shapely.area(shapely.intersection(polygons[:, None], cells)))

    zones = Zones.of(polygons)
    runs = zones.runs(window, either_kernels)
    zone, cell, fraction = runs.cells()
    found = np.zeros_like(expected)
    np.add.at(found, (zone, cell), fraction)
    assert found == pytest.approx(expected, abs=1e-9)
    assert zones.sizes() == pytest.approx(np.nan_to_num(shapely.area(polygons)))

    values = np.where(rng.random(window.size) < 0.2, np.nan, rng.random(window.size)).astype(np.float32)
    filled = np.nan_to_num(values).astype(float)
    sums = np.array([expected @ filled, expected @ ~np.isnan(values)])
    assert zones.sums(runs, values, either_kernels) == pytest.approx(sums, abs=1e-8)
    few = np.isin(runs.zone, [1, 3, 7, 8])
    claimed = np.minimum(expected[[1, 3, 7, 8]].sum(axis=0), 1) @ filled
    assert either_kernels.sum_claimed(values, *(part[few] for part in runs[1:])) == pytest.approx(
        (filled.sum(), claimed)
    )


@pytest.mark.parametrize("block", [(1, 90), (16, 16), (500, 500)])
@pytest.mark.parametrize("cells", [1, 50, 700, 10**6])
def test_windows_cover_every_cell_once(block, cells):
    extent = Window(-7, 3, 40, 90)
    times = np.zeros(extent.shape)
    for window in extent.split(block, cells):
        times[window.within(extent)] += 1
        assert window.size <= 2 * cells
    assert (times == 1).all()
