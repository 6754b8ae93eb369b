import re

import numpy as np
import pandas as pd
import pytest
from scipy.special import expit

from smallarea.algorithms.results.fitfile import load_fit
from smallarea.algorithms.tables.areas import Areas
from smallarea.algorithms.tables.table import Table
from support.cluster_models import cluster_inputs, small_country, zambia_areas
from support.inputs import inputs_of, made_again
from support.keys import assert_meets_posterior
from support.layers import memory_layer
from support.processing import refusal, run
from support.reference import shared_path

AREAS, CLUSTERS = small_country()
URBAN = {"URBAN": "urban", "URBAN_SHARE": "town"}


def fit_of(folder, areas=AREAS, clusters=CLUSTERS, **options):
    done = run("unitlevel", **cluster_inputs(areas, clusters, **options), FIT=folder / "fit.saefit")
    return done, load_fit(folder / "fit.saefit")


def people_of(clusters):
    """A row per respondent, alternately of each sex."""
    rows = clusters.loc[clusters.index.repeat(clusters["n"])]
    place = rows.groupby(level=0).cumcount().to_numpy()
    return rows.assign(y=(place < rows["y"].to_numpy()) * 1, sex=np.where(place % 2, "f", "m")).reset_index(drop=True)


def cells_of(areas, women=0.5):
    parts = [
        areas[["id"]].assign(sex=sex, population=areas["people"] * share)
        for sex, share in (("f", women), ("m", 1 - women))
    ]
    return pd.concat(parts, ignore_index=True)


@pytest.mark.key
@pytest.mark.parametrize(
    ("key", "options"),
    [
        ("betabinomial", {}),
        ("betabinomial_stratified", {"COVARIATES": "wealth", "URBAN": "urban", "URBAN_SHARE": "urban_share"}),
        ("negative_binomial", {"OUTCOME": "count", "TRIALS": "exposure", "FAMILY": 2, "COVARIATES": "wealth"}),
    ],
)
@pytest.mark.long
def test_long_nuts_runs_are_matched(key, options, tmp_path):
    survey = {"SURVEY": shared_path("data/zambia_sim/clusters.csv"), "OUTCOME": "events", "TRIALS": "trials"}
    areas, path = zambia_areas(), tmp_path / "fit.saefit"
    done = run("unitlevel", **{**survey, **options}, SURVEY_AREA="district", **areas, TEXTBOOK=True, FIT=path)
    assert_meets_posterior(key, done.frame(), "district")
    assert (done.frame()["note"] == "model only: no sample").sum() == 7
    if "URBAN" in options:
        placed = {"AREAS": areas["AREAS"], "AREA_ID": "district", "PARENT": "province", "POPULATION": "population"}
        assert_meets_posterior(f"{key}_province", run("aggregate", FIT=path, **placed).frame(), "province")


def test_the_urban_term_removes_the_bias_that_is_warned_of(tmp_path):
    plain = run("unitlevel", **cluster_inputs(AREAS, CLUSTERS, COVARIATES="x", WEIGHT="weight"))
    bias = (plain.frame()["estimate"] - AREAS["truth"]).mean()
    assert bias < -0.04
    assert "over-samples towns: by field “urban”, 50% of the sample is urban, but 20%" in plain.warnings
    shift = re.search(r"would shift the estimates by about (\S+)\. ", plain.warnings)
    assert float(shift[1]) == pytest.approx(-bias, abs=0.015)

    done, fit = fit_of(tmp_path, COVARIATES="x", WEIGHT="weight", **URBAN, SUBGROUP="rural")
    whole, rural, urban = (fit.draws[:, fit.select(subgroup=name)] for name in (None, "rural", "urban"))
    assert abs((whole.mean(axis=0) - AREAS["truth"]).mean()) < 0.015
    assert not done.warnings
    town = AREAS["town"].to_numpy()
    np.testing.assert_allclose(whole, town * urban + (1 - town) * rural, atol=1e-6)
    np.testing.assert_allclose(done.frame()["estimate"], rural.mean(axis=0), atol=1e-5)
    assert fit.parameters.set_index("parameter").loc["urban", "estimate"] == pytest.approx(-1, abs=0.2)


def test_stratified_intervals_hold_over_many_surveys():
    errors, covered = [], []
    for seed in range(1, 7):
        areas, clusters = small_country(seed)
        rows = run("unitlevel", **cluster_inputs(areas, clusters, COVARIATES="x", **URBAN)).frame()
        errors.append(rows["estimate"] - areas["truth"])
        covered.append(areas["truth"].between(rows["lower"], rows["upper"]))
    assert abs(np.mean(errors)) < 0.01
    assert 0.87 < np.mean(covered) < 1


