"""Checksums of all that a result depends on. While its key stays the same, a rerun keeps it."""

import hashlib
import json
from collections.abc import Iterable, Mapping

import pandas as pd

from ... import __version__
from ..codec import to_json
from ..estimation.estimator import named
from ..messages import Note
from ..survey.designchecks import replicate_fields
from .estimating import Setting
from .plan import Plan
from .samples import IndicatorSample
from .sheet import SheetRow


class Keys:
    def __init__(self, plan: Plan, setting: Setting) -> None:
        self._plan, self._areas = plan, setting.areas
        self._known: dict[int, tuple[pd.Series, str]] = {}  # by the column's id, which holding it keeps in use
        places = None if setting.areas is None else (setting.areas.id_field, setting.areas.ids)
        # A fit holds its notes in words, so the language counts.
        self._shared = _key(__version__, setting.wording.language, places, setting.graph and setting.graph.edges)

    def of_estimate(self, sample: IndicatorSample) -> str:
        """The values that are read count, and not their file: a change in another field costs nothing."""
        choice, table = sample.choice, sample.table
        fields = named(*choice.model.area_fields, choice.population, choice.urban_share)
        return _key(
            self._shared,
            choice,
            self._plan.min_cases,
            self._of_columns(sample.columns),
            {name: table.labels_of(name) for name in sample.columns},
            replicate_fields(table, choice.survey.design.weight),  # those that were not chosen raise a doubt
            self._of_areas(fields),
        )

    def of_result(self, estimate: str, row: SheetRow, sample: IndicatorSample, notes: Iterable[Note]) -> str:
        plan, names = self._plan, dict(self._areas.name_of if self._areas else sample.area_names)
        closing = {name: value for name, value in vars(plan).items() if name != "choice"}
        cells = {**vars(row), "file": bool(row.file)}
        warnings = sorted(note.doubt or "" for note in notes if note.warning)
        return _key(estimate, closing, cells, sample.label, names, self._of_areas(named(plan.parent)), warnings)

    def _of_areas(self, fields: Iterable[str]) -> dict[str, str]:
        areas = self._areas
        return {} if areas is None else self._of_columns({name: areas.table.column(name) for name in fields})

    def _of_columns(self, columns: Mapping[str, pd.Series]) -> dict[str, str]:
        for column in columns.values():
            if id(column) not in self._known:
                hashes = pd.util.hash_pandas_object(column, index=False).to_numpy("<u8")
                self._known[id(column)] = column, hashlib.sha256(hashes.tobytes()).hexdigest()
        return {name: self._known[id(column)][1] for name, column in columns.items()}


def _key(*parts: object) -> str:
    return hashlib.sha256(json.dumps(to_json(parts), sort_keys=True).encode()).hexdigest()
