"""The manual's commands run as written, on the example country, and its links lead somewhere."""

import gc
import re
import shlex
import shutil

import pytest

from support.checkout import ROOT
from support.processing import algorithm, run
from support.reference import shared_path

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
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
    """The example's files, and those of the first recipe."""
    folder = tmp_path_factory.mktemp("manual")
    run("exampledata", FOLDER=folder)
    points = {"INPUT": folder / "clusters.gpkg", "OUTPUT": folder / "gps.shp"}
    run("native:renametablefield", **points, FIELD="cluster", NEW_NAME="DHSCLUST")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        for command in list(commands_in(ROOT / "docs" / "tasks" / "recipes.md"))[:4]:
            run_command(*command)
    return folder


# These need other data, and have tests of their own.
WITH_COMMANDS = [page for page in PAGES if list(commands_in(page)) and page.name not in ("categories.md", "mics.md")]


@pytest.mark.parametrize("page", WITH_COMMANDS, ids=lambda page: page.name)
def test_commands_run(page, country, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(country, tmp_path / "example"))
    if "members.dta" in page.read_text(encoding="utf-8"):
        (tmp_path / "example" / "members.dta").symlink_to(shared_path("data/dhs_model/members.dta"))
    if page.name == "publishing.md":
        (tmp_path / "example" / "fits").mkdir()
        shutil.copy(min(country.glob("*.saefit")), tmp_path / "example" / "fits")
    for command in list(commands_in(page))[4 * (page.name == "recipes.md") :]:
        run_command(*command)
    monkeypatch.chdir(tmp_path)
    gc.collect()
    assert [path.name for path in tmp_path.iterdir()] == ["example"]


def headings_in(page):
    titles = re.findall(r"^#+ (.*)$", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


def test_links_and_scripts_exist_and_every_page_is_listed():
    linked = set()
    for page in PAGES:
        text = page.read_text(encoding="utf-8")
        for path, heading in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text):
            linked.add(target := (page.parent / path).resolve() if path else page)
            assert target.exists(), (page.name, path)
            assert not heading or heading in headings_in(target), (page.name, path, heading)
        for path in re.findall(r"\b(?:benchmarks|scripts|tests)/[\w/.-]*\w", text):
            assert (ROOT / path).exists(), (page.name, path)
    assert set(PAGES[1:]) <= linked
