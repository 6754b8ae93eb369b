"""An area's profile: each indicator against the parent and the nation. One layout repeats it for every area."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from qgis.core import QgsLineSymbol, QgsMarkerSymbol, QgsSymbol, QgsVectorLayer

from ...algorithms.messages import tr
from ...algorithms.population.level import Level
from ...algorithms.publication.edition import MISSING, Edition, Series, Topic
from ...algorithms.results.fit import Better
from ...algorithms.work import Progress
from .maplayers import MapLayers
from .sheet import AT_RIGHT, CENTRED, Paper, bands, fill, from_field
from .tablepages import (
    Cell,
    cells_of,
    count_cells_of,
    counted,
    explain_marks,
    heading_of,
    limits_heading,
    name_of,
    reading_order,
)
from .trendpanels import TrendPanels
from .typesetting import ACCENT, BLANK, BODY, BOTTOM, DARK, LEFT, MUTED, RIGHT, SHADE, SMALL, TITLE, TOP, WIDTH, Type

_MOST_ROWS = 40
_LEAST_PITCH = 6.0  # below it, the rows take the room of groups and trends
_HEAD = Type(7.5, True, ACCENT)
_SMALL_LABEL = Type(6.5)
_LOCATOR, _HEADER = 42.0, 32.0
_HEAD_HEIGHT = 10.0
_BODY_TOP = TOP + _HEADER + _HEAD_HEIGHT + 2
_FOOT = 27.0  # for the key and the notes
_NOTE_LINES = 3
_LARGE_MAP = 60.0  # with so much room left, the map goes under the table
_ORANGE, _RANGE = "#d95f0e", "#cfd6e0"
_VERDICTS = {"better": "#1a7f5a", "worse": "#c2410c", "differs": MUTED}


@dataclass(frozen=True, eq=False)
class _Row:
    topic: Topic
    series: Series
    label: str
    cells: dict[Level, list[Cell]]
    standing: np.ndarray  # of each area against the nation
    is_count: bool = False

    @classmethod
    def of(cls, topic: Topic, series: Series) -> "_Row":
        label = heading_of(topic) if series is topic.main else name_of(series)
        cells = {level: cells_of(topic, series.of(level)) for level in Level}
        return cls(topic, series, label, cells, series.areas.against(series.nation))

    @classmethod
    def of_count(cls, topic: Topic) -> "_Row":
        cells = {level: count_cells_of(topic.main.of(level)) for level in Level}
        return cls(topic, topic.main, tr("Count"), cells, np.zeros(len(cells[Level.AREA])), is_count=True)

    @property
    def is_main(self) -> bool:
        return self.series is self.topic.main and not self.is_count

    def verdict(self, area: int) -> str | None:
        if not self.standing[area]:
            return None
        if self.topic.better is None:
            return "differs"
        return "better" if (self.standing[area] > 0) == (self.topic.better is Better.HIGHER) else "worse"


class Profiles:
    def __init__(self, edition: Edition, has_map: bool) -> None:
        self._edition = edition
        self.order = reading_order(edition)
        room = BOTTOM - _FOOT - _BODY_TOP
        self._trends = TrendPanels(edition, room - _LEAST_PITCH * len(edition.topics))
        room -= self._trends.height
        rows = self._rows_within(int(room / _LEAST_PITCH))
        self._numbers = {topic.key: number for number, topic in enumerate(edition.topics, 1)}
        self._axes = {topic.key: _axis([row.series for row in rows if row.topic is topic]) for topic in edition.topics}
        self._arrange(rows, room, has_map)
        if any(map(self._is_cramped, rows)):  # counts take room from the labels, and have a table of their own
            self._arrange([row for row in rows if not row.is_count], room, has_map)

    def _arrange(self, rows: Sequence[_Row], room: float, has_map: bool) -> None:
        self.parts = [list(part) for part in np.array_split(np.array(rows), -(-len(rows) // _MOST_ROWS))]
        self._pitch = min(12.0, room / len(self.parts[0]))
        self._cell = Type(9 if self._pitch > 9 else 8 if self._pitch > 6 else 7, pitch=self._pitch)
        self._spare = room - self._pitch * len(self.parts[0])
        self._name_width = WIDTH - (_LOCATOR + 4) * (has_map and self._spare < _LARGE_MAP)
        self._larger = [
            level
            for level in (Level.PARENT, Level.NATION)
            if any((row.series.of(level).flag != MISSING).any() for row in rows)
        ]

        def widest(level: Level, part: int, bold: bool = False) -> float:
            texts = {cell[part] for row in rows for cell in row.cells[level]}
            return max(map(self._cell.but(bold=bold).width, texts))

        self._widths = {"estimates": max(widest(Level.AREA, 0, True) + 2, 13), "marks": 3.0, "verdict": 4.0}
        self._widths["limits"] = max(widest(Level.AREA, 2) + 2, 17)
        self._widths |= {level.value: max(widest(level, 0) + 5, 18) for level in self._larger}
        room = WIDTH - sum(self._widths.values())
        self._chart = float(np.clip(0.4 * room, 15, 46)) - 8 * (self._pitch < 6)
        self._label_width = room - self._chart
        ends = np.cumsum([LEFT + self._label_width, *self._widths.values()])
        self._lefts = dict(zip([*self._widths, "chart"], map(float, ends), strict=True))

    def _is_cramped(self, row: _Row) -> bool:
        return _SMALL_LABEL.height(row.label, self._label_width - 6.5) > self._pitch + 0.4

    def _rows_within(self, most: int) -> list[_Row]:
        """The indicators; then their groups and times, if there is room for all of them; then their counts likewise."""
        topics, with_count = self._edition.topics, counted(self._edition)
        details = {topic.key: topic.groups if topic in self._trends.topics else topic.details for topic in topics}
        if len(topics) + sum(map(len, details.values())) > most:
            details = dict.fromkeys(details, ())
        if len(topics) + sum(map(len, details.values())) + len(with_count) > most:
            with_count = []
        rows = []
        for topic in topics:
            rows.append(_Row.of(topic, topic.main))
            if topic in with_count:
                rows.append(_Row.of_count(topic))
            rows += [_Row.of(topic, each) for each in details[topic.key]]
        return rows

    def coverage(self, progress: Progress) -> pd.DataFrame:
        """A row for each area, in ``order``, with the texts and the drawings of its pages."""
        return pd.DataFrame([self._fields(area) for area in progress.over(self.order)])

    def _fields(self, area: int) -> dict[str, object]:
        edition, parent = self._edition, self._edition.parent_of[area]
        fields: dict[str, object] = {"area_id": edition.areas.ids[area], **dict(self._trends.fields(area))}
        parent_name = edition.parents.names[parent] if edition.parents else ""
        boxes = {
            "name": (edition.areas.names[area], TITLE.but(size=22), self._name_width, 11),
            "parent": (parent_name, Type(12), self._name_width, 6),
            "summary": (self._summary(area), BODY.but(size=9), self._name_width, 13),
            "parent_heading": (parent_name, _HEAD, self._widths.get("parent", 18) - 1, _HEAD_HEIGHT),
        }
        for name, (text, type_, width, height) in boxes.items():
            type_, fields[name] = type_.fitted(text, width, height, 5.5)
            fields[f"{name}_size"] = float(type_.size)
        for number, rows in enumerate(self.parts, 1):
            own = dict(self._columns(rows, area, parent)) | dict(self._marks(rows, area, parent))
            fields |= {f"{name}_{number}": value for name, value in own.items()}
            fields[f"notes_{number}"] = "\n".join(SMALL.cut(self._notes(rows, area), WIDTH, _NOTE_LINES))
        return fields

    def _columns(self, rows: Sequence[_Row], area: int, parent: int) -> Iterator[tuple[str, str]]:
        columns = {
            name: [row.cells[Level.AREA][area][part] for row in rows]
            for part, name in enumerate(("estimates", "marks", "limits"))
        }
        if Level.PARENT in self._larger:
            columns |= {
                name: [row.cells[Level.PARENT][parent][part] for row in rows]
                for part, name in enumerate(("parent", "parent_marks"))
            }
        for verdict in _VERDICTS:
            columns[verdict] = [
                "▼▲"[int(row.standing[area] > 0)] if row.verdict(area) == verdict else "" for row in rows
            ]
        return ((name, _lines(texts)) for name, texts in columns.items())

    def _marks(self, rows: Sequence[_Row], area: int, parent: int) -> Iterator[tuple[str, str | None]]:
        dots, bars, parents = [], [], []
        for place, row in _charted(rows):
            own, y = row.series.areas, f"{(place + 0.5) * self._pitch:.2f}"
            if own.known[area]:
                dots.append(f"({self._x(row, own.estimate[area]):.2f} {y})")
            if own.lower[area] < own.upper[area]:
                bars.append(f"({self._x(row, own.lower[area]):.2f} {y},{self._x(row, own.upper[area]):.2f} {y})")
            if parent >= 0 and row.series.parents.known[parent]:
                parents.append(f"({self._x(row, row.series.parents.estimate[parent]):.2f} {y})")
        for name, kind, parts in (
            ("dots", "POINT", dots),
            ("bars", "LINESTRING", bars),
            ("diamonds", "POINT", parents),
        ):
            yield name, f"MULTI{kind}({','.join(parts)})" if parts else None

    def _x(self, row: _Row, value: float) -> float:
        low, high = self._axes[row.topic.key]
        return 4 + (self._chart - 6) * ((value - low) / (high - low) if high > low else 0.5)

    def _summary(self, area: int) -> str:
        mains = [row for rows in self.parts for row in rows if row.is_main]
        compared = [row for row in mains if row.series.areas.known[area] and row.series.nation.known[0]]
        if not compared:
            return ""
        verdicts = [row.verdict(area) for row in compared]
        texts = {
            "better": tr("Clearly better: {count}."),
            "worse": tr("Clearly worse: {count}."),
            "differs": tr("Clearly higher or lower: {count}."),
            None: tr("No clear difference: {count}."),
        }
        counts = [text.format(count=verdicts.count(key)) for key, text in texts.items() if key in verdicts]
        return " ".join(
            [tr("Indicators compared with the overall figure: {count}.").format(count=len(compared)), *counts]
        )

    def _notes(self, rows: Sequence[_Row], area: int) -> str:
        """Each remark once, with the numbers of the indicators that it is about unless that is all of them."""
        about: dict[str, list[int]] = {}
        mains = [row for row in rows if row.is_main]
        for row in mains:
            for remark in filter(None, row.series.areas.note[area].split("; ")):
                about.setdefault(remark, []).append(self._numbers[row.topic.key])
        parent = self._edition.parent_of[area]
        for row in mains if parent >= 0 else ():
            if row.series.parents.known[parent] and (note := row.series.parents.note[parent]):
                about.setdefault(f"{self._edition.parents.names[parent]}: {note}", []).append(
                    self._numbers[row.topic.key]
                )
        shown = [self._numbers[row.topic.key] for row in mains if row.series.areas.known[area]]
        remarks = [
            remark if numbers == shown or len(numbers) == len(mains) else f"{remark} ({', '.join(map(str, numbers))})"
            for remark, numbers in about.items()
        ]
        return tr("Notes: {notes}.").format(notes="; ".join(remarks)) if remarks else ""

    def draw(self, sheet: Paper, first_number: int, coverage: QgsVectorLayer, layers: MapLayers | None) -> None:
        for number, rows in enumerate(self.parts, 1):
            sheet.new_page()
            sheet.field("name", TITLE, (LEFT, TOP - 1, self._name_width, 11), sized=True, at_foot=True)
            sheet.field("parent", BODY.but(colour=MUTED), (LEFT, TOP + 11, self._name_width, 6), sized=True)
            sheet.field("summary", BODY, (LEFT, TOP + 19.5, self._name_width, 13), sized=True)
            if layers:
                box = RIGHT - _LOCATOR, TOP - 5, _LOCATOR, _HEADER + 7
                if self._spare >= _LARGE_MAP:
                    height = min(self._spare, 105)
                    box = LEFT + 25, BOTTOM - (self._spare + height) / 2, WIDTH - 50, height
                sheet.map([coverage, layers.land], layers.crs, layers.extent, box)
            self._draw_headings(sheet)
            self._draw_rows(sheet, rows, number)
            top = _BODY_TOP + len(rows) * self._pitch + 3
            top += self._draw_key(sheet, top)
            sheet.field(f"notes_{number}", SMALL.but(colour=DARK), (LEFT, top + 1, WIDTH, _NOTE_LINES * SMALL.leading))
            self._trends.draw(sheet, _BODY_TOP + len(rows) * self._pitch + _FOOT)
            start = f"{first_number + number - 1} + {len(self.parts)} * (@atlas_featurenumber - 1)"
            sheet.footer(self._edition.title, start)

    def _draw_headings(self, sheet: Paper) -> None:
        top, lefts, widths = _BODY_TOP - _HEAD_HEIGHT - 1.5, self._lefts, self._widths
        headings = {"estimates": (tr("This area"), 18.0), "limits": (limits_heading(self._edition), widths["limits"])}
        if Level.NATION in self._larger:
            headings["nation"] = self._edition.nation, widths["nation"] - 1
        for name, (text, width) in headings.items():
            type_, lines = _HEAD.fitted(text, width, _HEAD_HEIGHT, 5.5)
            left = lefts[name] + widths[name] - width + 2 * (name == "estimates")
            sheet.lines(
                lines, type_, (left, top, width, _HEAD_HEIGHT), CENTRED if name == "limits" else AT_RIGHT, at_foot=True
            )
        if Level.PARENT in self._larger:
            box = lefts["parent"] + 1, top, widths["parent"] - 1, _HEAD_HEIGHT
            sheet.field("parent_heading", _HEAD, box, AT_RIGHT, sized=True, at_foot=True)
        sheet.rule(_BODY_TOP - 0.3, ACCENT, 0.3)

    def _draw_rows(self, sheet: Paper, rows: Sequence[_Row], number: int) -> None:
        pitch, cell, lefts, widths = self._pitch, self._cell, self._lefts, self._widths
        height, top = len(rows) * pitch, _BODY_TOP + (pitch - 1.15 * cell.em) / 2
        striped = [
            (0, place * pitch, WIDTH, pitch) for place, row in enumerate(rows) if self._numbers[row.topic.key] % 2
        ]
        if striped:
            sheet.drawing("stripes", [(_fixed(bands(striped)), fill(SHADE))], (LEFT, _BODY_TOP, WIDTH, height))
        numbers = [str(self._numbers[row.topic.key]) if row.is_main else "" for row in rows]
        sheet.lines(_lines(numbers), cell.but(colour=MUTED), (LEFT, top, 4.5, height), AT_RIGHT)
        sizes = [cell.but(pitch=None).fitted(row.label, self._label_width - 6.5, pitch + 0.4)[0].size for row in rows]
        common = Type(max(min(sizes), cell.size - 1))
        for place, row in enumerate(rows):
            indent = 6.5 if row.is_main else 10
            type_, label = common.fitted(row.label, self._label_width - indent, pitch + 0.4, 5.5)
            start = _BODY_TOP + (place + 0.5) * pitch - (type_.leading * label.count("\n") + 1.15 * type_.em) / 2
            sheet.lines(label, type_, (LEFT + indent, start, self._label_width - indent, pitch + 1))

        def column(name: str, *, marked: bool = False) -> tuple[float, float, float, float]:
            return lefts[name], top, widths[name] - 2.5 * marked, height

        sheet.field(f"estimates_{number}", cell.but(bold=True), column("estimates"), AT_RIGHT)
        sheet.field(f"marks_{number}", cell, column("marks"))
        sheet.field(f"limits_{number}", cell.but(colour=MUTED), column("limits"), CENTRED)
        for verdict, colour in _VERDICTS.items():
            sheet.field(f"{verdict}_{number}", cell.but(colour=colour), column("verdict"))
        if Level.PARENT in self._larger:
            sheet.field(f"parent_{number}", cell, column("parent", marked=True), AT_RIGHT)
            sheet.field(f"parent_marks_{number}", cell, (lefts["parent"] + widths["parent"] - 2.5, top, 3, height))
        if Level.NATION in self._larger:
            texts, marks = (_lines([row.cells[Level.NATION][0][part] for row in rows]) for part in (0, 1))
            sheet.lines(texts, cell, column("nation", marked=True), AT_RIGHT)
            sheet.lines(marks, cell, (lefts["nation"] + widths["nation"] - 2.5, top, 3, height))
        own = [from_field(f"{name}_{number}") for name in ("diamonds", "bars", "dots")]
        parts = zip([*map(_fixed, self._backdrop(rows)), *own], _symbols(), strict=True)
        sheet.drawing("chart", list(parts), (lefts["chart"], _BODY_TOP, self._chart, height))

    def _backdrop(self, rows: Sequence[_Row]) -> tuple[str | None, str | None]:
        """The range of the areas' estimates, and the nation's figure."""
        ranges, ticks = [], []
        for place, row in _charted(rows):
            y, own, nation = (place + 0.5) * self._pitch, row.series.areas, row.series.nation
            if own.known.any():
                low, high = (self._x(row, end(own.estimate)) for end in (np.nanmin, np.nanmax))
                ranges.append((low, y - 1.1, high - low, 2.2))
            if nation.known[0]:
                ticks.append((self._x(row, nation.estimate[0]) - 0.15, y - 2, 0.3, 4))
        return bands(ranges), bands(ticks)

    def _draw_key(self, sheet: Paper, top: float) -> float:
        """Gives the height that it takes."""
        entries = {"own": tr("This area, with its limits"), "parent": tr("Parent area"), "nation": tr("Overall figure")}
        entries = {key: text for key, text in entries.items() if key == "own" or Level(key) in self._larger}
        at, left = {}, 0.0
        for key, text in (*entries.items(), ("range", tr("Range of all areas"))):
            at[key] = left
            left += 8 if key in ("own", "range") else 4
            sheet.lines(text, SMALL, (LEFT + left, top, SMALL.width(text) + 1, 4))
            left += SMALL.width(text) + 5
        shapes = [
            bands([(at["range"], 0.5, 6.5, 2.2)]),
            bands([(at["nation"] + 1.5, 0, 0.3, 3.2)]) if "nation" in at else None,
            f"POINT({at['parent'] + 1.5:.2f} 1.6)" if "parent" in at else None,
            "LINESTRING(0 1.6,6.5 1.6)",
            "POINT(3.25 1.6)",
        ]
        sheet.drawing("key", list(zip(map(_fixed, shapes), _symbols(), strict=True)), (LEFT, top, WIDTH, 4))
        words = []
        if Level.NATION in self._larger:
            words.append(tr("▲▼ Clearly above or below the overall figure."))
            if any(topic.better for topic in self._edition.topics):
                words.append(tr("Green is better, and red is worse."))
        text = " ".join([*words, explain_marks(self._edition)])
        return 5 + sheet.text(text, SMALL, LEFT, top + 5, WIDTH)


def _charted(rows: Sequence[_Row]) -> Iterator[tuple[int, _Row]]:
    return ((place, row) for place, row in enumerate(rows) if not row.is_count)


def _axis(series: Sequence[Series]) -> tuple[float, float]:
    parts = [
        (each.areas.estimate, each.areas.lower, each.areas.upper, each.parents.estimate, each.nation.estimate)
        for each in series
    ]
    values = np.concatenate([column for part in parts for column in part])
    values = values[np.isfinite(values)]
    return (float(values.min()), float(values.max())) if len(values) else (0.0, 0.0)


def _lines(texts: Sequence[str]) -> str:
    return "\n".join(text.replace(" ", BLANK) or BLANK for text in texts) if any(texts) else ""


def _fixed(geometry: str | None) -> str:
    return f"geom_from_wkt('{geometry}')" if geometry else "NULL"


def _symbols() -> list[QgsSymbol]:
    """For the range, the nation, the parent, the area's limits and its estimate."""
    diamond = {"name": "diamond", "size": "2.6", "color": "white", "outline_color": _ORANGE, "outline_width": "0.35"}
    return [
        fill(_RANGE),
        fill(DARK),
        QgsMarkerSymbol.createSimple(diamond),
        QgsLineSymbol.createSimple({"color": ACCENT, "width": "0.45", "capstyle": "flat"}),
        QgsMarkerSymbol.createSimple({"color": ACCENT, "outline_style": "no", "size": "1.8"}),
    ]
