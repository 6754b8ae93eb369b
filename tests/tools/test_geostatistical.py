import zipfile

import numpy as np
import pandas as pd
import pytest
import shapely
from osgeo import gdal
from qgis.core import QgsRasterLayer
from scipy.special import expit

from smallarea.algorithms.results.fitfile import load_fit
from smallarea.plugin.layers.surfaces import surface_colours
from support.keys import Key, assert_meets_parameters, assert_meets_posterior
from support.layers import memory_layer
from support.processing import refusal, run
from support.rasters import CORNER, cell_box, read_raster, write_raster
from support.reference import shared_path

UTM = "EPSG:32636"
COUNT = 40
CELLS = np.random.default_rng(0).uniform(0, 20, (COUNT, 2))  # the clusters keep to the western half
XY = CORNER + 1000 * CELLS * [1, -1]
TEMPORARY = "TEMPORARY_OUTPUT"


def inputs(columns=None, points=None, crs=UTM, **more):
    events = np.random.default_rng(1).binomial(50, expit(CELLS[:, 1] / 8 - 2))
    points = shapely.points(XY) if points is None else points
    survey = memory_layer(
        {"id": range(COUNT), "events": events, "trials": 50, **(columns or {})}, points, crs, "survey"
    )
    boxes = [cell_box(0, 0, 20, 10), cell_box(0, 10, 20, 20), cell_box(20, 0, 40, 20)]
    areas = {"AREAS": memory_layer({"name": ["north", "south", "east"], "all": 1}, boxes, UTM), "AREA_ID": "name"}
    data = {"SURVEY": survey, "OUTCOME": "events", "TRIALS": "trials"}
    return {**data, **areas, "CELL_SIZE": 2000, "DRAWS": 200, "NUGGET": False, "DISPLACED": False, **more}


@pytest.mark.key
@pytest.mark.long
def test_the_gambia_key_is_met():
    survey = {"SURVEY": shared_path("data/gambia/villages.gpkg"), "OUTCOME": "positive", "TRIALS": "tested"}
    model = {"PREDICTORS": ["netuse"], "RANGE": 50, "DRAWS": 10_000, "CELL_SIZE": 10_000}
    done = run("geostatistical", **survey, **model, CLUSTER_OUTPUT=TEMPORARY, FIT=TEMPORARY)
    assert_meets_posterior("gambia_matern", done.frame("CLUSTER_OUTPUT"))
    parameters = load_fit(done.results["FIT"]).parameters
    assert_meets_parameters("gambia_matern", parameters)
    key = Key("gambia_matern_hyper", "parameter", folder="bayesian")
    assert abs(parameters.set_index("parameter")["se"]["intercept"] / key.rows.sd["intercept"] - 1) < 0.1
    assert "known only at the clusters" in done.warnings
    assert "gives equal weight to all of its land" in done.warnings


def test_areas_are_the_surface_averaged_by_people(tmp_path):
    people = np.random.default_rng(2).gamma(0.5, 100, (20, 40))
    given = inputs(POPULATION_RASTERS=[write_raster(tmp_path / "people.tif", people)], THRESHOLD=0.3, NUGGET=True)
    done = run("geostatistical", **given, SURFACE=tmp_path / "surface.tif", FIT=tmp_path / "fit.saefit")
    (estimate, se, lower, upper, chance), geotransform = read_raster(tmp_path / "surface.tif")
    with gdal.ExceptionMgr(useExceptions=True):
        names = [band["description"] for band in gdal.Info(str(tmp_path / "surface.tif"), format="json")["bands"]]
    assert names == ["estimate", "se", "lower", "upper", "p_exceed"]
    assert geotransform == (CORNER[0], 2000, 0, CORNER[1], 0, -2000)
    pooled, areas = people.reshape(10, 2, 20, 2).sum(axis=(1, 3)), done.frame()
    for row, place in enumerate([np.s_[:5, :10], np.s_[5:, :10], np.s_[:, 10:]]):
        assert areas["estimate"][row] == pytest.approx(np.average(estimate[place], weights=pooled[place]), rel=1e-5)
        assert areas["population"][row] == pytest.approx(pooled[place].sum())
    assert areas["estimate"][:2].tolist() == pytest.approx([0.21, 0.47], abs=0.05)
    assert se[:, -1].min() > 2 * np.median(se[:, :10])
    assert ((lower < estimate) & (estimate < upper)).all()
    assert (chance[lower > 0.3] > 0.96).all()
    assert (chance[upper < 0.3] < 0.04).all()
    assert areas["note"].tolist()[2] == "model only: no sample"

    whole = run("aggregate", FIT=tmp_path / "fit.saefit", AREAS=given["AREAS"], AREA_ID="name", PARENT="all").frame()
    assert whole["estimate"][0] == pytest.approx(np.average(estimate, weights=pooled), rel=1e-5)
    with zipfile.ZipFile(tmp_path / "fit.saefit") as archive:
        text = b"".join(archive.read(name) for name in archive.namelist() if name.endswith(".json"))
    assert not any(str(int(x)).encode() + b"." in text for x in XY[:, 0])
    layer = QgsRasterLayer(str(tmp_path / "surface.tif"))
    surface_colours(layer, percent=True)
    assert layer.renderer().classificationMax() == pytest.approx(estimate.max())
    surface_colours(layer, percent=True, breaks=[0.3])
    assert [label for label, _ in layer.renderer().legendSymbologyItems()] == ["30% or less", "Over 30%"]


