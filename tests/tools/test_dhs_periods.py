"""Mortality and fertility by calendar period, from DHS's model files."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import smallarea as sae
from smallarea.algorithms.results.bands import Bands
from support.processing import refusal, run
from support.reference import shared_frame, shared_path

DESIGN = {"OUTCOME": "value", "TRIALS": "trials", "WEIGHT": "weight", "CLUSTER": "cluster", "STRATA": "stratum"}


@pytest.fixture(scope="module")
def births(tmp_path_factory):
    path = tmp_path_factory.mktemp("periods") / "rows.csv"
    file = shared_path("data/dhs_model/births.dta")
    run("dhsindicator", FILE=file, INDICATOR="CM_ECMR_C_U5M", PERIOD_YEARS=5, OUTPUT=path)
    return path


@pytest.mark.parametrize("area", [None, "region"])
def test_under_five_mortality_matches_summer(births, area, tmp_path):
    key = shared_frame("expected/extended/time_u5mr_dhs_model.csv")
    key = key[(key["domain"] == "ALL") == (area is None)].sort_values(["period_start", "domain"])
    run("direct", SURVEY=births, **DESIGN, SURVEY_AREA=area, GROUP="band", TIME="time", FIT=tmp_path / "a.saefit")
    found = run("combinebands", FIT=tmp_path / "a.saefit", TABLE="memory:").frame("TABLE")
    rate = found["estimate"]
    assert found["time"].tolist() == (key["period_start"] + 2).tolist()
    assert_allclose(rate, key["estimate"], rtol=1e-6)
    assert_allclose((found["se"] / (rate * (1 - rate))) ** 2, key["logit_var"], rtol=1e-6)
    counts = pd.read_csv(births).groupby(["time", *filter(None, [area])])[["value", "trials"]].sum()
    assert_allclose(counts, key[["deaths", "child_months"]])


def test_periods_are_not_pooled_in_silence(births):
    assert "periods were pooled" in run("direct", SURVEY=births, **DESIGN, GROUP="band").warnings


def test_monthly_hazards_are_compounded():
    bands = Bands.of([f"{ages}m per month" for ages in ("0", "1-11", "12-23", "24-35", "36-47", "48-59")])
    assert bands.combine(np.array([0.03, 0.003, 0.001, 0.001, 0.0005, 0.0005])) == pytest.approx(0.0947, abs=5e-5)


@pytest.mark.filterwarnings("ignore")
def test_fertility_counts_each_woman_s_months():
    file = shared_path("data/dhs_model/women.dta")
    rows = sae.dhs_indicator(file, "FE_FRTR_W_A20", period_years=5).groupby("period")[["value", "trials"]].sum()
    women = pd.read_stata(file, convert_categoricals=False)
    months = np.arange(1321, 1381)  # 2010 to 2014
    at_20_to_24 = (months - women[["v011"]].to_numpy()) // 60 == 4
    born = women.filter(regex="^b3_").to_numpy()
    own = np.isin(born, months) & ((born - women[["v011"]].to_numpy()) // 60 == 4)
    assert rows.index.tolist() == ["2005-2009", "2010-2014"]
    assert_allclose(rows.loc["2010-2014"], [own.sum(), at_20_to_24.sum() / 12])


@pytest.mark.parametrize(
    ("file", "inputs", "message"),
    [
        ("births", {"INDICATOR": "CM_ECMR_C_NNR"}, "needs a rate"),
        ("children", {"INDICATOR": "CM_ECMR_C_IMR"}, "needs the births file"),
        ("births", {"INDICATOR": "CM_ECMR_C_IMR", "PERIOD": 12}, "No period of 5 years"),
    ],
)
def test_what_has_no_periods_is_refused(file, inputs, message):
    assert message in refusal("dhsindicator", FILE=shared_path(f"data/dhs_model/{file}.dta"), PERIOD_YEARS=5, **inputs)


@pytest.mark.filterwarnings("ignore")
def test_bands_without_deaths_do_not_raise_a_model_s_rates(births):
    rows = pd.read_csv(births).query("cluster <= 60 and time > 2002").assign(id=lambda rows: rows["cluster"] % 15)
    design = sae.Design(weight="weight", cluster="cluster")
    chosen = {"outcome": "value", "trials": "trials", "group": "band", "time": "time", "design": design}
    direct, model = sae.direct(rows, survey_area="id", **chosen), sae.Model(spatial=False, draws=200)
    assert (direct.rows["estimate"] == 0).mean() > 0.15
    fit = sae.fay_herriot(direct, pd.DataFrame({"id": range(15)}), area_id="id", group="band", model=model)
    modelled = sae.long_table(sae.combine_bands(fit)).groupby("time")["estimate"].mean()
    assert_allclose(modelled, sae.combine_bands(sae.direct(rows, **chosen)).rows["estimate"], rtol=0.07)
