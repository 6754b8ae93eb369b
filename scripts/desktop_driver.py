"""Runs inside the QGIS desktop that scripts/desktop starts: installs the zip, then follows a tour."""

import os
import runpy
import traceback
from pathlib import Path

import processing
import pyplugin_installer
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QDockWidget
from qgis.utils import iface


class Desktop:
    def __init__(self, folder):
        self.folder, self.iface, self.window = folder, iface, iface.mainWindow()
        self.window.setGeometry(0, 0, 1500, 900)
        self.dock("Browser").hide()

    def log(self, *words):
        with open(self.folder / "tour.log", "a", encoding="utf-8") as file:
            print(*words, file=file)

    def wait(self, seconds=1.0):
        loop = QEventLoop()
        QTimer.singleShot(int(1000 * seconds), loop.quit)
        loop.exec()

    def dock(self, name):
        return self.window.findChild(QDockWidget, name)

    def layer(self, name):
        return QgsProject.instance().mapLayersByName(name)[0]

    def picture(self, name, widget=None):
        iface.messageBar().clearWidgets()
        self.wait(0.5)
        while iface.mapCanvas().isDrawing():
            self.wait(0.2)
        (widget or self.window).grab().save(str(self.folder / f"{name}.png"))

    def dialog(self, tool, inputs):
        dialog = processing.createAlgorithmDialog(tool, inputs)
        dialog.resize(1000, 850)
        dialog.show()
        return dialog

    def press_run(self, dialog):
        """Run as a user does, in the background, and return the results."""
        finished = []
        dialog.algorithmFinished.connect(lambda ok, results: finished.append((ok, results)))
        dialog.runButton().click()
        for _ in range(1500):
            if finished:
                break
            self.wait(0.2)
        if not (finished and finished[0][0]):
            self.picture("failure", dialog)
            raise RuntimeError(f"{dialog.algorithm().id()} failed: see failure.png")
        self.wait(0.5)
        return finished[0][1]


def main():
    desktop = Desktop(Path(os.environ["SMALLAREA_PICTURES"]).resolve())
    (desktop.folder / "tour.log").write_text("")
    try:
        pyplugin_installer.instance().installFromZipFile(os.environ["SMALLAREA_ZIP"])
        runpy.run_path(os.environ["SMALLAREA_TOUR"])["tour"](desktop)
    except Exception:
        desktop.log(traceback.format_exc())
        os._exit(1)
    os._exit(0)  # a normal exit would ask to save the project


QTimer.singleShot(0, main)
