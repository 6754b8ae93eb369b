"""The predictor's parts, each against a slow and obvious way to the same number."""

from itertools import pairwise

import numpy as np
import pytest
from scipy import integrate, optimize, stats
from scipy.special import expit

from smallarea.algorithms.classical.ebp import kernels
from smallarea.algorithms.classical.ebp.bins import bin_edges, binned, ranked_from_bins
from smallarea.algorithms.classical.ebp.grades import GradedIncomes
from smallarea.algorithms.classical.ebp.logistic import MixedLogistic
from smallarea.algorithms.classical.ebp.noise import draw, slice_means
from smallarea.algorithms.classical.ebp.scores import NormalScores
from smallarea.algorithms.classical.ebp.transforms import BoxCox, Transform, best_scale
from smallarea.algorithms.classical.nested_error import NestedError
from smallarea.algorithms.survey.poverty import contributions, mean_indicators, ranked_indicators

STARTS = np.array([0, 1, 3, 8, 18, 400])
NO_WEIGHT = np.empty(0)


@pytest.fixture(params=["numpy", "numba"])
def loops(request):
    if request.param == "numba":
        pytest.importorskip("numba")
        assert kernels.kernels_for(np.inf) is not kernels.NUMPY
    return kernels.kernels_for(np.inf if request.param == "numba" else 0)


def nested_sample(seed, area_sd=0.5, areas=9):
    rng = np.random.default_rng(seed)
    area = np.repeat(np.arange(areas), rng.integers(1, 14, areas))
    predictors = rng.normal([1e4, 0], [300, 0.01], (len(area), 2))
    linear = (predictors - [1e4, 0]) @ [0.002, 50] + rng.normal(0, area_sd, areas)[area]
    return rng, predictors, area, linear


@pytest.mark.parametrize("reml", [True, False])
@pytest.mark.parametrize(("seed", "area_sd"), [(0, 0.5), (1, 0), (2, 0), (3, 30)])
def test_the_nested_error_fit_is_that_of_the_full_covariance_matrix(seed, area_sd, reml):
    rng, predictors, area, linear = nested_sample(seed, area_sd)
    outcome, design = linear + rng.normal(size=len(area)), np.column_stack([np.ones(len(area)), predictors])
    same = area[:, None] == area

    def dense(sds):
        precision = np.linalg.inv(sds[0] ** 2 * same + sds[1] ** 2 * np.eye(len(area)))
        information = design.T @ precision @ design
        residual = outcome - design @ np.linalg.solve(information, design.T @ precision @ outcome)
        deviance = (len(area) - 3 * reml) * np.log(2 * np.pi) - np.linalg.slogdet(precision)[1]
        deviance += residual @ precision @ residual + reml * np.linalg.slogdet(information)[1]
        return deviance / 2, np.linalg.inv(information), sds[0] ** 2 * np.bincount(area, precision @ residual, 10)

    fit = NestedError(predictors, area, 10).fit(outcome, reml=reml)
    loss, covariance, effect = dense(np.sqrt([fit.area_variance, fit.unit_variance]))
    assert fit.log_likelihood == pytest.approx(-loss)
    assert loss <= optimize.minimize(lambda sds: dense(sds)[0], [area_sd + 0.1, 1], method="Nelder-Mead").fun + 1e-7
    np.testing.assert_allclose(fit.covariance, covariance, rtol=1e-5)
    np.testing.assert_allclose(fit.effect, effect, atol=1e-6)


def test_the_weighted_fit_adds_up_to_the_surveys_total_and_equal_weights_change_nothing():
    rng, predictors, area, linear = nested_sample(0)
    outcome, weight = linear + rng.normal(size=len(area)), rng.uniform(1, 9, len(area))
    fit = NestedError(predictors, area, 9, weight).fit(outcome)
    assert weight @ (fit.linear(predictors) + fit.effect[area]) == pytest.approx(weight @ outcome)
    plain, even = (NestedError(predictors, area, 9, own).fit(outcome) for own in (None, np.full(len(area), 7.0)))
    assert not np.allclose(fit.slopes, plain.slopes, rtol=1e-3)
    for name in ("slopes", "effect", "shrinkage", "covariance"):
        np.testing.assert_allclose(getattr(even, name), getattr(plain, name), rtol=1e-6)


