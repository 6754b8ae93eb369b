"""Two teams of chains: the same draws on one core and on two, the right posterior, and a prompt end."""

import threading

import numpy as np
import pytest

from smallarea.algorithms.bayes.engines.hmc import engine, teams
from smallarea.algorithms.bayes.engines.hmc.chains import Chains
from smallarea.algorithms.bayes.engines.sampling import Sampling, sample
from smallarea.algorithms.work import Cancelled, Progress
from support.bayes_models import made_up

DRAWS = 2048


@pytest.fixture
def movers(monkeypatch):
    """Lets any model fork, and gives the threads that have moved chains."""
    threads, advance = set(), Chains.advance

    def watched(*arguments):
        threads.add(threading.current_thread())
        return advance(*arguments)

    monkeypatch.setattr(Chains, "advance", watched)
    monkeypatch.setattr(engine, "gains_from_teams", lambda _: True)
    monkeypatch.setattr(engine, "_chain_count", lambda *_: 16)
    monkeypatch.setattr(teams, "has_spare_core", lambda: True)
    monkeypatch.setattr(teams, "can_limit_threads", lambda: True)
    return threads


def test_the_draws_are_the_same_on_one_core_and_on_two(movers, monkeypatch):
    model = made_up(620, unit_level=True)
    on_two = sample(model, Sampling(DRAWS))
    assert len(movers) == 2
    movers.clear()
    monkeypatch.setattr(teams, "has_spare_core", lambda: False)
    on_one = sample(model, Sampling(DRAWS))
    assert movers == {threading.current_thread()}
    np.testing.assert_array_equal(on_one.means, on_two.means)
    assert on_one.diagnostics == on_two.diagnostics


def test_teams_move_independently_and_agree_with_exact_integration(movers):
    model = made_up(40)
    exact = sample(model, Sampling(20_000))
    assert "integration_points" in exact.diagnostics
    found = engine.sample_built_in(model, 4096, 1, Progress())
    assert found.diagnostics["converged"]
    draws, spread = found.means, exact.means.std(axis=0)
    assert abs((draws.mean(axis=0) - exact.means.mean(axis=0)) / spread).max() < 0.07
    assert draws.std(axis=0) == pytest.approx(spread, rel=0.07)
    first, second = ((draws - draws.mean(axis=0)) / spread).reshape(-1, 2, 16, 40).swapaxes(0, 1)
    assert abs((first * second).mean()) < 0.03


def test_after_a_restart_both_teams_use_the_new_coordinates(movers, monkeypatch):
    maps, advance = [], teams.Teams.advance

    def watched(self, *arguments):
        maps.append([chains.affine for chains in self.members])
        return advance(self, *arguments)

    monkeypatch.setattr(teams.Teams, "advance", watched)
    monkeypatch.setattr(engine, "STUMBLING", -1)
    monkeypatch.setattr(engine, "MOST_RESTARTS", 1)
    engine.sample_built_in(made_up(20), DRAWS, 1, Progress())
    assert maps[-1][0] is maps[-1][1] is not maps[0][0]


def test_there_is_no_second_thread_where_the_blas_keeps_its_own(movers, monkeypatch):
    monkeypatch.setattr(teams, "can_limit_threads", lambda: False)
    engine.sample_built_in(made_up(20), DRAWS, 1, Progress())
    assert movers == {threading.current_thread()}


def test_a_cancel_ends_the_second_thread(movers):
    reporters = set()

    def cancel_once_forked(_done):
        reporters.add(threading.current_thread())
        if len(movers) == 2:
            raise Cancelled

    with pytest.raises(Cancelled):
        engine.sample_built_in(made_up(20), DRAWS, 1, Progress(cancel_once_forked))
    assert reporters == {thread for thread in movers if thread.is_alive()} == {threading.current_thread()}


@pytest.mark.parametrize(("areas", "forks"), [(600, False), (700, False), (3000, True)])
def test_only_large_maps_fork(areas, forks):
    assert teams.gains_from_teams(engine.Problem(made_up(areas))) == forks
