"""What must hold for each tool, tried on its case in ``support.cases``."""

import pytest
from qgis.core import Qgis
from qgis.PyQt.QtCore import Qt

from support.cases import inputs_for
from support.checkout import ROOT
from support.processing import Log, algorithm, run_in_background

TOOLS = sorted(path.stem for path in (ROOT / "plugin" / "tools").glob("*/[a-z]*.py"))
pytestmark = pytest.mark.parametrize("tool", TOOLS)


def outputs_in(folder, tool, *, optional=True):
    """A file in the folder for each output."""
    outputs = {}
    for definition in (found := algorithm(tool)).destinationParameterDefinitions():
        if optional or not definition.flags() & Qgis.ProcessingParameterFlag.Optional:
            suffix = "" if definition.type() == "folderDestination" else f".{definition.defaultFileExtension()}"
            outputs[definition.name()] = folder / (definition.name().lower() + suffix)
    assert outputs, found.id()
    return outputs


def test_survives_twenty_background_runs(tool, tmp_path):
    inputs = inputs_for(tool, tmp_path)
    for attempt in range(20):
        outputs = outputs_in(tmp_path / str(attempt), tool, optional=False)
        done = run_in_background(tool, {**inputs, **outputs})
        assert done.ok, done.feedback.errors
        assert all(path.exists() for path in outputs.values())


def test_a_cancelled_run_writes_nothing(tool, tmp_path):
    inputs, folder = inputs_for(tool, tmp_path), tmp_path / "out"
    feedback = Log()
    feedback.progressChanged.connect(lambda percent: feedback.cancel(), Qt.ConnectionType.DirectConnection)
    done = run_in_background(tool, {**inputs, **outputs_in(folder, tool, optional=False)}, feedback)
    assert not done.ok
    assert [path for path in folder.rglob("*") if path.is_file()] == []


def test_explains_itself_and_every_parameter(tool):
    found = algorithm(tool)
    assert found.shortDescription()
    assert [definition.name() for definition in found.parameterDefinitions() if not definition.help()] == []
