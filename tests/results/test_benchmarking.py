from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from smallarea.algorithms.links import Link
from smallarea.algorithms.messages import InputError
from smallarea.algorithms.results.adjustments import Adjustment, agreement_weights, shift_logits
from smallarea.algorithms.results.aggregation import aggregate
from smallarea.algorithms.results.benchmarking import Benchmark, Trust, benchmark
from smallarea.algorithms.results.fit import Indicator, Uncertainty
from smallarea.algorithms.results.published import DirectFields
from smallarea.algorithms.results.targets import Targets
from smallarea.algorithms.tables.table import Table
from support.fits import areas_of, fit_of_draws

WEIGHTS = np.array([0.75, 0.25])
AREAS = areas_of(id=list("abcd"), region=list("NNSS"), people=[300, 100, 50, 150])
SHARES = fit_of_draws(np.random.default_rng(1).beta([20, 50, 5, 30], [80, 50, 95, 70], (4000, 4)), list("abcd"))


def adjusted(fit, columns, **options):
    table = Table(pd.DataFrame({"region": ["N", "S"], **columns}), "targets")
    return benchmark(fit, AREAS, table, Benchmark(DirectFields("region"), "region", "people", **options))


def parents_of(fit):
    return aggregate(fit, AREAS, "region", "people")


@pytest.mark.parametrize(
    ("method", "answer"),
    [
        (Adjustment.LOGIT_SHIFT, (0.249668, 0.570995)),
        (Adjustment.RATIO, (0.24, 0.60)),
        (Adjustment.COMPLEMENT_RATIO, (0.260690, 0.537931)),
        (Adjustment.DIFFERENCE, (0.255, 0.555)),
        (Adjustment.MSE_WEIGHTED, (0.250769, 0.567692)),
    ],
)
def test_each_method_by_hand(method, answer):
    moved = method.apply(np.array([[0.2, 0.5]]), WEIGHTS, np.array([0.33]), np.array([0.0004, 0.0016]))
    np.testing.assert_allclose(moved[0], answer, atol=5e-7)


def test_targets_with_errors_by_hand():
    assert Targets(Link.LOGIT, np.array([0.33]), np.array([0.04])).at(0, 1.0) == pytest.approx(0.371154, abs=5e-7)
    draws = np.array([(0.20, 0.50), (0.30, 0.60), (0.25, 0.40), (0.15, 0.50)])
    weights, effective = agreement_weights((draws @ WEIGHTS)[:, None], 0.33, 0.04)
    np.testing.assert_allclose(weights @ draws, [0.2501, 0.4976], atol=5e-5)
    assert effective == pytest.approx(3.19, abs=0.005)


@given(st.lists(st.floats(1e-6, 1 - 1e-6), min_size=1, max_size=6), st.floats(1e-5, 1 - 1e-5))
def test_a_logit_shift_meets_any_target_and_keeps_the_order(shares, target):
    moved = shift_logits(np.sort([shares]), np.full(len(shares), 1 / len(shares)), np.array([target]))[0]
    assert moved.mean() == pytest.approx(target, rel=1e-7)
    assert (np.diff(moved) >= -1e-15).all()


def test_exact_targets_hold_in_every_draw():
    fit = adjusted(SHARES, {"estimate": [0.33, 0.2]})
    np.testing.assert_allclose(parents_of(fit).draws, np.tile([0.33, 0.2], (4000, 1)), rtol=1e-10)
    np.testing.assert_equal(fit.rows["unbench"].to_numpy(), SHARES.rows["estimate"].to_numpy())
    assert any("taken as exact" in note.text for note in fit.notes)


def test_a_parent_takes_on_the_error_of_a_target_from_the_same_survey():
    parents = parents_of(adjusted(SHARES, {"estimate": [0.33, 0.2], "se": [0.04, 0.01]}))
    np.testing.assert_allclose(parents.rows["estimate"], [0.33, 0.2], rtol=1e-9)
    np.testing.assert_allclose(parents.rows["se"], [0.04, 0.01], rtol=0.01)
    assert abs(np.corrcoef(parents.draws.T)[0, 1]) < 0.06


def test_an_independent_source_gives_the_normal_posterior():
    draws = np.random.default_rng(2).normal(10, 2, (40_000, 4))
    fit = replace(fit_of_draws(draws, list("abcd")), indicators=(Indicator("y", Link.IDENTITY),))
    north = parents_of(adjusted(fit, {"estimate": [12, None], "se": 1.0}, trust=Trust.INDEPENDENT)).rows.iloc[0]
    prior = 4 * (WEIGHTS @ WEIGHTS)
    assert north["estimate"] == pytest.approx(10 + 2 * prior / (prior + 1), abs=0.03)
    assert north["se"] == pytest.approx((prior / (prior + 1)) ** 0.5, rel=0.03)


@pytest.mark.parametrize("uncertainty", [Uncertainty.BOOTSTRAP, Uncertainty.INDEPENDENT, Uncertainty.NONE])
def test_point_estimates_add_up_to_totals_under_every_kind_of_uncertainty(uncertainty):
    draws = SHARES.draws if uncertainty is Uncertainty.BOOTSTRAP else None
    fit = adjusted(replace(SHARES, uncertainty=uncertainty, draws=draws), {"estimate": [132, None]}, totals=True)
    assert fit.rows["estimate"][:2] @ [300, 100] == pytest.approx(132)
    np.testing.assert_equal(fit.rows["estimate"][2:].to_numpy(), SHARES.rows["estimate"][2:].to_numpy())
    assert fit.rows["note"].tolist() == ["", "", "not benchmarked", "not benchmarked"]


