"""Direct poverty, M-quantile and indirect estimates against R's emdi, sae and survey, and the M-quantile authors."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from smallarea.algorithms.classical.indirect.assisted import Expansion
from smallarea.algorithms.classical.indirect.estimates import Estimator
from smallarea.algorithms.classical.mquantile.means import Correction
from smallarea.algorithms.classical.mquantile.regression import AmountRegression, BinaryRegression
from support.reference import shared_frame
from support.unit_estimators import indirect_fit, mq_fit, poverty_fit, rows_of

AUSTRIAN_LINE, SPANISH_LINE = 10924.32, 6557.143
KEY_NAMES = {"pgap": "pg", "q50": "median"}


def key(name):
    frame = shared_frame(f"expected/frequentist/{name}.csv")
    return frame.set_index(frame.iloc[:, 0].astype(str))


def close(found, expected, tolerance=1e-6):
    assert_allclose(found.loc[expected.index].to_numpy(float), expected.to_numpy(float), rtol=tolerance, atol=1e-9)


def test_direct_poverty_in_austria():
    sample, expected = shared_frame("data/austria/sample.csv"), key("direct_poverty_austria")
    fit = poverty_fit(sample, "eqIncome", "district", AUSTRIAN_LINE, weight="weight", replicates=1000)
    for name in ("mean", "hcr", "pgap", "gini"):
        close(rows_of(fit, name).estimate, expected[KEY_NAMES.get(name, name)])
        close(rows_of(fit, name).se, expected[f"{KEY_NAMES.get(name, name)}_boot_se"], 0.15)


def test_direct_poverty_in_spain():
    sample, expected = shared_frame("data/spain/sample.csv"), key("direct_poverty_spain")
    fit = poverty_fit(sample, "income", "prov", SPANISH_LINE, weight="weight", replicates=0)
    for name in ("mean", "hcr", "pgap", "gini", "qsr", "q10", "q25", "q50", "q75", "q90"):
        close(rows_of(fit, name).estimate, expected[KEY_NAMES.get(name, name)])
    for name in ("mean", "hcr", "pgap"):
        close(rows_of(fit, name).se, expected[f"{KEY_NAMES.get(name, name)}_se"])


@pytest.mark.parametrize(
    ("data", "income", "line"), [("austria", "eqIncome", 10885.329), ("spain", "income", 6486.606)]
)
def test_the_default_line(data, income, line):
    fit = poverty_fit(shared_frame(f"data/{data}/sample.csv"), income, None, weight="weight", replicates=0)
    assert fit.diagnostics["poverty_line"] == pytest.approx(line, rel=1e-9)


AMOUNT = ("eqsize", "cash", "self_empl", "unempl_ben", "age_ben")
BINARY = ("eqsize", "cash", "self_empl", "age_ben")


def austrian_mq(predictors, **options):
    sample, census = shared_frame("data/austria/sample.csv"), shared_frame("data/austria/population.csv")
    return mq_fit(sample, census.drop(columns="eqIncome"), "eqIncome", "district", predictors, AUSTRIAN_LINE, **options)


@pytest.mark.parametrize("binary", [False, True])
def test_m_quantile_coefficients(binary):
    sample, expected = shared_frame("data/austria/sample.csv"), key(f"mq_{'binary_' * binary}austria_coefficients")
    kind, names = (BinaryRegression, BINARY) if binary else (AmountRegression, AMOUNT)
    outcome = (sample.eqIncome < AUSTRIAN_LINE if binary else sample.eqIncome).to_numpy(float)
    regression, orders = (
        kind(sample[list(names)].to_numpy(), names, np.zeros(len(sample), int), 1, None),
        expected.q.to_numpy(),
    )
    found = regression.fit(outcome, orders)
    assert_allclose(found @ regression.restore.T, expected.filter(like="beta_"), rtol=1e-4)
    if not binary:
        assert_allclose(
            regression.terms(outcome, found @ regression.basis.T, orders[:, None])[2], expected.scale, rtol=1e-4
        )


def test_m_quantile_poverty():
    fit, expected = austrian_mq(AMOUNT, simulations=200), key("mq_austria")
    close(rows_of(fit).mq_order, expected.q, 1e-4)
    close(rows_of(fit).population, expected.N)
    close(rows_of(fit).n_obs, expected.n)
    close(rows_of(fit).estimate, expected.hcr, 1e-4)
    close(rows_of(fit, "pgap").estimate, expected.pg, 1e-4)
    close(rows_of(fit, "mean").estimate, expected.cd, 1e-4)
    close(rows_of(fit, "mean").se ** 2, expected.mse_cd, 1e-4)
    gap = (rows_of(fit, "gini").estimate - expected.gini) / expected.gini_sd1
    assert gap.abs().max() < 5 * np.sqrt(1 / 200 + 1 / 500)


def test_m_quantile_means_with_less_correction():
    expected, sample = key("mq_austria"), shared_frame("data/austria/sample.csv")
    close(rows_of(austrian_mq(AMOUNT, correction=Correction.NONE), "mean").estimate, expected.census, 1e-4)
    naive = rows_of(austrian_mq(AMOUNT, correction=Correction.NAIVE), "mean")
    close(naive.estimate, expected.naive, 1e-4)
    # The key spreads the unsampled rows' noise over the area's own residuals alone; the other areas' are added here.
    area = expected.index.get_indexer(sample.district)
    regression = AmountRegression(sample[list(AMOUNT)].to_numpy(), AMOUNT, area, len(expected), None)
    squares = np.bincount(area, regression.fit_areas(sample.eqIncome.to_numpy()).residual ** 2, len(expected))
    outside = (expected.N - expected.n) / (len(sample) * expected.N**2) * (squares.sum() - squares)
    close(naive.se**2, expected.mse_naive + outside, 1e-4)


@pytest.mark.parametrize(
    ("correction", "column"), [(Correction.NONE, "census"), (Correction.CHAMBERS_DUNSTAN, "linked")]
)
def test_binary_m_quantile(correction, column):
    rows, expected = rows_of(austrian_mq(BINARY, binary=True, correction=correction)), key("mq_binary_austria")
    close(rows.mq_order, expected.q, 1e-4)
    close(rows.estimate, expected[column], 1e-4)


def schools(estimator, from_census=False, **options):
    known = {"areas": shared_frame("data/california_schools/counties.csv"), "population": "N"}
    if from_census:
        known = {"census": shared_frame("data/california_schools/population.csv")}
    design = {"weight": "pw", "strata": ("stype",), "fpc": "fpc", "predictors": ("api99", "meals")}
    sample = shared_frame("data/california_schools/apistrat.csv")
    return indirect_fit(sample, "api00", "cnum", estimator=estimator, **design, **known, **options)


@pytest.mark.parametrize("from_census", [False, True])
def test_synthetic_estimates_of_schools(from_census):
    fit, expected = schools(Estimator.SYNTHETIC, from_census), key("indirect_api_county")
    for found, column in {"estimate": "synthetic", "se": "synthetic_se", "n_obs": "n", "population": "N"}.items():
        close(rows_of(fit)[found], expected[column])
    overall = fit.diagnostics["overall"]
    found = [*fit.parameters.estimate, *fit.parameters.se, overall["estimate"], overall["se"]]
    assert_allclose(found, key("indirect_api_params").value, rtol=1e-6)


@pytest.mark.parametrize(
    ("expansion", "column"), [(Expansion.HAJEK, "sr_hajek"), (Expansion.HORVITZ_THOMPSON, "sr_ht")]
)
def test_survey_regression_of_schools(expansion, column):
    rows, expected = rows_of(schools(Estimator.REGRESSION, expansion=expansion)), key("indirect_api_county")
    close(rows.estimate, expected[column])
    close(rows.se, expected[f"{column}_se"])


def test_composite_estimates_of_schools():
    rows, expected = rows_of(schools(Estimator.COMPOSITE)), key("indirect_api_county")
    close(rows.estimate, expected.composite)
    close(rows.delta, expected.delta)
    assert (rows.se > 0).all()


def test_post_stratified_poverty_in_spain():
    sample, provinces = shared_frame("data/spain/sample.csv"), shared_frame("data/spain/provinces.csv")
    cells = provinces.melt("prov", [f"N_educ{level}" for level in range(4)], "educ", "population")
    cells["educ"] = cells.educ.str[-1]
    options = {"areas": provinces, "cells": cells, "groups": ("educ",), "population": "N", "weight": "weight"}
    options |= {"estimator": Estimator.COMPOSITE, "expansion": Expansion.POISSON}
    rows = rows_of(indirect_fit(sample.assign(poor=(sample.income < SPANISH_LINE) * 1), "poor", "prov", **options))
    expected = key("indirect_spain_poverty")
    pairs = {
        "direct": "ht",
        "direct_se": "ht_se",
        "synthetic": "ps_synthetic",
        "delta": "delta",
        "estimate": "composite",
    }
    for found, column in pairs.items():
        close(rows[found], expected[column])
