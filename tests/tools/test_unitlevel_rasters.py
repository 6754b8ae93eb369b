"""Covariate rasters in the unit-level model, and the Processing model that chains it."""

import numpy as np
import pandas as pd
import pytest
import shapely
from osgeo import gdal

from smallarea.algorithms.bayes.engines.sampling import sample
from smallarea.algorithms.bayes.estimators import bayesian
from smallarea.algorithms.results.fitfile import load_fit
from support.checkout import ROOT
from support.layers import memory_layer
from support.processing import qgis_process, refusal, run

# Six strips of 20 x 30 pixels, on both sides of the 180th meridian.
WEST, STEP, STRIP = 179.4, 0.01, 20


def write_raster(path, values):
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *values.shape[::-1], 1, gdal.GDT_Float64)
    dataset.SetGeoTransform((WEST, STEP, 0, 0.3, 0, -STEP))
    dataset.SetProjection("EPSG:4326")
    dataset.GetRasterBand(1).WriteArray(values)
    return path


def world(folder, change=lambda people, lights, hills: None):
    """The tool's inputs, and its rasters as arrays. The outcome depends strongly on the lights."""
    rng = np.random.default_rng(4)
    # Whole powers of two, so that no two different densities are taken as one.
    people = 2.0 ** rng.integers(0, 6, (30, 6 * STRIP))
    lights, hills = np.log(people) + rng.normal(0, 0.7, people.shape), rng.normal(size=people.shape)
    row, column = np.divmod(rng.choice(people.size, 150, p=people.ravel() / people.sum()), 6 * STRIP)
    urban = (people[row, column] == 32) * 1
    chance = 1 / (1 + np.exp(4 - 1.2 * lights[row, column] + 0.5 * urban))
    survey = {"cluster": range(150), "id": column // STRIP, "urban": urban, "y": rng.binomial(30, chance), "n": 30}
    points = shapely.points((WEST + STEP * (column + 0.5) + 180) % 360 - 180, 0.3 - STEP * (row + 0.5))
    points[0] = shapely.Point(0, 0)
    lefts = np.round((WEST + STEP * STRIP * np.arange(6) + 180.001) % 360 - 180.001, 6)
    town = [(strip * (strip == 32)).sum() / strip.sum() for strip in np.hsplit(people, 6)]
    change(people, lights, hills)
    inputs = {"SURVEY": memory_layer(survey), "OUTCOME": "y", "TRIALS": "n", "SURVEY_AREA": "id", "CLUSTER": "cluster"}
    inputs |= {"AREAS": memory_layer({"id": range(6), "town": town}, shapely.box(lefts, 0, lefts + 0.2, 0.3))}
    inputs |= {"CLUSTERS": memory_layer({"cluster": range(150)}, points), "CLUSTER_ID": "cluster", "AREA_ID": "id"}
    inputs |= {"RASTERS": [write_raster(folder / "lights.tif", lights), write_raster(folder / "hills.tif", hills)]}
    inputs |= {"POPULATION_RASTERS": [write_raster(folder / "people.tif", people)], "DISPLACED": False}
    return {**inputs, "URBAN": "urban", "URBAN_SHARE": "town", "EFFECT": 1, "DRAWS": 400}, (people, lights, hills)


@pytest.mark.parametrize("family", [1, 3])
def test_every_draw_is_the_mean_of_every_pixel_s_prediction(family, tmp_path, monkeypatch):
    found = []
    monkeypatch.setattr(bayesian, "sample", lambda *arguments: found.append(sample(*arguments)) or found[0])
    inputs, rasters = world(tmp_path)
    done = run("unitlevel", **inputs, FAMILY=family, FIT=tmp_path / "fit.saefit")
    fit, (posterior,) = load_fit(tmp_path / "fit.saefit"), found
    assert posterior.model.coefficient_names == ("intercept", "urban", "lights", "hills")
    assert "1 clusters have no location or no raster value, and take their area's mean: 0." in done.warnings
    if family == 1:
        assert posterior.coefficients.mean(axis=0) == pytest.approx([-4, -0.5, 1.2, 0], abs=0.4)
    for area in range(6):
        people, lights, hills = (np.hsplit(raster, 6)[area].ravel() for raster in rasters)
        linear = posterior.coefficients @ [np.ones(len(people)), people == 32, lights, hills]
        own = 2 * area + (people == 32)  # each pixel's cell
        random = sum(term.at(posterior.effects[term.name], own) for term in posterior.model.terms)
        pixels = posterior.model.link.invert(linear + random)
        for group, weights in ((None, people), ("urban", people * (people == 32)), ("rural", people * (people < 32))):
            row = fit.select(subgroup=group)[area]
            np.testing.assert_allclose(fit.draws[:, row], pixels @ weights / weights.sum(), rtol=1e-3)
            assert fit.rows["population"][row] == pytest.approx(weights.sum())


def test_gaps_in_the_rasters_are_named_and_the_other_areas_still_run(tmp_path):
    def spoil(people, lights, hills):
        people[:, :STRIP] = 0
        lights[:15, STRIP : 2 * STRIP] = np.nan
        hills[0, -1] = -9999

    inputs, _ = world(tmp_path, spoil)
    done = run("unitlevel", **inputs, FIT=tmp_path / "fit.saefit")
    rows = done.frame()
    assert rows["estimate"].isna().tolist() == [True] + [False] * 5
    assert (rows["quality"][0], rows["note"][1][:12]) == ("suppress", "rasters cove")
    assert "their estimates are empty: 0." in done.warnings
    assert "“hills” holds -9999" in done.warnings
    nation = run("aggregate", FIT=tmp_path / "fit.saefit", AREAS=inputs["AREAS"], AREA_ID="id").frame()
    assert nation["estimate"][0] == pytest.approx(np.average(rows["estimate"][1:], weights=rows["population"][1:]))


def test_areas_that_stick_out_of_the_population_raster_are_named(tmp_path):
    inputs, (people, *_) = world(tmp_path)
    inputs["POPULATION_RASTERS"] = [write_raster(tmp_path / "western.tif", people[:, : 4 * STRIP + 5])]
    done = run("unitlevel", **{**inputs, "DRAWS": 100})
    rows = done.frame()
    assert rows["note"][4:].tolist() == [
        "the population raster reaches 25.0% of the area",
        "outside the population raster",
    ]
    assert rows["population"].isna().tolist() == [False] * 5 + [True]
    assert "nobody is counted in those parts: 4." in done.warnings


def test_rasters_need_their_partners_and_values(tmp_path):
    inputs, _ = world(tmp_path, lambda people, lights, hills: hills.fill(np.nan))
    assert "“hills” has no value anywhere" in refusal("unitlevel", **inputs)
    for partner in ("POPULATION_RASTERS", "CLUSTER_ID", "CLUSTER"):
        assert f"({partner})" in refusal("unitlevel", **{**inputs, partner: None})


@pytest.mark.long
def test_the_model_goes_from_rasters_to_provinces_near_the_truth(tmp_path):
    country = run("exampledata", FOLDER=tmp_path / "country").results
    inputs = {"OUTCOME": "stunted", "WEIGHT": "weight", "CLUSTER": "cluster", "STRATA": "stratum", "URBAN": "urban"}
    inputs |= {"SURVEY": country["SURVEY"], "CLUSTERS": country["CLUSTERS"], "CLUSTER_ID": "cluster"}
    inputs |= {"AREAS": country["DISTRICTS"], "AREA_ID": "district_id", "PARENT": "province"}
    inputs |= {"PARENTS": country["PROVINCES"], "PARENT_ID": "province", "PARENT_SHARE": "urban_frac"}
    inputs |= {"POPULATION_RASTERS": [country["POPULATION_RASTER"]]}
    inputs |= {"RASTERS": [country["LIGHTS_RASTER"], country["REMOTENESS_RASTER"]]}
    outputs = {f"{name}_estimates": tmp_path / f"{name}.csv" for name in ("area", "parent")}
    qgis_process(
        ROOT / "resources" / "models" / "rasters_to_map.model3", **inputs, **outputs, fit=tmp_path / "a.saefit"
    )

    rows, parents = map(pd.read_csv, outputs.values())
    truth = pd.read_csv(country["TRUTH"]).set_index("district_id").loc[rows["district_id"]].reset_index()
    assert (rows["estimate"] - truth["stunted"]).abs().mean() < 0.7 * (rows["direct"] - truth["stunted"]).abs().mean()
    assert truth["stunted"].between(rows["lower"], rows["upper"]).mean() > 0.85
    cases = (truth["stunted"] * truth["population"]).groupby(truth["province"]).sum()[parents["province"]].to_numpy()
    assert ((parents["estimate"] - cases / parents["population"]).abs() < 3 * parents["se"]).all()
