"""The manual's commands run as written, on the example country, and its links lead somewhere."""

import gc
import re
import shlex
import shutil
from pathlib import Path

import pytest
from qgis.core import QgsApplication

from support.checkout import ROOT
from support.processing import algorithm, run
from support.reference import shared_path

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
TASKS = ROOT / "docs" / "tasks"
FIRST_TASKS = (
    "place-clusters.md",
    "make-direct-estimates.md",
    "estimate-one-indicator.md",
    "improve-direct-estimates.md",
)
NEED_OTHER_DATA = ("estimate-the-labour-force.md", "use-a-mics-survey.md")  # they have tests of their own
LABELS_OF_QGIS = {
    *("Plugins", "Manage and Install Plugins", "Install from ZIP", "Install Plugin", "Project", "Layouts", "Joins"),
    *("Processing", "Toolbox", "Advanced parameters", "Advanced", "Copy as qgis_process Command", "Help", "Next"),
    *("Merge vector layers", "Select by Expression"),
}
QUICKER = {"DRAWS": 100, "REPLICATES": 2, "SIMULATIONS": 2, "FOLDS": 2, "PROFILES": False}


def commands_in(page):
    text = page.read_text(encoding="utf-8").replace("\\\n", " ")
    for tool, settings in re.findall(r"^qgis_process run (\S+) -- (.*)$", text, re.MULTILINE):
        inputs = {}
        for key, value in (word.split("=", 1) for word in shlex.split(settings)):
            inputs[key] = [inputs[key], value] if key in inputs else value
        yield tool, inputs


def run_command(tool, inputs):
    found = algorithm(tool)
    quicker = {name: value for name, value in QUICKER.items() if found.parameterDefinition(name)}
    done = run(tool, **inputs | quicker)
    assert all(name in done.results for name in inputs if found.parameterDefinition(name).isDestination())
    # GDAL saves a raster's statistics on closing it, under a path that is relative to the folder of that moment.
    done.context.temporaryLayerStore().removeAllMapLayers()


@pytest.fixture(scope="module")
def country(tmp_path_factory, short_chains):
    """The example's files, and those of the first tasks, which other tasks use. The sheet keeps three indicators."""
    folder = tmp_path_factory.mktemp("manual")
    run("exampledata", FOLDER=folder)
    points = {"INPUT": folder / "clusters.gpkg", "OUTPUT": folder / "gps.shp"}
    run("native:renametablefield", **points, FIELD="cluster", NEW_NAME="DHSCLUST")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        sheet = Path("indicators.csv").rename("whole_sheet.csv")
        Path("indicators.csv").write_text("".join(sheet.read_text().splitlines(keepends=True)[:4]))
        for name in FIRST_TASKS:
            for command in commands_in(TASKS / name):
                run_command(*command)
    return folder


WITH_COMMANDS = [page for page in PAGES if list(commands_in(page)) and page.name not in FIRST_TASKS + NEED_OTHER_DATA]


@pytest.mark.parametrize("page", WITH_COMMANDS, ids=lambda page: page.name)
def test_commands_run(page, country, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(country, tmp_path / "example"))
    if "members.dta" in page.read_text(encoding="utf-8"):
        (tmp_path / "example" / "members.dta").symlink_to(shared_path("data/dhs_model/members.dta"))
    for command in commands_in(page):
        run_command(*command)
    monkeypatch.chdir(tmp_path)
    gc.collect()
    assert [path.name for path in tmp_path.iterdir()] == ["example"]


@pytest.mark.long
def test_the_whole_sheet_is_estimated(country, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(country, tmp_path / "example"))
    [(tool, inputs)] = commands_in(TASKS / "estimate-many-indicators.md")
    run_command(tool, inputs | {"INDICATORS": "whole_sheet.csv"})
    assert len(list(Path(inputs["FOLDER"]).glob("*.saefit"))) == 8


def test_the_steps_use_the_labels_that_the_user_sees():
    labels = LABELS_OF_QGIS | {"SmallArea"}
    for tool in QgsApplication.processingRegistry().providerById("sae").algorithms():
        labels |= {tool.displayName(), tool.group(), *(one.description() for one in tool.parameterDefinitions())}
    for path in [*(ROOT / "plugin").glob("*.py"), *(ROOT / "plugin" / "assistant").rglob("*.py")]:
        labels |= set(re.findall(r'\btr\(\s*"(.*?)"', path.read_text(encoding="utf-8")))
    labels |= {label.partition(":")[0] for label in labels}
    unknown = [
        (page.name, label)
        for page in [*TASKS.glob("*.md"), *TASKS.parent.glob("tutorial*.md")]
        for bold in re.findall(r"\*\*(.+?)\*\*", page.read_text(encoding="utf-8"), re.DOTALL)
        for label in " ".join(bold.split()).split(" > ")
        if label not in labels
    ]
    assert unknown == []


def headings_in(page):
    titles = re.findall(r"^#+ (.*)$", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


def test_the_contents_list_every_page():
    contents = ROOT / "docs" / "README.md"
    paths = re.findall(r"\]\(([^)#]+)", contents.read_text(encoding="utf-8"))
    assert set(PAGES) - {(contents.parent / path).resolve() for path in paths} == {contents}


def test_links_and_scripts_exist():
    for page in PAGES:
        text = page.read_text(encoding="utf-8")
        for path, heading in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text):
            target = (page.parent / path).resolve() if path else page
            assert target.exists(), (page.name, path)
            assert not heading or heading in headings_in(target), (page.name, path, heading)
        for path in re.findall(r"\b(?:benchmarks|scripts|tests)/[\w/.-]*\w", text):
            assert (ROOT / path).exists(), (page.name, path)
