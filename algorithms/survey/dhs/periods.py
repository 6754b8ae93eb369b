"""Events and exposure by age band and calendar period. Dates are months since 1900: January 1900 is month 1.

Mortality is a monthly hazard in each band, as in Mercer et al. (2015), since cohorts do not fit into calendar periods.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from ...messages import InputError, Notes, some_of, tr
from ...naming import parameter
from ...results.bands import MONTHLY
from .catalogue import FERTILITY, MORTALITY, Definition, standard_of
from .rates import Band, ages_in, fertility, months_label, require_births
from .recode import Recode
from .syntax import Variable

# Months before the interview. Further back, too many mothers were too old to be interviewed.
_REACH = {MORTALITY: 180, FERTILITY: 120}
_OLDEST_WOMAN = 50
_WHOLE_YEARS_FROM = 24  # months: DHS records later deaths in completed years
_TO_MID_YEAR = 5


@dataclass(frozen=True)
class Period:
    """Whole calendar years."""

    first: int
    last: int

    @property
    def time(self) -> float:
        """Its middle, as a time field would read its label."""
        return (self.first + self.last) / 2

    @property
    def label(self) -> str:
        return f"{self.first}-{self.last}" if self.last > self.first else str(self.first)

    @property
    def months(self) -> tuple[int, int]:
        """Its first month, and the first after it."""
        return 12 * (self.first - 1900) + 1, 12 * (self.last + 1 - 1900) + 1


class _ByPeriod(Definition):
    @property
    def title(self) -> str:
        return self.description or super().title


def by_period(definition: Definition, *, keeps_rule: bool, reach: int | None) -> Definition:
    """The definition with the reach, and the age bands, that suit calendar periods."""
    if definition.rate is None:
        message = tr(
            "{name} needs a rate of mortality or fertility by age band, such as CM_ECMR_C_U5M or FE_FRTR_W_TFR. "
            "Choose one, or leave it empty."
        )
        raise InputError(message.format(name=parameter("PERIOD_YEARS")))
    ages = ages_in(definition.rule)
    if definition.rate == MORTALITY and not keeps_rule:
        ages = [age for age in ages if not 1 < age < 12]  # a period has too few deaths for finer bands
    rule = " ".join([definition.rate, *map(str, ages)])
    title = (
        definition.description and replace(definition, period=(standard_of(definition.id) or definition).period).title
    )
    changed = {
        "rule": rule,
        "period": str(reach or _REACH[definition.rate]),
        "status": "run" if definition.status == "checked" else definition.status,
        "description": re.sub(r" in \d+ years| by cohorts, as in DHS reports", "", title),
    }
    return _ByPeriod(**vars(definition) | changed)


def survey_year(recode: Recode) -> int:
    return int(1900 + (np.nanmedian(recode.numbers["v008"]) - 1) // 12)


def periods_of(recode: Recode, years: int, reach: int, notes: Notes) -> list[Period]:
    """Those whose middle lies within ``reach`` months before the interviews.

    They start at multiples of their length, so that every survey has the same ones.
    """
    interview, year = np.nanmedian(recode.numbers["v008"]), survey_year(recode)
    starts = range((year - reach // 12 - years) // years * years, year + 1, years)
    candidates = [Period(start, start + years - 1) for start in starts]
    periods = [each for each in candidates if interview - reach <= np.mean(each.months) <= interview]
    if not periods:
        message = tr(
            "No period of {years} years has its midpoint in the {months} months before the interviews. Raise {name}."
        )
        raise InputError(message.format(years=years, months=reach, name=parameter("PERIOD")))
    text = tr(
        "The periods are {periods}: those whose midpoint is in the {months} months before the interviews, which were "
        "in {year} by the file's calendar. “time” is each period's midpoint."
    )
    notes.info(text.format(periods=some_of((each.label for each in periods), 25), months=reach, year=str(year)))
    if (lacking := periods[-1].months[1] - interview) > 0:
        text = tr("{period} ends {months:.0f} months after the interviews, so its rate is that of its earlier part.")
        notes.warn(text.format(months=lacking, period=periods[-1].label))
    return periods


def bands_by_period(recode: Recode, rule: str, periods: list[Period], notes: Notes) -> list[Iterator[Band]]:
    ages, interview = ages_in(rule), recode.numbers["v008"]
    if rule.startswith(FERTILITY):
        _warn_of_truncation(ages, periods, float(np.nanmedian(interview)), notes)
        return [
            fertility(recode, ages, each.months[0], np.minimum(each.months[1], interview), notes) for each in periods
        ]
    require_births(recode, int(np.nanmedian(interview)) - periods[0].months[0] + ages[-1] - 1)
    recode.require([Variable("b7")])
    text = tr(
        "Each band's rate is deaths divided by months at risk, so rates differ a little from those of DHS reports. "
        "Earlier periods lack the children of older mothers, and of mothers who have died."
    )
    notes.info(text)
    return [_hazards(recode, ages, *each.months) for each in periods]


def _hazards(recode: Recode, ages: list[int], start: int, end: int) -> Iterator[Band]:
    """A child is at risk in each month of age up to that of its death or the interview. Age j falls in birth + j."""
    born, died = recode.numbers["b3"], recode.numbers["b7"]
    died = died + _TO_MID_YEAR * ((died >= _WHOLE_YEARS_FROM) & (died % 12 == 0))
    last = np.where(np.isnan(died), recode.numbers["v008"] - born, died)
    for low, high in pairwise(ages):
        first, after = np.maximum(low, start - born), np.minimum(high, end - born)
        months = np.clip(np.minimum(after, last + 1) - first, 0, None)
        yield months_label(low, high) + MONTHLY, (died >= first) & (died < after), months


def _warn_of_truncation(ages: list[int], periods: list[Period], interview: float, notes: Notes) -> None:
    oldest = {each.label: int(_OLDEST_WOMAN - (interview - np.mean(each.months)) / 12) for each in periods}
    if short := [f"{label} ({age})" for label, age in oldest.items() if age < ages[-1] - 1]:
        text = tr(
            "Only women under 50 were interviewed, so the oldest age known in the middle of a period is: {periods}. "
            "A band that passes that age is overstated, and one above it has no rate. To compare periods fairly, "
            "stop at a younger age, with a rule such as “fertility 15 20 25 30 35 40”."
        )
        notes.warn(text.format(periods=some_of(short)))
