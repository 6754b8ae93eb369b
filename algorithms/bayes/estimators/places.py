"""What direct estimates are about: today's areas, their parents, or former areas that have since been split."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ...messages import Notes, some_of, tr
from ...population.cells import Cells
from ...population.nesting import Nesting
from ...results.published import DirectFields
from ...tables.areas import Areas
from ...tables.keys import find_keys
from ...tables.remarks import coded
from ...tables.table import Table
from ..model.observation import ObservationMatrix
from .parents import observe_parents
from .timeline import Timeline


@dataclass(frozen=True, eq=False)
class Places:
    """All that a table's rows may name. Each is one of today's areas, or a parent of them under one of ``nestings``."""

    areas: Areas
    nestings: tuple[Nesting, ...]
    nesting: np.ndarray  # of each place; -1 for today's areas, which come first
    unit: np.ndarray  # each place's position among today's areas, or among its nesting's parents
    boundaries: tuple[tuple[str, int], ...] = ()  # each round's name and nesting

    @classmethod
    def of_areas(cls, areas: Areas) -> "Places":
        return cls(areas, (), np.full(len(areas), -1), np.arange(len(areas)))

    @classmethod
    def of_parents(cls, nesting: Nesting) -> "Places":
        count = len(nesting.parents)
        return cls(nesting.parents, (nesting,), np.zeros(count, dtype=np.intp), np.arange(count))

    @classmethod
    def of_rounds(
        cls,
        cells: Cells,
        former: Sequence[str],
        known: Mapping[str, int],
        table: Table,
        fields: DirectFields,
        notes: Notes,
    ) -> tuple["Places", Table]:
        """Also the table, with each round's names made those of the places.

        ``former`` are fields of the areas. A round's nesting is found from its names, unless it is ``known``.
        """
        today = cells.areas
        nestings = tuple(_nesting(cells, field, notes) for field in former)
        boundaries = [(today, np.arange(len(today))), *((each.parents, each.parent) for each in nestings)]
        names = [_place_names(*each, today) for each in boundaries]
        keys = table.keys(fields.area, keep_na=True).copy()
        labels = pd.DataFrame({name: table.keys(name) for name in filter(None, (fields.time, fields.round))})
        rounds = labels.fillna("").agg(" ".join, axis=1).str.strip().to_numpy()
        # A long table lists every name at every time. Its rows without an estimate say nothing of the boundaries.
        estimate = fields.estimate or "estimate"
        is_blank = pd.isna(table.keys(estimate)) if table.has(estimate) else np.zeros(len(table), dtype=bool)
        kept, named = ~is_blank | (find_keys(keys, today.ids)[0] >= 0), ~is_blank & pd.notna(keys)
        chosen = dict(known)
        for name in pd.unique(rounds[named]):
            rows = (rounds == name) & named
            if name not in chosen:
                chosen[name] = _boundaries_of(table.where(rows), fields.area, name, boundaries, names, notes) - 1
            own = chosen[name] + 1
            unit = boundaries[own][0].locate(table.where(rows), fields.area, notes)
            keys[rows] = np.where(unit >= 0, names[own][unit], None)
            kept &= ~(is_blank & (rounds == name) & (own > 0))
        for own in dict.fromkeys(chosen.values()):
            found = (name for name in chosen if chosen[name] == own)
            text = tr("These rounds name the areas of field “{field}”: {rounds}.")
            notes.info(text.format(field=boundaries[own + 1][0].id_field, rounds=some_of(found)))
        listed = pd.DataFrame(
            [(name, own - 1, unit) for own, each in enumerate(names) for unit, name in enumerate(each)],
            columns=["id", "nesting", "unit"],
        ).drop_duplicates("id")
        ids = Table(pd.DataFrame({today.id_field: listed["id"].to_numpy(object)}), today.table.name)
        areas = Areas.of(ids, today.id_field).or_named(today.name_of)
        places = cls(areas, nestings, listed["nesting"].to_numpy(), listed["unit"].to_numpy(), tuple(chosen.items()))
        return places, table.with_column(fields.area, keys).where(kept)

    def observe(
        self, timeline: Timeline, rows: np.ndarray, place: np.ndarray, group: np.ndarray, notes: Notes
    ) -> ObservationMatrix:
        """An observation for each of these rows of the data, given its place and group."""

        def read(cells: Cells, own: np.ndarray) -> ObservationMatrix:
            nesting, unit = self.nesting[place[own]].max(initial=-1), self.unit[place[own]]
            if nesting < 0:
                return ObservationMatrix.of_cells(unit * cells.group_count + group[own], len(cells))
            return observe_parents(replace(self.nestings[nesting], cells=cells), unit, group[own], notes)

        return timeline.observe(rows, read, 1 + self.nesting[place])

    def informed(self, has_data: np.ndarray, area_count: int) -> tuple[np.ndarray, np.ndarray]:
        """From times x places to times x today's areas: which have data, and the larger place with data (or -1)."""
        own, holder = np.zeros((len(has_data), area_count), dtype=bool), np.full((len(has_data), area_count), -1)
        own[:, self.unit[self.nesting < 0]] = has_data[:, self.nesting < 0]
        for time, place in np.argwhere(has_data & (self.nesting >= 0)):
            holder[time, self.nestings[self.nesting[place]].parent == self.unit[place]] = place
        return own, holder

    def with_origins(self, sample: pd.DataFrame, own: np.ndarray, holder: np.ndarray) -> pd.DataFrame:
        """One time's rows of a result, with a note on the areas whose only data are those of a larger place."""
        is_shared = (holder >= 0) & ~own
        if not is_shared.any():
            return sample
        names = [self.nestings[self.nesting[at]].parents.ids[self.unit[at]] for at in holder[is_shared]]
        origins = np.full(len(own), "", dtype=object)
        origins[is_shared] = [coded("shared_out", parent=name) for name in names]
        origins = np.resize(origins, len(sample))
        return sample.assign(note=np.where(origins != "", origins, sample["note"]))


