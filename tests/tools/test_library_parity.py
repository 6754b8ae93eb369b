"""The library reaches every tool. Estimators' fits are compared in test_registry."""

import inspect
import re
import shutil

import numpy as np
import pytest

import smallarea as sae
from smallarea.plugin.tools.outputs import Destination
from support.cases import TOOLS, inputs_for
from support.checkout import ROOT
from support.library import FUNCTIONS, RECORDS, RENAMED, as_argument, call, function_of, home_of
from support.outcomes import differences
from support.points import on_rasters
from support.processing import algorithm, run
from support.rasters import read_raster
from support.snapshot import SAVED_FITS

pytestmark = pytest.mark.filterwarnings("ignore::smallarea.SmallAreaWarning")
WITH_FITS = [path.stem for folder in ("estimate", "use") for path in (ROOT / "plugin/tools" / folder).glob("[a-z]*.py")]
# These choose what a layer shows, as area_table does.
OF_THE_MAP = {"BREAKS", "STYLE", "STYLE_THRESHOLD", "INDICATOR", "SUBGROUP", "AT_TIME"}
NOT_NEEDED = {
    "combinebands": {"AREAS", "AREA_ID", "AREA_NAME"},  # area_table puts a fit on a map
    "estimate": {"PARENT"},  # aggregate gives the parents
    "publish": {"PROFILES"},  # of the PDF, which needs QGIS
    "validate": {"DISPLACED"},  # the fit says
}


def test_every_tool_has_its_function():
    assert [tool for tool in TOOLS if FUNCTIONS.get(tool) not in sae.__all__] == []


@pytest.mark.parametrize("tool", sorted([*WITH_FITS, "plansurvey", "checksurvey"]))
def test_every_parameter_is_an_argument_with_the_same_default(tool):
    found = algorithm(tool)  # owns its definitions
    settings = [each for each in found.parameters if not isinstance(each, Destination)]
    lacking = {each.name for each in settings if home_of(tool, each.name) is None}
    assert lacking - OF_THE_MAP - NOT_NEEDED.get(tool, set()) == set()
    for each in settings:
        default = found.parameterDefinition(each.name).defaultValue()
        if each.name not in (*lacking, "LINK") and isinstance(default, int | float | str):  # a fit knows its own link
            taker = RECORDS.get(home_of(tool, each.name), function_of(tool))
            own = inspect.signature(taker).parameters[RENAMED.get(each.name, each.name.lower())].default
            assert hyphenated(own) == hyphenated(as_argument(each, default)), each.name


def hyphenated(value):
    return re.sub("[ _]", "-", value) if isinstance(value, str) else value


def assert_same_table(layer, frame):
    """The fields of the tool's layer, but for its key."""
    assert list(differences({"table": layer.iloc[:, 1:]}, {"table": frame})) == []


def table_of(result):
    return sae.area_table(result) if isinstance(result, sae.Fit) else getattr(result, "by_area", result)


@pytest.mark.parametrize(
    ("tool", "changes"),
    [
        ("checksurvey", {}),
        ("validate", {}),
        ("compare", {}),
        ("combinebands", {}),
        ("contrast", {"MEASURE": 1, "THRESHOLD": 0.9, "SEED": 3}),
        ("exceedance", {"DIRECTION": 1, "TOP": 2}),
        ("exceedance", {"THRESHOLD": 0.3, "PARENT": None}),
    ],
)
def test_a_function_gives_its_tools_table(tool, changes, tmp_path):
    inputs = {name: value for name, value in {**inputs_for(tool, tmp_path), **changes}.items() if value is not None}
    done, result = run(tool, **inputs), call(tool, inputs)
    if tool == "contrast":
        result = sae.area_table(result, as_argument(None, inputs["AREAS"]), area_id="id")
    assert_same_table(done.frame(), table_of(result))
    if tool == "checksurvey":
        counts = [name for name in done.results if name.startswith(("N_", "URBAN"))]
        assert [getattr(result, name.lower()) for name in counts] == [done.results[name] for name in counts]
        assert ",".join(result.models) == done.results["MODELS"]
    if tool == "validate":
        assert (result.passed, result.scores["rmse"]) == (done.results["PASSED"], done.results["RMSE"])
        assert result.fit.diagnostics["validation"]["summary"] in done.log


