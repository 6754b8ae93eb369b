"""The language of rules, parsed to a tree. It has numbers, variables, tests on text and a few functions."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass

from ...messages import InputError, some_of, tr
from ...tables.keys import natural_order

MOST_CHARACTERS = 10_000
MOST_DEPTH = 60
# The fewest and most arguments of each.
FUNCTIONS = {
    **dict.fromkeys(("any", "all", "count", "first"), (1, MOST_CHARACTERS)),
    **dict.fromkeys(("blank", "youngest"), (1, 1)),
    "if": (3, 3),
}

_NAME = r"[a-z_][a-z0-9_]*"
# Spreadsheets and word processors curl the quotes that people type.
_QUOTED = re.compile(r""""[^"]*"|'[^']*'|[“”][^“”]*[“”]|[\u2018\u2019][^\u2018\u2019]*[\u2018\u2019]|«[^»]*»""")
_TOKEN = re.compile(
    rf"\s*({_QUOTED.pattern}|\d+(?:\.\d+)?|{_NAME}(?:\*(?=\s*[-=<>!,)?]|\s+in\b|\s*$)|\.\.{_NAME})?\??"
    r"|\.\.|[<>=!]=|<>|\S)",
    re.A,
)
_SPELLINGS = {"==": "=", "<>": "!=", "≠": "!=", "≤": "<=", "≥": ">="}
_TEXT_MARK = "\0"
_NUMBERED = re.compile(r"(.*\D)(\d{1,30})", re.A)
_COMPARISONS = ("=", "!=", "<", "<=", ">", ">=")
_KEYWORDS = ("and", "or", "not", "in")


@dataclass(frozen=True)
class Variable:
    """One variable, all that start alike (``hml10_*``) or a run (``h32a..h32s``). With "?" a file may lack it.

    With a ``word``, it stands for columns of 1 and 0 that say whether those variables hold that text.
    """

    text: str
    word: str | None = None

    @property
    def is_optional(self) -> bool:
        return self.text.endswith("?")

    def column(self, name: str) -> str:
        """What it calls its column for this variable of a file."""
        return name if self.word is None else f"{self.word}{_TEXT_MARK}{name}"

    def matches(self, column: str) -> bool:
        word, is_test, name = column.rpartition(_TEXT_MARK)
        if (word if is_test else None) != self.word:
            return False
        spelt = self.text.removesuffix("?")
        if ".." in spelt:
            first, last = spelt.split("..")
            return _is_in_run(name, first, last)
        return name.startswith(spelt[:-1]) if spelt.endswith("*") else name == spelt

    def among(self, names: Iterable[str]) -> list[str]:
        """Those that match. A run has its own order, whatever the file's."""
        found = list(filter(self.matches, names))
        return sorted(found, key=natural_order) if ".." in self.text else found


def _is_in_run(name: str, first: str, last: str) -> bool:
    own, low, high = map(_NUMBERED.fullmatch, (name, first, last))
    if low and high and low[1] == high[1]:
        return own is not None and own[1] == low[1] and int(low[2]) <= int(own[2]) <= int(high[2])
    # Alphabetical order alone would put q20 between q1a and q2b.
    digits, *ends = (list(map(str.isdigit, each)) for each in (name, first, last))
    return len(first) == len(last) and digits in ends and first <= name <= last


def _checked_variable(text: str) -> Variable:
    first, is_run, last = text.removesuffix("?").partition("..")
    if is_run and not _is_in_run(first, first, last):
        message = tr(
            "The range “{run}” has no clear order. Its two ends must be in increasing order, and either differ only in "
            "their last number, as in q1..q12, or be equally long, as in h32a..h32s. Otherwise list the variables, "
            "with commas between."
        )
        raise InputError(message.format(run=some_of([f"{first}..{last}"])))
    return Variable(text)


@dataclass(frozen=True)
class Call:
    """An operator or a function. "in" takes a value, then the two ends of each range."""

    name: str
    arguments: tuple["Node", ...]
    depth: int


Node = float | Variable | Call


def parse(text: str, terms: Mapping[str, Node] | None = None) -> Node:
    """``terms`` are names that stand for a number or for a rule of their own."""
    if len(text) > MOST_CHARACTERS:
        message = tr("A rule may have {limit} characters, and this has {count}. Shorten it.")
        raise InputError(message.format(limit=MOST_CHARACTERS, count=len(text)))
    return _Parser(text, terms or {}).whole()


def nodes_of(node: Node) -> Iterator[Node]:
    yield node
    for argument in node.arguments if isinstance(node, Call) else ():
        yield from nodes_of(argument)


