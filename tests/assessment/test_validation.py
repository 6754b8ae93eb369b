from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from smallarea.algorithms.assessment.scores import Scores, sampling_variances, score_areas
from smallarea.algorithms.assessment.validation import validate
from smallarea.algorithms.bayes.engines.sampling import Sampling
from smallarea.algorithms.bayes.estimators.areamodel import AreaModel
from smallarea.algorithms.bayes.estimators.fayherriot import (
    DisaggregatingFayHerriotEstimator,
    FayHerriotEstimator,
)
from smallarea.algorithms.bayes.estimators.respondents import SurveyFields
from smallarea.algorithms.bayes.estimators.unitlevel import UnitLevelEstimator
from smallarea.algorithms.bayes.model.priors import SdPrior
from smallarea.algorithms.estimation.people import PopulationFields
from smallarea.algorithms.links import Link
from smallarea.algorithms.messages import InputError, Notes
from smallarea.algorithms.results.aggregation import aggregate
from smallarea.algorithms.results.pooling import effective_sizes
from smallarea.algorithms.results.published import DirectFields
from smallarea.algorithms.survey.design import DesignFields
from smallarea.algorithms.tables.areas import Areas
from smallarea.algorithms.tables.table import Table
from support.area_models import eblup_fit, lattice, made_up_areas
from support.cluster_models import parent_estimates, small_country
from support.inputs import inputs_of

QUICK = Sampling(400, rough=True)


def validated(fit, frame, folds, notes=None, data=None):
    notes = Notes() if notes is None else notes
    return validate(fit, inputs_of(frame, direct=frame if data is None else data, notes=notes), folds)


def test_three_areas_with_a_known_area_variance():
    direct, variance, between = np.array([-1.0, -0.4, 0.2]), np.array([0.1, 0.2, 0.1]), 0.15
    weights = (1 - np.eye(3)) / (variance + between)
    mean, spread = weights @ direct / weights.sum(axis=1), between + 1 / weights.sum(axis=1)
    rows = score_areas(direct, variance, mean, spread)
    assert rows["z"].tolist() == pytest.approx([-1.510, 0, 1.510], abs=5e-4)
    scores = Scores.of(rows.assign(error=mean - direct), (0, 1))
    assert scores.log_score == pytest.approx(-3.7378, abs=5e-5)
    assert (scores.coverage_80, scores.coverage_95, scores.passed) == (pytest.approx(1 / 3), 1, None)
    assert (scores.bias, scores.rmse) == pytest.approx((0, 0.95 * (2 / 3) ** 0.5))


def test_the_interval_score_charges_forty_times_the_miss():
    rows = score_areas(np.array([0, 2.959964]), np.full(2, 0.5), np.zeros(2), np.full(2, 0.5))
    assert rows["int_score"].tolist() == pytest.approx([3.919928, 43.919928])


def test_variances_are_pooled_by_degrees_of_freedom_and_unmeasured_ones_are_skipped():
    rows = pd.DataFrame({"direct": [0.5, 0.5, 0.3, 0], "direct_se": [0.05, 0.1, 0, 0], "n_obs": 100})
    rows["n_clusters"] = [11, 11, 1, 3]
    # Design effects of 1 and 4 become 1.1 and 4.4 on ten degrees of freedom. They pool to 2.75, which counts double.
    assert effective_sizes(rows, Link.LOGIT) == pytest.approx(100 / np.array([2.2, 3.3, 2.75, 2.75]))
    assert np.isnan(sampling_variances(rows, Link.LOGIT)).tolist() == [False, False, True, True]
    blurred = rows.assign(direct_se=[0.05, 0.1, 1e-17, 0], n_clusters=[11, 11, 2, 3])
    # Two clusters that agree add a degree of freedom, and nothing to the sum of squares.
    assert effective_sizes(blurred, Link.LOGIT)[2:] == pytest.approx(100 / (55 / 21) * np.array([21 / 20, 1]))
    published = rows[:2].assign(n_clusters=np.nan)
    assert sampling_variances(published, Link.LOGIT) == pytest.approx([0.04, 0.16])


def test_one_at_a_time_predicts_each_area_from_the_others_alone():
    frame = made_up_areas(1, 15).assign(se=1.0)
    rows = validated(eblup_fit(frame, covariates=("x",)), frame.iloc[::-1], 0).rows
    sampled = frame.dropna()
    for area in sampled.index:  # with equal errors, the regression is the ordinary one
        others = sampled.drop(area)
        expected = np.polyval(np.polyfit(others["x"], others["estimate"], 1), frame["x"][area])
        assert rows["predicted"][area] == pytest.approx(expected)
    assert rows["note"][4] == "no sample"


