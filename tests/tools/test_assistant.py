"""The assistant, from the first page to the last. Four areas are too few for a model, so the estimates are direct ones,
which are compared with weighted means."""

import zipfile

import numpy as np
import pandas as pd
import pytest
import shapely
from qgis.core import QgsProject
from qgis.gui import QgsGui
from qgis.PyQt import sip
from qgis.PyQt.QtTest import QTest

from smallarea.algorithms.results.fitfile import load_fit
from smallarea.plugin.assistant.pages.placing import COORDINATES, FIELD, POINTS
from smallarea.plugin.assistant.wizard import Assistant
from smallarea.plugin.dialogs.picker import UNTICKED
from support.assistant import go_to, press, tick, try_next, verdicts, wait_for
from support.layers import memory_layer, squares
from support.processing import run

NAMES = ["Kilimani", "Mombasani", "Nyandarua", "Turkwel"]
IDS = [4, 3, 2, 1]  # the surveys' codes run the other way


@pytest.fixture(scope="module")
def people():
    rng = np.random.default_rng(1)
    cluster = np.repeat(np.arange(32), 20)
    area = cluster % 4
    columns = {"psu": cluster + 1, "wgt": rng.uniform(1, 3, 32)[cluster], "place": area}
    columns |= {"ill": (rng.random(640) < 0.3 + 0.1 * area) * 1, "poor": (rng.random(640) < 0.5) * 1}
    return pd.DataFrame({**columns, "lon": 30.03 + 0.1 * area + cluster / 1000, "lat": 1.05})


@pytest.fixture
def assistant():
    project = QgsProject.instance()
    project.clear()
    project.addMapLayer(memory_layer({"code": IDS, "name": NAMES}, squares(4), name="districts"))
    assistant = Assistant()
    assistant.show()
    yield assistant
    assistant.reject()
    sip.delete(assistant)
    project.clear()


def start(assistant, rows, path):
    if rows is not None:
        rows.to_csv(path, index=False)
    assistant.survey.chooser.choose(str(path))
    go_to(assistant, assistant.areas)


def estimates(assistant, *indicators):
    """The first indicator's, by the areas' names."""
    go_to(assistant, assistant.indicators)
    tick(assistant, *indicators)
    go_to(assistant, assistant.run)
    assert press(assistant.run) == ""
    fit = load_fit(assistant.run.fits[0])
    rows = fit.rows.iloc[fit.select()]
    found = dict(zip(rows["area_id"].map(fit.area_names), rows["estimate"], strict=True))
    return [found[name] for name in NAMES]


def means(rows, field="ill"):
    return pytest.approx([np.average(part[field], weights=part["wgt"]) for _, part in rows.groupby("place")])


def history():
    return [entry.entry for entry in QgsGui.historyProviderRegistry().queryEntries(providerId="processing")]


def test_a_labelled_file_with_misspelt_names_is_published_and_can_be_repeated(assistant, people, tmp_path):
    rows = pd.DataFrame({"q1": people["wgt"], "q2": people["psu"], "q3": people["place"] + 1, "q4": 2 - people["ill"]})
    labels = {"q1": "Sample weight", "q2": "Cluster number", "q4": "Ill last week"}
    meanings = {"q3": {1: "KILIMANI", 2: "Mombasani District", 3: "Nyandarua", 4: "Tkwl"}, "q4": {1: "Yes", 2: "No"}}
    rows.to_stata(tmp_path / "survey.dta", write_index=False, variable_labels=labels, value_labels=meanings)
    start(assistant, None, tmp_path / "survey.dta")
    names = assistant.areas.placing.names
    assert [(name, box.currentText()) for (_, name), box in names.boxes.items()] == [
        ("Tkwl", "No area"),
        ("Mombasani District", "Mombasani (3)"),
    ]
    assert "1 of 4" in names.summary.text()
    QTest.keyClicks(names.boxes[None, "Tkwl"], "Turk")
    assert estimates(assistant, "q4") == means(people)
    assert load_fit(assistant.run.fits[0]).indicator().label == "Ill last week"

    go_to(assistant, assistant.publish)
    assistant.publish.heading.setText("Health <2025>")
    assert press(assistant.publish) == ""
    folder = tmp_path / "estimates" / "publication"
    assert (folder / "atlas.pdf").read_bytes().startswith(b"%PDF")
    assert "Health &lt;2025" in zipfile.Path(folder / "atlas.qgz", "atlas.qgs").read_text("utf-8")
    assert len(list(folder.iterdir())) == len(assistant.publish.forms)

    *_, imported, matched, produced, published = history()
    tools = [entry["algorithm_id"] for entry in (imported, matched, produced, published)]
    assert tools == ["sae:importsurvey", "sae:matchnames", "sae:produce", "sae:publish"]
    again = produced["parameters"]["inputs"] | {"FOLDER": tmp_path / "again", "OUTPUT": "memory:", "TABLE": None}
    assert run("produce", **again | {"AREAS": assistant.areas.chooser.value()}).frame()["q4"].tolist() == means(people)


