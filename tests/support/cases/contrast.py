import numpy as np

from smallarea.algorithms.results.fitfile import save_fit
from support.cases import aggregate
from support.fits import fit_of_draws


def inputs(folder):
    save_fit(fit_of_draws(np.random.default_rng(2).beta(30, 60, (400, 4)), list("abcd")), folder / "other.saefit")
    first = aggregate.inputs(folder)
    return {"FIT": first["FIT"], "OTHER_FIT": folder / "other.saefit", "AREAS": first["AREAS"], "AREA_ID": "id"}
