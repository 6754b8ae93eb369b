"""The longest that a cancel can go unnoticed in each tool, on large inputs: its longest gap between two checks."""

import tempfile
import time
from pathlib import Path

import numpy as np
import shapely

from harness import print_table
from smallarea.plugin.tools.job import Job
from support.layers import memory_layer, squares
from support.processing import run, start_qgis

ACROSS, POINTS, ROWS = 55, 100_000, 300_000


def large_runs(folder):
    """Each tool with its inputs; later ones read what earlier ones wrote."""
    rng, count = np.random.default_rng(1), ACROSS**2
    columns = {"id": range(count), "parent": np.arange(count) // ACROSS, "people": 1000}
    areas = {"AREAS": memory_layer(columns, squares(ACROSS, ACROSS)), "AREA_ID": "id"}
    points = shapely.points(rng.uniform(0, 0.1 * ACROSS, (POINTS, 2)) + np.array([30, 1]))
    cluster = rng.integers(0, ROWS // 20, ROWS)
    survey = memory_layer({"cluster": cluster, "area": cluster % count, "y": rng.binomial(1, 0.3, ROWS)})
    direct, fit = folder / "direct.gpkg", folder / "a.saefit"
    yield "exampledata", {"FOLDER": folder / "example"}
    yield "assignclusters", {**areas, "CLUSTERS": memory_layer({"n": range(POINTS)}, points), "CLUSTER_ID": "n"}
    yield "neighbours", areas
    yield "direct", {"SURVEY": survey, "OUTCOME": "y", "SURVEY_AREA": "area", "CLUSTER": "cluster", "OUTPUT": direct}
    yield "fayherriot", {**areas, "DIRECT": direct, "DIRECT_AREA": "area", "FIT": fit}
    yield "aggregate", {**areas, "FIT": fit, "PARENT": "parent", "POPULATION": "people"}


def longest_gaps(tool, inputs):
    """Wall and CPU seconds: of the whole run, then of its longest gap."""
    report, marks = Job._report, []

    def mark():
        marks.append((time.perf_counter(), time.process_time()))

    Job._report = lambda job, done: (mark(), report(job, done))
    try:
        mark()
        run(tool, **inputs)
        mark()
    finally:
        Job._report = report
    gaps = np.diff(marks, axis=0)
    return ["{:.1f} / {:.1f}".format(*pair) for pair in (gaps.sum(axis=0), gaps.max(axis=0))]


if __name__ == "__main__":
    start_qgis()
    with tempfile.TemporaryDirectory() as folder:
        chosen = large_runs(Path(folder))
        print_table(
            ["Tool", "Run, s", "Longest gap, s"], [[tool, *longest_gaps(tool, inputs)] for tool, inputs in chosen]
        )
