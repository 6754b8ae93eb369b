"""The tools' dialogs, opened as QGIS opens them."""

from unittest.mock import Mock

import pytest
from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsMessageBar
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QAction, QLabel

from smallarea.algorithms.survey.dhs import catalogue
from smallarea.plugin.dialogs import needs
from smallarea.plugin.dialogs.guide import layer_box
from smallarea.plugin.dialogs.picker import TICKED, Picker
from support.cases import TOOLS, inputs_for
from support.processing import algorithm, run

DESIGN = ("WEIGHT", "CLUSTER", "STRATA")


class Form:
    def __init__(self, tool):
        self.dialog = algorithm(tool).createCustomParametersWidget(None)
        self.wrappers = self.dialog.mainWidget().wrappers

    def values(self, *names):
        return [self.wrappers[name].parameterValue() or None for name in names]

    def label(self, name):
        return self.wrappers[name].wrappedLabel().text()

    def layers(self, name):
        return layer_box(self.wrappers[name])

    def pick(self, name, search="", tick=()):
        """Use the list as a user does. Returns what it offered."""
        offered = []

        def use(picker):
            offered.extend(row.text(0) for row in picker.list.rows())
            picker.list.search.setText(search)
            for row in picker.list.rows():
                if row.text(0) in tick:
                    row.setCheckState(0, TICKED)
            return True

        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(Picker, "exec", use)
            self.wrappers[name].wrappedWidget().findChild(QAction).trigger()
        return offered


@pytest.fixture
def opened(monkeypatch):
    monkeypatch.setattr("processing.gui.AlgorithmDialog.iface", Mock(mainWindow=lambda: None))
    QgsProject.instance().clear()
    forms = []
    yield lambda tool: forms.append(Form(tool)) or forms[-1]
    for form in forms:
        sip.delete(form.dialog)
    QgsProject.instance().clear()


def table(name, fields):
    uri = "None?" + "&".join(f"field={field}:double" for field in fields.split())
    return QgsProject.instance().addMapLayer(QgsVectorLayer(uri, name, "memory"))


def test_the_design_is_proposed_and_follows_the_survey(opened):
    first = table("first", "y wt psu stratum")
    form = opened("direct")
    assert form.values(*DESIGN, "OUTCOME") == ["wt", "psu", ["stratum"], None]
    assert "proposed" in form.label("WEIGHT")

    form.layers("SURVEY").setLayer(table("dhs", "cluster stratum weight band value trials"))
    assert form.values(*DESIGN) == ["weight", "cluster", ["stratum"]]
    assert form.values("OUTCOME", "TRIALS", "GROUP") == [["value"], "trials", ["band"]]
    form.layers("SURVEY").setLayer(table("children", "weight height value"))
    assert form.values(*DESIGN, "OUTCOME", "TRIALS", "GROUP") == [None] * 6
    assert form.label("WEIGHT") == "Survey weight [optional]"

    form.layers("SURVEY").setLayer(first)
    form.wrappers["WEIGHT"].wrappedWidget().setField("y")
    assert "proposed" not in form.label("WEIGHT")
    table("loaded meanwhile", "a")
    assert form.values(*DESIGN) == ["y", "psu", ["stratum"]]


def test_a_run_from_the_history_gets_no_guess(opened):
    first, second = table("first", "y wt psu stratum"), table("second", "y weight cluster")
    for survey in (first, second):
        form = opened("direct")
        form.dialog.setParameters({"SURVEY": survey.id(), "OUTCOME": ["y"], "CLUSTER": "y"})
        assert form.values(*DESIGN) == [None, "y", None]


def test_a_raw_survey_is_not_offered_as_direct_estimates(opened):
    table("survey", "y weight cluster")
    table("lookup", "code")
    form = opened("fayherriot")
    box = form.layers("DIRECT")
    assert form.values("DIRECT") == [None]
    assert [box.layer(place).name() for place in range(box.count()) if box.layer(place)] == ["lookup"]
    table("published", "county rate rate_se")
    assert opened("fayherriot").layers("DIRECT").currentLayer().name() == "published"


def test_dhs_indicators_are_picked_among_those_of_the_file(opened, tmp_path):
    form = opened("dhsindicator")
    assert form.pick("INDICATOR") == list(catalogue.definitions())
    (tmp_path / "women.csv").write_text("v001,v005,v457\n1,1,1\n")
    form.dialog.setParameters({"FILE": str(tmp_path / "women.csv")})
    assert "CN_NUTS_C_HA2" not in form.pick("INDICATOR", "anemia women tested")
    assert form.pick("FIELDS", tick=("v001", "v457")) == ["v001", "v005", "v457"]
    assert form.values("INDICATOR", "FIELDS") == ["AN_ANEM_W_ANY", "v001, v457"]


def test_mics_indicators_are_picked_too(opened, tmp_path):
    form = opened("micsindicator")
    form.dialog.setParameters({"FILE": str(inputs_for("micsindicator", tmp_path)["FILE"])})
    assert {catalogue.find(each, catalogue.MICS).file for each in form.pick("INDICATOR")} == {"ch"}


def test_census_fields_are_picked_from_a_layer_or_a_file(opened, tmp_path):
    form = opened("ebp")
    assert form.pick("CENSUS_AREA") == []
    assert "Choose “Census” first" in form.dialog.findChild(QgsMessageBar).currentItem().text()
    (tmp_path / "census.csv").write_text("ward,size\n1,4\n")
    form.dialog.setParameters({"CENSUS_FILE": str(tmp_path / "census.csv")})
    assert form.pick("CENSUS_WEIGHT", "siz") == ["ward", "size"]
    form.layers("CENSUS").setLayer(table("census", "district rooms"))
    assert form.pick("CENSUS_AREA", "dist") == ["district", "rooms"]
    assert form.values("CENSUS_WEIGHT", "CENSUS_AREA") == ["size", "district"]


def test_a_fit_s_indicators_are_picked(opened, tmp_path):
    fit = run("directpoverty", **inputs_for("directpoverty", tmp_path), FIT=tmp_path / "a.saefit").results["FIT"]
    form = opened("report")
    form.dialog.setParameters({"FIT": fit})
    assert {"hcr", "gini"} <= set(form.pick("INDICATOR", "gin"))
    assert form.values("INDICATOR") == ["gini"]


def test_every_dialog_opens_and_says_when_an_optional_input_is_needed(opened):
    table("survey", "y weight cluster")
    labels = {tool: "\n".join(each.text() for each in opened(tool).dialog.findChildren(QLabel)) for tool in TOOLS}
    assert [tool for tool in TOOLS if "Area id [optional]" in labels[tool]] == []
    assert "Area of each survey row [or else “Cluster points”]" in labels["estimate"]
    assert "Census file [or else “Census”]" in labels["ebp"]
    for tool, group in needs._ONE_OF_BY_TOOL.items():
        assert set(group) <= set(needs.needs(tool, algorithm(tool).parameters)), tool
