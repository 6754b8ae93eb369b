"""The parts of a report. A model check is a function from a ``ReportSubject`` to sections, listed in page.py."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from importlib.util import find_spec
from typing import TYPE_CHECKING

from ..geography.shapes import Shapes
from ..results.fit import Fit
from ..results.modelsummary import ModelSummary
from ..results.view import View
from ..work import Progress
from .figures import Picture, outlines
from .tables import Listing

if TYPE_CHECKING:
    from matplotlib.path import Path

Plot = Callable[[], Picture]


@dataclass(frozen=True, eq=False)
class ReportSubject:
    """What a report is about. ``shapes`` are the polygons of the view's areas."""

    fit: Fit
    view: View
    shapes: Shapes | None = None

    @cached_property
    def outlines(self) -> list["Path"]:
        """Needs matplotlib, so ask for it only inside a plot."""
        return [] if self.shapes is None else outlines(self.shapes)

    @property
    def summary(self) -> ModelSummary:
        return self.fit.about(self.view.indicator.name).summary or ModelSummary()

    @property
    def is_derived(self) -> bool:
        return self.fit.is_derived(self.view.indicator.name)


@dataclass(frozen=True, eq=False)
class Section:
    """Shown in the order of its fields, and left out if it has only a title.

    Plots are drawn later, and only if matplotlib is there. Each one's caption is a sentence on how to read it.
    """

    title: str
    introduction: str = ""
    findings: Sequence[str] = ()
    tables: Sequence[Listing | None] = ()
    plots: Sequence[Plot] = ()


def can_draw() -> bool:
    return find_spec("matplotlib") is not None


def draw_plots(sections: Iterable[Section], progress: Progress) -> dict[Plot, Picture]:
    plots = [plot for section in sections for plot in section.plots] if can_draw() else []
    return {plot: plot() for plot in progress.over(plots)}
