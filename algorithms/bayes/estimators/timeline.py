"""A model's cells, repeated over time.

An occasion is one copy of the cells. The first ones hold the true values, one for each time. Where surveys overlap,
each survey has a further occasion at each of its times, which also holds that survey's own error.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
from scipy import sparse

from ...estimation.inputs import Inputs
from ...estimation.people import PopulationFields
from ...links import Link
from ...messages import InputError, Notes, some_of, tr
from ...naming import parameter
from ...population.cells import Cells
from ...results.fitparts import report_single_rounds
from ...tables.areas import Areas
from ...tables.table import Table
from ...tables.times import MOST_TIMES, Rounds, time_key
from ..model.observation import ObservationMatrix

FAR, TOO_FAR = 0.5, 3.0  # beyond the data, as shares of the time that they span
Described = tuple[pd.DataFrame, dict[str, Any]]
PeopleAt = Callable[[Sequence[float]], np.ndarray]


@dataclass(frozen=True, eq=False)
class Timeline:
    """Model cell ``occasion * len(cells) + cell``. A model without time has one occasion, and no ``times``."""

    times: np.ndarray
    cells: tuple[Cells, ...]  # at each time
    observed: np.ndarray  # marks the times with data
    time: np.ndarray  # of each occasion
    survey: np.ndarray  # of each occasion; -1 for the true values
    occasion: np.ndarray  # of each row of the data that is used
    row_time: np.ndarray  # of each row of the data

    @classmethod
    def single(cls, cells: Cells, row_count: int) -> "Timeline":
        first, rows = np.zeros(1, dtype=np.intp), np.zeros(row_count, dtype=np.intp)
        return cls(np.empty(0), (cells,), first == 0, first, first - 1, rows, rows)

    @classmethod
    def of(
        cls,
        rounds: Rounds | None,
        used: np.ndarray,
        further: Sequence[float],
        cells: Cells,
        people_at: PeopleAt,
        table: Table,
        notes: Notes,
    ) -> "Timeline":
        """``used`` marks the rows of ``table`` that the model reads, and ``further`` are times to predict."""
        if rounds is None:
            return cls.single(cells, len(used))
        rounds.require_several(table)
        times = np.union1d(rounds.times, further)
        row_time = np.searchsorted(times, rounds.times)[rounds.time]
        observed = np.isin(np.arange(len(times)), row_time[used])
        if observed.sum() < 2:
            problem = tr("only {time} has usable data. Add the other rounds, or leave {parameter} empty.")
            problem = problem.format(time=some_of(map(time_key, times[observed])), parameter=parameter("TIME"))
            raise table.error(rounds.time_field, problem)
        _check_projection(times, observed, notes)
        time, survey, occasion = np.arange(len(times)), np.full(len(times), -1), row_time
        pair = row_time * len(rounds.names) + rounds.round
        if len(pairs := np.unique(pair[used])) > observed.sum():
            own_time, own_survey = np.divmod(pairs, len(rounds.names))
            time, survey = np.r_[time, own_time], np.r_[survey, np.unique(own_survey, return_inverse=True)[1]]
            occasion = len(times) + np.searchsorted(pairs, pair)
        each = tuple(replace(cells, population=people) for people in people_at(times.tolist()))
        return cls(times, each, observed, time, survey, occasion, row_time)

    def __len__(self) -> int:
        """The model's cells."""
        return len(self.time) * len(self.cells[0])

    @property
    def has_time(self) -> bool:
        return len(self.times) > 0

    @property
    def cell(self) -> np.ndarray:
        """For each of the model's cells, which area and group it is."""
        return np.arange(len(self)) % len(self.cells[0])

    @property
    def last(self) -> int:
        """The position of the last time with data."""
        return int(np.flatnonzero(self.observed)[-1])

    def spread(self, by_occasion: np.ndarray) -> np.ndarray:
        """To the model's cells."""
        return np.repeat(by_occasion, len(self.cells[0]))

    def at(self, time: int) -> slice:
        """The model's cells that hold the true values at the time in this position."""
        return slice(time * len(self.cells[0]), (time + 1) * len(self.cells[0]))

    def observe(
        self, rows: np.ndarray, read: Callable[[Cells, np.ndarray], ObservationMatrix], kind: np.ndarray | int = 0
    ) -> ObservationMatrix:
        """An observation for each of these rows of the data.

        ``read`` is given one time's cells and some positions in ``rows``, all of one ``kind``, and says what they read.
        """
        if not self.has_time:
            return read(self.cells[0], np.arange(len(rows)))
        occasion, places = self.occasion[rows], np.empty(len(rows), dtype=np.intp)
        parts: list[sparse.csr_matrix] = []
        batches = occasion + len(self.time) * kind
        for batch in np.unique(batches):
            own, place = np.flatnonzero(batches == batch), batch % len(self.time)
            matrix = read(self.cells[self.time[place]], own).compact()
            places[own] = matrix.rows + sum(part.shape[0] for part in parts)
            parts.append(sparse.kron(np.eye(1, len(self.time), place), matrix.shares, format="csr"))
        shares = sparse.vstack(parts, format="csr")
        shares.eliminate_zeros()
        return ObservationMatrix(shares, places)

    def weights(self, rows: np.ndarray, area: np.ndarray, weight: np.ndarray) -> np.ndarray:
        """Each area's sum of these rows' weights. Surveys scale theirs freely, so over time it is a mean share."""
        count = len(self.cells[0].areas)
        if not self.has_time:
            return np.bincount(area, weight, count)
        sums = np.bincount(self.occasion[rows] * count + area, weight, len(self.time) * count).reshape(-1, count)
        shares = sums / np.maximum(sums.sum(axis=1, keepdims=True), 1e-300)
        return shares.sum(axis=0) / np.maximum((sums > 0).sum(axis=0), 1)

    def reached(self, rows: np.ndarray, place: np.ndarray, count: int) -> np.ndarray:
        """Times x ``count`` places: where these rows lie."""
        found = np.zeros((len(self.cells), count), dtype=bool)
        found[self.row_time[rows], place] = True
        return found

    def described(self, describe: Callable[[int, Notes], Described], notes: Notes) -> Described:
        """The sample at each time in turn. The notes and diagnostics are those of the last time with data."""
        found = [describe(time, notes if time == self.last else Notes()) for time in range(len(self.cells))]
        return pd.concat([sample for sample, _ in found], ignore_index=True), found[self.last][1]

    def report_gaps(self, own: np.ndarray, by_parent: np.ndarray, notes: Notes) -> None:
        """Both are times x areas: where there are data on the area itself, and on a larger one that holds it."""
        if not self.has_time:
            return
        areas, informed = self.cells[0].areas, own | by_parent
        report_single_rounds(areas, informed.sum(axis=0), notes)
        if (gaps := ~informed[self.observed] & informed.any(axis=0)).any():
            text = tr("These areas lack some rounds, which are predicted from their other rounds: {areas}.")
            notes.info(text.format(areas=areas.names(gaps.any(axis=0))))
        if own.any() and (coarse := (by_parent & ~own).any(axis=1)).any():
            text = tr(
                "At {times}, some data are on larger areas. Differences inside those come from the other rounds and "
                "from covariates, so the data can't show which of their areas changed most."
            )
            notes.warn(text.format(times=some_of(map(time_key, self.times[coarse]))))

    def doubt_empty_rounds(self, rows: np.ndarray, means: np.ndarray, link: Link, notes: Notes) -> None:
        """Given the outcome's mean in each of these rows of the data."""
        for bound in link.bounds if self.has_time else ():
            is_alike = self.observed & ~np.isin(np.arange(len(self.times)), self.row_time[rows][means != bound])
            if is_alike.any() and (means != bound).any():
                text = tr(
                    "At {times}, the outcome is {value:g} everywhere. That pulls the whole trend to an extreme. Check "
                    "that every round codes the outcome in the same way, or leave such rounds out."
                )
                notes.doubt("empty_round", text.format(times=some_of(map(time_key, self.times[is_alike])), value=bound))


