"""Plausible true values of one indicator and group, area by area, whatever kind of uncertainty the fit has."""

from dataclasses import dataclass, replace

import numpy as np

from ..messages import InputError, Notes, tr
from ..tables.areas import Areas
from .fit import Fit
from .summaries import joint_draws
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
        fit, repaired = _with_usable_errors(fit) if fit.draws is None else (fit, np.zeros(len(fit.rows), dtype=bool))

        draws = joint_draws(fit, row).astype(float, copy=False)
        known = had_estimate & np.isfinite(draws).all(axis=0)
        if not known.any():
            raise InputError(
                tr("No area has both an estimate and a measure of its error. Choose another fit or group.")
            )
        draws[:, ~known] = np.nan
        estimate, se = (np.where(known, fit.rows[name].to_numpy(float)[row], np.nan) for name in ("estimate", "se"))

        repaired = known & repaired[row]
        if fit.draws is None:
            notes.info(tr("The fit has no draws, so errors are taken as normal on its scale, and as independent."))
        if repaired.any():
            text = tr("These areas have no standard error of their own, so the repaired pair was used: {areas}.")
            notes.warn(text.format(areas=areas.names(repaired)))
        if not known.all():
            text = tr("{count} areas have no estimate, or no usable error, so their results are empty: {areas}.")
            notes.warn(text.format(count=(~known).sum(), areas=areas.names(~known)))
        note = np.select([repaired, had_estimate & ~known], [tr("repaired error used"), tr("no usable error")], "")
        return cls(row, estimate, se, draws, note.astype(object))


def _with_usable_errors(fit: Fit) -> tuple[Fit, np.ndarray]:
    """A standard error of 0 would pass for certainty. Only a census, which has limits, is certain."""
    rows = fit.rows
    lacking = ~(rows["se"] > 0) & rows["lower"].isna()
    usable = rows.assign(se=rows["se"].mask(lacking))
    if "fixed_se" not in rows:
        return replace(fit, rows=usable), np.zeros(len(rows), dtype=bool)
    repaired = lacking & (rows["fixed_se"] > 0)
    usable = usable.assign(
        estimate=rows["estimate"].mask(repaired, rows["fixed_est"]), se=usable["se"].mask(repaired, rows["fixed_se"])
    )
    return replace(fit, rows=usable), repaired.to_numpy()
