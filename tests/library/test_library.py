"""The public Python surface, on frames."""

import contextlib
import logging
import re
import warnings
from fnmatch import fnmatch

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
import tomllib

import smallarea as sae
from support.checkout import ROOT
from support.cluster_models import parent_estimates, small_country
from support.layers import squares
from support.manual import python_in

pytestmark = pytest.mark.filterwarnings("ignore::smallarea.SmallAreaWarning")
PLAIN = sae.Model(covariates="x", spatial=False, draws=400)
BY_REGION = {"area_id": "id", "parent": "region", "population": "people"}


@pytest.fixture(scope="module")
def manual(tmp_path_factory):
    folder, names = tmp_path_factory.mktemp("manual"), {}
    with contextlib.chdir(folder), warnings.catch_warnings(record=True) as issued:
        warnings.simplefilter("always", sae.SmallAreaWarning)
        exec(compile(python_in("reference/python.md"), "python.md", "exec"), names)
    return {**names, "folder": folder, "issued": [one for one in issued if one.category is sae.SmallAreaWarning]}


@pytest.mark.parametrize("name", ["smooth", "final", "clusters"])
def test_the_manuals_fits_come_nearer_the_truth_than_direct_estimates(manual, name):
    def error(fit):
        rows = sae.area_table(fit, manual["data"]["truth"], area_id="district_id")
        return (rows["estimate"] - rows["stunted"]).abs().mean()

    assert error(manual[name]) < 0.85 * error(manual["direct"])


def test_the_manuals_disaggregation_keeps_to_the_provinces(manual):
    sums = sae.aggregate(manual["from_provinces"], manual["districts"], **manual["by_province"]).rows
    official = manual["official"].rows
    assert ((sums["estimate"] - official["estimate"]).abs() < 2 * official["se"]).all()


def test_the_manuals_outputs(manual):
    assert manual["provinces"]["estimate"].tolist() == pytest.approx(manual["official"].rows["estimate"].tolist())
    truth = manual["data"]["truth"].astype({"district_id": str}).set_index("district_id")["poverty"]
    assert (manual["poor"].set_index("area_id")["estimate"] - truth).abs().mean(skipna=False) < 0.07
    saved = gpd.read_file(manual["folder"] / "stunting.gpkg")
    assert saved.crs == "EPSG:4326"
    assert saved["estimate"].tolist() == manual["smooth"].rows["estimate"].tolist()
    assert "Estimates of stunted" in (manual["folder"] / "stunting.html").read_text(encoding="utf-8")


def test_the_manuals_checks_and_questions(manual):
    assert manual["checked"].scores["areas"] == manual["checked"].by_area["z"].count() > 30
    assert manual["compared"].summary["passed"].notna().tolist() == [True, False]
    assert manual["ranked"]["p_top"].sum() == pytest.approx(5)
    sides = [sae.area_table(manual["by_residence"], subgroup=side)["estimate"] for side in ("rural", "urban")]
    np.testing.assert_allclose(manual["gap"]["estimate"], sides[0] - sides[1])
    assert set(manual["larger"]["area_id"]) == {*manual["provinces"]["area_id"], "ALL"}


def test_warnings_point_at_the_users_line(manual):
    assert any("without a location" in str(one.message) for one in manual["issued"])
    assert {one.filename for one in manual["issued"]} == {"python.md"}


def test_the_manual_lists_every_public_name():
    page = (ROOT / "docs" / "reference" / "python.md").read_text(encoding="utf-8")
    assert [name for name in sae.__all__ if f"`{name}`" not in page or not getattr(sae, name).__doc__] == []


def test_every_function_has_an_example():
    functions = [name for name in sae.__all__ if getattr(sae, name).__module__.startswith("smallarea.library")]
    assert [name for name in functions if name.islower() and f"{name}(" not in getattr(sae, name).__doc__] == []


def test_the_wheel_takes_every_resource_that_the_algorithms_read():
    build = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["tool"]["hatch"]["build"]
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "algorithms").rglob("*.py"))
    read = [path.name for path in (ROOT / "resources").iterdir() if f'"{path.name}"' in source or path.suffix == ".txt"]
    assert "templates" in read
    patterns = build["targets"]["wheel"]["include"]
    assert [name for name in read if not any(fnmatch(f"/resources/{name}", one) for one in patterns)] == []


def test_categories_booleans_and_an_index_are_read_and_left_as_they_were():
    survey = pd.DataFrame({"poor": [True, False, True, True], "w": pd.Categorical([1, 3, 2, 2])}, index=list("bbaa"))
    survey.index.name, before = "place", survey.copy()
    areas = pd.DataFrame({"estimate": ["old", "older"]}, index=pd.Index(["b", "a"], name="code"))
    fit = sae.direct(survey, outcome="poor", survey_area="place", design=sae.Design(weight="w"))
    rows = sae.area_table(fit, areas, area_id="code")
    assert rows["estimate"].to_dict() == {"b": 0.25, "a": 1}
    assert rows["in_estimate"].tolist() == ["old", "older"]
    assert survey.to_numpy().tolist() == before.to_numpy().tolist()
    assert list(areas) == ["estimate"]


def test_points_are_placed_across_coordinate_systems_and_the_log_is_kept(caplog):
    areas = gpd.GeoDataFrame({"id": list("abc")}, geometry=squares(3), crs=4326)
    points = gpd.GeoDataFrame(
        {"psu": [1, 2]}, [9, 4], geometry=shapely.points([(30.25, 1.05), (30.05, 1.05)]), crs=4326
    )
    with caplog.at_level(logging.INFO, "smallarea"):
        placed = sae.assign_clusters(points.to_crs(3857), areas, cluster_id="psu", area_id="id")
    assert placed["area_id"].to_dict() == {9: "c", 4: "a"}
    assert placed.crs == 3857
    assert "Areas without a cluster (1 of 3): b" in caplog.text
    assert sae.neighbours(areas, area_id="id").to_numpy().tolist() == [["a", "b"], ["b", "c"]]


