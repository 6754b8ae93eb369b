"""A table file as a layer's columns, with its labels."""

import re
from collections.abc import Sequence
from enum import Enum
from fnmatch import fnmatchcase

import numpy as np
import pandas as pd

from ...messages import InputError, some_of, tr
from ...work import SILENT, Progress
from ..keys import as_keys
from ..numbers import as_typed
from ..table import find_field, require_field
from . import limits
from .base import TableFile
from .labels import FIELD_LABELS, LABEL_SUFFIX, VALUE_LABELS

MOST_LAYER_FIELDS = 1990  # a GeoPackage takes 2,000
MOST_LAYER_VALUES = 50_000_000


class Labels(Enum):
    BESIDE = "beside"
    OMIT = "omit"
    INSTEAD = "instead"


def fields_named(file: TableFile, typed: str | Sequence[str], joined: Sequence[TableFile] = ()) -> list[str]:
    """The fields in a typed list, such as "v001, v005 b3_*", or in a true one. They may be of ``joined`` files."""
    fields, known = [], list(dict.fromkeys(field for each in (file, *joined) for field in each.fields))
    for entry in filter(None, map(str.strip, re.split(r"[,;\n]", typed) if isinstance(typed, str) else typed)):
        for name in [entry] if find_field(entry, known) else entry.split():
            pattern = name.casefold().replace("[", "[[]")
            fitting = [field for field in known if "*" in name and fnmatchcase(field.casefold(), pattern)]
            fields += fitting or [require_field(name, known, file.name)]
    return list(dict.fromkeys(fields))


def imported(
    file: TableFile,
    fields: Sequence[str],
    text: Sequence[str] = (),
    labels: Labels = Labels.BESIDE,
    progress: Progress = SILENT,
) -> pd.DataFrame:
    """The columns, with the labels of fields and codes in ``attrs``."""
    _require_room(file, file.row_count or 0, len(fields))
    frame = file.read(fields, text=text, progress=progress.part(0, 0.8)).frame
    _require_room(file, len(frame), len(fields))
    known = file.value_labels
    meanings = {} if labels is Labels.OMIT else known
    columns, titles, coded = {}, {}, {}
    taken: set[str] = set()
    for field in progress.part(0.8, 1).over(fields):
        name = _unused(field, taken)
        if name != field:
            note = tr("“{field}” differs from another field only in case, and became “{name}”.")
            file.notes.warn(note.format(field=field, name=name))
        columns[name] = pd.Series(as_keys(frame[field]), dtype=object) if field in text else _whole(frame[field])
        words = in_words(frame[field], meanings.get(field, {}))
        if words is not None and labels is Labels.INSTEAD:
            columns[name] = words
        elif known.get(field):
            coded[name] = known[field]
        if file.labels.get(field):
            titles[name] = file.labels[field]
        if words is not None and labels is Labels.BESIDE:
            columns[_unused(name + LABEL_SUFFIX, taken, file.fields)] = words
    _require_room(file, len(frame), len(columns))
    made = pd.DataFrame(columns, index=frame.index)
    made.attrs = {FIELD_LABELS: titles, VALUE_LABELS: coded}
    return made


def codebook(file: TableFile, fields: Sequence[str]) -> pd.DataFrame:
    """A row per labelled code, and one for each field that has none."""
    meanings = file.value_labels
    rows = [
        (field, file.labels.get(field) or None, code, meaning)
        for field in fields
        for code, meaning in meanings.get(field, {}).items() or [(None, None)]
    ]
    book = pd.DataFrame(rows, columns=["field", "label", "code", "meaning"], dtype=object)
    return book.assign(code=pd.Series(as_keys(book["code"]), dtype=object))


def _require_room(file: TableFile, rows: int, count: int) -> None:
    if count > MOST_LAYER_FIELDS:
        message = tr(
            "“{table}” would give {count} fields, and a layer can have {limit}. "
            "List the fields to keep, from: {fields}."
        )
        fields = some_of(file.fields, 25)
        raise InputError(message.format(table=file.name, count=count, limit=MOST_LAYER_FIELDS, fields=fields))
    limits.require_value_count(file.name, rows, count, MOST_LAYER_VALUES)


def _unused(name: str, taken: set[str], also: Sequence[str] = ()) -> str:
    """Layers ignore case."""
    while name.casefold() in taken or name.casefold() in map(str.casefold, also):
        name += "_"
    taken.add(name.casefold())
    return name


def _whole(column: pd.Series) -> pd.Series:
    """Codes with gaps arrive as floats."""
    if column.dtype.kind != "f":
        return column
    column = pd.Series(as_typed(column.to_numpy(float)), index=column.index)
    known = column.dropna().to_numpy()
    return column.astype("Int64") if (np.abs(known) < 2**53).all() and (known % 1 == 0).all() else column


def in_words(column: pd.Series, meanings: dict[float, str]) -> pd.Series | None:
    """Labels, and the code itself where it has none. None if no value has a label."""
    if not meanings:
        return None
    codes, distinct = pd.factorize(column)
    if not any(value in meanings for value in distinct):
        return None
    words = [meanings.get(value, key) for value, key in zip(distinct, as_keys(pd.Series(distinct)), strict=True)]
    return pd.Series(np.array([*words, None], dtype=object)[codes], dtype=object)
