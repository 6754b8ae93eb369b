"""The choice of predictors, and the rows and areas that sway the model."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import smallarea as sae
from smallarea.algorithms.bayes.estimators import areamodel
from smallarea.algorithms.classical.ebp.influence import area_influence, row_influence
from smallarea.algorithms.classical.ebp.models import Groups
from smallarea.algorithms.classical.ebp.transforms import Transform
from smallarea.algorithms.classical.twofold import TwoFold
from smallarea.algorithms.estimation.lasso import folds_of, lasso_path
from smallarea.algorithms.estimation.selection import Candidates, Select
from smallarea.algorithms.messages import InputError
from support.censuses import AUSTRIA, AUSTRIA_PREDICTORS, MADE_UP, estimate, households, wide, with_incomes
from support.keys import Key
from support.reference import shared_frame

pytestmark = pytest.mark.filterwarnings("ignore::smallarea.SmallAreaWarning")
NOISE = tuple(f"noise{number}" for number in range(12))
QUICK = replace(MADE_UP, simulations=0, transform=Transform.LOG)


@pytest.fixture(scope="module")
def country():
    """Areas differ by their lights. ``cows`` predicts well, but the census asked it in another way."""
    rng = np.random.default_rng(0)
    areas = pd.DataFrame({"area": range(40), "lights": rng.normal(size=40), "rain": rng.normal(size=40)})
    effects, tables = 0.3 * areas["lights"].to_numpy() + rng.normal(0, 0.05, 40), []
    for sizes in ([25] * 36, [100] * 40):
        rows = with_incomes(rng, households(rng, sizes), effects)
        rows[list(NOISE)] = rng.normal(size=(len(rows), len(NOISE)))
        twin, cows = rows["rooms"] + rng.normal(0, 0.2, len(rows)), np.log(rows["income"]) + rng.normal(size=len(rows))
        tables.append(rows.assign(twin=twin, cows=cows + len(tables), same=1))
    return *tables, areas


def choosing(*predictors, **changes):
    return replace(QUICK, survey=replace(QUICK.survey, predictors=predictors), **{"select": Select.LASSO, **changes})


def texts(fit):
    return " ".join(note.text for note in fit.notes)


@pytest.mark.key
def test_the_lasso_matches_glmnet():
    survey, key = shared_frame("data/austria/sample.csv"), shared_frame("expected/extended/poverty_lasso.csv")
    names, weight = ["male", *AUSTRIA_PREDICTORS[1:]], survey["weight"].to_numpy()
    columns = survey.assign(male=survey["gender"] == "male")[names].to_numpy(float)
    path = lasso_path(columns, np.log(survey["eqIncome"].to_numpy()), weight, np.arange(len(survey)) % 10)
    found = np.column_stack([path.penalties, path.error, path.error_se, path.intercepts])
    assert found == pytest.approx(key[["lambda", "cv_mse", "cv_se", "intercept"]].to_numpy(), rel=1e-4)
    assert np.abs((path.slopes - key[names].to_numpy()) * columns.std(axis=0)).max() < 1e-6
    assert (path.best, path.simplest) == (key["is_min"].argmax(), key["is_1se"].argmax())


@pytest.mark.parametrize("rows", [15, 80])
def test_the_lasso_is_optimal_with_too_many_columns_or_columns_that_repeat(rows):
    rng = np.random.default_rng(rows)
    columns = rng.normal(size=(rows, 30))
    columns = np.column_stack([columns, columns[:, 0], columns[:, 0] + columns[:, 1]])
    outcome = columns[:, :3].sum(axis=1) + rng.normal(size=rows)
    path = lasso_path(columns, outcome, np.ones(rows), np.arange(rows) % 5)
    pull = (outcome[:, None] - path.intercepts - columns @ path.slopes.T).T @ (columns / columns.std(axis=0)) / rows
    pull /= path.penalties[:, None]
    assert np.abs(pull).max() < 1 + 1e-5
    assert pull[path.slopes != 0] == pytest.approx(np.sign(path.slopes[path.slopes != 0]), abs=1e-5)


def test_folds_keep_clusters_whole():
    cluster = np.repeat(np.arange(25), 4)
    fold = folds_of(cluster, np.random.default_rng(0))
    assert len(set(fold)) == 10
    assert len(set(zip(cluster, fold, strict=True))) == 25


@pytest.mark.key
def test_variance_inflation_matches_lm():
    survey, key = shared_frame("data/california_twostage/sample.csv"), shared_frame("expected/extended/poverty_vif.csv")
    names = list(key["predictor"].unique())
    columns = survey.assign(stypeH=survey["stype"] == "H", stypeM=survey["stype"] == "M")[names].to_numpy(float)
    candidates = Candidates(columns, names, None, survey["weight"].to_numpy(), None)
    for _, step in key.groupby("step"):
        assert candidates.inflation(list(step["predictor"])) == pytest.approx(step["vif"].to_numpy(), rel=1e-6)


def test_it_keeps_the_true_predictors_and_sets_aside_those_unlike_the_census(country):
    survey, census, areas = country
    survey = survey.assign(noise0=survey["noise0"].mask(survey.index % 9 == 0), wall=survey["roof"])
    census = census.assign(wall=census["roof"].mask(census.index == 3, "mud"))
    request = choosing("rooms", "roof", "cows", "same", "wall", *NOISE, covariates=("lights", "rain"))
    fit = estimate(survey, census, request, areas=areas).areas
    assert fit.diagnostics["selected"] == ["rooms", "roof", "lights"]
    assert [row["predictor"] for row in fit.diagnostics["predictors"] if row["unlike"]] == ["cows"]
    assert "the survey lacks: wall" in texts(fit)
    assert "the 800 rows that have a value for every candidate predictor. The model uses 900" in texts(fit)
    named = estimate(survey, census, choosing("rooms", "roof", select=Select.NONE, covariates=("lights",)), areas=areas)
    assert wide(fit).to_numpy() == pytest.approx(wide(named.areas).to_numpy())


def test_a_protected_predictor_stays_and_its_twin_goes(country):
    fit = estimate(*country[:2], choosing("rooms", "twin", "roof", "noise1", keep=("twin", "noise1"))).areas
    assert fit.diagnostics["selected"] == ["twin", "roof", "noise1"]
    assert [step["field"] for step in fit.diagnostics["selection"] if step["step"] == "inflation"] == ["rooms"]


def test_area_predictors_act_as_fields_of_every_household(country):
    survey, census, areas = country
    areas = areas.assign(rooms=areas["lights"], typical=census.groupby("area")["rooms"].mean())
    request = choosing("rooms", select=Select.NONE, covariates=("rooms",), census_means=True)
    fit = estimate(survey, census, request, areas=areas[::-1]).areas
    assert list(fit.parameters["parameter"]) == ["intercept", "rooms", "area(rooms)", "mean(rooms)"]
    joined = (rows.merge(areas.drop(columns="rooms")) for rows in (survey, census))
    by_hand = estimate(*joined, choosing("rooms", "lights", "typical", select=Select.NONE), areas=areas[::-1]).areas
    assert wide(fit).to_numpy() == pytest.approx(wide(by_hand).to_numpy())
    assert "No predictor differs" not in texts(fit)


@pytest.mark.key
def test_a_model_of_area_means_matches_its_key_and_is_warned_of():
    survey, census = (shared_frame(f"data/austria/{name}.csv") for name in ("sample", "population"))
    names, key = ("cash", "self_empl", "age_ben"), Key("poverty_variants_austria", "district", folder="extended")
    request = replace(AUSTRIA, transform=Transform.LOG, simulations=0, replicates=0)
    key.check(wide(estimate(survey, census, request).areas)["hcr"], "hcr_log", 1e-4, "headcount", unit=1)
    request = replace(request, survey=replace(request.survey, predictors=()), covariates=names)
    fit = estimate(survey, census, request, areas=census.groupby("district")[list(names)].mean().reset_index()).areas
    key.check(wide(fit)["hcr"], "hcr_context", 1e-4, "headcount", unit=1)
    key.check(wide(fit)["mean"], "mean_context", 1e-4)
    assert "No predictor differs" in texts(fit)


@pytest.mark.parametrize(
    ("request_", "message"),
    [
        (choosing("rooms", covariates=("lights",)), "(?i)areas"),
        (choosing(census_means=True), "(?i)predictors"),
        (choosing("rooms", keep=("room",)), "not among the predictors"),
        (choosing("rooms", keep=("rooms",), select=Select.AIC), "only to the lasso"),
        (choosing("rooms", "same", keep=("same",)), "do not vary"),
    ],
)
def test_choices_that_do_not_go_together_are_refused(country, request_, message):
    with pytest.raises(InputError, match=message):
        estimate(*country[:2], request_)


def test_influence_equals_fitting_again_without_a_row_or_an_area():
    rng = np.random.default_rng(1)
    cluster = np.sort(np.append(np.arange(18), rng.integers(18, size=60)))
    area, predictors = cluster // 3, rng.normal(size=(78, 2))
    values = predictors.sum(axis=1) + rng.normal(size=6)[area] + rng.normal(size=18)[cluster] + rng.normal(size=78)
    columns = np.column_stack([np.ones(78), predictors])

    def solved(covariance, rows):
        weighted = columns[rows].T @ np.linalg.inv(covariance[np.ix_(rows, rows)])
        return np.linalg.solve(weighted @ columns[rows], weighted @ values[rows]), weighted @ columns[rows]

    def distance(covariance, rows):
        slopes, information = solved(covariance, area >= 0)
        move = slopes - solved(covariance, rows)[0]
        return move @ information @ move / 3

    fit = TwoFold(predictors, area, 6, cluster).fit(values)
    covariance = fit.unit_variance * np.eye(78) + fit.area_variance * (area == area[:, None])
    covariance += fit.cluster_variance * (cluster == cluster[:, None])
    expected = [distance(covariance, area != each) for each in range(6)]
    assert area_influence(predictors, values, Groups(area, cluster), fit) == pytest.approx(expected)

    found, others = row_influence(predictors, values).iloc[5], np.arange(78) != 5
    whole, without = (np.linalg.lstsq(columns[rows], values[rows], rcond=None) for rows in (area >= 0, others))
    assert found["cooks_d"] == pytest.approx(distance(np.eye(78) * whole[1][0] / 75, others))
    spread = np.sqrt(without[1][0] / 74 * (1 - found["leverage"]))
    assert found["residual"] == pytest.approx((values[5] - columns[5] @ whole[0]) / spread)


def test_a_planted_row_and_area_are_listed_and_the_fit_names_no_row(country):
    survey, census = country[0].copy(), country[1]
    survey.loc[0, "income"] = np.nan
    survey.loc[776, ["rooms", "income"]] = 12, 20
    found = estimate(survey, census, QUICK)
    assert (found.influence.rows["row"].iloc[0], found.influence.areas["area_id"].iloc[0]) == (777, "31")
    assert "777" not in texts(found.areas)
    assert set(found.areas.diagnostics["influential_areas"][0]) == {"area_id", "cooks_d"}


@pytest.fixture(scope="module")
def districts():
    """There are more candidates than areas with data."""
    rng = np.random.default_rng(2)
    areas = pd.DataFrame(rng.normal(size=(50, 60))).add_prefix("x").assign(area_id=range(50))
    truth = 10 + areas["x3"] - areas["x40"] + rng.normal(0, 0.2, 50)
    return areas, areas[["area_id"]].assign(estimate=rng.normal(truth, 0.3), se=0.3)[:45]


@pytest.mark.parametrize(("select", "candidates"), [("lasso", range(60)), ("bic", (0, 1, 2, 3, 40))])
def test_a_bayesian_model_chooses_again_in_each_fold(districts, select, candidates, monkeypatch):
    areas, direct = districts
    seen, choose = [], areamodel.choose_covariates
    monkeypatch.setattr(
        areamodel, "choose_covariates", lambda values, *rest: seen.append(len(values.area)) or choose(values, *rest)
    )
    model = sae.Model(covariates=[f"x{number}" for number in candidates], spatial=False, draws=200, select=select)
    fit = sae.fay_herriot(direct, areas, area_id="area_id", model=model, link="identity")
    assert {"x3", "x40"} <= set(fit.settings["covariates"]) & set(fit.parameters["parameter"])
    assert len(fit.settings["covariates"]) < len(candidates) / 2 + 1
    sae.validate(fit, areas, area_id="area_id", direct=direct, folds=2)
    assert seen == [45, 22, 23]


def test_a_model_of_clusters_chooses_its_covariates(districts):
    areas, direct = districts
    rows = direct.loc[direct.index.repeat(60)].assign(cluster=np.arange(2700) // 20)
    rows["yes"] = (np.random.default_rng(3).logistic(rows["estimate"]) > 10) * 1
    options = {
        "outcome": "yes",
        "survey_area": "area_id",
        "area_id": "area_id",
        "design": sae.Design(cluster="cluster"),
    }
    model = sae.Model(covariates=list(areas)[:-1], spatial=False, draws=200, select="lasso")
    kept = sae.unit_level(rows, areas, **options, model=model).settings["covariates"]
    assert {"x3", "x40"} <= set(kept)
    assert len(kept) < 10
    with pytest.raises(InputError, match="Only 6 areas"):
        sae.unit_level(rows[:360], areas, **options, model=model)


def test_the_eblup_finds_two_covariates_among_more_than_it_has_areas(districts):
    areas, direct = districts
    fit = sae.fay_herriot_eblup(
        direct, areas, area_id="area_id", covariates=list(areas)[:-1], select="lasso", replicates=0
    )
    assert {"x3", "x40"} <= set(fit.diagnostics["selected"])
    assert len(fit.diagnostics["selected"]) < 10
