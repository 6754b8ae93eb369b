"""The made-up country as frames."""

import geopandas as gpd
import pandas as pd

from ..algorithms.simulation.example import make_example
from ..algorithms.work import DEFAULT_SEED
from .options import check_numbers


def example_data(*, seed: int = DEFAULT_SEED) -> dict[str, pd.DataFrame]:
    """The GeoDataFrames "districts", "provinces" and "clusters", and "survey", "census", "cells" and "truth".

    "rounds" has three surveys in one table, and "rounds_truth" their true values. "indicators" is a sheet for
    ``produce``.

    >>> districts = sae.example_data()["districts"]
    """
    check_numbers(seed=seed)
    example = make_example(seed)
    layers = ("districts", "provinces", "clusters")
    frames = {name: gpd.GeoDataFrame(getattr(example, name), crs="EPSG:4326") for name in layers}
    tables = ("survey", "census", "cells", "truth", "rounds", "rounds_truth", "indicators")
    return frames | {name: getattr(example, name) for name in tables}