def cells_over_time(
    people: PopulationFields, data: Inputs, areas: Areas, time: str | None, observed: Table, urban: str | None = None
) -> tuple[Cells, PeopleAt]:
    """The cells, and the way to their people once the model's times are known."""
    if time is None:
        cells = people.cells(data, areas, observed, urban)
        return cells, lambda _times: cells.population[None]
    cells = people.over_time(data.quiet(), areas, (), time, observed, urban)[0]
    return cells, lambda times: people.over_time(data, areas, times, time, observed, urban)[1]


def _check_projection(times: np.ndarray, observed: np.ndarray, notes: Notes) -> None:
    first, last = times[observed][[0, -1]]
    beyond = np.maximum(first - times, times - last) / (last - first)
    span = {"first": time_key(first), "last": time_key(last)}
    if len(times) > MOST_TIMES:
        message = tr("The model would have {count} times, and the limit is {limit}. Give fewer in {parameter}.")
        raise InputError(message.format(count=len(times), limit=MOST_TIMES, parameter=parameter("TIMES")))
    if (beyond > TOO_FAR).any():
        message = tr(
            "Data from {first} to {last} can't predict {times}. Keep {parameter} between {earliest} and {latest}."
        )
        reach = TOO_FAR * (last - first)
        limits = {"earliest": time_key(first - reach), "latest": time_key(last + reach)}
        far = some_of(map(time_key, times[beyond > TOO_FAR]))
        raise InputError(message.format(times=far, parameter=parameter("TIMES"), **span, **limits))
    if (beyond > FAR).any():
        text = tr(
            "These times are far outside the data, which run from {first} to {last}: {times}. Their estimates say what "
            "would happen if the past trend continued. The limits do not allow for a new policy or a crisis."
        )
        notes.warn(text.format(times=some_of(map(time_key, times[beyond > FAR])), **span))
