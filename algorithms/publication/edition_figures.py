"""A fit's figures for the areas, their parents and the nation. All withholding is done here."""

import json
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..messages import Notes, tr
from ..results.aggregation import aggregate
from ..results.fit import NOTE_CODES, DimensionKind, Fit
from ..results.mix import first_held
from ..results.quality import CAUTION, SUPPRESS
from ..results.sharing import small_samples, without_small_samples
from ..results.tables import locate_rows, long_table
from ..tables.areas import Areas
from ..tables.keys import levels_of
from ..tables.result_fields import join_notes
from .edition import MISSING, WITHHELD, Figures, Series
from .edition_sources import NATION_FOLDER, PARENTS_FOLDER, FitSource

# The result field behind each number of ``Figures``.
_COUNTS = {"count": "est_count", "count_low": "count_low", "count_high": "count_high"}
_NUMBERS = {
    **{name: name for name in ("estimate", "lower", "upper", "se", "direct", "direct_se")},
    **_COUNTS,
    "cases": "n_obs",
}
# These remarks are for methodologists, and some quote an area's own sample.
_TECHNICAL = "phantom_clusters|floored|small_repair|variance_repaired|size_guessed|counted_as|withheld|[a-z]+_support"
_OLD_TECHNICAL = r"\b[a-z][^;<>]*fixed_[^;<>]*|fixed_[^;<>]*|counted as [^;<>]*"  # format 1 holds remarks in words


@dataclass(frozen=True, eq=False)
class EditionScope:
    """The places of an edition, and what is withheld from it."""

    areas: Areas
    parent: str | None
    parents: Areas | None
    parent_of: np.ndarray
    population: str | None
    withhold: bool
    min_cases: int
    counts: bool


@dataclass(frozen=True, eq=False)
class Tier:
    """A fit for the places of one level. ``small`` marks the rows whose estimate went for having few respondents."""

    fit: Fit
    place_of_row: np.ndarray
    small: np.ndarray

    @classmethod
    def of(cls, fit: Fit, places: Areas, min_cases: int, notes: Notes) -> "Tier":
        shown = without_small_samples(replace(fit, draws=None), min_cases)
        small = small_samples(fit, shown.min_cases) & shown.rows["estimate"].isna().to_numpy()
        # Only the number of draws is still needed, for the method's description.
        draws = None if fit.stored_draws is None else np.broadcast_to(np.nan, fit.stored_draws.shape)
        return cls(replace(shown, draws=draws), locate_rows(fit, places, notes), small)


Tiers = tuple[Tier, Tier | None, Tier | None]  # areas, parents and the nation


def tiers_of(source: FitSource, fit: Fit, frame: EditionScope, notes: Notes) -> Tiers:
    """A fit's own population comes first, since it may be that of the people whom its indicator is about."""
    areas = Tier.of(fit, frame.areas, frame.min_cases, notes)
    population = None if first_held(fit, "population") else frame.population
    has_weights = population is not None or first_held(fit, "population", "sum_w") is not None

    def larger(folder: str, parent: str | None, places: Areas) -> Tier | None:
        above = source.larger(fit, folder) if (areas.place_of_row >= 0).all() else None
        if above is None or not set(above.area_ids) <= set(places.ids) or above.area_field != places.id_field:
            if not (has_weights and any(indicator.is_mean for indicator in fit.indicators)):
                return None
            above = aggregate(_without_exposed(fit, areas, frame), frame.areas, parent, population)
            notes.extend(note for note in above.notes if note.warning and note not in fit.notes and note not in notes)
        return Tier.of(above, places, frame.min_cases, notes)

    parents = larger(PARENTS_FOLDER, frame.parent, frame.parents) if frame.parents else None
    return areas, parents, larger(NATION_FOLDER, None, Areas.whole(frame.areas.table.name))