def test_the_logistic_fit_is_the_top_of_the_integrated_likelihood():
    rng, predictors, area, linear = nested_sample(4, area_sd=1.2, areas=30)
    outcome, grid = (rng.random(len(area)) < expit(linear)) * 1.0, np.linspace(-8, 8, 401)
    fit = MixedLogistic(predictors, area, 31).fit(outcome)
    standard = (predictors - [1e4, 0]) / [300, 0.01]

    def joint(point):
        share = expit((point[0] + standard @ point[1:3])[:, None] + point[3] * grid)
        logs = np.add.reduceat(np.log(np.where(outcome[:, None], share, 1 - share)), np.searchsorted(area, range(30)))
        return np.exp(logs) * stats.norm.pdf(grid) * (grid[1] - grid[0])

    best = optimize.minimize(lambda point: -np.log(joint(point).sum(axis=1)).sum(), [0, 0, 0, 1])
    assert fit.converged
    assert fit.log_likelihood == pytest.approx(-best.fun, abs=1e-3)
    assert [*fit.slopes * [300, 0.01], fit.area_variance**0.5] == pytest.approx(best.x[1:], abs=1e-3)
    np.testing.assert_allclose(fit.effect[:30], best.x[3] * joint(best.x) @ grid / joint(best.x).sum(axis=1), atol=2e-3)
    assert fit.chances[30] @ fit.effects[30] ** 2 == pytest.approx(fit.area_variance)


@pytest.mark.parametrize("power", [None, 0, 1e-7, 0.1, 0.6, 2, -0.05, -1])
def test_expectations_are_the_integrals(power):
    scale = BoxCox() if power is None else BoxCox.of(np.array([5.0, 40, 300]), power, 3)
    sd = 30 if power is None else 0.7
    for typical in (4.0, 40.0, 250.0):
        mean = scale.apply(np.array([typical]))
        deviates = np.linspace(-9, 11, 400_001)
        parts = contributions(scale.invert(mean + sd * deviates), 30.0)
        slow = [integrate.trapezoid(part * stats.norm.pdf(deviates), deviates) for part in parts]
        found = scale.expected_measures(mean, np.array([sd]), np.array([30.0]))[0]
        assert found == pytest.approx(slow, rel=1e-3 if power == -1 else 1e-4, abs=2e-5)  # -1 has a pole


@pytest.mark.parametrize("power", [0, 0.01, 0.6, -1])
def test_single_precision_loses_nothing_in_a_weak_currency(power):
    income = np.geomspace(2e5, 3e7, 50)
    scale = BoxCox.of(income, power, 0)
    np.testing.assert_allclose(scale.invert(scale.apply(income).astype(np.float32)), income, rtol=1e-5)


def test_the_search_finds_the_transformation_that_made_the_data():
    rng = np.random.default_rng(0)
    area, predictors = np.arange(6000) % 40, rng.normal(size=(6000, 1))
    normal = predictors[:, 0] * 0.6 + rng.normal(0, 0.2, 40)[area] + rng.normal(0, 0.3, 6000)
    likelihood = NestedError(predictors, area, 40).log_likelihood
    assert best_scale(Transform.BOX_COX, (4 + normal) ** 2.5, likelihood).power == pytest.approx(0.4, abs=0.07)
    assert best_scale(Transform.LOG_SHIFT, np.exp(7 + normal) - 400, likelihood).shift == pytest.approx(400, abs=25)


@pytest.mark.parametrize("mixture", [((1.0, 0.0, 1.0),), ((0.93, 0.1, 0.6), (0.07, -1.3, 4.0))])
def test_the_table_of_noise_has_its_distribution(mixture):
    table = np.sort(slice_means(mixture)).astype(float)
    below = sum(share * stats.norm.cdf(table, mean, variance**0.5) for share, mean, variance in mixture)
    np.testing.assert_allclose(below, (np.arange(2**16) + 0.5) / 2**16, atol=2 / 2**16)
    lognormal_mean = sum(share * np.exp(0.8 * mean + 0.32 * variance) for share, mean, variance in mixture)
    assert np.exp(0.8 * table).mean() == pytest.approx(lognormal_mean, rel=2e-4)


def test_draws_are_independent_and_normal_around_their_means():
    linear, sd, effects = np.linspace(0, 1, 400), np.linspace(1, 6, 400), np.arange(1000.0).reshape(200, 5)
    found = draw(np.random.default_rng(1), ((1.0, 0.0, 1.0),), linear, STARTS, effects, sd)
    noise = (found - linear - np.repeat(effects, np.diff(STARTS), axis=1)) / sd
    assert stats.kstest(noise.ravel(), "norm").pvalue > 0.01
    for earlier, later in ((noise[1:], noise[:-1]), (noise[:, 1:], noise[:, :-1])):
        assert abs((earlier * later).mean()) < 0.015


