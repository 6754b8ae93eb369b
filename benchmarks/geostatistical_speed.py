"""The geostatistical model on a made-up survey of Kenya: time, memory, growth, and the error of its approximation.

Usage: geostatistical_speed.py growth | error | pymc ACROSS DOWN
"""

import multiprocessing
import sys
import tempfile
import time
from pathlib import Path

import geopandas
import numpy as np
from scipy.spatial.distance import cdist

from harness import peak_megabytes, print_table, timed
from smallarea.algorithms.bayes.engines.sampling import Sampling
from smallarea.algorithms.bayes.estimators.geostatistics.places import in_km
from smallarea.algorithms.bayes.estimators.geostatistics.region import PixelLayout
from smallarea.algorithms.bayes.model.knots import DEFAULT_KNOTS, Knots
from smallarea.algorithms.bayes.model.matern import among, correlation
from smallarea.algorithms.geography.rasters.people import PopulationRasters
from smallarea.algorithms.geography.rasters.raster import open_raster
from smallarea.algorithms.messages import Notes
from smallarea.algorithms.work import SILENT
from support.geostatistics import KM_PER_DEGREE, LONLAT, fit_points, random_field, region_of, survey_of
from support.reference import shared_path

SIGMA, RANGE, NUGGET, CLUSTERS, PRIOR_RANGE = 0.7, 100.0, 0.3, 1700, 270.0
MIDDLE, HALF_BOX = np.array([37.9, 0.35]), 1.2 * np.array([450.0, 565.0])
BASES = ((24, 30), (40, 50), (56, 70), (72, 90))
SIZES = ((1700, 5, 4000), (17_000, 5, 4000), (170, 6.5, 1000), (170, 1.9, 1000))  # clusters, pixel km, draws


def kenya(count, pixel_km):
    """Clusters fall by the square root of density, since surveys over-sample thinly peopled regions."""
    raster, rng = open_raster(shared_path("data/kenya/population.tif"), Notes(), LONLAT), np.random.default_rng(1)
    chance = np.sqrt(np.nan_to_num(raster.read(raster.grid.extent).astype(float)).ravel())
    cells = raster.grid.extent.centres(rng.choice(len(chance), count, p=chance / chance.sum()))
    lonlat = raster.grid.to_map(cells + rng.uniform(-0.5, 0.5, cells.shape))
    survey = survey_of(random_field(SIGMA, RANGE, np.random.default_rng(2))(lonlat) - 1, NUGGET, rng)
    polygons = geopandas.read_file(shared_path("data/kenya/constituencies.gpkg")).geometry.to_numpy()
    return survey, lonlat, region_of(polygons, population=PopulationRasters.of([raster]), cell_km=pixel_km)


def run(count, pixel_km, draws):
    survey, lonlat, region = kenya(count, pixel_km)
    with tempfile.TemporaryDirectory() as folder:
        start, surface = time.process_time(), Path(folder) / "surface.tif"
        seconds, made = timed(lambda: fit_points(survey, lonlat, region, surface=surface, sampling=Sampling(draws)))
    found = made.fit.diagnostics
    cost = f"{seconds:.0f} / {time.process_time() - start:.0f}", f"{peak_megabytes():,.0f}"
    health = f"{found['variance_missed']:.1%}", "yes" if found["converged"] else "NO"
    return f"{count:,}", f"{draws:,}", f"{found['pixel_km']:.2f}", *cost, *health


def growth():
    """Each run has a process of its own, so that its peak memory means something."""
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        rows = [pool.apply(run, size) for size in SIZES]
    header = "Clusters", "Draws", "Pixels, km", "Seconds", "Peak MB", "Variance that the knots miss", "Converged"
    print_table(header, rows)


_ERRORS = ["against the exact model", "mean: RMS, in sd", "largest", "sd: RMS", "largest"]


def _errors(name, mean, sd, exact_mean, exact_sd):
    shift, stretch = abs(mean - exact_mean) / exact_sd, abs(sd / exact_sd - 1)
    rms = [np.sqrt(np.mean(each**2)) for each in (shift, stretch)]
    return [name, f"{rms[0]:.3f}", f"{shift.max():.3f}", f"{rms[1]:.1%}", f"{stretch.max():.1%}"]


