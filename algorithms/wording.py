"""How this thread words its messages, as a record that another process or machine can take up."""

import ast
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from .messages import tr, translating, translation_notice, written
from .naming import in_tool, tool_labels


@dataclass(frozen=True)
class Wording:
    translations: Mapping[str, str]
    decimal_mark: str
    labels: Mapping[str, str] | None  # of the running tool's parameters

    @classmethod
    def current(cls) -> "Wording":
        translate = tr  # under another name, since these texts are no literals to be collected
        texts = _literals() if translation_notice() else ()
        return cls({text: str(translate(text)) for text in texts}, written(0.5, ".1f")[1:-1], tool_labels())

    @contextmanager
    def in_use(self) -> Iterator[None]:
        with ExitStack() as stack:
            stack.enter_context(translating(lambda text: self.translations.get(text, text), self.decimal_mark))
            if self.labels is not None:
                stack.enter_context(in_tool(self.labels))
            yield


@cache
def _literals() -> frozenset[str]:
    """Every text that this package translates. A translator can only be asked for one text at a time."""
    trees = (ast.parse(path.read_bytes()) for path in Path(__file__).parent.rglob("*.py"))
    calls = (node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Call))
    arguments = (call.args[0] for call in calls if getattr(call.func, "id", None) == "tr")
    return frozenset(str(each.value) for each in arguments if isinstance(each, ast.Constant))
