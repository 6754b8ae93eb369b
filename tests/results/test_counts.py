"""Counts beside shares."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import smallarea as sae
from smallarea.algorithms.links import Link
from smallarea.algorithms.messages import Notes
from smallarea.algorithms.results.aggregation import aggregate
from smallarea.algorithms.results.carried import indicator_in
from smallarea.algorithms.results.counts import COUNT_FIELDS, carried_by, describe_counts
from smallarea.algorithms.results.fit import Indicator
from smallarea.algorithms.results.tables import area_table, long_table
from smallarea.algorithms.tables.table import Table
from support.fits import areas_of, fit_of_draws, fit_over_time

DRAWS = np.random.default_rng(0).beta([20, 50, 30], [80, 50, 70], (400, 3))
PEOPLE = [3000.0, 1000.0, 6000.0]
AREAS = areas_of(id=list("abc"), parent=list("ppq"), people=PEOPLE, percent=[75.0, 25.0, 100.0], part=[0.75, 0.25, 1])


def test_a_parents_count_is_the_sum_and_its_limits_come_from_the_draws():
    fit = fit_of_draws(DRAWS, list("abc"), population=PEOPLE)
    table, parents = long_table(fit), long_table(aggregate(fit, AREAS, "parent"))
    assert table["est_count"].to_numpy() == pytest.approx(DRAWS.mean(axis=0) * PEOPLE)
    assert parents["est_count"][0] == pytest.approx(table["est_count"][:2].sum())
    limits = np.quantile(DRAWS[:, :2] @ PEOPLE[:2], [0.025, 0.975])
    assert parents.loc[0, ["count_low", "count_high"]].tolist() == pytest.approx(limits)


def test_each_time_has_its_counts():
    table = long_table(fit_over_time(ids="abcdef"))
    assert table["est_count"].to_numpy() == pytest.approx(table["estimate"] * table["population"])


@pytest.mark.parametrize(
    "columns",
    [
        {},
        {"population": [0.3, 0.1, 0.6]},
        {"population": [30.0, 10.0, 60.0]},
        {"population": [310.0, 90.0, 600.0], "n_obs": [300, 100, 600]},
    ],
)
def test_shares_and_sample_sizes_give_no_count(columns):
    fit = fit_of_draws(DRAWS, list("abc"), **columns)
    assert "est_count" not in long_table(fit)
    assert "est_count" in long_table(aggregate(fit, AREAS, "parent", "people"))
    if columns:
        assert "no counts" in next(describe_counts(fit)).text
        assert "est_count" not in long_table(aggregate(fit, AREAS))


@pytest.mark.parametrize(("covered", "warns"), [(0.75, True), (0.95, False)])
def test_a_share_of_adults_times_all_people_is_warned_of(covered, warns):
    fit = fit_of_draws(DRAWS, list("abc"), population=PEOPLE, n_obs=10, sum_w=covered * np.array(PEOPLE))
    assert next(describe_counts(fit)).warning is warns


def test_summed_shares_do_not_pass_for_people():
    assert "est_count" not in long_table(aggregate(fit_of_draws(DRAWS, list("abc")), AREAS, None, "part"))


@pytest.mark.parametrize(
    "indicator", [Indicator("y", Link.LOG), Indicator("y", Link.IDENTITY), Indicator("y", Link.LOGIT, False)]
)
def test_only_shares_of_people_are_counted(indicator):
    fit = fit_of_draws(DRAWS, list("abc"), population=PEOPLE)
    assert "est_count" not in long_table(replace(fit, indicators=(indicator,)))


def test_a_raster_of_other_people_ends_the_counts():
    fit = fit_of_draws(DRAWS, list("abc"), population=PEOPLE)
    assert [carried_by(fit, total) for total in (10_300, 60_000)] == [{}, {"no_counts": True}]


def test_the_nation_beside_its_parents_is_not_counted_twice():
    fit = fit_of_draws(DRAWS, ["a", "b", "ALL"], population=[300.0, 400.0, 700.0])
    assert " 700 people" in next(describe_counts(fit)).text


def test_a_population_far_above_the_weights_is_warned_of():
    fit = fit_of_draws(DRAWS, list("abc"), population=PEOPLE, n_obs=[30, 10, 60], sum_w=[450.0, 150.0, 900.0])
    assert next(describe_counts(fit)).warning
    assert not next(describe_counts(replace(fit, rows=fit.rows.assign(sum_w=PEOPLE)))).warning


@pytest.mark.filterwarnings("ignore::smallarea.SmallAreaWarning")
def test_the_poor_are_counted_but_not_their_gap_even_in_a_model_of_it():
    survey = pd.DataFrame({"id": list("abc") * 40, "income": np.random.default_rng(1).lognormal(size=120)})
    areas = pd.DataFrame({"id": list("abc"), "people": PEOPLE})
    where = {"survey_area": "id", "area_id": "id", "population": "people"}
    fit = sae.direct_poverty(survey, areas, outcome="income", poverty_line=1, replicates=0, **where)
    table = long_table(fit)
    counted = table[table["est_count"].notna()]
    assert set(counted["indicator"]) == {"hcr"}
    assert counted["est_count"].to_numpy() == pytest.approx(
        (survey["income"] < 1).groupby(survey["id"]).mean() * PEOPLE
    )
    gap = area_table(fit, AREAS, fit.select("pgap"), Notes())
    assert not set(COUNT_FIELDS) & set(gap)
    assert not indicator_in(Table(gap, "layer"), "estimate", Link.LOGIT).is_headcount
