"""The workers of a Dask cluster that the user names."""

import pkgutil
import threading
import time
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from functools import partial
from typing import Any

from .messages import InputError, some_of, tr
from .optional import how_to_install
from .work import SILENT, Progress
from .workers import POLL_SECONDS, WorkerDied, Workers, run_task

CONNECT_SECONDS = 5
FIRST_WORKER_SECONDS = 5
NO_WORKER_SECONDS = 60  # time for a cluster to replace its last worker
RECOUNT_SECONDS = 2

VERSION = f"{__name__.split('.')[0]}:__version__"


class _Parcel:
    """Hides a value from Dask, which would search it for tasks, and keep all work near it if it is large."""

    def __init__(self, value: Any) -> None:
        self.value = value


def _keep(parcel: _Parcel) -> _Parcel:
    return parcel


def _run(task: Callable[..., Any], shared: _Parcel, item: _Parcel) -> Any:
    return run_task(task, shared.value, item.value, SILENT)


class DaskWorkers(Workers):
    def __init__(self, client: Any, address: str) -> None:
        super().__init__(client.get_executor(pure=False), _threads_of(client))
        self._client, self._address = client, address
        self._counted = self._worker_seen = time.monotonic()

    def _starter(self, task: Callable[..., Any], shared: Any, stop: threading.Event) -> Callable[[Any], Future]:
        # Scattered data dies with its workers. As a task's result, the scheduler can hand it out again.
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            held = self._client.submit(_keep, _Parcel(shared), pure=False)

        def start(item: Any) -> Future:
            self._require_connection()
            return self.executor.submit(_run, task, held, _Parcel(item))

        return start

    def _watch(self) -> None:
        self._require_connection()
        now = time.monotonic()
        if now - self._counted < RECOUNT_SECONDS:
            return
        self._counted = now
        try:
            threads = _threads_of(self._client)
        except RuntimeError:
            raise _lost(self._address) from None
        except OSError:  # a busy scheduler may answer late, and one that is gone shows in the client's status
            if now - self._worker_seen > NO_WORKER_SECONDS:
                raise _lost(self._address) from None
            return
        if threads:
            self.slots, self._worker_seen = threads, now
        elif now - self._worker_seen > NO_WORKER_SECONDS:
            raise _no_workers(self._address)

    def _require_connection(self) -> None:
        if self._client.status != "running":
            raise _lost(self._address)

    def _outcome(self, future: Future) -> Any:
        from distributed import KilledWorker
        from distributed.comm import CommClosedError

        try:
            return future.result()
        except (CancelledError, CommClosedError):
            raise _lost(self._address) from None
        except KilledWorker:
            message = tr(
                "Several Dask workers stopped unexpectedly on the same piece of work. Give the workers more memory."
            )
            raise WorkerDied(message) from None


@contextmanager
def connected(address: str, progress: Progress) -> Iterator[DaskWorkers]:
    # Connecting takes seconds, so it is done aside, where cancelling need not wait for it.
    aside = ThreadPoolExecutor(1)
    attempt = aside.submit(_connect, address)
    aside.shutdown(wait=False)
    try:
        while not wait([attempt], timeout=POLL_SECONDS).done:
            progress(0)
        yield DaskWorkers(attempt.result(), address)
    finally:
        attempt.add_done_callback(_disconnect)


def _disconnect(attempt: Future) -> None:
    if attempt.exception() is None:
        attempt.result().close()


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        message = tr("A scheduler needs Dask. Leave the scheduler empty to work on this computer, or install it.")
        raise InputError(message + how_to_install("dask", "distributed")) from None
    try:
        client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except Exception as error:  # a malformed address, or a server that is no scheduler, raises all kinds
        message = tr(
            "No Dask scheduler answers at {address}. Check the address, such as tcp://127.0.0.1:8786, and that "
            "“dask scheduler” is running there, or leave it empty to work on this computer. The reason given: {reason}"
        )
        raise InputError(message.format(address=address, reason=error)) from None
    try:
        _check_cluster(client, address)
    except BaseException:
        client.close()
        raise
    return client


def _check_cluster(client: Any, address: str) -> None:
    try:
        client.wait_for_workers(1, timeout=FIRST_WORKER_SECONDS)
    except OSError:
        raise _no_workers(address) from None
    version_there = partial(pkgutil.resolve_name, VERSION)
    versions = client.run(version_there, on_error="return")
    try:
        versions[address] = client.run_on_scheduler(version_there)
    except ImportError:
        versions[address] = None
    ours = pkgutil.resolve_name(VERSION)
    if unfit := [machine for machine, version in versions.items() if version != ours]:
        message = tr(
            "The Dask scheduler and all its workers need SmallArea {version} installed as a Python package. "
            "Install it on: {machines}."
        )
        raise InputError(message.format(version=ours, machines=some_of(unfit)))


def _threads_of(client: Any) -> int:
    return sum(client.nthreads().values())


def _no_workers(address: str) -> InputError:
    message = tr("The Dask scheduler at {address} has no workers. Start some with “dask worker {address}”.")
    return InputError(message.format(address=address))


def _lost(address: str) -> InputError:
    message = tr("The connection to the Dask scheduler at {address} was lost. Check that it runs, and start again.")
    return InputError(message.format(address=address))
