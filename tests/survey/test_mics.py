"""MICS indicators on made-up files, against the same definitions written in pandas, and against DHS's rates."""

import numpy as np
import pandas as pd
import pytest

import smallarea as sae
from smallarea.algorithms.survey.dhs import catalogue
from support.reference import shared_path

pytestmark = pytest.mark.filterwarnings("ignore::smallarea.SmallAreaWarning")
ROWS = 900
YES_NO = [1, 2, 2, 8, 9]
SKIPPED = [1, 2, 9, *[np.nan] * 4]
WATER = [11, 12, 13, 21, 32, 41, 51, 61, 72, 81, 91, 92, 96]


def ticks(stem, letters):
    return {stem + letter: [letter, *[""] * 2 * len(letters)] for letter in letters}


CODES = {
    "ch": {
        "UF17": [1] * 9 + [2],
        "CAGE": range(12),
        **{name + "FLAG": [0, 0, 0, 1] for name in ("HAZ", "WHZ", "WAZ")},
        **{name + "2": [-3.5, -3, -2.01, -2, 0, 2, 2.5] for name in ("HAZ", "WHZ", "WAZ")},
        "BR1": [1, 2, 3, 8],
        "BR2": SKIPPED,
        "BD3": [1, 1, 2, np.nan],
        "CA18": [1, 2, 3, np.nan],
        **{"BD7" + letter: [2] * 40 + [1, 8] for letter in "ABCDEX"},
        **{"BD8" + letter: [2] * 60 + [1] for letter in "ABCDEFGHIJKLMNX"},
        **dict.fromkeys(("CA1", "CA7A", "CA7B", "CA14", "CA16", "CA17"), YES_NO),
    },
    "wm": {
        "WM17": [1] * 9 + [3],
        "CM17": [0, 1],
        "WB4": range(15, 30),
        "MSTATUS": [1, 2, 3],
        **ticks("MN3", "ABC"),
        **ticks("MN19", "ABC"),
        **ticks("PN23", "ABCFGH"),
        **ticks("CP4", "ABCDEFGHIJKL"),
        "MN5": [1, 3, 4, 12, 98, np.nan, np.nan],
        "MN20": [11, 21, 26, 31, 36, 76, 96],
        "MN22": SKIPPED,
        "MN37U": [0, 1, 2, 9, np.nan, np.nan],
        "MN37N": [0, 1, 5],
        "PN22U": [1, 2, 3, np.nan],
        "PN22N": [1, 2, 3],
        "CP1": [1, 2, 2, 2],
        "CP2": [1, 1, 2, 9],
        "WAGEM": [13, 15, 17, 18, 22, np.nan, np.nan, np.nan],
        "WB6A": [0, 1, 2, 7, 9, np.nan, np.nan],
        "WB14": [1, 2, 3, np.nan, np.nan],
        **dict.fromkeys(("PN5", "PN9", "HA14", "HA19", "HA22", "HA24"), SKIPPED),
    },
    "hh": {
        "HH46": [1] * 9 + [4],
        "HH48": range(1, 9),
        "HC8": [1, 2, 3],
        "EU1": [1, 5, 6, 7, 97],
        "EU4": SKIPPED,
        "WS1": WATER,
        "WS2": WATER[:-3],
        "WS3": [1, 2, 3, np.nan],
        "WS4": [0, 30, 31, 998, np.nan],
        "WS11": [11, 13, 14, 18, 22, 23, 31, 95],
        "WS15": [1, 2, np.nan],
        "HW1": range(1, 7),
        "HW2": SKIPPED,
        **ticks("HW7", "ABC"),
    },
}


def ticked(rows, stem, letters):
    return (rows[[stem + letter for letter in letters]] != "").any(axis=1)


def basic_water(rows):
    source, near = rows.WS1.where(~rows.WS1.isin([91, 92]), rows.WS2), rows.WS4 <= 30
    fetched = source.isin([13, 14, 21, 31, 41, 51]) & (rows.WS3.isin([1, 2]) | near)
    return source.isin([11, 12]) | (source.isin([61, 71, 72]) & near) | fetched


def postnatal(rows):
    soon = (rows.PN22U == 1) | ((rows.PN22U == 2) & rows.PN22N.isin([1, 2]))
    return (rows.PN5 == 1) | (rows.PN9 == 1) | (ticked(rows, "PN23", "ABCFG") & soon)


