import sys
import time

import numpy as np
import pytest

from smallarea.algorithms import parallel
from smallarea.algorithms.messages import InputError
from smallarea.algorithms.parallel import has_spare_core, open_workers
from smallarea.algorithms.processes import ONE_THREAD
from smallarea.algorithms.work import SILENT, Cancelled, Progress
from support.cluster import closed_port
from support.tasks import refuse_three, slow_noise, weighted_noise

WEIGHTS = np.linspace(0, 1, 50_000)
EXPECTED = [weighted_noise(WEIGHTS, replicate, SILENT) for replicate in range(24)]


@pytest.mark.parametrize("threads", [1, 3])
def test_results_come_in_order_on_any_number_of_threads(threads):
    with open_workers(threads=threads) as workers:
        assert list(workers.map(weighted_noise, WEIGHTS, range(24))) == EXPECTED


def test_no_core_is_spare_in_a_task_or_a_confined_process(monkeypatch):
    for name in ONE_THREAD:
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(parallel, "usable_cores", lambda: 2)
    with open_workers() as workers:
        assert list(workers.map(lambda *_: has_spare_core(), None, range(2))) == [False, False]
    assert has_spare_core()
    monkeypatch.setattr(parallel, "usable_cores", lambda: 1)
    assert not has_spare_core()
    monkeypatch.setattr(parallel, "usable_cores", lambda: 2)
    monkeypatch.setenv("OMP_NUM_THREADS", "1")
    assert not has_spare_core()


def test_only_a_few_items_are_begun_ahead():
    begun = []
    with open_workers(threads=2) as workers:
        next(workers.map(lambda _, item, progress: begun.append(item), None, range(1000)))
    assert len(begun) <= 4


def test_running_tasks_notice_a_cancel():
    begun, stopped = [], []

    def endless(_shared, item, progress):
        begun.append(item)
        try:
            for _ in range(3000):
                progress(0)
                time.sleep(0.01)
        except Cancelled:
            stopped.append(item)
            raise

    def cancel(_done):
        if len(begun) >= 2:
            raise Cancelled

    with pytest.raises(Cancelled), open_workers(threads=2) as workers:
        list(workers.map(endless, None, range(9), Progress(cancel)))
    assert sorted(stopped) == sorted(begun)


def test_a_cluster_gives_the_same_numbers_though_a_worker_dies(dask_cluster):
    outcomes = []
    with open_workers(dask_cluster.address) as workers:
        for outcome in workers.map(slow_noise, WEIGHTS, range(24)):
            outcomes.append(outcome)
            if len(outcomes) == 12:
                dask_cluster.kill_worker()
    assert [value for value, _, _ in outcomes] == EXPECTED
    assert len({process for _, process, _ in outcomes}) == 2
    assert len({(process, copy) for _, process, copy in outcomes[:12]}) == 2  # one copy of the input on each


def test_bad_input_is_reported_as_such_from_anywhere(dask_cluster):
    for scheduler in (None, dask_cluster.address):
        with pytest.raises(InputError, match="three is refused"), open_workers(scheduler) as workers:
            list(workers.map(refuse_three, None, range(9)))


def test_an_unreachable_scheduler_is_refused(monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr("smallarea.algorithms.dask_workers.CONNECT_SECONDS", 0.5)
    for address in (closed_port(), "tcp://127.0.0.1:port"):
        with pytest.raises(InputError, match="No Dask scheduler answers"), open_workers(address):
            pass


def test_without_dask_the_message_says_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match="pip install dask distributed"), open_workers(closed_port()):
        pass
