"""The guided choice, validation and production, on several rounds."""

import numpy as np
import pandas as pd
import pytest
import shapely
from scipy.special import expit

import smallarea as sae
from smallarea.algorithms.bayes.estimators.fayherriot import FayHerriotEstimator
from support.layers import memory_layer
from support.processing import refusal

pytestmark = pytest.mark.filterwarnings("ignore::smallarea.SmallAreaWarning")
YEARS = (2010, 2014, 2020)
AREAS = pd.DataFrame({"id": [f"a{n}" for n in range(12)], "people": 1000, "region": np.repeat(["N", "S"], 6)})
WHERE = {"outcome": "y", "trials": "n", "survey_area": "id", "area_id": "id", "time": "year"}
DESIGN = sae.Design(weight="weight", cluster="cluster")
MODEL = sae.Model(spatial=False, draws=200)


def rounds(last_shock=0.0):
    """A steady fall. Each survey numbers its clusters from 0, scales its weights its own way and favours towns."""
    rng = np.random.default_rng(3)
    effect = rng.normal(0, 0.4, len(AREAS))
    rows = pd.MultiIndex.from_product([YEARS, range(12), range(6)], names=["year", "area", "unit"]).to_frame(
        index=False
    )
    linear = effect[rows["area"]] - 0.05 * (rows["year"] - 2010) + last_shock * (rows["year"] == 2020)
    rows = rows.assign(id=AREAS["id"].to_numpy()[rows["area"]], cluster=rows.index % 72, urban=rows["unit"] % 2, n=25)
    rows["y"] = rng.binomial(25, expit(linear + rng.normal(0, 0.15, len(rows))))
    rows["weight"] = (3 - 2 * rows["urban"]) * 10.0 ** (rows["year"] % 3)
    return rows[(rows["id"] != "a0") | (rows["year"] < 2020)]


@pytest.fixture(scope="module")
def produced(tmp_path_factory):
    """With the number of rows that each of its fits was given."""
    given, estimate = [], FayHerriotEstimator.unsampled

    def noting(estimator, data, progress):
        rows = next(source for role, source in data.sources.items() if role.name == "DIRECT").table().frame
        given.append(rows.groupby("area_id").size())
        return estimate(estimator, data, progress)

    more = {"population": "people", "parent": "region", "benchmark": True, "times": 2022, "at_time": 2014}
    folder = tmp_path_factory.mktemp("rounds")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(FayHerriotEstimator, "unsampled", noting)
        made = sae.produce(rounds(), AREAS, **WHERE, design=DESIGN, model=MODEL, folds=2, folder=folder, **more)
    return made, sae.load_fit(folder / "work" / "y.estimate"), given


def test_whole_areas_are_left_out_and_every_round_is_scored(produced):
    _, fit, given = produced
    assert (fit.method, fit.times) == ("fayherriot", (*YEARS, 2022))
    assert [(len(rows), set(rows)) for rows in given] == [(12, {3}), (6, {3}), (6, {3})]
    found = fit.about().validation()
    assert (found.scores["areas"], found.scores["estimates"], found.passed) == (12, 35, True)


def test_a_production_is_benchmarked_at_each_time(produced):
    made, survey = produced[0], rounds().merge(AREAS)
    sums = survey[["y", "n"]].mul(survey["weight"], axis=0).groupby([survey["year"], survey["region"]]).sum()
    parents = sae.long_table(made.parents["y"]).set_index(["time", "area_id"])["estimate"]
    np.testing.assert_allclose(parents[sums.index], sums["y"] / sums["n"], rtol=1e-6)
    np.testing.assert_allclose(made.by_area["y"], made.table.query("time == 2014")["estimate"])


def test_the_last_round_is_predicted_without_its_data(produced):
    fit, again = produced[1], {"area_id": "id", "leave_out": "last-round"}
    checked = sae.validate(fit, AREAS, survey=rounds(), **again)
    assert (checked.passed, checked.scores["estimates"], set(checked.table["time"])) == (True, 11, {2020})
    assert [each.last_round for each in checked.fit.about().validations] == [False, True]

    shocked = sae.unit_level(rounds(2.5), AREAS, **WHERE, design=DESIGN, model=MODEL)
    missed = sae.validate(shocked, AREAS, survey=rounds(2.5), **again)
    assert missed.scores["bias"] < -0.3
    np.testing.assert_allclose(missed.by_area["predicted"], checked.by_area["predicted"], atol=0.08)
    with pytest.raises(sae.InputError, match="not the data"):
        sae.validate(fit, AREAS, survey=rounds().assign(n=26), **again)


def test_times_that_cannot_serve_are_refused_before_any_fit():
    survey, areas = memory_layer(rounds()), memory_layer(AREAS)
    inputs = {"SURVEY": survey, "AREAS": areas, **{name.upper(): value for name, value in WHERE.items()}}
    assert "2010, 2014, 2020" in refusal("estimate", **inputs, AT_TIME="2015")
    assert "also needs" in refusal("estimate", **{**inputs, "TIME": None}, TIMES="2030")
    assert "one time only" in refusal("estimate", **{**inputs, "SURVEY": memory_layer(rounds().query("year == 2014"))})
    points = {"SURVEY_AREA": None, "CLUSTER": "cluster", "CLUSTER_ID": "cluster"}
    points["CLUSTERS"] = memory_layer(pd.DataFrame({"cluster": [0]}), [shapely.Point(0, 0)])
    assert "would all get the same point" in refusal("estimate", **{**inputs, **points})