@pytest.mark.long
def test_rasters_count_where_people_live_inside_a_pixel(tmp_path):
    rng = np.random.default_rng(3)
    town, wealth = rng.random((20, 40)) < 0.4, rng.normal(size=(20, 40))
    town[:, 20:] = False
    people, truth = np.where(town, 300, 100) * np.exp(wealth), expit(-1 + wealth - town)
    at = tuple(CELLS.astype(int).T[::-1])
    wealth[at[0][0], at[1][0]] = np.nan
    columns = {"events": rng.binomial(4000, truth[at]), "trials": 4000, "urban": town[at].astype(int)}
    files = {
        name: write_raster(tmp_path / f"{name}.tif", grid * 1.0)
        for name, grid in (("people", people), ("wealth", wealth), ("town", town))
    }
    rasters = {"POPULATION_RASTERS": [files["people"]], "RASTERS": [files["wealth"]], "URBAN_RASTER": files["town"]}
    done = run("geostatistical", **inputs(columns, CELL_SIZE=5000, URBAN="urban", **rasters), TABLE=TEMPORARY)
    expected = [
        np.average(truth[part], weights=people[part]) for part in (np.s_[:10, :20], np.s_[10:, :20], np.s_[:, 20:])
    ]
    assert done.frame()["estimate"].tolist() == pytest.approx(expected, abs=0.012)
    urban = done.frame("TABLE").query("urban == '1'").set_index("area_id")
    assert urban["estimate"]["south"] == pytest.approx(
        np.average(truth[10:, :20], weights=(people * town)[10:, :20]), abs=0.01
    )
    assert "nobody lives here" in urban["note"]["east"]
    assert "lack a value in some covariate raster, and were left out: 1" in done.warnings


@pytest.mark.parametrize("family", [0, 2, 3])
def test_each_family_of_counts_finds_the_gradient(family):
    found = run("geostatistical", **inputs(FAMILY=family)).frame()
    assert found["estimate"][:2].tolist() == pytest.approx([0.21, 0.47], abs=0.06)


def test_amounts_of_respondents_find_their_cluster_points(tmp_path):
    rng, cluster = np.random.default_rng(4), np.repeat(np.arange(COUNT), 6)
    income = 1e6 + 100 * CELLS[cluster, 1] + rng.normal(0, 200, COUNT)[cluster] + rng.normal(0, 300, len(cluster))
    income[cluster == 7] = np.nan
    given = inputs(FAMILY=4, NUGGET=True, OUTCOME="income", TRIALS=None, CLUSTER="psu", CLUSTER_ID="id")
    given |= {"CLUSTERS": given["SURVEY"], "SURVEY": memory_layer({"psu": cluster, "income": income})}
    done = run("geostatistical", **given, CLUSTER_OUTPUT=TEMPORARY, FIT=tmp_path / "fit.saefit")
    assert (done.frame()["estimate"][:2] - 1e6).tolist() == pytest.approx([500, 1500], abs=170)
    parameters = load_fit(tmp_path / "fit.saefit").parameters.set_index("parameter")["median"]
    assert parameters["tau"] == pytest.approx(300, rel=0.12)
    assert 5 < parameters["range"] < 200
    clusters = done.frame("CLUSTER_OUTPUT")
    assert clusters["note"][7] == "model only: no sample"
    assert clusters["se"][7] > clusters["se"].drop(7).max()
    assert abs(clusters["estimate"][7] - 1e6 - 100 * CELLS[7, 1]) < 2 * clusters["se"][7]


