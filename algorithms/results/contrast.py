"""The gap or ratio between two groups of a fit, or between two fits, draw by draw."""

from dataclasses import dataclass
from enum import Enum

import numpy as np
import pandas as pd

from ..links import Link
from ..messages import InputError, Notes, tr
from ..naming import titled
from ..parallel import stream
from ..tables.areas import Areas
from ..tables.remarks import coded
from ..tables.result_fields import join_notes
from ..tables.times import time_key
from ..work import DEFAULT_SEED, SILENT, Progress
from .compacting import compacted
from .doubts import confirm, notes_carried
from .findings import Findings
from .fit import Fit, Indicator, Uncertainty
from .parameters import ParameterRole, with_role
from .plausible import Plausible
from .projection import remarks_of
from .quality import SUPPRESS, worse_of
from .summaries import summarise_bootstrap, summarise_draws
from .tables import area_table


class Measure(Enum):
    GAP = "gap"
    RATIO = "ratio"

    @property
    def neutral(self) -> float:
        """Its value where the two sides are equal."""
        return 0.0 if self is Measure.GAP else 1.0

    def title(self, first: "Side", second: "Side") -> str:
        return f"{first.label} {'-' if self is Measure.GAP else '/'} {second.label}"

    def of(self, first: np.ndarray, second: np.ndarray) -> np.ndarray:
        if self is Measure.GAP:
            return first - second
        return np.where(first >= 0, first, np.nan) / np.where(second > 0, second, np.nan)


@dataclass(frozen=True, eq=False)
class Side:
    fit: Fit
    indicator: str | None = None
    subgroup: str | None = None
    source: str | None = None  # what the user calls the fit, where there are two
    at_time: float | str | None = None

    def against(
        self,
        fit: Fit | None,
        indicator: str | None,
        subgroup: str | None,
        source: str | None,
        at_time: float | str | None = None,
    ) -> "Side":
        """The other side: by default of the same fit and time, and of the same indicator or that fit's only one."""
        fit = fit or self.fit
        implied = self.fit.indicator(self.indicator).name if len(fit.indicators) > 1 else None
        if at_time is None and self.time in fit.times:
            at_time = self.time
        return Side(
            fit, indicator or implied, subgroup, source, None if at_time is None else fit.time(at_time, "OTHER_TIME")
        )

    @property
    def rows(self) -> np.ndarray:
        return self.fit.select(self.indicator, self.subgroup, self.at_time)

    @property
    def time(self) -> float | None:
        return float(self.fit.row_times[self.rows[0]]) if self.fit.time_field else None

    @property
    def label(self) -> str:
        indicator = self.fit.indicator(self.indicator)
        name = indicator.label or indicator.name
        details = ", ".join(
            filter(None, [self.subgroup, None if self.time is None else time_key(self.time), self.source])
        )
        return f"{name} ({details})" if details else name


