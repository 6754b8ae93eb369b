"""The areas to estimate, and how the survey's rows find theirs."""

from typing import Any

from qgis.core import Qgis, QgsProject, QgsProviderRegistry
from qgis.PyQt.QtWidgets import QGroupBox, QHBoxLayout

from ....algorithms.messages import InputError, Notes, tr
from ....algorithms.survey.areaguessing import guess_area_fields, own_fields
from ....algorithms.survey.guessing import URBAN
from ....algorithms.tables.areas import Areas
from ....algorithms.tables.table import Table
from ...dialogs.suggestions import likely_layer
from ...tools import clustermodels, standard
from ..plan import Answers
from ..reading import Input
from ..widgets import FieldBox, FieldsBox, LayerChooser
from .page import Page, add_input, new_form, show_input
from .placing import PlacingBox, Scene
from .survey import SurveyPage

_FIELDS = (standard.AREA_ID, standard.AREA_NAME, standard.PARENT, standard.POPULATION, clustermodels.URBAN_TERM[1])


class AreasPage(Page):
    def __init__(self, before: SurveyPage) -> None:
        super().__init__(
            tr("2. The areas"),
            tr("Check what is proposed. Covariates help most where the sample is small."),
        )
        self._before = before
        self._proposed_for: tuple[str, ...] = ()
        self.chooser = LayerChooser(Qgis.LayerFilter.VectorLayer, QgsProviderRegistry.instance().fileVectorFilters())
        self.boxes = {parameter.name: FieldBox() for parameter in _FIELDS}
        self.covariates, self.urban = FieldsBox(), FieldBox()
        group = QGroupBox(tr("Areas to estimate"))
        self.form = new_form(group)
        add_input(self.form, standard.AREAS, self.chooser)
        for parameter in _FIELDS[:-1]:
            add_input(self.form, parameter, self.boxes[parameter.name])
        add_input(self.form, standard.COVARIATES, self.covariates)
        add_input(self.form, _FIELDS[-1].but(label=tr("Urban share")), self.boxes["URBAN_SHARE"])
        add_input(self.form, standard.URBAN.but(label=tr("Survey's urban field")), self.urban)
        self.placing = PlacingBox(self)
        columns = QHBoxLayout()
        columns.addWidget(group, 1)
        columns.addWidget(self.placing, 1)
        self.body.addLayout(columns)
        self.body.addWidget(self.placing.names, 1)
        self.body.addStretch()
        self.chooser.changed.connect(self._propose)
        for name in ("AREA_ID", "AREA_NAME", "PARENT"):
            self.boxes[name].currentIndexChanged.connect(self._follow)

    def initializePage(self) -> None:
        """Choices stay while the survey is the same one."""
        survey = self._before.opened()
        if self._proposed_for == (survey.value, *survey.fields):
            self._follow()
            return
        self._proposed_for = (survey.value, *survey.fields)
        likely = None if self.chooser.value() else likely_layer(QgsProject.instance(), Qgis.GeometryType.Polygon)
        if likely is None:
            self._propose()
        else:
            self.chooser.choose(likely)

    def plan(self) -> Answers:
        survey = self._before.opened()
        areas: dict[str, Any] = {}
        if self.chooser.value():
            areas = {name: box.value() for name, box in self.boxes.items()}
            areas |= {"AREAS": self.chooser.value(), "COVARIATES": self.covariates.value() or None}
        design = self._before.design() | {"URBAN": self.urban.value() if areas.get("URBAN_SHARE") else None}
        return Answers(survey, design, areas, self.placing.chosen())

    def check(self) -> None:
        self.placing.follow(scene := self._scene())
        plan, notes = self.plan(), Notes()
        if scene.areas is None:
            return
        if plan.areas["PARENT"]:
            scene.areas.parents(plan.areas["PARENT"])
        if plan.areas["POPULATION"]:
            scene.areas.table.non_negative(plan.areas["POPULATION"], notes)
        if plan.areas["URBAN_SHARE"]:
            scene.areas.table.shares(plan.areas["URBAN_SHARE"], notes)
            if not (plan.design["URBAN"] or plan.survey.recode):
                raise InputError(tr("The areas' urban share needs the survey's urban field. Choose it too."))

    def _scene(self) -> Scene:
        survey, cluster = self._before.opened(), self._before.cluster.value()
        if not self.chooser.value():
            return Scene(survey, cluster)
        layer, table = self._read()
        fields: dict[str, Any] = {name: box.value() for name, box in self.boxes.items()}
        if not fields["AREA_ID"]:
            raise InputError(tr("Choose the area id: a code or name that no two areas share."))
        areas = Areas.of(table, fields["AREA_ID"], fields["AREA_NAME"])
        return Scene(survey, cluster, areas, fields["AREA_NAME"], fields["PARENT"], layer.source.has_polygons)

    def _read(self) -> tuple[Input, Table]:
        layer = Input.open(self.chooser.value(), standard.AREAS.label)
        table = layer.source.table()
        table.require_rows()
        return layer, table

    def _propose(self) -> None:
        if (survey := self._before.survey) is None:
            return
        for box in (*self.boxes.values(), self.urban):
            box.fill({})
        self.covariates.fill({})
        self.placing.reset(survey)
        show_input(self.form, self.urban, not survey.recode)
        with self.reading():
            if self.chooser.value():
                layer, table = self._read()
                guesses = guess_area_fields(table, list(survey.fields))
                self.urban.fill(survey.fields, None if survey.recode else URBAN.among(survey.fields))
                if not (self.urban.value() or survey.recode):
                    guesses.pop("URBAN_SHARE", None)
                for name, box in self.boxes.items():
                    box.fill(layer.fields, guesses.get(name))
                naming = (guesses.get("AREA_ID"), guesses.get("AREA_NAME"))
                self.covariates.fill({name: layer.fields[name] for name in own_fields(table) if name not in naming})
            self.placing.propose(self._scene())

    def _follow(self, _changed: object = None) -> None:
        with self.reading():
            self.placing.names.show_matching(None, None)
            self.placing.follow(self._scene())
