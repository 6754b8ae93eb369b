"""What the pages share: a place for messages, and a way to run tools with progress and cancel."""

from collections.abc import Iterator
from contextlib import contextmanager

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QApplication,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QProgressBar,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
    QWizardPage,
)

from ....algorithms.messages import InputError, tr
from ...tools.parameters import Parameter
from ..runner import Runner, Work
from ..widgets import LogView

_PROBLEM = "background: #fdecea; color: #7a1420; padding: 6px;"


def plain_label(text: str = "") -> QLabel:
    """Names from the user's files are never read as HTML."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label


def new_form(parent: QWidget | None = None) -> QFormLayout:
    form = QFormLayout(parent)
    form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    return form


def add_input(form: QFormLayout, parameter: Parameter, widget: QWidget) -> None:
    """Under the label and with the help that it has in the tools."""
    widget.setToolTip(f"<p>{parameter.help}</p>")
    form.addRow(parameter.label, widget)


def show_input(form: QFormLayout, widget: QWidget, shown: bool) -> None:
    widget.setVisible(shown)
    form.labelForField(widget).setVisible(shown)


class Page(QWizardPage):
    """``body`` scrolls on a small screen. Below it, always in sight, is what is wrong."""

    def __init__(self, title: str, purpose: str) -> None:
        super().__init__()
        self.setTitle(title)
        self.setSubTitle(purpose)
        inside, scroller = QWidget(), QScrollArea()
        self.body = QVBoxLayout(inside)
        self.body.setContentsMargins(0, 0, 0, 0)
        scroller.setWidget(inside)
        scroller.setWidgetResizable(True)
        scroller.setFrameShape(QFrame.Shape.NoFrame)
        self.problem = plain_label()
        self.problem.setStyleSheet(_PROBLEM)
        self.problem.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.problem.hide()
        layout = QVBoxLayout(self)
        layout.addWidget(scroller, 1)
        layout.addWidget(self.problem)

    def complain(self, text: str) -> None:
        self.problem.setText(text)
        self.problem.setVisible(bool(text))

    @contextmanager
    def reading(self) -> Iterator[None]:
        """Bad input that is met meanwhile becomes the page's message."""
        self.complain("")
        QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            yield
        except (InputError, OSError) as error:
            self.complain(str(error))
        finally:
            QApplication.restoreOverrideCursor()

    def check(self) -> None:
        """Raise an ``InputError`` if the user can't go on."""

    def validatePage(self) -> bool:
        with self.reading():
            self.check()
        return not self.problem.text()


class WorkPage(Page):
    """A page that runs tools. ``discard`` drops what they gave, as soon as a choice that it rests on may change."""

    idle = pyqtSignal()

    def __init__(self, title: str, purpose: str, action: str) -> None:
        super().__init__(title, purpose)
        self.is_done = False
        self.runner: Runner | None = None
        self._action = action
        self.options, self.log = QWidget(), LogView()
        self.form = new_form(self.options)
        self.form.setContentsMargins(0, 0, 0, 0)
        self.bar, self.button = QProgressBar(), QPushButton(action)
        self.button.clicked.connect(self._press)
        row = QHBoxLayout()
        row.addWidget(self.bar, 1)
        row.addWidget(self.button)
        self.body.addWidget(self.options)
        self.body.addLayout(row)
        self.body.addWidget(self.log, 1)

    def work(self) -> Work:
        raise NotImplementedError

    def isComplete(self) -> bool:
        return self.is_done

    def cleanupPage(self) -> None:
        self.discard()

    def discard(self, *_changed: object) -> None:
        if self.runner is not None:
            self.runner.blockSignals(True)
            self.runner.cancel()
        self._show_runner(None)
        self.is_done = False
        self.bar.reset()
        self.log.clear()
        self.complain("")
        self.completeChanged.emit()

    def start(self) -> None:
        self.discard()
        runner = Runner(self.work())
        runner.progressed.connect(self._progressed)
        runner.ended.connect(self._ended)
        self.follow(runner)
        self._show_runner(runner)
        runner.start()

    def follow(self, runner: Runner) -> None:
        runner.began.connect(self.log.add_heading)
        runner.noted.connect(self.log.add)

    def _press(self, _checked: bool = False) -> None:
        if self.runner is None:
            self.start()
        else:
            self.runner.cancel()

    def _show_runner(self, runner: Runner | None) -> None:
        self.runner = runner
        self.options.setEnabled(runner is None)
        self.button.setText(self._action if runner is None else tr("Stop"))

    def _progressed(self, percent: float) -> None:
        self.bar.setValue(round(percent))

    def _ended(self, failure: str) -> None:
        self._show_runner(None)
        self.is_done = not failure
        if failure:
            self.complain(failure)
            self.bar.reset()
        else:
            self.bar.setValue(100)
        self.completeChanged.emit()
        self.idle.emit()