def test_a_rural_share_given_as_the_urban_one_is_noticed():
    inputs = cluster_inputs(AREAS.assign(town=1 - AREAS["town"]), CLUSTERS, WEIGHT="weight", FAMILY=1, **URBAN)
    assert "urban=1 is 20% of the weighted survey, but 80% of the population" in run("unitlevel", **inputs).warnings


def test_respondents_and_their_cluster_totals_give_one_fit_and_the_direct_tool_s_figures():
    design = {"WEIGHT": "weight", "CLUSTER": "cluster", "STRATA": ["region", "urban"], **URBAN}
    inputs = cluster_inputs(AREAS, people_of(CLUSTERS), TRIALS=None, **design)
    rows, totals = run("unitlevel", **inputs).frame(), run("unitlevel", **cluster_inputs(AREAS, CLUSTERS, **design))
    counted = ["direct", "direct_se", "n_obs", "n_clusters", "sum_w"]
    pd.testing.assert_frame_equal(rows[["estimate", "se", *counted]], totals.frame()[["estimate", "se", *counted]])
    common = {name: inputs[name] for name in inputs if name not in ("EFFECT", "DRAWS", "URBAN_SHARE")}
    pd.testing.assert_frame_equal(rows[counted], run("direct", **common).frame()[counted])

    unclustered = run("unitlevel", **{**inputs, "CLUSTER": None})
    assert "each row counts as one person" in unclustered.warnings
    assert "Parameter rho" not in unclustered.log


@pytest.mark.parametrize("family", [1, 3, 4])
def test_each_family_follows_plentiful_data(family):
    rng, truth = np.random.default_rng(family), AREAS.set_index("id")["truth"] * (1, 1, 1, 7, 50_000)[family]
    mean, n = truth[CLUSTERS["id"]].to_numpy(), 4000
    totals = (
        rng.binomial(n, mean) if family == 1 else rng.poisson(n * mean) if family == 3 else n * rng.normal(mean, 400)
    )
    rows = run("unitlevel", **cluster_inputs(AREAS, CLUSTERS.assign(y=totals, n=n), FAMILY=family)).frame()
    z = (rows["estimate"] - truth.to_numpy()) / rows["se"]
    assert 0.6 < np.sqrt(np.mean(z**2)) < 1.5
    assert rows["cv"].median() < 0.02


def test_an_amount_s_unit_changes_nothing_else(tmp_path):
    _, small = fit_of(tmp_path, FAMILY=4)
    _, large = fit_of(tmp_path, clusters=CLUSTERS.assign(y=1024 * CLUSTERS["y"]), FAMILY=4)
    np.testing.assert_allclose(large.draws, 1024 * small.draws)
    gap = large.diagnostics["information"]["waic"] - small.diagnostics["information"]["waic"]
    assert gap == pytest.approx(2 * 240 * np.log(1024))


def test_groups_are_weighted_by_the_population_and_their_gaps_can_differ_by_area(tmp_path):
    rng, people = np.random.default_rng(2), people_of(CLUSTERS)
    gap = pd.Series(np.resize([0.0, 2.0], 24), AREAS["id"])
    people["y"] = rng.binomial(1, expit(-1 - people["urban"] + gap[people["id"]].to_numpy() * (people["sex"] == "f")))
    options = {"TRIALS": None, "CLUSTER": "cluster", "GROUP": "sex", "CELLS": memory_layer(cells_of(AREAS, 0.8))}
    done, fit = fit_of(tmp_path, clusters=people, **options, **URBAN, AREA_BY_GROUP=True, TABLE="TEMPORARY_OUTPUT")
    whole, women, men = (fit.rows["estimate"].to_numpy()[fit.select(subgroup=name)] for name in (None, "f", "m"))
    np.testing.assert_allclose(whole, 0.8 * women + 0.2 * men, atol=1e-6)
    assert (women - men)[1::2].mean() - (women - men)[::2].mean() > 0.2
    table = done.frame("TABLE")
    assert len(table) == 24 * (1 + 2 + 2 + 4)
    row = table.query("area_id == 'a3' and sex == 'f' and urban == '1'").iloc[0]
    own = people.query("id == 'a3' and sex == 'f' and urban == 1")
    assert (row["n_obs"], row["direct"]) == (len(own), pytest.approx(own["y"].mean()))
    assert row["population"] == pytest.approx(AREAS["people"][3] * 0.8 * AREAS["town"][3])


