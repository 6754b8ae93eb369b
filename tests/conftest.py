import pytest
from hypothesis import settings

from support.checkout import register_package
from support.cluster import Cluster

register_package()

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=50)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def started_cluster(tmp_path_factory):
    pytest.importorskip("distributed")
    cluster = Cluster(tmp_path_factory.mktemp("cluster"))
    yield cluster
    cluster.stop()


@pytest.fixture
def dask_cluster(started_cluster):
    """A scheduler with two workers: ``.address`` and ``.kill_worker()``."""
    started_cluster.fill()
    return started_cluster


@pytest.fixture(scope="module")
def short_chains():
    """For tests of what surrounds a fit, whose chains need not converge."""
    from smallarea.algorithms.bayes.engines.hmc import engine

    with pytest.MonkeyPatch.context() as patch:
        for name, value in {"FEWEST_TRANSITIONS": 8, "PATIENCE": 1, "MOST_RESTARTS": 0}.items():
            patch.setattr(engine, name, value)
        yield
