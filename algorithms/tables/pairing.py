"""The rows of a table, paired with areas by name, and the list of pairs for the user to review."""

from collections import Counter
from dataclasses import dataclass
from itertools import compress

import numpy as np
import pandas as pd

from ..messages import Notes, some_of, tr
from ..naming import worded
from ..work import SILENT, Progress
from .areas import Areas
from .keys import as_keys, find_keys, groups_of
from .matching import Match, Matcher, Pair, Place
from .table import Table


@dataclass(frozen=True)
class NameFields:
    name: str
    parent: str | None = None
    area_name: str | None = None  # default: the areas' id field
    area_parent: str | None = None


@dataclass(frozen=True, eq=False)
class Pairing:
    rows: pd.DataFrame  # a row per row of the table
    review: pd.DataFrame  # a row per distinct name, the doubtful first

    def count(self, match: Match) -> int:
        return int((self.review["match"] == match.value).sum())


def pair_names(
    table: Table,
    areas: Areas,
    fields: NameFields,
    notes: Notes,
    *,
    chosen: Table | None = None,
    slips: bool = True,
    progress: Progress = SILENT,
) -> Pairing:
    """``chosen`` is an earlier review, in which the user has filled in ``area_id``, or left it empty for no area."""
    names = _filled(areas, fields.area_name or areas.id_field)
    known_parents = _parents(areas, fields.area_parent, notes) if fields.area_parent else None
    matcher = Matcher(names, known_parents, slips=slips)
    keep_na = "NA" in (known_parents or ())
    parents = table.keys(fields.parent, keep_na=keep_na) if fields.parent else [None] * len(table)
    of_row = list(zip(parents, table.keys(fields.name, keep_na="NA" in names), strict=True))
    counts = Counter(place for place in of_row if place[1] is not None)
    if not counts:
        raise table.error(fields.name, tr("every row is empty. Choose the field that names the areas."))
    given = list(counts)
    read = given if fields.parent else _split_parents(given, matcher)
    if read != given:
        text = tr("names such as {name} were read as a parent and a name.")
        notes.info(table.about(fields.name, text.format(name=given[0][1])))
    made = {} if chosen is None else _chosen_pairs(chosen, areas, notes, keep_na=keep_na)
    picks = {place: made[written] for written, place in zip(given, read, strict=True) if written in made}
    pairs = matcher.pairs(read, {place: area for place, area in picks.items() if area >= 0}, progress)
    rejected = [pair.is_applied and picks.get(place) == -1 for place, pair in zip(read, pairs, strict=True)]
    pairs = _withdrawn(pairs, rejected, given, notes)

    found = _columns([*pairs, Pair(Match.NONE, note=tr("The name is empty."))], areas, names)
    position = {place: number for number, place in enumerate(given)}
    rows = found.iloc[[position.get(place, -1) for place in of_row]].reset_index(drop=True)
    listed = pd.DataFrame(
        {"name": [name for _, name in given], "parent": [parent for parent, _ in given]}, dtype=object
    )
    review = pd.concat([listed.assign(n_rows=list(counts.values())), found.iloc[:-1]], axis=1)
    order = np.argsort([-list(Match).index(pair.match) for pair in pairs], kind="stable")
    pairing = Pairing(rows, review.iloc[order].reset_index(drop=True))
    _describe(pairing, areas, names, len(table) - counts.total(), notes)
    if not fields.area_name and all(pair.match is Match.NONE for pair in pairs):
        text = worded(
            tool=tr("no name is similar to these ids. If they are codes, also choose the field with the areas' names."),
            library=tr("no name is similar to these ids. If they are codes, also give “area_name”."),
        )
        notes.warn(areas.table.about(areas.id_field, text))
    return pairing


def _filled(areas: Areas, field: str) -> list[str]:
    keys = areas.table.keys(field, keep_na=True)
    areas.require(pd.notna(keys), field)
    return list(keys)


def _parents(areas: Areas, field: str, notes: Notes) -> list[str]:
    """Each area's parent, under its commonest spelling."""
    codes, names, respelt = groups_of(np.array(_filled(areas, field), dtype=object))
    areas.note_respelt_parents(field, respelt, notes)
    return [names[code] for code in codes]


