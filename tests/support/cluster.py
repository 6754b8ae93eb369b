"""A real Dask scheduler and two workers on this machine. Tests use the fixture ``dask_cluster``."""

import json
import os
import socket
import subprocess
import sys
import time

from .checkout import ROOT

HOST = "127.0.0.1"
PATIENCE_SECONDS = 120


def closed_port():
    with socket.socket() as probe:
        probe.bind((HOST, 0))
        return f"tcp://{HOST}:{probe.getsockname()[1]}"


class Cluster:
    """Its processes can import ``smallarea`` and ``support``."""

    def __init__(self, folder):
        (folder / "smallarea").symlink_to(ROOT)
        self._folder = folder
        self._environment = {**os.environ, "PYTHONPATH": os.pathsep.join([str(folder), str(ROOT / "tests")])}
        self._contact = folder / "scheduler.json"
        self.workers = []
        self.scheduler = self._start("scheduler", "--port", "0")

    @property
    def address(self):
        return json.loads(self._contact.read_text())["address"]

    def fill(self):
        """Bring the cluster up to two workers."""
        from distributed import Client

        while len(self.workers) < 2:
            options = ["--nthreads", "1", "--no-nanny", "--local-directory", str(self._folder)]
            self.workers.append(self._start("worker", *options))
        wanted = {worker.pid for worker in self.workers}
        deadline = time.monotonic() + PATIENCE_SECONDS
        with Client(scheduler_file=str(self._contact), timeout=PATIENCE_SECONDS, set_as_default=False) as client:
            while set(client.run(os.getpid, on_error="ignore").values()) != wanted:
                assert time.monotonic() < deadline, (self._folder / "log").read_text()
                time.sleep(0.1)

    def kill_worker(self, pid=None):
        """By default the last."""
        worker = self.workers.pop([each.pid for each in self.workers].index(pid) if pid else -1)
        worker.kill()
        worker.wait()

    def stop(self):
        for process in [*self.workers, self.scheduler]:
            process.kill()
            process.wait()

    def _start(self, role, *options):
        local = ["--host", HOST, "--no-dashboard", "--dashboard-address", f"{HOST}:0"]
        command = [sys.executable, "-m", "dask", role, *local, "--scheduler-file", str(self._contact), *options]
        with (self._folder / "log").open("a") as log:
            return subprocess.Popen(command, cwd=self._folder, env=self._environment, stdout=log, stderr=log)
