"""The tables. One layout draws them all: each feature of its coverage is a page, and each field a column of lines."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import accumulate, pairwise

import numpy as np
import pandas as pd

from ...algorithms.messages import tr
from ...algorithms.population.level import Level
from ...algorithms.publication.edition import (
    COUNT_FORMAT,
    MISSING,
    WITHHELD,
    Edition,
    Figures,
    Series,
    Topic,
    flag_labels,
)
from ...algorithms.results.quality import CAUTION, SUPPRESS
from ...algorithms.tables.keys import natural_order
from ...algorithms.tables.times import time_key
from .sheet import AT_RIGHT, CENTRED, Paper, bands, fill, from_field
from .typesetting import ACCENT, BLANK, BOTTOM, LEFT, MUTED, RIGHT, SHADE, SMALL, TITLE, TOP, WIDTH, Type

_PITCH = 4.1
_CELL, _HEAD = Type(7.5, pitch=_PITCH), Type(7.5, True, ACCENT)
_HEAD_TOP, _HEAD_HEIGHT = TOP + 12, 17.0
_BODY_TOP = _HEAD_TOP + _HEAD_HEIGHT + 2
_LINES = int((BOTTOM - 8 - _BODY_TOP) / _PITCH)
_INDENT, _PAGE_COLUMN = 2.5, 11.0
_FEW_PLACES = 10  # then they are the columns
_MARKS = {CAUTION: "*", SUPPRESS: "**"}
_ABSENT = {WITHHELD: "x", MISSING: "–"}

Cell = tuple[str, str, str]  # the estimate, its mark, and its limits


def cells_of(topic: Topic, figures: Figures) -> list[Cell]:
    return [
        (_ABSENT.get(flag) or topic.format.number(estimate), _MARKS.get(flag, ""), topic.format.span(lower, upper))
        for estimate, lower, upper, flag in zip(
            figures.estimate, figures.lower, figures.upper, figures.flag, strict=True
        )
    ]


def count_cells_of(figures: Figures) -> list[Cell]:
    """A count has the mark of its share."""
    return [
        (_ABSENT.get(flag, _ABSENT[MISSING]), "", "")
        if np.isnan(count)
        else (COUNT_FORMAT.number(count), _MARKS.get(flag, ""), COUNT_FORMAT.span(low, high))
        for count, low, high, flag in zip(
            figures.count, figures.count_low, figures.count_high, figures.flag, strict=True
        )
    ]


def counted(edition: Edition) -> list[Topic]:
    return [topic for topic in edition.topics if not np.isnan(topic.main.areas.count).all()]


def explain_marks(edition: Edition) -> str:
    """Only those that the edition uses."""
    used = {
        flag for topic in edition.topics for each in topic.series for level in Level for flag in each.of(level).flag
    }
    uncounted = (np.isnan(own.count) & own.known for topic in counted(edition) for own in map(topic.main.of, Level))
    if any(each.any() for each in uncounted):
        used.add(MISSING)
    return "   ".join(
        f"{mark}\u00a0{flag_labels()[flag]}." for flag, mark in (_MARKS | _ABSENT).items() if flag in used
    )


def limits_heading(edition: Edition) -> str:
    levels = {topic.level for topic in edition.topics}
    return tr("{level:g}% limits").format(level=100 * levels.pop()) if len(levels) == 1 else tr("Limits")


def heading_of(topic: Topic) -> str:
    return _dated(topic.heading, topic)


def _dated(text: str, topic: Topic) -> str:
    return text if topic.main.time is None else f"{text}, {time_key(topic.main.time)}"


def name_of(series: Series) -> str:
    """Of a group, or of a time."""
    if series.group is not None or series.time is None:
        return series.group or tr("All")
    return tr("{time} (projected)").format(time=time_key(series.time)) if series.projected else time_key(series.time)


def reading_order(edition: Edition) -> list[int]:
    """The areas by parent, then by name."""
    names = edition.areas.names
    return sorted(range(len(names)), key=lambda area: (edition.parent_of[area], natural_order(names[area])))


@dataclass(frozen=True)
class _Row:
    name: str
    strong: bool = False
    page: str = ""


@dataclass(frozen=True)
class _Table:
    title: str
    rows: Sequence[_Row]
    columns: Sequence[tuple[str, Sequence[Cell]]]


class _Places:
    """The nation, and then each parent with its areas."""

    def __init__(self, edition: Edition, profile_pages: dict[int, int]) -> None:
        has_nation = any(topic.main.nation.flag[0] != MISSING for topic in edition.topics)
        self._places = [(Level.NATION, 0)] if has_nation else []
        parent = -1
        for area in reading_order(edition):
            if edition.parent_of[area] != parent:
                parent = edition.parent_of[area]
                self._places.append((Level.PARENT, parent))
            self._places.append((Level.AREA, area))
        self.are_few = len(self._places) <= _FEW_PLACES
        self.rows = [
            _Row(edition.areas.names[place], page=str(profile_pages.get(place, "")))
            if level is Level.AREA
            else _Row(edition.places(level).names[place], strong=True)
            for level, place in self._places
        ]

    def cells(self, series: Series, of_figures: Callable[[Figures], list[Cell]]) -> list[Cell]:
        by_level = {level: of_figures(series.of(level)) for level in Level}
        return [by_level[level][place] for level, place in self._places]

    def as_columns(self, lines: Sequence[Sequence[Cell]]) -> list[tuple[str, Sequence[Cell]]]:
        return list(zip((row.name for row in self.rows), zip(*lines, strict=True), strict=True))


class Tables:
    """Tables whose columns have one width."""

    def __init__(self, edition: Edition, tables: Sequence[_Table], remark: str = "") -> None:
        self._edition = edition
        self._remark = remark
        cells = {cell for table in tables for _, column in table.columns for cell in column}
        self._has_pages = any(row.page for row in tables[0].rows)
        self._estimate = max(_CELL.width(cell[0]) for cell in cells) + 1
        self._limits = max(_CELL.width(_after(cell)) for cell in cells) + 1
        names = [_CELL.but(bold=True).width(row.name) for table in tables for row in table.rows]
        self._names = float(np.clip(max(names) + _INDENT + 2, 30, 48 if self._has_pages else 58))
        free, least = WIDTH - _PAGE_COLUMN * self._has_pages, max(self._estimate + self._limits + 1, 23)
        # A few more names may take two lines, if that saves pages.
        most = max(1, int((free - max(0.8 * self._names, 30)) / least))
        self._count = max(len(block) for table in tables for block in _blocks(table.columns, most))
        self._names = max(min(self._names, free - self._count * least), 30)
        room = free - self._names
        self._column = min(room / self._count, 60)
        self._names += min(room - self._column * self._count, 30)
        pages = [list(self._pages_of(table)) for table in tables]
        self.pages = pd.DataFrame([page for own in pages for page in own])
        starts = accumulate(map(len, pages), initial=0)
        self.starts = [(table.title, start) for table, start in zip(tables, starts, strict=False)]

    @classmethod
    def of_estimates(cls, edition: Edition, profile_pages: dict[int, int]) -> "Tables":
        return cls(edition, list(_tables(edition, _Places(edition, profile_pages))))

    @classmethod
    def of_counts(cls, edition: Edition, profile_pages: dict[int, int]) -> "Tables | None":
        if not counted(edition):
            return None
        table = _count_table(edition, _Places(edition, profile_pages))
        return cls(edition, [table], tr("A count is the share times the population."))

    def _pages_of(self, table: _Table) -> Iterator[dict[str, object]]:
        width = self._names - _INDENT - 1
        lines = [_CELL.but(bold=row.strong).cut(row.name, width, 4) for row in table.rows]
        type_, title = TITLE.but(size=14).fitted(table.title, WIDTH, 11.5, 8)
        for block in _blocks(table.columns, self._count):
            sizes = [_HEAD.fitted(heading, self._column - 2, _HEAD_HEIGHT)[0].size for heading, _ in block]
            common = _HEAD.but(size=max(min(sizes), 6.5))
            for rows in _page_breaks(table.rows, lines):
                page: dict[str, object] = {"name": title, "name_size": float(type_.size)}

                def column(texts: Sequence[str], rows: list[int] = rows) -> str:
                    padded = (
                        [text or BLANK] + [BLANK] * (len(lines[row]) - 1) for row, text in zip(rows, texts, strict=True)
                    )
                    return "\n".join(line for own in padded for line in own)

                for field, strong in (("larger", True), ("areas", False)):
                    own = (line if table.rows[row].strong == strong else BLANK for row in rows for line in lines[row])
                    page[field] = "\n".join(own)
                page["pages"] = column([table.rows[row].page for row in rows])
                starts = np.cumsum([0, *(len(lines[row]) for row in rows)]) * _PITCH
                boxes = [(0, start, WIDTH, end - start) for start, end in pairwise(starts)]
                page["shades"] = bands([box for box, row in zip(boxes, rows, strict=True) if table.rows[row].strong])
                page["rules"] = bands([(0, end - 0.04, WIDTH, 0.08) for end in starts[1:]])
                for place in range(self._count):
                    heading, cells = block[place] if place < len(block) else ("", [])
                    head, text = common.fitted(heading, self._column - 2, _HEAD_HEIGHT, 5.5)
                    page |= {f"heading_{place + 1}": text, f"heading_{place + 1}_size": float(head.size)}
                    page[f"estimates_{place + 1}"] = column([cells[row][0] for row in rows]) if cells else ""
                    page[f"limits_{place + 1}"] = column([_after(cells[row]) for row in rows]) if cells else ""
                yield page

    def draw(self, sheet: Paper, first_number: int) -> None:
        sheet.new_page()
        sheet.field("name", TITLE, (LEFT, TOP, WIDTH, 12), sized=True)
        height, top = _LINES * _PITCH + 1, _BODY_TOP + (_PITCH - 1.15 * _CELL.em) / 2
        parts = [(from_field("shades"), fill(SHADE)), (from_field("rules"), fill("#d5d9e0"))]
        sheet.drawing("rows", parts, (LEFT, _BODY_TOP, WIDTH, height))
        sheet.rule(_BODY_TOP - 0.3, ACCENT, 0.3)
        sheet.field("larger", _CELL.but(bold=True), (LEFT + 0.8, top, self._names, height))
        sheet.field("areas", _CELL, (LEFT + _INDENT, top, self._names, height))
        for place in range(self._count):
            left = LEFT + self._names + place * self._column
            box = left + 1, _HEAD_TOP, self._column - 2, _HEAD_HEIGHT + 0.5
            sheet.field(f"heading_{place + 1}", _HEAD, box, CENTRED, sized=True, at_foot=True)
            left += (self._column - self._estimate - self._limits) / 2
            sheet.field(f"estimates_{place + 1}", _CELL, (left, top, self._estimate, height), AT_RIGHT)
            sheet.field(
                f"limits_{place + 1}", _CELL.but(colour=MUTED), (left + self._estimate, top, self._limits, height)
            )
        if self._has_pages:
            sheet.text(tr("Page"), _HEAD, RIGHT - _PAGE_COLUMN - 0.8, _BODY_TOP - 4.8, _PAGE_COLUMN, AT_RIGHT)
            sheet.field(
                "pages", _CELL.but(colour=MUTED), (RIGHT - _PAGE_COLUMN, top, _PAGE_COLUMN - 0.8, height), AT_RIGHT
            )
        key = tr("In brackets: {limits}.").format(limits=limits_heading(self._edition))
        sheet.text(f"{self._remark} {key} {explain_marks(self._edition)}", SMALL, LEFT, BOTTOM - 4, WIDTH)
        sheet.footer(self._edition.title, f"{first_number - 1} + @atlas_featurenumber")


def _after(cell: Cell) -> str:
    return (cell[1] or BLANK) + (f"{BLANK}({cell[2].replace(' ', BLANK)})" if cell[2] else "")


def _blocks(columns: Sequence[tuple[str, Sequence[Cell]]], most: int) -> list[Sequence[tuple[str, Sequence[Cell]]]]:
    """As even as can be."""
    size = math.ceil(len(columns) / math.ceil(len(columns) / most))
    return [columns[start : start + size] for start in range(0, len(columns), size)]


def _page_breaks(rows: Sequence[_Row], lines: Sequence[list[str]]) -> list[list[int]]:
    """A parent stays with its first area."""
    pages: list[list[int]] = [[]]
    used = 0
    for place, row in enumerate(rows):
        if used + sum(map(len, lines[place : place + 1 + row.strong])) > _LINES:
            pages.append([])
            used = 0
        pages[-1].append(place)
        used += len(lines[place])
    return pages


def _tables(edition: Edition, places: _Places) -> Iterator[_Table]:
    def cells(topic: Topic, series: Series) -> list[Cell]:
        return places.cells(series, partial(cells_of, topic))

    if places.are_few:
        has_details = any(topic.details for topic in edition.topics)
        rows, lines = [], []
        for topic in edition.topics:
            rows += [_Row(heading_of(topic), has_details), *(_Row(name_of(each)) for each in topic.details)]
            lines += [cells(topic, each) for each in (topic.main, *topic.details)]
        yield _Table(tr("All indicators"), rows, places.as_columns(lines))
        return
    rows = places.rows
    yield _Table(
        tr("All indicators"), rows, [(heading_of(topic), cells(topic, topic.main)) for topic in edition.topics]
    )
    groups = [
        (f"{heading_of(topic)}: {each.group}", cells(topic, each)) for topic in edition.topics for each in topic.groups
    ]
    if groups:
        yield _Table(tr("Indicators by group"), rows, groups)
    for topic in edition.topics:
        if topic.trend:
            title = tr("{indicator}, over time").format(indicator=topic.heading)
            yield _Table(title, rows, [(name_of(each), cells(topic, each)) for each in topic.trend])


def _count_table(edition: Edition, places: _Places) -> _Table:
    headings = [_dated(topic.label, topic) for topic in counted(edition)]
    cells = [places.cells(topic.main, count_cells_of) for topic in counted(edition)]
    if places.are_few:
        return _Table(tr("Counts"), [_Row(heading) for heading in headings], places.as_columns(cells))
    return _Table(tr("Counts"), places.rows, list(zip(headings, cells, strict=True)))
