import pytest

from support.cases import inputs_for
from support.layers import memory_layer
from support.processing import refusal, run


def test_a_national_direct_estimate_chains_in_and_the_areas_add_up_to_it(tmp_path):
    nation = run("direct", SURVEY=memory_layer({"y": [1] * 60 + [0] * 140}), OUTCOME="y")
    inputs = {**inputs_for("aggregate", tmp_path), "PARENT": None}
    rows = run("benchmark", **inputs, DIRECT=nation.layer(), OUTPUT_FIT=tmp_path / "new.saefit").frame()
    assert rows["estimate"] @ rows["people"] / 80 == pytest.approx(0.3)
    assert rows["unbench"].tolist() == pytest.approx([0.25] * 4, abs=0.01)
    whole = run("aggregate", **{**inputs, "FIT": tmp_path / "new.saefit"}).frame()
    assert whole["se"][0] == pytest.approx(nation.frame()["se"][0], rel=0.02)


def test_several_figures_need_a_parent(tmp_path):
    assert "figures for several areas" in refusal("benchmark", **{**inputs_for("benchmark", tmp_path), "PARENT": None})
