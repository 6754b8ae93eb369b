"""A cluster with a mistyped coordinate must not set the scale of a geostatistical model."""

import re

import numpy as np
import shapely

from smallarea.algorithms.bayes.estimators.geostatistics.places import strays
from smallarea.algorithms.results.fitfile import load_fit
from support.layers import memory_layer
from support.processing import run

LONLAT = np.random.default_rng(0).uniform([30, 1], [31, 2], (20, 2))


def test_a_swapped_point_is_named_and_leaves_the_prior_and_the_extent_alone(tmp_path):
    runs, medians, sizes = [], [], []
    for lonlat in (LONLAT, np.vstack([LONLAT, LONLAT[0, ::-1]])):
        counts = {"y": np.arange(len(lonlat)) % 7, "n": [20] * len(lonlat)}
        survey = memory_layer(counts, list(shapely.points(lonlat)), crs="EPSG:4326")
        path = tmp_path / f"{len(lonlat)}.saefit"
        runs.append(
            run("geostatistical", SURVEY=survey, OUTCOME="y", TRIALS="n", DRAWS=100, CELL_SIZE=50_000, FIT=path)
        )
        medians.append(load_fit(path).settings["range_km"])
        sizes.append(runs[-1].layer().extent().area())
    assert medians[0] == medians[1]
    assert sizes[0] == sizes[1]
    assert "far from the others" not in runs[0].warnings
    assert "leave their surroundings out: 21." in runs[1].warnings
    assert "longitude and latitude were swapped: 21." in runs[1].warnings
    assert not re.search(r"\de\+", runs[1].log + runs[1].warnings)


def test_a_second_island_is_no_stray():
    lonlat = np.vstack([LONLAT, LONLAT[:5] + 10])
    assert not strays(lonlat).any()
