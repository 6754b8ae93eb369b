"""Productions of direct estimates, which are quick: what each column means, and what a rerun does."""

import hashlib
import json

import numpy as np
import pandas as pd
import pytest

import smallarea as sae
from smallarea.algorithms.production import run
from smallarea.algorithms.production.folder import fits_in, warnings_about
from smallarea.algorithms.results.fit import Better
from support.reference import shared_frame, shared_path
from support.surveys import random_survey

pytestmark = pytest.mark.filterwarnings("ignore::smallarea.SmallAreaWarning")
DESIGN = sae.Design(weight="weight", cluster="cluster", strata="stratum")
SURVEY = random_survey(1)
POOR, INCOME = {"name": "poverty", "field": "poor"}, {"name": "pay", "field": "income"}


def produce(rows, folder=None, survey=SURVEY, **more):
    more = {"survey_area": "area", "design": DESIGN, **more}
    return sae.produce(survey, indicators=pd.DataFrame(rows), folder=folder, **more)


def figures(fit):
    return fit.rows[["estimate", "se", "n_obs"]].to_numpy(float)


def direct(values, survey=SURVEY, **more):
    return figures(sae.direct(survey.assign(y=values), outcome="y", design=DESIGN, **{"survey_area": "area", **more}))


def names_in(folder):
    return [path.stem for path in fits_in(folder)]


def test_every_column_means_what_it_would_by_hand(tmp_path):
    survey = SURVEY.assign(coded=np.where(SURVEY.index % 9, 2 - SURVEY["poor"], 8), size=SURVEY.index % 4 + 1)
    survey["gappy"] = survey["income"].where(survey.index % 10 > 0)
    survey["psu"] = 100 * survey["stratum"] + survey["cluster"]
    survey.drop(columns="area").assign(other=survey["poor"]).to_csv(tmp_path / "other.csv", index=False)
    described = {"label": "Poor people", "unit": "of all", "better": "Lower", "target": "20%", "breaks": "10;20"}
    rows = [
        {"name": "coded", "field": "CODED", "yes": "1", "missing": "8", **described},
        {"name": "women", "field": "poor", "among": 'sex = "female"'},
        {"name": "rich", "rule": "gappy > 400", "among": 'age != "5-9"'},
        {"name": "per_head", "field": "income", "trials": "size"},
        {"name": "other", "field": "other", "file": str(tmp_path / "other.csv")},
    ]
    made = produce(rows, survey=survey, design=sae.Design(weight="weight", cluster="psu", strata="stratum"))
    assert not made.failures
    expected = {
        "coded": direct(survey["poor"].where(survey["coded"] != 8)),
        "women": direct(survey["poor"].where(survey["sex"] == "female")),
        "rich": direct((survey["gappy"] > 400).astype(float).where(survey["gappy"].notna() & (survey["age"] != "5-9"))),
        "per_head": direct(survey["income"], survey, trials="size"),
        "other": direct(survey["poor"]),
    }
    for name, fit in made.fits.items():
        np.testing.assert_allclose(figures(fit), expected[name], err_msg=name)
        np.testing.assert_allclose(made.by_area[name], expected[name][:, 0])
    np.testing.assert_allclose(figures(made.nation["other"]), direct(survey["poor"], survey_area=None))
    found = made.nation["coded"].indicator()
    assert (found.label, found.unit, found.better) == ("Poor people", "of all", Better.LOWER)
    assert (found.target, found.breaks) == (0.2, (0.1, 0.2))
    assert list(made.by_area)[:5] == ["area", "coded", "coded_lo", "coded_hi", "coded_q"]
    assert list(made.table["indicator"].unique()) == list(expected)


def test_of_indicators_with_different_people_only_one_that_names_its_population_is_published_with_counts():
    rows = [{"name": "women", "field": "poor", "among": 'sex = "female"', "population": "people"}, POOR]
    areas = pd.DataFrame({"area": ["a", "b"], "people": [1e6, 2e6]})
    survey = SURVEY.assign(area=np.where(SURVEY["stratum"] % 2, "a", "b"))
    made = produce(rows, survey=survey, areas=areas, area_id="area", population="people")
    table = sae.publish(made, withhold=False)
    assert set(table.loc[table["count"].notna(), "topic"]) == {"women"}


