from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy.special import logit

from smallarea.algorithms.links import Link
from smallarea.algorithms.messages import InputError
from smallarea.algorithms.results.fit import Fit, Indicator, Uncertainty
from smallarea.algorithms.results.quality import QualityRules
from smallarea.algorithms.results.summaries import joint_draws, summarise_draws
from smallarea.algorithms.results.tables import long_table
from support.fits import fit_of_draws

AUSTRALIA = QualityRules(cv_caution=0.25, cv_suppress=0.5)


def one_share(estimate, se, **more):
    rows = pd.DataFrame([{"area_id": "a", "indicator": "y", "estimate": estimate, "se": se, **more}])
    return Fit("direct", "id", (Indicator("y", Link.LOGIT),), rows, Uncertainty.INDEPENDENT)


@pytest.mark.parametrize(
    ("estimate", "se", "cvs"),
    [(0.9, 0.03, (0.0333, 0.3)), (0.5666503, 0.030206, (0.0533, 0.0697)), (0, 0.1, (np.nan, np.nan))],
)
def test_both_coefficients_of_variation(estimate, se, cvs):
    np.testing.assert_allclose(long_table(one_share(estimate, se))[["cv", "cv_share"]].iloc[0], cvs, atol=5e-5)


@pytest.mark.parametrize(
    ("se", "cases", "rules", "is_direct", "flag"),
    [
        (0.04, 40, QualityRules(), False, "caution"),
        (0.04, 40, AUSTRALIA, False, "publish"),
        (0.04, 40, AUSTRALIA, True, "caution"),
        (0.01, 24, QualityRules(), True, "suppress"),
        (0.01, 50, QualityRules(), True, "publish"),
        (0.0, 500, QualityRules(), True, "caution"),
        (0.06662, 500, QualityRules(), False, "suppress"),
        (np.nan, 500, QualityRules(), False, None),
    ],
)
def test_the_worst_flag_wins(se, cases, rules, is_direct, flag):
    fit = replace(one_share(0.2, se, n_obs=cases), rules=rules, is_direct=is_direct)
    assert long_table(fit)["quality"][0] == flag


def test_summaries_agree_with_numpy():
    draws = np.random.default_rng(0).gamma(2, size=(501, 3))
    summary = summarise_draws(draws, 0.9)
    np.testing.assert_allclose(summary[["lower", "median", "upper"]].T, np.quantile(draws, [0.05, 0.5, 0.95], axis=0))


def test_draws_from_a_standard_error_are_normal_on_the_link_scale():
    draws = logit(joint_draws(one_share(0.2, 0.04), np.array([0])))
    assert (draws.mean(), draws.std()) == pytest.approx((logit(0.2), 0.25), abs=0.015)


def test_groups_are_picked_by_value_or_by_field():
    groups = {"sex": [None, "F", None, "F"], "age": [None, None, "15-19", "15-19"]}
    fit = fit_of_draws(np.zeros((2, 4)), ["a"] * 4, **groups)
    assert [fit.select(subgroup=name)[0] for name in (None, "f", "age = 15-19", "15-19, sex=F")] == [0, 1, 2, 3]
    with pytest.raises(InputError, match="sex=F, age=15-19"):
        fit.select(subgroup="M")
