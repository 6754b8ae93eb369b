import warnings

import numpy as np
import pandas as pd
import pytest
from scipy.special import expit, logit

import smallarea
from smallarea.algorithms.bayes.engines import sampling
from smallarea.algorithms.bayes.estimators.disaggregation import Support
from smallarea.algorithms.results.fitfile import load_fit
from smallarea.algorithms.tables.remarks import in_words
from support import inputs
from support.cluster_models import (
    cluster_inputs,
    parent_estimates,
    published_inputs,
    small_country,
    zambia_areas,
)
from support.keys import assert_meets_posterior
from support.layers import memory_layer
from support.processing import Log, refusal, run, run_in_background
from support.reference import shared_frame, shared_path

AREAS, CLUSTERS = small_country()
BOTH = pytest.mark.parametrize("tool", ["disaggregatefh", "disaggregateunit"])


def inputs_of(tool, areas=AREAS, change=lambda data: data, **options):
    if tool == "disaggregatefh":
        return published_inputs(areas, change(parent_estimates(AREAS, se=0.02)), **options)
    placed = {"SURVEY_AREA": "region", "PARENT": "region", "POPULATION": "people"}
    return cluster_inputs(areas, change(CLUSTERS.drop(columns="id")), **{**placed, **options})


@pytest.mark.key
@pytest.mark.parametrize("key", ["fh_disaggregation", "unit_disaggregation", "unit_disaggregation_mrp"])
@pytest.mark.long
def test_long_nuts_runs_are_matched_and_add_up_to_the_provinces(key, tmp_path):
    data, areas, path = shared_path("data/zambia_sim"), zambia_areas(), tmp_path / "fit.saefit"
    placed = {"PARENT": "province", "POPULATION": "population"}
    tool, inputs = "disaggregatefh", {"DIRECT": data / "direct_province.csv", "DIRECT_AREA": "id"}
    if key.startswith("unit"):
        tool, inputs = "disaggregateunit", {"SURVEY": data / "clusters.csv", "SURVEY_AREA": "province"}
        inputs |= {"OUTCOME": "events", "TRIALS": "trials"}
    if key.endswith("mrp"):
        inputs |= {"URBAN": "urban", "URBAN_SHARE": "urban_share"}
    done = run(tool, **inputs, **areas, **placed, COVARIATES="wealth", TEXTBOOK=True, FIT=path)
    rows = done.frame()
    assert_meets_posterior(key, rows, "district")
    assert rows[["direct", "n_obs"]].isna().all().all()

    back = run("aggregate", FIT=path, AREAS=areas["AREAS"], AREA_ID="district", **placed).frame().set_index("province")
    direct = shared_frame("data/zambia_sim/direct_province.csv").set_index("id")
    if key == "unit_disaggregation":  # which leans towards the over-sampled towns
        assert "no urban term" in done.warnings
    else:
        assert ((back["estimate"] - direct["estimate"]).abs() <= 2 * direct["se"]).all()
    recorded = pd.DataFrame(load_fit(path).diagnostics["disaggregation"]["parents"]).set_index("id")
    np.testing.assert_allclose(recorded["estimate"], back["estimate"][recorded.index], atol=1e-5)


@pytest.mark.key
def test_kenya_s_stunting_is_matched():
    data = shared_path("data/kenya")
    inputs = {"DIRECT": data / "county_direct.csv", "DIRECT_AREA": "county_id", "INDICATOR": "CN_NUTS_C_HA2"}
    inputs |= {"AREAS": data / "constituencies.csv", "AREA_ID": "constituency_id", "NEIGHBOURS": data / "edges.csv"}
    inputs |= {"PARENT": "county_id", "POPULATION": "population", "COVARIATES": ["log_lights", "log_density"]}
    done = run("disaggregatefh", **inputs, DRAWS=10_000, TEXTBOOK=True)
    assert_meets_posterior("kenya_stunting", done.frame(), "constituency_id")
    assert "explain 5% of the variation inside parents" in done.warnings


def test_a_covariate_that_predicts_is_told_from_noise(tmp_path):
    path, areas = tmp_path / "fit.saefit", AREAS.assign(noise=np.random.default_rng(1).normal(size=24))
    done = run("disaggregatefh", **inputs_of("disaggregatefh", COVARIATES="x"), FIT=path)
    rows, found = done.frame(), load_fit(path).diagnostics["disaggregation"]
    assert np.abs(rows["estimate"] - AREAS["truth"]).max() < 0.07
    assert found["covariate_share"] > 0.85
    assert rows["note"][0].startswith(f"disaggregated from A; covariates explain {found['covariate_share']:.0%}")
    assert f"explain {found['covariate_share']:.0%} of the variation" in done.log
    assert not done.warnings
    for covariates in ("noise", None):
        done = run("disaggregatefh", **inputs_of("disaggregatefh", areas, COVARIATES=covariates), FIT=path)
        assert "The covariates add nothing inside parents" in done.warnings
        assert done.frame()["note"].str.contains("covariates add nothing inside parents").all()
        assert load_fit(path).diagnostics["disaggregation"]["covariate_share"] < 0.2


