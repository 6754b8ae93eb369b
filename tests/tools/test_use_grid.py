"""Every tool that uses a fit, on a fit from every estimator: it works, or it refuses with its reason."""

from dataclasses import replace

import pytest
import shapely

from smallarea.algorithms.results.fitfile import load_fit, save_fit
from support.cases import inputs_for
from support.checkout import ROOT
from support.layers import memory_layer
from support.processing import algorithm, frame_of, refusal, run

pytestmark = pytest.mark.usefixtures("short_chains")


def tools_in(group):
    return sorted(path.stem for path in (ROOT / "plugin" / "tools" / group).glob("[a-z]*.py"))


REFUSALS = {
    ("validate", "direct"): "use no model",
    ("validate", "directpoverty"): "use no model",
    **{("change", estimator): "one time only" for estimator in tools_in("estimate")},
    **{("combinebands", estimator): "band" for estimator in tools_in("estimate")},
}


@pytest.fixture(
    scope="module", params=[tool for tool in tools_in("estimate") if tool != "produce"]
)  # it saves a folder
def made(request, tmp_path_factory):
    """An estimator's name, the inputs of its case, its fit's file, and its areas with a parent and people."""
    folder = tmp_path_factory.mktemp(request.param)
    inputs = inputs_for(request.param, folder)
    run(request.param, **inputs, FIT=folder / "fit.saefit")
    frame, given = frame_of(inputs["AREAS"]), inputs["AREAS"]
    frame = frame.assign(half=[place % 2 for place in range(len(frame))], heads=100)
    # Only the surface needs polygons, and without them the reports are quick.
    shapes = (
        [shapely.from_wkt(row.geometry().asWkt()) for row in given.getFeatures()]
        if request.param == "geostatistical"
        else None
    )
    return request.param, inputs, folder / "fit.saefit", memory_layer(frame, shapes, name="areas")


def inputs_of(tool, inputs, path, areas, folder):
    fit, other = load_fit(path), folder / "other.saefit"
    rows, draws = fit.rows.assign(estimate=0.99 * fit.rows["estimate"]), None if fit.draws is None else 0.99 * fit.draws
    save_fit(replace(fit, rows=rows, draws=draws), other)
    level = fit.rows["estimate"].iloc[fit.select()].mean()
    targets = {"half": [0, 1], "estimate": [1.02 * level] * 2, "se": [0.05 * level] * 2}
    larger = {"PARENT": "half", "POPULATION": "heads"}
    own = {
        "aggregate": larger,
        "benchmark": {**larger, "DIRECT": memory_layer(targets), "DIRECT_AREA": "half"},
        "compare": {"FITS": [path, other]},
        "contrast": {"OTHER_FIT": other},
        "exceedance": {"THRESHOLD": float(level)},
        "publish": {"FITS": [path], "WITHHOLD": False, "MIN_CASES": 0, "HTML": folder / "report.html"},
        "report": {"REPORT": folder / "report.html"},
        "validate": {"SURVEY": inputs.get("SURVEY"), "DIRECT": inputs.get("DIRECT"), "FOLDS": 2},
    }
    offered = {"FIT": path, "AREAS": areas, "AREA_ID": inputs["AREA_ID"], **own.get(tool, {})}
    return {name: value for name, value in offered.items() if algorithm(tool).parameterDefinition(name)}


@pytest.mark.parametrize("tool", tools_in("use"))
def test_a_fit_is_used_or_refused_with_a_reason(tool, made, tmp_path):
    estimator, inputs, path, areas = made
    inputs = inputs_of(tool, inputs, path, areas, tmp_path)
    if reason := REFUSALS.get((tool, estimator)):
        assert reason in refusal(tool, **inputs)
        return
    done = run(tool, **inputs)
    if tool in ("report", "publish"):
        assert ("Estimates by area" if tool == "report" else "<html") in (tmp_path / "report.html").read_text(
            encoding="utf-8"
        )
        return
    field = {"compare": "est_2", "exceedance": "p_exceed", "validate": "z"}.get(tool, "estimate")
    rows = done.frame()
    assert len(rows) == (2 if tool == "aggregate" else areas.featureCount())
    assert rows[field].notna().mean() >= 0.5
