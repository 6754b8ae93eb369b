"""Choosing what to explore: a layer, a fit, and one of the fit's indicators."""

from pathlib import Path

from qgis.core import Qgis, QgsMapLayer
from qgis.gui import QgsFileWidget, QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QWidget

from ...algorithms.assessment.exploring import Exploration, Subject, areas_for, subject_in, subjects_of
from ...algorithms.messages import InputError, Notes, tr
from ...algorithms.results.fitfile import load_fit
from ...algorithms.tables.table import Table
from ..layers.origin import Origin, explore, is_result
from ..tools.fits import FIT_INPUT, areas_of


class Sources(QWidget):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.layers, self.file, self.subjects = QgsMapLayerComboBox(), QgsFileWidget(), QComboBox()
        self.layers.setFilters(Qgis.LayerFilter.VectorLayer)
        self.layers.setAllowEmptyLayer(True, tr("No layer"))
        self.layers.setCurrentIndex(0)
        self.file.setFilter(FIT_INPUT.formats)
        self.file.lineEdit().setPlaceholderText(tr("Optional: a .saefit file"))
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        for label, widget in ((tr("Layer"), self.layers), (tr("Fit"), self.file), (tr("Indicator"), self.subjects)):
            self._form.addRow(label, widget)
        for box in (self.layers, self.subjects):
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        # None until the user chooses: then the layer's own fit and indicator are taken.
        self._path: str | None = None
        self._subject: Subject | None = None
        self._offer([], None)
        self.layers.layerChanged.connect(self._on_layer)
        self.file.fileChanged.connect(self._on_file)
        self.subjects.activated.connect(self._on_subject)

    def read(self, table: Table | None, notes: Notes) -> Exploration:
        """``table`` holds the rows of the chosen layer."""
        origin = Origin() if table is None else Origin.of(self.layers.currentLayer())
        path = origin.fit_path if self._path is None else self._path
        if self._path is None:
            self.file.blockSignals(True)
            self.file.setFilePath(path)
            self.file.blockSignals(False)
        self._offer([], None)
        if table is not None and not path:
            found = Exploration.of_table(table, origin.id_field, notes, is_share=origin.is_share)
        elif table is not None and self._path is None and self._subject is None:
            found = explore(table, origin, notes)
        elif path:
            found = self._chosen_fit(Path(path), table, origin, notes)
        else:
            raise InputError(tr("Choose a layer that an estimator made, or a fit."))
        self._offer(subjects_of(found.fit), found.subject)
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
        if table is not None and table.has("estimate") and subject != own:
            notes.warn(tr("The plots and the slider show the fit's estimates, which are not those in the layer."))
        return Exploration.of(fit, areas, subject, notes)

    def _offer(self, subjects: list[Subject], chosen: Subject | None) -> None:
        self._offered = subjects
        self.subjects.clear()
        self.subjects.addItems([subject.label for subject in subjects])
        self.subjects.setCurrentIndex(subjects.index(chosen) if chosen in subjects else 0)
        for widget in (self.subjects, self._form.labelForField(self.subjects)):
            widget.setVisible(len(subjects) > 1)

    def _on_layer(self, layer: QgsMapLayer | None) -> None:
        # A fit that the user opened stays while they look for its polygons.
        if is_result(layer) or not self._path:
            self._path, self._subject = None, None
        self.changed.emit()

    def _on_file(self, path: str) -> None:
        self._path, self._subject = path, None
        self.changed.emit()

    def _on_subject(self, place: int) -> None:
        self._subject = self._offered[place]
        self.changed.emit()
