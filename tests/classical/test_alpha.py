"""Households whose variances differ: the alpha model."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy.special import ndtr

from smallarea.algorithms.classical.census_rows import CensusFields
from smallarea.algorithms.classical.ebp import blocks, kernels
from smallarea.algorithms.classical.ebp.estimator import EbpEstimator
from smallarea.algorithms.classical.ebp.henderson import Henderson
from smallarea.algorithms.classical.ebp.transforms import Transform
from smallarea.algorithms.classical.predictors import SampleFields
from smallarea.algorithms.classical.twofold import Profile, Ratios, TwoFold
from smallarea.algorithms.messages import InputError
from smallarea.algorithms.survey.poverty import PovertyLine, indicators
from support.censuses import LINE, MADE_UP, estimate, households, wide
from support.keys import Key
from support.reference import shared_frame

EQUAL = replace(MADE_UP, transform=Transform.LOG, simulations=0)
UNEQUAL = replace(EQUAL, survey=replace(EQUAL.survey, variance_predictors=("farming",)))


@pytest.fixture(scope="module")
def country():
    """Farmers' incomes vary far more, and some areas have far more farmers. Clusters have 20 households."""
    rng = np.random.default_rng(0)
    rows = households(rng, [1000] * 30).assign(cluster=np.arange(30_000) // 20)
    rows["farming"] = rng.normal(np.cos(rows["area"]), 0.5)
    effects = rng.normal(0, 0.1, 30)[rows["area"]] + rng.normal(0, 0.1, 1500)[rows["cluster"]]
    rows["income"] = np.exp(rows["linear"] + effects + rng.normal(0, 0.35 * np.exp(0.45 * rows["farming"])))
    return rows[(rows["cluster"] % 5 == 0) & (rows.index % 2 == 0)], rows


@pytest.mark.key
@pytest.mark.parametrize("column", ["unweighted", "weighted"])
def test_the_textbook_model_matches_the_world_banks_recipe(column):
    survey, census = (shared_frame(f"data/california_{name}.csv") for name in ("twostage/sample", "schools/population"))
    names, weighted = ("meals", "ell", "col_grad", "stype"), column == "weighted"
    fields = SampleFields("api00", "cnum", names, weight="weight", variance_predictors=("meals", "stype"))
    request = EbpEstimator(fields, CensusFields("cnum"), PovertyLine(600.0), textbook=True, weighted=weighted)
    fit = estimate(survey, census, request, transform=Transform.NONE, simulations=0, replicates=0).areas
    alpha, found = fit.diagnostics["alpha"], dict(fit.diagnostics)
    for kind, values in (
        ("gls", dict(fit.parameters[["parameter", "estimate"]].values)),
        ("alpha", alpha["coefficients"]),
    ):
        found |= {
            f"{kind}_{name.replace('=', '').replace('intercept', '(Intercept)')}": values[name] for name in values
        }
    found |= {"min_var": alpha["lowest"] * found["sigma2_e"], "max_var": alpha["highest"] * found["sigma2_e"]}

    columns = pd.get_dummies(survey[list(names)], drop_first=True).to_numpy(float)
    design = Henderson(
        columns, columns[:, [0, 3, 4]], survey["cnum"], 99, survey["weight"].to_numpy() if weighted else None
    )
    own = design.fit(survey["api00"].to_numpy(float))[1]
    found |= {"A": own.ceiling, "rescale": found["sigma2_e"] / (own.ceiling * own.mean)}
    key = Key("poverty_alpha_params", "name", folder="extended")
    key.check(
        pd.Series(found | {"alpha_residual_var": alpha["residual_variance"]}),
        key.rows[column].drop("ell_sigma2_u"),
        1e-4,
    )


@pytest.mark.parametrize("weight", [None, np.full(60, 3.0)])
def test_the_two_fold_fit_with_factors_is_generalised_least_squares(weight):
    rng = np.random.default_rng(1)
    cluster, predictors, factor, outcome = np.arange(60) // 4, rng.normal(size=(60, 2)), *rng.lognormal(size=(2, 60))
    area, columns = cluster // 3, np.column_stack([np.ones(60), predictors])
    fit = Profile(TwoFold(predictors, area, 5, cluster, weight, factor=factor), outcome).fit(Ratios(0.3, 0.5))
    inverse = np.linalg.inv(np.diag(factor) + 0.3 * (area == area[:, None]) + 0.5 * (cluster == cluster[:, None]))
    information = columns.T @ inverse @ columns
    slopes = np.linalg.solve(information, columns.T @ inverse @ outcome)
    residual = outcome - columns @ slopes
    variance = residual @ inverse @ residual / 57
    assert [fit.intercept, *fit.slopes, fit.unit_variance] == pytest.approx([*slopes, variance])
    assert fit.covariance == pytest.approx(variance * np.linalg.inv(information))
    assert fit.effect == pytest.approx(0.3 * np.bincount(area, inverse @ residual))
    assert fit.cluster_effect[:-1] == pytest.approx(0.5 * np.bincount(cluster, inverse @ residual))
    logs = np.linalg.slogdet(information)[1] - np.linalg.slogdet(inverse)[1]
    assert fit.log_likelihood == pytest.approx(-(57 * (1 + np.log(2 * np.pi * variance)) + logs) / 2)


def test_pooled_rows_give_the_headcount_of_single_households(country):
    survey, census = country
    fit = estimate(survey, census, UNEQUAL, textbook=True).areas
    columns = [pd.get_dummies(rows[["rooms", "roof"]], drop_first=True).to_numpy(float) for rows in country]
    design = Henderson(columns[0], survey[["farming"]].to_numpy(), survey["area"], 30, None)
    own, alpha = design.fit(np.log(survey["income"].to_numpy()))
    area, factor = census["area"].to_numpy(), alpha.factor(alpha.score(census[["farming"]].to_numpy()))
    sd = np.sqrt(own.unit_variance * factor + own.effect_variance[area])
    poor = ndtr((np.log(LINE) - own.linear(columns[1]) - own.effect[area]) / sd)
    assert wide(fit)["hcr"].to_numpy() == pytest.approx(np.bincount(area, poor) / 1000, abs=1e-4)


@pytest.mark.parametrize(
    "changes",
    [
        {"textbook": True},
        {"cluster": "cluster", "line": PovertyLine()},
        {"cluster": "cluster", "census": CensusFields("area", cluster="cluster"), "transform": Transform.AUTOMATIC},
    ],
)
@pytest.mark.long
def test_it_finds_the_inequality_of_each_area_with_errors_of_the_right_size(country, changes):
    survey, census = country
    fit = estimate(survey, census, UNEQUAL, simulations=8, replicates=20, **changes).areas
    line, found = fit.diagnostics["poverty_line"], wide(fit)
    line = 0.6 * census["income"].median() if "line" in changes else line
    truth = np.array([indicators(rows.to_numpy(), None, line) for _, rows in census.groupby("area")["income"]])
    errors = ((found - truth) ** 2).mean() ** 0.5
    plain = wide(estimate(survey, census, EQUAL, simulations=8, **{**changes, "transform": Transform.LOG}).areas)
    assert errors["gini"] < 0.4 * ((plain - truth) ** 2).mean()["gini"] ** 0.5
    ratio = errors / (wide(fit, "se") ** 2).mean() ** 0.5
    assert ratio[["hcr", "mean", "gini"]].between(0.5, 1.6).all()


@pytest.mark.parametrize("census_fields", [CensusFields("area"), CensusFields("area", "size", repeated=True)])
def test_numba_gives_the_same(country, census_fields, monkeypatch):
    pytest.importorskip("numba")
    from smallarea.algorithms.classical.ebp.compiled import COMPILED

    found, census = [], country[1][country[1].index % 1000 < 20 * (country[1]["area"] + 1)]
    for loops in (kernels.NUMPY, COMPILED):
        monkeypatch.setattr(blocks, "kernels_for", lambda _incomes, loops=loops: loops)
        fit = estimate(country[0], census, UNEQUAL, census=census_fields, simulations=2, replicates=2).areas
        found.append(fit.rows[["estimate", "se"]].to_numpy())
    assert found[0] == pytest.approx(found[1], rel=1e-3)


def test_an_extreme_value_in_the_census_gets_no_extreme_variance(country):
    survey, census = country
    wrong = census.assign(farming=census["farming"].mask(census.index < 5, 9999))
    means = [wide(estimate(survey, rows, UNEQUAL).areas)["mean"].iloc[0] for rows in (census, wrong)]
    assert means[1] == pytest.approx(means[0], rel=0.01)


def test_predictors_that_say_nothing_of_the_variance_are_warned_of(country):
    request = replace(EQUAL, survey=replace(EQUAL.survey, variance_predictors=("roof",)))
    assert any("may be due to chance" in note.text for note in estimate(*country, request).areas.notes)
    with pytest.raises(InputError, match="no variance to predict"):
        estimate(*country, request, binary=True)
