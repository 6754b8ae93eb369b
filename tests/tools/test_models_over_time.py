"""The Bayesian tools with TIME, against made-up truths."""

import numpy as np
import pandas as pd
import pytest
from scipy.special import expit, logit

import smallarea as sae
from smallarea.algorithms.assessment.registry import model_behind
from smallarea.algorithms.bayes.estimators.bayesian import AreaEstimator
from smallarea.algorithms.bayes.estimators.respondents import SurveyFields
from smallarea.algorithms.bayes.estimators.unitlevel import UnitLevelEstimator
from smallarea.algorithms.publication.methods import describe_method
from smallarea.library.inputs import inputs_of
from support.layers import memory_layer, squares
from support.processing import refusal, run

IDS, YEARS = [f"a{number}" for number in range(12)], (2005, 2012, 2016)
AREAS = pd.DataFrame(
    {"id": IDS, "province": [f"p{n // 3}" for n in range(12)], "people": 1000.0 * np.tile([1, 2, 5], 4)}
)
AREAS["old"] = ["a0", "a0", *[None] * 10]  # a1 was split off a0
TRUTH = AREAS.merge(pd.DataFrame({"year": YEARS}), how="cross")
TRUTH["truth"] = expit(np.repeat(np.sin(np.arange(12)) / 2, 3) - 0.05 * (TRUTH["year"] - 2000))


def published(rows=TRUTH, se=0.05, seed=0):
    estimate = expit(np.random.default_rng(seed).normal(logit(rows["truth"]), se))
    return rows.assign(estimate=estimate, se=se * estimate * (1 - estimate))


def by_parent(rows, parent):
    sums = rows.assign(cases=rows["truth"] * rows["people"]).groupby([parent, "year"])[["cases", "people"]].sum()
    return (sums["cases"] / sums["people"]).rename("truth").reset_index().rename(columns={parent: "id"})


def clusters(rows=TRUTH, each=6):
    """Numbered afresh in each year."""
    rows = rows.loc[rows.index.repeat(each)].reset_index(drop=True)
    events = np.random.default_rng(0).binomial(60, rows["truth"])
    return rows.assign(events=events, trials=60, cluster=rows.groupby("year").cumcount())


def inputs(tool, data, **more):
    common = {"AREAS": memory_layer(AREAS, squares(4, 3)), "AREA_ID": "id", "POPULATION": "people", "TIME": "year"}
    if tool in ("fayherriot", "disaggregatefh"):
        own = {"DIRECT": memory_layer(data), "DIRECT_AREA": "id"}
    else:
        own = {"SURVEY": memory_layer(data), "SURVEY_AREA": "id", "OUTCOME": "events", "TRIALS": "trials"}
        own["CLUSTER"] = "cluster"
    return {**common, **own, "DRAWS": 400, **more}


def fitted(tmp_path, tool, data, **more):
    done = run(tool, **inputs(tool, data, **more), FIT=tmp_path / "fit.saefit", TABLE="memory:")
    fit = sae.load_fit(tmp_path / "fit.saefit")
    assert fit.diagnostics["converged"]
    return done, fit, done.frame("TABLE").rename(columns={"area_id": "id", "time": "year"})


def assert_near_truth(table, truth=TRUTH, on=("id", "year"), within=0.03):
    both = table.merge(truth[[*on, "truth"]], on=list(on))
    assert len(both) == len(truth)
    assert (both["estimate"] - both["truth"]).abs().max() < within
    assert both["truth"].between(both["lower"], both["upper"]).mean() > 0.85


def test_gaps_are_filled_and_projections_marked(tmp_path):
    direct = published().query("not (id == 'a1' and year == 2012) and not (id == 'a2' and year > 2005)")
    done, fit, table = fitted(
        tmp_path, "fayherriot", direct.replace({"year": {2005: "2004-06"}}).astype({"year": str}), TIMES="2010;2030"
    )
    assert_near_truth(table)
    assert set(table.loc[table["projected"] == 1, "year"]) == {2010, 2030}
    assert (table.query("year == 2030")["quality"] != "publish").all()
    assert table.query("year == 2030")["estimate"].mean() == pytest.approx(expit(-1.5), abs=0.04)
    np.testing.assert_allclose(done.frame()["estimate"], table.query("year == 2016")["estimate"])
    assert fit.parameters.set_index("role")["estimate"]["time_slope"] == pytest.approx(-0.05, abs=0.01)
    assert "2004-06 = 2005" in done.log
    assert "one round only, so their change comes from the model alone: a2" in done.warnings
    assert "far outside the data" in done.warnings
    for text in (done.log, describe_method(fit)[0]):
        assert "first-order random walk" in text
        assert "type II" in text
        assert "groups" not in text