def test_the_flag_rates_precision_alone_and_the_note_and_log_say_what_it_leaves_out():
    direct = pd.DataFrame({"region": list("ABCDEFGH"), "estimate": np.linspace(0.58, 0.62, 8), "se": 0.02})
    done = run("disaggregatefh", **published_inputs(AREAS, direct))
    rows = done.frame()
    assert (rows["cv"] < 0.165).all()
    assert (rows["quality"] == "publish").all()
    assert rows["note"].str.endswith("so do not rank a parent's areas").all()
    assert "even those that are flagged “publish”" in done.warnings


def test_an_urban_gap_does_not_hide_an_idle_covariate():
    areas, clusters = small_country(slope=0)
    options = {"COVARIATES": "x", "URBAN": "urban", "URBAN_SHARE": "town", "FAMILY": 1}
    done = run("disaggregateunit", **inputs_of("disaggregateunit", areas, lambda _: clusters, **options))
    assert "The covariates add nothing beyond the mix of groups" in done.warnings


@pytest.mark.parametrize("link", [0, 1])
def test_the_mix_of_groups_alone_tells_areas_apart(link, tmp_path):
    young = np.resize([0.1, 0.5, 0.9], 24)
    parts = (("young", young), ("old", 1 - young))
    cells = pd.concat([AREAS[["id"]].assign(age=age, population=AREAS["people"] * share) for age, share in parts])
    direct = pd.DataFrame({"region": list("ABCDEFGH") * 2, "age": np.repeat(["young", "old"], 8), "se": 0.01})
    direct["estimate"] = np.repeat([0.5, 0.1], 8)
    options = {"GROUP": "age", "CELLS": memory_layer(cells), "POPULATION": None, "LINK": link}
    done = run("disaggregatefh", **published_inputs(AREAS, direct, **options), FIT=tmp_path / "fit.saefit")
    np.testing.assert_allclose(done.frame()["estimate"], 0.1 + 0.4 * young, atol=0.005)
    assert "add nothing" not in done.log
    fit = load_fit(tmp_path / "fit.saefit")
    again = inputs.made_again(fit, inputs.inputs_of(AREAS, direct=direct))
    np.testing.assert_allclose(again.draws, fit.draws, atol=1e-6)


def test_parents_are_means_on_the_outcome_s_scale():
    areas = AREAS.assign(x=AREAS["x"] * 4)
    areas["truth"] = expit(areas["x"] - 2)
    rows = run("disaggregatefh", **published_inputs(areas, parent_estimates(areas, se=0.002), COVARIATES="x")).frame()
    np.testing.assert_allclose(logit(rows["median"]), areas["x"] - 2, atol=0.25)


@pytest.mark.long
def test_the_mixture_explains_clusters_that_differ_by_area(tmp_path):
    areas, clusters = small_country(slope=1.2)
    found, errors = [], []
    for mixture in (False, True):
        options = {"COVARIATES": "x", "URBAN": "urban", "URBAN_SHARE": "town", "MIXTURE": mixture, "FAMILY": 0}
        inputs = inputs_of("disaggregateunit", areas, lambda _: clusters.drop(columns="id"), **options)
        errors.append(run("disaggregateunit", **inputs, FIT=tmp_path / "a.saefit").frame()["estimate"] - areas["truth"])
        found.append(load_fit(tmp_path / "a.saefit").diagnostics["information"])
    assert found[0]["fingerprint"] == found[1]["fingerprint"]
    assert found[1]["waic"] < found[0]["waic"] - 10
    assert errors[1].abs().max() < 0.08


@BOTH
def test_what_cannot_inform_the_fit_is_named_and_the_rest_still_runs(tool):
    areas = AREAS.assign(people=AREAS["people"] * (AREAS["id"] != "a4"), coast=AREAS["region"].isin(["A", "B"]) * 1)
    done = run(tool, **inputs_of(tool, areas, lambda data: data.query("region != 'H'"), COVARIATES=["x", "coast"]))
    assert "no population, so they have no weight in their parents: a4." in done.warnings
    assert "constant within every parent, so they can't explain differences between its areas: coast." in done.warnings
    assert "no data, so their areas are predicted by the model alone: H." in done.warnings
    rows = done.frame()
    assert rows["note"].str.startswith("model only: no sample in H").tolist() == [False] * 21 + [True] * 3
    assert rows["estimate"].between(0, 1).all()


MANY = {f"c{n}": np.random.default_rng(n).normal(size=24) for n in range(7)}
SHARES = AREAS["people"] / AREAS.groupby("region")["people"].transform("sum")
CENTRED = AREAS["x"] - (AREAS["x"] * SHARES).groupby(AREAS["region"]).transform("sum")


