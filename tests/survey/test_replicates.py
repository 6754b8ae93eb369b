import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import smallarea as sae
from smallarea.algorithms.assessment.registry import specification_of
from smallarea.algorithms.survey.poverty import indicators
from support.replicates import fay_factors, jk1_factors, paired_survey, with_replicates
from support.surveys import log_of

pytestmark = pytest.mark.filterwarnings("ignore::smallarea.SmallAreaWarning")
SURVEY = paired_survey(1)
FACTORS = fay_factors(SURVEY["cluster"].to_numpy(), 0.5)
HIDDEN = with_replicates(SURVEY.drop(columns=["cluster", "stratum"]), FACTORS)
FAY = {"weight": "weight", "replicate_prefix": "rep", "replicate_type": "fay", "fay_rho": 0.5}
NAMED = sae.Design(weight="weight", cluster="cluster", strata="stratum")
AREAS = pd.DataFrame({"id": range(12)})


def direct(survey=HIDDEN, outcome="poor", **design):
    return sae.direct(survey, outcome=outcome, survey_area="area", design=sae.Design(**FAY | design))


@pytest.mark.parametrize(("kind", "rho"), [("brr", 0), ("fay", 0.5)])
def test_four_half_samples_by_hand(kind, rho):
    survey = pd.DataFrame({"y": [10, 14, 20, 28], "weight": [1, 1, 2, 2], "area": 1})
    fit = direct(with_replicates(survey, fay_factors(np.arange(4), rho)), "y", replicate_type=kind, fay_rho=rho)
    assert_allclose(fit.rows[["estimate", "se"]], [[20, 2.749]], atol=5e-4)


