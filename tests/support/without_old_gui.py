"""Loads the plugin and runs every tool, with the modules that are named as arguments made unimportable.

QGIS 3's Processing plugin needs them itself, so it is not started. Prints the tools that ran.
"""

import faulthandler
import os
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import qgis.testing
from qgis.core import QgsApplication
from qgis.gui import QgsGui, QgsProcessingGui
from qgis.testing.mocked import get_iface

from support.checkout import register_package

STANDARD = QgsProcessingGui.WidgetType.Standard


def main(hidden):
    faulthandler.enable()
    sys.modules.update(dict.fromkeys(hidden))
    qgis.testing.start_app(cleanup=False)
    register_package()
    import smallarea
    from smallarea.algorithms.bayes.engines.hmc import engine
    from support.cases import TOOLS, inputs_for
    from support.processing import algorithm, run
    from support.variations import PLAIN

    engine.FEWEST_TRANSITIONS, engine.PATIENCE, engine.MOST_RESTARTS = 8, 1, 0  # chains need not converge
    # Beside a layer tree that draws new layers' icons, QGIS itself can crash on a task's first look at the project.
    in_foreground = replace(PLAIN, runner=lambda tool, inputs: run(tool, **inputs))
    plugin = smallarea.classFactory(get_iface())
    plugin.initGui()
    assert plugin.menus is not None
    for tool in TOOLS:
        found = algorithm(tool)
        found.createCustomParametersWidget(None)
        for definition in found.parameterDefinitions():  # as QGIS 4 makes a dialog
            assert "class" not in definition.metadata().get("widget_wrapper", {})
            assert QgsGui.processingGuiRegistry().createParameterWidgetWrapper(definition, STANDARD), definition.name()
        with tempfile.TemporaryDirectory() as folder:
            done = in_foreground.run(tool, inputs_for(tool, Path(folder)), Path(folder) / "run")
        assert done.results, tool
        sys.stdout.write(f"ran {tool}\n")
    plugin.unload()
    assert QgsApplication.processingRegistry().providerById("sae") is None


if __name__ == "__main__":
    main(sys.argv[1:])
    sys.stdout.flush()
    os._exit(0)  # the layers of the runs would outlive QGIS
