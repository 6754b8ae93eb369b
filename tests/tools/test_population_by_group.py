"""Every reader of CELLS tells people from shares, and groups from their total."""

import numpy as np
import pandas as pd
import pytest

import smallarea
from smallarea.algorithms.messages import InputError, Notes
from smallarea.algorithms.population.cells import Cells
from smallarea.algorithms.results.fitfile import load_fit
from smallarea.algorithms.tables.areas import Areas
from smallarea.algorithms.tables.table import Table
from support.cluster_models import cluster_inputs, parent_estimates, published_inputs, small_country
from support.layers import memory_layer
from support.processing import refusal, run

AREAS, CLUSTERS = small_country()
CLUSTERS = CLUSTERS.assign(sex=["f", "f", "m"] * 80)
PEOPLE, WOMEN = AREAS["people"].to_numpy(), np.resize([0.25, 0.5, 0.75], 24)
PARENTS = parent_estimates(AREAS, se=0.02)
DIRECT = pd.concat([PARENTS.assign(sex="f", estimate=PARENTS["estimate"] + 0.1), PARENTS.assign(sex="m")])
TOOLS = ["disaggregatefh", "disaggregateunit", "fayherriot", "unitlevel", "indirect", "simulatesurvey"]


def cells_of(**sizes):
    parts = [AREAS[["id"]].assign(sex=sex, population=size) for sex, size in sizes.items()]
    return pd.concat(parts, ignore_index=True)


def by_sex(whole):
    return cells_of(f=whole * WOMEN, m=whole * (1 - WOMEN))


def inputs_of(tool, cells, areas=AREAS, direct=DIRECT, **options):
    options = {"GROUP": "sex", "CELLS": memory_layer(cells, name="cells"), "POPULATION": "people", **options}
    if tool == "disaggregatefh":
        return published_inputs(areas, direct, **options)
    if tool == "fayherriot":
        direct = AREAS[["id", "region"]].merge(direct)
        return published_inputs(areas, direct, DIRECT_AREA="id", PARENT=None, **options)
    no_model = {"EFFECT": None, "DRAWS": None, "TRIALS": None}
    own = {
        "disaggregateunit": {"SURVEY_AREA": "region", "PARENT": "region"},
        "indirect": no_model,
        "simulatesurvey": {**no_model, "SURVEY": None, "OUTCOME": None, "SURVEY_AREA": None, "PARENT": "region"},
    }
    return cluster_inputs(areas, CLUSTERS, **own.get(tool, {}), **options)


@pytest.mark.parametrize("tool", TOOLS)
def test_shares_are_scaled_by_the_population(tool, tmp_path):
    saved = {} if tool == "simulatesurvey" else {"FIT": tmp_path / "a.saefit"}
    counted = run(tool, **inputs_of(tool, by_sex(PEOPLE)))
    assert "counted from" in counted.log
    for whole in (1, 100):
        done, field = run(tool, **inputs_of(tool, by_sex(whole)), **saved), "estimate" if saved else "truth"
        np.testing.assert_array_equal(done.frame()[field], counted.frame()[field])
        assert "read as shares of the areas' field “people”" in done.log
        assert done.warnings == counted.warnings
        if saved:
            np.testing.assert_allclose(load_fit(saved["FIT"]).rows["population"][:24], PEOPLE)


@pytest.mark.parametrize("tool", ["disaggregatefh", "disaggregateunit", "simulatesurvey"])
def test_shares_alone_are_refused_where_areas_are_weighed(tool):
    rounded = by_sex(np.resize([99, 100, 101], 24))
    assert "“cells” adds up to about 1, or 100" in refusal(tool, **inputs_of(tool, rounded, POPULATION=None))


