"""The report's tables."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import compress
from typing import Any

import numpy as np
import pandas as pd

from ..messages import tr, whole_number, written
from ..population.cells import URBAN
from ..results.findings import Convergence
from ..results.fit import Fit
from ..results.labels import field_aliases
from ..results.parameters import ParameterRole
from ..results.quality import flag_words
from ..results.view import View, decimals_for

_LONGEST_LIST = 30
_MOST_COLUMNS_WITH_NOTES = 9  # a wider table has room only for the numbers of footnotes


@dataclass(frozen=True)
class Listing:
    """A table for resources/templates/parts.html. ``kinds`` tells what each column holds.

    "n" is a number in words; "name" a pair of the user's text and a remark; "flag" a pair of a flag and its word;
    "bar" a ``Bar``; "code", "text" (the user's), "term" (kept on one line), "note" and "" are texts.
    """

    header: Sequence[str]
    rows: Sequence[Sequence[object]]
    kinds: Sequence[str]
    introduction: str = ""
    footnotes: Sequence[str] = ()

    def without_empty_columns(self) -> "Listing":
        filled = [any(column) for column in zip(*self.rows, strict=True)]
        rows = [list(compress(row, filled)) for row in self.rows]
        return replace(
            self, header=list(compress(self.header, filled)), rows=rows, kinds=list(compress(self.kinds, filled))
        )


@dataclass(frozen=True)
class Bar:
    """An interval, in percent of its cell's width. ``middle`` is the place of no difference."""

    start: float
    length: float
    estimate: float
    middle: float | None


def area_names(view: View) -> list[tuple[str, str]]:
    """For a column of the kind "name"."""
    if view.names is None:
        return [(area, "") for area in view.areas.ids]
    return [(name or "", area) for name, area in zip(view.names, view.areas.ids, strict=True)]


def table_of_areas(fit: Fit, view: View, renamed: Mapping[str, str]) -> Listing:
    """Every area's figures, with its interval drawn beside them. Some fields may be ``renamed``."""
    rows, flags, labels = view.rows, flag_words(), {**field_aliases(fit), **renamed}
    limits = tr("{level:g}% limits").format(level=100 * fit.level)
    columns: list[tuple[str, str, list[Any]]] = [
        (tr("Area"), "name", area_names(view)),
        (view.heading(labels["estimate"]), "n", list(map(view.number, view.shown("estimate")))),
        (limits, "n", written_ranges(view.shown("lower"), view.shown("upper"), view.number)),
        (
            "",
            "bar",
            interval_bars(np.column_stack([view.shown(end) for end in ("lower", "estimate", "upper")]), view.neutral),
        ),
        *_further_columns(fit, view, labels, limits),
        (tr("CV") + " (%)", "n", [] if view.neutral == 0 else _written(100 * rows["cv"], ".1f")),
        (
            view.heading(tr("Direct estimate")),
            "n",
            [] if fit.is_direct else list(map(view.number, view.shown("direct"))),
        ),
        (tr("Cases"), "n", ["" if pd.isna(count) else str(count) for count in rows["n_obs"]]),
        (tr("Quality"), "flag", [(flag, flags[flag]) if flag in flags else None for flag in rows["quality"]]),
        (tr("Note"), "note", rows["note"].fillna("").tolist()),
    ]
    header, kinds, cells = zip(*(column for column in columns if any(column[2])), strict=True)
    numbers: dict[str, str] = {}
    if kinds[-1] == "note" and len(header) > _MOST_COLUMNS_WITH_NOTES:
        cells = (*cells[:-1], [note and numbers.setdefault(note, str(len(numbers) + 1)) for note in cells[-1]])
    return Listing(header, list(zip(*cells, strict=True)), kinds, footnotes=list(numbers))


def _further_columns(
    fit: Fit, view: View, labels: Mapping[str, str], limits: str
) -> Iterator[tuple[str, str, list[str]]]:
    """The counts beside a share; a change's two levels, its pace and its chances."""
    rows = view.rows
    if "est_count" in rows:
        yield labels["est_count"], "n", _written(rows["est_count"], ",.0f")
        yield limits, "n", written_ranges(rows["count_low"], rows["count_high"], whole_number)
    if not fit.is_change:
        return
    for name in filter(rows.__contains__, ("second_est", "first_est")):
        heading = labels[name] + " (%)" if view.indicator.in_points else view.heading(labels[name])
        yield heading, "n", list(map(view.number, view.shown(name)))
    if "annual" in rows:
        yield view.heading(labels["annual"]), "n", _written(view.shown("annual"), f",.{view.decimals + 1}f")
    for name in filter(rows.__contains__, ("p_fall", "p_target")):
        yield labels[name] + " (%)", "n", list(map(_chance, rows[name]))


def _chance(chance: float) -> str:
    """In percent. Rounding must not make it look certain."""
    return "" if np.isnan(chance) else ">99" if chance > 0.99 else "<1" if chance < 0.01 else f"{100 * chance:.0f}"


def _written(values: Iterable[float], spec: str) -> list[str]:
    return ["" if pd.isna(value) else written(value, spec) for value in values]


def written_ranges(lower: Iterable[float], upper: Iterable[float], number: Callable[[float], str]) -> list[str]:
    """A dash between negative numbers would be hard to read."""
    pairs = list(zip(lower, upper, strict=True))
    text = tr("{low} to {high}") if any(low < 0 for low, _ in pairs) else "{low} – {high}"
    return ["" if np.isnan(low + high) else text.format(low=number(low), high=number(high)) for low, high in pairs]


def interval_bars(figures: np.ndarray, neutral: float | None = None) -> list[Bar | None]:
    """On one scale. Each row of ``figures`` is a lower limit, an estimate and an upper limit."""
    known = np.isfinite(figures).all(axis=1)
    if not known.any():
        return []
    reach = np.append(figures[known], [] if neutral is None else neutral)
    least, unit = reach.min(), (np.ptp(reach) or 1) / 100
    middle = None if neutral is None else round((neutral - least) / unit, 1)
    return [
        Bar(round(low, 1), round(high - low, 1), round(estimate, 1), middle) if drawn else None
        for (low, estimate, high), drawn in zip(((figures - least) / unit).tolist(), known, strict=True)
    ]


def table_of_parents(fit: Fit, view: View) -> Listing | None:
    """A disaggregation's areas averaged back, beside the data. After a further step these figures no longer hold."""
    parents = fit.diagnostics.get("disaggregation", {}).get("parents")
    if not parents or fit.steps():
        return None
    direct, direct_se, estimate, se = (
        view.scale * np.array(parents[name], dtype=float) for name in ("direct", "direct_se", "estimate", "se")
    )
    error = tr("Standard error")
    header = [
        tr("Parent"),
        view.heading(tr("Direct estimate")),
        error,
        view.heading(tr("Average of its areas")),
        error,
        tr("Difference"),
    ]
    # Parents can be far more precise than their areas, so they get decimals of their own.
    decimals = max(view.decimals, decimals_for(se, estimate))
    figures = np.round(np.column_stack([direct, direct_se, estimate, se, estimate - direct]), decimals) + 0
    rows = [[name, *_written(row, f",.{decimals}f")] for name, row in zip(parents["id"], figures, strict=True)]
    text = tr(
        "Each parent's areas, averaged by population, should agree with its direct estimate within the errors. That "
        "checks the parents' levels, not the differences inside them."
    )
    if fit.group_fields:
        text += " " + tr("These figures are for all groups together. Where the data hold no such figure, it is empty.")
    return Listing(header, rows, ["text", *"nnnnn"], text)


def table_of_parameters(fit: Fit) -> Listing | None:
    parameters = fit.parameters.drop(columns="role", errors="ignore").dropna(axis=1, how="all")
    if parameters.empty:
        return None
    labels = {**field_aliases(fit), "parameter": tr("Parameter")}
    meanings = {
        ParameterRole.INTERCEPT.value: tr("overall level"),
        ParameterRole.AREA_SD.value: tr("spread between areas"),
        ParameterRole.SPATIAL_SHARE.value: tr("spatial share of that spread"),
        ParameterRole.NEIGHBOUR_CORRELATION.value: tr("correlation between neighbours"),
        ParameterRole.CLUSTER_CORRELATION.value: tr("correlation within clusters"),
    }
    rows: list[list[object]] = []
    for row in fit.parameters.to_dict("records"):
        is_urban = row["parameter"] == URBAN and URBAN in fit.group_fields
        meaning = tr("urban minus rural") if is_urban else meanings.get(row.get("role"))
        rows.append([(row[name], meaning) if name == "parameter" else plain(row[name]) for name in parameters])
    kinds = [
        "name" if name == "parameter" else "n" if pd.api.types.is_numeric_dtype(column) else ""
        for name, column in parameters.items()
    ]
    return Listing([labels.get(name, name) for name in parameters], rows, kinds, tr("On the model's own scale."))


def table_of_convergence(convergence: Convergence | None) -> Listing:
    checks = {
        "max_rhat": (tr("Largest R-hat"), tr("Near 1 when the sampler's chains agree.")),
        "min_ess": (tr("Fewest effective draws of an area"), tr("A few hundred or more give stable limits.")),
        "min_ess_tail": (tr("Fewest effective draws in the tails"), tr("The limits depend on these.")),
        "divergences": (tr("Divergences"), tr("Steps that the sampler could not follow. They should be rare.")),
    }
    found = {key: getattr(convergence, key, None) for key in checks}
    rows = [[name, plain(found[key]), why] for key, (name, why) in checks.items() if found[key] is not None]
    return Listing([], rows, ["", "n", "note"])


def table_of_records(records: Sequence[Mapping[str, Any]]) -> Listing | None:
    """Rows that bring their own headings."""
    if not records:
        return None
    kinds = ["" if isinstance(value, str) else "n" for value in records[0].values()]
    rows = [[plain(record.get(heading)) for heading in records[0]] for record in records]
    return Listing(list(records[0]), rows, kinds)


def table_of_json(values: Mapping[str, Any], digits: int) -> Listing:
    return Listing([], list(flattened(values, digits)), ["code", "text"])


def flattened(values: Mapping[str, Any], digits: int, prefix: str = "") -> Iterator[tuple[str, str]]:
    """Nested settings as dotted names and texts. Long lists, such as the neighbours, are only counted."""
    for key, value in values.items():
        name = f"{prefix}{key}"
        if isinstance(value, Mapping | list | tuple) and len(value) > _LONGEST_LIST:
            yield name, tr("{count} entries, in the fit's file").format(count=len(value))
        elif isinstance(value, list | tuple) and value and all(isinstance(item, Mapping) for item in value):
            yield from flattened({str(place): item for place, item in enumerate(value, 1)}, digits, f"{name}.")
        elif isinstance(value, Mapping):
            yield from flattened(value, digits, f"{name}.")
        elif text := plain(value, digits):
            yield name, text


def plain(value: Any, digits: int = 4) -> str:
    if isinstance(value, list | tuple):
        between = "; " if any(isinstance(item, float) for item in value) else ", "  # a comma may mark decimals
        return between.join(plain(item, digits) for item in value)
    if isinstance(value, float):
        return "" if np.isnan(value) else written(value, ".0f" if 10**digits <= abs(value) < 1e12 else f".{digits}g")
    return "" if value is None else str(value)
