"""Outcomes with several categories."""

import numpy as np
import pandas as pd
import pytest

import smallarea as sae
from smallarea.algorithms.assessment.registry import specification_of
from smallarea.algorithms.publication.methods import describe_method
from smallarea.algorithms.results.categories import to_chain
from smallarea.algorithms.results.tables import long_table
from support.labour import CATEGORIES, NAMES, RATIOS, labour_force

pytestmark = pytest.mark.filterwarnings("ignore::smallarea.SmallAreaWarning")
AREAS, SURVEY = labour_force(1, areas=14, clusters=6)
DESIGN, MODEL = sae.Design(weight="weight", cluster="cluster"), sae.Model(covariates="x", spatial=False, draws=200)
WHERE = {"area_id": "id", "population": "people"}
ASKED = {"outcome": "status", "survey_area": "id", "design": DESIGN, "outcome_categories": CATEGORIES, "ratios": RATIOS}


def direct(**changes):
    return sae.direct(SURVEY, AREAS, **WHERE, **{**ASKED, **changes})


def smoothed(table, **changes):
    return sae.fay_herriot(
        table, AREAS, model=MODEL, **WHERE, **{"outcome_categories": NAMES, "ratios": RATIOS, **changes}
    )


@pytest.fixture(scope="module", params=["direct", "fayherriot", "unitlevel", "guided"])
def fit(request):
    return {
        "direct": direct,
        "fayherriot": lambda: smoothed(direct()),
        "unitlevel": lambda: sae.unit_level(SURVEY, AREAS, model=MODEL, **WHERE, **ASKED),
        "guided": lambda: sae.estimate(SURVEY, AREAS, model=MODEL, folds=2, **WHERE, **ASKED),
    }[request.param]()


def wide(fit, column="estimate"):
    return long_table(fit).pivot(index="area_id", columns="indicator", values=column)


def check_adds_up(fit):
    shares, counts = wide(fit), wide(fit, "est_count")
    np.testing.assert_allclose(shares[NAMES].sum(axis=1), 1)
    np.testing.assert_allclose(shares["rate"], counts["unemployed"] / counts["active"])
    np.testing.assert_allclose(wide(fit, "population")["rate"], counts["active"])
    np.testing.assert_allclose(wide(fit, "count_high")["rate"], wide(fit, "count_high")["unemployed"])
    if fit.draws is not None:
        draws = {each.name: fit.draws[:, fit.select(each.name)] for each in fit.indicators}
        np.testing.assert_allclose(sum(draws[name] for name in NAMES), 1)
        np.testing.assert_allclose(draws["rate"], draws["unemployed"] / (draws["employed"] + draws["unemployed"]))


def test_shares_add_up_and_lie_near_the_truth(fit, tmp_path):
    check_adds_up(fit)
    assert np.abs(wide(fit) - AREAS.set_index("id"))[[*NAMES, "rate"]].mean().max() < 0.07
    np.testing.assert_allclose(
        wide(fit, "direct")[NAMES], pd.crosstab(SURVEY["id"], SURVEY["status"], normalize="index")
    )
    sae.save_fit(fit, tmp_path / "fit.saefit")
    again = sae.load_fit(tmp_path / "fit.saefit")
    assert again.indicators == fit.indicators
    assert specification_of(again).categories.ratios == RATIOS
    assert "“rate” is the share of unemployed among employed + unemployed" in describe_method(again)[0]


def test_an_aggregated_rate_is_a_ratio_of_sums(fit):
    larger = sae.aggregate(fit, AREAS, parent="region", **WHERE)
    check_adds_up(larger)
    sums = wide(fit, "est_count").groupby(AREAS["region"].to_numpy()).sum()
    np.testing.assert_allclose(wide(larger)["rate"], sums["unemployed"] / sums["active"])
    assert long_table(larger)["note"].fillna("").str.contains("covers").sum() == 0


def test_a_rate_alone_can_be_benchmarked(fit):
    figures = pd.DataFrame({"region": [0, 1], "indicator": "rate", "estimate": [0.12, 0.15], "se": 0.01})
    final = sae.benchmark(fit, figures, AREAS, parent="region", **WHERE)
    check_adds_up(final)
    larger = sae.aggregate(final, AREAS, parent="region", **WHERE)
    np.testing.assert_allclose(wide(larger)["rate"], [0.12, 0.15])
    np.testing.assert_allclose(wide(larger, "se")["rate"], 0.01, rtol=0.15)


def test_totals_of_categories_must_add_up_to_the_population():
    totals = pd.DataFrame([[0.5, 0.1, 0.45]], columns=NAMES) * AREAS["people"].sum()
    with pytest.raises(sae.InputError, match=r"contradict.*ALL / unemployed"):
        sae.benchmark(direct(), totals, AREAS, totals=True, **WHERE)


def test_a_direct_rate_is_the_design_based_share_of_the_labour_force():
    survey = SURVEY.assign(jobless=(SURVEY["status"] == 2).where(SURVEY["status"] < 3).astype(float))
    own = sae.direct(survey, outcome="jobless", survey_area="id", design=DESIGN).rows
    np.testing.assert_allclose(wide(direct(), "se")["rate"], own["se"])


def test_steps_from_a_table_have_the_errors_of_a_multinomial_sample():
    shares = np.array([0.4, 0.1, 0.5])
    steps, se, among = to_chain(shares, np.sqrt(shares * (1 - shares) / 1000))
    np.testing.assert_allclose([steps, among], [[0.4, 1 / 6], [1, 0.6]])
    np.testing.assert_allclose(se, np.sqrt(steps * (1 - steps) / [1000, 600]))


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"outcome_categories": "1;2", "ratios": ()}, "in no category: 3"),
        ({"outcome_categories": "a=1,2;b=2..3", "ratios": ()}, "more than one category: 2"),
        ({"outcome_categories": "1;2;3;retired=4", "ratios": ()}, "no row is in these categories: retired"),
        ({"outcome_categories": "a=1;A=2;b=3"}, "are called a, A"),
        ({"outcome_categories": "*", "outcome": "cluster"}, "from 2 to 12"),
        ({"ratios": "odds=unemployed/employed"}, "is not a share"),
        ({"ratios": "rate=jobless/employed"}, "can't be read.*employed, unemployed, inactive"),
        ({"outcome_categories": ()}, "both “ratios” and “outcome_categories”"),
        ({"yes": 1}, "Leave “yes”"),
    ],
)
def test_unusable_categories_are_refused(changes, named):
    with pytest.raises(sae.InputError, match=named):
        direct(**changes)


def test_a_table_whose_categories_do_not_add_up_is_refused():
    with pytest.raises(sae.InputError, match="add up to"):
        smoothed(direct(), outcome_categories="employed;unemployed", ratios=())
