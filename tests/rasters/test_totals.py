import numpy as np
import pytest
import shapely
from osgeo import gdal

from smallarea.algorithms.geography.rasters import threads, totals
from smallarea.algorithms.geography.rasters.people import PopulationRasters
from smallarea.algorithms.geography.rasters.raster import open_raster
from smallarea.algorithms.geography.rasters.totals import area_populations, count_people
from smallarea.algorithms.geography.shapes import pyproj_crs
from smallarea.algorithms.messages import InputError, Notes
from support.geography import GEOD, LONLAT, areas_of, projected, said, shapes_of
from support.rasters import UTM, cell_box, write_raster

METRES = pyproj_crs(UTM)


def populations(rasters, polygons, crs=METRES, **options):
    notes, areas = Notes(), areas_of(list("abcdefgh")[: len(polygons)])
    table, found = area_populations(PopulationRasters.of(rasters, **options), areas, shapes_of(polygons, crs), notes)
    return table, found, said(notes)


def test_parts_of_any_size_sum_to_the_whole_on_any_number_of_threads(
    raster, either_kernels, small_windows, monkeypatch
):
    rng = np.random.default_rng(1)
    values, frame = rng.gamma(0.5, 30, (50, 70)).astype(np.float32), cell_box(0, 0, 70, 50)
    seats = np.array(frame.bounds[:2]) + rng.uniform(0, 50_000, (300, 2)) * rng.choice([1, 0.02], (300, 1))
    parts = shapely.intersection(
        shapely.get_parts(shapely.voronoi_polygons(shapely.multipoints(seats), extend_to=frame)), frame
    )
    population, shapes = PopulationRasters.of([raster(values, tile=16)]), shapes_of(parts, METRES)
    found = count_people(population, shapes)
    assert (found.people > 0).all()
    assert [found.people.sum(), found.read, found.claimed] == pytest.approx([values.sum(dtype=float)] * 3, rel=1e-10)
    monkeypatch.setattr(threads, "THREADS", 1)
    assert count_people(population, shapes).people.tolist() == found.people.tolist()


@pytest.mark.parametrize("declared", [None, -3.4e38, -3.4028234663852886e38])
def test_huge_no_data_is_masked_whether_declared_or_not(raster, either_kernels, declared):
    values = np.array([[5, -3.4e38, np.nan, np.inf, 7]], dtype=np.float32)
    table, *_ = populations([raster(values, no_data=declared)], [cell_box(0, 0, 5, 1)])
    assert table.iloc[0].tolist() == [12, 1, 0.4, None]


def test_the_files_no_data_applies_beside_the_users(raster, either_kernels):
    values, area = np.array([[5, -99999, 0, 7]], dtype=np.float32), [cell_box(0, 0, 4, 1)]
    assert populations([raster(values, no_data=-99999, extra=[0])], area)[0]["population"][0] == 12
    with pytest.raises(InputError, match="negative cells: -99999"):
        populations([raster(values)], area)


def test_scale_and_mask_band_apply_and_gdal_is_left_as_it_was(tmp_path):
    path = write_raster(tmp_path / "packed.tif", np.array([[10, 20, 30, -1]], dtype=np.int16), no_data=-1)
    with gdal.ExceptionMgr(useExceptions=True):
        dataset = gdal.Open(str(path), gdal.GA_Update)
        dataset.GetRasterBand(1).SetScale(0.1)
        dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
        dataset.GetRasterBand(1).GetMaskBand().WriteRaster(0, 0, 4, 1, bytes([255, 0, 255, 255]))
        dataset.Close()
    before = gdal.GetUseExceptions(), gdal.GetCacheMax()
    assert populations([open_raster(path, Notes())], [cell_box(0, 0, 4, 1)])[0]["population"][0] == pytest.approx(4)
    assert (gdal.GetUseExceptions(), gdal.GetCacheMax()) == before


