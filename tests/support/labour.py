"""A made-up labour force whose truth is known. Its categories follow a multinomial logit, not a chain."""

import numpy as np
import pandas as pd
from scipy.special import softmax

CATEGORIES = "employed=1;unemployed=2;inactive=3"
RATIOS = "active=employed+unemployed;rate=unemployed/active"
NAMES = ["employed", "unemployed", "inactive"]


def labour_force(seed, areas=40, clusters=5, take=20):
    """The areas, with their true shares, and a survey. Area and cluster effects are correlated across categories."""
    rng = np.random.default_rng(seed)
    x, covariance = rng.standard_normal(areas), np.array([[1, -0.4, 0], [-0.4, 1.5, 0], [0, 0, 0]])
    level = [0.2, -1.8, 0] + np.outer(x, [0.2, -0.25, 0]) + 0.25 * rng.multivariate_normal([0] * 3, covariance, areas)
    chances = softmax(level[:, None] + 0.35 * rng.multivariate_normal([0] * 3, covariance, (areas, 300)), axis=2)
    truth = pd.DataFrame(chances.mean(axis=1), columns=NAMES)
    truth = truth.assign(id=[f"a{place:02}" for place in range(areas)], x=x, region=np.arange(areas) % 2)
    truth = truth.assign(people=rng.integers(20_000, 60_000, areas), active=truth["employed"] + truth["unemployed"])
    area = np.repeat(np.arange(areas), rng.poisson(clusters, areas))
    drawn = np.repeat(chances[area, rng.integers(300, size=len(area))], take, axis=0)
    survey = {
        "id": truth["id"].to_numpy()[area].repeat(take),
        "cluster": np.arange(len(area)).repeat(take),
        "weight": 1.0,
        "status": 1 + (rng.random((len(drawn), 1)) > drawn.cumsum(axis=1)[:, :2]).sum(axis=1),
    }
    return truth.assign(rate=truth["unemployed"] / truth["active"]), pd.DataFrame(survey)
