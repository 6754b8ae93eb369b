"""Which area each of the survey's names is, for the user to correct before any tool runs."""

from dataclasses import dataclass, replace

import pandas as pd

from ...algorithms.messages import Notes, some_of, tr
from ...algorithms.tables.areas import Areas
from ...algorithms.tables.files.importing import in_words
from ...algorithms.tables.keys import find_keys
from ...algorithms.tables.matching import Place
from ...algorithms.tables.pairing import NameFields, pair_names
from ...algorithms.tables.table import Table
from .plan import ByField
from .reading import Input


@dataclass(frozen=True)
class Matching:
    """``review`` is the table of “Match area names”, a row per name. It is None where the survey holds the ids."""

    placing: ByField
    count: int  # of the names
    review: pd.DataFrame | None = None

    def with_choices(self, chosen: dict[Place, str | None]) -> ByField:
        if self.review is None:
            return self.placing
        found = {place_of(row): text_of(row["area_id"]) for row in self.review.to_dict("records")}
        return replace(self.placing, pairs={place: chosen.get(place, area) for place, area in found.items()})


def text_of(cell: object) -> str | None:
    return None if pd.isna(cell) else str(cell)


def place_of(row: dict[str, object]) -> Place:
    return text_of(row["parent"]), str(row["name"])


def match_survey(survey: Input, fields: NameFields, areas: Areas) -> Matching:
    """By names or labels where most of them are areas, since a file's codes need not be the map's. Else by ids."""
    rows = survey.source.table([name for name in (fields.name, fields.parent) if name])
    count = len(rows.distinct(fields.name))
    if count > 3 * len(areas) + 100:
        problem = tr("it has {count} different values, and there are {areas} areas. Choose the field that names them.")
        raise rows.error(fields.name, problem.format(count=count, areas=len(areas)))
    placing = ByField(fields.name)
    worded, labelled = _with_labels(rows) if survey.plain else (rows, ())
    keys = rows.keys(fields.name)
    are_ids = bool(count) and (find_keys(keys[pd.notna(keys)], areas.ids)[0] >= 0).all()
    if are_ids and fields.name not in labelled:
        return Matching(placing, count)
    by_name = pair_names(worded, areas, fields, Notes()).review
    by_id = pair_names(rows, areas, NameFields(fields.name), Notes()).review
    named, known = (review["area_id"].notna().sum() for review in (by_name, by_id))
    if named and (named > known or 2 * named > count):
        return Matching(ByField(fields.name, fields.parent, labelled), len(by_name), by_name)
    if are_ids:
        return Matching(placing, count)
    if not known and by_name["best_id"].isna().all():
        problem = tr("none of its values ({values}) is an area's id or name ({areas}). Choose other fields.")
        values = some_of(worded.distinct(fields.name), 3)
        raise rows.error(fields.name, problem.format(values=values, areas=some_of(areas.ids, 3)))
    if known:
        return Matching(placing, count, by_id)
    return Matching(ByField(fields.name, fields.parent, labelled), len(by_name), by_name)


def _with_labels(rows: Table) -> tuple[Table, tuple[str, ...]]:
    """The rows with labels in place of codes, and the fields that have any."""
    words = {name: in_words(rows.frame[name], dict(rows.labels_of(name))) for name in rows.frame}
    words = {name: column for name, column in words.items() if column is not None}
    return replace(rows, frame=rows.frame.assign(**words)), tuple(words)