@pytest.mark.parametrize("tool", ["fayherriot", "unitlevel", "indirect"])
def test_shares_alone_give_the_mix_but_no_people(tool, tmp_path):
    sizeless = {} if tool == "indirect" else {"TEXTBOOK": True}  # the default models use the areas' sizes
    done = run(tool, **inputs_of(tool, by_sex(100), POPULATION=None, **sizeless), FIT=tmp_path / "a.saefit")
    counted = run(tool, **inputs_of(tool, by_sex(PEOPLE), **sizeless))
    np.testing.assert_allclose(done.frame()["estimate"], counted.frame()["estimate"], atol=1e-6)
    assert "the size of each area" in done.log
    assert "“cells”" not in done.warnings
    assert "population" not in load_fit(tmp_path / "a.saefit").rows


def test_shares_of_town_and_country_are_scaled_too(tmp_path):
    cells = cells_of(U=AREAS["town"], R=1 - AREAS["town"]).rename(columns={"sex": "urban"})
    run("unitlevel", **inputs_of("unitlevel", cells, GROUP=None, URBAN="urban"), FIT=tmp_path / "a.saefit")
    options = {"outcome": "y", "trials": "n", "survey_area": "id", "area_id": "id", "population": "people"}
    model = smallarea.Model(spatial=False, draws=100)
    in_python = smallarea.unit_level(CLUSTERS, AREAS, **options, urban="urban", cells=cells, model=model)
    for fit in (load_fit(tmp_path / "a.saefit"), in_python):
        np.testing.assert_allclose(fit.rows["population"][:24], PEOPLE)


def test_the_library_scales_shares_and_fills_an_area_without_any():
    options = {"area_id": "id", "parent": "region", "population": "people", "group": "sex"}
    cells, model = by_sex(1.0 * (AREAS["id"] != "a3")), smallarea.Model(spatial=False, draws=100)
    with pytest.warns(smallarea.SmallAreaWarning) as issued:
        fit = smallarea.disaggregate_estimates(DIRECT, AREAS, **options, cells=cells, model=model)
    assert any("get the mix of groups of the other areas: a3." in str(one.message) for one in issued)
    np.testing.assert_allclose(fit.rows["population"][:24], PEOPLE)


@pytest.mark.parametrize(
    ("sizes", "people", "words"),
    [
        (PEOPLE * np.resize([0.15, 0.2, 0.3], 24), PEOPLE, None),
        (PEOPLE, np.where(AREAS.index == 2, np.nan, PEOPLE), None),
        (PEOPLE * np.r_[0.2, 2, 0, [0.2] * 21], PEOPLE, "this ratio is very different in these areas: a1, a2."),
        (np.r_[[1] * 23, 1.3], np.nan, "does not add up to 1 in these areas: a23."),
    ],
)
def test_only_cells_that_are_at_odds_with_the_population_are_warned_of(sizes, people, words):
    warnings = run("fayherriot", **inputs_of("fayherriot", by_sex(sizes), AREAS.assign(people=people))).warnings
    assert words in warnings if words else "“cells”" not in warnings


WITH_TOTAL = pd.concat([DIRECT, PARENTS.assign(sex="Total")])


@pytest.mark.parametrize("tool", TOOLS)
def test_a_total_is_no_third_sex(tool):
    cells = cells_of(f=PEOPLE / 2, m=PEOPLE / 2, Total=PEOPLE)
    message = refusal(tool, **inputs_of(tool, cells, direct=WITH_TOTAL))
    assert "Field “sex” of “cells”: group “Total” is the sum of the other groups" in message


def test_a_total_in_the_data_alone_is_to_be_removed():
    inputs = inputs_of("disaggregatefh", by_sex(PEOPLE), direct=WITH_TOTAL)
    assert "Remove any rows that are totals" in refusal("disaggregatefh", **inputs)


def verdict(cells, population=None):
    notes = Notes()
    try:
        Cells.of_groups(Areas.of(Table(AREAS, "areas"), "id"), Table(cells, "cells"), ["sex"], notes, population)
    except InputError as error:
        return "refused" if "count twice" in str(error) else str(error)
    return "warned" if any(note.warning for note in notes) else "accepted"