# What a user types: the file, who counts, and the yes.
BY_HAND = {
    "stunting": ("ch", "HAZFLAG == 0", "HAZ2 < -2"),
    "severe stunting": ("ch", "HAZFLAG == 0", "HAZ2 < -3"),
    "wasted": ("ch", "WHZFLAG == 0", "WHZ2 < -2"),
    "overweight": ("ch", "WHZFLAG == 0", "WHZ2 > 2"),
    "underweight": ("ch", "WAZFLAG == 0", "WAZ2 < -2"),
    "birth registered": ("ch", "HH1 > 0", "BR1 <= 2 or BR2 == 1"),
    "exclusive": ("ch", "CAGE < 6", lambda rows: (rows.BD3 == 1) & (rows.filter(regex="BD[78]") == 2).all(axis=1)),
    "diarrhea": ("ch", "HH1 > 0", "CA1 == 1"),
    "rehydration": ("ch", "CA1 == 1", "CA7A == 1 or CA7B == 1"),
    "fever": ("ch", "HH1 > 0", "CA14 == 1"),
    "respiratory": ("ch", "HH1 > 0", "CA16 == 1 and CA17 == 1 and CA18 in [1, 3]"),
    "skilled antenatal": ("wm", "CM17 == 1", lambda rows: ticked(rows, "MN3", "ABC")),
    "four antenatal": ("wm", "CM17 == 1", "4 <= MN5 <= 97"),
    "skilled attendant": ("wm", "CM17 == 1", lambda rows: ticked(rows, "MN19", "ABC")),
    "facility delivery": ("wm", "CM17 == 1", "21 <= MN20 <= 36"),
    "cesarean": ("wm", "CM17 == 1", "MN22 <= 2"),
    "within an hour": ("wm", "CM17 == 1", "MN37U == 0 or (MN37U == 1 and MN37N == 0)"),
    "postnatal": ("wm", "CM17 == 1", postnatal),
    "modern": ("wm", "MSTATUS == 1", lambda rows: ticked(rows, "CP4", "ABCDEFGHIJK") & (rows.CP1 > 1) & (rows.CP2 < 2)),
    "married before 18": ("wm", "20 <= WB4 <= 24", "WAGEM < 18"),
    "married before 15": ("wm", "20 <= WB4 <= 24", "WAGEM < 15"),
    "literacy": ("wm", "WB4 <= 24", "2 <= WB6A <= 7 or WB14 == 3"),
    "tested HIV": ("wm", "HH1 > 0", "HA14 == 1 or HA19 == 1 or HA22 == 1 or HA24 == 1"),
    "electricity": ("hh", "HH1 > 0", "HC8 <= 2"),
    "clean cooking": ("hh", "EU1 != 97", "EU1 <= 5 or (EU1 == 6 and EU4 == 1)"),
    "improved water": ("hh", "HH1 > 0", "WS1 not in [32, 81, 96]"),
    "basic water": ("hh", "HH1 > 0", basic_water),
    "basic sanitation": ("hh", "HH1 > 0", "WS11 not in [14, 23, 95] and WS15 == 2"),
    "open defecation": ("hh", "HH1 > 0", "WS11 == 95"),
    "handwashing": ("hh", "HW1 <= 4", lambda rows: (rows.HW2 == 1) & ticked(rows, "HW7", "AB")),
}


