"""How notes reach a Python user: warnings are issued, and the rest goes to the logger "smallarea"."""

import inspect
import logging
import warnings
from collections.abc import Iterable
from typing import Any

from ..algorithms.messages import Note, Notes
from ..algorithms.results.finishing import finish
from ..algorithms.results.fit import Fit

_LOG = logging.getLogger("smallarea")


class SmallAreaWarning(UserWarning):
    """Something was dropped or assumed, or the result is in doubt."""


def tell(notes: Iterable[Note]) -> None:
    for note in notes:
        if note.warning:
            warnings.warn(note.text, SmallAreaWarning, stacklevel=_level_of_user())
        else:
            _LOG.info(note.text)


class EarlyNotes(Notes):
    """Notes made on the way to a slow fit. The user can be told them before it ends."""

    def __init__(self) -> None:
        super().__init__()
        self.told: list[Note] = []

    def tell_now(self, more: Iterable[Note]) -> None:
        new = [note for note in dict.fromkeys((*self, *more)) if note not in self.told]
        self.told += new
        tell(new)


def _level_of_user() -> int:
    """The ``stacklevel`` of the line that called into the package, as seen from this function's caller."""
    package, frame, calls, outermost = __name__.rsplit(".", 2)[0] + ".", inspect.currentframe(), 0, 0
    while frame is not None:
        if frame.f_globals.get("__name__", "").startswith(package):
            outermost = calls
        frame, calls = frame.f_back, calls + 1
    return outermost + 1


def told(fit: Fit, earlier: Iterable[Note] = (), **finishing: Any) -> Fit:
    """The fit as ``finish`` leaves it, with the notes that were made on the way. The user is told them all."""
    return tell_of(finish(fit, earlier, **finishing), earlier)


def tell_of(fit: Fit, earlier: Iterable[Note]) -> Fit:
    """Tell a finished fit's notes, but for those that the user was told early."""
    known = earlier.told if isinstance(earlier, EarlyNotes) else []
    tell(note for note in fit.notes if note not in known)
    return fit
