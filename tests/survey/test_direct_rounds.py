"""Direct estimates from several surveys in one table."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import smallarea as sae
from smallarea.algorithms.messages import InputError

DESIGN = sae.Design(weight="w", cluster="psu", strata="stratum")
FIGURES = ["estimate", "se", "lower", "n_obs", "n_clusters", "df", "total_se", "fixed_se"]
pytestmark = pytest.mark.filterwarnings("ignore")


def survey(seed, year, clusters=24, **more):
    """Every survey numbers its clusters and strata from 0."""
    rng, psu = np.random.default_rng(seed), np.repeat(np.arange(clusters), 8)
    chance = rng.uniform(0.1, 0.7, clusters)[psu]
    columns = {"psu": psu, "stratum": psu % 2, "area": psu % 3, "w": rng.uniform(1, 3, len(psu)) * (1 + seed)}
    sex, y = rng.choice(["f", "m"], len(psu)), (rng.random(len(psu)) < chance) * 1
    return pd.DataFrame({**columns, "sex": sex, "y": y, "year": year, **more})


def direct(rows, **options):
    return sae.direct(rows, outcome="y", survey_area="area", design=DESIGN, **options)


def test_each_round_is_as_if_estimated_alone():
    rounds = {2010: survey(1, "2010"), 2015.5: survey(2, "2015-16", 30)}
    table = sae.long_table(direct(pd.concat(rounds.values()), time="year", group="sex"))
    assert set(table["time"]) == set(rounds)
    for time, rows in rounds.items():
        assert_allclose(
            *(
                each[FIGURES].astype(float)
                for each in (table[table["time"] == time], sae.long_table(direct(rows, group="sex")))
            )
        )


def test_overlapping_surveys_keep_their_own_rows_through_aggregation():
    parts = survey(1, 2010, dhs="a"), survey(2, 2010, dhs="b"), survey(3, 2015, dhs="b")
    fit = direct(pd.concat(parts), time="year", round="dhs")
    table = sae.long_table(fit)
    assert table[["time", "round"]].fillna("").drop_duplicates().to_numpy().tolist() == [
        [2010, ""], [2015, ""], [2010, "a"], [2010, "b"], [2015, "b"]
    ]  # fmt: skip
    assert_allclose(table.query("round == 'a'")["se"], direct(parts[0]).rows["se"])
    areas = pd.DataFrame({"area": [0, 1, 2], "people": [1000, 2000, 5000]})
    nation = sae.aggregate(fit, areas, area_id="area", population="people").rows
    assert_allclose(nation["estimate"], table["estimate"].to_numpy().reshape(-1, 3) @ [1 / 8, 2 / 8, 5 / 8])
    assert set(nation["population"]) == {8000}


def test_a_year_as_a_group_gets_a_pointer_to_time():
    rows = pd.concat([survey(1, 2010), survey(2, 2015)])
    assert any("choose it as “time”" in note.text and note.warning for note in direct(rows, group="year").notes)
    assert not any("“time”" in note.text for note in direct(rows, group=["sex", "stratum"]).notes)
    with pytest.raises(InputError, match="Leave it out of the groups"):
        direct(rows, time="year", group="year")
    with pytest.raises(InputError, match="both “round” and “time”"):
        direct(rows, round="year")


def test_a_round_that_did_not_ask_the_question_is_not_the_default():
    fit = direct(pd.concat([survey(1, 2005), survey(2, 2010), survey(3, 2015).assign(y=None)]), time="year")
    assert (fit.time(), sae.change(fit).settings["to_time"]) == (2010, 2010)


def test_an_area_that_one_round_missed_is_named_once():
    fit = direct(
        pd.concat([survey(1, 2005), survey(2, 2010).query("area > 0"), survey(3, 2015).query("area > 0")]), time="year"
    )
    (missed,) = [note.text for note in fit.notes if "no sample" in note.text]
    assert "at one time or more: 1 of 3 areas" in missed
    assert sae.area_table(sae.change(fit))[["quality", "note"]].iloc[0].tolist() == ["suppress", "in 2015: no sample"]
