"""Census rows as numbers, chunk by chunk, with a count of all that is empty or foreign to the survey."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..messages import InputError, Notes, some_of, tr
from ..survey.poverty import PovertyLine
from ..tables.areas import Areas
from ..tables.chunked import ChunkedTable
from ..tables.keys import as_keys, find_keys, na_is_code
from ..tables.numbers import MISSING_WORDS
from ..tables.outliers import FarFromSurvey
from ..tables.table import Table, find_field
from .predictors import Predictors

AREA, WEIGHT, LINE, FIRST_PREDICTOR = range(4)
MOST_AREAS = 500_000
MOST_FOREIGN_CATEGORIES = 1000


@dataclass(frozen=True)
class CensusFields:
    area: str
    weight: str | None = None
    line: str | None = None
    repeated: bool = False  # a row stands for as many households as it weighs, each with an income of its own
    cluster: str | None = None


class RowCoder:
    """Turns chunks into records: area code, weight, line, and a number or a category's position per predictor.

    Last comes the cluster's code, if the census has clusters.
    Areas and clusters are coded in the order met. ``rows``, ``covered`` and ``people`` are sums by that code.
    """

    def __init__(
        self, source: ChunkedTable, fields: CensusFields, predictors: Predictors, areas: Areas | None, notes: Notes
    ) -> None:
        self.name, self.fields = source.name, fields
        wanted = [fields.area, fields.weight, fields.line, fields.cluster, *predictors.read]
        self.wanted = list(dict.fromkeys(filter(None, wanted)))
        self.texts = list(dict.fromkeys(filter(None, [fields.area, fields.cluster, *predictors.levels])))
        self.code_of_cluster: dict[str, int] = {}
        self.rows, self.covered, self.people = np.zeros((3, 0))
        self._predictors, self._areas, self._notes = predictors, areas, notes
        self._code_of_area: dict[str, int] = {}
        self._named = np.zeros(0)
        self._empty: Counter[str] = Counter()
        self._foreign: dict[str, Counter[str]] = {field: Counter() for field in predictors.levels}
        self._seen = {field: np.zeros(len(levels), dtype=bool) for field, levels in predictors.levels.items()}
        self._far = {field: FarFromSurvey(*ends) for field, ends in predictors.ranges.items()}
        self._total = self._incomplete = self._weightless = self._clusterless = 0
        self._header = Table(pd.DataFrame(), source.name)
        self._labels = {field: _labels_for(source, field, levels) for field, levels in predictors.levels.items()}

    def coded(self, chunk: Table) -> tuple[np.ndarray, np.ndarray, dict[str, np.ndarray]]:
        """Every row's area code, weight and predictors. What is empty is -1 or NaN."""
        fields = self.fields
        area = self._area_codes(chunk)
        weight = chunk.non_negative(fields.weight, self._notes) if fields.weight else np.ones(len(chunk))
        values = {
            field: self._categories(chunk, field)
            if field in self._predictors.levels
            else chunk.numbers(field, self._notes)
            for field in self._predictors.read
        }
        self._named = _added(self._named, np.bincount(area[area >= 0], minlength=len(self._code_of_area)))
        return area, weight, values

    @property
    def with_foreign_categories(self) -> list[str]:
        return [field for field, foreign in self._foreign.items() if foreign]

    def records(self, chunk: Table) -> np.ndarray:
        """The usable rows of a chunk."""
        fields = self.fields
        area, weight, values = self.coded(chunk)
        empty = {fields.area: area < 0, **{field: np.isnan(column) for field, column in values.items()}}
        if fields.weight:
            empty[fields.weight] = np.isnan(weight)
        self._empty.update({field: int(rows.sum()) for field, rows in empty.items()})
        complete = ~np.any(list(empty.values()), axis=0)
        usable = complete & (weight > 0)
        self._total += len(chunk)
        self._incomplete += int((~complete).sum())
        self._weightless += int((complete & ~usable).sum())
        for field, far in self._far.items():
            far.add(values[field], usable)

        count = len(self._code_of_area)
        self.people = _added(self.people, np.bincount(area[area >= 0], np.nan_to_num(weight[area >= 0]), count))
        self.rows = _added(self.rows, np.bincount(area[usable], minlength=count))
        self.covered = _added(self.covered, np.bincount(area[usable], weight[usable], count))
        line = np.zeros(len(chunk))
        if fields.line:
            line = PovertyLine(field=fields.line).in_field(chunk, self._notes, usable)
        cluster = [self._cluster_codes(chunk, fields.cluster, usable)] if fields.cluster else []
        records = np.column_stack([area, weight, line, *values.values(), *cluster])
        return records if usable.all() else records[usable]

    def report(self) -> None:
        """Say what was left out, and refuse what a model of the survey can't predict."""
        for field in self._foreign:
            self._refuse_foreign(field)
        counts = some_of((f"{field}: {count}" for field, count in self._empty.items() if count), 20)
        if not self.rows.any():
            message = tr("“{table}” has no usable row. Check its filter and these fields with empty values: {counts}.")
            raise InputError(message.format(table=self.name, counts=counts or "–"))
        if self._incomplete:
            text = tr("{count} of the {total} rows of “{table}” were left out for empty values. By field: {counts}.")
            self._notes.warn(text.format(count=self._incomplete, total=self._total, table=self.name, counts=counts))
        if self._weightless:
            text = tr("{count} rows have a weight of 0, and were left out.").format(count=self._weightless)
            self._notes.warn(self._header.about(str(self.fields.weight), text))
        if self._clusterless:
            text = tr("{count} rows have no cluster. Those of each area were taken as one cluster outside the survey.")
            self._notes.warn(self._header.about(str(self.fields.cluster), text.format(count=self._clusterless)))
        for field, far in self._far.items():
            far.report(self._header, field, self._notes)
        for field, seen in self._seen.items():
            if not seen.all():
                text = tr(
                    "{count} categories of the survey do not occur here: {values}. Check that both use the same codes."
                )
                absent = np.array(self._predictors.levels[field], dtype=object)[~seen]
                self._notes.warn(self._header.about(field, text.format(count=len(absent), values=some_of(absent))))

    def areas(self, survey_ids: np.ndarray | None) -> tuple[Areas, np.ndarray]:
        """The areas to estimate, and the position there of each code.

        A survey's other areas are added if the census has none that could be one of them misspelt.
        """
        ids = np.array(list(self._code_of_area), dtype=object)
        named = Table(pd.DataFrame({self.fields.area: ids}), self.name)
        areas = self._areas or Areas.named_in(named, self.fields.area, keep_na=True)
        if self._areas is None and survey_ids is not None:
            places = find_keys(survey_ids, areas.ids)[0]
            if np.isin(np.arange(len(areas)), places).all():
                both = pd.DataFrame({self.fields.area: np.append(ids, survey_ids[places < 0])})
                areas = Areas.named_in(Table(both, self.name), self.fields.area, keep_na=True)
        return areas, areas.locate(named, self.fields.area, self._notes, rows=self._named.astype(np.int64))

    def _area_codes(self, chunk: Table) -> np.ndarray:
        codes, keys = _distinct_keys(chunk, self.fields.area)
        known = self._code_of_area
        if "NA" in keys and not ("NA" in self._areas.ids if self._areas else na_is_code([*known, *keys])):
            keys[keys == "NA"] = None
        places = [-1 if key is None else known.setdefault(key, len(known)) for key in keys]
        if len(known) > MOST_AREAS:
            problem = tr("it has more than {count} different values. Choose the field that names the areas.")
            raise chunk.error(self.fields.area, problem.format(count=MOST_AREAS))
        return np.array([*places, -1], dtype=np.intp)[codes]

    def _cluster_codes(self, chunk: Table, field: str, usable: np.ndarray) -> np.ndarray:
        codes, keys = _distinct_keys(chunk, field)
        known = self.code_of_cluster
        found = np.array([*(-1 if key is None else known.setdefault(key, len(known)) for key in keys), -1])[codes]
        self._clusterless += int((usable & (found < 0)).sum())
        return found

    def _categories(self, chunk: Table, field: str) -> np.ndarray:
        codes, keys = _distinct_keys(chunk, field)
        if labels := self._labels[field]:
            keys = np.array([labels.get(key, key) for key in keys], dtype=object)
            self._notes.info(chunk.about(field, tr("its codes were matched to the survey by their labels.")))
        places, respelt = find_keys(keys, self._predictors.levels[field])
        self._seen[field][places[places >= 0]] = True
        for key, known in respelt.items():
            text = tr("“{category}” was taken as the survey's “{known}”.")
            self._notes.info(chunk.about(field, text.format(category=key, known=known)))
        counts = np.bincount(codes[codes >= 0], minlength=len(keys))
        for key, count in zip(keys[places < 0], counts[places < 0], strict=True):
            if count and key is not None and key.casefold() not in MISSING_WORDS - {"none"}:
                self._foreign[field][key] += int(count)
        if len(self._foreign[field]) > MOST_FOREIGN_CATEGORIES:
            self._refuse_foreign(field)
        return np.append(np.where(places < 0, np.nan, places), np.nan)[codes]

    def _refuse_foreign(self, field: str) -> None:
        if foreign := self._foreign[field].most_common():
            problem = tr(
                "{count} categories do not occur in the survey's usable rows, so their effect is unknown: {values}. "
                "The survey has: {levels}. Merge the categories or correct their spelling in both tables, or leave the "
                "predictor out."
            )
            values = some_of(tr("{id} (rows: {count})").format(id=key, count=count) for key, count in foreign)
            levels = some_of(self._predictors.levels[field])
            raise self._header.error(field, problem.format(count=len(foreign), values=values, levels=levels))


def _labels_for(source: ChunkedTable, field: str, levels: Sequence[str]) -> dict[str, str]:
    """The label of each code, if the survey has the labels and none of the codes."""
    labelled = source.value_labels or {}
    meanings = labelled.get(find_field(field, list(labelled)) or "", {})
    codes, labels = (as_keys(pd.Series(list(part), dtype=object)) for part in (meanings, meanings.values()))
    if (find_keys(codes, levels)[0] >= 0).any() or (find_keys(labels, levels)[0] < 0).all():
        return {}
    return dict(zip(codes, labels, strict=True))


def _distinct_keys(chunk: Table, field: str) -> tuple[np.ndarray, np.ndarray]:
    """Each row's position among the distinct values (-1 if empty), and their keys: no text is made per row."""
    codes, distinct = pd.factorize(chunk.column(field))
    return codes, as_keys(pd.Series(np.asarray(distinct, dtype=object)))


def _added(sums: np.ndarray, more: np.ndarray) -> np.ndarray:
    return np.pad(sums, (0, len(more) - len(sums))) + more
