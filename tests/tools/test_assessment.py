"""The survey check, the guided tool, validation and comparison, through QGIS."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from smallarea.algorithms.results.fitfile import load_fit, save_fit
from support.cases import inputs_for
from support.layers import memory_layer, squares
from support.processing import refusal, run


def test_the_check_counts_what_can_be_counted_by_hand():
    survey = pd.DataFrame({"id": list("aaaabb"), "cluster": [1, 1, 2, 2, 3, 3], "y": [1, 1, 0, 1, 0, 1]})
    survey = survey.assign(weight=[1, 1, 1, 1, 1, 15], v025=[1, 1, 1, 1, 2, 2])
    areas = memory_layer({"id": list("abc")}, squares(3, 1))
    design = {"SURVEY": memory_layer(survey), "OUTCOME": "y", "CLUSTER": "cluster", "WEIGHT": "weight"}
    done = run("checksurvey", **design, SURVEY_AREA="id", AREAS=areas, AREA_ID="id")
    assert done.frame()[["n_clusters", "n_obs", "n_outliers", "sample"]].to_numpy().tolist() == [
        [2, 4, 0, "thin"],
        [1, 2, 1, "no_variance"],
        [0, 0, 0, "no_sample"],
    ]
    names = ("N_UNSAMPLED", "N_NO_VARIANCE", "N_OUTLIERS", "URBAN_SAMPLED", "URBAN_WEIGHTED")
    assert [done.results[name] for name in names] == pytest.approx([1, 1, 1, 4 / 6, 0.2])
    assert "needs an urban term" in done.warnings
    assert run("checksurvey", **design, SURVEY_AREA="id").frame()["id"].tolist() == ["a", "b"]
    assert "or else the cluster points" in refusal("checksurvey", **design)


def test_from_cluster_points_to_a_map_parents_and_a_report(tmp_path):
    run("exampledata", FOLDER=tmp_path)
    survey = {"SURVEY": tmp_path / "survey.csv", "OUTCOME": "stunted", "WEIGHT": "weight", "STRATA": "stratum"}
    points = {"CLUSTER": "cluster", "CLUSTERS": tmp_path / "clusters.gpkg", "CLUSTER_ID": "cluster"}
    areas = {"AREAS": tmp_path / "districts.gpkg", "AREA_ID": "district_id"}
    model = {"URBAN": "urban", "URBAN_SHARE": "urban_frac", "POPULATION": "population", "PARENT": "province"}
    outputs = {"REPORT": tmp_path / "report.html", "PARENT_OUTPUT": "TEMPORARY_OUTPUT", "FIT": tmp_path / "a.saefit"}
    done = run("estimate", **survey, **points, **areas, **model, **outputs, COVARIATES="lights", FOLDS=2, DRAWS=400)
    assert done.results["MODEL"] == "unitlevel"
    assert "Field “cluster” of “survey”: 48 rows" in done.warnings
    assert "area_id" not in done.warnings
    rows, parents = done.frame(), done.frame("PARENT_OUTPUT").set_index("province")
    truth = pd.read_csv(tmp_path / "truth.csv")["stunted"]
    assert ((rows["lower"] < truth) & (truth < rows["upper"])).mean() > 0.85
    totals = rows.assign(cases=rows["estimate"] * rows["population"]).groupby("province")[["cases", "population"]].sum()
    assert np.allclose(totals["cases"] / totals["population"], parents["estimate"][totals.index], atol=1e-6)
    assert done.layer("PARENT_OUTPUT").isSpatial()
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "Chosen: Unit-level model." in page
    assert "The model passed validation." in page

    assert "cluster points again" in refusal("validate", FIT=outputs["FIT"], SURVEY=survey["SURVEY"], **areas)
    sources = {"SURVEY": survey["SURVEY"], "CLUSTERS": points["CLUSTERS"], "CLUSTER_ID": "cluster"}
    again = run("validate", FIT=outputs["FIT"], **sources, **areas, FOLDS=2)
    scores = load_fit(outputs["FIT"]).diagnostics["validation"]["scores"]
    assert again.results["LOG_SCORE"] == pytest.approx(scores["log_score"])


@pytest.mark.long
def test_a_guided_fit_is_validated_with_the_distance_that_placed_its_clusters(tmp_path):
    run("exampledata", FOLDER=tmp_path)
    sources = {"SURVEY": tmp_path / "survey.csv", "CLUSTERS": tmp_path / "clusters.gpkg", "CLUSTER_ID": "cluster"}
    sources |= {"AREAS": tmp_path / "districts.gpkg", "AREA_ID": "district_id", "FOLDS": 2}
    fit = tmp_path / "a.saefit"
    run("estimate", **sources, OUTCOME="stunted", CLUSTER="cluster", MAX_DISTANCE=0, DRAWS=400, FIT=fit)
    scores = load_fit(fit).diagnostics["validation"]["scores"]
    assert run("validate", FIT=fit, **sources).results["LOG_SCORE"] == pytest.approx(scores["log_score"])

    # A fit of format 1 has no specification, and does not record the distance.
    run("estimate", **sources, OUTCOME="stunted", CLUSTER="cluster", MAX_DISTANCE=0, DRAWS=400, TEXTBOOK=True, FIT=fit)
    save_fit(older := replace(load_fit(fit), specification=None), fit)
    assert "not the data that the fit was made from" in refusal("validate", FIT=fit, **sources)
    again = run("validate", FIT=fit, **sources, MAX_DISTANCE=0)
    assert again.results["LOG_SCORE"] == pytest.approx(older.diagnostics["validation"]["scores"]["log_score"])


def test_a_failed_validation_reaches_the_report_and_the_comparison(tmp_path):
    estimates = np.random.default_rng(0).uniform(0.15, 0.6, 30)
    direct = {"DIRECT": memory_layer({"id": range(30), "estimate": estimates, "se": [0.04] * 30})}
    common = {**direct, "DIRECT_AREA": "id", "EFFECT": 1, "DRAWS": 200}
    paths = [tmp_path / f"{name}.saefit" for name in ("right", "wrong", "log")]
    for path, options in zip(paths, [{}, {"SIGMA_U": 0.0001}, {"LINK": 1}], strict=True):
        run("fayherriot", **common, **options, FIT=path)
    assert "Give that table again" in refusal("validate", FIT=paths[1])
    checked, report = tmp_path / "checked.saefit", tmp_path / "report.html"
    done = run("validate", FIT=paths[1], **direct, FOLDS=2, OUTPUT_FIT=checked, REPORT=report)
    assert done.results["PASSED"] is False
    assert done.results["COVERAGE_95"] == pytest.approx((done.frame()["z"].abs() < 1.96).mean())
    assert "Check the model before you publish" in report.read_text(encoding="utf-8")

    compared = run("compare", FITS=[paths[0], checked, paths[2]], SUMMARY="TEMPORARY_OUTPUT")
    summary, rows = compared.frame("SUMMARY"), compared.frame()
    assert summary["waic"][0] < summary["waic"][1]
    assert summary["waic"].isna().tolist() == [False, False, True]
    assert summary["log_score"].tolist() == pytest.approx([np.nan, done.results["LOG_SCORE"], np.nan], nan_ok=True)
    assert rows["est_3"].tolist() == pytest.approx(load_fit(paths[2]).rows["estimate"].tolist())
    assert np.allclose(rows["spread"], np.ptp(rows[["est_1", "est_2", "est_3"]].to_numpy(), axis=1))
    foreign = inputs_for("aggregate", tmp_path)["FIT"]
    assert "not the areas of the fit" in refusal("compare", FITS=[paths[0], foreign])
    assert "from 2 to 20 fits" in refusal("compare", FITS=[paths[0]])
