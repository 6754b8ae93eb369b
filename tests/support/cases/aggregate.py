import numpy as np

from smallarea.algorithms.results.fitfile import save_fit
from support.fits import fit_of_draws
from support.layers import memory_layer, squares


def inputs(folder):
    ids = list("abcd")
    save_fit(fit_of_draws(np.random.default_rng(1).beta(20, 60, (400, 4)), ids), folder / "in.saefit")
    areas = memory_layer({"id": ids, "region": list("NNSS"), "people": [10, 30, 20, 20]}, squares(2, 2))
    return {"FIT": folder / "in.saefit", "AREAS": areas, "AREA_ID": "id", "PARENT": "region", "POPULATION": "people"}
