"""What the user is told: one error, one kind of note and one translation hook."""

from __future__ import annotations  # Python 3.9 must import this, to be told that it is too old

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from decimal import Decimal
from numbers import Real
from string import Formatter
from typing import Any

_translate: Callable[[str], str] = str
_decimal_mark = "."
_MEANWHILE: ContextVar[tuple[Callable[[str], str], str]] = ContextVar("translator")

LONGEST_QUOTE = 60


def use_translator(translate: Callable[[str], str], decimal_mark: str = ".") -> None:
    """Send every later message through ``translate``, and write its numbers with this mark."""
    global _translate, _decimal_mark
    _translate, _decimal_mark = translate, decimal_mark


@contextmanager
def translating(translate: Callable[[str], str], decimal_mark: str) -> Iterator[None]:
    """As ``use_translator``, but only meanwhile and on this thread."""
    token = _MEANWHILE.set((translate, decimal_mark))
    try:
        yield
    finally:
        _MEANWHILE.reset(token)


def _translator() -> tuple[Callable[[str], str], str]:
    return _MEANWHILE.get((_translate, _decimal_mark))


def written(number: float, spec: str) -> str:
    """``format`` in the user's language. A "," in ``spec`` gives no-break spaces, which nobody reads as a decimal.

    A "g" is written out: 180, not 1.8e+02. Only extremes keep an exponent.
    """
    text = format(number, spec)
    if spec.endswith("g") and "e" in text and 1e-9 <= abs(number) < 1e15:
        text = format(Decimal(text), "+f" if "+" in spec else "f")
    return text.replace(",", "\u00a0").replace(".", _translator()[1])


class _Filler(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        return (written if isinstance(value, Real) else format)(value, format_spec)


class _Template(str):
    """A text whose numbers are filled in by ``written``."""

    def __add__(self, more: str) -> _Template:
        return _Template(super().__add__(more))

    def format(self, *values: object, **named: object) -> str:
        return _Filler().vformat(self, values, named)


def tr(text: str) -> str:
    """Translate a literal. Fill its ``{placeholders}`` afterwards, with ``format``."""
    translate, decimal_mark = _translator()
    translated = translate(text)
    plain_will_do = "g}" not in translated and (decimal_mark == "." or "{" not in translated)
    return translated if plain_will_do else _Template(translated)


def translation_notice() -> str:
    """In a translation, a sentence that says how it was made. In English, nothing."""
    notice = tr("This text is machine-translated from English.")
    return "" if notice.endswith("from English.") else notice


class InputError(ValueError):
    """Input that can't be used. The message names the field, some values and the mend."""


@dataclass(frozen=True)
class Note:
    """Something that was dropped, assumed or repaired, for the log and the fit.

    A ``doubt`` is a code, such as "answer_codes", for a reason to think that the input was misread. While a fit has
    one, none of its rows is fit to publish. With an ``indicator``, the note is about that one alone.
    """

    text: str
    warning: bool = False
    doubt: str | None = None
    indicator: str | None = None
    confirmed: bool = False  # the user vouches for the input, so the doubt caps no flags
    private: bool = False  # it may give a respondent away, so a fit that is meant for sharing leaves it out
    code: str | None = None  # by which a later step finds it


class Notes(list[Note]):
    """Collects notes in order, each once."""

    def info(self, text: str, *, private: bool = False) -> None:
        self._add(Note(text, private=private))

    def warn(self, text: str, *, private: bool = False, code: str | None = None) -> None:
        self._add(Note(text, warning=True, private=private, code=code))

    def doubt(self, code: str, text: str, indicator: str | None = None, *, private: bool = False) -> None:
        self._add(Note(text, warning=True, doubt=code, indicator=indicator, private=private))

    def _add(self, note: Note) -> None:
        if note not in self:
            self.append(note)


def whole_number(count: float) -> str:
    return written(max(count, 0.0), ",.0f")


def rounded(value: float, digits: int) -> str:
    """To so many significant digits."""
    return written(value, f".{digits}g")


def some_of(values: Iterable[object], limit: int = 8) -> str:
    """List the first few distinct values, and count the rest."""
    distinct = list(dict.fromkeys(_shown(value) for value in values))
    listed = ", ".join(distinct[:limit])
    if len(distinct) <= limit:
        return listed
    return tr("{values} and {count} more").format(values=listed, count=len(distinct) - limit)


def _shown(value: object) -> str:
    text = f"{value:.10g}" if isinstance(value, float) else str(value)
    return text if len(text) <= LONGEST_QUOTE else text[:LONGEST_QUOTE] + "…"
