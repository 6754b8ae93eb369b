"""A model's groups make up their areas in the people's mix, never in the sample's."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from smallarea.algorithms.assessment.exploring import Exploration, Subject
from smallarea.algorithms.bayes.estimators.cellresults import CellResults
from smallarea.algorithms.bayes.estimators.respondents import SurveyFields
from smallarea.algorithms.bayes.estimators.unitlevel import UnitLevelEstimator
from smallarea.algorithms.links import Link
from smallarea.algorithms.messages import Notes
from smallarea.algorithms.population.cells import Cells
from smallarea.algorithms.results.adjustments import Adjustment
from smallarea.algorithms.results.aggregation import aggregate
from smallarea.algorithms.results.benchmarking import Benchmark, Trust, benchmark
from smallarea.algorithms.results.exceedance import Question, exceedance
from smallarea.algorithms.results.fit import Indicator
from smallarea.algorithms.results.published import DirectFields
from smallarea.algorithms.tables.table import Table
from smallarea.algorithms.work import SILENT
from support.fits import areas_of

AREAS = areas_of(id=list("abcd"), region=list("NNSS"), people=[300, 100, 50, 0])
REGIONS = areas_of(id=list("NS"), region=list("NS"))
# Areas x (rural, urban). Area "b" has no rural sample, and "d" none at all.
MIX = np.array([[0.9, 0.1], [0.6, 0.4], [0.8, 0.2], [0.7, 0.3]])
SUM_W = np.array([[10.0, 50], [0, 20], [30, 10], [0, 0]])
DRAWS = np.array([[0.5, 0.1], [0.4, 0.2], [0.3, 0.25], [0.6, 0.3]]) + np.random.default_rng(1).normal(
    0, 0.01, (800, 4, 2)
)
MEANS, WEIGHT = DRAWS.mean(axis=0), SUM_W.sum(axis=1)


def model(people=MIX, *, counted=False, levels=None, draws=DRAWS, origin=None):
    cells = Cells(AREAS, people, counted, levels or {"urban": ["0", "1"]}, origin or {})
    sample = pd.DataFrame({"sum_w": cells.margins()[1] @ np.resize(SUM_W, people.size), "note": ""})
    means, parameters = draws.reshape(len(draws), -1), pd.DataFrame()
    results = CellResults(cells, Indicator("y", Link.LOGIT), means, parameters, {"converged": True}, 0.95, 1)
    return results.to_fit(UnitLevelEstimator(SurveyFields("y", "id")), sample, {}, Notes(), SILENT)


def benchmarked(fit, north, population=None, areas=AREAS, region="N", se=0.01, **options):
    table = Table(pd.DataFrame({"region": [region], "estimate": [north], "se": [se]}), "targets")
    return benchmark(fit, areas, table, Benchmark(DirectFields("region"), "region", population, **options))


def estimates(fit, subgroup=None):
    return fit.rows["estimate"].to_numpy()[fit.select(subgroup=subgroup)]


def two_fields():
    people = np.array([[9.0, 1, 5, 5], [0, 0, 3, 8], [1, 2, 3, 4], [0, 0, 0, 0]])
    levels, draws = {"sex": ["f", "m"], "urban": ["0", "1"]}, np.concatenate([DRAWS, DRAWS / 2], axis=2)
    return model(people, counted=True, levels=levels, draws=draws, origin={"cells": "census"})


CASES = {
    "survey weights": (model(), None, AREAS),
    "an area without people": (model(), "people", AREAS),
    "deserted in the fit": (model(MIX * [[7], [0], [2], [0]], counted=True), None, AREAS),
    "deserted only in the fit": (model(MIX * [[7], [0], [2], [0]], counted=True), "people", AREAS),
    "two fields": (two_fields(), "people", AREAS),
    "bands": (model(np.full((4, 2), 0.5), levels={"band": ["15-19", "20-24"]}), None, AREAS),
    "aggregated": (aggregate(model(), AREAS, "region"), None, REGIONS),
    "aggregated, no town": (aggregate(model(MIX * [1, 0], counted=True), AREAS, "region"), None, REGIONS),
}


@pytest.mark.parametrize(("fit", "population", "areas"), CASES.values(), ids=CASES)
def test_what_is_not_benchmarked_stays_and_the_rest_meets_its_target(fit, population, areas):
    after = benchmarked(fit, 0.35, population, areas)
    left = after.rows["note"].str.contains("not benchmarked").to_numpy()
    assert left.sum() == len(fit.rows) / 2
    np.testing.assert_equal(after.rows["estimate"][left].to_numpy(), after.rows["unbench"][left].to_numpy())
    np.testing.assert_allclose(after.draws[:, left], fit.draws[:, left], atol=1e-6)
    assert estimates(aggregate(after, areas, "region", population))[0] == pytest.approx(0.35)


@pytest.mark.parametrize(("fit", "population", "areas"), CASES.values(), ids=CASES)
def test_a_target_equal_to_the_fits_own_sum_moves_nothing(fit, population, areas):
    own = estimates(aggregate(fit, areas, "region", population))[0]
    rows = benchmarked(fit, own, population, areas, adjustment=Adjustment.DIFFERENCE).rows
    np.testing.assert_allclose(rows["estimate"], fit.rows["estimate"], atol=1e-6)


def test_benchmarking_by_survey_weights_by_hand():
    whole = (MIX * MEANS).sum(axis=1)
    shift = 0.45 - np.average(whole[:2], weights=WEIGHT[:2])
    after = benchmarked(model(), 0.45, adjustment=Adjustment.DIFFERENCE)
    np.testing.assert_allclose(estimates(after), whole + np.array([shift, shift, 0, 0]), atol=1e-6)
    np.testing.assert_allclose(estimates(after, "urban"), MEANS[:, 1] + [shift, shift, 0, 0], atol=1e-6)


@pytest.mark.parametrize("changes", [{"pop_share": np.nan}, {"pop_share": 0.5}], ids=["no mix", "another mix"])
def test_groups_are_left_out_unless_they_are_known_to_make_up_their_area(changes):
    fit = model()
    after = benchmarked(replace(fit, rows=fit.rows.assign(**changes)), 0.35)
    assert len(after.rows) == 4
    np.testing.assert_equal(estimates(after)[2:], estimates(fit)[2:])
    assert estimates(benchmarked(after, 0.3))[:2] @ WEIGHT[:2] / 80 == pytest.approx(0.3)


def test_only_bands_without_a_population_earn_a_warning():
    warned = [
        name
        for name, (fit, population, areas) in CASES.items()
        if any("unweighted mean" in note.text for note in benchmarked(fit, 0.35, population, areas).notes)
    ]
    assert warned == ["bands"]


def test_areas_that_another_survey_moves_are_not_said_to_stay():
    alike = model(draws=MEANS + (DRAWS - MEANS)[:, :1, :1])
    rows = benchmarked(alike, estimates(aggregate(alike, AREAS, "region"))[0] + 0.01, trust=Trust.INDEPENDENT).rows
    np.testing.assert_allclose(rows["estimate"] - rows["unbench"], 0.005, atol=0.001)
    assert rows["note"][:4].tolist() == ["", "", "no target of its own", "no target of its own"]


def test_a_second_benchmarking_replaces_the_marks_of_the_first():
    rows = benchmarked(benchmarked(model(), 0.35), 0.3, region="S").rows
    assert rows["note"][:4].tolist() == ["not benchmarked", "not benchmarked", "", ""]


def test_groups_are_aggregated_by_their_areas_weight_and_their_own_share():
    people = WEIGHT[:, None] * MIX
    regions = aggregate(model(), AREAS, "region")
    for nation in (aggregate(model(), AREAS), aggregate(regions, REGIONS)):
        by_hand = [np.average(MEANS, weights=people), *np.average(MEANS, axis=0, weights=people)]
        np.testing.assert_allclose(nation.rows["estimate"], by_hand, rtol=1e-6)
        np.testing.assert_allclose(nation.rows["pop_share"], [1, *people.sum(axis=0) / people.sum()])
        np.testing.assert_allclose(nation.rows["sum_w"], [120, 40, 80])


def test_groups_count_where_only_they_have_survey_weights():
    fit = model()
    fit = replace(fit, rows=fit.rows.assign(sum_w=fit.rows["sum_w"].where(fit.rows["urban"].notna())))
    assert estimates(aggregate(fit, AREAS)) == pytest.approx(np.average(MEANS, weights=WEIGHT[:, None] * MIX))


def test_an_area_that_the_fit_took_for_deserted_gives_its_groups_the_national_mix():
    fit = model(np.array([[9.0, 1], [0, 0], [6, 4], [0, 0]]), counted=True)
    north = estimates(aggregate(fit, AREAS, "region", "people"), "urban")[0]
    assert north == pytest.approx(np.average(MEANS[:2, 1], weights=[300 * 0.1, 100 * 0.25]))


def test_a_group_is_compared_with_its_own_national_value():
    people = WEIGHT * MIX[:, 1]
    draws = MEANS + (DRAWS - MEANS) * [1, 3]
    fit, nation = model(draws=draws), np.average(draws[:, :, 1], axis=1, weights=people)
    chances = exceedance(fit, AREAS, Question(subgroup="urban"), Notes())["p_exceed"]
    np.testing.assert_allclose(chances, (draws[:, :, 1] > nation[:, None]).mean(axis=0), atol=0.002)
    assert Exploration.of(fit, AREAS, Subject(subgroup="urban"), Notes()).overall_mean == pytest.approx(
        nation.mean(), abs=6e-4
    )
