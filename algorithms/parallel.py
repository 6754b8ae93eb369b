"""A map over replicates or chunks: on this machine's threads, or on a Dask cluster when a scheduler is named."""

import os
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import numpy as np

from .processes import ONE_THREAD, ProcessWorkers, find_python
from .work import SILENT, Progress
from .workers import IN_TASK, Workers

MOST_PROCESSES = 8  # each holds its own copy of the packages and of a model


def stream(seed: int, *place: int) -> np.random.Generator:
    """The random numbers of one replicate or chunk. They depend on its place alone, never on who runs it."""
    return np.random.default_rng(np.random.SeedSequence(seed, spawn_key=place))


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


@contextmanager
def open_processes(tasks: int) -> Iterator[Workers | None]:
    """A process for each core, for tasks that threads can't share. None if one will do, or no Python can be started."""
    slots = min(usable_cores(), tasks, MOST_PROCESSES)
    if slots < 2 or (python := find_python()) is None:
        yield None
        return
    workers = ProcessWorkers(python, slots)
    try:
        yield workers
    finally:
        workers.close()


def has_spare_core() -> bool:
    """Not in one of several tasks, nor in a process that is told to compute on one thread, as worker processes are."""
    is_confined = any(os.environ.get(name) == one for name, one in ONE_THREAD.items())
    return usable_cores() > 1 and not is_confined and not IN_TASK.get()


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
