"""A fit as an Excel workbook for publication. Numbers stay numbers, and the user's text never becomes a formula."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from ..messages import InputError, tr
from ..results import carried
from ..results.counts import COUNT_FIELDS
from ..results.fit import Fit
from ..results.labels import field_aliases
from ..results.quality import SUPPRESS, flag_words
from ..results.tables import long_table
from ..results.view import View
from ..work import SILENT, Progress
from .edition_labels import label_of
from .methods import describe_method
from .tables import flattened
from .verdict import judge
from .xlsx import MOST_ROWS, Cell, Style, Worksheet, write_xlsx

HEADING = Style(bold=True, colour="FFFFFF", fill="1F3A5F", wrap=True)
_IN_UNIT = ("estimate", "median", "se", "lower", "upper", "ci_width", "direct", "direct_se")
_PUBLISHED = ("estimate", "se", "lower", "upper", *COUNT_FIELDS, "cv", "n_obs", "quality", "note")


def write_workbook(fit: Fit, view: View, path: Path, *, withhold: bool = False, progress: Progress = SILENT) -> None:
    """The view's table, every row of the fit, and the method. ``withhold`` empties the unreliable estimates."""
    if len(fit.rows) >= MOST_ROWS:
        raise InputError(tr("The fit has more rows than Excel can hold. Save the long table as a CSV file."))

    view = view.labelled(label_of(fit, view.indicator))
    labels = {**field_aliases(fit), "area_id": tr("Area id"), "area_name": tr("Area"), "indicator": tr("Indicator")}
    names = {} if view.names is None else {"area_name": view.names}
    fields = [name for name in _PUBLISHED if name in view.rows and (name != "cv" or view.neutral != 0)]
    shown = pd.concat([pd.DataFrame({"area_id": view.areas.ids, **names}), view.rows[fields]], axis=1)
    if view.indicator.in_points:  # Excel can multiply by 100 only with a percent sign
        shown = shown.assign(**{name: view.shown(name) for name in _IN_UNIT if name in shown})
    formats = {**dict.fromkeys(_IN_UNIT, number_format(view.decimals, percent=view.indicator.is_share)), "cv": "0.0%"}
    counts = dict.fromkeys(COUNT_FIELDS, number_format(0))
    own = labels if view.indicator.is_share else labels | {name: view.heading(labels[name]) for name in _IN_UNIT}
    shown, every = (_withheld(rows, fit) if withhold else rows for rows in (shown, long_table(fit)))

    paragraph, references = describe_method(fit.told_of(view.indicator.name))
    settings = (f"{key}: {text}" for key, text in flattened(_without_targets(fit) if withhold else fit.settings, 10))
    verdict, warnings = judge(fit, view, withhold=withhold), (note.text for note in fit.notes if note.warning)
    lines = (verdict.headline, *verdict.findings, *warnings, paragraph, *references, *settings)
    method = [[Cell(view.title, HEADING)], *([Cell(line, Style(wrap=True))] for line in lines)]
    sheets = [
        _sheet(tr("Estimates"), shown, own, formats | counts, progress.part(0, 0.2)),
        _sheet(tr("All rows"), every, labels, counts, progress.part(0.2, 1)),
        Worksheet(tr("Method"), [90], method),
    ]
    write_xlsx(path, sheets, view.title)


def number_format(decimals: int, *, percent: bool = False) -> str:
    return "#,##0" + ("." + "0" * decimals if decimals else "") + ("%" if percent else "")


def _sheet(
    name: str, table: pd.DataFrame, labels: Mapping[str, str], formats: Mapping[str, str], progress: Progress
) -> Worksheet:
    table = table.assign(quality=table["quality"].map(flag_words()))
    headings = [labels.get(field, field) for field in table]
    styles = [Style(formats.get(field), ruled=True) for field in table]

    def rows() -> Iterator[list[Cell]]:
        yield [Cell(heading, HEADING) for heading in headings]
        for row in progress.over(table.astype(object).where(table.notna(), None).to_numpy().tolist()):
            yield list(map(Cell, row, styles))

    return Worksheet(name, [max(16, min(len(heading), 24)) for heading in headings], rows(), header=1, frozen_columns=1)


def _withheld(rows: pd.DataFrame, fit: Fit) -> pd.DataFrame:
    """Every figure of an unreliable row but its sample size, since the others would give the estimate away."""
    kept = {"area_id", "area_name", "indicator", *fit.group_fields, "n_obs", "n_clusters", "quality", *carried.FIELDS}
    # A note may quote a figure too, as in "cut off at 0 or 1". Without an estimate, it only says why there is none.
    hidden = rows["quality"] == SUPPRESS
    masks = {name: hidden & rows["estimate"].notna() if name == "note" else hidden for name in rows if name not in kept}
    return rows.assign(**{name: rows[name].mask(mask) for name, mask in masks.items()})


def _without_targets(fit: Fit) -> dict[str, Any]:
    """The settings less the benchmarks' targets: that of a parent with one area is the area's estimate."""
    steps = [{key: step[key] for key in step if key != "targets"} for step in fit.steps()]
    return {**fit.settings, "steps": steps}