def test_a_cut_off_file_and_a_wrong_crs_are_refused(tmp_path, raster):
    path = write_raster(tmp_path / "cut.tif", np.ones((200, 200)))
    path.write_bytes(path.read_bytes()[:50_000])
    with pytest.raises(InputError, match="“cut” can't be read"):
        populations([open_raster(path, Notes())], [cell_box(0, 0, 200, 200)])
    with pytest.raises(InputError, match="has no valid location"):
        raster([[1.0]], epsg=4326)
    with pytest.raises(InputError, match="no CRS"):
        raster([[1.0]], epsg=None)
    with pytest.raises(InputError, match="right CRS"):
        populations([raster([[1.0]])], [cell_box(0, 0, 1, 1)], pyproj_crs(32611))


def test_polygons_in_another_crs_give_the_same_answer(raster):
    people = [raster(np.random.default_rng(2).random((60, 60)))]
    polygons = [cell_box(1.5, 2.5, 50.2, 30), cell_box(20, 40, 20.3, 40.4)]
    moved = projected(shapes_of(shapely.segmentize(polygons, 200), METRES), LONLAT).geometries
    expected = populations(people, polygons)[0]["population"].to_numpy()
    assert populations(people, moved, LONLAT)[0]["population"].to_numpy() == pytest.approx(expected, rel=1e-6)


def test_areas_beyond_the_raster_on_no_data_and_without_people_are_told_apart(raster):
    boxes = [cell_box(-3, 0, 1, 1), cell_box(1, 0, 2, 1), cell_box(2, 0, 3, 1), cell_box(9, 0, 10, 1), None]
    table, _, log = populations([raster([[8.0, 0, -1, 5]], no_data=-1)], boxes)
    assert table["population"].tolist() == pytest.approx([8, 0, np.nan, np.nan, np.nan], nan_ok=True)
    assert table["coverage"].tolist() == pytest.approx([0.25, 1, 1, 0, np.nan], nan_ok=True)
    assert table["note"].tolist()[:3] == [
        "the population raster reaches 25.0% of the area",
        "no people",
        "only no-data cells",
    ]
    assert "rasters: 13. Sum over the areas: 8. Outside every area: 5." in log
    assert "Nobody lives in these areas, according to the raster: b." in log


def test_overlapping_polygons_are_reported(raster):
    *_, log = populations([raster([[10.0, 20, 40, 80]])], [cell_box(0, 0, 2, 1), cell_box(1, 0, 3, 1)])
    assert "Outside every area: 80." in log
    assert "at least 20 people are counted in more than one" in log


def test_tiles_join_and_layers_add_whatever_their_grids(raster):
    west, east = raster([[1.0, 2]]), raster([[4.0, 8]], (502_000, 200_000))
    table, *_ = populations([west, east], [cell_box(1, 0, 3, 1)])
    assert table.iloc[0].tolist() == [6, 1, 1, None]
    finer = raster(np.ones((4, 16)), (500_000, 200_000), 250)
    table, *_ = populations([raster([[1.0, 2, 4]]), finer], [cell_box(0.5, 0, 2, 1), cell_box(3, 0, 4, 1)])
    assert table["population"].tolist() == [2.5 + 24, 16]
    assert table["coverage"].tolist() == [1, 0.5]
    with pytest.raises(InputError, match="counted twice"):
        PopulationRasters.of([west, west])


