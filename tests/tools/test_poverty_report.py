"""The report of a poverty fit, against figures worked out by hand from its rows."""

import numpy as np
import pytest

import smallarea as sae
from smallarea.algorithms.publication import sections
from smallarea.algorithms.publication.poverty import PovertyProfile, models_welfare
from smallarea.algorithms.results.summaries import summarise_bootstrap
from support.cases import inputs_for
from support.censuses import LINE, survey_and_census, wide
from support.lattice import subject_of
from support.pages import Page
from support.processing import run

pytestmark = pytest.mark.filterwarnings("ignore::smallarea.SmallAreaWarning")
SURVEY, CENSUS = survey_and_census(areas=6, sampled=5, sample_size=15, area_size=60)
FIELDS = {"outcome": "income", "survey_area": "area"}


@pytest.fixture
def page_of(tmp_path, monkeypatch):
    monkeypatch.setattr(sections, "find_spec", lambda _: None)  # no plots, for speed

    def read(fit, **choices):
        sae.report(fit, tmp_path / "a.html", **choices)
        page = Page(tmp_path / "a.html")
        page.text = page.text.replace("\u00a0", " ")
        return page

    return read


def test_it_has_the_line_the_number_of_poor_and_every_indicator(tmp_path):
    run("ebp", **inputs_for("ebp", tmp_path), UNIT="francs", FIT=tmp_path / "a.saefit", REPORT=tmp_path / "a.html")
    page, fit = Page(tmp_path / "a.html"), sae.load_fit(tmp_path / "a.saefit")
    values = wide(fit)
    assert page.text.count("The poverty line was 900 francs.") == 2  # in the method too
    assert f"The number of poor is {30 * values['hcr'].sum():.0f} (95% limits: " in page.text
    assert "out of 180." in page.text
    assert "these figures count households" in page.text
    assert {"Number of poor.", "Poverty gap (%)."} <= set(page.texts)
    gini = page.after("Gini index (%)", 4)[1:]
    assert list(map(float, gini)) == pytest.approx(100 * np.quantile(values["gini"], [0, 0.5, 1]), abs=0.06)
    first = page.after("0", 11, since="All indicators by area")
    scale = [100 if each.is_share else 1 for each in fit.indicators]
    assert [float(text.strip("*†").replace(" ", "")) for text in first] == pytest.approx(
        list(scale * values.iloc[0]), rel=0.03
    )
    assert not {"hcr", "pgap", "qsr", "q10"} & set(page.texts[: page.texts.index("Exact settings")])


def test_people_are_counted_by_the_census_s_weights_also_after_aggregation(page_of):
    fit = sae.m_quantile(SURVEY, CENSUS, **FIELDS, predictors=["rooms"], census_weight="size", replicates=2)
    people = CENSUS.groupby("area")["size"].sum()
    poor = f"The number of poor is {people.to_numpy() @ wide(fit)['hcr']:,.0f} ".replace(",", " ")
    line = f"{0.6 * SURVEY['income'].median():,.7g}".replace(",", " ")
    areas = people.reset_index().assign(region=list("nnnsss"))
    for each in (fit, sae.aggregate(fit, areas, area_id="area", parent="region")):
        text = page_of(each).text
        assert poor in text
        assert f"The poverty line was {line}, which is 60% of the survey's median." in text
        assert "as often as its field “size” says" in text


def test_a_direct_total_is_the_survey_s_and_leaves_out_what_is_withheld(page_of):
    survey = SURVEY.assign(line=LINE).iloc[13:]  # which leaves two respondents in the first area
    fit = sae.direct_poverty(survey, **FIELDS, poverty_line="line", replicates=10)
    for withhold, counted in ((False, survey), (True, survey[survey["area"] > 0])):
        page = page_of(fit, withhold=withhold)
        assert f"the poverty rate is {100 * (counted['income'] < LINE).mean():.1f}%" in page.text
        assert (page.after("0", 1, since="All indicators by area") == ["1"]) == withhold
    assert "The lines are in the field “line”." in page.text
    assert "For the number of poor, give" in page.text


def test_a_yes_or_no_outcome_has_no_line(page_of):
    survey = SURVEY.assign(income=1 * (SURVEY["income"] < LINE))
    assert (
        "overty line"
        not in page_of(sae.ebp(survey, CENSUS, **FIELDS, predictors=["rooms"], binary=True, replicates=0)).text
    )


@pytest.mark.parametrize("estimate", [sae.ebp, sae.m_quantile])
def test_a_binary_model_of_incomes_has_the_line_and_the_number_of_poor(page_of, estimate):
    fit = estimate(SURVEY, CENSUS, **FIELDS, predictors=["rooms"], poverty_line=900, binary=True, replicates=0)
    text = page_of(fit).text
    assert "The poverty line was 900." in text
    assert f"The number of poor is {CENSUS.groupby('area').size().to_numpy() @ wide(fit)['hcr']:.0f}," in text
    assert not models_welfare(fit)


@pytest.mark.parametrize("textbook", [False, True])
def test_the_whole_has_the_limits_of_the_table_of_parents(tmp_path, textbook):
    inputs = inputs_for("ebp", tmp_path) | {"TEXTBOOK": textbook, "REPLICATES": 10, "SIMULATIONS": 0}
    found = run("ebp", **inputs | {"FIT": tmp_path / "a.saefit", "PARENT_OUTPUT": "TEMPORARY_OUTPUT"})
    nation = found.frame("PARENT_OUTPUT").query("area_id == 'ALL'").set_index("indicator")
    together = PovertyProfile.of(subject_of(sae.load_fit(tmp_path / "a.saefit"))).together
    for name in ("hcr", "mean"):
        limits = list(together[name].rows.loc[0, ["lower", "upper"]])
        assert limits == pytest.approx(list(nation.loc[name, ["lower", "upper"]]), rel=0.01)


def test_a_withheld_area_is_not_named_as_influential():
    survey = SURVEY.iloc[13:].copy()  # which leaves two respondents in the first area
    survey.iloc[:2, survey.columns.get_indexer(["income", "rooms"])] = [[20, 30], [50000, 1]]
    for min_cases, is_named in ((0, True), (3, False)):
        options = {"predictors": ["rooms"], "transform": "log", "replicates": 0, "simulations": 0}
        fit = sae.ebp(survey, CENSUS, **FIELDS, **options, min_cases=min_cases)
        assert ("0" in [each["area_id"] for each in fit.diagnostics["influential_areas"]]) == is_named
        assert any("Cook's distance" in note.text for note in fit.notes) == is_named


def test_a_withheld_area_is_not_called_unsampled_in_a_validation(tmp_path):
    options = {"predictors": ["rooms"], "replicates": 5, "simulations": 0, "poverty_line": LINE, "min_cases": 3}
    sae.save_fit(sae.ebp(SURVEY.iloc[13:], CENSUS, **FIELDS, **options), tmp_path / "a.saefit")
    notes = run("validate", FIT=tmp_path / "a.saefit").frame()["note"]
    assert (notes[0], notes[5]) == ("not scored: no direct estimate", "no sample")


def test_the_limits_of_an_average_hold_its_estimate_even_if_all_draws_lie_above_it():
    found = summarise_bootstrap(np.array([0.1, 0.25]), np.array([[0.2, 0.2], [0.3, 0.3]]), 0.95)
    assert found[["lower", "upper"]].to_numpy() == pytest.approx(np.array([[0.1, 0.3], [0.2, 0.3]]))
