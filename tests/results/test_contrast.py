from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy.stats import norm

from smallarea.algorithms.messages import InputError
from smallarea.algorithms.results.aggregation import aggregate
from smallarea.algorithms.results.benchmarking import Benchmark, benchmark
from smallarea.algorithms.results.contrast import Measure, Side, contrast
from smallarea.algorithms.results.fit import Uncertainty
from smallarea.algorithms.results.fitfile import load_fit, save_fit
from smallarea.algorithms.results.published import DirectFields
from smallarea.algorithms.results.tables import long_table
from smallarea.algorithms.tables.table import Table
from support.fits import areas_of, fit_of_draws

AREAS = areas_of(id=list("ab"), people=[1, 3])
WOMEN = np.array([[0.4, 0.2], [0.5, 0.3], [0.6, 0.1], [0.3, 0.2]])
MEN = np.array([[0.2, 0.4], [0.25, 0.2], [0.3, 0.2], [0.4, 0.1]])
BY_SEX = fit_of_draws(np.hstack([WOMEN, MEN]), list("abab"), sex=list("ffmm"))
NOISE = np.random.default_rng(1).normal(0, 0.02, (4000, 2))
EARLY, LATE = (fit_of_draws(np.array(means) + NOISE, list("ab")) for means in ([0.3, 0.4], [0.34, 0.4]))


def test_groups_of_one_fit_are_compared_in_the_same_draw(tmp_path):
    save_fit(BY_SEX, tmp_path / "again.saefit")
    for other in (BY_SEX, load_fit(tmp_path / "again.saefit")):
        sides = Side(BY_SEX, subgroup="f"), Side(other, subgroup="m")
        gap, ratio = contrast(*sides, AREAS), contrast(*sides, AREAS, Measure.RATIO, 1.8)
        np.testing.assert_allclose(gap.draws, WOMEN - MEN)
        assert gap.rows["p_exceed"].tolist() == [0.75, 0.5]
        np.testing.assert_allclose(ratio.rows["estimate"], [1.6875, 1.125])
        assert ratio.rows["p_exceed"].tolist() == [0.75, 0.25]


@pytest.mark.parametrize(("role", "warns"), [("area_sd", True), ("group_sd", False)])
def test_only_a_model_with_one_gap_everywhere_warns_of_it(role, warns):
    parameters = pd.DataFrame({"parameter": ["sigma"], "role": [role], "estimate": [0.1]})
    fit = replace(BY_SEX, parameters=parameters, settings={"area_by_group": False})
    gap = contrast(Side(fit, subgroup="f"), Side(fit, subgroup="m"), AREAS)
    assert any("the same in all areas" in note.text for note in gap.notes) == warns


def test_two_fits_with_one_seed_count_as_independent():
    fewer = fit_of_draws(EARLY.draws[:1500], list("ab"))
    for early in (EARLY, fewer):
        rows = contrast(Side(LATE), Side(early), AREAS).rows
        np.testing.assert_allclose(rows["se"], 0.02 * 2**0.5, rtol=0.05)
        np.testing.assert_allclose(rows["p_exceed"], [norm.cdf(2**0.5), 0.5], atol=0.025)


def test_a_precise_gap_near_zero_is_fit_to_publish(tmp_path):
    save_fit(contrast(Side(LATE), Side(EARLY), AREAS), tmp_path / "gap.saefit")
    assert long_table(load_fit(tmp_path / "gap.saefit"))["quality"].tolist() == ["publish"] * 2
    vague = fit_of_draws(0.3 + NOISE * [1, 3], list("ab"))
    assert contrast(Side(LATE), Side(vague), AREAS).rows["quality"].tolist() == ["publish", "caution"]


def test_standard_errors_alone_add_in_squares_and_unknown_stays_unknown():
    first, second = (
        replace(fit, draws=None, uncertainty=Uncertainty.INDEPENDENT, rows=fit.rows.assign(estimate=estimate, se=se))
        for fit, estimate, se in ((EARLY, [0.5, 0.2], 0.03), (LATE, [0.4, np.nan], 0.04))
    )
    gap, ratio = (contrast(Side(first), Side(second), AREAS, measure).rows for measure in Measure)
    np.testing.assert_allclose(gap[["estimate", "se"]], [[0.1, 0.05], [np.nan] * 2])
    np.testing.assert_allclose(gap["p_exceed"], [norm.cdf(2), np.nan], atol=0.01)
    np.testing.assert_allclose(ratio.loc[0, ["estimate", "se"]].tolist(), [1.25, 1.25 * np.hypot(0.06, 0.1)])


