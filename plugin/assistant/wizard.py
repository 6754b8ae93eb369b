"""The assistant's window."""

from qgis.PyQt.QtCore import QSize, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QWidget, QWizard

from ...algorithms.messages import tr
from ..manual.location import manual_url
from ..manual.pages import ASSISTANT
from .pages.areas import AreasPage
from .pages.indicators import IndicatorsPage
from .pages.publish import PublishPage
from .pages.run import RunPage
from .pages.sample import SamplePage
from .pages.survey import SurveyPage

SIZE = QSize(880, 600)


class Assistant(QWizard):
    """Each page reads the one before it when it is entered. Going back discards what the later pages have run."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("SmallArea assistant"))
        self.setWizardStyle(QWizard.WizardStyle.ModernStyle)
        self.setOption(QWizard.WizardOption.HaveHelpButton)
        self.helpRequested.connect(lambda: QDesktopServices.openUrl(QUrl(manual_url(ASSISTANT))))
        self.survey = SurveyPage()
        self.areas = AreasPage(self.survey)
        self.indicators = IndicatorsPage(self.areas)
        self.sample = SamplePage(self.indicators)
        self.run = RunPage(self.indicators)
        self.publish = PublishPage(self.run)
        for page in (self.survey, self.areas, self.indicators, self.sample, self.run, self.publish):
            self.addPage(page)
        self.finished.connect(self._stop)
        self.resize(SIZE.boundedTo(self.screen().availableSize() * 0.9))

    def _stop(self, _result: int) -> None:
        for page in (self.sample, self.run, self.publish):
            page.discard()