@pytest.mark.parametrize("scatter", [0, 0.001], ids=["of clusters", "of households"])
def test_coordinates_are_placed(assistant, people, tmp_path, scatter):
    rows = people.drop(columns="place").assign(lat=1.05 + scatter * (people.index % 20))
    start(assistant, rows, tmp_path / "survey.csv")
    assert assistant.areas.placing.way.currentIndex() == COORDINATES
    assert estimates(assistant, "ill") == means(people)


@pytest.mark.parametrize("by_points", [False, True], ids=["by misspelt regions", "by points"])
def test_a_dhs_recode_gives_the_catalogue_s_indicators(assistant, people, tmp_path, by_points):
    women = {"v001": people["psu"], "v005": people["wgt"] * 1e6, "v022": 1, "v024": people["place"] + 1, "v025": 2}
    regions = {"v024": dict(enumerate(["kilimani", "mombasani", "nyandarrua", "turkwel region"], 1))}
    pd.DataFrame({**women, "v106": 2 * people["ill"]}).to_stata(tmp_path / "IR.dta", value_labels=regions)
    if by_points:
        clusters = people.drop_duplicates("psu")
        points = memory_layer({"DHSCLUST": clusters["psu"]}, list(shapely.points(clusters[["lon", "lat"]].to_numpy())))
        QgsProject.instance().addMapLayer(points)
    start(assistant, None, tmp_path / "IR.dta")
    assert (assistant.areas.placing.way.currentIndex() == POINTS) == by_points
    assert estimates(assistant, "AN_ANEM_W_ANY", "ED_EDUC_W_SEH") == means(people)
    assert verdicts(assistant)["AN_ANEM_W_ANY"][2].startswith("Problem")
    assert verdicts(assistant)["ED_EDUC_W_SEH"][0] == "0 of 4"


def test_going_back_leaves_nothing_stale(assistant, people, tmp_path):
    rows = people.assign(code=4 - people["place"])
    start(assistant, rows, tmp_path / "survey.csv")
    assert estimates(assistant, "ill") == means(people)
    layers = len(QgsProject.instance().mapLayers())

    go_to(assistant, assistant.survey)
    assert (assistant.run.isComplete(), assistant.sample.isComplete(), verdicts(assistant)) == (False, False, {})
    assistant.survey.weight.choose(None)
    go_to(assistant, assistant.indicators)
    assistant.indicators.list.search.setText("ill")
    assistant.indicators.tick_shown(UNTICKED)
    assert estimates(assistant, "poor") == means(people.assign(wgt=1), "poor")
    assert (len(assistant.run.fits), len(QgsProject.instance().mapLayers())) == (1, layers)
    assistant.run.chooser.setFilePath(str(tmp_path / "elsewhere"))
    assert not assistant.run.isComplete()

    go_to(assistant, assistant.survey)
    start(assistant, pd.DataFrame({"where": NAMES, "other": [0, 1, 1, 0]}), tmp_path / "second.csv")
    assert assistant.survey.design() == {"WEIGHT": None, "CLUSTER": None, "STRATA": None, "TIME": None}
    go_to(assistant, assistant.indicators)
    assert [row.text(0) for row in assistant.indicators.list.rows()] == ["other"]
    assert try_next(assistant) == "Tick at least one indicator."