def test_the_population_by_group_may_hold_the_urban_field(tmp_path):
    shares = (("U", AREAS["town"]), ("R", 1 - AREAS["town"]))
    cells = pd.concat([AREAS[["id"]].assign(urban=name, population=AREAS["people"] * share) for name, share in shares])
    _, by_share = fit_of(tmp_path, **URBAN, POPULATION="people")
    _, by_cells = fit_of(tmp_path, URBAN="urban", CELLS=memory_layer(cells))
    np.testing.assert_allclose(by_cells.draws, by_share.draws, atol=1e-6)


def test_parents_get_their_own_level_and_urban_gap(tmp_path):
    rng, odd = np.random.default_rng(3), CLUSTERS["region"] == "C"
    clusters = CLUSTERS.assign(y=rng.binomial(20, expit(np.where(odd, 1 + CLUSTERS["urban"], -1 - CLUSTERS["urban"]))))
    clusters = clusters.query("id != 'a7' and not (region == 'H' and urban == 1)")
    done, fit = fit_of(tmp_path, clusters=clusters, PARENT="region", URBAN_BY_PARENT=True, **URBAN)
    rural, urban = (fit.rows["estimate"].to_numpy()[fit.select(subgroup=name)] for name in ("rural", "urban"))
    assert (rural[7], urban[7]) == pytest.approx((expit(1), expit(2)), abs=0.07)
    assert (urban < rural)[9:].all()
    assert "get the mean urban-rural gap of the other parents: H." in done.warnings


@pytest.mark.long
def test_clusters_without_an_area_inform_their_parent(tmp_path):
    hidden = CLUSTERS.assign(id=CLUSTERS["id"].where(CLUSTERS["region"] != "B"))
    hidden.loc[hidden["region"] == "B", "y"] = 16
    lost, without = fit_of(tmp_path, clusters=hidden, **URBAN)
    assert "To keep them, choose the survey's field of parents" in lost.warnings
    assert without.rows["estimate"][3:6].max() < 0.45
    mixed = {"SURVEY_PARENT": "region", "PARENT": "region", "POPULATION": "people", "NESTED": False, **URBAN}
    for mixture in (False, True):
        done, fit = fit_of(tmp_path, clusters=hidden, **mixed, MIXTURE=mixture)
        assert np.average(fit.rows["estimate"][3:6], weights=AREAS["people"][3:6]) == pytest.approx(0.83, abs=0.07)
        assert fit.diagnostics["information"]["observations"] == (240 if mixture else 43)  # clusters, or their means
        assert "have no area, so they are used only for their parent" in done.log


def test_areas_that_only_unplaced_clusters_inform_are_noted_as_such(tmp_path):
    clusters = CLUSTERS.query("id != 'a0'")
    clusters = clusters.assign(id=clusters["id"].mask((clusters["region"] == "B") | (clusters["id"] == "a7")))
    nested = {"PARENT": "region", "POPULATION": "people"}
    report = tmp_path / "a.html"
    done, fit = fit_of(tmp_path, clusters=clusters, SURVEY_PARENT="region", **nested, **URBAN, REPORT=report)
    for subgroup in (None, "urban"):
        notes = fit.rows["note"][fit.select(subgroup=subgroup)].tolist()
        assert notes[0] == "model only: no sample"
        assert notes[3:6] == ["disaggregated from B, so do not rank its areas"] * 3
        assert notes[7] == "no cluster placed here; uses the clusters of C that have no area"
    assert fit.rows["note"][8] == ""
    assert "their data were disaggregated: B. " in done.warnings
    assert "Predicted by the model alone: 1. These are a0." in done.log
    assert "estimated only by the model" not in report.read_text(encoding="utf-8")
    parents = run("aggregate", FIT=tmp_path / "fit.saefit", AREAS=memory_layer(AREAS), AREA_ID="id", **nested)
    assert parents.frame()["note"][1] == "no cluster placed here"


