import numpy as np
import pandas as pd
import pytest
import shapely
from shapely import Point, box

from smallarea.algorithms.geography.clusters import Clusters
from smallarea.algorithms.geography.placement import PlacementRules, chance_of_misplacement, place_clusters
from smallarea.algorithms.geography.placement_notes import describe_survey_placement
from smallarea.algorithms.geography.shapes import pyproj_crs
from smallarea.algorithms.messages import InputError, Notes
from smallarea.algorithms.tables.table import Table
from support.geography import LONLAT, areas_of, projected, said, shapes_of, shared_polygons, walk

AREAS = areas_of(["10", "9"], region=["West", "East"])
POLYGONS = shapes_of([box(29, -1, 30, 1), box(30, -1, 31, 1)])
BY_PARENT = PlacementRules(parent="region", declared_parent="declared", urban="urban")


def clusters_at(places, crs=LONLAT, notes=None, **fields):
    points = shapes_of([Point(place) if isinstance(place, tuple) else place for place in places], crs)
    table = Table(pd.DataFrame({"id": range(1, len(places) + 1), **fields}), "gps")
    return Clusters.of(
        table, "id", points, Notes() if notes is None else notes, "source" if "source" in fields else None
    )


def place(clusters, rules=None, areas=AREAS, polygons=POLYGONS):
    notes = Notes()
    placement = place_clusters(clusters, areas, polygons, rules or PlacementRules(), notes)
    columns = placement.columns(areas)
    return list(zip(columns["placement"], columns["area_id"], strict=True)), placement, said(notes)


@pytest.mark.parametrize("epsg", [4326, 3857, 32736])
def test_all_six_statuses(epsg):
    cases = [
        ((29.5, 0), "West", "R", "inside", "10", 0),
        (walk(31, 0, 90, 3000), "East", "R", "snapped", "9", 3000),
        (walk(31, 0, 90, 14_000), "East", "R", "outside", None, np.nan),
        ((0, 0), "NULL", "R", "no_location", None, np.nan),
        (walk(30, 0, 270, 800), "East", "U", "moved_to_parent", "9", 800),
        (walk(30, 0, 270, 2100), "East", "U", "parent_mismatch", "10", 0),
        (walk(30, 0, 270, 9900), "East", "R", "moved_to_parent", "9", 9900),
        (walk(30, 0, 270, 10_100), "East", "R", "parent_mismatch", "10", 0),
        (walk(31, 0, 90, 500), "West", "R", "parent_mismatch", "9", 500),
        (walk(30, 0, 270, 800), None, "U", "inside", "10", 0),
    ]
    places, declared, urban, statuses, ids, metres = zip(*cases, strict=True)
    polygons = projected(shapes_of(shapely.segmentize(POLYGONS.geometries, 0.01)), pyproj_crs(epsg))
    found, placement, log = place(clusters_at(places, declared=declared, urban=urban), BY_PARENT, polygons=polygons)
    assert found == list(zip(statuses, ids, strict=True))
    np.testing.assert_allclose(placement.metres, metres, atol=0.05)
    assert "(1): 3 (14.0 km)" in log
    assert "declare no parent area were not checked (1): 10." in log


def test_what_counts_as_no_location():
    places = [None, Point(), (1e-8, -1e-8), (0.5, 0.5), (999, 999), (0, 0.5), (0.5, 0), (0.2, 0.2)]
    notes = Notes()
    clusters = clusters_at(places, notes=notes, source=["GPS"] * 3 + ["MIS"] + ["GPS"] * 4)
    found, placement, _ = place(clusters, areas=areas_of(["gulf"]), polygons=shapes_of([box(-1, -1, 1, 1)]))
    assert found == [("no_location", None)] * 5 + [("inside", "gulf")] * 3
    assert all(placement.note[:5])
    assert "not valid are treated as having no location (1): 5" in said(notes)


def test_zeros_are_unlocated_in_a_projected_layer_too():
    utm = pyproj_crs(32731)
    carried = tuple(utm.from_lonlat(np.zeros((1, 2)))[0])
    assert clusters_at([(0, 0), carried, (500_000, 0)], utm).located.tolist() == [False, False, True]


def test_ties_go_to_the_declared_parent_and_then_to_the_lowest_id():
    places = [(30, 0.5), walk(30, 1, 0, 1000), (29.5, 0)]
    found, placement, log = place(clusters_at(places))
    assert found == [("inside", "9"), ("snapped", "9"), ("inside", "10")]
    assert [bool(note) for note in placement.note] == [True, True, False]
    assert "equally well" in log
    found, placement, _ = place(clusters_at(places, declared="West", urban="U"), BY_PARENT)
    assert found == [("inside", "10"), ("snapped", "10"), ("inside", "10")]
    assert [bool(note) for note in placement.note] == [True, True, False]


def test_a_hole_is_not_inside():
    lake = shapes_of([box(29, -1, 31, 1).difference(box(29.99, -0.01, 30.01, 0.01))])
    found, placement, _ = place(clusters_at([(30, 0)]), areas=areas_of(["shore"]), polygons=lake)
    assert found == [("snapped", "shore")]
    assert placement.metres == pytest.approx([1105.74], abs=0.01)


