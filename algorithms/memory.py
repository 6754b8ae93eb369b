"""Freed memory, given back to the system."""

import ctypes
import sys


def release_freed_memory() -> None:
    """glibc keeps the room of freed arrays of up to 32 MB, but never uses it for a larger array."""
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)
