"""How the numbers of one text file are spelt. What is decided for a field holds to the file's end."""

import re
from functools import cached_property

import numpy as np
import pandas as pd

from ...messages import Notes, some_of, tr
from ..numbers import MISSING_WORDS, fitting_marks, parse_numbers
from ..table import Table

# Numbers would lose a leading zero, or digits beyond the fifteenth.
_CODE = re.compile(r"^(?:0\d+|\d{16,})$", re.MULTILINE)


class Spelling:
    """A field's decimal mark is the one that its own values prove, or else the one that the other fields prove."""

    def __init__(self, sample: dict[str, list[str]], separator: str, table: str, notes: Notes) -> None:
        self._sample, self._separator, self._notes = sample, separator, notes
        self._header = Table(pd.DataFrame(), table)
        self._marks: dict[str, str] = {}
        self._in_percent: dict[str, bool] = {}

    def holds_codes(self, field: str) -> bool:
        return _CODE.search("\n".join(self._sample[field])) is not None

    def plain_mark(self, field: str) -> str | None:
        """The mark under which a parser may read the field unaided, to judge by the first rows."""
        texts = self._sample[field]
        if not fitting_marks(texts) or any("%" in text for text in texts):
            return None
        self._settle(field, texts)
        return self._marks.get(field, ".")

    def saw_numbers(self, field: str, values: pd.Series, mark: str) -> None:
        """Take note of a piece that a parser read under this mark."""
        if field not in self._marks and values.dtype.kind == "f" and (values % 1 > 0).any():
            self._marks[field] = mark
        if field not in self._in_percent and (values.abs() > 0).any():
            self._in_percent[field] = False

    def respelt(self, field: str, column: pd.Series, *, spare_lists: bool = False) -> pd.Series:
        """Text as it is, but numbers with a decimal point and no thousands mark.

        ``spare_lists`` leaves "1,2" alone where it is no number by the file's own habits: it may be two answers.
        """
        codes, distinct = pd.factorize(column)
        texts = [text.strip() for text in distinct.tolist()]
        mark = self._settle(field, texts)
        if mark is None or (mark == "." and "," not in "".join(texts)):
            return column
        may_be_list = spare_lists and "." not in "".join(_marked(texts)) and fitting_marks(texts) == ","
        if may_be_list and (self._separator == "," or self._file_mark != ","):
            return column
        note = tr("“{table}” has numbers with decimal commas or thousands marks, and they were read as such.")
        self._notes.info(note.format(table=self._header.name))
        thousands = "," if mark == "." else "."
        plain = [
            text if text.lower() in MISSING_WORDS else text.replace(thousands, "").replace(mark, ".") for text in texts
        ]
        return pd.Series(np.array([*plain, None], dtype=object)[codes], dtype=object)

    def typed(self, field: str, column: pd.Series, *, is_whole: bool) -> pd.Series:
        """Numbers if all of it is numbers; else the text, which ``Table.numbers`` will refuse with the reason."""
        respelt = self.respelt(field, column)
        if is_whole and _are_codes({text.strip() for text in respelt.dropna().unique()}):
            return respelt
        parsed = parse_numbers(respelt)
        if parsed.unreadable or parsed.ambiguous:
            return column
        values = parsed.values
        are_stars = np.isnan(values).all() and (respelt == "*").any()
        if parsed.had_truths or are_stars or (parsed.marked and not (values % 1 > 0).any()):
            return respelt  # 12(a) may be an id
        percent = parsed.had_percent_signs
        if (np.abs(values) > 0).any() and self._in_percent.setdefault(field, percent) != percent:
            raise self._header.error(field, tr("only some values have a percent sign. Write them all in the same way."))
        self._header.note_reading(field, parsed, self._notes)
        is_integer = (values % 1 == 0).all() and (np.abs(values) < 2**53).all()
        return pd.Series(values.astype(np.int64) if is_integer else values)

    def _settle(self, field: str, texts: list[str]) -> str | None:
        """The mark of these texts; None if they have none, are no numbers, or could have either."""
        marked = _marked(texts)
        fitting = fitting_marks(texts) if marked else ""
        if not fitting:
            return None
        if field not in self._marks:
            mark = fitting if len(fitting) == 1 else self._borrowed_mark(field, marked[0])
            if mark is None:
                return None
            self._marks[field] = mark
        if self._marks[field] not in fitting:
            odd = [text for text in marked if self._marks[field] not in fitting_marks([text])]
            problem = tr(
                "earlier rows have the decimal mark “{mark}”, but these do not: {values}. Write them all in the same "
                "way."
            )
            raise self._header.error(field, problem.format(mark=self._marks[field], values=some_of(odd)))
        return self._marks[field]

    def _borrowed_mark(self, field: str, example: str) -> str | None:
        """For values such as 1,234 or 1.234, which fit both marks."""
        if "," not in example and self._separator == ",":
            return "."
        mark = self._file_mark
        if mark is not None and mark not in example:
            text = tr(
                "values such as {value} were read as thousands, since other fields have the decimal mark “{mark}”."
            )
            self._notes.warn(self._header.about(field, text.format(value=example, mark=mark)))
        if mark is None and "," not in example:
            if self._separator == ";":
                text = tr(
                    "the point in values such as {value} was read as a decimal point. If it marks thousands, remove it."
                )
                self._notes.warn(self._header.about(field, text.format(value=example)))
            return "."
        return mark

    @cached_property
    def _file_mark(self) -> str | None:
        proven = {fitting_marks(texts) for texts in self._sample.values() if _marked(texts)} & {".", ","}
        return proven.pop() if len(proven) == 1 else None


def _are_codes(texts: set[str]) -> bool:
    """Whether numbers would lose digits, or make one id of 1.1 and 1.10."""
    merged = any("." in text and text.endswith("0") and text[:-1] in texts for text in texts)
    return merged or _CODE.search("\n".join(texts)) is not None


def _marked(texts: list[str]) -> list[str]:
    return [text for text in texts if ("." in text or "," in text) and text.lower() not in MISSING_WORDS]
