"""The user's last word on a fit, the same in the tools and in the library."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from ..links import Link
from ..messages import Note, Notes, tr
from ..naming import parameter, worded
from ..tables.areas import Areas
from ..tables.keys import find_keys
from .breaks import as_shares
from .counts import describe_counts
from .doubts import confirm, describe_cap
from .fit import Fit, Indicator
from .quality import SUPPRESS, FlagBasis, flag_quality, interval_width
from .sharing import describe_small_samples, without_small_samples

_CLOSING = "closing"
NARROW = 0.1  # of an interval that is worth showing, whatever its CV


def finish(
    fit: Fit,
    notes: Iterable[Note] = (),
    *,
    areas: Areas | None = None,
    label: str | None = None,
    unit: str | None = None,
    min_cases: int = 0,
    confirmed: bool = False,
) -> Fit:
    """The fit as the user gets it. ``notes`` were made on the way to it, and their doubts count too."""
    fit = replace(
        fit,
        notes=tuple(dict.fromkeys((*notes, *reopened(fit).notes))),
        indicators=tuple(_described(each, label, unit, len(fit.indicators) > 1) for each in fit.indicators),
        area_names=_names_in(areas, fit) or fit.area_names,
    )
    fit = without_small_samples(confirm(fit) if confirmed else fit, min_cases)
    said = (*describe_counts(fit), *_suggest_width_rule(fit), *describe_cap(fit), *describe_small_samples(fit))
    closing = (replace(note, code=_CLOSING) for note in said)
    return replace(fit, notes=(*fit.notes, *closing))


def with_breaks(fit: Fit, breaks: tuple[float, ...], notes: Notes, indicator: str | None = None) -> Fit:
    """The fit with the user's class limits for one indicator, which its later maps then share."""
    chosen = fit.indicator(indicator)
    if not breaks:
        return fit
    given = replace(chosen, breaks=as_shares(breaks, notes) if chosen.is_share or chosen.in_points else breaks)
    return replace(fit, indicators=tuple(given if each is chosen else each for each in fit.indicators))


def reopened(fit: Fit) -> Fit:
    """The fit without the notes that ``finish`` added, which a further step may outdate."""
    return replace(fit, notes=tuple(note for note in fit.notes if note.code != _CLOSING))


def closing_notes(fit: Fit) -> list[Note]:
    """What ``finish`` said of the flags and of small samples."""
    return [note for note in fit.notes if note.code == _CLOSING]


def _suggest_width_rule(fit: Fit) -> Iterator[Note]:
    rows = fit.rows[fit.rows["indicator"].isin([each.name for each in fit.indicators if each.is_share_of_cases])]
    if fit.rules.basis is not FlagBasis.CV or fit.is_contrast or not len(rows):
        return
    by_cv, by_width = (
        flag_quality(rows, replace(fit.rules, basis=basis), is_direct=fit.is_direct, of_cases=True) == SUPPRESS
        for basis in (FlagBasis.CV, FlagBasis.WIDTH)
    )
    if count := (by_cv & ~by_width & (interval_width(rows, is_direct=fit.is_direct) <= NARROW)).sum():
        text = tr(
            "{count} shares are suppressed for their CV, although their intervals are at most {points:g} points wide. "
            "The CV rule is very strict for rare outcomes. To flag shares by the width of their interval, estimate "
            "with {rules}."
        )
        rules = worded(tool=f"{parameter('RULES')} = 1", library='rules="width"')
        yield Note(text.format(count=count, points=100 * NARROW, rules=rules))


def _described(indicator: Indicator, label: str | None, unit: str | None, one_of_several: bool) -> Indicator:
    """Several indicators share the label, and those that are amounts share the unit."""
    if one_of_several:
        label = label and f"{label}: {indicator.label or indicator.name}"
        unit = unit if indicator.link is Link.IDENTITY or (indicator.is_mean and not indicator.is_share) else None
    return replace(indicator, label=label or indicator.label, unit=unit or indicator.unit)


def _names_in(areas: Areas | None, fit: Fit) -> dict[str, str]:
    """By the fit's own spelling of the ids."""
    if areas is None or not areas.name_of:
        return {}
    ids = list(areas.name_of)
    places = find_keys(np.array(fit.area_ids, dtype=object), ids)[0]
    return {area: areas.name_of[ids[place]] for area, place in zip(fit.area_ids, places, strict=True) if place >= 0}
