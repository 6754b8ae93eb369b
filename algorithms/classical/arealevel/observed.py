"""Direct estimates and their sampling variances on the model's scale, smoothed if that is wanted."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ...arithmetic import ROUNDING, divide
from ...messages import InputError, Notes, some_of, tr
from ...results.carried import indicator_in
from ...results.fit import Indicator
from ...results.published import DirectEstimates, DirectFields, how_to_derive_errors, read_direct
from ...tables.areas import Areas
from ...tables.remarks import coded
from ...tables.table import Table
from ...tables.times import Rounds
from .scales import Scale

# Beside the median variance. Less than this is no sampling variance, and would wreck the arithmetic.
_NEGLIGIBLE = 1e-10


@dataclass(frozen=True, eq=False)
class Observed:
    """``values`` and ``noise`` are those of the cells ``used``; ``shown`` has a row for every cell.

    A cell is an area or, with ``times``, an area at a time, with time running fastest.
    """

    indicator: Indicator
    used: np.ndarray
    values: np.ndarray
    noise: np.ndarray
    shown: pd.DataFrame
    smoothing_slope: float | None
    table: Table  # the rows that were read
    area_of_row: np.ndarray
    times: np.ndarray | None = None
    time_field: str | None = None

    @property
    def area(self) -> np.ndarray:
        return np.arange(len(self.used)) // self._per_area

    @property
    def time(self) -> np.ndarray:
        return np.arange(len(self.used)) % self._per_area

    @property
    def _per_area(self) -> int:
        return 1 if self.times is None else len(self.times)

    @classmethod
    def read(
        cls,
        table: Table,
        fields: DirectFields,
        areas: Areas,
        scale: Scale,
        smooth: bool,
        size: str | None,
        notes: Notes,
    ) -> "Observed":
        """``size`` is the field of sample sizes by which variances are smoothed."""
        if scale is Scale.ARCSINE and fields.effective_n and not fields.se and not table.has("se"):
            table = replace(table, frame=table.frame.assign(se=np.nan))  # the effective size says all that is needed
        direct = read_direct(table, fields.noticing_time(table, notes), areas, scale.link, notes)
        estimate = direct.estimate
        if scale is Scale.LOG and (estimate == 0).any():
            message = tr(
                "{count} direct estimates are 0, which has no logarithm: {areas}. Leaving them out would push every "
                "estimate up. Choose the arcsine scale for a share, or else the natural scale."
            )
            raise InputError(message.format(count=(estimate == 0).sum(), areas=areas.names(direct.area[estimate == 0])))

        se = np.where(direct.se > ROUNDING * np.abs(estimate), direct.se, np.nan)
        own: dict[str, np.ndarray] = {}
        slope, remark = None, np.where(direct.repaired, coded("variance_repaired"), "").astype(object)
        if smooth:
            noise, own, slope = _smoothed(direct, se, _sample_sizes(direct, size, fields, notes), scale, notes)
        elif scale is Scale.ARCSINE:
            own["n_eff"], guessed = _effective_sizes(direct, se, areas, notes)
            remark[guessed] = coded("size_guessed")
            noise = 1 / (4 * own["n_eff"])
        else:
            noise = (se / scale.link.slope(estimate)) ** 2

        usable = ~np.isnan(estimate + noise)
        if not usable.any():
            message = tr(
                "No row of “{table}” has both an estimate and a positive standard error, so there is nothing to fit. "
                "Check the fields of the estimate and its error."
            )
            raise InputError(message.format(table=table.name) + " " + how_to_derive_errors(scale.link))
        usable &= noise > _NEGLIGIBLE * np.median(noise[usable])
        _report_unusable(direct, ~usable & ~np.isnan(estimate), areas, notes)
        reason = np.where(np.isnan(estimate), coded("model_only"), coded("no_usable_variance"))
        shown = direct.shown.assign(**own, note=np.where(usable, remark, reason))
        rounds, cell, count = direct.rounds, direct.area, len(areas)
        if rounds:
            rounds.require_several(direct.table)
            cell, count = cell * len(rounds.times) + rounds.time, count * len(rounds.times)
            _require_each_time(rounds, usable, direct.table)
        values = np.where(usable, scale.apply(estimate), np.nan)
        if rounds and rounds.overlap:
            notes.info(
                tr(
                    "Where several surveys report on one time, they were averaged, with more weight for the more "
                    "precise ones."
                )
            )
            shown, values, noise = _combined(shown, cell, values, noise, scale)
        else:
            shown, values, noise = shown.set_axis(cell), pd.Series(values, cell), pd.Series(noise, cell)
        known = values.dropna().index.sort_values()
        return cls(
            indicator_in(direct.table, direct.indicator, scale.link),
            np.isin(np.arange(count), known),
            values[known].to_numpy(),
            noise[known].to_numpy(),
            shown.reindex(range(count)).fillna({"note": coded("model_only")}),
            slope,
            direct.table,
            direct.area,
            rounds.times if rounds else None,
            rounds.time_field if rounds else None,
        )


def _require_each_time(rounds: Rounds, usable: np.ndarray, table: Table) -> None:
    if lacking := [key for place, key in enumerate(rounds.keys) if not usable[rounds.time == place].any()]:
        problem = tr(
            "no area has a usable estimate at {times}. Remove those rows, or use the Bayesian model, which can project."
        )
        raise table.error(rounds.time_field, problem.format(times=some_of(lacking)))


def _combined(
    shown: pd.DataFrame, cell: np.ndarray, values: np.ndarray, noise: np.ndarray, scale: Scale
) -> tuple[pd.DataFrame, pd.Series, pd.Series]:
    """By cell: the surveys' estimates averaged by their precision, on the model's scale."""
    precision = pd.Series(np.where(np.isnan(values), 0, 1 / np.where(noise > 0, noise, np.nan)), cell)
    total = precision.groupby(level=0).sum().replace(0, np.nan)
    mean = (precision * values).groupby(level=0).sum() / total
    rows = shown.set_axis(cell).iloc[np.argsort(-precision.to_numpy(), kind="stable")].groupby(level=0)
    counts = [name for name in ("n_obs", "n_clusters", "n_eff") if name in shown]
    merged = rows.head(1).sort_index().assign(**{name: rows[name].sum(min_count=1) for name in counts})
    several = (precision > 0).groupby(level=0).sum() > 1
    merged.loc[several, "direct"] = direct = scale.invert(mean[several].to_numpy())
    merged.loc[several, "direct_se"] = scale.error(mean[several].to_numpy(), 1 / total[several].to_numpy(), direct)
    return merged, mean, 1 / total


def looks_like_shares(estimate: np.ndarray) -> bool:
    return not ((estimate < 0) | (estimate > 1)).any()


def _implied_sizes(estimate: np.ndarray, se: np.ndarray) -> np.ndarray:
    size = divide(estimate * (1 - estimate), se**2)
    return np.where(size > 0, size, np.nan)


def _effective_sizes(
    direct: DirectEstimates, se: np.ndarray, areas: Areas, notes: Notes
) -> tuple[np.ndarray, np.ndarray]:
    size = np.where(direct.effective_n > 0, direct.effective_n, _implied_sizes(direct.estimate, se))
    guessed = np.isnan(size) & np.isin(direct.estimate, (0, 1)) & ~np.isnan(size).all()
    if guessed.any():
        size[guessed] = typical = np.nanmedian(size)
        text = tr(
            "Estimates of exactly 0 or 1 have no effective sample size where “{field}” is {areas}. Each was given "
            "the other rows' median, {size:.0f}. Choose the field of effective sample sizes if you have one."
        )
        notes.warn(text.format(field=areas.id_field, areas=areas.names(direct.area[guessed]), size=typical))
    return size, guessed


def _sample_sizes(direct: DirectEstimates, field: str | None, fields: DirectFields, notes: Notes) -> np.ndarray:
    table = direct.table
    field = field or next((name for name in ("n_obs", fields.effective_n, "n") if name and table.has(name)), None)
    if field is None:
        message = tr("Variances are smoothed by sample size, and “{table}” has no field “n_obs”. Choose that field.")
        raise InputError(message.format(table=table.name))
    size = table.non_negative(field, notes)
    lacking = ~(size > 0) & ~np.isnan(direct.estimate)
    if lacking.any():
        problem = tr("{count} rows have an estimate but no sample size, such as those with {values}. Fill them in.")
        raise table.error(field, problem.format(count=lacking.sum(), values=some_of(direct.estimate[lacking], 4)))
    notes.info(table.about(field, tr("variances are smoothed by these sample sizes.")))
    return np.where(size > 0, size, np.nan)


def _smoothed(
    direct: DirectEstimates, se: np.ndarray, size: np.ndarray, scale: Scale, notes: Notes
) -> tuple[np.ndarray, dict[str, np.ndarray], float]:
    """Variances on the model's scale from a generalised variance function, the fields that show them, and its slope."""
    estimate, is_share = direct.estimate, looks_like_shares(direct.estimate)
    unit = scale.link.slope(estimate) if scale is Scale.LOG else 1
    measure = _implied_sizes(estimate, se) if is_share else size * (se / unit) ** 2
    sound = ~np.isnan(measure + estimate) & ~direct.repaired & (is_share | (size > 1))
    if not sound.any():
        raise InputError(tr("No area has a measured variance to smooth from. Check the field of standard errors."))
    if not is_share:
        slope = float(np.average(measure[sound], weights=size[sound] - 1))
        notes.info(tr("On the model's scale, each variance is now {slope:.4g} / sample size.").format(slope=slope))
        return slope / size, {"smooth_se": np.sqrt(slope / size) * unit}, slope

    slope = float(size[sound] @ measure[sound] / (size[sound] @ size[sound]))
    notes.info(
        tr(
            "The estimates are treated as shares. The effective sample size is {slope:.3g} times the sample size."
        ).format(slope=slope)
    )
    at_bound = np.isin(estimate, (0, 1))
    pooled = np.average(estimate[~np.isnan(estimate)], weights=size[~np.isnan(estimate)])
    if at_bound.any() and scale is not Scale.ARCSINE:
        text = tr("{count} estimates of exactly 0 or 1 get the variance of the overall share, {share:.3g}.")
        notes.warn(text.format(count=at_bound.sum(), share=pooled))
    share = np.where(at_bound, pooled, estimate)
    variance = share * (1 - share) / (slope * size)
    noise = 1 / (4 * slope * size) if scale is Scale.ARCSINE else variance / unit**2
    return noise, {"n_eff": slope * size, "smooth_se": np.sqrt(variance)}, slope


def _report_unusable(direct: DirectEstimates, unusable: np.ndarray, areas: Areas, notes: Notes) -> None:
    if unusable.any():
        text = tr(
            "{count} estimates have no positive standard error, and are not used: {areas}. "
            "Smooth the variances to use them."
        )
        notes.warn(text.format(count=unusable.sum(), areas=areas.names(direct.area[unusable])))
    if (direct.estimate[unusable] == 0).any():
        notes.warn(tr("Leaving out zeros pushes all estimates up. For a share, the arcsine scale can use them."))
