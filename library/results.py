"""What is done with a fit: its table, larger areas, benchmarking and the report."""

from os import PathLike
from pathlib import Path

import pandas as pd

from ..algorithms import ranges
from ..algorithms.messages import Notes
from ..algorithms.publication.page import render_page
from ..algorithms.publication.workbook import write_workbook
from ..algorithms.results import aggregation, benchmarking, tables
from ..algorithms.results.adjustments import Adjustment
from ..algorithms.results.finishing import closing_notes, finish, reopened
from ..algorithms.results.fit import Fit
from ..algorithms.results.margins import DEFAULT_TOLERANCE
from ..algorithms.results.published import DirectFields
from ..algorithms.results.sharing import fewest_cases
from ..algorithms.results.view import View
from ..algorithms.saving.staging import Staging
from .frames import (
    areas_of,
    estimates_of,
    given_or_own,
    polygons_if_any,
    require_type,
    with_columns,
)
from .notes import tell, told
from .options import check_numbers, check_range, choice


def area_table(
    fit: Fit,
    areas: pd.DataFrame | None = None,
    *,
    area_id: str | None = None,
    indicator: str | None = None,
    subgroup: str | None = None,
    at_time: float | str | None = None,
) -> pd.DataFrame:
    """A row per area with the result fields of one indicator and group: by default the first, all groups together.

    They are added to a copy of ``areas``, so a GeoDataFrame gives a GeoDataFrame. Otherwise the key is "area_id".
    Of several times it shows ``at_time``, or the last with data.

    >>> sae.area_table(fit, districts, area_id="district_id").plot("estimate")
    """
    notes = Notes()
    frame, known = given_or_own(fit, areas, area_id)
    columns = tables.area_table(fit, known, fit.select(indicator, subgroup, at_time), notes)
    if "population" in columns and list(columns["population"]) == list(frame.get("population", ())):
        columns = columns.drop(columns="population")  # the areas have it already
    table = with_columns(frame, columns, notes)
    tell(notes)
    return table


def aggregate(
    fit: Fit,
    areas: pd.DataFrame,
    *,
    area_id: str,
    parent: str | None = None,
    population: str | None = None,
    area_name: str | None = None,
    confirmed: bool = False,
) -> Fit:
    """Average each draw over the areas of each ``parent``, or of the whole country, by population.

    >>> provinces = sae.aggregate(fit, districts, area_id="district_id", parent="province", population="people")
    """
    require_type(Fit, fit=fit)
    known = areas_of(areas, area_id, area_name)
    return told(aggregation.aggregate(reopened(fit), known, parent, population), confirmed=confirmed)


def benchmark(
    fit: Fit,
    direct: Fit | pd.DataFrame,
    areas: pd.DataFrame,
    *,
    area_id: str,
    parent: str | None = None,
    population: str | None = None,
    direct_area: str | None = None,
    direct_estimate: str | None = None,
    direct_se: str | None = None,
    direct_variance: str | None = None,
    indicator: str | None = None,
    source: str = "same-survey",
    totals: bool = False,
    adjustment: str | None = None,
    direct_indicator: str | None = None,
    area_name: str | None = None,
    confirmed: bool = False,
    time: str | None = None,
    national: Fit | pd.DataFrame | None = None,
    by_group: bool = False,
    all_indicators: bool = False,
    tolerance: float = DEFAULT_TOLERANCE,
) -> Fit:
    """Adjust the estimates so that they add up to trusted figures: one per ``parent``, or else one for the nation.

    ``source`` is "same-survey", "exact" or "independent". ``adjustment`` is "logit-shift", "ratio",
    "complement-ratio", "difference" or "mse-weighted"; by default it suits the indicator.
    ``national`` holds further figures, for all areas together. With ``by_group``, those of single groups are met too.
    Figures that contradict each other by more than ``tolerance``, as a share of their value, are refused.

    >>> final = sae.benchmark(fit, official, districts, area_id="district_id", parent="province", population="people")
    """
    require_type(Fit, fit=fit)
    check_range(ranges.TOLERANCE, tolerance=tolerance)
    table, area = estimates_of(direct, direct_area or parent or "", "direct")
    second = None if national is None else estimates_of(national, "", "national")[0]
    request = benchmarking.Benchmark(
        DirectFields(
            area if parent else "",
            direct_estimate,
            direct_se,
            indicator=direct_indicator,
            variance=direct_variance,
            time=time,
        ),
        parent=parent,
        population=population,
        indicator=indicator,
        adjustment=None if adjustment is None else choice(Adjustment, adjustment, "adjustment"),
        trust=choice(benchmarking.Trust, source, "source"),
        totals=totals,
        by_group=bool(by_group),
        all_indicators=bool(all_indicators),
        tolerance=float(tolerance),
    )
    known = areas_of(areas, area_id, area_name)
    fit = benchmarking.benchmark(reopened(fit), known, table, request, national=second)
    return told(fit, areas=known, confirmed=confirmed)


def report(
    fit: Fit,
    path: str | PathLike[str],
    areas: pd.DataFrame | None = None,
    *,
    area_id: str | None = None,
    area_name: str | None = None,
    indicator: str | None = None,
    subgroup: str | None = None,
    title: str | None = None,
    xlsx: str | PathLike[str] | None = None,
    withhold: bool = False,
    min_cases: int = 0,
    confirmed: bool = False,
    at_time: float | str | None = None,
) -> None:
    """Write one web page with a verdict, plots, the table and the method; and maps, if ``areas`` has polygons.

    ``xlsx`` is the path of an Excel workbook to write too. ``withhold`` leaves unreliable estimates out of it.

    >>> sae.report(fit, "stunting.html", districts, area_id="district_id", xlsx="stunting.xlsx", withhold=True)
    """
    check_numbers(min_cases=min_cases)
    notes = Notes()
    frame, known = given_or_own(fit, areas, area_id, area_name)
    fit = finish(fit, areas=known, min_cases=fewest_cases(int(min_cases), withhold), confirmed=confirmed)
    notes.extend(closing_notes(fit))
    view = View.of(fit, known, indicator, subgroup, notes, title, at_time)
    page = render_page(fit, view, polygons_if_any(frame))
    with Staging() as staging:
        staging.place_for(Path(path).resolve()).write_text(page, encoding="utf-8")
        if xlsx:
            write_workbook(fit, view, staging.place_for(Path(xlsx).resolve()), withhold=withhold)
        staging.publish()
    tell(notes)
