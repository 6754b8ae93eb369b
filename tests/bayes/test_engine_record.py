"""Which transitions the sampler keeps, and that keeping them leaves the chains alone."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest
from scipy import stats

from smallarea.algorithms.bayes.engines.hmc.field import LatentField
from smallarea.algorithms.bayes.engines.hmc.record import Record
from smallarea.algorithms.bayes.engines.normals import normals
from smallarea.algorithms.bayes.model.terms import independent
from support.bayes_models import made_up

AREAS, CHAINS, NEEDED = 6, 2, 20


def recorded(lengths):
    """Every effect equals the number of its transition, to which a drift adds 0.5."""
    term = replace(independent("area", np.arange(AREAS), AREAS), drift=np.full(AREAS, 0.5))
    record = Record(LatentField(replace(made_up(AREAS), terms=(term,))), NEEDED, CHAINS)
    for length in lengths:
        record.prepare(length)
        for number in range(record.transitions, length):
            blocks = [np.zeros((2, CHAINS)), np.full((AREAS, CHAINS), float(number))]
            point = SimpleNamespace(blocks=blocks, values=np.ones((1, CHAINS)))
            record.add([point], np.ones(CHAINS), np.zeros(CHAINS, bool))
            assert (blocks[1] == number).all()
    return record


@pytest.mark.parametrize("lengths", [(20,), (20, 26), (20, 26, 33, 42, 54, 70, 91, 118, 153, 198, 257, 320)])
def test_the_draws_kept_are_spread_over_the_whole_run(lengths):
    draws = recorded(lengths).posterior(NEEDED * CHAINS - 1).effects["area"]
    assert draws.shape == (NEEDED * CHAINS - 1, AREAS)
    gaps = np.diff(draws[::CHAINS, 0] - 0.5, prepend=-1)
    assert gaps.sum() == lengths[-1]
    assert 1 <= gaps.min() <= gaps.max() <= 2 * lengths[-1] / NEEDED


def test_normals_are_standard_and_independent():
    cosines, sines = normals(2, 50_001, np.random.default_rng(1))
    assert stats.kstest(np.r_[cosines, sines], "norm").pvalue > 0.01
    assert abs(np.corrcoef(cosines**2, sines**2)[0, 1]) < 0.02
