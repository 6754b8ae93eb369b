"""The plugin's zip, which holds the last commit."""

import configparser
import json
import os
import subprocess
import zipfile

import pytest

import smallarea
from support.checkout import ROOT

pytestmark = pytest.mark.skipif(not (ROOT / ".git").exists(), reason="the zip is built from a git repository")


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    path = tmp_path_factory.mktemp("zip") / "smallarea.zip"
    subprocess.run([ROOT / "scripts" / "build-zip", path], check=True, capture_output=True)
    with zipfile.ZipFile(path) as opened:
        yield opened


def test_it_keeps_the_rules_of_the_plugin_repository(archive):
    names = archive.namelist()
    assert os.path.getsize(archive.filename) < 25_000_000
    assert {name.split("/")[0] for name in names} == {"smallarea"}
    assert [name for name in names if "/." in name or ".pyc" in name or "/tests/" in name] == []
    assert [
        entry.filename for entry in archive.infolist() if not entry.is_dir() and entry.external_attr >> 16 & 0o111
    ] == []

    parser = configparser.ConfigParser()
    parser.read_string(archive.read("smallarea/metadata.txt").decode())
    metadata = dict(parser["general"])
    assert all(metadata[key] for key in ("name", "description", "about", "author", "qgisminimumversion"))
    assert metadata["version"] == smallarea.__version__
    assert f"smallarea/{metadata['icon']}" in names
    assert {f"smallarea/manual/{name}" for name in ("index.html", "tool-direct.html", "manual.css")} <= set(names)
    assert b"GNU GENERAL PUBLIC LICENSE" in archive.read("smallarea/LICENSE")


def test_qgis_loads_every_tool_and_model_from_it(archive, tmp_path):
    profile = tmp_path / "profiles" / "default"
    archive.extractall(profile / "python" / "plugins")
    (profile / "QGIS").mkdir()
    (profile / "QGIS" / "QGIS3.ini").write_text("[PythonPlugins]\nsmallarea=true\n")
    places = dict.fromkeys(("QGIS_CUSTOM_CONFIG_PATH", "XDG_RUNTIME_DIR"), str(tmp_path))
    environment = {**os.environ, **places, "QT_QPA_PLATFORM": "offscreen"}
    done = subprocess.run(["qgis_process", "list", "--json"], env=environment, cwd=tmp_path, capture_output=True)
    assert done.returncode == 0, done.stderr

    listed = set(json.loads(done.stdout)["providers"]["sae"]["algorithms"])
    installed = profile / "python" / "plugins" / "smallarea"
    tools = {f"sae:{path.stem}" for path in installed.glob("plugin/tools/*/[a-z]*.py")}
    assert "sae:direct" in tools
    assert (installed / "manual" / "tool-direct.html").as_uri() in done.stdout.decode()
    assert tools <= listed
    assert len(listed - tools) == len(list(installed.glob("resources/models/*.model3"))) > 0