@BOTH
@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"areas": AREAS.assign(region=AREAS["region"].where(AREAS.index != 2))}, "no value for these areas: a2"),
        ({"areas": AREAS.assign(people=AREAS["people"].where(AREAS.index != 5))}, "no value for these areas: a5"),
        ({"areas": AREAS.assign(people=AREAS["people"] * (AREAS["region"] != "C"))}, "data on C, but nobody lives"),
        ({"areas": AREAS.query("region != 'F'")}, "not in field “region” of “areas”: F (rows: "),
        ({"areas": AREAS.assign(**MANY), "COVARIATES": list(MANY)}, "c5, c6), but there are only 8 parents with data"),
        ({"areas": AREAS.assign(x=CENTRED), "COVARIATES": "x"}, "do not vary among the parents with data"),
        ({"areas": AREAS.assign(x=AREAS["x"].mask(AREAS.index == 7, -9999)), "COVARIATES": "x"}, "(-9999) far from"),
        ({"POPULATION": None}, "Choose the population field"),
    ],
)
def test_bad_input_is_named(tool, changes, words):
    assert words in refusal(tool, **inputs_of(tool, **changes))


@pytest.mark.parametrize(("p_beyond_groups", "credited"), [(0.01, "covariates"), (0.4, "the mix"), (None, "the mix")])
def test_the_note_credits_covariates_only_with_what_they_add(p_beyond_groups, credited):
    assert in_words([Support(0.36, 0.001, p_beyond_groups).remark()])[0].startswith(credited)


@BOTH
@pytest.mark.long
def test_idle_covariates_that_move_the_map_are_not_said_to_leave_it_flat(tool):
    noisy = run(tool, **inputs_of(tool, AREAS.assign(**MANY), COVARIATES=["c1", "c2"]))
    assert noisy.frame().groupby("region")["estimate"].agg(np.ptp).max() > 0.05
    assert "The covariates add nothing" in noisy.warnings
    assert "may be noise, even if they are large. Use fewer covariates, or none." in noisy.warnings
    assert "little more than its parent's figure" not in noisy.warnings
    flat = run(tool, **inputs_of(tool)).warnings
    assert "little more than its parent's figure" in flat
    assert "noise" not in flat


@BOTH
@pytest.mark.parametrize(("count", "warned"), [(2, False), (3, True)])
def test_many_terms_are_warned_of_before_sampling(tool, count, warned, monkeypatch):
    log, before = Log(), []

    def engine(*_, **__):
        before.append("\n".join(log.warnings))
        raise MemoryError

    monkeypatch.setattr(sampling, "sample_built_in", engine)
    inputs = inputs_of(tool, AREAS.assign(**MANY), COVARIATES=list(MANY)[:count])
    run_in_background(tool, inputs, log)
    assert ("which is many for 8 parents with data" in before[0]) == warned


def test_the_library_warns_of_many_terms_before_sampling_and_only_once(monkeypatch, recwarn):
    before, sample = [], sampling.sample_built_in

    def engine(*arguments, **options):
        before.extend(recwarn)
        return sample(*arguments, **options)

    monkeypatch.setattr(sampling, "sample_built_in", engine)
    warnings.simplefilter("always")
    model = smallarea.Model(covariates=["x", "c1", "c2"], spatial=False, draws=100)
    options = {"area_id": "id", "parent": "region", "population": "people", "model": model}
    smallarea.disaggregate_estimates(parent_estimates(AREAS, se=0.02), AREAS.assign(**MANY), **options)
    for issued in (before, recwarn):
        assert [one.filename for one in issued if "Use 2 at most" in str(one.message)] == [__file__]


@pytest.mark.parametrize("tool", ["disaggregatefh", "fayherriot", "fayherrioteblup"])
@pytest.mark.parametrize("errors", [{}, {"se": 0.0}])
def test_figures_without_errors_are_told_how_to_get_them(tool, errors):
    direct = parent_estimates(AREAS).drop(columns="se").assign(n=5000, **errors)
    inputs = {"DIRECT": memory_layer(direct), "DIRECT_AREA": "region", "EFFECT": 1}
    if tool == "disaggregatefh":
        inputs = published_inputs(AREAS, direct)
    if tool == "fayherrioteblup":
        del inputs["EFFECT"]
    formula = "s / sqrt(n)" if tool == "fayherrioteblup" else "sqrt(p * (1 - p) / n)"
    assert formula in refusal(tool, **inputs, EFFECTIVE_N="n")


def test_a_parent_s_code_does_not_read_as_a_count():
    areas = AREAS.assign(region=np.repeat(range(12, 20), 3))
    direct = parent_estimates(areas, se=0.05)
    direct.loc[7, ["estimate", "se"]] = 0
    done = run("disaggregatefh", **published_inputs(areas, direct))
    assert "no effective sample size where “region” is 19." in done.warnings