@pytest.fixture(scope="module")
def survey(tmp_path_factory):
    """Its folder, and each file's complete interviews."""
    folder, rng, complete = tmp_path_factory.mktemp("mics"), np.random.default_rng(0), {}
    for kind, codes in CODES.items():
        rows = pd.DataFrame({name: rng.choice(list(values), ROWS) for name, values in codes.items()})
        cluster, is_done = np.arange(ROWS) % 36, rows.iloc[:, 0] == 1
        rows = rows.assign(HH1=cluster + 1, HH6=cluster % 2 + 1, HH7=cluster // 12 + 1)
        rows[f"{kind}weight"] = rng.uniform(0.5, 2, ROWS) * is_done
        rows.to_stata(folder / f"{kind}.dta", write_index=False, value_labels={"HH7": {1: "N", 2: "C", 3: "S"}})
        complete[kind] = rows[is_done]
    return folder, complete


def by_hand(words, complete):
    kind, among, yes = BY_HAND[words]
    rows = complete[kind].query(among)
    weight = rows[f"{kind}weight"] * (rows["HH48"] if kind == "hh" and words != "clean cooking" else 1)
    return np.average(yes(rows) if callable(yes) else rows.eval(yes), weights=weight), len(rows)


def test_every_definition_is_the_one_written_by_hand(survey):
    shares = {each.id for each in catalogue.definitions("mics").values() if not each.rate}
    assert {catalogue.find(words, "mics").id for words in BY_HAND} == shares
    for words, (kind, _, _) in BY_HAND.items():
        with pytest.warns(sae.SmallAreaWarning, match="unchecked"):
            found = sae.mics_indicator(survey[0] / f"{kind}.dta", words).attrs
        assert (found["estimate"], found["n_cases"]) == pytest.approx(by_hand(words, survey[1])), words
        assert 0 < found["estimate"] < 1


def test_piped_water_counts_although_its_questions_on_fetching_are_skipped(survey, tmp_path):
    homes = survey[1]["hh"].assign(WS1=lambda rows: rows["WS1"].mask(rows.index % 2 == 0, 11))
    homes.loc[homes["WS1"].isin([11, 12]), ["WS3", "WS4"]] = np.nan
    homes.to_csv(tmp_path / "hh.csv")
    found = sae.mics_indicator(tmp_path / "hh.csv", "basic water").attrs
    assert (found["estimate"], found["n_cases"]) == pytest.approx(by_hand("basic water", {"hh": homes}))


def test_the_design_is_the_files_own_or_the_template(survey, tmp_path):
    rows = sae.mics_indicator(survey[0] / "ch.dta", "fever")
    assert (rows["cluster"].nunique(), rows["stratum"].nunique(), set(rows["region"])) == (36, 6, {"N", "C", "S"})
    assert (rows["urban"] == rows["cluster"] % 2).all()
    own = survey[1]["ch"].eval("PSU = (HH1 + 1) // 2\nstratum = HH7", engine="python")
    own["HH6"] = own["HH6"].mask(own["HH1"] == 1, 3).mask(own["HH1"] == 2, 4)
    own.to_stata(tmp_path / "ch.dta", value_labels={"HH6": {3: "Rural without road", 4: "Camp"}})
    with pytest.warns(sae.SmallAreaWarning, match="besides urban and rural: Camp"):
        rows = sae.mics_indicator(tmp_path / "ch.dta", "fever")
    assert (rows["cluster"].nunique(), rows["hh1"].nunique(), rows["stratum"].nunique()) == (18, 36, 3)
    assert rows.groupby("hh1")["urban"].first().fillna(-1).tolist()[:3] == [0, -1, 1]


def test_another_file_round_or_questionnaire_is_refused(survey, tmp_path):
    with pytest.raises(sae.InputError, match=r"needs the file of children under five \(ch\).*women's file"):
        sae.mics_indicator(survey[0] / "wm.dta", "stunting")
    survey[1]["ch"].drop(columns="UF17").to_csv(tmp_path / "ch.csv")
    with pytest.raises(sae.InputError, match="not a MICS6 file"):
        sae.mics_indicator(tmp_path / "ch.csv", "fever")
    assert len(sae.mics_indicator(tmp_path / "ch.csv", rule="CA14 = 1")) == len(survey[1]["ch"])
    survey[1]["wm"].assign(**dict.fromkeys(ticks("CP4", "ABCDEFGHIJK"), "")).to_csv(tmp_path / "wm.csv")
    with pytest.raises(sae.InputError, match="lacks cp4a"):
        sae.mics_indicator(tmp_path / "wm.csv", "modern")


def test_a_sheet_takes_mics_ids(survey):
    folder, complete = survey
    sheet = pd.DataFrame({"id": ["MICS_BASIC_WATER", "mics_stunting", None], "file": [None, "ch.dta", "ch.dta"]})
    sheet = sheet.assign(name=["basic water", "stunting", "fever"], field=[None, None, "CA14"], yes=[None, None, 1])
    made = sae.produce(folder / "hh.dta", indicators=sheet, design=sae.Design(weight="hhweight"))
    assert made.by_area["region"].tolist() == ["C", "N", "S"]
    for name in sheet["name"]:
        assert made.nation[name].rows[["estimate", "n_obs"]].iloc[0].tolist() == pytest.approx(by_hand(name, complete))


def test_birth_histories_give_the_rates_of_the_same_births_in_dhs_form(tmp_path):
    paths = {name: shared_path(f"data/dhs_model/{name}.dta") for name in ("women", "births")}
    names = {"v001": "HH1", "v002": "HH2", "v003": "LN", "v008": "WDOI", "v011": "WDOB", "v005": "wmweight"}
    women = pd.read_stata(paths["women"], columns=list(names), convert_categoricals=False).rename(columns=names)
    women.assign(WM17=1).to_csv(tmp_path / "wm.csv", index=False)
    names = {**names, "b3": "BH4C", "b7": "BH9C", "b5": "BH5"}
    births = pd.read_stata(paths["births"], convert_categoricals=False).rename(columns=names).filter(names.values())
    births.assign(BH5=2 - births["BH5"], BH9C=births["BH9C"].fillna(0)).to_csv(tmp_path / "bh.csv", index=False)

    tfr = sae.mics_indicator(tmp_path / "bh.csv", "MICS_TFR", join_files=[tmp_path / "wm.csv"])
    assert tfr.attrs["estimate"] == pytest.approx(4.718, abs=5e-4)  # as published
    for years in (None, 5):
        ours = sae.mics_indicator(tmp_path / "bh.csv", "under-five mortality", period_years=years)
        assert ours.attrs == pytest.approx(
            sae.dhs_indicator(paths["births"], "CM_ECMR_C_U5F", period_years=years).attrs
        )
    assert ours["time"].nunique() == 3
