"""A production of 20 indicators for 300 areas, beside 20 guided runs; a rerun; and Dask with a worker killed."""

import argparse
import os
import tempfile
import threading
import time
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from scipy.special import expit

from harness import print_table
from smallarea import load_fit
from support.cluster import Cluster
from support.layers import squares
from support.processing import run, start_qgis

ACROSS, DOWN, CLUSTERS, TAKE = 20, 15, 1200, 10
PARTS = ("guided", "rerun", "dask")


def write_inputs(folder, names):
    """Towns are over-sampled, and the areas' urban shares unknown."""
    rng, shapes = np.random.default_rng(1), np.array(squares(ACROSS, DOWN))
    place = np.arange(len(shapes))
    areas = {"id": place, "parent": place // (2 * ACROSS), "x": rng.normal(size=len(place))}
    areas["people"] = rng.integers(20_000, 90_000, len(place))
    gpd.GeoDataFrame(areas, geometry=shapes, crs=4326).to_file(folder / "areas.gpkg")
    area = rng.choice(place, CLUSTERS, p=areas["people"] / areas["people"].sum())
    points = shapely.points(
        shapely.get_coordinates(shapely.centroid(shapes[area])) + rng.uniform(-0.04, 0.04, (CLUSTERS, 2))
    )
    gpd.GeoDataFrame({"cluster": range(CLUSTERS)}, geometry=points, crs=4326).to_file(folder / "clusters.gpkg")
    cluster = np.repeat(np.arange(CLUSTERS), TAKE)
    survey = pd.DataFrame({"cluster": cluster, "urban": cluster % 2, "weight": 900 - 600 * (cluster % 2)})
    for name in names:
        by_area = rng.uniform(-1.5, 0.5) + 0.4 * areas["x"] + rng.normal(0, 0.3, len(place))
        survey[name] = rng.binomial(1, expit(by_area[area] + rng.normal(0, 0.2, CLUSTERS))[cluster])
    survey.to_csv(folder / "survey.csv", index=False)
    return {
        "SURVEY": folder / "survey.csv",
        "WEIGHT": "weight",
        "CLUSTER": "cluster",
        "STRATA": ["urban"],
        "CLUSTERS": folder / "clusters.gpkg",
        "CLUSTER_ID": "cluster",
        "AREAS": folder / "areas.gpkg",
        "AREA_ID": "id",
        "COVARIATES": ["x"],
        "POPULATION": "people",
        "PARENT": "parent",
    }


def measured(work):
    """Elapsed and processor seconds, the latter with those of child processes; and the result."""
    start, used = time.perf_counter(), sum(os.times()[:4])
    result = work()
    return time.perf_counter() - start, sum(os.times()[:4]) - used, result


def kill_a_worker(cluster, folder, after):
    while len(list(folder.glob("*.saefit"))) < after:
        time.sleep(0.1)
    cluster.kill_worker()


def rows(folder, options):
    names = [f"share{number}" for number in range(options.indicators)]
    inputs = {
        **write_inputs(folder, names),
        "DRAWS": options.draws,
        "FOLDS": options.folds,
        "TEXTBOOK": options.textbook,
    }

    def produce(place, **more):
        layers = {"OUTPUT": folder / f"{place}.gpkg", "PARENT_OUTPUT": folder / f"{place}_parents.gpkg"}
        return run("produce", **inputs, OUTCOME=names, FOLDER=folder / place, **layers, **more).results

    def guided(name):
        layers = {"OUTPUT": folder / f"{name}.gpkg", "PARENT_OUTPUT": folder / f"{name}_parents.gpkg"}
        return run("estimate", **inputs, OUTCOME=name, FIT=folder / f"{name}.saefit", **layers).results["FIT"]

    def same(paths):
        pairs = zip(paths, made["FITS"], strict=True)
        return sum(np.array_equal(load_fit(one).draws, load_fit(other).draws) for one, other in pairs)

    elapsed, used, made = measured(lambda: produce("local"))
    yield "Production", f"{elapsed:.0f}", f"{used:.0f}", f"two cores {used / elapsed / 2:.0%} busy"
    each = None
    if "guided" in options.parts:
        seconds, total, paths = measured(lambda: [guided(name) for name in names])
        each = total / len(names)
        found = f"the production takes {used / total:.2f} of this; {same(paths)} fits have the same draws"
        yield f"{len(names)} guided runs", f"{seconds:.0f}", f"{total:.0f}", found
    if "dask" in options.parts:
        (folder / "cluster").mkdir()
        cluster = Cluster(folder / "cluster")
        try:
            cluster.fill()
            threading.Thread(target=kill_a_worker, args=(cluster, folder / "dask", 3), daemon=True).start()
            seconds, _, done = measured(lambda: produce("dask", SCHEDULER=cluster.address))
            found = f"{len(cluster.workers)} worker left; {same(done['FITS'])} fits have the same draws"
        finally:
            cluster.stop()
        yield "On Dask, with a worker killed", f"{seconds:.0f}", "", found
    if "rerun" in options.parts:
        survey = pd.read_csv(inputs["SURVEY"])
        survey.loc[:99, names[0]] = 1
        survey.to_csv(inputs["SURVEY"], index=False)
        seconds, total, done = measured(lambda: produce("local"))
        found = f"{done['N_ESTIMATED']} estimated" + (f"; {total / each:.1f} guided runs" if each else "")
        yield "Rerun, after one field changed", f"{seconds:.1f}", f"{total:.1f}", found


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--indicators", type=int, default=20)
    parser.add_argument("--draws", type=int, default=200)
    parser.add_argument("--folds", type=int, default=2)
    parser.add_argument("--textbook", action="store_true", help="a quicker model, so that overheads weigh more")
    parser.add_argument("--parts", nargs="*", choices=PARTS, default=PARTS)
    start_qgis()
    with tempfile.TemporaryDirectory() as scratch:
        print_table(["Run", "Elapsed (s)", "Processor (s)", "Found"], rows(Path(scratch), parser.parse_args()))
