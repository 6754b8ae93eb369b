"""Scores of positive amounts, the model's error beside the direct estimates', and a spread that is hardly known."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from smallarea.algorithms.assessment.guided import CLEAR_ERRORS, GuidedChoice, estimate_guided
from smallarea.algorithms.assessment.scores import excess_error, has_steady_cv, sampling_variances, shift_from_direct
from smallarea.algorithms.assessment.validation import validate
from smallarea.algorithms.bayes.engines.sampling import Sampling
from smallarea.algorithms.bayes.estimators.areamodel import AreaModel
from smallarea.algorithms.bayes.estimators.respondents import SurveyFields
from smallarea.algorithms.bayes.estimators.unitlevel import UnitLevelEstimator, UnitModel
from smallarea.algorithms.bayes.model.priors import SdPrior
from smallarea.algorithms.estimation.people import PopulationFields
from smallarea.algorithms.links import Link
from smallarea.algorithms.results.areaspread import is_spread_vague
from smallarea.algorithms.survey.design import DesignFields
from smallarea.algorithms.survey.direct import DirectEstimator
from smallarea.algorithms.tables.areas import Areas
from smallarea.algorithms.tables.table import Table
from support.fits import fit_of_draws
from support.inputs import inputs_of


def direct_rows(values):
    """From areas x clusters, with each area a stratum."""
    count = values.shape[1]
    se = values.std(axis=1, ddof=1) / np.sqrt(count)
    sizes = {"n_obs": count, "n_clusters": count, "var_ratio": 1.0}
    return pd.DataFrame({"direct": values.mean(axis=1), "direct_se": se, **sizes})


def amounts(seed, areas=400):
    rng = np.random.default_rng(seed)
    truth = rng.lognormal(7, 1, areas)
    return truth, direct_rows(truth[:, None] * rng.gamma(4, 1 / 4, (areas, 5)))


def test_amounts_are_told_from_rates():
    rng = np.random.default_rng(0)
    assert has_steady_cv(amounts(0)[1], Link.LOG)
    assert not has_steady_cv(direct_rows(rng.poisson(rng.lognormal(1, 1, (400, 1)), (400, 5))), Link.LOG)


def test_poor_and_rich_areas_get_the_variance_that_their_logarithms_have():
    truth, rows = amounts(1)
    variance = sampling_variances(rows, Link.LOG)
    z = (np.log(rows["direct"] / truth) + variance / 2) / np.sqrt(variance)
    for half in (truth < np.median(truth), truth >= np.median(truth)):
        assert (z[half].mean(), z[half].std()) == pytest.approx((0, 1), abs=0.15)


@pytest.mark.parametrize(("factor", "least", "most"), [(1, 0, 0.02), (1.3, 0.95, 1)])
def test_bias_in_amounts_is_found_only_where_there_is_some(factor, least, most):
    surveys = (amounts(seed, 100) for seed in range(60))
    shifts = [shift_from_direct(rows.assign(estimate=factor * truth, se=0.0), Link.LOG) for truth, rows in surveys]
    assert least <= np.mean([abs(shift) > 3 * se for shift, se in shifts]) <= most


@pytest.mark.parametrize("assumed", [1.0, 0.01])
def test_the_excess_error_of_a_shrinkage_estimator_is_its_true_one(assumed):
    rng = np.random.default_rng(2)
    truth, variance = rng.standard_normal(4000), 0.25
    rows = direct_rows(rng.normal(truth[:, None], 10, (4000, 400)))
    own = assumed / (assumed + variance)
    rows = rows.assign(estimate=own * rows["direct"], se=np.sqrt(own * variance))
    excess, se = excess_error(rows, Link.IDENTITY)
    assert excess == pytest.approx(((rows["estimate"] - truth) ** 2).mean() / variance - 1, abs=0.12)
    assert (excess > CLEAR_ERRORS * se) == (assumed < 1)


@pytest.mark.parametrize(("prior", "is_direct"), [(None, False), (SdPrior(0.001), True)])
def test_a_rich_sample_gives_direct_estimates_only_if_the_model_is_wrong(prior, is_direct):
    rng, area = np.random.default_rng(0), np.repeat(np.arange(20), 80)
    survey = Table(pd.DataFrame({"id": area, "y": rng.normal(rng.normal(5000, 300, 20)[area], 1000)}), "survey")
    model = AreaModel(sd_prior=prior, sampling=Sampling(400, rough=True), textbook=True)
    request = GuidedChoice(DirectEstimator(("y",), "id"), model, folds=2)
    fit = estimate_guided(request, inputs_of(Areas.named_in(survey, "id"), survey=survey)).fit
    assert fit.is_direct == is_direct
    assert ("Most of them can be published" in fit.diagnostics["choice"]["summary"]) == is_direct


@pytest.mark.parametrize(
    ("spreads", "vague"),
    [
        ({"area_sd": 0.8}, True),
        ({"area_sd": 0.6}, False),
        ({"area_sd": 0.6, "size_sd": 0.6}, True),
        ({"area_sd": 0.6, "size_sd": 0.3}, False),
        ({"area_variance": 1.6}, True),
        ({"area_variance": 1.0}, False),
        ({"coefficient": 5.0}, False),
    ],
)
def test_a_spread_is_vague_by_its_role_and_cv(spreads, vague):
    parameters = pd.DataFrame({"parameter": "x", "role": list(spreads), "estimate": 1.0, "se": list(spreads.values())})
    assert is_spread_vague(replace(fit_of_draws(np.zeros((2, 1)), ["a"]), parameters=parameters)) == vague


def validated_incomes(area_sd, urban, draws=400):
    """Towns are twice as rich, and hold a fifth of the people but half of the sample."""
    rng, cluster = np.random.default_rng(0), np.repeat(np.arange(240), 8)
    area, town = cluster // 8, cluster % 2
    level = 7 + rng.normal(0, area_sd, 30)[area] + 0.7 * town + rng.normal(0, 0.3, 240)[cluster]
    survey = {"id": area, "cluster": cluster, "town": town, "weight": 4 - 3 * town, "y": rng.lognormal(level, 0.7)}
    areas = Areas.of(Table(pd.DataFrame({"id": range(30), "people": 5000, "share": 0.2}), "areas"), "id")
    fields = SurveyFields("y", "id", urban="town" if urban else None, design=DesignFields("weight", "cluster"))
    people = PopulationFields("people", urban_share="share" if urban else None)
    estimator = UnitLevelEstimator(fields, AreaModel(sampling=Sampling(draws, rough=True)), UnitModel(), people)
    data = inputs_of(areas, survey=pd.DataFrame(survey))
    found = validate(estimator.estimate(data), data, folds=2)
    assert found.fit.indicator().link is Link.LOG
    return found, any("gives little information" in note.text for note in data.notes if note.warning)


@pytest.mark.parametrize("urban", [True, False])
def test_a_model_of_incomes_fails_only_if_it_ignores_the_towns(urban):
    found, warned = validated_incomes(0.6, urban)
    assert (found.scores.passed, found.scores.biased, warned) == (urban, not urban, False)
    assert ("can't show that the limits are wide enough" in found.fit.about().validation().summary) == urban


def test_validation_warns_where_the_survey_shows_no_difference_between_areas():
    assert validated_incomes(0, urban=True, draws=4000)[1]  # with 400, chance decides