def test_rounds_and_replicate_weights_reach_the_tools(assistant, people, tmp_path):
    rows = people.assign(district=[NAMES[place] for place in people["place"]], year=2015 + 5 * (people.index % 2))
    half = {f"repwt{n}": 2 * rows["wgt"] * (((rows["psu"] - 1) // 4 + n) % 8 < 4) for n in range(1, 9)}
    rows.assign(**half).drop(columns="psu").to_csv(tmp_path / "survey.csv", index=False)
    assistant.survey.chooser.choose(str(tmp_path / "survey.csv"))
    assert "“year”" in assistant.survey.about.text()
    assistant.survey.time.choose("year")
    assistant.survey.replicate_type.setCurrentIndex(1)
    assert estimates(assistant, "ill") == means(rows[rows["year"] == 2020])
    assert "Errors come from 8 replicate weights" in " ".join(
        note.text for note in load_fit(assistant.run.fits[0]).notes
    )


def test_ticking_the_box_makes_a_model_s_areas_add_up(assistant, people, tmp_path, short_chains):
    QgsProject.instance().clear()
    QgsProject.instance().addMapLayer(memory_layer({"code": list(range(1, 9))}, squares(8), name="districts"))
    rows = people.assign(code=1 + people["psu"] % 8).drop(columns=["place", "lon", "lat"])
    start(assistant, rows, tmp_path / "survey.csv")
    go_to(assistant, assistant.indicators)
    tick(assistant, "ill")
    go_to(assistant, assistant.run)
    assistant.run.benchmark.click()
    assert press(assistant.run) == ""
    fit = load_fit(assistant.run.fits[0])
    areas = fit.rows.iloc[fit.select()]
    weights = rows.groupby("code")["wgt"].sum()[areas["area_id"].astype(int)]
    assert not fit.is_direct
    assert np.average(areas["estimate"], weights=weights) == pytest.approx(np.average(rows["ill"], weights=rows["wgt"]))


def test_work_can_be_stopped_and_left(assistant, people, tmp_path):
    start(assistant, people.assign(code=4 - people["place"]), tmp_path / "survey.csv")
    go_to(assistant, assistant.indicators)
    tick(assistant, "ill")
    assistant.next()
    assistant.back()  # while the check runs
    go_to(assistant, assistant.run)
    assert list(verdicts(assistant)) == ["ill"]
    assistant.run.button.click()
    assistant.run.runner.progressed.connect(lambda _percent: assistant.run.runner.cancel())
    wait_for(assistant.run)
    assert assistant.run.problem.text() == "Cancelled."
    assert not assistant.run.isComplete()


def test_bad_input_is_explained_on_its_page(assistant, people, tmp_path):
    assert try_next(assistant) == "Choose the survey."
    (tmp_path / "empty.dta").write_text("not Stata")
    assistant.survey.chooser.choose(str(tmp_path / "empty.dta"))
    assert "is not a .dta file" in try_next(assistant)

    people.assign(lon=people["lon"] * 1e4, sex="female", debt=-1).to_csv(tmp_path / "survey.csv", index=False)
    assistant.survey.chooser.choose(str(tmp_path / "survey.csv"))
    assistant.survey.weight.choose("debt")
    assert "“debt”" in try_next(assistant)
    assistant.survey.weight.choose("wgt")
    go_to(assistant, assistant.areas)
    assert "not in degrees" in try_next(assistant)
    assistant.areas.placing.way.setCurrentIndex(FIELD)
    assert "Choose the survey's field of areas" in try_next(assistant)
    assistant.areas.placing.area.choose("sex")
    assert "none of its values (female)" in try_next(assistant)
    assistant.areas.placing.area.choose("place")
    assert "1 of 4" in assistant.areas.placing.names.summary.text()

    go_to(assistant, assistant.indicators)
    tick(assistant, "sex")
    assert "“sex” holds words" in try_next(assistant)
    (tmp_path / "sheet.csv").write_text("title,column\nIll,ill\n")
    assistant.indicators.load_sheet(tmp_path / "sheet.csv")
    assert "name" in assistant.indicators.problem.text()
