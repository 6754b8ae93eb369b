import re

import numpy as np
import pandas as pd
import pytest
import shapely
from osgeo import gdal
from qgis.core import QgsRasterLayer, QgsRasterRange

from smallarea.algorithms.results.fitfile import load_fit, save_fit
from smallarea.algorithms.tables.files.base import CHUNK_ROWS
from support import snapshot
from support.cases import inputs_for
from support.fits import fit_of_draws
from support.layers import memory_layer, squares
from support.processing import frame_of, refusal, run
from support.rasters import UTM, cell_box, read_raster, write_raster
from support.reference import shared_frame, shared_path


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    return run("exampledata", FOLDER=tmp_path_factory.mktemp("example")).results


@pytest.fixture
def districts(example):
    return {
        "POPULATION_RASTERS": [example["POPULATION_RASTER"]],
        "AREAS": example["DISTRICTS"],
        "AREA_ID": "district_id",
    }


@pytest.fixture
def kenya():
    people, areas = (shared_path(f"data/kenya/{name}") for name in ("population.tif", "constituencies.gpkg"))
    return {"POPULATION_RASTERS": [people], "AREAS": areas, "AREA_ID": "constituency_id"}


def in_utm(columns, polygons):
    return memory_layer(columns, polygons, f"EPSG:{UTM}")


def test_kenyas_constituencies_reconcile_and_match_exactextract(kenya):
    done = run("population", **kenya)
    expected = shared_frame("data/kenya/expected_population.csv").query("level == 'constituency'").set_index("id")
    found = done.frame().set_index("constituency_id")["population"]
    assert found.to_numpy() == pytest.approx(expected["population_exact"][found.index], rel=1e-6)
    assert done.results["RASTER_TOTAL"] == pytest.approx(40_200_955, abs=1)
    assert done.results["AREAS_TOTAL"] + done.results["OUTSIDE_TOTAL"] == pytest.approx(40_200_955, rel=1e-3)
    assert "partly outside" in done.warnings


def test_kenyas_47_urban_shares_are_reproduced(kenya):
    frame = shared_frame("data/kenya/county_frame.csv").set_index("county_id")["urban_share"]
    counties = run("population", **{**kenya, "AREAS": shared_path("data/kenya/counties.gpkg"), "AREA_ID": "county_id"})
    ids = counties.frame()["county_id"]
    polygons = [shapely.from_wkb(bytes(feature.geometry().asWkb())) for feature in counties.layer().getFeatures()]
    parents = memory_layer({"id": ids, "share": frame[ids].to_numpy()}, polygons)
    inputs = {**kenya, "PARENTS": parents, "PARENT_ID": "id", "PARENT_SHARE": "share"}
    done = run("urbanthreshold", **inputs, PARENT_OUTPUT="TEMPORARY_OUTPUT")
    assert done.frame("PARENT_OUTPUT")["achieved"].to_numpy() == pytest.approx(frame[ids], abs=1e-9)
    assert done.frame()["urban_frac"].between(0, 1).all()


def test_the_example_countrys_fields_come_back_from_its_rasters(example, districts, tmp_path):
    table = run("population", **districts).frame()
    assert table["population"].to_numpy() == pytest.approx(table["in_population"], rel=1e-6)

    rasters = [example["LIGHTS_RASTER"], example["REMOTENESS_RASTER"]]
    clusters = {
        "CLUSTERS": example["CLUSTERS"],
        "CLUSTER_ID": "cluster",
        "CLUSTER_URBAN": "urban",
        "PARENT": "province",
    }
    done = run("covariates", **districts, **clusters, RASTERS=rasters, CLUSTER_OUTPUT="TEMPORARY_OUTPUT")
    table, points = done.frame(), done.frame("CLUSTER_OUTPUT")
    for name in ("lights", "remoteness"):
        assert table[name].to_numpy() == pytest.approx(table[f"in_{name}"], abs=1e-4)
    assert points["note"][points["lights"].isna()].tolist() == ["no location"] * 2
    assert points.groupby("urban")["lights"].mean().diff()[1] > 1

    parents = {"PARENTS": example["PROVINCES"], "PARENT_ID": "province", "PARENT_SHARE": "urban_frac"}
    table = run("urbanthreshold", **districts, **parents, URBAN_RASTER=tmp_path / "urban.tif").frame()
    assert table["urban_frac"].to_numpy() == pytest.approx(table["in_urban_frac"], abs=0.02)
    assert table["urban_frac"] @ table["population"] == pytest.approx(table["in_urban_frac"] @ table["population"])
    assert 0 < np.nanmean(read_raster(tmp_path / "urban.tif")[0]) < 0.1


