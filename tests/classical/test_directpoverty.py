"""Direct poverty indicators where there is no key: closed forms, the design's own variance, and bad input."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from smallarea.algorithms.messages import InputError, Notes
from smallarea.algorithms.results.aggregation import aggregate
from smallarea.algorithms.results.plausible import Plausible
from smallarea.algorithms.survey import poverty
from smallarea.algorithms.survey.bootstrap import BootstrapWeights
from smallarea.algorithms.survey.design import Design, DesignFields
from smallarea.algorithms.survey.domains import Domains
from smallarea.algorithms.tables.areas import Areas
from smallarea.algorithms.tables.remarks import in_words
from smallarea.algorithms.tables.table import Table
from support.surveys import CLUSTERED, direct_rows, log_of, random_survey
from support.unit_estimators import poverty_fit, rows_of


def test_indicators_by_hand():
    income, weight = np.array([40.0, 10, 20, 100, 30]), np.array([2.0, 1, 1, 2, 4])
    found = dict(zip(poverty.NAMES, poverty.indicators(income, weight, 30), strict=True))
    gini = weight @ np.abs(income - income[:, None]) @ weight / (2 * 10**2 * 43)
    means = {"hcr": 0.2, "mean": 43, "pgap": 0.1, "severity": 5 / 90}
    cuts = {"q10": 15, "q25": 30, "q50": 30, "q75": 40, "q90": 100}
    assert found == pytest.approx({**means, "gini": gini, "qsr": 100 / 15, **cuts})


def test_severity_with_a_line_for_each_row_is_a_direct_mean():
    survey = random_survey(1).assign(line=lambda frame: 300 + 100 * frame.urban)
    survey.loc[:3, ["income", "line"]] = np.nan
    rows = rows_of(poverty_fit(survey, line="line", **CLUSTERED, replicates=0), "severity")
    squared = (1 - survey.income / survey.line).clip(lower=0) ** 2
    expected = direct_rows(survey.assign(squared=squared), "squared", area="area", **CLUSTERED)
    assert_allclose(rows[["estimate", "se", "n_obs"]], expected[["estimate", "se", "n_obs"]])


@pytest.mark.parametrize("finite", [{}, {"fpc": "first"}, {"fpc": "first", "fpc2": "second"}])
def test_replicate_weights_give_the_design_s_variance(finite):
    survey = random_survey(2, strata=3).assign(first=0.7, second=0.1)
    design = Design.read(Table(survey, "survey"), DesignFields(**CLUSTERED, **finite), Notes())
    values, rng, weights = (
        (survey.income - survey.income.mean()).to_numpy(),
        np.random.default_rng(0),
        BootstrapWeights.of(design),
    )
    drawn = np.array([weights.draw(rng) for _ in range(3000)])
    assert drawn.min() >= 0
    assert (drawn @ values).var() == pytest.approx(
        Domains(design, np.zeros(len(design), int), 1).variance(values)[0], rel=0.08
    )


def test_bootstrap_errors_match_the_spread_over_clustered_samples():
    rng, cluster = np.random.default_rng(3), np.repeat(np.arange(200 * 30), 5)
    income = rng.lognormal(rng.normal(4.6, 0.3, 200 * 30)[cluster], 0.3)
    survey = pd.DataFrame({"area": cluster // 30, "cluster": cluster, "income": income})
    fit = poverty_fit(survey, line=70, cluster="cluster", strata=("area",), replicates=30)
    for name in ("gini", "qsr", "q50"):
        rows = rows_of(fit, name)
        assert np.sqrt((rows.se**2).mean()) == pytest.approx(rows.estimate.std(), rel=0.15)


def test_a_relative_line_is_estimated_again_in_each_replicate():
    samples = np.random.default_rng(4).lognormal(0, 1.2, (1000, 500))
    true_spread = (samples < 0.6 * np.median(samples, axis=1, keepdims=True)).mean(axis=1).std()
    fits = [poverty_fit(pd.DataFrame({"income": sample}), area=None, replicates=100) for sample in samples[:8]]
    assert np.mean([fit.rows.se[0] for fit in fits]) == pytest.approx(true_spread, rel=0.15)
    as_if_fixed = poverty_fit(pd.DataFrame({"income": samples[0]}), area=None, replicates=0)
    assert as_if_fixed.rows.se[0] > 1.3 * true_spread


def test_what_a_sample_can_t_measure_is_marked():
    survey = pd.DataFrame(
        {"area": list("aaabbbbc"), "cluster": [1, 1, 1, 2, 2, 3, 3, 4], "income": [5, 9, 30, -40, 8, 25, 60, 12.0]}
    )
    fit = poverty_fit(survey, line=10, cluster="cluster", replicates=50)
    gini, ratio = rows_of(fit, "gini"), rows_of(fit, "qsr")
    assert list(gini.se.isna()) == [True, False, True]
    assert gini.note["a"] == "one cluster: error not measured"
    assert ratio.estimate[["b", "c"]].isna().all()
    assert ratio.note["b"].startswith("not defined")
    assert "1 rows are negative" in log_of(fit)
    assert np.isfinite(fit.draws[:, fit.select("hcr")]).all()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"outcome": "poor"}, "only 0 and 1"),
        ({"line": 0}, "must be above 0"),
        ({"line": "urban"}, "rows have no poverty line above 0"),
        ({"outcome": "debt"}, "median is not above 0"),
    ],
)
def test_bad_input_is_refused(options, message):
    with pytest.raises(InputError, match=message):
        poverty_fit(random_survey(0).assign(debt=lambda frame: -frame.income), **options)


def test_draws_of_a_rare_headcount_are_not_cut_off_but_the_limits_of_their_averages_are():
    survey = pd.DataFrame({"area": np.repeat(np.arange(40), 20), "income": np.tile([1.0, *[10] * 19], 40)})
    fit = poverty_fit(survey, line=5.0, replicates=200)
    ids = pd.DataFrame({"id": np.arange(40), "own": np.arange(40)})
    areas = Areas.of(Table(ids, "areas"), "id")
    nation = aggregate(fit, areas)
    assert nation.draws[:, nation.select("hcr")].mean() == pytest.approx(0.05, abs=0.002)
    assert rows_of(aggregate(fit, areas, "own"), "hcr")["lower"].min() == 0


def test_draws_that_never_move_are_not_taken_for_certainty():
    incomes = {"one cluster": [5, 9, 30, 40], "nobody poor": [20, 25, 30, 40], "measured": [5, 9, 8, 40]}
    survey = pd.DataFrame(incomes).melt(var_name="area", value_name="income")
    fit = poverty_fit(survey.assign(cluster=[0] * 4 + [1, 1, 2, 2, 3, 3, 4, 4]), line=10, cluster="cluster")
    areas = Areas.of(Table(pd.DataFrame({"area": list(incomes)}), "areas"), "area")
    values = Plausible.of(fit, areas, fit.select("hcr"), Notes())
    assert in_words(values.note).tolist() == ["no usable error", "no usable error", ""]


def test_areas_of_one_cluster_carry_their_error_into_the_nation_s():
    rng, cluster = np.random.default_rng(0), np.repeat(np.arange(120), 10)
    income = rng.lognormal(rng.normal(4.6, 0.3, 120)[cluster], 0.5)
    survey = pd.DataFrame({"area": np.where(cluster < 80, cluster, 40 + cluster // 2), "cluster": cluster})
    by_area, whole = (
        poverty_fit(survey.assign(income=income), area=area, line=70, cluster="cluster") for area in ("area", None)
    )
    nation = aggregate(by_area, Areas.of(Table(pd.DataFrame({"area": range(100)}), "areas"), "area"))
    assert_allclose(nation.rows.se, whole.rows.se[: poverty.N_MEANS], rtol=0.2)