def test_a_survey_s_own_error_is_left_out(tmp_path):
    """The low survey covers only the early times, which would otherwise pass for a slower fall."""
    low = TRUTH.query("year < 2016").assign(survey="low", truth=lambda rows: expit(logit(rows["truth"]) - 0.4))
    direct = published(pd.concat([TRUTH.assign(survey="high"), low], ignore_index=True))
    _, fit, table = fitted(tmp_path, "fayherriot", direct, ROUND="survey", TREND=4, TEXTBOOK=True)
    levels = logit(table["estimate"]).groupby(table["year"]).mean()
    assert levels[2016] - levels[2005] == pytest.approx(-0.55, abs=0.05)
    assert fit.parameters.set_index("parameter")["lower"]["sigma_survey"] > 0.05
    pooled = expit(logit(direct.query("id == 'a0' and year == 2005")["estimate"]).mean())
    assert table.query("id == 'a0' and year == 2005")["direct"].item() == pytest.approx(pooled)


def test_a_changing_covariate_predicts_a_time_without_data_and_is_kept(tmp_path):
    rain = np.random.default_rng(1).normal(size=len(TRUTH))
    amounts = TRUTH.assign(rain=rain, truth=100 * logit(TRUTH["truth"]) + 30 * rain)
    direct = amounts.assign(estimate=amounts["truth"].where(amounts["year"] != 2012), se=1.0)
    _, fit, table = fitted(tmp_path, "fayherriot", direct, TIME_COVARIATES="rain", TEXTBOOK=True, LINK=2)
    assert_near_truth(table, amounts, within=2)
    assert fit.parameters.set_index("parameter")["estimate"][["rain", "slope_time"]].tolist() == pytest.approx(
        [30, -5], abs=0.3
    )
    again = model_behind(fit, inputs_of(AREAS, "id", direct=direct.drop(columns="rain")))
    np.testing.assert_allclose(again.fixed.values[:, 0], amounts.sort_values("year", kind="stable")["rain"])


def test_old_rounds_on_larger_areas_inform_todays(tmp_path):
    middle = TRUTH.query("year == 2012")
    rounds = by_parent(TRUTH.query("year == 2005"), "province"), by_parent(middle.fillna({"old": middle["id"]}), "old")
    direct = published(pd.concat([*rounds, TRUTH.query("year == 2016")], ignore_index=True), se=0.03)
    direct = pd.concat([direct, pd.DataFrame({"id": ["p0", "a4"], "year": [2016, 2005]})])  # as a long table has them
    done, fit, table = fitted(
        tmp_path, "fayherriot", direct[["id", "year", "estimate", "se"]], FORMER_AREAS=["province", "old"]
    )
    assert_near_truth(table)
    notes = table.set_index(["id", "year"])["note"].fillna("")
    assert [notes["a4", 2005], notes["a1", 2012], notes["a4", 2012]] == [
        "disaggregated from p1",
        "disaggregated from a0",
        "",
    ]
    assert "At 2005, 2012, some data are on larger areas" in done.warnings
    # Without a7, the names of 2012 would fit today's areas too.
    fold = model_behind(fit, inputs_of(AREAS, "id", direct=direct.query("id != 'a7'")))
    assert sorted(fold.likelihoods[0].matrix.shares.getnnz(axis=1))[-6:] == [1, 2, 3, 3, 3, 3]


def test_a_round_without_events_gets_a_warning():
    survey = clusters(each=2).assign(events=lambda rows: rows["events"] * (rows["year"] > 2005))
    estimator = UnitLevelEstimator(SurveyFields("events", "id", trials="trials", time="year"))
    notes = estimator.unsampled(inputs_of(AREAS, "id", survey=survey)).notes
    assert any(note.warning and "At 2005, the outcome is 0 everywhere" in note.text for note in notes)


