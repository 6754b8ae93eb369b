"""The repair of variances that are zero."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from smallarea.algorithms.survey.design import Lonely
from smallarea.algorithms.survey.direct import Repair
from support.surveys import CLUSTERED, direct_fit, direct_rows, log_of, random_survey

FIVE = pd.DataFrame({"area": list("ABBCC"), "events": [0, 2, 18, 12, 18], "trials": [20, 10, 30, 30, 35]})
BY_AREA = {"trials": "trials", "area": "area"}
PAIR = ["fixed_est", "fixed_se"]


def test_one_class_by_hand():
    rows = direct_rows(FIVE, "events", **BY_AREA)
    assert_allclose(rows.fixed_est, [0.222222, 0.5, 0.461538], atol=5e-7)
    assert_allclose(rows.fixed_se**2, [0.02341107, 0.0140625, 0.00201674], atol=5e-9)
    assert rows.loc["A", ["estimate", "se", "direct", "direct_se"]].tolist() == [0, 0, 0, 0]
    assert ["phantom" in note for note in rows.note] == [True, False, False]


def test_two_classes_by_hand():
    # Rural clusters average a weight of 25 and a share of 0.4, urban ones 15 and 0.7.
    frame = pd.DataFrame(
        {
            "area": list("ABBBBABB"),
            "urban": list("RRRRRUUU"),
            "events": [20, 5, 5, 10, 10, 10, 10.5, 11],
            "trials": [20, 25, 25, 25, 30, 10, 15, 20],
        }
    )
    area = direct_rows(frame, "events", strata=("urban",), urban="urban", **BY_AREA).loc["A"]
    assert area.fixed_est == pytest.approx(0.721429, abs=5e-7)
    assert area.fixed_se**2 == pytest.approx(0.02489431, abs=5e-9)


def with_real_phantoms(frame, area, outcome):
    """The survey with the area's phantoms written out as rows."""
    added = []
    for urban, own in frame[frame.area == area].groupby("urban"):
        alike = frame[frame.urban == urban]
        stratum = own.groupby(["stratum", "cluster"]).weight.sum().idxmax()[0]
        weight = alike.groupby(["stratum", "cluster"]).weight.sum().mean()
        mean = np.average(alike[outcome], weights=alike.weight)
        added.append({"area": area, "stratum": stratum, "cluster": -1 - urban, "weight": weight, outcome: mean})
    return pd.DataFrame(added)


@pytest.mark.parametrize("outcome", ["poor", "income"])
@pytest.mark.parametrize("lonely", [Lonely.ADJUST, Lonely.CERTAINTY, Lonely.AVERAGE])
def test_a_repair_equals_adding_real_clusters_to_one_area_and_group(outcome, lonely):
    frame = random_survey(3, strata=12)
    options = {"area": "area", "groups": ("sex",), "lonely": lonely, **CLUSTERED}
    rows = direct_rows(frame, outcome, urban="urban", repair=Repair.EVERYWHERE, **options).query("sex == 'male'")
    for area in frame.area[frame.sex == "male"].unique():
        added = with_real_phantoms(frame[frame.sex == "male"], area, outcome).assign(sex="male")
        real = direct_rows(pd.concat([frame, added]), outcome, **options).query("sex == 'male'")
        assert_allclose(rows.loc[[str(area)], PAIR], real.loc[[str(area)], ["estimate", "se"]], rtol=1e-9)


def test_no_repair_changes_the_estimate_or_its_error():
    frame = random_survey(1, areas=25)
    none, needed, every = (direct_rows(frame, "poor", area="area", repair=repair, **CLUSTERED) for repair in Repair)
    same = none.columns.drop(["note", "sae_note"])
    assert "fixed_se" not in none
    pd.testing.assert_frame_equal(none[same], needed[same])
    pd.testing.assert_frame_equal(none[same], every[same])
    assert ((needed.fixed_se != needed.se) == (needed.se == 0)).all()
    assert (every.fixed_se != every.se).all()
    assert (needed.fixed_se > 0).all()