def test_districts_carried_to_provinces_equal_their_aggregate(example, districts, tmp_path):
    ids = pd.read_csv(example["TRUTH"])["district_id"].astype(str)
    save_fit(fit_of_draws(np.random.default_rng(1).beta(5, 12, (200, len(ids))), ids), fit := tmp_path / "in.saefit")
    inputs = {**districts, "INPUT": example["DISTRICTS"], "INPUT_ID": "district_id"}
    inputs.update(AREAS=example["PROVINCES"], AREA_ID="province")
    done = run("crosswalk", **inputs, FIT=fit, OUTPUT_FIT=tmp_path / "out.saefit")
    del districts["POPULATION_RASTERS"]
    expected = run("aggregate", **districts, FIT=fit, PARENT="province", POPULATION="population").frame()
    assert done.frame()[["estimate", "se"]].to_numpy() == pytest.approx(
        expected[["estimate", "se"]].to_numpy(), rel=1e-5
    )
    assert load_fit(tmp_path / "out.saefit").draws.shape == (200, 8)
    assert done.warnings == ""

    table = run("crosswalk", **inputs, SHARES=["urban_frac"], COUNTS=["population"]).frame()
    for name in ("urban_frac", "population"):
        assert table[name].to_numpy() == pytest.approx(table[f"in_{name}"], rel=1e-6)
    assert "either fields" in refusal("crosswalk", **inputs)


def test_a_link_table_carries_values_as_the_polygons_that_it_was_made_from(tmp_path):
    inputs = inputs_for("crosswalk", tmp_path)
    by_polygons = run("crosswalk", **inputs, OVERLAPS=tmp_path / "links.csv")
    frame_of(inputs["INPUT"])[["name", "poor"]].to_csv(tmp_path / "old.csv", index=False)
    inputs.update(INPUT=tmp_path / "old.csv", POPULATION_RASTERS=None)
    assert "geometry" in refusal("crosswalk", **inputs)

    inputs.update(LINKS=tmp_path / "links.csv", LINK_FROM="from", LINK_TO="to")
    assert "(LINK_SHARE)" in refusal("crosswalk", **inputs)
    by_table = run("crosswalk", **inputs, LINK_POPULATION="population")
    assert by_table.frame()["poor"].to_numpy() == pytest.approx(by_polygons.frame()["poor"].to_numpy())

    save_fit(fit_of_draws(np.tile([0.1, 0.2, 0.3] * 3, (100, 1)), list("NOPQRSTUV")), tmp_path / "in.saefit")
    of_fit = run("crosswalk", **inputs | {"SHARES": []}, LINK_POPULATION="population", FIT=tmp_path / "in.saefit")
    assert of_fit.frame()["estimate"].to_numpy() == pytest.approx(by_polygons.frame()["poor"].to_numpy(), rel=1e-4)


def test_a_carried_fit_is_kept_as_a_promise(tmp_path):
    """The tool's usual case carries fields, and so saves no fit."""
    save_fit(fit_of_draws(np.random.default_rng(1).beta(5, 15, (100, 9)), list("NOPQRSTUV")), tmp_path / "in.saefit")
    files = {"FIT": tmp_path / "in.saefit", "OUTPUT_FIT": tmp_path / "out.saefit"}
    run("crosswalk", **{**inputs_for("crosswalk", tmp_path), "SHARES": [], **files})
    assert snapshot.lost_keys("crosswalk", files["OUTPUT_FIT"]) == set()


def test_an_invalid_polygon_is_repaired_and_the_layers_own_no_data_applies(tmp_path):
    layer = QgsRasterLayer(str(write_raster(tmp_path / "p.tif", [[10.0, -5], [-7, 30]])), "people")
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(-5, -5)])
    bow_tie = shapely.Polygon(np.array(cell_box(0, 0, 2, 2).exterior.coords)[[0, 1, 3, 2]])
    inputs = {"POPULATION_RASTERS": [layer], "AREAS": in_utm({"id": ["knot"]}, [bow_tie]), "AREA_ID": "id"}
    assert re.search(r"negative cells: -7.*\(NO_DATA\)", refusal("population", **inputs))
    done = run("population", **inputs, NO_DATA=-7)
    assert done.frame()["population"][0] == pytest.approx(20)
    assert "repaired" in done.warnings


