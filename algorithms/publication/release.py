"""An edition as a workbook that is ready to release: contents, all indicators together, a sheet for each, and notes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..messages import InputError, tr, written
from ..population.level import Level
from ..results.quality import CAUTION, SUPPRESS
from ..work import SILENT, Progress
from .edition import Edition, Figures, NumberFormat, Series, Topic, flag_labels
from .workbook import HEADING, number_format
from .xlsx import MOST_ROWS, Cell, Style, Worksheet, sheet_names, write_xlsx

_TITLE = Style(bold=True, size=14, colour="1F3A5F")
_SUBTITLE = Style(bold=True, size=11, colour="1F3A5F")
_QUIET = Style(colour="566270")
_PARAGRAPH = Style(wrap=True)
_LINK = Style(colour="1D5F8F", underline=True, ruled=True)
_OF_LEVEL = {
    Level.NATION: Style(bold=True, fill="DCE6F1", ruled=True),
    Level.PARENT: Style(bold=True, fill="F2F5F9", ruled=True),
    Level.AREA: Style(ruled=True),
}
_STARS = {CAUTION: "*", SUPPRESS: "**"}
_HEADER_ROW = 4
_WIDEST = 55


@dataclass(frozen=True)
class _Column:
    """It has a value for each place: the nation, the parents, and then the areas. Text has no ``formats``."""

    heading: str
    values: Sequence[object]
    formats: Sequence[str] | None = None

    @property
    def is_empty(self) -> bool:
        return all(value is None or value == "" for value in self.values)


def write_release(edition: Edition, path: Path, progress: Progress = SILENT) -> None:
    topics = edition.topics
    places = sum(len(edition.places(level)) for level in Level)
    if places * max(len(topic.series) for topic in topics) > MOST_ROWS - _HEADER_ROW:
        raise InputError(tr("The fit has more rows than Excel can hold. Save the long table as a CSV file."))
    numbered = [f"{number} {topic.label}" for number, topic in enumerate(topics, 1)]
    names = sheet_names([tr("Contents"), tr("All indicators"), *numbered, tr("Notes")])
    sheets = [
        _contents(edition, names),
        _overview(edition, names[1]),
        *(_detail(edition, topic, name) for topic, name in zip(topics, names[2:], strict=False)),
        _notes(edition, names[-1]),
    ]
    write_xlsx(path, sheets, edition.title, progress)


def _contents(edition: Edition, names: list[str]) -> Worksheet:
    about = [
        tr("Every indicator's estimate, side by side"),
        *(topic.heading for topic in edition.topics),
        tr("How to read the figures, and the method"),
    ]
    rows: list[list[Cell]] = [[Cell(edition.title, _TITLE)], [Cell(edition.source, _QUIET)], []]
    rows.append([Cell(tr("Sheet"), HEADING), Cell(tr("Contents"), HEADING)])
    for place, text in enumerate(about, 1):
        rows.append([Cell(names[place], _LINK, link=place), Cell(text, Style(wrap=True, ruled=True))])
    return Worksheet(names[0], [34, 70], rows)


def _notes(edition: Edition, name: str) -> Worksheet:
    references = sorted({work for topic in edition.topics for work in topic.references})
    parts = {
        tr("How to read this atlas"): edition.guide,
        tr("Method"): [f"{about}. {text}" if about else text for about, text in edition.methods],
        tr("References"): references,
    }
    rows: list[list[Cell]] = [[Cell(tr("Notes"), _TITLE)], [Cell(edition.source, _QUIET)]]
    for heading, paragraphs in parts.items():
        if paragraphs:
            rows += [[], [Cell(heading, _SUBTITLE)], *([Cell(text, _PARAGRAPH)] for text in paragraphs)]
    return Worksheet(name, [90], rows)


def _overview(edition: Edition, name: str) -> Worksheet:
    """Stars are part of a cell's format, so that the figure stays a number."""
    labels, columns = flag_labels(), []
    flags: set[str] = set()
    for topic in edition.topics:
        figures, pattern = _stacked(topic.main), _pattern(topic.format)
        values = zip(_stored(figures.estimate, topic.format), figures.flag, strict=True)
        formats = [f'{pattern}"{_STARS[flag]}"' if flag in _STARS else pattern + "_*" for flag in figures.flag]
        heading = ", ".join(filter(None, (topic.heading, _time_label(topic.main))))
        columns.append(_Column(heading, [labels[flag] if value is None else value for value, flag in values], formats))
        flags.update(figures.flag)
    key = [f"{stars} {labels[flag]}." for flag, stars in _STARS.items() if flag in flags]
    remark = " ".join([*key, tr("Each indicator's own sheet has its limits.")])
    known = np.any([_stacked(topic.main).known for topic in edition.topics], axis=0)
    return _table(edition, name, tr("All indicators"), remark, [(columns, known)])


