"""Which fields of the areas are likely to be their id, name and so on, and which field of a survey names them.

As in ``guessing``, these are only for the user to check.
"""

import re

import pandas as pd

from ..tables.keys import find_keys
from ..tables.names import Name
from ..tables.table import Table
from .guessing import Usual, plain

_ROW_NUMBER = re.compile(r"fid|ogc fid|objectid(?: \d+)?")
_CODE = re.compile(r"(?:^| )(?:g?id|geoid|p?code?|codigo)\b|code$")
_NAME = re.compile(r"name|\bnom(?:e|bre)?\b")
_LEVELS = ("county|departe?ament[o]?|departement", "province|provincia|state|estado|region|regiao|adm1|parent")
_PARENT = Usual((*(f"(?:{level})(?: ?(?:name|en|fr|es|pt))?" for level in _LEVELS), "name 1"))
_POPULATION = Usual(("pop(?:ulation|ulacao)?|poblacion", r"(?:total ?)?pop(?:ulation)?(?: ?(?:total|\d{4}))?"))
_URBAN_SHARE = Usual(("urban (?:share|frac|fraction|prop|proportion)|(?:share|prop|frac) urban",))
NEARLY_ALL = 0.8  # of names differ; a few areas may share one


def own_fields(areas: Table) -> list[str]:
    """All but the row numbers that a format adds."""
    return [name for name in areas.frame if not _ROW_NUMBER.fullmatch(plain(name))]


def guess_area_fields(areas: Table, survey_fields: list[str]) -> dict[str, str]:
    """By the names of their parameters."""
    keys = {name: pd.Series(areas.keys(name, keep_na=True), dtype=object) for name in own_fields(areas)}
    distinct = {name: column.nunique() / len(areas) for name, column in keys.items() if column.notna().all()}
    words = [name for name in distinct if keys[name].str.contains(r"[^\W\d_]{2}").all()]
    shared = set(map(plain, survey_fields))
    codes = [name for name in distinct if _CODE.search(plain(name))]
    ids = [
        name for name in distinct if distinct[name] == 1 and (name in codes or name in words or plain(name) in shared)
    ]
    area_id = min(ids, key=lambda name: (plain(name) not in shared, name not in codes), default=None)
    names = [name for name in words if distinct[name] >= NEARLY_ALL and name != area_id and name not in codes]
    numbers = {name: "" for name in distinct if name not in words}
    found = {
        "AREA_ID": area_id,
        "AREA_NAME": min(names, key=lambda name: not _NAME.search(plain(name)), default=None),
        "PARENT": _PARENT.among({name: "" for name in distinct if 1 < distinct[name] * len(areas) <= len(areas) / 2}),
        "POPULATION": _POPULATION.among(numbers),
        "URBAN_SHARE": _URBAN_SHARE.among(numbers),
    }
    return {name: field for name, field in found.items() if field}


def _core(name: str) -> str:
    return " ".join(Name.of(name).core)


def guess_survey_area(survey: Table, areas: Table, id_field: str, name_field: str | None) -> str | None:
    """The field most of whose values, or their labels, are areas. Any small numbers would pass for ids, so a field of
    numbers counts only under the name of the areas' own."""
    ids = areas.distinct(id_field)
    known = {_core(each) for each in (*ids, *(areas.distinct(name_field) if name_field else ()))}
    known = {each for each in known if re.search(r"[^\W\d]", each)}
    counts = {}
    for field in survey.frame:
        if plain(field) == plain(id_field) and (find_keys(survey.keys(field), ids)[0] >= 0).any():
            return field
        values = list(survey.labels_of(field).values())
        if not values and not pd.api.types.is_numeric_dtype(survey.frame[field]):
            values = survey.distinct(field)
        if len(values) <= 3 * len(areas) and 2 * (count := len(known & set(map(_core, values)))) >= len(values) > 0:
            counts[field] = count
    return max(counts, key=counts.__getitem__, default=None)
