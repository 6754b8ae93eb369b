"""Windows worked through on all cores, and handed back in order."""

import os
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from itertools import islice
from typing import TypeVar

from ...work import Progress
from .grid import Window

Outcome = TypeVar("Outcome")

# Each thread holds a window's arrays, so the cap also bounds the memory.
THREADS = min(os.cpu_count() or 1, 6)


def in_order(work: Callable[[Window], Outcome], windows: Sequence[Window], progress: Progress) -> Iterator[Outcome]:
    """Sums taken in this order are the same on any number of cores. Only a few outcomes are held at a time."""
    pool, waiting = ThreadPoolExecutor(THREADS), iter(windows)
    try:
        running = deque(pool.submit(work, window) for window in islice(waiting, THREADS + 1))
        for done in range(len(windows)):
            progress(done / len(windows))
            while not wait([running[0]], timeout=0.2).done:
                progress(done / len(windows))
            running.extend(pool.submit(work, window) for window in islice(waiting, 1))
            yield running.popleft().result()
    finally:
        # Workers only read, so a cancelled run need not wait for one that is busy compiling.
        pool.shutdown(wait=False, cancel_futures=True)
