"""The page, its fonts, and how much room a text takes. All lengths are in millimetres."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from qgis.PyQt.QtGui import QFont, QFontInfo, QFontMetricsF

PAGE_WIDTH, PAGE_HEIGHT = 210.0, 297.0  # A4
LEFT, TOP, BOTTOM = 15.0, 16.0, 279.0
WIDTH = PAGE_WIDTH - 2 * LEFT
RIGHT = LEFT + WIDTH

DARK, ACCENT, MUTED, RULE, SHADE = "#222222", "#1d3f72", "#5f6670", "#c9ced6", "#eef2f7"
BLANK = "\u00a0"  # holds an empty line open

_FAMILIES = ("Arial", "Liberation Sans", "Helvetica", "Noto Sans", "DejaVu Sans")
_MEASURED_AT = 200  # pixels; large, so that rounding to pixels hardly counts
_POINT = 25.4 / 72
_BREAK = re.compile(r" (?!\(%\))")  # "(%)" stays with its word
_SAFETY = 1.02  # QGIS must never break a line that was measured to fit


@cache
def family() -> str:
    return next((name for name in _FAMILIES if QFontInfo(QFont(name)).family() == name), QFont().family())


def _metrics(bold: bool) -> QFontMetricsF:
    font = QFont(family())
    font.setPixelSize(_MEASURED_AT)
    font.setBold(bold)
    return QFontMetricsF(font)


@lru_cache(maxsize=2**16)
def _ems(word: str, bold: bool) -> float:
    return _SAFETY * _metrics(bold).horizontalAdvance(word) / _MEASURED_AT


def without_glyph(texts: Iterable[str]) -> list[str]:
    """The texts with a character that no font of this computer can draw."""
    texts, metrics = list(texts), _metrics(False)
    lacking = {each for each in set("".join(texts)) if each.isalnum() and not metrics.inFontUcs4(ord(each))}
    return [text for text in texts if lacking & set(text)]


@dataclass(frozen=True)
class Type:
    size: float  # in points
    bold: bool = False
    colour: str = DARK
    pitch: float | None = None  # from one line to the next, where that is fixed

    @property
    def em(self) -> float:
        return self.size * _POINT

    @property
    def leading(self) -> float:
        return self.pitch or 1.3 * self.em

    def but(self, **changes: object) -> "Type":
        return replace(self, **changes)  # type: ignore[arg-type]

    def width(self, text: str) -> float:
        return self.em * _ems(text, self.bold)

    def lines(self, text: str, width: float) -> list[str]:
        """Broken at spaces, and inside a word that is too long alone."""
        lines, used = [], float("inf")
        for word in (piece for whole in _BREAK.split(text) if whole for piece in self._pieces(whole, width)):
            if (used := used + self.width(" ") + self.width(word)) > width:
                lines.append(word)
                used = self.width(word)
            else:
                lines[-1] += " " + word
        return lines or [BLANK]

    def _pieces(self, word: str, width: float) -> list[str]:
        pieces = []
        while len(word) > 1 and self.width(word) > width:
            end = next(end for end in range(2, len(word) + 1) if self.width(word[:end]) > width) - 1
            end = max(word.rfind(mark, 1, end) + 1 for mark in "-/") or end
            pieces.append(word[:end])
            word = word[end:]
        return [*pieces, word]

    def height(self, text: str, width: float) -> float:
        return self.leading * len(self.lines(text, width))

    def cut(self, text: str, width: float, most_lines: int) -> list[str]:
        """At most so many lines, which end in … if there were more."""
        lines = self.lines(text, width)
        if len(lines) <= most_lines:
            return lines
        return [*lines[: most_lines - 1], self.lines(lines[most_lines - 1], width - self.em)[0] + "…"]

    def fitted(self, text: str, width: float, height: float, smallest: float = 6) -> tuple["Type", str]:
        """In the largest size, up to its own, in which the text fits a box; and the text in its lines."""
        type_ = self
        while type_.size > smallest and (type_.height(text, width) > height or type_._breaks_a_word(text, width)):
            type_ = type_.but(size=type_.size - 0.5)
        most = max(1, int(height / type_.leading + 1e-6))
        lines = type_.lines(text, width)
        if 1 < most < len(lines):  # labels often differ only at their ends
            words = text.split(" ")
            ends = ("…" + " ".join(words[start:]) for start in range(1, len(words)))
            if end := next((each for each in ends if type_.width(each) < width), None):
                return type_, "\n".join([*lines[: most - 1], end])
        return type_, "\n".join(type_.cut(text, width, most))

    def _breaks_a_word(self, text: str, width: float) -> bool:
        return any(self.width(word) > width for word in text.split(" "))


TITLE = Type(18, True, ACCENT)
HEADING = Type(10.5, True, ACCENT)
BODY = Type(9.5)
SMALL = Type(7.5, colour=MUTED)
