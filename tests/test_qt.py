"""The plugin uses nothing that Qt 6 has dropped, as far as that can be told under Qt 5."""

import ast
import importlib
from enum import Enum

import pytest

from support.checkout import ROOT

DROPPED = {
    *("exec_", "print_", "QDesktopWidget", "QRegExp", "QRegExpValidator", "QTextCodec", "qApp", "pyqtConfigure"),
    *("setMargin", "setResizeMode", "toTime_t", "MidButton", "posF", "localPos", "screenPos", "windowPos"),
}


def qt5_only(source):
    tree, known = ast.parse(source), {}
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and not node.level and node.module.split(".")[0] == "qgis":
            known |= {alias.asname or alias.name: _imported(node.module, alias.name) for alias in node.names}
    for node in ast.walk(tree):
        name = getattr(node, "attr", None) or getattr(node, "id", None)
        if name in DROPPED or (isinstance(node, ast.Attribute) and _is_unscoped_or_variant_type(node, known)):
            yield ast.unparse(node)


def _imported(module, name):
    found = importlib.import_module(module)
    return getattr(found, name) if hasattr(found, name) else importlib.import_module(f"{module}.{name}")


def _is_unscoped_or_variant_type(node, known):
    owner, value = _value_of(node.value, known), _value_of(node, known)
    is_member = isinstance(value, Enum) or (isinstance(value, int) and type(value) not in (int, bool))
    return is_member and (type(value) is not owner or type(value).__qualname__ == "QVariant.Type")


def _value_of(node, known):
    if isinstance(node, ast.Attribute):
        return getattr(_value_of(node.value, known), node.attr, None)
    return known.get(node.id) if isinstance(node, ast.Name) else None


def test_the_plugin_has_none():
    paths = list((ROOT / "plugin").rglob("*.py"))
    assert paths
    assert [(path.name, call) for path in paths for call in qt5_only(path.read_text(encoding="utf-8"))] == []


@pytest.mark.parametrize(
    "code",
    [
        "Qt.Horizontal",
        "Qgis.Critical",
        "core.QgsFeatureSink.FastInsert",
        "QVariant.Int",
        "QVariant.Type.Int",
        "a.exec_",
    ],
)
def test_each_kind_is_noticed(code):
    imports = "from qgis import core; from qgis.core import Qgis; from qgis.PyQt.QtCore import Qt, QVariant"
    assert list(qt5_only(f"{imports}; Qt.Orientation.Horizontal; {code}")) == [code]
