"""The next survey's sample."""

from dataclasses import replace
from os import PathLike
from pathlib import Path

import pandas as pd

from ..algorithms import ranges
from ..algorithms.messages import Notes
from ..algorithms.results.fit import Fit
from ..algorithms.saving.staging import Staging
from ..algorithms.simulation import planning
from ..algorithms.simulation.plancurve import draw_curve
from .frames import given_or_own, with_columns
from .notes import tell
from .options import check_range


def plan_survey(
    fit: Fit,
    areas: pd.DataFrame | None = None,
    *,
    area_id: str | None = None,
    total_clusters: int | None = None,
    with_model: bool = True,
    min_clusters: int = planning.PlanRequest.min_clusters,
    max_clusters: int = planning.PlanRequest.max_clusters,
    population: str | None = None,
    indicator: str | None = None,
    subgroup: str | None = None,
    at_time: float | str | None = None,
    area_name: str | None = None,
    plot: str | PathLike[str] | None = None,
) -> planning.SurveyPlan:
    """The clusters that each area needs to be publishable or, with ``total_clusters``, the best way to share those.

    The result's ``areas`` has ``clusters``, ``cv_direct`` and ``cv_model``. Its ``curve`` has the publishable areas by
    the size of the sample, and ``plot`` is the path of a picture of it.

    >>> plan = sae.plan_survey(fit, districts, area_id="district_id", total_clusters=600, plot="curve.png")
    """
    check_range(ranges.MIN_CLUSTERS, min_clusters=min_clusters)
    check_range(ranges.MAX_CLUSTERS, max_clusters=max_clusters)
    if total_clusters is not None:
        check_range(ranges.TOTAL_CLUSTERS, total_clusters=total_clusters)
    frame, known = given_or_own(fit, areas, area_id, area_name)
    request = planning.PlanRequest(
        total_clusters, bool(with_model), min_clusters, max_clusters, population, indicator, subgroup, at_time
    )
    notes = Notes()
    plan = planning.plan_survey(fit, known, request, notes)
    if plot:
        with Staging() as staging:
            draw_curve(plan, staging.place_for(Path(plot).resolve()))
            staging.publish()
    plan = replace(plan, areas=with_columns(frame, plan.areas, notes))
    tell(notes)
    return plan
