"""Place names reduced to what matters, and the search for the closest."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher

LEAST_SCORE = 0.6
_SHORTLIST = 20

_UNIT_WORDS = frozenset(
    {
        *("district", "districts", "dist", "county", "subcounty", "province", "prov", "region", "regional", "state"),
        *("division", "department", "governorate", "prefecture", "constituency", "ward", "lga", "woreda", "zone"),
        *("parish", "commune", "canton", "cercle", "arrondissement", "departement", "departamento", "distrito"),
        *("provincia", "regiao", "estado", "wilaya", "mkoa", "kabupaten", "upazila", "tehsil", "oblast"),
    }
)
# A town is often an area of its own, beside the district of the same name.
TOWN_WORDS = frozenset({"city", "town", "township", "municipality", "municipal", "ville", "cidade", "ciudad"})
_LINKS = frozenset({"of", "the", "de", "du", "d", "da", "do", "des", "del", "la", "l", "sub"})
_PLAIN_LETTERS = str.maketrans(
    {"ø": "o", "đ": "d", "ð": "d", "ł": "l", "æ": "ae", "œ": "oe", "\u0131": "i", "ɓ": "b", "ɗ": "d", "&": " and "}
)
_IGNORED = re.compile("[\u0300-\u036f\u200b-\u200d\ufeff]")
_APOSTROPHES = str.maketrans(dict.fromkeys("\u02bb\u02bc", " "))


@dataclass(frozen=True)
class Name:
    """Words without case, accents or punctuation. ``core`` lacks those like "District", which are in ``kind``."""

    words: tuple[str, ...]
    core: tuple[str, ...]
    kind: frozenset[str]

    @classmethod
    def of(cls, text: str) -> "Name":
        plain = _IGNORED.sub("", unicodedata.normalize("NFKD", text).casefold())
        plain = plain.translate(_PLAIN_LETTERS).translate(_APOSTROPHES)
        # Vowel signs of Indian scripts are marks, not letters, yet they tell names apart.
        spaced = "".join(letter if unicodedata.category(letter)[0] in "LMN" else " " for letter in plain)
        words = tuple((word.lstrip("0") or "0") for word in re.findall(r"\d+|[^\d\s]+", spaced))
        kind = frozenset(words) & (_UNIT_WORDS | TOWN_WORDS)
        core = [word for word in words if word not in kind]
        while kind and len(core) > 1 and core[0] in _LINKS:
            del core[0]
        if kind and core[-1:] == ["sub"]:
            del core[-1]
        return cls(words, tuple(core), kind) if core else cls(words, words, frozenset())


def joined(words: Sequence[str]) -> str:
    """Alike for "Homa Bay" and "Homabay", but not for "1 2" and "12"."""
    return "".join(f"<{word}>" if word.isdecimal() else word for word in words)


def unordered(words: Sequence[str]) -> str:
    """Alike for "North Imenti" and "Imenti North". Numbers keep their order."""
    return " ".join(sorted(words, key=lambda word: "" if word.isdecimal() else word))


def is_slip(first: Name, second: Name) -> bool:
    """Whether two long names differ by one letter, added, changed or swapped, inside a long word."""
    if len(first.core) != len(second.core) or min(len(joined(first.core)), len(joined(second.core))) < 8:
        return False
    differing = [pair for pair in zip(first.core, second.core, strict=True) if pair[0] != pair[1]]
    if len(differing) != 1:
        return False
    short, long = sorted(differing[0], key=len)
    # First and last letters often tell places apart, and a letter of a non-Latin script can be a whole word.
    if len(short) < 6 or not (short + long).isascii() or not short.isalpha():
        return False
    if short[0] != long[0] or short[-1] != long[-1]:
        return False
    place = next((place for place, letter in enumerate(short) if letter != long[place]), len(short))
    if len(short) < len(long):
        return short[place:] == long[place + 1 :]
    swapped = long[place : place + 2][::-1] + long[place + 2 :]
    return short[place + 1 :] == long[place + 1 :] or short[place:] == swapped


def similarity(first: Name, second: Name) -> float:
    """From 0 to 1. A name that lies whole within another scores at least 0.75."""
    forms = (joined, unordered)
    score = max(SequenceMatcher(None, form(first.core), form(second.core), autojunk=False).ratio() for form in forms)
    one, other = set(first.core), set(second.core)
    return max(score, 0.75 + score / 5) if one and other and (one <= other or other <= one) else score


class NameIndex:
    def __init__(self, texts: Sequence[str]) -> None:
        self.names = [Name.of(text) for text in texts]
        self._holders: dict[str, list[int]] = defaultdict(list)
        for place, name in enumerate(self.names):
            for piece in _pieces(name):
                self._holders[piece].append(place)

    def closest(self, text: str, count: int, among: Sequence[int] | None = None) -> list[tuple[int, float]]:
        """Positions and scores, best first. A code that is near another means nothing, so numbers have none."""
        name = Name.of(text)
        shared: Counter[int] = Counter()
        for piece in _pieces(name):
            shared.update(self._holders.get(piece, ()))
        if among is not None:
            shared = Counter({place: shared[place] for place in among if place in shared})
        scored = [(place, similarity(name, self.names[place])) for place, _ in shared.most_common(_SHORTLIST)]
        return sorted((pair for pair in scored if pair[1] >= LEAST_SCORE), key=lambda pair: (-pair[1], pair[0]))[:count]


def _pieces(name: Name) -> list[str]:
    padded = [f"  {word} " for word in name.core if not word.isdecimal()]
    return sorted({word[start : start + 3] for word in padded for start in range(len(word) - 2)})
