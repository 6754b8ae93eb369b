"""Which counts can be trusted. One population can't be that of indicators that are about different people."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..results.counts import OWN_POPULATION, counted_people
from ..results.fit import Fit
from .edition_labels import POVERTY_METHODS

_ROUNDING = 0.01


@dataclass(frozen=True, eq=False)
class _Counted:
    place: int  # of its fit
    name: str
    is_category: bool
    is_vouched: bool  # its population is known to be its own
    people: pd.Series  # by area
    cases: pd.Series

    def clashes(self, other: "_Counted") -> bool:
        """Only the same respondents show that two indicators have one denominator."""
        if self is other or (self.place == other.place and self.is_category and other.is_category):
            return False
        return _agree(self.people, other.people, _ROUNDING) and not _agree(self.cases, other.cases, 0)


def doubtful_counts(fits: Sequence[Fit]) -> list[set[str]]:
    """For each fit, the indicators that share their population with one that may have another denominator."""
    counted = [each for place, fit in enumerate(fits) for each in _counted(place, fit)]
    doubtful = [each for each in counted if not each.is_vouched and any(map(each.clashes, counted))]
    return [{each.name for each in doubtful if each.place == place} for place in range(len(fits))]


def _counted(place: int, fit: Fit) -> Iterator[_Counted]:
    people = counted_people(fit)
    vouched = bool(fit.settings.get(OWN_POPULATION)) or fit.method in POVERTY_METHODS
    for indicator in fit.indicators:
        # A ratio has the count of its numerator.
        above = (each for each in fit.indicators if each.parts == indicator.parts and not each.among)
        rows = fit.select((next(above) if indicator.among else indicator).name)
        if not np.isnan(people[rows]).all():
            ids, cases = fit.rows["area_id"].to_numpy(object)[rows], fit.rows["n_obs"].to_numpy(float)[rows]
            by_area = pd.Series(people[rows], ids), pd.Series(cases, ids)
            yield _Counted(place, indicator.name, bool(indicator.parts), vouched, *by_area)


def _agree(first: pd.Series, second: pd.Series, tolerance: float) -> bool:
    """In the areas for which both are known, of which there must be one."""
    first, second = first[first > 0].align(second[second > 0], join="inner")
    return len(first) > 0 and np.allclose(first, second, rtol=tolerance, atol=0)
