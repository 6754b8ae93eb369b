"""What the user has chosen. Parameters go by the tools' own names."""

from dataclasses import dataclass, field
from typing import Any

from ...algorithms.tables.matching import Place
from .reading import Input

SheetCells = dict[str, str]
"""An indicator's row of the sheet that “sae:produce” takes."""


@dataclass(frozen=True)
class ByField:
    """The survey names its areas. Without ``pairs`` it does so by their ids."""

    field: str
    parent: str | None = None  # the survey's, which tells apart areas of one name
    labelled: tuple[str, ...] = ()  # those of the two whose labels, and not codes, are the names
    pairs: dict[Place, str | None] | None = None  # each name's area id


@dataclass(frozen=True)
class ByPoints:
    layer: str
    cluster_id: str


@dataclass(frozen=True)
class ByCoordinates:
    """Without fields, the survey is itself points."""

    x: str | None = None
    y: str | None = None
    crs: Any = None
    per_cluster: bool = False  # whether all rows of a cluster have the same coordinates


@dataclass(frozen=True)
class Answers:
    survey: Input
    design: dict[str, Any]
    areas: dict[str, Any]
    placing: ByField | ByPoints | ByCoordinates
    indicators: list[SheetCells] = field(default_factory=list)
