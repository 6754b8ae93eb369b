"""Linear algebra on one thread while a model is fitted.

How BLAS rounds depends on how many threads share a product, and a sampler turns that into other draws. Its matrices
are small, too, so further threads mostly spin.
"""

import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext
from functools import cache
from typing import Any

import scipy.linalg  # noqa: F401 (SciPy may bring a BLAS of its own, which must be loaded to be found)

_lock, _limit = threading.Lock(), ExitStack()
_fits_running = 0


@contextmanager
def on_one_thread() -> Iterator[None]:
    """The limit is the whole process's, so it lasts until the last of several fits ends."""
    global _fits_running
    with _lock:
        if not _fits_running:
            _limit.enter_context(_limited())
        _fits_running += 1
    try:
        yield
    finally:
        with _lock:
            _fits_running -= 1
            if not _fits_running:
                _limit.close()


def can_limit_threads() -> bool:
    try:
        return bool(_controller().select(user_api="blas").info())
    except ImportError:
        return False


def _limited() -> AbstractContextManager[Any]:
    try:
        return _controller().limit(limits=1, user_api="blas")
    except ImportError:  # threadpoolctl is optional
        return nullcontext()


@cache
def _controller() -> Any:
    from threadpoolctl import ThreadpoolController

    return ThreadpoolController()
