"""Each plot shows the fault that it is for, and does not show it where there is none."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import shapely
from matplotlib.colors import to_hex
from scipy.special import expit, logit

import smallarea as sae
from smallarea.algorithms.bayes.engines.sampling import Sampling
from smallarea.algorithms.bayes.estimators.summarising import _spatial_part
from smallarea.algorithms.bayes.model.terms import AREA, bym2
from smallarea.algorithms.geography.graph import Graph
from smallarea.algorithms.publication.effectchecks import check_effects, check_odds
from smallarea.algorithms.publication.precisionchecks import check_precision, check_predictions
from smallarea.algorithms.results.classes import ABOVE_COLOURS, BELOW_COLOURS, NO_VALUE
from smallarea.algorithms.results.finishing import finish
from smallarea.algorithms.results.modelsummary import LeftOut
from support.geostatistics import fit_points, region_of, survey_of
from support.lattice import axes_of, lattice, points, subject_of

pytestmark = pytest.mark.filterwarnings("ignore::smallarea.SmallAreaWarning")
AREAS, NEIGHBOURS = lattice(9)
COUNT, ODD_ONE = len(AREAS), 11
SMOOTHING = "Raw against smoothed variances, as standard errors"


def direct_estimates(linear, cases=400, design_effect=1.0):
    rng, share = np.random.default_rng(1), expit(np.asarray(linear))
    se = np.sqrt(design_effect * share * (1 - share) / cases)
    return AREAS[["id"]].assign(estimate=rng.normal(share, se).clip(0.01, 0.99), se=se, n_obs=cases)


def fitted(direct, areas=AREAS, spatial=False, covariates=(), textbook=True, **choices):
    model = sae.Model(covariates=covariates, spatial=spatial, neighbours=NEIGHBOURS if spatial else None, draws=400)
    return sae.fay_herriot(direct, areas, area_id="id", model=replace(model, textbook=textbook), **choices)


def with_gradient_and_outlier(**choices):
    linear = 2 * AREAS["north"] - 1.5 + np.random.default_rng(2).normal(0, 0.2, COUNT)
    linear[ODD_ONE] += 1.5
    return fitted(direct_estimates(linear, np.where(np.arange(COUNT) == 40, 2, 400)), spatial=True, **choices)


def colours(axes):
    return np.array([to_hex(colour) for colour in axes.collections[0].get_facecolors()])


def test_the_spatial_map_shows_a_missing_covariate_and_the_independent_one_an_outlier():
    fit = with_gradient_and_outlier()
    maps, effects = axes_of(check_effects(subject_of(fit))), fit.about().summary.effects
    spatial, independent = colours(maps["Spatial effects"]), colours(maps["Independent effects"])
    assert np.isin(spatial[AREAS["north"] > 0.8], ABOVE_COLOURS).all()
    assert np.isin(spatial[AREAS["north"] == 0], BELOW_COLOURS).all()
    assert np.argmax(np.abs(effects.independent)) == ODD_ONE
    assert list(np.flatnonzero(np.isin(independent, [ABOVE_COLOURS[-1], BELOW_COLOURS[-1]]))) == [ODD_ONE]
    whole = logit(fit.draws).mean(axis=0) - fit.parameters["estimate"][0]
    assert np.add(effects.spatial, effects.independent) == pytest.approx(whole, abs=0.06)
    mended = with_gradient_and_outlier(covariates=["north"]).about().summary.effects
    assert np.std(mended.spatial) < np.std(effects.spatial) / 4


def test_the_spatial_part_is_the_conditional_mean_also_with_islands():
    graph = Graph.of_pairs(7, np.array([[0, 1], [1, 2], [2, 3], [4, 5]]))
    term, effect, phi = bym2(AREA, np.arange(7), graph), np.random.default_rng(1).normal(size=7), 0.7
    posterior = type(
        "Draws", (), {"hyperparameters": {"phi": np.full(5, phi)}, "effects": {AREA: np.tile(effect, (5, 1))}}
    )
    spatial = phi * np.linalg.pinv(term.structure.precision.toarray())
    expected = spatial @ np.linalg.solve(spatial + (1 - phi) * np.eye(7), effect)
    assert _spatial_part(term, posterior) == pytest.approx(expected)


def test_an_eblup_s_effects_are_mapped_too():
    fit = sae.fay_herriot_eblup(direct_estimates(2 * AREAS["north"] - 1), AREAS, area_id="id", replicates=0)
    found = colours(axes_of(check_effects(subject_of(fit)))["Area effects"])
    assert np.isin(found[AREAS["north"] > 0.7], ABOVE_COLOURS).all()
    assert np.isin(found[AREAS["north"] < 0.3], BELOW_COLOURS).all()


def with_hot_spot():
    rng = np.random.default_rng(1)
    lonlat = rng.uniform(0, 1, (80, 2)) * [2, 1] + [30, 0]
    linear = 2.5 * np.exp(-((lonlat - [31.5, 0.75]) ** 2).sum(axis=1) / 0.1) - 1.5
    region = region_of([shapely.box(30, 0, 32, 1)], cell_km=6)
    return fit_points(survey_of(linear, 0, rng), lonlat, region, sampling=Sampling(200, rough=True)).fit


def test_the_field_s_map_shows_a_hot_spot_where_it_lies():
    fit = with_hot_spot()
    (image,) = axes_of(check_effects(subject_of(fit)))["The spatial field"].images
    field = fit.about().summary.field
    north, east = np.unravel_index(np.nanargmax(field.values), field.values.shape)
    assert field.side_km * (np.array([east, north]) + 0.5) == pytest.approx([167, 83], abs=15)
    assert np.ptp(field.values) == pytest.approx(2.5, abs=0.7)
    assert (image.origin, image.get_array()[north, east]) == ("lower", 5)
    assert image.get_extent() == pytest.approx([0, 222, 0, 111], abs=10)


def clustered(planted, **choices):
    """In every ninth area, clusters differ far more than in the others."""
    clusters = np.random.default_rng(3).integers(2, 8, COUNT)
    direct = direct_estimates(np.full(COUNT, -0.5), 20 * clusters, np.where(np.arange(COUNT) % 9, 1, planted))
    direct["se"] *= np.sqrt((clusters - 1) / clusters)
    if choices.get("smooth_variance"):
        return sae.fay_herriot_eblup(direct, AREAS, area_id="id", replicates=0, **choices)
    return fitted(direct.assign(n_clusters=clusters), textbook=False, **choices)


@pytest.mark.parametrize("choices", [{"pool_variances": True}, {"smooth_variance": True}])
def test_variances_that_were_smoothed_too_far_lie_above_the_line(choices):
    smoothed, raw = points(axes_of(check_precision(subject_of(clustered(12, **choices))))[SMOOTHING])
    ratio = raw / smoothed
    assert np.median(ratio[::9]) > 1.4
    assert ratio[::9].min() > np.delete(ratio, np.s_[::9]).max()
    smoothed, raw = points(axes_of(check_precision(subject_of(clustered(1, **choices))))[SMOOTHING])
    assert 0.6 < (raw / smoothed).min() < (raw / smoothed).max() < 1.2


def test_modelled_variances_are_the_true_ones_and_follow_the_areas_that_differ():
    even, uneven = clustered(1), clustered(12)
    smoothed, _ = points(axes_of(check_precision(subject_of(even)))[SMOOTHING])
    true = 100 * np.sqrt(expit(-0.5) * expit(0.5) / even.rows["n_obs"].to_numpy(float))
    assert smoothed == pytest.approx(true, rel=0.15)
    smoothed, raw = points(axes_of(check_precision(subject_of(uneven)))[SMOOTHING])
    assert np.median((raw / smoothed)[::9]) > 1.1 > np.delete(raw / smoothed, np.s_[::9]).max()
    assert (smoothed > 1.3 * true)[::9].all()


def with_understated_errors(factor):
    cases = np.random.default_rng(4).integers(8, 300, COUNT)
    direct = direct_estimates(np.full(COUNT, -0.5), cases)
    return fitted(direct.assign(se=direct["se"] * np.where(cases < 40, factor, 1)))


def test_understated_errors_of_small_samples_break_the_fall_of_the_cvs():
    for factor, falls in ((1, True), (0.15, False)):
        fit = with_understated_errors(factor)
        plots = axes_of(check_precision(subject_of(fit)))
        size, cv = points(plots["CVs by sample size"])
        assert (np.median(cv[size < 40]) > np.median(cv[size > 200])) == falls
        assert points(plots["CVs by sample size"], 1)[1] == pytest.approx(100 * fit.rows["se"] / fit.rows["estimate"])
        assert SMOOTHING not in plots


def validated(shape):
    """The model is a straight line in ``east``."""
    direct = direct_estimates(shape(AREAS["east"]), np.where(np.arange(COUNT) == 40, 2, 2000))
    fit = fitted(direct, covariates=["east"])
    return sae.validate(fit, AREAS, area_id="id", direct=direct, folds=2)


def test_a_bend_that_the_model_lacks_shows_in_the_left_out_predictions():
    bends = []
    for shape in (lambda east: 2 * east - 1, lambda east: 2 * east**4 - 1):
        found = validated(shape)
        axes = axes_of(check_predictions(subject_of(found.fit)))["Areas, left out"]
        predicted, direct = np.hstack([points(axes), points(axes, 1)])
        assert np.sort(predicted) == pytest.approx(np.sort(100 * found.by_area["predicted"]), rel=1e-5)
        assert len(points(axes, 1)[0]) == (found.by_area["z"].abs() > 1.96).sum()
        middle = np.argsort(predicted)[COUNT // 3 : -COUNT // 3]
        bends.append(np.median((direct - predicted)[middle]))
    assert abs(bends[0]) < 1
    assert bends[1] < -5


def odds_of(fit):
    (section,) = check_odds(subject_of(fit))
    rows = section.tables[0].rows if section.tables[0] else []
    return {name: (words, float(ratio), *map(float, limits.split(" – "))) for name, words, ratio, limits, _ in rows}


def with_covariates(textbook=False, link=None):
    rng = np.random.default_rng(5)
    areas = AREAS.assign(roads=rng.permutation(np.geomspace(10, 1e5, COUNT)), noise=rng.normal(size=COUNT))
    areas["coast"] = np.where(areas["east"] < 0.3, "yes", "no")
    linear = 1 - 0.2 * np.log(areas["roads"]) + np.log(2) * (areas["coast"] == "yes")
    return fitted(direct_estimates(linear), areas, False, ["roads", "noise", "coast"], textbook, link=link)


def test_odds_ratios_compare_the_stated_values_even_where_the_model_uses_ranks():
    found = odds_of(with_covariates())
    assert found["roads"][:2] == ("10\u00a0000 against 100", pytest.approx(100**-0.2, rel=0.08))
    assert found["coast=yes"][2] < 2 < found["coast=yes"][3]
    assert found["noise"][2] < 1 < found["noise"][3]
    assert not odds_of(with_covariates(link="log"))


def test_a_logistic_census_model_has_odds_ratios():
    rng = np.random.default_rng(1)
    rows = pd.DataFrame({"area": rng.integers(0, 10, 3000), "rooms": rng.integers(1, 10, 3000)})
    rows["poor"] = 1 * (rng.random(3000) < expit(1 - 0.3 * rows["rooms"]))
    fit = sae.ebp(rows, rows, outcome="poor", survey_area="area", predictors=["rooms"], binary=True, replicates=0)
    words, _, lower, upper = odds_of(fit)["rooms"]
    assert words == "7 against 3"
    assert lower < np.exp(-0.3 * 4) < upper < 1.5 * lower


def test_a_binary_m_quantile_model_has_odds_ratios_without_limits():
    rng = np.random.default_rng(1)
    rows = pd.DataFrame({"area": rng.integers(0, 10, 3000), "rooms": rng.integers(1, 10, 3000)})
    rows["poor"] = 1 * (rng.random(3000) < expit(1 - 0.3 * rows["rooms"]))
    fit = sae.m_quantile(rows, rows, outcome="poor", survey_area="area", predictors=["rooms"], replicates=0)
    (section,) = check_odds(subject_of(fit))
    ((_, words, ratio),) = section.tables[0].rows
    assert (words, float(ratio)) == ("7 against 3", pytest.approx(np.exp(-0.3 * 4), rel=0.15))


@pytest.mark.parametrize(("bend", "expected"), [(0, set()), (0.5, {"curvature"})])
def test_the_clusters_of_a_geostatistical_model_show_a_missing_curve(bend, expected):
    rng = np.random.default_rng(1)
    lonlat, x = rng.uniform(0, 2, (80, 2)) + np.array([30, 0]), rng.uniform(-2, 2, 80)
    survey = survey_of(np.sin(3 * lonlat[:, 0]) + 0.5 * x + bend * x**2 - 1, 0.3, rng).assign(x=x)
    fit = fit_points(survey, lonlat, predictors=("x",), sampling=Sampling(200, rough=True)).fit
    (clusters,) = fit.about().checks[0].levels
    assert (clusters.count, clusters.points) == (80, None)
    assert {each.check.value for each in clusters.statistics if each.is_significant} == expected


def test_the_summary_is_saved_withholds_small_samples_and_does_not_outlive_a_step(tmp_path):
    fit = validated(lambda east: east - 1).fit
    sae.save_fit(fit, tmp_path / "a.saefit")
    whole = sae.load_fit(tmp_path / "a.saefit").about().summary
    assert whole == fit.about().summary
    shared = finish(fit, min_cases=3)
    assert set(whole.left_out[0].direct) - set(shared.about().summary.left_out[0].direct) == {
        whole.left_out[0].direct[40]
    }
    assert colours(axes_of(check_effects(subject_of(shared)))["Area effects"])[40] == NO_VALUE
    pooled = clustered(1, pool_variances=True)
    assert len(finish(pooled, min_cases=50).about().summary.errors.raw) == (pooled.rows["n_obs"] >= 50).sum() < COUNT

    areas, nation = AREAS.assign(people=100), pd.DataFrame({"estimate": [0.3], "se": [0.01]})
    assert sae.aggregate(fit, areas, area_id="id", population="people").about().summary is None
    assert sae.benchmark(fit, nation, areas, area_id="id", population="people").about().summary is None


@pytest.mark.parametrize("direct", [(), (1.0, 2.0), ("1",), (None,)])
def test_a_damaged_summary_is_refused(direct):
    with pytest.raises(ValueError, match="direct"):
        LeftOut((5,), (1.0,), direct, (1.0,), (1.0,))