@pytest.mark.long
def test_a_right_model_is_rarely_flagged():
    found = []
    for seed in range(20):
        frame = made_up_areas(seed)
        found.append(validated(eblup_fit(frame, covariates=("x",)), frame, 4).scores)
    assert all(scores.passed for scores in found)
    assert np.mean([scores.coverage_95 for scores in found]) == pytest.approx(0.95, abs=0.025)
    assert np.mean([scores.coverage_80 for scores in found]) == pytest.approx(0.8, abs=0.04)


def test_the_spatial_eblup_keeps_its_neighbours_whatever_the_order_of_the_areas():
    frame = made_up_areas(2, 25)
    fit = eblup_fit(frame, graph=lattice(5), covariates=("x",), spatial=True, replicates=2)
    pd.testing.assert_frame_equal(
        *(validated(fit, each, 2).rows for each in (frame, frame.sample(frac=1, random_state=0)))
    )


@pytest.mark.parametrize(("prior", "passes"), [(SdPrior(), True), (SdPrior(0.0005), False)])
def test_a_prior_that_denies_differences_between_areas_is_flagged(prior, passes):
    frame = made_up_areas(3, sd=2)
    estimator = FayHerriotEstimator(
        DirectFields("id"), AreaModel(("x",), sd_prior=prior, sampling=QUICK), Link.IDENTITY
    )
    found = validated(estimator.fit(inputs_of(direct=frame, areas=frame)), frame, 3)
    assert found.scores.passed is passes
    assert ("too narrow" in found.fit.diagnostics["validation"]["summary"]) is not passes


@pytest.mark.parametrize("urban", ["urban", None])
def test_a_cluster_model_that_ignores_oversampled_towns_is_flagged(urban):
    frame, clusters = small_country()
    data, people = inputs_of(frame, survey=clusters), PopulationFields(urban_share=urban and "town")
    fields = SurveyFields("y", "id", None, "n", urban, DesignFields("weight", "cluster", ("urban",)))
    fit = UnitLevelEstimator(fields, AreaModel(("x",), sampling=QUICK), people=people).fit(data)
    found = validate(fit, data, 2)
    assert found.scores.passed is bool(urban)
    assert ("below the direct estimates" in found.fit.diagnostics["validation"]["summary"]) is not bool(urban)


def test_a_disaggregation_is_tested_on_its_parents():
    frame, _ = small_country()
    direct, model = parent_estimates(frame, se=0.03), AreaModel(("x",), sampling=QUICK)
    people = PopulationFields("people")
    estimator = DisaggregatingFayHerriotEstimator(DirectFields("region"), model, people=people, parent="region")
    fit = estimator.fit(inputs_of(frame, direct=direct))
    found = validated(fit, frame, 2, data=direct)
    assert found.scores.areas == 8
    assert found.rows["direct"].tolist() == pytest.approx(np.repeat(direct["estimate"], 3).tolist())
    assert found.rows["error"].abs().max() < 0.08
    assert "tests nothing about the differences inside a parent" in found.fit.diagnostics["validation"]["summary"]


def test_an_area_that_the_model_cannot_do_without_is_named_and_the_rest_are_scored():
    frame, notes = made_up_areas(0, 20).assign(zone=["alone", *["rest"] * 19]), Notes()
    found = validated(eblup_fit(frame, covariates=("zone",)), frame, 2, notes)
    assert found.scores.areas == 15
    assert "without these areas, so they are not scored: 0." in notes[0].text


def test_refusals():
    frame = made_up_areas(0, 20).assign(people=1)
    fit = eblup_fit(frame, covariates=("x",))
    whole = aggregate(fit, Areas.of(Table(frame, "areas"), "id"), None, "people")
    for arguments, reason in [
        ((replace(fit, is_direct=True), frame, 2), "use no model"),
        ((whole, frame, 2), "Validate the fit that the estimator saved"),
        ((fit, frame, 1), "2 folds or more"),
        ((fit, frame.drop(columns="x"), 2), "these fields of the areas: x"),
        ((fit, frame.assign(estimate=frame["estimate"] + 1), 2), "not the data that the fit was made from"),
    ]:
        with pytest.raises(InputError, match=reason):
            validated(*arguments)
