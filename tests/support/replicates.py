"""Replicate weights for made-up and shared surveys."""

import numpy as np
import pandas as pd
from scipy.linalg import hadamard
from scipy.special import expit, ndtri

from support.reference import shared_frame


def with_replicates(frame, factors, weight="weight", prefix="rep"):
    """``factors`` are rows x replicates."""
    columns = [f"{prefix}{number + 1}" for number in range(factors.shape[1])]
    return pd.concat([frame, pd.DataFrame(factors * frame[[weight]].to_numpy(), frame.index, columns)], axis=1)


def jk1_factors(cluster):
    code, distinct = pd.factorize(cluster)
    return (code[:, None] != np.arange(len(distinct))) * len(distinct) / (len(distinct) - 1)


def fay_factors(cluster, rho):
    """Clusters 0 and 1 are a stratum, then 2 and 3, and so on."""
    signs = hadamard(2 ** int(np.ceil(np.log2(cluster.max() // 2 + 2))))[1:]
    return 1 + (1 - rho) * signs[cluster // 2] * (2 * (cluster % 2) - 1)[:, None]


def paired_survey(seed, areas=12, clusters=10, people=12):
    """Each area has so many clusters, whose people are much alike. ``truth`` is the area's share of poor."""
    rng = np.random.default_rng(seed)
    cluster = np.repeat(np.arange(areas * clusters), people)
    of_area = rng.normal(0, 0.3, areas)[cluster // clusters]
    level = of_area + rng.normal(0, 0.8, areas * clusters)[cluster]
    return pd.DataFrame(
        {
            "area": cluster // clusters,
            "stratum": cluster // 2,
            "cluster": cluster,
            "weight": rng.uniform(80, 120, areas * clusters)[cluster],
            "poor": (rng.logistic(level - 0.5) > 0).astype(int),
            "income": rng.lognormal(6 - level / 2, 0.5),
            "truth": expit(of_area[:, None] - 0.5 + 0.8 * ndtri(np.arange(0.005, 1, 0.01))).mean(axis=1),
        }
    )


def nhanes_with_factors():
    factors = shared_frame("data/replicate_weights/nhanes_factors.csv")
    return shared_frame("data/nhanes/nhanes.csv").merge(factors, on=["SDMVSTRA", "SDMVPSU"])
