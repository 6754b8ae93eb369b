"""From DHS's model files, through QGIS, to its published estimates and errors."""

import numpy as np
import pandas as pd
import pytest

from smallarea.algorithms.results.bands import combine_bands
from smallarea.algorithms.results.fitfile import load_fit
from smallarea.algorithms.survey.design import DesignFields
from smallarea.algorithms.survey.dhs import catalogue
from smallarea.algorithms.survey.direct import DirectEstimator, direct_estimates
from smallarea.algorithms.tables.table import Table
from support.cases import inputs_for
from support.checkout import ROOT
from support.dhs import DIFFER, PUBLISHED, model_files
from support.layers import memory_layer
from support.processing import refusal, run
from support.reference import shared_frame, shared_path

DESIGN = {"OUTCOME": "value", "WEIGHT": "weight", "CLUSTER": "cluster", "STRATA": "stratum"}
PRINTED = 0.00051


def model_file(name):
    return shared_path(f"data/dhs_model/{name}")


def by_domain(folder, post_neonatal=False, **inputs):
    """The tool's rows, estimated for the nation, for town and country, and for each region."""
    run("dhsindicator", **inputs, OUTPUT=folder / "rows.csv")
    rows = pd.read_csv(folder / "rows.csv")
    regions = "Region " + rows["region"].astype(str).str[-1]
    rows = rows.assign(all="Total", residence=rows["urban"].map({1: "Urban", 0: "Rural"}), region=regions)
    groups, design = ("band",) * ("band" in rows), DesignFields("weight", "cluster", ("stratum",))
    fits = [
        direct_estimates(
            Table(rows, "rows"), DirectEstimator(("value",), area, design, "trials" if groups else None, groups)
        )
        for area in ("all", "residence", "region")
    ]
    is_combined = groups and inputs.get("INDICATOR") != "FE_FRTR_W_GFR"
    found = [
        combine_bands(fit, post_neonatal=post_neonatal).rows if is_combined else fit.rows.iloc[fit.select()]
        for fit in fits
    ]
    return pd.concat(found).set_index("area_id")


@pytest.mark.parametrize("suffix", ["dta", "sav"])
def test_every_verified_row(tmp_path, suffix):
    verified = shared_frame("data/dhs_model/verified_indicators.csv")
    if suffix == "sav":
        pytest.importorskip("pyreadstat")
        verified = verified[verified["file"].isin(["women", "children"])]
    for (file, denominator, rule), key in verified.groupby(["file", "denominator", "outcome"]):
        inputs = {"FILE": model_file(f"{file}.{suffix}"), "DENOMINATOR": denominator, "RULE": rule}
        found = by_domain(tmp_path, **inputs).loc[key["domain"]]
        np.testing.assert_allclose(
            found[["estimate", "se", "n_obs"]], key[["estimate", "se", "n"]], rtol=1e-6, err_msg=rule
        )


@pytest.mark.parametrize(("name", "rate", "per"), [("FE_FRTR_W_GFR", "gfr", 1000), ("FE_FRTR_W_TFR", "tfr", 1)])
def test_verified_fertility(tmp_path, name, rate, per):
    key = shared_frame("data/dhs_model/verified_fertility.csv")
    found = by_domain(tmp_path, FILE=model_file("women.dta"), INDICATOR=name).loc[key["domain"]]
    np.testing.assert_allclose(per * found[["estimate", "se"]], key[[rate, f"{rate}_se_taylor"]], rtol=2e-6)


@pytest.mark.long
def test_further_published_rows(tmp_path):
    published = (
        shared_frame("data/dhs_model/published_sampling_errors.csv").set_index(["group", "indicator"]).sort_index()
    )
    for row, (name, denominator, rule) in PUBLISHED.items():
        definition = catalogue.definitions()[name]
        first, *others = model_files(definition)
        inputs = {"FILE": first, "JOIN_FILES": others, "INDICATOR": name, "DENOMINATOR": denominator, "RULE": rule}
        inputs["post_neonatal"] = row[1].startswith("Post-neonatal")
        periods = {row: None}
        if definition.rate == "mortality":
            periods[row[0], row[1].replace("0-4", "0-9")] = 120
        for titled, period in periods.items():
            key, per = published.loc[titled], 1000 if definition.rate == "mortality" else 1
            found = per * by_domain(tmp_path, **inputs, PERIOD=period).loc[key["domain"], ["estimate", "se"]]
            allowed = DIFFER.get(row, PRINTED)
            np.testing.assert_allclose(found["estimate"], key["estimate"], rtol=0, atol=allowed, err_msg=str(titled))
            # The report's errors of rates come from a jackknife that ignores the strata.
            tolerance = {"rtol": 0.15} if definition.rate else {"rtol": 0, "atol": allowed}
            np.testing.assert_allclose(found["se"], key["se"], **tolerance, err_msg=str(titled))