def test_the_layers_own_no_data_is_a_scaled_value_as_in_qgis(tmp_path):
    path = write_raster(tmp_path / "p.tif", np.array([[30, 2550]], dtype=np.int16))
    with gdal.ExceptionMgr(useExceptions=True), gdal.Open(str(path), gdal.GA_Update) as dataset:
        dataset.GetRasterBand(1).SetScale(0.1)
    layer = QgsRasterLayer(str(path), "people")
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(255, 255), QgsRasterRange(-9, -1)])
    assert layer.dataProvider().block(1, layer.extent(), 2, 1).isNoData(0, 1)
    areas = in_utm({"id": ["a"]}, [cell_box(0, 0, 2, 1)])
    done = run("population", POPULATION_RASTERS=[layer], AREAS=areas, AREA_ID="id")
    assert done.frame()["population"][0] == pytest.approx(3)
    assert done.warnings == ""


@pytest.mark.parametrize(
    ("uses_own", "added"),
    [
        (True, []),
        (False, []),
        (False, [QgsRasterRange(4, 4)]),
        (True, [QgsRasterRange(2, 8)]),
        (True, [QgsRasterRange(2, 8, QgsRasterRange.BoundsType.Exclusive)]),
        (False, [QgsRasterRange(np.nan, 2), QgsRasterRange(32, np.nan, QgsRasterRange.BoundsType.IncludeMax)]),
    ],
)
def test_the_cells_that_count_are_those_that_qgis_shows(tmp_path, uses_own, added):
    layer = QgsRasterLayer(str(write_raster(tmp_path / "p.tif", [2.0 ** np.arange(7)], no_data=16)), "people")
    layer.dataProvider().setUseSourceNoDataValue(1, uses_own)
    layer.dataProvider().setUserNoDataValue(1, added)
    block = layer.dataProvider().block(1, layer.extent(), 7, 1)
    shown = sum(block.value(0, column) for column in range(7) if not block.isNoData(0, column))
    areas = in_utm({"id": ["a"]}, [cell_box(0, 0, 7, 1)])
    done = run("population", POPULATION_RASTERS=[layer], AREAS=areas, AREA_ID="id")
    assert done.frame()["population"][0] == pytest.approx(shown)
    assert ("switched off" in done.log) != uses_own


def test_a_layers_open_options_apply(tmp_path):
    path = write_raster(tmp_path / "p.tif", [[1.0, 10, 100]])
    # A world file that puts the raster one cell further west, and which GDAL reads only when told to.
    path.with_suffix(".tfw").write_text("1000\n0\n0\n-1000\n499500\n199500\n")
    layer = QgsRasterLayer(f"{path}|option:GEOREF_SOURCES=WORLDFILE,INTERNAL|option:NUM_THREADS=1", "people")
    assert layer.extent().xMinimum() == 499_000
    areas = in_utm({"id": ["a"]}, [cell_box(0, 0, 1, 1)])
    for given in (layer, layer.source()):
        done = run("population", POPULATION_RASTERS=[given], AREAS=areas, AREA_ID="id")
        assert done.frame()["population"][0] == pytest.approx(10)


def test_a_density_is_multiplied_by_area_on_request_and_suspected_otherwise(tmp_path):
    raster = write_raster(tmp_path / "ken_pd_2020.tif", np.full((2, 2), 100.0), cell=500)
    inputs = {"POPULATION_RASTERS": [raster], "AREAS": in_utm({"id": ["a"]}, [cell_box(0, 0, 1, 1)]), "AREA_ID": "id"}
    assert "named like densities" in run("population", **inputs).warnings
    done = run("population", **inputs, DENSITY=True)
    assert (done.frame()["population"][0], done.warnings) == (pytest.approx(100), "")


def test_rasters_that_cannot_be_used_are_refused(tmp_path):
    inputs = inputs_for("population", tmp_path)
    nowhere = write_raster(tmp_path / "nowhere.tif", [[1.0]], epsg=None)
    assert "no coordinate system" in refusal("population", **{**inputs, "POPULATION_RASTERS": [nowhere]})
    elsewhere = write_raster(tmp_path / "elsewhere.tif", [[1.0]])
    assert "right CRS" in refusal("population", **{**inputs, "POPULATION_RASTERS": [elsewhere]})
    (tmp_path / "text.tif").write_text("no raster")
    inputs["POPULATION_RASTERS"].append(tmp_path / "text.tif")
    assert refusal("population", **inputs)


