"""M-quantile estimates where there is no key: brute force, simulated truth and bad input."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from smallarea.algorithms.classical import census as stored
from smallarea.algorithms.classical.mquantile.means import Correction
from smallarea.algorithms.classical.mquantile.regression import AmountRegression
from smallarea.algorithms.classical.mquantile.shares import effective_weights
from smallarea.algorithms.estimation.selection import Select
from smallarea.algorithms.messages import InputError
from smallarea.algorithms.survey import poverty
from support.surveys import log_of
from support.unit_estimators import made_up_census, made_up_shares, mq_fit, rows_of, true_indicators


def small(seed=0):
    return made_up_census(seed, areas=10, size=40, sample=10)


@pytest.mark.parametrize("weighted", [False, True])
def test_smearing_equals_brute_force_with_lines_and_weights(weighted):
    survey, census = (frame.assign(income=frame.income - 75, line=np.where(frame.x > 0, 30, 15)) for frame in small())
    survey["weight"], census["size"] = np.resize([1.0, 5, 2], len(survey)), np.resize([1, 4], len(census))
    survey["weight"] *= 1 + (survey.income > 40)
    options = {"line": "line", "weight": "weight", "census_weight": "size", "weighted": weighted, "simulations": 400}
    fit = mq_fit(survey, census, **options)
    weight = survey.weight.to_numpy() if weighted else None
    regression = AmountRegression(survey[["x"]].to_numpy(), ("x",), survey.area.to_numpy(), 10, weight)
    fits = regression.fit_areas(survey.income.to_numpy())
    for area, rows in census.groupby("area"):
        income = (regression.on_basis(rows[["x"]].to_numpy()) @ fits.coefficients[area])[:, None] + fits.residual
        lines, weights = np.repeat(rows.line.to_numpy(), len(survey)), np.outer(rows["size"], regression.weight)
        expected = poverty.indicators(income.clip(0).ravel(), weights.ravel(), lines)
        found = fit.rows.estimate[fit.rows.area_id == str(area)].to_numpy()
        assert_allclose(found[[0, 2, 3]], expected[[0, 2, 3]])
        assert found[poverty.NAMES.index("q75")] == pytest.approx(expected[poverty.NAMES.index("q75")], abs=1.5)


def test_weights_undo_a_sample_that_favours_the_rich():
    _, census = made_up_census(1, areas=10, size=1000)
    chance = np.where(census.income > 100, 0.2, 0.05)
    survey = census.assign(weight=1 / chance)[np.random.default_rng(1).random(len(census)) < chance]
    truth = true_indicators(census).hcr.mean()
    plain, weighted = (
        rows_of(mq_fit(survey, census, weight="weight", weighted=on)).estimate.mean() for on in (False, True)
    )
    assert plain < 0.7 * truth
    assert weighted == pytest.approx(truth, rel=0.2)


def stated_over_true(rows):
    return np.sqrt((rows.se**2).mean() / ((rows.estimate - rows.truth) ** 2).mean())


def test_bootstrap_errors_match_simulated_truth():
    survey, census = made_up_census(2, areas=250, size=60, sample=10, area_sd=12)
    fit = mq_fit(survey, census, line=90.0, replicates=10)
    assert not fit.rows.note.str.contains("biased").any()
    for name in ["hcr", "mean", "severity"]:
        rows = rows_of(fit, name).assign(truth=true_indicators(census, 90.0)[name])
        for _, part in rows.groupby(rows.n_obs == 0):
            assert stated_over_true(part) == pytest.approx(1, abs=0.25)


def share_rows(survey, census, **options):
    fit = mq_fit(survey, census, "poor", line=None, replicates=20, **options)
    return rows_of(fit).assign(truth=census.groupby("area").poor.mean().to_numpy())


@pytest.mark.parametrize(
    "world",
    [{"area_sd": 1}, {"area_sd": 0.2, "outlying": 2.5}, {"area_sd": 0.5, "intercept": -3.5, "sample": 40}],
    ids=["large effects", "outlying areas", "rare"],
)
def test_errors_of_shares_match_simulated_truth(world):
    rows = share_rows(*made_up_shares(0, areas=400, size=80, **world))
    assert stated_over_true(rows[rows.n_obs > 0]) == pytest.approx(1, abs=0.12)
    assert stated_over_true(rows[rows.n_obs == 0]) == pytest.approx(1, abs=0.3)


def test_the_error_of_a_share_holds_the_bias_of_an_outlying_area():
    rows = share_rows(*made_up_shares(0, 0.2, outlying=3, areas=100, sample=40))
    outlying = rows[(rows.truth > 0.65) & (rows.n_obs > 0)]
    assert (outlying.estimate - outlying.truth).mean() < -0.05
    assert stated_over_true(outlying) == pytest.approx(1, abs=0.3)


def test_areas_that_are_all_poor_or_all_not_get_errors_and_a_warning():
    survey, census = made_up_shares(28, 30, sample=20, areas=30, size=30)
    fit = mq_fit(survey, census, "poor", line=None, replicates=5)
    assert (fit.rows.se > 0).all()
    assert "errors are rough" in log_of(fit)


def test_rows_that_repeat_their_cluster_add_nothing_to_the_effective_sample():
    area, cluster = np.repeat(np.arange(50), 12), np.repeat(np.arange(200), 3)
    regression = AmountRegression(np.zeros((600, 0)), (), area, 50, None)
    residual = np.random.default_rng(0).normal(size=200)[cluster]
    assert_allclose(np.bincount(area, effective_weights(regression, residual, cluster)), 4)
    unequal = AmountRegression(np.zeros((600, 0)), (), area, 50, np.resize([1.0, 3], 600))
    assert_allclose(np.bincount(area, effective_weights(unequal, residual, None)), 24**2 / 60)


def test_clusters_and_weights_reach_the_errors_of_shares():
    survey, census = made_up_shares(0, 0.7, size=1000)
    plain = share_rows(survey, census)
    copies = survey.assign(psu=survey.index).loc[survey.index.repeat(4)].reset_index(drop=True)
    assert_allclose(share_rows(copies, census, cluster="psu").se, plain.se, atol=0.02)
    assert np.abs(share_rows(copies, census).se - plain.se).max() > 0.04

    chance = np.where(census.poor, 0.08, 0.02)
    favoured = census.assign(weight=1 / chance)[np.random.default_rng(1).random(len(census)) < chance]
    assert stated_over_true(share_rows(favoured, census, weight="weight", weighted=True)) == pytest.approx(1, abs=0.3)


def test_a_yes_no_outcome_gets_the_binary_model_unasked():
    survey, census = small()
    share = mq_fit(survey.assign(income=survey.income < 90), census, line=None)
    assert_allclose(share.rows.estimate, mq_fit(survey, census, binary=True, line=90.0).rows.estimate)


def test_a_model_without_a_predictor_of_households_is_warned_of():
    survey, census = (frame.assign(lights=frame.area % 3 * 0.7) for frame in small())
    assert "No predictor differs" in log_of(mq_fit(survey, census, predictors=("lights",)))
    assert "No predictor differs" not in log_of(mq_fit(survey, census, predictors=("lights", "x")))


def test_an_outlier_hardly_moves_the_uncorrected_mean():
    survey, census = small()
    wild = survey.assign(income=survey.income.mask(survey.index == survey.income.idxmax(), 1e6))
    one, other = (rows_of(mq_fit(data, census, correction=Correction.NONE), "mean") for data in (survey, wild))
    assert_allclose(one.estimate, other.estimate, rtol=0.02)


def test_one_row_in_an_area_gives_no_analytic_error():
    survey, census = small()
    survey = survey.iloc[9:]
    assert np.isnan(rows_of(mq_fit(survey, census), "mean").se["0"])
    assert rows_of(mq_fit(survey, census, replicates=30), "mean").se["0"] > 12  # a row's own noise is 20


@pytest.mark.parametrize("binary", [False, True])
def test_the_census_s_blocks_change_no_number(monkeypatch, binary):
    survey, census = small()
    options = {"line": 90.0 if binary else None, "binary": binary, "replicates": 4}
    whole = mq_fit(survey, census, **options)
    monkeypatch.setattr(stored, "BLOCK_ROWS", 100)
    split = mq_fit(survey, census, **options)
    assert_allclose(whole.draws, split.draws, rtol=1e-9)


def test_selection_frees_the_census_of_a_useless_predictor():
    survey, census = small()
    survey["noise"] = np.random.default_rng(0).normal(size=len(survey))
    fit = mq_fit(survey, census, predictors=("x", "noise"), select=Select.BIC)
    assert_allclose(fit.rows.estimate, mq_fit(survey, census).rows.estimate)


def test_empty_values_on_either_side_are_counted():
    survey, census = small()
    fit = mq_fit(
        survey.assign(x=survey.x.mask(survey.index < 2)), census.assign(x=census.x.mask(census.area == 4)), replicates=3
    )
    assert "2 of the 80 rows" in log_of(fit)
    assert "40 of the 400 rows" in log_of(fit)
    assert fit.rows[fit.rows.area_id == "4"][["estimate", "se"]].isna().all(axis=None)
    assert rows_of(fit).note["4"] == "no census rows"


def test_negative_incomes_and_rows_that_the_direct_estimates_lose_are_counted():
    survey, census = small()
    survey = survey.assign(income=survey.income.mask(survey.index < 2, -5), cluster=survey.index // 5)
    log = log_of(mq_fit(survey.assign(cluster=survey.cluster.mask(survey.index < 3)), census, cluster="cluster"))
    assert "2 rows are negative" in log
    assert "For the direct estimates: Field “cluster” of “survey”: 3 of 80 rows are empty" in log


def kinds(frame, *names):
    return frame.assign(kind=np.resize(names, len(frame)))


@pytest.mark.parametrize(
    ("change", "options", "message"),
    [
        (lambda s, c: (s, c[c.area != 1]), {}, r"1 \(rows: 10\)"),
        (
            lambda s, c: (kinds(s, "a", "b"), kinds(c, "a", "b", "z", "z")),
            {"predictors": ("kind",)},
            r"z \(rows: 200\)",
        ),
        (lambda s, c: (s.assign(z=3 * s.x), c), {"predictors": ("x", "z")}, "“z” follows exactly from x"),
        (lambda s, c: (s.assign(income=s.income > 90), c), {}, "needs no poverty line"),
        (lambda s, c: (s.assign(income=s.x > 0), c), {"binary": True, "line": None}, "did not converge.*: x"),
        (lambda s, c: (s, c), {"binary": True, "line": 1e6}, "the same side of the poverty line"),
        (lambda s, c: (s.assign(income=s.income * (s.x > 1)), c), {"predictors": ()}, "have no scale"),
        (lambda s, c: (s.assign(income=5 * s.x), c), {}, "exactly"),
        (lambda s, c: (s.assign(income=7.0), c), {}, "it is 7 in every usable row"),
        (lambda s, c: (s.assign(income=1 + s.index % 3), c), {}, "look like answer codes"),
        (lambda s, c: (s, c), {"weighted": True}, "needs the survey's weight"),
    ],
)
def test_bad_input_is_refused(change, options, message):
    with pytest.raises(InputError, match=message):
        mq_fit(*change(*small()), **options)
