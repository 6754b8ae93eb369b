"""Gaussian stand-ins for a quasi-likelihood, in a validation's folds: against the sampler, and when they give way."""

from dataclasses import replace

import numpy as np
import pytest

from smallarea.algorithms.bayes.engines.exact import propagation
from smallarea.algorithms.bayes.engines.exact.engine import approximate
from smallarea.algorithms.bayes.engines.hmc.engine import sample_built_in
from smallarea.algorithms.bayes.engines.sampling import Sampling, sample
from smallarea.algorithms.bayes.model.quasi import VarianceFunction
from smallarea.algorithms.work import SILENT
from support.safe_models import safe_model

FOLD = Sampling(100, rough=True, predicts=True)


def fold_of(variance, repeats=1):
    """A quarter of the observations are left out, and the others are out of order."""
    model = safe_model(variance)
    (data,) = model.likelihoods
    order = np.random.default_rng(0).permutation(len(data.value))
    held, kept = np.split(order, [len(order) // 4])
    cells = data.matrix.take(held).compact().shares.indices
    return replace(model, likelihoods=(data.take(np.tile(kept, repeats)),)), cells


@pytest.mark.parametrize(
    ("variance", "repeats"), [*((each, 1) for each in VarianceFunction), (VarianceFunction.BINOMIAL, 2)]
)
def test_cells_that_were_left_out_are_predicted_as_the_sampler_predicts_them(variance, repeats):
    model, cells = fold_of(variance, repeats)
    found = approximate(model, 4000, 1, SILENT).linear(cells)
    sampled = sample_built_in(model, 8000, 1, SILENT).linear(cells)  # heavy tails make a deviation noisy
    assert abs((found.mean(axis=0) - sampled.mean(axis=0)) / sampled.std(axis=0)).max() < 0.1
    assert found.std(axis=0) == pytest.approx(sampled.std(axis=0), rel=0.1)


def test_only_a_run_that_predicts_is_approximated():
    model = fold_of(VarianceFunction.BINOMIAL)[0]
    assert "integration_points" in sample(model, FOLD).diagnostics
    assert "integration_points" not in sample(model, replace(FOLD, predicts=False)).diagnostics


@pytest.mark.parametrize(("limit", "value"), [("MOST_SWEEPS", 1), ("MOST_MOVES", 1), ("ENOUGH", 0.99)])
def test_the_sampler_takes_over_when_a_check_fails(limit, value, monkeypatch):
    monkeypatch.setattr(propagation, limit, value)
    found = sample(fold_of(VarianceFunction.BINOMIAL)[0], FOLD).diagnostics
    assert found["converged"]
    assert "integration_points" not in found


def test_means_of_parents_are_left_to_the_sampler():
    assert approximate(safe_model(VarianceFunction.BINOMIAL, 4), 10, 1, SILENT) is None
