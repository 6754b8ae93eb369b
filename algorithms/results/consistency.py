"""Whether the parts of a fit that was read from a file agree with each other, so that every step can rely on them."""

from collections.abc import Iterator, Mapping
from numbers import Real
from typing import Any

import numpy as np
import pandas as pd

from ..codec import to_json
from ..links import Link
from ..tables.times import time_key
from .categories import categories_of, rows_of
from .fit import COVARIANCES, STORED_FIELDS, Fit
from .quality import FlagBasis
from .tables import key_fields

_NUMBERS = (*STORED_FIELDS, "population", "pop_share", "sum_w", "rmse", "fixed_est", "fixed_se")
_TEXT_TABLE = [{str: object}]
# The shapes of the entries that steps and reports read, where a fit has them. A list stands for any number of its item.
_DIAGNOSTICS = {
    "choice": {"summary": str, "table": _TEXT_TABLE, "findings": [str]},
    "information": {"unsteady": Real, "observations": Real},
    **{key: {str: {str: Real | None}} for key in COVARIANCES.values()},
    "disaggregation": {"parents": {"id": [str], str: [Real | None]}},
}
_VALIDATED = {"summary": str, "table": _TEXT_TABLE, "passed": bool | None, "scores": {str: Real | None}}
_FINDINGS = {"validations": [_VALIDATED]}
_NOTE = {"text": str, "warning": bool, "confirmed": bool, "private": bool, str: str | None}
_SETTINGS = {"steps": [{"tool": str}], "methods": [str], "sides_made_with": [str]}


def is_consistent(fit: Fit) -> bool:
    """The checks run in order, and each may rely on those before it."""
    return all(_checks(fit))


def _checks(fit: Fit) -> Iterator[bool]:
    rows, keys, names = fit.rows, key_fields(fit), [indicator.name for indicator in fit.indicators]
    yield _has_shape([fit.method, fit.area_field, *keys, *names, *rows], [str])
    yield _has_shape([vars(each) for each in fit.indicators], [{"link": Link, "label": str | None, "unit": str | None}])
    yield _has_shape(to_json(list(fit.findings.values())), [_FINDINGS])
    yield _has_shape(
        [vars(each.convergence) for each in fit.findings.values() if each.convergence], [{str: Real | None}]
    )
    yield _has_shape(fit.area_names, {str: str})
    yield _has_shape([vars(note) for note in fit.notes], [_NOTE])
    yield _has_shape(vars(fit.rules), {"basis": FlagBasis, str: Real})
    yield _has_shape([fit.min_cases], [Real]) and 0 < fit.level < 1 and fit.seed >= 0
    yield _has_shape([fit.is_direct, *(indicator.is_mean for indicator in fit.indicators)], [bool])
    yield len(set(keys)) == len(keys) and set(keys) <= set(rows) and len(set(names)) == len(names) > 0
    yield all(pd.api.types.is_numeric_dtype(rows[name]) for name in _NUMBERS if name in rows)
    yield all(_has_shape(rows[name].dropna().tolist(), [str]) for name in (*keys, "note"))
    yield bool(rows[["area_id", "indicator", "note"]].notna().all(axis=None)) and not rows.duplicated(keys).any()
    yield set(rows["indicator"]) == set(names)
    yield _categories_agree(fit)
    yield _has_shape([list(dimension.projected) for dimension in fit.dimensions], [[Real]])
    yield not fit.time_field or bool(np.isfinite(fit.row_times).all())
    yield not fit.time_field or set(rows[fit.time_field]) == set(map(time_key, fit.times))
    yield fit.stored_draws is None or (len(fit.stored_draws) > 1 and fit.stored_draws.plain.dtype.kind == "f")
    yield fit.stored_draws is None or fit.stored_draws.has_known_value() or bool(rows["se"].isna().all())
    yield fit.parameters.empty or _has_shape(list(fit.parameters.get("parameter", [None])), [str])
    yield not fit.is_contrast or {"quality", "first_est", "second_est"} <= set(rows)
    yield not fit.is_contrast or {"first", "second", "measure", "methods", "one_fit"} <= set(fit.settings)
    yield not fit.is_change or fit.settings["to_time"] - fit.settings["from_time"] > 0
    yield _has_shape(fit.diagnostics, _DIAGNOSTICS) and _has_shape(fit.settings, _SETTINGS)
    if parents := fit.diagnostics.get("disaggregation", {}).get("parents"):
        yield {"id", "estimate", "se", "direct", "direct_se"} <= set(parents) and len(
            set(map(len, parents.values()))
        ) == 1


def _categories_agree(fit: Fit) -> bool:
    """Sums and ratios are made of the fit's categories, a ratio's numerator is there too, and all have like rows."""
    members = [each for each in fit.indicators if each.parts or each.among]
    sums = [each.parts for each in members if not each.among]
    return (
        all((name,) in sums and name in categories_of(members) for each in members for name in each.parts + each.among)
        and all(each.parts in sums for each in members)
        and len({len(rows_of(fit, each.name)) for each in members}) <= 1
    )


def _has_shape(value: Any, shape: Any) -> bool:
    if isinstance(shape, list):
        return isinstance(value, list) and all(_has_shape(item, shape[0]) for item in value)
    if isinstance(shape, dict):
        return isinstance(value, Mapping) and all(
            _has_shape(item, shape.get(key, shape.get(str, object))) for key, item in value.items()
        )
    return isinstance(value, shape)
