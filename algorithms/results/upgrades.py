"""How the manifest of an older ``.saefit`` file is brought up to date, as it is opened."""

from collections.abc import Callable
from typing import Any

from ..codec import to_json
from ..tables.remarks import coded
from .carried import POVERTY_GAPS
from .findings import read_findings
from .fit import NOTE_CODES
from .parameters import ParameterRole, regression_roles

Manifest = dict[str, Any]

_ROLES_IN_FORMAT_1 = {
    "sigma": ParameterRole.AREA_SD,
    "sigma2_u": ParameterRole.AREA_VARIANCE,
    "phi": ParameterRole.SPATIAL_SHARE,
    "sigma_group": ParameterRole.GROUP_SD,
    "nugget": ParameterRole.CLUSTER_SD,
    "range": ParameterRole.RANGE,
    "rho": ParameterRole.CLUSTER_CORRELATION,
    "size": ParameterRole.DISPERSION,
    "tau": ParameterRole.RESIDUAL_SD,
}


def _to_format_2(old: Manifest) -> Manifest:
    """Format 1 had no dimensions, findings, roles or coded notes, but implied them."""
    people = old["settings"].get("people", {"cells": None})
    dimensions = [
        {"name": name, "kind": "group" if "cells" in people or name == "urban" else "age_band"}
        for name in old["group_fields"]
    ]
    findings = read_findings(old["diagnostics"], [each["name"] for each in old["indicators"]], {})
    columns = {column["name"]: column.get("text") for column in (*old["parameters"], *old["rows"])}
    roles = [{"name": "role", "text": _roles(old, columns["parameter"])}] if old["parameters"] else []
    return {"area_names": [], "min_cases": 0, **old} | {
        "dimensions": dimensions,
        "indicators": [{**each, "is_headcount": each["name"] not in POVERTY_GAPS} for each in old["indicators"]],
        "findings": [{"indicator": name, **to_json(found)} for name, found in findings.items()],
        "parameters": [*old["parameters"], *roles],
        "rows": [*old["rows"], {"name": NOTE_CODES, "text": list(map(_with_benchmark_coded, columns["note"]))}],
    }


def _roles(old: Manifest, names: list[str]) -> list[str]:
    """The coefficients came first, under any names. The others began with the area effect's spread, if it had one."""
    is_eblup = old["method"] == "fayherrioteblup"
    spread = "sigma2_u" if is_eblup else "sigma" if old["uncertainty"] == "posterior" else None
    end = max((place for place, name in enumerate(names) if name == spread), default=len(names))
    known = _ROLES_IN_FORMAT_1 | ({"rho": ParameterRole.NEIGHBOUR_CORRELATION} if is_eblup else {})
    intercept = names[:1] == ["intercept"] and old["settings"].get("intercept") is not False
    others = (known.get(name, ParameterRole.OTHER) for name in names[end:])
    return regression_roles(len(names), *others, intercept=intercept)


def _with_benchmark_coded(note: str) -> str:
    """Notes were saved in words. A later benchmark must find these two, in any of the languages of format 1."""
    codes = {text: coded(code) for code, texts in _BENCHMARK_NOTES.items() for text in texts}
    return "; ".join(codes.get(part, part) for part in note.split("; "))


_BENCHMARK_NOTES = {
    "not_benchmarked": ("not benchmarked", "sin ajuste a totales", "non calée", "não calibrada"),
    "no_target": (
        "no target of its own",
        "sin cifra de referencia propia",
        "sans cible propre",
        "sem valor de referência próprio",
    ),
}


def _to_format_3(old: Manifest) -> Manifest:
    """Draws were one plain array, with a column for every row."""
    return {**old, "packed_draws": False}


# The first turns a manifest of version 1 into one of version 2, and so on. To change the format, add one.
UPGRADES: tuple[Callable[[Manifest], Manifest], ...] = (_to_format_2, _to_format_3)
