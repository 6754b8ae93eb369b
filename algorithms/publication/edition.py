"""What gets published. The PDF, the QGIS project, the web atlas and the workbook all show this one record.

It holds no fit and nothing that is withheld, so that no output can give such a figure away. Its texts are plain,
in its language, and may hold anything that a user typed.
"""

from collections.abc import Iterator
from dataclasses import dataclass, fields

import numpy as np
import pandas as pd
from scipy.special import ndtri

from ..geography.shapes import Shapes
from ..messages import tr, written
from ..population.level import Level
from ..results.classes import Classes
from ..results.fit import Better
from ..results.quality import SUPPRESS, flag_words
from ..results.timeseries import TimeSeries

WITHHELD, MISSING = "withheld", "missing"  # the flags of places without a figure


def flag_labels() -> dict[str, str]:
    return {**flag_words(), WITHHELD: tr("Withheld"), MISSING: tr("No estimate")}


@dataclass(frozen=True)
class PlaceList:
    ids: tuple[str, ...] = ()
    names: tuple[str, ...] = ()  # never empty: the id stands in

    def __len__(self) -> int:
        return len(self.ids)


@dataclass(frozen=True, eq=False)
class Figures:
    """An entry per place of one level. Numbers are on the fit's scale, and NaN where unknown or withheld."""

    estimate: np.ndarray
    lower: np.ndarray
    upper: np.ndarray
    se: np.ndarray
    count: np.ndarray  # of people, where a share's population is known
    count_low: np.ndarray
    count_high: np.ndarray
    direct: np.ndarray  # only beside a model's trend, and never that of a small cell
    direct_se: np.ndarray
    cases: np.ndarray  # respondents
    flag: np.ndarray  # a key of ``flag_labels``; WITHHELD or MISSING exactly where there is no estimate
    note: np.ndarray  # may be ""

    @property
    def known(self) -> np.ndarray:
        return ~np.isnan(self.estimate)

    def at(self, places: np.ndarray) -> "Figures":
        return Figures(*(getattr(self, field.name)[places] for field in fields(self)))

    def against(self, other: "Figures") -> np.ndarray:
        """1 where the limits lie wholly above the other's, -1 wholly below, and otherwise 0."""
        sound = (self.flag != SUPPRESS) & (other.flag != SUPPRESS)
        return sound * ((self.lower > other.upper).astype(int) - (self.upper < other.lower))


@dataclass(frozen=True, eq=False)
class Series:
    """The figures of one group at one time. Those of larger areas are MISSING where they can't be worked out."""

    areas: Figures
    parents: Figures  # no entries if the edition has no parents
    nation: Figures  # one entry
    group: str | None = None  # None for all groups together
    time: float | None = None
    projected: bool = False  # no area has data at this time

    @property
    def needs_parents(self) -> bool:
        """Whether most areas have no figure, so that a map of their parents says more."""
        return bool(self.parents.known.any() and self.areas.known.mean() < min(0.5, self.parents.known.mean()))

    def of(self, level: Level) -> Figures:
        return {Level.AREA: self.areas, Level.PARENT: self.parents, Level.NATION: self.nation}[level]


@dataclass(frozen=True)
class NumberFormat:
    """A share of 0.253 has ``scale`` 100, ``decimals`` 1 and ``sign`` "%", and reads 25.3%."""

    scale: int
    decimals: int
    sign: str = ""

    def rounded(self, values: np.ndarray) -> np.ndarray:
        """The values as they are printed, but on the fit's scale. Maps colour these, so as to agree with the tables."""
        return np.array(
            [float(f"{round(float(self.scale * each), self.decimals) / self.scale:.12g}") for each in values]
        )

    def number(self, value: float) -> str:
        """Without the sign; empty if unknown."""
        if np.isnan(value):
            return ""
        return written(round(float(self.scale * value), self.decimals) + 0.0, f",.{self.decimals}f")

    def text(self, value: float) -> str:
        return "" if np.isnan(value) else self.number(value) + self.sign

    def span(self, low: float, high: float) -> str:
        """Such as 21.0–29.4, or "-2.0 to 1.5" where a dash would read as a minus."""
        if np.isnan(low) or np.isnan(high):
            return ""
        pattern = tr("{low} to {high}") if low < 0 else "{low}–{high}"
        return pattern.format(low=self.number(low), high=self.number(high))


COUNT_FORMAT = NumberFormat(1, 0)


