import numpy as np
import pytest
import shapely

from smallarea.algorithms.simulation.example import draw_survey, make_example, survey_rows
from smallarea.algorithms.work import DEFAULT_SEED


@pytest.fixture(scope="module")
def example():
    return make_example()


@pytest.mark.parametrize("seed", [DEFAULT_SEED, 1])
def test_districts_tile_the_provinces_and_share_their_edges(example, seed):
    made = example if seed == DEFAULT_SEED else make_example(seed)
    districts = made.districts["geometry"].to_numpy()
    assert (len(districts), len(made.provinces)) == (80, 8)
    assert shapely.is_valid(districts).all()
    assert shapely.coverage_union_all(districts).area == pytest.approx(shapely.area(districts).sum(), rel=1e-12)
    assert shapely.union_all(districts).length == pytest.approx(made.country.landscape.land.length / 120, rel=1e-9)
    pairs = shapely.STRtree(districts).query(districts, predicate="touches")
    (alone,) = set(range(80)) - set(pairs[0])
    assert made.districts["district"][alone].endswith(" Island")
    assert made.districts["district"].is_unique


def test_all_sources_count_the_same_people(example):
    people = example.districts.set_index("district_id")["population"]
    assert example.cells.groupby("district_id")["population"].sum().tolist() == people.tolist()
    assert example.census.groupby("district_id")["weight"].sum().to_numpy() == pytest.approx(people)
    assert example.survey["weight"].sum() == pytest.approx(people.sum(), rel=1e-3)
    assert np.nansum(example.country.population) == pytest.approx(people.sum())

    smallest = np.argmin(shapely.area(example.country.districts))
    rows, columns = np.nonzero(example.country.population > 0)
    inside = shapely.intersection(
        shapely.box(columns, rows, columns + 1, rows + 1), example.country.districts[smallest]
    )
    assert shapely.area(inside) @ example.country.population[rows, columns] == pytest.approx(people.iloc[smallest])


def test_weighted_surveys_are_unbiased_and_unweighted_ones_are_not(example):
    rng, weighted, unweighted = np.random.default_rng(5), [], []
    for _ in range(60):
        survey = survey_rows(example.country, example.households, draw_survey(example.country, example.households, rng))
        values = survey[["stunted", "wasted", "income"]].assign(poverty=survey["income"] < 1000).astype(float)
        weighted.append(np.average(values, axis=0, weights=survey["weight"]))
        unweighted.append(values["stunted"].mean())
    truth = np.average(example.truth[values.columns], axis=0, weights=example.truth["population"])
    errors = np.std(weighted, axis=0) / np.sqrt(len(weighted))
    assert np.all(np.abs(np.mean(weighted, axis=0) - truth) < 3.5 * errors)
    assert abs(np.mean(unweighted) - truth[0]) > 6 * errors[0]
    assert truth[:2] == pytest.approx([0.3, 0.03], rel=0.25)


def test_the_survey_is_thin_and_its_points_have_the_usual_faults(example):
    points, districts = example.clusters["geometry"].to_numpy(), example.districts["geometry"].to_numpy()
    point, district = shapely.STRtree(districts).query(points, predicate="within")
    assert example.clusters["province"][point].tolist() == example.districts["province"][district].tolist()
    per_district = np.bincount(district, minlength=len(districts))
    assert (per_district == 0).sum() >= 2
    assert (per_district == 1).sum() >= 2
    astray = np.delete(points, point)
    kilometres = np.sort(shapely.distance(astray, shapely.union_all(districts))) * 111
    assert len(astray) == 5
    assert kilometres[2] < 2
    assert shapely.equals(astray, shapely.Point(0, 0)).sum() == 2


def test_the_rounds_end_with_the_main_survey_and_each_finds_its_truth(example):
    rounds, truth = example.rounds, example.rounds_truth.pivot(index="district_id", columns="year", values="stunted")
    shared = ["cluster", "weight", "stunted"]
    assert rounds[rounds["year"] == 2022][shared].reset_index(drop=True).equals(example.survey[shared])
    assert truth[2022].tolist() == example.truth["stunted"].tolist()
    assert 0.7 < (truth[2022] < truth[2012]).mean() < 1
    for year, rows in rounds.groupby("year"):
        expected = np.average(truth[year], weights=example.districts["population"])
        assert np.average(rows["stunted"], weights=rows["weight"]) == pytest.approx(expected, abs=0.025)
