import numpy as np
import pandas as pd
import pytest
import shapely

from smallarea.plugin.layers.geography_styles import by_placement
from support.layers import memory_layer
from support.processing import qgis_process, refusal, run
from support.reference import shared_path

METRES_PER_DEGREE = 111_319.49  # along the equator
STATUSES = ["inside", "snapped", "outside", "no_location", "moved_to_parent", "parent_mismatch"]


def on_equator(lon, metres=0):
    return shapely.Point(lon + metres / METRES_PER_DEGREE, 0)


def reprojected(layer, crs):
    done = run("native:reprojectlayer", INPUT=layer, TARGET_CRS=crs)
    return done.context.takeResultLayer(done.results["OUTPUT"])


@pytest.fixture
def inputs():
    points = [
        on_equator(30, -1000),
        on_equator(31, 3000),
        on_equator(31, 14_000),
        on_equator(0),
        on_equator(30, -800),
        on_equator(29.5),
        on_equator(29.5),
        None,
    ]
    fields = {
        "DHSCLUST": np.arange(1.0, 9),
        "region": ["West", "East", "East", "West", "East", "East", "West", "West"],
        "urban": list("URRRUURR"),
        "SOURCE": ["GPS"] * 6 + ["MIS", "GPS"],
    }
    polygons = shapely.segmentize([shapely.box(29, -1, 30, 1), shapely.box(30, -1, 31, 1)], 0.01)
    return {
        "CLUSTERS": memory_layer(fields, points, name="gps"),
        "CLUSTER_ID": "DHSCLUST",
        "AREAS": memory_layer({"code": ["01", "02"], "region": ["West", "East"]}, polygons, name="districts"),
        "AREA_ID": "code",
        "CLUSTER_SOURCE": "SOURCE",
    }


@pytest.mark.parametrize(("points_crs", "areas_crs"), [(4326, 4326), (3857, 4326), (4326, 32736), (32735, 3857)])
def test_every_status_in_any_pair_of_crss(inputs, points_crs, areas_crs):
    inputs["CLUSTERS"] = reprojected(inputs["CLUSTERS"], f"EPSG:{points_crs}")
    inputs["AREAS"] = reprojected(inputs["AREAS"], f"EPSG:{areas_crs}")
    done = run("assignclusters", **inputs, PARENT="region", CLUSTER_PARENT="region", CLUSTER_URBAN="urban")
    placed = done.frame()
    assert placed["placement"].tolist() == [*STATUSES, "no_location", "no_location"]
    assert placed["area_id"].fillna("").tolist() == ["01", "02", "", "", "02", "01", "", ""]
    np.testing.assert_allclose(placed["dist_m"], [0, 3000, np.nan, np.nan, 800, 0, np.nan, np.nan], atol=0.05)
    assert [done.results[f"N_{status.upper()}"] for status in STATUSES] == [1, 1, 1, 3, 1, 1]
    assert done.layer().crs().authid() == f"EPSG:{points_crs}"


def test_the_distance_and_the_chance_are_options(inputs):
    assert "p_other" not in run("assignclusters", **inputs).frame()
    placed = run("assignclusters", **inputs, MAX_DISTANCE=0, ADD_CHANCE=True, CLUSTER_URBAN="urban").frame()
    assert placed["placement"][1] == "outside"
    np.testing.assert_allclose(placed["p_other"][[0, 1, 5]], [0.1237, np.nan, 0], atol=0.005)


def test_every_survey_row_is_written_with_its_area(inputs, tmp_path):
    survey = tmp_path / "women.csv"
    survey.write_text("v001,v005,area_id\n002,4,x\n001,10,x\n003,1,x\n099,3,x\n001,2,x\n")
    outputs = {"SURVEY_OUTPUT": tmp_path / "placed.gpkg"}
    done = run("assignclusters", **inputs, SURVEY=survey, CLUSTER="v001", WEIGHT="v005", **outputs)
    rows = done.frame("SURVEY_OUTPUT")
    assert rows["v001"].tolist() == ["002", "001", "003", "099", "001"]
    assert rows["area_id"].fillna("").tolist() == ["02", "01", "", "", "01"]
    assert rows["placement"].tolist() == ["snapped", "inside", "outside", "no_location", "inside"]
    assert set(rows["in_area_id"]) == {"x"}
    assert (done.results["N_UNPLACED"], done.results["UNPLACED_SHARE"]) == (2, pytest.approx(0.2))
    assert "2 of the survey’s 4 clusters have no area: 2 rows, with 20.00% of the weight" in done.warnings


def test_the_style_tells_every_status_apart_without_colour(inputs):
    done = run("assignclusters", **inputs)
    by_placement(done.layer())
    categories = done.layer().renderer().categories()
    assert {category.value() for category in categories} == set(STATUSES)
    assert len({category.symbol().symbolLayer(0).shape() for category in categories}) == 6


@pytest.mark.parametrize(
    ("points", "crs", "message"),
    [
        (shapely.points([(0.5, 29.5), (0.2, 30.5)]), "EPSG:4326", "seem to be swapped"),
        (shapely.points([(29.5, 0.5), (30.5, 0.2)]), "EPSG:32736", "The CRS of “gps” must be wrong"),
        (shapely.points([(3e5, 8e6), (4e5, 8e6)]), "EPSG:32736", "No point of “gps” is in or near “districts”"),
        (shapely.points([(2e5, 9.9e6), (3e5, 9.9e6)]), "EPSG:4326", "not valid in its CRS"),
        (shapely.points([(29.5, 0.5), (30.5, 0.2)]), "", "no coordinate system"),
        (shapely.multipoints([[(29.5, 0), (30.5, 0)]] * 2), "EPSG:4326", "multipoints"),
    ],
)
def test_unusable_points_are_explained(inputs, points, crs, message):
    inputs.update(CLUSTERS=memory_layer({"DHSCLUST": [1, 2]}, points, crs, "gps"), CLUSTER_SOURCE=None)
    assert message in refusal("assignclusters", **inputs)


def test_half_a_pair_of_parameters_is_refused(inputs):
    assert "(CLUSTER)" in refusal("assignclusters", **inputs, SURVEY=memory_layer({"v001": [1]}))
    assert "(PARENT)" in refusal("assignclusters", **inputs, CLUSTER_PARENT="region")


def test_king_county_from_the_command_line(tmp_path):
    # Seattle's centre, the middle of Vashon Island, Puget Sound off Alki Point, and Spokane.
    places = shapely.points([(-122.335, 47.608), (-122.46, 47.447), (-122.43, 47.576), (-117.42, 47.66)])
    run("native:savefeatures", INPUT=memory_layer({"id": [1, 2, 3, 4]}, places), OUTPUT=tmp_path / "gps.gpkg")
    areas = {"AREAS": shared_path("data/king_county/hra.gpkg"), "AREA_ID": "hracode"}
    output = tmp_path / "placed.csv"
    done = qgis_process("sae:assignclusters", CLUSTERS=tmp_path / "gps.gpkg", CLUSTER_ID="id", OUTPUT=output, **areas)
    placed = pd.read_csv(output)
    assert placed["area_id"].fillna("").tolist() == ["Downtown", "Vashon Island", "West Seattle", ""]
    assert 500 < placed["dist_m"][2] < 900
    assert (done["results"]["N_INSIDE"], done["results"]["N_SNAPPED"], done["results"]["N_OUTSIDE"]) == (2, 1, 1)


def test_a_point_marked_mis_is_unlocated_without_naming_the_field(inputs):
    del inputs["CLUSTER_SOURCE"]
    assert run("assignclusters", **inputs).frame()["placement"][6] == "no_location"
