import sys

import numpy as np
import pytest

from smallarea.algorithms.bayes.engines import onethread
from smallarea.algorithms.bayes.engines.sampling import Sampling, sample
from smallarea.algorithms.bayes.estimators.areamodel import AreaModel
from smallarea.algorithms.bayes.estimators.fayherriot import DisaggregatingFayHerriotEstimator
from smallarea.algorithms.estimation.inputs import Role
from smallarea.algorithms.results.published import DirectFields
from support.bayes_models import made_up
from support.inputs import kenya_constituencies
from support.reference import shared_table

threadpoolctl = pytest.importorskip("threadpoolctl")


def blas_threads():
    return {each["num_threads"] for each in threadpoolctl.threadpool_info() if each["user_api"] == "blas"}


def test_the_draws_do_not_depend_on_the_number_of_threads():
    def draws(threads):
        data = kenya_constituencies()
        model = AreaModel(("log_lights",), spatial=True, sampling=Sampling(200, rough=True))
        fields = DirectFields("county_id", indicator="CN_NUTS_C_HA2")
        estimator = DisaggregatingFayHerriotEstimator(fields, model, parent="county_id")
        with threadpoolctl.threadpool_limits(threads, "blas"):
            return estimator.estimate(data.with_table(Role.DIRECT, shared_table("data/kenya/county_direct.csv"))).draws

    np.testing.assert_array_equal(draws(1), draws(2))


def test_the_limit_lasts_until_the_last_fit_ends():
    first, second = onethread.on_one_thread(), onethread.on_one_thread()
    with threadpoolctl.threadpool_limits(2, "blas"):
        first.__enter__(), second.__enter__()
        first.__exit__(None, None, None)
        assert blas_threads() == {1}
        second.__exit__(None, None, None)
        assert blas_threads() == {2}


def test_a_model_is_fitted_without_threadpoolctl(monkeypatch):
    assert onethread.can_limit_threads()
    monkeypatch.setitem(sys.modules, "threadpoolctl", None)
    onethread._controller.cache_clear()
    assert not onethread.can_limit_threads()
    assert sample(made_up(20), Sampling(200, rough=True)).means.shape == (200, 20)
