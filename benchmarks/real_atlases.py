"""The real surveys of ../shared through the tools, to atlases and maps of change that a person must look at.

python benchmarks/real_atlases.py FOLDER [CASE ...]
"""

import sys
from pathlib import Path

from qgis.core import QgsVectorLayer  # before pandas, or two zlibs are mixed and printing crashes

# isort: split
import pandas as pd

import harness  # noqa: F401
from support.pictures import save_maps
from support.processing import run, start_qgis
from support.reference import shared_frame, shared_path

FORMS = {"PDF": "pdf", "HTML": "html", "XLSX": "xlsx", "PROJECT": "qgz"}
KING_OUTCOMES = {
    "diab2": "Type 2 diabetes",
    "obese": "Obesity",
    "smoker1": "Smoking",
    "genhlth2": "Fair or poor health",
    "fmd": "Frequent mental distress",
}
DHS_FILES = {
    "members.dta": ["CN_NUTS_C_HA2", "CN_NUTS_C_WH2", "CN_NUTS_C_WA2"],
    "children.dta": ["CH_DIAT_C_ORS", "CH_VACC_C_DP3", "CH_VACC_C_MSL", "RH_DELA_C_SKP"],
    "women.dta": ["FP_CUSM_W_MOD", "ED_EDUC_W_SEH", "ED_LITR_W_LIT", "FE_FRTR_W_TFR"],
    "births.dta": ["CM_ECMR_C_U5M"],
}


def saved(rows, path):
    pd.DataFrame(rows).to_csv(path, index=False)
    return path


def publish(folder, areas, **choices):
    run("publish", **choices, **areas, **{name: folder / f"atlas.{suffix}" for name, suffix in FORMS.items()})


def produce(folder, sheet, areas, **survey):
    done = run("produce", INDICATORS=saved(sheet, folder / "sheet.csv"), **survey, **areas, FOLDER=folder / "fits")
    if done.results["N_FAILED"]:
        sys.exit(done.warnings)
    publish(folder, areas, FOLDER=folder / "fits")
    return f"{len(sheet)} indicators"


def over_time(folder, direct, areas, label, first, last, **model):
    fit = folder / "trend.saefit"
    inputs = {"DIRECT": direct, "DIRECT_AREA": areas["AREA_ID"], **areas, "LABEL": label, **model}
    levels = run("fayherriot", **inputs, FIT=fit, OUTPUT=folder / "levels.gpkg")
    change = run("change", FIT=fit, **areas, FROM_TIME=first, TO_TIME=last, OUTPUT=folder / "change.gpkg")
    maps = {label: levels, f"{first} to {last}": change}
    save_maps({title: QgsVectorLayer(done.results["OUTPUT"]) for title, done in maps.items()}, folder / "maps.png")
    publish(folder, areas, FITS=[fit], WITHHOLD=False)  # far projections are too uncertain to be shown otherwise
    rows = change.frame()
    fell, rose = (rows["upper"] < 0).sum(), (rows["lower"] > 0).sum()
    return f"from {first} to {last}, a clear fall in {fell} and a clear rise in {rose} of {len(rows)} areas"


def king_county():
    survey = {"SURVEY": shared_path("data/king_county/brfss.csv"), "SURVEY_AREA": "hracode"}
    areas = {"AREAS": shared_path("data/king_county/hra.gpkg"), "AREA_ID": "hracode"}
    return survey | {"WEIGHT": "rwt_llcp", "STRATA": "strata"}, areas


def king_county_sheet(folder):
    survey, areas = king_county()
    sheet = [{"field": field, "label": label, "better": "lower"} for field, label in KING_OUTCOMES.items()]
    return produce(folder, sheet, areas, **survey)


def dhs_sheet(folder):
    paths = {name: shared_path(f"data/dhs_model/{name}") for name in DHS_FILES}
    sheet = [{"id": code, "file": name} for name, codes in DHS_FILES.items() for code in codes]
    return produce(folder, sheet, {}, SURVEY=paths["women.dta"])


def king_county_years(folder):
    survey, areas = king_county()
    run("direct", **survey, OUTCOME="diab2", TIME="year", TABLE=folder / "direct.csv")
    return over_time(
        folder, folder / "direct.csv", areas, "Type 2 diabetes", 2009, 2013, DIRECT_AREA="area_id", TIME="time"
    )


def kenya(folder):
    files = {2014: "county_direct_2014", 2022: "county_direct"}
    rounds = pd.concat(shared_frame(f"data/kenya/{name}.csv").assign(year=year) for year, name in files.items())
    stunting = rounds.query("indicator == 'CN_NUTS_C_HA2'")[["county_id", "year", "estimate", "se"]]
    areas = {"AREAS": shared_path("data/kenya/counties.gpkg"), "AREA_ID": "county_id", "AREA_NAME": "county"}
    return over_time(folder, saved(stunting, folder / "direct.csv"), areas, "Stunting", 2014, 2022, TIME="year")


def malawi(folder):
    adults = shared_frame("data/malawi_hiv_rounds/direct.csv").query("sex == 'both' and age == '15-49'")
    areas = {"AREAS": shared_path("data/malawi_hiv_rounds/districts.gpkg"), "AREA_ID": "district"}
    years = adults["year"].min(), adults["year"].max()
    return over_time(folder, saved(adults, folder / "direct.csv"), areas, "HIV", *map(int, years), TIME="year")


def tanzania(folder):
    regions = shared_frame("data/tanzania_u5mr_rounds/direct.csv").query("region != 'ALL'")
    areas = {"AREAS": shared_path("data/tanzania_u5mr_rounds/regions.gpkg"), "AREA_ID": "region"}
    times = {"TIME": "period_start", "ROUND": "survey", "TIMES": "2015;2020;2025;2030"}
    return over_time(folder, saved(regions, folder / "direct.csv"), areas, "Under-five mortality", 1990, 2010, **times)


CASES = {case.__name__: case for case in (king_county_sheet, dhs_sheet, king_county_years, kenya, malawi, tanzania)}

if __name__ == "__main__":
    start_qgis()
    for name in sys.argv[2:] or CASES:
        folder = Path(sys.argv[1]).resolve() / name
        folder.mkdir(parents=True, exist_ok=True)
        print(f"{folder}: {CASES[name](folder)}", flush=True)
