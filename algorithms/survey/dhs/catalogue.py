"""The indicator definitions in ``resources``, and the search among them."""

import csv
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import pandas as pd

from ...messages import InputError, some_of, tr
from ...naming import worded
from .syntax import Node, parse

_RESOURCES = Path(__file__).parents[3] / "resources"
FERTILITY, MORTALITY = "fertility", "mortality"
DHS, MICS = "dhs", "mics"  # the programmes, as their resources are named
_MOST_SUGGESTED = 12


@dataclass(frozen=True)
class Definition:
    """For a rate, ``rule`` is "fertility" or "mortality" and then its age bands."""

    id: str
    file: str = ""  # a recode, such as IR; empty for any file
    weight: str = ""  # where it is not the file's own
    period: str = ""  # months before the interview
    denominator: str = "1"
    rule: str = ""
    status: str = "own"
    description: str = ""
    caveat: str = ""
    size: str = ""  # the variable that counts a row's people, where a share is of people and a row is a household

    @property
    def rate(self) -> str | None:
        kind = self.rule.split(" ")[0]
        return kind if kind in (FERTILITY, MORTALITY) else None

    @property
    def has_period(self) -> bool:
        return bool(self.rate or re.search(r"\bperiod\b", f"{self.denominator} {self.rule}", re.IGNORECASE))

    @property
    def title(self) -> str:
        """The description, kept true where the definition was edited. A rule of one's own is its own title."""
        standard = standard_of(self.id)
        if standard is None:
            return " ".join(self.rule.split())
        title = self.description
        if self.period != standard.period:
            span = f"{int(self.period) // 12} years" if self.period in ("24", "60", "120") else f"{self.period} months"
            title, found = re.subn(r"\b\d+ years", span, title)
            title += "" if found else f" (last {span})"
        return title if (self.denominator, self.rule) == (standard.denominator, standard.rule) else f"{title} (edited)"

    def status_in_words(self) -> str:
        return {
            "checked": tr("checked against a published figure"),
            "run": tr("run on DHS's model files, but not checked against a published figure"),
            "not_run": tr("never run on real data, because DHS's model files lack its variables"),
            "unchecked": tr("unchecked, since it has never been run on a real MICS file"),
            "own": tr("your own rule"),
        }[self.status]


@cache
def definitions(programme: str = DHS) -> dict[str, Definition]:
    return {row["id"]: Definition(**row) for row in _rows(f"{programme}_indicators.txt")}


def standard_of(id: str) -> Definition | None:
    """In either programme: no two share an id."""
    return definitions(DHS).get(id) or definitions(MICS).get(id)


@cache
def term_texts(programme: str = DHS) -> dict[str, str]:
    """Names for the parts that several rules share."""
    return {row["term"]: row["rule"] for row in _rows(f"{programme}_terms.txt")}


def terms(period: int | None, phase: int = 0, programme: str = DHS) -> dict[str, Node]:
    known: dict[str, Node] = {} if period is None else {"period": float(period)}
    known["phase"] = float(phase)
    for name, text in term_texts(programme).items():
        known[name] = parse(text, known)
    return known


def terms_in(*rules: str, programme: str = DHS) -> dict[str, str]:
    """The terms that these rules use, directly or through each other."""
    texts = term_texts(programme)
    used = {word: texts[word] for rule in rules for word in _names(rule) if word in texts}
    return used | terms_in(*used.values(), programme=programme) if used else {}


def search(words: str, programme: str = DHS) -> list[Definition]:
    """Those whose id or description has a word that starts with each of these. Spelling may be British or American."""
    return [each for each in definitions(programme).values() if has_words(f"{each.id} {each.description}", words)]


def has_words(text: str, words: str) -> bool:
    own = _words(text)
    return all(any(each.startswith(word) for each in own) for word in _words(words))


def for_recode(kind: str, programme: str = DHS) -> list[Definition]:
    """Those made from this kind of file, such as "IR"; all, for no kind. Births and children are both "KR"."""
    return [
        each for each in definitions(programme).values() if not kind or kind in each.file.replace("BR", "KR").split("+")
    ]


def find(text: str, programme: str = DHS) -> Definition:
    """The definition with this id, or the only one that has these words."""
    known = definitions(programme)
    if text.strip().upper() in known:
        return known[text.strip().upper()]
    # The ids of MICS are words themselves: "stunting" is MICS_STUNTING, although severe stunting has the word too.
    found = [each for each in known.values() if _words(each.id) == _words(f"{programme} {text}")] or search(
        text, programme
    )
    if len(found) == 1:
        return found[0]
    if not found and programme == MICS:
        message = tr("No indicator matches “{text}”. Try fewer words, or give one of these ids: {ids}.")
        raise InputError(message.format(text=text, ids=some_of(known, len(known))))
    if not found:
        message = worded(
            tool=tr("No indicator matches “{text}”. Try fewer words, or browse them with “List DHS indicators”."),
            library=tr("No indicator matches “{text}”. Try fewer words, or browse them with dhs_list()."),
        )
        raise InputError(message.format(text=text))
    listed = "; ".join(f"{each.id} ({each.description})" for each in found[:_MOST_SUGGESTED])
    message = tr("{count} indicators match “{text}”. Give the id of one: {ids}.")
    raise InputError(message.format(count=len(found), text=text, ids=listed + "; …" * (len(found) > _MOST_SUGGESTED)))


def listing(found: list[Definition]) -> pd.DataFrame:
    names = ["id", "description", "file", "status", "period", "weight", "denominator", "rule", "caveat"]
    table = pd.DataFrame([[getattr(each, name) or None for name in names] for each in found], columns=names)
    table["terms"] = [
        "; ".join(f"{name}: {text}" for name, text in terms_in(each.denominator, each.rule).items()) or None
        for each in found
    ]
    return table.rename(columns={"description": "title", "denominator": "cases"})


def _names(rule: str) -> list[str]:
    return re.findall(r"\w+", rule.lower())


def _words(text: str) -> list[str]:
    return re.findall(r"[a-z0-9]+", re.sub(r"[ao]e", "e", text.lower()).replace("iz", "is"))


def _rows(name: str) -> list[dict[str, str]]:
    lines = (_RESOURCES / name).read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader((line for line in lines if not line.startswith("#")), delimiter="|", restval=""))
