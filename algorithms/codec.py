"""Frozen records to plain JSON and back, by their type annotations. Field names become keys in saved files."""

import math
from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from enum import Enum
from types import NoneType, UnionType
from typing import Any, TypeVar, Union, get_args, get_origin, get_type_hints

import numpy as np

Record = TypeVar("Record")


def to_json(value: Any) -> Any:
    """Records become dicts, options their values, and tuples lists. Strict JSON has no NaN, which becomes None."""
    if type(value) in (int, str):
        return value
    if type(value) is float:
        return value if math.isfinite(value) else None
    if is_dataclass(value):
        return {each.name: to_json(getattr(value, each.name)) for each in fields(value) if each.compare}
    if isinstance(value, Enum):
        return value.value
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist() if value.dtype.kind in "iu" else to_json(value.tolist())
    if isinstance(value, list | tuple):
        return [to_json(item) for item in value]
    if isinstance(value, Mapping):
        return {str(key): to_json(item) for key, item in value.items()}
    return None if isinstance(value, float) and not np.isfinite(value) else value


def from_json(kind: type[Record], plain: Mapping[str, Any]) -> Record:
    """Unknown keys are passed over and absent ones take their default, so a release may add fields."""
    return _decoded(kind, plain)


def _decoded(kind: Any, plain: Any) -> Any:
    if kind in (int, float, str) and plain is not None:
        return plain
    container, parts = get_origin(kind), get_args(kind)
    if plain is None and not is_dataclass(kind):
        return np.nan if kind is float else None
    if container in (Union, UnionType):
        kinds = [each for each in parts if each is not NoneType]
        return _decoded(kinds[0], plain) if len(kinds) == 1 else plain
    if container is tuple:
        kinds = [parts[0]] * len(plain) if parts[-1] is Ellipsis else list(parts)
        return tuple(_decoded(each, item) for each, item in zip(kinds, plain, strict=True))
    if container in (dict, Mapping):
        return {_decoded(parts[0], key): _decoded(parts[1], item) for key, item in plain.items()}
    if isinstance(kind, type) and is_dataclass(kind):
        hints = get_type_hints(kind)
        names = [each.name for each in fields(kind) if each.init and each.name in plain]
        return kind(**{name: _decoded(hints[name], plain[name]) for name in names})
    return kind(plain) if isinstance(kind, type) and issubclass(kind, Enum) else plain