def test_a_failure_is_named_and_stops_no_other(tmp_path):
    slips = {
        "absent": ({"field": "nothing"}, "has no field “nothing”"),
        "typo": ({"rule": "incme > 3"}, "has no field “incme”"),
        "both": ({"field": "poor", "rule": "poor = 1"}, "one of “field”"),
        "nobody": ({"field": "poor", "among": "income < 0"}, "No row"),
        "words": ({"field": "sex"}, "Field “sex”"),
        "way": ({"field": "poor", "better": "sideways"}, "higher, lower"),
        "aim": ({"field": "poor", "target": "soon"}, "as a target"),
        "lost": ({"field": "poor", "file": "lost.csv"}, "no file “lost.csv”"),
        "weight": ({"field": "income"}, "another name"),
        "dhs": ({"id": "CN_NUTS_C_HA2"}, "not a DHS recode"),
        "../up": ({"field": "poor"}, "can't be used as a file name"),
    }
    made = produce([*({"name": name, **cells} for name, (cells, _) in slips.items()), POOR], tmp_path / "out")
    assert [name for name, (_, said) in slips.items() if said not in made.failures[name]] == [], made.failures
    assert sorted(path.relative_to(tmp_path).as_posix() for path in tmp_path.rglob("*.saefit")) == [
        "out/nation/poverty.saefit",
        "out/poverty.saefit",
    ]
    assert "absent, typo" in warnings_about(tmp_path / "out")[0]
    with pytest.raises(sae.InputError, match="No indicator could be made"):
        produce([{"name": "a", "field": "nothing"}], tmp_path / "none")
    assert not (tmp_path / "none").exists()


def test_a_rerun_estimates_only_what_changed_and_says_what_moved(tmp_path):
    assert produce([POOR, INCOME], tmp_path).estimated == ("poverty", "pay")
    written = (tmp_path / "poverty.saefit").stat().st_mtime_ns
    again = produce([{**INCOME, "label": "Pay"}, POOR], tmp_path, SURVEY.assign(age="other", more=1))
    assert (again.estimated, len(again.changes), names_in(tmp_path)) == ((), 0, ["pay", "poverty"])
    assert sae.load_fit(tmp_path / "pay.saefit").indicator().label == "Pay"

    raised = SURVEY.assign(income=SURVEY["income"] + 10 * (SURVEY["area"] == 3))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("smallarea.library.notes._LOG.info", (said := []).append)
        again = produce([INCOME, POOR], tmp_path, raised)
    assert again.estimated == ("pay",)
    assert again.changes["area_id"].tolist() == ["3", "ALL"]
    assert again.changes["change"][0] == pytest.approx(10)
    assert any(text.startswith("pay: 2 of 9 figures changed") and "largest change is in 3" in text for text in said)
    assert (tmp_path / "poverty.saefit").stat().st_mtime_ns == written


