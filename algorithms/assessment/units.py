"""What a validation leaves out and scores: a fit's areas or, for a disaggregation, their parents; at each time."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..bayes.model.observation import summing
from ..links import Link
from ..messages import InputError, tr
from ..results.fit import Fit, Uncertainty
from ..tables.areas import Areas


@dataclass(frozen=True, eq=False)
class Units:
    ids: np.ndarray
    of_area: np.ndarray
    positions: np.ndarray  # of the areas at the last of the times, among the fit's rows
    link: Link
    are_parents: bool
    indicator: str | None
    subgroup: str | None
    times: tuple[float | None, ...]  # with data; of parents, a fit keeps the direct estimates of the last only

    @classmethod
    def of(
        cls, fit: Fit, areas: Areas, parent_field: str | None, indicator: str | None, subgroup: str | None
    ) -> "Units":
        positions, link = fit.select(indicator, subgroup), fit.indicator(indicator).link
        last = float(fit.row_times[positions[0]]) if fit.time_field else None
        if "disaggregation" not in fit.diagnostics:
            # A group may name a time itself, and is then scored at that time alone.
            times = [t for t in fit.times_with_data if fit.row_times[fit.select(indicator, subgroup, t)[0]] == t]
            ids = fit.rows["area_id"].to_numpy(object)[positions]
            return cls(ids, np.arange(len(ids)), positions, link, False, indicator, subgroup, tuple(times) or (last,))
        if subgroup:
            raise InputError(tr("A disaggregation is validated for all groups together. Leave the group empty."))
        parents, parent = areas.parents(parent_field or "")
        if list(parents.ids) != list(fit.diagnostics["disaggregation"]["parents"]["id"]):
            raise areas.table.error(
                parents.id_field,
                tr("these are not the fit's parents. Choose the same areas that the fit was made with."),
            )
        return cls(np.array(parents.ids, dtype=object), parent, positions, link, True, indicator, subgroup, (last,))

    def read(self, fit: Fit) -> pd.DataFrame:
        """A row for each ``time`` and ``unit``, with a fit's direct estimate and its own.

        ``mean`` and ``spread`` (a variance) are on the link's scale.
        """
        keys = {"unit": np.arange(len(self.ids))}
        parts = (self._at(fit, time).assign(**keys, time=np.nan if time is None else time) for time in self.times)
        return pd.concat(parts, ignore_index=True)

    def cases(self, fit: Fit, rows: pd.DataFrame) -> np.ndarray:
        """The respondents behind some of the rows that were read; NaN where unknown."""
        known = fit.diagnostics["disaggregation"]["parents"].get("n_obs") if self.are_parents else None
        return np.array(known, float)[rows["unit"]] if known else rows["n_obs"].to_numpy(float)

    def _at(self, fit: Fit, time: float | None) -> pd.DataFrame:
        positions = fit.select(self.indicator, self.subgroup, time)
        rows = fit.rows.iloc[positions].reset_index(drop=True)
        draws = None
        if fit.stored_draws is not None and fit.uncertainty is Uncertainty.POSTERIOR:
            draws = fit.stored_draws.of(positions).astype(float)
        if self.are_parents and draws is not None:
            people = rows["population"].to_numpy(float)
            totals = np.bincount(self.of_area, people)
            draws = draws @ summing(self.of_area, weights=people / np.where(totals > 0, totals, np.nan)[self.of_area]).T
            rows = pd.DataFrame(fit.diagnostics["disaggregation"]["parents"]).drop(columns="id").astype(float)
            rows = rows.assign(n_obs=np.nan, n_clusters=np.nan)
            if time != fit.time():  # those figures are of another time
                rows = rows.assign(direct=np.nan, estimate=draws.mean(axis=0), se=draws.std(axis=0, ddof=1))
        with np.errstate(divide="ignore", invalid="ignore"):
            if draws is not None:
                linear = self.link.apply(np.clip(draws, 1e-12, 1 - 1e-7) if self.link is Link.LOGIT else draws)
                return rows.assign(mean=linear.mean(axis=0), spread=linear.var(axis=0, ddof=1))
            estimate = rows["estimate"].to_numpy(float)
            estimate = np.where(self.link.slope(estimate) > 0, estimate, np.nan)
            rows = rows.assign(se=rows.get("rmse", rows["se"]))  # which has the bias, and sets the limits
            return rows.assign(mean=self.link.apply(estimate), spread=(rows["se"] / self.link.slope(estimate)) ** 2)
