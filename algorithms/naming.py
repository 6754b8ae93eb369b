"""How messages name what the user can set: by a dialog's label in a tool, and as an argument in the library."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar

from .messages import InputError, tr

_LABELS: ContextVar[Mapping[str, str] | None] = ContextVar("labels", default=None)


@contextmanager
def in_tool(labels: Mapping[str, str]) -> Iterator[None]:
    """Meanwhile, on this thread, parameters are known by these labels."""
    token = _LABELS.set(labels)
    try:
        yield
    finally:
        _LABELS.reset(token)


def tool_labels() -> Mapping[str, str] | None:
    """Those of ``in_tool``; None in the library."""
    return _LABELS.get()


def parameter(name: str) -> str:
    """Such as “Survey weight” (WEIGHT), or “weight”."""
    labels = _LABELS.get()
    if labels is None:
        return f"“{name.lower()}”"
    return f"“{labels[name]}” ({name})" if name in labels else name


def switch(name: str, *, on: bool = True) -> str:
    """What starts a sentence of advice: such as Tick “Weighted fit” (WEIGHTED), or Set weighted=True."""
    ticking = tr("Tick {option}") if on else tr("Untick {option}")
    setting = tr("Set {argument}").format(argument=f"{name.lower()}={on}")
    return worded(tool=ticking.format(option=parameter(name)), library=setting)


def titled(title: str, in_python: str) -> str:
    """Another tool, or one of its options: such as “Direct estimates”, or smallarea.direct."""
    return worded(tool=f"“{title}”", library=in_python)


def worded(*, tool: str, library: str) -> str:
    """One of two texts, where a dialog's user and a programmer need different advice."""
    return library if _LABELS.get() is None else tool


def not_both(first: str, second: str) -> InputError:
    """The error for two parameters that exclude each other."""
    message = tr("Choose either {first} or {second}, not both.")
    return InputError(message.format(first=parameter(first), second=parameter(second)))


def needs(name: str, missing: str) -> InputError:
    """The error for a parameter that was set without its partner."""
    message = worded(
        tool=tr("{given} also needs {missing}. Set both, or neither."),
        library=tr("Give both {given} and {missing}, or neither."),
    )
    return InputError(message.format(given=parameter(name), missing=parameter(missing)))


def together(**pair: object) -> bool:
    """Whether both of two parameters are set. One without the other is an error."""
    (first, has_first), (second, has_second) = ((name.upper(), value is not None) for name, value in pair.items())
    if has_first != has_second:
        raise needs(first, second) if has_first else needs(second, first)
    return has_first
