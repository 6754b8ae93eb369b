"""The part of a fit that a report shows: one indicator, group and time, by named area."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from ..messages import Notes, tr, written
from ..tables.areas import Areas
from ..tables.covariates import holds_words
from .fit import Fit, Indicator
from .tables import area_table


@dataclass(frozen=True, eq=False)
class View:
    """``rows`` has the result fields of each of the areas, in their order."""

    title: str
    indicator: Indicator
    areas: Areas
    names: np.ndarray | None
    rows: pd.DataFrame
    time: float | None = None

    @classmethod
    def of(
        cls,
        fit: Fit,
        areas: Areas,
        indicator: str | None,
        subgroup: str | None,
        notes: Notes,
        title: str | None = None,
        at_time: float | str | None = None,
    ) -> "View":
        chosen, areas = fit.indicator(indicator), areas.or_named(fit.area_names)
        rows = fit.select(indicator, subgroup, at_time)
        time = float(fit.row_times[rows[0]]) if fit.time_field else None
        subject = chosen.title(subgroup, time)
        if not chosen.label:
            subject = tr("Estimates of {subject}").format(subject=subject) if subject else tr("Area estimates")
        name_of = areas.name_of or Areas.of(areas.table, areas.id_field, field_of_names(areas)).name_of
        names = np.array([name_of.get(area) for area in areas.ids], dtype=object) if name_of else None
        return cls(title or subject, chosen, areas, names, area_table(fit, areas, rows, notes), time)

    @property
    def scale(self) -> int:
        """Shares are shown in percent."""
        return 100 if self.indicator.is_share else 1

    @property
    def unit(self) -> str:
        """The sign that follows each number."""
        return "%" if self.indicator.is_share else ""

    def heading(self, text: str) -> str:
        """For a column or an axis in the indicator's unit."""
        unit = self.unit or self.indicator.unit
        return f"{text} ({unit})" if unit else text

    def shown(self, field: str) -> np.ndarray:
        return self.scale * self.rows[field].to_numpy(float, na_value=np.nan)

    @cached_property
    def decimals(self) -> int:
        return decimals_for(self.shown("se"), self.shown("estimate"))

    def number(self, shown: float) -> str:
        return "" if np.isnan(shown) else written(shown, f",.{self.decimals}f")

    @property
    def comparable(self) -> np.ndarray:
        """The areas whose model and direct estimates both have an error."""
        return (self.shown("direct_se") > 0) & (self.shown("se") > 0) & ~np.isnan(self.shown("direct"))


def decimals_for(se: np.ndarray, estimate: np.ndarray) -> int:
    """Enough for two digits of a typical standard error, and no false precision beyond."""
    size = np.abs(estimate)
    sizes = se[se > 0] if (se > 0).any() else size[size > 0] / 10
    return int(np.clip(1 - np.floor(np.log10(np.median(sizes))), 0, 8)) if len(sizes) else 1


def field_of_names(areas: Areas) -> str | None:
    """Where the ids are codes, the first field that gives every area a word of its own."""
    if not any(character.isdigit() for character in areas.ids[0]):
        return None
    for field in areas.table.frame.columns:
        if field != areas.id_field and holds_words(areas.table, field):
            names = pd.Series(areas.table.keys(field))
            if names.notna().all() and names.nunique() > 0.9 * len(areas) and not names.str.contains(r"\d").all():
                return str(field)
    return None