def _nesting(cells: Cells, field: str, notes: Notes) -> Nesting:
    """An area whose field is empty had its own name."""
    areas = cells.areas
    names = areas.table.keys(field)
    filled = areas.table.with_column(field, np.where(pd.isna(names), np.array(areas.ids, dtype=object), names))
    return Nesting(cells, *replace(areas, table=filled).parents(field, notes))


def _place_names(parents: Areas, parent: np.ndarray, today: Areas) -> np.ndarray:
    """A parent of one area is that area."""
    names = np.array([f"{name} ({parents.id_field})" for name in parents.ids], dtype=object)
    alone = np.flatnonzero(np.bincount(parent)[parent] == 1)
    names[parent[alone]] = np.array(today.ids, dtype=object)[alone]
    return names


def _boundaries_of(
    rows: Table,
    field: str,
    round_name: str,
    boundaries: Sequence[tuple[Areas, np.ndarray]],
    names: Sequence[np.ndarray],
    notes: Notes,
) -> int:
    """Those that know most of a round's names and, among such, leave the fewest areas unnamed."""
    keys = pd.unique(rows.keys(field, keep_na=True))
    found = [find_keys(keys, areas.ids)[0] for areas, _ in boundaries]
    scores = [((unit < 0).sum(), len(each)) for unit, each in zip(found, names, strict=True)]
    best = scores.index(min(scores))
    rivals = [
        own
        for own, unit in enumerate(found)
        if (unit >= 0).all() and (names[own][unit] != names[best][found[best]]).any()
    ]
    if rivals:
        details = {"round": round_name, "field": boundaries[best][0].id_field}
        details["others"] = some_of(boundaries[own][0].id_field for own in rivals)
        if len(keys) < len(names[best]) or any(scores[own] == scores[best] for own in rivals):
            problem = tr(
                "the names of round {round} match “{field}” and also {others}, where they mean different areas. Give "
                "the former areas different names, in both tables."
            )
            raise rows.error(field, problem.format(**details))
        text = tr(
            "round {round} names every area of “{field}”, and was matched to that field. Its names also match "
            "{others}. If you meant those areas, give the former areas different names, in both tables."
        )
        notes.warn(rows.about(field, text.format(**details)))
    return best
