"""Numbers from text, as spreadsheets of any country write them."""

import re
from dataclasses import dataclass, replace
from string import ascii_lowercase

import numpy as np
import pandas as pd

EXTENDED_MISSING = frozenset(f".{letter}" for letter in ascii_lowercase + "_")  # of Stata and SAS
MISSING_WORDS = EXTENDED_MISSING | {
    *("", "na", "n/a", "#n/a", "nan", "null", "none", ".", "..", "-", "\u2013", "\u2014"),
    *("...", "…", ":", "*", "n.a.", "n.d.", "n/d", "s/d"),  # as published tables write it
}
FOOTNOTE_MARK = r"(?:\*{1,3}|[†‡§]|[¹²³⁰⁴-⁹ᵃᵇᶜᵈᵉᶠ]+|\((?:[a-z]|[1-9])\)|\[(?:[a-z]|[1-9])\])"

_SPACERS = re.compile(r"(?<=\d)[\s'\u2019](?=\d{3}(?!\d))")
# 1200 (5) could be a figure and its error, so a digit in round brackets is no mark after a number.
_MARKED = re.compile(rf"(?<=[\d%])\s*(?!\(\d){FOOTNOTE_MARK}$")
_VALUES_TRIED = 200
TRUTHS = {"true": "1", "false": "0"}
_PLAIN_CHARACTERS = re.compile(r"[0-9.eE+-]*")
_EXPONENT = r"(?:[eE][+-]?\d+)?"
_WITH_POINT = re.compile(rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:,\d{{2,3}})*,\d{{3}})(?:\.\d*)?|\.\d+){_EXPONENT}")
_WITH_COMMA = re.compile(rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:\.\d{{3}})+)(?:,\d*)?|,\d+){_EXPONENT}")


@dataclass(frozen=True)
class ParsedNumbers:
    """Values (NaN where missing or unreadable), and the texts that stood in the way."""

    values: np.ndarray
    unreadable: list[str]
    ambiguous: list[str]
    had_percent_signs: bool = False
    had_none: bool = False  # the word, which is read as missing but may mean zero
    had_truths: bool = False  # true and false, read as 1 and 0
    marked: tuple[str, ...] = ()  # numbers that had a footnote mark


def parse_numbers(column: pd.Series) -> ParsedNumbers:
    """Read a column under the one decimal mark that fits all of it.

    "1,234" alone fits both marks, so it is reported and not guessed. "1.234" alone is read with a decimal point.
    """
    if pd.api.types.is_numeric_dtype(column) or pd.api.types.is_bool_dtype(column):
        values = column.to_numpy(dtype=float, na_value=np.nan, copy=True)
        return ParsedNumbers(as_typed(values), [str(value) for value in np.unique(values[np.isinf(values)])], [])
    codes, distinct = pd.factorize(column)
    texts = [str(value).strip() for value in distinct.tolist()]
    had_truths = all(text.lower() in TRUTHS or text.lower() in MISSING_WORDS for text in texts)
    if had_truths := had_truths and any(text.lower() in TRUTHS for text in texts):
        texts = [TRUTHS.get(text.lower(), text) for text in texts]
    parsed = _parse_texts(texts)
    if parsed.unreadable and (marked := tuple(filter(_MARKED.search, texts))):
        parsed = replace(_parse_texts(list(map(without_mark, texts))), marked=marked)
    had_none = any(texts[place].lower() == "none" for place in np.flatnonzero(np.isnan(parsed.values)))
    return replace(
        parsed, values=np.append(as_typed(parsed.values), np.nan)[codes], had_none=had_none, had_truths=had_truths
    )


def without_mark(text: str) -> str:
    """A number without the footnote mark after it."""
    return text if text[-1:].isdecimal() else _MARKED.sub("", text)


def as_typed(values: np.ndarray) -> np.ndarray:
    """The decimals that were typed, if single precision has turned them into others: 0.1, not 0.10000000149.

    Otherwise a value would fall on either side of a threshold, depending on how a file stores it.
    """
    # The first values nearly always tell, which spares a census the work.
    for some in (values[:_VALUES_TRIED], values):
        with np.errstate(all="ignore"):
            single = some.astype(np.float32)
            if (np.abs(single - some) > 1e-14 * np.abs(some)).any():  # spreadsheets keep 15 digits
                return values
            typed, left = some.copy(), np.flatnonzero(np.isfinite(some) & (some != np.rint(some)))
            for digits in (6, 7):
                scale = 10.0 ** (digits - 1 - np.floor(np.log10(np.abs(some[left]))))
                typed[left] = np.rint(some[left] * scale) / scale
                left = left[typed[left].astype(np.float32) != single[left]]
        if len(left):
            return values
    return typed


def fitting_marks(texts: list[str]) -> str:
    """The decimal marks under which all of these trimmed texts are numbers or missing: ".", ",", both or none."""
    marks = ".,"
    for text in dict.fromkeys(texts):
        if text.isdecimal() or text.lower() in MISSING_WORDS:
            continue
        bare = _bare(without_mark(text))
        if "." in marks and not _WITH_POINT.fullmatch(bare):
            marks = marks.replace(".", "")
        if "," in marks and not _WITH_COMMA.fullmatch(bare):
            marks = marks.replace(",", "")
        if not marks:
            break
    return marks


def _bare(text: str) -> str:
    return _SPACERS.sub("", text.removesuffix("%").rstrip()).replace("\u2212", "-")


def _plain_numbers(texts: list[str]) -> np.ndarray | None:
    """The usual case, many times faster than the general one."""
    if not _PLAIN_CHARACTERS.fullmatch("".join(texts)):
        return None
    try:
        numbers = np.array([float(text) for text in texts])
    except ValueError:
        return None
    return numbers if np.isfinite(numbers).all() else None


def _parse_texts(texts: list[str]) -> ParsedNumbers:
    values = np.full(len(texts), np.nan)
    present = [place for place, text in enumerate(texts) if text.lower() not in MISSING_WORDS]
    given = [texts[place] for place in present]
    if (usual := _plain_numbers(given)) is not None:
        values[present] = usual
        return ParsedNumbers(values, [], [])
    percent = np.array([text.endswith("%") for text in given], dtype=bool)
    bare = [_bare(text) for text in given]

    not_point = [text for text, digits in zip(given, bare, strict=True) if not _WITH_POINT.fullmatch(digits)]
    with_commas = [text for text in given if "," in text]
    if not not_point and not with_commas:
        plain = bare
    else:
        not_comma = [text for text, digits in zip(given, bare, strict=True) if not _WITH_COMMA.fullmatch(digits)]
        if not_point and not_comma:
            return ParsedNumbers(values, min(not_point, not_comma, key=len), [])
        if not not_point and not not_comma:
            return ParsedNumbers(values, [], with_commas)
        plain = [text.replace(".", "").replace(",", ".") if not_point else text.replace(",", "") for text in bare]

    numbers = np.array(plain, dtype=float)
    if percent.any() and (~percent & (numbers != 0)).any():
        # 12 beside 15% could mean 12% or 1200%.
        return ParsedNumbers(values, [text for text in given if not text.endswith("%")], [])
    values[present] = np.where(percent, numbers / 100, numbers)
    overflowed = [text for text, number in zip(given, numbers, strict=True) if np.isinf(number)]
    return ParsedNumbers(values, overflowed, [], bool(percent.any()))
