"""Validation of the estimators that carry a survey's model over to a census, or to its means."""

import numpy as np
import pytest

import smallarea as sae
from support.censuses import LINE, survey_and_census

pytestmark = pytest.mark.filterwarnings("ignore::smallarea.SmallAreaWarning")
FIELDS = {"outcome": "income", "survey_area": "area", "predictors": ["rooms", "roof"]}
WEIGHTED = {"design": sae.Design(weight="weight"), **FIELDS}


@pytest.fixture(scope="module")
def country():
    survey, census = survey_and_census(areas=14, sampled=12, area_size=60)
    areas = census.groupby("area").agg(rooms=("rooms", "mean"), people=("rooms", "size")).reset_index()
    return survey.assign(weight=2.2), census.drop(columns="income"), areas


ESTIMATORS = {
    "ebp": lambda survey, census: sae.ebp(survey, census, **FIELDS, poverty_line=LINE, simulations=0, replicates=10),
    "binary": lambda survey, census: sae.ebp(survey, census, **FIELDS, poverty_line=1200, binary=True, replicates=10),
    "m-quantile": lambda survey, census: sae.m_quantile(
        survey, census, **FIELDS, poverty_line=LINE, simulations=1, replicates=10
    ),
    "synthetic": lambda survey, census: sae.indirect(survey, census=census, **WEIGHTED, expansion="horvitz-thompson"),
    "composite": lambda survey, census: sae.indirect(survey, census=census, **WEIGHTED, estimator="composite"),
    "eblup": lambda survey, census: sae.indirect(survey, census=census, **FIELDS, estimator="eblup", replicates=10),
}


@pytest.mark.parametrize("name", ESTIMATORS)
def test_a_prediction_is_the_estimate_of_a_survey_without_its_fold(country, name):
    survey, census, areas = country
    fit = ESTIMATORS[name](survey, census)
    found = sae.validate(fit, areas[::-1], area_id="area", survey=survey, census=census, folds=2)
    held = found.by_area.query("fold == 1").sort_values("area")
    assert len(held) == 6
    by_hand = sae.area_table(ESTIMATORS[name](survey[~survey["area"].isin(held["area"])], census))
    assert held["predicted"].to_numpy() == pytest.approx(by_hand["estimate"].to_numpy()[held["area"]], rel=1e-4)
    assert (held["pred_se"] > 0).all()
    assert "With their data left out" in found.fit.about().validation().summary


def test_a_relative_line_stays_and_each_fold_chooses_its_predictors(country):
    """``mark`` predicts one area's incomes only, so it can't be chosen without that area."""
    survey, census = (rows.assign(mark=(rows["area"] == 3) * 1.0) for rows in country[:2])
    survey = survey.assign(income=survey["income"] * np.exp(-2 * survey["mark"]))
    options = {**FIELDS, "predictors": ["rooms", "mark"], "simulations": 0, "replicates": 10}
    fit = sae.ebp(survey, census, **options, select="lasso", transform="log")
    assert fit.diagnostics["selected"] == ["rooms", "mark"]
    found = sae.validate(fit, survey=survey, census=census, folds=2).by_area
    assert found["predicted"][3] < 0.5 < found["direct"][3]


def test_synthetic_estimates_are_judged_by_the_error_that_has_their_bias(country):
    survey, _, areas = country
    fit = sae.indirect(survey, areas, area_id="area", **{**WEIGHTED, "predictors": "rooms"})
    found = sae.validate(fit, areas, area_id="area", survey=survey, folds=3)
    assert found.by_area["pred_se"].mean() > 2 * fit.rows["se"].mean()
    with pytest.raises(sae.InputError, match="not the data"):
        sae.validate(fit, areas, area_id="area", survey=survey.assign(income=survey["income"] + 50), folds=3)


def test_without_its_census_a_fit_is_scored_as_it_stands(country):
    fit = ESTIMATORS["ebp"](*country[:2])
    with pytest.warns(sae.SmallAreaWarning, match="No area was left out.*census"):
        found = sae.validate(fit, survey=country[0])
    assert found.by_area["predicted"].to_numpy() == pytest.approx(sae.area_table(fit)["estimate"].to_numpy())
