"""The change between two times, against closed forms and the draws themselves."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy import stats

import smallarea as sae
from smallarea.algorithms.messages import InputError
from smallarea.algorithms.results.fit import Dimension, Uncertainty
from support.fits import fit_of_draws, fit_over_time

FIT = fit_over_time()
AT = {time: FIT.draws[:, FIT.select(at_time=time)] for time in FIT.times}
AREAS = pd.DataFrame({"id": list("abcd"), "region": list("xxyy")})
pytestmark = pytest.mark.filterwarnings("ignore")


def test_it_comes_from_joint_draws():
    table, gap = sae.area_table(sae.change(FIT, target=0.2, target_time=2025)), AT[2020] - AT[2010]
    assert_allclose(table[["estimate", "se", "annual"]].T, [gap.mean(0), gap.std(0, ddof=1), gap.mean(0) / 10])
    assert_allclose(table["second_est"] * (1 + table["annual_rel"]) ** 10, table["first_est"])
    assert_allclose(table["p_fall"], (gap < 0).mean(0))
    assert_allclose(table["p_target"], (AT[2025] <= 0.2).mean(0))
    assert_allclose(table["p_below"], (gap < (gap @ [0.1, 0.2, 0.3, 0.4])[:, None]).mean(0))
    assert (table["se"] < 0.7 * np.hypot(AT[2020].std(0), AT[2010].std(0))).all()
    higher = sae.area_table(sae.change(FIT, from_time=2025, to_time=2010, target=0.2, better="higher"))
    assert_allclose(higher["p_target"], 1 - table["p_target"])
    assert_allclose(higher["estimate"], (AT[2025] - AT[2010]).mean(0))


def test_a_small_precise_change_is_fit_to_publish_and_a_projected_one_is_not():
    table = sae.area_table(sae.change(FIT))
    assert table["cv"].max() > FIT.rules.cv_suppress
    assert set(table["quality"]) == {"publish"}
    assert table["note"].notna().tolist() == ((table["lower"] < 0) & (table["upper"] > 0)).tolist()
    ahead = sae.area_table(sae.change(FIT, to_time=2025))
    assert set(ahead["quality"]) == {"caution"}
    assert ahead["note"].str.contains("in 2025: projected").all()


def test_aggregating_before_or_after_agrees_unless_people_moved(tmp_path):
    def larger(fit):
        return sae.aggregate(fit, AREAS, area_id="id", parent="region")

    sae.save_fit(sae.change(FIT), tmp_path / "a.saefit")
    fields = ["estimate", "se", "annual", "annual_rel", "p_fall"]
    assert_allclose(larger(sae.load_fit(tmp_path / "a.saefit")).rows[fields], sae.change(larger(FIT)).rows[fields])
    moved = replace(FIT, rows=FIT.rows.assign(population=np.arange(1.0, 17)))
    with pytest.raises(InputError, match="can't be averaged"):
        larger(sae.change(moved))
    expected = AT[2020][:, :2] @ [9 / 19, 10 / 19] - AT[2010][:, :2] @ [1 / 3, 2 / 3]
    assert sae.change(larger(moved)).rows["estimate"][0] == pytest.approx(expected.mean())


def test_each_group_has_its_change_and_a_bootstrap_keeps_its_estimates():
    times, sexes = np.repeat(["2020", "2010"], 3).astype(object), [None, "f", "m"] * 2
    fit = fit_of_draws(FIT.draws[:, :6], ["a"] * 6, sex=sexes, time=times)
    rows = fit.rows.assign(estimate=[0.3, 0.2, 0.4, 0.35, 0.4, 0.3])
    fit = replace(fit, rows=rows, dimensions=(Dimension.of_time(),), uncertainty=Uncertainty.BOOTSTRAP)
    table = sae.long_table(sae.change(fit))
    assert table["sex"].fillna("").tolist() == ["", "f", "m"]
    assert_allclose(table["estimate"], [-0.05, -0.2, 0.1])


def test_direct_change_allows_for_shared_clusters():
    rng = np.random.default_rng(3)
    before = rng.normal(10, 3, 60)
    after = before + rng.normal(-0.2, 1, 60)
    rows = pd.DataFrame({"y": [*before, *after], "year": np.repeat([2010, 2012], 60), "psu": [*range(60)] * 2})

    def changed(**options):
        fit = sae.direct(rows.assign(panel=1), outcome="y", time="year", design=sae.Design(cluster="psu"), **options)
        return sae.change(fit, target=9.5, better="lower").rows.iloc[0]

    panel, apart, errors = changed(round="panel"), changed(), np.std([before, after], axis=1, ddof=1) / 60**0.5
    assert panel["se"] == pytest.approx((after - before).std(ddof=1) / 60**0.5)
    assert apart["se"] == pytest.approx(np.hypot(*errors))
    assert panel["p_fall"] == pytest.approx(stats.ttest_rel(after, before, alternative="greater").pvalue)
    assert panel["p_target"] == pytest.approx(stats.ttest_1samp(after, 9.5, alternative="greater").pvalue)
    limits = stats.ttest_ind(after, before, equal_var=False).confidence_interval()
    assert apart[["lower", "upper"]].tolist() == pytest.approx(limits)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"from_time": 2020}, "the same time"),
        ({"to_time": 2030}, "“to_time” can't be 2030.*2010, 2015, 2020, 2025"),
        ({"from_time": "then"}, "“from_time” can't be then"),
        ({"target": 20}, "30% is 0.3"),
        ({"target_time": 2025}, "no target"),
    ],
)
def test_bad_requests_are_refused(options, message):
    with pytest.raises(InputError, match=message):
        sae.change(FIT, **options)


def test_a_fit_without_time_is_refused():
    with pytest.raises(InputError, match="one time only"):
        sae.change(sae.change(FIT))
