"""Input that the census predictor must handle, or refuse with names and counts."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from smallarea.algorithms.classical.census_rows import CensusFields
from smallarea.algorithms.classical.ebp.transforms import Transform
from smallarea.algorithms.messages import InputError
from smallarea.algorithms.survey.poverty import PovertyLine
from support.censuses import MADE_UP, estimate, survey_and_census, wide

SURVEY, CENSUS = survey_and_census(area_size=40)
MAP = pd.DataFrame({"id": range(13), "region": list("aaaaaabbbbbbc")})


def changed(rows, count, **values):
    """With other values in the first rows."""
    first = np.arange(len(rows)) < count
    return rows.assign(**{field: rows[field].astype(object).mask(first, value) for field, value in values.items()})


def predictors(*fields):
    return {"survey": replace(MADE_UP.survey, predictors=fields)}


def fit_and_warnings(survey=SURVEY, census=CENSUS, /, **options):
    fit = estimate(survey, census, **{"simulations": 3, "replicates": 3, **options}).areas
    return fit, "\n".join(note.text for note in fit.notes if note.warning)


@pytest.mark.parametrize(
    ("survey", "census", "options", "words"),
    [
        (SURVEY, changed(CENSUS, 7, roof="slate"), {}, r"“roof” of “census”.*slate \(rows: 7\).*grass, tile, tin"),
        (SURVEY, CENSUS.query("area != 3"), {}, r"“area” of “survey”.*3 \(rows: 25\)"),
        (SURVEY, CENSUS.query("area > 9"), {"areas": MAP}, r"no usable row for 10 .*3 \(rows: 25\)"),
        (SURVEY, CENSUS, {"areas": MAP[:11]}, r"“area” of “census”.*11 \(rows: 40\)"),
        (SURVEY.assign(twice=2 * SURVEY["rooms"]), CENSUS, predictors("rooms", "twice"), "“twice” follows .* rooms"),
        (SURVEY.assign(one=1), CENSUS, predictors("one"), "do not vary.*one"),
        (SURVEY, CENSUS, predictors("income"), "can't also be predictors"),
        (SURVEY, CENSUS.drop(columns="rooms"), {}, "“census” has no field “rooms”"),
        (SURVEY, CENSUS.assign(rooms=np.nan), {}, "no usable row.*rooms: 480"),
        (SURVEY, CENSUS[:0], {}, "“census” has no usable row"),
        (SURVEY[:0], CENSUS, {}, "“survey” has no usable row"),
        (SURVEY, changed(CENSUS, 1, rooms="many"), {}, "“rooms” of “census”.*many"),
        (SURVEY, changed(CENSUS, 2, size=-9), {"census": CensusFields("area", "size")}, "negative values in 2 rows"),
        (SURVEY.assign(z=900), CENSUS.assign(z=0), {"line": PovertyLine(field="z")}, "“z” of “census”: 480 rows"),
        (SURVEY.query("area == 0"), CENSUS, {}, "25 usable rows in 1 areas"),
        (SURVEY.groupby("area").head(1), CENSUS, predictors("rooms"), "10 usable rows in 10 areas"),
        (SURVEY.assign(income=5), CENSUS, {}, "it is 5 in every usable row"),
        (SURVEY.assign(income=SURVEY["area"] + 2), CENSUS, {}, "follows exactly"),
        (SURVEY.assign(income=9 + SURVEY["rooms"]), CENSUS, {"transform": Transform.NONE}, "follows exactly"),
        (SURVEY.assign(income=1 + SURVEY["size"] % 2), CENSUS, {}, "only 1, 2, which look like answer codes"),
        (SURVEY, CENSUS, {"binary": True, "line": PovertyLine(1)}, "the same side of the poverty line"),
        (SURVEY.assign(income=SURVEY["size"] % 2), CENSUS, {}, "needs no poverty line"),
        (SURVEY, CENSUS, {"weighted": True}, "needs the survey's weights"),
        (SURVEY, CENSUS, {"replicates": 1}, "at least 2"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(survey, census, options, words):
    with pytest.raises(InputError, match=words):
        estimate(survey, census, **options)


@pytest.mark.parametrize("transform", [Transform.LOG, Transform.LOG_SHIFT, Transform.BOX_COX])
def test_incomes_of_zero_or_less_are_shifted_and_counted(transform):
    fit, warnings = fit_and_warnings(changed(changed(SURVEY, 5, income=0), 2, income=-50), transform=transform)
    assert "5 rows are 0 or negative (the lowest is -50)" in warnings
    assert fit.diagnostics["shift"] >= 51
    assert np.isfinite(wide(fit, "se")[["hcr", "mean", "gini", "q50"]]).all(axis=None)


def test_empty_values_are_left_out_and_counted_on_both_sides():
    survey, census = changed(changed(SURVEY, 3, income=None), 2, roof=None), changed(CENSUS, 10, rooms=None)
    fit, warnings = fit_and_warnings(survey, census)
    assert "3 of the 250 rows of “survey” were left out for empty values. By field: income: 3, roof: 2" in warnings
    assert "10 of the 480 rows of “census” were left out for empty values. By field: rooms: 10" in warnings
    assert fit.rows.loc[0, ["n_obs", "population"]].tolist() == [22, 40]
    assert "25% of the census left out" in fit.rows.loc[0, "note"]
    np.testing.assert_allclose(wide(fit), wide(fit_and_warnings(SURVEY[3:], CENSUS[10:])[0]))


def test_an_area_without_census_rows_is_empty_and_its_parents_say_so():
    fits = estimate(SURVEY, CENSUS, areas=MAP, parent="region", simulations=3, replicates=3)
    assert wide(fits.areas).loc["12"].isna().all()
    assert wide(fits.areas, "note").loc["12", "hcr"] == "no census rows"
    assert wide(fits.larger).isna().all(axis=1).tolist() == [False, False, True, False]
    assert wide(fits.larger, "note").loc["ALL", "gini"] == "some areas have no census rows"


@pytest.mark.parametrize("areas", [None, MAP])
def test_a_census_of_a_few_sampled_areas_borrows_from_the_whole_survey(areas):
    options = {"areas": areas, "line": PovertyLine(), "transform": Transform.LOG, "simulations": 0, "replicates": 100}
    part, warnings = fit_and_warnings(SURVEY, CENSUS.query("area in (1, 2)"), **options)
    whole = fit_and_warnings(**options)[0]
    assert "200 survey rows are in 8 areas without census rows" in warnings
    assert "their results are empty: 0, 3, 4" in warnings
    np.testing.assert_allclose(wide(part).dropna(), wide(whole).loc[["1", "2"]])
    np.testing.assert_allclose(wide(part, "se").dropna(), wide(whole, "se").loc[["1", "2"]], rtol=0.3)


def test_a_category_that_only_the_survey_has_is_named():
    assert (
        "1 categories of the survey do not occur here: slate" in fit_and_warnings(changed(SURVEY, 9, roof="slate"))[1]
    )


def test_a_variance_of_zero_is_told_in_the_log_and_in_every_row():
    alike = pd.concat([SURVEY[:25].assign(area=area) for area in range(10)], ignore_index=True)
    fit, warnings = fit_and_warnings(alike, textbook=True)
    assert "shows no differences between areas" in fit_and_warnings(alike)[1]
    assert fit.diagnostics["sigma2_u"] == 0
    assert "estimated at 0, from 250 rows in 10 areas" in warnings
    assert fit.rows["note"].str.contains("no variance between areas").all()
    assert (fit.rows["se"] > 0).all()


def test_a_predictor_in_other_units_is_pointed_out():
    assert "distributed differently" not in fit_and_warnings()[1]
    warnings = fit_and_warnings(SURVEY, CENSUS.assign(rooms=1000 * CENSUS["rooms"]), transform=Transform.LOG)[1]
    assert "1 predictors are distributed differently" in warnings
    assert "outside the range of the survey's outcome" in warnings


def test_a_negative_power_caps_incomes():
    survey = SURVEY.assign(income=np.exp(np.log(SURVEY["income"]) ** 4 / 900))
    fit, warnings = fit_and_warnings(survey, line=PovertyLine(), transform=Transform.BOX_COX)
    assert "negative Box-Cox power" in warnings
    assert wide(fit)["mean"].max() < 10 * survey["income"].max()


def test_an_area_of_one_household_has_no_quintile_ratio():
    fit, warnings = fit_and_warnings(SURVEY, CENSUS[:441])
    assert wide(fit).loc["11"].isna().tolist() == [name == "qsr" for name in wide(fit)]
    assert "“qsr” or its error is not defined in 1 areas" in warnings


def test_a_category_that_tells_a_yes_no_outcome_exactly_is_named():
    survey = SURVEY.assign(income=((SURVEY["income"] < 1400) & (SURVEY["roof"] != "tile")) * 1)
    fit, warnings = fit_and_warnings(survey, line=PovertyLine())
    assert "infinite and the errors are too small: roof=tile." in warnings
    assert fit.rows["estimate"].between(0, 1).all()


def test_a_model_without_predictors_runs():
    unsampled = wide(fit_and_warnings(**predictors())[0]).loc[["10", "11"], "hcr"]
    assert unsampled["10"] == pytest.approx(unsampled["11"])
