"""One indicator's figures over time, area by area."""

from dataclasses import dataclass, fields, replace

import numpy as np
from scipy.special import ndtri

from ..links import Link
from ..messages import InputError, Notes, tr
from ..tables.areas import Areas
from .fit import Fit
from .view import View


@dataclass(frozen=True, eq=False)
class TimeSeries:
    """The figures have a row per area and a column per time, in the unit that is shown. NaN is no figure."""

    times: np.ndarray
    projected: np.ndarray  # whether each time is one without data
    estimate: np.ndarray
    lower: np.ndarray
    upper: np.ndarray
    direct: np.ndarray
    direct_lower: np.ndarray
    direct_upper: np.ndarray

    @classmethod
    def of(cls, fit: Fit, areas: Areas, indicator: str | None, subgroup: str | None) -> "TimeSeries":
        """A direct fit's estimates are not given again as direct ones."""
        known = times_held(fit, indicator, subgroup)
        views = [View.of(fit, areas, indicator, subgroup, Notes(), at_time=time) for time in known]
        estimate, lower, upper, direct, direct_se = (
            np.column_stack([view.shown(field) for view in views])
            for field in ("estimate", "lower", "upper", "direct", "direct_se")
        )
        direct = np.full_like(direct, np.nan) if fit.is_direct else direct
        reach, link = ndtri((1 + fit.level) / 2) * direct_se, views[0].indicator.link
        least, most = -np.inf if link is Link.IDENTITY else 0, views[0].scale if link is Link.LOGIT else np.inf
        limits = np.clip([direct - reach, direct + reach], least, most)
        return cls(np.array(known), ~np.isin(known, fit.times_with_data), estimate, lower, upper, direct, *limits)

    def of_areas(self, places: np.ndarray | list[int]) -> "TimeSeries":
        return replace(self, **{each.name: getattr(self, each.name)[places] for each in fields(self)[2:]})

    @property
    def change(self) -> np.ndarray:
        """From the first time with data to the last."""
        observed = self.estimate[:, ~self.projected] if (~self.projected).any() else self.estimate
        return observed[:, -1] - observed[:, 0]

    def caption(self, direct: str | None = None) -> str:
        """How to read a plot of it. ``direct`` tells how the direct estimates look, if not as usual."""
        sentences = [tr("The line is the estimate, and the band its limits.")]
        if (np.isfinite(self.estimate) & ~(self.upper > self.lower)).any():
            sentences.append(tr("A point without limits is not exact: its error is unknown."))
        if np.isfinite(self.direct).any():
            sentences.append(direct or tr("Orange marks are the direct estimates, with their limits."))
        if self.projected.any():
            sentences.append(tr("A dashed line leads to a time without data: that figure is a projection."))
        return " ".join(sentences)


def times_held(fit: Fit, indicator: str | None, subgroup: str | None) -> list[float]:
    """A group or an indicator may be missing from a survey."""
    return [time for time in fit.times if _has_rows(fit, indicator, subgroup, time)]


def _has_rows(fit: Fit, indicator: str | None, subgroup: str | None, time: float) -> bool:
    try:
        fit.select(indicator, subgroup, time)
    except InputError:
        return False
    return True
