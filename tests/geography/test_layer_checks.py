import numpy as np
import pytest
import shapely

from smallarea.algorithms.geography.double_cover import overlapping_pairs
from smallarea.algorithms.geography.plausibility import check_crs
from smallarea.algorithms.geography.polygons import repair_polygons
from smallarea.algorithms.geography.shapes import pyproj_crs
from smallarea.algorithms.messages import InputError, Notes
from support.geography import LONLAT, areas_of, said, shapes_of
from support.reference import shared_path


def checked(xy, crs):
    notes = Notes()
    check_crs(np.array(xy, dtype=float), pyproj_crs(crs), "districts", notes)
    return said(notes)


@pytest.mark.parametrize("crs", [32637, 32737, 3857, 2263, "+proj=laea +lat_0=1 +lon_0=38"])
def test_degrees_in_a_crs_of_metres_or_feet_are_refused(crs):
    with pytest.raises(InputError, match="CRS of “districts” must be wrong"):
        checked([(34, -4), (41, 5)], crs)


def test_metres_in_a_crs_of_degrees_are_refused():
    with pytest.raises(InputError, match="not valid in its CRS"):
        checked([(200_000, 9_800_000), (300_000, 9_900_000)], 4326)


def test_a_layer_far_from_where_its_crs_is_used_gets_a_warning():
    # Kenya in Web Mercator, labelled as its UTM zone, whose WKT in a file has no area of use.
    wkt = pyproj_crs(32637).wkt
    assert "may be wrong" in checked([(3.8e6, -4e5), (4.6e6, 5e5)], wkt)
    assert "may be wrong" in checked([(3.8e6, -4e5)], wkt[: wkt.index(",USAGE")] + ',ID["EPSG",32637]]')


@pytest.mark.parametrize(
    ("lonlat", "crs"),
    [
        ([(34, -4.7), (42, 5)], 32737),  # both sides of the equator
        ([(46, 6), (47.5, 8)], 32637),  # the east of Ethiopia, in the zone of its capital
        ([(177, -19), (-179, -16)], 3460),  # across the 180th meridian
        ([(-179.5, -17), (-179, -16)], 3460),
        ([(37.9, 0.9), (38.1, 1.1)], "+proj=laea +lat_0=1 +lon_0=38 +units=km"),
        ([(190, -14), (191, -13)], 4326),
    ],
)
def test_sound_layers_pass(lonlat, crs):
    assert checked(LONLAT.transform_to(pyproj_crs(crs))(np.array(lonlat, dtype=float)), crs) == ""


def test_duplicates_and_overlaps_are_named_and_slivers_are_not():
    spans = [(0, 1), (0.995, 2), (2, 3), (2.7, 4), (2.7, 4), (5, 6), (5.4, 5.5), (0.5, 0.5001)]
    notes = Notes()
    polygons = [*(shapely.box(30 + west, 0, 30 + east, 1) for west, east in spans), None]
    repair_polygons(shapes_of(polygons), areas_of(list("abcdefghi")), notes)
    assert "same polygon (1): d = e." in said(notes)
    assert "f & g: 100%; c & d: 30%; c & e: 30%." in said(notes)


def test_overlaps_are_found_as_by_cutting_every_pair():
    rng = np.random.default_rng(0)
    polygons = shapely.buffer(shapely.points(rng.random((300, 2)) * 30), rng.uniform(0.3, 2, 300))
    first, second = np.triu_indices(300, 1)
    common = shapely.area(shapely.intersection(polygons[first], polygons[second]))
    share = common / np.minimum(shapely.area(polygons[first]), shapely.area(polygons[second]))
    found = set(map(tuple, overlapping_pairs(polygons)[0]))
    large, any_at_all = (set(zip(first[share >= least], second[share >= least], strict=True)) for least in (0.1, 0.02))
    assert len(large) > 300
    assert large <= found <= any_at_all


@pytest.mark.parametrize(
    "names",
    [
        "kenya/constituencies kenya/unnamed_slivers",
        *("kenya/counties", "austria/districts", "gambia/border", "king_county/hra", "malawi/districts"),
        *("malawi_hiv_rounds/districts", "tanzania_u5mr_rounds/regions"),
        *(f"populations/{name}/areas" for name in ("chile", "lucas", "mexico")),
    ],
)
def test_real_boundaries_raise_no_alarm(names):
    pyogrio = pytest.importorskip("pyogrio")
    frames = [pyogrio.read_dataframe(shared_path(f"data/{name}.gpkg")) for name in names.split()]
    polygons = np.concatenate([frame.geometry.to_numpy() for frame in frames])
    notes = Notes()
    repair_polygons(shapes_of(polygons, pyproj_crs(frames[0].crs)), areas_of(range(len(polygons))), notes)
    assert said(notes) == ""
