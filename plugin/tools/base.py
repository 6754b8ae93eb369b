"""The base of every tool. A tool declares its parameters, then reads, calls one function and writes."""

from collections.abc import Callable
from functools import partial
from html import escape
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QThread
from qgis.PyQt.QtGui import QIcon

from ...algorithms.messages import InputError, tr, translation_notice
from ...algorithms.naming import in_tool
from ...algorithms.work import Cancelled
from ..layers.refreshing import refresh_layers
from ..manual.location import manual_url
from ..manual.pages import page_of
from ..paths import ICON
from .destinations import refuse_overwriting, require_writable
from .job import Job
from .outputs import Destination, Result
from .parameters import Parameter, Values, table_file
from .standard import AREA_NAME, TIME_OUTPUT

# The toolbox sorts groups by name, so the numbers keep them in working order.
GROUPS = {
    "prepare": tr("1. Prepare"),
    "estimate": tr("2. Estimate"),
    "use": tr("3. Use"),
    "simulate": tr("4. Simulate"),
}


class Tool(QgsProcessingAlgorithm):
    """A tool's id is its module's name, and its group is its folder's."""

    title: ClassVar[str]
    help: ClassVar[str]  # plain text; the first of its paragraphs is the tooltip
    keywords: ClassVar[str] = ""  # comma-separated, for the toolbox's search
    parameters: ClassVar[tuple[Parameter, ...]]
    results: ClassVar[tuple[Result, ...]] = ()

    _refresh: Callable[[QgsProject], None] | None = None

    def __init_subclass__(cls) -> None:
        """Wherever areas have an id they may have a name, which ``Job.areas`` reads."""
        names = [parameter.name for parameter in cls.__dict__.get("parameters", ())]
        if "AREA_ID" in names and AREA_NAME.name not in names:
            after = names.index("AREA_ID") + 1
            cls.parameters = (*cls.parameters[:after], AREA_NAME, *cls.parameters[after:])
        if {"AT_TIME", "STYLE"} <= set(names):  # it maps a fit at one time, so ``write_fit`` can map them all
            cls.parameters = (*cls.parameters, TIME_OUTPUT)

    def execute(self, job: Job) -> None:
        raise NotImplementedError

    def name(self) -> str:
        return type(self).__module__.split(".")[-1]

    def groupId(self) -> str:
        return type(self).__module__.split(".")[-2]

    def displayName(self) -> str:
        return self.title

    def group(self) -> str:
        return GROUPS[self.groupId()]

    def tags(self) -> list[str]:
        return ["sae", *(keyword.strip() for keyword in self.keywords.split(",") if keyword)]

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def shortDescription(self) -> str:
        return self.help.split("\n\n")[0]

    def shortHelpString(self) -> str:
        paragraphs = [escape(paragraph, quote=False) for paragraph in self.help.split("\n\n")]
        paragraphs += [
            f"<b>{escape(parameter.label, quote=False)}</b><br>{escape(parameter.help, quote=False)}"
            for parameter in sorted(self.parameters, key=lambda parameter: parameter.advanced)
            if parameter.help
        ]
        if notice := translation_notice():
            paragraphs.append(f"<i>{escape(notice, quote=False)}</i>")
        return "".join(f"<p>{paragraph}</p>" for paragraph in paragraphs)

    def helpUrl(self) -> str:
        return manual_url(page_of(self.name()))

    def createInstance(self) -> "Tool":
        return type(self)()

    def initAlgorithm(self, _configuration: Values | None = None) -> None:
        for parameter in self.parameters:
            self.addParameter(parameter.definition())
        for result in self.results:
            self.addOutput(result.kind(result.name, result.label))

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        """QGIS asks on the main thread, where the project may be read. Scripts and models never come here."""
        from ..dialogs.opening import dialog_for

        return dialog_for(self, parent)

    def checkParameterValues(self, values: Values, context: QgsProcessingContext) -> tuple[bool, str]:
        # QGIS's own refusal of a number names neither the value nor the range.
        try:
            for parameter in self.parameters:
                if parameter.checked_first:
                    parameter.read(values, context)
        except InputError as error:
            return False, str(error)
        # QGIS would refuse the table files that it can't open itself.
        files = [parameter.name for parameter in self.parameters if table_file(parameter, values, context)]
        stand_ins = {name: QgsVectorLayer("None", name, "memory") for name in files}
        return super().checkParameterValues({**values, **stand_ins}, context)

    def processAlgorithm(
        self, values: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        job = Job(self, self.parameters, values, context, feedback or QgsProcessingFeedback())
        try:
            _require_inputs(self.parameters, values)
            refuse_overwriting(self.parameters, values, context)
            require_writable(self.parameters, values, context)
            with job.staging, in_tool({parameter.name: parameter.label for parameter in self.parameters}):
                self.execute(job)
                job.progress(1)
                job.staging.publish()
            self._refresh = partial(refresh_layers, replaced=job.staging.replaced, styles=job.styles)
            return job.results
        except InputError as error:
            failure = str(error)
        except Cancelled:
            failure = tr("Cancelled. Nothing was written.")
        except MemoryError:
            failure = tr("The computer ran out of memory. Use fewer draws, areas or groups, or close other programs.")
        except OSError as error:
            failure = tr("A file could not be read or written: {reason}. Check the disk and the path.").format(
                reason=error
            )
        finally:
            job.log()
        # Raised out here so that QGIS shows no chained traceback.
        raise QgsProcessingException(failure)

    def postProcessAlgorithm(self, context: QgsProcessingContext, _feedback: QgsProcessingFeedback) -> dict[str, Any]:
        """QGIS calls this on the main thread, before it loads the outputs."""
        project = context.project()
        if self._refresh is not None and project is not None and project.thread() == QThread.currentThread():
            self._refresh(project)
        self._refresh = None
        return {}  # the run's results stand


def _require_inputs(parameters: tuple[Parameter, ...], values: Values) -> None:
    """QGIS checks a model's inputs, but not what the model passes to each of its steps."""
    for parameter in parameters:
        is_required = not (parameter.optional or isinstance(parameter, Destination)) and parameter.default is None
        if is_required and not parameter.is_given(values):
            message = tr("“{parameter}” ({name}) is empty, and the tool needs it. {help}")
            raise InputError(message.format(parameter=parameter.label, name=parameter.name, help=parameter.help))