def _split_parents(places: list[Place], matcher: Matcher) -> list[Place]:
    """Some publishers write Parent_Name."""
    parts = [name.split("_") for _, name in places]
    if not all(len(pieces) == 2 and all(pieces) for pieces in parts):
        return places
    wholes, tails = sum(matcher.knows(name) for _, name in places), sum(matcher.knows(tail) for _, tail in parts)
    return [(parent, name) for parent, name in parts] if not wholes and 2 * tails > len(places) else places


def _chosen_pairs(chosen: Table, areas: Areas, notes: Notes, *, keep_na: bool) -> dict[Place, int]:
    """The area of each listed name; -1 if none of its rows has one."""
    parents = chosen.keys("parent", keep_na=keep_na) if chosen.has("parent") else [None] * len(chosen)
    pairs: dict[Place, int] = {}
    rows = zip(parents, chosen.keys("name", keep_na=True), areas.locate(chosen, "area_id", notes), strict=True)
    for parent, name, area in rows:
        if pairs.get((parent, name), -1) < 0:
            pairs[parent, name] = area
        elif area not in (-1, pairs[parent, name]):
            raise chosen.error("name", tr("{name} is paired with two areas. Keep one of its rows.").format(name=name))
    return pairs


def _withdrawn(pairs: list[Pair], rejected: list[bool], given: list[Place], notes: Notes) -> list[Pair]:
    if any(rejected):
        text = tr("These get no area, since their area_id is empty in the checked pairs ({count}): {names}.")
        notes.warn(text.format(count=sum(rejected), names=some_of((name for _, name in compress(given, rejected)), 30)))
    why = tr("Its area_id is empty in the checked pairs.")
    return [pair.doubted(why) if is_rejected else pair for pair, is_rejected in zip(pairs, rejected, strict=True)]


def _columns(pairs: list[Pair], areas: Areas, names: list[str]) -> pd.DataFrame:
    def texts(values: list[str | None]) -> pd.Series:
        return pd.Series(values, dtype=object)

    return pd.DataFrame(
        {
            "area_id": texts([areas.ids[pair.area] if pair.is_applied else None for pair in pairs]),
            "match": texts([pair.match.value for pair in pairs]),
            "score": np.array([pair.score for pair in pairs], dtype=float).round(3),
            "best_id": texts([areas.ids[pair.area] if pair.area >= 0 else None for pair in pairs]),
            "best_name": texts([names[pair.area] if pair.area >= 0 else None for pair in pairs]),
            "note": texts([pair.note for pair in pairs]),
        }
    )


def _describe(pairing: Pairing, areas: Areas, names: list[str], empty_rows: int, notes: Notes) -> None:
    review = pairing.review
    applied = review["area_id"].dropna()
    notes.info(tr("{count} of {total} names were matched.").format(count=len(applied), total=len(review)))
    texts = {
        Match.SUFFIX: tr("Matched by ignoring a word such as “District” ({count}): {pairs}."),
        Match.MISSPELT: tr("Matched although one letter differs ({count}): {pairs}. Check them."),
        Match.REVIEW: worded(
            tool=tr(
                "Doubtful, and not applied ({count}): {pairs}. Fill in area_id in the table of names to review, "
                "then run again with it as the checked pairs."
            ),
            library=tr(
                "Doubtful, and not applied ({count}): {pairs}. Get them with review=True, fill in area_id, "
                "and pass that frame as “pairs”."
            ),
        ),
        Match.NONE: tr("Not similar to any area's name ({count}): {pairs}."),
    }
    for match, text in texts.items():
        rows = review[review["match"] == match.value]
        if len(rows):
            both = zip(rows["name"], rows["best_name"], strict=True)
            pairs = some_of((f"{name} → {best}" if pd.notna(best) else name for name, best in both), 30)
            (notes.info if match is Match.SUFFIX else notes.warn)(text.format(count=len(rows), pairs=pairs))
    if empty_rows:
        notes.warn(tr("{count} rows have no name, and get no area.").format(count=empty_rows))
    unused = np.setdiff1d(np.arange(len(areas)), find_keys(as_keys(applied), areas.ids)[0])
    if len(unused):
        listed = some_of((names[place] for place in unused), 30)
        notes.info(tr("Areas that no name matched ({count}): {areas}.").format(count=len(unused), areas=listed))
