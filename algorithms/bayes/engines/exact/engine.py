"""A whole run: find the hyperparameters' posterior, then mix the Gaussian answers at its points."""

from dataclasses import replace

import numpy as np

from ....work import Progress
from ...model.description import Model
from ..convergence import ConvergenceCheck
from ..hmc.field import LatentField
from ..posterior import Posterior
from . import nodes
from .data import Readings
from .dense import DenseField
from .integral import Integral
from .nested import NestedField
from .propagation import Propagation
from .sites import first_sites

MOST_HYPERPARAMETERS, MOST_IF_APPROXIMATE = 8, 6
MANY_ROWS = 1000  # these leave little doubt about the hyperparameters, so each point gives much the same answer
APPROXIMATE_POINTS = 32
FEWEST_NESTED = 200  # rows; for fewer, one dense factor is quicker
NEGLIGIBLE = 1e-6  # weight of a point


def integrate(model: Model, draws: int, seed: int, progress: Progress, *, rough: bool = False) -> Posterior | None:
    """None where the model is not Gaussian, or its hyperparameters' posterior has a shape that needs a sampler."""
    readings, dimension = Readings.of(model), len(model.hyperparameters)
    if readings is None or not 0 < dimension <= MOST_HYPERPARAMETERS:
        return None
    count = _point_count(dimension, len(readings.value), rough)
    return _run(Integral, model, readings, count, draws, seed, progress, rough)


def approximate(model: Model, draws: int, seed: int, progress: Progress) -> Posterior | None:
    """For predicting cells without data. None unless the model has a quasi-likelihood that Gaussians stand in for."""
    sites = first_sites(model)
    if sites is None or len(model.hyperparameters) > MOST_IF_APPROXIMATE:
        return None
    return _run(Propagation, model, sites, APPROXIMATE_POINTS, draws, seed, progress, rough=True)


def _run(
    method: type[Integral],
    model: Model,
    readings: Readings,
    count: int,
    draws: int,
    seed: int,
    progress: Progress,
    rough: bool,
) -> Posterior | None:
    if any(term.range for term in model.terms):
        return None
    field = LatentField(model)
    kinds = (DenseField, NestedField) if len(readings.value) < FEWEST_NESTED else (NestedField, DenseField)
    kind = next((each for each in kinds if each.suits(field, readings)), None)
    if kind is None:
        return None
    integral = method(field, readings, kind(field, readings), progress.part(0, 0))
    with np.errstate(all="ignore"):
        points, weights = integral.points(count, progress.part(0, 0.4))
    if not nodes.effective_share(weights) >= nodes.LEAST:
        return None
    kept = weights > NEGLIGIBLE
    found = integral.posterior(points[:, kept], weights[kept] / weights[kept].sum(), draws, seed, progress.part(0.4, 1))
    # The draws are independent, so the figures of a sampler take the values that it can only approach.
    ideal = ConvergenceCheck(1.0, draws, draws, draws, 0, draws, 1, rough).diagnostics()
    diagnostics = {"engine": "built-in", **ideal, "converged": True, "steps": 0}
    return replace(found, diagnostics=diagnostics | {"integration_points": int(kept.sum())})


def _point_count(dimension: int, rows: int, rough: bool) -> int:
    count = 64 if dimension <= 2 else 256 if dimension <= 5 else 512
    return count // 2 if rough or rows > MANY_ROWS else count
