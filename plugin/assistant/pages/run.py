"""The estimates of all the indicators."""

from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import QCheckBox

from ....algorithms.messages import InputError, Note, tr
from ..preparing import prepare, write_table
from ..runner import Step, Work
from .indicators import IndicatorsPage
from .page import WorkPage


class RunPage(WorkPage):
    def __init__(self, before: IndicatorsPage) -> None:
        super().__init__(
            tr("5. Estimate"),
            tr("Press Run. Each indicator is estimated and validated. A second run repeats only what has changed."),
            tr("Run"),
        )
        self._before = before
        self._proposed_for: str | None = None
        self._loaded: list[str] = []
        self.fits: list[str] = []
        self.values: dict[str, Any] = {}
        self.chooser = QgsFileWidget()
        self.chooser.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.benchmark = QCheckBox(tr("Make the areas add up to the survey's own figures for larger areas"))
        self.form.addRow(tr("Folder"), self.chooser)
        self.form.addRow(self.benchmark)
        self.chooser.fileChanged.connect(self.discard)
        self.benchmark.toggled.connect(self.discard)

    def initializePage(self) -> None:
        plan = self._before.plan()
        if self._proposed_for != plan.survey.value:
            self._proposed_for = plan.survey.value
            self.chooser.setFilePath(str(_new_folder(plan.survey.path.parent)) if plan.survey.path else "")
        self.benchmark.setEnabled(bool(plan.areas))

    def folder(self) -> Path:
        folder = Path(self.chooser.filePath())
        if not folder.is_absolute():
            raise InputError(tr("Choose a folder for the results."))
        return folder

    def work(self) -> Work:
        plan, folder = self._before.plan(), self.folder()
        QgsProject.instance().removeMapLayers([each for each in self._loaded if QgsProject.instance().mapLayer(each)])
        self.values = yield from prepare(plan, folder / "inputs")
        outputs = {
            "FOLDER": str(folder),
            "OUTPUT": QgsProcessingOutputLayerDefinition(str(folder / "estimates.gpkg"), QgsProject.instance()),
            "TABLE": str(folder / "estimates.csv"),
        }
        sheet = write_table(plan.indicators, folder / "inputs", "indicators")
        options = {"INDICATORS": sheet, "BENCHMARK": bool(plan.areas) and self.benchmark.isChecked()}
        done = yield Step("sae:produce", self.values | options | outputs)
        self._loaded, self.fits = done.load_layers(), list(done.results["FITS"])
        if not self.fits:
            raise InputError(tr("No indicator could be estimated. The log says why."))
        text = tr("{count} of {total} indicators are ready. Press Next to publish them.")
        self.log.add(
            Note(text.format(count=len(self.fits), total=len(plan.indicators)), bool(done.results["N_FAILED"]))
        )


def _new_folder(parent: Path) -> Path:
    """One that holds no earlier work."""
    names = (parent / ("estimates" if number == 1 else f"estimates-{number}") for number in count(1))
    return next(folder for folder in names if not folder.exists())