def test_a_fit_is_made_again_from_its_specification(tmp_path):
    people, cells = people_of(CLUSTERS), memory_layer(cells_of(AREAS, 0.7))
    options = {"TRIALS": None, "CLUSTER": "cluster", "GROUP": "sex", "CELLS": cells, "SIGMA_U": 2, "SEED": 5}
    links = memory_layer({"from": AREAS["id"][:-1].tolist(), "to": AREAS["id"][1:].tolist()})
    _, fit = fit_of(tmp_path, clusters=people, **options, **URBAN, COVARIATES="x", EFFECT=0, NEIGHBOURS=links)
    shuffled = Areas.of(Table(AREAS.sample(frac=1, random_state=1), "areas"), "id")
    again = made_again(fit, inputs_of(shuffled, survey=people))
    np.testing.assert_allclose(again.draws, fit.draws, atol=1e-6)
    held_out = made_again(fit, inputs_of(shuffled, survey=people.query("id != 'a0'")))
    assert held_out.rows["note"][0] == "model only: no sample"
    assert held_out.diagnostics["information"]["fingerprint"] != fit.diagnostics["information"]["fingerprint"]


def test_criteria_prefer_the_true_model_of_the_same_clusters(tmp_path):
    _, true = fit_of(tmp_path, **URBAN, COVARIATES="x", FAMILY=0)
    _, wrong = fit_of(tmp_path, clusters=CLUSTERS[::-1], FAMILY=3)
    true, wrong = true.diagnostics["information"], wrong.diagnostics["information"]
    assert true["fingerprint"] == wrong["fingerprint"]
    assert true["waic"] < wrong["waic"] - 50
    assert (true["dic"], -2 * true["log_cpo"]) == pytest.approx((true["waic"], true["waic"]), abs=3)


def test_a_parent_without_events_is_warned_of():
    clusters = CLUSTERS.assign(y=CLUSTERS["y"] * (CLUSTERS["region"] != "D"))
    done = run("unitlevel", **cluster_inputs(AREAS, clusters, PARENT="region", DRAWS=100))
    assert "no events, or only events: D." in done.warnings


BY_SEX = {"GROUP": "sex", "clusters": CLUSTERS.assign(sex=["f", "f", "m"] * 80)}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"clusters": CLUSTERS.assign(y=[25, *CLUSTERS["y"][1:]])}, "more events than trials in 1 rows, such as 25 of"),
        ({"TRIALS": None, "FAMILY": 0}, "Code yes as 1 and no as 0, or choose the field of trials"),
        ({"clusters": CLUSTERS.assign(y=CLUSTERS["y"] / 20)}, "needs whole numbers"),
        ({"clusters": CLUSTERS.assign(n=[0, *CLUSTERS["n"][1:]], y=1), "FAMILY": 2}, "it is 0 in 1 rows whose outcome"),
        ({"clusters": CLUSTERS.assign(y=0)}, "0 everywhere"),
        ({"clusters": CLUSTERS.assign(y=3), "FAMILY": 4}, "the same in every row"),
        ({"clusters": CLUSTERS.assign(y=np.nan)}, "no row has a value"),
        ({"clusters": CLUSTERS.replace({"id": {"a1": "elsewhere"}})}, "elsewhere (rows: "),
        ({"clusters": CLUSTERS.assign(urban=0), **URBAN}, "groups that the survey lacks: urban=1"),
        ({"clusters": CLUSTERS.query("region != 'E'"), "PARENT": "region"}, "can't have a level of their own: E."),
        ({"areas": AREAS.assign(town=100 * AREAS["town"]), **URBAN}, "look like percentages"),
        ({"areas": AREAS.assign(town=AREAS["town"].where(AREAS.index != 4)), **URBAN}, "no value for these areas: a4"),
        ({"areas": AREAS.assign(z=2 * AREAS["x"]), "COVARIATES": ["x", "z"]}, "“z” follows exactly from x"),
        ({"URBAN": "urban"}, "URBAN_SHARE"),
        ({"URBAN_BY_PARENT": True, **URBAN}, "need the areas' parent field"),
        ({"SURVEY_PARENT": "region"}, "(PARENT)"),
        ({**BY_SEX, "cells": cells_of(AREAS), "URBAN": "urban"}, "Add it, or choose each area's urban share"),
        ({"GROUP": "urban", "cells": cells_of(AREAS), "URBAN": "urban"}, "leave it out of the groups"),
        ({**BY_SEX, "cells": cells_of(AREAS)[1:]}, "1 cells have no row: a0 / f"),
        ({**BY_SEX, "cells": cells_of(AREAS).query("sex == 'f'")}, "the population has no group m"),
    ],
)
def test_bad_input_is_named(changes, words):
    options = {"areas": AREAS, "clusters": CLUSTERS, **changes}
    if "cells" in options:
        options["CELLS"] = memory_layer(options.pop("cells"))
    assert words in refusal("unitlevel", **cluster_inputs(**options))
