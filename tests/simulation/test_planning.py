"""Planning the next survey."""

from dataclasses import replace
from itertools import product

import numpy as np
import pandas as pd
import pytest
from scipy.special import expit, logit

import smallarea as sae
from smallarea.algorithms.messages import Notes
from smallarea.algorithms.results.fit import Uncertainty
from smallarea.algorithms.results.quality import FlagBasis, QualityRules
from smallarea.algorithms.simulation.allocation import Allocator, in_proportion
from smallarea.algorithms.simulation.planning import PlanRequest, plan_survey
from smallarea.algorithms.tables.areas import Areas
from smallarea.algorithms.tables.table import Table
from support.fits import fit_of_draws
from support.labour import labour_force

pytestmark = pytest.mark.filterwarnings("ignore::smallarea.SmallAreaWarning")
SHARES, CLUSTERS, TAKE, EFFECT, SPREAD = np.linspace(0.05, 0.5, 60), 6, 20, 2.0, 0.3
PER_CLUSTER = EFFECT / (TAKE * SHARES * (1 - SHARES))  # the variance of a logit


def known_fit():
    """A model whose design effect and spread between areas are known exactly."""
    slope = SHARES * (1 - SHARES)
    fit = fit_of_draws(expit(logit(SHARES) + np.array([[-0.1], [0.1]])), [f"a{place}" for place in range(len(SHARES))])
    rows = fit.rows.assign(estimate=SHARES, se=slope / np.sqrt(1 / SPREAD**2 + CLUSTERS / PER_CLUSTER), direct=SHARES)
    rows = rows.assign(direct_se=slope * np.sqrt(PER_CLUSTER / CLUSTERS), var_ratio=1.0, population=1e4 * SHARES)
    return replace(fit, rows=rows.assign(n_obs=CLUSTERS * TAKE, n_clusters=CLUSTERS))


def test_needs_follow_the_textbook_formulas():
    plan = sae.plan_survey(known_fit()).areas
    allowed = (0.165 / (1 - SHARES)) ** 2
    assert np.abs(plan["for_model"] - np.maximum(PER_CLUSTER * (1 / allowed - 1 / SPREAD**2), 0) - 0.5).max() < 0.8
    assert plan["for_direct"][:6].tolist() == np.ceil(PER_CLUSTER / allowed)[:6].tolist()
    assert plan["for_direct"].min() > 12  # the rule on degrees of freedom
    np.testing.assert_allclose(plan["cv_direct"], (1 - SHARES) * np.sqrt(PER_CLUSTER / plan["clusters"]))
    assert (plan["cv_model"] <= 0.165).all()


def test_the_fits_own_rules_decide():
    fit = replace(known_fit(), rules=QualityRules(basis=FlagBasis.WIDTH))
    needs = sae.plan_survey(fit).areas["for_model"]
    assert needs.iloc[0] == 0 < needs.iloc[-1]


def test_the_log_says_that_the_expected_number_is_rough():
    fit, notes = known_fit(), Notes()
    areas = Areas.of(Table(fit.rows[["area_id"]], "areas"), "area_id")
    plan_survey(fit, areas, PlanRequest(max_clusters=20), notes)
    assert any("far too high" in note.text and "equal numbers" in note.text for note in notes)


def test_a_total_is_shared_out_whole_and_beats_plain_allocations():
    plan = sae.plan_survey(known_fit(), total_clusters=450)
    assert plan.areas["clusters"].sum() == 450
    assert plan.areas["clusters"].min() == 2
    curves = plan.curve.pivot(index=["method", "clusters"], columns="allocation", values="areas")
    assert (curves["best"] >= curves.max(axis=1)).all()
    assert (curves.loc["model"] >= curves.loc["direct"]).all(axis=None)
    assert (curves["best"] - curves["equal"]).max() > 6


@pytest.mark.parametrize("total", [8, 13, 19, 24])
def test_with_known_needs_no_allocation_does_better(total):
    needs = np.array([3, 9, 5, 7])
    equal = in_proportion(np.ones(4), total, 1, 10)
    found = Allocator(np.tile(needs[:, None], 3), 1, 10).best(total, equal)
    everything = np.array([each for each in product(range(1, 11), repeat=4) if sum(each) == total])
    assert found.sum() == equal.sum() == total
    assert (found >= needs).sum() == (everything >= needs).sum(axis=1).max()


def test_proportions_keep_their_bounds():
    assert in_proportion(np.array([1.0, 10, 20, 200]), 52, 2, 20).tolist() == [2, 10, 20, 20]


def test_a_survey_drawn_to_the_plan_has_the_promised_errors():
    def direct(seed, clusters):
        survey = labour_force(seed, clusters=clusters)[1]
        return sae.direct(survey, outcome="status", yes=1, survey_area="id", design=sae.Design(cluster="cluster"))

    plans = pd.concat(sae.plan_survey(direct(seed, 5), min_clusters=30, max_clusters=30).areas for seed in range(5))
    found = pd.concat(sae.area_table(direct(seed, 30)) for seed in range(5))
    assert plans["cv_direct"].median() == pytest.approx(found["cv"].median(), rel=0.1)
    assert plans["cv_model"].isna().all()


@pytest.mark.parametrize(
    ("changes", "options", "named"),
    [
        ({}, {"total_clusters": 100}, "60 areas, “total_clusters” must be from 120"),
        ({}, {"min_clusters": 9, "max_clusters": 3}, "“min_clusters” is above"),
        ({"settings": {"steps": [{"tool": "aggregate"}]}}, {}, "derived from another"),
        ({"rows": known_fit().rows.assign(n_clusters=np.nan)}, {}, "how much clusters vary"),
        ({"rows": known_fit().rows.assign(se=np.nan), "uncertainty": Uncertainty.NONE}, {}, "no measure"),
    ],
)
def test_what_cannot_be_planned_is_refused(changes, options, named):
    with pytest.raises(sae.InputError, match=named):
        sae.plan_survey(replace(known_fit(), **changes), **options)