@dataclass(frozen=True, eq=False)
class Topic:
    """One indicator, as it is published."""

    key: str  # of lower-case ASCII letters, digits and "_"; no other topic has it
    label: str  # no other topic has it
    unit: str  # for a heading: "%" for a share; may be ""
    format: NumberFormat
    better: Better | None
    target: float | None
    neutral: float | None  # of a gap or a ratio: its value where the two sides are equal
    level: float  # of the limits, such as 0.95
    is_direct: bool
    classes: Classes  # for ``format.rounded`` of the figures; made from those published for all times with data
    main: Series  # all groups together, at the last time with data
    series: tuple[Series, ...]  # all of them, ``main`` too: by group, then by time
    sentences: tuple[str, ...]  # on its method
    references: tuple[str, ...]
    findings: tuple[str, ...] = ()  # sentences that do not name the indicator; the first may stand alone

    @property
    def method(self) -> str:
        return " ".join(self.sentences)

    @property
    def heading(self) -> str:
        return f"{self.label} ({self.unit})" if self.unit and self.unit not in self.label else self.label

    def text(self, value: float) -> str:
        """A figure in a sentence, with its sign or its unit."""
        return self.format.text(value) if self.format.sign else f"{self.format.number(value)} {self.unit}".strip()

    @property
    def trend(self) -> tuple[Series, ...]:
        """All groups together, time by time; none unless there are several times."""
        whole = tuple(each for each in self.series if each.group is None)
        return whole if len(whole) > 1 else ()

    @property
    def details(self) -> tuple[Series, ...]:
        """The groups, and the other times."""
        return (*self.groups, *(each for each in self.trend if each is not self.main))

    def over_time(self) -> TimeSeries:
        """The areas' ``trend``, in the unit that is shown."""
        names = "estimate", "lower", "upper", "direct", "direct_se"
        estimate, lower, upper, direct, error = [
            self.format.scale * np.column_stack([getattr(each.areas, name) for each in self.trend]) for name in names
        ]
        times, projected = (np.array([getattr(each, name) for each in self.trend]) for name in ("time", "projected"))
        reach = ndtri((1 + self.level) / 2) * error
        return TimeSeries(times, projected, estimate, lower, upper, direct, direct - reach, direct + reach)

    @property
    def groups(self) -> tuple[Series, ...]:
        """Each group at the time of ``main``."""
        return tuple(each for each in self.series if each.group is not None and each.time == self.main.time)


@dataclass(frozen=True)
class Logo:
    content: bytes
    media_type: str  # image/png, image/jpeg or image/svg+xml


@dataclass(frozen=True, eq=False)
class Edition:
    title: str
    source: str  # the line under a map, complete
    language: str  # en, fr, es or pt
    logo: Logo | None
    areas: PlaceList
    parents: PlaceList  # may be empty
    nation: str  # what all the areas together are called
    parent_of: np.ndarray  # each area's position among the parents; -1 if there are none
    shapes: Shapes | None  # of the areas, in their order
    topics: tuple[Topic, ...]
    guide: tuple[str, ...]  # paragraphs on how to read the limits and the flags

    @property
    def methods(self) -> list[tuple[str, str]]:
        """The method note, as paragraphs that each name their indicators unless that is all of them.

        What the indicators of one method share is said once.
        """
        paragraphs = []
        for first in dict.fromkeys(topic.sentences[0] for topic in self.topics):
            alike = [topic for topic in self.topics if topic.sentences[0] == first]
            shared = [each for each in alike[0].sentences if all(each in topic.sentences for topic in alike)]
            about = {" ".join(shared): [topic.label for topic in alike]}
            for topic in alike:
                if own := " ".join(each for each in topic.sentences if each not in shared):
                    about.setdefault(own, []).append(topic.label)
            paragraphs += [
                ("; ".join(names) if len(names) < len(self.topics) else "", text) for text, names in about.items()
            ]
        return paragraphs

    def places(self, level: Level) -> PlaceList:
        nation = PlaceList(("ALL",), (self.nation,))
        return {Level.AREA: self.areas, Level.PARENT: self.parents, Level.NATION: nation}[level]

    def table(self) -> pd.DataFrame:
        """Every figure, a row each: topic (its key), level, id, name, group, time, projected, and ``Figures``."""
        return pd.concat(self._parts(), ignore_index=True)

    def _parts(self) -> Iterator[pd.DataFrame]:
        for topic in self.topics:
            for series in topic.series:
                about = {"group": series.group, "time": np.nan if series.time is None else series.time}
                for level in Level:
                    if places := self.places(level):
                        keys = {"topic": topic.key, "level": level.value, "id": places.ids, "name": places.names}
                        yield pd.DataFrame({**keys, **about, "projected": series.projected, **vars(series.of(level))})