def _detail(edition: Edition, topic: Topic, name: str) -> Worksheet:
    # The usual figures come first, then the other times from the latest, then the groups.
    groups = list(dict.fromkeys([None, *(each.group for each in topic.series)]))
    order = sorted(topic.series, key=lambda each: (groups.index(each.group), each is not topic.main, -(each.time or 0)))
    blocks = [(_columns(topic, series, len(groups) > 1), _stacked(series).known) for series in order]
    kind = tr("Direct survey estimates") if topic.is_direct else tr("Model-based estimates")
    return _table(edition, name, topic.heading, f"{kind}. {edition.source}", blocks)


def _columns(topic: Topic, series: Series, has_groups: bool) -> list[_Column]:
    figures, shown, labels = _stacked(series), topic.format, flag_labels()
    count, level = len(figures.flag), written(100 * topic.level, "g")
    lower, upper = tr("Lower {level}% limit").format(level=level), tr("Upper {level}% limit").format(level=level)
    finer = replace(shown, decimals=shown.decimals + 1)

    def measured(heading: str, values: np.ndarray, how: NumberFormat = shown) -> _Column:
        return _Column(heading, _stored(values, how), [_pattern(how)] * count)

    def counted(heading: str, values: np.ndarray) -> _Column:
        whole = [round(value) if np.isfinite(value) else None for value in values.tolist()]
        return _Column(heading, whole, [number_format(0)] * count)

    mark = tr("{time} (projected)").replace('"', "").split("{time}")
    time_format = '"{}"General"{}"'.format(*mark).replace('""', "") if series.projected else "General"
    return [
        _Column(tr("Group"), [(series.group or tr("All")) if has_groups else None] * count),
        _Column(tr("Time"), [series.time] * count, [time_format] * count),
        measured(tr("Estimate"), figures.estimate),
        measured(lower, figures.lower),
        measured(upper, figures.upper),
        measured(tr("Standard error"), figures.se, finer),
        counted(tr("Count"), figures.count),
        counted(f"{tr('Count')}: {lower}", figures.count_low),
        counted(f"{tr('Count')}: {upper}", figures.count_high),
        counted(tr("Cases in the sample"), figures.cases),
        _Column(tr("Quality"), [labels[flag] for flag in figures.flag]),
        _Column(tr("Note"), figures.note.tolist()),
    ]