def country(raster, box, land, cell=1000, abroad=np.nan):
    """A raster ten rows high over the columns ``box``, with a person per km² in the columns ``land``."""
    columns = np.arange(box[0] * 1000, box[1] * 1000, cell) / 1000
    row = np.where((columns >= land[0]) & (columns < land[1]), (cell / 1000) ** 2, abroad)
    return raster(np.tile(row, (10_000 // cell, 1)), (500_000 + 1000 * box[0], 200_000), cell)


@pytest.mark.parametrize("groups", [1, 3])
@pytest.mark.parametrize("abroad", [np.nan, 0])
@pytest.mark.parametrize("cell", [1000, 400])
@pytest.mark.parametrize(("west", "east"), [((0, 12), (8, 20)), ((0, 18), (2, 20)), ((0, 20), (10, 20))])
def test_countries_whose_boxes_overlap_cover_what_either_reaches(raster, west, east, cell, abroad, groups):
    rasters = [country(raster, west, (0, 10), 1000, abroad) for _ in range(groups)]
    rasters += [country(raster, east, (10, 20), cell, abroad) for _ in range(groups)]
    spans = [(0, 2), (8, 12), (1, 19), (18, 20), (5, 25), (-10, 30)]
    table, _, log = populations(rasters, [cell_box(left, 0, right, 10) for left, right in spans])
    assert table["population"].tolist() == pytest.approx(groups * np.array([20, 40, 180, 20, 150, 200]))
    assert table["coverage"].tolist() == [1, 1, 1, 1, 0.75, 0.5]
    assert "nobody is counted in those parts: f, e." in log


def test_overlapping_boxes_in_different_crss_cover_their_union(raster):
    south = raster(np.ones((10, 10)), (32.9, 1.75), 0.02, 4326)
    north = raster(np.ones((10, 10)), (497_000, 202_000))
    area = shapely.box(32.99, 1.7, 33.04, 1.9)
    top = projected(shapes_of([shapely.Point(502_000, 202_000)], METRES), LONLAT).geometries[0].y
    table, *_ = populations([south, north], [area, shapely.box(32.91, 1.6, 32.95, 1.7)], LONLAT)
    assert table["coverage"].tolist() == pytest.approx([(top - 1.7) / 0.2, 1], abs=1e-4)


def test_a_group_that_lacks_a_tile_lowers_the_coverage_there(raster):
    women, men = ([country(raster, box, box) for box in ((0, 10), (10, 30))] for _ in range(2))
    areas = [cell_box(left, 0, right, 10) for left, right in ((0, 5), (5, 15), (20, 30), (25, 35))]
    assert populations([*women, *men], areas)[0]["coverage"].tolist() == [1, 1, 1, 0.5]
    assert populations([*women, men[0]], areas)[0]["coverage"].tolist() == [1, 0.75, 0.5, 0.25]
    assert populations([*women, men[0]], areas[2:])[0]["coverage"].tolist() == [0.5, 0.25]
    whole = country(raster, (0, 30), (0, 30))
    assert populations([whole, men[0]], areas)[0]["coverage"].tolist() == [1, 0.75, 0.5, 0.25]


@pytest.mark.parametrize(("epsg", "corner", "cell"), [(4326, (10, 61), 0.1), (3857, (1.11e6, 8.63e6), 23_000)])
def test_densities_are_multiplied_by_true_areas(raster, epsg, corner, cell):
    box = shapely.box(10.2, 60.2, 10.9, 60.9)
    table, *_ = populations([raster(np.full((10, 10), 3.0), corner, cell, epsg)], [box], LONLAT, per_km2=True)
    km2 = GEOD.geometry_area_perimeter(box.segmentize(0.01))[0] / 1e6
    assert table["population"][0] == pytest.approx(3 * km2, rel=2e-4)


@pytest.mark.parametrize("rasters", [[(-180, 360)], [(0, 360)], [(176, 8)], [(-184, 8)], [(176, 4), (-180, 4)]])
def test_a_country_across_the_180th_meridian(raster, rasters):
    people = [
        raster(np.tile((west + np.arange(width)) % 360.0, (3, 1)), (west, -16), 1, 4326) for west, width in rasters
    ]
    halves = shapely.MultiPolygon([shapely.box(179, -18, 180, -17), shapely.box(-180, -18, -178.5, -17)])
    forms, expected = (
        [halves, shapely.box(179, -18, 181.5, -17), shapely.box(-181, -18, -178.5, -17)],
        179 + 180 + 181 / 2,
    )
    table, *_ = populations(people, forms, LONLAT)
    assert table[["population", "coverage"]].to_numpy() == pytest.approx(np.tile([expected, 1], (3, 1)))
    fiji = projected(shapes_of([forms[1].segmentize(0.01)]), pyproj_crs(3460))
    assert populations(people, fiji.geometries, fiji.crs)[0]["population"][0] == pytest.approx(expected, rel=1e-5)


def test_only_the_surroundings_of_a_far_larger_raster_are_read(raster, monkeypatch):
    monkeypatch.setattr(totals, "_ALWAYS_READ", 10)
    table, found, log = populations([raster(np.ones((30, 30)))], [cell_box(3.5, 3, 6, 5)])
    assert (table["population"][0], found.read, found.is_whole) == (pytest.approx(5), 6, False)
    assert "only the box around the areas" in log
