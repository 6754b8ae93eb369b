"""Benchmarking to several margins at once."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy.special import logit

from smallarea.algorithms.links import Link
from smallarea.algorithms.messages import InputError
from smallarea.algorithms.results.aggregation import aggregate
from smallarea.algorithms.results.benchmarking import Benchmark, Trust, benchmark
from smallarea.algorithms.results.fit import Indicator
from smallarea.algorithms.results.published import DirectFields
from smallarea.algorithms.results.tables import long_table
from smallarea.algorithms.tables.table import Table
from support.fits import areas_of, fit_of_draws, fit_over_time

AREAS = areas_of(id=list("abcd"), region=list("NNSS"))
PEOPLE = np.array([[3000.0, 1000, 500, 1500], [2000, 1200, 800, 2000]])  # women, then men
CELLS = np.random.default_rng(1).beta([[20, 50, 10, 30], [30, 60, 20, 30]], 70, (1000, 2, 4))
BY_SEX = fit_of_draws(
    np.hstack([(CELLS * PEOPLE).sum(axis=1) / PEOPLE.sum(axis=0), CELLS.reshape(-1, 8)]),
    list("abcd") * 3,
    sex=np.repeat([None, "f", "m"], 4),
    population=np.append(PEOPLE.sum(axis=0), PEOPLE),
)
COUNTS = {"region": ["N", "S", None, None], "sex": [None, None, "f", "m"], "estimate": [2400, 1300, 1600, 2100]}
SIZES = np.array([7200, 4800, 6000, 6000])


def adjusted(columns, fit=BY_SEX, **options):
    request = Benchmark(DirectFields("region"), "region", **{"by_group": True, "totals": True, **options})
    return benchmark(fit, AREAS, Table(pd.DataFrame(columns), "figures"), request)


def margins(fit):
    """Draws of the counts in N and S, and of women and men."""
    counts = fit.draws[:, 4:].reshape(-1, 2, 4) * PEOPLE
    return np.column_stack([counts[..., :2].sum(axis=(1, 2)), counts[..., 2:].sum(axis=(1, 2)), counts.sum(axis=2)])


@pytest.mark.parametrize("totals", [True, False])
def test_parents_and_groups_are_met_in_every_draw_by_one_shift_each(totals):
    fit = adjusted({**COUNTS, "estimate": COUNTS["estimate"] / SIZES ** (not totals)}, totals=totals)
    np.testing.assert_allclose(margins(fit), np.tile(COUNTS["estimate"], (1000, 1)), rtol=1e-9)
    cells = fit.draws[:, 4:].reshape(-1, 2, 4)
    np.testing.assert_allclose(fit.draws[:, :4], (cells * PEOPLE).sum(axis=1) / PEOPLE.sum(axis=0))
    shifts = logit(cells) - logit(CELLS)
    assert np.ptp(shifts[:, 0] - shifts[:, 1], axis=1).max() < 1e-8
    assert np.ptp(shifts[..., :2], axis=2).max() < 1e-8
    assert long_table(fit)["est_count"][4:8].sum() == pytest.approx(1600)


def test_amounts_are_raked_as_by_iterative_proportional_fitting():
    fit = adjusted(COUNTS, replace(BY_SEX, indicators=(Indicator("y", Link.LOG),)))
    table = CELLS[0] * PEOPLE
    for _ in range(100):
        table *= np.repeat([2400, 1300] / table.reshape(2, 2, 2).sum(axis=(0, 2)), 2)
        table *= [[1600], [2100]] / table.sum(axis=1, keepdims=True)
    np.testing.assert_allclose(fit.draws[0, 4:], (table / PEOPLE).ravel())


def test_overlapping_figures_of_one_survey_keep_their_errors_and_their_means():
    se = [120, 100, 105, 116]
    found = margins(adjusted({**COUNTS, "se": se}))
    np.testing.assert_allclose(found.mean(axis=0), COUNTS["estimate"], rtol=1e-9)
    np.testing.assert_allclose(found.std(axis=0), se, rtol=0.07)


def test_an_exact_figure_stays_exact_among_uncertain_ones():
    found = margins(adjusted({**COUNTS, "se": [120, 100, 0, 156]}))
    assert np.ptp(found[:, 2]) < 1e-5 < found[:, 0].std()


def test_a_figure_that_follows_from_the_others_is_no_further_evidence():
    sexes = {"region": "ALL", "sex": ["f", "m"], "estimate": [1650, 2000], "se": 150}
    both = {"region": "ALL", "sex": ["f", "m", None], "estimate": [1650, 2000, 3650], "se": [150, 150, 150 * 2**0.5]}
    first, second = (margins(adjusted(each, trust=Trust.INDEPENDENT)) for each in (sexes, both))
    np.testing.assert_allclose(first.std(axis=0), second.std(axis=0), rtol=0.02)


def test_a_group_without_a_figure_stays_as_it_was():
    fit = adjusted({"region": ["N", "S"], "sex": "F", "estimate": [1100, 500]})
    np.testing.assert_allclose(fit.draws[:, 8:], BY_SEX.draws[:, 8:])
    assert fit.rows["note"].tolist() == [""] * 8 + ["not benchmarked"] * 4
    assert any("no target: sex=m" in note.text for note in fit.notes)


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"estimate": [2400, 1300, 1600, 2200]}, r"contradict.*(?=.*N)(?=.*S)(?=.*ALL / sex=f).*1\.3%.*tolerance"),
        ({"sex": [None, None, "f", "x"]}, "no group x. Its groups are f, m"),
        (
            {"region": ["N", "N", None, None], "sex": [None, "f", "f", "m"], "estimate": [500, 900, 1600, 2100]},
            "can't all be matched.*N",
        ),
    ],
)
def test_figures_that_cannot_hold_together_are_refused_by_name(changes, named):
    with pytest.raises(InputError, match=named):
        adjusted({**COUNTS, **changes})


def test_a_wider_tolerance_takes_the_nearest_figures_that_agree():
    fit = adjusted({**COUNTS, "estimate": [2400, 1300, 1600, 2110]}, tolerance=0.01)
    np.testing.assert_allclose(margins(fit)[0], [2400, 1300, 1600, 2110], rtol=0.0014)
    assert any(note.warning and "were changed" in note.text for note in fit.notes)


def test_each_time_meets_its_own_figures():
    before = fit_over_time()
    figures = {"region": list("NSNSN"), "time": [2010, 2010, 2020, 2020, 1990], "estimate": [0.4, 0.3, 0.3, 0.25, 0.5]}
    fit = adjusted(figures, before, by_group=False, totals=False)
    parents = aggregate(fit, AREAS, "region").rows.set_index(["time", "area_id"])["estimate"]
    assert parents[["2010", "2020"]].tolist() == pytest.approx([0.4, 0.3, 0.3, 0.25])
    np.testing.assert_allclose(fit.draws[:, 4:8], before.draws[:, 4:8])
    warned = " ".join(note.text for note in fit.notes if note.warning)
    assert "time=2015, time=2025" in warned
    assert "1990" in warned
    with pytest.raises(InputError, match="each figure needs one"):
        adjusted({"region": ["N"], "estimate": [0.3]}, before, by_group=False, totals=False)


def test_all_indicators_are_benchmarked_in_one_run():
    rows = pd.concat([BY_SEX.rows.assign(indicator=name) for name in "yzw"])
    indicators = tuple(Indicator(name, Link.LOGIT) for name in "yzw")
    three = replace(BY_SEX, rows=rows, draws=np.tile(BY_SEX.draws, 3), indicators=indicators)
    fit = adjusted(
        {"region": ["N", "S"], "y": [2400, 1300], "z": [2000, 1500]}, three, by_group=False, all_indicators=True
    )
    counts = long_table(aggregate(fit, AREAS, "region")).query("sex.isna()").groupby("indicator")["est_count"].agg(list)
    assert counts["y"] + counts["z"] == pytest.approx([2400, 1300, 2000, 1500])
    assert fit.indicators == indicators
    assert set(fit.rows["indicator"][fit.rows["note"] != ""]) == {"w"}