def _table(
    edition: Edition, name: str, title: str, remark: str, blocks: list[tuple[list[_Column], np.ndarray]]
) -> Worksheet:
    """Each block has the same columns, and tells which places have a figure. Empty columns are left out."""
    levels, naming = _places(edition)
    used = [not all(columns[at].is_empty for columns, _ in blocks) for at in range(len(blocks[0][0]))]
    tables = [[*naming, *(column for column, keep in zip(columns, used, strict=True) if keep)] for columns, _ in blocks]
    # A level of which nothing is known would only add empty rows.
    known = np.any([own for _, own in blocks], axis=0)
    kept = {Level.AREA, *(level for level, has in zip(levels, known, strict=True) if has)}
    styles: dict[tuple[Level, str | None], Style] = {}

    def style_of(level: Level, pattern: str | None) -> Style:
        if (level, pattern) not in styles:
            look = {"number": pattern, "align": "right"} if pattern else {"wrap": True, "align": "left", "indent": 1}
            styles[level, pattern] = replace(_OF_LEVEL[level], **look)
        return styles[level, pattern]

    def rows() -> Iterator[list[Cell]]:
        yield from ([Cell(title, _TITLE)], [Cell(remark, _QUIET)], [])
        yield [
            Cell(
                each.heading, replace(HEADING, align="right" if each.formats else "left", indent=int(not each.formats))
            )
            for each in tables[0]
        ]
        for columns in tables:
            for at, level in enumerate(levels):
                if level in kept:
                    yield [
                        Cell(each.values[at], style_of(level, each.formats[at] if each.formats else None))
                        for each in columns
                    ]

    widths = [max(map(_width, alike)) for alike in zip(*tables, strict=True)]
    return Worksheet(name, widths, rows(), header=_HEADER_ROW, frozen_columns=1, filtered=True)


def _places(edition: Edition) -> tuple[list[Level], list[_Column]]:
    """Each row's level, and the columns that name it."""
    words = {Level.NATION: tr("Overall"), Level.PARENT: tr("Parent area"), Level.AREA: tr("Area")}
    levels = [level for level in _OF_LEVEL for _ in edition.places(level).ids]
    above = [None] * (1 + len(edition.parents))
    names = [name for level in _OF_LEVEL for name in edition.places(level).names]
    columns = [
        _Column(tr("Area name"), names),
        _Column(tr("Area id"), [*above, *edition.areas.ids] if edition.areas.ids != edition.areas.names else []),
        _Column(tr("Parent area"), [*above, *(edition.parents.names[at] for at in edition.parent_of if at >= 0)]),
        _Column(tr("Level"), [words[level] for level in levels]),
    ]
    return levels, [column for column in columns if not column.is_empty]


def _stacked(series: Series) -> Figures:
    parts = [vars(series.of(level)) for level in _OF_LEVEL]
    return Figures(**{name: np.concatenate([part[name] for part in parts]) for name in parts[0]})


def _time_label(series: Series) -> str:
    return "" if series.time is None else written(series.time, ".6g")


def _pattern(shown: NumberFormat) -> str:
    return number_format(shown.decimals, percent=shown.sign == "%")


def _stored(values: np.ndarray, shown: NumberFormat) -> list[float | None]:
    """At full precision. A percent format multiplies by 100 itself.

    Excel rounds a half up, and the other forms of the edition to even, so a half is moved by a hair to their side.
    """
    gap = shown.rounded(values) - values
    is_half = np.abs(gap) * shown.scale * 10**shown.decimals > 0.5 - 1e-9
    values = np.where(is_half, values + 1e-8 * gap, values) * (1 if shown.sign == "%" else shown.scale)
    return [value if np.isfinite(value) else None for value in values.tolist()]


def _width(column: _Column) -> float:
    """In digits. A heading may wrap, but not inside a word, nor into more than about four lines."""
    heading = 1.1 * max(len(column.heading) / 3.5, *map(len, column.heading.split())) + 4
    if column.formats is None:
        return round(min(max(heading, 4 + 1.1 * max(len(str(value or "")) for value in column.values)), _WIDEST), 1)
    texts = (value if isinstance(value, str) else f"{value or 0:,.0f}" for value in column.values)
    further = max(
        len(pattern.replace("#,##0", "").replace("General", "").replace('"', "")) for pattern in set(column.formats)
    )
    return round(min(max(heading, 11, 2 + further + max(map(len, texts))), _WIDEST), 1)