def contrast(
    first: Side,
    second: Side,
    areas: Areas,
    measure: Measure = Measure.GAP,
    threshold: float | None = None,
    seed: int = DEFAULT_SEED,
    progress: Progress = SILENT,
) -> Fit:
    """The first side less, or over, the second. Its rows add ``p_exceed``, and each side's own estimate."""
    notes, one_fit = Notes(), _same(first.fit, second.fit)
    areas = areas.or_named(first.fit.area_names or second.fit.area_names)
    threshold = measure.neutral if threshold is None else threshold
    _check(first, second, one_fit, measure, threshold, notes)
    a, b = (Plausible.of(side.fit, areas, side.rows, notes) for side in (first, second))
    progress(0.3)
    draws = measure.of(*((a.draws, b.draws) if one_fit else _shuffled(a.draws, b.draws, seed)))
    known = ~np.isnan(draws).any(axis=0)
    if (undefined := a.known & b.known & ~known).any():
        text = tr("These areas have no ratio, since a value may be 0 or negative there: {areas}. Use the gap.")
        notes.warn(text.format(areas=areas.names(undefined)))
    draws[:, ~known] = np.nan
    progress(0.5)

    kinds, level = {first.fit.uncertainty, second.fit.uncertainty}, first.fit.level
    if kinds == {Uncertainty.POSTERIOR}:
        summary = summarise_draws(draws, level)
    else:
        summary = summarise_bootstrap(np.where(known, measure.of(a.estimate, b.estimate), np.nan), draws, level)
    if first.fit.stored_draws is None and second.fit.stored_draws is None:
        # The formula that users will check against; the draws only come near it.
        ratio = summary["estimate"].to_numpy()
        se = (
            np.hypot(a.se, b.se)
            if measure is Measure.GAP
            else Measure.RATIO.of(np.hypot(a.se, ratio * b.se), b.estimate)
        )
        summary["se"] = np.where(known, se, np.nan)

    # The sides' doubts go on as notes, and cap the flags when they are shown, unless they are confirmed by then.
    tables = [area_table(confirm(side.fit), areas, side.rows, notes) for side in (first, second)]
    indicator = _indicator(first, second, measure, tables)
    rows = pd.DataFrame({"area_id": areas.ids, "indicator": indicator.name}, dtype=object).join(summary)
    # A gap near 0 has a huge CV however precise it is, so a contrast is as good as the worse of its sides.
    flags = worse_of(*(table["quality"].to_numpy(object) for table in tables))
    rows = rows.assign(
        note=_remarks((first, second), (a, b), np.where(undefined, coded("no_ratio"), "")),
        quality=pd.Series(np.where(known, flags, SUPPRESS), dtype=object),
        p_exceed=np.where(known, (draws > threshold).mean(axis=0), np.nan),
        first_est=a.estimate,
        second_est=b.estimate,
    )
    if direct := [table for side, table in zip((first, second), tables, strict=True) if side.fit.is_direct]:
        for name in ("n_obs", "n_clusters"):  # so that the rules on thin samples outlast aggregation
            counts = [table[name].to_numpy(float, na_value=np.nan) for table in direct]
            rows[name] = np.where(known, np.fmin.reduce(counts), np.nan)
    if indicator.is_mean and "population" in tables[0]:
        rows["population"] = tables[0]["population"]
    settings = {
        "first": first.label,
        "second": second.label,
        "measure": measure.value,
        "threshold": threshold,
        "methods": [first.fit.method, second.fit.method],
        "sides_made_with": [first.fit.made_with, second.fit.made_with],
        "one_fit": one_fit,
    }
    earlier = [
        notes_carried(side.fit, {side.fit.indicator(side.indicator).name: indicator.name}) for side in (first, second)
    ]
    found = Fit(
        method="contrast",
        area_field=areas.id_field,
        area_names=areas.name_of,
        indicators=(indicator,),
        rows=rows,
        uncertainty=next(kind for kind in (Uncertainty.INDEPENDENT, Uncertainty.BOOTSTRAP, *kinds) if kind in kinds),
        draws=draws,
        level=level,
        seed=seed,
        rules=first.fit.rules,
        findings={indicator.name: _worse_findings(first, second)},
        settings=settings,
        notes=tuple(dict.fromkeys((*earlier[0], *earlier[1], *notes))),
    )
    return compacted(found)


def _same(first: Fit, second: Fit) -> bool:
    """One file may be given twice, and its draws must then stay paired."""
    if first.stored_draws is None or second.stored_draws is None:
        return first.stored_draws is second.stored_draws and first.rows.equals(second.rows)
    return first.stored_draws.equals(second.stored_draws)