@pytest.mark.parametrize("value", [0.1, 1 / 3, 123456.789, -7e-9])
def test_a_variance_of_rounding_error_is_zero(value):
    frame = random_survey(2)
    frame.loc[frame.area == 0, "income"] = value
    area = direct_rows(frame, "income", area="area", **CLUSTERED).loc["0"]
    assert area.n_clusters > 1
    assert area.se == 0
    assert area.fixed_se > 0
    assert area[["lower", "upper", "deff"]].isna().all()


def test_strata_that_differ_but_have_no_spread_inside_are_repaired():
    frame = pd.DataFrame({"area": list("AAAABB"), "stratum": [1, 1, 2, 2, 3, 3], "events": [1, 1, 5, 5, 8, 9]})
    area = direct_rows(frame.assign(trials=10), "events", strata=("stratum",), **BY_AREA).loc["A"]
    assert area.se == 0
    assert area.fixed_se > 0


def test_a_rate_of_zero_is_repaired():
    frame = FIVE.assign(trials=FIVE.trials * 7.25)
    area = direct_rows(frame, "events", **BY_AREA).loc["A"]
    assert area[PAIR].tolist() == pytest.approx([0.222222 / 7.25, 0.02341107**0.5 / 7.25], rel=1e-5)


@pytest.mark.parametrize("repair", [Repair.WHERE_NEEDED, Repair.EVERYWHERE])
def test_the_zero_of_a_census_stands(repair):
    frame = FIVE.assign(stratum=[1, 1, 1, 2, 2], fpc=[3, 3, 3, 50, 50])
    rows = direct_rows(frame, "events", strata=("stratum",), fpc="fpc", repair=repair, **BY_AREA)
    assert rows.loc["B", ["se", "total_se", "lower", "upper", *PAIR]].tolist() == [0, 0, 0.5, 0.5, 0.5, 0]
    assert "in full" in rows.note["B"]
    assert rows.se["C"] > 0


def test_two_stages():
    frame = pd.DataFrame({"area": np.repeat(list("ABCC"), 4), "cluster": np.repeat([1, 2, 3, 4], 4), "homes": 40})
    frame["poor"] = [0, 0, 0, 0, 1, 0, 0, 0, 1, 1, 1, 0, 1, 1, 1, 1]
    design = {"area": "area", "cluster": "cluster", "fpc": "villages", "fpc2": "homes"}
    # With every village sampled, the homes of one village do measure its error, unless they are all alike.
    certain = direct_rows(frame.assign(villages=4), "poor", **design)
    assert certain.fixed_se["B"] == certain.se["B"] == pytest.approx((0.9 * 0.25 / 4) ** 0.5)
    assert certain.fixed_se["A"] > certain.se["A"] == 0
    # With few sampled, they leave out most of it.
    sampled = direct_rows(frame.assign(villages=400), "poor", **design)
    assert sampled.fixed_se["B"] > 4 * sampled.se["B"] > 0


def test_an_outcome_that_nobody_has_cannot_be_repaired():
    fit = direct_fit(FIVE.assign(events=0), "events", **BY_AREA)
    assert (fit.rows[PAIR] == 0).all(axis=None)
    assert fit.rows.n_eff.tolist() == pytest.approx([20, 40, 65])
    assert "without a usable standard error: A, B, C" in log_of(fit)


def test_an_area_that_resembles_its_phantom_is_named():
    fit = direct_fit(FIVE.assign(events=[10, 2, 18, 12, 19]), "events", **BY_AREA)
    assert "implausibly small" in fit.rows.note[0]
    assert "trust them too much: A." in log_of(fit)


@pytest.mark.parametrize("outcome", ["poor", "income"])
def test_the_floor_only_raises_repaired_errors(outcome):
    frame = random_survey(4, areas=40, clusters=50)
    plain, floored = (direct_rows(frame, outcome, area="area", floor_repair=on, **CLUSTERED) for on in (False, True))
    raised = floored.note.str.contains("raised to its minimum")
    assert raised.any()
    assert (plain.se[raised] == 0).all()
    assert (floored.fixed_se[raised] > plain.fixed_se[raised]).all()
    pd.testing.assert_frame_equal(plain[~raised], floored[~raised])


def test_rounding_error_makes_no_floor():
    rows = direct_rows(random_survey(0).assign(income=0.1), "income", area="area", floor_repair=True, **CLUSTERED)
    assert (rows.fixed_se == 0).all()
