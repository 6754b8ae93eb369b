"""Validation and comparison of fits."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from os import PathLike
from pathlib import Path
from typing import Any

import pandas as pd

from ..algorithms.assessment.comparison import Comparison, compare_fits, widest
from ..algorithms.assessment.modelchecks import table_of_checks
from ..algorithms.assessment.validation import DEFAULT_FOLDS, LeaveOut, validate_by_area
from ..algorithms.geography.placement import DEFAULT_MAX_DISTANCE
from ..algorithms.messages import InputError, Notes, tr
from ..algorithms.naming import needs
from ..algorithms.publication.comparisonpage import render_comparison
from ..algorithms.results.finishing import finish
from ..algorithms.results.fit import Fit
from ..algorithms.results.view import View
from ..algorithms.saving.staging import whole_file
from .frames import given_or_own, polygons_if_any, require_type, with_columns
from .inputs import Census, inputs_of, with_rasters
from .notes import tell, told
from .options import (
    Names,
    check_numbers,
    choice,
)
from .rasterfiles import Paths


@dataclass(frozen=True, eq=False)
class Validation:
    """``fit`` carries the verdict to the report. ``by_area`` has each prediction beside its direct estimate."""

    fit: Fit
    by_area: pd.DataFrame
    passed: bool | None  # None if too few areas were scored to tell
    scores: Mapping[str, Any]
    table: pd.DataFrame | None = None  # a row for each area and time


def validate(
    fit: Fit,
    areas: pd.DataFrame | None = None,
    *,
    area_id: str | None = None,
    survey: pd.DataFrame | None = None,
    direct: Fit | pd.DataFrame | None = None,
    census: Census | None = None,
    cells: pd.DataFrame | None = None,
    clusters: pd.DataFrame | None = None,
    cluster_id: str | None = None,
    max_distance: float = DEFAULT_MAX_DISTANCE,
    rasters: Paths | None = None,
    names: Names = (),
    population_rasters: Paths | None = None,
    density: bool = False,
    no_data: float | None = None,
    urban_raster: str | PathLike[str] | None = None,
    folds: int = DEFAULT_FOLDS,
    leave_out: str = "areas",
    indicator: str | None = None,
    subgroup: str | None = None,
    area_name: str | None = None,
    confirmed: bool = False,
) -> Validation:
    """Leave areas out, fit the model again, and compare its predictions with their direct estimates.

    A fit holds no survey rows, so give again what it was made from: the ``survey`` or the ``direct`` estimates, the
    areas with their covariates, and any ``census``, ``cells``, points and rasters.
    With 0 ``folds``, one area is left out at a time.
    With ``leave_out="last-round"``, a fit of three times or more predicts its last from the others.

    >>> checked = sae.validate(fit, districts, area_id="district_id", direct=direct)
    >>> print(checked.passed, checked.scores["coverage_95"])
    """
    check_numbers(folds=folds, max_distance=max_distance)
    frame, known = given_or_own(fit, areas, area_id, area_name)
    data = inputs_of(
        areas,
        area_id,
        survey=survey,
        direct=direct,
        census=census,
        cells=cells,
        clusters=clusters,
        cluster_id=cluster_id,
    )
    data = with_rasters(replace(data, areas=known), rasters, names, population_rasters, density, no_data, urban_raster)
    fit = told(fit, confirmed=confirmed)
    found, columns = validate_by_area(
        fit,
        data,
        int(folds),
        indicator,
        subgroup,
        float(max_distance),
        leave_out=choice(LeaveOut, leave_out, "leave_out"),
    )
    by_area = with_columns(frame, columns, data.notes)
    tell(data.notes)
    return Validation(found.fit, by_area, found.scores.passed, asdict(found.scores), found.table)


def compare(
    fits: Mapping[str, Fit] | Sequence[Fit],
    areas: pd.DataFrame | None = None,
    *,
    area_id: str | None = None,
    indicator: str | None = None,
    subgroup: str | None = None,
    area_name: str | None = None,
    confirmed: bool = False,
    at_time: float | str | None = None,
    parent: str | None = None,
    report: str | PathLike[str] | None = None,
) -> Comparison:
    """Put fits side by side. ``by_area`` has each one's estimate and error, and ``summary`` has a row per fit.

    Validate the fits first, and go by their scores. Those in a list are named by their number and method.
    ``report`` is the path of a web page to write, with maps if ``areas`` has polygons, and intervals by ``parent``.

    >>> found = sae.compare({"areas": smooth, "clusters": clusters}, districts, area_id="district_id")
    >>> print(found.summary)
    """
    named = [(name, finish(fit, confirmed=confirmed)) for name, fit in _named(fits)]
    notes = Notes()
    frame, known = given_or_own(widest(named), areas, area_id, area_name)
    if parent is not None and areas is None:
        raise needs("PARENT", "AREAS")
    found = compare_fits(named, known, notes, indicator, subgroup, at_time)
    by_area = with_columns(frame, found.by_area, notes)
    if report is not None:
        page = render_comparison(found, notes, polygons_if_any(frame), parent)
        with whole_file(Path(report).resolve()) as place:
            place.write_text(page, encoding="utf-8")
    tell(notes)
    return replace(found, by_area=by_area)


def model_checks(
    fit: Fit,
    areas: pd.DataFrame | None = None,
    *,
    area_id: str | None = None,
    indicator: str | None = None,
    subgroup: str | None = None,
    at_time: float | str | None = None,
) -> pd.DataFrame:
    """The statistics of the report's model checks, a row for each: its ``level``, ``check``, ``value`` and ``p``.

    ``doubtful`` marks those that speak against the model, and ``model`` names the category if an outcome has several.
    Moran's I needs a spatial fit, or ``areas`` with polygons. The plots' numbers are in ``fit.about().checks``.

    >>> sae.model_checks(fit, districts, area_id="district_id").query("doubtful")
    """
    require_type(Fit, fit=fit)
    notes = Notes()
    frame, known = given_or_own(fit, areas, area_id)
    view = View.of(fit, known, indicator, subgroup, notes, at_time=at_time)
    table = table_of_checks(fit, view, polygons_if_any(frame))
    tell(notes)
    return table


def _named(fits: Mapping[str, Fit] | Sequence[Fit]) -> list[tuple[str, Fit]]:
    listed = list(fits.values()) if isinstance(fits, Mapping) else fits
    if not (isinstance(listed, Sequence) and listed and all(isinstance(fit, Fit) for fit in listed)):
        raise InputError(tr("“fits” must be a list of fits, or a dict of fits by name."))
    names = fits if isinstance(fits, Mapping) else [f"{number} {fit.method}" for number, fit in enumerate(listed, 1)]
    return list(zip(map(str, names), listed, strict=True))