def _without_exposed(fit: Fit, areas: Tier, frame: EditionScope) -> Fit:
    """Small cells count in their parent only if together they are not small: a subtraction gives their joint figure."""
    rows = fit.rows
    keys = [
        frame.parent_of[areas.place_of_row],
        rows["indicator"],
        *(rows[name].fillna("") for name in fit.group_fields),
    ]
    together = rows["n_obs"].astype(float).where(areas.small, 0).groupby(keys).transform("sum").to_numpy()
    exposed = areas.small & (together < frame.min_cases)
    if not exposed.any():
        return fit
    lost = {name: rows[name].astype(float).mask(exposed) for name in ("estimate", "n_obs", "n_clusters")}
    return replace(fit, rows=rows.assign(**lost))


def series_of(tiers: Tiers, frame: EditionScope, uncounted: Collection[str] = ()) -> dict[str, list[Series]]:
    """By the indicator's name. The notes are in the language of the moment."""
    fit = tiers[0].fit
    sizes = len(frame.areas), len(frame.parents or ()), 1
    tables = [dict(_split(tier, frame)) if tier else {} for tier in tiers]
    groups = [None, *levels_of(np.array([group for _, group, _ in tables[0]], dtype=object))[1]]
    found: dict[str, list[Series]] = {indicator.name: [] for indicator in fit.indicators}
    for key in sorted(tables[0], key=lambda key: (groups.index(key[1]), key[2] or 0)):
        name, group, time = key
        areas, parents, nation = (_figures(each.get(key), size) for each, size in zip(tables, sizes, strict=True))
        if not frame.counts or name in uncounted or np.isnan(areas.count).all():  # a population then only weighs
            areas, parents, nation = (_blanked(each, np.True_, *_COUNTS) for each in (areas, parents, nation))
        if frame.parents:
            parents = _guarding(parents, areas, frame.parent_of)
            nation = _guarding(nation, parents, np.zeros(len(frame.parents), dtype=int))
        nation = _guarding(nation, areas, np.zeros(len(frame.areas), dtype=int))
        projected = time is not None and time not in fit.times_with_data
        found[name].append(Series(areas, parents, nation, group, time, projected))
    return {name: _guarding_groups(series) for name, series in found.items()}


def _split(tier: Tier, frame: EditionScope) -> Iterator[tuple[tuple[str, str | None, float | None], pd.DataFrame]]:
    """The published rows of each indicator, group and time, by place. Surveys of one time are shown pooled."""
    fit = tier.fit
    table = _published(tier, frame).set_axis(tier.place_of_row)
    wanted = (tier.place_of_row >= 0) & fit.rows[fit.fields_of(DimensionKind.ROUND)].isna().all(axis=1).to_numpy()
    keys = fit.rows["indicator"].to_numpy(object), _group_names(fit), np.nan_to_num(fit.row_times)
    for (name, group, time), rows in table[wanted].groupby([key[wanted] for key in keys], sort=False):
        yield (name, group or None, float(time) if fit.time_field else None), rows


def _group_names(fit: Fit) -> np.ndarray:
    """Such as "female, urban". A value that says nothing alone comes with its field."""
    names = np.full(len(fit.rows), "", dtype=object)
    fields = fit.fields_of(DimensionKind.GROUP, DimensionKind.AGE_BAND)
    values = {field: fit.rows[field].dropna().unique() for field in fields}
    every = [value for own in values.values() for value in own]
    for field, own in values.items():
        words = {value: f"{field} {value}" if value.isdecimal() or every.count(value) > 1 else value for value in own}
        if field == "urban" and set(own) <= {"0", "1"}:
            words = {"1": tr("urban"), "0": tr("rural")}
        column = np.array([words.get(value, "") for value in fit.rows[field]], dtype=object)
        names = np.where((names == "") | (column == ""), names + column, names + ", " + column)
    return names