@pytest.mark.parametrize("east", [box(-180, -17, -179, -16), box(180, -17, 181, -16)])
def test_either_way_of_counting_longitudes(east):
    clusters = clusters_at([(-179.5, -16.5), (180.5, -16.5), walk(180, -16.5, 270, 700)])
    found, placement, _ = place(clusters, areas=areas_of(["Lau"]), polygons=shapes_of([east]))
    assert [status for status, _ in found] == ["inside", "inside", "snapped"]
    assert placement.metres[2] == pytest.approx(700, abs=0.01)


def test_kenya_agrees_with_a_plain_search_in_utm():
    areas, polygons = shared_polygons("data/kenya/constituencies.gpkg", "constituency_id")
    lonlat = np.random.default_rng(4).uniform([37, -4.8], [41.5, -1], (1500, 2))
    _, placement, _ = place(clusters_at(list(shapely.points(lonlat))), areas=areas, polygons=polygons)
    utm = pyproj_crs(32737)
    flat = projected(shapes_of(shapely.segmentize(polygons.geometries, 0.01)), utm).geometries
    points = shapely.points(utm.from_lonlat(lonlat))
    _, least = shapely.STRtree(flat).query_nearest(points, return_distance=True, all_matches=False)
    placed = placement.area >= 0
    assert (placement.metres > 0).sum() > 30
    np.testing.assert_array_equal(placed, least <= 10_000)
    np.testing.assert_allclose(placement.metres[placed], least[placed], rtol=1e-3)
    np.testing.assert_allclose(shapely.distance(points, flat[placement.area])[placed], least[placed], atol=0.01)


def test_a_declared_parent_rules_out_the_area_across_its_border():
    clusters = clusters_at([walk(30, 0, 270, 1000)] * 2, declared=["West", None], urban="U")
    chance = chance_of_misplacement(place(clusters, BY_PARENT)[1], clusters, AREAS, POLYGONS, BY_PARENT, Notes())
    assert chance == pytest.approx([0, 0.1237], abs=0.003)


@pytest.mark.parametrize(
    ("places", "fields", "message"),
    [
        ([(29.5, 0), (29.6, 0)], {"id": [7, 7]}, "more than once: 7"),
        ([(29.5, 0), (29.6, 0)], {"id": ["a", " "]}, "no id in rows 2"),
        ([(29.5, 0), shapely.MultiPoint([(29.5, 0), (30.5, 0)])], {}, "multipoints with several locations: 2"),
        ([box(29, 0, 30, 1)], {}, "lines or polygons"),
        ([(0.2, 29.5), (0.3, 30.5), (0, 0)], {}, "swapped: 2 of 2"),
        ([(500_000, 9_900_000)], {}, "not valid in its CRS"),
        ([(10, 40), (11, 41)], {}, "No point of “gps” is in or near"),
        ([], {}, "has no rows"),
    ],
)
def test_unusable_points_are_explained(places, fields, message):
    with pytest.raises(InputError, match=message):
        place(clusters_at(places, **fields))


def test_a_swap_is_seen_even_where_most_points_stay_in_the_country():
    lonlat = np.random.default_rng(5).uniform([3, 5], [14, 13], (200, 2))
    country = {"areas": areas_of(["a"]), "polygons": shapes_of([box(3, 5, 14, 13)])}
    with pytest.raises(InputError, match="seem to be swapped"):
        place(clusters_at(list(shapely.points(lonlat[:, ::-1]))), **country)
    lonlat[0] = [7, 13.9]
    assert "were swapped: 1." in place(clusters_at(list(shapely.points(lonlat))), **country)[2]


def test_a_multipoint_of_one_and_a_lone_point_offshore_are_no_errors():
    assert place(clusters_at([shapely.MultiPoint([(29.5, 0)])]))[0] == [("inside", "10")]
    assert place(clusters_at([walk(31, 0, 90, 14_000)]))[0] == [("outside", None)]
    assert place(clusters_at([None]), polygons=projected(POLYGONS, pyproj_crs(3857)))[0] == [("no_location", None)]


def test_an_unknown_parent_is_named():
    with pytest.raises(InputError, match="Wets"):
        place(clusters_at([(29.5, 0)], declared="Wets", urban="U"), BY_PARENT)


def test_survey_rows_follow_their_cluster():
    clusters, notes = clusters_at([(29.5, 0), (0, 0), (30.5, 0)], id=[7, 8, 9]), Notes()
    survey = Table(pd.DataFrame({"psu": ["007", "007", "008", "011", None], "w": [5, 9, 1, 2, 3]}), "women")
    rows = place(clusters)[1].of_rows(clusters.locate(survey, "psu", notes))
    assert rows.columns(AREAS)["area_id"].tolist() == ["10", "10", None, None, None]
    assert rows.columns(AREAS)["placement"].tolist() == ["inside"] * 2 + ["no_location"] * 3
    assert describe_survey_placement(rows, survey, "psu", "w", notes) == (2, pytest.approx(0.3))
    for words in ["007 = 7", "have no location (1): 011", "2 of the survey’s 3 clusters", "30.00% of the weight"]:
        assert words in said(notes)
    with pytest.raises(InputError, match="none of its values"):
        clusters.locate(Table(pd.DataFrame({"psu": [101, 102]}), "women"), "psu", notes)
