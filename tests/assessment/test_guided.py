from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

from smallarea.algorithms.assessment.guided import Candidate, GuidedChoice, choose, estimate_guided
from smallarea.algorithms.assessment.samplecheck import Fitness, check_sample
from smallarea.algorithms.bayes.engines.sampling import Sampling
from smallarea.algorithms.bayes.estimators.areamodel import AreaModel
from smallarea.algorithms.links import Link
from smallarea.algorithms.messages import Notes
from smallarea.algorithms.survey.design import DesignFields
from smallarea.algorithms.survey.direct import DirectEstimator
from smallarea.algorithms.tables.areas import Areas
from smallarea.algorithms.tables.table import Table
from support.cluster_models import small_country
from support.fits import fit_of_draws
from support.inputs import inputs_of
from support.simulated import simulated_survey

QUICK = Sampling(400, rough=True)
REQUEST = DirectEstimator(("y",), "id", DesignFields("weight", "cluster"), "n")


def usable(clusters, urban_share=None, **changes):
    areas = Areas.of(Table(small_country()[0], "areas"), "id")
    check = check_sample(Table(clusters, "survey"), replace(REQUEST, **changes), areas, urban_share, Notes())
    return [each.method for each in check.advice if each.fitness is not Fitness.UNFIT and each.method != "direct"]


def test_which_models_a_sample_can_bear():
    clusters = small_country()[1]
    assert usable(clusters) == ["fayherriot"]  # the urban field is found by its name
    assert usable(clusters, "town", urban="urban") == ["unitlevel", "fayherriot"]
    assert usable(clusters.drop(columns="urban")) == ["fayherriot", "unitlevel"]
    assert usable(clusters.assign(weight=1)) == ["unitlevel", "fayherriot"]
    assert usable(clusters.assign(weight=1, y=clusters["y"] + 0.5)) == ["fayherriot"]
    assert usable(clusters.drop_duplicates("id").assign(weight=1)) == ["unitlevel"]
    assert usable(clusters[clusters["region"] == "A"].assign(weight=1)) == []


def candidate(log_scores, passed=True, **diagnostics):
    validation = SimpleNamespace(log_scores=pd.Series(log_scores), scores=SimpleNamespace(passed=passed))
    fit = replace(fit_of_draws(np.zeros((2, 1)), ["a"]), diagnostics={"converged": True, **diagnostics})
    return Candidate(None, None, fit, validation)


def test_the_first_model_stays_unless_the_other_clearly_wins():
    zero, noise = np.zeros(40), np.resize([1, -1], 40)
    for first, second, winner in [
        (candidate(zero), candidate(zero + 0.05), 0),
        (candidate(zero), candidate(noise + 0.2), 0),
        (candidate(zero), candidate(noise + 0.5), 1),
        (candidate(zero, passed=False), candidate(zero - 1), 1),
        (candidate(zero, weights_matter=True), candidate(zero), 1),
        (candidate(zero, passed=False), candidate(zero + 1, converged=False), 0),
    ]:
        assert choose([first, second])[0] is (first, second)[winner]


def test_a_rate_comes_closer_to_the_truth_than_its_direct_estimates():
    data, request, model, truth = simulated_survey(0, 120, link=Link.LOG, mean=0.1)
    found = estimate_guided(GuidedChoice(request, replace(model, sampling=QUICK), folds=2), data)
    rows = found.fit.rows
    assert (found.fit.method, found.fit.indicator().link) == ("fayherriot", Link.LOG)
    assert ((rows["estimate"] - truth) ** 2).mean() < ((rows["direct"] - truth) ** 2).mean()
    assert rows["direct_se"].equals(found.check.direct.rows["se"])
    assert rows["n_clusters"].median() < 10
    assert not any("too narrow" in str(text) for text in (*rows["note"], *(note.text for note in found.fit.notes)))


def test_an_amount_by_either_model():
    rng, area = np.random.default_rng(0), np.repeat(np.arange(20), 30)
    truth = rng.normal(5000, 300, 20)
    survey = Table(pd.DataFrame({"id": area, "y": rng.normal(truth[area], 1500)}), "survey")
    request = GuidedChoice(DirectEstimator(("y",), "id"), AreaModel(sampling=QUICK), folds=2)
    found = estimate_guided(request, inputs_of(Areas.named_in(survey, "id"), survey=survey))
    assert len(found.candidates) == 2
    for each in found.candidates:
        rows = each.fit.rows
        assert ((rows["estimate"] - truth) ** 2).mean() < ((rows["direct"] - truth) ** 2).mean()
        assert each.validation.scores.passed is True


def test_a_sample_that_can_bear_no_model_gives_direct_estimates():
    frame, clusters = small_country()
    areas = Areas.of(Table(frame, "areas"), "id")
    fit = estimate_guided(GuidedChoice(REQUEST), inputs_of(areas, survey=clusters[clusters["region"] == "A"])).fit
    assert fit.is_direct
    assert fit.rows["estimate"].count() == 3
    assert any("No model suits" in note.text for note in fit.notes if note.warning)


@pytest.mark.parametrize("value", [0, 20])
def test_an_outcome_that_never_varies_gives_direct_estimates(value):
    frame, clusters = small_country()
    survey, areas = Table(clusters.assign(y=value, weight=1), "survey"), Areas.of(Table(frame, "areas"), "id")
    assert estimate_guided(GuidedChoice(REQUEST), inputs_of(areas, survey=survey)).fit.is_direct