def _published(tier: Tier, frame: EditionScope) -> pd.DataFrame:
    """The fields of ``Figures`` for each row of the fit."""
    rows = tier.fit.rows
    codes = (
        rows[NOTE_CODES]
        .astype(str)
        .str.replace(rf"(?:<(?:{_TECHNICAL})[^<>]*>|{_OLD_TECHNICAL})(?:; )?", "", regex=True)
    )
    # A parent's code would mean nothing to a reader.
    codes = codes.str.replace(
        r'"parent": "\d+"', lambda _: '"parent": ' + json.dumps(tr("the larger area")), regex=True
    )
    table = long_table(replace(tier.fit, rows=rows.drop(columns=NOTE_CODES).assign(note=codes.str.removesuffix("; "))))
    numbers = table.reindex(columns=list(_NUMBERS.values())).astype(float).set_axis(list(_NUMBERS), axis=1)
    # A model also predicts groups that have nobody, such as the towns of a rural area.
    nobody = (np.asarray(table.get("population", np.nan)) == 0) & (_group_names(tier.fit) != "")
    numbers.loc[nobody] = np.nan
    table.loc[nobody, "note"] = tr("nobody lives here")
    known, unjudged = numbers["estimate"].notna().to_numpy(), table["quality"].isna().to_numpy()
    unreliable = known & (table["quality"] == SUPPRESS).to_numpy() & frame.withhold
    flag = np.select([tier.small | unreliable, ~known, unjudged], [WITHHELD, MISSING, CAUTION], table["quality"])
    note = join_notes(table["note"].fillna("").to_numpy(object), np.where(known & unjudged, tr("no usable error"), ""))
    reasons = tr("fewer than {count} respondents").format(count=tier.fit.min_cases), tr("too uncertain to publish")
    numbers.loc[np.isin(flag, [WITHHELD, MISSING])] = np.nan
    if tier.fit.is_direct or len(tier.fit.times) < 2 or tier.fit.group_fields != (tier.fit.time_field,):
        numbers[["direct", "direct_se"]] = np.nan  # with groups, a subtraction could give a small cell's
    numbers.loc[small_samples(tier.fit, tier.fit.min_cases), "cases"] = np.nan
    return numbers.assign(flag=flag, note=np.select([tier.small, unreliable], reasons, note))


def _figures(rows: pd.DataFrame | None, size: int) -> Figures:
    table = (pd.DataFrame() if rows is None else rows).reindex(range(size), columns=[*_NUMBERS, "flag", "note"])
    absent = table["flag"].isna().to_numpy()
    return Figures(
        **{name: table[name].to_numpy(float) for name in _NUMBERS},
        flag=np.where(absent, MISSING, table["flag"].to_numpy(object)),
        note=np.where(absent, "", table["note"].to_numpy(object)),
    )


def _guarding(wholes: Figures, parts: Figures, whole_of: np.ndarray) -> Figures:
    """A whole must not repeat its only part that is withheld, nor give that part's count by subtraction."""
    size = len(wholes.estimate)
    withheld, shown = (np.bincount(whole_of, mask, size) for mask in (parts.flag == WITHHELD, parts.known))
    same = (withheld == 1) & (shown == 0) & wholes.known
    wholes = _blanked(_blanked(wholes, same, *_NUMBERS), withheld == 1, *_COUNTS)
    return replace(wholes, flag=np.where(same, WITHHELD, wholes.flag), note=np.where(same, "", wholes.note))


def _guarding_groups(series: list[Series]) -> list[Series]:
    """Where one group is withheld, the others do not show their sizes, from which it could be worked out."""
    guarded = list(series)
    for level in ("areas", "parents", "nation"):
        for time in {each.time for each in series}:
            own = [place for place, each in enumerate(series) if each.time == time]
            hidden = np.any([getattr(series[place], level).flag == WITHHELD for place in own], axis=0)
            for place in own:
                if series[place].group is not None:
                    figures = _blanked(getattr(series[place], level), hidden, *_COUNTS, "cases")
                    guarded[place] = replace(guarded[place], **{level: figures})  # type: ignore[arg-type]
    return guarded


def _blanked(figures: Figures, where: np.ndarray | np.bool_, *names: str) -> Figures:
    return replace(figures, **{name: np.where(where, np.nan, getattr(figures, name)) for name in names})
