"""The web atlas: one HTML page that needs no other file and no network.

Its script only lays out what it is given. Rounding, classes and comparisons are done here, as for the PDF.
"""

import base64
import hashlib
import math
from typing import Any

import numpy as np

from ..geography.borders import Borders, shared_borders
from ..messages import written
from ..population.level import Level
from ..results.classes import NO_VALUE
from ..work import SILENT, Progress
from .edition import COUNT_FORMAT, Edition, Figures, NumberFormat, Series, Topic, flag_labels
from .templating import TEMPLATES, render

_MOST_POINTS = 250_000  # of all borders together: about 2.5 MB, which a phone can still move about
_SCRIPTS = ("text.js", "charts.js", "map.js", "profile.js", "table.js", "search.js", "main.js")


def render_atlas(edition: Edition, progress: Progress = SILENT) -> str:
    borders = edition.shapes and shared_borders(edition.shapes, _MOST_POINTS)
    notes = {"": 0}
    data = {
        "places": [vars(edition.places(level)) for level in Level],
        "parentOf": edition.parent_of.tolist(),
        "map": borders and _map(borders),
        "topics": [_topic(edition, topic, notes) for topic in progress.part(0.4, 1).over(edition.topics)],
        "notes": list(notes),
        "flags": list(flag_labels().items()),
        "noValue": NO_VALUE,
        "decimalMark": written(0.5, ".1f")[1],
    }
    script = "".join((TEMPLATES / "atlas" / name).read_text(encoding="utf-8") for name in _SCRIPTS)
    logo = edition.logo and f"data:{edition.logo.media_type};base64,{_base64(edition.logo.content)}"
    return render(
        "atlas.html",
        edition=edition,
        logo=logo,
        data=data,
        references=sorted({work for topic in edition.topics for work in topic.references}),
        script=script,
        script_hash=_base64(hashlib.sha256(script.encode()).digest()),
    )


def _base64(content: bytes) -> str:
    return base64.b64encode(content).decode()


def _map(borders: Borders) -> dict[str, Any]:
    """A line is its first point, and then the steps to each next one."""
    lines = [np.diff(line, axis=0, prepend=0).ravel().tolist() for line in borders.lines]
    centres = [None if np.isnan(x) else [int(x), int(y)] for x, y in borders.centres]
    return {"lines": lines, "rings": borders.rings, "centres": centres, "facing": borders.facing}


def _topic(edition: Edition, topic: Topic, notes: dict[str, int]) -> dict[str, Any]:
    shown = topic.format
    return {
        "key": topic.key,
        "label": topic.label,
        "heading": topic.heading,
        "unit": topic.unit,
        "sign": shown.sign,
        "decimals": shown.decimals,
        "better": topic.better and topic.better.value,
        "target": None if topic.target is None else _rounded(np.array([topic.target]), shown)[0],
        "neutral": topic.neutral,
        "level": written(100 * topic.level, "g"),
        "colours": topic.classes.colours,
        "legend": topic.classes.labels(shown.scale, shown.sign),
        "findings": topic.findings,
        "main": topic.series.index(topic.main),
        "series": [_series(edition, topic, series, notes) for series in topic.series],
    }


def _series(edition: Edition, topic: Topic, series: Series, notes: dict[str, int]) -> dict[str, Any]:
    levels = [_figures(topic, series.of(level), notes) for level in Level]
    if edition.parents:
        levels[0]["toParent"] = series.areas.against(series.parents.at(edition.parent_of)).tolist()
    for level, figures in zip(levels, (series.areas, series.parents), strict=False):
        level["toNation"] = figures.against(series.nation).tolist()
    return {
        "group": series.group,
        "time": series.time,
        "timeLabel": None if series.time is None else written(series.time, ".6g"),
        "projected": bool(series.projected),
        "needsParents": bool(series.needs_parents) and edition.shapes is not None,
        "levels": levels,
    }


def _figures(topic: Topic, figures: Figures, notes: dict[str, int]) -> dict[str, list[Any]]:
    """Numbers go out as they are printed. A list with nothing in it is left out."""
    flags = list(flag_labels())
    listed = {
        **{name: _rounded(getattr(figures, name), topic.format) for name in ("estimate", "lower", "upper", "direct")},
        **{name: _rounded(getattr(figures, name), COUNT_FORMAT) for name in ("count", "count_low", "count_high")},
        "note": [notes.setdefault(note, len(notes)) for note in figures.note],
        "flag": [flags.index(flag) for flag in figures.flag],
        "colour": topic.classes.place_of(topic.format.rounded(figures.estimate)).tolist(),
    }
    if topic.neutral is not None:
        listed["unclear"] = ((figures.lower <= topic.neutral) & (figures.upper >= topic.neutral)).astype(int).tolist()
    return {name: values for name, values in listed.items() if any(value is not None for value in values)}


def _rounded(values: np.ndarray, shown: NumberFormat) -> list[float | None]:
    scaled = (shown.scale * np.asarray(values, dtype=float)).tolist()
    return [round(value, shown.decimals or None) + 0 if math.isfinite(value) else None for value in scaled]
