"""One respondent's answer and weight can be kept out of every output."""

import re
import zipfile
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import smallarea as sae
from smallarea.algorithms.messages import Note
from smallarea.algorithms.results.finishing import finish
from support.checkout import ROOT
from support.processing import run

pytestmark = pytest.mark.filterwarnings("ignore::smallarea.SmallAreaWarning")
SURVEY = ROOT / "tests" / "fixtures" / "faults" / "sharing" / "n1.csv"
DESIGN = {"SURVEY": SURVEY, "OUTCOME": "inc", "SURVEY_AREA": "aid", "WEIGHT": "weight", "CLUSTER": "cluster"}
# Area 7's only respondent: their income, weight and weighted income.
SECRETS = (1873, 123.45, 1873 * 123.45)
WARNING = "fewer than three respondents"


def numbers_in(path):
    if path.suffix in (".csv", ".html"):
        return _numbers_in_text(re.sub(r'src="data:[^"]*"|style="[^"]*"', "", path.read_text(encoding="utf-8")))
    with zipfile.ZipFile(path) as archive:
        return np.concatenate(
            [
                np.load(archive.open(name)).ravel()
                if name.endswith(".npy")
                else _numbers_in_text(archive.read(name).decode())
                for name in archive.namelist()
                if not name.startswith("draws")
            ]
        )


def _numbers_in_text(text):
    return np.array(re.findall(r"\d+\.?\d*", text.replace("\u00a0", "")), dtype=float)


def revealing(*paths):
    return [path.name for path in paths if np.isclose(numbers_in(path)[:, None], SECRETS, rtol=1e-7).any()]


def outputs(folder):
    names = {"OUTPUT": "areas.csv", "TABLE": "long.csv", "FIT": "fit.saefit", "REPORT": "report.html"}
    return {output: folder / name for output, name in names.items()}


@pytest.fixture(scope="module")
def direct(tmp_path_factory):
    files = outputs(tmp_path_factory.mktemp("direct"))
    assert WARNING in run("direct", **DESIGN, **files).warnings
    return files


def test_min_cases_removes_a_direct_estimate_with_its_groups(direct, tmp_path):
    assert len(revealing(*direct.values())) == 4
    files = outputs(tmp_path)
    assert WARNING not in run("direct", **DESIGN, GROUP="sex", MIN_CASES=3, **files).warnings
    assert revealing(*files.values()) == []
    rows, before = (sae.area_table(sae.load_fit(each["FIT"])).set_index("area_id") for each in (files, direct))
    assert rows.loc["7", ["n_obs", "quality"]].tolist() == [1, "suppress"]
    assert "fewer than 3 respondents" in rows.loc["7", "note"]
    pd.testing.assert_frame_equal(rows.drop("7"), before.drop("7"))


def test_a_model_keeps_its_estimate_and_can_still_be_validated(direct, tmp_path):
    files, inputs = outputs(tmp_path), {"DIRECT": direct["TABLE"], "DIRECT_AREA": "area_id"}
    run("fayherrioteblup", **inputs, MIN_CASES=3, **files)
    assert revealing(*files.values()) == []
    assert sae.area_table(sae.load_fit(files["FIT"]))["estimate"].notna().all()
    checked = {"OUTPUT": tmp_path / "checked.csv", "OUTPUT_FIT": tmp_path / "checked.saefit"}
    run("validate", FIT=files["FIT"], DIRECT=direct["TABLE"], FOLDS=2, **checked)
    assert revealing(*checked.values()) == []


@pytest.mark.parametrize("option", [{"WITHHOLD": True}, {"MIN_CASES": 2}])
def test_a_report_withholds_what_its_fit_holds(option, direct, tmp_path):
    fit, files = tmp_path / "model.saefit", {"REPORT": tmp_path / "a.html", "XLSX": tmp_path / "a.xlsx"}
    assert WARNING in run("fayherrioteblup", DIRECT=direct["TABLE"], DIRECT_AREA="area_id", FIT=fit).warnings
    assert WARNING in run("report", FIT=fit, **files).warnings
    assert len(revealing(*files.values())) == 2
    assert WARNING not in run("report", FIT=fit, **files, **option).warnings
    assert revealing(*files.values()) == []


def test_draws_and_quoting_notes_go_too_and_an_average_says_what_it_lacks(direct):
    fit = sae.load_fit(direct["FIT"])
    quotes = (Note("row 541 holds 1873", True, private=True), Note("1873 stands apart", True, "odd", private=True))
    shared = finish(replace(fit, draws=np.tile(fit.rows["estimate"], (3, 1)), notes=quotes), min_cases=3)
    assert not (shared.draws == 1873).any()
    assert not any("1873" in note.text for note in shared.notes)
    assert "publish" not in set(sae.long_table(shared)["quality"])
    with pytest.warns(sae.SmallAreaWarning, match="1 rows were withheld"):
        nation = sae.aggregate(shared, pd.DataFrame({"aid": fit.area_ids}), area_id="aid")
    others = pd.read_csv(SURVEY).query("aid != 7")
    expected = [np.average(others["inc"], weights=others["weight"]), len(others)]
    assert nation.rows[["estimate", "n_obs"]].iloc[0].tolist() == pytest.approx(expected)


def test_a_model_s_estimate_goes_too_if_it_only_repeats_the_respondent_s_answer(direct):
    model = replace(sae.load_fit(direct["FIT"]), is_direct=False)
    assert not (finish(model, min_cases=3).rows == 1873).any(axis=None)
    shrunk = replace(model, rows=model.rows.assign(estimate=1000.0))
    assert (finish(shrunk, min_cases=3).rows["estimate"] == 1000).all()
