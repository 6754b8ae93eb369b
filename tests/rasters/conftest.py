import itertools

import pytest

from smallarea.algorithms.geography.rasters import kernels, people, regrid
from smallarea.algorithms.geography.rasters.raster import open_raster
from smallarea.algorithms.messages import Notes
from support.rasters import write_raster


@pytest.fixture(params=["numpy", "numba"])
def either_kernels(request, monkeypatch):
    if request.param == "numba":
        pytest.importorskip("numba")
        monkeypatch.setattr(kernels, "WORTH_COMPILING", 0)
    chosen = kernels.kernels_for(1)
    assert (chosen is kernels.NUMPY) == (request.param == "numpy")
    return chosen


@pytest.fixture
def small_windows(monkeypatch):
    """So that small rasters are read in many windows."""
    monkeypatch.setattr(regrid, "WINDOW_CELLS", 300)
    monkeypatch.setattr(people, "WINDOW_CELLS", 300)


@pytest.fixture
def raster(tmp_path):
    numbers = itertools.count()

    def make(*arguments, extra=(), **options):
        path = write_raster(tmp_path / f"r{next(numbers)}.tif", *arguments, **options)
        return open_raster(path, Notes(), no_data=extra)

    return make
