"""How this thread words its messages, as a record that another process or machine can take up."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass

from .languages import speaking, spoken_language
from .messages import written
from .naming import in_tool, tool_labels


@dataclass(frozen=True)
class Wording:
    language: str
    decimal_mark: str
    labels: Mapping[str, str] | None  # of the running tool's parameters

    @classmethod
    def current(cls) -> "Wording":
        return cls(spoken_language(), written(0.5, ".1f")[1:-1], tool_labels())

    @contextmanager
    def in_use(self) -> Iterator[None]:
        with speaking(self.language, self.decimal_mark), nullcontext() if self.labels is None else in_tool(self.labels):
            yield
