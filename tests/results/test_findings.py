"""A fit keeps its findings by indicator, its remarks as codes, and all of its indicators through each step."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import smallarea as sae
from smallarea.algorithms import messages
from smallarea.algorithms.results.aggregation import aggregate
from smallarea.algorithms.results.bands import combine_bands
from smallarea.algorithms.results.benchmarking import Benchmark, Trust, benchmark
from smallarea.algorithms.results.contrast import Side, contrast
from smallarea.algorithms.results.fit import Dimension, DimensionKind
from smallarea.algorithms.results.published import DirectFields
from smallarea.algorithms.tables import remarks
from smallarea.algorithms.tables.table import Table
from support.checkout import ROOT
from support.fits import areas_of, fit_of_draws
from support.translations import read_catalogue

AREAS = areas_of(id=list("abcd"), region=list("NNSS"), people=[300, 100, 50, 150])
SHARES = fit_of_draws(np.random.default_rng(1).beta([20, 50, 5, 30], [80, 50, 95, 70], (4000, 4)), list("abcd"))


def with_half(fit):
    """The fit with a second indicator, "z", that is half of "y" in every draw."""
    half = fit.rows.assign(indicator="z", **{name: fit.rows[name] / 2 for name in ("estimate", "se", "lower", "upper")})
    indicators = (fit.indicator(), replace(fit.indicator(), name="z"))
    return replace(
        fit, indicators=indicators, rows=pd.concat([fit.rows, half]), draws=np.hstack([fit.draws, fit.draws / 2])
    )


def benchmarked(fit, targets, **options):
    table = Table(pd.DataFrame({"region": ["N", "S"], "estimate": targets, "se": 0.03}), "targets")
    return benchmark(fit, AREAS, table, Benchmark(DirectFields("region"), "region", "people", **options))


def speak_french(patch):
    french = read_catalogue("fr")
    patch.setattr(messages, "_translate", lambda text: french.get(text) or text)
    patch.setattr(messages, "_decimal_mark", ",")


def notes_of(fit):
    return sae.long_table(fit)["note"].fillna("").tolist()


def test_a_benchmark_in_english_clears_the_remarks_of_one_in_french(tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        speak_french(patch)
        partly = benchmarked(SHARES, [0.3, np.nan])
        assert notes_of(partly) == ["", "", "non calée", "non calée"]
        sae.save_fit(partly, tmp_path / "a.saefit")
    for fit in (partly, sae.load_fit(tmp_path / "a.saefit")):
        assert notes_of(fit) == ["", "", "not benchmarked", "not benchmarked"]
        assert notes_of(benchmarked(fit, [0.3, 0.25])) == [""] * 4


def test_a_remark_keeps_its_values_as_text_and_its_numbers_as_numbers(monkeypatch):
    awkward = "<b>; {0} not benchmarked; <not_benchmarked x"
    note = "; ".join([remarks.coded("first", note=remarks.coded("shared_out", parent=awkward)), "plain", "<later>"])
    assert (
        remarks.in_words(remarks.without([note], "not_benchmarked"))[0]
        == f"first: disaggregated from {awkward}; plain; <later>"
    )
    speak_french(monkeypatch)
    assert "12,5" in remarks.in_words([remarks.coded("covers", percent=12.5)])[0]


def test_every_code_in_the_source_has_a_text():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "algorithms").rglob("*.py"))
    used = set(re.findall(r'\bcoded\(\s*"(\w+)"', source))
    assert len(used) > 40
    assert used <= set(remarks._texts())


def test_each_indicator_can_be_benchmarked_in_turn():
    both = with_half(SHARES)
    first = benchmarked(both, [0.15, 0.12], indicator="z")
    assert [indicator.name for indicator in first.indicators] == ["z", "y"]
    np.testing.assert_array_equal(first.draws[:, first.select("y")], SHARES.draws)
    assert notes_of(first) == [""] * 4 + ["not benchmarked"] * 4
    assert (len(first.steps("z")), len(first.steps("y"))) == (1, 0)
    second = benchmarked(first, [0.3, 0.25], indicator="y")
    assert notes_of(second) == [""] * 8
    assert aggregate(second, AREAS, "region", "people").rows["estimate"].tolist() == pytest.approx(
        [0.3, 0.25, 0.15, 0.12]
    )
    assert second.rows["unbench"].tolist() == pytest.approx(both.rows["estimate"].tolist())


def test_another_survey_resamples_all_indicators_together():
    fit = benchmarked(with_half(SHARES), [0.3, 0.25], trust=Trust.INDEPENDENT)
    np.testing.assert_allclose(fit.draws[:, 4:], fit.draws[:, :4] / 2)
    assert notes_of(fit)[4:] == ["no target of its own"] * 4


def test_the_bands_of_every_indicator_are_combined():
    bands = with_half(fit_of_draws(SHARES.draws[:, :3], list("aaa"), band=[None, "15-19", "20-24"]))
    failed = {"validation": {"indicator": "y", "passed": False}}
    rates = combine_bands(replace(bands, diagnostics=failed), indicator="z")
    total = 5 * SHARES.draws[:, 1:3].sum(axis=1).mean()
    assert dict(zip(rates.rows["indicator"], rates.rows["estimate"], strict=True)) == pytest.approx(
        {"tfr": total / 2, "y_tfr": total}
    )
    assert (rates.about("tfr").validation(), rates.about("y_tfr").validation().passed) == (None, False)


def test_one_indicator_s_convergence_caps_only_its_own_flags(tmp_path):
    precise = with_half(fit_of_draws(0.3 + SHARES.draws / 100, list("abcd")))
    lost = replace(precise, diagnostics={"converged": False, "max_rhat": 2.0}).about()
    sae.save_fit(replace(precise, findings={"z": lost}), tmp_path / "a.saefit")
    fit = sae.load_fit(tmp_path / "a.saefit")
    assert sae.long_table(fit)["quality"].tolist() == ["publish"] * 4 + ["suppress"] * 4
    assert set(sae.long_table(contrast(Side(fit, "y"), Side(fit, "z"), AREAS))["quality"]) == {"suppress"}


def test_times_are_never_summed_and_the_latest_is_shown():
    draws = np.hstack([SHARES.draws, SHARES.draws / 2])
    fit = fit_of_draws(draws, list("abcd") * 2, year=np.repeat(["2020", "2015"], 4).astype(object))
    fit = replace(fit, dimensions=(Dimension("year", DimensionKind.TIME),))
    assert (fit.select().tolist(), fit.select(subgroup="2015").tolist()) == ([0, 1, 2, 3], [4, 5, 6, 7])
    nation, mean = aggregate(fit, AREAS, None, "people").rows, SHARES.rows["estimate"] @ [300, 100, 50, 150] / 600
    assert nation[["estimate", "population"]].to_numpy() == pytest.approx(np.array([[mean, 600], [mean / 2, 600]]))


def test_a_combined_rate_keeps_the_title_of_its_bands():
    bands = fit_of_draws(SHARES.draws[:, :3], list("aaa"), band=[None, "15-19", "20-24"])
    titled = replace(bands, indicators=(replace(bands.indicator(), label="Fertility, by age band"),))
    assert combine_bands(titled).indicator().label == "Fertility"
