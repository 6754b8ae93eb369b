"""What a fitted field says about whether to trust its surface."""

from dataclasses import replace
from typing import Any

import numpy as np

from ....messages import Notes, rounded, tr
from ....population.cells import Cells
from ...engines.posterior import Posterior
from ..weighting import RESIDENCE_FIELDS, check_population, check_weights
from .choices import GeoModel, knots_of
from .pointdata import PointData

BLURRED_RANGE = 20.0  # km: below this, DHS's displacement hides much of the field
FEWEST_PIXELS_IN_RANGE = 4
MOST_MISSED = 0.1
FAINT = 0.1  # a field with a smaller sigma hardly shows, whatever its range


def check_range(posterior: Posterior, model: GeoModel, pixel_km: float, notes: Notes) -> float:
    """Warn where the field is too fine for the points, the pixels or the knots. Returns what the knots miss of it."""
    range_, knots = float(np.median(posterior.hyperparameters["range"])), knots_of(posterior.model)
    matters = np.median(posterior.hyperparameters["sigma"]) > FAINT
    if matters and model.displaced and range_ < BLURRED_RANGE:
        text = tr(
            "The range is only about {km} km. If the points were displaced by up to 10 km, as DHS does it, "
            "the surface's fine detail is misplaced and its errors are too small."
        )
        notes.warn(text.format(km=rounded(range_, 2)))
    if matters and FEWEST_PIXELS_IN_RANGE * pixel_km > range_:
        text = tr("The pixels are coarse for a range of about {km} km. Choose a pixel size of {size} m or less.")
        notes.warn(text.format(km=rounded(range_, 2), size=rounded(1000 * range_ / FEWEST_PIXELS_IN_RANGE / 2, 2)))
    missed = knots.missed(range_)
    if len(knots) == model.knots < knots.to_sites.shape[0]:
        text = tr("The field was fitted at {count} knots, which miss {share:.1%} of its variance at the clusters.")
        text = text.format(count=len(knots), share=missed)
        if matters and missed > MOST_MISSED:
            notes.warn(text + " " + tr("The surface is smoother than the data allow. Choose more knots."))
        else:
            notes.info(text)
    return missed


def check_design(data: PointData, posterior: Posterior, cells: Cells, area: np.ndarray, notes: Notes) -> None:
    """The model uses no weights: say when that matters. ``area`` is each respondent's."""
    summed, respondents = data.summed, data.respondents
    weighted, area = respondents.fields.design.weight, area[summed.source]
    if not cells.levels and (weighted or any(map(respondents.design.table.has, RESIDENCE_FIELDS))):
        text = tr(
            "The model has no urban term and uses no weights. If the survey over-samples towns, as most do, the "
            "estimates are biased towards them. Choose the urban field and an urban raster."
        )
        notes.warn(text)
    if not weighted:
        return
    fitted = posterior.typical_means
    check_weights(summed, area + 1, summed.standardisation.restore(fitted), notes)
    if cells.levels and cells.counts_people and (area >= 0).any():
        columns = {**vars(summed), "area": area, "group": data.urban[summed.source]}
        inside: dict[str, Any] = {name: values[area >= 0] for name, values in columns.items() if name != "family"}
        check_population(replace(summed, **inside), cells, None, notes)
