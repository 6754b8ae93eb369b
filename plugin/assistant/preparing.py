"""The tools that come before the estimates, so that each row of the survey has an area."""

import csv
import hashlib
import io
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsExpression

from ...algorithms.estimation.surveys import RESIDENCE_FIELDS
from ...algorithms.production.recodes import REGION
from ...algorithms.saving.staging import whole_file
from ...algorithms.tables.files.labels import LABEL_SUFFIX
from ...algorithms.tables.formulas import guarded
from .plan import Answers, ByCoordinates, ByField, ByPoints
from .runner import Step, Work

POINT_ID, SURVEY_NAME = "point_number", "survey_name"


def prepare(plan: Answers, folder: Path) -> Work:
    """Returns the parameters that say what the survey and the areas are. Files that it needs go into ``folder``."""
    values = {"SURVEY": plan.survey.value, **plan.design, **plan.areas}
    placing = plan.placing
    if isinstance(placing, ByPoints):
        return values | {"CLUSTERS": placing.layer, "CLUSTER_ID": placing.cluster_id}
    if isinstance(placing, ByField) and placing.pairs is None:
        return values | {"SURVEY_AREA": REGION if _is_region(plan, placing) and not plan.areas else placing.field}
    # Other choices get other files, so that an earlier run in the history keeps its own.
    folder = folder / _digest((values, placing, _fields_read(plan)))
    folder.mkdir(parents=True, exist_ok=True)
    if isinstance(placing, ByCoordinates):
        return values | (yield from _by_coordinates(plan, placing, folder))
    if plan.survey.recode:
        return values | (yield from _rename_areas(plan, placing, folder))
    return values | (yield from _match_names(plan, placing, folder))


def write_table(rows: Sequence[Mapping[str, str | None]], folder: Path, name: str) -> str:
    """As a CSV file that is named after its contents."""
    text = io.StringIO()
    writer = csv.DictWriter(text, list(dict.fromkeys(column for row in rows for column in row)))
    writer.writeheader()
    writer.writerows({column: guarded(cell or "") for column, cell in row.items()} for row in rows)
    path = folder / f"{name}-{_digest(text.getvalue())}.csv"
    folder.mkdir(parents=True, exist_ok=True)
    with whole_file(path) as place:
        place.write_bytes(text.getvalue().encode("utf-8-sig"))
    return str(path)


def _digest(value: object) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()[:8]


def _is_region(plan: Answers, placing: ByField) -> bool:
    return plan.survey.recode is not None and placing.field == plan.survey.recode.region


def _fields_read(plan: Answers) -> list[str]:
    """None, which stands for all, where a rule may read any."""
    if any(row.get("rule") or row.get("among") or row.get("id") for row in plan.indicators):
        return []
    named = [plan.design["WEIGHT"], plan.design["CLUSTER"], *(plan.design["STRATA"] or ()), plan.design["URBAN"]]
    named += [plan.design["TIME"], *plan.survey.replicates(plan.design["WEIGHT"])]
    named += [name for name in plan.survey.fields if name.casefold() in RESIDENCE_FIELDS]  # for the tools' checks
    named += [row.get(column) for row in plan.indicators if not row.get("file") for column in ("field", "trials")]
    return list(dict.fromkeys(filter(None, named)))


def _as_layer(plan: Answers, fields: Iterable[str | None], folder: Path, *, others: bool = True) -> Work:
    """The survey as QGIS can read it, with these fields, and with the ``others`` that the estimates need."""
    if (plain := plan.survey.plain) is None:
        return plan.survey.value
    own = [name for name in fields if name]
    kept = (_fields_read(plan) and [*_fields_read(plan), *own]) if others else own
    ids = [plan.design["CLUSTER"], *(own if isinstance(plan.placing, ByField) else ())]
    values = {"FILE": str(plain.path), "PART": plain.sheet, "ENCODING": plain.encoding}
    values |= {"FIELDS": ",".join(kept) or None, "TEXT_FIELDS": ",".join(filter(None, ids)) or None}
    done = yield Step("sae:importsurvey", values | {"OUTPUT": str(folder / "survey.gpkg")})
    return done.results["OUTPUT"]


