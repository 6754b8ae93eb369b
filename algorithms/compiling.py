"""The choice between loops in numpy and their twins in numba, which is optional."""

from importlib import import_module
from typing import TypeVar

Loops = TypeVar("Loops")


def compiled_or(plain: Loops, package: str) -> Loops:
    """``COMPILED`` of the package's module ``compiled``, if it can be had."""
    try:
        return import_module(f"{package}.compiled").COMPILED
    except (ImportError, RuntimeError):  # no numba, or no folder in which it may keep what it compiles
        return plain
