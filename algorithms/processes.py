"""Workers that are Python processes on this machine, for work that holds the interpreter's lock.

``multiprocessing`` will not do. It starts ``sys.executable``, which inside QGIS may be QGIS itself, and it runs the
user's script again in every worker. Pickles pass only through the pipes between this process and its own workers.
"""

import os
import pickle  # nosec B403
import subprocess  # nosec B404
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import IO, Any

from .messages import tr
from .work import Cancelled, Progress
from .workers import WorkerDied, Workers

_PACKAGE = __name__.rsplit(".", 2)[0]
_START = """
import sys
name, init, *sys.path[:] = sys.argv[1:]
from importlib import import_module, util
spec = util.spec_from_file_location(name, init)
sys.modules[name] = util.module_from_spec(spec)
spec.loader.exec_module(sys.modules[name])
import_module(name + ".algorithms.processes").serve()
"""
ONE_THREAD = dict.fromkeys(
    ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"), "1"
)
_NO_WINDOW = getattr(subprocess, "CREATE_NO_WINDOW", 0)
_TRIAL_SECONDS = 20
_BEAT_SECONDS = 0.5
_READY, _WORKING, _DONE, _RAISED = "ready", "working", "done", "raised"


@cache
def find_python() -> str | None:
    """An interpreter of the running version that has been seen to start, if there is one."""
    version = "{}.{}".format(*sys.version_info)
    own, prefixes = Path(sys.executable or "."), [Path(sys.prefix), Path(sys.exec_prefix)]
    folders = [*prefixes, *(prefix / "bin" for prefix in prefixes), own.parent, own.parent / "bin"]
    names = [f"python{version}", "python3", "python.exe", "python3.exe"]
    for path in dict.fromkeys([own, *(folder / name for folder in folders for name in names)]):
        if path.name.lower().startswith("python") and path.is_file():
            with suppress(OSError, subprocess.SubprocessError):
                trial = subprocess.run(  # nosec B603
                    [str(path), "-c", "import sys; print(*sys.version_info[:2], sep='.')"],
                    stdin=subprocess.DEVNULL,
                    capture_output=True,
                    timeout=_TRIAL_SECONDS,
                    creationflags=_NO_WINDOW,
                )
                if trial.stdout.strip() == version.encode():
                    return str(path)
    return None


class _Process:
    def __init__(self, python: str) -> None:
        init = Path(__file__).parents[1] / "__init__.py"
        self.popen = subprocess.Popen(  # nosec B603
            [python, "-c", _START, _PACKAGE, str(init), *filter(None, map(str, sys.path))],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env={**os.environ, **ONE_THREAD},
            creationflags=_NO_WINDOW,
        )
        self._input: Any = self.popen.stdin
        self._output: Any = self.popen.stdout

    def has_started(self) -> bool:
        return self._output.readline().strip() == _READY.encode()

    def run(self, task: Callable[..., Any], shared: Any, item: Any) -> Any:
        try:
            _send(self._input, (task, shared, item))
            while (answer := pickle.load(self._output))[0] == _WORKING:  # nosec B301
                pass
        except (EOFError, OSError, pickle.UnpicklingError):
            self.close()
            raise WorkerDied(tr("Its process was stopped, probably for lack of memory. Use fewer draws.")) from None
        if answer[0] == _RAISED:
            raise answer[1]
        return answer[1]

    def close(self) -> None:
        self.popen.kill()
        self.popen.wait()
        for pipe in (self._input, self._output):
            with suppress(OSError):
                pipe.close()


class ProcessWorkers(Workers):
    """Each thread hands its tasks to a process of its own. If that can't start, the thread does them itself."""

    def __init__(self, python: str, slots: int) -> None:
        super().__init__(ThreadPoolExecutor(slots), slots)
        self._python, self._own, self._lock = python, threading.local(), threading.Lock()
        self._all: list[_Process] = []

    def _starter(self, task: Callable[..., Any], shared: Any, stop: threading.Event) -> Callable[[Any], Future]:
        def elsewhere(shared: Any, item: Any, progress: Progress) -> Any:
            process = self._process()
            return process.run(task, shared, item) if process else task(shared, item, progress)

        return super()._starter(elsewhere, shared, stop)

    def _process(self) -> _Process | None:
        process: _Process | None = getattr(self._own, "process", None)
        if process is None or process.popen.poll() is not None:
            with self._lock:
                if self.closed.is_set():
                    raise Cancelled
                process = _Process(self._python)
                self._all.append(process)
            self._own.process = process = process if process.has_started() else None
        return process

    def close(self) -> None:
        with self._lock:
            self.closed.set()
        for process in self._all:
            process.popen.kill()
        self.executor.shutdown(cancel_futures=True)
        for process in self._all:
            process.close()


def serve() -> None:
    """A worker's life. It ends when its parent does: a task's progress is reported there, which then fails."""
    import pandas  # noqa: F401 (an interpreter that can't load the packages must not say that it is ready)

    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # a stray print would garble the answers
    answers.write(f"{_READY}\n".encode())
    answers.flush()
    last = time.monotonic()

    def beat(_done: float) -> None:
        nonlocal last
        if time.monotonic() - last > _BEAT_SECONDS:
            last = time.monotonic()
            try:
                _send(answers, (_WORKING, None))
            except OSError:
                os._exit(1)

    while sys.stdin.buffer.peek(1):  # type: ignore[union-attr]
        task, shared, item = pickle.load(sys.stdin.buffer)  # nosec B301
        try:
            answer = _DONE, task(shared, item, Progress(beat))
        except Exception as error:
            answer = _RAISED, error
        _send(answers, answer)


def _send(pipe: IO[bytes], message: object) -> None:
    pipe.write(pickle.dumps(message, pickle.HIGHEST_PROTOCOL))
    pipe.flush()
