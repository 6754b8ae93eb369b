"""What must hold for each estimator's specification, whether a tool or a library function makes it."""

import hashlib
import json
import zipfile
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import smallarea as sae
from smallarea.algorithms.assessment.registry import ESTIMATORS, specification_of
from smallarea.algorithms.bayes.engines.hmc import engine
from smallarea.algorithms.codec import from_json, to_json
from smallarea.algorithms.estimation.inputs import Inputs
from smallarea.algorithms.publication.methods import describe_method
from smallarea.library.finishing import Finishing
from support.cases import inputs_for
from support.layers import memory_layer
from support.library import call
from support.points import on_points, on_rasters
from support.processing import algorithm, frame_of, run

pytestmark = [pytest.mark.filterwarnings("ignore::smallarea.SmallAreaWarning"), pytest.mark.usefixtures("short_chains")]
FINISH = {"LABEL": "Stunting", "UNIT": "points", "CV_CAUTION": 0.05, "CV_SUPPRESS": 0.1, "LEVEL": 0.9}


def by_band(folder):
    bands = pd.DataFrame({"id": np.repeat(list("abcdefgh"), 2), "band": ["15-19", "20-24"] * 8, "se": 0.02})
    return {"DIRECT": memory_layer(bands.assign(estimate=np.linspace(0.1, 0.25, 16).round(3))), "GROUP": ["band"]}


NO_TOWNS = {"URBAN": None, "URBAN_SHARE": None}
# By the estimator's key, and after a colon what is special: the tool, and what to change in its case.
CASES = {
    "direct": ("direct", {"FIX_ALL": True, "FIX_FLOOR": True, "T_LIMITS": True, "CASES_CAUTION": 30, "MIN_CASES": 3}),
    "directpoverty": ("directpoverty", {"MEDIAN_SHARE": 0.7, "SEED": 5, "CASES_SUPPRESS": 5}),
    "fayherriot": ("fayherriot", {"SIGMA_U": 0.5, "PHI_U": 0.4}),
    "fayherriot: without areas": ("fayherriot", {"AREAS": None, "AREA_ID": None, "EFFECT": 1}),
    "fayherriot: by band, without cells": ("fayherriot", by_band),
    "disaggregatefh": ("disaggregatefh", {}),
    "fayherriot from a survey": ("estimate", {}),
    "unitlevel": ("unitlevel", {"PARENT": "region", "POPULATION": "people"}),
    "unitlevel: with both terms": ("unitlevel", {"SPLINES": ["x"], "VARYING_SLOPES": ["town"]}),
    "unitlevel: guided, by points": ("estimate", lambda folder: {**on_points(folder), **NO_TOWNS, "WEIGHT": None}),
    "unitlevel: on rasters": ("unitlevel", lambda folder: {**on_rasters(folder), **NO_TOWNS, "SURVEY_AREA": "id"}),
    "disaggregateunit": ("disaggregateunit", {}),
    "geostatistical": ("geostatistical", {"RANGE": 8}),
    "geostatistical: on rasters": ("geostatistical", on_rasters),
    "fayherrioteblup": ("fayherrioteblup", {"SCALE": 2, "METHOD": 1, "BOOTSTRAP_MSE": True}),
    "indirect": ("indirect", {"EXPANSION": 1}),
    "ebp": ("ebp", {"TRANSFORM": 1, "AREA_NAME": "region"}),
    "ebp: binary": ("ebp", {"BINARY": True}),
    "mquantile": ("mquantile", {"CORRECTION": 1, "WEIGHTED": True, "SIMULATIONS": 5}),
}


@dataclass
class Made:
    key: str
    inputs: dict
    folder: Path  # has tool.saefit and library.saefit
    fit: sae.Fit  # the library's
    data: Inputs


@pytest.fixture(scope="module", autouse=True)
def shortcuts():
    """Fits are compared with each other, so chains need not converge."""
    with pytest.MonkeyPatch.context() as patch:
        for name, value in {"FEWEST_TRANSITIONS": 8, "PATIENCE": 1, "MOST_RESTARTS": 0}.items():
            patch.setattr(engine, name, value)
        yield


@pytest.fixture(scope="module", params=list({**ESTIMATORS, **CASES}))
def made(request, tmp_path_factory):
    assert request.param in CASES, "Give this estimator a case"
    (tool, changes), folder = CASES[request.param], tmp_path_factory.mktemp("private_folder")
    few_draws = {"DRAWS": 100} if algorithm(tool).parameterDefinition("DRAWS") else {}
    inputs = {**inputs_for(tool, folder), **FINISH, **few_draws, **(changes(folder) if callable(changes) else changes)}
    inputs = {name: value for name, value in inputs.items() if value is not None}
    run(tool, **inputs, FIT=folder / "tool.saefit")
    seen, told = [], Finishing.told
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Finishing, "told", lambda self, fit, data: seen.append(data) or told(self, fit, data))
        fit = call(tool, inputs)
    sae.save_fit(fit, folder / "library.saefit")
    return Made(request.param.partition(":")[0], inputs, folder, fit, seen[0])


