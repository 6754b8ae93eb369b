"""People who differ from one time to another."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from ..messages import Notes, some_of, tr
from ..tables.table import Table
from ..tables.times import read_times, time_key
from .cells import Cells


def people_over_time(
    table: Table, field: str, read: Callable[[Table], Cells], times: Sequence[float], notes: Notes
) -> tuple[Cells, np.ndarray]:
    """The cells of the table's last time, and their people at each of ``times``: times x areas x groups.

    ``read`` makes cells of one time's rows. Between the table's times people change evenly; beyond them they stay.
    """
    given, place = np.unique(read_times(table, field, notes), return_inverse=True)
    rows = replace(table, frame=table.frame.drop(columns=table.column(field).name))
    each = []
    for number, time in enumerate(given):
        name = f"{table.name}, {time_key(time)}" if len(given) > 1 else table.name
        each.append(read(replace(rows.where(place == number), name=name)))
    last = each[-1]
    if unlike := [time for time, cells in zip(given, each, strict=True) if not _are_alike(cells, last)]:
        problem = tr(
            "the rows of {times} differ from those of {last} in their groups or unit. Use the same groups and unit at "
            "all times."
        )
        raise table.error(field, problem.format(times=some_of(map(time_key, unlike)), last=time_key(given[-1])))
    if lacking := [time for time in times if time not in given]:
        text = tr(
            "it has no people for {times}. The population is assumed to change evenly between the table's times, and "
            "to stay the same before and after them."
        )
        notes.info(table.about(field, text.format(times=some_of(map(time_key, lacking)))))
    shares = np.column_stack([np.interp(times, given, unit) for unit in np.eye(len(given))])
    people = np.einsum("tk,kag->tag", shares, np.array([cells.population for cells in each]))
    return replace(last, origin={**last.origin, "cells": table.name}), people


def _are_alike(one: Cells, other: Cells) -> bool:
    return one.levels == other.levels and one.counts_people == other.counts_people
