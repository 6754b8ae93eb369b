from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import shapely

from smallarea.algorithms.geography.clusters import Clusters
from smallarea.algorithms.geography.rasters.covariates import area_covariates, cluster_covariates, field_names
from smallarea.algorithms.geography.rasters.grid import Window
from smallarea.algorithms.geography.rasters.inhabited import InhabitedCells
from smallarea.algorithms.geography.rasters.people import PeopleOnGrid, PopulationRasters
from smallarea.algorithms.geography.rasters.points import values_around, values_at
from smallarea.algorithms.geography.rasters.writing import geotiff
from smallarea.algorithms.geography.shapes import pyproj_crs
from smallarea.algorithms.messages import InputError, Notes
from smallarea.algorithms.tables.table import Table
from support.geography import LONLAT, areas_of, projected, said, shapes_of
from support.rasters import UTM, cell_box, read_raster

METRES = pyproj_crs(UTM)
OTHER_GRIDS = {
    "shifted": {"corner": (495_300, 204_800), "cell": 1000},
    "finer": {"corner": (498_030, 201_900), "cell": 370},
    "coarser": {"corner": (490_100, 208_000), "cell": 3100},
    "south up": {"geotransform": (497_000, 700, 0, 170_000, 0, 700)},
    "turned": {"geotransform": (485_000, 600, 200, 200_000, 200, -600)},
    "degrees, finer": {"corner": (32.97, 1.84), "cell": 0.004, "epsg": 4326},
    "degrees, coarser": {"corner": (32.9, 1.9), "cell": 0.03, "epsg": 4326},
}


def means(rasters, people, polygons, crs=METRES):
    notes, areas = Notes(), areas_of(list("abcd")[: len(polygons)])
    population = people and PopulationRasters.of([people])
    return area_covariates(
        rasters, list("xyz")[: len(rasters)], population, areas, shapes_of(polygons, crs), notes
    ), said(notes)


@pytest.mark.parametrize("grid", OTHER_GRIDS)
def test_counts_are_shared_out_by_overlap(raster, either_kernels, small_windows, grid):
    values = np.random.default_rng(4).gamma(0.3, 50, (12, 12))
    values[3, 4] = np.nan
    source, extent = raster(values, **OTHER_GRIDS[grid]), Window(-15, -20, 35, 32)
    people = PeopleOnGrid(PopulationRasters.of([source]), replace(raster([[0.0]]).grid, extent=extent))
    moved = np.zeros(extent.shape)
    for window in people.windows():
        moved[window.within(extent)] = np.nan_to_num(people.counts(window))
    assert moved.sum() == pytest.approx(np.nansum(values), rel=1e-9)

    y, x = np.indices(values.shape).reshape(2, -1)
    cells = projected(
        shapes_of(shapely.transform(shapely.box(x, y, x + 1, y + 1), source.grid.to_map), source.grid.crs), METRES
    ).geometries
    row, column = np.add(np.unravel_index(moved.argmax(), moved.shape), extent[:2])
    shares = shapely.area(shapely.intersection(cells, cell_box(column, row, column + 1, row + 1))) / shapely.area(cells)
    assert moved.max() == pytest.approx(np.nansum(shares * values.ravel()), rel=1e-3)


@pytest.mark.parametrize("grid", OTHER_GRIDS)
def test_a_sloping_covariate_arrives_right_from_any_grid(raster, small_windows, grid):
    def slope(xy):
        return (xy[:, 0] - 500_000) / 1000 + (200_000 - xy[:, 1]) / 300

    place = raster([[0.0]], **OTHER_GRIDS[grid]).grid
    centres = place.to_map(Window(0, 0, 70, 70).centres(np.arange(4900)))
    covariate = raster(slope(place.crs.transform_to(METRES)(centres)).reshape(70, 70), **OTHER_GRIDS[grid])
    cells = InhabitedCells(
        PopulationRasters.of([raster(np.ones((20, 20)))]), shapes_of([cell_box(0, 0, 19.5, 20)], METRES), [covariate]
    )
    blocks = list(cells.blocks())
    assert sum(block.people.sum() for block in blocks) == pytest.approx(390)
    for block in blocks:
        # A mean of steps differs from the slope by up to an eighth of its rise over a cell.
        assert block.covariates[:, 0] == pytest.approx(
            slope(block.xy), abs=1e-3 if "coarser" in grid else (1 + 1 / 0.3) / 8
        )


def test_the_worked_example_of_a_covariate(raster):
    area = shapely.union_all([cell_box(0, 0, 1, 1), cell_box(1, 0, 2, 0.5), cell_box(2, 0, 3, 0.2)])
    table, log = means([raster([[10.0, 20, -9]], no_data=-9)], raster([[100.0, 200, 50]]), [area])
    assert table.iloc[0].tolist() == [pytest.approx(15), pytest.approx(200 / 210), "x: 95.2% has a value"]
    assert "lacks values" in log


def test_an_area_without_people_is_named_and_the_others_run(raster):
    table, log = means([raster([[1.0, 2]])], raster([[0.0, 5]]), [cell_box(0, 0, 1, 1), cell_box(1, 0, 2, 1)])
    assert table["x"].tolist() == pytest.approx([np.nan, 2], nan_ok=True)
    assert "means are empty: a." in log


def test_a_raster_of_another_place_is_refused(raster):
    people, area = raster([[1.0, 1]]), [cell_box(0, 0, 2, 1)]
    with pytest.raises(InputError, match="no value anywhere"):
        means([raster(np.ones((9, 9)), (-70, -30), 0.001, 4326)], people, area)


