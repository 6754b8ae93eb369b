"""When each row was measured, and by which survey. A time is a number, usually a year."""

import calendar
import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

import numpy as np
import pandas as pd

from ..messages import InputError, Notes, some_of, tr
from ..naming import needs, parameter
from .numbers import parse_numbers
from .table import Table

TIME, ROUND = "time", "round"
"""The fields of results."""
MOST_TIMES = 200

_DATE = re.compile(r"(\d{4})[-/](\d\d)[-/](\d\d)(?:[T ][\d:.+\-Z]*)?")
_SPAN = re.compile(r"(\d{4})\s*[-/\u2013]\s*(\d\d|\d{4})")
_LONGEST_SPAN = 30
_YEARS = (1800, 2200)
_TIME_WORDS = {"time", "year", "yr", "period", "round", "wave", "annee", "année", "periode", "ano", "año", "anio"}


@dataclass(frozen=True, eq=False)
class Rounds:
    """The time and the survey of each row of a table."""

    times: np.ndarray  # distinct, rising
    time: np.ndarray  # each row's position among them
    names: tuple[str, ...]  # of the surveys; without a field that names them, each time is one
    round: np.ndarray  # each row's position among them
    time_field: str
    round_field: str | None = None

    @classmethod
    def read(cls, table: Table, time: str | None, round: str | None, notes: Notes) -> "Rounds | None":
        """None without a time field."""
        if time is None:
            if round is not None:
                raise needs("ROUND", "TIME")
            return None
        times, place = np.unique(read_times(table, time, notes), return_inverse=True)
        if len(times) > MOST_TIMES:
            problem = tr("it holds {count} different times, and the limit is {limit}. Use the year of each survey.")
            raise table.error(time, problem.format(count=len(times), limit=MOST_TIMES))
        if round is None:
            return cls(times, place, tuple(map(time_key, times)), place, time)
        codes, names = table.groups(round, notes)
        _require_filled(table, round, codes >= 0)
        return cls(times, place, tuple(names), codes, time, round)

    @property
    def keys(self) -> list[str]:
        """The times, as a fit's rows hold them."""
        return [time_key(time) for time in self.times]

    @property
    def overlap(self) -> bool:
        """Whether several surveys report on one time."""
        return len(np.unique(self.time * len(self.names) + self.round)) > len(self.times)

    @property
    def share_samples(self) -> bool:
        """Whether a survey reports on several times."""
        return len(np.unique(self.time * len(self.names) + self.round)) > len(np.unique(self.round))

    def require_several(self, table: Table) -> None:
        if len(self.times) < 2:
            problem = tr("it holds one time only, {time}. Add the other rounds, or leave {parameter} empty.")
            raise table.error(self.time_field, problem.format(time=some_of(self.keys), parameter=parameter("TIME")))


def time_key(time: float) -> str:
    """As text: 2015 or 2015.5."""
    return f"{time + 0.0:.12g}"


def read_times(table: Table, field: str, notes: Notes) -> np.ndarray:
    """Each row's time. A date becomes a year with decimals, and a span such as 2015-16 its middle."""
    codes, texts = pd.factorize(table.keys(field))
    _require_filled(table, field, codes >= 0)
    times = _times_of(texts)
    if np.isnan(times).any():
        problem = tr(
            "these are not times: {values}. Use numbers such as 2015, spans such as 2015-16, "
            "or dates such as 2015-06-30."
        )
        raise table.error(field, problem.format(values=some_of(texts[np.isnan(times)])))
    is_year = _are_years(times)
    if is_year.any() and not is_year.all():
        problem = tr("it holds years, but also {values}. Write every year in full, and remove rows of unknown time.")
        raise table.error(field, problem.format(values=some_of(texts[~is_year])))
    _refuse_months(table, field, texts)
    for pattern, text in (
        (_SPAN, tr("each span of years was read as its midpoint: {pairs}.")),
        (_DATE, tr("dates were read as years with decimals: {pairs}.")),
    ):
        pairs = [f"{texts[at]} = {time_key(times[at])}" for at in np.argsort(times) if pattern.fullmatch(texts[at])]
        if pairs:
            notes.info(table.about(field, text.format(pairs=some_of(pairs))))
    return times[codes]


def given_time(value: float | str, name: str) -> float:
    """The one time that the parameter of this name gives."""
    time = _times_of([str(value).strip()])[0]
    if np.isnan(time):
        message = tr("{parameter} can't be {value}. Give a time, such as 2015.")
        raise InputError(message.format(parameter=parameter(name), value=value))
    return float(time)


def given_times(values: str | float | Iterable[float | str] | None, name: str) -> tuple[float, ...]:
    """The distinct times of a list, or of a text such as "2025;2030", rising."""
    if values is None:
        return ()
    if isinstance(values, str):
        values = [part for part in re.split(r";|,(?=\s*\d{4})", values) if part.strip()]
    return tuple(sorted({given_time(value, name) for value in (values if isinstance(values, Iterable) else [values])}))


