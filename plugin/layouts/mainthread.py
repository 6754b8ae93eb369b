"""Layouts may only be used on the main thread. A tool's thread hands it one short step at a time."""

from collections.abc import Callable, Generator
from contextvars import copy_context
from typing import Any

from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

from ...algorithms.work import Progress


class _Errand(QObject):
    asked = pyqtSignal()

    def __init__(self, work: Callable[[], Any]) -> None:
        super().__init__()
        self._work = work
        self._context = copy_context()  # the language
        self.result: Any = None
        self.error: BaseException | None = None

    @pyqtSlot()
    def do(self) -> None:
        try:
            self.result = self._context.run(self._work)
        except BaseException as error:
            self.error = error


def on_main_thread(work: Callable[[], Any]) -> Any:
    main = QCoreApplication.instance().thread()
    if QThread.currentThread() == main:
        return work()
    errand = _Errand(work)
    errand.moveToThread(main)
    errand.asked.connect(errand.do, Qt.ConnectionType.BlockingQueuedConnection)
    errand.asked.emit()
    errand.deleteLater()
    if errand.error is not None:
        raise errand.error
    return errand.result


def run_steps(steps: Generator[float, None, None], progress: Progress) -> None:
    """Each step yields the share done. Between steps QGIS answers its user, who may cancel."""
    try:
        while (done := on_main_thread(lambda: next(steps, None))) is not None:
            progress(done)
    finally:
        on_main_thread(steps.close)
