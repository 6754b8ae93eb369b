from dataclasses import replace

import numpy as np
import pytest

from smallarea.algorithms.links import Link
from smallarea.algorithms.messages import InputError
from smallarea.algorithms.results.aggregation import aggregate
from smallarea.algorithms.results.fit import Indicator, Uncertainty
from smallarea.algorithms.results.summaries import summarise_bootstrap
from support.fits import areas_of, fit_of_draws

DRAWS = [(0.20, 0.50), (0.30, 0.60), (0.25, 0.40), (0.15, 0.50)]
PAIR = areas_of(id=["a", "b"], people=[300, 100], region=["R", "R"])


def without_draws(fit, **changes):
    return replace(fit, draws=None, uncertainty=Uncertainty.INDEPENDENT, **changes)


def test_draws_are_averaged_before_they_are_summarised():
    parent = aggregate(fit_of_draws(DRAWS, ["a", "b"]), PAIR, "region", "people")
    np.testing.assert_allclose(parent.draws[:, 0], [0.275, 0.375, 0.2875, 0.2375])
    row = parent.rows.iloc[0]
    assert (row["area_id"], row["population"]) == ("R", 400)
    assert (row["estimate"], row["se"]) == pytest.approx((0.29375, 0.05818), abs=5e-6)


def test_an_area_of_unknown_population_is_not_left_out_in_silence():
    parent = aggregate(fit_of_draws(DRAWS, ["a", "b"], population=[300, np.nan]), PAIR, "region")
    assert any(note.warning and "left out of the averages: b." in note.text for note in parent.notes)


def test_standard_errors_alone_are_combined_as_independent_with_a_warning():
    parent = aggregate(without_draws(fit_of_draws(DRAWS, ["a", "b"])), PAIR, "region", "people")
    assert parent.rows["se"][0] == pytest.approx(0.05254, abs=5e-6)
    assert any(note.warning and "independent" in note.text for note in parent.notes)


def test_two_steps_give_what_one_does_in_any_order_of_rows():
    rng = np.random.default_rng(3)
    ids, people, region = [f"d{n}" for n in range(12)], rng.uniform(1, 99, 12), rng.choice(list("XYZ"), 12)
    fit, order = fit_of_draws(rng.beta(2, 5, (50, 12)), ids), rng.permutation(12)
    areas = areas_of(id=np.array(ids)[order], people=people[order], region=region[order])
    regions = aggregate(fit, areas, "region", "people")
    nation = aggregate(regions, areas_of(id=list("ZYX")))
    np.testing.assert_allclose(nation.draws[:, 0], fit.draws @ people / people.sum())


def test_groups_are_weighted_by_their_own_people():
    columns = {"sex": [None, None, "f", "f", "m", "m"], "population": [100, 100, 90, 10, 10, 90]}
    fit = fit_of_draws([[0.19, 0.68, 0.2, 0.5, 0.1, 0.7]] * 2, ["a", "b"] * 3, **columns)
    parent = aggregate(fit, PAIR, "region", "people")
    assert parent.rows["estimate"][parent.select(subgroup="f")[0]] == pytest.approx((270 * 0.2 + 10 * 0.5) / 280)


def test_areas_without_an_estimate_are_left_out_and_the_coverage_is_given():
    fit = without_draws(fit_of_draws([[0.2, np.nan], [0.4, np.nan]], ["a", "b"]), is_direct=True)
    row = aggregate(fit, PAIR, "region", "people").rows.iloc[0]
    assert row["estimate"] == pytest.approx(0.3)
    assert "75.0%" in row["note"]


def test_a_parent_without_people_is_unknown_not_zero():
    areas = areas_of(id=["a", "b"], people=[0, 5], region=["empty", "full"])
    rows = aggregate(fit_of_draws(DRAWS, ["a", "b"]), areas, "region", "people").rows
    np.testing.assert_allclose(rows["estimate"], [np.nan, 0.5])


def test_survey_weights_stand_in_for_a_population_with_a_warning():
    parent = aggregate(fit_of_draws(DRAWS, ["a", "b"], sum_w=[8.0, np.nan]), PAIR, "region")
    assert parent.rows["estimate"][0] == pytest.approx(0.225)
    assert any("are weighted by their survey weights" in note.text for note in parent.notes)
    with pytest.raises(InputError, match="population field"):
        aggregate(fit_of_draws(DRAWS, ["a", "b"]), PAIR, "region")


def test_what_is_no_mean_is_refused():
    fit = replace(fit_of_draws(DRAWS, ["a", "b"]), indicators=(Indicator("y", Link.LOGIT, is_mean=False),))
    with pytest.raises(InputError, match="can't be averaged over areas: y"):
        aggregate(fit, PAIR, "region", "people")


def test_codes_of_another_level_are_not_taken_for_a_selection():
    districts = replace(fit_of_draws(np.full((2, 4), 0.5), list("1234")), area_field="district_id")
    with pytest.raises(InputError, match=r"“district_id”. Only in the fit: 3, 4"):
        aggregate(districts, areas_of(id=[1, 2], people=[5, 5]), None, "people")


def test_areas_that_survey_weights_leave_out_are_named_in_the_note():
    areas = areas_of(id=["a", "b", "c"], region=["R", "R", "S"])
    parent = aggregate(fit_of_draws([(0.2, 0.5, 0.3)] * 2, ["a", "b", "c"], sum_w=[5, 0, 7]), areas, "region")
    assert parent.rows["estimate"].tolist() == pytest.approx([0.2, 0.3])
    assert ["left out: 1" in note for note in parent.rows["note"]] == [True, False]
    assert any("left out of the averages (1): b." in note.text for note in parent.notes)


@pytest.mark.parametrize(
    ("columns", "se", "warned"),
    [
        ({"se": 0.001, "rmse": 0.04}, np.hypot(0.03, 0.01), False),
        ({"se": [0.04, 0], "fixed_se": [0.04, 0.16]}, 0.05, False),
        ({"se": [0.04, 0]}, 0.03, True),
        ({"se": [0.04, 0], "lower": 0.5}, 0.03, False),  # counted in full
    ],
)
def test_an_error_that_says_too_little_is_replaced_or_named(columns, se, warned):
    fit = fit_of_draws(DRAWS, ["a", "b"])
    fit = without_draws(fit, rows=fit.rows.assign(**{"lower": np.nan, **columns}), is_direct=True)
    parent = aggregate(fit, PAIR, "region", "people")
    assert parent.rows["se"][0] == pytest.approx(se)
    assert any("no measured error" in note.text for note in parent.notes) == warned


@pytest.mark.parametrize("replicates", [50, 100])
def test_limits_from_few_replicates_cover_as_often_as_they_say(replicates):
    truth, *draws = np.random.default_rng(1).normal(size=(1 + replicates, 20_000))
    found = summarise_bootstrap(np.zeros_like(truth), np.array(draws), 0.95)
    assert np.mean((found["lower"] < truth) & (truth < found["upper"])) == pytest.approx(0.95, abs=0.007)
