import numpy as np

from smallarea.algorithms.results.fitfile import save_fit
from support.fits import fit_of_draws
from support.layers import memory_layer, squares


def inputs(folder):
    ids, draws = list("abcd"), np.random.default_rng(1).beta([10, 20, 15, 30], 60, (400, 4))
    sample = {"direct": [0.1, 0.3, 0.2, 0.35], "direct_se": 0.07, "n_obs": 100, "n_clusters": 5}
    save_fit(fit_of_draws(draws, ids, **sample), folder / "in.saefit")
    areas = memory_layer({"id": ids, "people": [1000, 3000, 2000, 2000]}, squares(2, 2))
    return {"FIT": folder / "in.saefit", "AREAS": areas, "AREA_ID": "id", "POPULATION": "people", "MAX_CLUSTERS": 60}
