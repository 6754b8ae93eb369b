"""Clean data raise no doubt and are read as they stand; the same data with a fault put in do raise one."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_equal

from smallarea.algorithms.links import Link
from smallarea.algorithms.messages import Notes
from smallarea.algorithms.results.published import DirectFields, read_direct
from smallarea.algorithms.simulation.example import make_example
from smallarea.algorithms.survey.coding import Coding, Kind, read_values
from smallarea.algorithms.survey.designchecks import replicate_fields
from smallarea.algorithms.tables.areas import Areas
from smallarea.algorithms.tables.table import Table
from support.clean import clean_survey, design_doubts
from support.reference import shared_frame
from support.surveys import CLUSTERED


def remarks_on(frame, outcomes):
    notes = Notes()
    for name in outcomes:
        values = read_values(Table(frame, "survey"), name, Coding(), Kind.AUTOMATIC, notes)
        assert_equal(values, frame[name].to_numpy(float))
    return [note.text for note in notes]


@pytest.mark.long
def test_200_clean_surveys_pass_in_silence():
    found = {}
    for seed in range(200):
        survey, outcomes = clean_survey(seed)
        if remarks := [*remarks_on(survey, outcomes), *design_doubts(survey, "district", **CLUSTERED)]:
            found[seed] = remarks
    assert found == {}


def test_the_example_country_passes_in_silence():
    survey = make_example().survey
    assert not remarks_on(survey, survey.select_dtypes("number"))
    assert not design_doubts(survey, "province", **CLUSTERED)


@pytest.mark.parametrize(
    ("path", "outcomes"),
    [
        ("austria/sample", "eqIncome eqsize cash self_empl rent cap_inv tax_adj"),
        ("california_schools/population", "api00 api99 meals ell enroll"),
        ("california_twostage/sample", "api00 meals col_grad"),
        ("gambia/children", "pos age netuse"),
        ("king_county/brfss", "diab2 obese smoker1"),
        ("nhanes/nhanes", "HI_CHOL"),
        ("spain/sample", "income"),
        ("zambia_sim/clusters", "events count exposure"),
    ],
)
def test_real_outcomes_pass_in_silence(path, outcomes):
    assert not remarks_on(shared_frame(f"data/{path}.csv"), outcomes.split())


@pytest.mark.parametrize(
    ("path", "areas", "design"),
    [
        (
            "nhanes/nhanes",
            "race agecat RIAGENDR",
            {"weight": "WTMEC2YR", "cluster": "SDMVPSU", "strata": ("SDMVSTRA",)},
        ),
        ("california_schools/apiclus1", "cname stype", {"weight": "pw", "cluster": "dnum"}),
        ("california_schools/apiclus2", "cname stype", {"weight": "pw", "cluster": "dnum"}),
        ("california_schools/apistrat", "cname", {"weight": "pw", "strata": ("stype",)}),
        ("california_twostage/sample", "cnum stype", {"weight": "weight", "cluster": "dnum"}),
        ("king_county/brfss", "hracode", {"weight": "rwt_llcp", "strata": ("strata",)}),
        ("austria/sample", "district", {"weight": "weight", "strata": ("state",)}),
        ("zambia_sim/clusters", "district province", CLUSTERED),
    ],
)
def test_real_designs_pass_in_silence(path, areas, design):
    for area in areas.split():
        assert not design_doubts(shared_frame(f"data/{path}.csv"), area, **design)


def doubts_about_errors(frame, link, **fields):
    table, notes = Table(frame.assign(row=np.arange(len(frame))), "published"), Notes()
    read_direct(table, DirectFields("row", **fields), Areas.named_in(table, "row"), link, notes)
    return [note.doubt for note in notes if note.warning]


@pytest.mark.parametrize(
    ("path", "link"),
    [
        ("kenya/county_direct", Link.IDENTITY),
        ("malawi/district_direct", Link.LOGIT),
        ("malawi_hiv_rounds/direct", Link.LOGIT),
        ("tanzania_u5mr_rounds/direct", Link.LOGIT),
        ("zambia_sim/direct_district", Link.LOGIT),
        ("zambia_sim/direct_province", Link.LOGIT),
    ],
)
def test_real_errors_pass_in_silence(path, link):
    frame = shared_frame(f"data/{path}.csv")
    for _, part in frame.groupby("indicator") if "indicator" in frame else [(None, frame)]:
        assert not doubts_about_errors(part, Link.LOGIT if part["estimate"].between(0, 1).all() else link)


@pytest.mark.parametrize("size", [25, 400])
@pytest.mark.parametrize("link", [Link.LOGIT, Link.IDENTITY])
def test_variances_are_told_from_errors_by_their_size(size, link):
    rng = np.random.default_rng(size)
    share = rng.uniform(0.1, 0.5, 30)
    shares = pd.DataFrame({"estimate": share, "se": np.sqrt(1.5 * share * (1 - share) / size), "n": size})
    incomes = pd.DataFrame({"estimate": rng.normal(900, 120, 30), "se": rng.uniform(30, 90, 30)})
    for frame in [shares] if link is Link.LOGIT else [shares, incomes]:
        squared = frame.assign(se=frame["se"] ** 2)
        assert not doubts_about_errors(frame, link)
        assert doubts_about_errors(squared, link) == ["variances"]
        assert not doubts_about_errors(squared.rename(columns={"se": "v"}), link, variance="v")


def percentages():
    share = np.random.default_rng(1).uniform(0.1, 0.5, 30)
    return pd.DataFrame({"estimate": 100 * share, "se": 100 * np.sqrt(share * (1 - share) / 400)})


def test_percentages_with_the_errors_of_shares_are_doubted():
    frame = percentages()
    assert not doubts_about_errors(frame, Link.IDENTITY)
    assert doubts_about_errors(frame.assign(se=frame["se"] / 100), Link.IDENTITY) == ["other_measure"]


@pytest.mark.parametrize(("value", "doubted"), [(-9, True), (-99, True), (999, True), (9999.9, True), (99, False)])
def test_a_code_among_published_estimates_is_doubted(value, doubted):
    frame = percentages()
    frame.loc[3, "estimate"] = value
    assert doubts_about_errors(frame, Link.IDENTITY) == ["missing_codes"] * doubted


def test_clusters_numbered_within_areas_are_noticed_in_any_order_of_rows():
    for seed in (2, 4, 6, 8, 12, 14):
        survey = clean_survey(seed)[0].sample(frac=1, random_state=seed)
        survey["cluster"] = survey.groupby("district")["cluster"].rank(method="dense")
        assert [note.doubt for note in design_doubts(survey, "district", **CLUSTERED)] == ["cluster_numbers"], seed
        assert not design_doubts(survey, "district", cluster="cluster", strata=("stratum", "district"))


@pytest.mark.parametrize("strata", [("province",), ("province", "urban")])
def test_two_names_that_each_stand_for_two_districts_are_noticed(strata):
    district = np.repeat(np.arange(30), 4)
    survey = pd.DataFrame({"province": district // 10, "urban": np.arange(120) % 2, "name": district.astype(str)})
    survey["name"] = ("D" + survey["name"]).replace({"D3": "Central", "D13": "Central", "D4": "Sud", "D14": "Sud"})
    found = design_doubts(survey, "name", strata=strata)
    assert [(note.doubt, "“Central”" in note.text) for note in found] == [("shared_name", True), ("shared_name", False)]


@pytest.mark.parametrize(
    ("pattern", "count", "noticed"),
    [
        ("PWGTP{}", 80, True),
        ("W_FSTR{}", 80, True),
        ("bsw{}", 100, True),
        ("V1028{:03}", 200, True),
        ("rep_wt_{}", 8, True),
        ("weight_{}", 12, False),
        ("hw2_{}", 20, False),
        ("q{}", 90, False),
    ],
)
def test_replicate_weights_are_known_by_their_names(pattern, count, noticed):
    names = tuple(pattern.format(number + 1) for number in range(count))
    assert replicate_fields(Table(pd.DataFrame(), "survey", unread=names), "V1028") == list(names) * noticed