@pytest.mark.parametrize(
    ("sizes", "population", "expected"),
    [
        ({"f": np.round(PEOPLE * WOMEN), "m": np.round(PEOPLE * (1 - WOMEN)), "9": PEOPLE + 1}, None, "refused"),
        ({"f": PEOPLE * 0.5, "m": PEOPLE * 0.49, "All": PEOPLE}, None, "refused"),
        ({"f": 0.5, "m": 0.5, "9": 1}, None, "refused"),
        ({"f": PEOPLE / 2, "m": PEOPLE / 2, "9": PEOPLE}, "people", "refused"),
        ({"f": PEOPLE / 2, "Total": PEOPLE}, None, "warned"),
        ({"poor": PEOPLE * 0.5, "middle": PEOPLE * 0.4, "rich": PEOPLE * 0.1}, None, "warned"),
        ({"poor": PEOPLE * 0.5, "middle": PEOPLE * 0.4, "rich": PEOPLE * 0.1}, "people", "accepted"),
        ({"poor": 50, "middle": 40, "rich": 10}, None, "accepted"),
        ({"f": 101 * PEOPLE, "m": 100 * PEOPLE, "other": np.arange(24)}, None, "accepted"),
        ({"f": PEOPLE, "m": PEOPLE, "other": 0}, None, "accepted"),
        ({"mother": PEOPLE // 4, "father": PEOPLE // 9, "both": PEOPLE}, None, "accepted"),
        ({"a": 1, "b": 1, "c": 1}, None, "accepted"),
    ],
)
def test_a_total_is_told_from_a_large_group(sizes, population, expected):
    assert verdict(cells_of(**sizes), population) == expected


@pytest.mark.parametrize("total", ["Total", None])
def test_a_total_is_found_in_a_field_that_is_summed_over(total):
    ages = [by_sex(PEOPLE * share).assign(age=age) for age, share in (("young", WOMEN), ("old", 1 - WOMEN), (total, 1))]
    assert verdict(pd.concat(ages)) == "refused"
    assert verdict(pd.concat(ages[:2])) == "accepted"


@pytest.mark.parametrize(
    ("tool", "named", "note"),
    [
        ("disaggregatefh", "C", "model only: the data on C were not used"),
        ("fayherriot", "a6, a7, a8", "model only: no estimate by group"),
    ],
)
def test_rows_for_all_groups_together_are_said_to_be_unused(tool, named, note):
    done = run(tool, **inputs_of(tool, by_sex(PEOPLE), direct=pd.concat([DIRECT.query("region != 'C'"), PARENTS])))
    assert f"and were not used. These areas have no other estimate: {named}. Give them a row" in done.warnings
    assert "have no data" not in done.warnings
    assert done.frame()["note"][6].startswith(note)
    assert "not used" not in run(tool, **inputs_of(tool, by_sex(PEOPLE), direct=pd.concat([DIRECT, PARENTS]))).log
    message = refusal(tool, **inputs_of(tool, by_sex(PEOPLE), direct=PARENTS.assign(sex="")))
    assert "with an empty group (sex) are for several groups together" in message


def test_a_parent_whose_clusters_name_no_group_is_not_said_to_have_no_data():
    survey = memory_layer(CLUSTERS.assign(sex=CLUSTERS["sex"].mask(CLUSTERS["region"] == "C")))
    done = run("disaggregateunit", **inputs_of("disaggregateunit", by_sex(PEOPLE), SURVEY=survey))
    assert "were not used, so their areas are predicted by the model alone: C." in done.warnings


def test_age_bands_are_not_asked_for_a_population_field_that_is_set():
    inputs = published_inputs(AREAS, DIRECT.rename(columns={"sex": "band"}), GROUP="band")
    assert "Give the population by area and band." in refusal("disaggregatefh", **inputs)