@pytest.mark.parametrize("weighted", [False, True])
@pytest.mark.parametrize("outlier", [0, 1e9])
def test_pooled_rows_give_the_same_headcount(loops, weighted, outlier):
    rng = np.random.default_rng(2)
    linear, weight = rng.gamma(2, size=400), rng.uniform(1, 9, 400) if weighted else np.ones(400)
    linear[-1] += outlier
    run, total, mean, variance, _ = loops.collapse(linear, weight if weighted else NO_WEIGHT, STARTS, 0.2, np.empty(0))
    assert len(run) < 80 or outlier
    people = np.add.reduceat(weight, STARTS[:-1])
    pooled = np.bincount(run, total * stats.norm.cdf(1.5, mean, np.sqrt(1 + variance))) / people
    np.testing.assert_allclose(
        pooled, np.add.reduceat(weight * stats.norm.cdf(1.5, linear), STARTS[:-1]) / people, atol=2e-5
    )


@pytest.mark.parametrize("weights", ["none", "sizes", "fractions"])
@pytest.mark.parametrize("level", [8, 2])  # at 2 the poorest fifth has less than nothing
def test_loops_keep_to_the_indicators_definitions(loops, weights, level):
    rng = np.random.default_rng(3)
    incomes = rng.normal(level, 2, (4, 400)).astype(np.float32)
    if weights == "fractions":
        incomes[2, 8:], incomes[3, 8:] = incomes[2, 8:].round(), 5  # ties at the cuts
    weight = {"none": NO_WEIGHT, "sizes": rng.integers(1, 3, 400) * 1.0, "fractions": rng.uniform(1, 9, 400)}[weights]
    weight[3:8] = 1  # an area whose weights are all 1 has its quantiles interpolated
    sums = loops.measure_sums(incomes[0], weight, STARTS, np.arange(3.0, 8))
    ordered, weights = GradedIncomes.of(incomes, BoxCox(), 0).in_order(STARTS, weight)
    found = loops.rank_weighted(ordered, weights, STARTS) if len(weight) else loops.rank(ordered, STARTS)
    for run, (start, end) in enumerate(pairwise(STARTS)):
        own, sizes = incomes[:, start:end].astype(float), weight[start:end] if len(weight) else np.ones(end - start)
        np.testing.assert_allclose(sums[run] / sizes.sum(), mean_indicators(own[0], sizes, 3.0 + run), rtol=1e-9)
        slow = [ranked_indicators(np.sort(row), sizes[np.argsort(row)]) for row in own]
        np.testing.assert_allclose(found[:, run], slow, rtol=1e-8, atol=1e-12)


@pytest.mark.parametrize("weighted", [False, True])
def test_bins_add_up_to_the_indicators_of_the_whole(weighted):
    rng = np.random.default_rng(4)
    parts = [np.sort(rng.lognormal(level, 0.8, (2, 30_000))).astype(np.float32) - 20 for level in (5, 7)]
    weights = [rng.uniform(1, 9, part.shape) if weighted else np.ones(part.shape) for part in parts]
    edges = bin_edges(parts[0][0, ::100].astype(float))
    sums = sum(binned(part, own if weighted else None, edges) for part, own in zip(parts, weights, strict=True))
    everyone, order = np.hstack(parts).astype(float), np.argsort(np.hstack(parts))
    exact = ranked_indicators(*(np.take_along_axis(column, order, 1) for column in (everyone, np.hstack(weights))))
    np.testing.assert_allclose(ranked_from_bins(sums, edges), exact, rtol=1e-3)
    np.testing.assert_allclose(ranked_from_bins(sums, edges)[:, 0], exact[:, 0], atol=1e-5)


@pytest.mark.parametrize("outlier", [0, -1e4])
def test_grades_keep_the_incomes_and_their_weights(outlier):
    values = np.random.default_rng(4).normal(size=(200, 400)).astype(np.float32)
    values[:, 0] += outlier
    scale = BoxCox(0.0, 20, 1000)
    graded = GradedIncomes.of(values, scale, 0.004)
    incomes, rows = graded.in_order(STARTS, np.arange(400.0))
    exact = scale.invert(values.astype(float)) + 20
    np.testing.assert_allclose(incomes + 20, np.take_along_axis(exact, rows.astype(int), axis=1), rtol=1e-4)
    for start, end in pairwise(STARTS):
        np.testing.assert_allclose(incomes[:, start:end] + 20, np.sort(exact[:, start:end]), rtol=1e-4)


def test_many_simulated_scores_become_the_same_incomes_as_a_few():
    rng = np.random.default_rng(5)
    income = rng.lognormal(7, 1, 3000)
    scale = NormalScores.of(np.where((income > 800) & (income < 1000), 900.1, income), None)
    values = rng.normal(0, 3, (2, 20_000)).astype(np.float32)
    exact, quick = scale.invert(values.astype(float)), scale.invert(values)
    assert np.abs(quick / exact - 1).mean() < 1e-4
    assert np.abs(quick / exact - 1).max() < 5e-3
    assert (quick.astype(float) < 900.1).mean() == pytest.approx((exact < 900.1).mean(), abs=1e-4)
