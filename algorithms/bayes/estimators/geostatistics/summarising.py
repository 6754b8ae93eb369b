"""What a geostatistical fit keeps for the report's plots."""

import numpy as np
from scipy.spatial import KDTree

from ....results.modelsummary import FieldPicture, ModelSummary, kept
from ...engines.posterior import Posterior
from ...model.matern import Neighbourhoods
from ...model.terms import FIELD
from ..summarising import rises_of
from .choices import knots_of
from .places import seen_from_above

SQUARES = 48  # along the region's longer side: enough for its pattern, and too few to locate a cluster
_RANGE_CLASSES = 3  # the draws in one class share their kriging weights


def summarise_field(posterior: Posterior, places: np.ndarray, pixel_km: float, scale: float) -> ModelSummary:
    """``places`` are the region's pixels, as x, y, z in kilometres. ``scale`` restores the outcome's unit."""
    flat = seen_from_above(places)
    # A square this much wider than a pixel holds one, however the two grids are turned.
    side = max(np.ptp(flat, axis=0).max() / (SQUARES - 1), 1.5 * pixel_km)
    column, row = ((flat - flat.min(axis=0)) // side).astype(np.intp).T
    values = np.full((row.max() + 1, column.max() + 1), np.nan)
    squares, square, count = np.unique(row * values.shape[1] + column, return_inverse=True, return_counts=True)
    centres = np.column_stack([np.bincount(square, axis) / count for axis in places.T])
    values.flat[squares] = kept(scale * _mean_field(posterior, centres), 3)
    rows = tuple(tuple(None if np.isnan(value) else value for value in each) for each in values.tolist())
    return ModelSummary(field=FieldPicture(kept([side], 3)[0], rows), rises=rises_of(posterior.model))


def _mean_field(posterior: Posterior, places: np.ndarray) -> np.ndarray:
    knots = knots_of(posterior.model)
    ranges, around = knots.held(posterior.hyperparameters["range"]), Neighbourhoods(KDTree(knots.points), places)
    total = np.zeros(len(places))
    for chosen in np.array_split(np.argsort(ranges, kind="stable"), _RANGE_CLASSES):
        total += around.krige(float(np.median(ranges[chosen])))[0] @ posterior.effects[FIELD][chosen].sum(axis=0)
    return total / len(ranges)
