"""A small, seeded simulation-based calibration of the built-in engine. benchmarks/calibration.py is the full one."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from support.calibration import CASES, MISTAKES, Ranks, calibrate

THRESHOLD = 0.001
QUICK = [MISTAKES[name][0] for name in ("errors-halved", "overdispersion-ignored")]


@pytest.mark.parametrize(
    "name", [name if name in QUICK else pytest.param(name, marks=pytest.mark.long) for name in CASES]
)
def test_the_truth_ranks_uniformly(name):
    replicates = 12 if name == "fay-herriot-bym2" else 6
    ranks = calibrate(CASES[name], replicates, seed=list(CASES).index(name))
    assert ranks.p_value() > THRESHOLD, ranks.p_values()


@pytest.mark.parametrize("name", ["errors-halved", "overdispersion-ignored"])
def test_a_wrong_model_is_caught_at_the_same_size(name):
    case, mistake = MISTAKES[name]
    assert calibrate(CASES[case], 6, mistake=mistake).p_value() < THRESHOLD


@pytest.mark.parametrize(
    ("shift", "spread", "uniform"), [(0, 1, True), (0.1, 1, False), (0, 1.1, False), (0, 0.9, False)]
)
def test_the_verdict_sees_bias_and_wrong_widths(shift, spread, uniform):
    places = stats.norm.cdf(np.random.default_rng(1).normal(shift, spread, (300, 30)))
    assert (Ranks(pd.DataFrame(places[:, :5]), places, 0).p_value() > THRESHOLD) == uniform
