"""Numbers of people beside shares. A count is derived whenever a table is made, so it follows every step."""

import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from ..messages import Note, Notes, tr, written
from ..population.cells import BAND
from ..population.crowding import warn_of_crowded_areas
from ..population.group_sizes import are_shares
from ..tables.areas import WHOLE_AREA, Areas
from .fit import DimensionKind, Fit
from .mix import group_shares, is_whole

COUNT_OF = {"estimate": "est_count", "lower": "count_low", "upper": "count_high"}
COUNT_FIELDS = tuple(COUNT_OF.values())
NO_COUNTS = "no_counts"  # in a step's record: the new rows' population only weighs them
OWN_POPULATION = "own_population"  # in the settings: the user named the population for this very indicator
# Weights that are scaled to the sample add up to about its size, and so does a population made from them.
_LEAST_PEOPLE_PER_CASE = 1.25
_FAR_MORE, _MORE = 1.5, 1.2
_SAME_PEOPLE = 0.1
_MONTHS = re.compile(r"\d+(-\d+)?m")


def count_columns(fit: Fit, rows: pd.DataFrame) -> dict[str, np.ndarray]:
    """``COUNT_FIELDS`` for some of the fit's rows; none if no row has a count."""
    source = _counting_rows(fit)[rows.index]
    people = counted_people(fit)[source]
    if np.isnan(people).all():
        return {}
    people = np.where(rows["estimate"].isna(), np.nan, people)
    return {count: fit.rows[share].to_numpy(float)[source] * people for share, count in COUNT_OF.items()}


def _counting_rows(fit: Fit) -> np.ndarray:
    """The row that gives each row its count. A ratio's denominator is uncertain, so it takes its numerator's."""
    source, names = np.arange(len(fit.rows)), fit.rows["indicator"].to_numpy(object)
    for ratio in (each for each in fit.indicators if each.among):
        above = next(each for each in fit.indicators if each.parts == ratio.parts and not each.among)
        source[names == ratio.name] = np.flatnonzero(names == above.name)
    return source


def counted_people(fit: Fit) -> np.ndarray:
    """For each row, the people of whom it is a share; NaN where that gives no count."""
    rows, counted = fit.rows, _headcounts(fit)
    if not counted.any() or not holds_people(fit):
        return np.full(len(rows), np.nan)
    if fit.is_direct:  # the sizes of its groups are estimates too, whose error the limits would leave out
        counted &= is_whole(fit, rows)
    return np.where(counted, rows["population"].to_numpy(float), np.nan)


def _headcounts(fit: Fit) -> np.ndarray:
    """The rows that are shares of people. Deaths in an age band are a share of those who reach it, over years."""
    rows = fit.rows
    of_deaths = BAND in fit.group_fields and all(map(_MONTHS.fullmatch, rows[BAND].dropna().unique()))
    if "population" not in rows or fit.is_contrast or of_deaths or fit.fields_of(DimensionKind.AGE_BAND):
        return np.zeros(len(rows), dtype=bool)
    names = [each.name for each in fit.indicators if each.is_share and each.is_mean and each.is_headcount]
    return rows["indicator"].isin(names).to_numpy(dtype=bool, copy=True)


def _one_map(fit: Fit) -> pd.DataFrame:
    return fit.rows.iloc[map_rows(fit)]


def map_rows(fit: Fit) -> np.ndarray:
    """A row for each area, whose population is not a ratio's denominator."""
    rows = fit.select(next((each.name for each in fit.indicators if not each.among), None))
    # A census predictor's table of parents holds the nation too.
    return rows[fit.rows["area_id"].to_numpy(object)[rows] != WHOLE_AREA] if len(rows) > 1 else rows


def holds_people(fit: Fit) -> bool:
    """Whether ``population`` counts people, rather than being shares, thousands or sample sizes."""
    if "population" not in fit.rows:
        return False
    if next((step[NO_COUNTS] for step in reversed(fit.steps()) if NO_COUNTS in step), False):
        return False
    rows = _one_map(fit)
    return are_people(rows["population"].to_numpy(float), rows["n_obs"].to_numpy(float))


def are_people(people: np.ndarray, cases: np.ndarray) -> bool:
    """Both have a value per area, NaN where unknown."""
    people = np.nan_to_num(people)
    if people.max(initial=0) <= 1 or are_shares(people) or are_shares(people.sum(keepdims=True)):
        return False
    sampled = (cases > 0) & (people > 0)
    return not sampled.any() or float(np.median(people[sampled] / cases[sampled])) >= _LEAST_PEOPLE_PER_CASE


def weighed_by(fit: Fit, people: np.ndarray, *, given: bool) -> dict[str, bool]:
    """For the record of a step that takes the ``people`` of the fit's rows. Sums of shares look like people."""
    rows = map_rows(fit)
    counts = are_people(people[rows], fit.rows["n_obs"].to_numpy(float)[rows]) if given else holds_people(fit)
    counts = counts and (not given or _are_same_people(fit, np.nansum(people[rows])))
    return record_counts(fit, counts=counts or not (given or "population" in fit.rows))


def carried_by(fit: Fit, total: float) -> dict[str, bool]:
    """For the record of a crosswalk, whose raster may hold other people than those whom the fit counts."""
    return record_counts(fit, counts=_are_same_people(fit, total))


def _are_same_people(fit: Fit, total: float) -> bool:
    return not holds_people(fit) or bool(abs(total / _one_map(fit)["population"].sum() - 1) <= _SAME_PEOPLE)


def record_counts(fit: Fit, *, counts: bool) -> dict[str, bool]:
    """For a step's record: whether its population gives counts. An earlier step's word holds until another's."""
    return {} if counts and not any(NO_COUNTS in step for step in fit.steps()) else {NO_COUNTS: not counts}


def with_population(fit: Fit, areas: Areas, field: str) -> Fit:
    """A direct fit of these areas with their people, whom its groups share out by survey weight."""
    notes, people = Notes(), areas.population(field, Notes())
    area = pd.Index(areas.ids).get_indexer(fit.rows["area_id"])
    sample = fit.rows["n_obs"].astype(float).groupby(area).max().reindex(range(len(areas)))
    warn_of_crowded_areas(areas, sample.to_numpy(), people, field, notes)
    rows = fit.rows.assign(population=people[area] * group_shares(fit))
    return replace(fit, rows=rows, notes=(*fit.notes, *notes))


def describe_counts(fit: Fit) -> Iterator[Note]:
    """What the counts are counts of, or why there are none."""
    if not _headcounts(fit).any() or not (total := (rows := _one_map(fit))["population"].sum()):
        return
    if not holds_people(fit):
        yield Note(
            tr(
                "There are no counts, because the population seems to hold shares, sample sizes or other people. "
                "For counts, give the number of people whom the indicator is about."
            )
        )
        return
    text = tr(
        "Each count is a share times its population, {people} people in all. "
        "The counts are right only if these are the people whom the indicator is about."
    ).format(people=written(total, ",.0f"))
    weight = rows["sum_w"].sum() if "sum_w" in rows else 0
    # The weights may leave out the people of areas without a sample.
    allowed = _MORE if (rows["n_obs"] > 0).all() else _FAR_MORE
    if doubtful := bool(_FAR_MORE * rows["n_obs"].sum() < weight < total / allowed):
        text += " " + tr("The survey's weights add up to only {weight}.").format(weight=written(weight, ",.0f"))
    yield Note(text, warning=doubtful)