def test_lost_and_shared_points_are_counted():
    points = shapely.points(XY)
    points[:4] = [None, shapely.Point(0, 0), points[4], points[4]]
    done = run("geostatistical", **inputs(points=points), CLUSTER_OUTPUT=TEMPORARY)
    assert "2 clusters (5.0% of the weight) have no point, or one at (0, 0), and were left out: 1, 2" in done.warnings
    assert "3 clusters share their location" in done.log
    clusters = done.frame("CLUSTER_OUTPUT")
    assert clusters["note"][:2].tolist() == ["There is no point.", "The point is at (0, 0)."]
    assert clusters["estimate"].notna().tolist() == [False] * 2 + [True] * (COUNT - 2)
    assert done.frame()["n_clusters"].sum() == COUNT - 2


@pytest.mark.parametrize("weighted", [False, True])
def test_areas_that_nobody_was_counted_in_say_why(weighted, tmp_path):
    polygons = [cell_box(0, 0, 20, 20), None, cell_box(30, 0, 40, 20)]
    given = inputs(AREAS=memory_layer({"name": ["west", "lost", "east"]}, polygons, UTM), DRAWS=100)
    if weighted:
        given["POPULATION_RASTERS"] = [write_raster(tmp_path / "people.tif", np.ones((20, 25)))]
    rows = run("geostatistical", **given).frame()
    assert rows["note"][1] == "model only: no sample; no polygon"
    assert rows["estimate"].isna().tolist() == [False, True, weighted]
    if weighted:
        assert rows["note"][2] == "model only: no sample; outside the population raster"
        assert rows["population"].tolist() == pytest.approx([400, np.nan, np.nan], nan_ok=True)


def test_respondents_at_one_point_are_a_cluster_even_across_the_date_line():
    lonlat = np.repeat(CELLS / 100 + [179.9, -17], 10, axis=0)
    lonlat[:, 0] = (lonlat[:, 0] + 180) % 360 - 180
    patchy = np.repeat(0.3 + 0.28 * np.sin(CELLS[:, 0] * np.pi / 5), 10)
    survey = memory_layer({"sick": np.random.default_rng(5).binomial(1, patchy)}, shapely.points(lonlat))
    done = run("geostatistical", SURVEY=survey, OUTCOME="sick", NUGGET=False, DRAWS=200, CELL_SIZE=3000)
    assert done.frame()[["n_obs", "n_clusters"]].to_numpy().tolist() == [[400, COUNT]]
    assert done.frame()["estimate"][0] == pytest.approx(0.3, abs=0.06)
    assert "If the points were displaced" in done.warnings


def test_bad_input_is_refused_with_the_mend(tmp_path):
    gappy = np.where(np.arange(40) < 3, np.arange(800).reshape(20, 40), np.nan)
    town = {"columns": {"urban": np.arange(COUNT) % 2}, "URBAN": "urban"}
    cases = {
        "Swap X and Y": inputs(points=shapely.points(XY[:, ::-1])),
        "Assign projection": inputs(crs=""),
        "A pixel size of 1 m gives more than": inputs(CELL_SIZE=1),
        "all are empty or at (0, 0)": inputs(points=shapely.points(0 * XY)),
        "5 or more different places": inputs(points=shapely.points(XY[np.arange(COUNT) % 3])),
        "are at different points": inputs({"psu": np.arange(COUNT) // 2}, CLUSTER="psu"),
        "Create points layer": inputs(SURVEY=memory_layer(pd.DataFrame({"events": [1], "trials": [2]}))),
        "For 20%, give 0.2": inputs(THRESHOLD=20),
        "Fill NoData": inputs(RASTERS=[write_raster(tmp_path / "gappy.tif", gappy)]),
        "also needs “Urban raster”": inputs(**town),
        "It must hold 1 for urban": inputs(
            **town, URBAN_RASTER=write_raster(tmp_path / "two.tif", np.full((20, 40), 2.0))
        ),
    }
    for mend, given in cases.items():
        assert mend in refusal("geostatistical", **given, SURFACE=tmp_path / "surface.tif")
    assert not (tmp_path / "surface.tif").exists()
