"""The class limits of any tool that colours a map."""

from dataclasses import dataclass
from functools import partial
from typing import Any

from qgis.core import QgsProcessingContext

from ...algorithms.messages import tr
from ...algorithms.results.breaks import as_shares, read_breaks
from ..layers.loading import Style
from ..layers.styles import choropleth
from .job import Job
from .parameters import Text, Values


@dataclass(frozen=True, kw_only=True)
class ClassLimits(Text):
    checked_first = True

    def read(self, values: Values, context: QgsProcessingContext) -> Any:
        return read_breaks(super().read(values, context))


BREAKS = ClassLimits(
    "BREAKS",
    tr("Class limits of the map"),
    tr("Such as 0.1;0.2;0.3 or 10%;20%;30%. Give maps the same limits to compare them. Default: round limits."),
    optional=True,
    advanced=True,
)


def breaks_of(job: Job, *, share: bool = False) -> tuple[float, ...]:
    breaks: tuple[float, ...] = job["BREAKS"]
    return as_shares(breaks, job.notes) if share else breaks


def map_of(job: Job, field: str, *, percent: bool = False) -> Style:
    return partial(choropleth, field=field, percent=percent, breaks=breaks_of(job, share=percent))
