"""Pairs a table's place names with areas. A pair is applied only where no other reading is likely."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from enum import Enum

from ..messages import some_of, tr
from ..work import SILENT, Progress
from .names import TOWN_WORDS, Name, NameIndex, is_slip, joined, unordered

# "Nairobi City" is taken as "Nairobi" only if the table has this share of the areas, and no other Nairobi.
_COVER_FOR_TOWNS = 0.9


class Match(Enum):
    EXACT = "exact"
    RESPELT = "respelt"  # case, accents, punctuation, spacing or word order
    SUFFIX = "suffix"
    MISSPELT = "misspelt"
    CHOSEN = "chosen"  # by the user
    REVIEW = "review"
    NONE = "none"


@dataclass(frozen=True)
class Pair:
    """``area`` is a position, or -1. For a match of REVIEW it is only a suggestion."""

    match: Match
    area: int = -1
    score: float | None = None
    note: str | None = None

    @property
    def is_applied(self) -> bool:
        return self.match not in (Match.REVIEW, Match.NONE)

    def doubted(self, why: str) -> "Pair":
        return replace(self, match=Match.REVIEW, note=why)


Place = tuple[str | None, str]
"""A parent, if known, and a name."""

_FORMS: tuple[tuple[Match, Callable[[Name], str]], ...] = (
    (Match.RESPELT, lambda name: joined(name.words)),
    (Match.RESPELT, lambda name: unordered(name.words)),
    (Match.SUFFIX, lambda name: joined(name.core)),
    (Match.SUFFIX, lambda name: unordered(name.core)),
)


class Matcher:
    """Knows the areas' names, and perhaps their parents."""

    def __init__(self, names: Sequence[str], parents: Sequence[str] | None = None, *, slips: bool = True) -> None:
        self._texts, self._parents, self._slips = names, parents, slips
        self._index = NameIndex(names)
        self._by_text = _positions(names)
        self._by_form = [_positions([form(name) for name in self._index.names]) for _, form in _FORMS]
        self._children = _positions(parents or [])

    def knows(self, text: str) -> bool:
        return any(places for _, places in self._namesakes(text))

    def pairs(
        self, places: Sequence[Place], chosen: dict[Place, int] | None = None, progress: Progress = SILENT
    ) -> list[Pair]:
        """A pair for each of these distinct places. ``chosen`` holds those that the user has made."""
        chosen = chosen or {}
        given = list(dict.fromkeys(parent for parent, _ in places if parent is not None)) if self._parents else []
        known = list(self._children)
        parents = Matcher(known, slips=self._slips)
        found = [parents._pair(parent, None, True) for parent in given]
        within = {
            parent: self._children[known[pair.area]] if pair.area >= 0 else []
            for parent, pair in zip(given, found, strict=True)
        }
        sure = {parent for parent, pair in zip(given, found, strict=True) if pair.is_applied}
        pairs = [
            Pair(Match.CHOSEN, chosen[place], 1.0)
            if place in chosen
            else self._pair(place[1], within.get(place[0] or ""), place[0] in sure)
            for place in progress.over(places)
        ]
        return self._without_rivals(places, pairs)

    def _namesakes(self, text: str) -> list[tuple[Match, list[int]]]:
        """The areas of this name, under ever looser readings."""
        name = Name.of(text)
        found = [(Match.EXACT, self._by_text.get(text, []))]
        if name.words:
            found += [(match, by.get(form(name), [])) for (match, form), by in zip(_FORMS, self._by_form, strict=True)]
        return found

    def _pair(self, text: str, within: list[int] | None, is_parent_sure: bool) -> Pair:
        name, namesakes = Name.of(text), self._namesakes(text)
        anywhere = next((places for _, places in namesakes if places), [])
        # "Centre" and "CENTRE" are one name, however one of them happens to be typed.
        twins = [place for place in self._namesakes_in_case(text) if within is None or place in within]
        for match, places in namesakes:
            inside = places if within is None else [place for place in places if place in within]
            if len(inside) > 1 or len(twins) > 1:
                why = tr("Several areas have this name: {areas}. Give the parents, or choose one.")
                return Pair(Match.REVIEW, note=why.format(areas=some_of(map(self._described, inside or twins))))
            if inside:
                pair = Pair(match, inside[0], 1.0)
                if within is not None and not is_parent_sure and len(places) > 1:
                    return pair.doubted(tr("Several areas have this name, and its parent is not known for sure."))
                own = self._index.names[inside[0]].kind
                if match is Match.SUFFIX and own and name.kind and own != name.kind:
                    return pair.doubted(tr("The names refer to different kinds of area."))
                return pair
        if anywhere:
            why = tr("The name matches, but not the parent: {areas}.").format(
                areas=some_of(map(self._described, anywhere))
            )
            return Pair(Match.REVIEW, anywhere[0], 1.0, why) if len(anywhere) == 1 else Pair(Match.REVIEW, note=why)
        return self._near(text, within, within is None or is_parent_sure)

    def _namesakes_in_case(self, text: str) -> list[int]:
        alike = self._by_form[0].get(joined(Name.of(text).words), [])
        return [place for place in alike if self._texts[place].casefold() == text.casefold()]

    def _near(self, text: str, within: list[int] | None, may_apply: bool) -> Pair:
        closest = self._index.closest(text, 5, within or None)
        if not closest and within:
            closest, may_apply = self._index.closest(text, 5), False
        if not closest:
            return Pair(Match.NONE, note=tr("No area has a name like this."))
        name, names = Name.of(text), self._index.names
        (place, score), others = closest[0], closest[1:]
        has_rival = any(other >= score - 0.03 or is_slip(name, names[rival]) for rival, other in others)
        is_alike = is_slip(name, names[place]) and name.kind == names[place].kind
        if self._slips and may_apply and is_alike and not has_rival:
            return Pair(Match.MISSPELT, place, score)
        listed = some_of((self._described(place) for place, _ in closest), 5)
        return Pair(Match.REVIEW, place, score, tr("The closest names: {areas}.").format(areas=listed))

    def _without_rivals(self, places: Sequence[Place], pairs: list[Pair]) -> list[Pair]:
        """Two places that claim one area may be two places, so the looser claim is only suggested."""
        claims = _positions([pair.area if pair.is_applied else -1 for pair in pairs])
        claims.pop(-1, None)
        is_covered = len(claims) >= _COVER_FOR_TOWNS * len(self._texts)
        names = [Name.of(text) for _, text in places]
        parents = [None if self._parents or not parent else unordered(Name.of(parent).core) for parent, _ in places]
        checked = list(pairs)
        for area, claimants in claims.items():
            own = self._index.names[area]
            for place in claimants:
                pair, name = pairs[place], names[place]
                is_loose = pair.match in (Match.SUFFIX, Match.MISSPELT)
                rivals = [other for other in claimants if is_loose and names[other].words != name.words]
                if pair.match is not Match.CHOSEN and len({parents[other] for other in claimants} - {None}) > 1:
                    checked[place] = pair.doubted(tr("The table has this name under several parents."))
                elif rivals:
                    why = tr("The table also has {names} for this area.")
                    checked[place] = pair.doubted(why.format(names=some_of(places[other][1] for other in rivals)))
                elif is_loose and (name.kind ^ own.kind) & TOWN_WORDS and not is_covered:
                    checked[place] = pair.doubted(
                        tr("A town and the district of the same name can be different areas.")
                    )
        return checked

    def _described(self, place: int) -> str:
        return f"{self._texts[place]} ({self._parents[place]})" if self._parents else self._texts[place]


def _positions(keys: Sequence) -> dict:
    positions = defaultdict(list)
    for place, key in enumerate(keys):
        positions[key].append(place)
    return dict(positions)
