"""Helps with a tool's form. It adds to QGIS's own widgets and replaces none, so values keep their types."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import partial
from html import escape
from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.gui import QgsMapLayerComboBox, QgsMessageBar
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QComboBox, QLineEdit

from ...algorithms.messages import InputError, tr
from ...algorithms.survey import guessing
from ..layers.labels import field_labels
from ..tools.job import Job
from ..tools.parameters import Field, Parameter
from .lists import PickList, listing_for
from .needs import needs
from .picker import Picker
from .suggestions import raw_surveys


def layer_box(wrapper: Any) -> QgsMapLayerComboBox:
    """PyQt knows it only as a plain combo box."""
    boxes = wrapper.wrappedWidget().findChildren(QComboBox)
    return sip.cast(next(box for box in boxes if box.inherits("QgsMapLayerComboBox")), QgsMapLayerComboBox)


class Guide:
    """``wrappers`` are the form's widget wrappers, by parameter."""

    def __init__(self, tool: QgsProcessingAlgorithm, wrappers: Mapping[str, Any], bar: QgsMessageBar) -> None:
        self._tool, self._wrappers, self._bar = tool, wrappers, bar
        self._parameters: dict[str, Parameter] = {each.name: each for each in tool.parameters}
        self._context = QgsProcessingContext()
        self._context.setProject(QgsProject.instance())
        self._needs = needs(tool.name(), tool.parameters)
        self._proposed: dict[str, Any] = {}
        self._restoring = False
        for name, wrapper in wrappers.items():
            listing = listing_for(name, tool.name(), tool.parameters)
            if listing and isinstance(wrapper.wrappedWidget(), QLineEdit):
                self._offer_list(name, listing)
            if isinstance(self._parameters[name], Field):
                wrapper.widgetValueHasChanged.connect(partial(self._relabel, name))
            if name in self._needs:
                self._relabel(name)
        for layer in {"SURVEY", "CLUSTERS"} & set(wrappers):
            wrappers[layer].widgetValueHasChanged.connect(partial(self._propose, layer))
            self._propose(layer)
        if "DIRECT" in wrappers:
            self._hide_raw_surveys()

    @contextmanager
    def restoring(self, values: Mapping[str, Any]) -> Iterator[None]:
        """A run from the history comes back as it was: a field that it left empty gets no guess."""
        for name in [name for name in self._proposed if getattr(self._parameters[name], "of", "") in values]:
            self._withdraw(name)
        self._restoring = True
        try:
            yield
        finally:
            self._restoring = False

    def _job(self) -> Job:
        values = {name: wrapper.parameterValue() for name, wrapper in self._wrappers.items()}
        return Job(self._tool, self._tool.parameters, values, self._context, QgsProcessingFeedback())

    def _propose(self, layer: str, _wrapper: object = None) -> None:
        """Fill the empty fields of a layer. Those under Advanced are out of sight, so they get no guess."""
        if self._restoring:
            return
        own = [each for each in self._parameters.values() if isinstance(each, Field) and each.of == layer]
        for parameter in own:
            self._withdraw(parameter.name)
        job, guesses = self._job(), {}
        with suppress(InputError, OSError):  # the run will give the reason
            fields = field_labels(job.source(layer).fields) if job.given(layer) else {}
            guesses = guessing.guess_design(fields, locating="CLUSTERS" in self._parameters)
            if "STRATA" in self._parameters and guesses.get("CLUSTER") != guessing.CLUSTER.among(fields):
                guesses.pop("CLUSTER", None)  # one is right for the points, and the other for the errors
            guesses["CLUSTER_ID"] = guessing.LOCATED_CLUSTER.among(fields) or ""
        for parameter in own:
            if (field := guesses.get(parameter.name)) and not (parameter.advanced or job.given(parameter.name)):
                self._proposed[parameter.name] = value = [field] if parameter.multiple else field
                self._wrappers[parameter.name].setParameterValue(value, self._context)
                self._relabel(parameter.name)

    def _is_proposed(self, name: str) -> bool:
        return name in self._proposed and self._proposed[name] == self._wrappers[name].parameterValue()

    def _withdraw(self, name: str) -> None:
        if self._is_proposed(name):
            nothing = [] if isinstance(self._proposed[name], list) else ""
            self._wrappers[name].setParameterValue(nothing, self._context)
        self._proposed.pop(name, None)
        self._relabel(name)

    def _relabel(self, name: str, _wrapper: object = None) -> None:
        parameter, label = self._parameters[name], self._wrappers[name].wrappedLabel()
        remark = self._needs.get(name, tr("optional") if parameter.optional else "")
        if self._is_proposed(name):
            remark = tr("proposed: check it")
        if label is not None:
            label.setWordWrap(len(parameter.label + remark) > 70)
            label.setText(f"{parameter.label} [{remark}]" if remark else parameter.label)

    def _hide_raw_surveys(self) -> None:
        """QGIS would show the active layer, or the first, whatever it holds."""
        box = layer_box(self._wrappers["DIRECT"])
        box.setAllowEmptyLayer(True)
        box.setExceptedLayerList(raw_surveys(QgsProject.instance()))
        suggested = self._tool.parameterDefinition("DIRECT").guiDefaultValueOverride()
        box.setLayer(QgsProject.instance().mapLayer(suggested) if suggested else None)

    def _offer_list(self, name: str, listing: PickList) -> None:
        line = self._wrappers[name].wrappedWidget()
        line.setPlaceholderText(tr("Type it, or pick it with the button at the right"))
        action = line.addAction(QgsApplication.getThemeIcon("/search.svg"), QLineEdit.ActionPosition.TrailingPosition)
        action.setToolTip(tr("Pick from a list"))
        action.triggered.connect(partial(self._pick, name, listing))

    def _pick(self, name: str, listing: PickList, _checked: bool = False) -> None:
        line = self._wrappers[name].wrappedWidget()
        try:
            if not (options := list(listing.options(self._job()))):
                raise InputError(tr("There is nothing to pick from. Leave it empty."))
        except (InputError, OSError) as error:
            self._bar.pushMessage("", escape(str(error)), Qgis.MessageLevel.Warning)
            return
        typed = [part.strip() for part in line.text().split(",") if part.strip()]
        picker = Picker(self._parameters[name].label, options, typed, line, several=listing.several)
        if picker.exec() and (listing.several or picker.picked()):
            patterns = [part for part in typed if "*" in part and listing.several]
            line.setText(", ".join([*picker.picked(), *patterns]))
        picker.deleteLater()