def test_groups_have_their_own_trends_and_people_may_move(tmp_path):
    truth = TRUTH.merge(pd.DataFrame({"sex": ["f", "m"]}), how="cross")
    truth["truth"] = expit(logit(truth["truth"]) + 0.08 * (truth["year"] - 2005) * (truth["sex"] == "m"))
    truth["population"] = truth["people"] * np.where((truth["sex"] == "m") == (truth["year"] == 2016), 0.8, 0.2)
    survey = clusters(truth).assign(id=lambda rows: rows["id"].where(rows["year"] > 2005))
    cells = memory_layer(truth[["id", "year", "sex", "population"]])
    parents = {"PARENT": "province", "SURVEY_PARENT": "province", "NESTED": False}
    _, _, table = fitted(tmp_path, "unitlevel", survey, GROUP="sex", CELLS=cells, **parents)
    assert_near_truth(table.query("year > 2005"), truth.query("year > 2005"), ("id", "year", "sex"), within=0.06)
    assert table.query("year == 2005")["note"].str.contains("disaggregated").all()
    last = table.query("year == 2016").fillna({"sex": "all"}).pivot(index="id", columns="sex", values="estimate")
    np.testing.assert_allclose(last["all"], 0.2 * last["f"] + 0.8 * last["m"], rtol=1e-5)


@pytest.mark.parametrize("tool", ["disaggregatefh", "disaggregateunit"])
def test_disaggregated_areas_add_up_to_their_parents_at_each_time(tmp_path, tool):
    truth = by_parent(TRUTH.query("year != 2012"), "province")
    data = published(truth) if tool == "disaggregatefh" else clusters(truth, 30)
    _, _, table = fitted(tmp_path, tool, data, PARENT="province")
    found = by_parent(table.merge(AREAS, on="id").assign(truth=lambda rows: rows["estimate"]), "province")
    np.testing.assert_allclose(found["truth"], truth["truth"], atol=0.03)


TWO = published().query("year > 2005")


@pytest.mark.parametrize(
    ("direct", "more", "expected"),
    [
        (TWO.query("year == 2016"), {}, "one time only, 2016"),
        (TWO.assign(estimate=TWO["estimate"].where(TWO["year"] == 2016)), {}, "only 2016 has usable data"),
        (TWO.assign(year="last year"), {}, "these are not times: last year"),
        (pd.concat([TWO, TWO[:1]]), {}, "more than one estimate in a round, at 2012: a0"),
        (TWO, {"TREND": 2}, "three times or more, and there are only 2012, 2016"),
        (TWO, {"TIMES": "2020;2100"}, "can't predict 2100"),
        (TWO, {"TIMES": "soon"}, "can't be soon"),
        (TWO, {"INTERACTION": 4, "EFFECT": 1}, "need a spatial area effect"),
        (TWO.query("year == 2016"), {"TIME": None, "TIMES": "2020"}, "(TIMES) also needs"),
        (
            published().query("id != 'a3' or year == 2016"),
            {"TREND": 3, "INTERACTION": 2, "TEXTBOOK": True},
            "two times: a3",
        ),
        (TWO.assign(x=TWO["truth"].where(TWO["id"] != "a5")), {"TIME_COVARIATES": "x"}, "no value for these areas: a5"),
        (TWO.replace({"id": {"a3": "nowhere"}}), {"FORMER_AREAS": "province"}, "nowhere"),
        (TWO.query("id not in ('a1', 'a7')"), {"FORMER_AREAS": "old"}, "where they mean different areas"),
    ],
)
def test_bad_input_is_refused_by_name(direct, more, expected):
    assert expected in refusal("fayherriot", **inputs("fayherriot", direct, **more))


@pytest.mark.parametrize("tool", ["fayherriot", "unitlevel"])
def test_a_time_to_map_that_the_fit_will_lack_is_refused_before_the_model_runs(tool, monkeypatch):
    monkeypatch.setattr(AreaEstimator, "estimate", lambda *_: pytest.fail("the model ran"))
    given = inputs(tool, published() if tool == "fayherriot" else clusters(), AT_TIME="2015")
    assert "2005, 2012, 2016, 2020" in refusal(tool, **given, TIMES="2020")
    assert "also needs" in refusal(tool, **{**given, "TIME": None})


@pytest.mark.filterwarnings("ignore:No survey weight")
def test_a_time_to_map_may_be_projected_from_a_long_table_whose_times_are_noticed():
    table = sae.long_table(sae.direct(clusters(), outcome="events", survey_area="id", trials="trials", time="year"))
    more = {"DIRECT_AREA": "area_id", "TIME": None, "TIMES": "2020", "AT_TIME": "2020", "TEXTBOOK": True}
    assert set(run("fayherriot", **inputs("fayherriot", table, **more)).frame()["projected"]) == {1}
