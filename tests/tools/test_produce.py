"""Productions with models, through QGIS."""

import json
import os
import sys

import numpy as np
import pandas as pd
import pytest
import shapely

from smallarea import load_fit
from smallarea.algorithms import parallel, processes
from smallarea.algorithms.languages import speaking
from smallarea.algorithms.wording import Wording
from smallarea.algorithms.workers import WorkerDied
from support.cluster_models import small_country
from support.layers import memory_layer, squares
from support.processing import refusal, run
from support.tasks import worded_or_dead

QUICK = {"FOLDS": 2, "DRAWS": 200}


@pytest.fixture(scope="module")
def shared():
    """Clusters that are placed by their points, in areas that have parents."""
    areas, clusters = small_country()
    shapes = squares(6, 4)
    points = [shapely.centroid(shapes[int(name[1:])]) for name in clusters["id"]]
    survey = clusters.drop(columns=["id", "region"]).assign(other=20 - clusters["y"] // 2)
    return {
        "SURVEY": memory_layer(survey, name="survey"),
        "CLUSTERS": memory_layer(clusters[["cluster"]], points, name="points"),
        "AREAS": memory_layer(areas, shapes, name="areas"),
        "TRIALS": "n",
        "WEIGHT": "weight",
        "CLUSTER": "cluster",
        "CLUSTER_ID": "cluster",
        "AREA_ID": "id",
        "POPULATION": "people",
        "PARENT": "region",
        "URBAN": "urban",  # without its share, so that only one model is fitted
        **QUICK,
    }


@pytest.fixture(scope="module")
def first(shared, tmp_path_factory):
    folder = tmp_path_factory.mktemp("produced")
    sheet = memory_layer(pd.DataFrame({"name": ["ill", "other"], "field": ["y", "other"], "covariates": ["x", None]}))
    inputs = {**shared, "INDICATORS": sheet, "FOLDER": folder}
    return inputs, run("produce", **inputs, PARENT_OUTPUT="memory:")


def test_each_indicator_is_what_the_guided_tool_gives(shared, first):
    guided, made = run("estimate", **shared, OUTCOME="y", COVARIATES=["x"], PARENT_OUTPUT="memory:"), first[1]
    for output in ("OUTPUT", "PARENT_OUTPUT"):
        ours, theirs = made.frame(output), guided.frame(output)
        np.testing.assert_allclose(ours[["ill", "ill_lo", "ill_hi"]], theirs[["estimate", "lower", "upper"]], 1e-6)
        assert ours["ill_q"].tolist() == theirs["quality"].tolist()
    assert load_fit(made.results["FITS"][0]).about().validation().folds == 2
    assert (made.results["N_ESTIMATED"], made.results["N_FAILED"]) == (2, 0)


def test_a_benchmark_needs_no_new_fit_and_meets_the_parents(first):
    inputs, (areas, clusters) = first[0], small_country()
    done = run("produce", **inputs, BENCHMARK=True)
    assert (done.results["N_ESTIMATED"], done.results["N_KEPT"]) == (0, 2)
    assert "figures changed" in done.log
    sums = clusters[["y", "n"]].mul(clusters["weight"], axis=0).groupby(clusters["region"]).sum()
    people = areas.groupby("region")["people"].sum()
    added = (done.frame()["ill"] * areas["people"]).groupby(areas["region"]).sum() / people
    np.testing.assert_allclose(added, sums["y"] / sums["n"], rtol=1e-6)
    np.testing.assert_allclose(load_fit(inputs["FOLDER"] / "parents" / "ill.saefit").rows["estimate"], added, rtol=1e-6)


def test_the_recorded_request_repeats_the_run(tmp_path):
    small_country()[1].to_csv(survey := tmp_path / "survey.csv", index=False)
    sheet = memory_layer(pd.DataFrame({"name": ["ill"], "field": ["y"], "trials": ["n"], "label": ["=1+1"]}))
    run("produce", SURVEY=survey, INDICATORS=sheet, SURVEY_AREA="region", WEIGHT="weight", FOLDER=tmp_path / "a")
    request = json.loads((tmp_path / "a" / "record" / "request.json").read_text(encoding="utf-8"))["inputs"]
    run("produce", **request | {"FOLDER": tmp_path / "b"})
    assert (tmp_path / "a" / "ill.saefit").read_bytes() == (tmp_path / "b" / "ill.saefit").read_bytes()
    assert ",'=1+1" in (tmp_path / "a" / "record" / "indicators.csv").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"OUTCOME": None}, "Choose either"),
        ({"CLUSTERS": None, "CLUSTER_ID": None}, "field of areas"),
        ({"WEIGHT": "gone"}, "no field “gone”"),
        ({"AREAS": None, "AREA_ID": None, "POPULATION": None, "PARENT": None, "BENCHMARK": True}, "also needs"),
    ],
)
def test_what_concerns_all_indicators_is_refused_first(shared, tmp_path, change, said):
    assert said in refusal("produce", **{**shared, "OUTCOME": ["y"], "FOLDER": tmp_path / "out", **change})
    assert not (tmp_path / "out").exists()


def test_python_is_found_where_the_executable_is_qgis(monkeypatch):
    monkeypatch.setattr(sys, "executable", os.path.join(sys.prefix, "apps", "qgis-bin.exe"))
    assert os.path.basename(processes.find_python.__wrapped__()).startswith("python")
    for name in ("prefix", "exec_prefix"):
        monkeypatch.setattr(sys, name, os.path.join(os.sep, "nowhere"))
    assert processes.find_python.__wrapped__() is None


def test_a_process_that_dies_costs_one_task_and_the_others_keep_the_language(monkeypatch):
    monkeypatch.setattr(parallel, "usable_cores", lambda: 2)
    with speaking("fr"), parallel.open_processes(3) as workers:
        found = dict(workers.as_they_end(worded_or_dead, Wording.current(), [False, True, False]))
    assert isinstance(found.pop(1), WorkerDied)
    assert {text for text, _ in found.values()} == {"Estimation"}
    assert os.getpid() not in {process for _, process in found.values()}


def test_dask_gives_the_same_numbers_when_a_worker_is_killed(first, dask_cluster, tmp_path, monkeypatch):
    from smallarea.algorithms.dask_workers import DaskWorkers

    watch = DaskWorkers._watch

    def kill_one_at_work(workers):
        busy = [address for address, tasks in workers._client.processing().items() if tasks]
        if len(dask_cluster.workers) == 2 and busy:
            dask_cluster.kill_worker(workers._client.run(os.getpid)[busy[0]])
        watch(workers)

    monkeypatch.setattr(DaskWorkers, "_watch", kill_one_at_work)
    done = run("produce", **{**first[0], "FOLDER": tmp_path}, SCHEDULER=dask_cluster.address)
    assert len(dask_cluster.workers) == 1
    pd.testing.assert_frame_equal(done.frame(), first[1].frame(), check_exact=True)
