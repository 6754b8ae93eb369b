"""The manual's recipe, on Spain's labour force."""

import pandas as pd
import pytest
from tools.test_manual import commands_in, run_command

import smallarea as sae
from support.checkout import ROOT
from support.reference import shared_path


def test_provinces_add_up_to_the_national_totals_of_each_sex(tmp_path, monkeypatch):
    for name in ("sample.csv", "provinces.csv"):
        (tmp_path / name).symlink_to(shared_path(f"data/spain/{name}"))
    monkeypatch.chdir(tmp_path)
    commands = list(commands_in(ROOT / "docs" / "tasks" / "estimate-the-labour-force.md"))
    assert len(commands) == 4
    for command in commands:
        run_command(*command)

    totals = pd.read_csv("sample.csv").pivot_table("weight", "gen", "labor", "sum")
    table = pd.read_csv("labour.csv")
    counts = table.pivot_table("est_count", "gen", "indicator", "sum")
    assert counts[["children", "employed", "unemployed", "inactive"]].to_numpy() == pytest.approx(
        totals.to_numpy(), rel=1e-9
    )
    rates = table[table["indicator"] == "unemployment"].dropna(subset="gen")
    national = (rates["estimate"] * rates["population"]).groupby(rates["gen"]).sum() / counts["active"]
    assert national.to_numpy() == pytest.approx((totals[2] / (totals[1] + totals[2])).to_numpy(), rel=1e-9)
    assert (table["count_low"] < table["est_count"]).all()

    fit = sae.load_fit("final.saefit")
    shares = [
        fit.draws[:, fit.rows["indicator"] == name] for name in ("children", "employed", "unemployed", "inactive")
    ]
    assert sum(shares) == pytest.approx(1, abs=1e-12)