def test_percentages_as_urban_shares_are_refused_and_nothing_is_written(tmp_path):
    inputs = inputs_for("urbanthreshold", tmp_path)
    inputs["PARENTS"] = memory_layer({"name": ["all"], "urban": [31.2]}, squares(1, side=0.2))
    assert "31.2 look like percentages" in refusal("urbanthreshold", **inputs, URBAN_RASTER=tmp_path / "out" / "u.tif")
    assert not list(tmp_path.glob("out/*"))


def test_cells_from_census_rows():
    rows = {"d": ["07", "7", "7", "8", "8"], "sex": ["f", "f", "m", "f", None], "w": ["1", "2", "4", "8", "5"]}
    inputs = {"CENSUS": memory_layer(rows), "CENSUS_AREA": "d", "GROUP": ["sex"], "CENSUS_WEIGHT": "w"}
    done = run("cells", **inputs, AREAS=memory_layer({"code": [7, 8, 9]}), AREA_ID="code")
    table = done.frame()
    assert table[["code", "sex"]].to_numpy().tolist() == [[code, sex] for code in "789" for sex in "fm"]
    assert table["population"].tolist() == pytest.approx([3, 4, 8, 0, np.nan, np.nan], nan_ok=True)
    assert "1 rows are empty and were left out: 25%" in done.warnings
    assert "left empty: 9" in done.warnings
    assert "either a census" in refusal("cells")


def test_cells_take_spellings_of_one_group_as_one():
    rows = memory_layer({"d": ["a"] * 6, "sex": ["m", "M", "m ", "f", "F", "F"]})
    done = run("cells", CENSUS=rows, CENSUS_AREA="d", GROUP="sex")
    assert [(sex.lower(), people) for _, sex, people in done.frame().to_numpy()] == [("f", 3), ("m", 3)]
    assert "were taken as one: f = F, m = M." in done.log


def test_cells_from_a_census_file_of_several_chunks(tmp_path):
    rng, size = np.random.default_rng(1), CHUNK_ROWS + 50
    rows = pd.DataFrame(
        {"d": rng.choice(["01", "02"], size), "sex": rng.choice(["f", "m"], size), "age": np.arange(size) // CHUNK_ROWS}
    )
    rows.to_csv(tmp_path / "census.csv", index=False)
    table = run("cells", CENSUS_FILE=tmp_path / "census.csv", CENSUS_AREA="d", GROUP="sex;age").frame()
    assert table["population"].tolist() == rows.groupby(["d", "sex", "age"]).size().tolist()
    assert table["d"][0] == "01"


def test_cells_from_a_raster_or_a_band_per_group(tmp_path):
    names = ["ken_m_5_2020", "ken_f_10_2020", "ken_f_5_2020", "ken_m_10_2020"]
    rasters = [write_raster(tmp_path / f"{name}.tif", [[2.0**power, 0]]) for power, name in enumerate(names)]
    inputs = {"AREAS": in_utm({"id": ["a"]}, [cell_box(0.5, 0, 2, 1)]), "AREA_ID": "id", "POPULATION_RASTERS": rasters}
    table = run("cells", **inputs, GROUP="sex, age").frame()
    assert table.to_numpy().tolist() == [
        ["a", "f", "5", 2],
        ["a", "f", "10", 1],
        ["a", "m", "5", 0.5],
        ["a", "m", "10", 4],
    ]
    table = run("cells", **inputs, GROUP="sex", GROUP_VALUES="male; female; Female; male").frame()
    assert table["population"].tolist() == [3, 4.5]
    assert "Each of the 4 rasters" in refusal("cells", **inputs, GROUP="sex, age", GROUP_VALUES="f; m")

    inputs["POPULATION_RASTERS"] = [write_raster(tmp_path / "bands.tif", [[[2.0, 1]], [[8, 3]]])]
    assert run("cells", **inputs, GROUP_VALUES="young, old").frame()["population"].tolist() == [7, 2]
    assert "only the first was used" in run("population", **inputs).warnings
