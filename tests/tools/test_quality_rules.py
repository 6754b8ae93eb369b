"""Flags by the width of the interval and by the NCHS standard, and the limits that they rest on."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from qgis.core import QgsVectorLayer

import smallarea as sae
from smallarea.algorithms.publication.methods import describe_method
from smallarea.algorithms.results.quality import FlagBasis, QualityRules, flag_gaps, flag_quality
from smallarea.algorithms.results.sharelimits import korn_graubard, wilson
from support.layers import memory_layer, squares
from support.processing import run
from support.surveys import log_of

pytestmark = pytest.mark.filterwarnings("ignore::smallarea.SmallAreaWarning")
# Cases, and how many of them are poor.
SAMPLES = {"rare": (200, 1), "wide": (54, 22), "none": (200, 0), "sure": (900, 300), "tiny": (20, 10)}
SURVEY = pd.DataFrame(
    [(name, int(row < poor), 1 + 99 * (row < poor)) for name, (cases, poor) in SAMPLES.items() for row in range(cases)],
    columns=["area", "poor", "debt"],
)
AREAS = pd.DataFrame({"id": list(SAMPLES), "province": ["a", "b", "a", "c", "c"], "people": 100})


def direct(outcome="poor", **options):
    return sae.direct(SURVEY, AREAS, outcome=outcome, survey_area="area", area_id="id", **options)


def flags(fit):
    return " ".join(sae.long_table(fit)["quality"])


def test_limits_by_hand():
    share, se, cases, freedom = np.array([[0.1, 0.04, 100, 8], [0, 0, 100, 8], [1, 0, 100, 8], [0.1, 0, 9, 0]]).T
    expected = [[0.0289, 0, 0.9638, np.nan], [0.2331, 0.0362, 1, np.nan]]
    assert_allclose(korn_graubard(share, se, cases, freedom, 0.95), expected, atol=5e-5)
    lower, upper = wilson(share, se, cases, freedom, 0.95)
    assert_allclose([lower[1], upper[1], upper[2]], [0, 2.306**2 / (100 + 2.306**2), 1], atol=1e-5)


def test_each_basis_flags_shares_in_its_own_way():
    assert flags(direct()) == "suppress publish caution publish suppress"
    assert flags(direct(rules="width")) == "publish caution caution publish suppress"
    assert flags(direct(rules="width", width_caution=0.02, width_suppress=0.2)).startswith("caution suppress")
    assert flags(direct(rules="nchs")) == "publish publish caution publish suppress"
    assert flags(direct("debt", rules="width")) == flags(direct("debt", rules="nchs")) == flags(direct("debt"))
    with pytest.raises(sae.InputError, match="Swap the two values"):
        direct(width_caution=0.4)


@pytest.mark.parametrize(
    ("share", "se", "cases", "freedom", "flag"),
    [
        (0.5, 0.05, 29, 28, "suppress"),
        (0.01, 0.02, 500, 40, "suppress"),  # 25 effective cases
        (0.01, 0.007, 500, 40, "publish"),  # narrow, though wider than 1.3 times the share
        (0.04, 0.018, 500, 40, "suppress"),
        (0.5, 0.08, 500, 40, "suppress"),
        (0.2, 0.02, 500, 8, "publish"),
        (0.2, 0.02, 500, 7, "caution"),
        (0.2, 0.0, 500, 0, "suppress"),
    ],
)
def test_the_steps_of_the_nchs_standard(share, se, cases, freedom, flag):
    row = {"estimate": share, "se": se, "n_obs": cases, "n_clusters": freedom + 1, "lower": np.nan, "upper": np.nan}
    assert flag_quality(pd.DataFrame([row]), QualityRules(basis=FlagBasis.NCHS), is_direct=True, of_cases=True) == [
        flag
    ]


def test_a_gap_of_rare_shares_follows_the_width_rule():
    gap = {"estimate": 0.01, "se": 0.01, "lower": -0.01, "upper": 0.03, "first_est": 0.015, "second_est": 0.005}
    rows = pd.DataFrame([gap]).assign(n_obs=np.nan, n_clusters=np.nan)
    assert flag_gaps(rows, QualityRules(), in_points=True) == ["suppress"]
    assert flag_gaps(rows, QualityRules(basis=FlagBasis.WIDTH), in_points=True) == ["publish"]


def test_the_width_rule_is_suggested_only_where_it_would_help():
    assert "1 shares are suppressed for their CV" in log_of(direct())
    assert "for their CV" not in log_of(direct(rules="width")) + log_of(direct("debt"))


def test_the_method_names_the_rule_that_was_used():
    by_width, by_nchs = (describe_method(direct(rules=rules, limits="korn-graubard")) for rules in ("width", "nchs"))
    assert "over 15 points wide" in by_width[0]
    assert "NCHS" in by_nchs[0]
    assert "coefficient of variation" not in by_width[0] + by_nchs[0]
    assert "under 50 cases" not in by_nchs[0]
    assert [work[:4] for work in by_nchs[1]] == ["Korn", "Park", "Särn"]


def test_the_rule_travels_with_the_fit_and_the_layer(tmp_path):
    areas, path = {"AREAS": memory_layer(AREAS, squares(5)), "AREA_ID": "id"}, tmp_path / "fit.saefit"
    inputs = {"SURVEY": memory_layer(SURVEY), "OUTCOME": "poor", "SURVEY_AREA": "area", "FIT": path}
    done = run("direct", **inputs, **areas, RULES=1, WIDTH_SUPPRESS=0.4, STYLE=4, OUTPUT=tmp_path / "map.gpkg")
    layer = QgsVectorLayer(done.results["OUTPUT"])
    legend = [each.label() for each in layer.renderer().ranges()]
    assert legend[3:5] == ["15 – 40 points wide", "Over 40 points wide"]
    provinces = run("aggregate", FIT=path, **areas, PARENT="province", POPULATION="people").frame()
    assert provinces["cv"][0] > 1
    assert provinces["quality"][0] == "publish"
