"""Ids and categories as text, and the matching of one table's ids to another's."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence

import numpy as np
import pandas as pd

from .numbers import EXTENDED_MISSING, TRUTHS, as_typed

_WHOLE_NUMBER = re.compile(r"0*(\d+)(?:\.0+)?")
_WHOLE_WITH_POINT = re.compile(r"-?\d+\.0")
_FORMULA_GUARDS = re.compile(r"\A'+(?=[=+\-@])")  # from a CSV that another program has read
_LONG_FRACTION = re.compile(r"-?\d{1,4}\.\d{10,17}")  # as 1.1 becomes in single precision
_LETTER_CODE = re.compile(r"[A-Z][A-Z0-9]{1,2}")
# "NA" and "None" are left out: one can be a region's code, the other is a level of schooling.
_NO_KEY = EXTENDED_MISSING | {"", ".", "NULL", "nan", "NaN", "#N/A", "N/A", "n/a"}


def as_keys(column: pd.Series) -> np.ndarray:
    """Each value as trimmed text, or None. The number 7.0 becomes "7"."""
    codes, distinct = pd.factorize(column)
    return np.array([*map(_key, distinct), None], dtype=object)[codes]


def _key(value: object) -> str | None:
    if isinstance(value, float | np.floating) and float(value).is_integer():
        return str(int(value))
    text = unicodedata.normalize("NFC", str(value)).replace("\u00a0", " ").strip()
    if _WHOLE_WITH_POINT.fullmatch(text):
        return text[:-2]
    if _LONG_FRACTION.fullmatch(text) and (typed := as_typed(np.array([float(text)]))[0]) != float(text):
        return str(typed)
    return None if text in _NO_KEY else text


def na_is_code(keys: Iterable[str | None]) -> bool:
    """Whether "NA" among these keys is a code, as Naples is beside RM and MI, rather than R's word for missing."""
    others = {key for key in keys if key is not None and key != "NA"}
    return any(len(key) == 2 for key in others) and all(map(_LETTER_CODE.fullmatch, others))


def natural_order(key: str) -> tuple[object, ...]:
    """A sort key that puts "2" before "10", and "5-9" before "10-14"."""
    parts = re.split(r"(\d{1,30})", key)
    return (tuple(int(part) if place % 2 else part.casefold() for place, part in enumerate(parts)), key)


def levels_of(keys: np.ndarray) -> tuple[np.ndarray, list[str]]:
    """Each key's position among the distinct keys in natural order (-1 for None), and those keys."""
    codes, distinct = pd.factorize(keys)
    order = sorted(range(len(distinct)), key=lambda place: natural_order(distinct[place]))
    rank = np.append(np.argsort(order), -1).astype(np.intp)
    return rank[codes], [distinct[place] for place in order]


def groups_of(keys: np.ndarray) -> tuple[np.ndarray, list[str], dict[str, str]]:
    """As ``levels_of``, but keys that match loosely are one, under their commonest spelling; and those respelt."""
    codes, spellings = levels_of(keys)
    counts = np.bincount(codes[codes >= 0], minlength=len(spellings))
    commonest: dict[str, str] = {}
    for place in np.argsort(-counts, kind="stable"):
        commonest.setdefault(_loosened(spellings[place]), spellings[place])
    kept = {key: commonest[_loosened(key)] for key in spellings}
    merged, levels = levels_of(np.array([*kept.values(), None], dtype=object))
    return merged[codes], levels, {key: known for key, known in kept.items() if key != known}


def find_keys(keys: np.ndarray, known: Sequence[str]) -> tuple[np.ndarray, dict[str, str]]:
    """Each key's position in ``known`` (-1 if absent or None), and the keys that matched only loosely.

    A loose match ignores leading zeros, case and repeated spaces, and counts only if it has one candidate.
    """
    exact = {key: place for place, key in enumerate(known)}
    codes, distinct = pd.factorize(keys)
    loose = defaultdict(list)
    for key, place in () if all(key in exact for key in distinct) else exact.items():
        loose[_loosened(key)].append(place)

    places, respelt = [], {}
    for key in distinct:
        candidates = [exact[key]] if key in exact else loose.get(_loosened(key), [])
        places.append(candidates[0] if len(candidates) == 1 else -1)
        if len(candidates) == 1 and key not in exact:
            respelt[key] = known[candidates[0]]
    return np.array([*places, -1], dtype=np.intp)[codes], respelt


def _loosened(key: str) -> str:
    number = _WHOLE_NUMBER.fullmatch(key)
    words = " ".join(_FORMULA_GUARDS.sub("", key).casefold().split())
    return number[1] if number else TRUTHS.get(words, words)
