"""The part of a fit that a report shows: one indicator, group and time, by named area."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from ..messages import Notes, tr, written
from ..tables.areas import Areas
from ..tables.covariates import holds_words
from .fit import Fit, Indicator
from .tables import area_table


@dataclass(frozen=True)
class ShownAs:
    """Shares are shown in percent, and their differences in percentage points."""

    is_share: bool = False
    in_points: bool = False
    unit: str | None = None

    @classmethod
    def of(cls, indicator: Indicator) -> "ShownAs":
        return cls(indicator.is_share, indicator.in_points, indicator.unit)

    @property
    def scale(self) -> int:
        return 100 if self.is_share or self.in_points else 1

    @property
    def sign(self) -> str:
        """What must follow each number that was scaled."""
        return " " + tr("points") if self.in_points else "%" if self.is_share else ""

    @property
    def ending(self) -> str:
        """What follows a number that stands alone."""
        return self.sign or (f" {self.unit}" if self.unit else "")


@dataclass(frozen=True, eq=False)
class View:
    """``rows`` has the result fields of each of the areas, in their order."""

    title: str
    indicator: Indicator
    areas: Areas
    names: np.ndarray | None
    rows: pd.DataFrame
    time: float | None = None
    subgroup: str | None = None
    neutral: float | None = None  # for a contrast, the value that means no difference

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
        name_of = areas.name_of or Areas.of(areas.table, areas.id_field, field_of_names(areas)).name_of
        names = np.array([name_of.get(area) for area in areas.ids], dtype=object) if name_of else None
        neutral = float(fit.settings.get("measure") == "ratio") if fit.is_contrast else None
        table = area_table(fit, areas, rows, notes)
        return cls(title or _title(chosen, subgroup, time), chosen, areas, names, table, time, subgroup, neutral)

    def labelled(self, label: str | None) -> "View":
        """With this label for its indicator. A title that the user gave stays."""
        indicator = replace(self.indicator, label=label)
        is_default = self.title == _title(self.indicator, self.subgroup, self.time)
        title = _title(indicator, self.subgroup, self.time) if is_default else self.title
        return replace(self, title=title, indicator=indicator)

    def name(self, area: int) -> str:
        return (None if self.names is None else self.names[area]) or self.areas.ids[area]

    @property
    def scale(self) -> int:
        return ShownAs.of(self.indicator).scale

    @property
    def unit(self) -> str:
        """What follows each number."""
        return ShownAs.of(self.indicator).sign

    def heading(self, text: str) -> str:
        """For a column or an axis in the indicator's unit."""
        unit = ShownAs.of(self.indicator).ending.strip()
        return f"{text} ({unit})" if unit else text

    def shown(self, field: str) -> np.ndarray:
        return self.scale * self.rows[field].to_numpy(float, na_value=np.nan)

    @cached_property
    def decimals(self) -> int:
        return decimals_for(self.shown("se"), self.shown("estimate"))

    def number(self, shown: float) -> str:
        return (
            ""
            if np.isnan(shown)
            else written(shown if round(float(shown), self.decimals) else 0.0, f",.{self.decimals}f")
        )

    @property
    def unclear(self) -> np.ndarray:
        """The areas of a contrast whose limits allow for no difference."""
        neutral = np.nan if self.neutral is None else self.neutral
        return (self.shown("lower") <= neutral) & (self.shown("upper") >= neutral)

    @property
    def comparable(self) -> np.ndarray:
        """The areas whose model and direct estimates both have an error."""
        return (self.shown("direct_se") > 0) & (self.shown("se") > 0) & ~np.isnan(self.shown("direct"))


def _title(indicator: Indicator, subgroup: str | None, time: float | None) -> str:
    subject = indicator.title(subgroup, time)
    if indicator.label:
        return subject
    return tr("Estimates of {subject}").format(subject=subject) if subject else tr("Area estimates")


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
