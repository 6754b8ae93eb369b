"""The import rules: statistics know nothing of QGIS, and loading the package costs nothing."""

import ast
import subprocess
import sys
from graphlib import TopologicalSorter

import pytest

from support.checkout import ROOT

OPTIONAL = {
    "numba",
    "pymc",
    "pytensor",
    "arviz",
    "pyqtgraph",
    "dask",
    "distributed",
    "pyreadstat",
    "pyarrow",
    "openpyxl",
    "threadpoolctl",
}


def imports_of(path):
    """The absolute name of everything that a file imports, wherever in it."""
    package = ["smallarea", *path.relative_to(ROOT).parts[:-1]]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            start = package[: len(package) - node.level + 1] if node.level else []
            yield from (".".join(filter(None, [*start, node.module, alias.name])) for alias in node.names)


@pytest.mark.parametrize(
    ("folder", "forbidden"),
    [
        ("algorithms", ("qgis", "PyQt5", "PyQt6", "pyqtgraph", "processing", "smallarea.plugin", "algorithms")),
        ("library", ("qgis", "PyQt5", "PyQt6", "osgeo", "scipy", "smallarea.plugin", "algorithms", "library")),
        ("plugin", ("smallarea.library", "scipy", "pymc", "numba", "pyproj", "PyQt5", "PyQt6", "algorithms", "plugin")),
    ],
)
def test_each_half_keeps_to_its_job(folder, forbidden):
    files = list((ROOT / folder).rglob("*.py"))
    assert files
    starts = tuple(f"{name}." for name in forbidden)
    assert [(path.name, name) for path in files for name in imports_of(path) if f"{name}.".startswith(starts)] == []


def modules_loaded_by(code):
    script = (
        f"import sys; from support.checkout import register_package; register_package(); {code}; print(*sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT / "tests", capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return {name.split(".")[0] for name in done.stdout.split()}


def test_importing_the_package_loads_nothing_heavy():
    assert not modules_loaded_by("import smallarea") & {"qgis", "numpy", "pandas", "scipy"}


def test_tools_load_without_the_optional_packages():
    hide = f"sys.modules.update(dict.fromkeys({sorted(OPTIONAL)}))"
    count = len(list((ROOT / "plugin" / "tools").glob("*/[a-z]*.py")))
    load = f"from smallarea.plugin.provider import tool_classes; assert len(list(tool_classes())) == {count}"
    assert "qgis" in modules_loaded_by(f"{hide}; {load}")


def test_the_library_loads_without_qgis_gdal_or_the_optional_packages():
    hide = f"sys.modules.update(dict.fromkeys({sorted(OPTIONAL | {'qgis', 'osgeo'})}))"
    assert "geopandas" in modules_loaded_by(f"{hide}; from smallarea import *")


FOLDERS = (
    *("saving", "tables", "geography", "population", "results", "estimation", "survey"),
    *("bayes/model", "bayes/engines", "bayes/estimators", "bayes/compatibility"),
    *("classical", "assessment", "publication", "production", "simulation"),
)


def rank_of(module):
    """A module's place among the folders; -1 for those that lie in ``algorithms`` itself, which all may use."""
    path = module.removeprefix("smallarea.algorithms.").replace(".", "/") + "/"
    return next((rank for rank, folder in enumerate(FOLDERS) if path.startswith(f"{folder}/")), -1)


def modules_of_the_source():
    paths = (path for folder in ("algorithms", "library", "plugin") for path in (ROOT / folder).rglob("[a-z]*.py"))
    return {".".join(["smallarea", *path.relative_to(ROOT).with_suffix("").parts]): path for path in paths}


def test_a_folder_imports_only_those_above_it():
    modules = {name: path for name, path in modules_of_the_source().items() if name.startswith("smallarea.algorithms.")}
    assert {rank_of(name) for name in modules} == set(range(-1, len(FOLDERS)))
    upward = [
        (name, used) for name, path in modules.items() for used in imports_of(path) if rank_of(used) > rank_of(name)
    ]
    assert upward == []


def test_no_import_goes_round_in_a_circle():
    modules = modules_of_the_source()
    uses = {
        name: {each for used in imports_of(path) for each in (used, used.rpartition(".")[0]) if each in modules}
        for name, path in modules.items()
    }
    assert any(uses.values())
    TopologicalSorter(uses).prepare()