def error():
    """Without Monte Carlo noise: the areas' mean logits, from empirical logits, with the parameters at their truth."""
    survey, lonlat, region = kenya(CLUSTERS, 5)
    layout = PixelLayout(region, Notes(), SILENT)
    parts = layout.parts(np.empty((1, 0)), np.empty(0), Notes(), SILENT)[0]
    areas = [
        (parts.pixel[own], parts.people[own] / parts.people[own].sum()) for own in parts.cell == np.arange(290)[:, None]
    ]
    yes, no, sites = survey["events"].to_numpy() + 0.5, 25.5 - survey["events"].to_numpy(), in_km(lonlat)
    data, noise = (np.log(yes / no) + 1) / SIGMA, (1 / yes + 1 / no + NUGGET**2) / SIGMA**2

    def posterior(at_sites, across, own, lost):
        weights = np.linalg.solve(at_sites + np.diag(noise + lost), across.T).T
        return weights @ data, np.sqrt(own - (weights * across).sum(axis=1))

    places = [(layout.places(pixels), shares) for pixels, shares in areas]
    across = np.array([shares @ correlation(cdist(points, sites), RANGE) for points, shares in places])
    own = np.array([shares @ among(points, RANGE) @ shares for points, shares in places])
    exact, rows = posterior(among(sites, RANGE), across, own, 0), []
    for most in (400, 800, DEFAULT_KNOTS):
        knots = Knots(sites, PRIOR_RANGE, most)
        at_sites = knots.to_sites @ (knots.to_sites @ among(knots.points, RANGE)).T
        found = posterior(at_sites, (knots.to_sites @ across[:, knots.places].T).T, own, knots.missed(RANGE))
        rows.append(_errors(f"{most} knots", *found, *exact))
    centres = [(layout.grid.to_map(layout.grid.extent.centres(pixels)), shares) for pixels, shares in areas]
    for size in BASES:
        waves = [np.pi * np.arange(1, count + 1) / (2 * half) for count, half in zip(size, HALF_BOX, strict=True)]
        spectrum = 4 * np.pi * (8 / RANGE**2) / (8 / RANGE**2 + np.add.outer(waves[0] ** 2, waves[1] ** 2)) ** 2
        scale = np.sqrt(spectrum / HALF_BOX.prod()).ravel()
        basis = np.einsum("ni,nj->nij", *_sines(lonlat, waves)).reshape(len(lonlat), -1) * scale
        means = np.array([(x.T * shares @ y).ravel() for at, shares in centres for x, y in [_sines(at, waves)]]) * scale
        found = posterior(
            basis @ basis.T, means @ basis.T, (means**2).sum(axis=1), max(1 - (basis**2).sum(axis=1).mean(), 0)
        )
        rows.append(_errors(f"Hilbert space, {size[0]} x {size[1]}", *found, *exact))
    print_table(_ERRORS, rows)


def _on_plane(lonlat):
    return (lonlat - MIDDLE) * KM_PER_DEGREE


def _sines(lonlat, waves):
    return [np.sin(np.outer(axis, each)) for axis, each in zip((_on_plane(lonlat) + HALF_BOX).T, waves, strict=True)]


def _hilbert_model(survey, lonlat, size):
    import pymc as pm

    class Matern1(pm.gp.cov.Stationary):
        """PyMC has the spectra of smoothness 3/2 and 5/2 only."""

        def power_spectral_density(self, omega):
            return 4 * np.pi * (8 / self.ls**2) / (8 / self.ls**2 + (omega**2).sum(axis=1)) ** 2

    with pm.Model() as model:
        sigma, nugget = pm.Exponential("sigma", 4.605), pm.Exponential("nugget", 4.605)
        covariance = sigma**2 * Matern1(2, ls=PRIOR_RANGE * np.log(2) / pm.Exponential("inverse_range", 1))
        field = pm.gp.HSGP(m=list(size), L=list(HALF_BOX), cov_func=covariance).prior("field", _on_plane(lonlat))
        linear = pm.Flat("intercept") + field + nugget * pm.Normal("noise", shape=len(survey))
        pm.Binomial("events", survey["trials"], logit_p=linear, observed=survey["events"])
    return model


def pymc(across, down):
    """A projection: the steps per draw of a short run with a small basis, times the cost of a step with this basis."""
    import pymc as pm

    survey, lonlat, _ = kenya(CLUSTERS, 5)
    with _hilbert_model(survey, lonlat, (12, 15)):
        trace = pm.sample(100, tune=300, chains=1, random_seed=1, progressbar=False, compute_convergence_checks=False)
    steps, model = float(trace.sample_stats["n_steps"].mean()), _hilbert_model(survey, lonlat, (int(across), int(down)))
    target = model.logp_dlogp_function(ravel_inputs=True)
    target.set_extra_values({})
    point = pm.blocking.DictToArrayBijection.map(model.initial_point())
    target(point)
    start = time.process_time()
    for _ in range(100):
        target(point)
    cost = (time.process_time() - start) / 100
    row = [pm.__version__, f"{steps:.0f}", f"{1000 * cost:.1f}", f"{6000 * steps * cost:.0f}"]
    print_table(["PyMC", "Steps per draw", "Milliseconds per step", "Projected CPU s"], [row])


if __name__ == "__main__":
    {"growth": growth, "error": error, "pymc": pymc}[sys.argv[1]](*map(float, sys.argv[2:]))
