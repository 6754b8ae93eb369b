"""Each statistic against scipy, or against what statsmodels 0.15 and esda 2.10 gave for the same numbers."""

import numpy as np
import pytest
from scipy import stats

from smallarea.algorithms.assessment.modelchecks import BrownRegression
from smallarea.algorithms.bayes.model.quantileresiduals import quantile_residuals
from smallarea.algorithms.bayes.model.quasi import VarianceFunction
from smallarea.algorithms.classical.residuals import RowRegression, Variances
from smallarea.algorithms.results import teststatistics as found
from smallarea.algorithms.results.residuals import summarise
from support.area_models import lattice

ROW = np.arange(40)
X, W, NOISE, AREA = np.sin(ROW * 2.3), np.cos(ROW * 0.7), 0.2 + 0.1 * (ROW % 4), ROW // 4
Y = 1 + 2 * X + 0.4 * X**2 + W + np.sin(ROW**2) * (1 + 0.4 * X) + np.cos(AREA**2)
COLUMNS = np.column_stack([np.ones(40), X, W])


def numbers(statistics):
    return [number for each in statistics for number in (each.value, each.p) if number is not None]


@pytest.mark.parametrize(("count", "test"), [(300, stats.shapiro), (6000, stats.jarque_bera)])
def test_normality(count, test):
    values = np.random.default_rng(1).standard_t(40, count)
    expected = [stats.skew(values), stats.kurtosis(values, fisher=False), *test(values)]
    assert numbers(found.normality(values)) == pytest.approx(expected, rel=1e-4)


def test_equal_spread_is_het_breuschpagan():
    assert numbers(found.equal_spread(Y - Y.mean(), X)) == pytest.approx([0.0625740626, 0.8024728341])


def test_curvature_is_linear_reset():
    assert numbers(found.curvature(Y, X)) == pytest.approx([0.0242488721, 0.8770998307])
    assert found.curvature(Y, ROW % 2 * 1.0) == []


def test_the_outlier_test_is_outlier_test():
    assert numbers(found.outlier(Y + 9 * (ROW == 5))) == pytest.approx([3.35045845, 0.0733205413])


@pytest.mark.parametrize("unit", [1, 1e-9, 1e9])
def test_the_variance_between_areas_is_tested_as_by_weighted_least_squares(unit):
    columns = COLUMNS * [1, unit, 1]
    assert numbers(found.area_variance_f(Y, columns, AREA, 1 / NOISE)) == pytest.approx(
        [6.0255104443, 0.00010965023880]
    )
    q = found.area_variance_q(Y / np.sqrt(NOISE), columns, NOISE)
    assert numbers(q) == pytest.approx([144.7164036146, stats.chi2.sf(144.7164036146, 37)], abs=0, rel=1e-6)


def test_without_predictors_the_f_test_is_a_one_way_analysis_and_a_covariate_of_areas_takes_a_degree():
    alike = np.ones(40)
    assert numbers(found.area_variance_f(Y, COLUMNS[:, :1], AREA, alike)) == pytest.approx(
        stats.f_oneway(*Y.reshape(10, 4))
    )
    (test,) = found.area_variance_f(Y, np.column_stack([alike, np.sqrt(AREA)]), AREA, alike)
    assert test.p == pytest.approx(stats.f.sf(test.value, 8, 30))


def test_adjusted_r2():
    """The second is the formula of R's emdi, on the leverages and mean squares of statsmodels."""
    assert numbers(found.adjusted_r2(Y, COLUMNS, NOISE)) == pytest.approx([0.7019776957, 0.7685963312])


def test_browns_regression_is_least_squares_with_hc3_errors():
    model = 1 + 1.5 * X
    exact = BrownRegression.of(model, Y, np.zeros(40))
    assert numbers(exact.statistics) == pytest.approx([-0.1815792, 1.48728843, 3.8164231005, 0.0308755531])
    shrunk = BrownRegression.of(model, Y, np.full(40, 0.5))
    assert shrunk.expected_slope == pytest.approx(1 + 0.25 / model.var())


def test_morans_i():
    (row, column), everywhere = np.divmod(np.arange(36), 6), np.ones(36, dtype=bool)
    assert found.morans_i(Y[:36], lattice(6), everywhere, 1)[0].value == pytest.approx(0.0092135512)
    assert numbers(found.morans_i((row + column) % 2 * 1.0, lattice(6), everywhere, 1)) == pytest.approx([-1, 1])
    assert found.morans_i(row * 1.0, lattice(6), everywhere, 1)[0].p == 0.001


def test_nested_residuals_are_those_of_the_whole_covariance_matrix():
    rng = np.random.default_rng(2)
    cluster = np.repeat(np.arange(30), rng.integers(1, 6, 30))
    area, count = cluster // 3, len(cluster)
    outcome, linear, own = rng.normal(size=count), rng.normal(size=count), rng.uniform(0.5, 2, count)
    regression = RowRegression(outcome, linear, linear[:, None], area, list("abcdefghij"))
    levels = regression.check_amounts(Variances(0.5, own, 0.3), cluster).levels

    designs = np.eye(count), np.eye(30)[cluster], np.eye(10)[area]
    inverse = np.linalg.inv(np.diag(own) + 0.3 * designs[1] @ designs[1].T + 0.5 * designs[2] @ designs[2].T)
    households, clusters, areas = (
        stats.zscore(each.T @ inverse @ (outcome - linear) / np.sqrt(np.diag(each.T @ inverse @ each)))
        for each in designs
    )
    for level, expected in zip(levels, (households, clusters), strict=False):
        assert level.summary.quantiles.mean == pytest.approx(summarise(expected, expected, 3).quantiles.mean, abs=1e-3)
    assert levels[2].points.residual == pytest.approx(areas, abs=1e-3)


@pytest.mark.parametrize(
    ("variance", "mean", "size", "draw"),
    [
        (VarianceFunction.BINOMIAL, 0.03, 20, lambda rng, mean, size: rng.binomial(size, mean) / size),
        (VarianceFunction.BINOMIAL, 0.9, 4, lambda rng, mean, size: rng.binomial(size, mean) / size),
        (VarianceFunction.POISSON, 0.002, 500, lambda rng, mean, size: rng.poisson(size * mean) / size),
        (VarianceFunction.GAMMA, 70.0, 3, lambda rng, mean, size: rng.gamma(size, mean / size)),
    ],
)
@pytest.mark.parametrize("sd", [0, 0.4])
def test_quantile_residuals_are_normal_although_the_data_are_far_from_it(variance, mean, size, draw, sd):
    rng, alike, link = np.random.default_rng(3), np.ones(20_000), variance.link
    values = draw(rng, link.invert(link.apply(mean) + rng.normal(0, sd, len(alike))), size)
    scores = quantile_residuals(variance, values, mean * alike, size * alike, rng.random(len(alike)), sd**2)
    assert abs(stats.skew(values)) > 0.9
    assert stats.kstest(scores, "norm").statistic < 0.025


def test_without_an_effect_a_count_s_score_lies_between_those_of_its_distribution():
    events, alike = np.arange(7), np.ones(7)
    for variance, law in (
        (VarianceFunction.BINOMIAL, stats.binom(6, 0.2)),
        (VarianceFunction.POISSON, stats.poisson(1.2)),
    ):
        scores = quantile_residuals(variance, events / 6, 0.2 * alike, 6 * alike, alike / 2)
        assert stats.norm.cdf(scores) == pytest.approx(law.cdf(events) - law.pmf(events) / 2)
