"""Plausible true values of one indicator and group, area by area, whatever kind of uncertainty the fit has."""

from dataclasses import dataclass, replace

import numpy as np

from ..messages import InputError, Notes, tr
from ..tables.areas import Areas
from ..tables.remarks import coded
from .fit import Fit
from .summaries import joint_draws, repaired_errors
from .tables import locate_rows


@dataclass(frozen=True, eq=False)
class Plausible:
    """An entry per area. Where an area has no estimate or no error, all of its numbers are NaN."""

    row: np.ndarray  # in the fit; -1 where it has none
    estimate: np.ndarray
    se: np.ndarray
    draws: np.ndarray  # draws x areas
    note: np.ndarray

    @property
    def known(self) -> np.ndarray:
        return ~np.isnan(self.estimate)

    @classmethod
    def of(cls, fit: Fit, areas: Areas, rows: np.ndarray, notes: Notes) -> "Plausible":
        """``rows`` come from ``Fit.select``."""
        area = locate_rows(fit, areas, notes)[rows]
        row = np.full(len(areas), -1)
        row[area[area >= 0]] = rows[area >= 0]
        had_estimate = (row >= 0) & fit.rows["estimate"].notna().to_numpy()[row]
        se, repaired, unmeasured = repaired_errors(fit.rows)
        estimate = fit.rows["estimate"].mask(repaired, fit.rows.get("fixed_est")).to_numpy(float)

        usable = replace(fit, rows=fit.rows.assign(estimate=estimate, se=se))
        draws = joint_draws(usable, np.maximum(row, 0)).astype(float, copy=False)
        known = had_estimate & ~unmeasured[row] & np.isfinite(draws).all(axis=0)
        if not known.any():
            raise InputError(
                tr("No area has both an estimate and a measure of its error. Choose another fit or group.")
            )
        draws[:, ~known] = np.nan
        estimate, se = (np.where(known, values[row], np.nan) for values in (estimate, se))

        repaired = known & repaired[row]
        if fit.stored_draws is None:
            notes.info(tr("The fit has no draws, so errors are taken as normal on its scale, and as independent."))
        if repaired.any():
            text = tr(
                "These areas have no standard error of their own, so the repaired estimate and error were used: "
                "{areas}."
            )
            notes.warn(text.format(areas=areas.names(repaired)))
        if not known.all():
            text = tr("{count} areas have no estimate, or no usable error, so their results are empty: {areas}.")
            notes.warn(text.format(count=(~known).sum(), areas=areas.names(~known)))
        note = np.select([repaired, had_estimate & ~known], [coded("repaired_error"), coded("no_usable_error")], "")
        return cls(row, estimate, se, draws, note.astype(object))
