"""The built-in engine against long runs of another sampler, at the level of the model description."""

import numpy as np
import pytest

from smallarea.algorithms.bayes.sampling import Sampling, sample
from smallarea.algorithms.results.summaries import summarise_draws
from support.bayes_models import kenya, zambia
from support.reference import shared_frame

ORDINARY = ("fh_iid", "fh_bym2", "betabinomial", "betabinomial_stratified", "negative_binomial")
DISAGGREGATED = ("fh_disaggregation", "unit_disaggregation", "unit_disaggregation_mrp", "kenya_stunting")


@pytest.mark.parametrize("name", ORDINARY + DISAGGREGATED)
def test_key_is_met(name):
    model, to_areas = (kenya("CN_NUTS_C_HA2"), np.eye(290)) if name == "kenya_stunting" else zambia(name)
    posterior = sample(model, Sampling(draws=10_000))
    ours, key = summarise_draws(posterior.means @ to_areas, 0.95), shared_frame(f"expected/bayesian/{name}.csv")
    mean, sd, limit = (0.05, 0.07, 0.2) if name in ORDINARY else (0.08, 0.1, 0.3)
    assert posterior.diagnostics["converged"]
    for column, theirs, tolerance in zip(
        ("estimate", "se", "lower", "upper"), ("mean", "sd", "lower", "upper"), (mean, sd, limit, limit), strict=True
    ):
        assert (abs(ours[column] - key[theirs]) / key.sd).max() < tolerance, column

    hyper = shared_frame(f"expected/bayesian/{name}_hyper.csv").set_index("parameter")
    parameters = posterior.parameters().set_index("parameter")
    assert set(parameters.index) == set(hyper.index)
    assert (abs(parameters["median"] - hyper["median"]) / hyper.sd).max() < 0.12
