"""The demographic groups for which an area gets rows."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from math import prod

import numpy as np
import pandas as pd

from ..messages import Notes, tr
from ..population.census_cells import require_few_rows
from ..tables.table import Table
from ..tables.times import ROUND, TIME, Rounds, point_to_time
from .design import distinct_pairs


@dataclass(frozen=True, eq=False)
class Grouping:
    """One way to split the rows: not at all, by one field, or by all the fields together."""

    group: np.ndarray  # of each row; -1 where a field is empty
    labels: pd.DataFrame  # a row per group and a column per field; None where the field does not split

    def __len__(self) -> int:
        return len(self.labels)

    def crossed(self, inner: "Grouping") -> "Grouping":
        group = np.where((self.group < 0) | (inner.group < 0), -1, self.group * len(inner) + inner.group)
        outer_at, inner_at = np.divmod(np.arange(len(self) * len(inner)), len(inner))
        sides = self.labels.iloc[outer_at], inner.labels.iloc[inner_at]
        return Grouping(group, pd.concat([side.reset_index(drop=True) for side in sides], axis=1))


def read_groupings(
    table: Table, fields: Sequence[str], rows_per_group: int, notes: Notes, rounds: Rounds | None = None
) -> list[Grouping]:
    """All rows together, then each field's groups, then every combination of the fields; each of them at each time."""
    point_to_time(table, fields, notes)
    occasions = _occasions(table, fields, rounds, notes) if rounds else []
    rows_per_group *= max(1, sum(map(len, occasions)))
    levels = {field: _levels(table, field, notes) for field in fields}
    splits: list[Sequence[str]] = [[], *([field] for field in fields), *([fields] if len(fields) > 1 else [])]
    if fields:
        groups = sum(prod(len(levels[field][1]) for field in split) for split in splits)
        require_few_rows(rows_per_group * groups, fields)

    groupings = []
    for split in splits:
        group = np.zeros(len(table), dtype=np.intp)
        for field in split:
            codes, names = levels[field]
            group = np.where((group < 0) | (codes < 0), -1, group * len(names) + codes)
        choices: list[Sequence[str | None]] = [levels[field][1] if field in split else [None] for field in fields]
        groupings.append(Grouping(group, pd.DataFrame(list(product(*choices)), columns=list(fields), dtype=object)))
    return [outer.crossed(inner) for outer in occasions for inner in groupings] or groupings


def _occasions(table: Table, fields: Sequence[str], rounds: Rounds, notes: Notes) -> list[Grouping]:
    """The times and, where surveys overlap, each survey at each of its times."""
    for field in fields:
        if field.casefold() in (TIME, ROUND, rounds.time_field.casefold(), (rounds.round_field or "").casefold()):
            raise table.error(
                field, tr("times and rounds get their own rows. Leave it out of the groups, or rename it.")
            )
    times = pd.DataFrame({TIME: rounds.keys}, dtype=object)
    if not rounds.overlap:
        return [Grouping(rounds.time, times)]
    text = tr(
        "Several surveys report on one time. Each has its own rows in the long table, for models. The rows without a "
        "round pool the surveys by their weights, so the survey with the larger weights counts for more."
    )
    notes.info(text)
    pair, time, survey = distinct_pairs(rounds.time, rounds.round)
    own = times.iloc[time].reset_index(drop=True).assign(**{ROUND: np.array(rounds.names, dtype=object)[survey]})
    return [Grouping(rounds.time, times.assign(**{ROUND: None})), Grouping(pair, own.astype(object))]


def _levels(table: Table, field: str, notes: Notes) -> tuple[np.ndarray, list[str]]:
    codes, names = table.groups(field, notes)
    if not names:
        raise table.error(field, tr("every row is empty. Choose a field that names groups."))
    if (codes < 0).any():
        text = tr(
            "{count} rows are empty. They count in the result for all groups together, but not in any single group."
        )
        notes.warn(table.about(field, text.format(count=(codes < 0).sum())))
    return codes, names
