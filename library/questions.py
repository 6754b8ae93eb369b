"""What is asked of a fit's draws: gaps and ratios, change, chances and ranks, and one rate from age bands."""

from enum import Enum

import pandas as pd

from ..algorithms.messages import Notes
from ..algorithms.results import bands
from ..algorithms.results import change as changes
from ..algorithms.results import contrast as contrasts
from ..algorithms.results import exceedance as chances
from ..algorithms.results.finishing import reopened
from ..algorithms.results.fit import Better, Fit
from ..algorithms.work import DEFAULT_SEED
from .frames import given_or_own, require_type, with_columns
from .notes import tell, told
from .options import check_numbers, choice, optional_number


class _Direction(Enum):
    HIGH = "high"
    LOW = "low"


def contrast(
    fit: Fit,
    areas: pd.DataFrame | None = None,
    *,
    area_id: str | None = None,
    subgroup: str | None = None,
    indicator: str | None = None,
    other_fit: Fit | None = None,
    other_subgroup: str | None = None,
    other_indicator: str | None = None,
    measure: str = "gap",
    threshold: float | None = None,
    seed: int = DEFAULT_SEED,
    area_name: str | None = None,
    confirmed: bool = False,
    at_time: float | str | None = None,
    other_time: float | str | None = None,
) -> Fit:
    """The "gap" or "ratio" between two groups of a fit, or between two fits, which are taken as independent.

    Its rows add ``p_exceed``, the chance of lying above ``threshold``: by default, above no difference.

    >>> gap = sae.area_table(sae.contrast(fit, subgroup="female", other_subgroup="male"))
    >>> change = sae.area_table(sae.contrast(later, other_fit=earlier))
    """
    check_numbers(seed=seed)
    known = given_or_own(fit, areas, area_id, area_name)[1]
    require_type(Fit, other_fit=fit if other_fit is None else other_fit)
    sources = (None, None) if other_fit is None else ("fit", "other_fit")
    first = contrasts.Side(reopened(fit), indicator, subgroup, sources[0], at_time)
    second = first.against(other_fit and reopened(other_fit), other_indicator, other_subgroup, sources[1], other_time)
    chosen, bar = choice(contrasts.Measure, measure, "measure"), optional_number("threshold", threshold)
    return told(contrasts.contrast(first, second, known, chosen, bar, int(seed)), areas=known, confirmed=confirmed)


def change(
    fit: Fit,
    areas: pd.DataFrame | None = None,
    *,
    area_id: str | None = None,
    from_time: float | str | None = None,
    to_time: float | str | None = None,
    target: float | None = None,
    target_time: float | str | None = None,
    better: str = "automatic",
    indicator: str | None = None,
    area_name: str | None = None,
    confirmed: bool = False,
) -> Fit:
    """The later less the earlier estimate, for a fit with several times: by default its last and first with data.

    Its rows add ``annual``, ``p_fall`` and, with a ``target``, ``p_target``: the chance of meeting it at
    ``target_time``, or at the later time. ``better`` is "lower", "higher" or "automatic".

    >>> progress = sae.area_table(sae.change(fit, from_time=2014, to_time=2022, target=0.2, better="lower"))
    """
    known = given_or_own(fit, areas, area_id, area_name)[1]
    direction = None if better == "automatic" else choice(Better, better, "better")
    goal = optional_number("target", target)
    request = changes.ChangeRequest(from_time, to_time, goal, target_time, direction, indicator)
    return told(changes.change(reopened(fit), request), areas=known, confirmed=confirmed)


def exceedance(
    fit: Fit,
    areas: pd.DataFrame | None = None,
    *,
    area_id: str | None = None,
    threshold: float | None = None,
    direction: str = "high",
    parent: str | None = None,
    population: str | None = None,
    top: int = chances.Question.top,
    indicator: str | None = None,
    subgroup: str | None = None,
    area_name: str | None = None,
    confirmed: bool = False,
    at_time: float | str | None = None,
) -> pd.DataFrame:
    """The areas with their chance of passing a threshold, their rank with its limits, and their chance of the ``top``.

    ``direction`` says whether to look for "high" or "low" values. Without a ``threshold``, each area is compared with
    its ``parent``, or with the whole country.

    >>> ranked = sae.exceedance(fit, districts, area_id="district_id", threshold=0.3, top=5)
    """
    check_numbers(top=top)
    frame, known = given_or_own(fit, areas, area_id, area_name)
    bar, below = optional_number("threshold", threshold), choice(_Direction, direction, "direction") is _Direction.LOW
    question, notes = chances.Question(bar, parent, population, below, int(top), indicator, subgroup, at_time), Notes()
    table = with_columns(frame, chances.exceedance(told(fit, confirmed=confirmed), known, question, notes), notes)
    tell(notes)
    return table


def combine_bands(
    fit: Fit, *, band: str = "band", indicator: str | None = None, post_neonatal: bool = False, confirmed: bool = False
) -> Fit:
    """A total fertility rate from bands in years, such as 15-19, or a mortality rate from bands in months.

    For larger areas, aggregate the bands first and combine them last.

    >>> by_band = sae.direct(births, outcome="value", trials="trials", group="band", design=design)
    >>> tfr = sae.combine_bands(by_band)
    """
    require_type(Fit, fit=fit)
    return told(bands.combine_bands(reopened(fit), band, indicator, bool(post_neonatal)), confirmed=confirmed)