@pytest.mark.parametrize(
    "change",
    [
        {"design": sae.Design(weight="weight", cluster="cluster", strata="stratum", lonely="certainty")},
        {"survey": SURVEY.assign(weight=SURVEY["weight"] + 1)},
        {"survey": SURVEY.assign(area=SURVEY["area"] // 2)},
        {"min_cases": 30},
        {"rules": "width"},
    ],
)
def test_whatever_an_estimate_depends_on_makes_it_again(tmp_path, change):
    produce([POOR], tmp_path)
    assert produce([POOR], tmp_path, **change).estimated == ("poverty",)


def test_replicate_weights_and_calibration_reach_each_indicator_and_its_key(tmp_path):
    groups = (SURVEY["stratum"] * 7 + SURVEY["cluster"]) % 5
    survey = SURVEY.assign(**{f"rep{n}": SURVEY["weight"] * 1.25 * (groups != n - 1) for n in range(1, 6)})
    replicated = sae.Design(weight="weight", replicate_prefix="rep", replicate_type="jk1")
    calibrated = sae.Design(weight="weight", cluster="cluster", strata="stratum", calibrated_on="sex")
    for design, change in ((replicated, {"rep5": survey["rep4"]}), (calibrated, {"sex": survey["age"]})):
        for rows in (survey, survey.assign(**change)):
            made = produce([POOR], tmp_path, rows, design=design)
            assert made.estimated == ("poverty",)
            alone = sae.direct(rows, outcome="poor", survey_area="area", design=design)
            np.testing.assert_allclose(figures(made.fits["poverty"]), figures(alone))


def test_no_old_fit_stays_to_be_published(tmp_path):
    produce([POOR, INCOME, {"name": "town", "field": "urban"}], tmp_path)
    (tmp_path / "mine.saefit").write_bytes((tmp_path / "pay.saefit").read_bytes())
    with pytest.warns(sae.SmallAreaWarning, match="other fits too.*mine.saefit"):
        produce([POOR, {**INCOME, "field": "gone"}], tmp_path)
    assert (names_in(tmp_path), names_in(tmp_path / "nation")) == (["poverty", "mine"], ["poverty"])
    assert names_in(tmp_path / "withdrawn") == ["pay", "town"]
    assert produce([POOR, INCOME], tmp_path).estimated == ()
    assert (names_in(tmp_path / "withdrawn"), warnings_about(tmp_path)) == (["town"], [])


def test_damaged_files_are_made_again(tmp_path):
    produce([POOR, INCOME], tmp_path)
    whole = (tmp_path / "pay.saefit").read_bytes()
    for name in ("pay.saefit", "nation/poverty.saefit", "work/poverty.estimate"):
        (tmp_path / name).write_bytes(whole[:100])
    assert produce([POOR, INCOME], tmp_path).estimated == ("poverty",)
    assert (tmp_path / "pay.saefit").read_bytes() == whole
    for name in ("run.json", "figures.csv"):
        (tmp_path / "record" / name).write_text("{")
    assert produce([POOR, INCOME], tmp_path).estimated == ()


def test_an_interrupted_run_resumes_and_compares_with_the_last_whole_one(tmp_path, monkeypatch):
    produce([POOR, INCOME], tmp_path)
    other, estimate = SURVEY.assign(weight=SURVEY["weight"] + 9), run.estimate_or_reason

    def until_pay(setting, sample, progress):
        if "pay" in sample.columns:
            raise KeyboardInterrupt
        return estimate(setting, sample, progress)

    monkeypatch.setattr(run, "estimate_or_reason", until_pay)
    with pytest.raises(KeyboardInterrupt):
        produce([POOR, INCOME], tmp_path, other)
    monkeypatch.undo()
    assert names_in(tmp_path) == ["poverty"]
    assert "has not finished" in warnings_about(tmp_path)[0]
    resumed = produce([POOR, INCOME], tmp_path, other)
    assert (resumed.estimated, set(resumed.changes["indicator"])) == (("pay",), {"poverty", "pay"})


def test_dhs_indicators_of_several_recodes_are_the_published_ones(tmp_path):
    ids = {
        "Height-for-age (-2SD)": ("CN_NUTS_C_HA2", "members.dta"),
        "Treated with ORS": ("CH_DIAT_C_ORS", "children.dta"),
        "Currently using a modern method": ("FP_CUSM_W_MOD", ""),
    }
    rows = [{"name": code, "id": code, "file": file} for code, file in ids.values()]
    rows += [{"name": "born", "field": "v201", "among": "v012 >= 40"}, {"name": "tfr", "id": "FE_FRTR_W_TFR"}]
    rows += [{"name": "gfr", "id": "FE_FRTR_W_GFR"}, {"name": "town", "id": "FP_CUSM_W_MOD", "among": "v025 = 1"}]
    rows += [{"name": "hiv", "id": "HA_HIVP_M_HIV", "file": "ZZAR61FL.DTA; men.dta"}]
    women = shared_path("data/dhs_model/women.dta")
    made = produce(rows, tmp_path, women, survey_area=None, design=sae.Design(strata="v023"))
    assert not made.failures
    key = shared_frame("data/dhs_model/verified_indicators.csv").query("group == 'women'")
    key = key.set_index(["indicator", "domain"])[["estimate", "se", "n"]].astype(float)
    names = {title: code for title, (code, _) in ids.items()} | {"Children ever born to women age 40-49": "born"}
    for title, name in names.items():
        expected = key.loc[title].loc[[*made.fits[name].area_ids, "Total"]]
        np.testing.assert_allclose([*figures(made.fits[name]), *figures(made.nation[name])], expected, rtol=1e-6)
    np.testing.assert_allclose(figures(made.nation["town"])[0], key.loc[list(ids)[2], "Urban"], rtol=1e-6)
    assert [made.nation[name].rows["estimate"][0] for name in ("tfr", "gfr")] == pytest.approx([4.718, 0.1631], 5e-4)
    inputs = json.loads((tmp_path / "record" / "run.json").read_text(encoding="utf-8"))["inputs"]
    members = hashlib.sha256(women.with_name("members.dta").read_bytes()).hexdigest()
    assert {each["name"]: each["sha256"] for each in inputs}["members.dta"] == members
