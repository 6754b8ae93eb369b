"""Choosing what to explore: a layer, a fit, and one of the fit's indicators and times."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from qgis.core import Qgis, QgsMapLayer
from qgis.gui import QgsFileWidget, QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QWidget

from ...algorithms.assessment.exploring import Exploration, Subject, areas_for, subject_in, subjects_of, times_of
from ...algorithms.messages import InputError, Notes, tr, written
from ...algorithms.results.fit import Fit
from ...algorithms.results.fitfile import load_fit
from ...algorithms.tables.table import Table
from ..layers.origin import Origin, explore, is_result
from ..tools.fits import FIT_INPUT, areas_of


class Sources(QWidget):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.layers, self.file, self.subjects = QgsMapLayerComboBox(), QgsFileWidget(), QComboBox()
        self.times = QComboBox()
        self.layers.setFilters(Qgis.LayerFilter.VectorLayer)
        self.layers.setAllowEmptyLayer(True, tr("No layer"))
        self.layers.setCurrentIndex(0)
        self.file.setFilter(FIT_INPUT.formats)
        self.file.lineEdit().setPlaceholderText(tr("Optional: a .saefit file"))
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        for label, widget in ((tr("Layer"), self.layers), (tr("Fit"), self.file), (tr("Indicator"), self.subjects)):
            self._form.addRow(label, widget)
        self._form.addRow(tr("Time"), self.times)
        for box in (self.layers, self.subjects):
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        # None until the user chooses: then the layer's own fit and indicator are taken.
        self._path: str | None = None
        self._subject: Subject | None = None
        self._subjects: list[Subject] = []
        self._times: list[float] = []
        self._offer()
        self.layers.layerChanged.connect(self._on_layer)
        self.file.fileChanged.connect(self._on_file)
        self.subjects.activated.connect(self._on_subject)
        self.times.activated.connect(self._on_subject)

    def read(self, table: Table | None, notes: Notes) -> Exploration:
        """``table`` holds the rows of the chosen layer."""
        origin = Origin() if table is None else Origin.of(self.layers.currentLayer())
        path = origin.fit_path if self._path is None else self._path
        if self._path is None:
            self.file.blockSignals(True)
            self.file.setFilePath(path)
            self.file.blockSignals(False)
        self._offer()
        if table is not None and not path:
            found = Exploration.of_table(table, origin.id_field, notes, is_share=origin.is_share)
        elif table is not None and self._path is None and self._subject is None:
            found = explore(table, origin, notes)
        elif path:
            found = self._chosen_fit(Path(path), table, origin, notes)
        else:
            raise InputError(tr("Choose a layer that an estimator made, or a fit."))
        self._offer(found.fit, found.subject)
        return found

    def layer(self) -> QgsMapLayer | None:
        """The chosen layer, if there is a reason to read it: it might be a survey of a million rows."""
        layer = self.layers.currentLayer()
        return layer if is_result(layer) or self._path else None

    def _chosen_fit(self, path: Path, table: Table | None, origin: Origin, notes: Notes) -> Exploration:
        try:
            fit = load_fit(path)
        except OSError as error:
            raise InputError(tr("{path} can't be opened. Choose a .saefit file.").format(path=path)) from error
        areas = areas_of(fit) if table is None else areas_for(fit, table, origin.id_field)
        own = subject_in(fit, areas)
        subject = self._subject or own or subjects_of(fit)[0]
        if subject.time not in (times := times_of(fit, subject)):
            subject = replace(subject, time=fit.time() if fit.time() in times else max(times, default=None))
        if table is not None and table.has("estimate") and subject != own:
            notes.warn(tr("The plots and the slider show the fit's estimates, which are not those in the layer."))
        self._offer(fit, subject)  # so that another can be chosen if this one has no estimate
        return Exploration.of(fit, areas, subject, notes)

    def _offer(self, fit: Fit | None = None, chosen: Subject | None = None) -> None:
        self._subjects, self._times, projected = [], [], set()
        if fit is not None and chosen is not None:
            self._subjects, self._times = subjects_of(fit), times_of(fit, chosen)
            projected = set(fit.times) - set(fit.times_with_data)
        names = [tr("{time} (projected)") if time in projected else "{time}" for time in self._times]
        names = [name.format(time=written(time, ".6g")) for name, time in zip(names, self._times, strict=True)]
        self._fill(
            self.subjects,
            [each.label for each in self._subjects],
            self._subjects,
            chosen and replace(chosen, time=None),
        )
        self._fill(self.times, names, self._times, chosen and chosen.time)

    def _fill(self, box: QComboBox, labels: list[str], values: Sequence[object], chosen: object) -> None:
        box.clear()
        box.addItems(labels)
        box.setCurrentIndex(values.index(chosen) if chosen in values else 0)
        for widget in (box, self._form.labelForField(box)):
            widget.setVisible(len(values) > 1)

    def _on_layer(self, layer: QgsMapLayer | None) -> None:
        # A fit that the user opened stays while they look for its polygons.
        if is_result(layer) or not self._path:
            self._path, self._subject = None, None
        self.changed.emit()

    def _on_file(self, path: str) -> None:
        self._path, self._subject = path, None
        self.changed.emit()

    def _on_subject(self, _place: int) -> None:
        time = self._times[self.times.currentIndex()] if self._times else None
        self._subject = replace(self._subjects[self.subjects.currentIndex()], time=time)
        self.changed.emit()
