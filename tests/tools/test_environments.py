"""Every tool gives the same results in two environments. ``.ci/run`` runs this in one, and then in the other.

The first run keeps its results in the folder SMALLAREA_KEEP_RESULTS. The second finds them in SMALLAREA_KEPT_RESULTS.
"""

import html
import json
import os
import re
from pathlib import Path

import pandas as pd
import pytest
from qgis.core import QgsProject

from smallarea.algorithms.classical.ebp import kernels as census_kernels
from smallarea.algorithms.geography.rasters import kernels as raster_kernels
from support import outcomes
from support.cases import TOOLS, inputs_for
from support.keys import largest_error
from support.variations import PLAIN

KEEP, KEPT = os.environ.get("SMALLAREA_KEEP_RESULTS"), os.environ.get("SMALLAREA_KEPT_RESULTS")

# A likelihood is flat at its top, so rounding moves its maximum by the square root of itself.
# The census predictor also simulates in single precision.
LOOSER = {"fayherrioteblup": 1e-6, "plansurvey": 1e-6, "validate": 1e-6, "ebp": 1e-4}
# Rounding turns the eigenvectors of tied eigenvalues, in which the chains move, and it shows in their single
# precision. Their draws are then other ones.
SAMPLING = ("disaggregatefh", "disaggregateunit", "estimate", "fayherriot", "geostatistical", "produce", "unitlevel")
MONTE_CARLO = {"estimate": 0.08, "median": 0.08, "se": 0.15, "lower": 0.5, "upper": 0.5}  # in standard errors
MADE_FROM_THOSE = ("ci_width", "cv", "cv_share", "quality")
SHARE_OF_COUNT = {"est_count": "estimate", "count_low": "lower", "count_high": "upper"}
WIDE_FIELDS = {"y": "estimate", "y_lo": "lower", "y_hi": "upper", "y_q": "quality"}


def results_of(tool, folder, **changes):
    draws = {"DRAWS": 10_000} if tool in SAMPLING else {}
    page = {"HTML": str(folder / "atlas.html")} if tool == "publish" else {}
    done = PLAIN.run(tool, {**inputs_for(tool, folder), **draws, **page, **changes}, folder / "run")
    assert done.ok, done.feedback.errors
    results = outcomes.outcome_of(tool, done)
    if tool == "geostatistical":
        bands = results["SURFACE"]["cells"].to_numpy().reshape(4, -1)
        results["SURFACE"] = pd.DataFrame(bands.T, columns=["estimate", "se", "lower", "upper"])
    if tool == "produce":
        assert results["OUTPUT"]["id"].tolist() == results["TABLE"]["area_id"].tolist()
        results["OUTPUT"] = results["OUTPUT"].rename(columns=WIDE_FIELDS).assign(se=results["TABLE"]["se"])
    if tool == "report":
        text = re.sub(r"(?s)<(svg|style).*?</\1>|<.*?>", " ", Path(done.results["REPORT"]).read_text("utf-8"))
        results["REPORT"] = pd.DataFrame({"words": html.unescape(text).split()})
    if page:
        results["HTML"] = pd.DataFrame({"lines": Path(page["HTML"]).read_text("utf-8").splitlines()})
    QgsProject.instance().removeAllMapLayers()
    return results


def without_draws(rows):
    """What a sampler's output holds apart from figures that come from its draws, as those in its notes may."""
    people = {count: rows[count] / rows[share] for count, share in SHARE_OF_COUNT.items() if count in rows}
    notes = {
        name: rows[name].fillna("").str.replace(r'\d+%|"share": [\d.e-]+', "%", regex=True)
        for name in rows.columns.intersection(["note", "sae_note"])
    }
    return rows.assign(**people, **notes).drop(columns=[*MONTE_CARLO, *MADE_FROM_THOSE], errors="ignore")


def disagreements(tool, first, second):
    if {name: list(frame) for name, frame in first.items()} != {name: list(frame) for name, frame in second.items()}:
        yield "the outputs or their fields differ"
        return
    if tool in SAMPLING:
        for name, frame in first.items():
            for field in frame.columns.intersection(MONTE_CARLO):
                error = largest_error(second[name][field], frame[field], frame["se"])
                if error > MONTE_CARLO[field]:
                    yield f"{name}.{field} differs by {error:.2f} standard errors"
        first, second = ({name: without_draws(rows) for name, rows in each.items()} for each in (first, second))
    yield from outcomes.differences(first, second, rtol=LOOSER.get(tool, 1e-9))


@pytest.mark.skipif(not (KEEP or KEPT), reason="needs two environments: see .ci/run")
@pytest.mark.parametrize("tool", TOOLS)
def test_gives_the_same_in_both(tool, tmp_path, monkeypatch):
    monkeypatch.setattr(outcomes, "MOST_ROWS_READ", float("inf"))
    for kernels in (census_kernels, raster_kernels):  # so that numba, where it is, runs even these small cases
        monkeypatch.setattr(kernels, "WORTH_COMPILING", 0)
    results = results_of(tool, tmp_path)
    assert any(frame.size for frame in results.values())
    path = Path(KEPT or KEEP) / f"{tool}.json"
    if KEPT:
        kept = {name: pd.DataFrame(columns) for name, columns in json.loads(path.read_text()).items()}
        assert list(disagreements(tool, kept, results)) == []
    else:
        path.write_text(json.dumps({name: frame.to_dict("list") for name, frame in results.items()}))


@pytest.mark.parametrize(
    ("tool", "field", "changed"),
    [
        ("direct", "estimate", 0.3 + 1e-8),
        ("direct", "se", None),
        ("ebp", "estimate", 0.3 + 1e-4),
        ("unitlevel", "estimate", 0.301),
        ("unitlevel", "se", 0.012),
        ("unitlevel", "direct", 0.2 + 1e-8),
        ("unitlevel", "note", "the fit did not converge"),
    ],
)
def test_a_small_difference_is_found(tool, field, changed):
    rows = pd.DataFrame({"estimate": [0.3], "se": 0.01, "direct": 0.2, "note": ""})
    assert list(disagreements(tool, {"OUTPUT": rows}, {"OUTPUT": rows})) == []
    (found,) = disagreements(tool, {"OUTPUT": rows}, {"OUTPUT": rows.assign(**{field: changed})})
    assert found.startswith(f"OUTPUT.{field} ")
