"""How notes reach a Python user: warnings are issued, and the rest goes to the logger "smallarea"."""

import logging
import warnings
from collections.abc import Iterable
from dataclasses import replace

from ..algorithms.messages import Note
from ..algorithms.results.fit import Fit

_LOG = logging.getLogger("smallarea")


class SmallAreaWarning(UserWarning):
    """Something was dropped or assumed, or the result is in doubt."""


def tell(notes: Iterable[Note], *, depth: int = 1) -> None:
    """``depth`` counts the library's calls between the user's line and this one."""
    for note in notes:
        if note.warning:
            warnings.warn(note.text, SmallAreaWarning, stacklevel=2 + depth)
        else:
            _LOG.info(note.text)


def told(fit: Fit, earlier: Iterable[Note] = ()) -> Fit:
    """The fit with the notes that were made on the way to it, all of which the user is told."""
    fit = replace(fit, notes=tuple(dict.fromkeys((*earlier, *fit.notes))))
    tell(fit.notes, depth=2)
    return fit
