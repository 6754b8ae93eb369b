"""What the sizes in a table by area and group stand for: people, or only shares of each area."""

from contextlib import suppress

import numpy as np

from ..messages import InputError, Notes, rounded, tr
from ..tables.areas import Areas
from ..tables.table import Table

WHOLES = (1, 100)
ROUNDED_SUM = 0.05  # how far many rounded shares may miss their whole
MOSTLY = 0.8
# The share of a subgroup, such as children, can differ twofold between areas.
OUT_OF_PROPORTION = 3


def are_shares(totals: np.ndarray) -> bool:
    """Whether the groups add up to about 1, or 100, in every area that has any."""
    return bool(totals.any()) and any(_near(totals, whole)[totals > 0].all() for whole in WHOLES)


def _near(totals: np.ndarray, whole: float) -> np.ndarray:
    return np.abs(totals / whole - 1) <= ROUNDED_SUM


def people_to_compare(areas: Areas, field: str | None) -> np.ndarray:
    """A population field that serves only as a check, so its faults refuse nothing: NaN where it has no count."""
    if field:
        with suppress(InputError):
            people = areas.table.numbers(field, Notes())
            return np.where(people >= 0, people, np.nan)
    return np.full(len(areas), np.nan)


def check_counts(totals: np.ndarray, table: Table, areas: Areas, field: str | None, notes: Notes) -> None:
    """Warn of totals that may not count people. A common factor is no fault: they may count a subgroup."""
    people = people_to_compare(areas, field)
    both = (totals > 0) & (people > 0)
    typical = float(np.median(totals[both] / people[both])) if both.any() else 1.0
    far = (totals > OUT_OF_PROPORTION * typical * people) | (OUT_OF_PROPORTION * totals < typical * people)
    if far.any():
        text = tr(
            "its sum is typically {ratio} times the areas' field “{field}”, but this ratio is very different in these "
            "areas: {areas}. Check that both count people, and in the same areas."
        )
        details = {"ratio": rounded(typical, 2), "field": field, "areas": areas.names(far)}
        notes.warn(table.about("population", text.format(**details)))
    for whole in WHOLES:
        odd = (totals > 0) & ~_near(totals, whole)
        if odd.any() and _near(totals, whole).sum() >= MOSTLY * (totals > 0).sum() and not np.allclose(totals, people):
            text = tr(
                "it was read as people, since it does not add up to {whole} in these areas: {areas}. In the others "
                "it does. If it holds shares, correct those areas."
            )
            notes.warn(table.about("population", text.format(whole=whole, areas=areas.names(odd))))
