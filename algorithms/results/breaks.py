"""The class limits of a fit's map: the user's own, or ones that its other methods, groups and times share."""

import re

import numpy as np

from ..messages import InputError, Notes, tr
from .classes import Classes, tidy
from .fit import Fit

_MOST = 11
_LIMIT = re.compile(r"([+-]?(?:\d+(?:[.,]\d+)?|[.,]\d+)(?:e[+-]?\d+)?)(%?)")


def read_breaks(text: str | None) -> tuple[float, ...]:
    """Limits as a user lists them: "0.1;0.2", "0,1;0,2" or "10%;20%"."""
    items = ["".join(item.split()).replace("\u2212", "-").lower() for item in (text or "").split(";")]
    found = [_LIMIT.fullmatch(item) for item in items if item]
    limits = [float(each[1].replace(",", ".")) / (100 if each[2] else 1) for each in found if each]
    if len(limits) < len(found) or len(limits) > _MOST or not np.isfinite(limits).all() or _has_thousands(items):
        message = tr(
            "“{text}” can't be read as class limits. Give up to {most} numbers with semicolons between them and no "
            "thousands separator, such as 0.1;0.2;0.3."
        )
        raise InputError(message.format(text=text, most=_MOST))
    return tuple(sorted({tidy(limit) for limit in limits}))


def _has_thousands(items: list[str]) -> bool:
    return any(re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", item) for item in items)


def as_shares(breaks: tuple[float, ...], notes: Notes) -> tuple[float, ...]:
    """No share is above 1, so larger limits can only be percentages. Limits at 0 or 1 would divide nothing."""
    if breaks and max(map(abs, breaks)) > 1:
        notes.info(tr("The class limits are read as percentages, since a share is at most 1."))
        breaks = tuple(tidy(limit / 100) for limit in breaks)
    return tuple(limit for limit in breaks if abs(limit) < 1 and limit)


def classes_of(fit: Fit, indicator: str | None = None) -> Classes:
    """One set for all groups and times. Every method has the same direct estimates, so these set the limits."""
    chosen = fit.indicator(indicator)
    rows = fit.rows[fit.rows["indicator"] == chosen.name]
    values, direct = rows["estimate"].to_numpy(float), rows["direct"].to_numpy(float)
    if fit.is_contrast:
        return Classes.of_differences(values, chosen.breaks, ratio=fit.settings.get("measure") == "ratio")
    shared = Classes.of(direct)
    limits = chosen.breaks or (shared.limits if len(shared.limits) > 2 and shared.tells_apart(values) else ())
    return Classes.of(np.concatenate([values, direct]) if limits else values, limits, share=chosen.is_share)