def assert_same(first, second):
    pd.testing.assert_frame_equal(first.rows, second.rows, rtol=1e-9)
    pd.testing.assert_frame_equal(first.parameters, second.parameters, rtol=1e-9)
    assert (first.draws is None) == (second.draws is None)
    if first.draws is not None:
        np.testing.assert_allclose(first.draws, second.draws, rtol=1e-6)
    assert first.specification == second.specification


def test_the_specification_survives_json(made):
    estimator = specification_of(made.fit)
    assert type(estimator) is ESTIMATORS[made.key]
    assert from_json(type(estimator), json.loads(json.dumps(to_json(estimator)))) == estimator
    assert specification_of(sae.load_fit(made.folder / "library.saefit")) == estimator


def test_the_saved_specification_refits_to_the_same_fit(made):
    again = specification_of(sae.load_fit(made.folder / "tool.saefit")).fit(made.data.quiet())
    assert_same(Finishing(None, None, made.fit.min_cases, False, 0.1, 0.2).quietly(again, made.data), made.fit)


def test_it_describes_itself(made):
    estimator, (paragraph, references) = specification_of(made.fit), describe_method(made.fit)
    assert estimator.title() in paragraph
    assert estimator.works
    assert {work.reference for work in estimator.works} <= set(references)
    assert all(sentence in paragraph for sentence in estimator.describe(made.fit).sentences)


def test_the_tool_and_the_library_give_the_same_fit(made):
    of_tool, of_library = (sae.load_fit(made.folder / f"{name}.saefit") for name in ("tool", "library"))
    assert_same(of_tool, of_library)
    for name in ("method", "indicators", "rules", "level", "min_cases", "area_names"):
        assert getattr(of_tool, name) == getattr(of_library, name)
    assert sae.long_table(of_tool)["quality"].tolist() == sae.long_table(of_library)["quality"].tolist()


@pytest.mark.parametrize("maker", ["tool", "library"])
def test_a_fit_records_each_input_and_no_folder(made, maker):
    path = made.folder / f"{maker}.saefit"
    provenance, expected = sae.load_fit(path).provenance, {}
    assert (date.today() - date.fromisoformat(provenance.date)).days in (0, 1)
    for name, value in made.inputs.items():
        file = value[0] if isinstance(value, list) else value
        if isinstance(file, Path):
            digest = hashlib.sha256(file.read_bytes()).hexdigest()
            expected[name.removesuffix("_FILE").lower()] = (file.stat().st_size, "bytes", file.name, digest)
        elif hasattr(value, "featureCount"):
            expected[name.lower()] = (value.featureCount(), "rows", value.name() if maker == "tool" else name.lower())
    found = {each.role: (each.size, each.unit, each.name, each.sha256) for each in provenance.inputs}
    assert {role: each[: 4 if each[1] == "bytes" else 3] for role, each in found.items()} == expected
    with zipfile.ZipFile(path) as archive:
        assert [name for name in archive.namelist() if b"private_folder" in archive.read(name)] == []


def test_a_layer_in_a_file_is_recorded_by_that_file(tmp_path):
    inputs, path = inputs_for("direct", tmp_path), tmp_path / "survey.csv"
    frame_of(inputs["SURVEY"]).to_csv(path, index=False)
    run("direct", **{**inputs, "SURVEY": path}, FIT=tmp_path / "fit.saefit")
    record = sae.load_fit(tmp_path / "fit.saefit").provenance.inputs[0]
    assert (record.name, record.size) == ("survey.csv", path.stat().st_size)
    assert record.sha256 == hashlib.sha256(path.read_bytes()).hexdigest()
    with zipfile.ZipFile(tmp_path / "fit.saefit") as archive:
        assert tmp_path.name.encode() not in archive.read("fit.json")


def test_a_frames_checksum_follows_the_values_that_were_read():
    def record(survey):
        return sae.direct(survey, outcome="y", design=sae.Design(weight="w")).provenance.inputs[0]

    survey = pd.DataFrame({"y": [0, 1, 1, 0], "w": [1.0, 2, 3, 4], "unread": 0})
    assert record(survey) == record(survey.assign(unread=1))
    for changed in (record(survey.assign(y=[0, 1, 0, 0])), record(survey.assign(w=[1.0, 2, 3, 4.001]))):
        assert changed != record(survey)
        assert changed == replace(record(survey), sha256=changed.sha256)