def test_fertility_chains_through_the_direct_and_the_unit_level_tools(tmp_path):
    rows = run("dhsindicator", FILE=model_file("women.dta"), INDICATOR="total fertility")
    assert rows.results["ESTIMATE"] == pytest.approx(4.718, abs=PRINTED)
    by_band = {"SURVEY": rows.layer(), **DESIGN, "TRIALS": "trials", "GROUP": "band", "FIT": tmp_path / "bands.saefit"}
    run("direct", **by_band)
    nation = run("combinebands", FIT=by_band["FIT"]).frame()
    assert nation[["estimate", "se"]].iloc[0].tolist() == pytest.approx([4.718102, 0.1881513], rel=1e-6)

    regions = {"AREAS": memory_layer({"id": sorted(set(rows.frame()["region"]))}), "AREA_ID": "id"}
    run("unitlevel", **by_band, **regions, SURVEY_AREA="region", FAMILY=2, EFFECT=1, DRAWS=400)
    smooth = run("combinebands", FIT=by_band["FIT"], **regions).frame()
    assert ((smooth["estimate"] - smooth["direct"]).abs() < 0.15 * smooth["direct"]).sum() >= 3
    assert smooth["estimate"].idxmin() == smooth["direct"].idxmin()


def test_bands_are_combined_draw_by_draw(tmp_path):
    inputs = inputs_for("combinebands", tmp_path)
    run("combinebands", **inputs, INDICATOR="y", OUTPUT_FIT=tmp_path / "total.saefit")
    draws = load_fit(inputs["FIT"]).draws
    np.testing.assert_allclose(load_fit(tmp_path / "total.saefit").draws, 5 * (draws[:, 2:4] + draws[:, 4:]))


def test_the_log_gives_the_rule_its_status_and_the_national_figure():
    log = run("dhsindicator", FILE=model_file("members.dta"), INDICATOR="stunted").log
    for expected in ("hc70 < -200", "checked against a published figure", "0.359", "2559", "stratum hv023"):
        assert expected in log


@pytest.mark.parametrize(
    ("file", "indicator", "named"),
    [
        ("women.dta", "CN_NUTS_C_HA2", "made from hc70, and needs the household members' file (PR)"),
        ("children.dta", "ED_EDUC_W_SEH", "needs the women's file (IR)"),
        ("children.dta", "CM_ECMR_C_U5F", "needs the births file (BR)"),
        ("women.dta", "HA_HIVP_B_HIV", "needs the men's file (MR)"),
        ("women.dta", "CO_MOBB_W_MOB", "lacks v169a"),
    ],
)
def test_the_wrong_file_is_named(file, indicator, named):
    assert named in refusal("dhsindicator", FILE=model_file(file), INDICATOR=indicator)


def test_any_survey_works_with_a_rule_of_one_s_own(tmp_path):
    children = {"HH1": [1, 1, 2], "chweight": [2.0, 1, 1], "age": [3, 9, 4], "HAZ2": [-2.5, -3, 0], "HL4": [1, 2, 2]}
    pd.DataFrame(children).to_csv(tmp_path / "ch.csv", index=False)
    design = {"CLUSTER_VARIABLE": "HH1", "WEIGHT_VARIABLE": "chweight", "FIELDS": "HL4"}
    done = run("dhsindicator", FILE=tmp_path / "ch.csv", DENOMINATOR="age < 5", RULE="HAZ2 < -2", **design)
    assert done.results["ESTIMATE"] == pytest.approx(2 / 3)
    assert done.frame()["hl4"].tolist() == [1, 2]


@pytest.mark.parametrize("output", ["memory:", "rows.gpkg", "rows.csv"])
def test_the_title_reaches_the_fit_through_any_format(tmp_path, output):
    place = output if output == "memory:" else tmp_path / output
    rows = run("dhsindicator", **inputs_for("dhsindicator", tmp_path), OUTPUT=place)
    run("direct", SURVEY=rows.layer() if output == "memory:" else place, **DESIGN, FIT=tmp_path / "fit.saefit")
    assert load_fit(tmp_path / "fit.saefit").indicators[0].label == "Secondary or higher education, among women"


def test_missing_codes_are_left_out_of_a_rule(tmp_path):
    kids = ROOT / "tests/fixtures/faults/codes/kids.dta"
    pd.read_stata(kids, convert_categoricals=False).to_csv(tmp_path / "kids.csv", index=False)
    for inputs in ({"FILE": kids}, {"FILE": tmp_path / "kids.csv", "MISSING": "9996..9998"}):
        assert run("dhsindicator", **inputs, RULE="hw70 < -200").results["ESTIMATE"] == pytest.approx(0.3311, abs=5e-5)


def test_the_list_shows_rule_and_status():
    row = run("dhslist", SEARCH="stunted").frame().iloc[0]
    assert (row["id"], row["rule"], row["status"]) == ("CN_NUTS_C_HA2", "hc70 < -200", "checked")


def test_fields_are_kept_from_every_joined_file():
    files = {"FILE": model_file("ZZAR61FL.DTA"), "JOIN_FILES": [model_file("men.dta")]}
    rows = run("dhsindicator", **files, INDICATOR="HA_HIVP_M_HIV", FIELDS="mv012, hiv03").frame().dropna(subset="value")
    assert rows["mv012"].between(15, 49).all()
    assert (rows["hiv03"].between(1, 3) == rows["value"]).all()


def test_post_neonatal_mortality_needs_the_bands_of_infants(tmp_path):
    assert "bands of infant mortality" in refusal(
        "combinebands", **inputs_for("combinebands", tmp_path), POST_NEONATAL=True
    )