def _check(first: Side, second: Side, one_fit: bool, measure: Measure, threshold: float, notes: Notes) -> None:
    if one_fit and np.array_equal(first.rows, second.rows):
        message = tr(
            "Both estimates to compare are “{name}” of the same fit. Name two groups or indicators, or choose a second "
            "fit."
        )
        raise InputError(message.format(name=first.label))
    shares = [side.fit.indicator(side.indicator).is_share for side in (first, second)]
    if measure is Measure.GAP and all(shares) and abs(threshold) > 1:
        message = tr("A gap between shares can't be {value:g}. Give the threshold from -1 to 1: 5 points is 0.05.")
        raise InputError(message.format(value=threshold))
    if measure is Measure.RATIO and threshold <= 0:
        raise InputError(tr("A ratio's threshold must be above 0. At 1 the two estimates are equal."))
    text = (
        tr("The gap is “{first}” minus “{second}”.")
        if measure is Measure.GAP
        else tr("The ratio is “{first}” divided by “{second}”.")
    )
    notes.info(text.format(first=first.label, second=second.label))
    if shares[0] != shares[1]:
        notes.warn(tr("Only one of the two is a share. Check that they are in the same unit."))
    if not one_fit:
        text = tr(
            "The two fits are taken as independent. That is right for two different surveys. If both use the same "
            "respondents, the intervals are usually too wide."
        )
        notes.info(text)
    elif first.fit.stored_draws is None:
        text = tr(
            "The fit has no joint draws, so the two estimates are taken as independent. If they share clusters or "
            "respondents, the intervals are usually too wide."
        )
        notes.warn(text)
    elif first.subgroup != second.subgroup and _assumes_one_gap(first.fit):
        text = tr(
            "This model assumes that the gap between groups is the same in all areas, on its own scale, so the map "
            "does not show where it is really wider. For that, fit again with {option}."
        )
        notes.warn(text.format(option=titled(tr("Let gaps between groups differ by area"), "area_by_group=True")))


def _assumes_one_gap(fit: Fit) -> bool:
    """A default model may let gaps differ by area without having been asked to."""
    return fit.settings.get("area_by_group") is False and with_role(fit.parameters, ParameterRole.GROUP_SD).empty


def _shuffled(first: np.ndarray, second: np.ndarray, seed: int) -> tuple[np.ndarray, np.ndarray]:
    """Fits made with one seed have correlated draws. The one with fewer draws is used again."""
    count = max(len(first), len(second))
    return first[np.arange(count) % len(first)], second[stream(seed).permutation(count) % len(second)]


def _indicator(first: Side, second: Side, measure: Measure, tables: list[pd.DataFrame]) -> Indicator:
    """Only a gap between means of the same people can be averaged over areas."""
    sides = [side.fit.indicator(side.indicator) for side in (first, second)]
    people = [table["population"] for table in tables if "population" in table]
    same_people = not (first.subgroup or second.subgroup) and all(
        np.allclose(each, people[0], equal_nan=True) for each in people
    )
    label = measure.title(first, second) if sides[0].label or sides[1].label else None
    if measure is Measure.RATIO:
        return Indicator(f"{sides[0].name}_ratio", Link.LOG, is_mean=False, label=label)
    unit = sides[0].unit if sides[0].unit == sides[1].unit and not sides[0].is_share else None
    is_mean = same_people and all(side.is_mean and not side.among for side in sides)
    return Indicator(
        f"{sides[0].name}_gap", Link.IDENTITY, is_mean, label, unit, in_points=all(side.is_share for side in sides)
    )


def _worse_findings(*sides: Side) -> Findings:
    """What keeps a side's errors from being trusted does so for the contrast. Validations do not carry over."""
    found = [side.fit.about(side.indicator) for side in sides]
    unsettled = sorted((each for each in found if each.has_not_converged), key=lambda each: each.model_cap != SUPPRESS)
    return Findings(unsettled[0].convergence if unsettled else None, any(each.no_area_variance for each in found))


def _remarks(sides: tuple[Side, Side], values: tuple[Plausible, Plausible], own: np.ndarray) -> np.ndarray:
    first, second = (
        join_notes(np.where(each.row < 0, coded("no_sample"), remarks_of(side.fit)[each.row]), each.note)
        for side, each in zip(sides, values, strict=True)
    )
    named = [
        [coded("first", note=note) if note else "" for note in first],
        [coded("second", note=note) if note else "" for note in second],
    ]
    return join_notes(np.where(first == second, first, join_notes(*np.array(named, dtype=object))), own)
