"""Runs Processing tools one after another in the background, and records each in the history."""

from collections.abc import Callable, Generator
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsGui
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...algorithms.messages import InputError, Note, tr


@dataclass(frozen=True)
class Step:
    tool: str
    values: dict[str, Any]  # those that are None are left out


@dataclass(frozen=True)
class Done:
    results: dict[str, Any]
    notes: list[Note]
    context: QgsProcessingContext

    def layer(self, name: str) -> QgsVectorLayer:
        return QgsProcessingUtils.mapLayerFromString(self.results[name], self.context)

    def load_layers(self) -> list[str]:
        """Add the outputs that were meant for the project, with their styles. Returns their ids."""
        ids = []
        for destination, details in self.context.layersToLoadOnCompletion().items():
            if (layer := QgsProcessingUtils.mapLayerFromString(destination, self.context)) is not None:
                details.setOutputLayerName(layer)
                QgsProject.instance().addMapLayer(self.context.temporaryLayerStore().takeMapLayer(layer) or layer)
                if details.postProcessor():
                    details.postProcessor().postProcessLayer(layer, self.context, QgsProcessingFeedback())
                ids.append(layer.id())
        return ids


Work = Generator[Step, Done, Any]
"""Yields steps, and is sent what each gave. A step's failure is raised in it, as an ``InputError``."""


class _Log(QgsProcessingFeedback):
    noted = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__(False)
        self.notes: list[Note] = []
        self.errors: list[str] = []

    def pushInfo(self, text: str) -> None:
        super().pushInfo(text)
        self._note(Note(text))

    def pushWarning(self, text: str) -> None:
        super().pushWarning(text)
        self._note(Note(text, True))

    def reportError(self, text: str, fatalError: bool = False) -> None:
        super().reportError(text, fatalError)
        self.errors.append(text)

    def _note(self, note: Note) -> None:
        self.notes.append(note)
        self.noted.emit(note)


# A task uses its context and its log to the end, even if the assistant is closed before that.
_RUNNING: set["Runner"] = set()


class Runner(QObject):
    """Does one piece of work."""

    began = pyqtSignal(str)  # a tool's title
    progressed = pyqtSignal(float)
    noted = pyqtSignal(object)
    ended = pyqtSignal(str)  # what went wrong, if anything

    def __init__(self, work: Work) -> None:
        super().__init__()
        self._work = work
        self._log = _Log()
        self._cancelled = False

    def start(self) -> None:
        _RUNNING.add(self)
        self._resume(lambda: next(self._work))

    def cancel(self) -> None:
        self._cancelled = True
        self._log.cancel()

    def _resume(self, advance: Callable[[], Step]) -> None:
        QTimer.singleShot(0, lambda: self._advance(advance))  # once the task before has been cleared away

    def _advance(self, advance: Callable[[], Step]) -> None:
        failure = tr("Cancelled.")
        try:
            if not self._cancelled:
                self._begin(advance())
                return
        except StopIteration:
            failure = ""
        except (InputError, OSError) as error:
            failure = str(error)
        except Exception as error:
            self._end(repr(error))  # a bug, which QGIS will report, must not leave the page waiting
            raise
        self._end(failure)

    def _end(self, failure: str) -> None:
        self._work.close()
        self.ended.emit(failure)
        _RUNNING.discard(self)

    def _begin(self, step: Step) -> None:
        tool = QgsApplication.processingRegistry().createAlgorithmById(step.tool)
        if tool is None:
            raise InputError(tr("The tool {tool} is missing. Turn on the plugin “Processing”.").format(tool=step.tool))
        values = {name: value for name, value in step.values.items() if value is not None}
        context, self._log = QgsProcessingContext(), _Log()
        context.setProject(QgsProject.instance())
        context.setFeedback(self._log)
        self._log.progressChanged.connect(self.progressed)
        self._log.noted.connect(self.noted)
        self.began.emit(tool.displayName())
        acceptable, reason = tool.checkParameterValues(values, context)
        if not acceptable:
            self._resume(lambda: self._work.throw(InputError(reason)))
            return
        record = _in_history(tool, values, context)

        def finish(ok: bool, results: dict[str, Any]) -> None:
            record(results, self._log.htmlLog())
            self._cancelled |= self._log.isCanceled()  # from QGIS's own list of tasks
            if ok:
                self._resume(lambda: self._work.send(Done(results, self._log.notes, context)))
            else:
                self._resume(lambda: self._work.throw(InputError(" ".join(self._log.errors) or tr("The tool failed."))))

        task = QgsProcessingAlgRunnerTask(tool, values, context, self._log)
        if task.isCanceled():  # it could not be prepared
            finish(False, {})
        else:
            task.executed.connect(finish)
            QgsApplication.taskManager().addTask(task)


def _in_history(
    tool: QgsProcessingAlgorithm, values: dict[str, Any], context: QgsProcessingContext
) -> Callable[[dict[str, Any], str], None]:
    """Add an entry like those of Processing's dialogs. Returns what completes it with the results and the log."""
    entry = {
        "algorithm_id": tool.id(),
        "parameters": tool.asMap(values, context),
        "python_command": tool.asPythonCommand(values, context),
    }
    command, is_possible = tool.asQgisProcessCommand(values, context)
    if is_possible:
        entry["process_command"] = command
    history = QgsGui.historyProviderRegistry()
    number, _ = history.addEntry("processing", entry)
    return lambda results, log: history.updateEntry(number, {**entry, "results": results, "log": log})
