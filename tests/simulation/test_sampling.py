import numpy as np
import pytest

from smallarea.algorithms.simulation.sampling import allocate_clusters, draw_two_stage, inclusion_chances


def test_allocation_meets_the_total_and_the_minimum():
    assert allocate_clusters(np.array([1.0, 30, 69]), 20).tolist() == [2, 5, 13]
    assert allocate_clusters(np.array([1.0, 1, 8]), 4).tolist() == [2, 2, 2]


def test_a_very_large_unit_is_certain():
    assert inclusion_chances(np.array([100, 10, 20, 30]), 2) == pytest.approx([1, 1 / 6, 2 / 6, 3 / 6])


def test_every_member_has_an_expected_weight_of_one():
    sizes = np.array([3, 40, 8, 0, 12, 6, 5, 9, 7])
    strata = np.array([0, 0, 0, 0, 0, 1, 1, 1, 2])
    starts, rng, repeats = np.cumsum(sizes) - sizes, np.random.default_rng(1), 3000
    weights = np.zeros((repeats, sizes.sum()))
    for repeat in range(repeats):
        sample = draw_two_stage(strata, sizes, np.array([2, 2, 2]), 4, rng)
        members = starts[sample.cluster] + sample.member
        assert len(set(members)) == len(members)
        assert len(set(sample.cluster)) == 5
        weights[repeat, members] = sample.weight
    assert np.all(np.abs(weights.mean(axis=0) - 1) < 4 * weights.std(axis=0) / np.sqrt(repeats))
