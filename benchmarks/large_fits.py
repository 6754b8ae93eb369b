"""Peak memory and file size of the default models of many areas by ten groups, run as tools in QGIS.

    python benchmarks/large_fits.py [--areas 5570] [--groups 10] [--textbook] [fayherriot] [unitlevel]

Each run is a process of its own: the fit with its layer, table and file, and then that file opened and aggregated.
The survey is made up. It has two clusters of 20 people for each area, spread in proportion to the areas' people.
"""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.special import expit

from harness import peak_megabytes, print_table

MODELS = ("fayherriot", "unitlevel")
CLUSTERS_PER_AREA, TAKE, AREAS_PER_PARENT = 2, 20, 200


def write_inputs(folder, count, groups):
    import geopandas as gpd

    from support.layers import squares

    rng, place, across = np.random.default_rng(1), np.arange(count), int(count**0.5)
    areas = {"id": place, "parent": place // AREAS_PER_PARENT, "x": rng.normal(size=count)}
    areas["people"] = rng.integers(20_000, 90_000, count)
    shapes = squares(across, -(-count // across))[:count]
    gpd.GeoDataFrame(areas, geometry=shapes, crs=4326).to_file(folder / "areas.gpkg")

    people = areas["people"][:, None] * rng.dirichlet(np.full(groups, 20), count)
    cells = {"id": place.repeat(groups), "age": np.tile([f"g{each}" for each in range(groups)], count)}
    pd.DataFrame({**cells, "population": people.ravel()}).to_csv(folder / "cells.csv", index=False)

    by_area = -1 + 0.4 * areas["x"] + 0.4 * np.sin(place % across / 6) + rng.normal(0, 0.2, count)
    linear = by_area[:, None] + np.linspace(-0.5, 0.5, groups) + rng.normal(0, 0.15, (count, groups))
    area_of_cluster = rng.choice(place, CLUSTERS_PER_AREA * count, p=areas["people"] / areas["people"].sum())
    cluster = np.arange(len(area_of_cluster)).repeat(TAKE)
    area, group = area_of_cluster[cluster], rng.integers(groups, size=len(cluster))
    y = rng.binomial(1, expit(linear[area, group] + rng.normal(0, 0.2, len(area_of_cluster))[cluster]))
    survey = pd.DataFrame({"id": area, "cluster": cluster, "age": [f"g{each}" for each in group], "y": y})
    survey.to_csv(folder / "survey.csv", index=False)


def runs(folder, model, options):
    """Each step's tool and parameters."""
    areas = {"AREAS": f"{folder}/areas.gpkg", "AREA_ID": "id"}
    survey = {"SURVEY": f"{folder}/survey.csv", "OUTCOME": "y", "CLUSTER": "cluster", "SURVEY_AREA": "id"}
    groups = {"GROUP": ["age"]} if options.groups > 1 else {}
    people = {"CELLS": f"{folder}/cells.csv"} if groups else {"POPULATION": "people"}
    outputs = {"OUTPUT": f"{folder}/{model}.gpkg", "TABLE": f"{folder}/{model}_table.gpkg"}
    choices = {"COVARIATES": ["x"], "TEXTBOOK": options.textbook, "DRAWS": options.draws}
    choices |= {**areas, **groups, **people, **outputs, "FIT": f"{folder}/{model}.saefit"}
    if model == "fayherriot":
        direct = {"OUTPUT": f"{folder}/direct.gpkg", "TABLE": f"{folder}/direct.csv"}
        yield "direct", {**survey, **areas, **groups, **direct}
        yield model, {"DIRECT": direct["TABLE"], "DIRECT_AREA": "area_id", **choices}
    else:
        yield model, {**survey, **choices}
    yield "aggregate", {"FIT": choices["FIT"], **areas, "PARENT": "parent", "OUTPUT": f"{folder}/{model}_parents.gpkg"}


def measure(tool, parameters):
    from support.processing import run, start_qgis

    start_qgis()
    start = time.process_time()
    run(tool, **parameters)
    print(json.dumps([time.process_time() - start, peak_megabytes()]))


def rows(folder, options):
    write_inputs(folder, options.areas, options.groups)
    for model in options.models or MODELS:
        for tool, parameters in runs(folder, model, options):
            command = [sys.executable, __file__, "measure", tool, json.dumps(parameters)]
            output = subprocess.run(command, stdout=subprocess.PIPE, check=True, text=True).stdout
            seconds, peak = json.loads(output.splitlines()[-1])
            size = f"{Path(parameters['FIT']).stat().st_size / 1e6:.1f}" if tool == model else ""
            yield tool, f"{seconds:.0f}", f"{peak * 2**20 / 1e6:.0f}", size


if __name__ == "__main__":
    if sys.argv[1:2] == ["measure"]:
        measure(sys.argv[2], json.loads(sys.argv[3]))
    else:
        parser = argparse.ArgumentParser(description=__doc__)
        parser.add_argument("models", nargs="*")
        parser.add_argument("--areas", type=int, default=5570)
        parser.add_argument("--groups", type=int, default=10)
        parser.add_argument("--draws", type=int, default=4000)
        parser.add_argument("--textbook", action="store_true")
        with tempfile.TemporaryDirectory() as scratch:
            header = ["Tool", "Processor (s)", "Peak memory (MB)", "Fit's file (MB)"]
            print_table(header, rows(Path(scratch), parser.parse_args()))
