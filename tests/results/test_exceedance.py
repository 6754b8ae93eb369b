from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy.special import logit
from scipy.stats import norm

from smallarea.algorithms.messages import InputError, Notes
from smallarea.algorithms.results.exceedance import Question, exceedance, ranks
from smallarea.algorithms.results.fit import Indicator, Uncertainty
from smallarea.algorithms.survey.design import DesignFields
from smallarea.algorithms.survey.direct import DirectEstimator, Repair, direct_estimates
from smallarea.algorithms.tables.table import Table
from support.fits import areas_of, fit_of_draws

DRAWS = np.array([[0.20, 0.50, 0.30], [0.30, 0.60, 0.25], [0.45, 0.40, 0.20], [0.15, 0.50, 0.35]])
FIT = fit_of_draws(DRAWS, list("abc"))
AREAS = areas_of(id=list("abc"), region=list("NSN"), people=[100, 200, 700])


def asked(fit=FIT, areas=AREAS, **question):
    notes = Notes()
    return exceedance(fit, areas, Question(**question), notes), " ".join(note.text for note in notes)


def test_an_example_worked_by_hand():
    table, _ = asked(threshold=0.3, top=1)
    assert table["p_exceed"].tolist() == [0.25, 1, 0.25]
    assert table["rank"].tolist() == [2.25, 1.25, 2.5]
    assert table["p_top"].tolist() == [0.25, 0.75, 0]
    assert table[["rank_low", "rank_high"]].to_numpy().tolist() == [[1, 3], [1, 2], [2, 3]]
    assert "affected" not in table


def test_looking_for_low_values_turns_chances_and_ranks_round():
    table, _ = asked(threshold=0.3, below=True, top=1)
    assert table["p_exceed"].tolist() == [0.5, 0, 0.5]
    assert table["rank"].tolist() == [1.75, 2.75, 1.5]


def test_the_layer_may_be_in_another_order():
    assert asked(areas=areas_of(id=list("bca")), threshold=0.3)[0]["rank"].tolist() == [1.25, 2.5, 2.25]


def test_the_nation_is_taken_in_the_same_draw():
    # The nation is 0.33, 0.325, 0.265 and 0.36. Against its mean, c would pass once.
    assert asked(population="people")[0]["p_exceed"].tolist() == [0.25, 1, 0]


def test_an_area_alone_in_its_parent_gets_no_chance():
    table, said = asked(parent="region", population="people")
    np.testing.assert_array_equal(table["p_exceed"], [0.5, np.nan, 0.5])
    assert table["note"][1] == "alone in its parent"
    assert "the only area in their parent" in said


def test_people_are_counted_with_limits():
    table, said = asked(threshold=0.3, population="people")
    np.testing.assert_allclose(table["affected"], [27.5, 100, 192.5])
    np.testing.assert_allclose(table["aff_high"], np.quantile(DRAWS * [100, 200, 700], 0.975, axis=0))
    assert "People who live in areas that pass the threshold: 400 " in said


def test_a_group_counts_only_its_own_people():
    fit = fit_of_draws(np.tile(DRAWS, 2), list("abcabc"), sex=[None] * 3 + ["f"] * 3, pop_share=[1] * 3 + [0.4] * 3)
    np.testing.assert_allclose(
        asked(fit, threshold=0.3, population="people", subgroup="f")[0]["affected"], [11, 40, 77]
    )


def test_without_anything_to_compare_with_only_ranks_are_given():
    gini = replace(FIT, indicators=(Indicator("y", FIT.indicator().link, is_mean=False),))
    for table, said in (asked(), asked(gini, population="people")):
        assert table["p_exceed"].isna().all()
        assert table["rank"].notna().all()
        assert "Only ranks" in said


def test_ties_share_their_places():
    table = ranks(np.array([[3.0, 1, 1, 1]]), 2, 0.9)
    assert table["rank"].tolist() == [1, 3, 3, 3]
    np.testing.assert_allclose(table["p_top"], [1, 1 / 3, 1 / 3, 1 / 3])


@pytest.mark.parametrize("repair", [Repair.WHERE_NEEDED, Repair.NONE])
def test_a_direct_error_of_zero_is_not_certainty(repair):
    survey = pd.DataFrame({"id": list("aaaaaabb"), "cluster": [1, 1, 2, 2, 3, 3, 4, 4], "y": [1, 1, 0, 1, 0, 0, 1, 1]})
    request = DirectEstimator(("y",), "id", DesignFields(cluster="cluster"), repair=repair)
    fit = direct_estimates(Table(survey, "survey"), request, AREAS)
    table, _ = asked(fit, threshold=0.3)
    assert table["p_exceed"][0] == pytest.approx(norm.sf(logit(0.3), 0, fit.rows["se"][0] / 0.25))
    assert np.isnan(table["p_exceed"][1]) if repair is Repair.NONE else 0.5 < table["p_exceed"][1] < 1
    assert table.loc[2, ["p_exceed", "rank", "rank_low", "rank_high", "p_top"]].isna().all()
    assert table["rank_high"].max() == (1 if repair is Repair.NONE else 2)


def test_what_cannot_be_answered_is_refused():
    with pytest.raises(InputError, match=r"30% is 0\.3"):
        asked(threshold=30)
    with pytest.raises(InputError, match="no measure of uncertainty"):
        asked(replace(FIT, draws=None, uncertainty=Uncertainty.NONE), threshold=0.3)


def test_a_direct_fit_may_know_only_the_sampled_areas():
    survey = pd.DataFrame({"id": list("aaaabbbb"), "y": [1, 1, 0, 1, 0, 0, 1, 0]})
    fit = direct_estimates(Table(survey, "survey"), DirectEstimator(("y",), "id"))
    assert asked(fit, threshold=0.3)[0]["p_exceed"].notna().tolist() == [True, True, False]


def test_chances_and_ranks_allow_for_a_bias_that_se_leaves_out():
    rows = FIT.rows.assign(estimate=0.5, se=0.001, rmse=0.1)
    table, _ = asked(replace(FIT, rows=rows, draws=None, uncertainty=Uncertainty.INDEPENDENT), threshold=0.4)
    assert table["p_exceed"][0] == pytest.approx(norm.sf(logit(0.4), 0, 0.1 / 0.25))


def test_a_bootstrap_that_cannot_vary_is_not_certainty():
    draws = np.column_stack([DRAWS[:, :2], np.full(4, 0.5)])
    rows = FIT.rows.assign(se=[0.1, 0.1, 0], lower=[0.1, 0.3, np.nan])
    table, _ = asked(replace(FIT, rows=rows, draws=draws, uncertainty=Uncertainty.BOOTSTRAP), threshold=0.3)
    assert table["p_exceed"].isna().tolist() == [False, False, True]
    assert table["note"][2] == "no usable error"