def test_without_people_means_are_by_true_area(raster):
    table, log = means([raster([[1.0], [0]], (0, 90), 45, 4326)], None, [shapely.box(0, 0, 45, 90)], LONLAT)
    assert table["x"][0] == pytest.approx(1 - np.sin(np.pi / 4), abs=0.003)
    assert "by land area" in log


@pytest.mark.parametrize("cell", [2, 1, 0.5])
def test_covariates_reach_across_the_180th_meridian(raster, cell):
    longitudes = np.arange(-180 + cell / 2, 180, cell) % 360
    world = raster(np.tile(longitudes, (int(8 / cell), 1)), (-180, -14), cell, 4326)
    areas = [shapely.box(177, -18, 179, -17), shapely.box(-179, -18, -177, -17)]
    assert means([world], raster(np.ones((3, 8)), (176, -16), 1, 4326), areas, LONLAT)[0][
        "x"
    ].tolist() == pytest.approx([178, 182])
    projected = raster(np.ones((3, 5)), (1_500_000, 4_100_000), 150_000, 3460)
    table = means([world], projected, [shapely.box(1_950_000, 3_800_000, 2_250_000, 3_950_000)], projected.grid.crs)[0]
    centre = projected.grid.crs.to_lonlat(np.array([[2_100_000.0, 3_875_000]]))[0, 0]
    assert table[["x", "coverage"]].iloc[0].tolist() == pytest.approx([centre, 1], abs=0.05)


def test_field_names_are_distinct(raster):
    rasters = [replace(raster([[1.0]]), name=name) for name in ("night lights", "Night-lights", "note")]
    assert field_names(rasters) == ["night_lights", "Night_lights_2", "note_2"]
    assert field_names(rasters, "a; b,c") == ["a", "b", "c"]
    for names in ("a, b", "a, A, b", "a, b, note"):
        with pytest.raises(InputError, match="one different name each"):
            field_names(rasters, names)


def test_clusters_are_averaged_over_their_displacement_zone(raster):
    east = raster(np.tile(np.arange(40) >= 20, (40, 1)).astype(np.uint8))
    lonlat = np.vstack([METRES.to_lonlat(np.array([(519_000.0, 180_000)] * 2 + [(517_000, 180_000)])), [np.nan] * 2])
    urban = np.array([1, 0, 0, 0])
    assert values_at([east], lonlat)[:, 0] == pytest.approx([0, 0, 0, np.nan], nan_ok=True)
    shares = np.array([0.1237, 0.2908, 0.0867, np.nan])  # integrals of arccos(d / r)
    assert values_around([east], lonlat, urban)[0][:, 0] == pytest.approx(shares, abs=0.002, nan_ok=True)

    people = PopulationRasters.of([raster(np.tile(np.where(np.arange(40) >= 20, 3.0, 1), (40, 1)))])
    weighted = values_around([east], lonlat, urban, people)[0][:, 0]
    assert weighted == pytest.approx(3 * shares / (1 + 2 * shares), abs=0.004, nan_ok=True)
    regions = shapes_of([cell_box(0, 0, 20, 40), cell_box(20, 0, 40, 40)], METRES)
    assert values_around([east], lonlat, urban, people, regions)[0][:3, 0].tolist() == [0, 0, 0]
    coverage = values_around([replace(east, no_data=(1,))], lonlat, urban)[1][:, 0]
    assert coverage == pytest.approx(1 - shares, abs=0.002, nan_ok=True)


def test_blocks_can_be_written_back_as_a_raster(raster, small_windows, tmp_path):
    values = np.random.default_rng(1).integers(0, 3, (40, 40)).astype(float)
    people, path = raster(values, tile=16), tmp_path / "out.tif"
    cells = InhabitedCells(PopulationRasters.of([people]), shapes_of([cell_box(5, 7, 38, 36)], METRES), [people])
    with geotiff(path, cells.grid, ["same", "double"]) as write:
        for block in cells.blocks():
            write(block.window, block.painted(block.covariates.T * [[1], [2]]))
    written, geotransform = read_raster(path)
    np.testing.assert_array_equal(written[1], np.where(values > 0, 2 * values, np.nan)[7:36, 5:38])
    assert geotransform == (505_000, 1000, 0, 193_000, 0, -1000)
    with pytest.raises(KeyError), geotiff(path, cells.grid, ["failed"]):
        raise KeyError
    assert not path.exists()


@pytest.mark.parametrize("cell", [250, 1000, 3000])
def test_an_undeclared_code_is_named_even_when_averaging_hides_it(raster, cell):
    values = np.full((12, 12), 3.0)
    values[0, 0] = -9999
    people = raster(np.ones((3, 3)))
    assert "holds -9999" in means([raster(values, cell=cell)], people, [cell_box(0, 0, 3, 3)])[1]
    assert "holds" not in means([raster(values, cell=cell, no_data=-9999)], None, [cell_box(0, 0, 6, 6)])[1]

    table, notes = Table(pd.DataFrame({"id": [1]}), "gps"), Notes()
    clusters = Clusters.of(table, "id", shapes_of([cell_box(1, 1, 2, 2).centroid], METRES), notes)
    cluster_covariates([raster(values, cell=cell)], ["x"], None, clusters, notes)
    assert "holds -9999" in said(notes)