def _match_names(plan: Answers, placing: ByField, folder: Path) -> Work:
    survey = yield from _as_layer(plan, (placing.field, placing.parent), folder)
    name, parent = (
        each and each + LABEL_SUFFIX * (each in placing.labelled) for each in (placing.field, placing.parent)
    )
    pairs = [
        {"name": name, "parent": parent, "area_id": area} for (parent, name), area in (placing.pairs or {}).items()
    ]
    values = {
        "INPUT": survey,
        "INPUT_FIELD": name,
        "INPUT_PARENT": parent,
        "PARENT": parent and plan.areas["PARENT"],
        **{key: plan.areas[key] for key in ("AREAS", "AREA_ID", "AREA_NAME")},
        "PAIRS": write_table(pairs, folder, "names"),
        "OUTPUT": str(folder / "survey_with_areas.gpkg"),
    }
    done = yield Step("sae:matchnames", values)
    return {"SURVEY": done.results["OUTPUT"], "SURVEY_AREA": "area_id"}


def _rename_areas(plan: Answers, placing: ByField, folder: Path) -> Work:
    """A recode must reach the tools as it is, so a copy of the areas gets its spelling as their id."""
    pairs = {name: area for (_, name), area in (placing.pairs or {}).items() if area}
    field = REGION if placing.labelled and _is_region(plan, placing) else placing.field
    if placing.labelled and field != REGION:
        codes = {
            label.strip(): f"{code:.15g}" for code, label in plan.survey.source.table([field]).labels_of(field).items()
        }
        pairs = {codes.get(name, name): area for name, area in pairs.items()}
    quoted, own_id = (
        QgsExpression.quotedString,
        f"trim(to_string({QgsExpression.quotedColumnRef(plan.areas['AREA_ID'])}))",
    )
    spellings = ", ".join(f"{quoted(area)}, {quoted(name)}" for name, area in pairs.items())
    # An area without a region must not keep an id that is some region's name or code.
    formula = f"coalesce(map_get(map({spellings}), {own_id}), '(' || {own_id} || ')')"
    values: dict[str, Any] = {
        "INPUT": plan.areas["AREAS"],
        "FIELD_NAME": SURVEY_NAME,
        "FIELD_TYPE": 2,
        "FORMULA": formula,
    }
    done = yield Step("native:fieldcalculator", values | {"OUTPUT": str(folder / "areas.gpkg")})
    names = plan.areas["AREA_NAME"] or plan.areas["AREA_ID"]
    return {"AREAS": done.results["OUTPUT"], "AREA_ID": SURVEY_NAME, "AREA_NAME": names, "SURVEY_AREA": field}


def _by_coordinates(plan: Answers, placing: ByCoordinates, folder: Path) -> Work:
    def native(tool: str, source: str, name: str, **values: Any) -> Work:
        done = yield Step(f"native:{tool}", {"INPUT": source, **values, "OUTPUT": str(folder / f"{name}.gpkg")})
        return done.results["OUTPUT"]

    points, cluster = plan.survey.value, plan.design["CLUSTER"]
    if placing.x:
        table = yield from _as_layer(plan, (placing.x, placing.y, cluster), folder, others=not placing.per_cluster)
        if placing.per_cluster:
            table = yield from native("removeduplicatesbyattribute", table, "clusters", FIELDS=[cluster])
        axes = {"XFIELD": placing.x, "YFIELD": placing.y, "TARGET_CRS": placing.crs}
        points = yield from native("createpointslayerfromtable", table, "points", **axes)
    if placing.per_cluster:
        return {"CLUSTERS": points, "CLUSTER_ID": cluster}
    points = yield from native("addautoincrementalfield", points, "numbered", FIELD_NAME=POINT_ID, START=1)
    values = {"CLUSTERS": points, "CLUSTER_ID": POINT_ID, **{key: plan.areas[key] for key in ("AREAS", "AREA_ID")}}
    done = yield Step("sae:assignclusters", values | {"OUTPUT": str(folder / "survey_with_areas.gpkg")})
    return {"SURVEY": done.results["OUTPUT"], "SURVEY_AREA": "area_id"}
