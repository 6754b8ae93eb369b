"""What the explorer and the map styles show of one indicator, from a fit or from a result table alone."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd
from scipy.ndimage import gaussian_filter1d

from ..links import Link
from ..messages import InputError, Notes, tr
from ..results.exceedance import normal_chance, ranks
from ..results.fit import STORED_FIELDS, Fit, Indicator, Uncertainty
from ..results.mix import own_weights
from ..results.plausible import Plausible
from ..results.tables import locate_rows
from ..results.timeseries import TimeSeries, times_held
from ..results.view import View
from ..tables.areas import Areas
from ..tables.result_fields import RESULT_FIELDS
from ..tables.table import Table

# Ranking is the one slow step, so large fits rank an evenly spaced part of their draws.
MOST_RANKED_VALUES = 2_000_000
FEWEST_RANKED_DRAWS = 500
_DENSITY_POINTS = 200


@dataclass(frozen=True)
class Subject:
    """One indicator and group of a fit, at one time: by default the last with data."""

    indicator: str | None = None
    subgroup: str | None = None
    time: float | None = None

    @property
    def label(self) -> str:
        return ", ".join(filter(None, (self.indicator, self.subgroup)))

    def rows_in(self, fit: Fit) -> np.ndarray:
        return fit.select(self.indicator, self.subgroup, self.time)


@dataclass(frozen=True, eq=False)
class Exploration:
    """Every array has an entry per area. ``values`` is None where no area has a usable error."""

    fit: Fit
    subject: Subject
    view: View
    values: Plausible | None

    @classmethod
    def of(cls, fit: Fit, areas: Areas, subject: Subject, notes: Notes) -> "Exploration":
        view = View.of(fit, areas, subject.indicator, subject.subgroup, notes, at_time=subject.time)
        if np.isnan(view.shown("estimate")).all():
            raise InputError(tr("No area has an estimate. Choose another layer, fit or group."))
        try:
            values = Plausible.of(fit, areas, subject.rows_in(fit), notes)
        except InputError as error:
            notes.warn(str(error))
            values = None
        return cls(fit, subject, view, values)

    @classmethod
    def of_table(cls, table: Table, id_field: str | None, notes: Notes, *, is_share: bool = False) -> "Exploration":
        """From the result fields alone, whose errors are taken as normal on the scale that suits them."""
        if not table.has("estimate"):
            message = tr("“{table}” has no field “estimate”. Choose a result layer, or open a fit of these areas.")
            raise InputError(message.format(table=table.name))
        if table.has("indicator") and table.has("area_id") and table.column("area_id").duplicated().any():
            message = tr("“{table}” has several rows for an area. Filter it to one indicator and group.")
            raise InputError(message.format(table=table.name))
        areas = _any_ids(table, id_field)
        known = (*STORED_FIELDS, "cv_share", "fixed_est", "fixed_se", "sum_w")
        rows = pd.DataFrame({"area_id": areas.ids, "indicator": "estimate"})
        for name in filter(table.has, known):
            rows[name] = table.numbers(name, notes)
        if table.has("population") and pd.api.types.is_numeric_dtype(table.column("population")):
            rows["population"] = table.numbers("population", notes)
        if table.has("quality"):
            rows["quality"] = table.keys("quality")
        indicator = Indicator("estimate", Link.LOGIT if is_share else _link_of(rows))
        fit, remarks = Fit("table", areas.id_field, (indicator,), rows, Uncertainty.INDEPENDENT), Notes()
        found = cls.of(fit, areas, Subject(), remarks)
        notes.info(tr("Without the layer's fit, chances, densities and ranks are approximate."))
        notes.extend(note for note in remarks if note.warning)
        return found

    @cached_property
    def names(self) -> list[str]:
        return list(self.view.areas.ids if self.view.names is None else self.view.names)

    @cached_property
    def over_time(self) -> TimeSeries:
        if len(times_of(self.fit, self.subject)) < 2:
            raise InputError(tr("This plot needs a fit of several times."))
        return TimeSeries.of(self.fit, self.view.areas, self.subject.indicator, self.subject.subgroup)

    @property
    def weight_field(self) -> str | None:
        """What weights the overall mean, if anything can."""
        estimated = ~np.isnan(self.view.shown("estimate"))
        for name in ("population", "sum_w") if self.view.indicator.is_mean else ():
            if name in self.view.rows:
                weights = self._weights(name)[estimated]
                if (weights >= 0).all() and weights.sum() > 0:
                    return name
        return None

    def _weights(self, name: str) -> np.ndarray:
        weights = self.view.rows[name].to_numpy(float, na_value=np.nan, copy=True)
        if self.subject.subgroup and "pop_share" in self.view.rows:  # the sample's mix of groups is not the people's
            rows = self.subject.rows_in(self.fit)
            area = locate_rows(self.fit, self.view.areas, Notes())[rows]
            weights[area[area >= 0]] = own_weights(self.fit, name)[rows[area >= 0]]
        return weights

    @property
    def overall_mean(self) -> float:
        """Rounded as it is shown, so that a legend says exactly what its map does."""
        shown, field = self.view.shown("estimate"), self.weight_field
        known = ~np.isnan(shown)
        weights = None if field is None else self._weights(field)[known]
        return round(float(np.average(shown[known], weights=weights)), self.view.decimals) / self.view.scale

    @property
    def possible(self) -> tuple[float, float]:
        return self.view.indicator.link.bounds

    def plausible(self) -> Plausible:
        if self.values is None:
            raise InputError(tr("These estimates have no measure of their error, so this can't be shown."))
        return self.values

    def chance(self, threshold: float, *, below: bool = False) -> np.ndarray:
        """Each area's chance of lying beyond a threshold, as ``exceedance`` gives it."""
        values = self.plausible()
        if self.fit.stored_draws is None:
            normal = normal_chance(values, threshold, -1 if below else 1, self.view.indicator.link)
            certain = values.estimate < threshold if below else values.estimate > threshold
            chance = np.where(values.se > 0, normal, certain)
        else:
            chance = (values.draws < threshold if below else values.draws > threshold).mean(axis=0)
        return np.where(values.known, chance, np.nan)

    @property
    def ranked_draws(self) -> np.ndarray:
        draws = self.plausible().draws
        most = max(FEWEST_RANKED_DRAWS, MOST_RANKED_VALUES // draws.shape[1])
        return draws[:: max(1, len(draws) // most)]

    @cached_property
    def ranks(self) -> pd.DataFrame:
        """``rank`` (1 is the highest), ``rank_low`` and ``rank_high``."""
        known = self.plausible().known
        found = ranks(self.ranked_draws[:, known], 1, self.fit.level)
        return found.set_axis(np.flatnonzero(known)).reindex(range(len(known)))

    def density(self, area: int) -> tuple[np.ndarray, np.ndarray]:
        """Values and their density: the draws, smoothed by Silverman's rule. Empty if they are unknown or all alike."""
        draws = self.plausible().draws[:, area]
        low, first, third, high = np.quantile(draws, [0.001, 0.25, 0.75, 0.999])
        if not third > first:
            return np.empty(0), np.empty(0)
        width = 0.9 * min(draws.std(), (third - first) / 1.34) * len(draws) ** -0.2
        least, most = min(self.possible[0], low), max(self.possible[1], high)
        counts, edges = np.histogram(draws, _DENSITY_POINTS, (max(low - 3 * width, least), min(high + 3 * width, most)))
        step = edges[1] - edges[0]
        # Reflection keeps the mass inside a share's range.
        return edges[:-1] + step / 2, gaussian_filter1d(counts / (len(draws) * step), width / step, mode="reflect")


def subjects_of(fit: Fit) -> list[Subject]:
    """Each indicator and group, whatever its times."""
    groups = [name for name in fit.group_fields if name != fit.time_field]
    keys = fit.rows[["indicator", *groups]].drop_duplicates()
    found = []
    for indicator, *values in keys.itertuples(index=False):
        pairs = zip(groups, values, strict=True)
        found.append(
            Subject(indicator, ", ".join(f"{name}={value}" for name, value in pairs if pd.notna(value)) or None)
        )
    return sorted(found, key=lambda subject: subject.subgroup is not None)


def times_of(fit: Fit, subject: Subject) -> list[float]:
    return times_held(fit, subject.indicator, subject.subgroup)


def areas_for(fit: Fit, table: Table, id_field: str | None = None) -> Areas:
    """The table's rows as the fit's areas. Another field is never guessed: row numbers would pass for codes."""
    # Shapefiles cut field names to ten characters.
    for name in (id_field, fit.area_field, fit.area_field[:10], "area_id"):
        if name and name.lower() in RESULT_FIELDS:
            name = f"in_{name}"
        if name and table.has(name):
            areas = Areas.of(table, str(table.column(name).name))
            locate_rows(fit, areas, Notes())
            return areas
    message = tr(
        "“{table}” has no field “{field}”, on which the fit was made. Choose the layer that it was made with, or no "
        "layer to see only the plots."
    )
    raise InputError(message.format(table=table.name, field=fit.area_field))


def subject_in(fit: Fit, areas: Areas) -> Subject | None:
    """The indicator, group and time whose estimates the areas' table holds, if any."""
    if not areas.table.has("estimate"):
        return None
    held, area_of_row = areas.table.numbers("estimate", Notes()), locate_rows(fit, areas, Notes())
    estimate = fit.rows["estimate"].to_numpy(float)
    agrees = (area_of_row < 0) | np.isclose(held[area_of_row], estimate, rtol=1e-6, atol=1e-12, equal_nan=True)
    for timeless in subjects_of(fit):
        for subject in [replace(timeless, time=time) for time in times_of(fit, timeless)[::-1]] or [timeless]:
            rows = subject.rows_in(fit)
            if agrees[rows].all() and (area_of_row[rows] >= 0).any():
                return subject
    return None


def _any_ids(table: Table, id_field: str | None) -> Areas:
    """Ids from the first field that tells the rows apart, or else from their numbers."""
    own = [name for name in table.frame if name not in RESULT_FIELDS and table.frame[name].dtype.kind != "f"]
    for name in filter(None, (id_field, *sorted(own, key=lambda name: name == "fid"))):
        try:
            return Areas.of(table, name)
        except InputError:
            continue
    return Areas.of(Table(table.frame.assign(**{"#": np.arange(len(table)) + 1}), table.name), "#")


def _link_of(rows: pd.DataFrame) -> Link:
    """Only shares have a ``cv_share``. Otherwise the limits tell on which scale the errors are symmetric."""
    if "cv_share" in rows and rows["cv_share"].notna().any():
        return Link.LOGIT
    if not {"lower", "upper"} <= set(rows):
        return Link.IDENTITY
    estimate, lower, upper = rows[["estimate", "lower", "upper"]].dropna().to_numpy(float).T
    if not len(lower) or min(estimate.min(), lower.min(), upper.min()) <= 0:
        return Link.IDENTITY
    off_log, off_plain = (np.abs(middle - estimate).sum() for middle in (np.sqrt(lower * upper), (lower + upper) / 2))
    return Link.LOG if off_log < off_plain else Link.IDENTITY
