from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import smallarea as sae
from smallarea.algorithms.messages import Notes
from smallarea.algorithms.survey.calibration import trimmed
from smallarea.algorithms.survey.design import Design, DesignFields, Lonely
from smallarea.algorithms.survey.domains import Domains
from smallarea.algorithms.tables.table import Table
from support.replicates import jk1_factors, with_replicates
from support.surveys import log_of, random_survey

pytestmark = pytest.mark.filterwarnings("ignore::smallarea.SmallAreaWarning")
SURVEY = random_survey(3, clusters=60).assign(home=lambda rows: rows.index // 3, size=lambda rows: rows.index % 7)
DESIGN = sae.Design(weight="weight", cluster="cluster", strata="stratum")
PEOPLE = SURVEY["weight"] * np.random.default_rng(0).lognormal(0, 0.7, len(SURVEY))


def margins_of(*fields, amounts=()):
    rows = [(field, key, total) for field in fields for key, total in PEOPLE.groupby(SURVEY[field]).sum().items()]
    rows += [(field, None, PEOPLE @ SURVEY[field]) for field in amounts]
    return pd.DataFrame(rows, columns=["variable", "category", "total"])


MARGINS = margins_of("sex", "age")


def calibrated_on(*fields, **more):
    return replace(DESIGN, weight="weight_cal", calibrated_on=fields, **{"base_weight": "weight", **more})


def test_four_rows_by_hand():
    survey = pd.DataFrame({"d": 10, "x": [1, 2, 3, 4], "y": [3, 5, 6, 10]})
    margins = pd.DataFrame({"variable": [None, "x"], "category": None, "total": [40, 110]})
    found = sae.calibrate(survey, margins, design=sae.Design(weight="d"), method="linear")
    assert_allclose(found["weight_cal"], [7, 9, 11, 13])
    fit = sae.direct(found, outcome="y", design=sae.Design(weight="weight_cal", calibrated_on="x", base_weight="d"))
    assert_allclose(fit.rows[["total", "total_se"]], [[262, 17.68]], atol=0.005)


def test_raking_is_iterative_proportional_fitting_whatever_the_unit_of_the_weights():
    weight = SURVEY["weight"]
    for field in ["sex", "age"] * 50:
        weight = (
            weight * PEOPLE.groupby(SURVEY[field]).transform("sum") / weight.groupby(SURVEY[field]).transform("sum")
        )
    for unit in (1, 1e-6):
        found = sae.calibrate(SURVEY.assign(weight=SURVEY["weight"] * unit), MARGINS, design=DESIGN)
        assert_allclose(found["weight_cal"], weight, rtol=1e-8)


@pytest.mark.parametrize("method", ["raking", "linear", "logit", "truncated"])
def test_households_and_their_replicates_meet_every_margin(method):
    bounds = {"lower_bound": 0.7, "upper_bound": 2.2} if method in ("logit", "truncated") else {}
    design = sae.Design(weight="weight", replicate_prefix="rep", replicate_type="jk1")
    survey = with_replicates(SURVEY, jk1_factors(SURVEY["home"] % 10))
    found = sae.calibrate(
        survey, margins_of("sex", "area", amounts=["size"]), design=design, method=method, household="home", **bounds
    )
    factor = found["weight_cal"] / found["weight"]
    assert factor.groupby(found["home"]).std().max() < 1e-12
    assert factor.between(bounds.get("lower_bound", -9) - 1e-12, bounds.get("upper_bound", 9) + 1e-12).all()
    for field in ("weight_cal", "weight_cal1", "weight_cal10"):
        assert_allclose(found.groupby("area")[field].sum(), PEOPLE.groupby(SURVEY["area"]).sum(), rtol=1e-8)
        assert found[field] @ found["size"] == pytest.approx(PEOPLE @ SURVEY["size"], rel=1e-8)


@pytest.mark.parametrize("lonely", [Lonely.ADJUST, Lonely.CERTAINTY, Lonely.AVERAGE])
@pytest.mark.parametrize("stages", [{}, {"fpc": "f1", "cluster2": "home", "fpc2": "f2"}])
def test_the_variance_is_that_of_residuals_over_the_whole_sample(lonely, stages):
    found = sae.calibrate(SURVEY, MARGINS, design=DESIGN).assign(f1=0.3, f2=0.5)
    found.loc[found["cluster"] == 0, "stratum"] += 100
    design = calibrated_on("sex", "age", lonely=lonely.value, **stages)
    fit = sae.direct(found, outcome="income", survey_area="area", design=design)
    fields = DesignFields("weight_cal", "cluster", ("stratum",), lonely=lonely, **stages)
    whole = Domains(Design.read(Table(found, "survey"), fields, Notes()), np.zeros(len(found), int), 1)
    columns, root = pd.get_dummies(found[["sex", "age"]]).to_numpy(float), np.sqrt(found["weight"].to_numpy())
    for area, se in zip(fit.rows["area_id"], fit.rows["total_se"], strict=True):
        values = (found["income"] * (found["area"] == int(area))).to_numpy()
        residual = values - columns @ np.linalg.lstsq(columns * root[:, None], values * root, rcond=None)[0]
        assert se**2 == pytest.approx(whole.variance(residual)[0])


def test_the_factors_show_whether_numbers_were_categories_and_a_margin_has_no_error():
    found = sae.calibrate(SURVEY, margins_of("area", amounts=["size"]), design=DESIGN)
    fit = sae.direct(found, outcome="size", design=calibrated_on("area", "size"))
    assert "categories of: area; and the sums of: size" in log_of(fit)
    assert fit.rows["total_se"].item() == 0
    assert "explain only" in log_of(sae.direct(found, outcome="size", design=calibrated_on("sex")))


def test_the_poverty_bootstrap_allows_for_the_calibration_as_the_linearised_error_does():
    survey = SURVEY.assign(income=SURVEY["income"] + 2 * SURVEY["income"].std() * SURVEY["size"])
    found = sae.calibrate(survey, margins_of("sex", amounts=["size"]), design=DESIGN)
    fit, plain = (
        sae.direct_poverty(found, outcome="income", design=design, replicates=200)
        for design in (calibrated_on("sex", "size"), replace(DESIGN, weight="weight_cal"))
    )
    mean, median = (fit.select(name).item() for name in ("mean", "q50"))
    assert fit.draws[:, mean].std() == pytest.approx(fit.rows["se"][mean], rel=0.15)
    assert fit.draws[:, mean].std() < 0.5 * plain.draws[:, mean].std()
    assert fit.rows["se"][median] < 0.8 * plain.rows["se"][median]
    assert "could not be calibrated" not in log_of(fit)


def test_the_poverty_bootstrap_counts_the_replicates_that_lose_a_calibrated_category():
    found = sae.calibrate(SURVEY, MARGINS, design=DESIGN).assign(rare=lambda rows: np.where(rows.index < 2, "a", "b"))
    fit = sae.direct_poverty(found, outcome="income", design=calibrated_on("sex", "age", "rare"), replicates=20)
    assert "of the 20 bootstrap replicates could not be calibrated" in log_of(fit)


def test_stacked_rounds_were_calibrated_apart():
    found, design = sae.calibrate(SURVEY, MARGINS, design=DESIGN), calibrated_on("sex", "age")
    stacked = pd.concat([found.assign(year=2020), found.assign(year=2021, income=3 * found["income"])])
    alone = sae.direct(found, outcome="income", design=design).rows["total_se"].item()
    assert_allclose(
        sae.direct(stacked, outcome="income", design=design, time="year").rows["total_se"], [alone, 3 * alone]
    )


@pytest.mark.parametrize("seed", range(20))
def test_trimming_keeps_the_sum_within_any_limits_round_the_mean(seed):
    rng = np.random.default_rng(seed)
    weight = rng.lognormal(0, 1, 12)
    low, high = weight.mean() * rng.uniform([0.5, 1], [1, 1.5])
    found = trimmed(np.append(weight, 0), low, high)
    assert found.sum() == pytest.approx(weight.sum())
    assert found[-1] == 0
    assert low <= found[:-1].min() <= found.max() <= high


def test_rows_without_a_weight_stay_in_place_and_trimming_gives_the_base():
    survey = SURVEY.assign(weight=SURVEY["weight"].mask(SURVEY.index == 2)).set_axis(SURVEY.index[::-1])
    found, table = sae.calibrate(survey, MARGINS, design=DESIGN, trim_upper=100, return_table=True)
    assert list(np.flatnonzero(found["weight_cal"].isna())) == [2]
    assert found["weight_trim"].max() == 100
    margins = table[table["measure"] == "margin"]
    assert_allclose(margins["after"], MARGINS["total"])
    assert margins["before"].iloc[0] == pytest.approx(survey.loc[survey["sex"] == "female", "weight"].sum())


def with_row(variable, category, total):
    return pd.concat([MARGINS, pd.DataFrame([(variable, category, total)], columns=MARGINS.columns)])


TIGHT = {"method": "logit", "lower_bound": 0.9, "upper_bound": 1.1}


@pytest.mark.parametrize(
    ("margins", "options", "words"),
    [
        (MARGINS.assign(total=[5, 6, 4, 4, 4]), {}, "the sums are: sex 11; age 12"),
        (with_row("age", "20-24", 50), {}, "have people in “margins”, but no sample: 20-24"),
        (MARGINS.iloc[:-1], {}, "have a sample, but no people in “margins”: 5-9"),
        (MARGINS, TIGHT, r"0.9 to 1.1 are not enough.*sex = female \(1\.\d+\).*Widen"),
        (margins_of(amounts=["size", "income"]), TIGHT, "largest differences are in: (size|income).*Widen"),
        (
            margins_of("stratum", "urban").assign(total=[9] * 6 + [20, 34]),
            {},
            "largest differences are in.*agree with each other",
        ),
        (with_row("sex", "Male", 5), {}, "more than one total for: Male"),
        (with_row("sex", None, 5), {}, "empty in only some rows of “sex”"),
        (with_row("tribe", "a", 5), {}, "has no fields tribe"),
        (with_row("size", None, np.nan), {}, "Rows 6 of “margins” lack"),
        (MARGINS.rename(columns={"total": "n"}), {}, "needs the fields variable, category and total"),
        (MARGINS, {"method": "logit"}, "needs “lower_bound” below 1"),
        (MARGINS, {"upper_bound": 2}, "choose logit or truncated"),
        (MARGINS, {"plot": "weights.doc"}, "End its name in .png"),
        (None, {}, "nothing to do"),
        (None, {"trim_upper": 5}, "The weights average"),
    ],
)
def test_what_can_not_be_calibrated_is_refused(margins, options, words):
    with pytest.raises(sae.InputError, match=words):
        sae.calibrate(SURVEY, margins, design=DESIGN, **options)


def test_empty_values_and_emptied_categories_are_named():
    with pytest.raises(sae.InputError, match=r"“sex”.*these are empty: 3"):
        sae.calibrate(SURVEY.assign(sex=SURVEY["sex"].mask(SURVEY.index == 2)), MARGINS, design=DESIGN)
    design = sae.Design(weight="weight", replicate_prefix="rep", replicate_type="jk1")
    with pytest.raises(sae.InputError, match=r"Replicate weight 1 can't be calibrated.*no weight: area = "):
        sae.calibrate(with_replicates(SURVEY, jk1_factors(SURVEY["area"])), margins_of("area"), design=design)
