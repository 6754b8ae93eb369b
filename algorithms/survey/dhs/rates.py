"""Events and exposure by age band, as the DHS Program counts them. Dates are months since 1900."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from ...messages import InputError, Notes, tr
from ...naming import parameter
from .catalogue import FERTILITY, MORTALITY
from .recode import Recode
from .syntax import Variable

Band = tuple[str, np.ndarray, np.ndarray]
"""A label, and each row's events and exposure."""

VARIABLES = {
    FERTILITY: [Variable(name) for name in ("v008", "v011", "b3_*", "v020?", "awfactt?")],
    MORTALITY: [Variable(name) for name in ("v008", "b3", "b7?")],
}
_ALL_FERTILE_AGES = (15, 45)
_MONTHS_IN_CHILDRENS_FILE = 61


def bands_of(recode: Recode, rule: str, period: int, whole: bool, notes: Notes) -> Iterator[Band]:
    """For the ``period`` months before the interview. The month of the interview is left out, since it is not whole."""
    ages, interview = ages_in(rule), recode.numbers["v008"]
    if rule.startswith(FERTILITY):
        return fertility(recode, ages, interview - period, interview, notes)
    if not whole:
        text = tr("Some children count as half a case. For the unit-level model, set {whole}.")
        notes.info(text.format(whole=parameter("WHOLE_COUNTS")))
    return _mortality(recode, ages, period, whole)


def ages_in(rule: str) -> list[int]:
    """A rule is the kind of rate, then the ages at which its bands start and end: years or months."""
    kind, *cuts = rule.split()
    if len(cuts) < 2 or not all(cut.isdigit() for cut in cuts) or (np.diff(list(map(float, cuts))) <= 0).any():
        raise InputError(
            tr("After “{kind}”, list the ages that separate the bands, in increasing order, such as 15 20 25.").format(
                kind=kind
            )
        )
    return list(map(int, cuts))


def months_label(low: int, high: int) -> str:
    return f"{low}m" if high == low + 1 else f"{low}-{high - 1}m"


def require_births(recode: Recode, months: int) -> None:
    """The children's file has the variables of the births file, but does not reach as far back."""
    if np.nanmax(recode.numbers["v008"] - recode.numbers["b3"]) <= _MONTHS_IN_CHILDRENS_FILE < months:
        message = tr("“{file}” holds only five years of births. This rate needs the births file (BR).")
        raise InputError(message.format(file=recode.name))


def fertility(
    recode: Recode, ages: list[int], since: np.ndarray | int, until: np.ndarray, notes: Notes
) -> Iterator[Band]:
    """Births and years lived from the month ``since`` to the one before ``until``."""
    born = recode.numbers["v011"]
    births = np.column_stack([column for name, column in recode.numbers.items() if name.startswith("b3_")])
    recent = (births >= np.reshape(since, (-1, 1))) & (births < until[:, None])
    stands_for = np.ones(len(born))
    if np.any(recode.numbers.get("v020") == 1):
        recode.require([Variable("awfactt")])
        stands_for = recode.numbers["awfactt"] / 100
        notes.info(tr("Only ever-married women were interviewed, so exposure is scaled to all women by awfactt."))
    for low, high in pairwise(ages):
        start, end = born + 12 * low, born + 12 * high
        months = np.clip(np.minimum(until, end) - np.maximum(since, start), 0, None)
        # The general fertility rate counts births at every age.
        in_band = (low, high) == _ALL_FERTILE_AGES or (births >= start[:, None]) & (births < end[:, None])
        yield f"{low}-{high - 1}", (recent & in_band).sum(axis=1), stands_for * months / 12


def _mortality(recode: Recode, ages: list[int], period: int, whole: bool) -> Iterator[Band]:
    """Children who were in a band for only part of the period count by half; with ``whole``, half of them count."""
    end, born = recode.numbers["v008"], recode.numbers["b3"]
    require_births(recode, period + ages[-1] - 1)
    recode.require([Variable("b7")])
    start, died = end - period, recode.numbers["b7"]
    for low, high in pairwise(ages):
        alive, dies = ~(died < low), (died >= low) & (died < high)
        early = (born >= start - high) & (born < start - low)
        late = (born >= end - high) & (born < end - low)
        within = (born >= start - low) & (born < end - high)
        half = np.arange(len(born)) % 2 if whole else 0.5
        deaths = dies * np.where(early, half, within | late)
        exposure = alive * np.where(early | late, half, within)
        yield months_label(low, high), deaths, np.maximum(exposure, deaths * whole)
