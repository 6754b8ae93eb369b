"""Registers every tool, and the Processing models that chain them."""

import importlib
import pkgutil
from collections.abc import Iterator

from qgis.core import Qgis, QgsMessageLog, QgsProcessingModelAlgorithm, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.messages import tr
from .dialogs.suggestions import blank_fields
from .manual.location import manual_url
from .manual.pages import page_of
from .paths import ICON, MODELS
from .tools.base import GROUPS, Tool


class SmallAreaProvider(QgsProcessingProvider):
    def __init__(self) -> None:
        super().__init__()
        # Imported here, since an error inside loadAlgorithms would abort QGIS with no message.
        self._tools = list(tool_classes())

    def id(self) -> str:
        return "sae"

    def name(self) -> str:
        return tr("Small area estimation")

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def loadAlgorithms(self) -> None:
        for tool in self._tools:
            self.addAlgorithm(tool())
        for path in sorted(MODELS.glob("*.model3")):
            model = QgsProcessingModelAlgorithm()
            if model.fromFile(str(path)):
                _translate_model(model)
                blank_fields(model)
                self.addAlgorithm(model)


def _translate_model(model: QgsProcessingModelAlgorithm) -> None:
    """Its name and those of its outputs are also their ids, so they stay."""
    translated = tr  # the texts are in the catalogue already, from the tools and the models' recipes
    model.setGroup(translated(model.group()))
    for step in map(model.childAlgorithm, model.childAlgorithms()):
        step.setDescription(translated(step.description()))
    about = translated(model.helpContent().get("ALG_DESC", ""))
    for definition in model.parameterDefinitions():
        if not definition.isDestination():
            definition.setDescription(translated(definition.description()))
            definition.setHelp(translated(definition.help()))
        if definition.type() == "enum":
            definition.setOptions(list(map(translated, definition.options())))
    inputs = {definition.name(): definition.help() for definition in model.parameterDefinitions() if definition.help()}
    page = manual_url(page_of(model.name()))
    model.setHelpContent({"ALG_DESC": about, "SHORT_DESCRIPTION": about, "HELP_URL": page, **inputs})


def tool_classes() -> Iterator[type[Tool]]:
    """The tools defined in each group's folder."""
    for group in GROUPS:
        package = importlib.import_module(f".tools.{group}", __package__)
        for found in pkgutil.iter_modules(package.__path__):
            try:
                module = importlib.import_module(f".{found.name}", package.__name__)
            except ImportError as error:
                # A package that is absent or too old costs only the tools that need it.
                message = tr("The tool {tool} can't be loaded: {reason}").format(tool=found.name, reason=error)
                QgsMessageLog.logMessage(message, "SmallArea", Qgis.MessageLevel.Critical)
                continue
            for value in vars(module).values():
                if isinstance(value, type) and issubclass(value, Tool) and value.__module__ == module.__name__:
                    yield value
