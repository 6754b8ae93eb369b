"""A map over replicates or chunks: on this machine's threads, or on a Dask cluster when a scheduler is named."""

import os
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from itertools import islice
from typing import Any, TypeVar

import numpy as np

from .work import SILENT, Cancelled, Progress

Shared = TypeVar("Shared")
Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

POLL_SECONDS = 0.1
TASKS_PER_SLOT = 2


def stream(seed: int, *place: int) -> np.random.Generator:
    """The random numbers of one replicate or chunk. They depend on its place alone, never on who runs it."""
    return np.random.default_rng(np.random.SeedSequence(seed, spawn_key=place))


class Workers:
    """Runs tasks somewhere. Get one from ``open_workers``."""

    def __init__(self, executor: Executor, slots: int) -> None:
        self.executor = executor
        self.slots = slots
        self.closed = threading.Event()

    def map(
        self,
        task: Callable[[Shared, Item, Progress], Outcome],
        shared: Shared,
        items: Sequence[Item],
        progress: Progress = SILENT,
    ) -> Iterator[Outcome]:
        """Yield ``task(shared, item, progress)`` for each item, in order, so that sums don't depend on the workers.

        ``task`` is a module-level function. It must leave ``shared`` unchanged, may be run twice, and calls its
        progress in order to be cancelled. Only a few items are begun ahead of the one that is awaited.
        """
        stop = threading.Event()
        start = self._starter(task, shared, stop)
        waiting = iter(items)
        running: deque[Future] = deque()
        try:
            for done in range(len(items)):
                progress(done / len(items))
                room = max(TASKS_PER_SLOT * self.slots - len(running), 0)
                running.extend(start(item) for item in islice(waiting, room))
                while not running[0].done():
                    wait([running[0]], timeout=POLL_SECONDS)
                    progress(done / len(items))
                    self._watch()
                yield self._outcome(running.popleft())
        finally:
            stop.set()
            for future in running:
                future.cancel()

    def _starter(self, task: Callable[..., Any], shared: Any, stop: threading.Event) -> Callable[[Any], Future]:
        def check(_done: float) -> None:
            if stop.is_set() or self.closed.is_set():
                raise Cancelled

        return lambda item: self.executor.submit(task, shared, item, Progress(check))

    def _watch(self) -> None:
        """Called while waiting, to notice that no result can come."""

    def _outcome(self, future: Future) -> Any:
        return future.result()


@contextmanager
def open_workers(
    scheduler: str | None = None, *, threads: int | None = None, progress: Progress = SILENT
) -> Iterator[Workers]:
    """This machine's cores, or the cluster at ``scheduler``. Open it early: a wrong address then fails early."""
    if scheduler:
        from .dask_workers import connected

        with connected(scheduler, progress) as cluster:
            yield cluster
        return
    slots = threads or usable_cores()
    workers = Workers(ThreadPoolExecutor(slots), slots)
    try:
        yield workers
    finally:
        workers.closed.set()  # a traceback can keep a half-read map, and so its tasks, alive
        workers.executor.shutdown(cancel_futures=True)


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
