import numpy as np
import pytest

from smallarea.algorithms.results.fitfile import load_fit
from smallarea.plugin.layers.diverging import by_chance, chance_labels
from support.cases import inputs_for
from support.exploring import legend_of_rows
from support.layers import memory_layer, squares
from support.processing import refusal, run


def test_a_contrast_can_be_ranked(tmp_path):
    given = inputs_for("contrast", tmp_path)
    first, second = (load_fit(given[name]).rows["estimate"] for name in ("FIT", "OTHER_FIT"))
    gaps = run("contrast", **given, OUTPUT_FIT=tmp_path / "gap.saefit").frame()
    np.testing.assert_allclose(gaps["estimate"], first - second)
    ranked = run("exceedance", FIT=tmp_path / "gap.saefit", AREAS=given["AREAS"], AREA_ID="id", THRESHOLD=0).frame()
    assert ranked["p_exceed"].tolist() == gaps["p_exceed"].tolist()
    assert ranked["rank"].sum() == pytest.approx(10)
    assert "Both estimates" in refusal("contrast", **{**given, "OTHER_FIT": None})


def test_exceedance_writes_short_fields(tmp_path):
    given = inputs_for("exceedance", tmp_path)
    table = run("exceedance", **{**given, "PARENT": None}, THRESHOLD=0.25, DIRECTION=1, TOP=2).frame()
    np.testing.assert_allclose(table["p_exceed"], (load_fit(given["FIT"]).draws < 0.25).mean(axis=0))
    np.testing.assert_allclose(table["affected"], table["estimate"] * table["people"])
    assert table["p_top"].sum() == pytest.approx(2)
    assert max(map(len, table)) <= 10


def test_even_odds_are_the_middle_class():
    layer = memory_layer({"x": [0, 0.06, 0.5, 0.9, 1]}, squares(5))
    by_chance(layer, "x")
    assert legend_of_rows(layer) == chance_labels()
