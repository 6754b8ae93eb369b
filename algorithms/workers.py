"""Tasks handed to an executor a few at a time, and their results in order."""

import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Executor, Future, wait
from contextvars import ContextVar
from itertools import islice
from typing import Any, TypeVar

from .messages import InputError
from .work import SILENT, Cancelled, Progress

Shared = TypeVar("Shared")
Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

POLL_SECONDS = 0.1
TASKS_PER_SLOT = 2

IN_TASK = ContextVar("in_task", default=False)


class WorkerDied(InputError):
    """A task took its worker down with it."""


def run_task(
    task: Callable[[Shared, Item, Progress], Outcome], shared: Shared, item: Item, progress: Progress
) -> Outcome:
    """On a worker. The task can tell that other tasks have the other cores."""
    before = IN_TASK.set(True)
    try:
        return task(shared, item, progress)
    finally:
        IN_TASK.reset(before)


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

    def as_they_end(
        self,
        task: Callable[[Shared, Item, Progress], Outcome],
        shared: Shared,
        items: Sequence[Item],
        progress: Progress = SILENT,
    ) -> Iterator[tuple[int, Outcome | WorkerDied]]:
        """As ``map``, for long tasks that stand alone: each item's position and outcome, as soon as it has one."""
        stop = threading.Event()
        start = self._starter(task, shared, stop)
        waiting = enumerate(items)
        running: dict[Future, int] = {}
        done = 0
        try:
            while done < len(items):
                progress(done / len(items))
                room = max(TASKS_PER_SLOT * self.slots - len(running), 0)
                running |= {start(item): place for place, item in islice(waiting, room)}
                wait(running, timeout=POLL_SECONDS, return_when=FIRST_COMPLETED)
                for future in [future for future in running if future.done()]:
                    try:
                        outcome = self._outcome(future)
                    except WorkerDied as death:
                        outcome = death
                    done += 1
                    yield running.pop(future), outcome
                self._watch()
        finally:
            stop.set()
            for future in running:
                future.cancel()

    def _starter(self, task: Callable[..., Any], shared: Any, stop: threading.Event) -> Callable[[Any], Future]:
        def check(_done: float) -> None:
            if stop.is_set() or self.closed.is_set():
                raise Cancelled

        return lambda item: self.executor.submit(run_task, task, shared, item, Progress(check))

    def _watch(self) -> None:
        """Called while waiting, to notice that no result can come."""

    def _outcome(self, future: Future) -> Any:
        return future.result()