def test_groups_still_add_up_to_their_area():
    rng = np.random.default_rng(3)
    women, men = rng.beta(10, 40, (200, 4)), rng.beta(30, 20, (200, 4))
    groups = {"sex": [None] * 4 + ["f"] * 4 + ["m"] * 4, "pop_share": [1.0] * 4 + [0.6] * 4 + [0.4] * 4}
    fit = fit_of_draws(np.hstack([0.6 * women + 0.4 * men, women, men]), list("abcd") * 3, **groups)
    fit = adjusted(fit, {"estimate": [0.4, 0.3]})
    np.testing.assert_allclose(fit.draws[:, :4], 0.6 * fit.draws[:, 4:8] + 0.4 * fit.draws[:, 8:])
    np.testing.assert_allclose(fit.draws[:, :2] @ WEIGHTS, 0.4)


@pytest.mark.parametrize(
    ("columns", "options", "named"),
    [
        ({"estimate": [0.6, 0.2]}, {"adjustment": Adjustment.RATIO}, "N can't reach 0.6"),
        ({"estimate": [33, 20]}, {}, "percentages"),
        ({"estimate": [0.0, 0.2]}, {}, "targets of N equal 0"),
        ({"estimate": [500, 20]}, {"totals": True}, "targets of N equal 1.25"),
        ({"estimate": [0.6, 0.2], "se": 0.002}, {"trust": Trust.INDEPENDENT}, "draws agree with the targets"),
    ],
)
def test_targets_that_cannot_be_met_are_refused(columns, options, named):
    with pytest.raises(InputError, match=named):
        adjusted(SHARES, columns, **options)


def test_a_fits_own_sums_are_no_trusted_figures():
    own = parents_of(SHARES).rows[["estimate", "se"]]
    assert any(note.warning and "already add up" in note.text for note in adjusted(SHARES, own).notes)
    assert not any("already add up" in note.text for note in adjusted(SHARES, own + 0.001).notes)
    with pytest.raises(InputError, match="already add up"):
        adjusted(SHARES, own, trust=Trust.INDEPENDENT)


def test_a_total_is_not_shared_among_only_the_areas_that_a_direct_fit_knows():
    fit = replace(fit_of_draws(SHARES.draws[:, :3], list("abc")), is_direct=True)
    fit = adjusted(fit, {"estimate": [132, 40]}, totals=True)
    assert fit.rows["note"].tolist() == ["", "", "not benchmarked"]


def test_limits_keep_a_bias_that_se_leaves_out():
    rows = SHARES.rows.assign(se=0.001, rmse=0.03)
    fit = replace(SHARES, rows=rows, draws=None, uncertainty=Uncertainty.INDEPENDENT)
    assert (adjusted(fit, {"estimate": [0.28, 0.24], "se": 0.02}).rows["se"] > 0.01).all()


@pytest.mark.parametrize("trust", list(Trust))
@pytest.mark.parametrize("cv", [0.1, 0.27])
def test_an_imprecise_target_earns_a_warning_unless_it_is_weighed(cv, trust):
    fit = adjusted(SHARES, {"estimate": [0.3, 0.25], "se": [0.3 * cv, 0.02]}, trust=trust)
    warned = [note.text for note in fit.notes if note.warning and "weighted by its standard error" in note.text]
    assert len(warned) == (cv == 0.27 and trust is not Trust.INDEPENDENT)
    assert all("of N are imprecise, with a CV of up to 27%" in text for text in warned)


def test_imprecise_targets_of_the_fits_own_survey_get_no_advice_about_their_source():
    fit = adjusted(SHARES, {"estimate": [0.3, 0.25], "se": [0.1, 0.02]}, own_survey=True)
    (text,) = (note.text for note in fit.notes if "imprecise" in note.text)
    assert "source" not in text.lower()


@pytest.mark.parametrize("everybody", [None, "Total"])
def test_one_group_s_figure_is_never_applied_to_everybody(everybody):
    by_sex = fit_of_draws(np.tile(SHARES.draws, 3), list("abcd") * 3, sex=np.repeat([None, "female", "male"], 4))
    table = Table(pd.DataFrame({"sex": ["female", everybody], "estimate": [90, 180]}), "targets")
    request = Benchmark(DirectFields(""), population="people", totals=True)
    with pytest.raises(InputError, match=r"“sex”.*single groups \(female\)"):
        benchmark(by_sex, AREAS, table.where([0]), request)
    assert benchmark(by_sex, AREAS, table, request).rows["estimate"][:4] @ [300, 100, 50, 150] == pytest.approx(180)


def test_nor_is_a_row_of_a_long_table_whose_groups_the_fit_lacks():
    women = {"area_id": ["ALL"], "indicator": "y", "sex": "female", "estimate": 0.3, "se": 0.01, "quality": "publish"}
    with pytest.raises(InputError, match="single groups"):
        benchmark(SHARES, AREAS, Table(pd.DataFrame(women), "targets"), Benchmark(DirectFields(""), None, "people"))
