"""The two-fold model, normal scores, and limits that keep to the survey."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy import optimize, stats

from smallarea.algorithms.classical import census as storage
from smallarea.algorithms.classical.census_rows import CensusFields
from smallarea.algorithms.classical.ebp import kernels
from smallarea.algorithms.classical.ebp.reporting import skewed_limits
from smallarea.algorithms.classical.ebp.scores import NormalScores
from smallarea.algorithms.classical.ebp.transforms import Transform
from smallarea.algorithms.classical.nested_error import NestedError
from smallarea.algorithms.classical.twofold import Profile, Ratios, TwoFold
from smallarea.algorithms.links import Link
from smallarea.algorithms.messages import InputError
from smallarea.algorithms.survey.poverty import NAMES, PovertyLine, contributions, indicators
from support.censuses import LINE, MADE_UP, estimate, households, wide

CLUSTERED = replace(MADE_UP, cluster="cluster", simulations=0)
LINKED = CensusFields("area", cluster="cluster")


def clustered(seed=0, areas=12, sampled=10, clusters=5, size=30, taken=3, take=8):
    """Cluster codes start again in each area. The census holds the true incomes."""
    rng = np.random.default_rng(seed)
    effects = rng.normal(0, 0.15, (areas, 1)) + rng.normal(0, 0.3, (areas, clusters))

    def rows(area_count, cluster_count, each):
        frame = households(rng, [cluster_count * each] * area_count)
        frame["cluster"] = np.arange(len(frame)) // each % cluster_count
        logs = frame["linear"] + effects[frame["area"], frame["cluster"]]
        return frame.assign(income=np.exp(rng.normal(logs, 0.4)))

    return rows(sampled, taken, take), rows(areas, clusters, size)


SURVEY, CENSUS = clustered()


def warnings_of(fit):
    return "\n".join(note.text for note in fit.notes if note.warning)


def small_sample(seed):
    rng = np.random.default_rng(seed)
    cluster = np.repeat(np.arange(24), rng.integers(1, 7, 24))
    area, predictors = cluster // 3, rng.normal(size=(len(cluster), 2))
    outcome = predictors @ [1, -2] + rng.normal(0, seed % 2, 8)[area] + rng.normal(0, 0.7, 24)[cluster]
    return rng, predictors, area, cluster, outcome + rng.normal(size=len(area))


@pytest.mark.parametrize("seed", range(4))
def test_the_two_fold_fit_is_that_of_the_full_covariance_matrix(seed):
    _, predictors, area, cluster, outcome = small_sample(seed)
    design = np.column_stack([np.ones(len(area)), predictors])

    def dense(sds):
        parts = area[:, None] == area, cluster[:, None] == cluster, np.eye(len(area))
        precision = np.linalg.inv(sum(sd**2 * part for sd, part in zip(sds, parts, strict=True)))
        information = design.T @ precision @ design
        residual = outcome - design @ np.linalg.solve(information, design.T @ precision @ outcome)
        deviance = (len(area) - 3) * np.log(2 * np.pi) - np.linalg.slogdet(precision)[1]
        deviance += residual @ precision @ residual + np.linalg.slogdet(information)[1]
        return deviance / 2, np.linalg.inv(information), precision @ residual

    fit = TwoFold(predictors, area, 9, cluster).fit(outcome)
    loss, covariance, pull = dense(np.sqrt([fit.area_variance, fit.cluster_variance, fit.unit_variance]))
    assert fit.log_likelihood == pytest.approx(-loss)
    assert loss <= optimize.minimize(lambda sds: dense(sds)[0], [0.5, 0.5, 1], method="Nelder-Mead").fun + 1e-7
    np.testing.assert_allclose(fit.covariance, covariance, rtol=1e-6)
    np.testing.assert_allclose(fit.effect, fit.area_variance * np.bincount(area, pull, 9), atol=1e-8)
    np.testing.assert_allclose(fit.cluster_effect, fit.cluster_variance * np.bincount(cluster, pull, 25), atol=1e-8)


def test_the_weighted_two_fold_fit_extends_the_plain_one_and_the_one_fold_one():
    rng, predictors, area, cluster, outcome = small_sample(1)
    weight = rng.uniform(1, 9, len(area))
    pairs = [
        (TwoFold(predictors, area, 8, cluster, np.full(len(area), 7.0)), TwoFold(predictors, area, 8, cluster)),
        (TwoFold(predictors, area, 8, None, weight), NestedError(predictors, area, 8, weight)),
    ]
    for found, known in ([design.fit(outcome) for design in pair] for pair in pairs):
        for name in ("slopes", "effect", "shrinkage", "covariance", "cluster_effect"):
            np.testing.assert_allclose(getattr(found, name), getattr(known, name), rtol=1e-5, atol=1e-8)
    fit = TwoFold(predictors, area, 8, cluster, weight).fit(outcome)
    fitted = fit.linear(predictors) + fit.effect[area] + fit.cluster_effect[cluster]
    assert weight @ fitted == pytest.approx(weight @ outcome)


def test_drawn_ratios_follow_the_likelihood():
    rng, predictors, area, cluster, outcome = small_sample(0)
    profile, angles = Profile(TwoFold(predictors, area, 8, cluster), outcome), np.arange(0.02, 1.55, 0.04)
    logs = [[profile.fit(Ratios(u, v)).log_likelihood for v in np.tan(angles) ** 2] for u in np.tan(angles) ** 2]
    chances = np.exp(logs - np.max(logs))
    drawn = np.arctan(np.sqrt(profile.likely_ratios(rng, 4000)))
    means = [chances.sum(axis=axis) @ angles / chances.sum() for axis in (1, 0)]
    assert drawn.mean(axis=0) == pytest.approx(means, abs=0.015)


@pytest.mark.parametrize("census", [MADE_UP.census, LINKED])
@pytest.mark.parametrize("transform", [Transform.LOG, Transform.AUTOMATIC])
@pytest.mark.long
def test_limits_hold_where_clusters_differ(census, transform):
    survey, rows = clustered(1, areas=300, sampled=200, clusters=3, size=100, taken=2)
    options = {"census": census, "transform": transform, "replicates": 100, "simulations": 3}
    fit = estimate(survey, rows, CLUSTERED, **options).areas
    truth = indicators(rows["income"].to_numpy().reshape(300, -1), None, LINE)
    held = ((wide(fit, "lower") <= truth) & (truth <= wide(fit, "upper")))[["hcr", "mean", "q50"]]
    squares = (((wide(fit) - truth) / wide(fit, "se")) ** 2)[["hcr", "mean", "q50"]]
    for part in (slice(200), slice(200, None)):
        assert (held[part].mean() >= 0.89).all()
        assert squares[part].mean().between(0.4, 1.4).all()


def test_simulations_of_linked_clusters_agree_with_the_formulas():
    fit = estimate(SURVEY, CENSUS, CLUSTERED, census=LINKED, simulations=600).areas
    medians = wide(fit)["q50"].to_numpy()
    survey, census = (rows.assign(line=medians[rows["area"]]) for rows in (SURVEY, CENSUS))
    below = wide(estimate(survey, census, CLUSTERED, census=LINKED, line=PovertyLine(field="line")).areas)["hcr"]
    np.testing.assert_allclose(below, 0.5, atol=0.025)


def test_linked_numbers_do_not_depend_on_threads_numba_or_the_order_of_rows(monkeypatch):
    pytest.importorskip("numba")
    monkeypatch.setattr(storage, "BLOCK_ROWS", 400)
    survey = SURVEY.assign(income=SURVEY["income"] * np.where(SURVEY.index % 13, 1, 0.1))  # a long tail
    options = {"census": replace(LINKED, weight="size"), "replicates": 7, "simulations": 5, "nation": True}
    alone, threaded = (estimate(survey, CENSUS, CLUSTERED, threads=count, **options).areas for count in (1, 3))
    shuffled = estimate(survey, CENSUS.sample(frac=1, random_state=0), CLUSTERED, **options).areas
    monkeypatch.setattr(kernels, "WORTH_COMPILING", 0)
    np.testing.assert_array_equal(threaded.draws, alone.draws)
    np.testing.assert_allclose(estimate(survey, CENSUS, CLUSTERED, **options).areas.draws, alone.draws, 1e-6, 1e-9)
    np.testing.assert_allclose(wide(shuffled)[list(NAMES[:4])], wide(alone)[list(NAMES[:4])], rtol=1e-9)


@pytest.mark.parametrize(
    ("cluster", "options", "told"),
    [
        (SURVEY["area"], {}, "can't be separated"),
        (SURVEY.index, {}, "does not vary within clusters"),
        (SURVEY["cluster"], {"binary": True}, "no effects for clusters"),
        (SURVEY["cluster"], {"textbook": True, "census": LINKED}, "were not used"),
    ],
)
def test_the_model_is_one_fold_where_clusters_can_have_no_effects(cluster, options, told):
    fit = estimate(SURVEY.assign(cluster=cluster), CENSUS, CLUSTERED, **options).areas
    plain = estimate(SURVEY, CENSUS, CLUSTERED, **options | {"cluster": None, "census": MADE_UP.census}).areas
    assert any(told in note.text for note in fit.notes)
    np.testing.assert_allclose(wide(fit), wide(plain))
    assert "none for clusters" in " ".join(replace(CLUSTERED, **options).describe(fit).sentences)


def test_census_codes_that_hardly_match_link_nothing():
    census = CENSUS.assign(cluster=CENSUS["cluster"].where(CENSUS.index > 3) + 2)
    fit = estimate(SURVEY, census, CLUSTERED, census=LINKED).areas
    assert "10 of the survey's 30 clusters" in warnings_of(fit)
    assert "4 rows have no cluster" in warnings_of(fit)
    np.testing.assert_allclose(wide(fit), wide(estimate(SURVEY, CENSUS, CLUSTERED).areas), rtol=5e-3)
    with pytest.raises(InputError, match=r"(?i)cluster"):
        estimate(SURVEY, CENSUS, census=LINKED)


def test_a_weight_counts_in_normal_scores_as_repeated_rows_do():
    income, weight = np.array([0.0, 0, 3, 5, 9]), np.array([1, 2, 1, 4, 2])
    expected = stats.norm.ppf((stats.rankdata(np.repeat(income, weight)) - 0.5) / 10)
    np.testing.assert_allclose(np.repeat(NormalScores.of(income, weight * 1.0).apply(income), weight), expected)


def test_expectations_under_normal_scores_are_the_integrals():
    income = np.maximum(np.random.default_rng(0).lognormal(3, 1, 500) - 5, 0)
    scale, deviates = NormalScores.of(income, None), stats.norm.ppf((np.arange(200_000) + 0.5) / 200_000)
    for mean in (-1.0, 0.2, 1.5):
        slow = [part.mean() for part in contributions(scale.invert(mean + 0.8 * deviates), 12.0)]
        found = scale.expected_measures(np.array([mean]), np.array([0.8]), np.array([12.0]))[0]
        assert found == pytest.approx(slow, rel=3e-3, abs=1e-4)


def test_the_automatic_model_keeps_the_surveys_level_with_zeros_and_incomes_tied_at_the_line():
    survey = clustered(2, areas=40, sampled=40)[0]
    survey["income"] = np.where(survey.index % 8, (survey["income"] / 300).round() * 300, 0)
    found = wide(estimate(survey, survey, CLUSTERED, census=LINKED, nation=True).larger).loc["ALL"]
    assert found["hcr"] == pytest.approx((survey["income"] < LINE).mean(), abs=0.003)
    assert found["mean"] == pytest.approx(survey["income"].mean(), rel=0.01)


def test_small_areas_are_not_pulled_towards_large_rich_ones():
    rng, sizes = np.random.default_rng(3), np.geomspace(40, 2000, 40).astype(int)
    census = households(rng, sizes)
    census["income"] = np.exp(rng.normal(census["linear"] + 0.25 * np.log(sizes / 300)[census["area"]], 0.5))
    fit = estimate(census.sample(2000, random_state=0), census, simulations=0).areas
    scores_per_log = 1 / np.log(census["income"]).std()
    assert fit.diagnostics["log_size_slope"] == pytest.approx(0.25 * scores_per_log, rel=0.15)
    truth = census.groupby("area")["income"].mean()
    assert wide(fit)["mean"][:10].mean() == pytest.approx(truth[:10].mean(), rel=0.12)


def test_a_headcounts_limits_reach_0_and_lean_away_from_it():
    truths = np.random.default_rng(0).binomial(200, stats.beta.rvs(0.5, 50, size=(100, 1), random_state=0)) / 200
    limits = pd.DataFrame(skewed_limits(np.array([0.01]), truths, np.array([200]), Link.LOGIT, 0.95)).iloc[0]
    assert limits["lower"] == 0
    assert np.quantile(truths, 0.975) < limits["upper"] < 0.15
