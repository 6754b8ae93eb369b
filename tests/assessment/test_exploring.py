import numpy as np
import pandas as pd
import pytest
from scipy import stats

from smallarea.algorithms.assessment.exploring import Exploration, Subject, subject_in
from smallarea.algorithms.links import Link
from smallarea.algorithms.messages import InputError, Notes
from smallarea.algorithms.results.exceedance import Question, exceedance
from smallarea.algorithms.tables.table import Table
from support.fits import areas_of, fit_of_draws

SHAPES = [(1, 12), (30, 70), (60, 40)]
DRAWS = np.column_stack([np.random.default_rng(1).beta(*shape, 20_000) for shape in SHAPES])
IDS = ["a", "b", "c"]


def of_table(**columns):
    return Exploration.of_table(Table(pd.DataFrame(columns), "layer"), None, Notes())


@pytest.mark.parametrize("below", [False, True])
def test_chances_and_ranks_are_those_of_the_tool(below):
    fit, areas = fit_of_draws(DRAWS, IDS), areas_of(id=IDS[::-1])
    found = Exploration.of(fit, areas, Subject(), Notes())
    expected = exceedance(fit, areas, Question(0.28, below=below), Notes())
    assert found.chance(0.28, below=below).tolist() == expected["p_exceed"].tolist()
    assert found.ranks["rank"].tolist() == pytest.approx((4 - expected["rank"] if below else expected["rank"]).tolist())


@pytest.mark.parametrize("area", range(3))
def test_densities_follow_the_true_ones_even_at_zero(area):
    x, y = Exploration.of(fit_of_draws(DRAWS, IDS), areas_of(id=IDS), Subject(), Notes()).density(area)
    assert x.min() > 0
    assert np.abs(y - stats.beta(*SHAPES[area]).pdf(x)).sum() * (x[1] - x[0]) < 0.04


def test_a_table_alone_gives_normal_chances_and_a_weighted_mean():
    found = of_table(estimate=[10.0, 20, np.nan], se=[2.0, 5, np.nan], population=[3, 1, 9])
    assert found.chance(12)[:2] == pytest.approx(stats.norm.sf(12, [10, 20], [2, 5]))
    assert np.isnan(found.chance(12)[2])
    assert found.overall_mean == 12.5


@pytest.mark.parametrize(
    ("columns", "link"),
    [
        ({"cv_share": [0.1]}, Link.LOGIT),
        ({"lower": [0.2], "upper": [0.8]}, Link.LOG),
        ({"lower": [0.2], "upper": [0.6]}, Link.IDENTITY),
    ],
)
def test_a_table_tells_its_scale(columns, link):
    assert of_table(estimate=[0.4], se=[0.1], **columns).view.indicator.link is link


def test_an_error_of_zero_is_no_certainty():
    assert np.isnan(of_table(estimate=[1.0, 2], se=[0, 1.0]).chance(0.5)[0])
    with pytest.raises(InputError, match="no measure of their error"):
        of_table(estimate=[1.0, 2]).chance(1)


def test_a_long_table_is_refused():
    with pytest.raises(InputError, match="several rows for an area"):
        of_table(area_id=["a", "a"], indicator=["x", "y"], estimate=[1.0, 2])


def test_a_layer_is_matched_to_its_group():
    fit = fit_of_draws(DRAWS, ["a"] * 3, sex=[None, "f", "m"])
    assert subject_in(fit, areas_of(id=["a"], estimate=[DRAWS[:, 2].mean()])) == Subject("y", "sex=m")
    assert subject_in(fit, areas_of(id=["a"], estimate=[0.9])) is None