@pytest.mark.parametrize("tool", ["ebp", "mquantile"])
def test_parents_and_the_nation(tool, tmp_path):
    inputs = {**inputs_for(tool, tmp_path), "AREAS": inputs_for("ebp", tmp_path)["AREAS"], "PARENT": "region"}
    fit, larger = call(tool, inputs, return_parents=True)
    assert (len(fit.area_ids), set(larger["area_id"])) == (6, {"n", "s", "ALL"})
    assert_same_table(run(tool, **inputs, PARENT_OUTPUT="memory:").frame("PARENT_OUTPUT"), larger)
    with pytest.raises(sae.InputError, match="“parent” and “return_parents”"):
        call(tool, inputs)


def test_the_surface_and_the_clusters_estimates(tmp_path):
    inputs = {**inputs_for("geostatistical", tmp_path), "THRESHOLD": 0.4}
    done = run("geostatistical", **inputs, SURFACE=tmp_path / "tool.tif", CLUSTER_OUTPUT="memory:")
    _, points = call("geostatistical", inputs, surface=tmp_path / "own.tif", return_clusters=True)
    np.testing.assert_allclose(read_raster(tmp_path / "own.tif")[0], read_raster(tmp_path / "tool.tif")[0], rtol=1e-6)
    assert_same_table(done.frame("CLUSTER_OUTPUT"), points)

    before = shutil.copy(tmp_path / "own.tif", tmp_path / "before.tif").read_bytes()
    with pytest.raises(sae.InputError, match="For 20%"):
        call("geostatistical", {**inputs, "THRESHOLD": 20}, surface=tmp_path / "own.tif")
    with pytest.raises(sae.InputError, match="one of the input rasters"):
        call("geostatistical", inputs, surface=tmp_path / "own.tif", rasters=tmp_path / "own.tif")
    assert (tmp_path / "own.tif").read_bytes() == before
    assert {path.name for path in tmp_path.iterdir()} == {"before.tif", "own.tif", "tool.tif"}


def test_the_workbook_is_the_tools(tmp_path):
    openpyxl = pytest.importorskip("openpyxl")
    inputs = {**inputs_for("report", tmp_path), "WITHHOLD": True, "TITLE": "Stunting"}
    run("report", **inputs, REPORT=tmp_path / "tool.html", XLSX=tmp_path / "tool.xlsx")
    call("report", inputs, path=tmp_path / "own.html", xlsx=tmp_path / "own.xlsx")
    books = [openpyxl.load_workbook(tmp_path / f"{name}.xlsx") for name in ("tool", "own")]
    of_tool, own = ({sheet.title: list(sheet.values) for sheet in book} for book in books)
    assert len(own) == 3
    assert own == of_tool


def test_a_fit_of_format_1_is_validated(tmp_path):
    given = inputs_for("fayherriot", tmp_path)
    inputs = {"FIT": SAVED_FITS / "fayherriot.saefit", "FOLDS": 2}
    inputs |= {name: given[name] for name in ("DIRECT", "AREAS", "AREA_ID")}
    assert sae.load_fit(inputs["FIT"]).specification is None
    assert_same_table(run("validate", **inputs).frame(), call("validate", inputs).by_area)


def test_a_fit_on_rasters_is_validated_and_rebuilt(tmp_path):
    inputs = {**on_rasters(tmp_path), "SURVEY_AREA": "id", "AREA_ID": "id", "EFFECT": 1, "DRAWS": 100}
    fit = call("unitlevel", inputs)
    names = ("SURVEY", "AREAS", "AREA_ID", "CLUSTERS", "CLUSTER_ID", "RASTERS", "NAMES", "POPULATION_RASTERS")
    again = {name.lower(): as_argument(None, inputs[name]) for name in names}
    assert sae.validate(fit, **again, folds=2).by_area["predicted"].notna().all()
    with pytest.raises(sae.InputError, match="covariate rasters"):
        sae.validate(fit, again["areas"], area_id="id", survey=again["survey"])
    pytest.importorskip("pymc")
    assert sae.pymc_model(fit, again.pop("survey"), **again).coords["coefficient"] == ("intercept", "glow")