class _Parser:
    def __init__(self, text: str, terms: Mapping[str, Node]) -> None:
        self._text, self._terms = text, terms
        self._tokens = [*(_SPELLINGS.get(each, each) for each in _TOKEN.findall(text.lower().replace("\xa0", " "))), ""]
        self._place = self._nesting = 0

    def whole(self) -> Node:
        node = self._either()
        self._expect("")
        return node

    def _either(self) -> Node:
        self._nesting += 1
        self._require_shallow(self._nesting)
        node = self._joined("or", lambda: self._joined("and", self._negation))
        self._nesting -= 1
        return node

    def _joined(self, word: str, part: Callable[[], Node]) -> Node:
        parts = [part()]
        while self._take(word):
            parts.append(part())
        return parts[0] if len(parts) == 1 else self._call(word, *parts)

    def _negation(self) -> Node:
        count = 0
        while self._take("not"):
            count += 1
        node = self._comparison()
        for _ in range(count):
            node = self._call("not", node)
        return node

    def _comparison(self) -> Node:
        left = self._sum()
        if operator := self._take(*_COMPARISONS):
            if operator in ("=", "!=") and self._is_at_text():
                return self._call(operator, self._holding(left), 1.0)
            return self._call(operator, left, self._sum())
        if not self._take("in"):
            return left
        if not self._take("["):
            return self._call("in", left, *self._range())
        if self._is_at_text():
            tests = [self._holding(left)]
            while self._take(","):
                tests.append(self._holding(left))
            self._expect("]")
            return self._call("or", *(self._call("=", test, 1.0) for test in tests))
        ends = self._range()
        while self._take(","):
            ends += self._range()
        self._expect("]")
        return self._call("in", left, *ends)

    def _is_at_text(self) -> bool:
        return bool(_QUOTED.fullmatch(self._tokens[self._place]))

    def _holding(self, left: Node) -> Variable:
        if not (isinstance(left, Variable) and self._is_at_text()):
            raise self._unexpected()
        self._place += 1
        return Variable(left.text, " ".join(self._tokens[self._place - 1][1:-1].split()))

    def _range(self) -> list[Node]:
        low = self._signed()
        return [low, self._signed() if self._take("..") else low]

    def _sum(self) -> Node:
        return self._chain(("+", "-"), lambda: self._chain(("*", "/"), self._signed))

    def _chain(self, operators: tuple[str, ...], part: Callable[[], Node]) -> Node:
        node = part()
        while operator := self._take(*operators):
            node = self._call(operator, node, part())
        return node

    def _signed(self) -> Node:
        return self._call("-", 0.0, self._atom()) if self._take("-") else self._atom()

    def _atom(self) -> Node:
        token = self._tokens[self._place]
        if self._take("("):
            node = self._either()
            self._expect(")")
            return node
        # As in QGIS, quotes let a field's name hold spaces or accents. Only what is tested can be such a name.
        if self._is_at_text() and (not self._place or self._tokens[self._place - 1] not in (*_COMPARISONS, "in")):
            self._place += 1
            return Variable(token[1:-1].strip())
        if not re.match(r"[a-z0-9_]", token) or token in _KEYWORDS:
            raise self._unexpected()
        self._place += 1
        if token[0].isdigit():
            return float(token)
        return self._function(token) if self._take("(") else self._terms.get(token, _checked_variable(token))

    def _function(self, name: str) -> Node:
        if name not in FUNCTIONS:
            message = tr("Rules have no function “{name}”. They have: {known}.")
            raise InputError(message.format(name=some_of([name]), known=some_of(FUNCTIONS)))
        arguments = [self._either()]
        while self._take(","):
            arguments.append(self._either())
        self._expect(")")
        fewest, most = FUNCTIONS[name]
        if not fewest <= len(arguments) <= most:
            message = tr("In a rule, “{name}” takes {wanted} values, not {count}.")
            raise InputError(message.format(name=name, wanted=fewest, count=len(arguments)))
        return self._call(name, *arguments)

    def _call(self, name: str, *arguments: Node) -> Call:
        depth = 1 + max(argument.depth if isinstance(argument, Call) else 0 for argument in arguments)
        self._require_shallow(depth)
        return Call(name, arguments, depth)

    def _require_shallow(self, depth: int) -> None:
        if depth > MOST_DEPTH:
            raise InputError(tr("A rule may nest {limit} levels deep. Simplify this one.").format(limit=MOST_DEPTH))

    def _take(self, *wanted: str) -> str | None:
        token = self._tokens[self._place]
        if token not in wanted:
            return None
        self._place += 1
        return token

    def _expect(self, wanted: str) -> None:
        if self._take(wanted) is None:
            raise self._unexpected()

    def _unexpected(self) -> InputError:
        found = some_of([" ".join(self._tokens[self._place : self._place + 4]).strip()])
        where = tr("at “{text}”").format(text=found) if found else tr("at its end")
        message = tr("The rule “{rule}” can't be read {where}. Write it like this: v012 in 15..24 and not v502 = 1.")
        return InputError(message.format(rule=some_of([self._text]), where=where))
