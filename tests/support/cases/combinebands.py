import numpy as np

from smallarea.algorithms.results.fitfile import save_fit
from support.fits import fit_of_draws


def inputs(folder):
    draws = np.random.default_rng(1).beta(20, 80, (200, 6))
    fit = fit_of_draws(draws, ["a", "b"] * 3, band=[None, None, "15-19", "15-19", "20-24", "20-24"])
    save_fit(fit, folder / "bands.saefit")
    return {"FIT": folder / "bands.saefit"}
