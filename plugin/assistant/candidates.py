"""The indicators that can be ticked."""

import os
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...algorithms.messages import Notes, some_of, tr, written
from ...algorithms.production.sheet import IndicatorSheet
from ...algorithms.survey.dhs import catalogue
from ...algorithms.tables.answers import Answer, answer_of
from ...algorithms.tables.files.labels import LABEL_SUFFIX, by_number
from ...algorithms.tables.keys import natural_order
from ...algorithms.tables.numbers import parse_numbers
from ...algorithms.tables.table import Table
from .plan import Answers, ByCoordinates, ByField, SheetCells
from .reading import ProgrammeFile

MOST_CODES = 12


@dataclass(frozen=True, eq=False)
class OfferedIndicator:
    cells: SheetCells  # which the user edits
    label: str = ""  # what it is called if the cells don't say
    values: str = ""
    is_of_sheet: bool = False
    needs_yes: bool = False

    @property
    def name(self) -> str:
        return self.cells["name"]


def of_survey(plan: Answers) -> list[OfferedIndicator]:
    """A recode's indicators, or else the fields that hold numbers or a few codes, and are no part of the design."""
    survey, placing = plan.survey, plan.placing
    if survey.recode:
        return _of_recode(survey.recode)
    taken = {"fid", plan.design["WEIGHT"], plan.design["CLUSTER"], *(plan.design["STRATA"] or ())}
    taken |= {plan.design["TIME"], *survey.replicates(plan.design["WEIGHT"])}
    taken |= {placing.field, placing.parent} if isinstance(placing, ByField) else set()
    taken |= {placing.x, placing.y} if isinstance(placing, ByCoordinates) else set()
    taken |= {name + LABEL_SUFFIX for name in survey.fields}
    held = {name: _values(survey.first_rows, name) for name in survey.fields if name not in taken}
    return [
        OfferedIndicator(_cells_of(name), survey.fields[name], values, needs_yes=_is_words(survey.first_rows, name))
        for name, values in held.items()
        if values
    ]


def _of_recode(recode: ProgrammeFile) -> list[OfferedIndicator]:
    """Its own fields follow the catalogue. There may be thousands, so their labels stand in for their values."""
    programme, file = recode.programme, recode.file
    known = [each for each in catalogue.for_recode(recode.kind, programme.name) if "+" not in each.file]
    found = [OfferedIndicator({"name": each.id, "id": each.id}, each.description) for each in known]
    taken = {each.id.casefold() for each in known}
    for name in (name for name in file.fields if name.casefold() not in taken):
        values = some_of(f"{code:g} {label}" for code, label in by_number(file.value_labels.get(name, {})).items())
        found.append(OfferedIndicator(_cells_of(name), file.labels.get(name) or "", values))
    return found


def of_sheet(path: Path, survey: Path | None, notes: Notes) -> list[OfferedIndicator]:
    """The tools get a copy of the sheet in another folder, so its files are given their whole paths."""
    folders, found = [each.parent for each in (path, survey) if each], []
    for row in IndicatorSheet.of_file(path, notes).rows:
        cells = {column: cell for column, cell in vars(row).items() if cell}
        if row.file:
            cells["file"] = ";".join(
                _found_in(folders, name.strip(' "')) for name in row.file.split(";") if name.strip()
            )
        found.append(OfferedIndicator(cells, values=row.field or row.rule or row.id or "", is_of_sheet=True))
    return found


def _found_in(folders: list[Path], name: str) -> str:
    places = (folder / name.replace("\\", "/") for folder in folders)
    return next((str(place) for place in places if os.path.isfile(place)), name)


def _cells_of(field: str) -> SheetCells:
    return {"name": IndicatorSheet.of_fields([field]).rows[0].name, "field": field}


def _is_words(rows: Table, field: str) -> bool:
    """Whether it holds neither numbers nor a yes and no."""
    has_numbers = np.isfinite(parse_numbers(rows.column(field)).values).any()
    return not (has_numbers or {Answer.YES, Answer.NO} & set(map(answer_of, rows.distinct(field))))


def _values(rows: Table, field: str) -> str:
    """Such as "1 yes, 2 no" or "0 to 59"; nothing for free text."""
    keys, labels = rows.distinct(field), {f"{code:g}": label for code, label in rows.labels_of(field).items()}
    if len(keys) <= MOST_CODES:
        return some_of(f"{key} {labels.get(key, '')}".strip() for key in sorted(keys, key=natural_order))
    numbers = parse_numbers(rows.column(field)).values
    if len(np.unique(known := numbers[np.isfinite(numbers)])) < len(keys) / 2:
        return ""
    return tr("{low} to {high}").format(low=written(known.min(), "g"), high=written(known.max(), "g"))