def test_a_survey_is_disaggregated():
    areas, clusters = small_country()
    fields = {"outcome": "y", "trials": "n", "urban": "urban", "urban_share": "town"}
    fit = sae.disaggregate_survey(clusters, areas, survey_area="region", model=PLAIN, **fields, **BY_REGION)
    rows = sae.area_table(fit, areas, area_id="id")
    assert (rows["estimate"] - rows["truth"]).abs().mean() < 0.04


def test_cells_may_hold_the_urban_field_and_rows_without_an_area_may_be_kept():
    areas, clusters = small_country()
    clusters["id"] = clusters["id"].where(clusters["region"] != "B")
    shares = {"U": areas["town"], "R": 1 - areas["town"]}
    cells = pd.concat(areas[["id"]].assign(urban=name, population=areas["people"] * shares[name]) for name in "UR")
    fields = {"outcome": "y", "trials": "n", "survey_area": "id", "survey_parent": "region", "urban": "urban"}
    fields["family"] = "beta-binomial"  # whose observations are the clusters
    by_cells, by_share = (
        sae.unit_level(clusters, areas, model=PLAIN, nested=False, **fields, **BY_REGION, **people)
        for people in ({"cells": cells}, {"urban_share": "town"})
    )
    np.testing.assert_allclose(by_cells.rows["estimate"], by_share.rows["estimate"], atol=0.01)
    assert by_cells.diagnostics["information"]["observations"] == len(clusters)


def test_the_guided_estimate_chooses_a_model():
    areas, clusters = small_country()
    fields = {"outcome": "y", "trials": "n", "survey_area": "id", "area_id": "id"}
    fit = sae.estimate(clusters, areas, design=sae.Design(weight="weight"), model=PLAIN, folds=2, **fields)
    assert fit.method == fit.diagnostics["choice"]["method"] != "direct"
    assert (sae.area_table(fit, areas, area_id="id").eval("estimate - truth")).abs().mean() < 0.04


def test_the_pymc_model_is_that_of_the_fit():
    pytest.importorskip("pymc")
    areas, _ = small_country()
    published = parent_estimates(areas, se=0.05)
    fit = sae.disaggregate_estimates(published, areas, model=PLAIN, **BY_REGION)
    model = sae.pymc_model(fit, published, areas, area_id="id")
    assert {"coefficients", "sigma", "mean", "likelihood_0"} <= set(model.named_vars)
    assert "phi" not in model.named_vars


TABLE = pd.DataFrame({"id": list("abc"), "estimate": [0.1, 0.2, 0.3], "se": 0.05})


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: sae.direct(np.ones(3), outcome="y"), "“survey” must be a DataFrame, not ndarray"),
        (lambda: sae.direct(TABLE, outcome="se", design={"weight": "se"}), "must be a Design, not dict"),
        (lambda: sae.aggregate(TABLE, TABLE, area_id="id"), "must be a Fit, not DataFrame"),
        (lambda: sae.unit_level(TABLE, TABLE, outcome=["se"], survey_area="id", area_id="id"), "must be a str"),
        (lambda: sae.direct(TABLE, outcome=None, group=None), "at least one outcome"),
        (lambda: sae.direct(TABLE, outcome="y"), "has no field “y”"),
        (lambda: sae.direct(TABLE[["se", "se"]], outcome="se"), "several fields called se"),
        (lambda: sae.direct(TABLE, TABLE, outcome="se"), "both “areas” and “area_id”"),
        (lambda: sae.direct(TABLE, outcome="se", level=95), "from 0.5 to 0.999"),
        (lambda: sae.direct(TABLE, outcome="se", kind="mean"), "automatic, share, rate, amount"),
        (lambda: sae.fay_herriot(TABLE, TABLE, area_id="id"), "spatial=False"),
        (lambda: sae.fay_herriot(TABLE, TABLE, area_id="id", group="sex"), "both “group” and “cells”"),
        (lambda: sae.direct(TABLE, outcome="se", cv_caution=16.5), "“cv_caution” can't be 16.5"),
        (lambda: sae.direct(TABLE, outcome="se", cases_suppress=80), "Swap the values for caution and suppression"),
        (lambda: sae.direct(TABLE, outcome="se", area_name="id"), "both “area_name” and “areas”"),
        (lambda: sae.direct_poverty(TABLE, outcome="se", poverty_line=-1), "“poverty_line” can't be -1"),
        (lambda: sae.indirect(TABLE, outcome="se", survey_area="id", census_area="id"), "“census” is needed"),
        (lambda: sae.geostatistical(TABLE, outcome="se"), "Give the cluster points as “clusters”"),
        (lambda: sae.compare([TABLE, TABLE]), "must be a list of fits"),
        (lambda: sae.validate("old.saefit"), "must be a Fit, not str"),
        (lambda: sae.exceedance(sae.direct(TABLE, outcome="se"), direction="up"), "high, low"),
        (lambda: sae.neighbours(TABLE, area_id="id"), "Give a GeoDataFrame"),
        (lambda: sae.neighbours(gpd.GeoDataFrame(TABLE, geometry=squares(3)), area_id="id"), "set_crs"),
    ],
)
def test_bad_input_is_explained(call, words):
    with pytest.raises(sae.InputError, match=re.escape(words)):
        call()