def one_of_times(chosen: float | str, times: Iterable[float], name: str) -> float:
    """The time that the parameter of this name gives, which must be among a fit's."""
    wanted = given_time(chosen, name)
    if time_key(wanted) not in (keys := [time_key(time) for time in sorted(set(times))]):
        message = tr("{parameter} can't be {value}. Choose one of the fit's times: {times}.")
        value = chosen if isinstance(chosen, str) else time_key(chosen)
        raise InputError(message.format(parameter=parameter(name), value=value, times=some_of(keys, 25)))
    return wanted


def require_time_in(table: Table, field: str | None, further: Iterable[float], chosen: float | str) -> None:
    """Refuse, before the wait, a time to show that a fit of this table will not have.

    A field that holds anything but times is left to the estimator, which knows the rows that it reads.
    """
    if field is None:
        raise needs("AT_TIME", "TIME")
    times = _times_of(pd.factorize(table.keys(field))[1])
    if len(times) and not np.isnan(times).any():
        one_of_times(chosen, [*times, *further], "AT_TIME")


def looks_like_time(table: Table, field: str) -> bool:
    """Whether a field holds several years, or numbers under a name that says time."""
    values = table.distinct(field)
    if not 2 <= len(values) <= MOST_TIMES or np.isnan(times := _times_of(values)).any():
        return False
    words = set(re.split(r"[\W_\d]+", field.casefold()))
    return bool(_are_years(times).all()) or bool(words & _TIME_WORDS)


def point_to_time(table: Table, groups: Iterable[str], notes: Notes) -> None:
    """Warn of group fields that look like years."""
    for field in groups:
        if table.has(field) and looks_like_time(table, field):
            text = tr(
                "it looks like a time ({values}), but was chosen as a group, so “all groups together” averages over "
                "it. If it identifies surveys or periods, choose it as {parameter} instead."
            )
            values = some_of(table.distinct(field), 4)
            notes.warn(table.about(field, text.format(values=values, parameter=parameter("TIME"))))


def round_of_periods(survey: Table, time: str | None, round: str | None, notes: Notes) -> str | None:
    """The field that names the surveys. The rows of a DHS rate by period have their own, and need their time chosen."""
    if not {TIME, ROUND, "period", "band", "trials"} <= {*survey.frame.columns, *survey.unread}:
        return round
    if time is None:
        text = tr(
            "“{table}” has a field “time”, whose periods were pooled. To keep them separate, choose it as {time}."
        )
        notes.warn(text.format(table=survey.name, time=parameter("TIME")))
    return round or (ROUND if time and survey.has(ROUND) else None)


def _are_years(times: np.ndarray) -> np.ndarray:
    return (times >= _YEARS[0]) & (times <= _YEARS[1])


def _times_of(texts: Iterable[str]) -> np.ndarray:
    """NaN for what is no time. They are rounded, so that a time is the same after it was written to a file."""
    return np.round(np.array([_time_of(text) for text in texts], dtype=float), 4)


def _time_of(text: str) -> float:
    if match := _DATE.fullmatch(text):
        try:
            day = date(*map(int, match.groups()))
        except ValueError:
            return np.nan
        return round(day.year + (day.timetuple().tm_yday - 1) / (365 + calendar.isleap(day.year)), 3)
    if match := _SPAN.fullmatch(text):
        start, end = map(int, match.groups())
        length = (end - start) % 100 if len(match[2]) == 2 else end - start
        return start + length / 2 if 0 <= length <= _LONGEST_SPAN else np.nan
    parsed = parse_numbers(pd.Series([text], dtype=object))
    is_plain = not (parsed.had_percent_signs or parsed.had_truths) and np.isfinite(parsed.values[0])
    return float(parsed.values[0]) if is_plain else np.nan


def _refuse_months(table: Table, field: str, texts: Iterable[str]) -> None:
    """2001-03 beside 2001-06 would pass for two spans of years."""
    short = [match for text in texts if (match := _SPAN.fullmatch(text)) and 1 <= int(match[2]) <= 12]
    if len({match.groups() for match in short}) > len({match[1] for match in short}):
        problem = tr("{values} could be months or spans of years. Write 2001-03-15 for a date, or 2001-2003 for years.")
        raise table.error(field, problem.format(values=some_of((match[0] for match in short), 4)))


def _require_filled(table: Table, field: str, filled: np.ndarray) -> None:
    if not filled.all():
        problem = tr("rows {rows} are empty. Fill them in, or delete them.")
        raise table.error(field, problem.format(rows=some_of(table.row_numbers[~filled])))