def test_a_bootstrap_keeps_its_point_estimates():
    shifted = replace(LATE, uncertainty=Uncertainty.BOOTSTRAP, rows=LATE.rows.assign(estimate=[0.35, 0.45]))
    fit = contrast(Side(shifted), Side(EARLY), AREAS)
    assert fit.uncertainty is Uncertainty.BOOTSTRAP
    np.testing.assert_allclose(fit.rows["estimate"], [0.35, 0.45] - EARLY.rows["estimate"])


def test_there_is_no_ratio_to_what_may_be_zero():
    rows = contrast(Side(LATE), Side(fit_of_draws(NOISE + np.array([0.3, 0]), list("ab"))), AREAS, Measure.RATIO).rows
    assert rows[["estimate", "lower", "p_exceed"]].isna().to_numpy().tolist() == [[False] * 3, [True] * 3]
    assert "no ratio" in rows["note"][1]


def test_only_a_gap_among_the_same_people_can_be_aggregated():
    change = aggregate(contrast(Side(LATE), Side(EARLY), AREAS), AREAS, population="people")
    assert change.rows["estimate"][0] == pytest.approx(0.01)
    with pytest.raises(InputError, match="can't be averaged"):
        aggregate(contrast(Side(BY_SEX, subgroup="f"), Side(BY_SEX, subgroup="m"), AREAS), AREAS, population="people")


def test_senseless_contrasts_are_refused():
    with pytest.raises(InputError, match="Both estimates"):
        contrast(Side(EARLY), Side(EARLY), AREAS)
    with pytest.raises(InputError, match="5 points"):
        contrast(Side(LATE), Side(EARLY), AREAS, threshold=5)
    with pytest.raises(InputError, match="not the areas of the fit"):
        contrast(Side(LATE), Side(fit_of_draws(NOISE, list("ax"))), AREAS)


@pytest.mark.parametrize(("spread", "flag"), [(1, "publish"), (5, "caution"), (10, "suppress")])
def test_an_aggregated_gap_is_flagged_like_the_gap_between_aggregated_sides(spread, flag):
    sides = [fit_of_draws(0.3 + spread * noise, list("ab")) for noise in (NOISE, -NOISE)]
    gap = long_table(aggregate(contrast(*map(Side, sides), AREAS), AREAS, population="people"))
    nations = [Side(aggregate(side, AREAS, population="people")) for side in sides]
    other_way = long_table(contrast(*nations, areas_of(id=["ALL"])))
    assert gap["quality"].item() == other_way["quality"].item() == flag
    np.testing.assert_allclose(gap[["first_est", "second_est"]], other_way[["first_est", "second_est"]])


@pytest.mark.parametrize(("cases", "flag"), [(10, "suppress"), (20, "caution"), (30, "publish")])
def test_an_aggregated_gap_of_direct_estimates_counts_its_cases(cases, flag):
    direct = replace(EARLY, is_direct=True, rows=EARLY.rows.assign(n_obs=cases))
    model = replace(LATE, rows=LATE.rows.assign(n_obs=1))
    gap = aggregate(contrast(Side(model), Side(direct), AREAS), AREAS, population="people")
    assert long_table(gap)[["n_obs", "quality"]].iloc[0].tolist() == [2 * cases, flag]


@pytest.mark.parametrize(("se", "flag"), [(0.01, "publish"), (0.3, "suppress")])
def test_a_benchmarked_gap_is_not_flagged_by_its_cv(se, flag):
    target = Table(pd.DataFrame({"estimate": [0.0], "se": [se]}), "targets")
    request = Benchmark(DirectFields(""), population="people")
    gap = benchmark(contrast(Side(LATE), Side(EARLY), AREAS), AREAS, target, request)
    assert long_table(gap)["quality"].tolist() == [flag] * 2
    assert long_table(aggregate(gap, AREAS, population="people"))["quality"].item() == flag