def test_a_paired_jackknife_gives_the_taylor_errors_of_totals():
    cluster = SURVEY["cluster"].to_numpy()
    factors = 1 + (cluster[:, None] // 2 == np.arange(60)) * (2 * (cluster[:, None] % 2) - 1)
    found = direct(with_replicates(SURVEY, factors), replicate_type="jk2", fay_rho=None).rows
    expected = sae.direct(SURVEY, outcome="poor", survey_area="area", design=NAMED).rows
    columns = ["total_se", "n_clusters", "df"]
    assert_allclose(found[columns], expected[columns])
    assert_allclose(found["var_ratio"], 1)


def test_clusters_and_strata_show_through_adjusted_weights():
    blur = np.random.default_rng(0).lognormal(0, 0.12, FACTORS.shape)
    fit = direct(with_replicates(SURVEY, FACTORS * blur))
    assert (fit.rows["n_clusters"] == 10).all()
    assert (fit.rows["df"] == 5).all()
    assert not fit.about().doubts
    assert specification_of(fit).design.replication.rho == 0.5


def test_an_area_that_a_replicate_empties_is_marked_and_one_cluster_is_repaired():
    survey = SURVEY.assign(area=SURVEY["cluster"].map({0: "two", 2: "two", 4: "one"}).fillna("rest"))
    fit = direct(with_replicates(survey, 2 * FACTORS - 1), replicate_type="brr", fay_rho=None)
    rows = sae.long_table(fit).set_index("area_id")
    assert "16 replicates give it no weight" in rows.loc["two", "note"]
    assert rows.loc["one", "se"] == 0 < rows.loc["one", "fixed_se"]
    assert rows.loc["one", "quality"] == "suppress"


def test_stacked_rounds_keep_their_own_errors():
    stacked = pd.concat([HIDDEN.assign(year=2020), HIDDEN.assign(year=2021, poor=1 - HIDDEN["poor"])])
    fit = sae.direct(stacked, outcome="poor", survey_area="area", design=sae.Design(**FAY), time="year")
    assert_allclose(fit.rows["se"], np.tile(direct().rows["se"], 2))


def test_the_full_weight_may_be_numbered_zero():
    assert_allclose(direct(HIDDEN.assign(rep0=HIDDEN["weight"])).rows["se"], direct().rows["se"])


@pytest.mark.parametrize(
    ("survey", "design", "words"),
    [
        (HIDDEN.drop(columns=["rep7", "rep9"]), {}, "gaps: rep7, rep9 can't be found"),
        (HIDDEN.assign(rep3=HIDDEN["rep3"].mask(HIDDEN.index == 4)), {}, "are empty: rep3, in rows 5"),
        (
            with_replicates(SURVEY.assign(one=1), FACTORS, "one"),
            {},
            "are factors and not weights. Set replicate_factors",
        ),
        (HIDDEN, {"replicate_factors": True}, "so they are not factors"),
        (HIDDEN.assign(weight=HIDDEN["weight"] * 100), {}, "0.01 times the total"),
        (with_replicates(SURVEY, FACTORS**0), {}, "all equal the weight"),
        (HIDDEN, {"replicate_prefix": "wt"}, "no series of fields.*It has “rep1” to “rep64”"),
        (HIDDEN, {"replicate_type": None}, "Choose “replicate_type”"),
        (HIDDEN, {"replicate_prefix": None}, "“replicate_prefix”"),
        (HIDDEN, {"weight": None}, "“weight”"),
        (HIDDEN, {"fay_rho": None}, "Fay's method needs"),
        (HIDDEN, {"replicate_type": "brr"}, "only for Fay's method"),
        (HIDDEN, {"replicate_type": "jkn", "fay_rho": None}, "needs “replicate_scales”"),
        (HIDDEN, {"replicate_scales": [0.5, 0.5]}, "2 values for 64 replicates"),
        (HIDDEN, {"replicate_scales": "half"}, "can't be half"),
    ],
)
def test_bad_replicates_are_refused(survey, design, words):
    with pytest.raises(sae.InputError, match=words):
        direct(survey, **design)


@pytest.mark.parametrize(("kind", "times"), [("brr", "0.5 times"), ("jk1", "4 times")])
def test_a_wrong_type_is_doubted(kind, times):
    fit = direct(replicate_type=kind, fay_rho=None)
    assert fit.about().doubt_codes == ["replicate_scale"]
    assert times in log_of(fit)


def test_poverty_works_out_a_relative_line_in_each_replicate():
    fit = sae.direct_poverty(HIDDEN, outcome="income", design=sae.Design(**FAY))
    income = HIDDEN["income"].to_numpy()

    def measure(weight):
        order = np.argsort(income)
        median = income[order][np.searchsorted(np.cumsum(weight[order]), weight.sum() / 2)]
        return indicators(income, weight, 0.6 * median)

    deviations = np.array([measure(HIDDEN[f"rep{at}"].to_numpy()) for at in range(1, 65)]) - fit.rows["estimate"].values
    assert_allclose(fit.rows["se"], np.sqrt((deviations**2).sum(axis=0) / 16))
    assert_allclose(fit.draws.std(axis=0), fit.rows["se"], rtol=0.05)


def test_a_jackknife_leaves_quantiles_to_woodruff():
    survey = with_replicates(SURVEY, jk1_factors(SURVEY["cluster"] % 30))
    inputs = {"outcome": "income", "design": sae.Design(weight="weight", replicate_prefix="rep", replicate_type="jk1")}
    poverty = sae.direct_poverty(survey, **inputs).rows.set_index("indicator")
    assert poverty.loc["q50", "se"] == pytest.approx(sae.direct(survey, **inputs, quantiles=0.5).rows["se"][1])
    with pytest.raises(sae.InputError, match="A jackknife can't"):
        sae.direct(survey, **inputs, quantiles=0.5, replicate_quantiles=True)


def unit_level(survey, design, **more):
    model = sae.Model(spatial=False, draws=400)
    inputs = {"outcome": "poor", "survey_area": "area", "area_id": "id", "design": design, "model": model}
    return sae.unit_level(survey, AREAS, **inputs, **more)


def test_a_unit_level_model_keeps_the_design_effect_without_clusters():
    named = unit_level(SURVEY, NAMED).rows["se"].mean()
    blurred = with_replicates(SURVEY, FACTORS + np.random.default_rng(0).normal(0, 0.4, FACTORS.shape))
    assert unit_level(HIDDEN, sae.Design(**FAY)).rows["se"].mean() == pytest.approx(named, rel=0.15)
    fit = unit_level(blurred, sae.Design(**FAY))
    assert fit.rows["n_clusters"].min() > 50  # too blurred to show the clusters
    assert 0.9 * named < fit.rows["se"].mean() < 1.3 * named  # the blur adds a variance of its own
    assert unit_level(blurred, sae.Design(**FAY), family="binomial").about().doubt_codes == ["design_effect"]
    assert unit_level(SURVEY, sae.Design(weight="weight")).rows["se"].mean() < 0.85 * named


def test_an_area_level_model_keeps_it_too():
    model = sae.Model(spatial=False, draws=400)
    named = sae.direct(SURVEY, outcome="poor", survey_area="area", design=NAMED)
    errors = [sae.fay_herriot(each, AREAS, area_id="id", model=model).rows["se"].mean() for each in (direct(), named)]
    assert errors[0] == pytest.approx(errors[1], rel=0.1)


def test_the_census_predictor_finds_the_same_clusters():
    survey = with_replicates(SURVEY.assign(size=np.arange(len(SURVEY)) % 5), FACTORS)
    inputs = {"outcome": "income", "survey_area": "area", "predictors": "size", "replicates": 0, "simulations": 2}
    found, named = (sae.ebp(survey, survey, **inputs, design=each) for each in (sae.Design(**FAY), NAMED))
    assert_allclose(found.parameters["estimate"], named.parameters["estimate"], rtol=1e-5)
